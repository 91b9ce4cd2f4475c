"""The forms of sound that synthesis, the radio and the encoders hand to each other. All of it is mono."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

SAMPLE_RATE_HZ = 22050

Pcm16 = NDArray[np.int16]
"""Samples as they are stored and played, at `SAMPLE_RATE_HZ`."""
Float32 = NDArray[np.float32]
"""Samples as they are used in computing. Full scale is from -1 to 1."""

FRAME_SAMPLES = SAMPLE_RATE_HZ // 100


@dataclass(frozen=True)
class Sound:
    """What an engine returns, at a sample rate of its own."""

    samples: Float32
    rate_hz: int


def frame_power(samples: Float32) -> NDArray[np.float64]:
    """Returns the variance of each frame of 10 ms."""
    frames = samples[: len(samples) // FRAME_SAMPLES * FRAME_SAMPLES].reshape(-1, FRAME_SAMPLES)
    return np.asarray(frames.var(axis=1, dtype=np.float64))
