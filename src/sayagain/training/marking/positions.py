"""Finds the positions in a copy, impossible ones too, and says how one differs from another."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from decimal import ROUND_HALF_UP, Decimal

from sayagain.text.items import Angle, Item, Position
from sayagain.text.languages import LanguageCode
from sayagain.text.languages.patterns import table
from sayagain.training.marking.atoms import Atom
from sayagain.training.marking.guesses import DOUBT, Guess
from sayagain.training.marking.results import Difference
from sayagain.training.marking.senses import Sense

_NUMBER = r"\d+(?:[.,]\d+)?"
_MINUTES = r"[0-9]{1,2}(?:[.,][0-9]{1,4})?"
_SIDE = r"[ '’′]*(?:([NSEWO])(?![A-Z]))?"
_LOOSE = re.compile(
    rf"(?<![\w.,])(?=(([0-9]{{1,2}})[-°º .]{{1,3}}({_MINUTES}){_SIDE}[\sλΛ,;/]*"
    rf"(?<![0-9])([0-9]{{1,3}})[-°º .]{{1,3}}({_MINUTES})(?![0-9]){_SIDE}))",
    re.IGNORECASE,
)
_AXES = ("latitude", "longitude")
_PARTS = ("degrees", "minutes", "seconds", "hemisphere")
_MOST_LOOSE_DIFFERENCES = 2


def guesses(
    text: str, atoms: Sequence[Atom], read: Sequence[Item], said: Mapping[Sense, Position], language: LanguageCode
) -> Iterator[Guess]:
    """`read` is what the reader makes of the copy."""
    starts = [atom.start for atom in atoms]
    sure = [item for item in read if isinstance(item, Position)]
    for item, is_sure in [*((item, True) for item in sure), *((item, False) for item in _loose(text, language))]:
        first, stop = bisect_left(starts, item.start), bisect_left(starts, item.end)
        found = {sense: differences(one, item, text[item.start : item.end]) for sense, one in said.items()}
        is_near = any(len(each) <= _MOST_LOOSE_DIFFERENCES for each in found.values())
        has_sides = all(angle and angle.hemisphere for angle in (item.latitude, item.longitude))
        if first < stop and (is_sure or is_near or has_sides):
            own = Sense(f"@{item.latitude}{item.longitude}", Position.kind, "exact")
            for sense in [sense for sense, each in found.items() if not each] or [own]:
                yield Guess(first, stop, (sense,), 0 if is_sure else DOUBT / 3, position=item)


def _loose(text: str, language: LanguageCode) -> Iterator[Position]:
    """What the reader refuses, such as 74 minutes or a missing hemisphere."""
    sides = table("hemispheres", language)
    for found in _LOOSE.finditer(text):
        latitude, longitude = (
            Angle(degrees, minutes.replace(",", "."), "", sides.get((side or "").upper(), ""))  # type: ignore[arg-type]
            for degrees, minutes, side in (found.groups()[1:4], found.groups()[4:])
        )
        yield Position(latitude=latitude, longitude=longitude, start=found.start(1), end=found.end(1))


def differences(said: Position, wrote: Position, text: str) -> list[Difference]:
    """`text` is what `wrote` was read from."""
    in_degrees = len(re.findall(_NUMBER, text)) == 2 and bool(re.search(r"\b\d{1,3}[.,]\d\d", text))
    return [d for axis in _AXES for d in _of_angle(axis, getattr(said, axis), getattr(wrote, axis), in_degrees)]


def _of_angle(axis: str, said: Angle | None, wrote: Angle | None, in_degrees: bool) -> Iterator[Difference]:
    if said is None:
        if wrote:
            yield Difference(f"{axis} degrees", wrote.degrees, "")
        return
    exact = _seconds(said)
    if wrote and not wrote.seconds and "." in wrote.minutes and (said.seconds or in_degrees):
        # Converted from another notation, it is right if it is rounded rightly.
        exact = (exact / 60).quantize(Decimal(wrote.minutes), ROUND_HALF_UP) * 60
    is_same = wrote is not None and exact == _seconds(wrote)
    for part in _PARTS:
        one, other = getattr(said, part), getattr(wrote, part, "")
        if one != other if part == "hemisphere" else not is_same and Decimal(one or 0) != Decimal(other or 0):
            yield Difference(f"{axis} {part}", other, one)


def _seconds(angle: Angle) -> Decimal:
    return Decimal(angle.degrees) * 3600 + Decimal(angle.minutes or 0) * 60 + Decimal(angle.seconds or 0)
