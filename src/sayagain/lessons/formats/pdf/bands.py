"""Finds the stretches in which texts stand side by side, parted by nothing but white space."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from sayagain.lessons.formats.pdf.rows import TOUCHING_PT, Row

# In parts of the letters' size.
_WIDEST_LABEL, _WIDEST_PITCH, _NEAR_ROW = 6, 2, 3

Band = list[Row]
"""Rows that are drawn one after the other, and that are drawn or stand side by side.

It is one line of the page, a table's row that is drawn cell by cell, or a page's newspaper columns.
"""


class Span(NamedTuple):
    """What a column's text covers of the page's width."""

    left: float
    right: float
    lines: int

    def meets(self, row: Row) -> bool:
        return row.left < self.right - TOUCHING_PT and self.left < row.right - TOUCHING_PT


class Stretch(NamedTuple):
    bands: list[Band]
    spans: list[Span]
    """One alone if nothing stands side by side."""


def stretches_of(rows: Sequence[Row]) -> Iterator[Stretch]:
    """A stretch starts at a band with a gutter, and goes on, also across pages, while the gutter stays free."""
    bands: list[Band] = []
    spans: list[Span] = []
    for band in _bands(rows):
        wider = _widened(spans, bands, band) if len(spans) > 1 else None
        if bands and not wider:
            yield Stretch(bands, spans)
            bands = []
        bands.append(band)
        spans = wider or spans_of(parts_in(band))
    if bands:
        yield Stretch(bands, spans)


def parts_in(rows: Iterable[Row]) -> list[Row]:
    return [part for row in rows for part in row.parts]


def spans_of(rows: Iterable[Row], earlier: Iterable[Span] = ()) -> list[Span]:
    spans: list[Span] = []
    for span in sorted([*earlier, *(Span(row.left, row.right, 1) for row in rows)]):
        if spans and span.left < spans[-1].right - TOUCHING_PT:
            spans[-1] = Span(spans[-1].left, max(spans[-1].right, span.right), spans[-1].lines + span.lines)
        else:
            spans.append(span)
    return spans


def column_of(row: Row, spans: Sequence[Span]) -> int:
    return sum(span.right - TOUCHING_PT <= row.left for span in spans[:-1])


def has_turn(band: Band) -> bool:
    return any(_is_turn(before, row) for before, row in pairwise(band))


def _is_turn(before: Row, row: Row) -> bool:
    """Tells whether the drawing goes back up, to a text on the right."""
    return before.place == row.place and before.step_to(row) < -0.25 and row.left > before.left


def _bands(rows: Sequence[Row]) -> list[Band]:
    bands: list[Band] = []
    bottoms: list[float] = []
    for index, row in enumerate(rows):
        top = _top_of_table_row(rows, index)
        start = len(bands)
        while start and bands[start - 1][0].place == row.place and bottoms[start - 1] > top:
            start -= 1
        is_turn_back = index and rows[index - 1].step_to(row) < -_NEAR_ROW and row.left < rows[index - 1].left
        if is_turn_back or any(other.overlaps(row) for band in bands[start:-1] for other in band):
            start = len(bands)  # one of the two is drawn out of order, as a text box is
        if start == len(bands):
            bands.append([])
            bottoms.append(row.baseline)
        bands[start] += [*(other for band in bands[start + 1 :] for other in band), row]
        bottoms[start:] = [max(row.baseline, *bottoms[start:])]
        del bands[start + 1 :]
    return bands


def _top_of_table_row(rows: Sequence[Row], index: int) -> float:
    """Returns a row's top or, if it starts a cell that is centred beside a taller one, the top of that."""
    row = rows[index]
    if not (index and _is_turn(rows[index - 1], row)):
        return row.top
    first, last = index - 1, index
    while last + 1 < len(rows) and _is_stacked(rows[last], rows[last + 1]):
        last += 1
    while first and _is_stacked(rows[first - 1], rows[first], of_paragraphs=True):
        first -= 1
    mirrored = row.baseline + rows[last].baseline - rows[index - 1].baseline
    tops = (other.top for other in rows[first:index] if abs(other.baseline - mirrored) < row.size / 4)
    return min(row.top, next(tops, row.top))


def _is_stacked(above: Row, row: Row, *, of_paragraphs: bool = False) -> bool:
    widest = _NEAR_ROW if of_paragraphs else _WIDEST_PITCH
    return above.place == row.place and 0 < above.step_to(row) < widest and _is_aligned(above, row)


def _is_aligned(one: Row, other: Row) -> bool:
    left, right = one.left - other.left, one.right - other.right
    return min(abs(left), abs(right), abs(left + right) / 2) < 1


def _widened(spans: list[Span], bands: Sequence[Band], band: Band) -> list[Span] | None:
    """Returns the spans with that band's text, or None if it does not keep to them.

    It may run over a gap that only one line has. A heading may run over the gutter after a column of numbers.
    """
    parts, last = parts_in(band), bands[-1][-1]
    closed = [pair for pair in pairwise(spans) if any(pair[0].meets(part) and pair[1].meets(part) for part in parts)]
    if any(min(a.lines, b.lines) > 1 and a.right - a.left > _WIDEST_LABEL * last.size for a, b in closed):
        return None
    if len(closed) == len(spans) - 1:
        return None
    if len(parts) == 1:
        return spans if closed else spans_of(parts, spans)
    bottom, top = max(row.baseline for row in bands[-1]), min(row.baseline for row in band)
    is_near = last.place == band[0].place and top - bottom < _NEAR_ROW * last.size
    known = [part for each in (bands[0], *bands[-50:]) for part in parts_in(each) if part.left > spans[0].right]
    is_in_line = any(_is_aligned(part, other) for part in parts[-20:] for other in known)
    wider = spans_of(parts, spans)
    return wider if len(wider) > 1 and (is_in_line or (is_near and len(bands) == 1)) else None
