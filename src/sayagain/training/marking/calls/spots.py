"""A stretch of a call in which an element may have been said."""

from dataclasses import dataclass

from sayagain.base.locale import Translatable
from sayagain.training.marking.calls.results import CallVerdict

_GAINS = {"right": 2.0, "unclear": 2.0, "count": 1.0, "wrong": 0.3}


@dataclass(frozen=True)
class Spot:
    first: int
    stop: int
    """It covers `tokens[first:stop]`."""
    verdict: CallVerdict
    likeness: float = 1.0
    remarks: tuple[Translatable, ...] = ()

    @property
    def gain(self) -> float:
        return _GAINS[self.verdict] + self.likeness

    @property
    def covered(self) -> range:
        return range(self.first, self.stop)

    def overlaps(self, other: "Spot") -> bool:
        return self.first < other.stop and other.first < self.stop
