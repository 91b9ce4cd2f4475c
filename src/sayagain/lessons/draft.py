"""A lesson as it was typed, whatever the format: texts with their places, not yet checked."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from sayagain.lessons.findings import WHOLE_FILE, Place
from sayagain.lessons.formats.handout.sheet import Sheet
from sayagain.text.settings import SETTING_NAMES

FORMAT = 1
INHERITED = (*SETTING_NAMES, "dsc")
"""The keys that a file, a track or a station hands down to its messages, beside `pronounce`."""
STATION_FIELDS = ("from", "to", "casualty")
STATION_PARTS = ("type", "name", "call_sign", "mmsi")
QUESTION_KEYS = ("question", "answer")
EXTRAS = ("announce", "answers", "chapters", "anki")
"""The yes-or-no keys of a file. Each is also an option of `render`, and a tick box of the page."""

_PROSE = (
    *("title", "track", "text", "assistance", "details", "narrator", "translation", "track_translation"),
    *("task", *QUESTION_KEYS),
)
_CURLY_QUOTED = re.compile(r"\A[“„‘‚«»]([^“”„«»]+)[”“’‘»«]\Z")
_DASH = "[\u2010-\u2015\u2212]"
_KEYWORD = re.compile(rf"[A-Za-z0-9_]++(?:(?:-|{_DASH})[A-Za-z0-9_]++)++")


@dataclass(frozen=True, slots=True)
class PlacedText:
    text: str
    place: Place


@dataclass(frozen=True)
class DraftEntry:
    """The keys of a file, station, track, message, narrator's line, pause or question. No value is empty."""

    place: Place = WHOLE_FILE
    values: Mapping[str, PlacedText] = field(default_factory=dict)
    pronounce: Mapping[str, PlacedText] = field(default_factory=dict)
    damaged: bool = False
    """A fault has been noted that checking the entry as a whole would only report again in other words."""

    def text(self, key: str) -> str:
        return self.values[key].text if key in self.values else ""

    def place_of(self, key: str) -> Place:
        return self.values[key].place if key in self.values else self.place


@dataclass(frozen=True)
class DraftTrack:
    head: DraftEntry
    """Beside settings, it may have `title`, `translation` and `task`."""
    parts: tuple[DraftEntry, ...]
    questions: tuple[DraftEntry, ...] = ()
    """Each has `question`, `answer` or both. A question's further lines are the options to choose from."""

    @property
    def entries(self) -> tuple[DraftEntry, ...]:
        return (self.head, *self.parts, *self.questions)


@dataclass(frozen=True)
class Draft:
    tracks: tuple[DraftTrack, ...]
    head: DraftEntry = field(default_factory=DraftEntry)
    stations: Mapping[str, DraftEntry] = field(default_factory=dict)
    """A station that was given as one text has it under the key `station`."""
    sheet: Sheet = ()
    """If it was read from a handout, these are the handout's lines as they were marked up."""


def typed_value(key: str, text: str, place: Place) -> PlacedText:
    """Undoes the curly quotes and long dashes that Word, Pages and TextEdit put in, unless the key holds prose."""
    if key not in _PROSE:
        text = _CURLY_QUOTED.sub(r"\1", text)
        text = re.sub(_DASH, "-", text) if _KEYWORD.fullmatch(text) else text
    return PlacedText(text, place)


def entry_of(place: Place, **texts: str) -> DraftEntry:
    return DraftEntry(place, {key: PlacedText(text, place) for key, text in texts.items() if text})
