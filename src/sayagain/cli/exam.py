"""Holds the mock exam in the terminal, or writes it as a folder for instructors."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from sayagain.base.choices import Choices
from sayagain.base.errors import Fault, InputError
from sayagain.base.json_forms import Json
from sayagain.base.locale import by_language, tr
from sayagain.base.locale.system import reader_language
from sayagain.cli.source import lesson_in
from sayagain.cli.terminal import TerminalReporter, tell, warn
from sayagain.sound import check_typed_voice

if TYPE_CHECKING:
    from sayagain.training.sitting import Files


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


def sit(file: Path | None, order: Json, stock: list[Path] | None, output: Path | None, *, wants_set: bool) -> None:
    """`order` has the exam's `settings`, and its `level` and `part` if any were typed."""
    from sayagain.cli.exam_dialogue import ExamDialogue
    from sayagain.cli.sitting import TerminalSitting

    check_typed_voice(order["settings"], Path.cwd())
    sitting = TerminalSitting({"source": "exam", "reader": reader_language(), **order}, files_of(file, stock))
    if not wants_set and any(task["duty"] for task in sitting.view["paper"]["tasks"]):
        problem = tr(
            "--no-set does not go with an exam's tasks at the set. Leave it out, or take the written part alone: "
            "--kind exam --part written"
        )
        raise InputError(Fault(problem))
    for remark in sitting.view["paper"]["remarks"]:
        TerminalReporter().notice(by_language(remark))
    with sitting.sounding(output):
        ExamDialogue(sitting).run()
    warn(map(by_language, sitting.view["paper"]["warnings"]))
    tell(tr("For the same exam again: --seed {seed}", seed=sitting.view["paper"]["seed"]))


def write_folder(
    file: Path | None,
    level: int | None,
    stock: list[Path] | None,
    folder: Path,
    settings: dict[str, str],
    *,
    part: str,
    audio: bool,
) -> None:
    from sayagain.output.exam.folder import OVERVIEW, write_exam
    from sayagain.sound.synthesis import Studio
    from sayagain.training.exam import GROUPS, ExamOrder, set_exam

    check_typed_voice(settings, Path.cwd())
    files = files_of(file, stock)
    order = ExamOrder(level, settings, reader_language(), files.stock, files.folder, files.read, part=part)
    exam = set_exam(order, len(GROUPS))
    for notice in exam.notices:
        TerminalReporter().notice(notice)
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


def files_of(file: Path | None, stock: list[Path] | None) -> "Files":
    from sayagain.training.sitting import Files

    return Files(partial(lesson_in, str(file)) if file else None, tuple(stock or ()), Path.cwd())
