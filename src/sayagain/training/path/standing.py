"""Tells from the history where the learner stands in each unit and skill. docs/path.md states the rules for users."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property
from typing import Literal

from sayagain.text.languages import INTERNATIONAL
from sayagain.training.exercises import DEFAULT_LEVEL
from sayagain.training.history import Attempt, Progress
from sayagain.training.path.units import LearningPath, Unit
from sayagain.training.schedule import Clock, due_day, name_of, parts_of

SkillState = Literal["not begun", "shaky", "sure"]
UnitState = Literal["done", "open", "locked"]

EXAM_LEVEL = DEFAULT_LEVEL
GOOD_PERCENT = 90
RECENT = timedelta(days=30)
_GAPS_DAYS = (3, RECENT.days // 2)  # the longest gap is the days that are left, within these bounds
_ANSWERS_OF_AN_EXAM = 4
_SHARE_OF_DAYS_FOR_NEW = 2 / 3  # the last third is for repeating


@dataclass(frozen=True)
class Evidence:
    day: date
    is_right: bool
    level: int
    percent: int | None
    """It is None for a fact that was copied in an exercise of another kind."""


@dataclass(frozen=True)
class UnitStanding:
    unit: Unit
    evidence: tuple[Evidence, ...]
    today: date
    longest_gap_days: int

    @cached_property
    def percents(self) -> list[int]:
        """These are the scores of the unit's own exercises."""
        return [each.percent for each in self.evidence if each.percent is not None]

    @cached_property
    def is_done(self) -> bool:
        """`count` answers in a row have once had a good mean. A mock exam gets no verdict: it only has to be sat."""
        if self.unit.is_exam:
            return max(Counter(each.day for each in self.evidence).values(), default=0) >= _ANSWERS_OF_AN_EXAM
        count, percents = self.unit.count, self.percents
        return any(sum(percents[end - count : end]) >= GOOD_PERCENT * count for end in range(count, len(percents) + 1))

    @property
    def needed(self) -> int:
        """So many results are needed to be sure."""
        return 2 * self.unit.count

    @cached_property
    def latest(self) -> list[Evidence]:
        """These results decide whether the unit is sure."""
        return self._recent[-self.needed :]

    @property
    def share(self) -> float:
        """This share of the latest results is right. With none, it is 1."""
        return sum(each.is_right for each in self.latest) / len(self.latest) if self.latest else 1

    @property
    def is_weak(self) -> bool:
        return 100 * self.share < GOOD_PERCENT

    @property
    def lacks_results(self) -> bool:
        return len(self.latest) < self.needed

    @property
    def is_sure(self) -> bool:
        days = {each.day for each in self._recent if each.is_right}
        return not self.lacks_results and not self.is_weak and len(days) > 1

    @cached_property
    def is_due(self) -> bool:
        """Tells whether it was due when the day began."""
        earlier: dict[date, list[bool]] = defaultdict(list)
        for each in self.evidence:
            if each.day < self.today:
                earlier[each.day].append(each.is_right)
        return bool(earlier) and due_day(earlier, self.longest_gap_days) <= self.today

    @property
    def results_today(self) -> int:
        return sum(each.day == self.today for each in self.evidence)

    @cached_property
    def _recent(self) -> list[Evidence]:
        return [each for each in self.evidence if each.level >= EXAM_LEVEL and self.today - each.day <= RECENT]


@dataclass(frozen=True)
class SkillStanding:
    name: str
    units: tuple[UnitStanding, ...]

    @property
    def state(self) -> SkillState:
        if all(each.is_sure for each in self.units):
            return "sure"
        return "shaky" if any(each.evidence for each in self.units) else "not begun"


class Standing:
    def __init__(self, path: LearningPath, progress: Progress, clock: Clock) -> None:
        self.path, self.learner, self.today = path, progress.learner, clock.today
        exam = self.learner.exam_day
        self.days_left = (exam - self.today).days if exam and exam >= self.today else None
        waters = ("", "inland" if path.inland else "sea")
        self._attempts = [(each, clock.day_of(each.time_s)) for each in progress.attempts if each.waters in waters]
        shortest, longest = _GAPS_DAYS
        gap = longest if self.days_left is None else min(max(self.days_left, shortest), longest)
        self.units = [UnitStanding(unit, tuple(self._evidence(unit)), self.today, gap) for unit in path.units]
        self.skills = [
            SkillStanding(name, tuple(each for each in self.units if each.unit.skill == name)) for name in path.skills
        ]

    @cached_property
    def current_index(self) -> int:
        """The learner has come to this unit. Past the last one, it is the number of units."""
        start = next((at for at, each in enumerate(self.units) if each.unit.name == self.learner.unit), 0)
        return next((at for at in range(start, len(self.units)) if not self._opens_next(at)), len(self.units))

    @property
    def current(self) -> UnitStanding | None:
        return self.units[self.current_index] if self.current_index < len(self.units) else None

    def state_of(self, index: int) -> UnitState:
        return "done" if self.units[index].is_done else "open" if index <= self.current_index else "locked"

    def units_per_day(self, first: int) -> float:
        """Gives how many units a day must be done, from the index `first` on. Without a date, that is none."""
        if self.days_left is None:
            return 0
        left = sum(not (each.is_done or each.unit.is_exam) for each in self.units[first:])
        return left / max(self.days_left * _SHARE_OF_DAYS_FOR_NEW, 1)

    @cached_property
    def sure_texts(self) -> list[bool]:
        """An official text is sure if it was lately copied rightly, and no translation of it is still wrong."""
        last: dict[str, dict[str, bool]] = defaultdict(dict)
        for attempt, day in self._attempts:
            if attempt.item and attempt.level >= EXAM_LEVEL and self.today - day <= RECENT:
                kind, into, name = parts_of(attempt.item)
                last[name][into or kind] = attempt.is_right
        results = (last[name_of(text[INTERNATIONAL])] for text in self.learner.texts)
        return [each.get("file", False) and all(each.values()) for each in results]

    def _opens_next(self, index: int) -> bool:
        """A unit that has had its tries does not hold the learner back once the date presses."""
        unit = self.units[index]
        return unit.is_done or (len(unit.percents) >= unit.needed and self.units_per_day(index + 1) >= 1)

    def _evidence(self, unit: Unit) -> Iterator[Evidence]:
        for attempt, day in self._attempts:
            if _is_of(unit, attempt):
                yield Evidence(day, attempt.is_right, attempt.level, attempt.percent)
            elif unit.facts and _has_any(f"{attempt.right_facts},{attempt.wrong_facts}", unit.facts):
                yield Evidence(day, not _has_any(attempt.wrong_facts, unit.facts), attempt.level, None)


def _is_of(unit: Unit, attempt: Attempt) -> bool:
    if unit.is_exam:
        return attempt.is_exam
    into = attempt.into or parts_of(attempt.item)[1]
    is_its_procedure = not unit.procedures or attempt.procedure in unit.procedures
    is_its_manner = unit.into in ("", into) and (attempt.is_at_the_set or not unit.is_at_the_set)
    return attempt.kind == unit.kind and is_its_procedure and is_its_manner


def _has_any(listed: str, kinds: Sequence[str]) -> bool:
    return not set(kinds).isdisjoint(listed.split(","))
