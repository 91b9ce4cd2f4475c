"""Tables with no lines between their columns: gutters part the columns, and where a row ends is weighed."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import NamedTuple

from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.pdf.bands import Band, Span, Stretch, column_of, has_turn, parts_in
from sayagain.lessons.formats.pdf.lines import SPACED, is_label, side_of
from sayagain.lessons.formats.pdf.rows import Row, text_in
from sayagain.lessons.formats.pdf.tables import (
    NEW_ENTRY,
    Cell,
    Cells,
    Table,
    across_pages,
    is_same,
    prose_columns,
    run_on_weight,
)
from sayagain.lessons.formats.runs import TextRun

# In parts of the letters' size.
_WIDEST_PITCH, _UNDERLINING = 2.1, 0.2
_LONGEST_NAME = 3  # words
_OF_PARTED_ROWS = 5  # the weight for going on where other rows are parted, and these are not


class _Habits(NamedTuple):
    """What holds for the whole table."""

    pitch: float
    prose: set[int]
    is_drawn_by_cell: bool
    has_parted_rows: bool
    """Rules, shading or space part its rows, and its cells hold sentences."""


def tables_in(stretch: Stretch) -> Iterator[list[Row] | Table]:
    """Yields the stretch's tables, and the headings and paragraphs that stand between and after them."""
    spans = _columns(stretch)
    sources: list[list[Row]] = []
    rows: list[Cells] = []
    banded = _limited([cells_of(band, spans) for band in stretch.bands], spans)
    habits = _habits(banded, stretch.bands)
    for index, (band, cells) in enumerate(zip(stretch.bands, banded, strict=True)):
        is_below_header = len(rows) > 1 and is_same(rows[-1], rows[0])
        if index and not is_below_header and _goes_on(rows[-1], banded[index - 1], cells, habits):
            for column, cell in cells.items():
                rows[-1].setdefault(column, Cell([])).rows.extend(cell.rows)
            sources[-1] += band
        else:
            rows.append({column: cell._replace(rows=list(cell.rows)) for column, cell in cells.items()})
            sources.append(list(band))
    is_inside = _inside(rows, habits)
    for inside, alike in groupby(range(len(rows)), is_inside.__getitem__):
        indices = list(alike)
        if inside and _is_table(table := across_pages([rows[at] for at in indices])):
            yield table
        else:
            yield [row for at in indices for row in sources[at]]


def cells_of(band: Band, spans: Sequence[Span]) -> Cells:
    """Sorts a band's text into the columns. What runs over a gutter is marked as `across`."""
    cells: Cells = {}
    for row in band:
        for column, alike in groupby(row.parts, lambda part: column_of(part, spans)):
            part = _as_one(list(alike))
            is_across = column + 1 < len(spans) and spans[column + 1].meets(part)
            cells.setdefault(column, Cell([], is_across)).rows.append(part)
    return dict(sorted(cells.items()))


def _as_one(parts: Sequence[Row]) -> Row:
    """A wide gap within a cell is a stretched space, unless it follows a number or a bullet."""
    runs = list(parts[0].runs)
    for index, part in enumerate(parts[1:]):
        runs += [TextRun("\t" if not index and is_label(parts[0].text) else " ", runs[-1].format), *part.runs]
    return replace(parts[0], runs=runs, right=parts[-1].right, is_centred=False)


def _columns(stretch: Stretch) -> list[Span]:
    """Two neighbouring spans that never have text side by side are one column, as under a centred header."""
    filled = [parts_in(band) for band in stretch.bands]
    columns = stretch.spans[:1]
    for span in stretch.spans[1:]:
        last = columns[-1]
        if any(len(parts) > 1 and any(map(last.meets, parts)) and any(map(span.meets, parts)) for parts in filled):
            columns.append(span)
        else:
            columns[-1] = Span(last.left, span.right, last.lines + span.lines)
    return columns


def _limited(banded: Sequence[Cells], spans: Sequence[Span]) -> list[Cells]:
    """Gives each row its column's side as its limit."""
    columns: dict[int, list[Row]] = {}
    for cells in banded:
        for at, cell in cells.items():
            if not cell.across:
                columns.setdefault(at, []).extend(cell.rows)
    margin = max(row.limit for cell in banded[0].values() for row in cell.rows)
    bounds = [span.left for span in spans[1:]] + [margin]
    sides = {at: side_of(rows, bounds[at]) for at, rows in columns.items()}
    return [
        {
            at: cell._replace(rows=[replace(row, limit=margin if cell.across else sides[at]) for row in cell.rows])
            for at, cell in cells.items()
        }
        for cells in banded
    ]


def _habits(banded: Sequence[Cells], bands: Sequence[Band]) -> _Habits:
    steps = [above.step_to(row) for band in bands for above, row in pairwise(band)]
    borders = [(above, cells) for above, cells in pairwise(banded) if _top(above).place == _top(cells).place]
    steps += [_bottom(above).step_to(_top(cells)) for above, cells in borders]
    pitch = min([_WIDEST_PITCH - SPACED, *(step for step in steps if step > 0.9)])
    parted = [
        above
        for above, cells in borders[1:]
        if len(cells) > 1 and (_is_drawn_apart(above, cells) or _is_spaced(above, cells, pitch))
    ]
    after_sentences = sum(any(cues.ends_sentence(cell.rows[-1].text) for cell in above.values()) for above in parted)
    return _Habits(pitch, prose_columns(banded), any(map(has_turn, bands)), after_sentences > len(parted) / 2)


def _top(cells: Cells) -> Row:
    return min((cell.rows[0] for cell in cells.values()), key=lambda row: row.baseline)


def _bottom(cells: Cells) -> Row:
    return max((cell.rows[-1] for cell in cells.values()), key=lambda row: row.baseline)


def _is_spaced(above: Cells, cells: Cells, pitch: float) -> bool:
    return _bottom(above).step_to(_top(cells)) > pitch + SPACED


def _is_drawn_apart(above: Cells, cells: Cells) -> bool:
    last, firsts = _bottom(above), [cell.rows[0] for cell in cells.values()]
    is_ruled = all(row.rule_above > last.baseline + _UNDERLINING * last.size for row in firsts)
    return is_ruled or {row.shade for row in firsts}.isdisjoint(cell.rows[-1].shade for cell in above.values())


def _goes_on(row: Cells, above: Cells, cells: Cells, habits: _Habits) -> bool:
    """Tells whether a band belongs to the table's row above it, whose last band is `above`."""
    if _top(above).place != _top(cells).place or _is_drawn_apart(above, cells):
        return False
    if any(cell.across for cell in (*above.values(), *cells.values())) or not cells.keys() <= row.keys():
        return False
    if min(cells) > min(row):
        return len(cells) == 1 or not (habits.is_drawn_by_cell and min(cells) < max(above))
    if _is_spaced(above, cells, habits.pitch) or (habits.is_drawn_by_cell and min(cells) < max(above)):
        return False
    weights = (
        run_on_weight(row[at].rows, cell.rows, is_prose=at in habits.prose) if at in above else NEW_ENTRY
        for at, cell in cells.items()
    )
    return sum(weights) + len(above.keys() - cells.keys()) + _OF_PARTED_ROWS * habits.has_parted_rows > 0


def _inside(rows: Sequence[Cells], habits: _Habits) -> list[bool]:
    """Tells of each row whether it is the table's. A heading is not, nor the text that follows the table."""
    wide = [cells for cells in rows if cells.keys() != {0}]
    body = wide[1:] or wide
    firsts = [cells[0] for cells in body if 0 in cells]
    looks = {cell.rows[0].look for cell in firsts or (cell for cells in body for cell in cells.values())}
    # Where the columns take turns, as those of two stations do, the first may have the last word.
    last = max((at for at, cells in enumerate(rows) if cells.keys() != {0}), default=-1) + 2 * (not firsts)

    def is_inside(at: int, cells: Cells) -> bool:
        if cells.keys() != {0}:
            return len(cells) > 1 or not any(cell.across for cell in cells.values())
        before = rows[at - 1].get(0)
        is_rest = (
            at == last + 1 and before and run_on_weight(before.rows, cells[0].rows, is_prose=0 in habits.prose) > 1
        )
        return not cells[0].across and cells[0].rows[0].look in looks and (at < last or bool(is_rest))

    return [is_inside(at, cells) for at, cells in enumerate(rows)]


def _is_table(table: Table) -> bool:
    """One line with a tab is no table, and nor is one name before a text."""
    wide = [cells for cells in table.rows if len(cells) > 1]
    if not wide or len(table.rows) > 1:
        return bool(wide)
    texts = [cell.rows for cell in wide[0].values() if len(text_in(cell.rows).split()) > _LONGEST_NAME]
    return len(texts) > 1 and any(len(rows) > 1 for rows in texts)
