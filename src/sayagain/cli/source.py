"""Reads what `preview` and `say` speak: one message from the command line, or a file."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from sayagain.base.errors import Fault, InputError
from sayagain.base.limits import FILE_BYTES
from sayagain.base.locale import tr
from sayagain.cli.streams import piped_code_page
from sayagain.cli.terminal import TerminalReporter
from sayagain.lessons import Lesson, Track
from sayagain.sound import check_voice
from sayagain.text.compose import compose_typed

_QUIET_S = 1.0  # most files are read before a progress bar could be seen

TextArgument = Annotated[str | None, typer.Argument(metavar="[TEXT]", help="The message, or what has happened.")]
File = Annotated[
    str | None,
    typer.Option("-f", "--file", metavar="FILE", help="A handout, table or lesson; - for standard input."),
]


def lesson_of(
    text: str | None, file: str | None, fields: dict[str, str], settings: dict[str, str], *, one_recording: bool = False
) -> Lesson:
    if file is None:
        script = compose_typed(fields | {"text": text or ""}, settings)
        return Lesson((Track((script,)),), warnings=script.warnings)
    if given := [*fields, *["text"] * (text is not None)]:
        raise InputError(
            *(Fault(tr("it cannot be given with --file. Write it into the file."), name) for name in given)
        )
    return lesson_in(file, settings, one_recording=one_recording)


def lesson_in(file: str, settings: dict[str, str], *, one_recording: bool = False) -> Lesson:
    """With `one_recording`, the limit on a recording's length holds for the whole file."""
    from sayagain.lessons import load_lesson, parse_lesson

    with TerminalReporter(_QUIET_S) as reporter:
        if file != "-":
            return load_lesson(
                Path(file), settings, one_recording=one_recording, reporter=reporter, check_voice=check_voice
            )
        return parse_lesson(
            sys.stdin.buffer.read(FILE_BYTES + 1),
            tr("standard input"),
            settings,
            folder=Path.cwd(),
            one_recording=one_recording,
            reporter=reporter,
            check_voice=check_voice,
            console_page=piped_code_page(),
        )
