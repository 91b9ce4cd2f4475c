"""What a text tells, in a form that is the same in every language: its figures, names and glossary terms."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from functools import lru_cache

from sayagain.text.languages import CODES, Agreement, LanguageCode, language_for
from sayagain.training.marking.glossary import Term, forms_in, glossary
from sayagain.training.marking.spellings import Variant
from sayagain.training.marking.tokens import Token, tokens_of
from sayagain.training.marking.words import is_ordinary, listed_form

Fact = tuple[str, str]
"""Its kind, which is a key of `_WEIGHTS`, and its value."""

_WEIGHTS = {"name": 2.0, "figure": 1.5, "exact": 1.0, "term": 1.0, "word": 0.5}
_CLOCK = re.compile(r"\b(\d\d?):(\d\d)\b")
_SHORTEST_WORD = 3
_MOST_DIGITS_IN_WORDS = 2


@lru_cache(maxsize=4096)
def facts_of(text: str, language: LanguageCode) -> Mapping[Fact, float]:
    """Returns each fact with its weight."""
    facts = [*(("figure", figure) for figure in _figures(text)), *_words(text, language)]
    return {fact: _WEIGHTS[fact[0]] * count for fact, count in Counter(facts).items()}


def nautical_terms(text: str, language: LanguageCode) -> int:
    """Counts the different terms of the trade."""
    return sum(kind == "term" and glossary()[name].is_drilled for kind, name in facts_of(text, language))


def has_nautical_term(text: str) -> bool:
    return any(nautical_terms(text, code) for code in CODES)


def figures_apart(text: str, other: str, other_language: LanguageCode) -> list[str]:
    """Returns the figures of a text that the other lacks, both as figures and in words."""
    language, others = language_for(other_language), set(_figures(other))
    agreements = (None, Agreement(feminine=True), Agreement(neuter=True))

    def is_in_words(figure: str) -> bool:
        words = [language.cardinal(int(figure), each) for each in agreements if len(figure) <= _MOST_DIGITS_IN_WORDS]
        return any(re.search(rf"\b{word}", other, re.IGNORECASE) for word in words)

    return [figure for figure in dict.fromkeys(_figures(text)) if figure not in others and not is_in_words(figure)]


def _figures(text: str) -> list[str]:
    return [figure.lstrip("0") or "0" for figure in re.findall("[0-9]+", _CLOCK.sub(r"\1\2", text))]


def _words(text: str, language: LanguageCode) -> Iterator[Fact]:
    """Takes the longest term at each place. A word with a capital that is in no dictionary is a name."""
    tokens = tokens_of(text)
    row = [_variants(token, language) for token in tokens]
    at = 0
    while at < len(tokens):
        token = tokens[at]
        found = max(forms_in(language).found_at(row, at), key=lambda each: (each[0], -each[2]), default=None)
        is_word = len(token.key) >= _SHORTEST_WORD and not token.is_number
        if found and (is_word or found[0] > at + 1):
            yield from _senses(found[1].term)
        elif is_word and token.text[0].isupper() and not any(is_ordinary(token.text, code) for code in CODES):
            yield "name", token.key
        at = found[0] if found else at + 1


def _variants(token: Token, language: LanguageCode) -> list[Variant]:
    listed = listed_form(token.text, language) if token.key.isalpha() else ""
    return [Variant(token.key), *([Variant(listed, 1)] if listed else [])]


def _senses(term: Term) -> Iterator[Fact]:
    terms = glossary()
    for each in [terms[part] for part in term.parts if part in terms] or [terms.get(term.near, term)]:
        if each.weight in _WEIGHTS:
            yield each.weight, each.name
