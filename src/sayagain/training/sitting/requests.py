"""After a learner's call, the other station asks for what it lacks, and closes. The words are the rulebook's."""

from dataclasses import dataclass, replace
from typing import Literal

from sayagain.text.compose import compose
from sayagain.text.items import CallSign, Mmsi, Name, Position, SignalWord
from sayagain.text.message import Message, Station
from sayagain.text.script import Priority, Script
from sayagain.training.marking import CallMarking, MarkedElement, mark_call

Wanted = Literal["position", "identity", "nature"]

_IDENTITY = (Name.kind, CallSign.kind, Mmsi.kind)
_NOT_UNDERSTOOD = ("missing", "unclear")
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

    def lacking(self, marking: CallMarking) -> list[Wanted]:
        """Lists what the other station has to ask for. A wrong figure is not among it, since nobody else knows."""
        wanted: list[Wanted] = ["identity", "position", "nature"] if self.is_first else ["position"]
        is_routine = self.priority == "routine"
        return [w for w in wanted if not (w == "nature" and is_routine) and self.lacks(w, marking)]

    def lacks(self, wanted: Wanted, marking: CallMarking) -> bool:
        kinds: dict[str, list[str]] = {}
        for element in (each for each in marking.elements if _is_about(wanted, each)):
            kinds.setdefault(element.kind, []).append(element.verdict)
        # Where the name and the call sign have come, an MMSI that was left out holds nothing up.
        return any(
            all(verdict in _NOT_UNDERSTOOD for verdict in verdicts)
            and not (kind == Mmsi.kind and len(kinds) > 1 and "unclear" not in verdicts)
            for kind, verdicts in kinds.items()
        )

    def request(self, wanted: Wanted) -> Script:
        to = None if wanted == "identity" else self.call.message.sender
        return self._reply(f"_ask-{wanted}", Message(sender=self.other, to=to, casualty=self.call.message.casualty))

    def model_answer(self, wanted: Wanted) -> Script:
        return self._reply(f"_answer-{wanted}", replace(self.call.message, to=self.other, closing=""))

    def received(self) -> Script:
        return self._reply("_received", Message(sender=self.other, to=self.call.message.sender))

    def mark_answer(self, wanted: Wanted, said: str) -> CallMarking:
        """In a hurry, the bare answer and its closing are enough. So is the whole call once more."""
        elements = mark_call(self.model_answer(wanted), said).elements
        kept = (each for each in elements if _is_about(wanted, each) or each.kind == "closing")
        return CallMarking(
            tuple(replace(e, verdict="right", remarks=()) if e.verdict in ("count", "order") else e for e in kept)
        )

    def _reply(self, template: str, message: Message) -> Script:
        settings = replace(self.call.settings, style="on-air", alarm=False)
        language = settings.language if message.text else None
        return compose(
            replace(message, procedure=template), replace(settings, language=language), priority=self.priority
        )


def _is_about(wanted: Wanted, element: MarkedElement) -> bool:
    if wanted == "identity":
        return element.station == "from" and element.kind in _IDENTITY
    return element.kind == (Position.kind if wanted == "position" else "text")
