"""Which paragraphs translate which."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from sayagain.base.errors import quoted
from sayagain.base.locale import tr
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.assignments import Assignment
from sayagain.lessons.formats.handout.blocks import Joint, Line, joined
from sayagain.lessons.formats.handout.labels import is_answer
from sayagain.text.languages import CODES, language_for

_MOST_CUTS = 40
_LONGEST_PAIRED = 1000


def text_and_translation(lines: list[Line]) -> tuple[list[Line], list[Line]]:
    """Of a text in two languages, the international one is what is heard, unless the other is called the text."""
    for cut, line in enumerate(lines[1:], 1):
        if line.field == "translation":
            return lines[:cut], lines[cut:]
        for code in CODES:
            if line.field == code:
                is_heard = language_for(code).is_international
                return (lines[cut:], lines[:cut]) if is_heard else (lines[:cut], lines[cut:])
    cuts = [at for at in range(1, min(len(lines), _MOST_CUTS)) if _is_cut(lines, at)]
    if not cuts:
        return lines, []
    cut = min(cuts, key=lambda at: abs(len(joined(lines[:at])) - len(joined(lines[at:]))))
    text, other = lines[:cut], lines[cut:]
    return (text, other) if cues.is_international(joined(text)) else (other, text)


def _is_cut(lines: Sequence[Line], at: int) -> bool:
    before, line = lines[at - 1], lines[at]
    is_ended = cues.ends_sentence(before.text) or cues.ends_call(before.text)
    is_apart = is_ended or line.beside or line.look != before.look or line.joint >= Joint.GAP or len(lines) == 2
    return is_apart and cues.translates(joined(lines[:at]), joined(lines[at:]))


def with_answers_in_place(assignments: Sequence[Assignment]) -> list[Assignment]:
    """Under a heading such as "Lösungen", the numbers come again with the translations."""
    kept, waiting = [], list[Assignment]()
    for assignment in assignments:
        if assignment.label and assignment.has_message:
            if not (cues.heads_answers(assignment.heading) or is_answer(assignment.label)):
                waiting.append(assignment)
            elif asked := _asked(assignment, waiting):
                asked.paragraphs += (replace(each, beside=True) for each in assignment.paragraphs)
                waiting.remove(asked)
                continue
        kept.append(assignment)
    return kept


def _asked(answer: Assignment, waiting: Sequence[Assignment]) -> Assignment | None:
    number = answer.label and answer.label.number
    alike = [each for each in waiting if each.label and each.label.number == number][:_MOST_CUTS]
    return next((each for each in alike if cues.translates(each.text, answer.text)), None)


def paired(assignments: list[Assignment], findings: Findings) -> list[Assignment]:
    """Texts without numbers that go in pairs of two languages. A single pair may be two dictations, and stays so."""
    plain = [each for each in assignments if each.text and not each.label]
    # One pair with the same figures shows that they are translations, and not a mere alternation.
    proven = [(above, below) for above, below in pairwise(plain) if _has_same_figures(above.text, below.text)]
    proven = [(above, below) for above, below in proven if _is_pair(above, below)]
    if not proven:
        return assignments
    is_leading = cues.is_international(proven[0][0].text)
    pairs = [
        (above, below)
        for above, below in pairwise(plain)
        if cues.is_international(above.text) == is_leading and _is_pair(above, below)
    ]
    if len(pairs) < 2 or (len(proven) < 2 and len(pairs) * 3 < len(plain)):
        for _, below in proven:
            problem = tr(
                '{value} is read as a message. If it translates the one above, put "Translation:" before it.',
                value=quoted(below.text),
            )
            findings.warn(below.first.place, problem)
        return assignments
    problem = tr(
        "{value} and the texts like it are taken for translations, and are not read out.",
        value=quoted(pairs[0][is_leading].text),
    )
    findings.warn(pairs[0][is_leading].first.place, problem)
    for above, below in pairs:
        above.paragraphs += (replace(each, beside=True) for each in below.paragraphs)
        below.paragraphs = []
    return [each for each in assignments if each.paragraphs]


def _is_pair(above: Assignment, below: Assignment) -> bool:
    is_single = len(above.paragraphs) == len(below.paragraphs) and not text_and_translation(above.paragraphs)[1]
    return above.heading == below.heading and cues.translates(above.text, below.text) and is_single


def _has_same_figures(text: str, other: str) -> bool:
    if max(len(text), len(other)) > _LONGEST_PAIRED:
        return False
    figures, others = ([sign for sign in each if sign.isdecimal()] for each in (text, other))
    return len(figures) > 1 and sorted(figures) == sorted(others)
