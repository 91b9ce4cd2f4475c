"""A handout as it is marked up: its own lines in order, each with one role, and the borders between its exercises."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, get_args

from sayagain.base.locale import Translatable, tr
from sayagain.lessons.formats.handout.blocks import WIDEST_ROW, Line

_LONGEST_DIALOGUE = 300  # lines

Role = Literal["heard", "translation", "task", "question", "answer", "title", "speaker", "unused"]
ROLES: tuple[Role, ...] = get_args(Role)
ROLE_NAMES: dict[Role, Translatable] = {
    "heard": tr("Heard"),
    "translation": tr("Translation"),
    "task": tr("Task for the learner"),
    "question": tr("Question"),
    "answer": tr("Answer"),
    "title": tr("Title"),
    "speaker": tr("Speaker"),
    "unused": tr("Not used"),
}


@dataclass(frozen=True, slots=True)
class MarkedLine:
    line: Line
    role: Role
    kind: int
    """Lines that look alike and stand at the same place in their exercises have the same kind."""
    doubt: Role | None = None
    """The role that came close, until the user has chosen one."""
    is_settled: bool = False
    """The user has chosen its role."""
    opens: bool = False
    """An exercise begins with this line."""
    border: Literal["sure", "doubtful", "chosen"] = "sure"
    """How `opens` was settled. What the user has chosen stays when roles change."""


Sheet = tuple[MarkedLine, ...]


def speaker_of(sheet: Sheet, index: int) -> str:
    """Returns who says a line: the speaker right before it or in its table's row, or the one above its column."""
    names = (sheet[at].line.text for at in _places_of_a_speaker(sheet, index) if sheet[at].role == "speaker")
    return re.sub(r" ?\(.*\)", "", next(names, "")).strip(" :–—-[]")


def _places_of_a_speaker(sheet: Sheet, index: int) -> Iterator[int]:
    line = sheet[index].line
    if index and (line.beside or not line.spot or line.spot == sheet[index - 1].line.spot):
        yield index - 1
    if not line.spot:
        return
    start = max(index - WIDEST_ROW, 0)
    for at, marked in enumerate(sheet[start : index + WIDEST_ROW], start):
        if marked.line.row == line.row and (marked.line.spot != line.spot or not marked.line.is_lead):
            yield at
    if line.name == "unknown":  # only a column with no known name can be a station's
        for at in range(index - 1, max(index - _LONGEST_DIALOGUE, 0) - 1, -1):
            spot = sheet[at].line.spot
            if spot and spot.is_header and (spot.table, spot.column) == (line.spot.table, line.spot.column):
                yield at
