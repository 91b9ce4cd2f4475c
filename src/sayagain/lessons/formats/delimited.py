"""CSV with semicolons, commas, tabs or bars."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from sayagain.base.limits import MESSAGE_CHARACTERS
from sayagain.base.locale import sentences, tr
from sayagain.base.tidying import tidy
from sayagain.lessons.draft import Draft
from sayagain.lessons.findings import WHOLE_FILE, Findings
from sayagain.lessons.formats.cells import Cell, TableRow
from sayagain.lessons.formats.table import read_table
from sayagain.lessons.formats.table_header import HEADER_WITHIN_ROWS, header_advice, header_score, names_stations

# The first cannot occur in decoded text. It wins for a table of one column, whose commas Excel may leave unquoted.
_SEPARATORS = "\x1f;\t,|"
_HINT = re.compile(r'"?sep=.?"?[;, ]*\n', re.IGNORECASE)
_TOP_CHARACTERS = 100_000
_EXCEL_ROWS = 2**20
_ROW_CHARACTERS = 50 * MESSAGE_CHARACTERS


def read_delimited(text: str, findings: Findings) -> Draft:
    if hint := _HINT.match(text):
        text = text[hint.end() :]
    separator, header = _header(text)
    draft = read_table(_rows(text, separator, len(header), findings), findings)
    return draft or findings.refuse(WHOLE_FILE, header_advice(re.split(r"[;,\t|\n]+", text[:1000])))


def looks_delimited(text: str) -> bool:
    """Tells whether a text is a table. Most cells must name columns, since a sentence may hold a name or two."""
    header = [cell for cell in _header(text)[1] if cell]
    return header_score(header) >= max(2, 0.7 * len(header))


def _header(text: str) -> tuple[str, list[str]]:
    """Returns the separator that gives the best header, and that header."""
    candidates: list[tuple[str, list[str]]] = [(_SEPARATORS[0], [])]
    for separator in _SEPARATORS:
        records = csv.reader(io.StringIO(text[:_TOP_CHARACTERS]), delimiter=separator, skipinitialspace=True)
        with suppress(csv.Error):
            candidates += ((separator, record) for record in islice(filter(any, records), HEADER_WITHIN_ROWS))
    return max(candidates, key=lambda each: (header_score(filter(None, each[1])), names_stations(each[1])))


def _rows(text: str, separator: str, width: int, findings: Findings) -> Iterator[TableRow]:
    number = row_characters = 0

    def lines() -> Iterator[str]:
        nonlocal row_characters
        for line in re.finditer(r".*\n|.+", text):
            row_characters += len(line[0])
            if row_characters > _ROW_CHARACTERS:  # before the reader makes millions of cells of it
                problem = tr(
                    "the row is too long: a cell may have {limit:,} characters. Split it.", limit=MESSAGE_CHARACTERS
                )
                findings.refuse(WHOLE_FILE.row(number + 1), problem)
            yield line[0].rstrip(" \n") + "\n"

    try:
        for record in csv.reader(lines(), delimiter=separator, skipinitialspace=True, strict=True):
            number, row_characters = number + 1, 0
            if number > _EXCEL_ROWS:
                findings.refuse(
                    WHOLE_FILE, tr("it has more than {limit:,} rows. Remove the empty ones.", limit=_EXCEL_ROWS)
                )
            if not any(record):
                continue
            place = WHOLE_FILE.row(number)
            findings.count_unpacked(place, 0, len(record) - record.count(""))
            if separator == "," and len(record) > width:
                # Even if the last cells are empty: a comma in a text or a number has shifted all those after it.
                problem = tr("the row has {cells} cells, and the header {width}.", cells=len(record), width=width)
                findings.fault(place, sentences(problem, tr("Put quotes around each cell that holds a comma.")))
            elif cells := {index: Cell(cell) for index, raw in enumerate(record) if raw and (cell := tidy(raw))}:
                yield TableRow(place, cells)
    except csv.Error as error:
        problem = tr(
            'a cell begins with a quote, but does not end with one. Quote all of it, and write " inside as "".'
        )
        if "limit" in str(error):
            problem = tr(
                "a cell has more than {limit:,} characters. Split it, or close its quote.", limit=MESSAGE_CHARACTERS
            )
        findings.refuse(WHOLE_FILE.row(number + 1), problem)
