"""Turns the recording of a learner's call into text."""

import threading
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from sayagain.base.locale import tr
from sayagain.base.reporter import Reporter
from sayagain.sound.pcm import Pcm16
from sayagain.sound.recognition import hints
from sayagain.sound.recognition.activity import pieces
from sayagain.sound.recognition.transcription import Transcriber
from sayagain.sound.recognition.whisper_files import require_installed
from sayagain.text.languages import LanguageCode

if TYPE_CHECKING:
    from sayagain.sound.recognition.whisper import Whisper

_PIECE_S = 22  # Whisper takes 30, but skips more of a full window


@dataclass(frozen=True)
class Heard:
    text: str
    """The words, or "" for silence or noise. A word that the recogniser is unsure of ends in "?"."""
    seconds: float
    """The time from the first speech to the last."""

    @property
    def words_per_minute(self) -> int:
        return round(60 * len(self.text.split()) / self.seconds) if self.seconds else 0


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
            return Heard("", 0.0)
        whisper, known = self._loaded(reporter), hints.terms(language, vocabulary)
        title, texts, spoken = tr("Listening to your call"), [], []
        for done, piece in enumerate(parts):
            report = partial(reporter.working, title, done, len(parts))
            if words := Transcriber(whisper, language, known, report).words(piece):
                texts += [f"{word.text}?" if word.is_unsure else word.text for word in words]
                spoken.append(piece)
        reporter.working(title, len(parts), len(parts))
        return Heard(" ".join(texts), round(spoken[-1].end_s - spoken[0].start_s, 2) if spoken else 0.0)

    def _loaded(self, reporter: Reporter) -> "Whisper":
        from sayagain.sound.recognition.whisper import Whisper

        with self._lock:
            self._whisper = self._whisper or Whisper(reporter)
            return self._whisper
