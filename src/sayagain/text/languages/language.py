"""What the rest of sayagain may ask of a language. Lists of words are in the data files beside each one's class."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from enum import IntEnum
from functools import cache, lru_cache
from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple

from sayagain.base.locale import Translatable
from sayagain.base.spelling import ITU_DIGITS
from sayagain.text.languages.data import DataFile, data_of
from sayagain.text.languages.registry import CODES, INTERNATIONAL, LanguageCode
from sayagain.text.languages.vocabulary import Vocabulary

if TYPE_CHECKING:
    from unicode_rbnf import RbnfEngine


class Familiarity(IntEnum):
    """How ordinary a word is, from the surest ordinary word to the surest name."""

    NEVER = 0
    """The word is never a name."""
    FAMILIAR = 1
    """The word is an everyday one of the trade."""
    COMMON = 2
    DOUBTFUL = 3
    """The word is both an ordinary word and a name."""
    STRANGE = 4


class Agreement(NamedTuple):
    """The grammar around a number, which the reader notes and by which the speaking step inflects it."""

    oblique: bool = False
    """The number stands in a case other than the nominative."""
    after_article: bool = False
    feminine: bool = False
    neuter: bool = False


class Language(ABC):
    """The traits and the grammar of one language. The defaults are those of a language that inflects no number."""

    code: LanguageCode
    iso_639_2: str
    name: Translatable
    sample_text: str
    """A short message, to try the product with."""

    thousands_sign: str
    decimal_sign: str
    capitalises_nouns = False
    """Every noun has a capital, so a capital does not tell a name."""
    joins_words = False
    """It writes a compound as one word."""
    has_twelve_hour_times = False
    has_clock_times = False
    """A time with no zone is said as on a clock, not digit by digit."""
    has_glued_forecasts = False
    """Its forecasts may come with no spaces, to save time on the air."""
    says_whole_numbers = False
    """Counts, measures and channels are said as numbers, not digit by digit."""

    @property
    def is_international(self) -> bool:
        return self.code == INTERNATIONAL

    def data(self, name: DataFile) -> Mapping[str, Any]:
        return data_of(self.code, name)

    # Words

    @abstractmethod
    def familiarity(self, word: str, vocabulary: Vocabulary) -> Familiarity:
        """Returns how ordinary a word is. It comes in small letters, and is in none of the vocabulary's lists."""

    @abstractmethod
    def origin_of(self, name: str) -> LanguageCode:
        """Returns the language that a name in small letters should sound like in a text of this one."""

    def usual_case(self, word: str, vocabulary: Vocabulary) -> str:
        """Returns a word in small letters as it is written within a sentence."""
        return word

    def with_own_letters(self, word: str, vocabulary: Vocabulary) -> str:
        """Restores the language's own letters in a word in small letters, where a teleprinter wrote them out."""
        return word

    @abstractmethod
    def compass_point(self, parts: Sequence[str], ending: str = "") -> str:
        """Joins words of the vocabulary's `directions`, and one of its `direction_endings`, into one word."""

    # Grammar for the reader. `before` holds the folded words before a number, the nearest first.

    def agreement_of_ordinal(self, before: Sequence[str], noun: str, vocabulary: Vocabulary) -> Agreement:
        return Agreement()

    def attribute(self, stem: str, agreement: Agreement) -> str:
        """Returns an adjective as it stands before its noun. It agrees as an ordinal does."""
        return stem

    def completed_adjective(self, shortened: str) -> str:
        """Returns, in small letters, the adjective of which a writer has left out a usual ending.

        It is empty if none.
        """
        return ""

    def agreement_of_one(self, before: Sequence[str], noun: str, vocabulary: Vocabulary) -> Agreement | None:
        """Returns how a 1 agrees with the word `noun` after it, or None if it keeps its plain form."""
        return None

    # Speaking

    def digits(self, digit_set: str = "plain") -> Sequence[str]:
        """Returns the words for 0 to 9. `digit_set` is the setting `digits`."""
        sets = self.data("spoken")["digits"]
        return ITU_DIGITS if digit_set == "itu" else sets.get(digit_set, sets["plain"]).split()

    def cardinal(self, number: int, agreement: Agreement | None = None) -> str:
        return spelled_out(number, self.code, "spellout-numbering")

    def ordinal(self, number: int, agreement: Agreement) -> str:
        return spelled_out(number, self.code, "spellout-ordinal")

    @abstractmethod
    def fraction(self, whole: str, above: int, below: int, noun: str) -> str:
        """Returns a fraction in words.

        `whole` is the spoken number before it, or empty. `noun` is what it measures, in the singular.
        """

    def year(self, year: str) -> str:
        """Returns a year in words, or nothing if it is said digit by digit."""
        return ""

    def clock(self, hour: int, minute: int) -> str:
        """Returns a time as it is read off a clock. Only a language with `has_clock_times` needs this."""
        raise NotImplementedError

    @abstractmethod
    def date(self, days: str, month: str, *, month_first: bool) -> str:
        """Puts together the words for a day or a range of days, and the month's name."""

    def kilometre_of(self, waterway: str) -> str:
        return f"{waterway}kilometer"

    # Writing, for made-up exercises and the written form of a call

    def written_clock(self, hour: int, minute: int) -> str:
        return f"{hour:02}{minute:02}"

    @abstractmethod
    def written_date(self, day: int, month: str) -> str: ...

    @abstractmethod
    def written_offset(self, miles: int, point: Sequence[str], landmark: str) -> str:
        """Returns a distance and direction from a landmark. `point` is as `compass_point` takes it."""


@cache
def language_for(code: str) -> Language:
    language: Language = import_module(f"sayagain.text.languages.{code}").LANGUAGE
    return language


def every_language() -> list[Language]:
    return [language_for(code) for code in CODES]


@lru_cache(maxsize=4000)
def spelled_out(number: int, code: LanguageCode, ruleset: str) -> str:
    """Returns a number in words, by Unicode's rules."""
    return _number_rules(code).format_number(number, ruleset_names=[ruleset]).text.replace("\u00ad", "")


@cache
def _number_rules(code: LanguageCode) -> "RbnfEngine":
    from unicode_rbnf import RbnfEngine  # most English messages never need it

    return RbnfEngine.for_language(code)
