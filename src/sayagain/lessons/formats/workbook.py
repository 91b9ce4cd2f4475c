"""Excel workbooks. Every visible sheet with a header is a table.

The cells are read here, because spreadsheet libraries lay a sheet out in full, so that one cell in the far corner
costs gigabytes, and hand over an error or an uncalculated formula as an empty cell.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from xml.etree.ElementTree import Element

from sayagain.decoding import tidy
from sayagain.errors import quoted
from sayagain.lessons.draft import Draft
from sayagain.lessons.findings import WHOLE_FILE, Findings, Place
from sayagain.lessons.formats.archive import Archive, attribute
from sayagain.lessons.formats.cells import Cell, TableRow, clock
from sayagain.lessons.formats.table import header_advice, read_table
from sayagain.locale import tr

# ECMA-376 part 1, 18.8.30: the formats that a workbook uses without spelling them out, as far as they matter here.
_BUILT_IN_FORMATS = {str(number): "d" for number in (*range(14, 18), 22, *range(27, 37), *range(50, 59))} | {
    str(number): "h" for number in (*range(18, 22), *range(45, 48))
}
_DECORATION = re.compile(r'"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|[_*].|general', re.IGNORECASE)
_REFERENCE = re.compile(r"([A-Z]{1,3})([0-9]{1,7})")
_ESCAPED = re.compile("_x([0-9A-F]{4})_")

_Grid = dict[int, dict[int, Cell]]


@dataclass(frozen=True)
class _Book:
    strings: list[Element]
    formats: list[str]
    """By style: the number format, without its literal text and colours."""
    day_zero: date


def read_workbook(archive: Archive, name: str, root: Element, findings: Findings) -> Draft:
    parts = {key: target for key, _, target in archive.links(name)}
    mac_dates = attribute(root.find("{*}workbookPr"), "date1904") in ("1", "true")
    book = _Book(
        archive.linked(name, "sharedStrings").findall("{*}si"),
        _formats(archive.linked(name, "styles")),
        date(1904, 1, 1) if mac_dates else date(1899, 12, 30),
    )
    sheets = [sheet for sheet in root.iterfind("{*}sheets/{*}sheet") if sheet.get("state", "visible") == "visible"]
    drafts, unread = [], list[str]()
    for number, sheet in enumerate(sheets):
        place = Place((number,), (("sheet", quoted(sheet.get("name", ""))),) if len(sheets) > 1 else ())
        findings.count_unpacked(place, 0, 100)  # as much work as a hundred cells
        try:
            grid = _grid(archive.xml(parts[attribute(sheet, "id")]), book, place, findings)
        except (ValueError, LookupError, OverflowError):
            archive.damaged(tr("a sheet or a cell cannot be read"))
        if draft := read_table((TableRow(place.row(row), grid[row]) for row in sorted(grid)), findings):
            drafts.append(draft)
        elif grid:
            unread += (cell.text for row in sorted(grid)[:3] for cell in grid[row].values())
            findings.warn(place, tr("this sheet is not read, because no row names its columns."))
    if not drafts:
        findings.refuse(WHOLE_FILE, header_advice(unread))
    return Draft(tuple(track for draft in drafts for track in draft.tracks), drafts[0].head)


def _formats(styles: Element) -> list[str]:
    codes = _BUILT_IN_FORMATS | {
        own.get("numFmtId", ""): _DECORATION.sub("", own.get("formatCode", "")[:255]).casefold()
        for own in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    return [codes.get(style.get("numFmtId", ""), "") for style in styles.iterfind("{*}cellXfs/{*}xf")]


def _grid(sheet: Element, book: _Book, place: Place, findings: Findings) -> _Grid:
    grid: _Grid = {}
    number = 0
    for row in sheet.iterfind("{*}sheetData/{*}row"):
        number, column = int(row.get("r", number + 1)), -1
        for element in row:
            column = _coordinates(element.attrib["r"])[1] if "r" in element.attrib else column + 1
            if len(element) and (cell := _cell(element, book, place, findings)).text:
                grid.setdefault(number, {})[column] = cell
    _fill_merged(grid, sheet, place, findings)
    return grid


def _fill_merged(grid: _Grid, sheet: Element, place: Place, findings: Findings) -> None:
    """A cell that is merged down several rows, such as a track's title, holds for each that has other cells."""
    numbers = sorted(grid)
    for merged in sheet.iterfind("{*}mergeCells/{*}mergeCell"):
        corners = [_coordinates(corner) for corner in merged.get("ref", "").split(":")]
        (top, column), (bottom, _) = corners[0], corners[-1]
        if cell := grid.get(top, {}).get(column):
            for number in numbers[bisect_left(numbers, top + 1) : bisect_right(numbers, bottom)]:
                findings.count_unpacked(place, len(cell.text))
                grid[number][column] = cell


def _coordinates(reference: str) -> tuple[int, int]:
    """`B7` is row 7, column 1."""
    match = _REFERENCE.fullmatch(reference.replace("$", "").upper())
    if not match:
        raise ValueError(reference)
    column = 0
    for letter in match[1]:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(match[2]), column - 1


def _cell(element: Element, book: _Book, place: Place, findings: Findings) -> Cell:
    kind, value = element.get("t", "n"), element.findtext("{*}v")
    if kind == "inlineStr" or (kind == "s" and value):
        string = book.strings[int(value)] if kind == "s" and value else element.find("{*}is")
        value = "" if string is None else "".join(_pieces(string))
        findings.count_unpacked(place, 0, 0 if string is None else len(string))
    findings.count_unpacked(place, len(value or ""))
    if not value:
        formula = element.findtext("{*}f")
        calculated = formula is None or (kind == "str" and value is not None)
        return Cell("") if calculated else Cell(f"={formula}", "formula")
    if kind == "b":
        return Cell("yes" if value in ("1", "true") else "no")
    if kind == "d":
        time = re.fullmatch(r"(?:1899-12-3[01])?T?(\d\d:\d\d(?::\d\d)?)[.0Z]*", value)
        return Cell(time[1]) if time else Cell(value, "date")
    if kind == "n":
        style = int(element.get("s", 0))
        return _number(float(value), book.formats[style] if style < len(book.formats) else "", book.day_zero)
    return Cell(tidy(_ESCAPED.sub(lambda code: chr(int(code[1], 16)), value)))


def _pieces(string: Element) -> Iterator[str]:
    for text in (*string.iterfind("{*}t"), *string.iterfind("{*}r/{*}t")):
        yield text.text or ""


def _number(number: float, code: str, day_zero: date) -> Cell:
    if re.search("[dmyhs]", code) and 0 <= number < 2_000_000:
        if number < 1:
            return Cell(clock(number))
        day = day_zero + timedelta(int(number))
        return Cell(f"{day} {clock(number % 1)}".removesuffix(" 00:00"), "date")
    if number.is_integer() and abs(number) < 1e15:
        # A format such as 0000 shows the leading zeros that the cell has lost.
        return Cell(f"{number:.0f}".zfill(code.count("0") if re.fullmatch("[0 :]+", code) else 0))
    decimals = re.fullmatch(r"0+\.(0{1,9})", code)
    return Cell(f"{number:.{len(decimals[1])}f}" if decimals else f"{number:.15G}")
