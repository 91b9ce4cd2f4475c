"""What all kinds of workbook share. Every visible sheet with a header is a table."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

from sayagain.base.errors import quoted
from sayagain.base.locale import tr
from sayagain.base.tidying import tidy
from sayagain.lessons.draft import Draft
from sayagain.lessons.findings import WHOLE_FILE, Findings, Place
from sayagain.lessons.formats.cells import Cell, TableRow
from sayagain.lessons.formats.runs import TextRun, look_of, shown, text_of
from sayagain.lessons.formats.table import read_table
from sayagain.lessons.formats.table_header import header_advice

_MOST_COLUMNS = 16_384


class Merge(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Worksheet:
    """The cells of one sheet. Rows count from 1, and columns from 0."""

    place: Place
    findings: Findings
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    _hidden_columns: bytearray = field(default_factory=lambda: bytearray(_MOST_COLUMNS))
    _emptied_rows: set[int] = field(default_factory=set)

    def hide_columns(self, start: int, stop: int) -> None:
        self._hidden_columns[start:stop] = b"\1" * len(self._hidden_columns[start:stop])

    def put(self, row: int, column: int, cell: Cell, runs: list[TextRun]) -> None:
        """Stores what can be seen of a cell. `runs` are its text with its formatting."""
        self.findings.count_unpacked(self.place, len(cell.text), max(len(runs), 1))
        seen = shown(runs, partial(self.findings.warn, self.place.row(row)))
        if text := tidy(text_of(seen)):
            self.rows.setdefault(row, {})[column] = replace(cell, text=text, bold=look_of(seen).bold)
        elif cell.text.strip() and any(run.format.struck or run.format.unseen for run in runs):
            self._emptied_rows.add(row)

    def table_rows(self) -> Iterator[TableRow]:
        self.merges = [self._shown_part(merge) for merge in self.merges]
        self._drop_hidden()
        self._fill_merged()
        for number in sorted(self.rows):
            cells = dict(sorted(self.rows[number].items()))
            if number in self._emptied_rows and all(cell.continued or len(cell.text) < 5 for cell in cells.values()):
                continue  # only its number is left
            yield TableRow(self.place.row(number), cells)

    def _is_hidden(self, column: int) -> bool:
        return column < _MOST_COLUMNS and bool(self._hidden_columns[column])

    def _shown_part(self, merge: Merge) -> Merge:
        """Moves a merged cell's text to its first part that is not hidden, and returns the merge from there on."""
        top = next((row for row in range(merge.top, merge.bottom + 1) if row not in self.hidden_rows), merge.top)
        left = max(self._hidden_columns.find(0, merge.left, merge.right + 1), merge.left)
        if cell := self.rows.get(merge.top, {}).pop(merge.left, None):
            self.rows.setdefault(top, {})[left] = cell
        return merge._replace(top=top, left=left)

    def _drop_hidden(self) -> None:
        """Drops hidden rows and columns. The warning quotes a column's first cell, or a row's longest."""
        told = set()
        for number, cells in sorted(self.rows.items()):
            if number in self.hidden_rows and cells:
                value = quoted(max((cell.text for cell in cells.values()), key=len))
                self.findings.warn(
                    self.place.row(number), tr("the row is hidden, and is not read: {value}.", value=value)
                )
                cells.clear()
            for column in list(filter(self._is_hidden, cells)):
                value = quoted(cells.pop(column).text)
                if column not in told:
                    self.findings.warn(
                        self.place.row(number), tr("the column {value} is hidden, and is not read.", value=value)
                    )
                    told.add(column)
            if not cells:
                del self.rows[number]

    def _fill_merged(self) -> None:
        """Copies a cell that is merged down, such as a track's title, into each of its rows that has other cells."""
        numbers = sorted(self.rows)
        for top, left, bottom, right in self.merges:
            if cell := self.rows.get(top, {}).get(left):
                self.rows[top][left] = replace(cell, across=right > left)
                for number in numbers[bisect_left(numbers, top + 1) : bisect_right(numbers, bottom)]:
                    self.findings.count_unpacked(self.place, len(cell.text))
                    self.rows[number][left] = replace(cell, continued=True)


def new_sheet(index: int, names: list[str], findings: Findings) -> Worksheet:
    """Returns an empty sheet. `names` are those of all visible sheets; a single sheet's name is not shown."""
    place = Place((index,), (("sheet", quoted(names[index])),) if len(names) > 1 else ())
    findings.count_unpacked(place, 0, 100)  # as much work as a hundred cells
    return Worksheet(place, findings)


def read_sheets(sheets: Iterable[Worksheet], findings: Findings) -> Draft:
    drafts, unread = [], list[str]()
    for sheet in sheets:
        if draft := read_table(sheet.table_rows(), findings):
            drafts.append(draft)
        elif sheet.rows:
            unread += (cell.text for row in sorted(sheet.rows)[:3] for cell in sheet.rows[row].values())
            findings.warn(sheet.place, tr("this sheet is not read, because no row names its columns."))
    if not drafts:
        findings.refuse(WHOLE_FILE, header_advice(unread))
    return Draft(tuple(track for draft in drafts for track in draft.tracks), drafts[0].head)
