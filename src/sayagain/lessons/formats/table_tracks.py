"""A table's rows become tracks: rows with the same `track` share one."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from sayagain.base.choices import YES_NO
from sayagain.base.errors import quoted
from sayagain.base.locale import tr
from sayagain.lessons.draft import INHERITED, QUESTION_KEYS, DraftEntry, DraftTrack, PlacedText, entry_of
from sayagain.lessons.findings import Findings, Place
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.labels import labels_of, without_label
from sayagain.lessons.formats.headers import NOTE, column_named
from sayagain.lessons.formats.table_questions import questions_of_rows
from sayagain.text.message import FIELD_NAMES

SECTION = "section"
"""The key under which a row has the heading that stands above it."""
_NUMBERED = re.compile(r"(?:(\w+)\.? )?\d+[a-z]?[.):]?")


@dataclass
class _OpenTrack:
    place: Place
    title: str
    parts: list[DraftEntry] = field(default_factory=list)
    rows: list[DraftEntry] = field(default_factory=list)


def tracks_of_rows(rows: Sequence[DraftEntry], findings: Findings) -> tuple[DraftTrack, ...]:
    rows = _with_speakers(rows)
    _check_titles(rows, findings)
    tracks: dict[str | Place, _OpenTrack] = {}
    track = None
    for row in map(_with_numbered_task_as_title, _without_numbers(rows)):
        title = " ".join(row.text("track").split())
        if track is None or title or not only_adds(row):
            track = tracks.setdefault(title or row.place, _OpenTrack(row.place, title or row.text(SECTION)))
        track.parts += _parts(row, findings)
        track.rows.append(row)
    return tuple(
        DraftTrack(_head(track), tuple(track.parts), questions_of_rows(track.rows, findings))
        for track in tracks.values()
    )


def only_adds(row: DraftEntry) -> bool:
    """Tells whether a row holds only a pause or questions. With no title, such a row continues the track above."""
    keys = set(row.values) - {SECTION, "track"}
    return keys == {"pause"} or (not keys.isdisjoint(QUESTION_KEYS) and keys <= {"pause", *QUESTION_KEYS, *INHERITED})


def _without_numbers(rows: Sequence[DraftEntry]) -> Iterator[DraftEntry]:
    """Takes the numbers off the texts, or off the translations, if all of them are numbered."""
    columns = {name: [row.text(name) for row in rows if name in row.values] for name in ("text", "translation")}
    numbered = [name for name, texts in columns.items() if all(labels_of(texts))]
    for row in rows:
        bare = {name: without_label(row.text(name)) for name in numbered if name in row.values}
        texts = {name: PlacedText(text, row.place) for name, text in bare.items() if text}
        yield replace(row, values={**row.values, **texts})


def _with_numbered_task_as_title(row: DraftEntry) -> DraftEntry:
    """A column "Task" that holds only "3" or "Task 3" names the exercise, and sets no task."""
    number = _NUMBERED.fullmatch(row.text("task"))
    if not number or column_named(number[1] or NOTE) not in ("task", "track", NOTE):
        return row
    return replace(row, values={"track": row.values["task"], **{k: v for k, v in row.values.items() if k != "task"}})


def _check_titles(rows: Sequence[DraftEntry], findings: Findings) -> None:
    """Warns of an untitled row that seems to continue a dialogue, since people give its title only once."""
    titles = Counter(row.text("track") for row in rows)
    for above, row in pairwise(rows):
        is_exchange = "from" in row.values and ("from" in above.values or "narrator" in above.values)
        if is_exchange and not row.text("track") and above.text("track") and titles[above.text("track")] == 1:
            problem = tr(
                "this row has no title, so it is a track by itself. If it belongs to {title}, repeat that title.",
                title=quoted(above.text("track")),
            )
            findings.warn(row.place, problem)


def _with_speakers(rows: Sequence[DraftEntry]) -> list[DraftEntry]:
    """Takes a short name in the narrator's column for the sender of the text beside it: people list who speaks there.

    One of the names must be plainly a station's, come again, or be called in a text.
    """
    beside = [row for row in rows if {"narrator", "text"} <= row.values.keys() and "from" not in row.values]
    names = Counter(row.text("narrator") for row in beside if _may_be_name(row.text("narrator")))
    called = set(
        re.findall(r"\w+", " ".join(row.text("text")[:100] for row in beside if cues.is_call(row.text("text"))))
    )
    if not any(count > 1 or cues.is_station(name) or name in called for name, count in names.items()):
        return list(rows)
    speaking = {id(row) for row in beside if row.text("narrator") in names}
    return [
        replace(row, values={"from" if key == "narrator" else key: value for key, value in row.values.items()})
        if id(row) in speaking
        else row
        for row in rows
    ]


def _may_be_name(text: str) -> bool:
    is_name = not re.search(r"\d|\b[a-zäöü]", text) and not cues.has_heading_words(text)
    return cues.can_be_station(text) and not labels_of([text])[0] and (is_name or cues.is_station(text))


def _head(track: _OpenTrack) -> DraftEntry:
    def each_once(key: str) -> str:
        return "\n".join(dict.fromkeys(row.text(key) for row in track.rows if key in row.values))

    return entry_of(track.place, title=track.title, task=each_once("task"), translation=each_once("track_translation"))


def _parts(row: DraftEntry, findings: Findings) -> Iterator[DraftEntry]:
    """Yields what one row holds, in the order in which it is heard: the narrator's line, the message, the pause."""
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
    if has_message or (
        row.values.keys().isdisjoint(("narrator", "pause", "task", *QUESTION_KEYS)) and (message or row.pronounce)
    ):
        yield replace(row, values=message)
    elif row.damaged:
        yield DraftEntry(row.place, damaged=True)
    if "pause" in row.values:
        yield DraftEntry(row.place, _only(row, ("pause",)))


def _is_flag(text: str) -> bool:
    """Tells whether a text is a yes or a no in words. A digit may be an exercise's number, to be read out."""
    return text.isalpha() and bool(YES_NO.meant(text))


def _only(row: DraftEntry, keys: tuple[str, ...]) -> Mapping[str, PlacedText]:
    return {key: value for key, value in row.values.items() if key in keys}
