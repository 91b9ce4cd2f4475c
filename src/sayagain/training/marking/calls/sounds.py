"""Finds a name or a signal word in a call by its sound, since a recogniser spells it as it likes."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from sayagain.text.languages.patterns import table
from sayagain.training.marking.calls.tokens import MARKERS, CallToken
from sayagain.training.marking.shortening import sound_of

NAME_LIKENESS, WORD_LIKENESS = 0.62, 0.79


class Instance(NamedTuple):
    first: int
    stop: int
    likeness: float


@lru_cache(maxsize=50_000)
def likeness(one: str, other: str) -> float:
    """From 0 to 1, of two keys. Which vowel was heard counts half."""
    sounds = [sound_of(one), sound_of(other)]
    outlines = [re.sub("[AEIOU]+", "A", sound) for sound in sounds]
    return (Levenshtein.normalized_similarity(*sounds) + Levenshtein.normalized_similarity(*outlines)) / 2


def instances(
    tokens: Sequence[CallToken], forms: Iterable[Sequence[str]], least: float, rivals: Iterable[str] = ()
) -> list[Instance]:
    """Where one of the forms is said, the likest stretches first served. What is more like a rival is left to that."""
    keys = [table("signal_spellings").get(token.key, token.key) for token in tokens]
    found = []
    for form in forms:
        wanted = "".join(table("signal_spellings").get(key, key) for key in form)
        for first in range(len(tokens)):
            for stop in range(first + 1, min(first + len(form) + 2, len(tokens)) + 1):
                heard = "".join(keys[first:stop])
                if keys[stop - 1] in MARKERS or len(heard) > 2 * len(wanted) + 2:
                    break
                alike = likeness(heard, wanted) if 3 * len(heard) > len(wanted) else 0
                is_figures = any(map(str.isdigit, heard)) and re.sub(r"\D", "", heard) != re.sub(r"\D", "", wanted)
                if alike >= least and not is_figures and all(likeness(heard, rival) <= alike for rival in rivals):
                    found.append(Instance(first, stop, alike))
    taken: set[int] = set()
    kept = []
    for each in sorted(found, key=lambda each: (-each.likeness, each.first, each.stop)):
        if taken.isdisjoint(range(each.first, each.stop)):
            taken.update(range(each.first, each.stop))
            kept.append(each)
    return sorted(kept)
