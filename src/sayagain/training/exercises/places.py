"""Picks the place on the water where an exercise happens, and words where it is."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from sayagain.text.languages import INLAND, Language
from sayagain.text.languages.vocabulary import load_vocabulary
from sayagain.training.exercises.dice import Dice
from sayagain.training.exercises.stock import NumberRange, Sea, Waterway
from sayagain.training.exercises.wording import Wording

CALLING_KM = (1.0, 2.0)  # how far ahead a lock, bridge or harbour is when it is called

_LOCK_RANGE_KM = 6
_RUN_DEGREES = (0.02, 0.05)
_RUN_KM = (3.0, 6.0)
_POINTS = ("N", "NE", "E", "SE", "S", "SW", "W", "NW")


@dataclass(frozen=True)
class Needs:
    """What an exercise asks of the place where it happens. At sea, no field but `only` counts."""

    only: str = ""
    """The sea or waterway has to be of this kind."""
    site: str = ""
    """A site of this kind has to lie ahead: a lock, bridge or harbour."""
    distance_km: tuple[float, float] = (0.1, 0.1)
    """The least and the greatest distance from that site."""
    direction: str = ""
    small_will_do: bool = False


@dataclass(frozen=True)
class Locality:
    coast_station: str
    """The station ashore that leads distress traffic here, as a lesson's `from` takes it."""
    values: Mapping[str, Wording]
    kind: str
    direction: Wording | None
    onward: Callable[[], "Locality"]
    """This gives the place that a boat has reached within the hour."""

    def meets(self, needs: Needs) -> bool:
        """No site is known to lie ahead."""
        directions = self.direction.values() if self.direction else ()
        return needs.only in ("", self.kind) and not needs.site and needs.direction in ("", *directions)


def locality_at_sea(sea: Sea, dice: Dice, level: int, whole_minute_levels: NumberRange | None) -> Locality:
    """The level decides only how the position is written, so that a seed gives the same point at every level."""
    south, north, west, east = dice.choice(sea.boxes)

    def coarsest(point: tuple[float, float]) -> str:
        return _position(point, decimals=0 if whole_minute_levels else 1)

    def point() -> tuple[float, float]:
        return dice.favouring_weak(lambda: (dice.uniform(south, north), dice.uniform(west, east)), coarsest)

    # Two points in one minute would be the same exercise, and so be drawn again, at some levels only.
    latitude, longitude = dice.new(point, coarsest) if whole_minute_levels else point()
    is_whole = whole_minute_levels and whole_minute_levels[0] <= level <= whole_minute_levels[1]
    port, other_port = dice.sample(sorted(set(sea.ports)), 2)

    def at(latitude: float, longitude: float) -> Locality:
        def near(degrees: float, lowest: float, highest: float) -> float:
            return min(max(degrees + dice.choice((-1, 1)) * dice.uniform(*_RUN_DEGREES), lowest), highest)

        values = {
            "position": Wording.same(_position((latitude, longitude), decimals=0 if is_whole else 1)),
            **_from_landmark(sea, latitude, longitude),
            "area": sea.name,
            "coast_station": Wording.same(sea.coast_station.split("/")[0]),
            "port": Wording.same(port),
            "other_port": Wording.same(other_port),
        }
        return Locality(
            sea.coast_station,
            values,
            sea.kind,
            None,
            lambda: at(near(latitude, south, north), near(longitude, west, east)),
        )

    return at(latitude, longitude)


def locality_inland(waterways: Sequence[Waterway], needs: Needs, dice: Dice) -> Locality:
    """Picks a kilometre and a direction. The values hold `lock` if one is near ahead, and `site` if one is needed."""
    waterway = dice.deal(waterways_for(needs, waterways))
    if not needs.site:
        kilometre = dice.favouring_weak(lambda: round(dice.uniform(*waterway.kilometres), 1))
        return _on_waterway(waterway, kilometre, dice.choice(_directions(waterway, needs)), dice)
    site, rising = dice.choice(_approaches(waterway, needs))
    distance = dice.uniform(*needs.distance_km)
    kilometre = round(waterway.sites(needs.site)[site] + (-distance if rising else distance), 1)
    locality = _on_waterway(waterway, kilometre, rising, dice)
    return replace(locality, values={**locality.values, "site": Wording.same(site)})


def _on_waterway(waterway: Waterway, kilometre: float, rising: bool, dice: Dice) -> Locality:
    def onward() -> Locality:
        (lowest, highest), run = waterway.kilometres, dice.uniform(*_RUN_KM) * (1 if rising else -1)
        return _on_waterway(waterway, round(min(max(kilometre + run, lowest), highest), 1), rising, dice)

    values = {"coast_station": Wording.same(waterway.centre)}
    number = Wording.decimal(kilometre) if kilometre % 1 else Wording.same(int(kilometre))
    direction = waterway.directions[0 if rising else 1]
    place = values["kilometre"] = Wording.of(lambda language: f"{waterway.name} km {number[language.code]}")
    values["position"] = Wording.of(lambda language: f"{place[language.code]} {direction[language.code]}")
    ahead = {name: at - kilometre if rising else kilometre - at for name, at in waterway.locks.items()}
    if near := [name for name, distance in ahead.items() if 0 < distance <= _LOCK_RANGE_KM]:
        values["lock"] = Wording.same(f"{min(near, key=ahead.__getitem__)} {load_vocabulary(INLAND).says('lock')}")
    return Locality(waterway.centre, values, waterway.kind, direction, onward)


def waterways_for(needs: Needs, waterways: Sequence[Waterway]) -> list[Waterway]:
    return [waterway for waterway in waterways if _fits(waterway, needs)]


def _fits(waterway: Waterway, needs: Needs) -> bool:
    if needs.only not in ("", waterway.kind) or (waterway.small and not needs.small_will_do):
        return False
    return bool(_approaches(waterway, needs) if needs.site else _directions(waterway, needs))


def _directions(waterway: Waterway, needs: Needs) -> list[bool]:
    """Tells for each direction that meets the needs whether the kilometres rise in it."""
    ways = zip((True, False), waterway.directions, strict=True)
    return [rising for rising, direction in ways if needs.direction in ("", *direction.values())]


def _approaches(waterway: Waterway, needs: Needs) -> list[tuple[str, bool]]:
    """Returns each site with each direction in which it can be approached within the waterway's kilometres."""
    (lowest, highest), farthest = waterway.kilometres, needs.distance_km[1]
    return [
        (site, rising)
        for site, at in waterway.sites(needs.site).items()
        for rising in _directions(waterway, needs)
        if lowest <= (at - farthest if rising else at + farthest) <= highest
    ]


def _position(point: tuple[float, float], decimals: int) -> str:
    return f"{_angle(point[0], 2, decimals, 'NS')} {_angle(point[1], 3, decimals, 'EW')}"


def _angle(degrees: float, width: int, decimals: int, hemispheres: str) -> str:
    steps_per_minute = 10**decimals
    whole, steps = divmod(round(abs(degrees) * (60 * steps_per_minute)), 60 * steps_per_minute)
    minutes = f"{steps / steps_per_minute:0{3 + decimals if decimals else 2}.{decimals}f}"
    return f"{whole:0{width}}-{minutes} {hemispheres[degrees < 0]}"


def _from_landmark(sea: Sea, latitude: float, longitude: float) -> dict[str, Wording]:
    """Words the distance and direction from the nearest landmark. Plane sailing is exact enough over a day's run."""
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
