"""Marine VHF: narrow FM (G3E), simulated as a complex carrier.

Nothing here imitates hiss, crackle or the squelch tail. They are what a discriminator makes of a noisy carrier.
"""

import numpy as np
from numpy.typing import NDArray

from sayagain.sound.audio.radio.character import VOICE_RMS, Character, Grade
from sayagain.sound.audio.radio.filters import (
    BLOCK,
    ROWS,
    Filter,
    Frequencies,
    Gains,
    Swell,
    gain,
    high_pass,
    low_pass,
    sample_count,
    white,
)
from sayagain.sound.pcm import SAMPLE_RATE_HZ, Float32

OVERSAMPLING = 2
CARRIER_RATE_HZ = OVERSAMPLING * SAMPLE_RATE_HZ
PEAK_DEVIATION_HZ = 5000.0
DEVIATION_HZ = 2000 / VOICE_RMS
"""Caused by a 1 kHz tone of amplitude 1, if there were no limiter."""

_BANDWIDTH_HZ = 16_000
_EMPHASIS_S = 750e-6
_FADING_HZ = 0.3
_SQUELCH_OPENING_S = 0.012
_SETTLING_S = 0.003


class Fm:
    """Simulates one transmission, from the talk key to the receiver's squelch, in blocks of at most `BLOCK` samples."""

    def __init__(self, grade: Grade, character: Character, random: np.random.Generator, signature_hz: Float32) -> None:
        """`signature_hz` is the deviation at `CARRIER_RATE_HZ` that is sent after the speech. It may be empty."""
        self._grade, self._character, self._random, self._signature_hz = grade, character, random, signature_hz
        self._microphone = Filter(lambda hz: character.microphone(hz) * _emphasis(hz) * DEVIATION_HZ)
        self._splatter = Filter(lambda hz: low_pass(hz, 3400, 6), rate_out=OVERSAMPLING)
        self._loudspeaker = Filter(_receiver, rate_in=OVERSAMPLING)
        self._fading = Swell(_FADING_HZ, random)
        self._phase = 0.0
        self._last = np.ones(1, np.complex64)

    def open(self, sound: Float32) -> Float32:
        """Returns the first block, with the noise of the opening squelch and the click of a settling transmitter."""
        noise = self._no_carrier(_SQUELCH_OPENING_S)
        deviation_hz = self._modulation_hz(sound[len(noise) :])
        time_s = np.arange(len(deviation_hz), dtype=np.float32) / CARRIER_RATE_HZ
        deviation_hz += self._character.click_hz * np.exp(-time_s / _SETTLING_S)
        return np.concatenate((noise, self._carried(deviation_hz)))

    def send(self, sound: Float32) -> Float32:
        return self._carried(self._modulation_hz(sound))

    def close(self, sound: Float32) -> Float32:
        """Returns the last block. The receiver then roars until its squelch shuts, for longer after a weak signal."""
        tail_s = float(np.interp(self._grade.signal_db, (5, 30), (0.15, 0.07)))
        return np.concatenate((self.send(sound), self._carried(self._signature_hz), self._no_carrier(tail_s)))

    def _modulation_hz(self, sound: Float32) -> Float32:
        return self._splatter(np.clip(self._microphone(sound), -PEAK_DEVIATION_HZ, PEAK_DEVIATION_HZ))

    def _carried(self, deviation_hz: Float32) -> Float32:
        if not len(deviation_hz):
            return deviation_hz
        phase = np.cumsum(deviation_hz * np.float32(2 * np.pi / CARRIER_RATE_HZ)) + np.float32(self._phase)
        self._phase = float(phase[-1]) % (2 * np.pi)
        amplitude = gain(self._grade.signal_db + self._grade.fading_db * self._fading(len(phase) // OVERSAMPLING))
        amplitude = np.repeat(amplitude, OVERSAMPLING)
        received = self._noise(len(phase))
        received.real += amplitude * np.cos(phase)
        received.imag += amplitude * np.sin(phase)
        return self._demodulated(received)

    def _no_carrier(self, length_s: float) -> Float32:
        return self._demodulated(self._noise(OVERSAMPLING * sample_count(length_s)))

    def _noise(self, length: int) -> NDArray[np.complex64]:
        """Returns the noise that passes the receiver's intermediate filter, at a power of 1."""
        size = OVERSAMPLING * BLOCK // ROWS
        lines = round(size * _BANDWIDTH_HZ / CARRIER_RATE_HZ / 2)  # on either side of the carrier
        drawn = white(ROWS * 4 * lines, self._random) * np.float32(size / np.sqrt(4 * lines))
        spectra = np.zeros((ROWS, size), np.complex64)
        spectra[:, :lines], spectra[:, -lines:] = drawn.view(np.complex64).reshape(2, ROWS, lines)
        return np.fft.ifft(spectra).ravel()[:length].astype(np.complex64, copy=False)

    def _demodulated(self, received: NDArray[np.complex64]) -> Float32:
        turn = received * np.concatenate((self._last, received[:-1])).conj()
        self._last = received[-1:]
        return self._loudspeaker(np.arctan2(turn.imag.copy(), turn.real.copy()))  # copies, for numpy's fast loop


def _emphasis(hz: Frequencies) -> Gains:
    """Returns the pre-emphasis, which rises by 6 dB an octave and is 0 dB at 1 kHz."""
    return np.asarray((1 + 2j * np.pi * hz * _EMPHASIS_S) / abs(1 + 2j * np.pi * 1000 * _EMPHASIS_S))


def _receiver(hz: Frequencies) -> Gains:
    """Returns the gains that turn the discriminator's radians per sample into sound at the microphone's level."""
    volume = CARRIER_RATE_HZ / (2 * np.pi) / DEVIATION_HZ
    return np.asarray(high_pass(hz, 300, 4) * low_pass(hz, 3000, 4) / _emphasis(hz) * volume)
