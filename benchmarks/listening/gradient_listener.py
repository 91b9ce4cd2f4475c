"""Whisper in PyTorch, which can say how a sound would have to change to be copied better."""

import re
from collections import defaultdict

import torch
from transformers import WhisperFeatureExtractor, WhisperForConditionalGeneration

from listening.listener import UNWANTED
from listening.whisper_model import REPOSITORY, Vocabulary, converted


class GradientListener:
    def __init__(self, repository=REPOSITORY):
        self._model = WhisperForConditionalGeneration.from_pretrained(repository).float().requires_grad_(False)
        self._features = WhisperFeatureExtractor.from_pretrained(repository)
        self._vocabulary = Vocabulary(converted())
        self._end = self._vocabulary.special("endoftext")
        self._texts = [self._vocabulary.decode([token]).lower() for token in range(self._end)]
        self._in_any_case = defaultdict(list)
        self._penalties = torch.zeros(len(self._vocabulary.tokens))
        for token, text in enumerate(self._texts):
            self._in_any_case[text].append(token)
            self._penalties[token] = -1e4 * bool(re.search(UNWANTED, text))

    def doubts(self, sound, language, hint, words):
        """The negative log probability of each of `words`, in any case, given 16 kHz `sound` and the words before."""
        special, encode = self._vocabulary.special, self._vocabulary.encode
        manner = ("startoftranscript", language, "transcribe", "notimestamps")
        start, tokens = [special("startofprev"), *encode(hint), *map(special, manner)], list(map(encode, words))
        flat = [token for own in tokens for token in own]
        scores = self._model(self._log_mel(sound), decoder_input_ids=torch.tensor([start + flat[:-1]]), use_cache=False)
        logs = (scores.logits[0, len(start) - 1 :] + self._penalties).log_softmax(-1)
        each = [-row[self._alike(token)].logsumexp(0) for row, token in zip(logs.unbind(), flat, strict=True)]
        return torch.stack([own.sum() for own in torch.stack(each).split(list(map(len, tokens)))])

    def _alike(self, token):
        is_part_of_a_letter = "\ufffd" in self._texts[token]
        return [token] if is_part_of_a_letter else self._in_any_case[self._texts[token]]

    def _log_mel(self, sound):
        size, hop = self._features.n_fft, self._features.hop_length
        padded = torch.nn.functional.pad(sound, (0, self._features.n_samples - len(sound)))
        spectra = torch.stft(padded, size, hop, window=torch.hann_window(size), return_complex=True)[:, :-1]
        power = torch.tensor(self._features.mel_filters.T).float() @ (spectra.real**2 + spectra.imag**2)
        level = power.clamp(min=1e-10).log10()
        return (torch.maximum(level, level.max() - 8)[None] + 4) / 4
