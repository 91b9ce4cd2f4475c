"""The letter or digit that a spoken word stands for, in any language and set of digits."""

from sayagain.base.spelling import CODE_WORDS, ITU_DIGITS
from sayagain.text.languages.data import data_of
from sayagain.text.languages.patterns import table
from sayagain.text.languages.registry import CODES

_DIGIT_SETS = [words.split() for code in CODES for words in data_of(code, "spoken")["digits"].values()]
CHARACTERS = (
    {word.lower(): letter for letter, word in CODE_WORDS.items()}
    | table("other_code_words")
    | {word.lower(): str(digit) for words in (*_DIGIT_SETS, ITU_DIGITS) for digit, word in enumerate(words)}
)
"""By the word in small letters."""


def is_spoken_character(word: str) -> bool:
    return word.lower() in CHARACTERS


def is_code_word(word: str) -> bool:
    return CHARACTERS.get(word.lower(), "").isalpha()


def is_speakable(text: str) -> bool:
    """Whether a voice can be given `text` as it is."""
    return any(c.isalpha() for c in text) and all(c.isalpha() or c in " -'" for c in text)
