"""Prints in the user's language: output, and warnings, errors and progress."""

import sys
import threading
import time
from collections.abc import Iterable
from typing import TYPE_CHECKING, Self

from sayagain.base.choices import field_name
from sayagain.base.errors import Fault, InputError, MachineError, problem_of
from sayagain.base.locale import Translatable, in_language, separated, tr
from sayagain.base.locale.system import reader_language
from sayagain.base.reporter import Reporter

if TYPE_CHECKING:
    from rich.progress import Progress, TaskID

_ERROR = tr("Error")
_NOT_OPTIONS = ("text", "copy", "pronounce")


def printable(text: str) -> str:
    """Gives a user's text without the control characters that a terminal would obey."""
    return "".join(c if c.isprintable() or c == "\n" else " " for c in text)


def shown(text: str) -> str:
    """Gives the text in the user's language, and safe to print."""
    return printable(in_language(text, reader_language()))


def tell(text: str) -> None:
    print(shown(text), flush=True)


def complain(label: Translatable, text: str) -> None:
    for line in shown(text).split("\n"):
        print(f"{shown(label)}: {line}", file=sys.stderr)


def report(error: InputError | MachineError | OSError) -> None:
    if not isinstance(error, InputError):
        complain(_ERROR, problem_of(error))
        return
    warn(error.warnings)
    for fault in error.faults:
        complain(_ERROR, separated(": ", (fault.where, _field(fault), fault.problem)))


def _field(fault: Fault) -> str:
    """A field that was given as an option is also called by that, where its name is another word."""
    name = shown(field_name(fault.field))
    is_option = not (fault.where or isinstance(fault.field, Translatable) or fault.field in _NOT_OPTIONS)
    return f"{name} (--{fault.field.replace('_', '-')})" if is_option and name.casefold() != fault.field else name


def warn(warnings: Iterable[Translatable], *, strict: bool = False) -> None:
    """Prints the warnings or, with `--strict`, raises them as one error."""
    warnings = list(warnings)
    if strict and warnings:
        raise InputError(*(Fault(warning) for warning in warnings))
    for warning in warnings:
        complain(tr("Warning"), warning)


class TerminalReporter(Reporter):
    """Prints notices, and shows progress bars if standard error is a terminal. Use it in a `with` block."""

    def __init__(self, quiet_s: float = 0.0) -> None:
        """Work that is over within `quiet_s` gets no bar."""
        self._quiet_until_s = time.monotonic() + quiet_s
        self._progress: Progress | None = None
        self._bars: dict[str, TaskID] = {}
        self._lock = threading.Lock()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._progress:
            self._progress.stop()

    def notice(self, text: Translatable) -> None:
        complain(tr("Note"), text)

    def downloading(self, name: str, done_bytes: int, total_bytes: int) -> None:
        self._show(
            name, tr("Downloading {voice} ({size:.0f} MB)", voice=name, size=total_bytes / 1e6), done_bytes, total_bytes
        )

    def working(self, title: str, done: int, total: int) -> None:
        self._show("", title, done, total)

    def _show(self, bar: str, title: str, done: int, total: int) -> None:
        if time.monotonic() < self._quiet_until_s or not sys.stderr.isatty():
            return
        with self._lock:
            if self._progress is None:
                self._progress = _started_progress()
            if bar not in self._bars:
                self._bars[bar] = self._progress.add_task("", total=None)
            self._progress.update(self._bars[bar], description=shown(title)[:48], completed=done, total=total or None)


def _started_progress() -> "Progress":
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeRemainingColumn

    columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn(), TimeRemainingColumn()
    progress = Progress(*columns, console=Console(stderr=True), transient=True)
    progress.start()
    return progress
