"""Picks a spot on the water, and says where it is."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from sayagain.languages import INLAND, Language
from sayagain.languages.vocabulary import load_vocabulary
from sayagain.practice.dice import Dice
from sayagain.practice.stock import Sea, Waterway
from sayagain.practice.wording import Wording

_TENTHS_PER_DEGREE = 600
_LOCK_RANGE_KM = 6
_POINTS = ("N", "NE", "E", "SE", "S", "SW", "W", "NW")


@dataclass(frozen=True)
class Spot:
    coast_station: str
    """The station ashore that leads distress traffic here, as a lesson's `from` takes it."""
    values: Mapping[str, Wording]


def spot_at_sea(sea: Sea, dice: Dice) -> Spot:
    south, north, west, east = dice.choice(sea.boxes)
    latitude, longitude = dice.favouring_weak(
        lambda: (dice.uniform(south, north), dice.uniform(west, east)), lambda point: _position(*point)
    )
    port, other_port = dice.sample(sorted(set(sea.ports)), 2)
    values = {
        "position": Wording.same(_position(latitude, longitude)),
        **_from_landmark(sea, latitude, longitude),
        "area": sea.name,
        "coast_station": Wording.same(sea.coast_station.split("/")[0]),
        "port": Wording.same(port),
        "other_port": Wording.same(other_port),
    }
    return Spot(sea.coast_station, values)


def spot_inland(waterway: Waterway, dice: Dice) -> Spot:
    """Its values hold `lock` if the vessel is approaching one."""
    kilometre = dice.favouring_weak(lambda: round(dice.uniform(*waterway.kilometres), 1))
    rising = dice.random() < 0.5
    written = f"{waterway.name} km {Wording.decimal(kilometre)[INLAND] if kilometre % 1 else int(kilometre)}"
    direction = waterway.directions[0 if rising else 1]
    values = {"kilometre": written, "position": f"{written} {direction}", "coast_station": waterway.centre}
    for name, at in waterway.locks.items():
        if 1 <= (at - kilometre if rising else kilometre - at) <= _LOCK_RANGE_KM:
            values["lock"] = f"{name} {load_vocabulary(INLAND).says('lock')}"
    return Spot(waterway.centre, {name: Wording.same(value) for name, value in values.items()})


def _position(latitude: float, longitude: float) -> str:
    return f"{_angle(latitude, 2, 'NS')} {_angle(longitude, 3, 'EW')}"


def _angle(degrees: float, width: int, hemispheres: str) -> str:
    whole, tenths = divmod(round(abs(degrees) * _TENTHS_PER_DEGREE), _TENTHS_PER_DEGREE)
    return f"{whole:0{width}}-{tenths / 10:04.1f} {hemispheres[degrees < 0]}"


def _from_landmark(sea: Sea, latitude: float, longitude: float) -> dict[str, Wording]:
    """Plane sailing, which is exact enough over a day's run."""
    offsets_nm = {
        name: ((longitude - east) * 60 * math.cos(math.radians(latitude)), (latitude - north) * 60)
        for name, (north, east, _) in sea.landmarks.items()
    }
    name = min(offsets_nm, key=lambda name: math.hypot(*offsets_nm[name]))
    miles = max(1, round(math.hypot(*offsets_nm[name])))
    point = _POINTS[round(math.degrees(math.atan2(*offsets_nm[name])) / 45) % 8]

    def offset_in(language: Language) -> str:
        directions = load_vocabulary(language.code).tables["directions"]
        return language.written_offset(miles, [directions[letter] for letter in point], name)

    place = Wording.of(offset_in)
    return {"place": place, "harbour": Wording.same(sea.landmarks[name][2])}
