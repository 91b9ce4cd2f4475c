"""The functions that other programs may call. Each is named after the command that does the same."""

import logging
from collections.abc import Mapping
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypedDict, Unpack

from sayagain.api.marks import Marks, marks_of
from sayagain.base.locale import Translatable
from sayagain.base.reporter import Reporter
from sayagain.text.compose import compose_typed
from sayagain.text.message import FIELD_NAMES
from sayagain.text.script import Script

if TYPE_CHECKING:
    from pydub import AudioSegment

_Path = str | PathLike[str]


class _Settings(TypedDict, total=False):
    rules: _Path
    style: _Path
    language: Literal["en", "de"]
    labels: bool
    digits: Literal["plain", "smcp", "itu"]
    vocabulary: _Path
    voice: _Path
    radio: Literal["off", "excellent", "good", "fair", "poor", "bad"]
    band: Literal["vhf", "ssb"]
    background: Literal["none", "engine", "wind"]
    alarm: bool
    speed: float
    pauses: float
    seed: int


class _Options(_Settings, total=False):
    procedure: str
    sender: str
    to: str
    casualty: str
    position: str
    time: str
    channel: str | int
    assistance: str
    details: str
    dsc: bool
    calls: int
    closing: Literal["over", "out", "none"]
    pronounce: Mapping[str, str]


@dataclass(frozen=True, kw_only=True)
class SpokenForm:
    text: str
    written: str
    """This is the message as it is written down, in the frame of its procedure."""
    language: str
    warnings: tuple[str, ...]
    """Each quotes something doubtful, which was read literally."""

    def __str__(self) -> str:
        return self.text


class Recording:
    """`say` returns a recording, whose sound is made when it is asked for."""

    def __init__(self, script: Script) -> None:
        self._script = script

    @property
    def spoken(self) -> SpokenForm:
        return _spoken_form(self._script)

    def save(self, path: _Path) -> None:
        """Writes a .mp3, .wav, .ogg or .flac file."""
        from sayagain.sound.audio import Tags, record, save
        from sayagain.sound.synthesis import Studio

        tags = Tags(Path(path).stem, transcript=self._script.written, language=self._script.language)
        with Studio(_Logger()) as studio:
            save(record([self._script], studio), Path(path), tags)

    def to_segment(self) -> "AudioSegment":
        from sayagain.sound.audio import record, to_segment
        from sayagain.sound.synthesis import Studio

        with Studio(_Logger()) as studio:
            return to_segment(record([self._script], studio))


def preview(text: str = "", **options: Unpack[_Options]) -> SpokenForm:
    """Gives a message's spoken form. The options are the command's, with `sender` for `--from`. Raises `InputError`."""
    return _spoken_form(_script(text, options))


def say(text: str = "", **options: Unpack[_Options]) -> Recording:
    """Gives a message as a recording. Takes what `preview` takes."""
    return Recording(_script(text, options))


def mark(
    text: str = "",
    *,
    copy: str | None = None,
    call: str | None = None,
    recording: _Path | None = None,
    translation: str | None = None,
    model: str | None = None,
    **options: Unpack[_Options],
) -> Marks:
    """Marks a learner's copy of a message, a translation, a call or its recording. Takes what `preview` takes."""
    from sayagain.api.answers import GivenAnswer, marked_answer
    from sayagain.lessons import Track

    path = None if recording is None else Path(recording)
    answer = GivenAnswer(copy=copy, translation=translation, call=call, recording=path, model=model)
    return marks_of(*marked_answer(Track((_script(text, options),)), answer, _Logger()))


def render(
    file: _Path,
    folder: _Path,
    *,
    chapters: bool | None = None,
    anki: bool | None = None,
    announce: bool | None = None,
    answers: bool | None = None,
    **settings: Unpack[_Settings],
) -> list[Path]:
    """Makes a folder of course material from a lesson, table, Word or text file, and returns its numbered MP3s.

    An option that is given wins over the file's key of that name.
    """
    from sayagain.lessons import load_lesson
    from sayagain.output.course import kind_made_from, render_course
    from sayagain.sound import check_voice
    from sayagain.sound.synthesis import Studio

    lesson = load_lesson(Path(file), _typed(settings), one_recording=bool(chapters), check_voice=check_voice)
    lesson = lesson.titled(Path(file).stem)
    logger = _Logger()
    for warning in lesson.warnings:
        logger.notice(warning)
    kind = kind_made_from(Path(file), Path(folder))
    extras = {"chapters": chapters, "anki": anki, "announce": announce, "answers": answers}
    with Studio(logger) as studio:
        course = render_course(lesson, Path(folder), studio, logger, kind=kind, **extras)
    return list(course.tracks)


class _Logger(Reporter):
    def notice(self, text: Translatable) -> None:
        logging.getLogger("sayagain").warning("%s", str(text))


def _script(text: str, options: _Options) -> Script:
    typed = _typed({"from" if name == "sender" else name: value for name, value in options.items()})
    fields = {name: value for name, value in typed.items() if name in FIELD_NAMES}
    settings = {name: value for name, value in typed.items() if name not in (*FIELD_NAMES, "pronounce")}
    return compose_typed(fields | {"text": text}, settings, options.get("pronounce", {}))


def _typed(options: Mapping[str, object]) -> dict[str, str]:
    return {name: str(value) for name, value in options.items() if value is not None}


def _spoken_form(script: Script) -> SpokenForm:
    warnings = tuple(map(str, script.warnings))
    return SpokenForm(text=script.text, written=script.written, language=script.language, warnings=warnings)
