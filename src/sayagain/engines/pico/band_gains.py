"""An equaliser that follows Pico's speech from moment to moment, so that more of it is understood.

Each band's gain is a weighted sum of cues. `benchmarks/fit_band_gains.py` finds the weights: one table for
a noisy radio, and one for German prose with no radio.
"""

from functools import cache
from pathlib import Path
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from sayagain.engines.pico.clarity import RATE_HZ
from sayagain.pcm import Float32
from sayagain.shipped import read_shipped

BANDS_HZ = (0, 200, 400, 600, 850, 1150, 1500, 1900, 2400, 3000, 3700, 4600, 6000, 8000)
MOST_DB = 15
FRAME, HOP = 320, 80
WINDOW = np.hanning(FRAME + 1)[:-1].astype(np.float32)
SHARES = np.array(
    [np.interp(np.fft.rfftfreq(FRAME, 1 / RATE_HZ), BANDS_HZ, row) for row in np.eye(len(BANDS_HZ))], np.float32
)
"""Of each frequency in each band."""
_FLOOR_DB = -60
_LEVELS_DB = (-60, -45, -30, -15, 0)


def with_band_gains(samples: Float32, table: Literal["radio", "prose"]) -> Float32:
    spectra = spectra_of(samples)
    sums = np.einsum("cbf,bc->bf", cues_of(spectra), np.array(weights_of(table), np.float32))
    gains_db = np.einsum("bf,bh->fh", MOST_DB * np.tanh(sums / MOST_DB), SHARES)
    parts = (np.fft.irfft(spectra * 10 ** (gains_db / 20)) * WINDOW).reshape(len(spectra), -1, HOP)
    joined = np.zeros((len(spectra) + FRAME // HOP, HOP), np.float32)
    for shift in range(FRAME // HOP):
        joined[shift : shift + len(spectra)] += parts[:, shift]
    return np.asarray(joined.ravel()[FRAME : FRAME + len(samples)] * HOP / (WINDOW**2).sum(), np.float32)


@cache
def weights_of(table: str) -> Any:
    return read_shipped(Path(__file__).with_name(f"{table}-gains.toml"))["weights"]


def spectra_of(samples: Float32) -> NDArray[np.complexfloating]:
    """By frame and frequency. The first frame lies wholly before the sound."""
    return np.fft.rfft(np.lib.stride_tricks.sliding_window_view(np.pad(samples, FRAME), FRAME)[::HOP] * WINDOW)


def cues_of(spectra: NDArray[np.complexfloating]) -> Float32:
    """By cue, band and frame. They do not depend on how loud the sound is as a whole."""
    power = np.einsum("fh,bh->bf", np.abs(spectra) ** 2, SHARES)
    total = power.sum(axis=0, keepdims=True)
    own, whole = (10 * np.log10(np.maximum(p / total.max(), 10 ** (_FLOOR_DB / 10))) for p in (power, total))
    quick, slow = _smoothed(own, 3), _smoothed(own, 13)
    levels = [np.interp(level, _LEVELS_DB, row) for level in (quick, whole) for row in np.eye(len(_LEVELS_DB))]
    changes = np.array([own - quick, quick - slow, _rise(quick, 2), _rise(slow, 6)]) / 10
    colour = (quick - quick.mean(axis=0)) / 45  # every band is told of all the others
    return np.array(np.broadcast_arrays(1, *levels, *changes, *colour), np.float32)


def _smoothed(levels_db: Float32, frames: int) -> Float32:
    window = np.hanning(2 * frames + 1) / frames
    return np.array([np.convolve(np.pad(band, frames, "edge"), window, "valid") for band in levels_db])


def _rise(levels_db: Float32, frames: int) -> Float32:
    padded = np.pad(levels_db, ((0, 0), (frames, frames)), "edge")
    return padded[:, 2 * frames :] - padded[:, : -2 * frames]
