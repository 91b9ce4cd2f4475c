"""Positions as devices give them: the signed decimal pairs of map apps, and NMEA."""

import re
from functools import reduce
from operator import xor

from sayagain.base.locale import Translatable, tr
from sayagain.text.languages.patterns import LanguageRegex
from sayagain.text.notation.angles import Hemisphere, WrittenAngle, decimals_of, hemisphere_of, take_pair
from sayagain.text.notation.readings import means
from sayagain.text.notation.scan import GAP, Found, Scan, with_decimal_point

_SIGNED = r"[-+]?\d{1,3}[.,]\d{1,16}"
_PAIR = LanguageRegex(
    rf"(?P<labelled>geo:|@|<latitude_label>(?:[/, ]{{1,3}}<longitude_label>)?[.:=]?{GAP})?"
    rf"(?P<north>{_SIGNED})°?(?:{GAP}[,;/]{GAP}|\s{{1,4}})(?:<longitude_label>[.:=]?{GAP})?"
    rf"(?P<east>{_SIGNED})°?(?![\w']|[.,:-]\d| ?<after_no_pair>\b)",
    re.IGNORECASE,
)
_FIELDS = r"(\d{2,3})(\d\d\.\d{1,8}), ?([NSEW]), ?(\d{2,3})(\d\d\.\d{1,8}), ?([NSEW])\b"
_NMEA = re.compile(rf"(?P<head>\$[A-Z]{{2}}(?P<kind>GLL|GGA|RMC|GNS),(?:[\d.]{{0,10}},)?(?:[AV],)?)?(?:{_FIELDS})")
_REST = re.compile(r"[\w.,-]{0,70}\w(?:,{0,9}\*(?P<sum>[\dA-F]{2}))?")
_ENOUGH_DECIMALS = 3


def signed_pair(scan: Scan) -> Found:
    """Reads a position in signed decimal degrees. The latitude comes first, and a minus sign means south or west."""
    if not (match := scan.match(_PAIR)) or scan.text[max(scan.at - 1, 0) : scan.at].isalnum():
        return None
    north, east = (with_decimal_point(match[axis]) for axis in ("north", "east"))
    decimals = min(decimals_of(north), decimals_of(east))
    is_announced = bool(match["labelled"]) or means(scan, "pair", match.end()) == "position"
    is_signed = bool({north[0], east[0]} & {"-", "+"})
    if not is_announced and (decimals < _ENOUGH_DECIMALS or (decimals == _ENOUGH_DECIMALS and abs(float(north)) > 90)):
        return None
    if not (is_announced or is_signed) and decimals == _ENOUGH_DECIMALS and "," in match["north"]:
        return None  # 1,500 2,000
    sides: tuple[Hemisphere, Hemisphere] = ("S" if north[0] == "-" else "N", "W" if east[0] == "-" else "E")
    first, second = (
        WrittenAngle(degrees.lstrip("+-"), "°" * (is_signed or "°" in match[0]), "", "", side, False, match.end())
        for degrees, side in zip((north, east), sides, strict=True)
    )
    doubt = None if is_announced or is_signed else tr("it was taken for degrees north and east. Add N or S, and E or W")
    return take_pair(scan, first, second, doubt)


def nmea(scan: Scan) -> Found:
    """Reads the four fields of a position in NMEA. The other fields of a whole sentence are passed over."""
    if not (match := scan.match(_NMEA)):
        return None
    rest = _REST.match(scan.text, match.end()) if match["head"] else None
    doubt = _doubt_of_sentence(scan.text[scan.at : rest.end()], rest["sum"]) if rest else None
    if match["head"]:
        scan.pass_over(match.end("head"), "device")
    first, second = (
        WrittenAngle(match[at], "", match[at + 1], "", hemisphere_of(match[at + 2], scan.code), True, match.end())
        for at in (3, 6)
    )
    found = take_pair(scan, first, second, doubt)
    if rest:
        scan.pass_over(rest.end(), "device")
    return found


def _doubt_of_sentence(sentence: str, checksum: str | None) -> Translatable | None:
    if checksum and reduce(xor, map(ord, sentence[1:-3])) != int(checksum, 16):
        return tr("the checksum of its NMEA sentence is wrong")
    has_no_fix = re.search(r"^\$..(?:RMC,[\d.]*,V|GLL,.*[EW],[\d.]*,V|GGA,.*[EW],0,)", sentence)
    return tr("its NMEA sentence says that the receiver has no fix") if has_no_fix else None
