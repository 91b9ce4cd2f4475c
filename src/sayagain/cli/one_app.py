"""Lets a second double click find the app that is running."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from sayagain.base.errors import WriteError
from sayagain.base.files import cache_folder, write_whole


@contextmanager
def first_app() -> Iterator[bool]:
    """Tells whether no other is running. With no folder to write to, each takes itself for the first."""
    with ExitStack() as stack:
        is_first = True
        try:
            _address_file().parent.mkdir(parents=True, exist_ok=True)
            stack.enter_context(FileLock(_address_file().with_name("lock"), timeout=0))
            _address_file().unlink(missing_ok=True)
        except OSError as error:
            is_first = not isinstance(error, Timeout)
        yield is_first


def leave_address(url: str) -> None:
    with suppress(WriteError):
        write_whole(_address_file(), url)


def running_address() -> str:
    """Gives the first app's address, or an empty text while that is starting. It then opens the page itself."""
    try:
        return _address_file().read_text(encoding="utf-8")
    except OSError:
        return ""


def _address_file() -> Path:
    return cache_folder() / "app" / "address"
