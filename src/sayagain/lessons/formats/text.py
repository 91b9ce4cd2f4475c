"""Plain text as the lines and grids of a handout. Markdown's headings, emphasis, quotations and tables count too."""

import re
from collections.abc import Iterator
from itertools import groupby

from sayagain.lessons.findings import Place
from sayagain.lessons.formats.handout.blocks import Block, Grid, GridCell, GridRow, Joint, Line
from sayagain.lessons.formats.runs import PLAIN

_HEADING = re.compile(r"(#{1,6}) +(.{1,200}?)[ #]*")
_ORNAMENTED = re.compile(r"[-=*~#]{2,40} +([^\W_].{0,100}?) +[-=*~#]{2,80}")
_BOLD = re.compile(r"\*\*([^*]{1,200})\*\*")
# One word or two between stars are a name, as in any message.
_ITALIC = re.compile(r"\*((?:[^*\s]+ ){2,}[^*\s]+)\*|_((?:[^_\s]+ ){2,}[^_\s]+)_")
_ROW = re.compile(r"\|.*\|.*\|")


def plain_blocks(text: str) -> Iterator[Block]:
    for is_table, alike in groupby(_lines(text), lambda line: bool(_ROW.fullmatch(line.text))):
        if not is_table:
            yield from map(_formatted, alike)
            continue
        lines = list(alike)
        yield Grid(lines[0].place, [_row(line) for line in lines if line.text.strip("|:- ")])


def _lines(text: str) -> Iterator[Line]:
    number, end = 1, 0
    for match in re.finditer(r"(?m)^(?:[^\S\n]*+>(?= |$))?+[^\S\n]*+(\S.*)", text):
        if match[1].startswith("```"):
            continue
        breaks = text.count("\n", end, match.start())
        number += breaks
        yield Line(match[1].rstrip(), Place.line(number), Joint.GAP if breaks > 1 or not end else Joint.LINE)
        end = match.end()


def _row(line: Line) -> GridRow:
    cells = (_formatted(Line(text.strip(), line.place, Joint.GAP)) for text in line.text[1:-1].split("|"))
    return GridRow(line.place, {column: GridCell([cell]) for column, cell in enumerate(cells) if cell.text})


def _formatted(line: Line) -> Line:
    if line.text[:1] == "#" and (heading := _HEADING.fullmatch(line.text)):
        line.text, line.style, line.level = heading[2], "heading", len(heading[1])
    elif line.text[:1] in "=-*~#" and (heading := _ORNAMENTED.fullmatch(line.text)):
        line.text, line.style, line.level = heading[1], "heading", 2
    if "**" in line.text:
        if bold := _BOLD.match(line.text):
            is_whole = not line.text[bold.end() :].strip(":")
            line.look, line.bold_start = PLAIN._replace(bold=is_whole), "" if is_whole else bold[1]
        line.text = _BOLD.sub(r"\1", line.text)
    if line.text[:1] in "*_" and (italic := _ITALIC.fullmatch(line.text)):
        line.text, line.look = italic[1] or italic[2], line.look._replace(italic=True)
    return line
