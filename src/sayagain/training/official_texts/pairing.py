"""Chooses the texts and their translations together, since each language shows where the other's texts end.

Every run of pieces that may be a text is held against every such run in the other language. The best pairs are taken
first, and each piece only once. A pair that has a rival nearly as good is not taken.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sayagain.text.languages import INTERNATIONAL, LanguageCode
from sayagain.training.official_texts.pieces import Piece, text_of
from sayagain.training.official_texts.telling import Fact, facts_of

TEXT_CHARACTERS = 1_000
_MOST_PIECES = 6
_CERTAIN = 0.5
_LEAST_SHARED = 3.0  # in the weights of facts
_LEAST_LIKENESS = 0.62
_FOR_ITS_PLACE = 0.15
_LEAST_LEAD = 0.04
_MOST_LENGTH_RATIO = 1.9


@dataclass(frozen=True, eq=False)
class Span:
    """A run of pieces in one language."""

    places: range
    text: str
    facts: Mapping[Fact, float]
    number: str
    doubt: float
    """How much speaks against its two ends, and for a border within it."""


class Pair(NamedTuple):
    original: Span
    translation: Span
    score: float


def pairs_in(pieces: Sequence[Piece], language: LanguageCode) -> list[Pair]:
    """Returns the international texts that have a translation into `language`, in the order of the source."""
    originals = list(_spans(pieces, INTERNATIONAL))
    candidates = list(_candidates(originals, list(_spans(pieces, language))))
    sure = _chosen(candidates)
    placed = [pair._replace(score=pair.score + _FOR_ITS_PLACE * _is_in_place(pair, sure)) for pair in candidates]
    return sorted(_chosen(placed), key=lambda pair: pair.original.places.start)


def _spans(pieces: Sequence[Piece], language: LanguageCode) -> Iterator[Span]:
    odds = [*(piece.odds for piece in pieces), 1]
    for start, first in enumerate(pieces):
        for end in range(start + 1, min(start + _MOST_PIECES, len(pieces)) + 1):
            if pieces[end - 1].language != language or (end > start + 1 and odds[end - 1] > _CERTAIN):
                break
            if len(text := text_of(pieces[start:end])) > TEXT_CHARACTERS:
                break
            doubt = sum(max(each, 0) for each in odds[start + 1 : end]) - min(odds[start], 0) - min(odds[end], 0)
            number = "".join(re.findall("[0-9]+", first.label)).lstrip("0")
            yield Span(range(start, end), text, facts_of(text, language), number, doubt)


def _candidates(originals: Sequence[Span], translations: Sequence[Span]) -> Iterator[Pair]:
    """The likeness of two texts is the share of their facts that both have."""
    holding = defaultdict(list)
    for span in translations:
        for fact in span.facts:
            holding[fact].append(span)
    totals = {span: sum(span.facts.values()) for span in (*originals, *translations)}
    for original in originals:
        shared = defaultdict[Span, float](float)
        for fact, weight in original.facts.items():
            for other in holding.get(fact, ()):
                shared[other] += min(weight, other.facts[fact])
        for other, weight in shared.items():
            shorter, longer = sorted((len(original.text), len(other.text)))
            score = 2 * weight / (totals[original] + totals[other]) - (original.doubt + other.doubt) / 2
            is_alike = weight >= _LEAST_SHARED and score + _FOR_ITS_PLACE >= _LEAST_LIKENESS
            if is_alike and longer <= _MOST_LENGTH_RATIO * shorter:
                yield Pair(original, other, score)


def _chosen(candidates: Sequence[Pair]) -> list[Pair]:
    ranked = sorted(candidates, key=lambda pair: -pair.score)
    touching = defaultdict(list)
    for pair in ranked:
        for at in _places(pair):
            touching[at].append(pair)
    chosen, taken = [], set[int]()
    for pair in ranked:
        if pair.score >= _LEAST_LIKENESS and taken.isdisjoint(_places(pair)):
            others = (other for at in _places(pair) for other in touching[at] if taken.isdisjoint(_places(other)))
            if not any(_is_rival(other, pair) for other in others):
                chosen.append(pair)
                taken.update(_places(pair))
    return chosen


def _places(pair: Pair) -> tuple[int, ...]:
    return (*pair.original.places, *pair.translation.places)


def _is_rival(other: Pair, pair: Pair) -> bool:
    """A rival gives one of the two texts another partner. The same text, cut otherwise or printed again, is none."""

    def is_another(one: Span, two: Span) -> bool:
        return one.text not in two.text and two.text not in one.text and set(one.places).isdisjoint(two.places)

    return other.score > pair.score - _LEAST_LEAD and (
        is_another(other.original, pair.original) or is_another(other.translation, pair.translation)
    )


def _is_in_place(pair: Pair, sure: Sequence[Pair]) -> bool:
    """Tells whether the two texts have one number, or stand to each other as those of a sure pair beside them do."""
    one, two = pair.original.places, pair.translation.places
    if pair.original.number and pair.translation.number:
        return pair.original.number == pair.translation.number
    for other in sure:
        first, second = other.original.places, other.translation.places
        in_two_rows = (first.stop, second.stop) == (one.start, two.start) or (
            (first.start, second.start) == (one.stop, two.stop)
        )
        by_turns = (one.stop == two.start and first.stop == second.start) or (
            two.stop == one.start and second.stop == first.start
        )
        is_beside = not {one.start, one.stop, two.start, two.stop}.isdisjoint(
            (first.start, first.stop, second.start, second.stop)
        )
        if in_two_rows or (by_turns and is_beside and set(_places(pair)).isdisjoint(_places(other))):
            return True
    return False
