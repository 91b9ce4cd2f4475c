"""A stretch of the learner's copy, and one thing that it may mean."""

from dataclasses import dataclass

from sayagain.text.items import Position
from sayagain.training.marking.senses import Senses

DOUBT = 0.3
"""The cost of a guess that rests on likeness. A plain reading costs nothing; `alignment` has the other costs."""


@dataclass(frozen=True, eq=False)
class Guess:
    first: int
    stop: int
    """It covers `atoms[first:stop]`."""
    senses: Senses
    cost: float = 0.0
    is_plain: bool = True
    """It holds whatever the message was. Any other guess counts only where the message bears it out."""
    is_attempt: bool = False
    """It is like that code, but not the same."""
    is_slip: bool = False
    position: Position | None = None
