"""The listener: Whisper small, given up to 30 s at a time."""

import re
from collections.abc import Sequence

import numpy as np

from sayagain.engines.native_library import load_library
from sayagain.errors import MachineError
from sayagain.locale import tr
from sayagain.pcm import SAMPLE_RATE_HZ, Pcm16
from sayagain.recognition.features import log_mel
from sayagain.recognition.tokens import WhisperTokens
from sayagain.reporter import Reporter
from sayagain.synthesis.workers import cores

# Writing numerals, Whisper miscounts runs of one digit, and after a full stop it tends to give up.
_UNWANTED = r"[^\w '\ufffd-]|[\d_]"
_MOST_TOKENS = 220
_BATCH = 4  # more would decode a little faster, at 250 MB each


class Listener:
    def __init__(self, reporter: Reporter, threads: int = 0) -> None:
        """With no number of threads, one for each core."""
        self._library = load_library("ctranslate2")
        from sayagain.recognition.whisper_model import converted

        folder = converted(reporter)
        try:
            self._tokens = WhisperTokens(folder)
            self._model = self._library.models.Whisper(
                str(folder), compute_type="int8", intra_threads=threads or cores()
            )
        except (OSError, RuntimeError, ValueError) as error:
            problem = tr(
                "Cannot load the recogniser: {cause}. Delete the folder {path}.", cause=str(error), path=folder
            )
            raise MachineError(problem) from error
        texts = [self._tokens.decode([token]) for token in range(self._tokens.special("endoftext"))]
        self._unwanted = [token for token, text in enumerate(texts) if re.search(_UNWANTED, text)]

    def copy(self, clips: Sequence[Pcm16], language: str, hint: str, word_counts: Sequence[int] = ()) -> list[str]:
        """The words heard in each clip of up to 30 s. `hint` is text in the manner expected, as if heard before.

        Whisper sometimes loops or gives up. Where its copy is a quarter longer or shorter than `word_counts` says,
        it gets the clip once more, in two halves, and that copy stands.
        """
        texts = self._transcribed(clips, language, hint)
        again = [i for i, count in enumerate(word_counts) if abs(len(texts[i].split()) - count) > count / 4 + 1]
        halves = [half for i in again for half in np.split(clips[i], [_quiet_middle(clips[i])])]
        copies = iter(self._transcribed(halves, language, hint))
        for i in again:
            texts[i] = f"{next(copies)} {next(copies)}"
        return texts

    def _transcribed(self, clips: Sequence[Pcm16], language: str, hint: str) -> list[str]:
        special = self._tokens.special
        start = map(special, ("startoftranscript", language, "transcribe", "notimestamps"))
        prompt, texts = [special("startofprev"), *self._tokens.encode(hint), *start], []
        for first in range(0, len(clips), _BATCH):
            features = np.ascontiguousarray([log_mel(clip) for clip in clips[first : first + _BATCH]])
            results = self._model.generate(
                self._library.StorageView.from_array(features),
                [prompt] * len(features),
                beam_size=1,
                max_length=2 * _MOST_TOKENS,
                suppress_tokens=[-1, *self._unwanted],
            )
            texts += [self._tokens.decode(result.sequences_ids[0]).strip() for result in results]
        # Now and then it writes its own control tokens, which are no words.
        return [re.sub(r"<\|\w+\|>", "", text) for text in texts]


def _quiet_middle(clip: Pcm16) -> int:
    third, width = len(clip) // 3, min(SAMPLE_RATE_HZ // 4, len(clip) // 6)
    energy = np.cumsum(clip[third : 2 * third].astype(float) ** 2)
    return third + int(np.argmin(energy[width:] - energy[:-width])) + width // 2
