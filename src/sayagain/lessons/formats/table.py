"""Tables, from CSV, Excel or Word: a row is a message, and rows with the same `track` share a track."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import chain, islice

from sayagain.choices import YES_NO, Choices, field_name
from sayagain.errors import BadValueError, closest, did_you_mean, not_known, quoted
from sayagain.lessons.draft import INHERITED, Draft, DraftEntry, DraftTrack, PlacedText, entry_of, typed_value
from sayagain.lessons.findings import Findings, Place
from sayagain.lessons.formats.cells import TableRow, restored
from sayagain.lessons.formats.headers import NOTE, column_advice, column_named
from sayagain.locale import Translatable, sentences, tr
from sayagain.message import FIELD_NAMES

HEADER_WITHIN_ROWS = 30
_NO_HEADER = tr('no row names the columns. Put a header above the messages, with at least "text" or "procedure".')


def header_score(texts: Iterable[str]) -> int:
    """How many of `texts` name a column; 0 if they cannot be a header."""
    names = {column_named(text) for text in islice(texts, 100)} - {""}
    return len(names) if len(names) > 1 or names & {"text", "procedure", "narrator"} else 0


def header_advice(texts: Iterable[str]) -> Translatable:
    """For a table with no header, from the cells of its first rows."""
    spellings = list(Choices("field", ("text", "procedure")).spellings())
    needed = {spelling.casefold(): spelling for _, spelling in spellings[::-1]}
    for text in islice(texts, 100):
        if close := closest(text, needed, cutoff=0.74):
            return sentences(_NO_HEADER, not_known(text, did_you_mean(needed[close])))
    return _NO_HEADER


def read_table(rows: Iterable[TableRow], findings: Findings) -> Draft | None:
    """`rows` are those that are not empty. None if no header is among the first of them."""
    rows = iter(rows)
    top = list(islice(rows, HEADER_WITHIN_ROWS))
    scores = [header_score(cell.text for cell in row.cells.values()) for row in top]
    if not any(scores):
        return None
    index = scores.index(max(scores))
    head = _title(top[:index], findings)
    columns = _Columns(top[index], findings)
    return Draft(_tracks((columns.entry(row) for row in chain(top[index + 1 :], rows)), findings), head)


def _title(rows: list[TableRow], findings: Findings) -> DraftEntry:
    head = DraftEntry()
    for row in rows:
        texts = [cell.text for cell in row.cells.values()]
        if len(set(texts)) == 1 and not head.values:
            head = entry_of(row.place, title=texts[0].removeprefix("# "))
        else:
            findings.warn(
                row.place, tr("{value} stands above the header, and is not read.", value=quoted(" ".join(texts)))
            )
    return head


class _Columns:
    def __init__(self, header: TableRow, findings: Findings) -> None:
        self._header = header
        self._findings = findings
        self._names = {index: column_named(cell.text) for index, cell in header.cells.items()}
        self._reported: set[int] = set()
        first: dict[str, int] = {}
        for index, name in self._names.items():
            if name not in ("", NOTE) and first.setdefault(name, index) != index:
                one, other = (quoted(header.cells[column].text) for column in (first[name], index))
                findings.fault(
                    header.place,
                    tr("two columns mean the same: {one} and {other}. Keep one.", one=one, other=other),
                    name,
                )
        self._headers = {name: " ".join(header.cells[index].text[:60].split()) for name, index in first.items()}

    def entry(self, row: TableRow) -> DraftEntry:
        row = TableRow(replace(row.place, headers=self._headers), row.cells)
        values, damaged = {}, False
        if all(self._header.cells.get(index) == cell for index, cell in row.cells.items()) and len(row.cells) > 1:
            return DraftEntry(row.place)  # the header again, as at the top of a printed page
        for index, cell in row.cells.items():
            name = self._names.get(index)
            if not name:
                self._report_stray(index, row)
                damaged = True
            elif name != NOTE:
                try:
                    if text := restored(name, cell):
                        values[name] = typed_value(name, text, row.place)
                except BadValueError as error:
                    self._findings.fault(row.place, error.problem, name)
                    damaged = True
        sounds = _sounds(values.pop("pronounce"), self._findings) if "pronounce" in values else {}
        return DraftEntry(row.place, values, sounds, damaged)

    def _report_stray(self, index: int, row: TableRow) -> None:
        """An unknown column is a fault only once it holds something."""
        if index not in self._names:
            problem = tr(
                "{value} stands in column {number}, which has no header.",
                value=quoted(row.cells[index].text),
                number=index + 1,
            )
            fix = tr('Move it, or name the column ("{column}" is not read).', column=field_name(NOTE))
            self._findings.fault(row.place, sentences(problem, fix))
        elif index not in self._reported:
            self._reported.add(index)
            header = self._header.cells[index].text
            problem = tr("there is no column {header}.", header=quoted(header))
            self._findings.fault(self._header.place, sentences(problem, column_advice(header)))


def _sounds(cell: PlacedText, findings: Findings) -> dict[str, PlacedText]:
    sounds = {}
    for pair in filter(str.strip, re.split(r"[;,\n]", cell.text)):
        findings.count_unpacked(cell.place, 0)
        name, *sound = map(str.strip, re.split("[=:]", pair, maxsplit=1))
        if sound:
            sounds[name] = PlacedText(sound[0], cell.place)
        else:
            findings.fault(
                cell.place,
                tr("{name} lacks its sound. Write pairs such as Laboe=Laböh.", name=quoted(name)),
                "pronounce",
            )
    return sounds


@dataclass
class _OpenTrack:
    place: Place
    title: str
    parts: list[DraftEntry]
    translations: list[str]


def _tracks(rows: Iterable[DraftEntry], findings: Findings) -> tuple[DraftTrack, ...]:
    tracks: dict[str | Place, _OpenTrack] = {}
    track = None
    for row in rows:
        if not (row.values or row.pronounce or row.damaged):
            continue
        title = " ".join(row.text("track").split())
        if track is None or set(row.values) != {"pause"}:  # a lone pause belongs to the row above
            track = tracks.setdefault(title or row.place, _OpenTrack(row.place, title, [], []))
        parts = list(_parts(row, findings))
        if set(row.values) - {"track"} != {"pause"}:
            findings.count_message(row.place)
        track.parts += parts
        track.translations.append(row.text("track_translation"))
    return tuple(DraftTrack(_head(track), tuple(track.parts)) for track in tracks.values())


def _head(track: _OpenTrack) -> DraftEntry:
    translation = "\n".join(dict.fromkeys(filter(None, track.translations)))
    return entry_of(track.place, title=track.title, translation=translation)


def _parts(row: DraftEntry, findings: Findings) -> Iterator[DraftEntry]:
    """What one row holds, in the order in which it is heard: the narrator's line, the message, the pause."""
    has_message = any(name in row.values for name in FIELD_NAMES if name not in INHERITED)
    message = _only(row, (*FIELD_NAMES, *INHERITED, "translation"))
    if _is_flag(row.text("narrator")):
        problem = tr(
            "{value} would be read out. This column holds the narrator's own words.", value=quoted(row.text("narrator"))
        )
        findings.fault(row.place, problem, "narrator")
    if "narrator" in row.values:
        # Beside a message, the row's voice and language are the message's.
        keys = ("narrator", "rules") if has_message else ("narrator", *INHERITED, "translation")
        yield replace(row, values=_only(row, keys))
    if has_message or ("narrator" not in row.values and ("pause" not in row.values) and (message or row.pronounce)):
        yield replace(row, values=message)
    elif row.damaged:
        yield DraftEntry(row.place, damaged=True)
    if "pause" in row.values:
        yield DraftEntry(row.place, _only(row, ("pause",)))


def _is_flag(text: str) -> bool:
    """A yes or a no. A digit may be the number of an exercise, to be read out."""
    return text.isalpha() and bool(YES_NO.meant(text))


def _only(row: DraftEntry, keys: tuple[str, ...]) -> Mapping[str, PlacedText]:
    return {key: value for key, value in row.values.items() if key in keys}
