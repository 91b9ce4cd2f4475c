"""A document's tables. One with a header is read as a spreadsheet is; any other by what its columns hold."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.cells import Cell, TableRow
from sayagain.lessons.formats.handout.blocks import Block, Grid, GridCell, GridRow, Joint, Line, joined, lines_in
from sayagain.lessons.formats.handout.columns import lines_by_row
from sayagain.lessons.formats.handout.labels import labels_of
from sayagain.lessons.formats.table import read_table
from sayagain.lessons.formats.table_header import is_headed
from sayagain.text.notation import unhyphenated


def flattened(blocks: Iterable[Block], findings: Findings) -> Iterator[Line]:
    is_after_grid = False
    for block in blocks:
        lines = [block] if isinstance(block, Line) else list(_grid(block, findings))
        if lines and (is_after_grid or isinstance(block, Grid)):
            lines[0].joint = Joint.RULE
        is_after_grid = isinstance(block, Grid)
        yield from lines


def _grid(grid: Grid, findings: Findings) -> Iterator[Line]:
    rows = [
        row
        for row in (_table_row(each, findings) for each in grid.rows)
        if any(not cell.continued for cell in row.cells.values())
    ]
    if is_headed(rows) and (draft := read_table(rows, findings, in_handout=True)):
        yield Line("", grid.place, Joint.RULE, role="table", table=draft)
        return
    filled = [{at: cell for at, cell in row.cells.items() if _is_filled(cell)} for row in grid.rows]
    wide = [{at: _as_one(cell) for at, cell in cells.items()} for cells in filled if len(cells) > 1]
    read = iter(lines_by_row(wide, grid.place, findings) if wide else [])
    for cells in filled:
        lines = next(read) if len(cells) > 1 else None
        if lines is not None:
            yield from lines
            continue
        for cell in cells.values():
            for number, line in enumerate(flattened(cell.blocks, findings)):
                yield replace(line, joint=Joint.GAP) if not number and line.joint < Joint.GAP else line


def _table_row(row: GridRow, findings: Findings) -> TableRow:
    cells = {}
    for column, cell in row.cells.items():
        lines = list(lines_in(cell.blocks))
        if any(line.text for line in lines):
            text = _text(lines).replace("\t", " ")
            findings.count_unpacked(row.place, len(text) * cell.continued, len(lines) * cell.continued)
            is_bold = all(line.look.bold or line.role != "text" for line in lines)
            cells[column] = Cell(text, bold=is_bold, across=cell.across, continued=cell.continued)
    return TableRow(row.place, cells)


def _text(lines: Iterable[Line]) -> str:
    return unhyphenated(joined(replace(line, joint=min(line.joint, Joint.LINE)) for line in lines))


def _is_filled(cell: GridCell) -> bool:
    """With more than lines to write on."""
    return not cell.continued and any(line.text.strip("_.… ") for line in lines_in(cell.blocks))


def _as_one(cell: GridCell) -> Line:
    lines = list(lines_in(cell.blocks))
    is_list = sum(map(bool, labels_of([line.text for line in lines]))) + sum(bool(line.label) for line in lines) > 1
    # The role marks a cell that only lays out the page, and is read as the page is.
    return replace(lines[0], text=_text(lines), joint=Joint.PARAGRAPH, role="table" if is_list else "text")
