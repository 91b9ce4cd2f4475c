"""Exercises with the frame of a procedure: single calls, whole distress traffic, and calls to speak oneself."""

from collections.abc import Callable, Mapping

from sayagain.errors import Fault, InputError
from sayagain.languages import INLAND, INTERNATIONAL
from sayagain.locale import tr
from sayagain.practice.author import Author, TypedPart
from sayagain.practice.fleet import Vessel
from sayagain.practice.scene import Scene
from sayagain.practice.wording import Wording

_SPEAKING_S = 45
_INLAND_KM_PER_H = 12


def single_call(author: Author) -> list[TypedPart]:
    """Any procedure of the rulebook. The three that an exam always asks for come more often."""
    known = [name for name in (*_CALLS, *["distress", "urgency", "safety"] * 3) if name in author.procedures]
    if not known:
        raise InputError(Fault(tr("this rulebook has none of the usual procedures. Choose another kind."), "rules"))
    procedure = author.dice.deal(known)
    return _CALLS[procedure](author, procedure)


def distress_traffic(author: Author) -> list[TypedPart]:
    """From the first call to SILENCE FINI, between the casualty, the station ashore and a ship that helps."""
    scene, dice = author.incident("distress"), author.dice
    casualty, coast, helper = scene.vessel.station, scene.coast_station, _helper(scene)
    messages = _report(author, "distress", scene)
    messages += author.call("distress-ack", coast, casualty=casualty)
    if dice.random() < 0.5:
        messages += _relay(author, "distress-relay", scene, coast)
    messages += author.call("distress-ack", helper.station, casualty=casualty)
    arrival = _set_out(scene, helper)
    messages += author.call("distress-traffic", helper.station, to=coast, text=scene.say("proceeding"))
    messages += author.call("distress-traffic", coast, to=casualty, text=scene.say("help_is_coming"))
    if dice.random() < 0.4:
        messages += author.call("silence", coast)
    messages += author.call("distress-traffic", helper.station, to=coast, text=scene.say("outcome"))
    end = scene.time_field(arrival + dice.randint(15, 45))
    return messages + author.call("distress-end", coast, casualty=casualty, time=end)


def speak_it_yourself(author: Author) -> list[TypedPart]:
    procedure = author.dice.deal(["distress", "distress", "urgency", "safety"])
    scene = _scene_for(author, procedure)
    situation = author.text(scene.say(f"speak_{procedure}"), "narrator") | {"style": "dictation", "pauses": "2"}
    # The model is spoken as the learner should speak it, with nothing spelled or repeated.
    model = [call | {"style": "on-air"} for call in _report(author, procedure, scene, always_timed=True)]
    return [situation, {"pause": str(_SPEAKING_S)}, *model]


def _scene_for(author: Author, priority: str) -> Scene:
    return author.scene("hazard", lambda event: event.sighted) if priority == "safety" else author.incident(priority)


def _body(scene: Scene) -> dict[str, Wording]:
    return {"text": scene.say("text"), "assistance": scene.say("assistance"), "details": scene.say("details")}


def _report(
    author: Author, procedure: str, scene: Scene | None = None, *, always_timed: bool = False
) -> list[TypedPart]:
    """A vessel's own distress, urgency or safety call."""
    scene = scene or _scene_for(author, procedure)
    body = {"text": scene.say("text"), "details": scene.say("advice")} if procedure == "safety" else _body(scene)
    time = scene.time_field() if not scene.inland and (always_timed or author.dice.random() < 0.5) else ""
    # Inland, it is the traffic centre that sends an ambulance or a tug.
    to = scene.coast_station if scene.inland and procedure == "urgency" else ""
    return author.call(
        procedure, scene.vessel.station, to=to, position=scene.value("position")[INTERNATIONAL], time=time, **body
    )


def _helper(scene: Scene) -> Vessel:
    return scene.another_vessel(
        ["cargo", "pusher"]
        if scene.inland
        else ["cargo", "tug", "fishing"]
        if "small" in scene.vessel.kind.groups
        else ["cargo", "tug"]
    )


def _set_out(scene: Scene, helper: Vessel) -> int:
    """Give the scene the helper's distance, speed and arrival, and return the minutes until then."""
    distance = scene.dice.randint(*((1, 3) if scene.inland else (2, 7)))
    speed = Wording.same(_INLAND_KM_PER_H) if scene.inland else scene.number(helper.kind.numbers["speed"])
    minutes = scene.dice.randint(3, 6) + round(60 * distance / float(speed[INTERNATIONAL]))
    minutes += -(scene.now.minute + minutes) % 5  # nobody promises to arrive at 10:28
    scene.values |= {
        "helper": helper.called,
        "distance": Wording.same(distance),
        "speed": speed,
        "arrival": scene.clock(minutes),
    }
    return minutes


def _relay(author: Author, procedure: str, scene: Scene | None = None, sender: str = "") -> list[TypedPart]:
    scene = scene or author.incident("distress")
    to_coast = procedure == "distress-relay-report"
    ship = _helper(scene).station
    return author.call(
        procedure,
        sender or (ship if to_coast else author.dice.choice((ship, scene.coast_station))),
        to=scene.coast_station if to_coast else "",
        casualty=scene.vessel.station,
        position=scene.value("position")[INTERNATIONAL],
        time=scene.time_field(),
        **_body(scene),
    )


def _observed(author: Author, procedure: str) -> list[TypedPart]:
    scene = author.scene("sighting")
    return author.call(
        procedure,
        scene.vessel.station,
        to=scene.coast_station if scene.inland else "",
        casualty="" if scene.inland else scene.value("what")[INTERNATIONAL],
        position=scene.value("kilometre" if scene.inland else "position")[INTERNATIONAL],
        time=scene.time_field(),
        text=scene.say("text"),
        assistance=scene.say("more_help"),
    )


def _about_a_distress(author: Author, procedure: str) -> list[TypedPart]:
    """One transmission out of distress traffic."""
    scene = author.incident("distress")
    helper, coast, casualty = _helper(scene), scene.coast_station, scene.vessel.station
    _set_out(scene, helper)
    if procedure in ("distress-traffic", "distress-relay-call"):
        return author.call(procedure, helper.station, to=coast, text=scene.say("proceeding"))
    if procedure == "silence":
        return author.call(procedure, coast, to=helper.station)
    sender = coast if procedure == "distress-end" else author.dice.choice((coast, helper.station))
    return author.call(procedure, sender, casualty=casualty, time=scene.time_field())


def _notice(author: Author, procedure: str) -> list[TypedPart]:
    """A cancellation, or the announcement of a message on another channel."""
    scene = author.scene()
    return author.call(
        procedure, scene.vessel.station, time=scene.time_field(), channel=scene.value("working_channel")[INTERNATIONAL]
    )


def _routine(author: Author, procedure: str) -> list[TypedPart]:
    scene = author.scene()
    if "lock" in scene.values and procedure != "reply":
        to, phrase = scene.value("lock")[INLAND], "routine_to_lock"
    elif procedure == "reply" or author.dice.random() < 0.5:
        to, phrase = _helper(scene).station, "reply" if procedure == "reply" else "routine_to_ship"
    else:
        to, phrase = scene.coast_station, "routine_to_coast"
    if procedure == "radio-check":
        return author.call(procedure, scene.vessel.station, to=to)
    position = scene.value("position")[INTERNATIONAL] if scene.inland or phrase == "routine_to_coast" else ""
    return author.call(procedure, scene.vessel.station, to=to, position=position, text=scene.say(phrase))


_CALLS: Mapping[str, Callable[[Author, str], list[TypedPart]]] = {
    **dict.fromkeys(("distress", "urgency", "safety"), _report),
    **dict.fromkeys(("distress-relay", "distress-relay-report"), _relay),
    "distress-relay-observed": _observed,
    **dict.fromkeys(("distress-ack", "distress-ack-romeo", "distress-relay-call"), _about_a_distress),
    **dict.fromkeys(("distress-traffic", "silence", "distress-end"), _about_a_distress),
    **dict.fromkeys(("distress-cancel", "urgency-cancel", "safety-cancel"), _notice),
    **dict.fromkeys(("urgency-announce", "safety-announce"), _notice),
    **dict.fromkeys(("routine", "reply", "radio-check"), _routine),
}
