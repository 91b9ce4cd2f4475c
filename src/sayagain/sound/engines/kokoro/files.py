"""The three files that a Kokoro voice needs: the model and its symbols, which all share, and the speaker's own."""

import hashlib
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from sayagain.base.reporter import Reporter
from sayagain.sound.engines import hub
from sayagain.sound.engines.kokoro.speakers import SPEAKER_BYTES, published_speakers
from sayagain.sound.engines.voice import Voice

REPOSITORY = "onnx-community/Kokoro-82M-v1.0-ONNX"
REVISION = "1939ad2a8e416c0acfeecc08a694d14ef25f2231"
# The 8-bit model is a third of the size, but no faster, and on some processors several times slower.
MODEL = hub.HubFile(
    REPOSITORY,
    "onnx/model.onnx",
    REVISION,
    "8fbea51ea711f2af382e88c833d9e288c6dc82ce5e98421ea61c058ce21a34cb",
    325532232,
)
SYMBOLS = hub.HubFile(
    REPOSITORY, "tokenizer.json", REVISION, "77a02c8e164413299b4b4c403b14f8e0e1c1b727db4d46a09d6327b861060a34", 3497
)


def missing(voice: Voice) -> list[hub.HubFile]:
    return [file for file in _published(voice) if not file.copies()]


def not_whole(voice: Voice) -> list[hub.HubFile]:
    return [file for file in _published(voice) if not _whole_copy(file)]


def fetch(voice: Voice, wanted: Sequence[hub.HubFile], reporter: Reporter) -> None:
    if wanted:
        hub.fetch(voice.name, wanted, reporter)


def whole(voice: Voice, reporter: Reporter) -> list[Path]:
    """Returns the paths of the speaker's file, the symbols and the model. A damaged one is downloaded again."""
    if wanted := not_whole(voice):
        reporter.notice(hub.damage_notice(voice.name))
        fetch(voice, wanted, reporter)
    return [*_own(voice), *filter(None, map(_whole_copy, _published(voice)))]


def size_bytes(voice: Voice) -> int:
    """Returns the size of the files that are still to be downloaded, or of all files if none is."""
    return sum(file.size_bytes for file in missing(voice) or _published(voice))


def speaker_checksum(voice: Voice) -> str:
    if voice.sha256 and not _own(voice):
        return voice.sha256
    return hashlib.sha256((_own(voice) or _published(voice)[0].copies())[0].read_bytes()).hexdigest()


def downloaded() -> list[str]:
    found = {path.stem for path in hub.cached(REPOSITORY, "voices/*.bin")}
    return [name for name in published_speakers() if name in found]


def _own(voice: Voice) -> list[Path]:
    return [Path(voice.model)] if Path(voice.model).is_absolute() else []


def _published(voice: Voice) -> list[hub.HubFile]:
    """Returns the voice's files on the hub. The model is last, so a missing speaker fails before the long download."""
    speaker = hub.HubFile(REPOSITORY, f"voices/{voice.model}.bin", REVISION, voice.sha256, SPEAKER_BYTES)
    return [SYMBOLS, MODEL] if _own(voice) else [speaker, SYMBOLS, MODEL]


def _whole_copy(file: hub.HubFile) -> Path | None:
    return next((copy for copy in file.copies() if _is_intact(file, copy, copy.stat().st_mtime_ns)), None)


@lru_cache(maxsize=128)
def _is_intact(file: hub.HubFile, copy: Path, _changed_ns: int) -> bool:
    """Caches the check of a file, or each speaker of a cast would read the whole model again."""
    return file.is_intact(copy)
