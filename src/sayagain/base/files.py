"""Where sayagain keeps things, and how it writes a file so that a failure never leaves half of one."""

import os
import re
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import TypeVar

from sayagain.base.errors import WriteError, cause_of
from sayagain.base.locale import tr

Result = TypeVar("Result")

PARTIAL_SUFFIX = ".sayagain-partial"
_PARTIAL_NAME = re.compile(rf"\.[0-9a-f]{{12}}{re.escape(PARTIAL_SUFFIX)}")
_ABANDONED_AFTER_S = 3600
_PAUSES_S = (0.05, 0.1, 0.2, 0.4, 0.5, 0.75)


def cache_folder() -> Path:
    """Returns the folder for what can be made again. It may not exist yet, and may be read-only."""
    chosen = os.environ.get("SAYAGAIN_CACHE")
    return Path(chosen).expanduser() if chosen else usual_cache_folder()


def usual_cache_folder() -> Path:
    from platformdirs import user_cache_path

    return user_cache_path("sayagain", appauthor=False)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a temporary path beside `path`, and rename it to `path` once the block has succeeded.

    Missing folders are made. An `OSError` becomes a `WriteError` that names the file and the cause.
    """
    partial = path.with_name(f".{os.urandom(6).hex()}{PARTIAL_SUFFIX}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        remove_abandoned(path.parent)
        yield partial
        once_free(path, lambda: partial.replace(path))
    except OSError as error:
        raise WriteError(path, cause_of(error)) from error
    finally:
        with suppress(OSError):
            partial.unlink()


def remove_partials(folder: Path, untouched_s: float = 0) -> None:
    """Removes the partial files that killed runs have left, if nothing has written to them for `untouched_s`.

    With no time given it removes all of them, so the caller must hold the folder's lock.
    """
    before = time.time() - untouched_s
    with suppress(OSError):
        for path in folder.glob(f".*{PARTIAL_SUFFIX}"):
            with suppress(OSError):
                if _PARTIAL_NAME.fullmatch(path.name) and (not untouched_s or path.stat().st_mtime < before):
                    path.unlink()


@cache
def remove_abandoned(folder: Path) -> None:
    """Removes a folder's old partial files. It looks only once in a run, since a folder may hold many clips."""
    remove_partials(folder, _ABANDONED_AFTER_S)


def once_free(path: Path, action: Callable[[], Result]) -> Result:
    """Do something to a file that another program may have open, which Windows refuses.

    A virus scanner lets go within moments. A player does not, and that becomes a `WriteError`.
    """
    pauses_s = iter(_PAUSES_S)
    while True:
        try:
            return action()
        except PermissionError as error:
            if not os.access(path.parent, os.W_OK):
                raise  # the folder is at fault, and the caller names it
            if sys.platform != "win32" or not (path.is_file() and os.access(path, os.W_OK)):
                raise WriteError(path, cause_of(error)) from error
            if (pause_s := next(pauses_s, None)) is None:
                cause = tr("it seems to be open in another program, such as a player. Close it there, and try again")
                raise WriteError(path, cause) from error
            time.sleep(pause_s)


def write_whole(path: Path, content: str | bytes) -> None:
    """Write `content` (text as UTF-8) through `replacing`."""
    with replacing(path) as partial:
        partial.write_bytes(content.encode() if isinstance(content, str) else content)
