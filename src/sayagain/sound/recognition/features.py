"""Turns sound into Whisper's input, which is 30 s of a log-mel spectrogram."""

import numpy as np
import soxr
from numpy.typing import NDArray

from sayagain.sound.pcm import SAMPLE_RATE_HZ, Float32, Pcm16

WINDOW_S = 30
_RATE_HZ = 16000
_FFT, _HOP, _BANDS = 400, 160, 80


def log_mel(clip: Pcm16) -> Float32:
    if len(clip) > WINDOW_S * SAMPLE_RATE_HZ:
        raise ValueError(f"Whisper takes {WINDOW_S} s at a time, not {len(clip) / SAMPLE_RATE_HZ:.1f} s.")
    samples = soxr.resample(clip.astype(np.float32) / 32768, SAMPLE_RATE_HZ, _RATE_HZ)
    padded = np.pad(np.pad(samples, (0, WINDOW_S * _RATE_HZ - len(samples))), _FFT // 2, mode="reflect")
    frames = np.lib.stride_tricks.sliding_window_view(padded, _FFT)[::_HOP][:-1]
    power = np.abs(np.fft.rfft(frames * np.hanning(_FFT + 1)[:-1])) ** 2
    level = np.log10(np.maximum(np.einsum("bf,tf->bt", _mel_filters(), power), 1e-10))
    return np.asarray((np.maximum(level, level.max() - 8) + 4) / 4, np.float32)


def _mel_filters() -> NDArray[np.float64]:
    """Returns Slaney's filters, which are spaced linearly up to 1 kHz and logarithmically above, with equal areas."""
    step = np.log(6.4) / 27
    mels = np.linspace(0, 15 + np.log(_RATE_HZ / 2 / 1000) / step, _BANDS + 2)
    edges_hz = np.where(mels < 15, mels * 200 / 3, 1000 * np.exp(step * (mels - 15)))
    bins_hz = np.fft.rfftfreq(_FFT, 1 / _RATE_HZ)
    triangles = [np.interp(bins_hz, edges_hz[band : band + 3], [0, 1, 0]) for band in range(_BANDS)]
    return np.asarray(np.array(triangles) * (2 / (edges_hz[2:] - edges_hz[:-2]))[:, None])
