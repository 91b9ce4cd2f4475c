"""Sounds in which nobody speaks."""

import numpy as np

from sayagain.sound.pcm import SAMPLE_RATE_HZ

_TIME_S = np.arange(6 * SAMPLE_RATE_HZ) / SAMPLE_RATE_HZ
_HISS = np.random.default_rng(0).normal(0, 1, len(_TIME_S))


def _tone(hz):
    return np.sin(2 * np.pi * hz * _TIME_S)


def _pcm(samples):
    return np.clip(samples * 6000 + _HISS * 20, -32768, 32767).astype(np.int16)


STEADY = {
    "silence": np.zeros(len(_TIME_S), np.int16),
    "nothing": np.zeros(0, np.int16),
    "one sample": np.full(1, 9000, np.int16),
    "offset": np.full(len(_TIME_S), 9000, np.int16),
    "hum": _pcm(sum(_tone(50 * n) / n for n in range(1, 12))),
    "white noise": _pcm(_HISS),
    "tone": _pcm(_tone(440)),
    "clicks": _pcm(5 * _HISS * (_TIME_S % 0.7 < 0.004)),
}
CHANGING = {
    "beeps": _pcm(_tone(1000) * (_TIME_S % 0.8 < 0.3)),
    "alarm": _pcm(np.where(_TIME_S % 0.5 < 0.25, _tone(2200), _tone(1300)) * (_TIME_S > 1)),
    "bursts": _pcm(_HISS * (_TIME_S % 1.1 < 0.4)),
    "breathing": _pcm(np.convolve(_HISS, np.hanning(12) / 4, "same") * np.sin(2 * _TIME_S) ** 4),
    "knocks": _pcm(3 * np.convolve(_HISS, np.hanning(30) / 6, "same") * np.exp(-25 * (_TIME_S % 0.6))),
    "buzzer": _pcm(sum(_tone(120 * n) / n for n in range(1, 25)) * (_TIME_S % 1.5 < 0.7)),
    "melody": _pcm(sum(_tone(n * 220 * 1.26 ** (_TIME_S // 0.5 % 4)) / n for n in (1, 2, 3)) * (_TIME_S % 0.5 < 0.4)),
}
