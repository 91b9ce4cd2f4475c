"""Tells what texts that stand side by side are: a table, newspaper columns, or lines with tabs."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import Literal

from sayagain.lessons.findings import Place
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.pdf.bands import Band, Stretch, column_of, has_turn, parts_in, spans_of, stretches_of
from sayagain.lessons.formats.pdf.lines import SPACED, is_label, side_of
from sayagain.lessons.formats.pdf.rows import Row, text_in
from sayagain.lessons.formats.pdf.tables import Table
from sayagain.lessons.formats.pdf.unruled import cells_of, tables_in

_NARROWEST_NEWSPAPER_COLUMN = 8  # times the letters' size
_LINE_PT = 12

Piece = list[Row] | Table


def pieces_of(rows: Sequence[Row]) -> Iterator[Piece]:
    """Yields the tables that have no drawn lines, and the text between them in the order of reading."""
    tab_stops = {round(above.parts[-1].left) for above, row in pairwise(rows) if _wraps_past_tab(above, row)}
    pieces = (piece for stretch in stretches_of(rows) for piece in _read(stretch, tab_stops))
    for is_table, alike in groupby(pieces, lambda piece: isinstance(piece, Table)):
        if is_table:
            yield from alike
        else:
            yield [row for piece in alike if isinstance(piece, list) for row in piece]


def _wraps_past_tab(above: Row, row: Row) -> bool:
    """Tells whether the text after a tab goes on at the row's start, as no cell's does."""
    if len(above.parts) != 2 or len(row.parts) > 1 or above.place != row.place or abs(above.left - row.left) > 1:
        return False
    return above.is_full(row) and not cues.ends_sentence(above.text) and 0 < above.step_to(row) < 1.6


def _read(stretch: Stretch, tab_stops: set[int]) -> Iterator[Piece]:
    rows = [row for band in stretch.bands for row in band]
    if len(stretch.spans) < 2 or _is_list(stretch, tab_stops):
        yield rows
    elif all(sections := [_newspaper_columns(section) for section in _sections(stretch)]):
        for column in (column for columns in sections for column in columns):
            yield from pieces_of(column) if len(column) < len(rows) else [column]
    else:
        yield from tables_in(_row_by_row(stretch))


def _is_list(stretch: Stretch, tab_stops: set[int]) -> bool:
    """Tells whether each tab only parts a text from its number, its bullet, or a name with a colon."""
    wide = [band for band in stretch.bands if len(spans_of(parts_in(band))) > 1]
    if any(len(band) > 1 for band in wide):
        return False
    items = [band[0].parts for band in wide if stretch.spans[0].meets(band[0])]
    return all(
        all(is_label(part.text) or part.text.endswith(":") for part in parts[:-1])
        or (len(parts) == 2 and round(parts[1].left) in tab_stops)
        for parts in items
    )


def _sections(stretch: Stretch) -> Iterator[Stretch]:
    """Cuts a stretch before each heading that has columns of its own below it."""
    bands, start = stretch.bands, 0
    for at, (band, below) in enumerate(pairwise(bands)):
        if at and len(band) == 1 and band[0].look.bold and has_turn(below):
            yield stretch._replace(bands=bands[start:at])
            start = at
    yield stretch._replace(bands=bands[start:])


def _newspaper_columns(stretch: Stretch) -> list[list[Row]]:
    """Returns each column of each page in the order of reading, or nothing if this is a table."""
    turned = [band for band in stretch.bands if has_turn(band)]
    bands = stretch.bands if turned else _cut(stretch)
    spans = spans_of(row for band in turned or bands for row in band)
    size = bands[0][0].size
    if len(spans) < 2 or any(span.right - span.left < _NARROWEST_NEWSPAPER_COLUMN * size for span in spans[:-1]):
        return []
    columns: list[list[Row]] = [[] for _ in spans]
    for row in (row for band in bands for row in band):
        columns[column_of(row, spans)].append(row)
    wide = Counter(band[0].place for band in bands if sum(any(map(span.meets, parts_in(band))) for span in spans) > 1)
    first, last = (cues.language(text_in(column)) for column in (columns[0], columns[-1]))
    is_translated = cues.is_international(first) != cues.is_international(last)
    level, astray = _paragraph_starts(columns)
    is_out_of_step = astray > level / 2
    if turned:  # A table goes back to its first column for each row, or else sets a text level with its translation.
        is_newspaper = max(wide.values()) == 1 and (is_out_of_step or not is_translated)
    else:  # It is drawn line by line, so only the text can tell.
        is_newspaper = is_out_of_step and astray > 1 and not is_translated and wide.total() > len(bands) / 2
    if not is_newspaper:
        return []
    bounds = [span.left - size for span in spans[1:]] + [max(row.limit for row in columns[-1])]
    sides = [side_of(column, bound) for column, bound in zip(columns, bounds, strict=True)]

    def column_on_page(row: Row) -> tuple[Place, int]:
        return row.place, column_of(row, spans)

    rows = [_within(row, sides[column_of(row, spans)]) for band in bands for row in band]
    return [list(alike) for _, alike in groupby(rows if turned else sorted(rows, key=column_on_page), column_on_page)]


def _row_by_row(stretch: Stretch) -> Stretch:
    """Cuts a band into the page's lines if it holds a whole table, which is drawn column by column."""
    turned = Counter(band[0].place for band in stretch.bands if has_turn(band))
    bands: list[Band] = []
    for band in stretch.bands:
        columns = [cell.rows for cell in cells_of(band, stretch.spans).values()]
        level, astray = _paragraph_starts(columns) if turned[band[0].place] == 1 else (0, 0)
        if level > len(columns) and astray <= level / 2:
            by_height = groupby(
                sorted(band, key=lambda row: (round(row.baseline), row.left)), lambda row: round(row.baseline)
            )
            bands += (list(alike) for _, alike in by_height)
        else:
            bands.append(band)
    return stretch._replace(bands=bands)


def _cut(stretch: Stretch) -> list[Band]:
    """Returns the bands with their rows cut at the gutters."""
    return [[row for cell in cells_of(band, stretch.spans).values() for row in cell.rows] for band in stretch.bands]


def _within(row: Row, side: float) -> Row:
    return replace(row, limit=side, is_centred=False)


def _paragraph_starts(columns: Sequence[Sequence[Row]]) -> tuple[int, int]:
    """Counts the paragraphs that start level with a sentence of the next column, and those that do not."""
    level = astray = 0
    for pair in pairwise(map(_starts, columns)):
        for ours, theirs in (pair, pair[::-1]):
            for (page, height), start in ours.items():
                beside = [
                    theirs[page, at] for at in range(height - _LINE_PT, height + _LINE_PT) if (page, at) in theirs
                ]
                if start == "paragraph" and beside:
                    is_level = bool(theirs.get((page, height)))
                    level, astray = level + is_level, astray + (not is_level)
    return level, astray


def _starts(column: Sequence[Row]) -> dict[tuple[int, int], Literal["paragraph", "sentence", ""]]:
    """Returns what each row starts, by its page and height."""
    pairs = [(above, row) for above, row in pairwise(column) if above.place == row.place]
    pitch = min((step for above, row in pairs if (step := above.step_to(row)) > 0.9), default=0)
    return {
        (row.place.order[0], round(row.baseline)): (
            "paragraph" if above.step_to(row) > pitch + SPACED else "sentence" if cues.ends_sentence(above.text) else ""
        )
        for above, row in pairs
    }
