"""Excel workbooks (.xlsx).

The cells are read here, because spreadsheet libraries lay a sheet out in full, so that one cell in the far corner
costs gigabytes, and hand over an error or an uncalculated formula as an empty cell.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from xml.etree.ElementTree import Element

from sayagain.base.locale import tr
from sayagain.lessons.draft import Draft
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.archive import Archive, attribute
from sayagain.lessons.formats.cells import Cell
from sayagain.lessons.formats.number_formats import number_cell, runs_in_format
from sayagain.lessons.formats.runs import Format, TextRun, text_of
from sayagain.lessons.formats.sheets import Merge, Worksheet, new_sheet, read_sheets
from sayagain.lessons.formats.workbook_styles import CellStyle, WorkbookStyles

_REFERENCE = re.compile(r"([A-Z]{1,3})([0-9]{1,7})")
_ESCAPED = re.compile("_x([0-9A-F]{4})_")


@dataclass(frozen=True)
class _Book:
    strings: list[Element]
    styles: WorkbookStyles
    day_zero: date


def read_workbook(archive: Archive, name: str, root: Element, findings: Findings) -> Draft:
    parts = {key: target for key, _, target in archive.links(name)}
    mac_dates = attribute(root.find("{*}workbookPr"), "date1904") in ("1", "true")
    book = _Book(
        archive.linked(name, "sharedStrings").findall("{*}si"),
        WorkbookStyles(archive.linked(name, "styles"), archive.linked(name, "theme")),
        date(1904, 1, 1) if mac_dates else date(1899, 12, 30),
    )
    visible = [sheet for sheet in root.iterfind("{*}sheets/{*}sheet") if sheet.get("state", "visible") == "visible"]
    names = [sheet.get("name", "") for sheet in visible]

    def sheets() -> Iterator[Worksheet]:
        for index, entry in enumerate(visible):
            sheet = new_sheet(index, names, findings)
            try:
                part = parts[attribute(entry, "id")]
                tables = [archive.xml(target) for _, kind, target in archive.links(part) if kind == "table"]
                headers = {_coordinates(table.get("ref", "").partition(":")[0])[0] for table in tables}
                _fill(sheet, archive.xml(part), book, headers)
            except (ValueError, LookupError, OverflowError):
                archive.damaged(tr("a sheet or a cell cannot be read"))
            yield sheet

    return read_sheets(sheets(), findings)


def _fill(sheet: Worksheet, root: Element, book: _Book, headers: set[int]) -> None:
    """Fills a sheet from its XML. `headers` are the header rows of Excel's tables, whose fill the file lacks."""
    for columns in root.iterfind("{*}cols/{*}col"):
        if _is_hidden(columns, "width"):
            sheet.hide_columns(int(columns.attrib["min"]) - 1, int(columns.attrib["max"]))
    number = 0
    for row in root.iterfind("{*}sheetData/{*}row"):
        number, column = int(row.get("r") or number + 1), -1
        if _is_hidden(row, "ht"):
            sheet.hidden_rows.add(number)
        for element in row:
            column = _coordinates(element.attrib["r"])[1] if element.get("r") else column + 1
            if len(element):
                sheet.put(number, column, *_cell(element, book, is_header=number in headers))
    for merged in root.iterfind("{*}mergeCells/{*}mergeCell"):
        corners = [_coordinates(corner) for corner in merged.get("ref", "").split(":")]
        sheet.merges.append(Merge(*corners[0], *corners[-1]))
    if any(
        rule.get("dxfId") in book.styles.striking_rules for rule in root.iterfind("{*}conditionalFormatting/{*}cfRule")
    ):
        sheet.findings.warn(sheet.place, tr("cells that only a conditional format strikes out are read."))


def _is_hidden(line: Element, size: str) -> bool:
    return line.get("hidden") in ("1", "true") or float(line.get(size) or 1) == 0


def _coordinates(reference: str) -> tuple[int, int]:
    """Returns a reference's row, from 1, and its column, from 0: `B7` gives (7, 1)."""
    match = _REFERENCE.fullmatch(reference.replace("$", "").upper())
    if not match:
        raise ValueError(reference)
    column = 0
    for letter in match[1]:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(match[2]), column - 1


def _cell(element: Element, book: _Book, *, is_header: bool) -> tuple[Cell, list[TextRun]]:
    kind, value = element.get("t") or "n", element.findtext("{*}v")
    style = book.styles.cells.get(element.get("s") or "0", CellStyle())
    if is_header:
        style = style._replace(font=replace(style.font, background=None))
    if kind == "inlineStr" or (kind == "s" and value):
        string = book.strings[int(value)] if kind == "s" and value else element.find("{*}is")
        runs = [] if string is None else list(_runs(string, style.font, book.styles))
    elif kind == "str" and value is not None:
        runs = [TextRun(_unescaped(value), style.font)]
    else:
        cell = _value(element, kind, value, style, book)
        return cell, [TextRun(cell.text, style.font)]
    return Cell(text_of(runs)), runs_in_format(runs, style.number_format)


def _value(element: Element, kind: str, value: str | None, style: CellStyle, book: _Book) -> Cell:
    if not value:
        formula = element.findtext("{*}f")
        return Cell("") if formula is None else Cell(f"={formula}", "formula")
    if kind == "b":
        return Cell("yes" if value in ("1", "true") else "no")
    if kind == "d":
        time = re.fullmatch(r"(?:1899-12-3[01])?T?(\d\d:\d\d(?::\d\d)?)[.0Z]*", value)
        return Cell(time[1]) if time else Cell(value, "date")
    return number_cell(float(value), style.number_format, book.day_zero) if kind == "n" else Cell(value)


def _runs(string: Element, font: Format, styles: WorkbookStyles) -> Iterator[TextRun]:
    """Yields a cell's formatted text. A run with a font of its own takes nothing from the cell's font."""
    for run in (string, *string.iterfind("{*}r")):
        own = run.find("{*}rPr")
        for text in run.iterfind("{*}t"):
            yield TextRun(_unescaped(text.text or ""), font if own is None else styles.format_of(own, font.background))


def _unescaped(text: str) -> str:
    return _ESCAPED.sub(lambda code: chr(int(code[1], 16)), text)
