"""Makes Pico's speech clear enough for a radio's band. The amounts were set with the listening benchmark."""

from collections.abc import Mapping

import numpy as np

from sayagain.pcm import Float32

RATE_HZ = 16000
"""Pico's."""

# Pico is dull: from 2 kHz up it is some 15 dB below Piper's voices, and a radio's band leaves little of it.
_GAINS_DB = {100: -8, 250: -5, 500: 0, 900: 5, 1500: 7, 2500: 14, 8000: 10}  # by Hz
# The share of each frequency in the band that tells consonants apart on a radio, and in the hiss above it.
_MIDDLE = {700: 0, 1200: 1, 3400: 1, 4400: 0}
_HISS = {3400: 0, 4400: 1}
# By the level against the loudest moment. The quiet moments are lifted, but not the silence around them.
_LIFTS_DB = {-45: 0, -37: 13, 0: 0}
_MIDDLE_LIFTS_DB = {-50: 0, -35: 12, -8: 0}
_LOUDEST_HISS_DB = -12
_WINDOW = np.hanning(RATE_HZ // 50 + 1)
_BAND_EDGE = {2500: 0, 3500: 1, 3600: 1, 4200: 0}
_HISSING = {0.4: 0, 0.7: 1}  # by the hiss's share of the power


def brightened(samples: Float32) -> Float32:
    return _filtered(samples, _GAINS_DB, in_db=True)


def articulated(samples: Float32) -> Float32:
    """With its faint consonants lifted, most of all within the radio's band. Without this, "zwo" becomes "wo"."""
    samples = samples * _gains(levels_db(samples), _LIFTS_DB)
    middle, hiss = _filtered(samples, _MIDDLE), _filtered(samples, _HISS)
    low = samples - middle - hiss
    loudest = float(_power(low + middle).max())
    middle *= _gains(levels_db(middle, loudest), _MIDDLE_LIFTS_DB)
    # A loud "s" would count towards the clip's loudness, and leave less for what the radio carries.
    hiss *= 10 ** (np.minimum(_LOUDEST_HISS_DB - levels_db(hiss, loudest), 0) / 20)
    return low + middle + hiss


def with_hiss_in_band(samples: Float32) -> Float32:
    """Gives a hiss as much again at the top of the radio's band. Only for a radio: without one, "zwo" gets worse."""
    edge, hiss_power = _filtered(samples, _BAND_EDGE), _power(_filtered(samples, _HISS))
    hissing = np.interp(hiss_power / (_power(samples) + 1e-12), list(_HISSING), list(_HISSING.values()))
    return np.asarray(samples + edge * hissing * np.sqrt(hiss_power / (_power(edge) + 1e-12)), np.float32)


def levels_db(samples: Float32, reference: float | None = None) -> Float32:
    """At each sample, against the power `reference`, or else against the loudest moment."""
    power = _power(samples)
    return np.asarray(10 * np.log10(power / (reference or power.max()) + 1e-12), np.float32)


def _power(samples: Float32) -> Float32:
    return np.asarray(np.convolve(samples**2, _WINDOW)[len(_WINDOW) // 2 :][: len(samples)], np.float32)


def _gains(at: Float32, curve_db: Mapping[int, int]) -> Float32:
    return np.asarray(10 ** (np.interp(at, list(curve_db), list(curve_db.values())) / 20), np.float32)


def _filtered(samples: Float32, curve: Mapping[int, int], in_db: bool = False) -> Float32:
    size = 1 << (len(samples) + RATE_HZ // 20).bit_length()  # with room for the filter to ring out
    gains = np.interp(np.fft.rfftfreq(size, 1 / RATE_HZ), list(curve), list(curve.values()))
    spectrum = np.fft.rfft(samples, size) * (10 ** (gains / 20) if in_db else gains)
    return np.fft.irfft(spectrum, size)[: len(samples)].astype(np.float32)
