"""Word documents (.docx), as they read with all tracked changes accepted."""

from collections.abc import Iterator
from dataclasses import replace
from xml.etree.ElementTree import Element

from sayagain.base.locale import tr
from sayagain.lessons.draft import Draft
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.archive import Archive, attribute, local
from sayagain.lessons.formats.colours import Colour
from sayagain.lessons.formats.document import LineWriter
from sayagain.lessons.formats.handout.blocks import Block, Grid, GridCell, GridRow, Line
from sayagain.lessons.formats.handout.reading import read_handout
from sayagain.lessons.formats.runs import UNREAD_FOOTNOTE, UNREAD_OBJECT, TextRun, is_symbol, symbol
from sayagain.lessons.formats.word_backgrounds import box_background, page_background, shaded
from sayagain.lessons.formats.word_styles import WordStyles, number_in

# A fallback repeats its text box for older programs; ruby text stands above the line.
_UNSEEN = {"del", "moveFrom", "Fallback", "rt", "pPr", "rPr"}
_SHAPES = ("wsp", "shape", "rect", "roundrect", "oval")
_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_UNREAD = {"footnoteReference": UNREAD_FOOTNOTE, "endnoteReference": UNREAD_FOOTNOTE, "object": UNREAD_OBJECT}


def read_document(archive: Archive, name: str, root: Element, findings: Findings) -> Draft:
    reader = _WordReader(WordStyles(archive.linked(name, "styles"), archive.linked(name, "numbering")), findings)
    try:
        return read_handout(reader.blocks(root, page_background(root)), findings)
    except RecursionError:
        archive.damaged(tr("it is nested too deeply"))


class _WordReader:
    def __init__(self, styles: WordStyles, findings: Findings) -> None:
        self._styles = styles
        self._writer = LineWriter(findings)
        self._table_style = ""

    def blocks(self, parent: Element, background: Colour | None) -> Iterator[Block]:
        runs: list[TextRun] = []
        for element in _within(parent, "p", "tbl", "altChunk"):
            if local(element.tag) == "tbl":
                yield self._table(element, background)
            elif local(element.tag) == "altChunk":
                self._writer.warn(UNREAD_OBJECT)
            else:
                own_background = shaded(background, self._styles.setting(element, "shd"))
                runs += self._runs(element, self._styles.style_of(element), own_background)
                if not self._runs_on(element):
                    yield from self._paragraph(element, runs)
                    runs = []
                for shape in _within(element, *_SHAPES, "txbxContent"):
                    yield from self.blocks(shape, box_background(own_background, shape))
        if runs:
            yield from self._writer.paragraph(runs)

    def _runs_on(self, paragraph: Element) -> bool:
        """Tells whether a paragraph runs on into the next, because its mark is deleted or it is only a drop cap."""
        is_deleted = any(paragraph.find(f"{{*}}pPr/{{*}}rPr/{{*}}{how}") is not None for how in ("del", "moveFrom"))
        return is_deleted or attribute(self._styles.setting(paragraph, "framePr"), "dropCap", "none") != "none"

    def _paragraph(self, element: Element, runs: list[TextRun]) -> list[Line]:
        names = self._styles.names(self._styles.style_of(element))
        if names[0].startswith(("toc", "index")):
            return []
        level = self._styles.heading_level(element)
        return self._writer.paragraph(
            runs,
            style="title" if {"title", "subtitle"} & set(names) else "heading" if level else "text",
            level=level,
            label=self._styles.next_label(element),
            centred=attribute(self._styles.setting(element, "jc"), "val") == "center",
        )

    def _runs(self, parent: Element, style: str, background: Colour | None) -> Iterator[TextRun]:
        for element in _within(parent, "r", "f", "sSup", "rad", "nary"):
            if local(element.tag) != "r":
                yield from self._formula(element, style, background)
            elif not (format_ := self._styles.format_of(element, style, self._table_style, background)).hidden:
                font = attribute(element.find("{*}rPr/{*}rFonts"), "ascii")
                yield TextRun("".join(self._sign(child, font) for child in element), format_)

    def _formula(self, element: Element, style: str, background: Colour | None) -> Iterator[TextRun]:
        """Reads a fraction or a raised sign from the equation editor, and warns of any other formula."""
        parts = {local(part.tag): list(self._runs(part, style, background)) for part in element}
        if local(element.tag) == "f":
            yield from (TextRun(" "), *parts.get("num", ()), TextRun("/"), *parts.get("den", ()))
        elif local(element.tag) == "sSup":
            yield from parts.get("e", ())
            yield from (TextRun(text, replace(format_, raised=True)) for text, format_ in parts.get("sup", ()))
        else:
            self._writer.warn(UNREAD_OBJECT)

    def _sign(self, element: Element, font: str) -> str:
        kind, warn = local(element.tag), self._writer.warn
        if kind == "t":
            text = element.text or ""
            return text if text.isascii() else "".join(symbol(ord(c), font, warn) if is_symbol(c) else c for c in text)
        if kind == "sym":
            code = attribute(element, "char")
            is_code = 0 < len(code) <= 4 and not code.strip("0123456789abcdefABCDEF")
            return symbol(int(code, 16) if is_code else 0, attribute(element, "font"), warn)
        if kind == "fldChar" and (choices := element.findall("{*}ffData/{*}ddList/{*}listEntry")):
            shown = element.find("{*}ffData/{*}ddList/{*}result")
            index = number_in(shown, number_in(element.find("{*}ffData/{*}ddList/{*}default"), 0))
            return attribute(choices[min(index, len(choices) - 1)], "val")
        if kind in _UNREAD:
            warn(_UNREAD[kind])
        return _SIGNS.get(kind, "")

    def _table(self, table: Element, background: Colour | None) -> Grid:
        place, outer = self._writer.next_table(), (self._writer.row, self._table_style)
        self._table_style = attribute(table.find("{*}tblPr/{*}tblStyle"), "val")
        rows, above = [], dict[int, GridCell]()
        kept = (row for row in _within(table, "tr") if row.find("{*}trPr/{*}del") is None)
        look, shading = (table.find(f"{{*}}tblPr/{{*}}{name}") for name in ("tblLook", "shd"))
        for number, row in enumerate(kept, 1):
            self._writer.row = place.row(number)
            cells, column = {}, number_in(row.find("{*}trPr/{*}gridBefore"), 0)
            for cell in _within(row, "tc"):
                merge, width = cell.find("{*}tcPr/{*}vMerge"), number_in(cell.find("{*}tcPr/{*}gridSpan"), 1)
                if merge is not None and attribute(merge, "val") != "restart" and column in above:
                    cells[column] = above[column]._replace(continued=True)
                else:
                    styled = self._styles.table_shadings(self._table_style, _regions(look, number, column))
                    own_background = shaded(background, cell.find("{*}tcPr/{*}shd"), shading, *styled)
                    cells[column] = GridCell(list(self.blocks(cell, own_background)), across=width > 1)
                column += max(width, 1)
            rows.append(GridRow(place.row(number), above := cells))
        self._writer.row, self._table_style = outer
        return Grid(place, rows)


def _regions(look: Element | None, row: int, column: int) -> list[str]:
    """Returns the regions of a table's style that a cell is in, unless the table has switched them off."""
    is_header = row == 1 and attribute(look, "firstRow") != "0"
    return ["firstRow"] * is_header + ["firstCol"] * (not column and attribute(look, "firstColumn") != "0")


def _within(parent: Element, *kinds: str) -> Iterator[Element]:
    """Yields the outermost elements of `kinds` below `parent`, also inside links, insertions and content controls."""
    open_elements = [iter(parent)]
    while open_elements:
        child = next(open_elements[-1], None)
        if child is None:
            open_elements.pop()
        elif local(child.tag) in kinds:
            yield child
        elif local(child.tag) not in _UNSEEN:
            open_elements.append(iter(child))
