"""Runs jobs on a thread for each core. The engines release the interpreter's lock while they work."""

import os
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from queue import SimpleQueue
from typing import Generic, TypeVar

from sayagain.base.errors import MachineError
from sayagain.base.locale import tr

Result = TypeVar("Result")

TIME_LIMIT_S = 300.0
_CLOSING_S = 45.0  # native code may abort the process if it ends during a run
_CLOSED = tr("The studio was closed before the recording was finished.")


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class _Job(Generic[Result]):
    def __init__(self, work: Callable[[], Result]) -> None:
        self.work = work
        self.future: Future[Result] = Future()


class Workers(Generic[Result]):
    """A pool of threads that, unlike the standard library's, lets the program end although an engine hangs."""

    def __init__(self) -> None:
        self._jobs: SimpleQueue[_Job[Result] | None] = SimpleQueue()
        self._threads: list[threading.Thread] = []
        self._closed = False
        self._lock = threading.Lock()
        self._moved_at = time.monotonic()

    def submit(self, work: Callable[[], Result]) -> Future[Result]:
        job = _Job(work)
        with self._lock:
            if self._closed:
                raise MachineError(_CLOSED)
            if len(self._threads) < cores():
                self._threads.append(threading.Thread(target=self._serve, name="sayagain-voice", daemon=True))
                self._threads[-1].start()
            self._jobs.put(job)
        return job.future

    def result(self, future: Future[Result], meanwhile: Callable[[], None] = lambda: None) -> Result:
        """Waits for a job's result. Raises `TimeoutError` once no job has begun for `TIME_LIMIT_S`."""
        waited_s, moved_at = 0.0, self._moved_at
        # Short waits keep Ctrl-C working on Windows, and counting them leaves out the time that a laptop slept.
        while not future.done() and not wait([future], timeout=0.2).done:
            meanwhile()
            waited_s, moved_at = waited_s + 0.2 if moved_at == self._moved_at else 0.0, self._moved_at
            if waited_s > TIME_LIMIT_S:
                raise TimeoutError
        return future.result()

    def close(self) -> None:
        """Drops the jobs that have not begun, and gives the others a moment to finish."""
        with self._lock:
            self._closed = True
            for _ in self._threads:
                self._jobs.put(None)
        deadline = time.monotonic() + min(_CLOSING_S, TIME_LIMIT_S)
        for thread in self._threads:
            thread.join(max(deadline - time.monotonic(), 0))

    def _serve(self) -> None:
        while job := self._jobs.get():
            self._moved_at = time.monotonic()
            try:
                if self._closed:
                    raise MachineError(_CLOSED)
                job.future.set_result(job.work())
            except BaseException as error:  # noqa: BLE001 - raised again in the thread that waits for it
                job.future.set_exception(error)
