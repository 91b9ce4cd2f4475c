"""The noise behind the speaker, synthesised: no recording is shipped."""

from collections.abc import Callable

import numpy as np

from sayagain.sound.audio.radio.character import VOICE_RMS
from sayagain.sound.audio.radio.filters import Filter, Noise, Swell, gain, high_pass, low_pass, resonance
from sayagain.sound.pcm import SAMPLE_RATE_HZ, Float32

Background = Callable[[int], Float32]
"""A function that returns the next samples of the noise, at most `BLOCK` at a time."""

_LEVEL = VOICE_RMS * 10 ** (-18 / 20)
_CYLINDERS = np.array([1.0, 0.75, 0.9, 0.65], np.float32)  # no two fire equally hard


def background(name: str, random: np.random.Generator) -> Background:
    return {"none": _quiet, "engine": _engine, "wind": _wind}[name](random)


def _quiet(_: np.random.Generator) -> Background:
    return lambda length: np.zeros(length, np.float32)


def _engine(random: np.random.Generator) -> Background:
    """Returns the sound of a diesel, whose every firing thumps the hull and knocks."""
    firing_hz = random.uniform(28, 44)
    labouring = Swell(0.2, random)
    hull = Filter(lambda hz: 7 * high_pass(hz, 90, 2) * low_pass(hz, 500, 2) * resonance(hz, 420, 9))
    knock = Noise(lambda hz: high_pass(hz, 400, 2) * low_pass(hz, 1800, 2), random)
    fired = 0.0

    def sound(length: int) -> Float32:
        nonlocal fired
        firings = fired + np.cumsum(firing_hz / SAMPLE_RATE_HZ * (1 + 0.03 * labouring(length)))
        fired = float(firings[-1]) % len(_CYLINDERS)
        whole = np.floor(firings)
        pressure = _CYLINDERS[whole.astype(int) % len(_CYLINDERS)] * np.exp(6 * (whole - firings))
        return np.asarray(_LEVEL * (hull(pressure) + 3.5 * pressure * knock(length)), np.float32)

    return sound


def _wind(random: np.random.Generator) -> Background:
    """Returns the sound of gusts that buffet the microphone, and whistle in the rigging at their height."""
    gusts, buffets = Swell(0.25, random), Swell(4.0, random)
    rush = Noise(lambda hz: high_pass(hz, 120, 2) * low_pass(hz, 600, 1) * low_pass(hz, 4000, 2), random)
    pitch_hz = random.uniform(800, 1200)
    whistle = Noise(lambda hz: high_pass(hz, pitch_hz, 8) * low_pass(hz, pitch_hz, 8), random)

    def sound(length: int) -> Float32:
        gust = gain(7 * gusts(length))
        return np.asarray(_LEVEL * gust * (gain(4 * buffets(length)) * rush(length) + 0.25 * gust * whistle(length)))

    return sound
