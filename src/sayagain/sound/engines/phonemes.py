"""Turns words into the phonemes that a model was trained on."""

import re
from collections.abc import Mapping, Sequence
from itertools import groupby
from pathlib import Path

from sayagain.base.errors import MachineError, quoted
from sayagain.base.locale import tr
from sayagain.base.shipped import read_shipped
from sayagain.sound.engines.espeak import read_aloud
from sayagain.sound.engines.sounds import prescribed, prescribed_words
from sayagain.sound.engines.units import spelling
from sayagain.text.languages import INTERNATIONAL
from sayagain.text.script import Word

ACCENTS = read_shipped(Path(__file__).with_name("accents.toml"))


def phonemes(words: Sequence[Word], espeak_voice: str) -> str:
    """Returns the words in IPA, for a model whose training text was read by `espeak_voice`."""
    own = espeak_voice.split("-")[0]
    pieces = []
    for (language, fixed), group in groupby(words, lambda word: _source(word, own)):
        if fixed:
            said = " ".join(_prescribed(word, language, espeak_voice) for word in group)
        else:
            text = " ".join(spelling(word, language) for word in group)
            said = read_aloud(text, espeak_voice if language == own else language)
        if language != own:  # a model garbles the sounds that its language lacks
            said = in_dialect(replaced(said, ACCENTS.get(f"{language}-in-{own}", {})), espeak_voice)
        pieces.append(said)
    return " ".join(pieces)


def in_dialect(said: str, espeak_voice: str) -> str:
    """Rewrites phonemes of a language's plain eSpeak voice for `espeak_voice`, which may write vowels otherwise."""
    return replaced(said, ACCENTS.get(_dialect(espeak_voice), {}))


def replaced(said: str, sounds: Mapping[str, str]) -> str:
    """Replaces each key of `sounds` by its value, in one pass in which the longest match wins."""
    if not sounds:
        return said
    return re.sub("|".join(sorted(sounds, key=len, reverse=True)), lambda found: sounds[found[0]], said)


def missing_sound_error(voice: str, sound: str, text: str) -> MachineError:
    return MachineError(
        tr("The voice {voice} lacks the sound {sound} of {text}.", voice=voice, sound=sound, text=quoted(text))
    )


def _dialect(espeak_voice: str) -> str:
    """Returns the table of `accents.toml` for this eSpeak voice or its parent, or "" if it needs none."""
    return next((name for name in ACCENTS if f"{espeak_voice}-".startswith(f"{name}-")), "")


def _source(word: Word, own: str) -> tuple[str, bool]:
    """Returns the language whose phonemes a word gets, and whether they are prescribed."""
    for language in (own, word.language, INTERNATIONAL):
        if prescribed(word, language, "phonemes"):
            return language, True
    return word.language, False


def _prescribed(word: Word, language: str, espeak_voice: str) -> str:
    entry = prescribed_words(language)[word.text.casefold()]
    if not espeak_voice.startswith(f"{language}-"):
        return entry["phonemes"]
    return entry.get(_dialect(espeak_voice)) or in_dialect(entry["phonemes"], espeak_voice)
