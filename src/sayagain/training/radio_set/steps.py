"""What a learner has done at the set by the time of a call. Every front sends it in this form."""

from dataclasses import dataclass
from typing import Literal

from sayagain.text.script import Priority

Nature = Literal[
    "undesignated",
    "fire",
    "flooding",
    "collision",
    "grounding",
    "listing",
    "sinking",
    "adrift",
    "abandoning",
    "piracy",
    "overboard",
]
"""These are the kinds of distress that a DSC alert can carry (ITU-R M.493)."""

ActionKind = Literal["alert", "all-ships", "individual", "relay", "relay-all", "acknowledge", "reset", "read"]


@dataclass(frozen=True)
class Action:
    """An action is a DSC call, a `reset` that stops an alert from repeating, or the reading of the memory."""

    kind: ActionKind
    priority: Priority = "routine"
    nature: Nature = "undesignated"
    to: str = ""
    """This is the MMSI of the station that is called."""
    channel: int = 0
    """The call names this working channel."""

    @property
    def is_sent(self) -> bool:
        return self.kind not in ("reset", "read")


@dataclass(frozen=True)
class Steps:
    """The defaults are those of a set that nobody has touched since the harbour, so no call is right by itself."""

    channel: int = 12
    power_w: int = 1
    actions: tuple[Action, ...] = ()
