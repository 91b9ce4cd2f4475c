"""What can go wrong: the user's input (exit 2) or the machine (exit 1)."""

import errno
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from sayagain.base.locale import Translatable, separated, tr, verbatim


class SayAgainError(Exception):
    """The root of every error that sayagain raises on purpose."""


@dataclass(frozen=True)
class Fault:
    """One thing that is wrong with the input. `problem` quotes the value and says the fix."""

    problem: Translatable
    field: str = ""
    """The program's name for the field at fault. A `Translatable` gives its name in the user's file."""
    where: str = ""
    """The file and its line or row, such as `course.csv, row 7`."""

    def __str__(self) -> str:
        return ": ".join(part for part in (self.where, self.field, self.problem) if part)


class InputError(SayAgainError):
    """The input cannot be used. Holds all the faults that were found, and the warnings that were found with them."""

    def __init__(self, *faults: Fault, warnings: Iterable[Translatable] = ()) -> None:
        super().__init__(*faults)
        self.faults = faults
        self.warnings = tuple(warnings)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))

    def located(self, where: str) -> list[Fault]:
        """Returns the faults, with `where` filled in for those that have no place yet."""
        return [fault if fault.where else replace(fault, where=where) for fault in self.faults]


class MachineError(SayAgainError):
    """The disk, a download, a speech engine or the sound device failed. It is raised with one `Translatable`."""


class BadValueError(ValueError):
    """One value is wrong. Whoever catches this knows its field and its place, and makes a `Fault` of it."""

    def __init__(self, problem: Translatable) -> None:
        super().__init__(problem)
        self.problem = problem


class WriteError(MachineError):
    def __init__(self, path: Path, cause: Translatable) -> None:
        super().__init__(tr("Cannot write {path}: {cause}.", path=path, cause=cause))
        self.path, self.cause = path, cause

    def __reduce__(self) -> tuple[type["WriteError"], tuple[Path, Translatable]]:
        return type(self), (self.path, self.cause)


def problem_of(error: SayAgainError | OSError) -> Translatable:
    if isinstance(error, OSError):
        return separated(": ", (cause_of(error), str(error.filename or "")))
    return separated(" ", error.args)


def cause_of(error: OSError) -> Translatable:
    """Python gives the system's causes in English, whatever its language. Those that users meet are translated."""
    causes = {
        errno.ENOENT: tr("No such file or directory"),
        errno.EACCES: tr("Permission denied"),
        errno.EPERM: tr("Operation not permitted"),
        errno.ENOSPC: tr("No space left on device"),
        errno.EDQUOT: tr("Disk quota exceeded"),
        errno.EROFS: tr("Read-only file system"),
        errno.EISDIR: tr("Is a directory"),
        errno.ENOTDIR: tr("Not a directory"),
        errno.EEXIST: tr("File exists"),
        errno.ENAMETOOLONG: tr("File name too long"),
        errno.EFBIG: tr("File too large"),
        errno.EIO: tr("Input/output error"),
        errno.EMFILE: tr("Too many open files"),
        errno.ELOOP: tr("Too many levels of symbolic links"),
    }
    return causes.get(error.errno or 0) or verbatim(error.strerror or str(error))


def quoted(value: str, limit: int = 60) -> str:
    """Quotes a user's value for a message: on one line, cut short, and with no control character."""
    shown = "".join(c if c.isprintable() else " " for c in value[:limit])
    return f'"{shown}…"' if len(value) > limit else f'"{shown}"'


def closest(value: str, choices: Iterable[str], cutoff: float = 0.6) -> str:
    """Returns the choice that `value` may be a slip for, or an empty text if none is near."""
    import difflib

    return next(iter(difflib.get_close_matches(value[:60].casefold(), list(choices), 1, cutoff)), "")


def did_you_mean(name: str) -> Translatable:
    return tr('Did you mean "{name}"?', name=name)


def use_one_of(names: Iterable[str]) -> Translatable:
    return tr("Use one of: {names}.", names=separated(", ", names))


def suggestion(value: str, choices: Iterable[str]) -> Translatable:
    """Returns the sentence that tells a user what to type instead of `value`. The choices are not translated."""
    choices = list(choices)
    return did_you_mean(close) if (close := closest(value, choices)) else use_one_of(choices)


def not_known(value: str, advice: Translatable) -> Translatable:
    return tr("{value} is not known. {advice}", value=quoted(value), advice=advice)
