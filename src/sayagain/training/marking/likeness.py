"""Finds the words and names of a message that a word of the answer is like."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein, Prefix

from sayagain.text.languages.dictionary import look_up
from sayagain.training.marking.facts import NAME, WORD, Meaning, Reading
from sayagain.training.marking.glossary import forms_in
from sayagain.training.marking.model import Model
from sayagain.training.marking.plain_reading import INFLECTED, Text
from sayagain.training.marking.spellings import Variant
from sayagain.training.marking.tokens import Token, characters_of, tokens_of
from sayagain.training.marking.words import (
    family_of,
    fits_another_term,
    is_cut_short,
    is_ordinary,
    is_slip,
    listed_form,
    sound_of,
)

# The cost of taking one word for another. From DOUBTFUL on, nothing is proved by it.
_CUT_SHORT, SLIP, DOUBTFUL = 0.1, 0.5, 1.2
_LEAST_NAME_LIKENESS, _PER_UNLIKENESS = 0.6, 3
_SPARE_WORDS = 2  # a recogniser cuts a name that it does not know into words that it does
_SHORTEST_SHARED_STEM, _LEAST_SHARED_STEM = 5, 0.75


class Likeness:
    def __init__(self, model: Model, answer: Text) -> None:
        self._answer, self._language = answer, model.languages[0]
        self._words: dict[str, dict[str, Token]] = defaultdict(dict)  # by their first letter
        self._relatives: dict[str, dict[str, bool]] = defaultdict(dict)  # with whether each is in the glossary
        for token in {token.key: token for token in model.tokens if token.key.isalpha()}.values():
            self._words[token.key[0]][token.key] = token
            for key in family_of(token.text, self._language):
                self._relatives[key][token.key] = bool(answer.listed_forms(token))
        names = [fact for fact in model.facts if fact.group == NAME]
        self._names: dict[str, Meaning] = {sound_of(characters_of(fact.text)): fact.meaning for fact in names}
        self._sounds = list(self._names)
        self._name_words = {token.key for fact in names for token in tokens_of(fact.text)}
        self._longest_name = max((len(tokens_of(fact.text)) for fact in names), default=0) + _SPARE_WORDS
        self._may_be_in_name = cache(self._is_free)
        self._found: dict[str, list[Variant]] = {}

    def is_known(self, at: int) -> bool:
        """Tells whether the answer's token is a word of the message or of the glossary."""
        token = self._answer.tokens[at]
        return token.key in self._words.get(token.key[0], ()) or bool(self._answer.listed_forms(token))

    def words_like(self, at: int) -> list[Variant]:
        token = self._answer.tokens[at]
        if token.key not in self._found:
            is_number = any(not piece.is_homophone for piece in self._answer.pieces[at])
            is_open = token.key.isalpha() and not (is_number or self._is_known_name(at))
            self._found[token.key] = list(self._words_like(token)) if is_open else []
        return [*self._found[token.key], *(self._completions(at) if token.is_cut else ())]

    def _completions(self, at: int) -> Iterator[Variant]:
        """A word with a point may be any that starts so, as in "z. Berg", or the first part of one: "Masch.raum"."""
        token, *following = self._answer.tokens[at : at + 2]
        ending = following[0].key if following and following[0].gap == "." else ""
        for meant in self._words.get(token.key[0], ()):
            forms = forms_in(self._language).entries.get(meant, ())[:1]
            is_small = any(form.term.weight in ("small", "label") for form in forms) and token.text.islower()
            if not meant.startswith(token.key) or meant == token.key or not (is_small or len(token.key) > 1):
                continue
            if ending and meant[len(token.key) :].endswith(ending):
                yield Variant(meant.removesuffix(ending), _CUT_SHORT)
            is_ambiguous = not is_small and fits_another_term(token.key, meant, self._language)
            yield Variant(meant, DOUBTFUL if is_ambiguous else _CUT_SHORT)

    def _words_like(self, token: Token) -> Iterator[Variant]:
        """Between two words of the glossary, only the glossary decides: "sunk" is no inflection of "sinking"."""
        wrote, language, is_listed = token.key, self._language, bool(self._answer.listed_forms(token))
        for key in family_of(token.text, language):
            for word, is_also_listed in self._relatives.get(key, {}).items():
                if word != wrote and not (is_listed and is_also_listed):
                    yield Variant(word, INFLECTED)
        if is_listed or wrote in self._words.get(wrote[0], ()):
            return
        is_word = any(is_ordinary(token.text, each) for each in self._answer.languages)
        for meant in self._words.get(wrote[0], ()):
            if is_word:  # a slip that is itself another word is no slip
                shared = Prefix.similarity(wrote, meant)
                least = max(_SHORTEST_SHARED_STEM, _LEAST_SHARED_STEM * min(len(wrote), len(meant)))
                if shared >= least or meant.startswith(wrote):
                    yield Variant(meant, DOUBTFUL)
            elif (is_mistyped := is_slip(wrote, meant)) or is_cut_short(wrote, meant):
                cost = DOUBTFUL if fits_another_term(wrote, meant, language) else SLIP if is_mistyped else _CUT_SHORT
                yield Variant(meant, cost)
                if listed := listed_form(self._words[wrote[0]][meant].text, language):
                    yield Variant(listed, cost)

    def _is_known_name(self, at: int) -> bool:
        return any(meaning.group != WORD for meaning in self._answer.word_at(at).meanings)

    def names_at(self, first: int) -> Iterator[Reading]:
        """Yields the names that the tokens from here on sound like. Their figures must be the name's."""
        answer, characters = self._answer, ""
        has_strange_word = has_listed_word = False
        for at in range(first, min(first + self._longest_name, len(answer.tokens)) if self._names else 0):
            token = answer.tokens[at]
            digits = next((p.characters for p in answer.pieces[at][-1:] if not p.is_homophone), "")
            if (at > first and token.follows_break) or not (token.key.isalnum() and self._may_be_in_name(at)):
                return
            characters += digits if digits.isdigit() else token.key
            has_strange_word |= not (digits or token.key in self._name_words or self.is_known(at))
            has_listed_word |= token.key not in self._name_words and bool(look_up(token.text, self._language))
            if has_strange_word and (found := self._nearest(characters)):
                meaning, likeness = found
                if likeness == 1 and not has_listed_word:
                    yield Reading(first, at + 1, (meaning,), SLIP, is_slip=True)
                else:
                    cost = DOUBTFUL + _PER_UNLIKENESS * (1 - likeness)
                    yield Reading(first, at + 1, (meaning._replace(wording="?"),), cost)

    def _is_free(self, at: int) -> bool:
        """A name that is misheard hides no other name, and no word that is a fact as figures are."""
        token = self._answer.tokens[at]
        forms = forms_in(self._language).entries.get(token.key, ())[:1]
        is_fact = self._is_known_name(at) or any(form.term.weight in ("exact", "form") for form in forms)
        return token.key in self._name_words or not is_fact

    def _nearest(self, characters: str) -> tuple[Meaning, float] | None:
        sound = sound_of(characters)
        scorer = Levenshtein.normalized_similarity
        if not (found := process.extractOne(sound, self._sounds, scorer=scorer, score_cutoff=_LEAST_NAME_LIKENESS)):
            return None
        has_same_figures = [*filter(str.isdigit, sound)] == [*filter(str.isdigit, found[0])]
        return (self._names[found[0]], found[1]) if has_same_figures else None
