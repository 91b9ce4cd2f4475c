"""Finds the row that names a table's columns, or the column that names its rows."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from sayagain.base.choices import Choices
from sayagain.base.errors import closest, did_you_mean, not_known
from sayagain.base.locale import Translatable, sentences, tr
from sayagain.lessons.formats.cells import Cell, TableRow
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.headers import NOTE, PRINTED, column_named, columns_named, language_named

HEADER_WITHIN_ROWS = 30
_MOST_STATIONS = 6
_NEEDED = {"text", "procedure", "narrator"}
_NO_HEADER = tr('no row names the columns. Put a header above the messages, with at least "text" or "procedure".')


def header_score(texts: Iterable[str]) -> int:
    """Counts the columns that `texts` name. Returns 0 if they cannot be a header."""
    names = set(columns_named(islice(texts, 100))) - {""}
    return len(names) if len(names - set(PRINTED)) > 1 or names & _NEEDED else 0


def header_advice(texts: Iterable[str]) -> Translatable:
    """Returns the advice for a table with no header. `texts` are the cells of its first rows."""
    spellings = list(Choices("field", ("text", "procedure")).spellings())
    needed = {spelling.casefold(): spelling for _, spelling in spellings[::-1]}
    for text in islice(texts, 100):
        if close := closest(text, needed, cutoff=0.74):
            return sentences(_NO_HEADER, not_known(text, did_you_mean(needed[close])))
    return _NO_HEADER


def header_index(top: Sequence[TableRow]) -> int | None:
    """Returns the index of the first row that is plainly a header, or else of the likeliest, if any."""
    scores = [header_score(_texts(row)) for row in top]
    plain = (index for index, row in enumerate(top) if scores[index] > 1 and is_header(row))
    return next(plain, scores.index(max(scores))) if any(scores) else None


def is_header(row: TableRow) -> bool:
    """Tells whether most of a row's cells name columns, and one of them is a column that makes a message."""
    texts = _texts(row)
    if not all(len(text) <= 60 for text in texts):
        return False
    names = columns_named(texts)
    return bool(_NEEDED & set(names)) and names.count("") * 2 <= len(names) - (len(names) > 1)


def names_stations(texts: Sequence[str]) -> bool:
    """Tells whether a row heads a dialogue that has a column for each station."""
    are_names = (
        1 < len(texts) <= _MOST_STATIONS and all(map(cues.can_be_station, texts)) and not any(columns_named(texts))
    )
    return are_names and any(map(cues.is_station, texts))


def by_turns(rows: Sequence[TableRow]) -> Iterator[TableRow] | None:
    """Gives a dialogue with a column for each station a row for each turn, and returns None for any other table."""
    if len(rows) < 2 or not names_stations(_texts(rows[0])):
        return None
    names, title = rows[0].cells, Cell(" – ".join(_texts(rows[0])))
    header = TableRow(rows[0].place, dict(enumerate(map(Cell, ("track", "from", "text")))))
    turns = (
        TableRow(row.place, {0: title, 1: names[column], 2: cell} if column in names else {3 + column: cell})
        for row in rows[1:]
        for column, cell in row.cells.items()
    )
    return iter([header, *turns])


def transposed(rows: Sequence[TableRow]) -> Iterator[TableRow] | None:
    """Gives a table with its names at the side a header instead, and returns None for any other table.

    A name that comes again starts the next row.
    """
    if not _has_keys_at_the_side(rows):
        return None
    keys: dict[str, Cell] = {}
    records: list[tuple[TableRow, dict[int, Cell], set[str]]] = []
    for row in rows:
        key, *values = (Cell("track"), *row.cells.values()) if _is_caption(row) else row.cells.values()
        name = _key_name(key.text)
        if not records or name in records[-1][2] or _is_caption(row):
            records.append((row, {}, set()))
        keys.setdefault(name, key)
        records[-1][2].add(name)
        records[-1][1].update((list(keys).index(name), value) for value in values)
    header = TableRow(rows[0].place, dict(enumerate(keys.values())))
    return iter([header, *(TableRow(first.place, cells) for first, cells, _ in records if cells)])


def _has_keys_at_the_side(rows: Sequence[TableRow]) -> bool:
    if not rows or any(len(row.cells) > 2 for row in rows) or len({min(row.cells) for row in rows}) > 1:
        return False
    if not (rows := [row for row in rows if not _is_caption(row)]):
        return False
    keys = [_texts(row)[0] for row in rows[:HEADER_WITHIN_ROWS]]
    is_named = all(map(_key_name, keys)) and bool(_NEEDED & set(columns_named(keys)))
    return is_named and any(len(row.cells) > 1 for row in rows) and not is_header(rows[0])


def _is_caption(row: TableRow) -> bool:
    return [cell.across for cell in row.cells.values()] == [True]


def _key_name(text: str) -> str:
    name = column_named(text) or language_named(text)
    return f"{name} {text.casefold()}" if name == NOTE else name


def _texts(row: TableRow) -> list[str]:
    return [cell.text for cell in islice(row.cells.values(), 100)]
