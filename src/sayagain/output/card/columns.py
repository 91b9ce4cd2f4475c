"""A procedure as a column of the card. All is found by rendering its template, so it holds for a school's own too."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from functools import cache
from itertools import takewhile
from typing import get_args

from sayagain.output.card.pieces import END_OF_LINE, Pieces, pieces_of
from sayagain.output.card.steps import StepCell, steps_of
from sayagain.text.compose import PRIORITIES
from sayagain.text.message import Message, Station
from sayagain.text.procedures import Procedure, Rulebook, parse_station, read_message
from sayagain.text.procedures.fields import PROSE_FIELDS, STATION_FIELDS, value_of
from sayagain.text.script import Priority

GROUPS: tuple[str, ...] = (*get_args(Priority), "routine")
ANY_VESSEL = Station("Yacht", "Tern", "DA5824", "211235000")
"""It has every part of a station, so a frame that it is set into shows which parts are said."""
_ANY_COAST_STATION = Station(name="Kiel Radio", call_sign="DAO", mmsi="002111240", ashore=True)
_BLANKS = (*STATION_FIELDS, *PROSE_FIELDS, "time", "channel")

_Frame = Callable[[frozenset[str]], Pieces | None]
"""Gives a procedure's pieces with these fields, or None if it needs another."""


@dataclass(frozen=True)
class Column:
    procedure: Procedure
    group: str
    message: Message
    """The message whose frame the column shows."""
    cells: Mapping[str, tuple[Pieces, ...]]
    """For each row that has any, the wordings to choose from. The rows are in the order in which they are said."""
    steps: Mapping[str, StepCell]
    """What is done at the set before that, for each of `STEP_ROWS`."""


def column_of(procedure: Procedure, rulebook: Rulebook, boat: Station | None) -> Column:
    """Shows the procedure with the fields of its example, and with each other field that only adds to that."""
    given = _stand_ins(procedure, rulebook, boat)

    @cache
    def frame(fields: frozenset[str]) -> Pieces | None:
        pieces, missing = pieces_of(_only(fields, given), rulebook)
        return None if missing else pieces

    offered = [name for name in (*procedure.required, *procedure.optional) if name in _BLANKS]
    fields = frozenset(name for name in offered if name in (*procedure.required, *procedure.example, "from", "to"))
    for name in offered:
        if _added(frame(fields), frame(fields | {name})):
            fields |= {name}
    message = _only(fields, given)
    pieces = _with_optional_marked(pieces_of(message, rulebook)[0], fields, frame)
    rows = _rows(pieces, rulebook)
    cells: dict[str, tuple[Pieces, ...]] = {row: (cell,) for row, cell in rows.items() if _has_words(cell)}
    if to_all := _other_addressee(rows, frame(fields - {"to"})):
        named = rows["addressee"]
        cells["addressee"] = (named, to_all) if "to" in procedure.example else (to_all, named)
    return Column(procedure, _group(procedure.name, pieces, rulebook), message, cells, steps_of(procedure, rulebook))


def _stand_ins(procedure: Procedure, rulebook: Rulebook, boat: Station | None) -> Message:
    """The station called is ashore if that of the procedure's example is."""
    typed = {name: rulebook.example[name] for name in ("position", "time", "channel")}
    typed |= {name: name for name in PROSE_FIELDS if name not in typed}
    is_ashore = "to" in procedure.example and parse_station(procedure.example["to"], rulebook).ashore
    return replace(
        read_message(typed, rulebook),
        procedure=procedure.name,
        sender=boat or ANY_VESSEL,
        to=_ANY_COAST_STATION if is_ashore else ANY_VESSEL,
        casualty=ANY_VESSEL,
    )


def _only(fields: frozenset[str], message: Message) -> Message:
    kept = {"sender" if name == "from" else name: value_of(message, name) for name in fields}
    return Message(procedure=message.procedure, **kept)


def _added(shorter: Pieces | None, longer: Pieces | None) -> set[int]:
    """Returns the places of the pieces that `longer` adds, or none if it also changes or drops one."""
    if shorter is None or longer is None:
        return set()
    changes = SequenceMatcher(None, shorter, longer, autojunk=False).get_opcodes()
    if any(kind not in ("equal", "insert") for kind, *_ in changes):
        return set()
    return {at for kind, _, _, start, end in changes if kind == "insert" for at in _aligned(longer, start, end)}


def _aligned(pieces: Pieces, start: int, end: int) -> range:
    """An added line that opens like the next one can be placed in several ways. The one at a line's start is meant."""
    first, last = start, end
    while first and pieces[first - 1] != END_OF_LINE:
        if pieces[first - 1] != pieces[last - 1]:
            return range(start, end)
        first, last = first - 1, last - 1
    return range(first, last)


def _with_optional_marked(pieces: Pieces, fields: frozenset[str], frame: _Frame) -> Pieces:
    optional = {at for name in fields for at in _added(frame(fields - {name}), pieces)}
    return tuple(replace(piece, is_optional=at in optional) for at, piece in enumerate(pieces))


def _rows(pieces: Pieces, rulebook: Rulebook) -> dict[str, Pieces]:
    """Cuts the pieces into rows, and keeps their order. What fits no other row is text."""
    announced = len(list(takewhile(lambda piece: piece.signal in PRIORITIES or piece == END_OF_LINE, pieces)))
    call = list(takewhile(lambda piece: piece.field_name in ("", *STATION_FIELDS), pieces))
    sender = next((at for at, piece in enumerate(call) if piece.field_name == "from"), None)
    if sender is None:
        called = next((at for at, piece in enumerate(call) if piece.field_name == "to"), None)
        addressed = named = announced if called is None else pieces.index(END_OF_LINE, called)
    else:
        ends = (at + 1 for at, piece in enumerate(call[:sender]) if piece.field_name or piece == END_OF_LINE)
        addressed, named = max((announced, *ends)), pieces.index(END_OF_LINE, sender)
    last_line = max((named, *(at + 1 for at, piece in enumerate(pieces[:-1]) if piece == END_OF_LINE)))
    closing = " ".join(piece.words or "…" for piece in pieces[last_line:-1]).rstrip(" .")
    closed = last_line if closing in (rulebook.over, rulebook.out) else len(pieces)
    return {
        "announcement": pieces[:announced],
        "addressee": pieces[announced:addressed],
        "sender": pieces[addressed:named],
        "text": pieces[named:closed],
        "closing": pieces[closed:],
    }


def _other_addressee(rows: Mapping[str, Pieces], unaddressed: Pieces | None) -> Pieces:
    """Returns what takes the addressee's place when no station is named, if nothing else changes with it."""
    before, after = rows["announcement"], (*rows["sender"], *rows["text"], *rows["closing"])
    other = (unaddressed or ())[len(before) : len(unaddressed or ()) - len(after)]
    is_other = (*before, *other, *after) == unaddressed and other != rows["addressee"]
    return other if is_other and _has_words(other) and _has_words(rows["addressee"]) else ()


def _has_words(pieces: Pieces) -> bool:
    return any(piece != END_OF_LINE for piece in pieces)


def _group(name: str, pieces: Pieces, rulebook: Rulebook) -> str:
    """The procedure's DSC alert decides, else its first signal word, else the first word of its name."""
    signalled = (group for piece in pieces for word, group in PRIORITIES.items() if word in piece.signal)
    evidence = (rulebook.procedures.get(name, {}).get("alert"), *signalled, name.partition("-")[0])
    return next((group for group in evidence if group in GROUPS), GROUPS[-1])
