"""Lays the facts of an answer beside those of the message.

Whole clauses may come in any order, so the message's clauses are first put into the answer's. Then one weighted edit
distance pairs the facts. It is computed only near their longest common subsequence, so its time grows linearly.
"""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from rapidfuzz import fuzz
from rapidfuzz.distance import Indel, Levenshtein

from sayagain.training.marking.facts import RIVAL_GROUPS, Expected, Fact

_COSTS = {"small": 0.05, "label": 0.15, "form": 0.5, "word": 1.0, "term": 1.0, "exact": 1.2}  # of a fact on its own
_MONTH = 0.8  # less than a figure, since the month of a date-time group may stand before its time
_RIVAL = 0.45  # of the cost of both: two values that have traded places are two wrong ones
_PAIRED = RIVAL_GROUPS | {"grade", "size", "state", "caller", "called", "closing", "person", "tense", "relation"}
_BAND = 24
_LEAST_CLAUSE_LIKENESS = 60
_USED = "\0"


class Pair(NamedTuple):
    """A pair holds a fact and its match, two rivals, or a fact that stands alone."""

    expected: Expected | None
    given: Fact | None

    @property
    def is_match(self) -> bool:
        return bool(self.expected and self.given and self.expected.key == self.given.key)


def aligned(expected: Sequence[Expected], given: Sequence[Fact]) -> list[Pair]:
    """Returns the pairs in the order of the answer."""
    codes: dict[str, str] = defaultdict(lambda: chr(0x10000 + len(codes)))
    expected = _in_order_of(expected, given, codes)
    centres = _places(*("".join(codes[fact.key] for fact in facts) for facts in (expected, given)))
    return _cheapest(expected, given, centres)


def _places(one: str, other: str) -> list[int]:
    """Returns for each place in `one`, and for its end, the place in `other` on a shortest way between the two."""
    places = [len(other)] * (len(one) + 1)
    for step in Indel.opcodes(one, other):
        for at in range(step.src_start, step.src_end):
            places[at] = step.dest_start + (at - step.src_start) * (step.tag == "equal")
    return places


def _in_order_of(expected: Sequence[Expected], given: Sequence[Fact], codes: Mapping[str, str]) -> Sequence[Expected]:
    clauses = [list(facts) for _, facts in groupby(expected, lambda fact: fact.clause)]
    rows = ["".join(codes[fact.key] for fact in clause if _matters(fact)) for clause in clauses]
    answer = free = "".join(codes[fact.key] for fact in given if _matters(fact))
    guesses, at, starts = _places("".join(rows), answer), 0, []
    for row in rows:
        starts.append(guesses[at])
        at += len(row)
    found: dict[int, int] = {}
    for is_exact in (True, False):
        for index in sorted(range(len(rows)), key=lambda index: -len(rows[index])):
            if index not in found and (span := _located(rows[index], free, starts[index], is_exact)):
                found[index] = span.start
                free = free[: span.start] + _USED * len(span) + free[span.stop :]
    places = [-1]
    for index in range(len(rows)):  # a clause that is not found stays behind the one before it
        places.append(found.get(index, places[-1]))
    order = sorted(range(len(rows)), key=lambda index: places[index + 1])
    ordered = "".join(rows[index] for index in order)
    if Levenshtein.distance(ordered, answer) >= Levenshtein.distance("".join(rows), answer):
        return expected
    return [fact for index in order for fact in clauses[index]]


def _matters(fact: Fact) -> bool:
    return fact.meaning.weight not in ("small", "label")


def _located(row: str, answer: str, guess: int, is_exact: bool) -> range | None:
    if is_exact:
        starts = [start for start in (answer.find(row, guess), answer.rfind(row, 0, guess + len(row))) if start >= 0]
        start = min(starts, key=lambda start: abs(start - guess), default=None)
        return None if start is None else range(start, start + len(row))
    near = fuzz.partial_ratio_alignment(row, answer, score_cutoff=_LEAST_CLAUSE_LIKENESS)
    return range(near.dest_start, near.dest_end) if near else None


def _cheapest(expected: Sequence[Expected], given: Sequence[Fact], centres: Sequence[int]) -> list[Pair]:
    keys, groups, added = [f.key for f in given], [f.group for f in given], [_cost(f) for f in given]
    far = float("inf")
    costs = {0: 0.0}
    for j in range(min(centres[0] + _BAND, len(given))):
        costs[j + 1] = costs[j] + added[j]
    ways: list[dict[int, str]] = [dict.fromkeys(costs, "added")]
    for i, fact in enumerate(expected):
        key, lost, group = fact.key, _cost(fact), fact.group if fact.group in _PAIRED else None
        before, costs, way = costs, {}, {}
        for j in range(max(centres[i] - _BAND, 0), min(centres[i + 1] + _BAND, len(given)) + 1):
            best, way[j] = before.get(j, far) + lost, "lost"
            if j:
                if (cost := costs.get(j - 1, far) + added[j - 1]) < best:
                    best, way[j] = cost, "added"
                if keys[j - 1] == key or groups[j - 1] == group:
                    cost = before.get(j - 1, far) + (0 if keys[j - 1] == key else _RIVAL * (lost + added[j - 1]))
                    if cost < best - 1e-9:
                        best, way[j] = cost, "both"
            costs[j] = best
        ways.append(way)
    pairs, i, j = [], len(expected), len(given)
    while i or j:
        step = ways[i][j]
        pairs.append(Pair(expected[i - 1] if step != "added" else None, given[j - 1] if step != "lost" else None))
        i, j = i - (step != "added"), j - (step != "lost")
    return pairs[::-1]


def _cost(fact: Fact) -> float:
    return _MONTH if fact.group == "month" else _COSTS[fact.weight]


def out_of_order(ranks: Sequence[int]) -> set[int]:
    """Returns the indices of as few ranks as must go, so that the rest never fall."""
    tails: list[int] = []
    ends: list[int] = []
    before: list[int | None] = []
    for index, rank in enumerate(ranks):
        length = bisect_right(tails, rank)
        before.append(ends[length - 1] if length else None)
        tails[length : length + 1], ends[length : length + 1] = [rank], [index]
    moved, last = set(range(len(ranks))), ends[-1] if ends else None
    while last is not None:
        moved.remove(last)
        last = before[last]
    return moved
