"""Dates and ordinal numbers."""

import re

from sayagain.items import Date, Ordinal, Quantity
from sayagain.languages import CODES, Agreement
from sayagain.languages.patterns import compiled, fits, pattern, table
from sayagain.languages.vocabulary import load_vocabulary
from sayagain.locale import tr
from sayagain.notation.scan import COMPASS_LETTER, LETTER, NUMBER_END, SPACE, WORD_END, Found, Scan
from sayagain.spelling import folded

_DAYS_IN_MONTH = (31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_DAY = rf"\d\d?(?:{pattern('ordinal_letters')}|\.)?"
_DAY_AFTER_MONTH = rf"\d\d?{pattern('ordinal_letters')}?"
_UNTIL = rf"(?: ?- ?|{SPACE}(?:{pattern('until_date')}|{pattern('until')}){SPACE})"
_YEAR = (
    rf"(?:,? (?P<year>(?:19|20)\d\d)"
    rf"(?! ?(?:{pattern('after_time')}|-\s?\d)|\s{pattern('to')}\s\d{{4}}){NUMBER_END})?"
)
_MONTH = rf"(?P<month>{LETTER}{{3,9}}){WORD_END}"
_DAY_FIRST = re.compile(
    rf"(?P<day>{_DAY})(?:{_UNTIL}(?P<until>{_DAY}))?(?:{pattern('before_month')}|[\s-]{{0,3}}){_MONTH}{_YEAR}", re.I
)
_MONTH_FIRST = re.compile(
    rf"{_MONTH}\.? {pattern('before_day')}?(?P<day>{_DAY_AFTER_MONTH})"
    rf"(?:{_UNTIL}(?P<until>{_DAY_AFTER_MONTH}))?{NUMBER_END}{_YEAR}",
    re.IGNORECASE,
)
_MONTH_ALONE = re.compile(rf"{_MONTH}(?: (?P<year>(?:19|20)?\d\d){NUMBER_END})?")
_NUMERIC = [
    re.compile(form)
    for form in (
        r"(?P<year>(?:19|20)\d\d)(?P<sign>[-/])(?P<month>\d\d)(?P=sign)(?P<day>\d\d)(?:T(?=\d)|(?!\w|[.,:/-]\d))",
        rf"(?P<day>\d\d?)(?P<sign>[-./])(?P<month>\d\d?)(?P=sign)(?P<year>(?:19|20)\d\d){NUMBER_END}",
        rf"(?P<day>\d\d)(?P<sign>[./])(?P<month>\d\d)(?P=sign)(?P<year>\d\d){NUMBER_END}(?! ?{COMPASS_LETTER}\b)",
        r"(?P<month>0\d|1[0-2])-(?P<day>\d\d)(?P<year>)(?= \d\d:\d\d)",
    )
]
_DAY_AND_MONTH = re.compile(r"(?P<day>\d\d?)\.(?P<month>\d\d?)\.(?P<year>)(?!\d)")
_WEEKDAY = re.compile(rf"({LETTER}{{2,4}})\.?(?=,? \d)")


def month_number(word: str) -> int:
    """1 to 12 for a month's name or its abbreviation, in any language; else 0."""
    key = table("short_months").get(folded(word), folded(word))
    for code in CODES:
        for number, month in enumerate(load_vocabulary(code).lists["months"], 1):
            if key in (month, month[:3]):
                return number
    return 0


def date(scan: Scan) -> Found:
    for form in _NUMERIC:
        if match := scan.match(form):
            return _date(scan, match, int(match["month"]))
    if (match := scan.match(_DAY_AND_MONTH)) and scan.language.expects_day_and_month(scan.before(), scan.vocabulary):
        return _date(scan, match, int(match["month"]))
    for form in (_DAY_FIRST, _MONTH_FIRST):
        if (match := scan.match(form)) and (month := month_number(match["month"])):
            is_other = fits("verb_like_month", match["month"]) or scan.follows("mark_words")
            if not is_other and not scan.vocabulary.unit(_after(scan, match), one=False):
                return _date(scan, match, month, month_first=form is _MONTH_FIRST)
    return None


def _after(scan: Scan, match: re.Match[str]) -> str:
    return scan.word_after(match.end()) if match.re is _MONTH_FIRST else ""


def _date(scan: Scan, match: re.Match[str], month: int, *, month_first: bool = False) -> Found:
    days = [int(re.sub(r"\D", "", day)) for day in (match["day"], match.groupdict().get("until")) if day]
    if not (1 <= month <= 12 and all(1 <= day <= _DAYS_IN_MONTH[month - 1] for day in days[-1:]) and 0 < days[0] < 32):
        return [scan.take_literally(match.end(), tr("there is no such date (the day comes before the month)"))]
    until, year = days[1] if len(days) > 1 else 0, match["year"] or ""
    item = Date(day=days[0], until=until, month=month, year=year, month_first=month_first, agreement=_agreement(scan))
    end = match.end()
    if (
        match.re is _DAY_FIRST
        and not year
        and len(match["month"]) <= 4
        and re.match(r"\. [a-zäöü\d]", scan.text[end : end + 3])
    ):
        end += not scan.vocabulary.has(match["month"], "months")  # the point of "16. Aug. um"
    return [scan.take(end, item)]


def _agreement(scan: Scan) -> Agreement:
    return scan.language.agreement_of_ordinal(scan.before(2), scan.vocabulary)


def month(scan: Scan) -> Found:
    """A shortened month with no day: UNTIL OCT 2025, or after a date-time group that could not be read."""
    match = scan.match(_MONTH_ALONE)
    number = month_number(match["month"]) if match and match["month"].isupper() else 0
    is_dated = match and (scan.before() == ["utc"] or len(match["year"] or "") == 4)
    if not match or not number or not (is_dated or (scan.follows("time_words") and not scan.word_after(match.end()))):
        return None
    name = scan.take_words(match.end("month"), scan.vocabulary.month(number))
    return [name, scan.take(match.end(), Quantity(number=match["year"]))] if match["year"] else [name]


def ordinal(scan: Scan) -> Found:
    match = scan.match(compiled("ordinal", scan.code))
    if not match or (scan.language.ordinals_need_article and not scan.follows("articles")):
        return None
    return [scan.take(match.end(), Ordinal(number=int(match[1]), agreement=_agreement(scan)))]


def weekday(scan: Scan) -> Found:
    """A shortened weekday before a date: THU 17 SEP, Mo. 11.05.2026."""
    if not (match := scan.match(_WEEKDAY)) or not match[1][0].isupper():
        return None
    day = next((day for key, day in scan.vocabulary.lists["weekdays"].items() if key.startswith(folded(match[1]))), "")
    if not day or len(match[1]) < scan.language.shortest_weekday:
        return None
    start = match.end() + (2 if scan.text[match.end()] == "," else 1)
    named = _DAY_FIRST.match(scan.text, start)
    if (named and month_number(named["month"])) or any(form.match(scan.text, start) for form in _NUMERIC):
        return [scan.take_words(match.end(), day)]
    return None
