"""The setting of one exercise: where, when, who, and what has happened."""

from collections.abc import Sequence
from copy import copy
from datetime import datetime, timedelta
from zlib import crc32

from sayagain.base.errors import Fault, InputError, quoted
from sayagain.base.limits import MESSAGE_CHARACTERS
from sayagain.base.locale import tr
from sayagain.text.languages import INTERNATIONAL, Language, language_for
from sayagain.text.languages.vocabulary import load_vocabulary
from sayagain.training.exercises.dice import Dice
from sayagain.training.exercises.fleet import Vessel, make_vessel, pick_name
from sayagain.training.exercises.places import Needs, locality_at_sea, locality_inland
from sayagain.training.exercises.stock import Event, NumberRange, Stock
from sayagain.training.exercises.wording import Wording

EVENT_SLOTS = ("text", "help", "details", "outcome", "what", "seen", "advice")
# The words in braces that the program gives a value, in one scene or another.
SUPPLIED = (
    *EVENT_SLOTS,
    *("position", "place", "area", "coast_station", "harbour", "port", "other_port", "kilometre", "lock"),
    *("ship", "name", "vessel", "call_sign", "mmsi", "other", "buoy", "course", "helper", "distance", "arrival"),
    *("site", "called", "reported", "errand", "key_routine"),
    *("helper_call_sign", "helper_mmsi", "partner", "partner_call_sign", "partner_mmsi"),
    *(
        "time",
        "full_hour",
        "just_before",
        "later",
        "morning",
        "afternoon",
        "date_time",
        "date",
        "tomorrow",
        "earlier_date",
        "later_date",
    ),
)
_DEEPEST_NESTING = 12


class Scene:
    """Gives each word in braces one value, and keeps it, so that all that is said in the scene agrees."""

    def __init__(
        self,
        stock: Stock,
        dice: Dice,
        inland: bool,
        level: int,
        event: Event | None = None,
        vessels: Sequence[str] = (),
        needs: Needs | None = None,
        calls: str = "coast",
    ) -> None:
        """`vessels` and `needs` are the event's, unless they are given. `calls` is the kind of station ashore."""
        self.dice, self.inland, self._calls = dice, inland, calls
        self._stock, self.event = stock, event
        self._flags: Sequence[str] | None = None
        needs = needs or (Needs(event.only, event.at, direction=event.direction) if event else Needs())
        if inland:
            locality = locality_inland(stock.waterway, needs, dice)
        else:
            sea = dice.deal([sea for sea in stock.sea if needs.only in ("", sea.kind)])
            locality = locality_at_sea(sea, dice, level, stock.numbers.get("whole_minute_levels"))
            self._flags = sea.flags
        self._locality, self.coast_station = locality, locality.coast_station
        self.vessel = make_vessel(stock, dice, vessels or (event.vessels if event else ("any",)), self._flags)
        # From April to October, when yachts are out and no forecast has to mention snow, and early enough in the day
        # for whatever follows to end before midnight.
        first = datetime(2001, 4, 10)
        self.now = dice.favouring_weak(
            lambda: (
                first
                + timedelta(days=dice.randrange(190), minutes=dice.randrange(8 * 60 if inland else 5 * 60, 19 * 60))
            ),
            lambda moment: f"{moment:%H%M}",
        )
        self._names = [self.vessel.name]
        self.values = {**locality.values, **self._vessel_values(), **self._time_values()}

    def set_hour(self, hour: int) -> None:
        """Moves the scene to that hour of its day, before anything has been said in it."""
        self.now = self.now.replace(hour=hour)
        self.values |= self._time_values()

    def allows(self, event: Event, vessel: Vessel) -> bool:
        """Tells whether the event can happen to the vessel further on in these waters."""
        is_its_kind = vessel.kind in self._stock.kinds_in(event.vessels, self.inland).values()
        return is_its_kind and self._locality.meets(Needs(event.only, event.at, direction=event.direction))

    def later(self, minutes: int, event: Event | None, vessel: Vessel) -> "Scene":
        """Returns the next scene in these waters. If its vessel is the same, so are that vessel's figures."""
        kept = {
            name: self.values[name] for name in vessel.kind.numbers if name in self.values and vessel == self.vessel
        }
        scene = copy(self)
        scene.event, scene.vessel, scene.now = event, vessel, self.now + timedelta(minutes=minutes)
        scene._calls, scene._locality = "coast", self._locality.onward()
        scene.values = {**scene._locality.values, **scene._vessel_values(), **scene._time_values(), **kept}
        return scene

    def another_vessel(self, groups: Sequence[str]) -> Vessel:
        vessel = make_vessel(self._stock, self.dice, groups, self._flags, self._names)
        self._names.append(vessel.name)
        return vessel

    def introduce(self, role: str, groups: Sequence[str] | Vessel) -> Vessel:
        """Returns a further vessel, which wordings can then name by its `role`: `helper` or `partner`."""
        vessel = groups if isinstance(groups, Vessel) else self.another_vessel(groups)
        signs = {f"{role}_call_sign": vessel.call_sign, f"{role}_mmsi": vessel.mmsi}
        self.values |= {role: vessel.called} | {name: Wording.same(sign) for name, sign in signs.items() if sign}
        return vessel

    def filled_in(self, wording: Wording) -> Wording:
        """Returns the wording as whole sentences, with this scene's values for its words in braces."""
        return wording.filled(self.value).sentences()

    def clock(self, minutes: int = 0) -> Wording:
        """Returns the time, that many minutes from now, as it stands in a text."""
        moment = self.now + timedelta(minutes=minutes)
        if self.inland:
            return Wording.of(lambda language: language.written_clock(moment.hour, moment.minute))
        return Wording.same(language_for(INTERNATIONAL).written_clock(moment.hour, moment.minute))

    def time_field(self, minutes: int = 0) -> str:
        return f"{self.now + timedelta(minutes=minutes):%H%M}"

    def number(self, span: NumberRange) -> Wording:
        lowest, highest, step = span
        if isinstance(lowest, int) and isinstance(highest, int):
            return Wording.same(self.dice.randrange(lowest, highest + 1, int(step)))
        return Wording.decimal(self.dice.uniform(lowest, highest))

    def say(self, name: str) -> Wording:
        """Returns the phrase of that name, as whole sentences."""
        return self.value(name).sentences()

    def value(self, name: str, depth: int = 0) -> Wording:
        """Returns the value of a word in braces, which is drawn when it is first asked for."""
        if name not in self.values:
            if span := self.vessel.kind.numbers.get(name) or self._stock.numbers.get(name):
                self.values[name] = self.number(span)
            else:
                value = self._chosen(name, depth).filled(lambda slot: self.value(slot, depth + 1))
                if max(map(len, value.values())) > MESSAGE_CHARACTERS:
                    raise InputError(
                        Fault(tr("the phrase {name} grows too long. Shorten it.", name=quoted(name)), "stock")
                    )
                self.values[name] = value
        return self.values[name]

    def _chosen(self, name: str, depth: int) -> Wording:
        """Deals a wording. The channel of the station ashore is not dealt, but follows from the station's name."""
        wordings = self._wordings(name, depth)
        if self._stock.network.get(self._calls) != name:
            return self.dice.deal(wordings)
        station = self.value(f"{self._calls}_station", depth + 1)[INTERNATIONAL]
        return wordings[crc32(station.encode()) % len(wordings)]

    def _wordings(self, name: str, depth: int) -> Sequence[Wording]:
        if depth > _DEEPEST_NESTING:
            raise InputError(
                Fault(tr("the phrase {name} is part of itself. Break the circle.", name=quoted(name)), "stock")
            )
        phrases = self._stock.phrases
        own = getattr(self.event, name) if self.event and name in EVENT_SLOTS else ()
        wordings = own or (self.inland and phrases.get(f"inland_{name}")) or phrases.get(name)
        if not wordings:
            where = tr("inland") if self.inland else tr("at sea")
            raise InputError(
                Fault(
                    tr("{{{name}}} has no value in this exercise {where}. Use another word.", name=name, where=where),
                    "stock",
                )
            )
        return wordings

    def _vessel_values(self) -> dict[str, Wording]:
        vessel, dice = self.vessel, self.dice
        other = pick_name(self._stock, dice, ["barge" if self.inland else "merchant"], self._names)
        self._names.append(other)
        texts = {
            "name": vessel.name,
            "call_sign": vessel.call_sign,
            "other": other,
            "buoy": f"{pick_name(self._stock, dice, ['buoy'])} {dice.favouring_weak(lambda: dice.randint(1, 39))}",
            "course": f"{dice.favouring_weak(lambda: dice.randrange(1, 360)):03}",
        } | ({"mmsi": vessel.mmsi} if vessel.mmsi else {})
        ship = Wording.of(lambda language: f"{vessel.called[language.code]}/{vessel.call_sign}")
        wordings = {"ship": ship, "called": vessel.called, "vessel": vessel.kind.noun}
        return {name: Wording.same(text) for name, text in texts.items()} | wordings

    def _time_values(self) -> dict[str, Wording]:
        dice, now = self.dice, self.now
        midnight = -now.hour * 60 - now.minute
        return {
            "time": self.clock(),
            "full_hour": self.clock(-now.minute),
            "just_before": self.clock(-dice.randint(2, 9)),
            "later": self.clock(dice.randrange(120, 271, 30) - now.minute % 30),
            "morning": self.clock(midnight + dice.randrange(6 * 60, 11 * 60, 30)),
            "afternoon": self.clock(midnight + dice.randrange(13 * 60, 18 * 60, 30)),
            "date_time": Wording.of(lambda language: f"{now:%d%H%M} UTC {_month(now, language)}"),
            "date": _date(now),
            "tomorrow": _date(now + timedelta(days=1)),
            "earlier_date": _date(now - timedelta(days=dice.randint(2, 5))),
            "later_date": _date(now + timedelta(days=dice.randint(1, 9))),
        }


def _date(day: datetime) -> Wording:
    return Wording.of(lambda language: language.written_date(day.day, _month(day, language)))


def _month(day: datetime, language: Language) -> str:
    return load_vocabulary(language.code).month(day.month)
