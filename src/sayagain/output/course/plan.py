"""Each track's name, tags and fingerprints: all that is known about it before it is recorded."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from importlib.metadata import version

from sayagain.base.errors import InputError
from sayagain.base.fingerprint import fingerprint
from sayagain.base.locale import tr
from sayagain.lessons import Lesson, Track
from sayagain.output.course.filenames import ALL_TRACKS, track_stem
from sayagain.output.course.language import main_language, naming_language
from sayagain.output.course.programme import Programme
from sayagain.sound.audio import Tags, check_length, sound_fingerprint
from sayagain.sound.synthesis import Studio
from sayagain.text.ensemble import Ensemble
from sayagain.text.script import Part


@dataclass(frozen=True)
class PlannedTrack:
    programme: Programme
    stem: str
    tags: Tags
    sound: str
    """A digest that changes whenever the audio would: with the words, the settings, the voices or the code."""

    @property
    def track(self) -> Track:
        return self.programme.track

    @property
    def mp3(self) -> str:
        return f"{self.stem}.mp3"

    @property
    def subtitles(self) -> str:
        return f"{self.stem}.vtt"

    @property
    def made_from(self) -> str:
        return file_fingerprint((self.sound, self.tags))

    @property
    def phrase_count(self) -> int:
        return sum(len(script.phrases) for script in self.programme.scripts)


def check_lengths(heard: Sequence[Programme], *, chapters: bool) -> None:
    """Raises `InputError` with a fault for every recording that would be too long."""
    recordings: dict[str, tuple[Part, ...]] = {
        tr("track {number}", number=number): programme.parts for number, programme in enumerate(heard, 1)
    }
    if chapters:
        recordings[ALL_TRACKS] = tuple(part for programme in heard for part in programme.parts)
    faults = []
    for where, parts in recordings.items():
        try:
            check_length(parts)
        except InputError as error:
            faults += error.located(where)
    if faults:
        raise InputError(*faults)


def plan(lesson: Lesson, heard: Sequence[Programme], studio: Studio, ensemble: Ensemble) -> list[PlannedTrack]:
    count, reader = len(lesson.tracks), naming_language(lesson)
    planned = []
    for number, programme in enumerate(heard, 1):
        track = programme.track
        tags = Tags(
            title=track.title or tr("Track {number}", number=number).translated(reader),
            album=album(lesson),
            track=number,
            track_count=count,
            transcript="\n\n".join(script.written for script in track.scripts),
            language=main_language(track.scripts),
            reader=reader,
        )
        sound = sound_fingerprint(programme.parts, studio.cast(programme.scripts, ensemble))
        planned.append(PlannedTrack(programme, track_stem(number, count, track.title, reader), tags, sound))
    return planned


def album(lesson: Lesson) -> str:
    return lesson.title or "sayagain"


def file_fingerprint(values: Iterable[object]) -> str:
    """Returns a digest of values with a stable repr, and of the version of sayagain that makes a file of them."""
    return fingerprint(_version(), *values)


@cache
def _version() -> str:
    return version("sayagain")
