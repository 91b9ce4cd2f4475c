"""The voices that a studio has made ready. One is loaded only when a clip is not in the cache."""

import copy
import threading
import time
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Self

from sayagain.base.errors import MachineError, problem_of
from sayagain.base.fingerprint import fingerprint, program_fingerprint
from sayagain.base.locale import tr
from sayagain.base.reporter import Reporter
from sayagain.sound.engines import Synthesiser, Voice, engine_named, hub
from sayagain.sound.synthesis.failed_downloads import failed_lately, remember_failure
from sayagain.sound.synthesis.stopping import StoppableReporter, WatchedDownload

_RETRY_AFTER_S = 300
# What shapes a clip of any engine.
_SOURCES = (
    *("base/spelling.py", "text/languages/*/sounds.toml", "sound/pcm.py"),
    *("sound/engines/engine.py", "sound/engines/sounds.py", "sound/engines/units.py"),
    *("sound/synthesis/conditioning.py", "sound/synthesis/studio.py"),
)
# And what shapes a model's too.
_MODEL_SOURCES = tuple(f"sound/engines/{name}" for name in ("accents.toml", "espeak.py", "inference.py", "phonemes.py"))


class ReadyVoices:
    def __init__(self, reporter: Reporter) -> None:
        self.reporter = StoppableReporter(reporter)
        self._afresh_since_s: float | None = None
        self._failed: dict[Hashable, tuple[float, MachineError]] = {}
        self._loaded: dict[str, Synthesiser] = {}
        self._locks: dict[Voice, threading.Lock] = {}
        self._holders: dict[Voice, WatchedDownload] = {}

    def working_for(self, reporter: Reporter, *, afresh: bool) -> Self:
        """Returns a view of the same voices that reports to `reporter`, as `Studio.working_for` describes."""
        voices = copy.copy(self)
        voices.reporter = StoppableReporter(reporter)
        voices._afresh_since_s = time.monotonic() if afresh else None
        return voices

    def prepare(self, voice: Voice, is_asked_for: bool = True) -> tuple[Voice, str]:
        """Returns the voice, downloaded if need be, and its fingerprint. Raises `MachineError` if it cannot be had."""
        engine = engine_named(voice.engine)
        if not engine.is_ready(voice):
            with self._locked(voice) as reporter, self._remembering_failure((voice, is_asked_for)):
                self._download(voice, is_asked_for, reporter)
        voice = engine.prepared(voice)
        audible = replace(voice, name="", description="", licence="", measured=False)
        sources = (*_SOURCES, *_MODEL_SOURCES * engine.has_downloads, f"sound/engines/{voice.engine}/*")
        program = program_fingerprint(sources, (*engine.packages, "soxr"))
        return voice, fingerprint(audible, engine.fingerprint(voice), program)

    def synthesiser(self, voice: Voice, its_fingerprint: str) -> Synthesiser:
        with self._locked(voice) as reporter:
            if its_fingerprint not in self._loaded:
                with self._remembering_failure(its_fingerprint):
                    self._loaded[its_fingerprint] = engine_named(voice.engine).load(voice, reporter)
            return self._loaded[its_fingerprint]

    def raise_if_not_loadable(self, its_fingerprint: str) -> None:
        """Raises `MachineError` if loading this voice has failed a short while ago."""
        with self._remembering_failure(its_fingerprint):
            pass

    def tell_of_downloads(self) -> None:
        """Reports every running download, since a worker may be replacing a damaged voice for other work."""
        for holder in list(self._holders.values()):
            self._tell_of(holder)

    def _tell_of(self, holder: WatchedDownload | None) -> None:
        if holder and (progress := holder.progress):
            self.reporter.downloading(*progress)

    def _download(self, voice: Voice, is_asked_for: bool, reporter: Reporter) -> None:
        """Downloads the voice. One that the user did not choose is not tried again soon after a failure."""
        if not is_asked_for and self._afresh_since_s is None and failed_lately(voice):
            raise MachineError(
                tr(
                    "{voice} could not be downloaded a short while ago. To try again, choose it by name.",
                    voice=voice.name,
                )
            )
        try:
            engine_named(voice.engine).download(voice, reporter)
        except MachineError:
            remember_failure(voice)
            raise

    @contextmanager
    def _locked(self, voice: Voice) -> Iterator[Reporter]:
        """Holds the voice's lock. Work that waits for it is told of the download's progress, and can be stopped."""
        lock = self._locks.setdefault(voice, threading.Lock())
        while not lock.acquire(timeout=hub.REPORT_EVERY_S):
            self._tell_of(self._holders.get(voice))
        try:
            self._holders[voice] = WatchedDownload(self.reporter)
            yield self._holders[voice]
        finally:
            del self._holders[voice]
            lock.release()

    @contextmanager
    def _remembering_failure(self, key: Hashable) -> Iterator[None]:
        """Repeats a recent failure without a new try, so that a course waits for a dead network only once."""
        if key in self._failed and self._still_holds(self._failed[key][0]):
            raise MachineError(problem_of(self._failed[key][1]))
        try:
            yield
        except MachineError as error:
            self._failed[key] = (time.monotonic(), error)
            raise

    def _still_holds(self, failed_s: float) -> bool:
        if self._afresh_since_s is None:
            return time.monotonic() < failed_s + _RETRY_AFTER_S
        return failed_s >= self._afresh_since_s
