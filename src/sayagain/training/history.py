"""The learner's marked attempts, kept in the user's data folder, and what they show."""

import json
import os
from collections import Counter
from dataclasses import asdict, dataclass, fields
from datetime import UTC, datetime
from pathlib import Path

from sayagain.base.errors import MachineError, cause_of
from sayagain.base.files import remove_partials, write_whole
from sayagain.base.locale import tr
from sayagain.training.marking import CallMarking, Marking

FORMAT = 2  # adds `item` and `faults`
_READ_KINDS = ("translation", "vocabulary")  # their text is shown, so nothing in them is misheard
_RECENT_ATTEMPTS = 60  # a weakness that has been overcome is forgotten
_MOST_WEAKNESSES = 5
_WEAK_SHARE = 0.05
_LOCK_WAIT_S = 10


@dataclass(frozen=True)
class Attempt:
    time: str
    """ISO 8601, in UTC."""
    kind: str
    level: int
    """0 for an exercise from the user's own file."""
    percent: int
    heard: str
    missed: str
    item: str = ""
    """What was asked, if it can come again: a term, or a track of the user's."""
    faults: int = 0
    """Kept only with an `item`."""


@dataclass(frozen=True)
class Weakness:
    character: str
    heard: int
    missed: int


@dataclass(frozen=True)
class Progress:
    attempts: tuple[Attempt, ...] = ()

    @property
    def weakest(self) -> tuple[Weakness, ...]:
        """The letters and digits that were missed most often lately, the worst first."""
        recent = [each for each in self.attempts if each.heard and each.kind not in _READ_KINDS][-_RECENT_ATTEMPTS:]
        heard, missed = (Counter("".join(getattr(each, name) for each in recent)) for name in ("heard", "missed"))
        weak = [Weakness(c, heard[c], count) for c, count in missed.items() if count >= _WEAK_SHARE * heard[c] > 0]
        # Three imagined successes keep one miss in one try from outranking ten in twenty.
        return tuple(sorted(weak, key=lambda w: (-w.missed / (w.heard + 3), w.character))[:_MOST_WEAKNESSES])

    @property
    def weak(self) -> str:
        return "".join(weakness.character for weakness in self.weakest)


def history_file() -> Path:
    if chosen := os.environ.get("SAYAGAIN_DATA"):
        return Path(chosen).expanduser() / "history.json"
    from platformdirs import user_data_path

    return user_data_path("sayagain", appauthor=False) / "history.json"


def load_progress() -> Progress:
    """Raises `MachineError` for a history that cannot be read. Such a file is never written over."""
    path = history_file()
    try:
        document = json.loads(path.read_bytes())
        if document["format"] > FORMAT:
            raise MachineError(tr("The history {path} was written by a newer version: update sayagain.", path=path))
        attempts = tuple(Attempt(**attempt) for attempt in document["attempts"])
        if any(type(getattr(attempt, f.name)) is not f.type for attempt in attempts for f in fields(Attempt)):
            raise TypeError
    except (FileNotFoundError, NotADirectoryError):
        return Progress()
    except OSError as error:
        raise MachineError(tr("Cannot read the history {path}: {cause}.", path=path, cause=cause_of(error))) from error
    except (ValueError, TypeError, KeyError, RecursionError) as error:
        raise MachineError(
            tr("The history {path} is damaged. To start a new one, move or delete it.", path=path)
        ) from error
    return Progress(attempts)


def remember(marking: Marking | CallMarking, kind: str, level: int, item: str = "") -> None:
    """Add an attempt. The lock keeps two quizzes from losing each other's, and dies with its process."""
    from filelock import FileLock, Timeout

    marks = marking.marks if isinstance(marking, Marking) else ()
    heard, missed = ("".join(getattr(each, name) for each in marks) for name in ("heard", "missed"))
    time = datetime.now(UTC).isoformat(timespec="seconds")
    attempt = Attempt(time, kind, level, marking.percent, heard, missed, item, marking.faults if item else 0)
    path = history_file()
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(path.with_suffix(".lock"), timeout=_LOCK_WAIT_S):
            remove_partials(path.parent)
            write_whole(path, _written((*load_progress().attempts, attempt)))
    except Timeout as error:
        raise MachineError(tr("Cannot write the history {path}: another quiz keeps it locked.", path=path)) from error
    except OSError as error:
        raise MachineError(tr("Cannot write the history {path}: {cause}.", path=path, cause=cause_of(error))) from error


def _written(attempts: tuple[Attempt, ...]) -> str:
    """In the oldest format that holds them, so that an earlier version can read it for as long as possible."""
    rows = ",\n".join(
        json.dumps({key: value for key, value in asdict(each).items() if each.item or key not in ("item", "faults")})
        for each in attempts
    )
    needed = FORMAT if any(each.item for each in attempts) else 1
    return f'{{"format": {needed}, "attempts": [\n{rows}\n]}}\n'
