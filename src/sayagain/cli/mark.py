"""`sayagain mark`: marks one copy of a message."""

import json
from dataclasses import asdict
from typing import Annotated

import typer

from sayagain.cli.options import FIELDS, SETTINGS, AsJson, gathered
from sayagain.cli.source import File, TextArgument, lesson_of
from sayagain.cli.terminal import warn
from sayagain.lessons import Track


@gathered("fields", FIELDS)
@gathered("settings", SETTINGS)
def mark(
    *,
    text: TextArgument = None,
    file: File = None,
    copy: Annotated[str, typer.Option("--copy", metavar="TEXT", help="What the learner wrote down.")],
    as_json: AsJson = False,
    fields: dict[str, str],
    settings: dict[str, str],
) -> None:
    """Mark a copy of a message, fact by fact.

    Example: sayagain mark "Wind west force 8, decreasing to 5" --copy "W 8 decr 5"
    """
    from sayagain import marking
    from sayagain._library import marks_of
    from sayagain.cli.marks import show_marking

    lesson = lesson_of(text, file, fields, settings)
    warn(lesson.warnings)
    marked = marking.mark(Track(tuple(part for track in lesson.tracks for part in track.parts)), copy)
    if as_json:
        print(json.dumps({"format": 1, **asdict(marks_of(marked))}, indent=1))
    else:
        show_marking(marked)
