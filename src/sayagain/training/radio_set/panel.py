"""The set as a front shows it for a task: its menus, its directory, and the calls in its memory."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from sayagain.base.json_forms import Json
from sayagain.base.locale import Translatable, in_every_language
from sayagain.text.alarms import PATTERNS
from sayagain.text.message import Station
from sayagain.text.procedures import answering_station, load_rulebook
from sayagain.text.procedures.ways import CHANNELS
from sayagain.text.script import Script
from sayagain.training.radio_set.demand import Demand
from sayagain.training.radio_set.natures import natures_in
from sayagain.training.radio_set.steps import Nature, Steps
from sayagain.training.radio_set.words import ACTIONS, NATURES, PRIORITIES


@dataclass(frozen=True)
class Received:
    """This distress alert is in the set's memory."""

    mmsi: str
    nature: Nature
    position: str
    time: str


def received_in(scripts: Sequence[Script], own: Station) -> Received | None:
    """Finds another vessel's alert, by its own distress call or by the relay of it."""
    for script in scripts:
        message = script.message
        vessel = message.casualty or (None if message.to else message.sender)
        is_by_dsc = message.dsc and load_rulebook(script.settings.rules).has_alert
        if script.alert == "distress" and vessel and vessel.mmsi not in ("", own.mmsi) and is_by_dsc:
            return Received(vessel.mmsi, natures_in(script)[0], message.position, message.time)
    return None


def panel_json(demands: Sequence[Demand], received: Received | None, *, is_new: bool) -> Json:
    """`demands` are those of the task's calls. An alert that `is_new` has just come in, and sounds the alarm."""
    first = demands[0]
    message, start = first.call.message, Steps()
    own = message.sender or Station()
    is_own_place = not message.casualty and bool(message.position)
    stations = {demand.called.mmsi: (demand.called, demand) for demand in demands}
    if not any(station.ashore for station, _ in stations.values()):
        ashore = answering_station(first.call.settings.rules)
        stations[ashore.mmsi] = (ashore, first)
    notes, times = PATTERNS["distress"]
    return {
        "has_dsc": load_rulebook(first.call.settings.rules).mmsi,
        "start": {"channel": start.channel, "power_w": start.power_w},
        "channels": list(CHANNELS),
        "own": {"mmsi": own.mmsi, "position": message.position * is_own_place, "time": message.time * is_own_place},
        "stations": [
            {"name": station.name, "mmsi": mmsi, "answers_on": demand.answer_of(station)}
            for mmsi, (station, demand) in stations.items()
            if mmsi
        ],
        "memory": [_received(received)] if received else [],
        "alarm": {"notes": [list(note) for note in notes], "times": times} if received and is_new else None,
        "is_alerting": first.ways[0].dsc == "reset",
        "actions": {name: in_every_language(title) for name, title in ACTIONS.items()},
        "natures": _menu(NATURES),
        "priorities": _menu({name: title for name, title in PRIORITIES.items() if name != "distress"}),
    }


def _received(alert: Received) -> Json:
    nature = in_every_language(NATURES[alert.nature])
    return {"mmsi": alert.mmsi, "nature": nature, "position": alert.position, "time": alert.time}


def _menu(titles: Mapping[Any, Translatable]) -> list[Json]:
    return [{"name": name, "title": in_every_language(title)} for name, title in titles.items()]
