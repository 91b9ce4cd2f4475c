"""Reads tokens without knowing what is expected of them. The message's words and the answer are both read so."""

from collections.abc import Iterator, Sequence

from sayagain.text.languages import LanguageCode
from sayagain.text.languages.patterns import fits
from sayagain.text.languages.vocabulary import load_vocabulary
from sayagain.training.marking.facts import NAME, WORD, Meaning, Reading, code, named
from sayagain.training.marking.glossary import Form, forms_in
from sayagain.training.marking.numbers import pieces_of, plain_reading, rows_at
from sayagain.training.marking.spellings import Variant
from sayagain.training.marking.tokens import Token
from sayagain.training.marking.words import family_of, listed_form

INFLECTED = 0.05
"""The cost of reading a word as another form of itself."""


class Text:
    """A text is a row of tokens, each with the keys and the numbers that it may stand for."""

    def __init__(self, tokens: Sequence[Token], languages: Sequence[LanguageCode], *, is_spoken: bool = False) -> None:
        self.tokens, self.languages = tokens, languages
        self.pieces = pieces_of(tokens, is_spoken=is_spoken)
        self.variants = [self._inflections(token) for token in tokens]

    def _inflections(self, token: Token) -> list[Variant]:
        keys = [token.key]
        if token.key.isalpha():
            listed = self.listed_forms(token)
            keys += listed or [key for language in self.languages for key in family_of(token.text, language)]
        return [Variant(key, INFLECTED * (key != token.key)) for key in dict.fromkeys(keys) if key]

    def listed_forms(self, token: Token) -> list[str]:
        return [form for language in self.languages if (form := listed_form(token.text, language))]

    def terms_at(self, first: int) -> Iterator[tuple[int, Form, float]]:
        """Yields each form of the glossary that starts at a token, with the index after it and its cost."""
        beside = (*self.pieces[max(first - 1, 0) : first], *self.pieces[first + 1 : first + 2])
        is_verb = fits("verb_like_month", self.tokens[first].key.lower()) and not any(beside)
        for language in self.languages:
            found = forms_in(language).found_at(self.variants, first)
            yield from (each for each in found if not (is_verb and each[1].term.topic == "month"))

    def numbers_at(self, first: int) -> Iterator[Reading]:
        for row in rows_at(self.tokens, self.pieces, first):
            if reading := plain_reading(self.tokens, first, row, self.languages[0]):
                yield reading

    def word_at(self, at: int) -> Reading:
        """Reads a token as nothing but itself."""
        token = self.tokens[at]
        is_label = fits("number_label", token.key) and at + 1 < len(self.tokens) and self.tokens[at + 1].is_number
        if is_label or (token.gap == "'" and fits("clitic", token.key)):
            return Reading(at, at + 1, named("number") if is_label else ())
        if any(load_vocabulary(language).has(token.text, "known") for language in self.languages):
            return Reading(at, at + 1, (code(token.key, NAME),))
        return Reading(at, at + 1, (Meaning(token.key, WORD, "word"),))
