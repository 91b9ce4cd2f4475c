"""The set on the terminal: the steps before a call, as a few numbered choices."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import TypeVar

from sayagain.base.json_forms import Json
from sayagain.base.locale import Translatable, by_language, separated, tr
from sayagain.cli.sitting import Prompt
from sayagain.cli.terminal import tell
from sayagain.text.procedures.ways import POWERS_W

_Choice = TypeVar("_Choice")
_NUMBER = re.compile(r"(?:[^\W\d]+\.? ?)?0?([0-9]+) ?[^\W\d]*\.?")  # with its word, as in "Kanal 06" or "25 W"


class RadioSet:
    """One task's set keeps its channel and power from turn to turn, and offers the same calls whichever is right."""

    def __init__(self, panel: Json, prompt: Prompt) -> None:
        self._panel, self._prompt = panel, prompt
        self._channel: int = panel["start"]["channel"]
        self._power_w: int = panel["start"]["power_w"]
        self._actions: list[Json] = []

    def tell_news(self) -> None:
        if self._panel["alarm"]:
            tell(tr("The set sounds its alarm: a DSC call has come in."))
        if self._panel["is_alerting"]:
            tell(tr("The set has sent a distress alert, and keeps repeating it."))

    def steps(self, asks: str, *, is_repeated: bool) -> Json:
        """Asks for the steps of one turn. One that `is_repeated` is a second attempt at the turn before."""
        if is_repeated and self._actions:
            tell(tr("A step that was right need not be done again."))
        self._actions = []
        if self._panel["has_dsc"] and asks != "voice":
            self._ask_actions()
        if asks != "dsc":
            question = tr("Channel for your voice, or Enter to stay on {channel}: ", channel=self._channel)
            self._channel = self._ask_channel(question) or self._channel
            self._power_w = self._ask_power() or self._power_w
        return {"channel": self._channel, "power_w": self._power_w, "actions": self._actions}

    def _ask_actions(self) -> None:
        panel = self._panel
        offered = {
            "alert": self._alert,
            "all-ships": self._call_all_ships,
            "individual": panel["stations"] and self._call_one_station,
            "relay": self._relay,
            "read": panel["memory"] and self._read,
            "acknowledge": panel["memory"] and self._acknowledge,
            "reset": panel["is_alerting"] and self._reset,
        }
        titles = {kind: by_language(title) for kind, title in panel["actions"].items()}
        titles["relay"] = tr("DSC distress relay")  # to whom is its next question
        menu = [(tr("Nothing more"), None), *((titles[kind], step) for kind, step in offered.items() if step)]
        choices = _listed(tr("What do you do at the set?"), menu)
        question = tr("Its number, or Enter for nothing more: ")
        while step := self._ask(question, choices, _no_number(choices)):
            step()
            question = tr("Anything else at the set? Its number, or Enter for nothing more: ")

    def _alert(self) -> None:
        if nature := self._choose(tr("Which nature of distress?"), _menu(self._panel["natures"])):
            self._send(kind="alert", nature=nature)

    def _call_all_ships(self) -> None:
        if (priority := self._priority()) and (channel := self._working_channel()):
            self._send(kind="all-ships", priority=priority, channel=channel)

    def _call_one_station(self) -> None:
        if not ((station := self._station()) and (priority := self._priority())):
            return
        if priority == "routine" and (channel := station["answers_on"]):
            self._send(kind="individual", to=station["mmsi"], priority=priority)
            tell(tr("{station} acknowledges, and names channel {channel}.", station=station["name"], channel=channel))
        elif channel := self._working_channel():
            self._send(kind="individual", to=station["mmsi"], priority=priority, channel=channel)

    def _relay(self) -> None:
        relays = [(name, {"kind": "relay", "to": station["mmsi"]}) for name, station in self._stations()]
        if relay := self._choose(tr("To whom?"), [*relays, (tr("All ships"), {"kind": "relay-all"})]):
            self._send(**relay)

    def _read(self) -> None:
        for alert in self._panel["memory"]:
            time = alert["time"] and f"{alert['time']} UTC"
            facts = separated(", ", (f"MMSI {alert['mmsi']}", by_language(alert["nature"]), alert["position"], time))
            tell(tr("In the memory is a distress alert: {facts}", facts=facts))
        self._actions.append({"kind": "read"})

    def _acknowledge(self) -> None:
        self._send(kind="acknowledge")

    def _reset(self) -> None:
        tell(tr("The alert is no longer repeated."))
        self._actions.append({"kind": "reset"})

    def _send(self, **action: object) -> None:
        tell(tr("The DSC call has gone out."))
        self._actions.append(action)

    def _station(self) -> Json | None:
        (name, first), *others = stations = self._stations()
        if others:
            return self._choose(tr("To whom?"), stations)
        tell(tr("The call goes to {station}.", station=name))
        return first

    def _stations(self) -> list[tuple[str, Json]]:
        return [(f"{each['name']} (MMSI {each['mmsi']})", each) for each in self._panel["stations"]]

    def _priority(self) -> str | None:
        return self._choose(tr("Which priority?"), _menu(self._panel["priorities"]))

    def _working_channel(self) -> int | None:
        return self._ask_channel(tr("Channel that the DSC call names, or Enter to send nothing: "))

    def _ask_channel(self, question: Translatable) -> int | None:
        channels = {str(number): number for number in self._panel["channels"]}
        return self._ask(question, channels, tr("The set has no such channel. Type its number alone."))

    def _ask_power(self) -> int | None:
        low, high = POWERS_W
        question = tr(
            "Power in watts, {low} or {high}, or Enter to stay on {power}: ", low=low, high=high, power=self._power_w
        )
        powers = {str(power_w): power_w for power_w in POWERS_W}
        return self._ask(question, powers, tr("Type {low} or {high}.", low=low, high=high))

    def _choose(self, heading: Translatable, menu: Sequence[tuple[str, _Choice]]) -> _Choice | None:
        choices = _listed(heading, menu)
        return self._ask(tr("Its number, or Enter to send nothing: "), choices, _no_number(choices))

    def _ask(self, question: Translatable, choices: Mapping[str, _Choice], complaint: Translatable) -> _Choice | None:
        """Asks until the line is one of the choices, or is empty, which gives None."""
        while typed := self._prompt(question).strip():
            if (number := _NUMBER.fullmatch(typed)) and number[1] in choices:
                return choices[number[1]]
            tell(complaint)
        return None


def _listed(heading: Translatable, menu: Sequence[tuple[str, _Choice]]) -> dict[str, _Choice]:
    """Prints a menu, and gives its choices by their numbers."""
    tell(heading)
    for number, (title, _) in enumerate(menu, 1):
        tell(separated("", (f"{number:3}  ", title)))
    return {str(number): choice for number, (_, choice) in enumerate(menu, 1)}


def _menu(entries: Iterable[Json]) -> list[tuple[str, str]]:
    return [(by_language(entry["title"]), entry["name"]) for entry in entries]


def _no_number(choices: Mapping[str, object]) -> Translatable:
    return tr("That is none of the choices. Type a number up to {last}.", last=len(choices))
