"""Stores the history in the user's data folder, where the terminal and the page share it."""

import os
from collections.abc import Callable
from pathlib import Path

from sayagain.base.errors import MachineError, cause_of
from sayagain.base.files import remove_partials, write_whole
from sayagain.base.locale import tr
from sayagain.training.history import Storage

_LOCK_WAIT_S = 10


class HistoryFile(Storage):
    @property
    def path(self) -> Path:
        if chosen := os.environ.get("SAYAGAIN_DATA"):
            return Path(chosen).expanduser() / "history.json"
        from platformdirs import user_data_path

        return user_data_path("sayagain", appauthor=False) / "history.json"

    @property
    def name(self) -> str:
        return str(self.path)

    def read(self) -> bytes | None:
        try:
            return self.path.read_bytes()
        except (FileNotFoundError, NotADirectoryError):
            return None
        except OSError as error:
            problem = tr("Cannot read the history {path}: {cause}.", path=self.path, cause=cause_of(error))
            raise MachineError(problem) from error

    def update(self, change: Callable[[bytes | None], str]) -> None:
        """The lock keeps two quizzes from losing each other's attempts, and dies with its process."""
        from filelock import FileLock, Timeout

        path = self.path
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with FileLock(path.with_suffix(".lock"), timeout=_LOCK_WAIT_S):
                remove_partials(path.parent)
                write_whole(path, change(self.read()))
        except Timeout as error:
            problem = tr("Cannot write the history {path}: another quiz keeps it locked.", path=path)
            raise MachineError(problem) from error
        except OSError as error:
            problem = tr("Cannot write the history {path}: {cause}.", path=path, cause=cause_of(error))
            raise MachineError(problem) from error
