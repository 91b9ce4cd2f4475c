"""Finds where a recording is louder than its background, and cuts it into pieces for Whisper."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from sayagain.sound.pcm import FRAME_SAMPLES, SAMPLE_RATE_HZ, Pcm16

FRAMES_PER_S = 100
Run = tuple[int, int]
"""A stretch of sound, given by its first frame and the frame after its last."""

_FFT = 512
_BAND_HZ = (200, 5000)  # above the hum of the mains
_ABOVE_BACKGROUND, _BELOW_SPEECH = 4, 1000  # ratios of power
_LEAST_POWER = 1.0  # of one step of a 16-bit sample
_CLICK_FRAMES, _JOINED_FRAMES, _MARGIN_FRAMES = 6, 8, 25
_PEAK = 20000


@dataclass(frozen=True)
class Piece:
    sound: Pcm16
    """The samples, brought to a usual level and with their long pauses shortened."""
    runs: tuple[Run, ...]
    """The stretches of `sound` that are loud."""
    origins: tuple[int, ...]
    """Each run starts at this frame of the whole recording."""

    @property
    def start_s(self) -> float:
        return self.time_of(self.runs[0][0])

    @property
    def end_s(self) -> float:
        return self.time_of(self.runs[-1][1], is_end=True)

    def time_of(self, frame: int, *, is_end: bool = False) -> float:
        """Returns a frame's time in the whole recording. One in a pause moves to the sound that it starts or ends."""
        runs = list(zip(self.runs, self.origins, strict=True))
        touched = [each for each in runs if (each[0][0] < frame if is_end else each[0][1] > frame)]
        (start, end), origin = (touched or runs[:1])[-1] if is_end else (touched or runs[-1:])[0]
        return (origin + min(max(frame, start), end) - start) * FRAME_SAMPLES / SAMPLE_RATE_HZ


def loud_runs(sound: Pcm16) -> list[Run]:
    """Returns the stretches that are louder than the background. Silence, steady noise and clicks give none."""
    power = _band_power(sound)
    if not len(live := np.flatnonzero(power > _LEAST_POWER / 100)):
        return []
    power = np.convolve(np.pad(power, 1, "edge"), [0.25, 0.5, 0.25], "valid")  # a hum swells in every other frame
    background = float(np.percentile(power[live[0] : live[-1] + 1], 5))  # a microphone starts with zeros
    least = max(_ABOVE_BACKGROUND * background, _LEAST_POWER)
    lasting = [power[start:end] for start, end in _runs(power > least) if end - start > _CLICK_FRAMES]
    if not lasting:
        return []
    speech = float(np.percentile(np.concatenate(lasting), 90))
    runs: list[Run] = []
    for start, end in _runs(power > max(least, speech / _BELOW_SPEECH)):
        if end - start > _CLICK_FRAMES:
            is_joined = runs and start - runs[-1][1] < _JOINED_FRAMES
            runs.append((runs.pop()[0] if is_joined else start, end))
    return runs


def pieces(sound: Pcm16, longest_s: float) -> list[Piece]:
    """Returns all that is loud, in as few pieces as will do, cut at the longest pauses."""
    longest = round(longest_s * FRAMES_PER_S)
    runs = [part for run in loud_runs(sound) for part in _shortened(sound, run, longest - 2 * _MARGIN_FRAMES)]
    spans = _with_margins(runs, len(sound) // FRAME_SAMPLES)
    return [_piece(sound, runs[first:last], spans[first:last]) for first, last in _groups(runs, spans, longest)]


def split_at_pause(piece: Piece, near: Run) -> tuple[Piece, Piece] | None:
    """Splits a piece at the pause that is nearest to the middle of `near`. Returns None if it has no pause."""
    if len(piece.runs) < 2:
        return None
    cuts = [(before[1] + after[0]) // 2 for before, after in pairwise(piece.runs)]
    cut = min(cuts, key=lambda cut: abs(2 * cut - sum(near)))
    first, second = np.split(piece.sound, [cut * FRAME_SAMPLES])
    count = sum(start < cut for start, _ in piece.runs)
    later = tuple((start - cut, end - cut) for start, end in piece.runs[count:])
    return Piece(first, piece.runs[:count], piece.origins[:count]), Piece(second, later, piece.origins[count:])


def _band_power(sound: Pcm16) -> NDArray[np.float64]:
    count = len(sound) // FRAME_SAMPLES
    padded = np.pad(sound.astype(np.float32), (_FFT // 2, _FFT), mode="reflect" if count else "constant")
    frames = np.lib.stride_tricks.sliding_window_view(padded, _FFT)[::FRAME_SAMPLES][:count]
    window = np.hanning(_FFT).astype(np.float32)
    low, high = (hz * _FFT // SAMPLE_RATE_HZ + 1 for hz in _BAND_HZ)
    spectra = np.abs(np.fft.rfft(frames * window)[:, low:high]) ** 2
    return np.asarray(spectra.sum(axis=1) * 2 / (_FFT * np.sum(window**2)), np.float64)


def _runs(is_loud: NDArray[np.bool_]) -> list[Run]:
    edges = np.flatnonzero(np.diff(is_loud, prepend=False, append=False)).tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))


def _shortened(sound: Pcm16, run: Run, longest: int) -> list[Run]:
    """Splits a run that is too long for one piece at its quietest moments."""
    start, end = run
    if end - start <= longest:
        return [run]
    first, last = start + longest // 2, start + longest
    power = _band_power(sound[first * FRAME_SAMPLES : last * FRAME_SAMPLES])
    cut = first + int(np.argmin(np.convolve(power, np.ones(_JOINED_FRAMES), "valid"))) + _JOINED_FRAMES // 2
    return [(start, cut), *_shortened(sound, (cut, end), longest)]


def _with_margins(runs: list[Run], frames: int) -> list[Run]:
    """Widens each run, since the soft start and end of a word lie outside it."""
    borders = [0, *((before[1] + after[0]) // 2 for before, after in pairwise(runs)), frames]
    return [
        (max(start - _MARGIN_FRAMES, borders[at]), min(end + _MARGIN_FRAMES, borders[at + 1]))
        for at, (start, end) in enumerate(runs)
    ]


def _groups(runs: list[Run], spans: list[Run], longest: int) -> list[tuple[int, int]]:
    """Returns the ranges of runs that form the pieces, chosen at the least cost.

    Each piece costs a pass of the model. A cut in a short pause costs more, and so do pieces of unequal length.
    """
    lengths = np.cumsum([0, *(end - start for start, end in spans)]).tolist()
    pauses = [FRAMES_PER_S, *(after[0] - before[1] for before, after in pairwise(runs))]
    best: list[tuple[float, int]] = [(0, 0)]
    for last in range(1, len(runs) + 1):
        choices = []
        for first in range(last - 1, -1, -1):
            if (length := lengths[last] - lengths[first]) > longest:
                break
            cost = 1 + 2 * _JOINED_FRAMES / (pauses[first] + 1) + (length / longest) ** 2 / 2
            choices.append((best[first][0] + cost, first))
        best.append(min(choices))
    cuts = [len(runs)]
    while cuts[0]:
        cuts.insert(0, best[cuts[0]][1])
    return list(pairwise(cuts))


def _piece(sound: Pcm16, runs: list[Run], spans: list[Run]) -> Piece:
    samples = np.concatenate([sound[start * FRAME_SAMPLES : end * FRAME_SAMPLES] for start, end in spans]).astype(float)
    samples -= samples.mean()
    samples *= _PEAK / max(float(np.percentile(np.abs(samples), 99.9)), 1)
    own, at = [], 0
    for (start, end), (first, last) in zip(runs, spans, strict=True):
        own.append((at + start - first, at + end - first))
        at += last - first
    level = np.clip(samples, -32768, 32767).astype(np.int16)
    return Piece(level, tuple(own), tuple(start for start, _ in runs))
