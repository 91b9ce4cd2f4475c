"""Makes a clip of what an engine returned: at our sample rate, trimmed, at even loudness, with no click at its ends."""

import numpy as np

from sayagain.sound.pcm import FRAME_SAMPLES, SAMPLE_RATE_HZ, Float32, Pcm16, Sound, frame_power

LEVEL_DBFS = -20.0
"""The level that a clip's speech is brought to, measured without its pauses."""
PEAK = 0.89
_SILENT_DBFS = -60.0
_SPEECH_RANGE_DB = 18.0
_EDGE_RANGE_DB = 42.0  # wide enough to keep a weak "f" or "th"
_BURST_RANGE_DB = 24.0  # a "k" that starts as loud as this needs more room before it
_FADE = np.sin(np.linspace(0, np.pi / 2, SAMPLE_RATE_HZ * 8 // 1000), dtype=np.float32) ** 2


def condition(sound: Sound, pitch: float = 1.0) -> Pcm16:
    """Returns the sound as a clip, which is empty for silence. A `pitch` above 1 also shortens it by that factor."""
    samples = sound.samples
    if len(samples) < 3 * FRAME_SAMPLES or not np.isfinite(samples).all():
        return np.zeros(0, np.int16)
    if sound.rate_hz * pitch != SAMPLE_RATE_HZ:
        import soxr

        samples = soxr.resample(samples, sound.rate_hz * pitch, SAMPLE_RATE_HZ)
    power = frame_power(samples)
    if power.max() < 10 ** (_SILENT_DBFS / 10):
        return np.zeros(0, np.int16)
    audible = np.flatnonzero(power > power.max() * 10 ** (-_EDGE_RANGE_DB / 10))
    lead = 2 if power[audible[0]] > power.max() * 10 ** (-_BURST_RANGE_DB / 10) else 1
    samples = samples[max(audible[0] - lead, 0) * FRAME_SAMPLES : (audible[-1] + 2) * FRAME_SAMPLES]
    samples = _limited(samples * np.float32(10 ** ((LEVEL_DBFS - speech_level_db(samples)) / 20)))
    samples[: len(_FADE)] *= _FADE
    samples[-len(_FADE) :] *= _FADE[::-1]
    return np.round(samples * 32767).astype(np.int16)


def speech_level_db(samples: Float32) -> float:
    power = frame_power(samples)
    return float(10 * np.log10(power[power > power.max() * 10 ** (-_SPEECH_RANGE_DB / 10)].mean()))


def _limited(samples: Float32) -> Float32:
    """Turns the gain down smoothly around a peak, so that one plosive does not make a whole clip quiet."""
    if np.abs(samples).max() <= PEAK:
        return samples
    peaks = np.pad(np.maximum.reduceat(np.abs(samples), np.arange(0, len(samples), FRAME_SAMPLES)), 1)
    gains = PEAK / np.maximum(np.maximum(peaks[:-1], peaks[1:]), PEAK)
    gain = np.interp(np.arange(len(samples)), np.arange(len(gains)) * FRAME_SAMPLES, gains)
    return np.asarray(samples * gain, np.float32)
