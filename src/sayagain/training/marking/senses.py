"""What a word, figure or code means, in a form that can be compared however it was written."""

from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import product

from sayagain.text.languages import Agreement, LanguageCode, language_for
from sayagain.text.languages.characters import characters
from sayagain.text.languages.dictionary import ORDINARY, look_up
from sayagain.text.languages.patterns import fits_own, plain_words, table
from sayagain.training.marking.atoms import comparison_key, stem
from sayagain.training.marking.glossary import Term, Weight, glossary, written_as

FIGURE, WORD, NEGATION, UNKNOWN = "figure", "word", "negation", "unknown"
_SHORTEST_PART, _SHORTEST_UNLISTED_PART, _LONGEST_COMPOUND = 3, 5, 40
_DAYS = 31


@dataclass(frozen=True)
class Sense:
    key: str
    """Equal keys are equal. A figure's begins with #, a code's with =, a position's with @; a term's is its name."""
    group: str
    """Senses of one group can take each other's place: two figures, two sides, two call signs."""
    weight: Weight

    @property
    def is_needed(self) -> bool:
        return self.weight in ("exact", "term")

    @property
    def is_identity(self) -> bool:
        """A name, a code, a position or a priority: wherever it comes again, it is the same fact."""
        return self.key[0] in "=@" or self.group == "priority"


Senses = tuple[Sense, ...]


def figure(number: str) -> Sense:
    plain = (number.rstrip("0").rstrip(".") if "." in number else number).lstrip("0")
    return Sense(f"#{plain}", FIGURE, "exact")


def code(text: str, kind: str) -> Sense:
    return Sense(f"={comparison_key(text)}", kind, "exact")


def filler(key: str = "") -> Sense:
    return Sense(f"~{key}", "", "filler")


def unknown(key: str) -> Sense:
    """A word of the copy that means nothing, as far as we know."""
    return Sense(f"?{key}", UNKNOWN, "filler")


def unlisted(key: str, language: LanguageCode) -> Sense:
    return Sense(f"~{stem(key, language)}", WORD, "term")


def named(name: str) -> Senses:
    return (figure(name),) if name[0].isdigit() else of_term(glossary()[name])


@cache
def of_term(term: Term) -> Senses:
    own = (Sense(term.name, term.topic, term.weight),)
    return tuple(sense for part in term.parts for sense in named(part)) or own


def is_filler(key: str, language: LanguageCode) -> bool:
    return fits_own("filler", key, language)


def is_ordinary(key: str, language: LanguageCode) -> bool:
    """Whether the dictionary has it as a word that is no name."""
    spellings = {key.lower(), key.lower().replace("ae", "ä").replace("oe", "ö").replace("ue", "ü")}
    return any(look_up(word, language) & ORDINARY for word in spellings)


@lru_cache(maxsize=5000)
def taken_apart(key: str, language: LanguageCode) -> Senses:
    """A word that the glossary lacks, as a compound of words that it has or as a negated word. Empty if it is none."""
    if len(key) > _LONGEST_COMPOUND:
        return ()
    if language_for(language).joins_words and (parts := _compound(key, language)):
        return parts
    for cut in (2, 3):
        if fits_own("negating_prefix", key[:cut], language) and (rest := _part(key[cut:], language, listed=False)):
            return (*named("not"), *rest) if len(key) - cut >= _SHORTEST_UNLISTED_PART else ()
    return ()


def _compound(key: str, language: LanguageCode) -> Senses:
    cuts = range(len(key) - _SHORTEST_PART, 1, -1)
    for listed in ((True, True), (True, False), (False, True)):
        for cut in cuts:
            if head := _part(key[:cut], language, listed=listed[0]):
                for skip in range(3):
                    rest = key[cut + skip :]
                    is_joint = not skip or fits_own("compound_joint", key[cut : cut + skip], language)
                    tail = _part(rest, language, listed=listed[1]) if is_joint else ()
                    if tail and (listed[0] or tail[0].weight != "exact"):  # Schieferberg is not upstream
                        return head + tail
    return ()


def _part(key: str, language: LanguageCode, *, listed: bool) -> Senses:
    forms = [form for form in written_as((key,), language) if form.is_synonym or len(key) > _SHORTEST_PART]
    if forms:
        return of_term(forms[0].term)
    if len(key) > _SHORTEST_PART and is_filler(key, language):
        return (filler(key),)
    is_word = not listed and len(key) >= _SHORTEST_UNLISTED_PART and is_ordinary(key, language)
    return (unlisted(key, language),) if is_word else ()


def number_in(key: str, language: LanguageCode) -> str:
    """The digits of a number that is written as a word; empty if it is none."""
    return _number_words(language).get(key, "")


@cache
def _number_words(language: LanguageCode) -> dict[str, str]:
    numbers = (*range(100), *range(100, 1000, 50), *range(1000, 10_001, 100))
    words = {comparison_key(language_for(language).cardinal(number)): str(number) for number in numbers}
    agreements = [Agreement(*flags) for flags in product((False, True), repeat=len(Agreement._fields))]
    for number, agreement in product(range(1, _DAYS + 1), agreements):
        words.setdefault(comparison_key(language_for(language).ordinal(number, agreement)), str(number))
    digits = {comparison_key(word): digit for word, digit in characters(language).items() if digit.isdigit()}
    in_prose = plain_words("digit_word_in_prose", language)
    return (
        {key: digit for key, digit in digits.items() if key not in in_prose} | table("written_digits", language) | words
    )
