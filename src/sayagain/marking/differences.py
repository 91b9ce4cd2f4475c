"""Says exactly how a figure or a code was copied wrongly."""

import re
from collections.abc import Iterator
from decimal import ROUND_HALF_UP, Decimal

from rapidfuzz.distance import OSA, Levenshtein

from sayagain.items import Angle, Date, Position, Time
from sayagain.languages.patterns import table
from sayagain.marking.chunks import ATOM, Chunk, comparison_key
from sayagain.marking.results import Difference

_NUMBER = r"\d+(?:[.,]\d+)?"
_LOOSE_ANGLE = rf"(\d+)[^\w.,]+({_NUMBER})\W*([NSEW]?)"
_LOOSE_POSITION = re.compile(rf"{_LOOSE_ANGLE}\W*(?<!\d){_LOOSE_ANGLE}")
_AXES = ("latitude", "longitude")
_PARTS = ("degrees", "minutes", "seconds", "hemisphere")


def of_code(expected: str, wrote: str) -> list[Difference]:
    """Between two keys: by character where few differ, and otherwise as a whole."""
    changes = [change for change in Levenshtein.opcodes(expected, wrote) if change.tag != "equal"]
    if Levenshtein.distance(expected, wrote) > 2 or (len(changes) > 1 and OSA.distance(expected, wrote) == 1):
        return [Difference("", wrote, expected)]
    return [
        Difference("character", wrote[c.dest_start : c.dest_end], expected[c.src_start : c.src_end], c.src_start + 1)
        for c in changes
    ]


def of_figure(said: Chunk, wrote: Chunk) -> list[Difference]:
    one, other = said.item, wrote.item
    if isinstance(one, Position) and isinstance(other, Position):
        in_degrees = len(re.findall(_NUMBER, wrote.written)) == 2 and bool(
            re.search(r"\b\d{1,3}[.,]\d\d", wrote.written)
        )
        return [d for axis in _AXES for d in _of_angle(axis, getattr(one, axis), getattr(other, axis), in_degrees)]
    if not has_value(said, wrote):
        return [Difference("", _as_typed(wrote), _as_typed(said))]
    if isinstance(one, Time) and isinstance(other, Time) and one.zone and other.zone not in ("", one.zone):
        return [Difference("zone", wrote.written, said.written)]
    if isinstance(one, Time | Date) and one.month and not _has_month(said, wrote, one.month):
        return [Difference("month", wrote.written, said.written)]
    return []


def has_value(said: Chunk, wrote: Chunk) -> bool:
    if said.kind == Position.kind:
        return not of_figure(said, wrote)
    # With no word before or after it, the reader takes the time 8.45 for a number.
    is_clock = said.kind == Time.kind and re.fullmatch(r"\d\d?\.\d\d", wrote.text)
    return said.key == ((wrote.text.replace(".", "").lstrip("0") or "0") if is_clock else wrote.key)


def of_unread_position(said: Chunk, wrote: str) -> list[Difference]:
    """For what the reader refused, such as 74 minutes or a missing hemisphere."""
    assert isinstance(said.item, Position)
    differences: list[Difference] = []
    if match := _LOOSE_POSITION.fullmatch(wrote.upper().translate(str.maketrans(table("hemispheres")))):
        for axis, (degrees, minutes, side) in zip(_AXES, (match.groups()[:3], match.groups()[3:]), strict=True):
            angle = Angle(degrees, minutes.replace(",", "."), "", side)  # type: ignore[arg-type]
            differences += _of_angle(axis, getattr(said.item, axis), angle, in_degrees=False)
    return differences or [Difference("", wrote, said.written)]


def missed_characters(expected: str, wrote: str) -> str:
    expected, wrote = comparison_key(expected), comparison_key(wrote)
    return "".join(expected[edit.src_pos] for edit in Levenshtein.editops(expected, wrote) if edit.tag != "insert")


def _of_angle(axis: str, said: Angle | None, wrote: Angle | None, in_degrees: bool) -> Iterator[Difference]:
    if said is None:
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


def _has_month(said: Chunk, wrote: Chunk, month: int) -> bool:
    if isinstance(wrote.item, Time | Date) and wrote.item.month:
        return wrote.item.month == month
    names = [comparison_key(word) for word in ATOM.findall(said.written) if word.isalpha()]
    return any(OSA.distance(name, word) <= 1 for name in names for word in (wrote.before, wrote.after) if len(word) > 2)


def _as_typed(figure: Chunk) -> str:
    """With the decimal sign that its text has."""
    with_comma = figure.text.replace(".", ",")
    return with_comma if with_comma in figure.written else figure.text
