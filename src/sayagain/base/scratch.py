"""A temporary folder that a kill does not leave behind for good."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock

_LOCK = "lock"
_WORK = "work"


@contextmanager
def scratch_folder(purpose: str, parent: str | None = None) -> Iterator[Path]:
    """Yields a folder that is removed at the end. It first removes those that killed runs have left."""
    prefix = f"sayagain-{purpose}-"
    for earlier in Path(parent or tempfile.gettempdir()).glob(f"{prefix}*"):
        with suppress(OSError):  # a living program's, whose lock times out, or another user's
            if not earlier.is_symlink() and (earlier / _WORK).is_dir():
                with FileLock(earlier / _LOCK, timeout=0):
                    pass
                shutil.rmtree(earlier)
    with (
        tempfile.TemporaryDirectory(prefix=prefix, dir=parent, ignore_cleanup_errors=True) as name,
        FileLock(Path(name, _LOCK)),
    ):
        Path(name, _WORK).mkdir()  # only now, so that it is never there without the lock
        yield Path(name, _WORK)
