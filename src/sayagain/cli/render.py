"""`sayagain render`: a lesson becomes a folder of course material."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from sayagain.base.errors import Fault, InputError
from sayagain.base.locale import tr, tr_count
from sayagain.cli.options import SETTINGS, Strict, gathered
from sayagain.cli.source import lesson_in
from sayagain.cli.terminal import TerminalReporter, tell, warn
from sayagain.lessons import Lesson

if TYPE_CHECKING:
    from sayagain.output.course.manifest import OutputKind

Folder = Annotated[Path, typer.Option("-o", "--output", metavar="DIR", help="The folder to write to.")]
Chapters = Annotated[
    bool | None, typer.Option("--chapters/--no-chapters", help="Also write one long MP3 with chapters.")
]
Anki = Annotated[bool | None, typer.Option("--anki/--no-anki", help="Also write an Anki deck.")]
Announce = Annotated[bool | None, typer.Option("--announce/--no-announce", help="Begin each track with its number.")]
Answers = Annotated[
    bool | None,
    typer.Option(
        "--answers/--no-answers", help="End each track with a pause, its text at on-air pace, and its translation."
    ),
]


@gathered("settings", SETTINGS)
def render(
    *,
    file: Annotated[
        str | None, typer.Argument(metavar="[FILE]", help="A lesson, table, Word or text file; - for standard input.")
    ] = None,
    folder: Folder,
    builtin: Annotated[bool, typer.Option("--builtin", help="Render the course that comes with sayagain.")] = False,
    chapters: Chapters = None,
    anki: Anki = None,
    announce: Announce = None,
    answers: Answers = None,
    strict: Strict = False,
    settings: dict[str, str],
) -> None:
    """Make a course: numbered MP3s, subtitles, a player, a worksheet and an answer key.

    Rendering again redoes only what has changed. Settings given here win over the file's.

    Example: sayagain render dictations.docx -o course --radio good
    """
    from sayagain.lessons import builtin_course
    from sayagain.output.course import kind_made_from

    if builtin == (file is not None):
        raise InputError(Fault(tr("Give either a FILE or --builtin, such as: sayagain render lesson.yaml -o course")))
    lesson = lesson_in(str(builtin_course()) if file is None else file, settings, one_recording=bool(chapters))
    if file and file != "-":
        lesson = lesson.titled(Path(file).stem)
    kind = kind_made_from(Path(file), folder) if file else "course"
    render_and_report(
        lesson, folder, kind, chapters=chapters, anki=anki, announce=announce, answers=answers, strict=strict
    )


def render_and_report(
    lesson: Lesson,
    folder: Path,
    kind: "OutputKind",
    *,
    chapters: bool | None = None,
    anki: bool | None = None,
    announce: bool | None = None,
    answers: bool | None = None,
    strict: bool = False,
) -> None:
    """Prints the lesson's warnings, renders it with a progress bar, and says what was done."""
    warn(lesson.warnings, strict=strict)

    from sayagain.output.course import PLAYER, answer_warnings, minutes, render_course
    from sayagain.sound.synthesis import Studio

    if strict and lesson.wants("answers", answers):
        warn(answer_warnings(lesson), strict=True)
    with TerminalReporter() as reporter, Studio(reporter) as studio:
        course = render_course(
            lesson,
            folder,
            studio,
            reporter,
            kind=kind,
            chapters=chapters,
            anki=anki,
            announce=announce,
            answers=answers,
        )
    count, recorded = len(course.tracks), len(course.recorded)
    tell(
        tr(
            "{tracks}, {minutes} min, in {folder}: {recorded} recorded, {kept} kept.",
            tracks=tr_count("{count} track", "{count} tracks", count),
            minutes=minutes(course.duration_s),
            folder=folder,
            recorded=recorded,
            kept=count - recorded,
        )
    )
    if course.removed:
        tell(tr("Outdated files removed: {count}.", count=len(course.removed)))
    tell(tr("To listen, open {file}", file=folder / PLAYER))
