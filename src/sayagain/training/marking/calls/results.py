"""What the marking of a call finds, and its words."""

from dataclasses import dataclass
from typing import Literal

from sayagain.base.locale import Translatable, separated, tr
from sayagain.training.marking.results import Difference, bracketed, label

CallVerdict = Literal["right", "wrong", "missing", "order", "count", "unclear", "extra"]


@dataclass(frozen=True)
class MarkedElement:
    kind: str
    verdict: CallVerdict
    """`unclear` is no fault of the learner's: the recogniser was unsure of a figure or a name."""
    expected: str
    said: str = ""
    remarks: tuple[Translatable, ...] = ()
    station: str = ""
    """The field of the station that it names."""
    times: int = 1

    @property
    def shown(self) -> str:
        return f"{self.expected} ({self.times}×)" if self.times > 1 else self.expected or self.said

    @property
    def is_fault(self) -> bool:
        return self.verdict not in ("right", "unclear")


@dataclass(frozen=True)
class CallMarking:
    elements: tuple[MarkedElement, ...]

    @property
    def faults(self) -> int:
        return sum(each.is_fault for each in self.elements)

    @property
    def unclear(self) -> int:
        return sum(each.verdict == "unclear" for each in self.elements)

    @property
    def is_right(self) -> bool:
        return not (self.faults or self.unclear)

    @property
    def percent(self) -> int:
        """Of the elements that are right, rounded down. One that was not understood counts half."""
        halves = 2 * (len(self.elements) - self.faults) - self.unclear
        return 50 * halves // len(self.elements) if self.elements else 0


def remark_on(difference: Difference) -> Translatable:
    said, expected = (bracketed(pieces) for pieces in difference.contrasted())
    if not said:
        remark = tr("you left out {expected}", expected=expected)
    elif expected:
        remark = tr("you said {said}, it should be {expected}", said=said, expected=expected)
    else:
        remark = tr("you added {wrote}", wrote=said)
    return separated(": ", (label(difference.part) if difference.part else "", remark))
