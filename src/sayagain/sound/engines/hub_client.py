"""Sets the hub's client up for our downloads, and leaves it as it was for a program that uses it beside sayagain."""

import logging
import threading
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

_SETTINGS = {"HF_HUB_DISABLE_TELEMETRY": True, "HF_HUB_DISABLE_XET": True, "DOWNLOAD_CHUNK_SIZE": 256 * 1024}

_lock = threading.Lock()
_downloads: list[None] = []
_undoing = ExitStack()


@contextmanager
def client_settings() -> Iterator[None]:
    """Turns off the client's telemetry, its Xet transfers and its warnings.

    The client has these settings only for the whole process, so they hold for as long as any download runs.

    With its telemetry, it tells the hub what else is installed and which program runs it.

    Xet, which it prefers, runs in native threads that cannot be stopped, and reports two counts through one class of
    progress bar. Plain HTTP can be stopped between two pieces, and the hub serves every file that way too.
    """
    from huggingface_hub import constants

    with _lock:
        if not _downloads:
            for name, value in _SETTINGS.items():
                _undoing.callback(setattr, constants, name, getattr(constants, name))
                setattr(constants, name, value)
            logger = logging.getLogger("huggingface_hub")
            _undoing.callback(logger.setLevel, logger.level)
            logger.setLevel(logging.ERROR)  # it advertises access tokens
            warnings.filterwarnings("ignore", module="huggingface_hub")  # and, on Windows, developer mode
        _downloads.append(None)
    try:
        yield
    finally:
        with _lock:
            _downloads.pop()
            if not _downloads:
                _undoing.close()
