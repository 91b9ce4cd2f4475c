"""Turns phrases into clips on every core, and synthesises nothing twice."""

import copy
import threading
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Future
from functools import cache, partial
from typing import Self

import numpy as np

from sayagain.base.errors import MachineError, SayAgainError, WriteError, problem_of, quoted
from sayagain.base.fingerprint import fingerprint
from sayagain.base.locale import Translatable, tr
from sayagain.base.reporter import Reporter
from sayagain.sound.engines import Synthesiser, engine_named
from sayagain.sound.engines.units import Unit
from sayagain.sound.pcm import SAMPLE_RATE_HZ, Pcm16
from sayagain.sound.synthesis.cache import ClipCache
from sayagain.sound.synthesis.cast import Casting, Speaker
from sayagain.sound.synthesis.conditioning import condition
from sayagain.sound.synthesis.ready_voices import ReadyVoices
from sayagain.sound.synthesis.screening import figures_and_code_words, first_flaw, in_groups, screening_language
from sayagain.sound.synthesis.stopping import StoppedError, unwrapping_stop
from sayagain.sound.synthesis.workers import Workers, cores
from sayagain.text.ensemble import Ensemble
from sayagain.text.script import Phrase, Script

LOOK_AHEAD_PHRASES = 64

_Ordered = tuple[Speaker, list[tuple[Unit, Pcm16 | Future[Pcm16]]]]


class Studio:
    """Holds the loaded models, the workers and the clip cache. Use it in a `with` block; threads may share it."""

    def __init__(self, reporter: Reporter | None = None) -> None:
        self._reporter = reporter or Reporter()
        self._voices = ReadyVoices(self._reporter)
        self._cache = ClipCache()
        self._workers: Workers[Pcm16] = Workers()
        self._making: dict[str, Future[Pcm16]] = {}
        self._flaws: dict[Speaker, Translatable | None] = {}
        self._noticed: set[str] = set()
        self._lock = threading.RLock()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._workers.close()

    def working_for(self, reporter: Reporter, *, afresh: bool = False) -> Self:
        """Returns a studio that shares these models, workers and cache, but reports to `reporter`, which can stop it.

        It gets every notice, even one that another has had. With `afresh`, a voice that has failed is tried once more.
        """
        studio = copy.copy(self)
        studio._reporter, studio._noticed = reporter, set()
        studio._voices = self._voices.working_for(reporter, afresh=afresh)
        return studio

    def cast(self, scripts: Sequence[Script], ensemble: Ensemble | None = None) -> list[Speaker]:
        """Returns a speaker for each script of one recording. Downloads and screens the voices, or takes stand-ins.

        `ensemble` holds the stations of the whole lesson, if the recording is part of one.
        """
        casting = Casting(cache(self._voices.prepare), self._flaw_of, self._notice)
        with unwrapping_stop():
            return casting.speakers(scripts, ensemble or Ensemble([scripts]))

    def clips(self, requests: Iterable[tuple[Speaker, Phrase]]) -> Iterator[Pcm16]:
        """Yields one clip for each request, in order, each as soon as it is ready."""
        ordered: deque[_Ordered] = deque()
        for speaker, phrase in requests:
            units = engine_named(speaker.voice.engine).split(phrase, speaker.voice)
            ordered.append((speaker, [(unit, self._order(speaker, unit)) for unit in units]))
            # Order ahead only while there is waiting to do, and only as much as keeps the cores busy.
            while ordered and (
                len(ordered) >= LOOK_AHEAD_PHRASES or _unfinished(ordered) > 4 * cores() or not _unfinished(ordered)
            ):
                yield self._joined(*ordered.popleft())
        while ordered:
            yield self._joined(*ordered.popleft())

    def _flaw_of(self, speaker: Speaker) -> Translatable | None:
        """Screens the speaker. Its clips are cached like any others, so only a voice's first use waits for them."""
        if speaker not in self._flaws:
            phrases = in_groups(figures_and_code_words(screening_language(speaker.voice.language)))
            units = [u for phrase in phrases for u in engine_named(speaker.voice.engine).split(phrase, speaker.voice)]
            ordered = [(unit, self._order(speaker, unit)) for unit in units]
            self._flaws[speaker] = first_flaw(speaker, ((u, self._outcome(speaker, u, clip)) for u, clip in ordered))
        return self._flaws[speaker]

    def _outcome(self, speaker: Speaker, unit: Unit, clip: Pcm16 | Future[Pcm16]) -> Pcm16 | Translatable:
        try:
            return self._awaited(speaker, unit, clip)
        except MachineError as error:
            self._voices.raise_if_not_loadable(speaker.fingerprint)
            return problem_of(error)

    def _order(self, speaker: Speaker, unit: Unit) -> Pcm16 | Future[Pcm16]:
        key = fingerprint(speaker.fingerprint, speaker.pitch, speaker.speed, unit)[:32]
        with self._lock:
            if key in self._making:
                return self._making[key]
            if stored := self._cache.read(key):
                return np.frombuffer(stored, "<i2")
            self._making[key] = self._workers.submit(partial(self._make, speaker, unit, key))
            return self._making[key]

    def _make(self, speaker: Speaker, unit: Unit, key: str) -> Pcm16:
        try:
            clip = self._checked(speaker, unit)
            try:
                self._cache.write(key, clip.astype("<i2").tobytes())
            except WriteError as error:
                self._notice(
                    tr(
                        "Clips are not being kept in {folder} ({cause}), so this takes longer.",
                        folder=self._cache.folder,
                        cause=error.cause,
                    )
                )
            return clip
        finally:
            with self._lock:
                del self._making[key]

    def _checked(self, speaker: Speaker, unit: Unit) -> Pcm16:
        voice = speaker.voice
        try:
            clip = synthesise(self._voices.synthesiser(voice, speaker.fingerprint), speaker, unit)
        except (SayAgainError, MemoryError, StoppedError):
            raise
        except Exception as error:  # native code raises classes of its own
            raise MachineError(
                tr(
                    "The voice {voice} failed on {text}: {cause}",
                    voice=voice.name,
                    text=quoted(unit.text),
                    cause=str(error),
                )
            ) from error
        if not len(clip):
            raise MachineError(
                tr(
                    "The voice {voice} gave only silence for {text}. Try another voice.",
                    voice=voice.name,
                    text=quoted(unit.text),
                )
            )
        return clip

    def _joined(self, speaker: Speaker, units: list[tuple[Unit, Pcm16 | Future[Pcm16]]]) -> Pcm16:
        gap = _gap(speaker)
        with unwrapping_stop():
            pieces = [piece for unit, clip in units for piece in (gap, self._awaited(speaker, unit, clip))]
        return np.concatenate(pieces[1:] or [gap])

    def _awaited(self, speaker: Speaker, unit: Unit, clip: Pcm16 | Future[Pcm16]) -> Pcm16:
        try:
            return self._workers.result(clip, self._voices.tell_of_downloads) if isinstance(clip, Future) else clip
        except StoppedError as stop:
            if stop.reporter is self._voices.reporter:
                raise
            return self._awaited(
                speaker, unit, self._order(speaker, unit)
            )  # other work had ordered it, and was stopped
        except TimeoutError:
            raise MachineError(
                tr("The voice {voice} hangs on {text}. Try another.", voice=speaker.name, text=quoted(unit.text))
            ) from None

    def _notice(self, text: Translatable) -> None:
        with self._lock:
            if text in self._noticed:
                return
            self._noticed.add(text)
        self._reporter.notice(text)


def synthesise(synthesiser: Synthesiser, speaker: Speaker, unit: Unit) -> Pcm16:
    take = unit.take(speaker.voice)
    # Raising the pitch shortens the clip, which the engine makes up for.
    rate = speaker.voice.rate * take.rate * unit.pace(speaker.voice) * speaker.speed / speaker.pitch
    return condition(synthesiser.speak(unit, take, rate), speaker.pitch)


def _gap(speaker: Speaker) -> Pcm16:
    gap_s = engine_named(speaker.voice.engine).gap_s(speaker.voice)
    return np.zeros(round(gap_s / speaker.speed * SAMPLE_RATE_HZ), np.int16)


def _unfinished(ordered: Iterable[_Ordered]) -> int:
    return sum(isinstance(clip, Future) and not clip.done() for _, units in ordered for _, clip in units)
