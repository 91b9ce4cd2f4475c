"""The sheets of an OpenDocument spreadsheet. A row that is repeated a million times costs nothing while it is empty."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import partial

from odfdo import Element

from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.cells import Cell, clock
from sayagain.lessons.formats.open_document.styles import OpenDocumentStyles, Properties, count_of, format_of, value_of
from sayagain.lessons.formats.runs import TextRun, Warn, text_of
from sayagain.lessons.formats.sheets import Merge, Worksheet, new_sheet

_DURATION = re.compile(r"PT(\d{1,9})H(\d\d?)M(\d\d?)(?:\.\d+)?S")
_SHOWN_TIME = re.compile(r"\d+(?:[:.]\d\d){1,2}(?: ?[AP]M)?")
_SHOWN_DECIMAL = re.compile(r"-?\d+[.,]\d+")
_FIGURES = re.compile(r"-?\d(?:[\d.,]*\d)?(?:E[+-]\d+)?|#{3,}")


def sheets_of(body: Element, styles: OpenDocumentStyles, findings: Findings) -> Iterator[Worksheet]:
    tables = [
        table
        for table in body.get_elements("table:table")
        if styles.properties("table", value_of(table, "table:style-name")).get("table:display") != "false"
    ]
    names = [value_of(table, "table:name") for table in tables]
    for index, table in enumerate(tables):
        sheet = new_sheet(index, names, findings)
        _fill(sheet, table, styles)
        yield sheet


def _fill(sheet: Worksheet, table: Element, styles: OpenDocumentStyles) -> None:
    starts, column_styles = [0], []
    for column in table.get_elements(".//table:table-column"):
        starts.append(starts[-1] + count_of(column, "table:number-columns-repeated"))
        if _is_hidden(column):
            sheet.hide_columns(*starts[-2:])
        column_styles.append(value_of(column, "table:default-cell-style-name"))
    number = 1
    for row in table.get_elements(".//table:table-row"):
        height, left = count_of(row, "table:number-rows-repeated"), 0
        for element in row.children:
            width = count_of(element, "table:number-columns-repeated")
            if element.tag == "table:table-cell" and (element.children or value_of(element, "table:formula")):
                style = value_of(element, "table:style-name") or value_of(row, "table:default-cell-style-name")
                style = style or [*column_styles, ""][bisect_right(starts, left) - 1]
                warn = partial(sheet.findings.warn, sheet.place.row(number))
                cell, runs = _cell(element, styles.properties("table-cell", style), styles, warn)
                sheet.findings.count_unpacked(sheet.place, 0, height * width - 1)  # before the work, not during it
                for at in range(height * width):
                    sheet.put(number + at // width, left + at % width, cell, runs)
                if _is_hidden(row):
                    sheet.hidden_rows.update(range(number, number + height))
                down, across = (count_of(element, f"table:number-{way}-spanned") - 1 for way in ("rows", "columns"))
                if down or across:
                    sheet.merges.append(Merge(number, left, number + down, left + across))
            left += width
        number += height


def _is_hidden(line: Element) -> bool:
    return value_of(line, "table:visibility") in ("collapse", "filter")


def _cell(
    element: Element, properties: Properties, styles: OpenDocumentStyles, warn: Warn
) -> tuple[Cell, list[TextRun]]:
    runs: list[TextRun] = []
    for paragraph in element.get_elements("text:p"):
        runs += [TextRun("\n", format_of(properties))] * bool(runs)
        runs += styles.runs(paragraph, properties, warn)
    cell = _value(element, text_of(runs).strip())
    return cell, runs if cell.text == text_of(runs).strip() else [TextRun(cell.text, format_of(properties))]


def _value(element: Element, shown: str) -> Cell:
    """Returns a cell as it is shown, with its unit, but with the stored number where the shown one is rounded."""
    kind = value_of(element, "office:value-type")
    if not kind and not element.children:
        return Cell(value_of(element, "table:formula").removeprefix("of:"), "formula")
    if kind == "boolean":
        return Cell("yes" if value_of(element, "office:boolean-value") == "true" else "no")
    if kind == "date":
        return Cell(value_of(element, "office:date-value"), "date")
    if kind == "time" and (time := _DURATION.fullmatch(value_of(element, "office:time-value"))):
        days = (int(time[1]) + int(time[2]) / 60 + int(time[3]) / 3600) / 24
        return Cell(shown, "date") if days >= 1 else Cell(_SHOWN_TIME.sub(clock(days), shown, count=1))
    if kind == "float" and shown:
        number = float(value_of(element, "office:value"))
        bare, figures = f"{number:.15G}", _FIGURES.findall(shown)
        if len(figures) == 1:
            shown = shown.replace(figures[0], _exact(figures[0], number) or bare)
        return Cell(shown, bare=bare if len(figures) > 1 or re.search(r"[^\d.-]", shown) else "")
    return Cell(shown)


def _exact(figures: str, number: float) -> str:
    """Returns the shown figures, with their zeros, if they equal the number or keep decimals of it; else nothing."""
    if re.fullmatch(r"-?\d+", figures):
        return figures if int(figures) == number else ""
    pointed = figures.replace(",", ".")
    is_near = _SHOWN_DECIMAL.fullmatch(figures) and abs(float(pointed) - number) < 0.1
    return pointed if is_near and (figures[0] == "0" or not number.is_integer()) else ""
