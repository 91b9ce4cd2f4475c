"""Gives each station of a lesson a part of its own, so that it keeps one voice from track to track."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from sayagain.text.message import Station
from sayagain.text.script import Script
from sayagain.text.stations import StationIndex, fully_identified

_PARTS = range(8)  # as many as the largest cast has
_NOBODY = Station()


class Ensemble:
    """The stations of a lesson, each with the number of its part in a language's cast.

    Stations that share a track never share a part. Earlier tracks choose first, and ships before land stations.
    """

    def __init__(self, tracks: Iterable[Sequence[Script]]) -> None:
        self._index = StationIndex()
        appearances: dict[tuple[int, str], set[int]] = defaultdict(set)
        for number, scripts in enumerate(tracks):
            for station, script in sorted(
                zip(senders_of(scripts), scripts, strict=True), key=lambda pair: pair[0].ashore
            ):
                if station != _NOBODY:
                    appearances[self._index.add(station), script.language].add(number)
        taken: set[tuple[int, str, int]] = set()
        self._parts: dict[tuple[int | None, str], int] = {}
        for (known, language), numbers in appearances.items():
            for part in _PARTS:
                if taken.isdisjoint(wanted := {(number, language, part) for number in numbers}):
                    taken |= wanted
                    self._parts[known, language] = part
                    break

    def part_of(self, station: Station, language: str) -> int | None:
        """Returns the number of the station's part, from 0.

        It is None for a message with no sender, and where a track has more stations than there are parts.
        """
        return self._parts.get((self._index.find(station), language))


def senders_of(scripts: Sequence[Script]) -> list[Station]:
    return fully_identified(script.message.sender or _NOBODY for script in scripts)
