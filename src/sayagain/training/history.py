"""The learner's marked attempts, and what they show. Where they are stored is handed in."""

import json
from collections import Counter
from collections.abc import Callable
from dataclasses import asdict, dataclass, fields
from typing import Protocol

from sayagain.base.errors import MachineError
from sayagain.base.locale import tr

FORMAT = 3  # 2 added `item` and `faults`, and 3 added `id`
_READ_KINDS = ("translation", "vocabulary")  # their text is shown, so nothing in them is misheard
_RECENT_ATTEMPTS = 60  # a weakness that has been overcome is forgotten
_MOST_WEAKNESSES = 5
_WEAK_SHARE = 0.05


@dataclass(frozen=True)
class Attempt:
    time: str
    """It is written in ISO 8601, in UTC."""
    kind: str
    level: int
    """It is 0 for an exercise from the user's own file."""
    percent: int
    heard: str
    missed: str
    item: str = ""
    """This key names what was asked, if it can come again: a term, or a track of the user's."""
    faults: int = 0
    """The formats before 3 have this only with an `item`."""
    id: str = ""
    """This names the sitting and the task, so that an answer that is sent twice is kept once."""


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
        """These letters and digits were missed most often lately. The worst comes first."""
        recent = [each for each in self.attempts if each.heard and each.kind not in _READ_KINDS][-_RECENT_ATTEMPTS:]
        heard, missed = (Counter("".join(getattr(each, name) for each in recent)) for name in ("heard", "missed"))
        weak = [Weakness(c, heard[c], count) for c, count in missed.items() if count >= _WEAK_SHARE * heard[c] > 0]
        # Three imagined successes keep one miss in one try from outranking ten in twenty.
        return tuple(sorted(weak, key=lambda w: (-w.missed / (w.heard + 3), w.character))[:_MOST_WEAKNESSES])

    @property
    def weak(self) -> str:
        return "".join(weakness.character for weakness in self.weakest)


class Storage(Protocol):
    """A storage holds the history as one document. Its methods raise `MachineError` if it cannot be reached."""

    @property
    def name(self) -> str:
        """A fault calls the storage by this name."""

    def read(self) -> bytes | None:
        """Returns None if nothing has been stored yet."""

    def update(self, change: Callable[[bytes | None], str]) -> None:
        """Replaces the document by what `change` makes of it, while nobody else can."""


def load_progress(storage: Storage) -> Progress:
    """Raises `MachineError` for a history that cannot be read."""
    return Progress(_attempts_in(storage.read(), storage.name))


def remember(storage: Storage, *attempts: Attempt) -> None:
    """Adds those attempts whose `id` is new. Raises `MachineError`, and never writes over what it cannot read."""

    def with_them(document: bytes | None) -> str:
        kept = _attempts_in(document, storage.name)
        known = {each.id for each in kept if each.id}
        rows = ",\n".join(json.dumps(asdict(each)) for each in (*kept, *(a for a in attempts if a.id not in known)))
        return f'{{"format": {FORMAT}, "attempts": [\n{rows}\n]}}\n'

    if attempts:
        storage.update(with_them)


def _attempts_in(document: bytes | None, path: str) -> tuple[Attempt, ...]:
    if document is None:
        return ()
    try:
        content = json.loads(document)
        if content["format"] > FORMAT:
            raise MachineError(tr("The history {path} was written by a newer version: update sayagain.", path=path))
        attempts = tuple(Attempt(**attempt) for attempt in content["attempts"])
        if any(type(getattr(attempt, f.name)) is not f.type for attempt in attempts for f in fields(Attempt)):
            raise TypeError
    except (ValueError, TypeError, KeyError, RecursionError) as error:
        raise MachineError(
            tr("The history {path} is damaged. To start a new one, move or delete it.", path=path)
        ) from error
    return attempts
