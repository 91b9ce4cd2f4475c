"""One call of any procedure, with the scene that it comes from."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from sayagain.base.errors import Fault, InputError, quoted
from sayagain.base.locale import tr
from sayagain.text.languages import INTERNATIONAL
from sayagain.training.exercises.author import Author, TypedPart
from sayagain.training.exercises.dialogues import conversation
from sayagain.training.exercises.places import CALLING_KM, Needs
from sayagain.training.exercises.rescue import Rescue, incident_fields
from sayagain.training.exercises.scene import Scene

PRIORITIES = ("distress", "urgency", "safety")


@dataclass(frozen=True)
class Call:
    scene: Scene
    messages: list[TypedPart]


def check_procedures(names: Sequence[str]) -> None:
    """Raises `InputError` for those of a user's rulebook that no exercise can be made up for."""
    faults = [
        Fault(tr("there are no exercises for {value}. Write a lesson for it.", value=quoted(name)), "procedure")
        for name in names
        if name not in _CALLS
    ]
    if faults:
        raise InputError(*faults)


def single_call(author: Author) -> list[TypedPart]:
    return call_of(author, deal_procedure(author, (*_CALLS, *PRIORITIES * 3))).messages


def deal_procedure(author: Author, usual: Sequence[str]) -> str:
    """Deals one of the procedures that were asked for, or else one of `usual` that the rulebook has."""
    known = author.chosen or [name for name in usual if name in author.procedures]
    if not known:
        raise InputError(Fault(tr("this rulebook has none of the usual procedures. Choose another kind."), "rules"))
    return author.dice.deal(known)


def call_of(author: Author, procedure: str, *, by_learner: bool = False) -> Call:
    """Makes up a call. With `by_learner`, a vessel makes it, and says nothing that a task would not tell it."""
    return _CALLS[procedure](author, procedure, by_learner)


def _scene_for(author: Author, priority: str) -> Scene:
    return author.scene("hazard", lambda event: event.sighted) if priority == "safety" else author.incident(priority)


def _addressee(scene: Scene, procedure: str, by_learner: bool) -> str:
    """Inland, the traffic centre sends an ambulance or a tug, and the exam's table has it told of a danger too."""
    return scene.coast_station if scene.inland and (by_learner or procedure.startswith("urgency")) else ""


def _report(author: Author, procedure: str, by_learner: bool) -> Call:
    scene = _scene_for(author, procedure)
    return Call(scene, report(author, scene, procedure, by_learner=by_learner))


def report(author: Author, scene: Scene, procedure: str, *, by_learner: bool) -> list[TypedPart]:
    """Words a vessel's own distress, urgency or safety call."""
    advice = "own_advice" if by_learner else "advice"
    fields = (
        {"text": scene.say("text"), "details": scene.say(advice)} if procedure == "safety" else incident_fields(scene)
    )
    time = scene.time_field() if not scene.inland and (by_learner or author.dice.random() < 0.5) else ""
    to, position = _addressee(scene, procedure, by_learner), scene.value("position")
    return author.call(procedure, scene.vessel.station, to=to, position=position, time=time, **fields)


def _observed_distress(author: Author, procedure: str, _by_learner: bool) -> Call:
    scene = author.scene("sighting")
    messages = author.call(
        procedure,
        scene.vessel.station,
        to=scene.coast_station if scene.inland else "",
        casualty="" if scene.inland else scene.value("what")[INTERNATIONAL],
        position=scene.value("kilometre" if scene.inland else "position"),
        time=scene.time_field(),
        text=scene.say("text"),
        assistance=scene.say("more_help"),
    )
    return Call(scene, messages)


def _about_a_distress(author: Author, procedure: str, by_learner: bool) -> Call:
    """Makes up one transmission out of another vessel's distress traffic."""
    scene = author.incident("distress")
    # Anyone can pass a message on, but not anyone can help.
    rescue = Rescue(author, scene, author.mostly_pleasure(["any"]) if "relay" in procedure else ())
    ship, coast = rescue.helper, rescue.coast
    either, leader = (ship, ship) if by_learner else (author.dice.choice((ship, coast)), coast)
    # A learner's task tells of a distress that nobody has answered for five minutes, which goes on ashore.
    goes_ashore = by_learner and not scene.inland and author.stock.gives_steps
    match procedure:
        case "distress-relay":
            messages = rescue.relay(either, coast if goes_ashore or (scene.inland and either == ship) else "")
        case "distress-relay-report":
            messages = rescue.relay(ship, coast, procedure)
        case "distress-relay-call":
            messages = author.call(procedure, ship, to=coast)
        case "distress-traffic":
            messages = rescue.tell(ship, coast, "proceeding")
        case "silence":
            messages = author.call(procedure, leader, to=scene.introduce("partner", ["pleasure"]).station)
        case "distress-end":
            messages = rescue.end(leader)
        case _:
            messages = rescue.ack(either, procedure) + (rescue.relay(ship, coast) if goes_ashore else [])
    return Call(scene, messages)


def _cancellation(author: Author, procedure: str, by_learner: bool) -> Call:
    priority = procedure.partition("-")[0]
    scene = author.scene() if priority == "distress" else _scene_for(author, priority)
    minutes_ago = author.dice.randint(*((1, 3) if priority == "distress" else (25, 90)))
    scene.values["reported"] = scene.clock(-minutes_ago)
    to, time = _addressee(scene, procedure, by_learner), scene.time_field(-minutes_ago)
    return Call(scene, author.call(procedure, scene.vessel.station, to=to, time=time))


def _announcement(author: Author, procedure: str, _by_learner: bool) -> Call:
    scene = _scene_for(author, procedure.partition("-")[0])
    return Call(scene, author.call(procedure, scene.vessel.station, channel=scene.value("working_channel")))


def _routine(author: Author, procedure: str, by_learner: bool) -> Call:
    if by_learner:
        talk = conversation(author, with_task=True)
        talk.set_as_task()
        talk.scene.values["key_routine"] = talk.scene.value(f"key_to_{talk.dialogue.calls}")
        return Call(talk.scene, talk.messages[:1])
    called = author.dice.deal(("lock", "lock", "ship", "coast") if author.inland else ("ship", "coast"))
    needs = Needs(site="lock", distance_km=CALLING_KM) if called == "lock" else Needs()
    scene = author.uneventful(author.mostly_pleasure(["any"]), needs)
    to = scene.another_vessel(["any"]).station if called == "ship" else scene.value(f"{called}_station")
    position = scene.value("position") if scene.inland or called == "coast" else ""
    text = scene.say(f"routine_to_{called}")
    return Call(scene, author.call(procedure, scene.vessel.station, to=to, position=position, text=text))


def _to_a_ship(author: Author, procedure: str, by_learner: bool) -> Call:
    """Makes up a reply or a radio check."""
    scene = author.scene()
    partner = scene.introduce("partner", ["any"]).station
    text = scene.say("own_reply" if by_learner else "reply") if procedure == "reply" else ""
    return Call(scene, author.call(procedure, scene.vessel.station, to=partner, text=text))


_CALLS: Mapping[str, Callable[[Author, str, bool], Call]] = {
    **dict.fromkeys(PRIORITIES, _report),
    "distress-relay-observed": _observed_distress,
    **dict.fromkeys(("distress-relay", "distress-relay-call", "distress-relay-report"), _about_a_distress),
    **dict.fromkeys(("distress-ack", "distress-ack-romeo"), _about_a_distress),
    **dict.fromkeys(("distress-traffic", "silence", "distress-end"), _about_a_distress),
    **dict.fromkeys(("distress-cancel", "urgency-cancel", "safety-cancel"), _cancellation),
    **dict.fromkeys(("urgency-announce", "safety-announce"), _announcement),
    "routine": _routine,
    **dict.fromkeys(("reply", "radio-check"), _to_a_ship),
}
PROCEDURES = tuple(_CALLS)
