"""Finds the latitudes and longitudes in a call, impossible ones too."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from sayagain.text.items import Angle, Position
from sayagain.text.languages import LanguageCode
from sayagain.text.languages.patterns import fits, table
from sayagain.training.marking import positions
from sayagain.training.marking.calls.results import remark_on
from sayagain.training.marking.calls.spots import Spot
from sayagain.training.marking.calls.tokens import POINT, CallToken

# One letter for each token: a figure, degrees, minutes, seconds, a hemisphere, the name of an axis, or anything else.
_SHAPES = {"call_degrees": "d", "call_minutes": "m", "call_seconds": "s", "call_hemisphere": "h", "call_axis": "a"}
_ANGLE = r"0{1,20}(?:d0{1,8}(?:m(?:0{1,6}s?(?=h))?)?h?|[dm]?h)"
_POSITION = re.compile(rf"(?<!0)(?P<first>{_ANGLE})(?:a{{0,3}}(?P<second>{_ANGLE}))?")
_WIDTHS = (2, 3)
_MINUTES = 2


class Found(NamedTuple):
    first: int
    stop: int
    position: Position


def positions_in(tokens: Sequence[CallToken], language: LanguageCode) -> Iterator[Found]:
    for match in _POSITION.finditer("".join(map(_shape, tokens))):
        spans = [match.span(name) for name in ("first", "second") if match[name]]
        if len(spans) == 1 and not re.fullmatch("0+d.*h", match[0]):
            continue
        first = _without_neighbour(tokens, *spans[0])
        angles = [
            _angle(tokens[max(a, first) : b], width, language) for (a, b), width in zip(spans, _WIDTHS, strict=False)
        ]
        if len(angles) == 1 and angles[0].hemisphere in ("E", "W"):
            yield Found(
                match.start(),
                match.end(),
                Position(latitude=None, longitude=_angle(tokens[slice(*spans[0])], 3, language)),
            )
        else:
            yield Found(first, match.end(), Position(latitude=angles[0], longitude=(*angles, None)[1]))


def position_spots(tokens: Sequence[CallToken], expected: Position) -> Iterator[Spot]:
    for first, stop, position in positions_in(tokens, expected.language):
        differences = positions.differences(expected, position, "")
        unsure = sum(token.is_unsure and bool(token.character) for token in tokens[first:stop])
        if unsure and len(differences) <= unsure:
            yield Spot(first, stop, "unclear")
        else:
            verdict = "wrong" if differences else "right"
            yield Spot(first, stop, verdict, 1 / (1 + len(differences)), tuple(map(remark_on, differences)))  # type: ignore[arg-type]


def written(position: Position) -> str:
    angles = (angle for angle in (position.latitude, position.longitude) if angle)
    return " ".join(f"{'-'.join(filter(None, (a.degrees, a.minutes, a.seconds)))} {a.hemisphere}" for a in angles)


def _shape(token: CallToken) -> str:
    if token.key == POINT or token.character.isdigit():
        return "0"
    return next((shape for name, shape in _SHAPES.items() if fits(name, token.key)), "x")


def _without_neighbour(tokens: Sequence[CallToken], first: int, stop: int) -> int:
    """Where the latitude begins. Its figures may run on from an MMSI, or from a "to" that is no two."""
    end = next(at for at in range(first, stop) if _shape(tokens[at]) != "0")
    has_degrees = _shape(tokens[end]) == "d"
    figures = end - first if has_degrees else len(re.split(r"\.", "".join(t.key[0] for t in tokens[first:end]))[0])
    width = _WIDTHS[0] + (0 if has_degrees else _MINUTES)
    if figures > width + 1 + (0 if has_degrees else _MINUTES) or (figures == width + 1 and not tokens[first].is_digit):
        return first + figures - width
    parted = (at for at in range(first + 1, first + figures - width + 1) if tokens[at].is_parted)
    return max(parted, default=first)


def _angle(tokens: Sequence[CallToken], width: int, language: LanguageCode) -> Angle:
    shapes = "".join(map(_shape, tokens))
    figures = "".join(
        token.character or token.key if shape == "0" else " " for token, shape in zip(tokens, shapes, strict=True)
    )
    parts = figures.split()
    if "d" not in shapes:
        cuts = [at for at, token in enumerate(tokens) if token.opens_number and at]
        whole = len(parts[0].partition(POINT)[0])
        cuts = cuts or ([width] if whole > width else [])
        parts = [figures[a:b].strip() for a, b in pairwise([0, *cuts, len(figures)])]
    degrees, minutes, seconds = (_as_number(part) for part in [*parts, "", ""][:3])
    side = table("hemispheres", language).get(tokens[-1].key[0], "") if shapes.endswith("h") else ""
    return Angle(degrees or "0", minutes, seconds, side)  # type: ignore[arg-type]


def _as_number(figures: str) -> str:
    whole, _, decimals = figures.strip(POINT).partition(POINT)
    return whole + (POINT + decimals.replace(POINT, "") if decimals else "")
