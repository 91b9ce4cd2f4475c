"""A document's tables. One with a header is read as a spreadsheet is; any other by what its columns hold."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from sayagain.errors import quoted
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.cells import Cell, TableRow
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Block, Grid, GridCell, GridRow, Joint, Label, Line, joined, lines_in
from sayagain.lessons.formats.handout.labels import labels_of
from sayagain.lessons.formats.table import read_table
from sayagain.lessons.formats.table_header import is_headed
from sayagain.locale import sentences, tr
from sayagain.notation import unhyphenated

_Row = dict[int, Line]
_ADVICE = tr('To read it by rows, give it a header such as "text" and "translation".')


def flattened(blocks: Iterable[Block], findings: Findings) -> Iterator[Line]:
    is_after_grid = False
    for block in blocks:
        lines = [block] if isinstance(block, Line) else list(_grid(block, findings))
        if lines and (is_after_grid or isinstance(block, Grid)):
            lines[0].joint = Joint.RULE
        is_after_grid = isinstance(block, Grid)
        yield from lines


def _grid(grid: Grid, findings: Findings) -> Iterator[Line]:
    rows = [
        row
        for row in (_table_row(each, findings) for each in grid.rows)
        if any(not cell.continued for cell in row.cells.values())
    ]
    if is_headed(rows) and (draft := read_table(rows, findings)):
        yield Line("", grid.place, Joint.RULE, role="table", table=draft)
        return
    filled = [{at: cell for at, cell in row.cells.items() if _is_filled(cell)} for row in grid.rows]
    wide = [{at: _as_one(cell) for at, cell in cells.items()} for cells in filled if len(cells) > 1]
    read = iter(_rows(wide, grid, findings) if wide else [])
    for cells in filled:
        lines = next(read) if len(cells) > 1 else None
        if lines is not None:
            yield from lines
            continue
        for cell in cells.values():
            for number, line in enumerate(flattened(cell.blocks, findings)):
                yield replace(line, joint=Joint.GAP) if not number and line.joint < Joint.GAP else line


def _table_row(row: GridRow, findings: Findings) -> TableRow:
    cells = {}
    for column, cell in row.cells.items():
        lines = list(lines_in(cell.blocks))
        if any(line.text for line in lines):
            text = _text(lines).replace("\t", " ")
            findings.count_unpacked(row.place, len(text) * cell.continued, len(lines) * cell.continued)
            is_bold = all(line.look.bold or line.role != "text" for line in lines)
            cells[column] = Cell(text, bold=is_bold, across=cell.across, continued=cell.continued)
    return TableRow(row.place, cells)


def _text(lines: Iterable[Line]) -> str:
    return unhyphenated(joined(replace(line, joint=min(line.joint, Joint.LINE)) for line in lines))


def _split(cell: Line, label: Label | None) -> Iterator[Line]:
    first, *rest = cell.text.split("\n")
    yield replace(cell, text=first, joint=Joint.GAP, label=label or cell.label)
    yield from (Line(text, cell.place, Joint.LINE, cell.look) for text in rest)


def _is_filled(cell: GridCell) -> bool:
    """With more than lines to write on."""
    return not cell.continued and any(line.text.strip("_.… ") for line in lines_in(cell.blocks))


def _as_one(cell: GridCell) -> Line:
    lines = list(lines_in(cell.blocks))
    is_list = sum(map(bool, labels_of([line.text for line in lines]))) + sum(bool(line.label) for line in lines) > 1
    # The role marks a cell that only lays out the page, and is read as the page is.
    return replace(lines[0], text=_text(lines), joint=Joint.PARAGRAPH, role="table" if is_list else "text")


def _rows(rows: list[_Row], grid: Grid, findings: Findings) -> list[list[Line] | None]:
    """The lines of each row; None where its cells are to be read one after the other."""
    if any(line.role == "table" for row in rows for line in row.values()):
        return [None] * len(rows)
    if all(cues.is_furniture("\t".join(line.text for line in row.values())) for row in rows):
        return [[] for _ in rows]
    labels = _take_labels(rows)
    translated = _translation_column(rows)
    translations = [row.pop(translated, None) if len(row) > 1 else None for row in rows]
    texts = [list(row.values()) for row in rows]
    if any(len(cells) > 1 for cells in texts):
        if dialogue := _dialogue(texts, translations):
            return [dialogue, *([] for _ in rows[1:])]
        if not all(cues.is_short(line.text, 6) for cells in texts for line in cells[:-1]):
            findings.warn(grid.place, sentences(tr("each paragraph in it is taken for a message."), _ADVICE))
            return [None] * len(rows)
        _join_short_cells(texts, labels, grid, findings)
    return [
        [
            *(line for cell in cells for line in _split(cell, label)),
            *([replace(translation, field="translation")] if translation else []),
        ]
        for cells, label, translation in zip(texts, labels, translations, strict=True)
    ]


def _column(rows: Sequence[_Row], column: int) -> list[str]:
    return [row[column].text if column in row else "" for row in rows]


def _take_labels(rows: list[_Row]) -> list[Label | None]:
    """Removes a first column of running numbers. Times and channels do not run."""
    first = min(min(row) for row in rows)
    texts = _column(rows, first)
    labels = labels_of(texts, alone=True)
    if sum(map(bool, labels)) * 3 < sum(map(bool, texts)) * 2:
        return [None] * len(rows)
    for row, label in zip(rows, labels, strict=True):
        if label:
            del row[first]
    return labels


def _translation_column(rows: Sequence[_Row]) -> int:
    """The one of the last two that is not in the international language, if they translate each other; else -1."""
    columns = sorted({column for row in rows for column in row})[-2:]
    if len(columns) < 2:
        return -1
    pairs = [row for row in rows if all(column in row for column in columns)][:50]
    left, right = ("\n".join(_column(pairs, column)) for column in columns)
    if not cues.translates(left, right):
        return -1
    return columns[cues.is_international(left)]


def _dialogue(texts: list[list[Line]], translations: Sequence[Line | None]) -> list[Line]:
    """Rows of a speaker and their words."""
    if any(len(cells) != 2 for cells in texts):
        return []
    said = [f"{name.text.rstrip(': ')}: {words.text}" for name, words in texts]
    if not cues.turns(said):
        return []
    translated = [replace(each, field="translation") for each in translations if each]
    return [replace(texts[0][1], text="\n".join(said), joint=Joint.GAP), *translated]


def _join_short_cells(texts: list[list[Line]], labels: list[Label | None], grid: Grid, findings: Findings) -> None:
    """Figures before a text, such as its time, are read with it. Words there are its title."""
    for number, (*short, text) in enumerate(texts):
        spoken = [line.text for line in short if any(map(str.isdecimal, line.text))]
        if title := " ".join(line.text for line in short if line.text not in spoken).rstrip(":"):
            labels[number] = (labels[number] or Label("row", ""))._replace(title=title)
        texts[number] = [replace(text, text=" ".join([*spoken, text.text]))]
        if short and not number:
            value = quoted(short[0].text)
            problem = (
                tr("{value} and the cells below it are read before the text beside them.", value=value)
                if short[0].text in spoken
                else tr("{value} and the cells below it are taken for titles, and are not read.", value=value)
            )
            findings.warn(grid.place, sentences(problem, _ADVICE))
