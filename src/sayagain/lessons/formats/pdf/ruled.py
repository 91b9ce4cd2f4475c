"""Tables with drawn lines: each box is a cell."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from sayagain.lessons.formats.pdf.glyphs import Box
from sayagain.lessons.formats.pdf.rows import Row
from sayagain.lessons.formats.pdf.tables import Cell, Cells, Table, across_pages

_WIDEST_SEAM_PT = 6
_Boxes = dict[tuple[int, Box], list[Row]]
"""The rows in each box of each page."""


def ruled_tables(rows: Sequence[Row]) -> Iterator[Table]:
    """Cells that touch, or that go on on the next page, belong to one table."""
    boxes: _Boxes = {}
    for row in rows:
        assert row.box
        boxes.setdefault((row.place.order[0], row.box), []).append(row)
    table: list[tuple[int, Box]] = []
    bottom = 0.0
    for page, box in sorted(boxes, key=lambda key: (key[0], key[1].top, key[1].left)):
        # An empty row leaves a gap too, but the columns go on below it.
        is_alike = any((other.left, other.right) == (box.left, box.right) for _, other in table[-20:])
        widest_gap = 3 * boxes[page, box][0].size if is_alike else _WIDEST_SEAM_PT
        if table and page == table[-1][0] and box.top > bottom + widest_gap:
            yield _table({key: boxes[key] for key in table})
            table = []
        bottom = max(bottom, box.bottom) if table and page == table[-1][0] else box.bottom
        table.append((page, box))
    yield _table({key: boxes[key] for key in table})


def _table(boxes: _Boxes) -> Table:
    sides = sorted({box.left for _, box in boxes})
    rows: list[Cells] = []
    ends: dict[int, tuple[int, float]] = {}
    for (page, top), alike in groupby(boxes, lambda key: (key[0], key[1].top)):
        cells: Cells = {}
        for _, box in alike:
            column = sides.index(box.left)
            cells[column] = Cell(boxes[page, box], any(box.left < side < box.right - 2 for side in sides))
            ends[column] = (page, box.bottom)
        for column, above in rows[-1].items() if rows else ():
            if column not in cells and ends[column] > (page, top + 2):
                cells[column] = above._replace(continued=True)
        rows.append(cells)
    return across_pages(rows)
