"""Abbreviations, vessel prefixes and compass points."""

import re
from functools import lru_cache

from sayagain.items import Literally, Position, Quantity, Words
from sayagain.languages import CODES, INTERNATIONAL
from sayagain.languages.familiarity import Familiarity, familiarity
from sayagain.languages.patterns import fits, pattern, plain_words
from sayagain.languages.vocabulary import Abbreviation, Vocabulary, load_vocabulary
from sayagain.notation.designations import follows_mark_word
from sayagain.notation.scan import LETTER, NUMBER_END, Found, Piece, Scan, Token
from sayagain.spelling import folded

_END = r"(?![\w*])"
_CANDIDATES = [
    re.compile(rf"{LETTER}{{1,4}}(?:[-/]{LETTER}{{1,6}}|\. ?{LETTER}(?=\.)){_END}"),
    re.compile(rf"{LETTER}{{1,20}}{_END}(?!'{LETTER})"),
]
_PREFIX = re.compile(rf"""([A-Za-z]/[A-Za-z]|[A-Z]{{2,5}}){_END}\.?(?=\s{{1,3}}['"*~]?[^\W_])""")
_POINT = f"(?:{'|'.join(plain_words('compass_point'))})"
_DIRECTION = re.compile(
    rf"(?P<first>{_POINT})(?:(?: ?- ?|/)(?P<second>{_POINT})(?!{LETTER}))?"
    rf"(?:(?P<joint>[-']?)(?P<ending>{LETTER}{{2,7}}))??"
    rf"(?![^\W\d]|\*|[-']{LETTER}|-\d)"
)
_DIRECTION_PART = re.compile(rf"(?P<first>{_POINT})(?P<second>)(?P<joint>)(?P<ending>)(?=-{LETTER}{{4}})")
_FORCE = re.compile(rf"(?:[1-9]|1[0-2])(?:-\d\d?)?{NUMBER_END}")
_FORCE_LETTER = re.compile(rf"F ?(?={_FORCE.pattern})")
_GLUED = re.compile(r"(?=[A-Z]{0,12}\d)[A-Z\d]{5,40}(?![\w*])")


def abbreviation(scan: Scan) -> Found:
    for candidate in _CANDIDATES:
        match = scan.match(candidate)
        entry = scan.vocabulary.abbreviations.get(folded(match[0].replace(" ", ""))) if match else None
        if match and entry and _applies(scan, match, entry):
            has_point = entry.dotted and re.match(r"\.(?! *(\n|$))", scan.text[match.end() : match.end() + 4])
            return [scan.take_words(match.end() + bool(has_point), entry.say)]
    return None


def _applies(scan: Scan, match: re.Match[str], entry: Abbreviation) -> bool:
    word, has_point = match[0], entry.dotted and scan.text[match.end() : match.end() + 1] == "."
    after = scan.word_after(match.end())
    if entry.weather and not (scan.is_weather and not follows_mark_word(scan)):
        return False
    if entry.before or entry.after:
        if fits("to", folded(after), INTERNATIONAL):  # BACK TO NW
            after = scan.word_after(match.end() + len(f" {after}"))
        kind = "<number>" if after.isdigit() else "<direction>" if _is_direction(after) else folded(after)
        is_placed = kind in entry.before or bool(entry.after.intersection(scan.before()))
        return is_placed and (
            word.isupper()
            or has_point
            or (familiarity(word, scan.vocabulary) > Familiarity.NEVER and kind != "<direction>")
        )
    if word.isupper() or has_point or not word.isalpha():
        return True
    is_placed = fits("never_a_word", word.lower()) and scan.follows("place_words") and not after.isdigit()
    if word.istitle() and (is_placed or scan.follows("vessel_types")):
        return False  # the island of Vis
    return len(word) > 1 and (
        familiarity(word, scan.vocabulary) > Familiarity.DOUBTFUL or fits("never_a_word", word.lower())
    )


def _is_direction(word: str) -> bool:
    return bool(re.fullmatch(rf"{_POINT}{pattern('point_ending')}?|{pattern('direction_word')}", word))


def expanded_prefix(prefix: str, vocabulary: Vocabulary, *, inland: bool) -> Words | None:
    """What a vessel's prefix, such as M/V, stands for. One that only another language has is said in that."""
    tables = [(vocabulary, "inland_prefixes")] * inland + [(vocabulary, "prefixes")]
    tables += [(load_vocabulary(code), "prefixes") for code in CODES if code != vocabulary.code]
    for owner, name in tables:
        if said := owner.tables[name].get(prefix.upper()):
            return Words(text=said, language=owner.code)
    return None


def vessel_prefix(scan: Scan) -> Found:
    if not (match := scan.match(_PREFIX)):
        return None
    prefix, after = match[1], scan.word_after(match.end())
    if prefix.upper() not in scan.vocabulary.tables["prefixes"] and not (len(prefix) > 2 and after.istitle()):
        return None
    if not (said := expanded_prefix(prefix, scan.vocabulary, inland=scan.inland)):
        return None
    if "/" not in prefix and (after.isdigit() or after.islower()):
        return None
    if scan.vocabulary.has(prefix, "joining") and after.isupper():  # CANCEL MY ALERT, but MY ARKTIS
        ahead = scan.text[match.end() : match.end() + 40]
        if (
            not re.match(r"""\s['"]|[^,.]*(/|C/S)""", ahead)
            and familiarity(after, scan.vocabulary) < Familiarity.STRANGE
        ):
            return None
    return [scan.take_words(match.end(), said.text, "prefix")]


def direction(scan: Scan) -> Found:
    """A compass point or a range of them, with any ending (W-SW, N-WARDS, E-LICHE); in a forecast also the F of F7."""
    if scan.is_weather and not follows_mark_word(scan) and (match := scan.match(_FORCE_LETTER)):
        return [scan.take_words(match.end(), scan.vocabulary.says("force"))]
    match, endings = scan.match(_DIRECTION), scan.vocabulary.tables["direction_endings"]
    if not match or (match["ending"] and match["ending"].upper() not in endings):
        match = scan.match(_DIRECTION_PART) if scan.is_weather else None
    if not match:
        return None
    points = [point for point in (match["first"], match["second"]) if point]
    if not set("".join(points)) <= scan.vocabulary.tables["directions"].keys() or not _means_direction(scan, match):
        return None
    said = [_compass_point(point, scan.vocabulary) for point in points[:-1]]
    said.append(_compass_point(points[-1], scan.vocabulary, endings.get((match["ending"] or "").upper(), "")))
    return [scan.take_words(match.end(), f" {scan.vocabulary.says('to')} ".join(said), "direction")]


def _compass_point(point: str, vocabulary: Vocabulary, ending: str = "") -> str:
    return vocabulary.language.compass_point([vocabulary.tables["directions"][letter] for letter in point], ending)


def _means_direction(scan: Scan, match: re.Match[str]) -> bool:
    point, after = match["first"], folded(scan.word_after(match.end()))
    if match["ending"]:
        return bool(match["joint"]) or (
            familiarity(match[0], scan.vocabulary) > Familiarity.DOUBTFUL and len(match["ending"]) < 5
        )
    if scan.text[match.end() : match.end() + 1].isdigit():  # SW5 is a wind; S16 and E1 are marks
        is_wind = scan.is_weather or len(point) > 1 or scan.follows_words("wind")
        return is_wind and bool(_FORCE.match(scan.text, match.end())) and not follows_mark_word(scan)
    last = scan.pieces[-1] if scan.pieces else None
    is_also_a_word = fits("point_like_word", point)
    if match["second"] or fits("of", after) or isinstance(last, Quantity) or (scan.is_weather and not is_also_a_word):
        return True
    if is_also_a_word:
        return after.isdigit() or fits("before_wind_force", after) or not scan.text.isupper()
    if len(point) > 1:
        return True
    is_in_name = (
        isinstance(last, Token)
        and last.role == "word"
        and familiarity(last.text, scan.vocabulary) > Familiarity.FAMILIAR
    )
    is_in_name = (
        is_in_name
        and isinstance(last, Token)
        and not last.text.islower()
        and not fits("participle_in_capitals", last.text)
    )
    is_initial = bool(re.match(r"\. ?[A-Z]\.|/", scan.text[match.end() : match.end() + 4]))
    return not (follows_mark_word(scan) or is_in_name or is_initial or isinstance(last, Position | Literally))


def glued(scan: Scan) -> Found:
    """A forecast whose spaces were left out to save time on the air: E4TO6BACKNW5TO7."""
    match = scan.match(_GLUED) if scan.language.has_glued_forecasts else None
    parts = _unglued(match[0], scan.vocabulary) if match else None
    if (
        not parts
        or len(parts) < 3
        or not any(len(part) > 1 and not re.fullmatch(rf"{_POINT}|\d+", part) for part in parts)
    ):
        return None
    pieces: list[Piece] = []
    for part in parts:
        end = scan.at + len(part)
        if part.isdigit():
            pieces.append(scan.take(end, Quantity(number=part)))
        elif entry := scan.vocabulary.abbreviations.get(folded(part)):
            pieces.append(scan.take_words(end, entry.say))
        else:
            is_word = scan.vocabulary.has(part, "joining")
            pieces.append(scan.take_words(end, part.lower() if is_word else _compass_point(part, scan.vocabulary)))
    return pieces


@lru_cache(maxsize=1000)
def _unglued(run: str, vocabulary: Vocabulary) -> tuple[str, ...] | None:
    """The run cut into forces, compass points and shorthand, longest first; None if that leaves something over."""
    if not run:
        return ()
    for length in range(min(len(run), 6), 0, -1):
        part = run[:length]
        is_force = bool(re.fullmatch(r"[1-9]|1[0-2]", part)) and not run[length : length + 1].isdigit()
        is_word = fits("glued_word", part, vocabulary.code) or (length > 2 and folded(part) in vocabulary.abbreviations)
        is_point = fits("compass_point", part, vocabulary.code)
        if (is_force or is_word or is_point) and (rest := _unglued(run[length:], vocabulary)) is not None:
            return (part, *rest)
    return None
