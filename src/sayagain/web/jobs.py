"""Slow work, done in bounded queues while the page asks how far it has come."""

import secrets
import shutil
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, CancelledError, Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple, Self

from werkzeug.exceptions import NotFound, ServiceUnavailable

from sayagain.base.json_forms import Json
from sayagain.base.locale import Translatable, in_every_language, tr
from sayagain.base.reporter import Reporter
from sayagain.lessons import Track
from sayagain.text.ensemble import Ensemble
from sayagain.web.json_api import GONE, described, sent_job_id

KEPT_S = 6 * 60 * 60  # a page gives up its jobs itself; this is for those that could not
_FOLLOWING_S = 0.02
_PIECE_BYTES = 256 * 1024


@dataclass(frozen=True)
class Lane:
    """A queue for one kind of work. Each has threads of its own, so that a long render holds up no other work."""

    name: str
    threads: int
    unfinished: int
    """The most jobs that may be running or waiting. Further ones are refused."""
    finished: int
    """The most finished jobs that are kept. Beyond that, the oldest are dropped with their files."""


LISTENING = Lane("listening", threads=3, unfinished=32, finished=100)
REPLAYING = Lane("replaying", threads=1, unfinished=8, finished=8)
READING = Lane("reading", threads=1, unfinished=4, finished=8)
PROOFREADING = Lane("proofreading", threads=3, unfinished=16, finished=16)
RENDERING = Lane("rendering", threads=1, unfinished=4, finished=4)
HEARING = Lane("hearing", threads=1, unfinished=4, finished=8)
_LANES = (HEARING, LISTENING, REPLAYING, READING, PROOFREADING, RENDERING)


class Recorded(NamedTuple):
    """What a job has voiced, and with which voices."""

    track: Track
    ensemble: Ensemble


@dataclass(frozen=True)
class Outcome:
    shown: Json
    file: Path | None = None
    private: object = None
    """What a later request needs and the page must not see yet, such as an exercise's text."""
    recording: Recorded | None = None


class Job(Reporter):
    future: Future[Outcome]

    def __init__(self, lane: Lane, scratch: Path, name: str = "") -> None:
        self.id = name or secrets.token_hex(16)
        self.lane = lane
        self.folder = scratch / secrets.token_hex(16)  # an earlier job of this name may still be clearing its own
        self.submitted_s = time.monotonic()
        self._cancelled = False
        self._notices: list[Json] = []
        self._progress: Json = {"step": "waiting"}
        self._begun: Future[tuple[Path, Callable[[], Json]]] = Future()
        self._is_beginning_told = False
        self._has_downloaded = False

    def notice(self, text: Translatable) -> None:
        self._notices.append(in_every_language(text))

    def downloading(self, name: str, done_bytes: int, total_bytes: int) -> None:
        self._has_downloaded = True
        self._report("downloading", name, done_bytes, total_bytes)

    def working(self, title: str, done: int, total: int) -> None:
        self._report("working", title, done, total)

    def _report(self, step: str, title: str, done: int, total: int) -> None:
        if self._cancelled:
            raise CancelledError
        self._progress = {"step": step, "title": title, "done": done, "total": total}

    def begin(self, file: Path, so_far: Callable[[], Json]) -> None:
        """Announces that the file can be used while it grows. `so_far` tells the page what is in it."""
        if not self._begun.done():
            self._begun.set_result((file, so_far))

    def status(self, wait_s: float) -> Json:
        """Returns the job's status. It waits up to `wait_s` for the end, or for a beginning not yet reported."""
        awaited: list[Future[Any]] = [self.future] if self._is_beginning_told else [self.future, self._begun]
        wait(awaited, wait_s, FIRST_COMPLETED)
        finished = self.future.done()
        status: Json = {"id": self.id, "notices": list(self._notices)}
        if not finished:
            if self._begun.done():
                self._is_beginning_told = True
                status["begun"] = self._begun.result()[1]()
            progress = self._progress
            if isinstance(title := progress.get("title"), Translatable):
                progress = progress | {"titles": in_every_language(title)}
            return status | {"progress": progress}
        try:
            return status | {"result": self.future.result().shown, "downloaded": self._has_downloaded}
        except Exception as error:  # noqa: BLE001  whatever it was, the page shows it
            return status | described(error)[0]

    def outcome(self) -> Outcome:
        if not self.future.done() or self.future.cancelled() or self.future.exception():
            raise NotFound(tr("This is not ready."))
        return self.future.result()

    def growing_file(self) -> Iterator[bytes]:
        """Yields the file's bytes as they are written, until the work ends or is given up."""
        if not self._begun.done():
            raise NotFound(tr("This is not ready."))
        return self._followed(self._begun.result()[0])

    def _followed(self, path: Path) -> Iterator[bytes]:
        sent = 0
        while not self._cancelled:
            finished = self.future.done()
            try:
                with path.open("rb") as file:  # only for a moment, or Windows could not delete it
                    file.seek(sent)
                    piece = file.read(_PIECE_BYTES)
            except FileNotFoundError:
                return
            sent += len(piece)
            if piece:
                yield piece
            elif finished:
                return
            if len(piece) < _PIECE_BYTES:
                wait([self.future], _FOLLOWING_S)

    def discard(self) -> None:
        """Stop the work, and remove its files once it has stopped."""
        self._cancelled = True
        self.future.cancel()
        self.future.add_done_callback(lambda _: shutil.rmtree(self.folder, ignore_errors=True))


class Jobs:
    def __init__(self, scratch: Path) -> None:
        self._scratch = scratch
        self._jobs: dict[str, Job] = {}
        self._pools = {lane: ThreadPoolExecutor(lane.threads, lane.name) for lane in _LANES}
        self._lock = threading.RLock()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.discard_all()
        for pool in self._pools.values():
            pool.shutdown()

    def submit(self, lane: Lane, work: Callable[[Job], Outcome]) -> Json:
        """Queues the work, and returns its first status. A request that is sent twice under one name makes one job."""
        job = Job(lane, self._scratch, sent_job_id())

        def run() -> Outcome:
            job.working("", 0, 0)
            return work(job)

        with self._lock:
            self._drop_old(lane)
            if known := self._jobs.get(job.id):
                return known.status(wait_s=0)
            if sum(other.lane == lane and not other.future.done() for other in self._all()) >= lane.unfinished:
                raise ServiceUnavailable(tr("sayagain has too much work waiting. Try again in a moment."))
            job.future = self._pools[lane].submit(run)
            self._jobs[job.id] = job
        return job.status(wait_s=0)

    def find(self, job_id: str) -> Job:
        if job := self._jobs.get(job_id):
            return job
        raise NotFound(GONE)

    def discard(self, job_id: str) -> None:
        with self._lock:
            if job := self._jobs.pop(job_id, None):
                job.discard()

    def discard_all(self) -> None:
        for job in self._all():
            self.discard(job.id)

    def _all(self) -> list[Job]:
        with self._lock:
            return list(self._jobs.values())

    def _drop_old(self, lane: Lane) -> None:
        finished = [job for job in self._all() if job.future.done()]
        surplus = [job for job in finished if job.lane == lane][: -lane.finished]
        for job in surplus + [job for job in finished if time.monotonic() - job.submitted_s > KEPT_S]:
            self.discard(job.id)
