"""Tells the row of texts from what stands around it. The texts are radio traffic, and stand together."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.traits import evidence_of_words
from sayagain.text.languages import CODES, LanguageCode
from sayagain.text.languages.vocabulary import load_vocabulary
from sayagain.training.official_texts.pairing import Pair
from sayagain.training.official_texts.pieces import NOT_TRAFFIC, Piece, text_of
from sayagain.training.official_texts.telling import nautical_terms

_SHORTEST = 6  # words
_FEWEST_TERMS, _MANY_TERMS = 2, 4
_WIDEST_GAP = 600  # characters that are no traffic, between two texts of one row
_SHORTEST_ROW = 3
_SMALL_BESIDE_LONGEST = 5  # a row that is so many times shorter than the longest is an example in the prose
_MOST_FOREIGN_WORDS = 2


@dataclass(frozen=True)
class Text:
    places: range
    text: str
    translation: str = ""
    label: str = ""
    translation_places: range = range(0)


def row_in(pieces: Sequence[Piece], pairs: Sequence[Pair], language: LanguageCode) -> list[Text]:
    """Returns the texts in `language`. `pairs` are those that have a translation."""
    used = {at for pair in pairs for span in (pair.original, pair.translation) for at in span.places}
    texts = [
        Text(span.places, span.text, other.text, pieces[span.places.start].label or other.number, other.places)
        for span, other, _ in pairs
    ]
    texts += _alone(pieces, used, language)
    texts = sorted((text for text in texts if _may_be_one(text, language)), key=lambda text: text.places.start)
    rows = [row for each in _rows(texts, pieces, used) if (row := _trimmed(each, language))]
    longest = max(map(len, rows), default=0)
    least = max(min(longest, _SHORTEST_ROW), longest // _SMALL_BESIDE_LONGEST)
    return [text for row in rows if len(row) >= least for text in row]


def _alone(pieces: Sequence[Piece], used: set[int], language: LanguageCode) -> Iterator[Text]:
    """With no translation to tell, a text ends at each border that more speaks for than against."""
    starts = [at for at, piece in enumerate(pieces) if piece.odds > 0 or not used.isdisjoint((at, at - 1))]
    for start, end in pairwise([*starts, len(pieces)]):
        if start not in used and pieces[start].language == language:
            yield Text(range(start, end), text_of(pieces[start:end]), label=pieces[start].label)


def _may_be_one(text: Text, language: LanguageCode) -> bool:
    """A question, its lettered options and a text in which two columns have run together are none."""
    signs = evidence_of_words(text.text)
    is_option = bool(text.label) and not re.search("[0-9]", text.label)
    if is_option or "asks" in signs or len(text.text.split()) < _SHORTEST or _is_mixed(text.text, language):
        return False
    if "fact" in signs and (text.translation or signs.isdisjoint(NOT_TRAFFIC)):
        return True
    is_whole = bool(text.translation or text.label) or cues.ends_sentence(text.text)
    return is_whole and signs.isdisjoint(NOT_TRAFFIC) and _is_nautical(text.text, language, _FEWEST_TERMS)


def _is_nautical(text: str, language: LanguageCode, terms: int) -> bool:
    """It has so many terms of the trade, or gives figures among the trade's everyday words, as a forecast does."""
    return nautical_terms(text, language) >= terms or (
        "nautical" in evidence_of_words(text) and bool(cues.figures(text))
    )


def _is_mixed(text: str, language: LanguageCode) -> bool:
    own, others = load_vocabulary(language), [load_vocabulary(code) for code in CODES if code != language]
    words = {word for word in text.split() if word.islower() and not own.has(word, "joining", "familiar")}
    return sum(other.has(word, "joining") for word in words for other in others) > _MOST_FOREIGN_WORDS


def _rows(texts: Sequence[Text], pieces: Sequence[Piece], used: set[int]) -> list[list[Text]]:
    rows: list[list[Text]] = []
    for text in texts:
        between = range(rows[-1][-1].places.stop if rows else 0, text.places.start)
        prose = (pieces[at].text for at in between if at not in used)
        if not rows or sum(len(each) for each in prose if "fact" not in evidence_of_words(each)) > _WIDEST_GAP:
            rows.append([])
        rows[-1].append(text)
    return rows


def _trimmed(row: Sequence[Text], language: LanguageCode) -> Sequence[Text]:
    """A row begins and ends with a text that is plainly traffic. If most have a number, terms alone do not show it."""
    is_numbered = sum(bool(text.label) for text in row) * 4 > len(row) * 3

    def is_plain(text: Text) -> bool:
        is_nautical = _is_nautical(text.text, language, _MANY_TERMS)
        return "fact" in evidence_of_words(text.text) or (bool(text.label) if is_numbered else is_nautical)

    plain = [at for at, text in enumerate(row) if is_plain(text)]
    return row[plain[0] : plain[-1] + 1] if plain else ()
