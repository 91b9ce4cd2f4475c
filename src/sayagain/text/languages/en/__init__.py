"""English."""

import re
from collections.abc import Sequence

from sayagain.base.locale import tr
from sayagain.text.languages.dictionary import Listed, look_up
from sayagain.text.languages.familiarity import compound_splits, is_mistyped_word, is_trade_word
from sayagain.text.languages.language import Agreement, Familiarity, Language
from sayagain.text.languages.patterns import own_regex
from sayagain.text.languages.registry import LanguageCode
from sayagain.text.languages.vocabulary import Vocabulary

_LOOKS_ENGLISH = r"th|sh|wh|ea|ough|ow|aw|ay|ph|^c[^h]|ch$|(ey|ton|ham|wick|ness|land|ford|pool|gate|ce|ge)s?$"
_PREFIXES = "anti|de|dis|inter|mid|mis|multi|non|over|pre|re|semi|sub|super|un|under"
_DOING = "(?:[^r]ing|ering|ed|tions?)$"


class English(Language):
    code = "en"
    iso_639_2 = "eng"
    name = tr("English")
    sample_text = (
        "M/V Nordlys/LAQV7 reports a drifting container in position 54-34.5 N 011-08.2 E, 3 nm SE of Fehmarn +"
    )

    thousands_sign, decimal_sign = ",", "."
    has_twelve_hour_times = True
    has_glued_forecasts = True

    def familiarity(self, word: str, vocabulary: Vocabulary) -> Familiarity:
        listed = look_up(word, self.code)
        if listed & Listed.SMALL:
            return Familiarity.DOUBTFUL if listed & Listed.PROPER else Familiarity.COMMON
        if listed:
            return Familiarity.STRANGE
        if any(
            vocabulary.has(head, "familiar") and is_trade_word(tail, vocabulary) for head, tail in compound_splits(word)
        ):
            return Familiarity.COMMON  # guardvessel, weatherforecast
        if _is_derived(word):
            return Familiarity.COMMON
        return Familiarity.COMMON if is_mistyped_word(word, self.code) else Familiarity.STRANGE

    def origin_of(self, name: str) -> LanguageCode:
        """German rules suit most names of the continent better than English ones."""
        if own_regex("spelling_in_name", "de").search(name):
            return "de"
        words = re.findall(r"[^\W\d_]+", name)
        return "en" if all(look_up(word, "en") or re.search(_LOOKS_ENGLISH, word) for word in words) else "de"

    def compass_point(self, parts: Sequence[str], ending: str = "") -> str:
        return ("".join(parts) if len(parts) < 3 else f"{parts[0]}-{parts[1]}{parts[2]}") + ending

    def fraction(self, whole: str, above: int, below: int, noun: str) -> str:
        part = {2: "half", 4: "quarter"}.get(below) or self.ordinal(below, Agreement())
        parts = f"{'an' if below == 8 else 'a'} {part}" if above == 1 else f"{self.cardinal(above)} {part}s"
        if whole:
            return f"{whole} and {parts}"
        article = "" if not noun or noun.endswith("s") else "an" if re.match("hour|[aeiou]", noun) else "a"
        if not article:
            return parts
        return f"half {article}" if below == 2 else f"{parts} of {article}"

    def date(self, days: str, month: str, *, month_first: bool) -> str:
        return f"{month} {days}" if month_first else f"{days} of {month}"

    def written_date(self, day: int, month: str) -> str:
        return f"{day} {month}"

    def written_offset(self, miles: int, point: Sequence[str], landmark: str) -> str:
        return f"{miles} nm {self.compass_point(point)} of {landmark}"


def _is_derived(word: str) -> bool:
    """Tells whether it is a listed word with a prefix (semisubmerged), or two that end in an action (icebreaking)."""
    return any(
        len(tail) > 4
        and look_up(tail, "en") & Listed.SMALL
        and (
            re.fullmatch(_PREFIXES, head)
            or (re.search(_DOING, tail) and len(head) > 2 and look_up(head, "en") & Listed.SMALL)
        )
        for head, tail in compound_splits(word)
    )


LANGUAGE = English()
