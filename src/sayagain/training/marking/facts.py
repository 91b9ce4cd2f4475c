"""A message and an answer are both read into a row of facts, and only those are compared."""

from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from sayagain.text.items import Angle
from sayagain.training.marking.glossary import NAME_TOPICS, Closeness, Form, Term, Weight, glossary

FIGURE, ANGLE, NAME, WORD = "figure", "angle", "name", "word"
NEGATION, PRIORITY = "negation", "priority"
IDENTITY = ("name", "call sign", "mmsi")
"""Values of these kinds say which station is meant."""
FIRM_GROUPS = frozenset({"side", "end", "compass", "way", "level", "month", "day", "zone", "sign", PRIORITY})
"""Other words can hardly say what one of these says."""
RIVAL_GROUPS = FIRM_GROUPS | {FIGURE, ANGLE, NAME, "trend", "colour", "limit", "unit", "sequence", "reference"}
"""Within one of these, each fact rules out the others."""


class Meaning(NamedTuple):
    key: str
    """Two facts match if they have the same key."""
    group: str
    weight: Weight
    wording: str = ""
    """Two facts that match are proved to be the same only if this agrees too."""
    angle: Angle | None = None


Meanings = tuple[Meaning, ...]


class Reading(NamedTuple):
    """The tokens from `first` to before `stop` may mean this. The cost says how unlikely that is."""

    first: int
    stop: int
    meanings: Meanings
    cost: float = 0
    is_slip: bool = False
    is_spelled: bool = False
    is_unsure: bool = False


@dataclass(eq=False, kw_only=True)
class Fact:
    meaning: Meaning
    weight: Weight
    """It is the meaning's weight, unless the fact's place makes it matter more or less."""
    start: int
    end: int
    """The fact was read from this span of its text."""
    times: int = 1
    is_slip: bool = False
    """The fact was mistyped, or written as it sounds."""
    is_spelled: bool = False
    is_unsure: bool = False

    @property
    def key(self) -> str:
        return self.meaning.key

    @property
    def group(self) -> str:
        return self.meaning.group

    @property
    def is_optional(self) -> bool:
        return self.weight in ("label", "small")

    @property
    def is_value(self) -> bool:
        return self.group in (FIGURE, ANGLE)


@dataclass(eq=False, kw_only=True)
class Expected(Fact):
    """This is a fact of the message."""

    text: str
    kind: str
    """It is the kind of the value that the fact belongs to, or `words`."""
    part: int
    """The fact's script has this index in `Track.parts`."""
    items: tuple[int, ...]
    field: str
    """The fact comes from this field of the message. It is empty in the frame."""
    clause: int = 0
    station: str = ""
    """The fact helps to name the station of this field: `from`, `to` or `casualty`."""
    is_certain: bool = True
    """Otherwise the learner could not know it, or it has several meanings, so its loss proves nothing."""
    is_question: bool = False
    """A question mark follows it in the message too, so one in the answer is no doubt."""
    is_enough: bool = False
    """It names its station without the others."""

    @property
    def is_frame(self) -> bool:
        return not self.field


@lru_cache(maxsize=5000)
def figure(number: str) -> Meaning:
    return Meaning(f"#{Decimal(number).normalize():f}", FIGURE, "exact")


def time_of_day(digits: str) -> Meaning:
    return Meaning(f"@{digits.zfill(4)}", FIGURE, "exact")


def code(characters: str, group: str = FIGURE) -> Meaning:
    """Returns a call sign, a name, or anything else that is right only character for character."""
    return Meaning(f"={characters}", group, "exact")


def named(name: str) -> Meanings:
    """Returns what a term of the glossary means."""
    return (figure(name),) if name[0].isdigit() else _of_term(glossary()[name])


def of_form(form: Form) -> Meanings:
    meanings = _of_term(form.term)
    if form.closeness < Closeness.NEAR:
        return meanings
    return tuple(each._replace(wording=form.spelling) for each in meanings)


def _of_term(term: Term) -> Meanings:
    if term.parts:
        return tuple(meaning for part in term.parts for meaning in named(part))
    if term.near:
        return tuple(each._replace(wording=term.name) for each in named(term.near))
    if term.topic in NAME_TOPICS:
        return (Meaning(term.name, NAME, "exact"),)
    return (Meaning(term.name, term.topic, term.weight),)
