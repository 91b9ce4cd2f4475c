"""A table with no header that we know: what each column is, is told from what it holds."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from sayagain.base.errors import quoted
from sayagain.base.locale import Translatable, sentences, tr
from sayagain.lessons.findings import Findings, Place
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Joint, Label, Line
from sayagain.lessons.formats.handout.labels import labels_of
from sayagain.lessons.formats.headers import column_named
from sayagain.text.notation import language_of

_Row = dict[int, Line]
_ADVICE = tr('To read it by rows, give it a header such as "text" and "translation".')
_TIME_OR_PLACE = re.compile(r"\d{4}|\d[-:.°] ?\d")
_SAMPLE = 50


def lines_by_row(all_rows: list[_Row], place: Place, findings: Findings) -> list[list[Line] | None]:
    """The lines of each row; None where its cells are to be read one after the other."""

    def warn(problem: Translatable) -> None:
        findings.warn(place, sentences(problem, _ADVICE))

    if any(line.role == "table" for row in all_rows for line in row.values()):
        return [None] * len(all_rows)
    if all(cues.is_furniture("\t".join(line.text for line in row.values())) for row in all_rows):
        return [[] for _ in all_rows]
    skipped = int(len(all_rows) > 1 and _is_header(all_rows[0], all_rows[1]))
    rows = all_rows[skipped:]
    labels = _take_labels(rows)
    if not (columns := _text_columns(rows)):
        warn(tr("each paragraph in it is taken for a message."))
        return [None] * len(all_rows)
    text, translated = columns
    others = sorted({column for row in rows for column in row} - {text, translated})
    translations = [replace(row[translated], field="translation") for row in rows if translated in row]
    speakers = next((column for column in others if len(cues.turns(_turns(rows, column, text))) == len(rows)), None)
    is_one = speakers is not None or _is_one_call(_column(rows, text))
    for column in others:
        if column != speakers:
            warn(_fold_in(rows, column, text, labels, may_lead=not is_one))
    if is_one:
        said = _column(rows, text) if speakers is None else _turns(rows, speakers, text)
        first = next(row[text] for row in rows if text in row)
        whole = replace(first, text="\n".join(filter(None, said)), joint=Joint.GAP)
        return [[whole, *translations], *([] for _ in all_rows[1:])]
    lines = [list(_row_lines(row, text, translated, label)) for row, label in zip(rows, labels, strict=True)]
    return [*[[]] * skipped, *lines]


def _is_header(row: _Row, below: _Row) -> bool:
    texts = [line.text for line in row.values()]
    is_marked = all(line.look.bold for line in row.values()) and not all(line.look.bold for line in below.values())
    is_brief = all(cues.is_short(text.rstrip("?."), 4) and not cues.is_address(text) for text in texts)
    return is_brief and (is_marked or any(map(column_named, texts))) and not re.search(r"\d\d", " ".join(texts))


def _column(rows: Sequence[_Row], column: int) -> list[str]:
    return [row[column].text if column in row else "" for row in rows]


def _take_labels(rows: list[_Row]) -> list[Label | None]:
    """Removes a first column of running numbers. Times and channels do not run."""
    first = min(min(row) for row in rows)
    texts = _column(rows, first)
    labels = labels_of(texts, alone=True)
    if sum(map(bool, labels)) * 3 < sum(map(bool, texts)) * 2:
        return [None] * len(rows)
    for row, label in zip(rows, labels, strict=True):
        if label:
            del row[first]
    return labels


def _text_columns(rows: Sequence[_Row]) -> tuple[int, int | None] | None:
    """The column of the messages, and that of their translations. None if two columns may both hold messages."""
    columns = {column for row in rows for column in row}
    texts = {column: "\n".join(filter(None, _column(rows[:_SAMPLE], column))) for column in sorted(columns)}
    if not texts:
        return None
    longest, *rest = sorted(texts, key=lambda column: -len(texts[column]))
    if not rest:
        return longest, None
    pair = sorted((longest, rest[0]), key=lambda column: not cues.is_international(texts[column]))
    both = [row for row in rows if all(column in row for column in pair)][:_SAMPLE]
    is_brief = all(cues.is_short(text, 6) for text in _column(rows, rest[0]) if text)
    if calls := [column for column in pair if _is_one_call(_column(rows, column))]:
        return calls[0], next(iter(calls[1:]), None)
    if cues.translates(*("\n".join(_column(both, column)) for column in pair)):
        return pair[0], pair[1]
    if not is_brief and len({language_of(texts[column]) for column in pair} - {None}) == 2:
        return pair[0], None
    return (longest, None) if is_brief else None


def _turns(rows: Sequence[_Row], speakers: int, text: int) -> list[str]:
    if not all(speakers in row and text in row for row in rows):
        return []
    return [f"{row[speakers].text.rstrip(': ')}: {row[text].text}" for row in rows]


def _is_one_call(texts: Sequence[str]) -> bool:
    """With a row for each of its lines."""
    return len(texts) > 2 and [cues.ends_call(text) for text in texts] == [False] * (len(texts) - 1) + [True]


def _fold_in(
    rows: Sequence[_Row], column: int, text: int, labels: list[Label | None], *, may_lead: bool
) -> Translatable:
    """A time or a position before a text is read with it, and words there are its title. Returns the warning."""
    cells = {number: row[column].text for number, row in enumerate(rows) if column in row and text in row}
    value = quoted(next(filter(None, _column(rows, column))))
    if may_lead and cells and column < text and all(map(_TIME_OR_PLACE.search, cells.values())):
        for number, cell in cells.items():
            rows[number][text] = replace(rows[number][text], text=f"{cell} {rows[number][text].text}")
        return tr("{value} and the cells below it are read before the text beside them.", value=value)
    if may_lead and column < text and all(cues.is_short(cell, 6) and not cell.isdecimal() for cell in cells.values()):
        for number, cell in cells.items():
            labels[number] = (labels[number] or Label("row", ""))._replace(title=cell.rstrip(":"))
        return tr("{value} and the cells below it are taken for titles, and are not read.", value=value)
    return tr("{value} and the cells below it are not read.", value=value)


def _row_lines(row: _Row, text: int, translated: int | None, label: Label | None) -> Iterator[Line]:
    if cell := row.get(text):
        first, *rest = cell.text.split("\n")
        yield replace(cell, text=first, joint=Joint.GAP, label=label or cell.label)
        yield from (Line(line, cell.place, Joint.LINE, cell.look) for line in rest)
    if translated is not None and translated in row:
        yield replace(row[translated], field="translation") if cell else replace(row[translated], joint=Joint.GAP)
