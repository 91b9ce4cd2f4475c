"""The listener: Whisper small, given up to 30 s at a time."""

import hashlib
import itertools
import re

import ctranslate2
import numpy as np
import soxr

from listening.whisper_model import Vocabulary, converted
from sayagain.files import write_whole
from sayagain.pcm import SAMPLE_RATE_HZ

WINDOW_S = 30
# Writing numerals, Whisper miscounts runs of one digit, and after a full stop it tends to give up.
UNWANTED = r"[^\w '\ufffd-]|[\d_]"
_RATE_HZ = 16000
_FFT, _HOP, _BANDS = 400, 160, 80
_MOST_TOKENS = 220
_BATCH = 4  # more would decode a little faster, at 250 MB each


class Listener:
    def __init__(self, threads=1):
        folder = converted()
        self._model = ctranslate2.models.Whisper(str(folder), compute_type="int8", intra_threads=threads)
        self._vocabulary = Vocabulary(folder)
        self._copies = folder.with_name("copies")
        texts = [self._vocabulary.decode([token]) for token in range(self._vocabulary.special("endoftext"))]
        self._unwanted = [token for token, text in enumerate(texts) if re.search(UNWANTED, text)]

    def copy(self, clips, language, hint, word_counts=None):
        """The words heard in each clip of up to 30 s. `hint` is text in the manner expected, as if heard before.

        Whisper sometimes loops or gives up. Where its copy is a quarter longer or shorter than `word_counts` says,
        it gets the clip once more, in two halves, and that copy stands.
        """
        texts = self._transcribed(clips, language, hint)
        again = [i for i, count in enumerate(word_counts or ()) if abs(len(texts[i].split()) - count) > count / 4 + 1]
        halves = [half for i in again for half in np.split(clips[i], [_quiet_middle(clips[i])])]
        copies = iter(self._transcribed(halves, language, hint))
        for i in again:
            texts[i] = f"{next(copies)} {next(copies)}"
        return texts

    def _transcribed(self, clips, language, hint):
        """A copy is kept under the digest of its sound, so that a second run listens only to what has changed."""
        prompt = [*self._start(language, hint), self._vocabulary.special("notimestamps")]
        manner = repr((prompt, self._unwanted, _MOST_TOKENS)).encode()
        paths = [self._copies / hashlib.sha256(manner + clip.tobytes()).hexdigest() for clip in clips]
        new = [(path, clip) for path, clip in zip(paths, clips, strict=True) if not path.exists()]
        for first in range(0, len(new), _BATCH):
            batch = new[first : first + _BATCH]
            results = self._model.generate(
                _features([_resampled(clip) for _, clip in batch]),
                [prompt] * len(batch),
                beam_size=1,
                max_length=2 * _MOST_TOKENS,
                suppress_tokens=[-1, *self._unwanted],
            )
            for (path, _), result in zip(batch, results, strict=True):
                write_whole(path, self._vocabulary.decode(result.sequences_ids[0]).strip())
        # Now and then it writes its own control tokens, which are no words.
        return [re.sub(r"<\|\w+\|>", "", path.read_text(encoding="utf-8")) for path in paths]

    def confidence(self, clip, language, hint, words):
        """The log probability of each of `words`, given the clip and the words before it."""
        samples = _resampled(clip)
        tokens = [self._vocabulary.encode(word) for word in words]
        flat = list(itertools.chain(*tokens))
        (result,) = self._model.align(_features([samples]), self._start(language, hint), [flat], len(samples) // _HOP)
        logs = iter(np.log(np.maximum(result.text_token_probs, 1e-9)))
        return [float(sum(itertools.islice(logs, len(own)))) for own in tokens]

    def _start(self, language, hint):
        special = self._vocabulary.special
        start = map(special, ("startoftranscript", language, "transcribe"))
        return [special("startofprev"), *self._vocabulary.encode(hint), *start]


def _resampled(clip):
    if len(clip) > WINDOW_S * SAMPLE_RATE_HZ:
        raise ValueError(f"The listener takes {WINDOW_S} s at a time, not {len(clip) / SAMPLE_RATE_HZ:.1f} s.")
    return soxr.resample(clip.astype(np.float32) / 32768, SAMPLE_RATE_HZ, _RATE_HZ)


def _quiet_middle(clip):
    third, width = len(clip) // 3, min(SAMPLE_RATE_HZ // 4, len(clip) // 6)
    energy = np.cumsum(clip[third : 2 * third].astype(float) ** 2)
    return third + int(np.argmin(energy[width:] - energy[:-width])) + width // 2


def _features(batch):
    return ctranslate2.StorageView.from_array(np.array([_log_mel(samples) for samples in batch], np.float32, order="C"))


def _log_mel(samples):
    padded = np.pad(np.pad(samples, (0, WINDOW_S * _RATE_HZ - len(samples))), _FFT // 2, mode="reflect")
    frames = np.lib.stride_tricks.sliding_window_view(padded, _FFT)[::_HOP][:-1]
    power = np.abs(np.fft.rfft(frames * np.hanning(_FFT + 1)[:-1])) ** 2
    level = np.log10(np.maximum(np.einsum("bf,tf->bt", _mel_filters(), power), 1e-10))
    return (np.maximum(level, level.max() - 8) + 4) / 4


def _mel_filters():
    """Slaney's: linear up to 1 kHz, logarithmic above, each of equal area."""
    step = np.log(6.4) / 27
    mels = np.linspace(0, 15 + np.log(_RATE_HZ / 2 / 1000) / step, _BANDS + 2)
    edges_hz = np.where(mels < 15, mels * 200 / 3, 1000 * np.exp(step * (mels - 15)))
    bins_hz = np.fft.rfftfreq(_FFT, 1 / _RATE_HZ)
    triangles = [np.interp(bins_hz, edges_hz[band : band + 3], [0, 1, 0]) for band in range(_BANDS)]
    return np.array(triangles) * (2 / (edges_hz[2:] - edges_hz[:-2]))[:, None]
