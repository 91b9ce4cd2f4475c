"""Speaks as one of Kokoro's speakers. Unlike Piper it needs no carrier: it copes with a lone word."""

import textwrap
import unicodedata
from itertools import groupby
from pathlib import Path

import numpy as np

from sayagain.base.shipped import read_shipped
from sayagain.sound.engines.inference import shared_model
from sayagain.sound.engines.kokoro.model import RATE_HZ, KokoroModel
from sayagain.sound.engines.kokoro.speakers import STYLE_FLOATS, is_american
from sayagain.sound.engines.phonemes import missing_sound_error, phonemes, replaced
from sayagain.sound.engines.units import Unit
from sayagain.sound.engines.voice import Take, Voice
from sayagain.sound.pcm import Sound
from sayagain.text.languages import INTERNATIONAL
from sayagain.text.script import Word

_SYMBOLS = read_shipped(Path(__file__).with_name("symbols.toml"))
_MOST_SYMBOLS = 200  # it takes 510, but hurries through so many, and keeps the memory that they cost


class KokoroSynthesiser:
    def __init__(self, voice: Voice, speaker: Path, symbols: Path, model: Path) -> None:
        self._voice = voice
        self._model = shared_model(KokoroModel, model, symbols)
        self._styles = np.fromfile(speaker, "<f4").reshape(-1, STYLE_FLOATS)

    def speak(self, unit: Unit, take: Take, rate: float) -> Sound:
        said = in_symbols(unit, take, self._voice)
        if missing := [symbol for symbol in said if symbol not in self._model.ids]:
            raise missing_sound_error(self._voice.name, missing[0], unit.text)
        pieces = textwrap.wrap(said + unit.ending, _MOST_SYMBOLS)
        return Sound(np.concatenate([self._model.run(piece, self._styles, rate) for piece in pieces]), RATE_HZ)


def in_symbols(unit: Unit, take: Take, voice: Voice) -> str:
    """Returns the unit in Kokoro's symbols. A voice's recipe for a word also holds within a group."""

    def recipe(word: Word) -> str:
        return Unit((word,), unit.ending if word is unit.words[-1] else "", unit.language).take(voice).say

    american = is_american(voice.model)
    espeak_voice = f"{INTERNATIONAL}-us" if american else INTERNATIONAL
    said = take.say or " ".join(
        " ".join(say for _ in words) if say else phonemes(list(words), espeak_voice)
        for say, words in groupby(unit.words, recipe)
    )
    said = replaced(said, _SYMBOLS["all"] | _SYMBOLS["american" if american else "british"])
    return "".join(c for c in unicodedata.normalize("NFD", said) if not unicodedata.combining(c))
