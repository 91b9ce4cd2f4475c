"""Tells which senders are one station."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace

from sayagain.text.message import Station

_IDENTIFYING = ("mmsi", "call_sign", "name")


def same_station(one: Station, other: Station) -> bool:
    """A station gives its full identity in one call, and only its name in the next. The surest common part decides."""
    for part in _IDENTIFYING:
        if getattr(one, part) and getattr(other, part):
            return bool(getattr(one, part).casefold() == getattr(other, part).casefold())
    return one == other


class StationIndex:
    """Numbers stations in the order in which they appear, and gathers all that each tells of its identity."""

    def __init__(self) -> None:
        self.stations: list[Station] = []
        self._numbers: dict[Hashable, set[int]] = defaultdict(set)

    def find(self, station: Station) -> int | None:
        candidates = sorted({number for key in _keys(station) for number in self._numbers.get(key, ())})
        return next((number for number in candidates if same_station(station, self.stations[number])), None)

    def add(self, station: Station) -> int:
        number = self.find(station)
        if number is None:
            number = len(self.stations)
            self.stations.append(station)
        known = self.stations[number]
        self.stations[number] = replace(
            known, **{part: getattr(known, part) or getattr(station, part) for part in _IDENTIFYING}
        )
        for key in _keys(self.stations[number]):
            self._numbers[key].add(number)
        return number


def fully_identified(senders: Iterable[Station]) -> list[Station]:
    """Returns each sender of one conversation with all of its identity, so that the same station is an equal value."""
    index = StationIndex()
    numbers = [index.add(sender) for sender in senders]
    return [index.stations[number] for number in numbers]


def _keys(station: Station) -> Iterator[Hashable]:
    yield station
    yield from ((part, text.casefold()) for part in _IDENTIFYING if (text := getattr(station, part)))
