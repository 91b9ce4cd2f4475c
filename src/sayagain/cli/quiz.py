"""`sayagain quiz`: plays an exercise, takes the learner's copy, and marks it."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from sayagain.cli.exam import is_exam, sit
from sayagain.cli.options import gathered
from sayagain.cli.practice import PLAN_SETTINGS, KindOption, LevelOption, ProcedureOption, StockOption, plan_of
from sayagain.cli.source import lesson_in
from sayagain.cli.terminal import TerminalReporter, tell, warn
from sayagain.errors import Fault, InputError, MachineError
from sayagain.locale import tr

if TYPE_CHECKING:
    from sayagain.practice import Exercise, Plan


@gathered("settings", PLAN_SETTINGS)
def quiz(
    *,
    file: Annotated[Path | None, typer.Argument(metavar="[FILE]", help="Your own lesson, table or text file.")] = None,
    kind: KindOption = None,
    procedure: ProcedureOption = None,
    level: LevelOption = None,
    count: Annotated[int | None, typer.Option("--count", metavar="N", min=1, help="Stop after so many.")] = None,
    stock: StockOption = None,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="FILE", help="Do not play: write each exercise here.")
    ] = None,
    progress: Annotated[bool, typer.Option("--progress", help="Show your history and weak characters.")] = False,
    settings: dict[str, str],
) -> None:
    """Listen, type what you hear, and see what you misheard.

    An empty line ends your copy, "say again" repeats the exercise, and "quit" stops.

    Example: sayagain quiz --kind positions --level 3
    """
    from sayagain import practice
    from sayagain.audio import check_format
    from sayagain.cli.quiz_session import Session, show_progress
    from sayagain.synthesis import Ensemble, Studio

    if progress:
        show_progress(practice.load_progress())
        return
    if output:
        check_format(output)
    if is_exam(kind):
        sit(file, level, stock, output, settings)
        return
    if file and (kind or stock):
        raise InputError(Fault(tr("--kind and --stock make new exercises. Give either them or a FILE.")))
    plan = plan_of(kind, level, stock, settings, procedure)
    if file:
        own = _from_file(file, level, settings)
        rounds, ensemble = iter(own), Ensemble(exercise.track.scripts for exercise in own)
    else:
        rounds, ensemble = _fresh(plan, adapting="seed" not in settings), None
    reporter = TerminalReporter()
    with Studio(reporter) as studio, practice.Player(studio, output, ensemble) as player:
        percents = Session(player, reporter).run(islice(rounds, count))
    if percents:
        print()
        tell(
            tr(
                "Exercises marked: {count}, on average {percent} %.",
                count=len(percents),
                percent=sum(percents) // len(percents),
            )
        )
        with suppress(MachineError):  # it was reported when the first attempt could not be kept
            show_progress(practice.load_progress())


def _fresh(plan: "Plan", *, adapting: bool) -> Iterator["Exercise"]:
    from sayagain.practice import exercises, load_progress

    def weak() -> str:
        try:
            return load_progress().weak
        except MachineError:
            return ""

    return exercises(plan, weak if adapting else None)


def _from_file(file: Path, level: int | None, settings: dict[str, str]) -> list["Exercise"]:
    from sayagain.practice import LEVEL_SETTINGS, Exercise

    lesson = lesson_in(str(file), {**LEVEL_SETTINGS.get(level or 0, {}), **settings})
    warn(lesson.warnings)
    return [Exercise("file", level or 0, track) for track in lesson.tracks]
