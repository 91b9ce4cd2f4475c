"""MF and HF: upper sideband (J3E), with mistuning, selective fading, static and the receiver's gain control."""

from functools import partial

import numpy as np

from sayagain.sound.audio.radio.character import VOICE_RMS, Character, Grade
from sayagain.sound.audio.radio.filters import Filter, Frequencies, Gains, Noise, Swell, gain, high_pass, low_pass
from sayagain.sound.pcm import SAMPLE_RATE_HZ, Float32

_PEAK = 4 * VOICE_RMS  # where the transmitter's power ends
_SKY_WAVE_DELAY_S = 0.0012
_SKY_WAVE_DOPPLER_HZ = 0.2
_FADING_HZ = 0.15
_CRASHES_PER_S = 0.6
_CRASH_DECAY_S = 0.03


class Ssb:
    """Simulates one transmission, in blocks of at most `BLOCK` samples."""

    def __init__(self, grade: Grade, character: Character, random: np.random.Generator) -> None:
        self._grade, self._random = grade, random
        self._microphone = Filter(lambda hz: character.microphone(hz) * 1.4)  # makes up for the narrow band
        # The sky wave comes later, and drifts in phase against the ground wave: notches wander through the voice.
        sky = min(grade.fading_db / 12, 0.5)
        self._waves = (
            _Wave(1 / np.hypot(1, sky), 0.0, character.mistuning_hz),
            _Wave(sky / np.hypot(1, sky), _SKY_WAVE_DELAY_S, character.mistuning_hz + _SKY_WAVE_DOPPLER_HZ),
        )
        self._noise = Noise(_band, random)
        self._fading = Swell(_FADING_HZ, random)
        self._crash = 0.0

    def send(self, sound: Float32) -> Float32:
        sent = _PEAK * np.tanh(self._microphone(sound) / _PEAK)
        voice = self._waves[0](sent) + self._waves[1](sent)
        strength = gain(self._grade.signal_db + self._grade.fading_db * self._fading(len(sound)))
        noise = VOICE_RMS * self._noise(len(sound), 1 + self._static(len(sound)))
        return np.asarray((strength * voice + noise) / np.hypot(strength, 1), np.float32)  # the noise rises in a fade

    open = close = send  # there is no carrier to click, and no squelch

    def _static(self, length: int) -> Float32:
        """Returns the crashes of distant lightning, as the factor by which they add to the noise."""
        decay = np.exp(np.arange(length, dtype=np.float32) / -(_CRASH_DECAY_S * SAMPLE_RATE_HZ))
        level = self._crash * decay
        for start in self._random.integers(length, size=self._random.poisson(_CRASHES_PER_S * length / SAMPLE_RATE_HZ)):
            level[start:] += self._random.uniform(0.5, 2) * decay[: length - start]
        self._crash = float(level[-1])
        return np.asarray(level)


class _Wave:
    """The sideband as it arrives by one path, which delays it and moves each frequency by the same few hertz."""

    def __init__(self, level: float, delay_s: float, shift_hz: float) -> None:
        def response(turn: complex, hz: Frequencies) -> Gains:
            return np.asarray(turn * level * _band(hz) * np.exp(-2j * np.pi * hz * delay_s))

        self._in_phase, self._quadrature = Filter(partial(response, 1)), Filter(partial(response, -1j))
        self._radians_per_sample = 2 * np.pi * shift_hz / SAMPLE_RATE_HZ
        self._phase = 0.0

    def __call__(self, sound: Float32) -> Float32:
        phase = self._phase + self._radians_per_sample * np.arange(len(sound), dtype=np.float32)
        self._phase = (self._phase + self._radians_per_sample * len(sound)) % (2 * np.pi)
        return np.asarray(self._in_phase(sound) * np.cos(phase) - self._quadrature(sound) * np.sin(phase))


def _band(hz: Frequencies) -> Gains:
    return high_pass(hz, 350, 6) * low_pass(hz, 2700, 12)
