"""German."""

import re
from collections.abc import Sequence

from sayagain.base.locale import tr
from sayagain.text.languages.de import inflection, words
from sayagain.text.languages.dictionary import ORDINARY, Listed, look_up
from sayagain.text.languages.language import Agreement, Familiarity, Language, spelled_out
from sayagain.text.languages.patterns import own_regex
from sayagain.text.languages.registry import LanguageCode
from sayagain.text.languages.vocabulary import Vocabulary

_STEMS_BEFORE_LICH = {"nord": "nörd", "ost": "öst"}


class German(Language):
    code = "de"
    iso_639_2 = "deu"
    name = tr("German")
    sample_text = (
        "GMS Undine/DC4711 liegt bei km 552,3 nahe Oberwesel fest. Die Schifffahrt ist bis 14:30 Uhr gesperrt."
    )

    thousands_sign, decimal_sign = ".", ","
    capitalises_nouns = True
    joins_words = True
    has_clock_times = True
    says_whole_numbers = True

    def familiarity(self, word: str, vocabulary: Vocabulary) -> Familiarity:
        return words.familiarity(word, vocabulary)

    def origin_of(self, name: str) -> LanguageCode:
        """Only a name that is made of English words, and would be misread by German rules, sounds English."""
        if own_regex("spelling_in_name", "de").search(name):
            return "de"
        parts = re.findall(r"[^\W\d_]+", name)
        is_english = all(look_up(part, "en") & Listed.SMALL and not look_up(part, "de") & ORDINARY for part in parts)
        return "en" if is_english and re.search(r"y\b|ea|ee|oo|th|sh|w\b|[^aeiou]e\b", name) else "de"

    def usual_case(self, word: str, vocabulary: Vocabulary) -> str:
        return words.usual_case(word, vocabulary)

    def with_own_letters(self, word: str, vocabulary: Vocabulary) -> str:
        return words.with_umlauts(word, vocabulary)

    def compass_point(self, parts: Sequence[str], ending: str = "") -> str:
        point = "".join(parts).lower()
        if ending.startswith("lich"):
            point = re.sub("(nord|ost)$", lambda stem: _STEMS_BEFORE_LICH[stem[0]], point)
        return point + ending if ending else point.capitalize()

    def agreement_of_ordinal(self, before: Sequence[str], noun: str, vocabulary: Vocabulary) -> Agreement:
        return inflection.of_ordinal(before, noun, vocabulary)

    def attribute(self, stem: str, agreement: Agreement) -> str:
        return stem + inflection.ordinal_ending(agreement)

    def completed_adjective(self, shortened: str) -> str:
        return words.completed_adjective(shortened)

    def agreement_of_one(self, before: Sequence[str], noun: str, vocabulary: Vocabulary) -> Agreement | None:
        return inflection.of_one(before, noun, vocabulary)

    def cardinal(self, number: int, agreement: Agreement | None = None) -> str:
        return inflection.one(agreement) if number == 1 and agreement else super().cardinal(number)

    def ordinal(self, number: int, agreement: Agreement) -> str:
        return super().ordinal(number, agreement).removesuffix("e") + inflection.ordinal_ending(agreement)

    def fraction(self, whole: str, above: int, below: int, noun: str) -> str:
        part = "halb" if below == 2 else self.ordinal(below, Agreement()).removesuffix("r") + "l"
        parts = self.cardinal(above, Agreement()) + part
        if whole or above > 1 or not noun:
            return ("ein" if whole == self.cardinal(1) else whole) + parts
        is_feminine = noun.endswith("e")
        return f"eine {part}{'e' * (below == 2)}" if is_feminine else f"ein {part}{'er' * (below == 2)}"

    def year(self, year: str) -> str:
        return "" if year.startswith("0") else spelled_out(int(year), self.code, "spellout-numbering-year")

    def clock(self, hour: int, minute: int) -> str:
        return f"{self.cardinal(hour, Agreement())} Uhr {self.cardinal(minute) if minute else ''}".strip()

    def date(self, days: str, month: str, *, month_first: bool) -> str:
        return f"{days} {month}"

    def written_clock(self, hour: int, minute: int) -> str:
        return f"{hour}:{minute:02} Uhr"

    def written_date(self, day: int, month: str) -> str:
        return f"{day}. {month}"

    def written_offset(self, miles: int, point: Sequence[str], landmark: str) -> str:
        return f"{miles} sm {self.compass_point(point, 'lich')} von {landmark}"


LANGUAGE = German()
