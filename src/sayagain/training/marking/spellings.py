"""Finds the entries of a table that a row of tokens spells, however the words are joined or parted."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from typing import Generic, NamedTuple, TypeVar

from sayagain.training.marking.tokens import followed_by

Entry = TypeVar("Entry")


class Variant(NamedTuple):
    """A token may stand for this key. The cost says how unlikely that is."""

    key: str
    cost: float = 0


class Spellings(Generic[Entry]):
    def __init__(self, entries: Mapping[str, Sequence[Entry]]) -> None:
        self.entries = entries
        self._sorted = sorted(entries)

    def starting_with(self, beginning: str) -> Iterator[str]:
        at = bisect_left(self._sorted, beginning)
        while at < len(self._sorted) and self._sorted[at].startswith(beginning):
            yield self._sorted[at]
            at += 1

    def found_at(self, row: Sequence[Sequence[Variant]], first: int) -> Iterator[tuple[int, Entry, float]]:
        """Yields each entry that is spelled from `first` on, with the index after it and the cost of its variants."""
        begun = {"": 0.0}
        for at in range(first, len(row)):
            longer: dict[str, float] = {}
            for beginning, cost in begun.items():
                for variant in row[at]:
                    spelling = followed_by(beginning, variant.key)
                    if spelling and next(self.starting_with(spelling), None):
                        longer[spelling] = min(cost + variant.cost, longer.get(spelling, float("inf")))
            if not (begun := longer):
                return
            for spelling, cost in begun.items():
                for entry in self.entries.get(spelling, ()):
                    yield at + 1, entry, cost
