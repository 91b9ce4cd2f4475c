"""An exercise's questions, each with its options and its answer."""

import re
from bisect import bisect
from collections.abc import Iterator
from dataclasses import dataclass, field

from sayagain.lessons.draft import DraftEntry, entry_of
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.exercises import Exercise, Item
from sayagain.lessons.formats.handout.sheet import Sheet
from sayagain.lessons.formats.runs import BULLETS

_BOX = re.compile(rf"{cues.BOX}\s*")
_AROUND = re.compile(rf"\A[-–—*→⇒➔➜=>{BULLETS}]+ +|(?<=[?:])[\s_.…]+\Z")


@dataclass
class _Question:
    first: Item
    lines: list[str]
    answers: list[str] = field(default_factory=list)

    def add_options(self, text: str) -> None:
        """A ticked box is the answer, and is emptied so that the worksheet does not give it away."""
        boxes = list(_BOX.finditer(text)) if _BOX.match(text) else []
        for box, end in zip(boxes, [*(each.start() for each in boxes[1:]), None], strict=False):
            option = text[box.end() : end].strip()
            self.lines.append(f"☐ {option}")
            self.answers += [option] if re.search("[☑☒xX]", box[0]) else []
        self.lines += [] if boxes else [text]


def questions_of(sheet: Sheet, exercise: Exercise) -> Iterator[DraftEntry]:
    asked: list[_Question] = []
    for item in exercise.of("question"):
        text, label = _plain(item), sheet[item.line].line.label
        if asked and _is_option(sheet, asked[-1], item):
            asked[-1].add_options(f"{label.written} {text}" if label else text)
        elif text:
            asked.append(_Question(item, [text]))
    answers = exercise.of("answer")
    for item, question in list(_with_their_questions(answers, asked, exercise)):
        if question:
            question.answers.append(_plain(item).removeprefix(f"{question.first.number}) "))
        elif item.text:
            asked.append(_Question(item, [], [_plain(item)]))
    for each in asked:
        yield entry_of(sheet[each.first.line].line.place, question="\n".join(each.lines), answer=" ".join(each.answers))


def _plain(item: Item) -> str:
    text = _AROUND.sub("", " ".join(item.text.split()))
    return text[1:-1] if text[:1] + text[-1:] in ("()", "[]", "**") and item.role == "answer" else text


def _is_option(sheet: Sheet, question: _Question, item: Item) -> bool:
    """An option has a box, or it asks nothing and is numbered in another way than the question above it."""
    label, above = sheet[item.line].line.label, sheet[question.first.line].line.label
    is_open = "?" in question.lines[0] or question.lines[0].endswith((":", "…"))
    is_marked = label.form != (above and above.form) if label else not item.text.endswith((".", "_"))
    is_choice = is_open and "?" not in item.text and (is_marked or cues.has_option_letter(item.text))
    return is_choice or bool(_BOX.match(item.text))


def _with_their_questions(
    answers: list[Item], asked: list[_Question], exercise: Exercise
) -> Iterator[tuple[Item, _Question | None]]:
    """An answer belongs to the question right above it, or to that of its number, or to the one of its rank."""
    starts = [each.first.line for each in asked]
    by_number = {each.first.number: each for each in reversed(asked) if each.first.number and len(answers) > 1}
    is_interleaved = bool(asked and answers) and answers[0].line < starts[-1]
    for position, answer in enumerate(answers):
        above = bisect(starts, answer.line)
        number = answer.number[-1:] if answer.number[-1:].isalpha() else answer.number
        if above and (len(asked) == 1 or (is_interleaved and answer.line < exercise.end)):
            yield answer, asked[above - 1]
        else:
            yield answer, by_number.pop(number, asked[position] if len(answers) == len(asked) else None)
