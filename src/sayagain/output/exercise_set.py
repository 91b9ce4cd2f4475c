"""Saves a set of fresh exercises as an ordinary lesson."""

import hashlib
from pathlib import Path

from sayagain.base.errors import Fault, InputError
from sayagain.base.files import write_whole
from sayagain.base.locale import tr
from sayagain.lessons import Lesson, parse_lesson
from sayagain.lessons.writing import dump_lesson
from sayagain.output.course.filenames import LESSON_FILE, LESSON_STAMP
from sayagain.training.exercises import Plan, parse_count
from sayagain.training.exercises.generator import set_outline

_STAMP = LESSON_STAMP + ", which replaces this file only while it is unchanged. Checksum: {}\n"


def write_set(plan: Plan, count: int, folder: Path) -> Lesson:
    """Saves the first `count` exercises as a lesson in `folder`. A lesson that the user wrote or edited is kept."""
    parse_count(str(count))
    path = folder / LESSON_FILE
    if folder.exists() and not folder.is_dir():
        raise InputError(Fault(tr("this is a file. Name a folder."), where=str(folder)))
    if path.exists() and not _is_untouched(path):
        problem = tr("it was written or edited by hand, and is left as it is. Choose another folder, or move it away.")
        raise InputError(Fault(problem, where=str(path)))
    text = _stamped(dump_lesson(set_outline(plan, count)))
    # Read from the text, so that a warning gives its line in the file.
    lesson = parse_lesson(text.encode(), LESSON_FILE, folder=plan.folder)
    write_whole(path, text)
    return lesson


def _stamped(text: str) -> str:
    return _STAMP.format(hashlib.sha256(text.encode()).hexdigest()[:12]) + text


def _is_untouched(path: Path) -> bool:
    text = path.read_text("utf-8", errors="replace")
    return text == _stamped(text.partition("\n")[2])
