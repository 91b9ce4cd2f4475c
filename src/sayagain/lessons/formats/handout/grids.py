"""A document's tables become lines that know their cell, and what the header or the first column calls them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import count, islice

from sayagain.lessons.draft import INHERITED
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Block, Grid, GridRow, Joint, Line, Spot, joined, lines_in
from sayagain.lessons.formats.handout.labels import labels_of
from sayagain.lessons.formats.handout.names import named
from sayagain.lessons.formats.table_header import names_stations
from sayagain.text.message import FIELD_NAMES

_Row = dict[int, list[Line]]
"""The lines of each filled cell, by column."""
_ALWAYS_KEYS = ("narrator", "to", "pause", "pronounce", *INHERITED)
_KEYS_OF_A_PROCEDURE = frozenset(FIELD_NAMES) - {"from", "text", *_ALWAYS_KEYS}
_REPEATED_WHEN_MERGED = ("title", "speaker")


def flattened(blocks: Iterable[Block], findings: Findings, numbers: Iterator[int] | None = None) -> Iterator[Line]:
    """Yields all lines in the order of reading. `numbers` counts the tables."""
    numbers = numbers or count(1)
    is_after_grid = False
    for block in blocks:
        lines = [block] if isinstance(block, Line) else list(_table(block, findings, numbers))
        if lines and (is_after_grid or isinstance(block, Grid)):
            lines[0].joint = Joint.RULE
        is_after_grid = isinstance(block, Grid)
        yield from lines


def _table(grid: Grid, findings: Findings, numbers: Iterator[int]) -> Iterator[Line]:
    table = next(numbers)
    pairs = [(row, cells) for row in grid.rows if (cells := _own_cells(row, findings, numbers))]
    rows = [cells for _, cells in pairs]
    header = _header_index(rows)
    names = {} if header is None else {at: named(joined(cell), in_table=True) for at, cell in rows[header].items()}
    if "words" in names.values() and "text" not in names.values():
        names = dict.fromkeys(names, "words")
    if next(iter(names.values()), "") != "title":
        _take_numbers(rows[0 if header is None else header + 1 :])
    has_leads = not names and not any(cues.is_call(_texts(row)[0]) for row in rows if len(row) > 1)
    lines, record, at_the_side = list[Line](), 0, set[str]()
    for index, (source, cells) in enumerate(pairs):
        # The header may come again at the top of a page.
        is_header = header is not None and index >= header and _texts(cells) == _texts(rows[header])
        is_body = not is_header and index > (-1 if header is None else header)
        row_names = _row_names(source, cells, names) if is_body else {}
        for at, cell in source.cells.items():
            if cell.continued and row_names.get(at) in _REPEATED_WHEN_MERGED:
                cells[at] = [replace(line, label=None, spot=None) for line in islice(lines_in(cell.blocks), 1)]
        # With names at the side, the rows up to a name that comes again are one record, as a row under a header is.
        side = "" if names else "".join(row_names.values())
        if not (side and at_the_side) or side in at_the_side:
            record, at_the_side = index, set()
        at_the_side |= {side} - {""}
        lines += _row_lines(cells, Spot(table, record, 0, is_header), row_names, has_lead=has_leads and is_body)
    return _with_keys(lines)


def _own_cells(row: GridRow, findings: Findings, numbers: Iterator[int]) -> _Row:
    """Returns the cells that hold more than lines to write on, and are not merged from above."""
    cells = {}
    for at, cell in row.cells.items():
        findings.count_unpacked(row.place, 0)
        if not cell.continued and any(line.text.strip("_.…-–— ") or line.label for line in lines_in(cell.blocks)):
            cells[at] = list(flattened(cell.blocks, findings, numbers))
    return cells


def _texts(row: _Row) -> list[str]:
    return [joined(cell) for cell in row.values()]


def _header_index(rows: Sequence[_Row]) -> int | None:
    """The header is the first row of several cells, if these are brief, and are bold or known names."""
    index = next((at for at, row in enumerate(rows) if len(row) > 1), 0)
    if index + 1 >= len(rows):
        return None
    texts, below = _texts(rows[index]), rows[index + 1 :]
    names = [named(text, in_table=True) for text in texts]
    is_brief = all(cues.is_short(text.rstrip("?."), 5) and not cues.is_address(text) for text in texts)
    at_the_side = [named(_texts(row)[0], in_table=True) for row in below[:3]]
    if not is_brief or (all(at_the_side) and not all(names)):
        return None
    is_bold = [all(line.look.bold for cell in row.values() for line in cell) for row in (rows[index], below[0])]
    return index if any(names) or names_stations(texts) or (len(texts) > 1 and is_bold == [True, False]) else None


def _take_numbers(rows: Sequence[_Row]) -> None:
    """Makes a first column of running numbers the labels of the cells beside it. Times and channels do not run."""
    wide = [row for row in rows if len(row) > 1]
    first = min((min(row) for row in wide), default=0)
    wide = [row for row in wide if first in row]
    labels = [row[first][0].label if not joined(row[first]) else None for row in wide]
    typed = labels_of([joined(row[first]) for row in wide], alone=True)
    labels = [automatic or label for automatic, label in zip(labels, typed, strict=True)]
    if sum(map(bool, labels)) * 3 < len(wide) * 2:
        return
    for row, label in zip(wide, labels, strict=True):
        if label:
            written = joined(row.pop(first)) or label.written
            row[min(row)][0].label = label._replace(form=f"row {label.form}", written=written)


def _row_names(source: GridRow, cells: _Row, names: dict[int, str]) -> dict[int, str]:
    """Returns what each cell is called: by the header or, if there is none, by the cell to its left."""
    if len(cells) == 1 and source.cells[min(cells)].across:
        return {}
    if names or len(cells) < 2:
        return {at: name or "unknown" for at, name in names.items()}
    first, second, *_ = cells
    return {second: named(joined(cells[first]), in_table=True)}


def _row_lines(cells: _Row, spot: Spot, names: dict[int, str], *, has_lead: bool) -> Iterator[Line]:
    for position, (column, cell) in enumerate(sorted(cells.items())):
        for number, line in enumerate(cell):
            line.spot = line.spot or spot._replace(column=column)
            line.name = line.name or names.get(column, "")
            if not number:
                line.joint, line.beside = Joint.GAP, position > 0
                line.is_lead = has_lead and not position and len(cells) > 1 and cues.is_short(joined(cell), 6)
            yield line


def _with_keys(lines: list[Line]) -> Iterator[Line]:
    """Gives a key to the cells that are a lesson's own. A procedure counts only if the texts are no whole calls."""
    names = {line.name for line in lines}
    has_calls = any(cues.names_caller(line.text) for line in lines)
    is_framed = {"procedure", "speaker"} <= names and not has_calls
    for line in lines:
        if line.name in _KEYS_OF_A_PROCEDURE:
            line.key, line.name = (line.name, "key") if is_framed else ("", "detail")
        elif line.name == "speaker" and cues.is_call(line.text):
            line.name = ""
        elif line.name == "narrator":
            is_name = cues.can_be_station(line.text.rstrip(":"))
            line.key, line.name = "narrator", "speaker" if is_name else "key"
        elif line.name in _ALWAYS_KEYS:
            is_value = line.name == "pronounce" or cues.is_short(line.text, 5)
            line.key, line.name = (line.name, "key") if is_value else ("", "note")
        elif line.name == "track_translation":
            line.name = "translation"
        yield line
