"""Finds names that are known from elsewhere: from a message's fields, a list, or another mention in the text.

`words` are the indices of the words that could be part of a name.
"""

from collections.abc import Collection, Iterator, Sequence

from sayagain.base.spelling import folded
from sayagain.text.languages import Familiarity
from sayagain.text.notation.context import Context
from sayagain.text.notation.names.ship_words import LONGEST_NAME


def given(context: Context, words: Sequence[int], names: Collection[str]) -> Iterator[int]:
    """Finds the names of the stations in the message's fields, and those with an entry under `pronounce`."""
    return _occurrences(context, words, names)


def same_as_ship(context: Context, words: Sequence[int], ships: Collection[int]) -> Iterator[int]:
    """Finds the words that are a ship's name elsewhere in the text."""
    return _occurrences(context, words, list(_texts(context, ships)))


def listed_name(context: Context, words: Sequence[int]) -> Iterator[int]:
    """Finds the words that the vocabulary lists together as a name: Hook of Holland."""
    return _occurrences(context, words, _phrases(context, "names"))


def same_as_place(context: Context, words: Sequence[int], places: Collection[int]) -> list[int]:
    """Finds the words that are a place's name elsewhere in the text, and are no common words."""
    keys = {folded(context.text(index)) for index in places if context.familiarity(index) > Familiarity.COMMON}
    return [
        index
        for index in words
        if (context.is_capitalised(index) or context.is_all_small) and folded(context.text(index)) in keys
    ]


RULES = (given, same_as_ship, listed_name, same_as_place)


def well_known(context: Context, words: Sequence[int]) -> Iterator[int]:
    """Finds the words of names that every listener knows, and that are therefore not spelled: North Sea."""
    return _occurrences(context, words, _phrases(context, "known"))


def _phrases(context: Context, name: str) -> list[str]:
    return [key for key in context.vocabulary.lists[name] if " " in key]


def _texts(context: Context, found: Collection[int]) -> Iterator[str]:
    for first in found:
        if first - 1 not in found:
            last = first
            while last + 1 in found and context.is_joined(last + 1):
                last += 1
            yield " ".join(dict.fromkeys(context.text(index) for index in range(first, last + 1)))


def _occurrences(context: Context, words: Sequence[int], names: Collection[str]) -> Iterator[int]:
    """Finds where these names stand with a capital, unless it could be only the sentence's, or everything has one."""
    keys = {tuple(folded(name).replace("-", " ").split()) for name in names}
    lengths = sorted({len(key) for key in keys if 0 < len(key) <= 2 * LONGEST_NAME})
    for index in words if context.ignores_case() else filter(context.is_capitalised, words):
        for length in lengths:
            run = range(index, index + length)
            is_there = tuple(folded(context.text(at)) for at in run) in keys and all(map(context.is_open, run))
            if is_there and (
                length > 1 or context.stands_out(index) or context.familiarity(index) > Familiarity.FAMILIAR
            ):
                yield from run
