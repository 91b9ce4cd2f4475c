"""Finds the rulebook's ways that hold for one call, with the channels that its task names."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal
from zlib import crc32

from sayagain.text.items import Channel
from sayagain.text.message import Message, Station
from sayagain.text.procedures import answering_station, load_rulebook
from sayagain.text.procedures.ways import CHANNELS, Channels, Way
from sayagain.text.script import Script
from sayagain.training.radio_set.natures import natures_in
from sayagain.training.radio_set.steps import Action, Nature, Steps

Asks = Literal["all", "dsc", "voice"]
"""The exam sets the DSC alert and the distress message as a task each."""

_RESERVED = (10, 16, 70)  # all vessels keep watch on these, so a task that names one means no station's own


@dataclass(frozen=True)
class Demand:
    call: Script
    ways: tuple[Way, ...]
    """Each is right. The first is the model's."""
    asks: Asks = "all"
    must_read: bool = False
    """An alert has come in, which is to be read from the memory."""

    @cached_property
    def natures(self) -> tuple[Nature, ...]:
        return natures_in(self.call)

    @property
    def called(self) -> Station:
        """A DSC relay goes ashore even if the call that follows is to all stations."""
        return self.call.message.to or answering_station(self.call.settings.rules)

    @property
    def is_own_distress(self) -> bool:
        ways = load_rulebook(self.call.settings.rules).ways(self.call.message.procedure)
        return any(way.dsc == "alert" for way in ways)

    def answer_of(self, station: Station) -> int:
        """Gives the channel that a coast station names in its answer to a routine call, which is always the same."""
        numbers = next((way.channel.numbers for way in self.ways if way.is_assigned), ())
        return numbers[crc32(station.mmsi.encode()) % len(numbers)] if numbers and station.ashore else 0

    def channels_of(self, way: Way) -> tuple[int, ...]:
        return (self.answer_of(self.called),) if way.is_assigned else way.channel.numbers

    def steps_of(self, way: Way) -> Steps:
        actions = [Action("read")] * self.must_read
        if way.dsc and self.asks != "voice":
            is_call = way.dsc in ("all-ships", "individual")
            action = Action(
                way.dsc,
                way.priority,
                self.natures[0] if way.dsc == "alert" else "undesignated",
                self.called.mmsi if way.dsc in ("individual", "relay") else "",
                (way.proposes or way.channel).numbers[0] if is_call and not way.is_assigned else 0,
            )
            actions.append(action)
        return Steps(self.channels_of(way)[0], way.powers_w[0], tuple(actions))

    @property
    def model(self) -> Steps:
        return self.steps_of(self.ways[0])


def demand_of(call: Script, task: Sequence[Script] = ()) -> Demand | None:
    """`task` is what the learner has been told. A station ashore, and a procedure with no steps, have no demand."""
    message, rulebook = call.message, load_rulebook(call.settings.rules)
    if not message.sender or message.sender.ashore:
        return None
    named = {number for script in task for number in _channels_in(script)}
    ways = [way for way in rulebook.ways(message.procedure) if _is_addressed(way, message, named)]
    ways = _with_local_channels(_by_dsc(ways, message, has_dsc=rulebook.mmsi), named)
    ways = _as_named(ways, named, named | {*_channels_in(call)})
    return Demand(call, tuple(ways)) if ways else None


def _is_addressed(way: Way, message: Message, named: Collection[int]) -> bool:
    """A station is known by a word of its name, or by the channel that the task gives it."""
    to = message.to
    kinds = ("station", "ashore" if to.ashore else "ship") if to else ("all",)
    words = to.name.casefold().split() if to else []
    is_named = way.called.casefold() in words or any(number in named for number in way.channel.numbers)
    return way.to in (None, *kinds) and (not way.called or is_named)


def _by_dsc(ways: list[Way], message: Message, *, has_dsc: bool) -> list[Way]:
    """A call that gives no MMSI has had no DSC call before it, though with `dsc: no` alone that is demanded.

    The ways `without-dsc` then hold, or else the others less their DSC call. They also hold for a station that has no
    MMSI to be called by, and for a call that asks for a change of channel by voice.
    """
    plain = [way for way in ways if way.only == "without-dsc"]
    others = [way for way in ways if way.only != "without-dsc"]
    may_send, is_reachable = has_dsc and message.dsc, not message.to or bool(message.to.mmsi)
    by_dsc = [way for way in others if may_send and (is_reachable or way.dsc not in ("individual", "relay"))]
    has_sent = bool(may_send and message.sender and message.sender.mmsi)
    if plain:
        return plain * (not (has_sent and is_reachable) or bool(message.channel)) + by_dsc
    stripped = [replace(way, dsc=way.dsc if way.dsc == "reset" else None, is_assigned=False) for way in others]
    return stripped * (not has_sent) + by_dsc


def _with_local_channels(ways: list[Way], named: Collection[int]) -> list[Way]:
    """No list has every station's channel. If the task names none that is listed, each list gets the named ones."""
    if any(number in named for way in ways if way.channel.title for number in way.channel.numbers):
        return ways
    local = sorted(number for number in named if number in CHANNELS and number not in _RESERVED)
    return [
        replace(way, channel=replace(way.channel, numbers=(*way.channel.numbers, *local))) if way.channel.title else way
        for way in ways
    ]


def _as_named(ways: list[Way], named: Collection[int], proposed: Collection[int]) -> list[Way]:
    """Once the task names a channel from one of the ways' lists, no other channel from such a list is right."""

    def narrowed(channels: Channels, kept: Collection[int]) -> Channels:
        numbers = tuple(number for number in channels.numbers if number in kept)
        return Channels(numbers) if numbers else channels

    listed = [way for way in ways if way.channel.title]
    has_named = [way for way in listed if any(number in named for number in way.channel.numbers)]
    return [
        replace(way, channel=narrowed(way.channel, named), proposes=way.proposes and narrowed(way.proposes, proposed))
        for way in ways
        if way in has_named or not (way.only == "named" or (has_named and way in listed))
    ]


def _channels_in(script: Script) -> list[int]:
    channels = (item for item in script.items if isinstance(item, Channel) and not item.unit)
    return [int(number) for item in channels for number in item.numbers if number.isdecimal()]
