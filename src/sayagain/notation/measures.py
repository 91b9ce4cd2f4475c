"""Counts, measures and their ranges; courses; river kilometres; reference numbers."""

import re
from functools import cache

from sayagain.items import Bearing, Kilometre, Quantity
from sayagain.languages import Agreement, Language
from sayagain.languages.familiarity import Familiarity, familiarity
from sayagain.languages.patterns import fits, pattern, plain_words
from sayagain.locale import Translatable, tr
from sayagain.notation.scan import GAP, LETTER, NUMBER, NUMBER_END, SPACE, WORD_END, Found, Piece, Scan, pointed
from sayagain.spelling import folded

_BEARING = re.compile(
    rf"(?P<degrees>\d{{1,3}}(?:[.,]\d)?)"
    rf"(?:(?P<unit> ?°(?! ?[CF]\b)| ?{pattern('degrees')}{WORD_END})|(?=T\b)|{NUMBER_END})"
    rf"(?P<true> ?\(?(?-i:T)\b\)?)?",
    re.IGNORECASE,
)
_KILOMETRE = re.compile(
    rf"(?P<waterway>{LETTER}{{0,20}}?){pattern('kilometre')}[.:]?{GAP}(?P<number>{NUMBER})"
    rf"(?:(?: ?- ?|{SPACE}{pattern('to')}{SPACE})(?P<until>{NUMBER}))?{NUMBER_END}",
    re.IGNORECASE,
)
_NUMBER_WORD = re.compile(rf"(?:{pattern('number_word')}|N°|#){GAP}(?=\d)")
_REFERENCE = re.compile(rf"\d{{1,6}}(?:/\d{{1,6}}){{1,3}}{NUMBER_END}")
_DIGITS = re.compile(rf"\d{{1,12}}{NUMBER_END}")
_SPACED_THOUSANDS = r"[1-9]\d{0,2} 000(?= ?[A-Za-z])"
_UNIT = re.compile(rf"[ -]?(?P<unit>°(?: ?[CF]\b)?|%|{LETTER}{{1,5}}(?:/{LETTER}|[²³])?)(?![^\W_]|['/]{LETTER})")
_ATTACHED_WORD = re.compile(rf"{LETTER}{{4,30}}")
_TIMES = re.compile(r" ?[x×] ?(?=\d)")
_MINUS = re.compile(r"(?<![^\s(:])-(?=\d)")
_AGE = re.compile(pattern("after_age"), re.IGNORECASE)
_NOUN = re.compile(rf"[ -](?:{pattern('attribute')} )?({LETTER}{{2,40}})")


def _grouped(language: Language) -> str:
    """A number with signs between its thousands."""
    thousands, decimal = re.escape(language.thousands_sign), re.escape(language.decimal_sign)
    return rf"[1-9]\d{{0,2}}(?:{thousands}\d{{3}}){{1,3}}(?:{decimal}\d{{1,8}})?"


@cache
def _number_or_range(language: Language) -> re.Pattern[str]:
    grouped, to = _grouped(language), "|".join(form for word in plain_words("to") for form in (word, word.upper()))
    return re.compile(
        rf"(?P<number>{grouped}(?!\d)|{_SPACED_THOUSANDS}|{NUMBER}|[.]\d{{1,8}})"
        rf"(?:(?: ?- ?| (?:{to}) )(?P<until>{grouped}(?!\d)|{NUMBER})(?![\d_*]|[.,:/-]\d))?"
        r"(?![\d_*]|[.,:/-]\d)"
    )


def bearing(scan: Scan) -> Found:
    if not (match := scan.match(_BEARING)):
        return None
    degrees, after = pointed(match["degrees"]), scan.word_after(match.end())
    whole, point, tenth = degrees.partition(".")
    if match["unit"]:
        says_so = match["true"] or fits("north_reference", folded(after)) or scan.follows("course_words", within=4)
        is_other = fits("temperature_scale", folded(after)) or scan.follows_words("before_change_of_course")
        if is_other or not (says_so or len(whole) == 3):
            return None
    else:
        before = [word for word in scan.before(3) if not fits("within_course_label", word)]
        is_course = before and scan.vocabulary.has(before[0], "course_words") and not fits("sector", before[0])
        if not is_course or scan.vocabulary.unit(after, one=False) or (len(whole) == 1 and after):
            return None
    if float(degrees) > 360:
        return [scan.take_literally(match.end(), tr("a course or bearing cannot be more than 360 degrees"))]
    item = Bearing(degrees=whole.zfill(3) + point + tenth, unit=bool(match["unit"]))
    if match["true"]:
        return [scan.take(match.start("true"), item), scan.take_words(match.end(), scan.vocabulary.says("true"))]
    return [scan.take(match.end(), item)]


def kilometre(scan: Scan) -> Found:
    if not (match := scan.match(_KILOMETRE)):
        return None
    last = scan.pieces[-1] if scan.pieces else None
    if isinstance(last, Quantity) and not last.unit:
        return None  # 3 Kilometer 20 Minuten
    waterway = match["waterway"].capitalize() if len(match["waterway"]) > 2 else ""
    item = Kilometre(number=pointed(match["number"]), until=pointed(match["until"] or ""), waterway=waterway)
    return [scan.take(match.end(), item)]


def reference(scan: Scan) -> Found:
    """A running number, such as NO 164/23 or Nr. 169. Where NO is a compass point, it is left to `direction`."""
    if (match := scan.match(_NUMBER_WORD)) and not set(match[0].strip()) <= scan.vocabulary.tables["directions"].keys():
        return [scan.take_words(match.end(), scan.vocabulary.says("number"))]
    is_numbered = scan.before() == [folded(scan.vocabulary.says("number"))]
    if match := scan.match(_REFERENCE) or (scan.match(_DIGITS) if is_numbered else None):
        return [scan.take_literally(match.end())]
    return None


def minus(scan: Scan) -> Found:
    is_first = scan.at == 0 or scan.text[scan.at - 1] == "\n"
    if (match := scan.match(_MINUS)) and (scan.before() or is_first):
        return [scan.take_words(match.end(), scan.vocabulary.says("minus"))]
    return None


def quantity(scan: Scan) -> Found:
    if not (match := scan.match(_number_or_range(scan.language))):
        return None
    unit_match, unit = _unit(scan, match.end())
    is_decimal = unit.upper() == "MHZ"  # 156.800 MHz, in either language
    number, until = (_plain(match[part] or "", scan, is_decimal) for part in ("number", "until"))
    end = unit_match.end() if unit_match else match.end()
    times = _TIMES.match(scan.text, end)
    if scan.text[end : end + 1].isalnum() and not times and not _is_attached_word(scan, end):
        return None
    if doubt := _doubt(match, number, until, unit):
        return [scan.take_literally(match.end(), doubt)]
    noun = _NOUN.match(scan.text, match.end())
    is_age = bool(_AGE.match(scan.text, match.end())) or scan.follows_words("before_age")
    is_round = re.fullmatch(r"[1-9]\d{0,2}000", number) and not until and (unit or noun or number != match["number"])
    item = Quantity(
        number=number,
        until=until,
        unit=unit,
        whole=(is_age and number.isdigit() and len(number) < 4) or bool(is_round),
        agreement=_agreement(scan, unit, noun[1] if noun else "") if number == "1" and not until else None,
    )
    if unit_match and fits("dotted_unit", unit.upper()) and re.match(r"\. [a-z]", scan.text[end : end + 3]):
        end += 1
    pieces: list[Piece] = [scan.take(end, item)]
    return [*pieces, scan.take_words(times.end(), scan.vocabulary.says("by"))] if times else pieces


def _unit(scan: Scan, at: int) -> tuple[re.Match[str] | None, str]:
    match = _UNIT.match(scan.text, at)
    unit = match["unit"].replace(" ", "") if match else ""
    if not match or not scan.vocabulary.unit(unit, one=False):
        return None, ""
    is_ship = unit == "M/S" and re.match(r" [A-ZÄÖÜ][a-zäöü]", scan.text[match.end() : match.end() + 3])
    return (None, "") if unit == "H" or (is_ship and not scan.is_weather) else (match, unit)


def _is_attached_word(scan: Scan, at: int) -> bool:
    """Whether an ordinary word follows a number with no space: 12knots, 2Personen."""
    match = _ATTACHED_WORD.match(scan.text, at)
    return bool(match and familiarity(match[0], scan.vocabulary) <= Familiarity.COMMON)


def _plain(number: str, scan: Scan, is_decimal: bool) -> str:
    """Without its signs of thousands, and with a point for the decimal sign."""
    if re.fullmatch(_grouped(scan.language), number) and not (is_decimal and len(re.findall("[.,]", number)) == 1):
        number = number.replace(scan.language.thousands_sign, "")
    return pointed(number).replace(" ", "")


def _doubt(match: re.Match[str], number: str, until: str, unit: str) -> Translatable | None:
    if number != pointed(match["number"]) and number[-1] != "0" and unit.upper() in ("NM", "SM", "KN", "KT"):
        return tr("its sign may mark thousands or decimals")
    is_hyphened = until and "-" in match[0]
    if is_hyphened and len(number) > 1 and number.isdigit() and float(number) >= float(until) and not unit:
        return tr("it is neither a range nor a whole position")
    return None


def _agreement(scan: Scan, unit: str, next_word: str) -> Agreement | None:
    """With what a 1 counts: its unit, or else the next word."""
    noun = scan.vocabulary.unit(unit, one=True) or next_word
    return scan.language.agreement_of_one(scan.before(), noun, scan.vocabulary)
