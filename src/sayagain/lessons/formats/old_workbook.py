"""Excel 97 to 2003 workbooks (.xls), through xlrd."""

import io
from collections.abc import Iterator
from datetime import date
from typing import Any

import xlrd

from sayagain.base.locale import tr
from sayagain.lessons.draft import Draft
from sayagain.lessons.findings import WHOLE_FILE, Findings
from sayagain.lessons.formats.archive import LOCKED, refuse_damaged
from sayagain.lessons.formats.cells import Cell
from sayagain.lessons.formats.colours import WHITE, Colour
from sayagain.lessons.formats.number_formats import BUILT_IN_FORMATS, number_cell, runs_in_format
from sayagain.lessons.formats.runs import Format, TextRun
from sayagain.lessons.formats.sheets import Merge, Worksheet, new_sheet, read_sheets

_SUPERSCRIPT = 1
_NO_FILL, _SOLID_FILL = 0, 1


def is_old_workbook(data: bytes) -> bool:
    """Tells an .xls from a .doc or a file with a password, which have the same container but other streams."""
    return any(f"{name}\0".encode("utf-16-le") in data for name in ("Workbook", "Book")) and not any(
        name.encode("utf-16-le") in data for name in ("WordDocument", "EncryptedPackage")
    )


def read_old_workbook(data: bytes, findings: Findings) -> Draft:
    try:
        book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    except Exception as error:  # noqa: BLE001  xlrd passes on whatever a damaged file causes
        if "encrypted" in str(error):
            findings.refuse(WHOLE_FILE, LOCKED)
        refuse_damaged(findings, tr("a sheet or a cell cannot be read"))
    return read_sheets(_sheets(book, findings), findings)


def _sheets(book: Any, findings: Findings) -> Iterator[Worksheet]:
    visible = [source for source in book.sheets() if not source.visibility]
    for index, source in enumerate(visible):
        sheet = new_sheet(index, [each.name for each in visible], findings)
        sheet.hidden_rows = {row + 1 for row, info in source.rowinfo_map.items() if info.hidden}
        for column, info in source.colinfo_map.items():
            if info.hidden or not info.width:
                sheet.hide_columns(column, column + 1)
        sheet.merges = [Merge(top + 1, left, bottom, right - 1) for top, bottom, left, right in source.merged_cells]
        try:
            for row in range(source.nrows):
                for column, kind in enumerate(source.row_types(row)):
                    if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                        sheet.put(row + 1, column, *_cell(book, source, row, column))
        except (ValueError, LookupError, OverflowError):
            refuse_damaged(findings, tr("a sheet or a cell cannot be read"))
        yield sheet


def _cell(book: Any, source: Any, row: int, column: int) -> tuple[Cell, list[TextRun]]:
    kind, value = source.cell_type(row, column), source.cell_value(row, column)
    style = book.xf_list[source.cell_xf_index(row, column)]
    own = book.format_map.get(style.format_key)
    code = (own and own.format_str) or BUILT_IN_FORMATS.get(style.format_key, "")
    if kind == xlrd.XL_CELL_TEXT:
        starts = [(0, style.font_index), *source.rich_text_runlist_map.get((row, column), ())]
        ends = [*(start for start, _ in starts[1:]), None]
        runs = [
            TextRun(value[start:end], _format(book, font, style))
            for (start, font), end in zip(starts, ends, strict=True)
        ]
        return Cell(value), runs_in_format(runs, code)
    if kind == xlrd.XL_CELL_BOOLEAN:
        cell = Cell("yes" if value else "no")
    elif kind == xlrd.XL_CELL_ERROR:
        cell = Cell(xlrd.error_text_from_code[value])
    else:
        cell = number_cell(float(value), code, date(1904, 1, 1) if book.datemode else date(1899, 12, 30))
    return cell, [TextRun(cell.text, _format(book, style.font_index, style))]


def _format(book: Any, index: int, style: Any) -> Format:
    font, fill = book.font_list[index], style.background
    return Format(
        struck=bool(font.struck_out),
        raised=font.escapement == _SUPERSCRIPT,
        bold=font.weight > 500,
        colour=_colour(book, font.colour_index),
        background={_NO_FILL: WHITE, _SOLID_FILL: _colour(book, fill.pattern_colour_index)}.get(fill.fill_pattern),
    )


def _colour(book: Any, index: int) -> Colour | None:
    return tuple(part / 255 for part in book.colour_map.get(index) or ()) or None
