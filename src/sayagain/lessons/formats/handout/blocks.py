"""What a document's reader hands over: lines with their look, and grids of them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Literal, NamedTuple

from sayagain.base.tidying import tidy
from sayagain.lessons.findings import Place
from sayagain.lessons.formats.runs import PLAIN, Look, TextRun, bold_start_of, look_of, text_of

WIDEST_ROW = 12  # lines

Style = Literal["text", "frame", "title", "heading"]


class Joint(IntEnum):
    """What parts a line from the one before it."""

    WRAP = 0
    """The line before was full."""
    LINE = 1
    PARAGRAPH = 2
    GAP = 3
    """An empty line."""
    RULE = 4
    """A drawn line, or the edge of a table or frame."""


class Label(NamedTuple):
    form: str
    """The same for all labels of one series."""
    number: str
    title: str = ""
    """As written, if it has a word: `Aufgabe 3`."""
    written: str = ""


class Spot(NamedTuple):
    """Where a line stands in a table."""

    table: int
    row: int
    column: int
    is_header: bool = False


@dataclass(slots=True)
class Line:
    """A line that is not blank. After `cut`, it is a stretch of text that has one role."""

    text: str
    place: Place
    joint: Joint
    look: Look = PLAIN
    style: Style = "text"
    level: int = 0
    """The level of a heading's style, from 1."""
    label: Label | None = None
    """The number before it, which is no longer part of `text`."""
    bold_start: str = ""
    """Its first words, if only those are bold."""
    spot: Spot | None = None
    beside: bool = False
    """It stands to the right of the line before it."""
    is_lead: bool = False
    """It is the few words before the text beside it: a name, a keyword or "Translation:"."""
    name: str = ""
    """What its column's header or its lead calls it, as `names.named` tells."""
    key: str = ""
    """The key of a lesson that a table's cell gives, if that is not the text: `procedure`, `radio`."""

    @property
    def row(self) -> tuple[int, int] | None:
        """Its table and its row there."""
        return (self.spot.table, self.spot.row) if self.spot else None

    @property
    def is_header(self) -> bool:
        return bool(self.spot and self.spot.is_header)


class GridCell(NamedTuple):
    blocks: Sequence["Block"]
    across: bool = False
    """It is merged with the cell to its right."""
    continued: bool = False
    """It is the cell above, merged down."""


class GridRow(NamedTuple):
    place: Place
    cells: Mapping[int, GridCell]


class Grid(NamedTuple):
    place: Place
    rows: Sequence[GridRow]


Block = Line | Grid


def lines_of(runs: Iterable[TextRun], place: Place, joint: Joint, *, centred: bool = False) -> list[Line]:
    """The lines of one paragraph."""
    rows: list[list[TextRun]] = [[]]
    for run in runs:
        first, *rest = run.text.split("\n")
        rows[-1].append(TextRun(first, run.format))
        rows += ([TextRun(text, run.format)] for text in rest)
    lines = []
    for row in rows:
        if text := tidy(text_of(row)):
            lines.append(Line(text, place, joint, look_of(row, centred=centred), bold_start=bold_start_of(row)))
        joint = Joint.LINE if text else Joint.GAP
    return lines


def lines_in(blocks: Iterable[Block]) -> Iterator[Line]:
    for block in blocks:
        if isinstance(block, Line):
            yield block
        else:
            cells = (cell for row in block.rows for cell in row.cells.values() if not cell.continued)
            yield from lines_in(inner for cell in cells for inner in cell.blocks)


def row_of(lines: Sequence[Line], index: int) -> list[int]:
    """Returns the lines near this one in its table's row. Outside a table there are none."""
    near = range(max(index - WIDEST_ROW, 0), min(index + WIDEST_ROW, len(lines))) if lines[index].spot else ()
    return [at for at in near if lines[at].row == lines[index].row]


def joined(lines: Iterable[Line]) -> str:
    """A line that was wrapped after a hyphen keeps its end, by which the word is put together later."""
    pieces: list[str] = []
    for line in lines:
        if line.text and pieces:
            is_flowing = line.joint == Joint.WRAP and not pieces[-1].endswith(("-", "\u2010"))
            pieces.append(" " if is_flowing else "\n\n" if line.joint >= Joint.GAP else "\n")
        if line.text:
            pieces.append(line.text)
    return "".join(pieces)
