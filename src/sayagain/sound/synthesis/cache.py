"""The clips that were synthesised before. A fault here costs time, and never a wrong sound or a failed run."""

import os
import re
import threading
import zlib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from sayagain.base.errors import Fault, InputError, MachineError, quoted
from sayagain.base.files import cache_folder, remove_abandoned, write_whole
from sayagain.base.locale import tr, verbatim

DEFAULT_CAP_MB = 500
_MAGIC = b"sayagain clip 1\n"
_OURS = re.compile(r"[0-9a-f]{32}\.clip")


@dataclass(frozen=True)
class Usage:
    clips: int
    size_bytes: int


class ClipCache:
    """Keeps each clip in a file that is named by its key. Any number of threads and processes may share the folder."""

    def __init__(self) -> None:
        self.folder = cache_folder() / "clips"
        self.cap_bytes = _cap_bytes()
        self._room_bytes = 0  # what may be written before the folder is measured again
        self._lock = threading.Lock()

    def read(self, key: str) -> bytes | None:
        """Returns the clip's samples, or None if it is missing or damaged."""
        path = self._path(key)
        try:
            stored = path.read_bytes()
        except OSError:
            return None
        samples = stored[len(_MAGIC) + 4 :]
        if not samples or not stored.startswith(_header(key, samples)):
            return None
        with suppress(OSError):
            os.utime(path)  # the clips used longest ago are the first to go
        return samples

    def write(self, key: str, samples: bytes) -> None:
        """Stores a clip, and keeps the folder under its cap. Raises `WriteError` if the folder takes no file."""
        stored = _header(key, samples) + samples
        write_whole(self._path(key), stored)
        with self._lock:
            self._room_bytes -= len(stored)
            if self._room_bytes < 0:
                # Other processes write too, so look again after a tenth of the cap at the latest.
                self._shrink(self.cap_bytes - self.cap_bytes // 10)
                self._room_bytes = self.cap_bytes // 10

    def usage(self) -> Usage:
        sizes = [status.st_size for _, status in self._entries()]
        return Usage(len(sizes), sum(sizes))

    def clear(self) -> None:
        """Deletes our own files, and no other."""
        self._shrink(-1)
        remove_abandoned(self.folder)
        if left := self.usage().clips:
            raise MachineError(
                tr(
                    "Cannot delete {count:,} clips in {folder}: it is read-only, or they are in use.",
                    count=left,
                    folder=self.folder,
                )
            )

    def _shrink(self, most_bytes: int) -> None:
        kept_bytes = 0
        for path, status in sorted(self._entries(), key=lambda entry: -entry[1].st_mtime_ns):
            kept_bytes += status.st_size
            if kept_bytes > most_bytes:
                with suppress(OSError):
                    Path(path).unlink()

    def _entries(self) -> Iterator[tuple[str, os.stat_result]]:
        with suppress(OSError), os.scandir(self.folder) as entries:
            for entry in entries:
                with suppress(OSError):
                    if _OURS.fullmatch(entry.name) and entry.is_file(follow_symlinks=False):
                        yield entry.path, entry.stat()

    def _path(self, key: str) -> Path:
        return self.folder / f"{key}.clip"


def _header(key: str, samples: bytes) -> bytes:
    # The key is part of the checksum, so that a whole clip under another's name counts as damaged.
    return _MAGIC + zlib.crc32(samples, zlib.crc32(key.encode())).to_bytes(4, "little")


def _cap_bytes() -> int:
    text = os.environ.get("SAYAGAIN_CACHE_MB", "").strip() or str(DEFAULT_CAP_MB)
    if not (text.isascii() and text.isdigit() and len(text) < 10):
        raise InputError(
            Fault(
                tr("{value} is not a whole number of megabytes, such as 500.", value=quoted(text)),
                verbatim("SAYAGAIN_CACHE_MB"),
            )
        )
    return int(text) * 1_000_000
