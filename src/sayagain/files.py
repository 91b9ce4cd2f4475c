"""Where sayagain keeps things, and how it writes a file so that a failure never leaves half of one."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from sayagain.errors import WriteError, cause_of

PARTIAL_SUFFIX = ".sayagain-partial"


def cache_folder() -> Path:
    """Holds only what can be made again. It may not exist yet, and may be read-only."""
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
        yield partial
        partial.replace(path)
    except OSError as error:
        raise WriteError(path, cause_of(error)) from error
    finally:
        with suppress(OSError):
            partial.unlink()


def write_whole(path: Path, content: str | bytes) -> None:
    """Write `content` (text as UTF-8) through `replacing`."""
    with replacing(path) as partial:
        partial.write_bytes(content.encode() if isinstance(content, str) else content)
