"""Hears a learner's call."""

import threading
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from sayagain.errors import MachineError
from sayagain.languages import LanguageCode
from sayagain.locale import tr
from sayagain.pcm import SAMPLE_RATE_HZ, Pcm16, frame_power
from sayagain.recognition import copying
from sayagain.recognition.whisper_files import is_installed
from sayagain.reporter import Reporter

if TYPE_CHECKING:
    from sayagain.recognition.listener import Listener


@dataclass(frozen=True)
class Heard:
    text: str
    """Empty for silence or noise. A figure or code word that the recogniser is unsure of ends in "?"."""
    seconds: float
    """From the first speech to the last."""

    @property
    def words_per_minute(self) -> int:
        return round(60 * len(self.text.split()) / self.seconds) if self.seconds else 0


class Ear:
    """Loads the model at its first use, and keeps it. Any thread may use it."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._listener: Listener | None = None

    def hear(self, sound: Pcm16, language: LanguageCode, reporter: Reporter, vocabulary: Sequence[str] = ()) -> Heard:
        if not is_installed():
            raise MachineError(
                tr("Hearing a call needs the recogniser. Install sayagain with its extra: sayagain[listen].")
            )
        power = frame_power(sound.astype(np.float32))
        if not len(power) or power.max() < 100 * max(np.percentile(power, 10), 1):
            return Heard("", 0)
        loud = np.flatnonzero(power > power.max() / 1000)
        clips = np.array_split(sound, len(sound) // (28 * SAMPLE_RATE_HZ) + 1)
        texts = self._loaded(reporter).copy(clips, language, copying.hint(language))
        return Heard(" ".join(texts), float(loud[-1] - loud[0] + 1) / 100)

    def _loaded(self, reporter: Reporter) -> "Listener":
        from sayagain.recognition.listener import Listener

        with self._lock:
            self._listener = self._listener or Listener(reporter)
            return self._listener
