"""The words for the steps at the set, in writing and as a narrator says them."""

from collections.abc import Mapping
from dataclasses import replace

from sayagain.base.locale import Translatable, sentences, separated, tr, tr_context, tr_count, verbatim
from sayagain.text.procedures.ways import Channels, Way
from sayagain.text.script import Priority
from sayagain.training.radio_set.demand import Demand
from sayagain.training.radio_set.steps import Action, ActionKind, Nature, Steps

NATURES: Mapping[Nature, Translatable] = {
    "undesignated": tr_context("nature", "undesignated"),
    "fire": tr_context("nature", "fire, explosion"),
    "flooding": tr_context("nature", "flooding"),
    "collision": tr_context("nature", "collision"),
    "grounding": tr_context("nature", "grounding"),
    "listing": tr_context("nature", "listing, capsizing"),
    "sinking": tr_context("nature", "sinking"),
    "adrift": tr_context("nature", "disabled and adrift"),
    "abandoning": tr_context("nature", "abandoning ship"),
    "piracy": tr_context("nature", "piracy"),
    "overboard": tr_context("nature", "person overboard"),
}
PRIORITIES: Mapping[Priority, Translatable] = {
    "routine": tr_context("priority", "routine"),
    "safety": tr_context("priority", "safety"),
    "urgency": tr_context("priority", "urgency"),
    "distress": tr_context("priority", "distress"),
}
ACTIONS: Mapping[ActionKind, Translatable] = {
    "alert": tr("DSC distress alert"),
    "all-ships": tr("DSC call to all ships"),
    "individual": tr("DSC call to one station"),
    "relay": tr("DSC distress relay to one station"),
    "relay-all": tr("DSC distress relay to all ships"),
    "acknowledge": tr("DSC acknowledgement"),
    "reset": tr("Stop the alert from repeating"),
    "read": tr("Read the alert from the memory"),
}
NO_DSC = tr("No DSC call")


def channel_words(number: int) -> Translatable:
    return tr("channel {number}", number=number)


def power_words(power_w: int) -> Translatable:
    return verbatim(f"{power_w} W")


def steps_line(steps: Steps, *, with_voice: bool = True) -> Translatable:
    """Says what was done: "DSC call to all ships (urgency, channel 16); channel 16, 25 W"."""
    voice = separated(", ", (channel_words(steps.channel), power_words(steps.power_w)))
    return separated("; ", (*map(action_words, steps.actions), voice if with_voice else ""))


def action_words(action: Action) -> Translatable:
    details = (
        NATURES[action.nature] if action.kind == "alert" else "",
        f"MMSI {action.to}" if action.to else "",
        PRIORITIES[action.priority] if action.kind in ("all-ships", "individual") else "",
        channel_words(action.channel) if action.channel else "",
    )
    if not any(details):
        return ACTIONS[action.kind]
    return tr("{step} ({details})", step=ACTIONS[action.kind], details=separated(", ", details))


def demand_line(demand: Demand) -> Translatable:
    """Says the model's steps as `steps_line` does. Where the task leaves the channel open, it gives an example."""
    way = demand.ways[0]
    voice = separated(", ", (_voice_channel(way), power_words(way.powers_w[0])))
    return separated("; ", (*map(_due_words, demand.model.actions), "" if demand.asks == "dsc" else voice))


def demand_told(demand: Demand) -> Translatable:
    """Says the model's steps in sentences, for a narrator."""
    way = demand.ways[0]
    first = [tr("First: {step}.", step=_due_words(replace(each, to=""))) for each in demand.model.actions]
    power = tr_count("{count} watt", "{count} watts", way.powers_w[0])
    return sentences(*first, tr("For the voice: {channel}, {power}.", channel=_voice_channel(way), power=power))


def _due_words(action: Action) -> Translatable:
    """A kind of distress that the message's words do not prove is left open."""
    return ACTIONS["alert"] if action == Action("alert") else action_words(action)


def _voice_channel(way: Way) -> Translatable:
    return way.channel.title if way.is_assigned and way.channel.title else channels_words(way.channel)


def channels_words(channels: Channels) -> Translatable:
    if not channels.title or len(channels.numbers) == 1:
        return channel_words(channels.numbers[0])
    return tr("{channels} (such as {number})", channels=channels.title, number=channels.numbers[0])
