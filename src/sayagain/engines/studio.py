"""Turns phrases into clips on every core, and synthesises nothing twice."""

import hashlib
import threading
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Future
from functools import cache, partial
from typing import Self

import numpy as np

from sayagain.engines import casting
from sayagain.engines.cache import ClipCache
from sayagain.engines.casting import Speaker
from sayagain.engines.conditioning import Clip, condition
from sayagain.engines.roster import Engine, Roster
from sayagain.engines.units import Unit, split
from sayagain.engines.voice import SAMPLE_RATE_HZ
from sayagain.engines.workers import Workers, cores
from sayagain.errors import MachineError, SayAgainError, quoted
from sayagain.reporter import Reporter
from sayagain.script import Phrase, Script

WORD_GAPS_S = {"piper": 0.04, "pico": 0.1, "system": 0.04}
"""Between the units of one phrase. Pico's words start softly, and run together unless they stand apart."""
RADIO_GAP_S = 0.06
"""Pico's, over the radio. With more noise between its words, the listener drops more digits."""
TWIN_RADIO_GAP_S = 0.16
"""Between two alike in Pico's voice: any closer, "drei drei" runs into one word."""
LOOK_AHEAD_PHRASES = 64

_Ordered = tuple[Speaker, list[tuple[Unit, Clip | Future[Clip]]]]


class Studio:
    """Holds the loaded models, the workers and the clip cache. Use it in a `with` block; threads may share it."""

    def __init__(self, reporter: Reporter | None = None) -> None:
        self._reporter = reporter or Reporter()
        self._roster = Roster(self._reporter)
        self._cache = ClipCache()
        self._workers: Workers[Clip] = Workers()
        self._making: dict[str, Future[Clip]] = {}
        self._noticed: set[str] = set()
        self._lock = threading.RLock()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._workers.close()

    def cast(self, scripts: Sequence[Script]) -> list[Speaker]:
        """A speaker for each script of one recording. Downloads the voices that it needs, or lets another stand in."""
        return casting.cast(scripts, cache(self._roster.prepare), self._notice)

    def clips(self, requests: Iterable[tuple[Speaker, Phrase]]) -> Iterator[Clip]:
        """One clip for each request, in order, each as soon as it is ready."""
        ordered: deque[_Ordered] = deque()
        for speaker, phrase in requests:
            ordered.append((speaker, [(unit, self._order(speaker, unit)) for unit in split(phrase, speaker.voice)]))
            # Order ahead only while there is waiting to do, and only as much as keeps the cores busy.
            while ordered and (
                len(ordered) >= LOOK_AHEAD_PHRASES or _unfinished(ordered) > 4 * cores() or not _unfinished(ordered)
            ):
                yield self._joined(*ordered.popleft())
        while ordered:
            yield self._joined(*ordered.popleft())

    def _order(self, speaker: Speaker, unit: Unit) -> Clip | Future[Clip]:
        key = hashlib.sha256(repr((speaker.edition, speaker.pitch, speaker.speed, unit)).encode()).hexdigest()[:32]
        with self._lock:
            if key in self._making:
                return self._making[key]
            if stored := self._cache.read(key):
                return np.frombuffer(stored, "<i2")
            self._making[key] = self._workers.submit(partial(self._make, speaker, unit, key))
            return self._making[key]

    def _make(self, speaker: Speaker, unit: Unit, key: str) -> Clip:
        try:
            clip = self._checked(speaker, unit)
            try:
                self._cache.write(key, clip.astype("<i2").tobytes())
            except MachineError as error:
                cause = getattr(error.__cause__, "strerror", "") or "it takes no files"
                self._notice(f"Clips are not being kept in {self._cache.folder} ({cause}), so this takes longer.")
            return clip
        finally:
            with self._lock:
                del self._making[key]

    def _checked(self, speaker: Speaker, unit: Unit) -> Clip:
        voice = speaker.voice
        try:
            clip = synthesise(self._roster.engine(voice, speaker.edition), speaker, unit)
        except (SayAgainError, MemoryError):
            raise
        except Exception as error:  # native code raises classes of its own
            raise MachineError(f"The voice {voice.name} failed on {quoted(unit.text)}: {error}") from error
        if not len(clip):
            raise MachineError(f"The voice {voice.name} gave only silence for {quoted(unit.text)}. Try another voice.")
        return clip

    def _joined(self, speaker: Speaker, units: list[tuple[Unit, Clip | Future[Clip]]]) -> Clip:
        pieces = []
        for at, (unit, clip) in enumerate(units):
            gap = _gap(speaker, is_twin=at > 0 and unit.text == units[at - 1][0].text)
            try:
                pieces += [gap, self._workers.result(clip) if isinstance(clip, Future) else clip]
            except TimeoutError:
                raise MachineError(f"The voice {speaker.name} hangs on {quoted(unit.text)}. Try another.") from None
        return np.concatenate(pieces[1:] or [_gap(speaker)])

    def _notice(self, text: str) -> None:
        with self._lock:
            if text in self._noticed:
                return
            self._noticed.add(text)
        self._reporter.notice(text)


def synthesise(engine: Engine, speaker: Speaker, unit: Unit) -> Clip:
    take = unit.take(speaker.voice)
    # Raising the pitch shortens the clip, which the engine makes up for.
    rate = speaker.voice.rate * take.rate * unit.pace(speaker.voice) * speaker.speed / speaker.pitch
    return condition(engine.speak(unit, take, rate), speaker.pitch)


def _gap(speaker: Speaker, is_twin: bool = False) -> Clip:
    gap_s = WORD_GAPS_S[speaker.voice.engine]
    if speaker.voice.over_radio:
        gap_s = TWIN_RADIO_GAP_S if is_twin else RADIO_GAP_S
    return np.zeros(round(gap_s / speaker.speed * SAMPLE_RATE_HZ), np.int16)


def _unfinished(ordered: Iterable[_Ordered]) -> int:
    return sum(isinstance(clip, Future) and not clip.done() for _, units in ordered for _, clip in units)
