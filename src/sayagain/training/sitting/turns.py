"""The turns of a conversation, and how one of the learner's is marked."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

from sayagain.base.locale import Translatable
from sayagain.text.script import Script
from sayagain.training.cards import Card
from sayagain.training.marking import Marking, gravity
from sayagain.training.radio_set import Demand, Steps, hint_for, mark_steps
from sayagain.training.sitting.requests import Wanted


class Said(NamedTuple):
    text: str
    steps: Steps | None = None
    is_heard: bool = False
    """The recogniser took it down, and the learner has not confirmed it."""


@dataclass(frozen=True)
class Turn:
    script: Script
    """In a turn of the learner's, this is the model."""
    card: Card = ()
    """The learner is told to say this."""
    mark: Callable[[str], Marking] | None = None
    """This marks what the learner says. Another station's turn has none."""
    demand: Demand | None = None
    wanted: Wanted | None = None
    """The turn asks for this, or answers a request for it."""
    attempt: int = 1
    is_optional: bool = False
    """The earlier attempt may yet be settled as sufficient."""
    said: Said | None = None
    marking: Marking | None = None

    @property
    def is_own(self) -> bool:
        return bool(self.mark)

    @property
    def is_spoken(self) -> bool:
        return not self.demand or self.demand.asks != "dsc"

    @property
    def hint(self) -> Translatable | None:
        """This says why nobody answers."""
        return hint_for(self.marking.marks) if self.marking else None

    def taken(self, said: Said | None) -> Self:
        """Gives the turn with its marks. Raises `InputError` for a text that is too long."""
        if not (said and self.mark):
            return self
        words = self.mark(said.text) if self.is_spoken else Marking((), is_call=True)
        words = words.as_heard() if said.is_heard else words
        said = said if self.demand else said._replace(steps=None)
        steps = mark_steps(self.demand, said.steps) if self.demand and said.steps else ()
        return replace(self, said=said, marking=replace(words, marks=(*steps, *words.marks)))


@dataclass(frozen=True)
class Exchange:
    turns: tuple[Turn, ...]
    awaited: Turn | None
    """This is the learner's next turn, or None at the end."""
    role: int = 0
    is_exam: bool = False

    @property
    def marking(self) -> Marking:
        """This marks all of the learner's turns together. In an exam, the better attempt counts."""
        markings = [turn.marking for turn in self.turns if turn.marking]
        if self.is_exam:
            markings = sorted(markings, key=lambda each: (gravity(each.result), -each.percent))[:1]
        return Marking(tuple(mark for marking in markings for mark in marking.marks), is_call=True)
