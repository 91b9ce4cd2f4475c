"""What can be measured of a clip without understanding it: its pitch, and signs of a cut or a click."""

import numpy as np

from sayagain.sound.pcm import SAMPLE_RATE_HZ

_WINDOW, _HOP = 1024, 220
_LOWEST_HZ, _HIGHEST_HZ = 60, 400
_MILLISECOND = SAMPLE_RATE_HZ // 1000
_MOST_EDGE_DB = -20
_AUDIBLE = 200  # 24 dB below the speech


def pitch_track_hz(clip):
    """The fundamental of each voiced 10 ms, by the YIN method."""
    frames = np.lib.stride_tricks.sliding_window_view(np.pad(clip.astype(float), _WINDOW // 2), _WINDOW)[::_HOP]
    frames = frames[frames.var(axis=1) > frames.var(axis=1).max() / 100]
    shortest, longest = SAMPLE_RATE_HZ // _HIGHEST_HZ, SAMPLE_RATE_HZ // _LOWEST_HZ
    head = _WINDOW - longest
    products = np.fft.irfft(np.fft.rfft(frames) * np.fft.rfft(frames[:, :head], _WINDOW).conj())[:, 1:longest]
    energy = np.cumsum(frames**2, axis=1)
    difference = energy[:, [head - 1]] + energy[:, head : head + longest - 1] - energy[:, : longest - 1] - 2 * products
    scaled = difference * np.arange(1, longest) / np.maximum(np.cumsum(difference, axis=1), 1e-9)
    track = []
    for row in scaled[:, shortest:]:
        if row.min() < 0.3:
            first = np.argmax(row < row.min() + 0.1)
            track.append(SAMPLE_RATE_HZ / (shortest + 1 + first + np.argmin(row[first : first + 20])))
    return np.array(track)


def edges_db(clip):
    """The level of the first and of the last 12 ms, against the loudest. A word that is cut off ends loud."""
    width = SAMPLE_RATE_HZ * 12 // 1000
    power = np.lib.stride_tricks.sliding_window_view(clip.astype(float), width)[:: width // 4].var(axis=1)
    first, last = 10 * np.log10(np.maximum(power[[0, -1]] / power.max(), 1e-9))
    return float(first), float(last)


def seconds(clip):
    return len(clip) / SAMPLE_RATE_HZ


def median_pitch_hz(clips):
    return float(np.median(np.concatenate([pitch_track_hz(clip) for clip in clips])))


def is_cut_off(clip):
    return max(edges_db(clip)) > _MOST_EDGE_DB


def has_click(clip):
    """A step at either end, or a sharp millisecond with quiet on both sides. A plosive's burst has a tail."""
    sharp = np.diff(np.pad(clip.astype(float), 12 * _MILLISECOND), 2)
    power = (sharp[: len(sharp) // _MILLISECOND * _MILLISECOND].reshape(-1, _MILLISECOND) ** 2).mean(axis=1)
    frames = np.lib.stride_tricks.sliding_window_view(power, 23)
    around = np.maximum(frames[:, :10].max(axis=1), frames[:, 13:].max(axis=1))
    lone = (frames[:, 11] > 100 * around) & (frames[:, 11] > _AUDIBLE**2)
    return bool(lone.any() or np.abs(clip[[0, -1]].astype(float)).max() > _AUDIBLE)
