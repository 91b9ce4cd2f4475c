"""The speech engines, each in a folder of its own behind `Engine`, and the voices that they speak with."""

from sayagain.sound.engines.catalogue import (
    download_voice,
    find_voice,
    list_voices,
    shipped_voices,
    voices_in,
)
from sayagain.sound.engines.engine import Engine, Synthesiser
from sayagain.sound.engines.registry import ENGINE_NAMES, engine_named
from sayagain.sound.engines.titles import voice_titles
from sayagain.sound.engines.voice import Voice

__all__ = [
    "ENGINE_NAMES",
    "Engine",
    "Synthesiser",
    "Voice",
    "download_voice",
    "engine_named",
    "find_voice",
    "list_voices",
    "shipped_voices",
    "voice_titles",
    "voices_in",
]
