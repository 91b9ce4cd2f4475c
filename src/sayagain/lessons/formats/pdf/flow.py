"""Rows become lines and grids: a full row runs on into the next, and the space between rows parts paragraphs."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from sayagain.base.tidying import tidy
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Block, Grid, GridCell, GridRow, Joint, Line
from sayagain.lessons.formats.pdf.rows import Box, Row
from sayagain.lessons.formats.runs import BULLETS, bold_start_of, look_of

_USUAL_PITCH = 1.2  # from one baseline to the next, in parts of the letters' size
_SPACED, _EMPTY_LINE = 0.18, 0.93
_CELL_PADDING_PT = 6
_BULLET = re.compile(rf"(?:[{BULLETS}]\s*|[-–o*]\t)(?=\S)")


_Band = dict[int, tuple[Box, list[Row]]]
"""The cells of one row of a table, by column."""


class _Measures(NamedTuple):
    pitch: float
    tight: Joint
    """The kind of break after a short row that has no space below it."""
    left: float
    right: float


def blocks_of(pages: Iterable[list[Row]]) -> Iterator[Block]:
    rows = [row for page in pages for row in page]
    if not rows:
        return
    measures = _measures(rows)
    for is_boxed, alike in groupby(rows, lambda row: row.box is not None):
        group = list(alike)
        yield from _grids(group, measures) if is_boxed else _lines(_in_order(group), measures)


def _measures(rows: Sequence[Row]) -> _Measures:
    free = [row for row in rows if not row.box] or rows
    left = min(row.left for row in free)
    right = max(max(row.right for row in free), free[0].page_width - max(left, 57))
    measures = _Measures(_USUAL_PITCH, Joint.PARAGRAPH, left, right)
    limits = _limits(rows, measures)
    steps = [
        ((row.baseline - above.baseline) / row.size, _is_full(above, row, limit) and not cues.ends_sentence(above.text))
        for (above, row), limit in zip(pairwise(rows), limits, strict=False)
        if above.place == row.place
        and above.box == row.box
        and above.size == row.size
        and row.baseline > above.baseline
    ]
    wrapped = Counter(round(step, 2) for step, is_wrapped in steps if is_wrapped and step < 2.6)
    pitch = wrapped.most_common(1)[0][0] if wrapped else min([1.4, *(step for step, _ in steps if step > 1)])
    has_spacing = any(_SPACED < step - pitch < _EMPTY_LINE * pitch for step, _ in steps)
    return measures._replace(pitch=pitch, tight=Joint.LINE if has_spacing else Joint.PARAGRAPH)


def _limits(rows: Sequence[Row], measures: _Measures) -> Iterator[float]:
    """Yields how far each row could have run: to its cell's side, to the next column, or to the margin."""
    for _, alike in groupby(rows, lambda row: row.place):
        page = list(alike)
        columns = [row for row in page[:1000] if not row.box and row.left > row.page_width * 0.3]
        for row in page:
            if row.box:
                yield row.box.right - min(_CELL_PADDING_PT, row.left - row.box.left)
                continue
            beside = [
                other.left - row.size / 2
                for other in columns
                if other.left > row.right and abs(other.baseline - row.baseline) < 3 * row.size
            ]
            yield min(beside, default=measures.right)


def _is_full(row: Row, following: Row, limit: float) -> bool:
    """Tells whether the next row's first word would not have fitted into this row."""
    return row.right + following.first_word_pt + row.size / 2 > limit


def _lines(rows: Sequence[Row], measures: _Measures) -> list[Line]:
    lines: list[Line] = []
    limits = list(_limits(rows, measures))
    for index, row in enumerate(rows):
        above = rows[index - 1] if index else None
        line = Line(tidy(row.text), row.place, Joint.GAP, look_of(row.runs, centred=_is_centred(row, measures)))
        line.bold_start = bold_start_of(row.runs)
        if above:
            is_full = _is_full(above, row, limits[index - 1]) and above.size == row.size
            line.joint = _joint(above, row, measures, is_full=is_full)
            line.beside = _is_beside(above, row) or (row.place.order < above.place.order)
            if line.joint == Joint.WRAP and line.look.italic == lines[-1].look.italic:
                line.look = lines[-1].look
        if bullet := _BULLET.match(line.text):  # as a word processor's list shows it
            line.text, line.joint = line.text[bullet.end() :], max(line.joint, Joint.PARAGRAPH)
        lines.append(line)
    return lines


def _is_beside(before: Row, row: Row) -> bool:
    return before.place == row.place and row.baseline < before.baseline + 1 and row.left > before.right


def _in_order(rows: list[Row]) -> list[Row]:
    """Orders two texts that stand side by side across a page's end, so that the left one is finished first."""
    turns = [at for at in range(1, len(rows)) if _is_beside(rows[at - 1], rows[at])]
    ordered = list(rows)
    for right, next_right in pairwise(turns):
        cut = next((at for at in range(right, next_right) if rows[at].place != rows[right].place), None)
        if cut is None or cues.ends_sentence(rows[right - 1].text) or rows[cut - 1].left < rows[right].left - 1:
            continue
        is_rest = all(abs(row.left - rows[right - 1].left) < 1 for row in rows[cut:next_right])
        if is_rest and cues.is_international(_text(rows[right:cut])) != cues.is_international(
            _text(rows[cut:next_right])
        ):
            ordered[right:next_right] = [*rows[cut:next_right], *rows[right:cut]]
    return ordered


def _text(rows: Iterable[Row]) -> str:
    return " ".join(row.text for row in rows)


def _joint(above: Row, row: Row, measures: _Measures, *, is_full: bool) -> Joint:
    step = (row.baseline - above.baseline) / max(row.size, above.size)
    if row.place.order < above.place.order:
        return Joint.PARAGRAPH
    if above.place != row.place or step < 0.5:  # the next page, or the next column
        goes_on = not cues.ends_sentence(above.text) and (is_full or row.text[:1].islower())
        return Joint.WRAP if goes_on and (above.place != row.place or step < -8) else Joint.PARAGRAPH
    space = step - measures.pitch
    if space >= _EMPTY_LINE * measures.pitch:
        return Joint.GAP
    if space > _SPACED:
        return Joint.PARAGRAPH
    return Joint.WRAP if is_full else measures.tight


def _is_centred(row: Row, measures: _Measures) -> bool:
    is_indented = row.left > measures.left + 3 * row.size
    return not row.box and is_indented and abs(row.left + row.right - measures.left - measures.right) < 2 * row.size


def _grids(rows: Sequence[Row], measures: _Measures) -> Iterator[Block]:
    """Yields the tables. Cells that touch, or that go on on the next page, belong to one."""
    cells: dict[tuple[int, Box], list[Row]] = {}
    for row in rows:
        assert row.box
        cells.setdefault((row.place.order[0], row.box), []).append(row)
    table: list[tuple[int, Box]] = []
    bottom = 0.0
    for page, box in sorted(cells, key=lambda key: (key[0], key[1].top, key[1].left)):
        # An empty row leaves a gap too, but the columns go on below it.
        is_alike = any((other.left, other.right) == (box.left, box.right) for _, other in table[-20:])
        widest_gap = 3 * cells[page, box][0].size if is_alike else _CELL_PADDING_PT
        if table and page == table[-1][0] and box.top > bottom + widest_gap:
            yield _grid({key: cells[key] for key in table}, measures)
            table = []
        bottom = max(bottom, box.bottom) if table and page == table[-1][0] else box.bottom
        table.append((page, box))
    yield _grid({key: cells[key] for key in table}, measures)


def _grid(cells: dict[tuple[int, Box], list[Row]], measures: _Measures) -> Grid:
    sides = sorted({box.left for _, box in cells})
    bands: list[_Band] = []
    for (page, _), alike in groupby(cells, lambda key: (key[0], key[1].top)):
        band = {sides.index(box.left): (box, cells[page, box]) for _, box in alike}
        if bands and list(map(_text, _rows_in(band))) == list(map(_text, _rows_in(bands[0]))) and len(band) > 1:
            continue  # the header again
        if bands and _is_rest_of(bands[-1], band):
            for column, (box, rows) in band.items():
                bands[-1].setdefault(column, (box, []))[1].extend(rows)
        else:
            bands.append(band)
    grid_rows: list[GridRow] = []
    for above, band in pairwise([{}, *bands]):
        box, rows = next(iter(band.values()))
        own = {
            column: GridCell(_lines(rows, measures), any(box.left < side < box.right - 2 for side in sides))
            for column, (box, rows) in band.items()
        }
        for column, (tall, tall_rows) in above.items():
            if column not in band and tall_rows[0].place == rows[0].place and tall.bottom > box.top + 2:
                own[column], band[column] = grid_rows[-1].cells[column]._replace(continued=True), (tall, tall_rows)
        grid_rows.append(GridRow(rows[0].place.row(len(grid_rows) + 1), dict(sorted(own.items()))))
    return Grid(next(iter(cells.values()))[0].place, grid_rows)


def _rows_in(band: _Band) -> list[list[Row]]:
    return [rows for _, rows in band.values()]


def _is_rest_of(above: _Band, band: _Band) -> bool:
    """Tells whether `band` is the rest of the row `above`, which a page's end has cut in two."""
    if max(rows[-1].place for rows in _rows_in(above)) == _rows_in(band)[0][0].place:
        return False
    pairs = [(above[column][1], rows) for column, (_, rows) in band.items() if column in above]
    is_cut = any(
        not cues.ends_sentence(before[-1].text)
        and (rest[0].text[:1].islower() or (len(_text(before)) > 24 and cues.ends_sentence(rest[-1].text)))
        for before, rest in pairs
    )
    return is_cut or (len(above) > 2 and min(above) not in band and len(_text(above[min(above)][1])) < 5)
