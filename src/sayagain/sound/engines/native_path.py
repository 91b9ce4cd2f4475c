"""Gives a data folder a path that an engine written in C can open, by copying the folder if need be.

Pico and eSpeak keep the path in a buffer of under 200 bytes, and on Windows cannot open a path with an umlaut.
"""

import atexit
import os
import shutil
import sys
import tempfile
from contextlib import ExitStack
from functools import cache
from pathlib import Path

_MOST_BYTES = 120


@cache
def native_path(folder: Path) -> str:
    if _fits(name := _short_name(folder)):
        return name
    place = None if _fits(_short_name(Path(tempfile.gettempdir()))) else os.environ.get("PUBLIC", "/tmp")
    from sayagain.base.scratch import scratch_folder

    until_exit = ExitStack()
    atexit.register(until_exit.close)
    temporary = until_exit.enter_context(scratch_folder("data", place))
    shutil.copytree(folder, temporary / folder.name)
    return _short_name(temporary / folder.name)


def _fits(name: str) -> bool:
    return len(os.fsencode(name)) <= _MOST_BYTES and (name.isascii() or sys.platform != "win32")


def _short_name(folder: Path) -> str:
    if sys.platform == "win32" and not _fits(str(folder)):
        import ctypes

        buffer = ctypes.create_unicode_buffer(1024)
        if ctypes.windll.kernel32.GetShortPathNameW(str(folder), buffer, len(buffer)):
            return buffer.value
    return str(folder)
