"""Passes what the server's one studio reports to the terminal, and to the jobs that may be waiting for it."""

from concurrent.futures import CancelledError

from sayagain.locale import Translatable
from sayagain.reporter import Reporter
from sayagain.web.jobs import LISTENING, RENDERING, Job, Jobs


class Broadcast(Reporter):
    def __init__(self, terminal: Reporter, jobs: Jobs) -> None:
        self._terminal, self._jobs = terminal, jobs

    def notice(self, text: Translatable) -> None:
        for listener in (self._terminal, *self._voiced_jobs()):
            listener.notice(text)

    def downloading(self, name: str, done_bytes: int, total_bytes: int) -> None:
        """Cancels the download once every job that may be waiting for it has been given up."""
        self._terminal.downloading(name, done_bytes, total_bytes)
        jobs, given_up = self._voiced_jobs(), 0
        for job in jobs:
            try:
                job.downloading(name, done_bytes, total_bytes)
            except CancelledError:
                given_up += 1
        if jobs and given_up == len(jobs):
            raise CancelledError

    def _voiced_jobs(self) -> list[Job]:
        return [job for job in self._jobs.running() if job.lane in (LISTENING, RENDERING)]
