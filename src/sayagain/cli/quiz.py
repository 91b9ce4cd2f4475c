"""`sayagain quiz`: plays an exercise, takes the learner's copy or translation, and marks it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import count as endless
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from sayagain.base.errors import Fault, InputError, MachineError
from sayagain.base.locale import Translatable, sentences, tr
from sayagain.base.locale.system import reader_language
from sayagain.cli.exam import is_exam, sit
from sayagain.cli.options import gathered
from sayagain.cli.practice import PLAN_SETTINGS, KindOption, LevelOption, ProcedureOption, StockOption, plan_of
from sayagain.cli.source import lesson_in
from sayagain.cli.terminal import TerminalReporter, tell, warn
from sayagain.text.languages import CODES, LanguageCode

if TYPE_CHECKING:
    from sayagain.training.exercises import Exercise, Plan
    from sayagain.training.sitting import DrilledTexts


@gathered("settings", PLAN_SETTINGS)
def quiz(
    *,
    file: Annotated[Path | None, typer.Argument(metavar="[FILE]", help="Your own lesson, table or text file.")] = None,
    builtin: Annotated[bool, typer.Option("--builtin", help="Take the course that comes with sayagain.")] = False,
    shuffle: Annotated[
        bool, typer.Option("--shuffle", help="Mix the file's tracks. Those that went badly come back sooner.")
    ] = False,
    start: Annotated[
        int | None, typer.Option("--start", metavar="N", min=1, help="Take the file's tracks from this one on.")
    ] = None,
    kind: KindOption = None,
    into: Annotated[
        str | None, typer.Option("--into", metavar="|".join(CODES), help="Translate only into this language.")
    ] = None,
    speak: Annotated[
        bool, typer.Option("--speak", help="Take a role, and make its calls yourself. sayagain answers.")
    ] = False,
    role: Annotated[
        str | None, typer.Option("--role", metavar="N|NAME", help="As --speak, for this station in each exchange.")
    ] = None,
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
    from sayagain.cli.quiz_session import Session
    from sayagain.cli.quiz_texts import show_progress
    from sayagain.lessons import builtin_course
    from sayagain.sound.audio import check_format
    from sayagain.sound.player import Player
    from sayagain.sound.synthesis import Studio
    from sayagain.training.history import load_progress
    from sayagain.training.sitting import Drill, parse_language

    if progress:
        show_progress(load_progress())
        return
    if output:
        check_format(output)
    if builtin and file:
        raise InputError(Fault(tr("Give either a FILE or --builtin.")))
    file = builtin_course() if builtin else file
    if is_exam(kind):
        _refuse(
            tr("a mock exam chooses its own tasks. Leave this out."),
            shuffle=shuffle,
            start=start,
            into=into,
            speak=speak,
            role=role,
        )
        sit(file, level, stock, output, settings)
        return
    plan = plan_of(kind, level, stock, settings, procedure)
    language = parse_language(into or "", "into")
    if not {"translation", "vocabulary"} & set(plan.kinds):
        _refuse(tr("it needs --kind translation or --kind vocabulary."), into=into)
    else:
        _refuse(tr("a translation has no role to take. Leave this out."), speak=speak, role=role)
    speak = speak or bool(role)
    sitting = Drill(language, seed=plan.seed if "seed" in settings else None)
    if file:
        if stock or (kind and plan.kind != "translation"):
            problem = tr("--kind and --stock make new exercises. Give either them or a FILE.")
            raise InputError(Fault(sentences(problem, tr("Only --kind translation works with both."))))
        _refuse(tr("it is for new exercises, not for a FILE."), procedure=procedure)
        own = _own_texts(file, level, settings, start or 1, language, translating=bool(kind), taking_role=speak)
        questions = (sitting.own(own, shuffled=shuffle) for _ in (endless() if shuffle else range(len(own))))
    else:
        _refuse(tr("it needs a FILE or --builtin."), shuffle=shuffle, start=start)
        plan = replace(plan, task_language=parse_language(reader_language(), "language"))
        questions = (
            sitting.fresh(exercise, taking_role=speak) for exercise in _fresh(plan, adapting="seed" not in settings)
        )
    reporter = TerminalReporter()
    with Studio(reporter) as studio, Player(studio, output, own.ensemble if file else None) as player:
        percents = Session(player, reporter, naming_tracks=bool(shuffle or start), role=role or "").run(
            islice(questions, count)
        )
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
            show_progress(load_progress())


def _refuse(problem: Translatable, **options: object) -> None:
    """Those of the options that were given."""
    if faults := [Fault(problem, name) for name, value in options.items() if value]:
        raise InputError(*faults)


def _fresh(plan: "Plan", *, adapting: bool) -> Iterator["Exercise"]:
    from sayagain.training.exercises import exercises
    from sayagain.training.history import load_progress

    def weak() -> str:
        try:
            return load_progress().weak
        except MachineError:
            return ""

    return exercises(plan, weak if adapting else None)


def _own_texts(
    file: Path,
    level: int | None,
    settings: dict[str, str],
    start: int,
    into: LanguageCode | None,
    *,
    translating: bool,
    taking_role: bool,
) -> "DrilledTexts":
    from sayagain.training.exercises import LEVEL_SETTINGS
    from sayagain.training.sitting import DrilledTexts

    lesson = lesson_in(str(file), {**LEVEL_SETTINGS.get(level or 0, {}), **settings})
    own = DrilledTexts(lesson, level or 0, start=start, translating=translating, into=into, taking_role=taking_role)
    warn([*lesson.warnings, *own.warnings])
    return own
