"""Gathers what belongs to each message: the lines up to the next border, and those that the solutions give for it."""

import re
from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, pairwise
from typing import NamedTuple

from sayagain.lessons.formats.handout.labels import number_of
from sayagain.lessons.formats.handout.sheet import Role, Sheet

_KEPT = ("translation", "task", "question", "answer")
_BETWEEN_ANSWERS = " ,;·|/–\n"
_NUMBER_OF_AN_ANSWER = re.compile(
    r"(?:^|(?<=[\s,;·|]))\(?(\d{1,2}|[a-h])(?:[.):](?!\d)|(?= ?[a-dA-D]\b))\s*"  # "2. No", "b) four", "3 c"
    r"|(?:^|(?<=[,;] ))(\d\d?) (?=\D)"  # "1 red, 2 white"
)


class Item(NamedTuple):
    """A line with its lead or, where one line lists several answers, one of these."""

    line: int
    role: Role
    text: str
    number: str


@dataclass
class Exercise:
    start: int
    end: int
    number: str
    items: list[Item] = field(default_factory=list)

    def of(self, role: Role) -> list[Item]:
        return [item for item in self.items if item.role == role]


class Gathered(NamedTuple):
    stretches: list[Exercise]
    """All that lies between two borders, with or without a message."""
    exercises: list[Exercise]
    """The stretches with a message, which become the tracks."""
    strays: list[Item]
    """Translations, questions, answers and numbered tasks that belong to no message."""


def gathered(sheet: Sheet) -> Gathered:
    starts = [index for index, marked in enumerate(sheet) if marked.opens or not index]
    stretches = [_stretch(sheet, start, end) for start, end in pairwise([*starts, len(sheet)])]
    exercises = [each for each in stretches if each.of("heard")]
    others = [each for each in stretches if not each.of("heard") and any(item.role in _KEPT for item in each.items)]
    loose = _by_question(chain(_key_within(exercises), _by_number(others, exercises, sheet)), exercises)
    # A task with no number is one for the whole sheet.
    numbered = {item.line for each in others if each.number for item in each.items}
    strays = [item for item in _by_order(loose, exercises) if item.role != "task" or item.line in numbered]
    return Gathered(stretches, exercises, strays)


def _stretch(sheet: Sheet, start: int, end: int) -> Exercise:
    label = sheet[start].line.label
    exercise = Exercise(start, end, number_of(label) if label else "")
    for index in range(start, end):
        line, role = sheet[index].line, sheet[index].role
        lead = sheet[index - 1] if index > start and sheet[index - 1].line.is_lead else None
        label = line.label or (lead.line.label if lead else None)
        text, number = line.text, label.number if label else ""
        if lead and lead.role == role and role in _KEPT:
            exercise.items.pop()
            text = f"{lead.line.text} {text}"
        is_list = role == "answer" and not line.is_lead
        exercise.items += _answers(index, text, number) if is_list else [Item(index, role, text, number)]
    return exercise


def _answers(index: int, text: str, number: str) -> Iterator[Item]:
    """Yields each answer of a line such as "1. Two cones. 2. No." or "a) Wega b) four"."""
    marks: list[tuple[re.Match[str], str]] = []
    for mark in _NUMBER_OF_AN_ANSWER.finditer(text):
        own, last = mark[1] or mark[2], marks[-1][1] if marks else number[-1:] if number[-1:].isalpha() else number
        if (not marks and not mark.start()) or (last and own == _next(last)):
            marks.append((mark, own))
    # A letter alone names the right option, and a figure alone is an answer: "b) four", "4 persons".
    marks = marks if len(marks) + bool(number and marks and marks[0][0].start()) > 1 else []
    if first := text[: marks[0][0].start() if marks else None].strip(_BETWEEN_ANSWERS):
        yield Item(index, "answer", first, number)
    for (mark, own), end in zip(marks, [*(each.start() for each, _ in marks[1:]), None], strict=False):
        yield Item(index, "answer", text[mark.end() : end].strip(_BETWEEN_ANSWERS), own)


def _next(number: str) -> str:
    return str(int(number) + 1) if number.isdecimal() else chr(ord(number[-1]) + 1)


def _key_within(exercises: Sequence[Exercise]) -> list[Item]:
    """Takes the answers from the last exercise if no other has any, and they are more than its own questions."""
    if len(exercises) < 2 or any(each.of("answer") for each in exercises[:-1]):
        return []
    last, answers = exercises[-1], exercises[-1].of("answer")
    if len(answers) <= max(sum("?" in item.text for item in last.of("question")), 1):
        return []
    last.items = [item for item in last.items if item.role != "answer"]
    return answers


def _by_number(others: Sequence[Exercise], exercises: Sequence[Exercise], sheet: Sheet) -> Iterator[Item]:
    """Gives each stretch to the exercise of its number or title or, between two exercises, to the one above.

    Yields the items of the other stretches.
    """
    known: dict[str, list[Exercise]] = defaultdict(list)
    for exercise in exercises:
        titles = [item.text.casefold() for item in exercise.of("title")]
        in_title = re.match(r"\w+ (\d+)\b", titles[0]) if titles else None  # "Einheit 3: Nebel"
        for name in {exercise.number or (in_title[1] if in_title else ""), *titles} - {""}:
            known[name].append(exercise)
    asked = [item.number for exercise in exercises for item in exercise.of("question") if item.number.isdecimal()]
    answered = {each.number for each in others if each.of("answer")}
    counts_questions = len(set(asked)) == len(asked) and bool((answered - known.keys()) & set(asked))
    seen = Counter[tuple[str, Role]]()
    starts = [exercise.start for exercise in exercises]
    for other in others:
        items = [item for item in other.items if item.role in (*_KEPT, "speaker")]
        names = (other.number, *(item.text.casefold() for item in other.of("title")))
        name, label = next((name for name in names if name in known), ""), sheet[other.start].line.label
        above = bisect(starts, other.start)
        if other.of("answer") and not (label and label.title) and (counts_questions or _lists_all_answers(other)):
            yield from items
        elif name:
            # Where the numbers start anew in each part, the second 1 among the solutions is that of the second part.
            known[name][seen[name, items[0].role] % len(known[name])].items += items
            seen[name, items[0].role] += 1
        elif 0 < above < len(exercises) and not other.of("task"):
            exercises[above - 1].items += items
        else:
            yield from items


def _lists_all_answers(stretch: Exercise) -> bool:
    """Tells whether the stretch's number is only the first of a line such as "1. b 2. c 3. a"."""
    first, *rest = stretch.of("answer")
    return first.number == stretch.number and any(item.line == first.line and item.number.isdecimal() for item in rest)


def _by_question(items: Iterator[Item], exercises: Sequence[Exercise]) -> Iterator[Item]:
    """Gives an answer to the one exercise that has a question of its number, or else that has this number itself."""
    owners: dict[str, list[Exercise]] = defaultdict(list)
    for exercise in exercises:
        for number in {item.number for item in exercise.of("question")} - {""}:
            owners[number].append(exercise)
    numbered = {exercise.number: exercise for exercise in exercises if exercise.number}
    for item in items:
        if item.role == "answer" and len(owners[item.number]) == 1:
            owners[item.number][0].items.append(item)
        elif item.role != "task" and item.number in numbered:
            numbered[item.number].items.append(item)
        else:
            yield item


def _by_order(items: Iterator[Item], exercises: list[Exercise]) -> Iterator[Item]:
    """Deals out the items of a role if there is one for each exercise or question, and yields the others."""
    by_role: dict[Role, list[Item]] = defaultdict(list)
    for item in items:
        by_role[item.role].append(item)
    askers = [exercise for exercise in exercises for item in exercise.of("question") if "?" in item.text]
    by_role.pop("speaker", None)
    for role, alike in by_role.items():
        owners = askers if role == "answer" and len(askers) == len(alike) else exercises
        owners = owners * len(alike) if len(owners) == 1 and role != "task" else owners
        if len(owners) == len(alike) and all(map(_may_belong, alike, owners)):
            for item, owner in zip(alike, owners, strict=True):
                owner.items.append(item)
        else:
            yield from alike


def _may_belong(item: Item, exercise: Exercise) -> bool:
    """A translation is not much shorter than its text."""
    return item.role != "translation" or len(item.text) * 3 > sum(len(each.text) for each in exercise.of("heard"))
