"""The cells under `question` and `answer` become a track's questions, one a line."""

import re
from collections.abc import Iterable
from itertools import groupby

from sayagain.base.locale import tr
from sayagain.lessons.draft import DraftEntry, entry_of
from sayagain.lessons.findings import Findings

_OPTION = re.compile(r"\(?[A-Ha-h][.)]\s|[☐□○•–-]|\[ ?\]|\( ?\)")
_NO_ANSWER = ("-", "–", "—")


def questions_of_rows(rows: Iterable[DraftEntry], findings: Findings) -> tuple[DraftEntry, ...]:
    """Reads the rows of one track. Cells that repeat those above, as merged ones do, count once."""
    questions: list[DraftEntry] = []
    for (asked, answered), alike in groupby(rows, lambda row: (row.text("question"), row.text("answer"))):
        row = next(alike)
        texts = _questions(asked)
        answers = _lines(answered) if len(texts) > 1 else [answered] if answered else []
        if len(answers) == len(texts):
            pairs = list(zip(texts, answers, strict=True))
        else:
            pairs = [*((text, "") for text in texts), *[("", answered)] * bool(answered)]
            if texts and answers:
                problem = tr(
                    "its lines do not match the {count} questions, so it stands below them as one answer. "
                    "Give each question a line, with a dash for none.",
                    count=len(texts),
                )
                findings.warn(row.place, problem, "answer")
        for text, answer in pairs:
            findings.count_question(row.place)
            questions.append(entry_of(row.place, question=text, answer="" if answer in _NO_ANSWER else answer))
    return tuple(questions)


def _questions(cell: str) -> list[str]:
    """A line that begins with "a)" or a box is an option of the question above, unless the first line begins so."""
    lines = _lines(cell)
    questions: list[list[str]] = []
    for line in lines:
        if _OPTION.match(line) and not _OPTION.match(lines[0]):
            questions[-1].append(line)
        else:
            questions.append([line])
    return ["\n".join(question) for question in questions]


def _lines(cell: str) -> list[str]:
    return [line.strip() for line in cell.splitlines() if line.strip()]
