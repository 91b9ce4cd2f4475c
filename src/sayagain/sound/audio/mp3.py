"""MP3 at a constant bit rate, so that every player seeks to the right place.

Half of a dictation is silence, which costs LAME half as much as speech. So each stretch of sound is encoded on its
own, and the silence between is written as empty frames.
"""

from collections.abc import Iterable, Iterator

import lameenc
import numpy as np

from sayagain.sound.pcm import SAMPLE_RATE_HZ, Pcm16

_KILOBITS_PER_S = 48
_QUALITY = 7  # of 0 (slowest) to 9
_FRAME = 576  # samples
_FRAME_BYTES = _FRAME * _KILOBITS_PER_S * 125 / SAMPLE_RATE_HZ  # on average: a frame may have one byte of padding
_DELAY = 1105  # samples by which encoder and decoder together make the sound late
_SHORTEST_CUT = 6 * _FRAME  # a shorter silence has no room for the frames with which LAME ends a stream
# MPEG-2 layer III, 48 kbit/s, 22,050 Hz, mono; then side information that says "no data". Without and with padding.
_EMPTY_FRAMES = [
    bytes([0xFF, 0xF3, 0x60 | padding << 1, 0xC4]).ljust(int(_FRAME_BYTES) + padding, b"\0") for padding in (0, 1)
]


def encode(blocks: Iterable[Pcm16]) -> Iterator[bytes]:
    """Yields the MP3 frames for `blocks`. After the first 50 ms, each sound is decoded at the sample where it stood."""
    stream = _Stream()
    position = 0
    for block in blocks:
        sounding = block != 0
        if sounding.any():
            start, end = int(sounding.argmax()), len(block) - int(sounding[::-1].argmax())
            yield from stream.sound(block[start:end], position + start)
        position += len(block)
        yield from stream.quiet_until(position)
    yield from stream.silence(until_frame=-(-position // _FRAME))


def duration_s(size_bytes: int) -> float:
    """Returns how long this many bytes of the frames of `encode` last."""
    return round(size_bytes / _FRAME_BYTES) * _FRAME / SAMPLE_RATE_HZ


class _Stream:
    def __init__(self) -> None:
        self._encoder: lameenc.Encoder | None = None
        self._fed_until = 0  # the sample after the last that the encoder was given
        self._bytes = 0

    def sound(self, samples: Pcm16, position: int) -> Iterator[bytes]:
        if self._encoder is None or position - self._fed_until >= _SHORTEST_CUT:
            yield from self.silence(until_frame=(position - _DELAY) // _FRAME)
            self._encoder = new_encoder()
            self._fed_until = min(position, self._frames() * _FRAME + _DELAY)
        gap = np.zeros(position - self._fed_until, np.int16)
        self._fed_until = position + len(samples)
        yield self._counted(self._encoder.encode(gap.tobytes() + samples.tobytes()))

    def quiet_until(self, position: int) -> Iterator[bytes]:
        """Yields the silence up to `position` now, so that a listener need not wait for the next sound."""
        if position - self._fed_until >= _SHORTEST_CUT:
            yield from self.silence(until_frame=(position - _DELAY) // _FRAME)

    def silence(self, until_frame: int) -> Iterator[bytes]:
        if self._encoder:
            yield self._counted(self._encoder.flush())
            self._encoder = None
        for frame in range(self._frames(), until_frame):
            behind = (frame + 1) * _FRAME_BYTES - self._bytes >= len(_EMPTY_FRAMES[1])
            yield self._counted(_EMPTY_FRAMES[behind])

    def _frames(self) -> int:
        return round(self._bytes / _FRAME_BYTES)

    def _counted(self, data: bytes) -> bytes:
        self._bytes += len(data)
        return data


def new_encoder() -> lameenc.Encoder:
    encoder = lameenc.Encoder()
    encoder.silence()  # its messages
    encoder.set_channels(1)
    encoder.set_in_sample_rate(SAMPLE_RATE_HZ)
    encoder.set_out_sample_rate(SAMPLE_RATE_HZ)
    encoder.set_bit_rate(_KILOBITS_PER_S)
    encoder.set_quality(_QUALITY)
    return encoder
