"""Plays a quiz's exercises while the learner types, and has the next one ready in time."""

import threading
from collections.abc import Iterable
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor, wait
from pathlib import Path
from typing import Self

from sayagain.lessons import Track
from sayagain.sound.audio import Tags, play, record, save
from sayagain.sound.pcm import Pcm16
from sayagain.sound.synthesis import Studio
from sayagain.text.ensemble import Ensemble


class Player:
    """Plays tracks in the background, or writes each to `file` if one is given. Use it in a `with` block."""

    def __init__(self, studio: Studio, file: Path | None = None) -> None:
        self.file = file
        self._studio = studio
        self._maker, self._speaker = ThreadPoolExecutor(1), ThreadPoolExecutor(1)
        self._closed, self._stop = threading.Event(), threading.Event()
        self._playing: Future[None] | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._closed.set()
        self._stop.set()
        for pool in (self._speaker, self._maker):
            pool.shutdown(cancel_futures=True)

    def prepare(self, track: Track, ensemble: Ensemble | None = None) -> None:
        """Synthesises the track into the clip cache, in the background. A failure shows when it is played."""
        self._maker.submit(self._synthesise, track, ensemble)

    def play(self, track: Track, ensemble: Ensemble | None = None) -> None:
        """Starts the track, and returns as soon as the sound device is open or the file is written."""
        self.play_sound(record(track.parts, self._studio, ensemble=ensemble))

    def play_sound(self, recording: Iterable[Pcm16]) -> None:
        """Works as `play` does, on sound that is there."""
        self.stop()
        if self.file:
            save(recording, self.file, Tags())
            return
        self._stop.clear()
        started = threading.Event()
        self._playing = self._speaker.submit(play, recording, stop=self._stop, on_start=started.set)
        self._playing.add_done_callback(lambda _: started.set())
        while not started.wait(0.1):  # on Windows, Ctrl-C does not interrupt an endless wait
            pass
        if self._playing.done():
            self.stop()

    def finish(self) -> None:
        """Waits for the end of the track that is playing."""
        while self._playing and wait([self._playing], 0.1).not_done:
            pass
        self.stop()

    def stop(self) -> None:
        """Stops the track that is playing, and raises any error that playing it met."""
        self._stop.set()
        playing, self._playing = self._playing, None
        if playing:
            playing.result()

    def _synthesise(self, track: Track, ensemble: Ensemble | None) -> None:
        for _ in record(track.parts, self._studio, ensemble=ensemble):
            if self._closed.is_set():
                raise CancelledError
