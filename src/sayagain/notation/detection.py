"""Tells the language of a text by its ordinary words. Names and umlauts do not count.

The international language is the usual one, so each other language is weighed against it.
"""

import re
from collections.abc import Sequence

from sayagain.languages import CODES, INTERNATIONAL, LanguageCode, language_for
from sayagain.languages.dictionary import Listed, look_up
from sayagain.languages.familiarity import Familiarity, familiarity
from sayagain.languages.patterns import fits
from sayagain.languages.vocabulary import Vocabulary, load_vocabulary
from sayagain.notation.overrides import OVERRIDE
from sayagain.notation.scan import LETTER
from sayagain.spelling import folded

_CAPITALISED = rf"[A-ZÄÖÜ]{LETTER}{{1,30}}"
_NAMES = re.compile(
    rf"""(?<!\w)(?:{_CAPITALISED}[ -]){{0,2}}{_CAPITALISED} ?(?:/ ?[A-Z\d]{{2}}[A-Z\d ]{{1,5}}|C/S\b)"""
    rf"""|(?<!\w)['"„“‚‘]{_CAPITALISED}(?: {LETTER}{{1,30}}){{0,2}}['"“”‘’]"""
)
_WORD = re.compile(rf"{LETTER}+")
_EVERYDAY = ("joining", "familiar", "vessel_types", "weather_words", "months", "weekdays", "shore_words", "mark_words")
_ENDS_OF_PREFIXES = ("V", "Y", "S", "T")  # M/V, S/Y
_MOST_WORDS = 400
_LONG_NOUN = 9  # shorter nouns are as likely to be the names of boats


def language_of(text: str) -> LanguageCode | None:
    """None if the text has no word that belongs to just one language."""
    words = _WORD.findall(_NAMES.sub(" ", OVERRIDE.sub(" ", text)))[:_MOST_WORDS]
    votes = {code: _votes(words, load_vocabulary(code)) for code in CODES if not language_for(code).is_international}
    best = max(votes, key=lambda code: votes[code][0] - votes[code][1])
    for_best, for_international = votes[best]
    return best if for_best > for_international else INTERNATIONAL if for_international else None


def _votes(words: Sequence[str], other: Vocabulary) -> tuple[int, int]:
    """How many words speak for the other language, and how many for the international one."""
    usual = load_vocabulary(INTERNATIONAL)
    words = [
        word for before, word in zip(["", *words], words, strict=False) if not _is_named(before, word, usual, other)
    ]
    rows = [(word, usual.has(word, *_EVERYDAY), _is_everyday(word, other)) for word in words]
    # A station keeps its English name in a German text: Dover Coastguard.
    for_usual = sum(
        is_usual and not is_other and len(word) > 1 and not _is_generic(word, usual)
        for word, is_usual, is_other in rows
    )
    for_other = sum(is_other and not is_usual and not _is_shared(word, other) for word, is_usual, is_other in rows)
    if for_other or for_usual < 2:  # a plain text never waits for the other language's dictionary
        rest = [word for word, is_usual, is_other in rows if not (is_usual or is_other) and len(word) > 3]
        for_other += sum(_is_ordinary_only_in(word, other) for word in rest)
        if for_other or not for_usual:
            for_usual += sum(_is_ordinary_only_internationally(word, other) for word in rest)
    return for_other, for_usual


def _is_named(before: str, word: str, usual: Vocabulary, other: Vocabulary) -> bool:
    is_typed = usual.has(before, "vessel_types") or before in _ENDS_OF_PREFIXES or before in usual.tables["prefixes"]
    is_particle = word[0].isupper() and usual.has(word, "particles")
    return is_particle or (is_typed and word.istitle()) or other.has(word, "names")


def _is_generic(word: str, usual: Vocabulary) -> bool:
    return word.istitle() and usual.has(word, "shore_words")


def _is_everyday(word: str, other: Vocabulary) -> bool:
    is_telltale_name = other.has(word, "known") and fits("telltale_known_name", folded(word), other.code)
    return other.has(word, *_EVERYDAY) or fits("telltale_shorthand", word, other.code) or is_telltale_name


def _is_shared(word: str, other: Vocabulary) -> bool:
    """A word that both languages have tells nothing. Of the joining words, only the listed ones count as such."""
    if other.has(word, "joining"):
        return fits("joining_word_shared", word.lower(), other.code)
    return bool(look_up(word, INTERNATIONAL) & Listed.SMALL)


def _is_ordinary_only_in(word: str, other: Vocabulary) -> bool:
    if look_up(word, INTERNATIONAL) or (word.istitle() and len(word) < _LONG_NOUN):
        return False
    if word.isupper() and len(word) < _LONG_NOUN:
        return bool(look_up(word, other.code) & Listed.SMALL)
    return familiarity(word, other) == Familiarity.COMMON


def _is_ordinary_only_internationally(word: str, other: Vocabulary) -> bool:
    return not word.istitle() and bool(look_up(word, INTERNATIONAL) & Listed.SMALL) and not look_up(word, other.code)
