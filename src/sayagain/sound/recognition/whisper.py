"""Runs the model Whisper small on up to 30 s of sound at a time."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from sayagain.base.errors import MachineError
from sayagain.base.locale import tr
from sayagain.base.reporter import Reporter
from sayagain.sound.engines.native_library import load_library
from sayagain.sound.pcm import FRAME_SAMPLES, SAMPLE_RATE_HZ, Pcm16
from sayagain.sound.recognition.features import log_mel
from sayagain.sound.recognition.tokens import WhisperTokens
from sayagain.sound.recognition.words import HeardToken, WritingStyle
from sayagain.sound.synthesis.workers import cores

# Writing numerals, Whisper miscounts runs of one digit, and after a full stop it tends to give up.
_UNWANTED = r"[^\w '\ufffd-]|[\d_]"
_UNWANTED_IN: dict[WritingStyle, str] = {
    "bare": _UNWANTED,
    "punctuated": r"[^\w ',.\ufffd-]|[\d_]",
    "numerals": r"[^\w ',.\ufffd-]|_",
}
_MOST_TOKENS = 220
_TOKENS_PER_S = 8  # more than the quickest speaker needs: it only ends a loop
_LEAST_CHANCE = 1e-12
_BATCH = 4  # more would decode a little faster, at 250 MB each


class Whisper:
    def __init__(self, reporter: Reporter, threads: int = 0) -> None:
        """Loads the model, after downloading it if need be. With `threads` at 0, it uses every core."""
        self._library = load_library("ctranslate2")
        from sayagain.sound.recognition.whisper_model import converted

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
        self._unwanted = {
            style: [token for token, text in enumerate(texts) if re.search(pattern, text)]
            for style, pattern in _UNWANTED_IN.items()
        }

    def copy(self, clips: Sequence[Pcm16], language: str, hint: str, word_counts: Sequence[int] = ()) -> list[str]:
        """Returns the words heard in each clip of up to 30 s. Whisper takes `hint` for the text that came before.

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

    def encoded(self, clip: Pcm16) -> Any:
        """Runs the encoder, which is the costly half of the work. Its result can be decoded any number of times."""
        return self._model.encode(self._library.StorageView.from_array(np.ascontiguousarray([log_mel(clip)])))

    def no_speech(self, encoded: Any, language: str) -> float:
        """Returns the probability that nobody speaks. It gives no hint, since after one Whisper expects speech."""
        prompt = self._prompt(language, "")[1:]
        (result,) = self._model.generate(
            encoded, [prompt], beam_size=1, max_length=len(prompt) + 1, return_no_speech_prob=True
        )
        return float(result.no_speech_prob)

    def tokens(self, encoded: Any, samples: int, language: str, hint: str, style: WritingStyle) -> list[HeardToken]:
        """Returns the tokens heard in an encoded clip of so many samples. The last is empty, and marks the end."""
        prompt, end = self._prompt(language, hint), self._tokens.special("endoftext")
        most = min(_TOKENS_PER_S * (samples // SAMPLE_RATE_HZ + 2), _MOST_TOKENS)
        (result,) = self._model.generate(
            encoded,
            [prompt],
            beam_size=1,
            max_length=max(2 * most, len(prompt) + most),
            suppress_tokens=[-1, *self._unwanted[style], *range(end + 1, self._tokens.count)],
            return_logits_vocab=True,
        )
        if not (ids := result.sequences_ids[0]):
            return []
        (aligned,) = self._model.align(encoded, prompt[-4:-1], [ids], samples // FRAME_SAMPLES)
        starts = {at: 2 * step for at, step in reversed(aligned.alignments)}  # a step is two frames
        tokens = []
        for at, token in enumerate([*ids, end]):
            chance = _chance(token, result.logits[0][at]) if at < len(result.logits[0]) else 0.0
            start = starts.get(at, samples // FRAME_SAMPLES)
            tokens.append(HeardToken(b"" if token == end else self._tokens.spelling(token), start, chance))
        return tokens

    def log_chance(self, encoded: Any, samples: int, language: str, hint: str, text: str) -> float:
        """Returns the logarithm of the chance that an encoded clip starts with these words."""
        if not (ids := self._tokens.encode(text)[:_MOST_TOKENS]):
            return 0.0
        # `align` adds the prompt's last token itself, and leaves the end of the text out of its chances.
        (aligned,) = self._model.align(encoded, self._prompt(language, hint)[:-1], [ids], samples // FRAME_SAMPLES)
        return float(np.log(np.maximum(aligned.text_token_probs, _LEAST_CHANCE)).sum())

    def _prompt(self, language: str, hint: str) -> list[int]:
        start = map(self._tokens.special, ("startoftranscript", language, "transcribe", "notimestamps"))
        return [self._tokens.special("startofprev"), *self._tokens.encode(hint)[-_MOST_TOKENS:], *start]

    def _transcribed(self, clips: Sequence[Pcm16], language: str, hint: str) -> list[str]:
        prompt, texts = self._prompt(language, hint), []
        for first in range(0, len(clips), _BATCH):
            features = np.ascontiguousarray([log_mel(clip) for clip in clips[first : first + _BATCH]])
            results = self._model.generate(
                self._library.StorageView.from_array(features),
                [prompt] * len(features),
                beam_size=1,
                max_length=2 * _MOST_TOKENS,
                suppress_tokens=[-1, *self._unwanted["bare"]],
            )
            texts += [self._tokens.decode(result.sequences_ids[0]).strip() for result in results]
        # Now and then it writes its own control tokens, which are no words.
        return [re.sub(r"<\|\w+\|>", "", text) for text in texts]


def _chance(token: int, scores: Any) -> float:
    logits = np.array(scores).ravel()
    chances = np.exp(np.maximum(logits - logits.max(), -50))
    return float(chances[token] / chances.sum())


def _quiet_middle(clip: Pcm16) -> int:
    third, width = len(clip) // 3, min(SAMPLE_RATE_HZ // 4, len(clip) // 6)
    energy = np.cumsum(clip[third : 2 * third].astype(float) ** 2)
    return third + int(np.argmin(energy[width:] - energy[:-width])) + width // 2
