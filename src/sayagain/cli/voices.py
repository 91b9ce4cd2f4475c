"""`sayagain voices`"""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from sayagain.base.choices import YES_NO
from sayagain.base.locale import looked_up, sentences, separated, tr
from sayagain.cli.listing import print_json, print_table
from sayagain.cli.options import AsJson
from sayagain.cli.terminal import TerminalReporter, tell
from sayagain.sound.engines import Voice, download_voice, engine_named, list_voices, voice_titles
from sayagain.sound.engines.catalogue import OTHER_VOICES
from sayagain.text.settings import Settings

_PUBLISHED = ("name", "engine", "language", "description", "licence", "size_bytes", "ready", "measured")


def voices(
    download: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="Fetch a voice or a cast now, for use with no network.", show_default=False),
    ] = None,
    check: Annotated[
        str | None,
        typer.Option(
            metavar="NAME|FILE",
            help="Have a speech recogniser copy a voice's figures and code words, and print what it got wrong. "
            "Needs the extra `listen`, and downloads 1 GB once.",
            show_default=False,
        ),
    ] = None,
    as_json: AsJson = False,
) -> None:
    """List the voices, with language, size and licence.

    Example: sayagain voices --download en_US-john-medium
    """
    with TerminalReporter() as reporter:
        for name in download or ():
            download_voice(name, reporter)
        if check is not None:
            _check(Settings().updated({"voice": check}, folder=Path.cwd()).voice, reporter, as_json)
            return
    listed = list_voices()
    if as_json:
        print_json([{key: getattr(voice, key) for key in _PUBLISHED} for voice in listed])
        return
    headers = (tr("Voice"), tr("Sounds like"), tr("Language"), tr("Size"), tr("Licence"), tr("Measured"))
    print_table(headers, list(map(_row, listed, voice_titles(listed))))
    print()
    tell(sentences(tr("Choose one with --voice."), OTHER_VOICES))


def _check(name: str, reporter: TerminalReporter, as_json: bool) -> None:
    from sayagain.sound.recognition import check_by_listening
    from sayagain.sound.synthesis import Studio

    with Studio(reporter) as studio:
        checks = check_by_listening(name, studio, reporter)
        if as_json:
            print_json([asdict(each) | {"wrong": each.wrong} for each in checks])
            return
        for each in checks:
            tell(each.summary)
            for mishearing in each.mishearings:
                tell(separated("", ("  ", mishearing.told)))


def _row(voice: Voice, title: str) -> tuple[str, ...]:
    measured = YES_NO.shown("yes" if voice.measured else "no")
    return voice.name, title, voice.language, _size(voice), looked_up(voice.licence), measured


def _size(voice: Voice) -> str:
    if not engine_named(voice.engine).has_downloads:
        return tr("built in")
    return f"{voice.size_mb} MB" if voice.ready else tr("{size} MB to download", size=voice.size_mb)
