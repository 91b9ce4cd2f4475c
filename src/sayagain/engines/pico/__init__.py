"""SVOX Pico: small, built in and quick."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from importlib.util import find_spec
from itertools import accumulate
from pathlib import Path
from typing import Any

from sayagain.engines.engine import Engine, Synthesiser
from sayagain.engines.sounds import stands_alone
from sayagain.engines.units import Unit, speakable_words, units_of
from sayagain.engines.voice import Voice
from sayagain.errors import Fault, not_known, suggestion
from sayagain.languages import INTERNATIONAL
from sayagain.locale import verbatim
from sayagain.reporter import Reporter
from sayagain.script import Phrase, Word
from sayagain.shipped import read_shipped

WORD_GAP_S = 0.1
"""Its words start softly, and run together unless they stand apart."""
RADIO_GAP_S = 0.06
"""With more noise between its words, the listener drops more digits."""
TWIN_RADIO_GAP_S = 0.16
"""Any closer, "drei drei" runs into one word."""


class Pico(Engine):
    title = "Pico"
    packages = ("py-nanotts",)

    def is_available(self) -> bool:
        """False on Apple silicon, for which py-nanotts has no wheel."""
        return find_spec("py_nanotts") is not None

    def faults_of(self, voice: Voice) -> list[Fault]:
        models = [model for language in reading()["languages"].values() for model in language["models"]]
        if voice.model in models:
            return []
        return [Fault(not_known(voice.model, suggestion(voice.model, models)), verbatim("model"))]

    def varied(self, voice: Voice, options: Mapping[str, Any]) -> Voice:
        return replace(voice, tone=voice.tone * options.get("tone", 1.0))

    def for_radio(self, voice: Voice) -> Voice:
        return replace(voice, over_radio=True)

    def load(self, voice: Voice, reporter: Reporter) -> Synthesiser:
        from sayagain.engines.pico.synthesiser import PicoSynthesiser

        return PicoSynthesiser(voice)

    def split(self, phrase: Phrase, voice: Voice) -> list[Unit]:
        """It changes its language from word to word, and still sounds like one person."""
        words = list(accumulate(speakable_words(phrase), _joining_figures))
        return units_of(words, phrase.mark, language_of=_language_of, is_single=stands_alone)

    def gap_s(self, voice: Voice, *, between_twins: bool) -> float:
        if not voice.over_radio:
            return WORD_GAP_S
        return TWIN_RADIO_GAP_S if between_twins else RADIO_GAP_S


@cache
def reading() -> Mapping[str, Any]:
    return read_shipped(Path(__file__).with_name("reading.toml"))


def _language_of(word: Word) -> str:
    return INTERNATIONAL if word.role == "signal" else word.language


def _joining_figures(before: Word, word: Word) -> Word:
    """A word that belongs to the figures before it, such as a position's hemisphere, becomes one of them."""
    is_listed = word.text.casefold() in reading()["languages"][word.language].get("like_figures", ())
    return replace(word, role="figure") if is_listed and (before.role, word.role) == ("figure", "prose") else word


ENGINE = Pico()
