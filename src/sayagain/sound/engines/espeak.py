"""Turns text into IPA, by the eSpeak NG inside the package piper-tts. Every neural engine reads with it."""

import unicodedata
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from sayagain.sound.engines.native_path import native_path

if TYPE_CHECKING:
    from piper import PiperVoice

PACKAGE = "piper-tts"


def read_aloud(text: str, espeak_voice: str) -> str:
    sentences = _reader(espeak_voice).phonemize(text)
    return unicodedata.normalize("NFC", " ".join("".join(sentence) for sentence in sentences)).strip()


@cache
def _reader(espeak_voice: str) -> "PiperVoice":
    """Returns a Piper voice that has no model. eSpeak's state is global, and starting it twice corrupts it.

    Through `PiperVoice`, its one start and its lock are shared with a program that uses Piper beside sayagain.
    """
    from piper import PhonemeType, PiperConfig, PiperVoice
    from piper.phonemize_espeak import ESPEAK_DATA_DIR

    config = PiperConfig(0, 1, 0, espeak_voice, {}, PhonemeType.ESPEAK)
    return PiperVoice(None, config, espeak_data_dir=Path(native_path(ESPEAK_DATA_DIR)))
