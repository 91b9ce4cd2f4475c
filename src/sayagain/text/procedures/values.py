"""What a template sees of a message, and the filters that it may use.

A value never puts a user's text into the template's output. It puts one private character there, which stands for a
passage that has already been read, and notes that its field was spoken or is missing.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from typing import ClassVar

from sayagain.base.errors import BadValueError
from sayagain.base.limits import TEMPLATE_OUTPUT_CHARACTERS
from sayagain.base.locale import tr
from sayagain.text.items import Position
from sayagain.text.languages import CODES, LanguageCode, every_language
from sayagain.text.procedures.identity import Identity
from sayagain.text.procedures.passage import Passage

SLOT = "[\U000f0000-\U000ffffd]"
_FIRST_SLOT = 0xF0000
_MOST_TIMES = 10
_ALL_STATIONS = "ALL STATIONS"
_OPENING, _CLOSING = "\ue000", "\ue001"
FOREIGN_WORDING = f"{_OPENING}(?P<code>{'|'.join(CODES)}):(?P<foreign>[^{_CLOSING}\n]*){_CLOSING}"
"""This matches a template's words in another language than its rulebook's."""


@dataclass(repr=False)  # a template that prints a field in a list would get every passage with it
class Slots:
    """The passages of one rendering."""

    filled: list[tuple[str, Passage | None]] = field(default_factory=list)
    """Each slot holds the field's name and its passage, which is None if the message lacks the field."""
    asked: set[str] = field(default_factory=set)

    def put(self, name: str, passage: Passage | None) -> str:
        check_length(len(self.filled))
        self.filled.append((name, passage))
        return chr(_FIRST_SLOT + len(self.filled) - 1)

    def get(self, slot: str) -> tuple[str, Passage | None]:
        index = ord(slot) - _FIRST_SLOT
        return self.filled[index] if index < len(self.filled) else ("", Passage())


@dataclass(frozen=True)
class Value:
    """A field, or a part of a station. It is false if it was not given."""

    offered: ClassVar = ("exact",)
    slots: Slots
    field_name: str
    passage: Passage | None

    def __bool__(self) -> bool:
        return bool(self.passage and self.passage.items)

    def __str__(self) -> str:
        return self.slots.put(self.field_name, self.passage)

    def __contains__(self, words: str) -> bool:
        return self.passage is not None and words.casefold() in self.passage.written.casefold()

    @property
    def exact(self) -> bool:
        """Tells whether it holds a latitude and longitude."""
        return self.passage is not None and any(isinstance(item, Position) for item in self.passage.items)


@dataclass(frozen=True)
class StationValue:
    offered: ClassVar = ("type", "name", "call_sign", "mmsi", "ashore")
    slots: Slots
    field_name: str
    identity: Identity | None

    def __bool__(self) -> bool:
        return self.identity is not None

    def __str__(self) -> str:
        return identify(self)

    @property
    def type(self) -> Value:
        return self._part(Identity.kind)

    @property
    def name(self) -> Value:
        return self._part(Identity.name)

    @property
    def call_sign(self) -> Value:
        return self._part(Identity.call_sign)

    @property
    def mmsi(self) -> Value:
        return self._part(Identity.mmsi)

    @property
    def ashore(self) -> bool:
        return self.identity is not None and self.identity.station.ashore

    def _part(self, part: Callable[[Identity], Passage]) -> Value:
        return Value(self.slots, self.field_name, part(self.identity) if self.identity else None)


class Calls(int):
    """The field `calls`, or 0. It notes whether the template looked at it."""

    slots: Slots

    def __bool__(self) -> bool:
        self.slots.asked.add("calls")
        return self != 0


def check_length(length: int) -> None:
    if length > TEMPLATE_OUTPUT_CHARACTERS:
        raise BadValueError(
            tr(
                "it writes more than {limit:,} characters, which is the limit. Is a count mistyped?",
                limit=TEMPLATE_OUTPUT_CHARACTERS,
            )
        )


def _said_times(words: object, count: int) -> str:
    """Returns the words `count` times, with commas between."""
    text = str(words)
    return ", ".join([text] * _count(count, len(text)))


def identify(station: object, times: int = 1, *, type: bool = True, call_sign: bool = True, mmsi: bool = True) -> str:
    """Says a station's type once, its name `times` times, and then its call sign and MMSI, each if it is known."""
    if not isinstance(station, StationValue):
        return _said_times(station, times)
    if station.identity is None:
        return station.slots.put(station.field_name, None)
    count = _count(times, len(station.identity.station.name))
    passage = station.identity.said(times=count, kind=type, call_sign=call_sign, mmsi=mmsi)
    return station.slots.put(station.field_name, passage)


def call(station: object, times: int = 1, *, type: bool = True, call_sign: bool = True, mmsi: bool = True) -> str:
    """Says the station called, as `identify` does. With none it is ALL STATIONS, and one ashore has its name alone."""
    is_ashore = isinstance(station, StationValue) and station.ashore
    parts = {"type": type, "call_sign": call_sign and not is_ashore, "mmsi": mmsi and not is_ashore}
    return identify(station or _ALL_STATIONS, times, **parts)


def optional(value: object) -> str:
    return str(value) if value else ""


def repeated(value: object) -> str:
    """Says a field with "I repeat" after each position in it, whatever the style."""
    if not (isinstance(value, Value) and value.passage):
        return str(value)
    items = tuple(replace(i, emphasis="always") if isinstance(i, Position) else i for i in value.passage.items)
    return str(replace(value, passage=replace(value.passage, items=items)))


def _in_language(code: LanguageCode, words: object) -> str:
    unmarked = re.sub(FOREIGN_WORDING, r"\g<foreign>", str(words))
    return f"{_OPENING}{code}:{unmarked}{_CLOSING}"


def _count(count: int, length: int) -> int:
    if not isinstance(count, int) or not 1 <= count <= _MOST_TIMES:
        raise BadValueError(
            tr("a count must be a whole number from 1 to {limit}, which is the limit.", limit=_MOST_TIMES)
        )
    check_length(count * (length + len(", ")))
    return count


def filters() -> dict[str, Callable[..., str]]:
    """Returns the filters by name.

    That for a language's wording is named after it: {{ "Hören Sie mich?" | german }}.
    """
    foreign = [language for language in every_language() if not language.is_international]
    return {
        "times": _said_times,
        **{function.__name__: function for function in (identify, call, optional, repeated)},
        **{language.name.lower(): partial(_in_language, language.code) for language in foreign},
    }
