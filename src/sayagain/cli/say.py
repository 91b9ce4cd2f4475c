"""`sayagain say`: one recording, played or written."""

from itertools import count
from pathlib import Path
from typing import Annotated

import typer

from sayagain.base.locale import tr
from sayagain.cli.options import FIELDS, SETTINGS, Strict, gathered
from sayagain.cli.source import File, TextArgument, lesson_of
from sayagain.cli.terminal import TerminalReporter, printable, warn

Output = Annotated[
    Path | None, typer.Option("-o", "--output", metavar="OUT", help="Write a .mp3, .wav, .ogg or .flac file.")
]


@gathered("fields", FIELDS)
@gathered("settings", SETTINGS)
def say(
    *,
    text: TextArgument = None,
    file: File = None,
    output: Output = None,
    strict: Strict = False,
    fields: dict[str, str],
    settings: dict[str, str],
) -> None:
    """Play a message, or write it as a recording.

    Example: sayagain say "Seute Deern/DB8123 in position 54-34.5 N 011-08.2 E" --radio good -o first.mp3
    """
    lesson = lesson_of(text, file, fields, settings, one_recording=True)
    warn(lesson.warnings, strict=strict)

    from sayagain.sound.audio import Tags, check_format, play, record, save
    from sayagain.sound.synthesis import Studio
    from sayagain.text.ensemble import Ensemble

    if output:
        check_format(output)
    parts = [part for track in lesson.tracks for part in track.parts]
    scripts = [script for track in lesson.tracks for script in track.scripts]
    ensemble = Ensemble(track.scripts for track in lesson.tracks)
    done, total = count(1), sum(len(script.phrases) for script in scripts)
    title = tr("Recording")
    with TerminalReporter() as reporter, Studio(reporter) as studio:
        if not output:
            play(record(parts, studio, ensemble=ensemble))
            return
        recording = record(
            parts, studio, ensemble=ensemble, on_phrase=lambda: reporter.working(title, next(done), total)
        )
        transcript = "\n\n".join(script.written for script in scripts)
        save(recording, output, Tags(lesson.title or output.stem, transcript=transcript, language=scripts[0].language))
    print(printable(f"{output}: {recording.duration_s:.0f} s"))
