"""`sayagain mark`: marks one copy of a message, one translation or one call."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from sayagain.base.locale import tr
from sayagain.cli.options import FIELDS, SETTINGS, AsJson, gathered
from sayagain.cli.source import File, TextArgument, lesson_of
from sayagain.cli.terminal import TerminalReporter, tell, warn
from sayagain.lessons import Track


@gathered("fields", FIELDS)
@gathered("settings", SETTINGS)
def mark(
    *,
    text: TextArgument = None,
    file: File = None,
    copy: Annotated[str | None, typer.Option("--copy", metavar="TEXT", help="What the learner wrote down.")] = None,
    translation: Annotated[
        str | None, typer.Option("--translation", metavar="TEXT", help="The learner's translation of the message.")
    ] = None,
    model: Annotated[
        str | None, typer.Option("--model", metavar="TEXT", help="A right translation, to mark that one against.")
    ] = None,
    call: Annotated[
        str | None, typer.Option("--call", metavar="TEXT", help="The learner's own call, in words or figures.")
    ] = None,
    recording: Annotated[
        Path | None, typer.Option("--recording", metavar="FILE", help="That call as WAV, MP3, M4A, WebM, OGG or FLAC.")
    ] = None,
    as_json: AsJson = False,
    fields: dict[str, str],
    settings: dict[str, str],
) -> None:
    """Mark a copy of a message, its translation or your own call, word by word.

    Example: sayagain mark "Wind west force 8, decreasing to 5" --copy "W 8 decr 5"
    """
    from sayagain.api.answers import GivenAnswer, marked_answer
    from sayagain.api.marks import marks_of
    from sayagain.cli.marks import show_heard, show_marking
    from sayagain.training.sitting.marks import marking_json

    lesson = lesson_of(text, file, fields, settings)
    warn(lesson.warnings)
    track = Track(tuple(part for track in lesson.tracks for part in track.parts))
    answer = GivenAnswer(copy=copy, translation=translation, call=call, recording=recording, model=model)
    with TerminalReporter() as reporter:
        marking, heard = marked_answer(track, answer, reporter)
    if as_json:
        print(json.dumps({"format": 1, **asdict(marks_of(marking, heard))}, indent=1))
        return
    if heard:
        show_heard(heard)
    show_marking(marking_json(marking))
    if heard and marking.percent < 100:
        tell(tr("If you were misheard, correct that text and give it with --call."))
