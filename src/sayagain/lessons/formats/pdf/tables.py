"""A table's cells, with or without drawn lines, become a grid. What a page's end has done to it is undone."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import dropwhile, groupby
from typing import NamedTuple

from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Grid, GridCell, GridRow
from sayagain.lessons.formats.pdf.lines import Spacing, has_sentences, is_label, lines_from, starts_small
from sayagain.lessons.formats.pdf.rows import Row, text_in

_LONGEST_NAME = 24  # letters
# Weights against a text's going on. No others outweigh the first.
NEW_ENTRY, _OTHER_TEXT = -99, -3


class Cell(NamedTuple):
    rows: list[Row]
    across: bool = False
    continued: bool = False


Cells = dict[int, Cell]
"""One row of a table, by column."""


@dataclass
class Table:
    rows: list[Cells]


def across_pages(rows: Sequence[Cells]) -> Table:
    """Drops the header where a page repeats it, and makes one row of the two that a page's end has parted."""
    pages = [list(alike) for _, alike in groupby(rows, _page)]
    first = min(column for cells in rows for column in cells)
    within = [cells for page in pages for cells in page[1:]]
    if len(rows[0]) > 1 and not any(is_same(cells, rows[0]) for cells in within):
        pages[1:] = (page[is_same(page[0], rows[0]) :] for page in pages[1:])
    is_keyed = all(first in cells for page in pages for cells in page[1:])
    prose = prose_columns(rows)
    kept: list[Cells] = []
    for page in filter(None, pages):
        if kept and _is_rest_of(kept[-1], page[0], prose, lacks_key=is_keyed and first not in page[0]):
            for column, cell in page.pop(0).items():
                kept[-1].setdefault(column, cell._replace(rows=[])).rows.extend(cell.rows)
        kept += page
    return Table(kept)


def grid_of(table: Table, spacing: Spacing) -> Grid:
    rows = [
        GridRow(
            next(cell for cell in cells.values() if not cell.continued).rows[0].place.row(number),
            {
                column: GridCell(lines_from(cell.rows, spacing, in_cell=True), cell.across, cell.continued)
                for column, cell in sorted(cells.items())
            },
        )
        for number, cells in enumerate(table.rows, 1)
    ]
    return Grid(next(iter(table.rows[0].values())).rows[0].place, rows)


def prose_columns(rows: Sequence[Cells]) -> set[int]:
    """Returns the columns that hold sentences. Text at the end in the first column alone may follow the table."""
    own = dropwhile(lambda cells: cells.keys() == {0}, reversed(rows))
    return {at for cells in own for at, cell in cells.items() if has_sentences(cell.rows)}


def run_on_weight(before: Sequence[Row], rest: Sequence[Row], *, is_prose: bool) -> int:
    """Weighs whether a cell's text goes on in the rows below it. Above 0 speaks for it."""
    last, following = before[-1], rest[0]
    if is_label(text_in(before)) and is_label(text_in(rest)):
        return NEW_ENTRY
    if last.size != following.size or (all(row.look.bold for row in before) and not following.runs[0].format.bold):
        return _OTHER_TEXT
    if cues.ends_sentence(last.text):
        return 0 if last.is_full(following) else -2
    if not is_prose and len(before) == 1:  # in a list of words, a small letter says nothing
        return 0 if last.is_full(following) else -2
    is_sentence = len(text_in(before)) > _LONGEST_NAME and any(cues.ends_sentence(row.text) for row in rest)
    if not last.is_full(following):
        return 1 if is_sentence else -1
    if starts_small(following.text) or last.text.endswith((",", "-")) or is_sentence:
        return 3
    return int(len(text_in(before)) > _LONGEST_NAME or len(before) > 1)


def _page(cells: Cells) -> int:
    return next(iter(cells.values())).rows[0].place.order[0]


def is_same(cells: Cells, others: Cells) -> bool:
    return [text_in(cell.rows) for cell in cells.values()] == [text_in(cell.rows) for cell in others.values()]


def _is_rest_of(above: Cells, cells: Cells, prose: set[int], *, lacks_key: bool) -> bool:
    """`lacks_key` says that the first column is empty here, though it has text in every row within a page."""
    weights = [
        run_on_weight(above[at].rows, cell.rows, is_prose=at in prose) if at in above else _OTHER_TEXT
        for at, cell in cells.items()
    ]
    if lacks_key and min(weights) > _OTHER_TEXT:
        return True
    return sum(weights) + len(above.keys() - cells.keys()) * (max(weights) >= 0) > 0
