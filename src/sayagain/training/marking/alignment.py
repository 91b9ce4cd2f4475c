"""Finds the simplest story of how the copy came from the message: what was skipped, moved, changed or added.

It is Viterbi's search over the guesses of the copy. A state is the last fact that was copied. Moving something takes
three jumps, and two values that trade places take three or more: so two changes must cost less than three jumps for a
swap to be seen, and more than three of those between clauses, which may come in any order.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, groupby
from typing import NamedTuple

from sayagain.text.items import Time
from sayagain.training.marking.facts import Fact
from sayagain.training.marking.guesses import Guess
from sayagain.training.marking.senses import FIGURE, NEGATION, Sense
from sayagain.training.marking.sheet import Sheet

_JUMP, _CLAUSE_JUMP, _AGAIN = 1.0, 0.8, 0.3
_CHANGE = 1.25
_FAR_CHANGE = 1.7  # of unlike things, which may trade places with a neighbour but not with what is farther off
_SKIP = {"exact": 1.0, "term": 1.0, "label": 0.15, "usual": 0.15, "filler": 0.04}
_SKIP_REPEAT, _ECHO_WITHIN = 0.4, 3  # a name that was said before, and how soon it is merely said again
_ADD = {"exact": 2.1, "term": 2.1, "label": 0.45, "usual": 0.4, "filler": 0.4}
_REACH = 30  # of the places where a fact stands, so many on each side are tried
_MOST_STATES = 8


@dataclass(eq=False)
class Jotting:
    """One sense of the copy, and the fact that it was written for."""

    guess: Guess
    sense: Sense
    fact: Fact | None

    @property
    def is_right(self) -> bool:
        return self.fact is not None and self.fact.key == self.sense.key and not self.guess.is_attempt


class _Path(NamedTuple):
    cost: float
    before: "_Path | None" = None
    guess: Guess | None = None
    sense: Sense | None = None
    place: int | None = None


_States = dict[int, _Path]


def align(facts: Sequence[Fact], sheet: Sheet) -> list[Jotting]:
    search = _Search(facts)
    reached: dict[int, _States] = defaultdict(dict, {0: {-1: _Path(0.0)}})
    for at, guesses in enumerate(sheet.guesses):
        begun = _best(reached.pop(at, {}))
        for guess in guesses:
            for place, path in search.through(guess, begun).items():
                _keep(reached[guess.stop], place, path)
    ends = reached[len(sheet.guesses)].items()
    last: _Path | None = min(ends, key=lambda end: end[1].cost + search.moving(end[0], len(facts)))[1]
    jottings = []
    while last and last.guess and last.sense:
        jottings.append(Jotting(last.guess, last.sense, None if last.place is None else facts[last.place]))
        last = last.before
    return jottings[::-1]


def _keep(states: _States, place: int, path: _Path) -> None:
    if place not in states or path.cost < states[place].cost - 1e-9:
        states[place] = path


def _best(states: _States) -> _States:
    """What costs a jump more than the best can never win."""
    ranked = sorted(states.items(), key=lambda state: state[1].cost)[:_MOST_STATES]
    return {place: path for place, path in ranked if path.cost <= ranked[0][1].cost + _JUMP}


class _Search:
    def __init__(self, facts: Sequence[Fact]) -> None:
        self._facts = facts
        self._by_key: dict[str, list[int]] = defaultdict(list)
        self._by_group: dict[str, list[int]] = defaultdict(list)
        skips = []
        for place, fact in enumerate(facts):
            is_repeat = fact.key in self._by_key and fact.sense.is_identity
            is_echo = is_repeat and place - self._by_key[fact.key][-1] <= _ECHO_WITHIN
            skips.append(_SKIP["filler"] if is_echo else _SKIP_REPEAT if is_repeat else _SKIP[fact.weight])
            self._by_key[fact.key].append(place)
            if fact.sense.group != NEGATION and (fact.is_needed or fact.sense.group in ("zone", FIGURE)):
                self._by_group[fact.sense.group].append(place)
        self._skipped = [0.0, *accumulate(skips)]
        self._opening, self._closing = {len(facts)}, {-1}
        for _, group in groupby(range(len(facts)), lambda place: facts[place].clause):
            clause = list(group)
            solid = [place for place in clause if facts[place].weight != "filler"] or clause
            self._opening |= {place for place in clause if place <= solid[0]}
            self._closing |= {place for place in clause if place >= solid[-1]}

    def moving(self, last: int, place: int) -> float:
        jump = _CLAUSE_JUMP if last in self._closing and place in self._opening else _JUMP
        if place > last:
            return min(jump, self._skipped[place] - self._skipped[last + 1])
        return _AGAIN if place == last else jump

    def through(self, guess: Guess, states: _States) -> _States:
        if not guess.is_plain and not any(sense.key in self._by_key for sense in guess.senses):
            return {}
        for index, sense in enumerate(guess.senses):
            if not states:
                break
            extra, following = 0 if index else guess.cost, _States()
            for place, cost in self._places(guess, sense, next(iter(states))):
                total, last = min((path.cost + self.moving(last, place), last) for last, path in states.items())
                _keep(following, place, _Path(total + cost + extra, states[last], guess, sense, place))
            if guess.is_plain or (len(guess.senses) > 1 and sense.weight not in ("exact", "term")):
                for last, path in states.items():
                    _keep(following, last, _Path(path.cost + _ADD[sense.weight] + extra, path, guess, sense))
            states = _best(following)
        return states

    def _places(self, guess: Guess, sense: Sense, near: int) -> Iterator[tuple[int, float]]:
        yield from ((place, 0.0) for place in _around(self._by_key.get(sense.key, []), near))
        is_word = sense.weight == "term" and not guess.cost and sense.key in self._by_key
        if (guess.is_plain or is_word) and (sense.weight in ("exact", "term") or sense.group == "zone"):
            for place in _around(self._by_group.get(sense.group, []), near):
                if self._facts[place].key != sense.key:
                    yield place, self._changing(self._facts[place], sense)

    def _changing(self, fact: Fact, sense: Sense) -> float:
        if sense.group != FIGURE:
            return _FAR_CHANGE if sense.weight == "term" else _CHANGE
        own = self._by_key.get(sense.key)
        is_unlike = own and all(isinstance(self._facts[p].item, Time) != isinstance(fact.item, Time) for p in own)
        return _FAR_CHANGE if is_unlike or not fact.is_needed else _CHANGE


def _around(places: Sequence[int], near: int) -> Sequence[int]:
    middle = bisect_left(places, near)
    return places[max(middle - _REACH, 0) : middle + _REACH]
