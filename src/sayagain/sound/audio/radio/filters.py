"""Analogue filters, applied block by block through the FFT.

scipy.signal has these, but takes longer to import than a first phrase takes to speak.
"""

from collections.abc import Callable

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from sayagain.sound.pcm import SAMPLE_RATE_HZ, Float32

Frequencies = NDArray[np.floating]
Gains = NDArray[np.complexfloating]
Response = Callable[[Frequencies], Gains]

ROWS = 4
"""numpy transforms four rows in little more time than one, so a block is cut into as many."""
_ROW = 2048
_MEMORY = 512  # samples, or 23 ms: by then every filter's ringing has died away
_FFT_SIZE = _MEMORY + _ROW
BLOCK = ROWS * _ROW
"""The most samples, at `SAMPLE_RATE_HZ`, that a filter takes at once."""


def low_pass(hz: Frequencies, cutoff_hz: float, order: int) -> Gains:
    """Returns the complex gains of a Butterworth low-pass filter at the frequencies `hz`."""
    poles = np.exp(1j * np.pi * (2 * np.arange(order) + order + 1) / (2 * order))
    return np.asarray(1 / np.prod(1j * hz / cutoff_hz - poles[:, None], axis=0))


def high_pass(hz: Frequencies, cutoff_hz: float, order: int) -> Gains:
    return np.asarray(low_pass(hz, cutoff_hz, order) * (1j * hz / cutoff_hz) ** order)


def resonance(hz: Frequencies, centre_hz: float, gain_db: float) -> Gains:
    """Returns the complex gains of a peak that is about an octave wide."""
    s = 1j * hz / centre_hz
    return np.asarray((s * s + s * 10 ** (gain_db / 20) / 1.5 + 1) / (s * s + s / 1.5 + 1))


class Filter:
    """Filters a stream by overlap-save. Input and output may each run at a multiple of `SAMPLE_RATE_HZ`."""

    def __init__(self, response: Response, *, rate_in: int = 1, rate_out: int = 1) -> None:
        self._rate_in, self._rate_out = rate_in, rate_out
        gains = response(np.fft.rfftfreq(_FFT_SIZE, 1 / SAMPLE_RATE_HZ)) * _FFT_SIZE * rate_out
        self._gains = gains.astype(np.complex64)
        self._input = np.zeros((_MEMORY + BLOCK) * rate_in, np.float32)
        self._rows = sliding_window_view(self._input, _FFT_SIZE * rate_in)[:: _ROW * rate_in]

    def __call__(self, block: Float32) -> Float32:
        start = _MEMORY * self._rate_in
        end = start + len(block)
        self._input[start:end], self._input[end:] = block, 0
        # With the default `norm`, numpy would work in double precision.
        spectra = np.fft.rfft(self._rows, norm="forward")[:, : len(self._gains)] * self._gains
        self._input[:start] = self._input[end - start : end]
        filtered = np.fft.irfft(spectra, _FFT_SIZE * self._rate_out).astype(np.float32, copy=False)
        return filtered[:, _MEMORY * self._rate_out :].ravel()[: len(block) * self._rate_out // self._rate_in]


class Noise:
    """Noise with the spectrum of `response`, and a root mean square of 1."""

    def __init__(self, response: Response, random: np.random.Generator) -> None:
        power = np.mean(np.abs(response(np.linspace(0, SAMPLE_RATE_HZ / 2, 1024))) ** 2)
        self._filter = Filter(lambda hz: response(hz) / np.sqrt(power))
        self._random = random

    def __call__(self, length: int, level: Float32 | float = 1.0) -> Float32:
        """Returns the next samples. `level` acts before the filter, so that a sudden change stays within the band."""
        return self._filter(white(length, self._random) * level)


class Swell:
    """A slow, irregular rise and fall between -1 and 1: a ship's rolling, a fading signal, gusts."""

    _STEP = 32  # samples over which it is held

    def __init__(self, rate_hz: float, random: np.random.Generator) -> None:
        rates_hz = rate_hz * np.array([[0.45], [1.0], [2.3]]) * random.uniform(0.8, 1.25, (3, 1))
        self._radians_per_sample = 2 * np.pi * rates_hz / SAMPLE_RATE_HZ
        self._phases = random.uniform(0, 2 * np.pi, (3, 1))

    def __call__(self, length: int) -> Float32:
        waves = np.sin(self._phases + self._radians_per_sample * np.arange(0, length, self._STEP))
        self._phases += self._radians_per_sample * length
        return np.repeat(waves.mean(axis=0).astype(np.float32), self._STEP)[:length]


def white(length: int, random: np.random.Generator) -> Float32:
    """Returns noise with a root mean square of 1. It is uniform, which is quick to draw; a filter makes it Gaussian."""
    return (random.random(length, np.float32) - np.float32(0.5)) * np.float32(12**0.5)


def gain(level_db: Float32) -> Float32:
    return np.asarray(np.exp(level_db * np.float32(np.log(10) / 20)))


def sample_count(length_s: float) -> int:
    return round(length_s * SAMPLE_RATE_HZ)
