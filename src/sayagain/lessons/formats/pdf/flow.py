"""The rows of all pages become lines and grids."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from sayagain.lessons.formats.handout.blocks import Block
from sayagain.lessons.formats.pdf.columns import Piece, pieces_of
from sayagain.lessons.formats.pdf.lines import lines_from, side_of, spacing_of
from sayagain.lessons.formats.pdf.rows import Row
from sayagain.lessons.formats.pdf.ruled import ruled_tables
from sayagain.lessons.formats.pdf.tables import Table, grid_of

_NARROWEST_MARGIN_PT = 57
_WRAPS_OF_A_MARGIN = 3


def blocks_of(pages: Iterable[list[Row]]) -> Iterator[Block]:
    pieces = list(_pieces(_within_margins([row for page in pages for row in page])))
    spacing = spacing_of(rows for piece in pieces for rows in _texts(piece))
    for piece in pieces:
        yield from [grid_of(piece, spacing)] if isinstance(piece, Table) else lines_from(piece, spacing)


def _within_margins(rows: Sequence[Row]) -> list[Row]:
    """Gives each row outside a box the right margin as its limit. Pages of one width share their margins."""
    margins = {}
    for width in {row.page_width for row in rows if not row.box}:
        free = [row for row in rows if row.page_width == width and not row.box]
        left = min(row.left for row in free)
        right = max(width - max(left, _NARROWEST_MARGIN_PT), *(row.right for row in free))
        margins[width] = left, right, side_of(free, right, least_wraps=_WRAPS_OF_A_MARGIN)
    return [row if row.box else _between(row, *margins[row.page_width]) for row in rows]


def _between(row: Row, left: float, right: float, limit: float) -> Row:
    is_centred = row.left > left + 3 * row.size and abs(row.left + row.right - left - right) < 2 * row.size
    parts = tuple(replace(part, limit=limit) for part in row.between_tabs)
    return replace(row, limit=limit, is_centred=is_centred, between_tabs=parts)


def _pieces(rows: Sequence[Row]) -> Iterator[Piece]:
    for is_boxed, alike in groupby(rows, lambda row: row.box is not None):
        if not is_boxed:
            yield from pieces_of(list(alike))
            continue
        for table in ruled_tables(list(alike)):
            # A frame may stand around a table that has no lines between its columns.
            is_frame = all(cells.keys() == {0} for cells in table.rows)
            framed = list(pieces_of([row for text in _texts(table) for row in text])) if is_frame else []
            yield from framed if any(isinstance(piece, Table) for piece in framed) else [table]


def _texts(piece: Piece) -> list[list[Row]]:
    return [cell.rows for cells in piece.rows for cell in cells.values()] if isinstance(piece, Table) else [piece]
