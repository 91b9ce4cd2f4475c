"""Guesses what the words of a copy stand for: in full, as an operator's abbreviation, cut short or mistyped."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise

from sayagain.text.languages import LanguageCode
from sayagain.text.languages.patterns import fits_own
from sayagain.text.languages.vocabulary import load_vocabulary
from sayagain.training.marking import senses
from sayagain.training.marking.atoms import Atom, atoms_of, joined, stem
from sayagain.training.marking.facts import Utterance
from sayagain.training.marking.glossary import LONGEST_FORM, Term, forms_of, glossary, written_as
from sayagain.training.marking.guesses import DOUBT, Guess
from sayagain.training.marking.senses import Senses
from sayagain.training.marking.shortening import is_slip, passes_for

_MOST_PIECES = 3  # of one shortened term
_SHORTEST_BEGINNING = 4


class Wordbook:
    """Every way to write the words of one message."""

    def __init__(
        self, said: Sequence[Utterance], languages: Sequence[LanguageCode], own_vocabulary: str, *, translated: bool
    ) -> None:
        """`languages` are those that the copy may be in, the likeliest first."""
        self._languages, self._own_vocabulary = languages, own_vocabulary
        self._by_term: dict[Term, dict[Senses, None]] = defaultdict(dict)
        self._by_words: dict[str, dict[Senses, None]] = defaultdict(dict)
        self._run_together: dict[str, Senses] = {}
        self._by_initial: dict[str, dict[tuple[tuple[str, ...], Senses], None]] = defaultdict(dict)
        for each in said:
            terms = each.terms or [glossary()[sense.key] for sense in each.senses[:1] if sense.key in glossary()]
            for term in terms if len(each.senses) == 1 or each.terms else ():
                self._by_term[term][each.senses] = None
            own = [each.keys] if each.keys and not translated else []
            for keys in own:
                self._by_words[joined(keys)][each.senses] = None
            forms = [(form.keys, each.senses) for term in each.terms for form in forms_of(term, languages[0])]
            forms += [
                (form.keys, (sense,))
                for sense in each.senses
                if sense.key in glossary()
                for form in forms_of(glossary()[sense.key], languages[0])
            ]
            for keys, meant in [*((keys, each.senses) for keys in own), *forms]:
                self._by_initial[keys[0][0]][keys, meant] = None
        for one, other in pairwise(said if not translated else ()):
            if one.keys and other.keys:
                self._run_together[joined(one.keys + other.keys)] = one.senses + other.senses

    def guesses(self, atoms: Sequence[Atom]) -> Iterator[Guess]:
        likenesses: dict[tuple[object, ...], list[tuple[Senses, float, bool]]] = {}
        for first in range(len(atoms)):
            for stop in range(first + 1, min(first + LONGEST_FORM, len(atoms)) + 1):
                run = atoms[first:stop]
                if run[-1].is_number or (len(run) > 1 and run[-1].follows_comma):
                    break
                keys = tuple(atom.key for atom in run)
                for meant in self._plain(keys):
                    yield Guess(first, stop, meant)
                for meant in self._as_said(keys):
                    yield Guess(first, stop, meant, is_plain=False)
                if len(run) <= _MOST_PIECES and all(atom.is_word for atom in run):
                    dots = tuple(atom.is_dotted and atom is not atoms[-1] for atom in run)
                    if (keys, dots) not in likenesses:
                        likenesses[keys, dots] = list(self._alike(keys, dots))
                    for meant, cost, slip in likenesses[keys, dots]:
                        yield Guess(first, stop, meant, cost, is_plain=False, is_slip=slip)

    def _plain(self, keys: tuple[str, ...]) -> list[Senses]:
        """In the first language that has these words. A single word always has some sense."""
        for language in self._languages:
            if found := _listed(keys, language):
                return found
        if len(keys) > 1:
            return []
        language = self._languages[0]
        return [_value_begun(keys[0], language) or senses.taken_apart(keys[0], language) or (senses.unknown(keys[0]),)]

    def _as_said(self, keys: tuple[str, ...]) -> dict[Senses, None]:
        found = dict(self._by_words.get(joined(keys), {}))
        for language in self._languages:
            for form in written_as(keys, language):
                found |= self._by_term.get(form.term, {}) | {senses.of_term(form.term): None}
            if expansion := _expansion(joined(keys), language, self._own_vocabulary):
                found |= self._by_words.get(joined(expansion), {})
                for form in written_as(expansion, language):
                    found |= self._by_term.get(form.term, {}) | {senses.of_term(form.term): None}
            if found:
                break
        if len(keys) == 1:
            found[self._run_together.get(keys[0]) or (senses.unlisted(keys[0], self._languages[0]),)] = None
        return found

    def _alike(self, keys: tuple[str, ...], dots: tuple[bool, ...]) -> Iterator[tuple[Senses, float, bool]]:
        language = self._languages[0]
        whole = [not dot and _is_whole(key, language) for key, dot in zip(keys, dots, strict=True)]
        taken = {sense.group: sense.key for key in keys for meant in self._plain((key,)) for sense in meant}
        best: dict[Senses, tuple[float, bool]] = {}
        for form, meant in self._by_initial.get(keys[0][0], ()):
            # North is no short form of northwest, and no "not" vanishes into a longer word.
            is_other = any(s.weight == "exact" and taken.get(s.group, s.key) != s.key for s in meant)
            is_other |= len(keys[0]) > 1 and any(s.group == "unit" and taken.get("unit", s.key) != s.key for s in meant)
            is_other |= len(joined(keys)) < _MOST_PIECES - dots[0] and any(sense.weight == "exact" for sense in meant)
            if not is_other and passes_for(keys, whole, form, language):
                slip = is_slip(joined(keys), joined(form)) and not joined(form).startswith(joined(keys))
                cost = DOUBT + (len(joined(keys)) < _MOST_PIECES) * DOUBT / 4
                best[meant] = min(best.get(meant, (cost, slip)), (cost, slip))
        return ((meant, cost, slip) for meant, (cost, slip) in best.items())


def _listed(keys: tuple[str, ...], language: LanguageCode) -> list[Senses]:
    forms = written_as(keys, language)
    found = [senses.of_term(form.term) for form in forms]
    if len(keys) == 1:
        if senses.is_filler(keys[0], language) or fits_own("number_article", keys[0], language):
            found.append((senses.filler(keys[0]),))
        elif forms and not any(form.is_synonym or _is_sure(form.term, keys[0]) for form in forms):
            found.append((senses.unknown(keys[0]),))
    return found


def _is_sure(term: Term, key: str) -> bool:
    """Whether an abbreviation that nothing in the message explains must mean the term."""
    return term.weight == "exact" and key.isalpha() and (len(key) > 1 or term.topic == "compass")


def _is_whole(key: str, language: LanguageCode) -> bool:
    """Such a word means itself: fire is not short for fireboat."""
    forms = written_as((key,), language)
    if len(key) == 1:
        return False
    is_sure = any(f.is_synonym or f.term.topic == senses.NEGATION for f in forms if f.keys == (key,))
    return is_sure or senses.is_filler(key, language)


def _expansion(key: str, language: LanguageCode, own_vocabulary: str) -> tuple[str, ...]:
    """By the abbreviations that the reader knows."""
    vocabulary = load_vocabulary(language, own_vocabulary)
    abbreviation = vocabulary.abbreviations.get(key.lower())
    text = (
        abbreviation.say if abbreviation else vocabulary.tables["prefixes"].get(key) or vocabulary.unit(key, one=False)
    )
    return tuple(atom.key for atom in atoms_of(text))


def _value_begun(key: str, language: LanguageCode) -> Senses:
    term = _beginnings(language).get(key)
    return senses.of_term(term) if term and not senses.is_ordinary(key, language) else ()


@cache
def _beginnings(language: LanguageCode) -> dict[str, Term]:
    """Of the words that are values. Where two begin alike, the shorter is meant."""
    exact = (term for term in glossary().values() if term.weight == "exact" and term.topic != senses.NEGATION)
    words = [(form.keys[0], term) for term in exact for form in forms_of(term, language) if len(form.keys) == 1]
    words.sort(key=lambda word: -len(stem(word[0], language)))
    return {key[:cut]: term for key, term in words for cut in range(_SHORTEST_BEGINNING, len(key))}
