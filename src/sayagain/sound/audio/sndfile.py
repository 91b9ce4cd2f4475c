"""Writes WAV, OGG and FLAC, through libsndfile."""

# mutagen is only partly annotated.
# mypy: disallow-untyped-calls=False

import io
import os
import zlib
from collections.abc import Iterable
from pathlib import Path

import soundfile
from mutagen import MutagenError
from mutagen.flac import FLAC
from mutagen.ogg import OggPage
from mutagen.oggvorbis import OggVorbis
from mutagen.wave import WAVE

from sayagain.sound.audio.tags import Tags, fields, id3_frames
from sayagain.sound.pcm import SAMPLE_RATE_HZ, Pcm16

_WAV_FIELDS = ("title", "album", "artist", "tracknumber", "comment")
_LONGEST_WRITE = 1 << 16  # samples; the Vorbis encoder puts a whole write on the stack


def write(blocks: Iterable[Pcm16], path: Path, suffix: str, tags: Tags) -> None:
    """Writes the sound and its tags. Raises `OSError` with the system's cause if the file cannot be written whole."""
    with path.open("w+b", buffering=0) as file:
        try:
            checksum = _encode(blocks, path, suffix, tags)
        except (soundfile.SoundFileError, AssertionError) as error:  # soundfile asserts that all was written
            raise OSError(str(error)) from error
        finally:
            _probe(file)
    if suffix == ".ogg":
        _set_serial_number(path, checksum)
    try:
        _tag(path, suffix, tags)
    except MutagenError as error:
        causes = [cause for cause in (error.__context__, *error.args) if isinstance(cause, OSError)]
        raise (causes[0] if causes else OSError(str(error))) from None


def _encode(blocks: Iterable[Pcm16], path: Path, suffix: str, tags: Tags) -> int:
    checksum = 0
    # Not through a Python file: Ctrl-C would be lost in libsndfile's callbacks.
    name = str(path) if os.name == "nt" else os.fsencode(path)
    with soundfile.SoundFile(name, "w", SAMPLE_RATE_HZ, channels=1, format=suffix[1:]) as sound:
        if suffix == ".wav":  # some programs read these, others the ID3 chunk
            for field, text in fields(tags).items():
                if field in _WAV_FIELDS:
                    setattr(sound, field, text[:200])
        for block in blocks:
            checksum = zlib.crc32(block.tobytes(), checksum)
            for start in range(0, len(block), _LONGEST_WRITE):
                sound.write(block[start : start + _LONGEST_WRITE])
    return checksum


def _probe(file: io.FileIO) -> None:
    """Raises `OSError` if the file cannot grow. libsndfile hides a failed write's cause, and ignores one on closing."""
    size = file.seek(0, os.SEEK_END)
    for _ in range(2):  # the first may only be cut short
        file.write(bytes(4096))
    file.truncate(size)


def _set_serial_number(path: Path, serial: int) -> None:
    """Replaces an Ogg file's serial number, which libsndfile draws from the clock.

    One that is taken from the sound is repeatable, and still differs between files that are chained.
    """
    size = path.stat().st_size
    with path.open("r+b") as file:
        while (start := file.tell()) < size:
            page = OggPage(file)
            page.serial = serial
            file.seek(start)
            file.write(page.write())


def _tag(path: Path, suffix: str, tags: Tags) -> None:
    if suffix == ".wav":
        wave = WAVE(path)
        for frame in id3_frames(tags):
            wave[frame.HashKey] = frame
        wave.save(v2_version=3)
    else:
        commented = (FLAC if suffix == ".flac" else OggVorbis)(path)
        commented.update(fields(tags))
        commented.save()
