"""What a document's reader hands over: lines with their look, and grids of them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Literal, NamedTuple

from sayagain.base.tidying import tidy
from sayagain.lessons.draft import Draft
from sayagain.lessons.findings import Place
from sayagain.lessons.formats.runs import PLAIN, Look, TextRun, bold_start_of, look_of, text_of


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


@dataclass(slots=True)
class Line:
    """A line that is not blank or, later on, a paragraph. The steps of `read_handout` fill in what they find."""

    text: str
    place: Place
    joint: Joint
    look: Look = PLAIN
    role: Literal["text", "frame", "table", "title", "heading", "instruction"] = "text"
    level: int = 0
    """Of a heading's style, from 1."""
    label: Label | None = None
    """No longer part of `text`."""
    field: str = ""
    """`text`, `translation` or a language's code, where the handout says what the line is."""
    beside: bool = False
    """It stands to the right of the text before it."""
    table: Draft | None = None
    bold_start: str = ""
    """Its first words, if only those are bold."""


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
