"""The prescribed sounds of code words, digits and signal words, from each language's `sounds.toml`."""

from collections.abc import Mapping
from functools import cache
from typing import Literal

from sayagain.text.languages import CODES
from sayagain.text.languages.data import data_of
from sayagain.text.script import Word

CLOSED_ROLES = ("figure", "letter", "signal")


def prescribed_words(language: str) -> Mapping[str, Mapping[str, str]]:
    """Returns a language's prescribed sounds, by the word in lower case. An unknown language has none."""
    return data_of(language, "sounds")["words"] if language in CODES else {}


def prescribed(word: Word, language: str, form: Literal["phonemes", "spelling"]) -> str:
    """Returns what makes a voice of `language` say `word` as prescribed, or "" if that is left to the engine."""
    if word.role not in CLOSED_ROLES:
        return ""
    return prescribed_words(language).get(word.text.casefold(), {}).get(form, "")


def letter_name(letter: str, language: str) -> str:
    """Returns a letter among initials, written so that an engine does not take it for a word."""
    return str(data_of(language, "sounds").get("initials", {}).get(letter, letter))


def main_spelling(word: str) -> str:
    """Returns the spelling under which a prescribed word's sound and takes are listed."""
    return _other_spellings().get(word.casefold(), word)


def stands_alone(word: Word) -> bool:
    """Tells whether the word is a unit of its own, and is not said in one breath with its neighbours."""
    return word.role in CLOSED_ROLES and word.text.casefold() not in _joined_words()


@cache
def _other_spellings() -> dict[str, str]:
    return {other: main for code in CODES for other, main in data_of(code, "sounds").get("same", {}).items()}


@cache
def _joined_words() -> set[str]:
    return {word for code in CODES for word in data_of(code, "sounds").get("joined", ())}
