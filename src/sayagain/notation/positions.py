"""Latitudes and longitudes. What looks like a position but is not a sound one is doubted, never mended."""

import re
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from typing import Literal, cast

from sayagain.items import Angle, Position
from sayagain.languages.patterns import pattern, table
from sayagain.locale import Translatable, tr
from sayagain.notation.scan import COMPASS_LETTER, GAP, LETTER, Found, Scan, pointed
from sayagain.spelling import folded

_PART = r"\d{1,7}(?:[.,]\d{1,8})?"
_DEGREES = r"\d{1,3}(?:[.,]\d{1,10})?"
_MINUTE_SIGN = rf" ?(?:'(?!')|{pattern('minute_sign')})"
_SECOND_SIGN = rf""" ?(?:"|''|{pattern("second_sign")})"""
_FIGURES = [
    re.compile(form, re.IGNORECASE)
    for form in (
        # 54° 34.5', 54°34'.5, 54 degrees 34 minutes 30 seconds, 54.575°
        rf"(?P<d>{_DEGREES})(?P<sign> ?(?:°|!(?=\d)|{pattern('degree_sign')}))(?:[\s,-]{{0,3}}"
        rf"(?P<m>\d\d?'[.,]\d{{1,8}}|{_PART})(?:(?:{_MINUTE_SIGN} ?| )(?P<s>{_PART})"
        rf"(?={_SECOND_SIGN}| ?{COMPASS_LETTER})(?:{_SECOND_SIGN})?|{_MINUTE_SIGN})?)?",
        # 54-34.5, 59-07-30
        rf"(?P<d>{_DEGREES})(?P<sign> ?- ?|:)(?P<m>{_PART})(?:[-:](?P<s>{_PART})(?:{_SECOND_SIGN})?|{_MINUTE_SIGN})?",
        # 54 34.5, 44 31 22
        rf"(?P<d>\d{{1,3}})(?P<sign> )(?P<m>{_PART})"
        rf"(?: (?P<s>{_PART})(?= ?{COMPASS_LETTER})|{_MINUTE_SIGN})?(?![-:°\d])",
        # 5434.5, 01108.2
        r"(?P<d>\d{2,3})(?P<sign>)(?P<m>\d\d(?:[.,]\d{1,8})?)(?!\d)",
        # 54.34.5, which may be minutes or seconds
        rf"(?P<d>\d{{1,3}})(?P<sign>\.)(?P<m>\d\d)[.,](?P<s>\d{{1,4}})(?= ?{COMPASS_LETTER}\b)",
        # 54.575, 55
        rf"(?P<d>{_DEGREES})(?P<sign>)(?!\d)",
    )
]
_SIDE = f"{pattern('hemisphere')}|{COMPASS_LETTER}"
_SIDE_AFTER = re.compile(
    rf"{GAP}(?:(?P<long>{pattern('hemisphere_with_axis')})|(?P<side>{_SIDE}))(?!{LETTER}|/[A-Z]\b)",
    re.IGNORECASE,
)
_SIDE_BEFORE = re.compile(rf"({_SIDE}) ?(?=\d)", re.IGNORECASE)
_BETWEEN = re.compile(rf"\.?[\s,;/-]{{0,12}}(?:{pattern('and')} )?(?:{pattern('longitude_label')}[.:]?{GAP})?", re.I)
_SIGNED_PAIR = re.compile(r"-?\d{1,2}\.\d{3,10}°?[,;] ?-?\d{1,3}\.\d{3,10}°?(?!\w)")
_STRAY_LETTER = re.compile(rf"{LETTER}(?!{LETTER})")

Hemisphere = Literal["N", "S", "E", "W"]
_NO_HEMISPHERE = tr("a position needs N or S, and E or W")
_NOT_BOTH_AXES = tr("a position needs a latitude (N or S) and then a longitude (E or W)")


@dataclass(frozen=True)
class _Half:
    degrees: str
    sign: str
    minutes: str
    seconds: str
    side: Hemisphere | None
    side_attached: bool
    end: int

    @property
    def is_unmistakable(self) -> bool:
        """Whether these figures are surely an angle, and not a wind force, a count or a time."""
        if not self.minutes:
            return bool(self.side) and (self.side_attached or self.sign.strip() == "°" or _decimals(self.degrees) > 1)
        if self.sign.strip() not in ("-", ":", "", "."):
            return True
        exact = _decimals(self.minutes) > 0 or bool(self.seconds)
        if self.side is None:
            return self.sign == "-" and len(self.degrees) > 1 and (self.degrees[0] == "0" or exact)
        return exact or self.side_attached or len(self.degrees) == 3 or len(self.degrees + self.minutes) >= 4


def position(scan: Scan) -> Found:
    if signed := scan.match(_SIGNED_PAIR):
        return [scan.take_literally(signed.end(), _NO_HEMISPHERE)]
    side_first = not scan.text[scan.at].isdigit()
    first = _half(scan.text, scan.at, side_first)
    if first is None:
        return None
    between = _BETWEEN.match(scan.text, first.end)
    second = _half(scan.text, between.end(), side_first) if between else None
    if second and _belong_together(first, second, side_first):
        if doubt := _doubt_of_pair(first, second):
            return [scan.take_literally(second.end, doubt)]
        return [scan.take(second.end, Position(latitude=_angle(first), longitude=_angle(second)))]
    return _alone(scan, first, side_first)


def _half(text: str, at: int, side_first: bool) -> _Half | None:
    before = _SIDE_BEFORE.match(text, at) if side_first else None
    if side_first and not before:
        return None
    halves = []
    for form in _FIGURES:
        if not (match := form.match(text, before.end() if before else at)):
            continue
        parts = {name: value or "" for name, value in match.groupdict().items()}
        after = None if side_first else _SIDE_AFTER.match(text, match.end())
        stray = _STRAY_LETTER.match(text, match.end())
        if side_first and stray:
            return None  # N 56-43.00N: the first letter is not this angle's
        word = before[1] if before else (after["long"] or after["side"]) if after else ""
        half = _Half(
            degrees=pointed(parts["d"]),
            sign=parts["sign"],
            minutes=pointed(parts.get("m", "").replace("'", "")),
            seconds=pointed(parts.get("s", "")),
            side=cast(Hemisphere, table("hemispheres")[folded(word)[0].upper()]) if word else None,
            side_attached=bool(after and after.start("side") == match.end()),
            end=(after or stray or match).end(),
        )
        halves.append(half)
    return next((half for half in halves if half.side), halves[0] if halves else None)


def _belong_together(first: _Half, second: _Half, side_first: bool) -> bool:
    if side_first:  # N 3-4, E 5-6 is a wind
        exact = _decimals(first.minutes or first.degrees) > (0 if first.minutes else 1)
        return exact or "°" in first.sign or (len(second.degrees) == 3 and second.side in ("E", "W"))
    if first.sign == " " and second.sign != " ":
        return False  # a number that stands before a position
    if first.side and second.side:
        if first.side in "NS" and second.side in "EW":
            has_minutes = len(first.minutes) == len(second.minutes) == 2
            return first.is_unmistakable or second.is_unmistakable or has_minutes or len(second.degrees) == 3
        return (
            first.is_unmistakable and second.is_unmistakable and bool(first.minutes) and not _are_limits(first, second)
        )
    if not (first.minutes and second.minutes) or first.sign.strip() != second.sign.strip() or not first.sign:
        return False
    if first.side or second.side:
        return second.side not in ("N", "S") and (first.is_unmistakable or second.is_unmistakable)
    return second.is_unmistakable and (first.is_unmistakable or len(second.degrees) == 3)


def _are_limits(first: _Half, second: _Half) -> bool:
    """55-10N and 55-40N: two parallels, which `_alone` accepts only after a word such as "between"."""
    return (first.side in ("N", "S")) == (second.side in ("N", "S"))


def _alone(scan: Scan, half: _Half, side_first: bool) -> Found:
    """One angle is a parallel or a meridian after a word such as "along", and half a position otherwise."""
    is_announced = scan.follows_words("position")
    if side_first:
        if not scan.follows_words("axis"):
            return None
    elif not half.is_unmistakable or (half.sign == " " and not half.side_attached):
        return None
    elif half.side is None:
        is_range = half.sign == "-" and half.degrees[0] != "0" and float(half.degrees) < float(half.minutes)
        is_bearing = half.sign.strip() != "-" and not re.search("(?i)'|min", scan.text[scan.at : half.end])
        if is_bearing and not is_announced:
            return None  # 045° 12 knots
        if half.seconds.isdigit() or (is_range and not is_announced) or re.match("0\\d-", half.degrees + "-"):
            return None
        return [scan.take_literally(half.end, tr("it looks like half a position, with no N, S, E or W"))]
    elif not scan.follows_words("before_parallel"):
        is_wind = scan.is_weather and not half.side_attached and half.minutes.isdigit() and half.sign.strip() == "-"
        if is_wind or (not half.minutes and not is_announced):
            return None
        return [scan.take_literally(half.end, _NOT_BOTH_AXES)]
    if doubt := _doubt(half):
        return [scan.take_literally(half.end, doubt)]
    angle = _angle(half)
    is_latitude = angle.hemisphere in "NS"
    return [
        scan.take(half.end, Position(latitude=angle if is_latitude else None, longitude=None if is_latitude else angle))
    ]


def _doubt_of_pair(first: _Half, second: _Half) -> Translatable | None:
    if not (first.side and second.side):
        return _NO_HEMISPHERE
    if first.side not in "NS" or second.side not in "EW":
        return _NOT_BOTH_AXES
    if first.sign == " " and bool(first.seconds) != bool(second.seconds):
        return tr("its halves have different numbers of parts")
    if bool(first.minutes) != bool(second.minutes) and "." in first.degrees + second.degrees:
        return tr("one half has minutes and the other decimal degrees")
    return _doubt(first) or _doubt(second)


def _doubt(half: _Half) -> Translatable | None:
    is_latitude = half.side in ("N", "S")
    parts = [part for part in (half.degrees, half.minutes, half.seconds) if part]
    if any("." in part for part in parts[:-1]) or half.sign == ".":
        return tr("only the last part of an angle can have decimals")
    if is_latitude and half.minutes and not half.sign and len(half.degrees) > 2:
        return tr("a latitude has two digits of degrees")
    for part, unit in zip(parts[1:], (tr("minutes"), tr("seconds")), strict=False):
        if len(part.partition(".")[0]) > 2:
            return tr("{figures} cannot be {unit}, so a decimal sign may be missing", figures=part, unit=unit)
        if float(part) >= 60:
            return tr("{unit} must be below 60", unit=unit)
    degrees = sum(Decimal(part) / 60**place for place, part in enumerate(parts))
    if is_latitude and degrees > 90:
        return tr("a latitude cannot be more than 90 degrees")
    return tr("a longitude cannot be more than 180 degrees") if degrees > 180 else None


def _angle(half: _Half) -> Angle:
    assert half.side
    degrees, minutes = half.degrees, half.minutes
    if "." in degrees:
        tenths = int((Decimal(degrees) * 600).to_integral_value(ROUND_HALF_UP))
        degrees, minutes = str(tenths // 600), f"{tenths % 600 // 10}.{tenths % 10}"
    width = 2 if half.side in "NS" else 3
    return Angle(str(int(degrees)).zfill(width), _two_digits(minutes), _two_digits(half.seconds), half.side)


def _two_digits(part: str) -> str:
    return "0" + part if len(part.partition(".")[0]) == 1 else part


def _decimals(part: str) -> int:
    return len(part.partition(".")[2])
