"""Dates and ordinal numbers."""

import re

from sayagain.base.locale import tr
from sayagain.base.spelling import folded
from sayagain.text.items import Date, Ordinal, Quantity
from sayagain.text.languages import Agreement, LanguageCode, with_lenders
from sayagain.text.languages.patterns import LanguageRegex, fits, own_regex, table
from sayagain.text.languages.vocabulary import load_vocabulary
from sayagain.text.notation.points import is_valid_day, meaning_of_point
from sayagain.text.notation.readings import means
from sayagain.text.notation.scan import COMPASS_LETTER, LETTER, NUMBER_END, SPACE, WORD_END, Found, Scan

_DAY = r"\d\d?(?:<ordinal_letters>|\.)?"
_DAY_AFTER_MONTH = r"\d\d?<ordinal_letters>?"
_UNTIL = rf"(?: ?- ?|{SPACE}(?P<joiner><until_date>|<until>){SPACE})"
_YEAR = (
    r"(?:,? (?P<year>(?:19|20)\d\d)"
    r"(?! ?(?:<after_time>|-\s?\d{4})|\s<to>\s\d{4})(?![\w*]|[.,:/]\d))?"
)
_MONTH = rf"(?P<month>{LETTER}{{3,9}}){WORD_END}"
_DAY_FIRST = LanguageRegex(
    rf"(?P<day>{_DAY})(?:{_UNTIL}(?P<until>{_DAY}))?(?:<before_month>|[\s-]{{0,3}}){_MONTH}{_YEAR}", re.I
)
_MONTH_FIRST = LanguageRegex(
    rf"{_MONTH}\.? (?P<day>{_DAY_AFTER_MONTH})"
    rf"(?:{_UNTIL}(?P<until>{_DAY_AFTER_MONTH})(?! ?[ap]\.?m\b| ?<after_time>\b))?{NUMBER_END}{_YEAR}",
    re.IGNORECASE,
)
# 19AUG27, 19-Aug-2027
_COMPACT = re.compile(
    rf"(?P<day>\d\d?)(?P<sign>[-./]?)(?P<month>{LETTER}{{3,4}})(?P=sign)"
    r"(?P<year>(?:19|20)?\d\d)(?![\w*]|[.,:]\d)"
)
_SHORT_YEAR = LanguageRegex(r" (?P<year>[2-4]\d)(?![\w*°]|[.,:/]\d| ?(?:<after_time>)\b)")
_MONTH_ALONE = re.compile(rf"{_MONTH}(?: (?P<year>(?:19|20)?\d\d){NUMBER_END})?")
_DATE_END = r"(?![\w*]|[.:/]\d|,\d(?!\d?[.:])|-\d(?!\d?[./]\d))"
_NUMERIC = [
    LanguageRegex(form)
    for form in (
        r"(?P<year>(?:19|20)\d\d)(?P<sign>[-/])(?P<month>\d\d)(?P=sign)(?P<day>\d\d)"
        r"(?:T(?=\d)|(?!\w|[.,:/]\d|-\d(?!\d{3}-)))",
        rf"(?P<day>\d\d?)(?P<sign>[-./])(?P<month>\d\d?)(?P=sign)(?P<year>(?:19|20)\d\d){_DATE_END}",
        rf"(?P<day>\d\d|\d(?=\.))(?P<sign>[./])(?P<month>\d\d|(?<=\.)\d)(?P=sign)(?P<year>\d\d){_DATE_END}"
        rf"(?! ?{COMPASS_LETTER}\b)",
        r"(?P<month>0\d|1[0-2])-(?P<day>\d\d)(?P<year>)(?= \d\d:\d\d)",
    )
]
_DAY_AND_MONTH = re.compile(r"(?P<day>\d\d?)\.(?P<month>\d\d?)(?P<year>)(?!\w|[.,:]\d)(?P<point>\.)?")
_LIST_WORD = "<and>|<or>|<until_date>|<until>"
_LISTED = rf"(?: ?[-/,&+] ?|,?{SPACE}(?:{_LIST_WORD}){SPACE})"
_DAY_IN_LIST = LanguageRegex(rf"(?P<day>{_DAY})(?P<joint>{_LISTED})(?=\d)", re.IGNORECASE)
_LAST_DAY = re.compile(r"\d\d?\.\d\d?\.")
_FURTHER_DAY = LanguageRegex(rf"({_DAY_AFTER_MONTH})(?![\w*°]|[.,:/]\d)", re.IGNORECASE)
_LABEL_WITH_DASH = re.compile(r"\d\d?\.- ")
_MOST_DAYS = 12


def month_number(word: str, code: LanguageCode) -> int:
    """Returns 1 to 12 for a month's name or abbreviation, in the language or one that it borrows from, and else 0."""
    key = table("short_months", code).get(folded(word), folded(word))
    for each in with_lenders(code):
        for number, month in enumerate(load_vocabulary(each).lists["months"], 1):
            if key in (month, month[:3]):
                return number
    return 0


def range_words(joiner: str | None, code: LanguageCode) -> str:
    """Returns what is said between the ends of a range, or nothing for the usual word."""
    words = " ".join((joiner or "").lower().split())
    return "" if fits("to", words, code) or fits("short_until", words, code) else words


def date(scan: Scan) -> Found:
    for form in _NUMERIC:
        if match := scan.match(form):
            return _numeric(scan, match)
    if (match := scan.match(_DAY_AND_MONTH)) and meaning_of_point(scan, match.end("month")) == "date":
        return _date(scan, match, int(match["month"]))
    if (match := scan.match(_COMPACT)) and (month := month_number(match["month"], scan.code)):
        return _date(scan, match, month)
    for form in (_DAY_FIRST, _MONTH_FIRST):
        if (match := scan.match(form)) and (month := month_number(match["month"], scan.code)):
            is_other = scan.fits("verb_like_month", match["month"]) or (
                scan.follows("mark_words") and not scan.starts_line()
            )
            if not is_other and not scan.vocabulary.unit(_after(scan, match), one=False):
                return _date(scan, match, month, month_first=form is _MONTH_FIRST)
    return _day_in_list(scan)


def _numeric(scan: Scan, match: re.Match[str]) -> Found:
    """The day comes first, but for 12/25/2026, which can be read in only one way."""
    day, month = int(match["day"]), int(match["month"])
    if match.groupdict().get("sign") == "/" and month > 12 and is_valid_day(month, day) and len(match["year"]) == 4:
        return [scan.take(match.end(), Date(day=month, month=day, year=match["year"], month_first=True))]
    return _date(scan, match, month)


def _day_in_list(scan: Scan) -> Found:
    """Reads a day whose month stands with another day: 12 AND 13 OCT, 4.-9.6., OCT 12 AND 13."""
    earlier = next((piece for piece in reversed(scan.pieces[-2 * _MOST_DAYS :]) if isinstance(piece, Date)), None)
    if earlier and earlier.month_first and (further := scan.match(_FURTHER_DAY)):
        day = _number(further[1])
        if (
            earlier.day < day
            and is_valid_day(day, earlier.month)
            and means(scan, "further day", further.end()) == "day"
        ):
            return [scan.take(further.end(), Ordinal(number=day))]
    if scan.starts_line() and scan.match(_LABEL_WITH_DASH):
        return None
    at, days = scan.at, list[re.Match[str]]()
    while len(days) < _MOST_DAYS and (listed := scan.match(_DAY_IN_LIST, at)):
        days.append(listed)
        at = listed.end()
        named = scan.match(_DAY_FIRST, at)
        if (named and month_number(named["month"], scan.code)) or (
            days[0]["day"][-1] == "." and _LAST_DAY.match(scan.text, at)
        ):
            numbers = [_number(each["day"]) for each in days] + [_number(scan.text[at : at + 2])]
            is_marked = not days[0]["day"].isdigit()
            if (
                numbers[0]
                and numbers == sorted(set(numbers))
                and (is_marked or means(scan, "listed day", days[0].end("day")) == "day")
            ):
                return [scan.take(days[0].end("day"), Ordinal(number=numbers[0], agreement=_agreement(scan)))]
    return None


def _number(day: str) -> int:
    return int(re.sub(r"\D", "", day))


def _after(scan: Scan, match: re.Match[str]) -> str:
    return scan.word_after(match.end()) if match.re is _MONTH_FIRST.of(scan.code) else ""


def _date(scan: Scan, match: re.Match[str], month: int, *, month_first: bool = False) -> Found:
    days = [_number(day) for day in (match["day"], match.groupdict().get("until")) if day]
    if not (is_valid_day(days[-1], month) and 0 < days[0] < 32):
        return [scan.take_literally(match.end(), tr("there is no such date (the day comes before the month)"))]
    year = _short_year(scan, match) or match
    item = Date(
        day=days[0],
        until=days[1] if len(days) > 1 else 0,
        joiner=range_words(match.groupdict().get("joiner"), scan.code),
        month=month,
        year=year["year"] or "",
        month_first=month_first,
        agreement=_agreement(scan),
    )
    end = year.end()
    if match.re is _DAY_AND_MONTH and match["point"] and re.match(r"\s*$|\s+[A-ZÄÖÜ]", scan.text[end : end + 4]):
        end -= 1  # it ends the sentence too
    if (
        match.re is _DAY_FIRST.of(scan.code)
        and not item.year
        and len(match["month"]) <= 4
        and not match["month"].isupper()
        and re.match(r"\. [a-zäöü\d]", scan.text[end : end + 3])
    ):
        end += not scan.vocabulary.has(match["month"], "months")  # the point of "16. Aug. um"
    return [scan.take(end, item)]


def _short_year(scan: Scan, date: re.Match[str]) -> re.Match[str] | None:
    """Finds a year of two digits, as in 3 JAN 26, unless the number counts something or is the next date's day."""
    is_open = (
        date.re is _DAY_FIRST.of(scan.code)
        and not date["year"]
        and (date["month"].isupper() or len(date["month"]) == 3)
    )
    if not (year := scan.match(_SHORT_YEAR, date.end()) if is_open else None):
        return None
    after = scan.word_after(year.end()) if scan.text[year.end() : year.end() + 1] == " " else ""
    is_counted = (
        scan.vocabulary.unit(after, one=False)
        or scan.fits("plural_noun", after.lower())
        or month_number(after, scan.code)
    )
    return None if after and is_counted else year


def _agreement(scan: Scan, noun: str = "") -> Agreement:
    return scan.language.agreement_of_ordinal(scan.before(2), noun, scan.vocabulary)


def month(scan: Scan) -> Found:
    """Reads a shortened month with no day: UNTIL OCT 2025, or one after a date-time group that could not be read."""
    match = scan.match(_MONTH_ALONE)
    number = month_number(match["month"], scan.code) if match and match["month"].isupper() else 0
    is_dated = match and (scan.before() == ["utc"] or len(match["year"] or "") == 4)
    if not match or not number or not (is_dated or (scan.follows("time_words") and not scan.word_after(match.end()))):
        return None
    name = scan.take_words(match.end("month"), scan.vocabulary.month(number))
    return [name, scan.take(match.end(), Quantity(number=match["year"]))] if match["year"] else [name]


def ordinal(scan: Scan) -> Found:
    match = scan.match(own_regex("ordinal", scan.code))
    if not match or (match[0].endswith(".") and means(scan, "figure and point", match.end()) != "ordinal"):
        return None
    agreement = _agreement(scan, scan.word_after(match.end()))
    return [scan.take(match.end(), Ordinal(number=int(match[1]), agreement=agreement))]
