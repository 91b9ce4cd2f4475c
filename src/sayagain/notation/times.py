"""Times of day, date-time groups and their ranges."""

import re
from typing import Literal

from sayagain.items import Time
from sayagain.languages.patterns import fits, pattern
from sayagain.locale import tr
from sayagain.notation.dates import month_number
from sayagain.notation.scan import GAP, LETTER, SPACE, WORD_END, Found, Scan

_FIGURES = r"\d\d?[:.]\d\d(?::\d\d)?|\d{1,7}"
_UNTIL = rf"(?: ?- ?|{SPACE}{pattern('until')}{SPACE})"
_ZONES: dict[str, Literal["UTC", "local", "legal"]] = {"zone_utc": "UTC", "zone_local": "local", "zone_legal": "legal"}
_ZONE = "|".join(map(pattern, _ZONES))
_TIME = re.compile(
    rf"(?P<first>{_FIGURES})(?:{_UNTIL}(?P<until>{_FIGURES})(?!-\d\d-))?(?![\d_*]|[.,:/]\d)"
    rf"(?P<hours> ?(?:(?P<clock>{pattern('clock')})"
    rf"(?: (?P<minutes>[0-5]?\d)(?![\w:]|[.,]\d| (?-i:[A-ZÄÖÜ][a-z])))?|{pattern('hours')}){WORD_END})?"
    rf"(?:{GAP}(?P<bracket>\()?(?P<zone>{_ZONE})(?(bracket)\)|{WORD_END}))?",
    re.IGNORECASE,
)
_MONTH = re.compile(
    rf",?{SPACE}(?P<month>{LETTER}{{3,9}}){WORD_END}(?: (?P<year>(?:19|20)?\d\d)(?![\w°]|[.,:/-]\d| ?[-°]))?"
)
_TWELVE_HOURS = re.compile(r"(\d\d?)(?:[:.](\d\d))? ?([ap])\.?m\b", re.IGNORECASE)
_PLURAL = re.compile(pattern("plural_noun"), re.IGNORECASE)


def time(scan: Scan) -> Found:
    if scan.language.has_twelve_hour_times and (match := scan.match(_TWELVE_HOURS)):
        return [scan.take_literally(match.end(), tr("radio times have 24 hours, such as 1730"))]
    if not (match := scan.match(_TIME)):
        return None
    if match["until"] and not _is_range(match):
        match = _TIME.match(scan.text, scan.at, match.end("first"))
        if not match or scan.text[match.end() :][:2].strip()[:1] == "-":
            return None
    figures = [part for part in (match["first"], match["until"]) if part]
    is_clock = bool(match["clock"])
    month = _MONTH.match(scan.text, match.end()) if len(figures[-1]) >= 6 and figures[-1].isdigit() else None
    month = month if month and month_number(month["month"]) else None
    is_stated = bool(match["zone"] or is_clock or month or ":" in match["first"])
    digits = [_digits(part, match["minutes"], is_clock) for part in figures]
    if not is_stated and not (all(map(is_valid_time, digits)) and _is_implied(scan, match)):
        return None
    if not all(
        is_valid_time(part) and (len(part) < 6 or raw.isdigit()) for part, raw in zip(digits, figures, strict=True)
    ):
        has_seconds = match["first"].count(":") == 2 and is_valid_time(digits[0][:4])
        end = match.end("until" if match["until"] else "first")
        return [scan.take_literally(end, None if has_seconds else tr("there is no such time"))]
    zone: Literal["", "UTC", "local", "legal"] = next(
        (zone for name, zone in _ZONES.items() if fits(name, (match["zone"] or "").casefold())), ""
    )
    is_clock_like = is_clock or not (match["first"].isdigit() or zone == "UTC")
    item = Time(
        digits=digits[0],
        until="".join(digits[1:]),
        zone=zone,
        month=month_number(month["month"]) if month else 0,
        year=(month["year"] or "") if month else "",
        clock=scan.language.has_clock_times and len(digits[0]) == 4 and is_clock_like,
    )
    if match["hours"] and not is_clock and not zone and not scan.language.has_clock_times:
        return [scan.take(match.start("hours"), item), scan.take_words(match.end(), scan.vocabulary.says("hours"))]
    return [scan.take((month or match).end(), item)]


def _is_range(match: re.Match[str]) -> bool:
    """Both ends are written alike: 0700-1630, 9 bis 12:30 Uhr; not 0600 to 20 miles."""
    first, until = (len(re.sub(r"\D", "", match[end])) for end in ("first", "until"))
    return first == until or {first, until} == {3, 4} or (max(first, until) <= 4 and bool(match["hours"]))


def _digits(figures: str, minutes: str | None, is_clock: bool) -> str:
    digits = re.sub(r"\D", "", figures)
    if len(digits) > 2:
        return digits.zfill(4)
    return digits.zfill(2) + (minutes or "0").zfill(2) if is_clock else digits.zfill(2)


def is_valid_time(digits: str) -> bool:
    """HH, HHMM or DDHHMM."""
    if len(digits) == 6:
        return 1 <= int(digits[:2]) <= 31 and is_valid_time(digits[2:])
    return len(digits) in (2, 4) and int(digits.ljust(4, "0")) <= 2400 and int(digits[2:] or 0) < 60


def _is_implied(scan: Scan, match: re.Match[str]) -> bool:
    """Whether figures with no zone are a time: AT 2100, 0845 or 290950, but not "at 1500 metres"."""
    figures = match["first"]
    if not figures.isdigit() or len(figures) not in (4, 6) or scan.text[match.end() :][:1].isalpha():
        return False
    after = scan.word_after(match.end()) if scan.text[match.end() :][:1] == " " else ""
    if figures[0] == "0":
        return True
    if scan.vocabulary.unit(after, one=False) or _PLURAL.fullmatch(after) or scan.text[match.end() :][:1] == "-":
        return False
    return len(figures) == 6 or scan.follows("time_words")
