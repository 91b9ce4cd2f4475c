"""A marking as other programs get it, from the library or as JSON."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from sayagain.sound.hearing import HeardCall
    from sayagain.training.marking import Marking


@dataclass(frozen=True, kw_only=True)
class Mark:
    """A mark judges one fact of a message or element of a call, or one that the learner added."""

    kind: str
    verdict: Literal["right", "wrong", "missing", "extra", "order", "count", "unclear"]
    expected: str
    wrote: str
    """The learner wrote or said this."""
    remarks: tuple[str, ...]
    """These say how that differs from what was expected."""


@dataclass(frozen=True, kw_only=True)
class Marks:
    result: Literal["right", "minor", "check", "wrong"]
    """It is `check` if nothing is known to be wrong, but some words could not be judged or understood."""
    score: int
    """The score goes from 0 to 100, and is 100 only if the result is `right`."""
    faults: int
    """So many items are neither right nor unclear."""
    items: tuple[Mark, ...]
    heard: str = ""
    """The recogniser took this down from a recording."""
    words_per_minute: int = 0


def marks_of(marking: "Marking", heard: "HeardCall | None") -> Marks:
    from sayagain.training.marking import explain

    items = (
        Mark(
            kind=each.kind,
            verdict=each.verdict,
            expected=each.expected,
            wrote=each.wrote,
            remarks=tuple(str(explain(difference, is_call=marking.is_call)) for difference in each.differences),
        )
        for each in marking.marks
    )
    return Marks(
        result=marking.result,
        score=marking.percent,
        faults=marking.faults,
        items=tuple(items),
        heard=heard.text if heard else "",
        words_per_minute=heard.words_per_minute if heard else 0,
    )
