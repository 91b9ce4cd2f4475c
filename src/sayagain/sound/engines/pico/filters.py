"""Lifts the treble of Pico's sound, and cuts off its closing pause."""

import numpy as np

from sayagain.sound.pcm import Float32

RATE_HZ = 16000
"""The sample rate of Pico's output."""

_SHELF_HZ = (500, 2000)
_SPEECH_DB = -35
_LOUDEST_BLIP_DB = -25
_LONGEST_CLOSURE = RATE_HZ * 3 // 10  # the silence before a last "p" or "t"
_LONGEST_FADE = RATE_HZ // 5
_WINDOW = np.hanning(RATE_HZ // 50 + 1)


def with_treble_lifted(samples: Float32) -> Float32:
    """Applies a shelf that rises by 6 dB an octave, to 12 dB. From 2 kHz up, Pico is that much duller than Piper."""
    size = 1 << (len(samples) + RATE_HZ // 20).bit_length()  # with room for the filter to ring out
    gains = np.clip(np.fft.rfftfreq(size, 1 / RATE_HZ), *_SHELF_HZ) / _SHELF_HZ[0]
    return np.fft.irfft(np.fft.rfft(samples, size) * gains, size)[: len(samples)].astype(np.float32)


def without_closing_pause(samples: Float32) -> Float32:
    """Cuts off the pause after the speech. It can end in a faint blip, which the lifted treble makes audible."""
    if not samples.any():
        return samples
    power = np.convolve(samples**2, _WINDOW)[len(_WINDOW) // 2 :][: len(samples)]
    levels_db = 10 * np.log10(power / power.max() + 1e-12)
    audible = np.flatnonzero(levels_db > _SPEECH_DB)
    tail = audible[audible >= np.flatnonzero(levels_db > _LOUDEST_BLIP_DB)[-1]]
    end = tail[np.argmax(np.diff(tail, append=np.inf) > _LONGEST_CLOSURE)]
    return samples[: end + _LONGEST_FADE]
