"""How a column's pieces are shown: in lines, with the blanks named and the own boat filled in."""

from dataclasses import dataclass
from itertools import groupby

from sayagain.base.locale import Translatable, tr
from sayagain.output.card.columns import Column
from sayagain.output.card.pieces import END_OF_LINE, Piece, Pieces
from sayagain.text.message import Station
from sayagain.text.notation import without_marks

_NAMES = {"from": tr("own name"), "to": tr("station called"), "casualty": tr("casualty")}
_BLANKS = {
    "type": tr("vessel type"),
    "call_sign": tr("call sign"),
    "mmsi": tr("MMSI"),
    "text": tr("message"),
    "position": tr("position"),
    "time": tr("time"),
    "channel": tr("channel"),
    "assistance": tr("help wanted"),
    "details": tr("further details"),
}


@dataclass(frozen=True)
class Shown:
    text: str
    kind: str
    """One of `wording`, `signal`, `blank` and `own`."""
    times: int = 1
    is_optional: bool = False


def lines_of(pieces: Pieces, column: Column, boat: Station | None) -> list[list[Shown]]:
    """Returns the template's lines. What is repeated gets one of its own, so that its count covers nothing else."""
    lines: list[list[Shown]] = [[]]
    for piece in pieces:
        if piece == END_OF_LINE:
            lines.append([])
        elif piece.times > 1:
            lines += [[_shown(piece, column, boat)], []]
        else:
            lines[-1].append(_shown(piece, column, boat))
    return list(filter(None, lines))


def runs_of(line: list[Shown]) -> list[tuple[bool, list[Shown]]]:
    """Cuts a line into stretches that are optional or not."""
    return [(is_optional, list(run)) for is_optional, run in groupby(line, lambda shown: shown.is_optional)]


def _shown(piece: Piece, column: Column, boat: Station | None) -> Shown:
    if piece.words:
        text, kind = piece.words, "signal" if piece.signal else "wording"
    elif piece.field_name == "from" and boat:
        text, kind = without_marks(getattr(boat, piece.part)), "own"
    else:
        text, kind = _blank(piece, column), "blank"
    return Shown(text, kind, piece.times, piece.is_optional)


def _blank(piece: Piece, column: Column) -> Translatable:
    called = column.message.to
    if piece.part == "name":
        return (
            tr("station ashore") if piece.field_name == "to" and called and called.ashore else _NAMES[piece.field_name]
        )
    if piece.field_name == "text" and column.group == "distress" and "position" in column.procedure.required:
        return tr("nature of distress")
    return _BLANKS[piece.part or piece.field_name]
