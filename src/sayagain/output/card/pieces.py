"""What a procedure's template writes, as a row of pieces: its own words, and the places of the fields."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from sayagain.text.items import Break, CallSign, Mmsi, Name, Position, SignalWord
from sayagain.text.message import Message
from sayagain.text.notation import read, without_marks
from sayagain.text.procedures import Framer, Rulebook
from sayagain.text.procedures.fields import STATION_FIELDS
from sayagain.text.procedures.passage import Passage
from sayagain.text.procedures.values import FOREIGN_WORDING, SLOT, Slots
from sayagain.text.settings import Settings

_REPEATED = re.compile(r"(?<!\S)([^,]{1,80}?)(?:, \1)+(?!\w)")


@dataclass(frozen=True)
class Piece:
    words: str = ""
    """The template's own words. A field has none."""
    field_name: str = ""
    part: str = ""
    """For a station, one of `type`, `name`, `call_sign` and `mmsi`."""
    times: int = 1
    signal: str = ""
    """The signal word or proword that `words` is, in its usual spelling."""
    is_optional: bool = field(default=False, compare=False)


END_OF_LINE = Piece()
Pieces = tuple[Piece, ...]


def pieces_of(message: Message, rulebook: Rulebook) -> tuple[Pieces, frozenset[str]]:
    """Returns the pieces of a message's frame, and the fields that it lacks. Raises `InputError` for a template."""
    rendering = Framer(message, Settings(), rulebook, rulebook.language).rendering()
    lines = (without_marks(re.sub(FOREIGN_WORDING, r"\g<foreign>", line)) for line in rendering.lines)
    found = [list(_of_line(line, rendering.slots)) for line in lines]
    return tuple(piece for line in found if line for piece in (*line, END_OF_LINE)), rendering.missing


def _of_line(line: str, slots: Slots) -> Iterator[Piece]:
    """What stands several times in a row, with commas between, is one piece with its count."""
    at = 0
    for match in _REPEATED.finditer(line):
        once = list(_of_stretch(match[1], slots))
        if not re.search(SLOT, match[1]) and len(once) > 1:
            once = [Piece(match[1])]
        if len(once) == 1:
            yield from _of_stretch(line[at : match.start()], slots)
            yield replace(once[0], times=once[0].times * (match[0].count(", ") + 1))
            at = match.end()
    yield from _of_stretch(line[at:], slots)


def _of_stretch(text: str, slots: Slots) -> Iterator[Piece]:
    for index, each in enumerate(re.split(f"({SLOT})", text)):
        yield from _of_field(*slots.get(each)) if index % 2 else _of_wording(each)


def _of_wording(text: str) -> Iterator[Piece]:
    at = 0
    for item in read(text, names=None).items:
        if isinstance(item, SignalWord):
            yield from map(Piece, text[at : item.start].split())
            yield Piece(text[item.start : item.end], signal=item.text)
            at = item.end
    yield from map(Piece, text[at:].split())


def _of_field(name: str, passage: Passage | None) -> Iterator[Piece]:
    if passage is None:
        yield Piece(field_name=name, part="name" if name in STATION_FIELDS else "")
    elif name in STATION_FIELDS:
        yield from _of_station(name, passage)
    elif passage.items:
        is_repeated = any(isinstance(item, Position) and item.emphasis == "always" for item in passage.items)
        yield Piece(field_name=name, times=2 if is_repeated else 1)


def _of_station(name: str, passage: Passage) -> Iterator[Piece]:
    names = [item for item in passage.items if isinstance(item, Name)]
    counts = {
        "type": int(any(not isinstance(item, Name | CallSign | Mmsi | Break) for item in passage.items)),
        "name": len(names),
        "call_sign": sum(isinstance(item, CallSign) for item in passage.items) + sum(bool(n.call_sign) for n in names),
        "mmsi": sum(isinstance(item, Mmsi) for item in passage.items),
    }
    return (Piece(field_name=name, part=part, times=count) for part, count in counts.items() if count)
