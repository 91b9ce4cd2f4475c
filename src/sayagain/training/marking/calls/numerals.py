"""The digits of a number that is said in words: "five", "niner", "fifty four", "fünfhundertzwölf"."""

from collections.abc import Sequence
from functools import cache

from sayagain.text.languages import every_language
from sayagain.text.languages.characters import CHARACTERS
from sayagain.text.languages.patterns import fits, table
from sayagain.training.marking.atoms import comparison_key

LONGEST_NUMBER = 6
"""In words."""
_LONGEST_KEY = 70


def digits_of(keys: Sequence[str]) -> str:
    """Empty unless all the words are one number."""
    if fits("call_joiner", keys[0]) or fits("call_joiner", keys[-1]):
        return ""
    if len(keys) == 1 and keys[0] in _small():
        return str(_small()[keys[0]])
    word = "".join(key for key in keys if not fits("call_joiner", key))
    is_joined_rightly = all(
        keys[at - 1] in table("number_scales") for at, k in enumerate(keys) if fits("call_joiner", k)
    )
    number = _value(word) if len(word) <= _LONGEST_KEY and is_joined_rightly else None
    return str(number) if number else ""


def _value(word: str) -> int | None:
    if word in _small():
        return _small()[word]
    for name, size in sorted(table("number_scales").items(), key=lambda scale: -int(scale[1])):
        before, found, after = word.partition(name)
        if found:
            many = 1 if not before or fits("number_article", before) else _value(before)
            rest = _value(after) if after else 0
            is_sound = many and rest is not None and rest < int(size) and (rest or not after)
            return many * int(size) + rest if is_sound and many and rest is not None else None
    return None


@cache
def _small() -> dict[str, int]:
    words = {comparison_key(language.cardinal(n)): n for language in every_language() for n in range(100)}
    digits = {comparison_key(word): digit for word, digit in CHARACTERS.items() if digit.isdigit()}
    return words | {word: int(digit) for word, digit in (digits | table("written_digits")).items()}
