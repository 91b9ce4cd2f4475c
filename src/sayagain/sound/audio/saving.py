"""Streams a recording into a file, which appears only once it is whole."""

import shutil
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from sayagain.base.errors import Fault, InputError, quoted, suggestion
from sayagain.base.files import replacing
from sayagain.base.locale import sentences, tr
from sayagain.sound.audio import mp3
from sayagain.sound.audio.tags import ID3_HEADER_BYTES, Chapter, Tags, id3_block, id3_length
from sayagain.sound.pcm import Pcm16
from sayagain.text.duration import refuse_beyond_limit

_SUFFIXES = (".mp3", ".wav", ".ogg", ".flac")


def check_format(path: Path) -> None:
    """Raises `InputError` unless `path` can be the name of a recording."""
    if path.suffix.casefold() not in _SUFFIXES:
        problem = tr("{path} does not end in a known format.", path=quoted(path.name or str(path), 200))
        raise InputError(Fault(sentences(problem, suggestion(path.suffix, _SUFFIXES)), "output"))
    if path.is_dir():
        raise InputError(
            Fault(tr("{path} is a folder. Give the name of a file.", path=quoted(str(path), 200)), "output")
        )


def save(recording: Iterable[Pcm16], path: Path, tags: Tags) -> None:
    """Writes the recording in the format that the path's suffix names."""
    check_format(path)
    suffix = path.suffix.casefold()
    with replacing(path) as partial:
        if suffix == ".mp3":
            with partial.open("wb") as file:
                file.writelines(as_mp3(recording, tags))
        else:
            from sayagain.sound.audio import sndfile  # loads libsndfile, which an MP3 does not need

            sndfile.write(recording, partial, suffix, tags)


def as_mp3(recording: Iterable[Pcm16], tags: Tags) -> Iterator[bytes]:
    """Yields the MP3 that `save` writes, piece by piece as it is made. It can be played before it is complete."""
    yield id3_block(tags)
    yield from mp3.encode(recording)


def retag(path: Path, tags: Tags) -> None:
    """Turns a saved MP3 into the file that `save` would have written with these tags."""
    with replacing(path) as partial, _frames_of(path) as old, partial.open("wb") as new:
        new.write(id3_block(tags))
        shutil.copyfileobj(old, new)


def join_with_chapters(chapters: Sequence[tuple[str, Path]], path: Path, tags: Tags) -> None:
    """Writes one MP3 in which each saved MP3 is a chapter. The limit on a recording's length holds for their sum."""
    with replacing(path) as partial, partial.open("wb") as joined:
        timed, end_s = [], 0.0
        for title, source in chapters:
            with _frames_of(source) as frames:
                start_s, end_s = end_s, end_s + mp3.duration_s(source.stat().st_size - frames.tell())
            timed.append(Chapter(title, start_s, end_s))
        refuse_beyond_limit(end_s)
        joined.write(id3_block(tags, timed))
        for _, source in chapters:
            with _frames_of(source) as frames:
                shutil.copyfileobj(frames, joined)


@contextmanager
def _frames_of(path: Path) -> Iterator[BinaryIO]:
    """Opens a saved MP3 at the end of its tag."""
    with path.open("rb") as file:
        file.seek(id3_length(file.read(ID3_HEADER_BYTES)))
        yield file
