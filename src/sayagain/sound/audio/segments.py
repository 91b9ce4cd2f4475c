"""Converts samples to pydub's segments and back. No other module imports pydub."""

import warnings
from collections.abc import Iterator

import numpy as np

from sayagain.sound.pcm import SAMPLE_RATE_HZ, Pcm16

# On import pydub warns of its own regular expressions, of audioop, and of a missing ffmpeg, which we never call.
with warnings.catch_warnings():
    warnings.simplefilter("ignore")
    from pydub import AudioSegment
    from pydub.generators import Sine

__all__ = ["AudioSegment", "padded", "samples_of", "segment_of", "silence", "tone"]

_LONGEST_SILENCE_S = 10.0  # in one segment, so that an hour's pause takes no more memory than a short one


def segment_of(data: bytes) -> AudioSegment:
    return AudioSegment(data, sample_width=2, frame_rate=SAMPLE_RATE_HZ, channels=1)


def samples_of(segment: AudioSegment) -> Pcm16:
    return np.frombuffer(segment.raw_data, np.int16)


def silence(length_s: float) -> Iterator[AudioSegment]:
    while length_s > 0:
        yield AudioSegment.silent(1000 * min(length_s, _LONGEST_SILENCE_S), SAMPLE_RATE_HZ)
        length_s -= _LONGEST_SILENCE_S


def padded(clip: Pcm16, pause_s: float) -> Iterator[AudioSegment]:
    """Yields a clip and its pause. A long pause comes in pieces, since pydub's `+` copies both sides."""
    pause = silence(pause_s)
    yield segment_of(clip.tobytes()) + next(pause, segment_of(b""))
    yield from pause


def tone(pitch_hz: float, length_s: float, level_db: float) -> AudioSegment:
    """Returns a sine tone that starts and stops without a click."""
    sine = Sine(pitch_hz, sample_rate=SAMPLE_RATE_HZ).to_audio_segment(1000 * length_s, level_db)
    return sine.fade_in(3).fade_out(3)
