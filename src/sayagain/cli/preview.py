"""`sayagain preview`: prints the spoken form."""

import json
import sys
from collections.abc import Iterable
from typing import Annotated

import typer

from sayagain.base.locale import tr
from sayagain.cli.options import FIELDS, SETTINGS, Strict, gathered
from sayagain.cli.source import File, TextArgument, lesson_of
from sayagain.cli.terminal import printable, shown, warn
from sayagain.lessons import Lesson, Track, speaker_name
from sayagain.text.choosing import readings_json
from sayagain.text.items import Name
from sayagain.text.script import Phrase, Script
from sayagain.text.spoken import respelling_of, sections

_COLUMNS = (2, 3)


@gathered("fields", FIELDS)
@gathered("settings", SETTINGS)
def preview(
    *,
    text: TextArgument = None,
    file: File = None,
    pronounce: Annotated[bool, typer.Option("--pronounce", help="Add the stressed respelling (AL-fah).")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print the items and phrases as JSON.")] = False,
    tracks: Annotated[
        bool, typer.Option("--tracks", help="Add track numbers, titles and speakers to piped output.")
    ] = False,
    roles: Annotated[
        bool, typer.Option("--roles", help="Show a handout's own lines, each with the role that it is read in.")
    ] = False,
    strict: Strict = False,
    fields: dict[str, str],
    settings: dict[str, str],
) -> None:
    """Show how a message is spoken.

    Example: sayagain preview "Seute Deern/DB8123 in position 54-34.5 N 011-08.2 E"
    """
    if roles:
        from sayagain.cli.roles import show_roles

        show_roles(file, strict=strict)
        return
    lesson = lesson_of(text, file, fields, settings)
    warn(lesson.warnings, strict=strict)
    scripts = [script for track in lesson.tracks for script in track.scripts]
    if as_json:
        messages = [
            _as_json(script, number) for number, track in enumerate(lesson.tracks, 1) for script in track.scripts
        ]
        print(json.dumps({"format": 1, "messages": messages}, indent=1))
    elif sys.stdout.isatty():
        _show(lesson, pronounce)
    elif tracks:
        print("\n\n".join(_labelled(track, number, pronounce) for number, track in enumerate(lesson.tracks, 1)))
    else:
        print("\n\n".join(_spoken(script.phrases, pronounce) for script in scripts))


def _labelled(track: Track, number: int, pronounce: bool) -> str:
    """Gives the track's heading, and a line for each message."""
    lines = [_heading(track, number)]
    for script in track.scripts:
        speaker = _speaker(script)
        lines.append((f"[{speaker}] " if speaker else "") + _spoken(script.phrases, pronounce))
    return "\n".join(lines)


def _heading(track: Track, number: int) -> str:
    return printable(f"{number}. {track.title}".strip())


def _speaker(script: Script) -> str:
    return shown(speaker_name(script))


def _spoken(phrases: Iterable[Phrase], pronounce: bool) -> str:
    if not pronounce:
        return " ".join(phrase.text for phrase in phrases)
    return " ".join(
        " ".join(w.text if respelling_of(w) == w.text else f"{w.text} ({respelling_of(w)})" for w in phrase.words)
        + phrase.mark
        for phrase in phrases
    )


def _show(lesson: Lesson, pronounce: bool) -> None:
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    console = Console(markup=False, highlight=False, emoji=False)
    for number, track in enumerate(lesson.tracks, 1):
        if len(lesson.tracks) > 1 or track.title:
            console.print(Text(_heading(track, number), style="bold"))
        for script in track.scripts:
            if speaker := _speaker(script):
                console.print(Text(speaker, style="italic"))
            table = Table(box=None, expand=True, header_style="dim", padding=(0, 2, 0, 0))
            for header, ratio in zip((tr("Written"), tr("Spoken")), _COLUMNS, strict=True):
                table.add_column(shown(header), ratio=ratio, overflow="fold")
            for section in sections(script):
                phrases = [script.phrases[index] for index in section.phrases]
                spoken = Text(" ").join(
                    Text(_spoken([p], pronounce), style="cyan" if p.is_repetition else "") for p in phrases
                )
                table.add_row(Text(" ".join(printable(section.written).split())), spoken)
            console.print(table)
            if names := list(dict.fromkeys(item.text for item in script.items if isinstance(item, Name))):
                taken = tr("Taken for names: {names}. To change that, write *Name* or ~word~.", names=", ".join(names))
                console.print(Text(shown(taken), style="dim"))
            console.print()


def _as_json(script: Script, track: int) -> dict[str, object]:
    """The format is in docs/library.md."""
    items = [
        {"kind": item.kind, "start": item.start, "end": item.end, "written": script.written[item.start : item.end]}
        | ({"rule": item.rule} if isinstance(item, Name) else {})
        for item in script.items
    ]
    phrases = [{"text": phrase.text, "pause_s": phrase.pause_s, "items": phrase.items} for phrase in script.phrases]
    texts = {"written": script.written, "spoken": script.text, "language": script.language}
    lists = {"items": items, "phrases": phrases, "readings": readings_json(script)}
    return {"track": track, **texts, "warnings": script.warnings, **lists}
