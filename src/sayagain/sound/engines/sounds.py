"""The prescribed sounds of code words, digits and signal words, from each language's `sounds.toml`."""

from collections.abc import Mapping
from functools import cache
from typing import Literal

from sayagain.text.languages import CODES
from sayagain.text.languages.language import data_of
from sayagain.text.script import Word

CLOSED_ROLES = ("figure", "letter", "signal")


def prescribed_words(language: str) -> Mapping[str, Mapping[str, str]]:
    """By the word in small letters. A user's model may be of a language that has none."""
    return data_of(language, "sounds")["words"] if language in CODES else {}


def prescribed(word: Word, language: str, form: Literal["phonemes", "spelling"]) -> str:
    """How a voice of `language` is made to say `word`. Empty if that is left to the engine."""
    if word.role not in CLOSED_ROLES:
        return ""
    return prescribed_words(language).get(word.text.casefold(), {}).get(form, "")


def letter_name(letter: str, language: str) -> str:
    """A capital among initials, written so that an engine does not take it for a word."""
    return str(data_of(language, "sounds").get("initials", {}).get(letter, letter))


def main_spelling(word: str) -> str:
    """The one under which a prescribed word has its sound and its takes."""
    return _other_spellings().get(word.casefold(), word)


def stands_alone(word: Word) -> bool:
    """Whether it is a take of its own, and not said in one breath with its neighbours."""
    return word.role in CLOSED_ROLES and word.text.casefold() not in _joined_words()


@cache
def _other_spellings() -> dict[str, str]:
    return {other: main for code in CODES for other, main in data_of(code, "sounds").get("same", {}).items()}


@cache
def _joined_words() -> set[str]:
    return {word for code in CODES for word in data_of(code, "sounds").get("joined", ())}
