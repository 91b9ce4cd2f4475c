"""Remembers from one command to the next that a default voice could not be downloaded."""

import time
from contextlib import suppress
from pathlib import Path

from sayagain.base.errors import WriteError
from sayagain.base.files import cache_folder, write_whole
from sayagain.base.fingerprint import fingerprint
from sayagain.sound.engines import Voice, hub

REMEMBERED_S = 60 * 60


def remember_failure(voice: Voice) -> None:
    with suppress(WriteError):  # then the next command asks again, which costs only time
        write_whole(_marker(voice), "")


def failed_lately(voice: Voice) -> bool:
    try:
        return abs(time.time() - _marker(voice).stat().st_mtime) < REMEMBERED_S
    except OSError:
        return False


def _marker(voice: Voice) -> Path:
    """Returns the file that marks a failure. Its name depends on the mirror and proxy, so a new one gets a new try."""
    return cache_folder() / "failed-downloads" / fingerprint(voice.name, hub.network_settings())[:32]
