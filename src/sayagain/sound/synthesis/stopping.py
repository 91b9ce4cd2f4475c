"""Lets a reporter stop a download by raising, without that being mistaken for a failure of the voice."""

from collections.abc import Iterator
from contextlib import contextmanager

from sayagain.base.locale import Translatable
from sayagain.base.reporter import Reporter


class StoppedError(Exception):
    def __init__(self, reporter: "StoppableReporter", reason: Exception) -> None:
        self.reporter, self.reason = reporter, reason


class StoppableReporter(Reporter):
    """Forwards to the reporter of one piece of work, and wraps what it raises during a download in `StoppedError`."""

    def __init__(self, reporter: Reporter) -> None:
        self._reporter = reporter

    def notice(self, text: Translatable) -> None:
        self._reporter.notice(text)

    def downloading(self, name: str, done_bytes: int, total_bytes: int) -> None:
        try:
            self._reporter.downloading(name, done_bytes, total_bytes)
        except Exception as reason:
            raise StoppedError(self, reason) from reason


class WatchedDownload(Reporter):
    """Keeps how far one download has come, for other work that waits for it."""

    def __init__(self, reporter: StoppableReporter) -> None:
        self._reporter = reporter
        self.progress: tuple[str, int, int] | None = None

    def notice(self, text: Translatable) -> None:
        self._reporter.notice(text)

    def downloading(self, name: str, done_bytes: int, total_bytes: int) -> None:
        self.progress = (name, done_bytes, total_bytes)
        self._reporter.downloading(name, done_bytes, total_bytes)


@contextmanager
def unwrapping_stop() -> Iterator[None]:
    """Turns a `StoppedError` back into the error that the reporter raised."""
    try:
        yield
    except StoppedError as stop:
        raise stop.reason from None
