"""Says which words a written word may stand for: by inflection, by a typing slip, cut short, or by its sound."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from sayagain.text.languages import LanguageCode, language_for
from sayagain.text.languages.dictionary import ORDINARY, lemmas_of, look_up
from sayagain.text.languages.familiarity import LONGEST_WORD
from sayagain.text.languages.patterns import fits, fits_own, table
from sayagain.text.languages.vocabulary import load_vocabulary
from sayagain.training.marking.facts import of_form
from sayagain.training.marking.glossary import Closeness, forms_in
from sayagain.training.marking.tokens import characters_of

_SHORTEST = 3  # letters of a word that is cut short, and of one that the dictionary is asked about
_LETTERS_PER_SLIP, _MOST_SLIPS = 4.5, 2
_LONGEST_ENDING = 2
_LONGEST_STEMLESS = 7  # a longer word that the dictionary lacks may be the plural of a term


@lru_cache(maxsize=20_000)
def is_ordinary(word: str, language: LanguageCode) -> bool:
    """Tells whether it is a word of the language, and neither a name nor an abbreviation."""
    is_listed = len(word) >= _SHORTEST and any(look_up(each, language) & ORDINARY for each in _typings(word, language))
    return (
        is_listed
        and not fits("never_a_word", word.lower(), language)
        and not load_vocabulary(language).has(word, "known")
    )


@lru_cache(maxsize=20_000)
def family_of(word: str, language: LanguageCode) -> tuple[str, ...]:
    """Returns the keys of the word, of its lemmas, and of theirs. Two words that share one are inflections."""
    family = list(_typings(word, language))
    for _ in range(2 if len(word) >= _SHORTEST else 0):
        family += [lemma for each in family for lemma in lemmas_of(each, language)]
    keys = [characters_of(each) for each in family]
    for written, other in table("other_spellings", language).items():
        keys += [re.sub(written, other, key) for key in keys]
    return tuple(dict.fromkeys(keys))


def _typings(word: str, language: LanguageCode) -> Iterator[str]:
    yield word.lower()
    if word.isascii() and len(word) <= LONGEST_WORD:
        yield language_for(language).with_own_letters(word.lower(), load_vocabulary(language))


@lru_cache(maxsize=20_000)
def listed_form(word: str, language: LanguageCode) -> str:
    """Returns the glossary's spelling that the word is, or is most nearly an inflection of. It is empty if none.

    So "gesunkener" is "gesunken", and not "sinken", which is another term.
    """
    family, entries = family_of(word, language), forms_in(language).entries
    key = family[0] if family else ""
    cut = (key[:-length] for length in range(1, _LONGEST_ENDING + 1))
    is_plural = (
        not look_up(word, language)
        and len(key) > _LONGEST_STEMLESS
        and fits("plural_ending", word[-1:].lower(), language)
    )
    stems = [stem for stem in cut if stem in entries and (is_plural or set(family_of(stem, language)) & {*family})]
    return next((each for each in (key, *stems, *family) if each in entries), "")


def differ_in_voice(one: str, other: str, language: LanguageCode) -> bool:
    """Tells whether only one of two inflections is a past participle. "Towed" does not say what "towing" does."""
    keys = characters_of(one), characters_of(other)
    if keys[0].startswith(keys[1]) or not set(family_of(one, language)) & set(family_of(other, language)):
        return False
    return fits_own("past_participle", keys[0], language) != fits_own("past_participle", keys[1], language)


def is_slip(wrote: str, meant: str) -> bool:
    return wrote[0] == meant[0] and OSA.distance(wrote, meant) <= min(len(meant) // _LETTERS_PER_SLIP, _MOST_SLIPS)


def is_cut_short(wrote: str, meant: str) -> bool:
    """Tells whether `wrote` is the beginning of the word, or its consonants."""
    letters = iter(meant)
    is_skeleton = wrote[0] == meant[0] and not re.search("[AEIOU]", wrote[1:]) and all(c in letters for c in wrote)
    return _SHORTEST <= len(wrote) < len(meant) and (meant.startswith(wrote) or is_skeleton)


def fits_another_term(wrote: str, meant: str, language: LanguageCode) -> bool:
    """Tells whether a slip or an abbreviation may as well stand for another term: "nortest" has two meanings."""
    forms = forms_in(language)
    if is_slip(wrote, meant):
        most = OSA.distance(wrote, meant)
        near = process.extract(wrote, list(forms.entries), scorer=OSA.distance, score_cutoff=most, limit=None)
        rivals: Iterable[str] = (spelling for spelling, _, _ in near)
    else:
        rivals = forms.starting_with(wrote)
    own = {of_form(form)[0].key for form in forms.entries.get(listed_form(meant, language), ())}
    return bool(own) and any(
        form.term.weight in ("exact", "term") and form.closeness < Closeness.NEAR and of_form(form)[0].key not in own
        for spelling in rivals
        if not spelling.startswith(meant)
        for form in forms.entries[spelling][:1]
    )


@lru_cache(maxsize=20_000)
def sound_of(name: str) -> str:
    """Returns a key that names in plain capitals share if they sound the same."""
    breath = "H" * name.startswith("H")  # only a first H is heard
    for letters, sound in table("sounds_alike").items():
        name = name.replace(letters, sound)
    return breath + re.sub(r"([A-Z])\1+", r"\1", name)
