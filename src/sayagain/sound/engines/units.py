"""Cuts a phrase into the units that are synthesised and cached one by one.

A digit, code word or signal word is a unit of its own, so that one verified take serves wherever it occurs.
"""

import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Literal

from sayagain.base.spelling import UMLAUTS, is_latin, plain_capitals
from sayagain.sound.engines.sounds import CLOSED_ROLES, letter_name, main_spelling, prescribed, prescribed_words
from sayagain.sound.engines.voice import Take, Voice
from sayagain.text.script import Phrase, Word

Ending = Literal["", ",", ".", "?"]

# The time and memory of one synthesis grow faster than its text.
MOST_WORDS = 30
MOST_LETTERS = 60
_WITHIN_GROUP_PACE = 1.15
_ENDINGS: dict[str, Ending] = {"": ",", ",": ",", ":": ",", ".": ".", "!": ".", "?": "?"}


@dataclass(frozen=True)
class Unit:
    words: tuple[Word, ...]
    ending: Ending
    """The closing mark. It is empty if the phrase goes on, and a comma if only the sentence does."""
    language: str
    """The language by whose rules the engine reads the words."""

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)

    @property
    def is_prescribed(self) -> bool:
        """Tells whether the unit ends in a figure, a code word or a signal word."""
        return self.words[-1].role in CLOSED_ROLES

    def take(self, voice: Voice) -> Take:
        """Returns the voice's recipe for this unit, or an empty one if it has none."""
        if self.language != voice.language or not all(_is_own(word, voice) for word in self.words):
            return Take()
        text = self.text.casefold()
        return voice.takes.get(text + self.ending) or voice.takes.get(text) or Take()

    def pace(self, voice: Voice) -> float:
        """Returns a factor on the rate of speech. A reader hurries through a group, and lingers on its last word."""
        is_borrowed = self.words[-1].role == "signal" and self.language != voice.language
        if is_borrowed or not self.is_prescribed:  # at the pace of German figures, an English signal word drags
            return voice.prose_rate
        return 1.0 if self.ending else _WITHIN_GROUP_PACE


def speakable_words(phrase: Phrase) -> list[Word]:
    """Returns the phrase's words as they should sound, with nothing that an engine could take for markup."""
    return [piece for word in phrase.words for piece in _speakable(word)]


def units_of(
    words: Sequence[Word], mark: str, *, language_of: Callable[[Word], str], is_single: Callable[[Word], bool]
) -> list[Unit]:
    """Groups words into units. Neighbours in one language share a unit, unless they are to be said singly."""
    runs: list[tuple[tuple[Word, ...], str]] = []
    for (language, singly), group in groupby(words, lambda word: (language_of(word), is_single(word))):
        run, size = tuple(group), 1 if singly else MOST_WORDS
        runs += [(run[start : start + size], language) for start in range(0, len(run), size)]
    units = [Unit(run, "", language) for run, language in runs]
    if units:
        # A reader's voice falls on the last digit of a group, even where the sentence goes on.
        falls = is_single(words[-1]) and mark != "?"
        units[-1] = replace(units[-1], ending="." if falls else _ENDINGS[mark])
    return units


def as_text(unit: Unit, take: Take) -> str:
    """Returns the unit as text, for an engine that takes no phonemes."""
    return take.say or " ".join(spelling(word, unit.language) for word in unit.words)


def spelling(word: Word, language: str) -> str:
    if word.role == "initials":
        return " ".join(letter_name(c, language) for c in word.text.upper())
    # An engine spells a word in capitals.
    return prescribed(word, language, "spelling") or (word.text.capitalize() if word.text.isupper() else word.text)


def _is_own(word: Word, voice: Voice) -> bool:
    """Tells whether the voice's recipes are meant for this word, and not for another that is written alike."""
    if prescribed(word, voice.language, "spelling"):
        return True
    # The English word "silence" is not the signal, and the ship Lima is not the letter.
    listed = word.text.casefold() in prescribed_words(voice.language)
    return word.language == voice.language and not listed


def _speakable(word: Word) -> list[Word]:
    text = unicodedata.normalize("NFC", word.sounds_like or word.text).replace("’", "'")
    if word.role in CLOSED_ROLES:
        text = main_spelling(text)
    pieces = "".join(map(_readable, text)).split()
    return [
        Word(piece[start : start + MOST_LETTERS], "name" if word.sounds_like else word.role, word.language)
        for piece in pieces
        for start in range(0, len(piece), MOST_LETTERS)
        if any(map(str.isalnum, piece[start : start + MOST_LETTERS]))
    ]


def _readable(character: str) -> str:
    """Returns a character that engines can read. Pico skips a letter with an unknown accent, and eSpeak names it."""
    if is_latin(character) and character.lower() not in (*UMLAUTS, "é"):
        plain = plain_capitals(character)
        return plain if character.isupper() else plain.lower()
    return character if character.isalnum() or character in "'-" else " "
