"""An OpenDocument text as the lines and grids of a handout, with all tracked changes accepted."""

from collections import Counter
from collections.abc import Iterator

from odfdo import Element

from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.document import LineWriter
from sayagain.lessons.formats.handout.blocks import Block, Grid, GridCell, GridRow, Label
from sayagain.lessons.formats.handout.labels import automatic, counted
from sayagain.lessons.formats.open_document.styles import (
    OpenDocumentStyles,
    Properties,
    background_in,
    count_of,
    layered,
    value_of,
)

_UNSEEN = ("text:tracked-changes", "text:table-of-content", "text:alphabetical-index", "office:forms")
_ROWS = "table:table-row | table:table-header-rows/table:table-row | table:table-rows/table:table-row"
_MOST_REPEATS = 64


class OpenDocumentTextReader:
    def __init__(self, styles: OpenDocumentStyles, findings: Findings) -> None:
        self._styles = styles
        self._writer = LineWriter(findings)
        self._counts = Counter[tuple[str, int]]()
        self._label: Label | None = None

    def blocks(self, parent: Element, background: Properties, list_style: str = "", depth: int = 0) -> Iterator[Block]:
        background = self._background_of(parent, background)
        for child in parent.children:
            tag = child.tag
            if tag in ("text:p", "text:h"):
                yield from self._paragraph(child, background)
            elif tag == "table:table":
                yield self._table(child, self._background_of(child, background))
            elif tag == "text:list":
                yield from self._list(child, background, value_of(child, "text:style-name") or list_style, depth)
            elif tag not in _UNSEEN and value_of(child, "text:display") != "none":
                yield from self.blocks(child, background)

    def _background_of(self, holder: Element, outer: Properties) -> Properties:
        """Returns the background inside a table, a row, a cell, a section, a frame or a shape."""
        prefix, _, kind = holder.tag.partition(":")
        style = value_of(holder, f"{prefix}:style-name")
        own = self._styles.properties("graphic" if prefix == "draw" else kind, style) if style else {}
        return background_in(own, is_shape=kind == "custom-shape") or outer

    def _paragraph(self, element: Element, background: Properties) -> Iterator[Block]:
        style = value_of(element, "text:style-name")
        names, properties = self._styles.names(style), layered(background, self._styles.properties("paragraph", style))
        label, self._label = self._label, None
        if element.get_elements("text:hidden-paragraph[@text:is-hidden='true']"):
            return
        is_heading = element.tag == "text:h" or any(name.startswith("heading ") for name in names)
        yield from self._writer.paragraph(
            self._styles.runs(element, properties, self._writer.warn),
            style="title" if {"title", "subtitle"} & set(names) else "heading" if is_heading else "text",
            level=count_of(element, "text:outline-level") * is_heading,
            label=label,
            centred=properties.get("fo:text-align") == "center",
        )
        for holder in (element, *element.get_elements("text:span")):
            for child in holder.children:
                if child.tag.startswith("draw:"):
                    yield from self.blocks(child, background)

    def _list(self, element: Element, background: Properties, style: str, depth: int) -> Iterator[Block]:
        found = self._styles.lists.get(style)
        levels = [] if found is None else found.get_elements(f"text:list-level-style-number[@text:level='{depth + 1}']")
        level = levels[0] if levels and value_of(levels[0], "style:num-format") else None
        goes_on = value_of(element, "text:continue-numbering") == "true" or value_of(element, "text:continue-list")
        if level is not None and not (goes_on and self._counts[style, depth]):
            self._counts[style, depth] = count_of(level, "text:start-value") - 1
        for item in element.children:
            is_own = item.tag == "text:list-item" and [child.tag for child in item.children[:1]] != ["text:list"]
            if level is not None and is_own:
                self._counts[style, depth] = count_of(item, "text:start-value", self._counts[style, depth] + 1)
                before, after = (value_of(level, f"style:num-{side}")[:50] for side in ("prefix", "suffix"))
                number = counted(self._counts[style, depth], value_of(level, "style:num-format"))
                self._label = automatic(depth, f"{before}{number}{after}")
            yield from self.blocks(item, background, style, depth + 1)

    def _table(self, table: Element, background: Properties) -> Grid:
        place, outer = self._writer.next_table(), self._writer.row
        rows = []
        spanning: dict[int, tuple[GridCell, int]] = {}
        for number, row in enumerate(table.get_elements(_ROWS), 1):
            self._writer.row = place.row(number)
            cells, column = {}, 0
            for cell in row.children:
                if cell.tag == "table:table-cell":
                    cells[column] = GridCell(
                        list(self.blocks(cell, self._background_of(row, background))),
                        count_of(cell, "table:number-columns-spanned") > 1,
                    )
                    spanning[column] = cells[column], number + count_of(cell, "table:number-rows-spanned")
                elif column in spanning and number < spanning[column][1]:
                    cells[column] = spanning[column][0]._replace(continued=True)
                column += min(count_of(cell, "table:number-columns-repeated"), _MOST_REPEATS)
            rows.append(GridRow(place.row(number), cells))
        self._writer.row = outer
        return Grid(place, rows)
