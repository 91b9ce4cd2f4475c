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

from sayagain.sound.engines.native_path import native_path
from sayagain.sound.engines.pico.filters import RATE_HZ, with_treble_lifted, without_closing_pause
from sayagain.sound.engines.pico.reading import reading_rules
from sayagain.sound.engines.units import Unit, as_text
from sayagain.sound.engines.voice import Take, Voice
from sayagain.sound.pcm import Sound
from sayagain.text.script import Word

_VOLUME = 0.5  # at 1 it clips
_LINGERING = 0.95  # a question mark draws a word out, and the last of a group has to be longer still


class PicoSynthesiser:
    def __init__(self, voice: Voice) -> None:
        self._voice = voice
        self._lingware = native_path(Path(str(files("py_nanotts") / "lang")))

    def speak(self, unit: Unit, take: Take, rate: float) -> Sound:
        model = self._voice.model if unit.language == self._voice.language else _rules_of(unit.language)["models"][0]
        ending = _ending(unit)
        if unit.is_prescribed and unit.ending and unit.words[-1].role != "signal":
            rate *= _LINGERING
        unit = replace(unit, words=tuple(map(_unabbreviated, unit.words)))
        # It would say "dash", and take "Max." for an abbreviation.
        text = readable(as_text(unit, take), unit.language).replace("-", " ") + ending.replace(".", " .")
        pcm = speak(
            text=text, voice=model, speed=rate, pitch=self._voice.tone, volume=_VOLUME, lingware_path=self._lingware
        )
        samples = (np.frombuffer(pcm, "<i2") / 32768).astype(np.float32)
        return Sound(without_closing_pause(with_treble_lifted(samples)), RATE_HZ)


def _rules_of(language: str) -> Any:
    return reading_rules()["languages"][language]


def _ending(unit: Unit) -> str:
    """Returns the closing mark for Pico. Its voice falls at a comma too, and only a question mark keeps it up."""
    if unit.is_prescribed:
        return unit.ending or "?"
    if unit.ending in ("", ","):
        return str(_rules_of(unit.language)["continuation"])
    return unit.ending


def _unabbreviated(word: Word) -> Word:
    sound = word.role == "name" and reading_rules()["names"].get(word.text.casefold())
    return replace(word, text=sound) if sound else word


def readable(text: str, language: str) -> str:
    """Respells the words that Pico misreads. A capital letter stays, since it marks a noun."""
    for pattern, sound in _rules_of(language).get("respellings", {}).items():
        text = re.sub(pattern, partial(_in_its_case, sound), text, flags=re.IGNORECASE)
    return text


def _in_its_case(sound: str, found: re.Match[str]) -> str:
    return sound.capitalize() if found[0][0].isupper() else sound
