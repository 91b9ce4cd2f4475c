"""What marking finds, and its words."""

from dataclasses import dataclass
from typing import Literal

from sayagain.locale import Translatable, separated, tr, verbatim

Verdict = Literal["right", "close", "wrong", "missing"]


@dataclass(frozen=True)
class Difference:
    part: str
    """A key of `label`, or empty for the whole item."""
    wrote: str
    expected: str
    place: int = 0
    """For a character, its place in the item, from 1."""


@dataclass(frozen=True)
class MarkedItem:
    """One item, or one clause of prose. What is said several times is marked once."""

    kind: str
    verdict: Verdict
    """`close` is prose with gaps. A typing slip is `right`, and is still listed among the differences."""
    expected: str
    part: int
    """The index in `Track.parts`."""
    items: tuple[int, ...]
    """The indices in that script's items."""
    points: int
    worth: int
    wrote: str = ""
    differences: tuple[Difference, ...] = ()
    heard: str = ""
    """The letters and digits that the learner tried to copy."""
    missed: str = ""
    """Those of them that came out wrongly."""

    @property
    def item(self) -> int:
        return self.items[0]


@dataclass(frozen=True)
class Marking:
    marks: tuple[MarkedItem, ...]
    extras: tuple[str, ...]
    """Figures that were written but never said."""
    percent: int
    """Rounded down, so 100 means that nothing is wrong."""

    @property
    def faults(self) -> int:
        """How many facts are wrong, missing or added."""
        return sum(each.verdict != "right" for each in self.marks) + len(self.extras)


_LABELS = {
    "words": tr("text"),
    "name": tr("name"),
    "call sign": tr("call sign"),
    "mmsi": verbatim("MMSI"),
    "position": tr("position"),
    "time": tr("time"),
    "date": tr("date"),
    "ordinal": tr("number"),
    "quantity": tr("number"),
    "channel": tr("channel"),
    "course": tr("course"),
    "kilometre": tr("kilometre"),
    "mark": tr("designation"),
    "literal": tr("reference"),
    "extra": tr("not said"),
    "character": tr("character"),
    "slip": tr("spelling"),
    "month": tr("month"),
    "zone": tr("time zone"),
    "latitude degrees": tr("latitude degrees"),
    "latitude minutes": tr("latitude minutes"),
    "latitude seconds": tr("latitude seconds"),
    "latitude hemisphere": tr("north or south"),
    "longitude degrees": tr("longitude degrees"),
    "longitude minutes": tr("longitude minutes"),
    "longitude seconds": tr("longitude seconds"),
    "longitude hemisphere": tr("east or west"),
}


def label(kind: str) -> Translatable:
    """The word for a marked item's kind, a difference's part, or `extra`."""
    return _LABELS[kind]


def verdict_word(verdict: Verdict | Literal["extra"]) -> Translatable:
    return {
        "right": tr("right"),
        "close": tr("close"),
        "wrong": tr("wrong"),
        "missing": tr("missing"),
        "extra": tr("extra"),
    }[verdict]


def explain(difference: Difference) -> Translatable:
    """Which part differs, and how."""
    wrote, expected = difference.wrote, difference.expected
    if not wrote:
        remark = tr("you left out {expected}", expected=expected)
    elif expected:
        remark = tr("you wrote {wrote}, it was {expected}", wrote=wrote, expected=expected)
    else:
        remark = tr("you added {wrote}", wrote=wrote)
    part = separated(" ", (label(difference.part), str(difference.place or ""))) if difference.part else ""
    return separated(": ", (part, remark))
