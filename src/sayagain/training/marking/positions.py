"""Reads a latitude or longitude in figures or in words, and says how one differs from another.

Number words are turned into figures, which the reader of written positions then takes.
"""

from collections.abc import Iterator, Sequence
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple

from sayagain.text.items import Angle
from sayagain.text.languages import LanguageCode
from sayagain.text.languages.patterns import fits, table
from sayagain.text.notation import angle_opening
from sayagain.training.marking.facts import ANGLE, Meaning
from sayagain.training.marking.numbers import Piece
from sayagain.training.marking.tokens import UNSURE, Token

_MOST_TOKENS, _MOST_WORDS_IN_A_ROW, _LONGEST_ROW = 24, 3, 12
_PARTS = ("degrees", "minutes", "seconds", "hemisphere")


class ReadAngle(NamedTuple):
    stop: int
    angle: Angle
    is_unmistakable: bool
    """Otherwise it may as well be a wind or a time."""


def angles_at(
    tokens: Sequence[Token], pieces: Sequence[Sequence[Piece]], first: int, language: LanguageCode
) -> Iterator[ReadAngle]:
    key = tokens[first].key
    is_side = key in table("hemispheres", language) or fits("hemisphere", key.lower(), language)
    if not any(piece.characters[0].isdigit() for piece in pieces[min(first + is_side, len(tokens) - 1)]):
        return
    row = range(first + 1, first + _LONGEST_ROW)
    if row.stop <= len(tokens) and all(pieces[at] and tokens[at].gap == " " for at in row):
        return  # no angle has so many figures with nothing between them
    for text, stops in dict(_in_figures(tokens, pieces, first, joins) for joins in (False, True)).items():
        if (half := angle_opening(text, language)) and (stop := stops.get(len(text[: half.end].rstrip(" .\"'")))):
            stop += stop < len(tokens) and tokens[stop].key == "'"
            angle = Angle(half.degrees, half.minutes, half.seconds, half.side or "")  # type: ignore[arg-type]
            is_marked = bool(half.side) or half.sign.strip() not in ("", ":")
            yield ReadAngle(stop, angle, half.is_unmistakable and is_marked)


def _in_figures(
    tokens: Sequence[Token], pieces: Sequence[Sequence[Piece]], first: int, joins_typed_digits: bool
) -> tuple[str, dict[int, int]]:
    """Returns the text from a token on, and for each length of it the index of the next token."""
    text, stops, at, words, last = "", {}, first, 0, None
    while at < min(first + _MOST_TOKENS, len(tokens)) and words < _MOST_WORDS_IN_A_ROW:
        piece = next((each for each in pieces[at] if not each.characters.isalpha()), None)
        is_joined = bool(piece and last and _are_joined(last, piece, joins_typed_digits))
        gap = "" if is_joined or at == first else tokens[at].gap.replace(UNSURE, "").replace(", ", " ")
        text += gap + (piece.characters if piece else tokens[at].text)
        at, words, last = (piece.stop, 0, piece) if piece else (at + 1, words + 1, None)
        stops[len(text)] = at
    return text, stops


def _are_joined(one: Piece, other: Piece, joins_typed_digits: bool) -> bool:
    return one.is_word or other.is_word or (joins_typed_digits and len(one.characters) == len(other.characters) == 1)


def of_angle(angle: Angle) -> Meaning:
    return Meaning(f"°{angle.hemisphere}{_seconds(angle).normalize():f}", ANGLE, "exact", angle=angle)


def is_same(expected: Angle, given: Angle) -> bool:
    """An angle that was converted from seconds, or to decimal degrees, is right if it is rounded rightly."""
    exact = _seconds(expected)
    if not given.minutes and len(given.degrees.partition(".")[2]) > 2:
        exact = (exact / 3600).quantize(Decimal(given.degrees), ROUND_HALF_UP) * 3600
    elif expected.seconds and not given.seconds and "." in given.minutes:
        exact = (exact / 60).quantize(Decimal(given.minutes), ROUND_HALF_UP) * 60
    is_possible = all(Decimal(part or 0) < 60 for part in (given.minutes, given.seconds))
    return is_possible and expected.hemisphere == given.hemisphere and exact == _seconds(given)


def differing_parts(expected: Angle, given: Angle) -> Iterator[tuple[str, str, str]]:
    """Yields the name of each part that differs, what was given for it, and what was expected."""
    axis = "latitude" if expected.hemisphere in "NS" else "longitude"
    for part in _PARTS:
        one, other = getattr(expected, part), getattr(given, part)
        if one != other if part == "hemisphere" else Decimal(one or 0) != Decimal(other or 0):
            yield f"{axis} {part}", other, one


def _seconds(angle: Angle) -> Decimal:
    return Decimal(angle.degrees) * 3600 + Decimal(angle.minutes or 0) * 60 + Decimal(angle.seconds or 0)
