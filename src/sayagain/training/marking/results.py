"""What marking finds, and its words."""

from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from rapidfuzz.distance import Hamming, Levenshtein

from sayagain.base.locale import Translatable, separated, tr, verbatim
from sayagain.training.marking.atoms import comparison_key

Verdict = Literal["right", "wrong", "missing"]
Pieces = tuple[tuple[str, bool], ...]
"""A text in stretches, each with whether it is picked out."""

POINTS = 3
"""For a fact, unless its kind has more."""
_MOST_PICKED_OUT = 2


@dataclass(frozen=True)
class Difference:
    part: str
    """A key of `label`, or empty for the whole item."""
    wrote: str
    expected: str
    is_prose: bool = False

    def contrasted(self) -> tuple[Pieces, Pieces]:
        """What was written and what was said. In values that are alike, the characters that differ are picked out."""
        if self.part in ("slip", "place") or not (self.wrote and self.expected):
            return ((self.wrote, False),), ((self.expected, False),)
        wrote, expected = (_characters(text) for text in (self.wrote, self.expected))
        one, other = ("".join(letter for _, letter in each) for each in (wrote, expected))
        # Two digits that have traded places are two wrong ones, not a lost and an added one.
        by_place = len(one) == len(other) and Hamming.distance(one, other) <= Levenshtein.distance(one, other)
        edits = (Hamming if by_place else Levenshtein).editops(one, other)
        if len(edits) > max(len(other) // 3, _MOST_PICKED_OUT) or len(edits) >= len(other) or self.is_prose:
            edits = edits[:0]
        return (
            _pieces(self.wrote, {wrote[edit.src_pos][0] for edit in edits if edit.tag != "insert"}),
            _pieces(self.expected, {expected[edit.dest_pos][0] for edit in edits if edit.tag != "delete"}),
        )


def _characters(text: str) -> list[tuple[int, str]]:
    return [(at, letter) for at, character in enumerate(text) for letter in comparison_key(character)]


def _pieces(text: str, picked: set[int]) -> Pieces:
    runs = groupby(enumerate(text), lambda each: each[0] in picked)
    return tuple(("".join(character for _, character in run), is_picked) for is_picked, run in runs)


@dataclass(frozen=True)
class MarkedItem:
    """One value, or the words of one clause. What is said several times is marked once."""

    kind: str
    verdict: Verdict
    """A typing slip is `right`, and is still listed among the differences."""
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
    """Facts that were written but never said."""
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
    "signal": tr("signal word"),
    "wording": tr("wording"),
    "closing": tr("closing"),
    "text": tr("text"),
    "assistance": tr("help wanted"),
    "details": tr("details"),
    "addition": tr("addition"),
    "extra": tr("not said"),
    "negation": tr("negation"),
    "priority": tr("priority"),
    "side": tr("side"),
    "direction": tr("direction"),
    "trend": tr("trend"),
    "colour": tr("colour"),
    "detail": tr("detail"),
    "term": tr("term"),
    "unit": tr("unit"),
    "place": tr("in the wrong place"),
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


def verdict_word(verdict: str) -> Translatable:
    return {
        "right": tr("right"),
        "wrong": tr("wrong"),
        "missing": tr("missing"),
        "extra": tr("extra"),
        "order": tr("out of order"),
        "count": tr("wrong count"),
        "unclear": tr("not understood"),
    }[verdict]


def explain(difference: Difference) -> Translatable:
    """Which part differs, and how."""
    wrote, expected = (bracketed(pieces) for pieces in difference.contrasted())
    if not wrote:
        remark = tr("you left out {expected}", expected=expected)
    elif expected:
        remark = tr("you wrote {wrote}, it was {expected}", wrote=wrote, expected=expected)
    else:
        remark = tr("you added {wrote}", wrote=wrote)
    return separated(": ", (label(difference.part) if difference.part else "", remark))


def bracketed(pieces: Pieces) -> str:
    return "".join(f"[{text}]" if is_picked else text for text, is_picked in pieces)
