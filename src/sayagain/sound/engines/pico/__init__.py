"""SVOX Pico: small, built in and quick."""

from collections.abc import Mapping
from dataclasses import replace
from importlib.util import find_spec
from typing import Any

from sayagain.base.errors import Fault, not_known, suggestion
from sayagain.base.locale import verbatim
from sayagain.base.reporter import Reporter
from sayagain.sound.engines.engine import Engine, Synthesiser
from sayagain.sound.engines.pico.reading import reading_rules
from sayagain.sound.engines.sounds import stands_alone
from sayagain.sound.engines.units import Unit, speakable_words, units_of
from sayagain.sound.engines.voice import Voice
from sayagain.text.languages import INTERNATIONAL
from sayagain.text.script import Phrase, Word

WORD_GAP_S = 0.1
"""Pico's words start softly, so they run together without a gap of this length."""


class Pico(Engine):
    title = "Pico"
    packages = ("py-nanotts",)

    def is_available(self) -> bool:
        """Tells whether py-nanotts is installed. It has no wheel for macOS."""
        return find_spec("py_nanotts") is not None

    def faults_of(self, voice: Voice) -> list[Fault]:
        models = [model for language in reading_rules()["languages"].values() for model in language["models"]]
        if voice.model in models:
            return []
        return [Fault(not_known(voice.model, suggestion(voice.model, models)), verbatim("model"))]

    def varied(self, voice: Voice, options: Mapping[str, Any]) -> Voice:
        return replace(voice, tone=voice.tone * options.get("tone", 1.0))

    def load(self, voice: Voice, reporter: Reporter) -> Synthesiser:
        from sayagain.sound.engines.pico.synthesiser import PicoSynthesiser

        return PicoSynthesiser(voice)

    def split(self, phrase: Phrase, voice: Voice) -> list[Unit]:
        """Splits by language too: Pico can change it from word to word, and still sounds like one person."""
        return units_of(speakable_words(phrase), phrase.mark, language_of=_language_of, is_single=stands_alone)

    def gap_s(self, voice: Voice) -> float:
        return WORD_GAP_S


def _language_of(word: Word) -> str:
    return INTERNATIONAL if word.role == "signal" else word.language


ENGINE = Pico()
