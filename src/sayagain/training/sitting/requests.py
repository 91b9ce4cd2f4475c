"""After a learner's call, the other station asks for what it lacks, and closes. The words are the rulebook's."""

from dataclasses import dataclass, replace
from typing import Literal

from sayagain.text.compose import compose
from sayagain.text.items import Mmsi, SignalWord
from sayagain.text.message import Message, Station
from sayagain.text.script import Priority, Script
from sayagain.training.marking import IDENTITY, Expected, Mark, Marking, gravity, mark_call

Wanted = Literal["position", "identity", "nature"]

_PRIORITIES: dict[str, Priority] = {"MAYDAY": "distress", "MAYDAY RELAY": "distress", "PAN PAN": "urgency"}


@dataclass(frozen=True)
class Requests:
    call: Script
    """This is the model of what the learner has just said."""
    other: Station
    is_first: bool
    """After the first call, the other station knows who calls, and why."""

    @property
    def priority(self) -> Priority:
        opening = self.call.items[0]
        return _PRIORITIES.get(opening.text, "routine") if isinstance(opening, SignalWord) else "routine"

    def lacking(self, marking: Marking) -> list[Wanted]:
        """Lists what the other station has to ask for. A wrong figure is not among it, since nobody else knows."""
        wanted: list[Wanted] = ["identity", "position", "nature"] if self.is_first else ["position"]
        is_routine = self.priority == "routine"
        return [w for w in wanted if not (w == "nature" and is_routine) and self.lacks(w, marking)]

    def lacks(self, wanted: Wanted, marking: Marking) -> bool:
        """Tells whether a part of it was not understood, or nothing of it has come."""
        parts: dict[str, list[Mark]] = {}
        for mark in (each for each in marking.marks if _is_about(wanted, each)):
            parts.setdefault(mark.kind if wanted == "identity" else "", []).append(mark)
        if wanted == "position" and any(m.is_unheard and m.verdict == "unclear" for m in parts.get("", ())):
            return True
        # Where the name and the call sign have come, an MMSI that was left out holds nothing up.
        return any(
            all(mark.is_unheard for mark in marks)
            and not (kind == Mmsi.kind and len(parts) > 1 and all(mark.verdict == "missing" for mark in marks))
            for kind, marks in parts.items()
        )

    def request(self, wanted: Wanted) -> Script:
        to = None if wanted == "identity" else self.call.message.sender
        return self._reply(f"_ask-{wanted}", Message(sender=self.other, to=to, casualty=self.call.message.casualty))

    def model_answer(self, wanted: Wanted) -> Script:
        return self._reply(f"_answer-{wanted}", replace(self.call.message, to=self.other, closing=""))

    def received(self) -> Script:
        return self._reply("_received", Message(sender=self.other, to=self.call.message.sender))

    def mark_answer(self, wanted: Wanted, said: str) -> Marking:
        """In a hurry, the bare answer and its closing are enough. So is the whole call once more."""

        def is_asked(fact: Expected) -> bool:
            return _is_about(wanted, fact) or fact.group == "closing"

        short = mark_call(self.model_answer(wanted), said, is_asked=is_asked)
        if short.result == "right":
            return short
        whole = mark_call(self.call, said, is_asked=is_asked)
        return min(short, whole, key=lambda marking: (gravity(marking.result), -marking.percent))

    def _reply(self, template: str, message: Message) -> Script:
        settings = replace(self.call.settings, style="on-air", alarm=False)
        language = settings.language if message.text else None
        return compose(
            replace(message, procedure=template), replace(settings, language=language), priority=self.priority
        )


def _is_about(wanted: Wanted, part: Mark | Expected) -> bool:
    if wanted == "identity":
        return part.station == "from" and part.kind in IDENTITY
    return part.field == ("position" if wanted == "position" else "text")
