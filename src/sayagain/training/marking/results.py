"""What marking finds, and its words."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Literal, Self, get_args

from rapidfuzz.distance import Hamming, Levenshtein

from sayagain.base.locale import Translatable, separated, tr, verbatim
from sayagain.training.marking.tokens import characters_of

Result = Literal["right", "minor", "check", "wrong"]
"""The results go from the best to the worst."""
Verdict = Literal["right", "wrong", "missing", "extra", "order", "count", "unclear"]
Pieces = tuple[tuple[str, bool], ...]
"""A text in stretches, each with whether it is picked out."""

_MOST_PICKED_OUT = 2


def gravity(result: Result) -> int:
    return get_args(Result).index(result)


def worst(results: Iterable[Result]) -> Result:
    return max(results, key=gravity, default="right")


@dataclass(frozen=True)
class Difference:
    part: str
    """It is a key of `label`, or empty for the whole mark."""
    wrote: str
    expected: str
    is_prose: bool = False

    def contrasted(self) -> tuple[Pieces, Pieces]:
        """Returns what was given and what was expected. In values that are alike, what differs is picked out."""
        if (
            self.part in ("slip", "place", "times", "both closings")
            or not (self.wrote and self.expected)
            or self.is_prose
        ):
            return ((self.wrote, False),), ((self.expected, False),)
        wrote, expected = (_characters(text) for text in (self.wrote, self.expected))
        one, other = ("".join(letter for _, letter in each) for each in (wrote, expected))
        # Two digits that have traded places are two wrong ones, not a lost and an added one.
        by_place = len(one) == len(other) and Hamming.distance(one, other) <= Levenshtein.distance(one, other)
        edits = (Hamming if by_place else Levenshtein).editops(one, other)
        if len(edits) > max(len(other) // 3, _MOST_PICKED_OUT) or len(edits) >= len(other):
            edits = edits[:0]
        return (
            picked_out(self.wrote, {wrote[edit.src_pos][0] for edit in edits if edit.tag != "insert"}),
            picked_out(self.expected, {expected[edit.dest_pos][0] for edit in edits if edit.tag != "delete"}),
        )


def _characters(text: str) -> list[tuple[int, str]]:
    return [(at, letter) for at, character in enumerate(text) for letter in characters_of(character)]


def picked_out(text: str, places: Collection[int]) -> Pieces:
    runs = groupby(enumerate(text), lambda each: each[0] in places)
    return tuple(("".join(character for _, character in run), is_picked) for is_picked, run in runs)


@dataclass(frozen=True, kw_only=True)
class Mark:
    """A mark judges one value, one element of a call's frame, the words of a clause, or what was added."""

    kind: str
    verdict: Verdict
    """A typing slip is `right`, and is still listed among the differences."""
    result: Result
    """The answer can be no better than this."""
    expected: str
    wrote: str = ""
    times: int = 1
    differences: tuple[Difference, ...] = ()
    wordings: tuple[Pieces, Pieces] | None = None
    """Unless it is right, the mark has the answer's wording and the message's, with what differs picked out."""
    worth: int = 1
    part: int = 0
    """The mark's script has this index in `Track.parts`."""
    items: tuple[int, ...] = ()
    field: str = ""
    station: str = ""
    is_unheard: bool = False
    """It is missing, or the recogniser did not understand it."""
    heard: str = ""
    """The learner tried to copy these letters and digits."""
    missed: str = ""
    """These of them came out wrongly."""
    is_step: bool = False
    """It judges a step at the set. Then `expected` and `wrote` can be translated, and `note` may say why it matters."""
    is_grave: bool = False
    note: Translatable | None = None

    @property
    def is_fault(self) -> bool:
        return self.verdict not in ("right", "unclear")


@dataclass(frozen=True)
class Place:
    """At this span an answer differs from the message, which has `expected` there, as it is spoken."""

    start: int
    end: int
    expected: str


@dataclass(frozen=True)
class Marking:
    marks: tuple[Mark, ...]
    places: tuple[Place, ...] = ()
    is_call: bool = False

    @property
    def result(self) -> Result:
        return worst(mark.result for mark in self.marks)

    @property
    def faults(self) -> int:
        return sum(mark.is_fault for mark in self.marks)

    @property
    def percent(self) -> int:
        """It is 100 only for a right answer. What is open counts half."""
        halves = sum(mark.worth * (0 if mark.is_fault else 2 - (mark.verdict == "unclear")) for mark in self.marks)
        return 50 * halves // sum(mark.worth for mark in self.marks) if self.marks else 100

    def as_heard(self) -> Self:
        """The recogniser alone convicts nobody, so whatever it heard to differ is left to the learner."""
        marks = (m if m.result == "right" or m.is_step else replace(m, result="check") for m in self.marks)
        return replace(self, marks=tuple(marks))

    def settled(self, *, means_the_same: bool) -> Self:
        """Takes the learner's word on all that was open."""
        return replace(self, marks=tuple(_settled(mark, means_the_same) for mark in self.marks))


def _settled(mark: Mark, means_the_same: bool) -> Mark:
    if mark.result != "check":
        return mark
    if means_the_same:
        return replace(mark, verdict="right", result="right", differences=(), missed="")
    return replace(mark, verdict=mark.verdict if mark.is_fault else "wrong", result="wrong")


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
    "term": tr("term"),
    "unit": tr("unit"),
    "dsc": tr("DSC call"),
    "addressee": tr("called station"),
    "dsc priority": tr("priority in the DSC call"),
    "nature": tr("kind of distress"),
    "working channel": tr("channel in the DSC call"),
    "voice channel": tr("channel"),
    "power": tr("power"),
    "memory": tr("memory"),
    "reset": tr("repetition of the alert"),
    "false alert": tr("false alert"),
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
    """Returns the word for a mark's kind, or for a difference's part."""
    return _LABELS[kind]


def verdict_word(verdict: str) -> Translatable:
    return {
        "right": tr("right"),
        "wrong": tr("wrong"),
        "missing": tr("missing"),
        "extra": tr("extra"),
        "order": tr("out of order"),
        "count": tr("wrong count"),
        "unclear": tr("to check"),
    }[verdict]


def result_words(result: Result) -> Translatable:
    return {
        "right": tr("No fault."),
        "minor": tr("Sufficient, with slips of form."),
        "check": tr("To be checked: nothing is known to be wrong, but some words could not be judged or understood."),
        "wrong": tr("Wrong. Try again."),
    }[result]


def explain(difference: Difference, *, is_call: bool = False) -> Translatable:
    """Says which part differs, and how."""
    wrote, expected = (bracketed(pieces) for pieces in difference.contrasted())
    if difference.part == "times":
        return tr("said {count}×, but it is said {times}×", count=wrote, times=expected)
    if difference.part == "place":
        return tr("it belongs after {element}", element=expected) if expected else tr("it comes first")
    if difference.part == "both closings":
        return tr('"{said}" contradicts itself: one word asks for an answer, the other expects none', said=wrote)
    if not wrote:
        remark = tr("you left out {expected}", expected=expected)
    elif not expected:
        remark = tr("you added {wrote}", wrote=wrote)
    elif is_call:
        remark = tr("you said {said}, it should be {expected}", said=wrote, expected=expected)
    else:
        remark = tr("you wrote {wrote}, it was {expected}", wrote=wrote, expected=expected)
    return separated(": ", (label(difference.part) if difference.part else "", remark))


def bracketed(pieces: Pieces) -> str:
    return "".join(f"[{text}]" if is_picked else text for text, is_picked in pieces)
