"""Makes the standard streams carry every letter, whatever the system's code page or locale."""

import io
import os
import stat
import sys
from typing import BinaryIO, cast

from sayagain.base.decoding import decode
from sayagain.base.errors import BadValueError, Fault, InputError
from sayagain.base.locale import tr


def restart_in_utf_8() -> None:
    """In an ASCII locale, Python can neither read an argument with an umlaut nor name such a file."""
    if sys.getfilesystemencoding() == "ascii" and not sys.flags.utf8_mode and not getattr(sys, "frozen", False):
        options = sys.orig_argv[1:]
        if options[:2] != ["-X", "utf8"]:
            os.execv(sys.executable, [sys.executable, "-X", "utf8", *options])


def prepare_streams() -> None:
    """A pipe or a file gets UTF-8, unless the user has told Python otherwise. A terminal keeps its own encoding."""
    is_chosen = bool(os.environ.get("PYTHONIOENCODING"))
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if is_chosen or stream.isatty() else "utf-8", errors="replace")
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(errors="replace")
        if sys.platform == "win32" and not (is_chosen or sys.stdin.isatty()):
            sys.stdin = _PipedLines(sys.stdin)


def piped_code_page() -> str:
    """Names the console's code page, in which Windows's `echo` writes to a pipe. Elsewhere it is empty."""
    if sys.platform == "win32" and not stat.S_ISREG(os.fstat(sys.stdin.fileno()).st_mode):
        import ctypes

        kernel = ctypes.windll.kernel32
        return f"cp{kernel.GetConsoleOutputCP() or kernel.GetOEMCP()}"
    return ""


class _PipedLines(io.TextIOBase):
    """Feeds `input()`, and decodes each line by itself, since each can come from another program."""

    def __init__(self, stream: io.TextIOWrapper) -> None:
        self._stream = stream
        self.buffer = cast(BinaryIO, stream.buffer)

    def fileno(self) -> int:
        return self._stream.fileno()

    def readline(self, size: int = -1, /) -> str:  # type: ignore[override]
        try:
            return decode(self.buffer.readline(size), piped_code_page())
        except BadValueError as error:
            raise InputError(Fault(error.problem, where=tr("standard input"))) from None
