"""What follows "I spell", "I repeat" and "correction"."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile

from rapidfuzz.distance import Levenshtein

from sayagain.text.languages.patterns import fits
from sayagain.training.marking.calls.spots import Spot
from sayagain.training.marking.calls.tokens import CORRECTED, MARKERS, REPEATED, SPELLED, CallToken, phrase_at

_LONGEST_GAP = 5
_WORST_FIRST = ("wrong", "unclear", "right")


def with_markers(tokens: Sequence[CallToken], names: Sequence[str]) -> tuple[list[CallToken], dict[str, str]]:
    """Each of those phrases as one token, a spelling with its letters; and how each name was misspelt, by its key."""
    found, misspelt, at = [], {}, 0
    while at < len(tokens):
        key, length = tokens[at].key, 1
        if opening := phrase_at(tokens, at, "call_spell"):
            name, letters, count = _spelling(tokens[at + opening :], names)
            key, length = SPELLED, opening + count
            if name and letters != name and not any(token.is_unsure for token in tokens[at : at + length]):
                misspelt[name] = letters
        elif opening := phrase_at(tokens, at, "call_correction"):
            key, length = CORRECTED, opening
        elif opening := phrase_at(tokens, at, "call_repeat"):
            key, length = REPEATED, opening
        found.append(replace(tokens[at], key=key, end=tokens[at + length - 1].end))
        at += length
    return found, misspelt


def _spelling(tokens: Sequence[CallToken], names: Sequence[str]) -> tuple[str, str, int]:
    """The name that is meant, the letters that were said, and how many tokens they take. A call sign may follow."""
    tries, letters = [], ""
    for count, token in enumerate(takewhile(_is_spelling, tokens), 1):
        if not fits("call_spelling_word", token.key):
            letters += token.character or token.key
            tries += [
                (Levenshtein.distance(letters, name), abs(len(letters) - len(name)), name, letters, count)
                for name in names
            ]
    return min(tries)[2:] if tries else ("", "", 0)


def _is_spelling(token: CallToken) -> bool:
    return (
        bool(token.character) or (len(token.key) == 1 and token.key.isalpha()) or fits("call_spelling_word", token.key)
    )


def with_echoes(tokens: Sequence[CallToken], spots: Sequence[Spot]) -> list[Spot]:
    """A value and its repeat are one spot, as good as the worse of them. After a correction, only the second counts."""
    pairs = sorted(_pairs(tokens, spots), key=lambda pair: -pair[0])
    kept: list[Spot] = []
    for _, pair in pairs:
        if not any(map(pair.overlaps, kept)):
            kept.append(pair)
    return kept + [spot for spot in spots if not any(map(spot.overlaps, kept))]


def _pairs(tokens: Sequence[CallToken], spots: Sequence[Spot]) -> Iterator[tuple[float, Spot]]:
    for one in spots:
        gap = list(takewhile(lambda token: token.is_small, tokens[one.stop : one.stop + _LONGEST_GAP]))
        markers = [at for at, token in enumerate(gap, one.stop) if token.key in MARKERS]
        for other in spots if markers else ():
            if markers[0] < other.first <= one.stop + len(gap):
                worse = min(one, other, key=lambda spot: _WORST_FIRST.index(spot.verdict))
                counts = other if tokens[markers[0]].key == CORRECTED else worse
                yield one.gain + other.gain, replace(counts, first=one.first, stop=other.stop)
