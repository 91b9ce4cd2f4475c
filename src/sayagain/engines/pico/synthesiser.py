"""Speaks with Pico. It takes no phonemes, so prescribed sounds are respelled for it."""

import re
from dataclasses import replace
from functools import partial
from importlib.resources import files
from pathlib import Path
from typing import Any

import numpy as np

# The public `NanoTTS.speak` cannot be told where the language files are, and fails where that path is long.
from py_nanotts._nanotts import speak

from sayagain.engines.native_path import native_path
from sayagain.engines.pico import reading
from sayagain.engines.pico.band_gains import with_band_gains
from sayagain.engines.pico.clarity import RATE_HZ, articulated, brightened, levels_db, with_hiss_in_band
from sayagain.engines.units import Unit, as_text
from sayagain.engines.voice import Take, Voice
from sayagain.pcm import Float32, Sound
from sayagain.script import Word

_VOLUME = 0.5  # at 1 it clips
_LINGERING = 0.95  # a question mark draws a word out, and the last of a group has to be longer still
_SPEECH_DB = -35
_LOUDEST_BLIP_DB = -25
_LONGEST_CLOSURE = RATE_HZ * 3 // 10  # the silence before a last "p" or "t"
_LONGEST_FADE = RATE_HZ // 5


class PicoSynthesiser:
    def __init__(self, voice: Voice) -> None:
        self._voice = voice
        self._lingware = native_path(Path(str(files("py_nanotts") / "lang")))

    def speak(self, unit: Unit, take: Take, rate: float) -> Sound:
        model = self._voice.model if unit.language == self._voice.language else _about(unit.language)["models"][0]
        ending = _ending(unit, self._voice)
        if unit.is_prescribed and unit.ending and unit.words[-1].role != "signal":
            rate *= _LINGERING
        unit = replace(unit, words=tuple(map(_unabbreviated, unit.words)))
        # It would say "dash", and take "Max." for an abbreviation.
        text = readable(as_text(unit, take), unit.language).replace("-", " ") + ending.replace(".", " .")
        pcm = speak(
            text=text, voice=model, speed=rate, pitch=self._voice.tone, volume=_VOLUME, lingware_path=self._lingware
        )
        samples = _without_pause(brightened((np.frombuffer(pcm, "<i2") / 32768).astype(np.float32)))
        if not samples.any():
            return Sound(samples, RATE_HZ)
        has_gains = _about(self._voice.language).get("has_band_gains")
        if self._voice.over_radio and (unit.is_prescribed or has_gains):
            return Sound(with_band_gains(with_hiss_in_band(articulated(samples)), "radio"), RATE_HZ)
        if unit.is_prescribed:
            return Sound(articulated(samples), RATE_HZ)
        # Prose is not articulated: with no radio, lifted consonants blur a "b" into a "w".
        return Sound(with_band_gains(samples, "prose") if has_gains else samples, RATE_HZ)


def _about(language: str) -> Any:
    return reading()["languages"][language]


def _ending(unit: Unit, voice: Voice) -> str:
    """Pico's voice falls and fades at a comma too. Only a question mark keeps it up where more follows."""
    if unit.is_prescribed:
        rises = voice.over_radio or unit.text.casefold() not in reading()["not_rising"]
        return unit.ending or ("?" if rises else ",")
    if unit.ending in ("", ","):
        return str(_about(unit.language)["continuation"])
    return unit.ending


def _unabbreviated(word: Word) -> Word:
    sound = word.role == "name" and reading()["names"].get(word.text.casefold())
    return replace(word, text=sound) if sound else word


def readable(text: str, language: str) -> str:
    """With the words respelled that Pico misreads. A capital stays, since it marks a noun."""
    for pattern, sound in _about(language).get("respellings", {}).items():
        text = re.sub(pattern, partial(_in_its_case, sound), text, flags=re.IGNORECASE)
    return text


def _in_its_case(sound: str, found: re.Match[str]) -> str:
    return sound.capitalize() if found[0][0].isupper() else sound


def _without_pause(samples: Float32) -> Float32:
    """Pico's closing pause can end in a faint blip, which the brightening makes audible."""
    if not samples.any():
        return samples
    levels = levels_db(samples)
    audible = np.flatnonzero(levels > _SPEECH_DB)
    tail = audible[audible >= np.flatnonzero(levels > _LOUDEST_BLIP_DB)[-1]]
    end = tail[np.argmax(np.diff(tail, append=np.inf) > _LONGEST_CLOSURE)]
    return samples[: end + _LONGEST_FADE]
