"""Counts a course's progress across several threads, and stops them when the render fails."""

import threading
from concurrent.futures import CancelledError

from sayagain.base.reporter import Reporter


class PhraseCounter:
    def __init__(self, reporter: Reporter, total_phrases: int) -> None:
        self._reporter = reporter
        self._total = total_phrases
        self._done = 0
        self._stopped = False
        self._lock = threading.Lock()

    def advance(self, title: str, phrases: int = 1) -> None:
        if self._stopped:
            raise CancelledError
        with self._lock:
            self._done = min(self._done + phrases, self._total)
            self._reporter.working(title, self._done, self._total)

    def stop(self) -> None:
        """Makes each thread's next `advance` raise."""
        self._stopped = True
