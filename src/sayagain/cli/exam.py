"""The mock exam in the terminal, and as a folder for instructors."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from sayagain.base.choices import Choices
from sayagain.base.errors import Fault, InputError
from sayagain.base.locale import tr
from sayagain.base.locale.system import reader_language
from sayagain.cli.source import lesson_in
from sayagain.cli.terminal import TerminalReporter, tell, warn

if TYPE_CHECKING:
    from sayagain.training.exam import Exam


def is_exam(kind: str | None) -> bool:
    return bool(Choices("kind", ("exam",)).meant(kind or ""))


def refuse_options(given: Mapping[str, bool]) -> None:
    """Raises `InputError` for those of the options that were given. An exam has no use for any of them."""
    faults = [
        Fault(tr("{option} does not go with --kind exam, whose tasks are fixed. Leave it out.", option=f"--{name}"))
        for name, is_given in given.items()
        if is_given
    ]
    if faults:
        raise InputError(*faults)


def sit(
    file: Path | None, level: int | None, stock: list[Path] | None, output: Path | None, settings: dict[str, str]
) -> None:
    from sayagain.cli.exam_sitting import ExamSitting
    from sayagain.sound.player import Player
    from sayagain.sound.synthesis import Studio

    exam = _set(file, level, stock, settings, groups=1)
    reporter = TerminalReporter()
    with Studio(reporter) as studio, Player(studio, output) as player:
        ExamSitting(exam.papers[0], player, reporter).run()
    warn(exam.warnings)
    tell(tr("For the same exam again: --seed {seed}", seed=exam.seed))


def write_folder(
    file: Path | None,
    level: int | None,
    stock: list[Path] | None,
    folder: Path,
    settings: dict[str, str],
    *,
    audio: bool,
) -> None:
    from sayagain.output.exam.folder import OVERVIEW, write_exam
    from sayagain.sound.synthesis import Studio
    from sayagain.training.exam import GROUPS

    exam = _set(file, level, stock, settings, len(GROUPS))
    warn(exam.warnings)
    with TerminalReporter() as reporter, Studio(reporter) as studio:
        write_exam(exam, folder, studio, reporter, reader_language(), audio=audio)
    tell(
        tr(
            "{exam}, groups A and B. To print and play it, open {file}",
            exam=exam.papers[0].title,
            file=folder / OVERVIEW,
        )
    )
    tell(tr("For the same exam again: --seed {seed}", seed=exam.seed))


def _set(
    file: Path | None, level: int | None, stock: list[Path] | None, settings: dict[str, str], groups: int
) -> "Exam":
    from sayagain.training.exam import ExamOrder, set_exam

    read = partial(lesson_in, str(file)) if file else None
    exam = set_exam(ExamOrder(level, settings, reader_language(), tuple(stock or ()), Path.cwd(), read), groups)
    for notice in exam.notices:
        TerminalReporter().notice(notice)
    return exam
