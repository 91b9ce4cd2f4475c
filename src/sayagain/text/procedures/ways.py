"""What a rulebook says about the steps at the set. docs/procedures.md explains the keys."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from sayagain.base.locale import Translatable, by_language
from sayagain.text.script import Priority

DscStep = Literal["alert", "all-ships", "individual", "relay", "relay-all", "acknowledge", "reset"]
Addressee = Literal["all", "station", "ship", "ashore"]
Condition = Literal["named", "without-dsc"]

CHANNELS = (*range(1, 29), *range(60, 89))
POWERS_W = (1, 25)


@dataclass(frozen=True)
class Channels:
    numbers: tuple[int, ...]
    """The first is the example."""
    title: Translatable | None = None
    """A channel that a way gives by its number has none, and holds whatever a task names."""


@dataclass(frozen=True)
class Way:
    """This is one right way to set the radio for a procedure."""

    channel: Channels
    powers_w: tuple[int, ...]
    dsc: DscStep | None = None
    priority: Priority = "routine"
    proposes: Channels | None = None
    """The DSC call names one of these channels, where that is not the channel for the voice."""
    is_assigned: bool = False
    """The called station names the channel in its answer to the DSC call."""
    to: Addressee | None = None
    called: str = ""
    """The called station's name has this word."""
    only: Condition | None = None


def way_from(typed: Mapping[str, Any], lists: Mapping[str, Mapping[str, Any]]) -> Way:
    """`lists` are the rulebook's `channels`. Raises `KeyError` with a name that is not among them."""

    def channels(name: str) -> Channels:
        if name in map(str, CHANNELS):
            return Channels((int(name),))
        return Channels(tuple(lists[name]["numbers"]), by_language(lists[name]["title"]))

    return Way(
        channels(typed["channel"]),
        tuple(typed["power"]),
        typed.get("dsc"),
        typed.get("priority", "routine"),
        channels(typed["proposes"]) if "proposes" in typed else None,
        typed.get("assigned", False),
        typed.get("to"),
        typed.get("called", ""),
        typed.get("only"),
    )
