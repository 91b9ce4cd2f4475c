"""Sends one script's speech through its background and its radio."""

import zlib
from collections.abc import Iterable, Iterator

import numpy as np

from sayagain.sound.audio.radio import atis
from sayagain.sound.audio.radio.background import background
from sayagain.sound.audio.radio.character import GRADES, character_of
from sayagain.sound.audio.radio.filters import BLOCK, sample_count
from sayagain.sound.audio.radio.fm import Fm
from sayagain.sound.audio.radio.ssb import Ssb
from sayagain.sound.pcm import Float32, Pcm16
from sayagain.text.script import Script

KEYING_SAMPLES = sample_count(0.3)
"""The time from pressing the talk key to the first word."""

_RELEASE_SAMPLES = sample_count(0.2)
_FULL_SCALE = 32767
_CEILING = 0.89  # of full scale, or -1 dB: an MP3 decoder overshoots a little


class _NoRadio:
    def send(self, sound: Float32) -> Float32:
        return sound

    open = close = send


def is_transmitted(script: Script) -> bool:
    """Tells whether the script gets a radio or a background. A narrator gets neither."""
    wanted = script.settings.radio != "off" or script.settings.background != "none"
    return wanted and bool(script.phrases) and not script.message.narrator


def transmit(speech: Iterable[Pcm16], script: Script, number: int) -> Iterator[Pcm16]:
    """Yields `speech` as it is heard, `KEYING_SAMPLES` later. `number` gives a repeated message noise of its own."""
    random = np.random.default_rng([script.settings.seed, number, zlib.crc32(script.text.encode())])
    behind = background(script.settings.background, random)
    link = _link(script, random)
    edge_s = 0.002 if isinstance(link, Fm) else 0.1  # a squelch is a switch; other noise comes and goes gently
    ramp = np.linspace(0, 1, sample_count(edge_s), dtype=np.float32)

    opening = link.open(behind(KEYING_SAMPLES))
    opening[: len(ramp)] *= ramp
    yield _quantised(opening)
    for block in _in_blocks(speech):
        yield _quantised(link.send(block.astype(np.float32) / np.float32(_FULL_SCALE) + behind(len(block))))
    closing = link.close(behind(_RELEASE_SAMPLES))
    closing[-len(ramp) :] *= ramp[::-1]
    yield _quantised(closing)


def _link(script: Script, random: np.random.Generator) -> Fm | Ssb | _NoRadio:
    settings, sender = script.settings, script.message.sender
    if settings.radio == "off":
        return _NoRadio()
    grade, character = GRADES[settings.band][settings.radio], character_of(sender, settings.seed)
    if settings.band == "ssb":
        return Ssb(grade, character, random)
    digits = atis.identity(sender) if script.inland and sender else ""
    return Fm(grade, character, random, atis.burst_hz(digits) if digits else np.zeros(0, np.float32))


def _in_blocks(speech: Iterable[Pcm16]) -> Iterator[Pcm16]:
    """Yields the same samples, `BLOCK` at a time, since a filter costs as much for fewer."""
    rest = np.zeros(0, np.int16)
    for samples in speech:
        rest = np.concatenate((rest, samples))
        while len(rest) >= BLOCK:
            yield rest[:BLOCK]
            rest = rest[BLOCK:]
    if len(rest):
        yield rest


def _quantised(sound: Float32) -> Pcm16:
    return np.rint(np.clip(sound, -_CEILING, _CEILING) * _FULL_SCALE).astype(np.int16)
