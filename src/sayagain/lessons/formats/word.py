"""Word documents, as they read with all tracked changes accepted. A paragraph is a message, as in plain text."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from sayagain.decoding import tidy
from sayagain.errors import quoted
from sayagain.lessons.draft import Draft, DraftEntry, DraftTrack, entry_of
from sayagain.lessons.findings import Findings, Place
from sayagain.lessons.formats.archive import Archive, attribute, local
from sayagain.lessons.formats.cells import Cell, TableRow
from sayagain.lessons.formats.table import read_table
from sayagain.lessons.formats.text import Line, filled_lines, tracks_of, without_running_numbers
from sayagain.locale import sentences, tr

# A fallback repeats its text box for older programs; ruby text stands above the line.
_UNSEEN = {"del", "moveFrom", "Fallback", "rt", "pPr", "rPr"}
_SIGNS = {"tab": " ", "ptab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_SYMBOL_FONT = {"F0B0": "°", "F0A2": "′", "F0B2": "″", "F02D": "-", "F020": " "}
_RUNNING_NUMBER = re.compile(r"\d{1,4}[.)]?")


def read_document(archive: Archive, name: str, root: Element, findings: Findings) -> Draft:
    # A style's id is in the language of the user's Word ("berschrift1"); its name is always English.
    styles = {
        attribute(style, "styleId"): attribute(style.find("{*}name"), "val").casefold()
        for style in archive.linked(name, "styles").iterfind("{*}style")
    }
    reader = _Reader(styles, findings)
    try:
        reader.read(root)
    except RecursionError:
        archive.damaged(tr("it is nested too deeply"))
    reader.close_paragraphs()
    return without_running_numbers(Draft(tuple(reader.tracks), reader.head))


@dataclass
class _Reader:
    styles: dict[str, str]
    findings: Findings
    head: DraftEntry = field(default_factory=DraftEntry)
    tracks: list[DraftTrack] = field(default_factory=list)
    _lines: list[Line] = field(default_factory=list)
    _heading: str = ""
    _paragraphs: int = 0
    _tables: int = 0

    def read(self, parent: Element) -> None:
        for element, text in self._blocks(parent):
            if local(element.tag) == "tbl":
                self._table(element)
            else:
                self._paragraph(element, text)

    def close_paragraphs(self) -> None:
        self.tracks += tracks_of(self._lines, self.findings)
        self._lines = []

    def _blocks(self, parent: Element) -> Iterator[tuple[Element, str]]:
        """The tables, and the paragraphs with their text. A deleted paragraph mark joins two paragraphs."""
        joined: list[str] = []
        for element in _within(parent, "p", "tbl"):
            self.findings.count_unpacked(self._next_place(), 0)
            if local(element.tag) == "tbl":
                yield element, ""
                continue
            joined += (self._run(run) for run in _within(element, "r"))
            if all(element.find(f"{{*}}pPr/{{*}}rPr/{{*}}{change}") is None for change in ("del", "moveFrom")):
                yield element, tidy("".join(joined))
                joined = []
            for box in _within(element, "txbxContent"):
                yield from self._blocks(box)
        if joined:
            yield Element("p"), tidy("".join(joined))

    def _next_place(self) -> Place:
        return Place((self._paragraphs + 1,), (("paragraph", self._paragraphs + 1),))

    def _paragraph(self, element: Element, text: str) -> None:
        style_id = attribute(element.find("{*}pPr/{*}pStyle"), "val")
        style = self.styles.get(style_id, style_id.casefold())
        if not text:
            return
        place = self._next_place()
        self._paragraphs += 1
        if style in ("title", "subtitle"):
            self.head = entry_of(place, title=": ".join(filter(None, (self.head.text("title"), text[:1000])))[:1000])
        elif style.startswith("heading"):
            self._heading = text
        elif not style.startswith("toc"):
            for _, line, opens in filled_lines(text):
                self.findings.count_unpacked(place, 0)
                self._lines.append(Line(line, place, opens, self._heading))

    def _run(self, run: Element) -> str:
        if _is_on(run, "vanish"):
            return ""
        text = "".join(self._sign(child) for child in run)
        if text.strip() and (_is_on(run, "strike") or _is_on(run, "dstrike")):
            self.findings.warn(self._next_place(), tr("{value} is struck out, and is not read.", value=quoted(text)))
            return ""
        if text.strip() in ("o", "O", "0") and _is_raised(run):
            return text.replace(text.strip(), "°")  # a typist's degree sign, which would otherwise turn 54° into 540
        if text.strip().isdecimal() and _is_raised(run):
            self.findings.warn(
                self._next_place(), tr("{value} is raised, and is read as a figure of its own.", value=quoted(text))
            )
            return f" {text}"
        return text

    def _sign(self, element: Element) -> str:
        kind = local(element.tag)
        if kind == "sym":
            if attribute(element, "font") == "Symbol" and (
                sign := _SYMBOL_FONT.get(attribute(element, "char").upper())
            ):
                return sign
            self.findings.warn(self._next_place(), tr("a sign from a symbol font is not read. Type it as text."))
            return " "
        if kind in ("footnoteReference", "endnoteReference"):
            self.findings.warn(self._next_place(), tr("its footnote is not read."))
        return (element.text or "") if kind == "t" else _SIGNS.get(kind, "")

    def _table(self, table: Element) -> None:
        self._tables += 1
        place = Place((self._paragraphs, self._tables), (("table", self._tables),))
        rows = [row for row in _within(table, "tr") if row.find("{*}trPr/{*}del") is None]
        if draft := read_table(self._rows(rows, place), self.findings):
            self.close_paragraphs()
            self.tracks += map(self._headed, draft.tracks)
            self.head = self.head if self.head.values else draft.head
            return
        for row in rows:
            cells = list(_within(row, "tc"))
            if len(cells) > 1 and _RUNNING_NUMBER.fullmatch(self._text(cells[0])):
                del cells[0]
            if len(cells) > 1:
                advice = tr('To read it by rows, give it a header such as "text" and "translation".')
                self.findings.warn(place, sentences(tr("each paragraph in it is taken for a message."), advice))
            for cell in cells:
                self.read(cell)

    def _headed(self, track: DraftTrack) -> DraftTrack:
        title = track.head.text("title") or self._heading
        return DraftTrack(
            entry_of(track.head.place, title=title, translation=track.head.text("translation")), track.parts
        )

    def _rows(self, rows: list[Element], place: Place) -> Iterator[TableRow]:
        above: dict[int, Cell] = {}
        for number, row in enumerate(rows, 1):
            cells, merged, column = {}, {}, _count(row.find("{*}trPr/{*}gridBefore"), 0)
            for cell in _within(row, "tc"):
                merge = cell.find("{*}tcPr/{*}vMerge")
                if merge is not None and attribute(merge, "val") != "restart" and column in above:
                    self.findings.count_unpacked(place, len(above[column].text))
                    merged[column] = above[column]
                elif text := self._text(cell):
                    cells[column] = Cell(text)
                column += _count(cell.find("{*}tcPr/{*}gridSpan"), 1)
            above = merged | cells
            if cells:
                yield TableRow(place.row(number), above)

    def _text(self, parent: Element) -> str:
        texts = (self._text(block) if local(block.tag) == "tbl" else text for block, text in self._blocks(parent))
        return "\n".join(filter(None, texts))


def _within(parent: Element, *kinds: str) -> Iterator[Element]:
    """The outermost elements of `kinds` below `parent`, through links, insertions, content controls and the like."""
    open_elements = [iter(parent)]
    while open_elements:
        child = next(open_elements[-1], None)
        if child is None:
            open_elements.pop()
        elif local(child.tag) in kinds:
            yield child
        elif local(child.tag) not in _UNSEEN:
            open_elements.append(iter(child))


def _is_on(run: Element, switch: str) -> bool:
    element = run.find(f"{{*}}rPr/{{*}}{switch}")
    return element is not None and attribute(element, "val") not in ("0", "false", "off")


def _is_raised(run: Element) -> bool:
    """Word has a switch for it. Other programs lift the text by so many half points."""
    superscript = attribute(run.find("{*}rPr/{*}vertAlign"), "val") == "superscript"
    return superscript or _count(run.find("{*}rPr/{*}position"), 0) >= 4


def _count(element: Element | None, default: int) -> int:
    value = attribute(element, "val")
    return int(value) if re.fullmatch("[0-9]{1,4}", value) else default
