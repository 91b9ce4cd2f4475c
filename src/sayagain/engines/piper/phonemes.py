"""Words to the phonemes that a Piper model was trained on."""

import re
import unicodedata
from functools import cache
from itertools import groupby
from pathlib import Path

from piper import PhonemeType, PiperConfig, PiperVoice
from piper.phonemize_espeak import ESPEAK_DATA_DIR

from sayagain.engines.native_path import native_path
from sayagain.engines.sounds import prescribed
from sayagain.engines.units import spelling
from sayagain.languages import INTERNATIONAL
from sayagain.script import Word
from sayagain.shipped import read_shipped

ACCENTS = read_shipped(Path(__file__).with_name("accents.toml"))


def phonemes(words: tuple[Word, ...], espeak_voice: str) -> str:
    """IPA for a model whose training text was read by `espeak_voice`."""
    own = espeak_voice.split("-")[0]
    pieces = []
    for (language, fixed), group in groupby(words, lambda word: _source(word, own)):
        if fixed:
            said = " ".join(prescribed(word, language, "phonemes") for word in group)
        else:
            text = " ".join(spelling(word, language) for word in group)
            said = _espeak(text, espeak_voice if language == own else language)
        pieces.append(said if language == own else _accented(said, f"{language}-in-{own}"))
    return unicodedata.normalize("NFD", " ".join(pieces))


def _source(word: Word, own: str) -> tuple[str, bool]:
    """The language whose phonemes a word gets, and whether they are prescribed."""
    for language in (own, word.language, INTERNATIONAL):
        if prescribed(word, language, "phonemes"):
            return language, True
    return word.language, False


def _espeak(text: str, espeak_voice: str) -> str:
    sentences = _reader(espeak_voice).phonemize(text)
    return unicodedata.normalize("NFC", " ".join("".join(sentence) for sentence in sentences)).strip()


@cache
def _reader(espeak_voice: str) -> PiperVoice:
    """A voice with no model. eSpeak's state is global, and starting it twice corrupts it.

    Through `PiperVoice`, its one start and its lock are shared with a program that uses Piper beside sayagain.
    """
    config = PiperConfig(0, 1, 0, espeak_voice, {}, PhonemeType.ESPEAK)
    return PiperVoice(None, config, espeak_data_dir=Path(native_path(ESPEAK_DATA_DIR)))


def _accented(said: str, accent: str) -> str:
    """A model garbles the sounds that its language lacks, so each becomes the nearest one that it knows."""
    nearest = ACCENTS.get(accent)
    if not nearest:
        return said
    return re.sub("|".join(sorted(nearest, key=len, reverse=True)), lambda found: nearest[found[0]], said)
