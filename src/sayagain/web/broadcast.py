"""Passes what the server's one studio reports to the terminal, and to the jobs that may be waiting for it."""

from sayagain.locale import Translatable
from sayagain.reporter import Reporter
from sayagain.web.jobs import READING, Jobs


class Broadcast(Reporter):
    def __init__(self, terminal: Reporter, jobs: Jobs) -> None:
        self._terminal, self._jobs = terminal, jobs

    def notice(self, text: Translatable) -> None:
        for listener in self._listeners():
            listener.notice(text)

    def downloading(self, name: str, done_bytes: int, total_bytes: int) -> None:
        for listener in self._listeners():
            listener.downloading(name, done_bytes, total_bytes)

    def _listeners(self) -> list[Reporter]:
        return [self._terminal, *(job for job in self._jobs.running() if job.lane != READING)]
