"""Judges the order in which an answer has the message's clauses, and whom it names as the caller."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from sayagain.training.marking.alignment import out_of_order
from sayagain.training.marking.comparison import Comparison, Step
from sayagain.training.marking.facts import ANGLE, FIGURE, NAME, RIVAL_GROUPS, Expected
from sayagain.training.marking.judging import OPEN, Judgement, Manner
from sayagain.training.marking.model import Model

_TELLING = (RIVAL_GROUPS | {"grade"}) - {FIGURE, ANGLE, NAME, "unit"}


def faults_of_order(comparison: Comparison, model: Model, manner: Manner) -> Iterator[tuple[Step, Judgement]]:
    clauses: dict[int, list[Step]] = defaultdict(list)
    for step in comparison.matched:
        if step.gap % 2 and step.expected:
            clauses[step.clause].append(step)
    facts = {number: [step.expected for step in steps if step.expected] for number, steps in clauses.items()}
    body = [number for number in clauses if not facts[number][0].is_frame]
    counts = Counter(sign for number in body for sign in _signs_of(facts[number]))
    has_one_subject = model.subjects <= 1
    for index in out_of_order(body):
        own = facts[body[index]]
        if len(own) == 1 or not has_one_subject or any(counts[sign] > 1 for sign in _signs_of(own)):
            yield from ((step, OPEN) for step in clauses[body[index]])
    numbers = list(clauses)
    if manner.is_call:
        ranks = _ranks(model.facts)
        numbers = [number for number in numbers if number in ranks]
        for index in out_of_order([ranks[number] for number in numbers]):
            yield from ((step, ("order", "minor")) for step in clauses[numbers[index]])
    else:
        stations = [number for number in numbers if any(fact.station for fact in facts[number])]
        if len({fact.station for number in stations for fact in facts[number]} - {""}) > 1:
            for index in out_of_order(stations):
                yield from ((step, OPEN) for step in clauses[stations[index]])
    yield from _other_callers(comparison)


def _signs_of(clause: Sequence[Expected]) -> set[str]:
    """Two clauses that share one of these say the same of different things, so their order tells which is which."""
    return {fact.group if fact.group in _TELLING else fact.key for fact in clause if not fact.is_value}


def _ranks(facts: Sequence[Expected]) -> dict[int, int]:
    """Clauses that may trade places share a rank: those of the text, and a position with its time."""
    ranks: dict[int, int] = {}
    rank, last = 0, ""
    for fact in facts:
        if fact.clause in ranks or fact.is_optional:
            continue
        is_place = fact.field == "position" or (fact.is_frame and fact.kind in ("position", "time"))
        sort = "place" if is_place else "" if fact.is_frame else "text"
        rank += not sort or sort != last
        ranks[fact.clause], last = rank, sort
    return ranks


def _other_callers(comparison: Comparison) -> Iterator[tuple[Step, Judgement]]:
    """The station after "this is" is the caller, wherever the alignment has put it."""
    given = [step for step in comparison.steps if step.given and step.given.weight in ("form", "exact")]
    for one, other in pairwise(given):
        is_other = other.is_match and other.expected and other.expected.station not in ("", "from")
        if is_other and one.given and one.given.group == "caller":
            yield other, ("wrong", "wrong")
