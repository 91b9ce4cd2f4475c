"""`sayagain practice`: fresh exercises, saved as a lesson and rendered."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from sayagain.base.errors import Fault, InputError
from sayagain.base.locale import tr
from sayagain.cli.exam import is_exam, refuse_options, write_folder
from sayagain.cli.options import SETTINGS, gathered
from sayagain.cli.render import Anki, Announce, Answers, Chapters, Folder, render_and_report
from sayagain.cli.terminal import tell, warn
from sayagain.sound import check_typed_voice

if TYPE_CHECKING:
    from sayagain.training.exercises import Plan

_USUAL_COUNT = 10
KIND_HELP = (
    "mix (default), spelling, numbers, call-signs, positions, times, dictation, calls, traffic, dialogues, warnings, "
    "inland, speak, translation, read-aloud or vocabulary; several with commas. Or exam, for a mock exam."
)
NEEDS_EXAM = tr("it needs --kind exam.")
PLAN_SETTINGS = SETTINGS | {"seed": ("N", "The same seed gives the same exercises.")}
KindOption = Annotated[str | None, typer.Option("--kind", metavar="KIND", help=KIND_HELP)]
PartOption = Annotated[
    str | None,
    typer.Option("--part", metavar="set|written", help="With --kind exam: only the tasks at the set, or the others."),
]
ProcedureOption = Annotated[
    list[str] | None, typer.Option("--procedure", "-p", metavar="NAME", help="Only calls of these procedures.")
]
LevelOption = Annotated[
    int | None,
    typer.Option("--level", metavar="1-5", help="From slow, clean and spelled to on-air pace in noise. Default: 2."),
]
StockOption = Annotated[
    list[Path] | None, typer.Option("--stock", metavar="FILE", help="Your own incidents, names and waters, in TOML.")
]


@gathered("settings", PLAN_SETTINGS)
def practice(
    *,
    file: Annotated[
        Path | None, typer.Argument(metavar="[FILE]", help="With --kind exam: take its texts from your own file.")
    ] = None,
    folder: Folder,
    kind: KindOption = None,
    part: PartOption = None,
    procedure: ProcedureOption = None,
    level: LevelOption = None,
    count: Annotated[
        int | None, typer.Option("--count", metavar="N", help="How many exercises, up to 500. Default: 10.")
    ] = None,
    stock: StockOption = None,
    no_audio: Annotated[bool, typer.Option("--no-audio", help="Stop after lesson.yaml, or an exam's sheets.")] = False,
    chapters: Chapters = None,
    anki: Anki = None,
    announce: Announce = None,
    answers: Answers = None,
    settings: dict[str, str],
) -> None:
    """Make up fresh exercises, save them as DIR/lesson.yaml, and render that.

    Settings given here win over the level's.

    With --kind exam, DIR gets a mock exam in two groups: audio, forms and keys.

    Example: sayagain practice --kind dictation --level 3 --count 20 -o monday
    """
    from sayagain.output.course import refuse_other_kind
    from sayagain.output.course.filenames import LESSON_FILE
    from sayagain.output.exercise_set import write_set

    if is_exam(kind):
        extras = {"chapters": chapters, "anki": anki, "announce": announce, "answers": answers}
        refuse_options(
            {"procedure": bool(procedure), "count": count is not None} | {n: bool(v) for n, v in extras.items()}
        )
        write_folder(file, level, stock, folder, settings, part=part or "", audio=not no_audio)
        return
    if part:
        raise InputError(Fault(NEEDS_EXAM, "part"))
    if file:
        problem = tr("A FILE goes only with --kind exam. To make a course of it, use: sayagain render FILE -o DIR")
        raise InputError(Fault(problem))
    plan = plan_of(kind, level, stock, settings, procedure)
    if not no_audio:
        refuse_other_kind(folder, "exercises")  # before the lesson is written
    lesson = write_set(plan, _USUAL_COUNT if count is None else count, folder)
    tell(tr("Wrote {file}. For the same set again: --seed {seed}", file=folder / LESSON_FILE, seed=plan.seed))
    if no_audio:
        warn(lesson.warnings)
    else:
        render_and_report(lesson, folder, "exercises", chapters=chapters, anki=anki, announce=announce, answers=answers)


def plan_of(
    kind: str | None,
    level: int | None,
    stock: list[Path] | None,
    settings: dict[str, str],
    procedures: list[str] | None = None,
) -> "Plan":
    from sayagain.text.settings import Settings
    from sayagain.training.exercises import DEFAULT_LEVEL, Plan

    kind, level = kind or "mix", DEFAULT_LEVEL if level is None else level
    plan = Plan(
        kind, level, settings=settings, stock=tuple(stock or ()), folder=Path.cwd(), procedures=tuple(procedures or ())
    )
    check_typed_voice(settings, plan.folder)
    if seed := settings.get("seed", "").strip():
        return replace(plan, seed=Settings().updated({"seed": seed}, folder=None).seed)
    return plan
