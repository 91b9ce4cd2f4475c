"""Chooses the unit of a sitting's next task: for today, for one unit, or for one skill."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from sayagain.training.path.standing import EXAM_LEVEL, SkillStanding, Standing, UnitStanding
from sayagain.training.path.units import Unit

TODAY_S = 15 * 60
SKILL_S = 5 * 60
UNITS_IN_A_SITTING = 3  # about so many new ones fit into a sitting that repeats little
_LAST_START_S = TODAY_S - 60  # the last task begins before this
_LAST_EXPLANATION_S = TODAY_S - 3 * 60
_MOST_ROUNDS = 3  # a sitting has no more than so many times a unit's `count`


@dataclass(frozen=True)
class Step:
    """A step is one task of a sitting on the path."""

    unit: Unit
    level: int = 0
    """With 0, the task is the unit's explanation."""
    length_s: int = 0


def owed(unit: UnitStanding) -> int:
    """Gives how many answers a unit that has been begun still needs today. A weak one needs more."""
    if not unit.percents or unit.unit.is_exam:
        return 0
    due = unit.unit.count if unit.is_weak else math.ceil(unit.unit.count / 3)
    return max(due * unit.is_due - unit.results_today, int(not unit.evidence[-1].is_right))


def for_today(standing: Standing, steps: Sequence[Step]) -> Step | None:
    """What is due comes first, for half the time at most, so that a pause buries nobody. A near exam leaves it less."""
    by_unit = {each.unit.name: each for each in standing.units}
    if steps and not steps[-1].level:
        return _step_of(by_unit[steps[-1].unit.name], steps)
    spent_s, asked = sum(step.length_s for step in steps), _asked(steps)
    if spent_s >= _LAST_START_S:
        return None
    reached = [
        each
        for index, each in enumerate(standing.units)
        if (each.percents or (index <= standing.current_index and spent_s < _LAST_EXPLANATION_S))
        and not each.unit.is_exam
        and asked[each.unit.name] < _MOST_ROUNDS * each.unit.count
    ]
    new = [each for each in reached if each is standing.current]
    others = sorted((each for each in reached if each not in new), key=lambda each: _turn(each, asked))
    due = sorted(filter(owed, others), key=lambda each: not _is_root_of_faults(each, asked))
    share_for_new = max(standing.units_per_day(standing.current_index) / UNITS_IN_A_SITTING, 1 / 2)
    due_first = due if spent_s < TODAY_S * (1 - share_for_new) else []
    # One more day is all that a unit lacks whose results are enough and right.
    shaky = [each for each in others if each.is_weak or each.lacks_results or not (each.is_sure or each.results_today)]
    has_texts_to_learn = standing.path.has_official_texts and not all(standing.sure_texts)
    texts = [each for each in others if each.unit.kind == "dictation" and has_texts_to_learn]
    chosen = next(iter((*due_first, *new, *due, *shaky, *texts, *others)), None)
    return _step_of(chosen, steps) if chosen else None


def for_unit(unit: UnitStanding, steps: Sequence[Step]) -> Step | None:
    """The explanation comes first. Exercises follow until the unit is done, and at least `count` of them."""
    if not steps:
        return Step(unit.unit)
    rounds = 1 if unit.is_done else _MOST_ROUNDS
    return _step_of(unit, steps) if _asked(steps)[unit.unit.name] < rounds * unit.unit.count else None


def for_skill(skill: SkillStanding, steps: Sequence[Step]) -> Step | None:
    """The skill's units take turns at the exam's level, the least sure first."""
    if sum(step.length_s for step in steps) >= SKILL_S and steps[-1].level:
        return None
    asked = _asked(steps)
    explained = [each for each in skill.units if steps and steps[-1].unit == each.unit and not steps[-1].level]
    unit = min(
        explained or skill.units, key=lambda each: (asked[each.unit.name], each.is_sure, each.share, len(each.latest))
    )
    return Step(unit.unit, EXAM_LEVEL if _step_of(unit, steps).level else 0)


def _step_of(unit: UnitStanding, steps: Sequence[Step]) -> Step:
    """A unit is explained before its first exercise, and has its own level until it is done."""
    if not unit.percents and all(step.unit != unit.unit for step in steps):
        return Step(unit.unit)
    return Step(unit.unit, max(unit.unit.level, EXAM_LEVEL) if unit.is_done else unit.unit.level)


def _is_root_of_faults(unit: UnitStanding, asked: Counter[str]) -> bool:
    """Who mishears positions fails in all that holds one. So a weak unit of facts gets a whole round before those."""
    return unit.is_weak and bool(unit.unit.facts) and asked[unit.unit.name] < unit.unit.count


def _turn(unit: UnitStanding, asked: Counter[str]) -> tuple[int, float, date]:
    """Units take turns. Among equals, the weaker comes first, and then the one that has rested longer."""
    return asked[unit.unit.name], unit.share, unit.evidence[-1].day if unit.evidence else date.min


def _asked(steps: Sequence[Step]) -> Counter[str]:
    return Counter(step.unit.name for step in steps if step.level)
