"""Says which letter or digit a spoken word stands for, and which written characters a voice can take."""

from collections.abc import Mapping
from functools import cache

from sayagain.base.spelling import CODE_WORDS, ITU_DIGITS
from sayagain.text.languages.data import data_of, with_lenders
from sayagain.text.languages.patterns import table
from sayagain.text.languages.registry import INTERNATIONAL, LanguageCode


@cache
def characters(code: LanguageCode) -> Mapping[str, str]:
    """Returns the character of each word in small letters, in every set of digits. An own word wins over a loan."""
    sets = [words.split() for each in with_lenders(code)[::-1] for words in data_of(each, "spoken")["digits"].values()]
    return {
        **{word.lower(): letter for letter, word in CODE_WORDS.items()},
        **table("other_code_words", code),
        **{word.lower(): str(digit) for words in (*sets, ITU_DIGITS) for digit, word in enumerate(words)},
    }


CHARACTERS = characters(INTERNATIONAL)
"""The characters of the international language, which hold where a word's language is not known."""


def is_spoken_character(word: str, code: LanguageCode) -> bool:
    return word.lower() in characters(code)


def is_code_word(word: str, code: LanguageCode) -> bool:
    return characters(code).get(word.lower(), "").isalpha()


def is_speakable(text: str) -> bool:
    """Tells whether a voice can be given `text` as it is."""
    return any(c.isalpha() for c in text) and all(c.isalpha() or c in " -'" for c in text)
