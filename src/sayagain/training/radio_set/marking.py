"""Marks the steps at the set against the nearest of the right ways, by the results that a call has."""

from collections.abc import Iterator, Sequence

from sayagain.base.locale import Translatable, sentences, separated, tr
from sayagain.text.procedures.ways import Way
from sayagain.training.marking import Mark, Marking, Result, Verdict, gravity
from sayagain.training.radio_set.demand import Demand
from sayagain.training.radio_set.natures import judge_nature
from sayagain.training.radio_set.steps import Action, Steps
from sayagain.training.radio_set.words import (
    ACTIONS,
    NATURES,
    NO_DSC,
    PRIORITIES,
    action_words,
    channel_words,
    channels_words,
    power_words,
)

_DSC_CHANNEL = 70
_COAST_MMSI = "00"
_WORTH = {"dsc": 6, "voice channel": 8}
_USUAL_WORTH = 3
_GRAVE_WORTH = 100  # more than all else in a call
_CALLS_FOR_HELP = ("distress", "urgency")


def mark_steps(demand: Demand, steps: Steps) -> tuple[Mark, ...]:
    markings = (Marking(tuple(_marks(demand, way, steps))) for way in demand.ways)
    return min(markings, key=lambda marking: (gravity(marking.result), marking.faults)).marks


def hint_for(marks: Sequence[Mark]) -> Translatable | None:
    """Says why nobody answers. It is None if the call has been heard."""
    note = next((mark.note for mark in marks if mark.kind == "voice channel" and mark.result == "wrong"), None)
    return note and sentences(tr("Nobody answers."), note)


def _marks(demand: Demand, way: Way, steps: Steps) -> Iterator[Mark]:
    done = {action.kind for action in steps.actions}
    if demand.must_read:
        yield _mark("memory", ACTIONS["read"], ACTIONS["read"] if "read" in done else "")
    if way.dsc == "reset":
        yield _mark("reset", ACTIONS["reset"], ACTIONS["reset"] if "reset" in done else "")
    sent = list(dict.fromkeys(action for action in steps.actions if action.is_sent))
    meant = None
    if way.dsc not in (None, "reset"):
        fitting = [action for action in reversed(sent) if action.kind == way.dsc]
        meant = min(fitting, key=lambda each: Marking(tuple(_call(demand, way, each))).faults, default=None)
        if demand.asks != "voice":
            # Another kind of call in its place is one fault, not a missing and an added call.
            meant = meant or next((action for action in reversed(sent) if action.kind != "alert"), None)
            yield from _call(demand, way, meant)
    yield from (_added(demand, way, action) for action in sent if action != meant)
    if demand.asks != "dsc":
        yield _channel(demand, way, steps, meant)
        yield _power(demand, way, steps.power_w)


def _call(demand: Demand, way: Way, sent: Action | None) -> Iterator[Mark]:
    assert way.dsc
    yield _mark("dsc", ACTIONS[way.dsc], ACTIONS[sent.kind] if sent else "")
    if not sent or sent.kind != way.dsc:
        return
    if way.dsc == "alert":
        result = judge_nature(sent.nature, demand.natures)
        # Where the alert is the whole task, editing it is what is asked.
        result = "wrong" if result == "minor" and demand.asks == "dsc" else result
        natures = separated(" / ", (NATURES[nature] for nature in demand.natures))
        yield _mark("nature", natures, NATURES[sent.nature], result)
    if way.dsc in ("individual", "relay"):
        called = demand.called
        is_right = sent.to == called.mmsi if demand.call.message.to else sent.to.startswith(_COAST_MMSI)
        yield _mark("addressee", str(called), sent.to, "right" if is_right else "wrong")
    if way.dsc in ("individual", "all-ships"):
        yield _mark("dsc priority", PRIORITIES[way.priority], PRIORITIES[sent.priority])
        if not way.is_assigned:
            channels = way.proposes or way.channel
            result = "right" if sent.channel in channels.numbers else "wrong"
            named = channel_words(sent.channel) if sent.channel else ""
            yield _mark("working channel", channels_words(channels), named, result)


def _added(demand: Demand, way: Way, action: Action) -> Mark:
    """A call that sets rescuers going is wrong, and a distress alert is grave. Any other only disturbs."""
    if action.kind == "alert" and not demand.is_own_distress:
        note = tr(
            "The distress alert is only for grave and imminent danger to your own vessel or crew. This one sends "
            "rescuers to you, and would have to be cancelled."
        )
        return _mark("false alert", "", action_words(action), "wrong", note)
    is_alarming = action.kind in ("relay", "relay-all", "acknowledge")
    return _mark("dsc", "" if way.dsc else NO_DSC, action_words(action), "wrong" if is_alarming else "minor")


def _channel(demand: Demand, way: Way, steps: Steps, sent: Action | None) -> Mark:
    """The stations that a DSC call has reached listen where it said."""
    numbers, due, spoken = demand.channels_of(way), channels_words(way.channel), channel_words(steps.channel)
    why = tr("You spoke on {spoken}. The right one is {due}.", spoken=spoken, due=due)
    if way.is_assigned:
        due = channel_words(numbers[0])
        why = tr("You spoke on {spoken}, but the coast station names {due} in its answer.", spoken=spoken, due=due)
    elif sent and sent.channel in numbers and not way.proposes:
        numbers, due = (sent.channel,), channel_words(sent.channel)
        why = tr("You spoke on {spoken}, but your DSC call named {due}.", spoken=spoken, due=due)
    if steps.channel in numbers:
        return _mark("voice channel", due, spoken, "right")
    note = sentences(why, tr("Channel 70 carries only DSC.") if steps.channel == _DSC_CHANNEL else None)
    return _mark("voice channel", due, spoken, "wrong", note)


def _power(demand: Demand, way: Way, power_w: int) -> Mark:
    due, chosen = separated(" / ", map(power_words, way.powers_w)), power_words(power_w)
    if power_w in way.powers_w:
        return _mark("power", due, chosen, "right")
    if power_w > max(way.powers_w):
        return _mark("power", due, chosen, "minor", tr("Only 1 W is allowed on this channel."))
    result: Result = "wrong" if demand.call.alert in _CALLS_FOR_HELP else "minor"
    return _mark("power", due, chosen, result, tr("With 1 W, only stations close by hear you."))


def _mark(kind: str, due: str, did: str, result: Result | None = None, note: Translatable | None = None) -> Mark:
    """With no `result`, the step is right only if it is the one that was due."""
    result = result or ("right" if did == due else "wrong")
    is_grave = kind == "false alert"
    fault: Verdict = "missing" if not did else "extra" if due in ("", NO_DSC) else "wrong"
    return Mark(
        kind=kind,
        verdict="right" if result == "right" else "unclear" if result == "check" else fault,
        result=result,
        expected=due,
        wrote=did,
        worth=_GRAVE_WORTH if is_grave else _WORTH.get(kind, _USUAL_WORTH),
        is_step=True,
        is_grave=is_grave,
        note=note,
    )
