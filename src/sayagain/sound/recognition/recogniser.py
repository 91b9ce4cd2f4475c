"""Turns the recording of a learner's call into text."""

import threading
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING

from sayagain.base.locale import tr
from sayagain.base.reporter import Reporter
from sayagain.sound.pcm import Pcm16
from sayagain.sound.recognition import hints
from sayagain.sound.recognition.activity import pieces
from sayagain.sound.recognition.transcription import Passage, Transcriber
from sayagain.sound.recognition.whisper_files import require_installed
from sayagain.text.languages import LanguageCode

if TYPE_CHECKING:
    from sayagain.sound.recognition.whisper import Whisper

_PIECE_S = 22  # Whisper takes 30, but skips more of a full window


@dataclass(frozen=True)
class Heard:
    passages: Sequence[Passage] = ()
    """There are none for silence or noise."""
    transcriber: Transcriber | None = None
    """It has heard the passages, and can hold other words against them."""

    @property
    def text(self) -> str:
        return " ".join(word.text for passage in self.passages for word in passage.words)

    @property
    def seconds(self) -> float:
        """This is the time from the first speech to the last."""
        return self.passages[-1].piece.end_s - self.passages[0].piece.start_s if self.passages else 0.0


class Recogniser:
    """Transcribes calls. It loads Whisper at its first use and keeps it, and any thread may use it."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._whisper: Whisper | None = None

    def hear(self, sound: Pcm16, language: LanguageCode, reporter: Reporter, vocabulary: Sequence[str] = ()) -> Heard:
        """Returns what is said. `vocabulary` holds words that may come; its figures and code words are ignored.

        Raises `MachineError` if the recogniser cannot be had. What the reporter raises stops the work.
        """
        require_installed()
        if not (parts := pieces(sound, _PIECE_S)):
            return Heard()
        title, passages = tr("Listening to your call"), list[Passage]()
        transcriber = Transcriber(self._loaded(reporter), language, hints.terms(language, vocabulary), lambda: None)
        for done, piece in enumerate(parts):
            transcriber = replace(transcriber, between_passes=partial(reporter.working, title, done, len(parts)))
            passages += transcriber.passages(piece)
        reporter.working(title, len(parts), len(parts))
        return Heard(
            passages, replace(transcriber, between_passes=partial(reporter.working, title, len(parts), len(parts)))
        )

    def _loaded(self, reporter: Reporter) -> "Whisper":
        from sayagain.sound.recognition.whisper import Whisper

        with self._lock:
            self._whisper = self._whisper or Whisper(reporter)
            return self._whisper
