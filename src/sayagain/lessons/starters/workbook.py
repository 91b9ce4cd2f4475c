"""A starter table as an Excel workbook, with a list to choose from in each column that has fixed values."""

import io
from collections.abc import Mapping
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_range_abs

from sayagain.base.choices import Choices
from sayagain.base.limits import FILE_MESSAGES
from sayagain.base.locale import Translatable, tr
from sayagain.base.shipped import rulebook_names
from sayagain.lessons.formats.headers import COLUMNS
from sayagain.text.procedures import load_rulebook
from sayagain.text.settings import CHOICES, Settings

_WIDEST_CHARACTERS = 45
_LAST_COLUMN = 16_383
_COLUMNS = Choices("field", COLUMNS)
_HINTS: Mapping[str, Translatable] = {
    "track": tr("Rows with the same title become one MP3."),
    "procedure": tr("The frame around the text. Leave it empty for a dictation."),
    "from": tr("Type, name, call sign and MMSI, as in Yacht Kranich/DG7420/211630480."),
    "narrator": tr("What the teacher says, such as the situation of a speaking task."),
    "pause": tr("Seconds of silence after this row."),
    "task": tr("A task to speak, which is printed and not voiced. The row's message is its model answer."),
    "question": tr("Questions for the worksheet, one a line."),
    "answer": tr("Their answers for the answer key, one a line."),
    "rules": tr("sea for the SRC, inland for the UBI."),
}


def workbook(rows: list[list[str]], language: str) -> bytes:
    """Returns the workbook. Every column is formatted as text, so that Excel leaves what is typed alone."""
    packed = io.BytesIO()
    with Workbook(packed, {"in_memory": True}) as book:
        text = book.add_format({"num_format": "@", "valign": "top", "text_wrap": True})
        header = book.add_format({"num_format": "@", "bold": True, "bg_color": "#E3EFF7", "bottom": 1})
        sheet = book.add_worksheet(tr("Messages").translated(language))
        lists = book.add_worksheet(tr("Lists").translated(language))  # a list within a rule ends at 255 characters
        lists.hide()
        sheet.freeze_panes(1, 1)
        for column, cells in enumerate(zip(*rows, strict=True)):
            name = _COLUMNS.meant(cells[0])
            offered = [value.translated(language) for value in _offered(name)]
            width = min(max(map(len, (*cells, *offered))), _WIDEST_CHARACTERS) + 3
            sheet.set_column(column, column, width, text)
            for row, cell in enumerate(cells):
                if cell:
                    sheet.write_string(row, column, cell, text if row else header)
            rule: dict[str, Any] = {"input_message": _HINTS[name].translated(language)} if name in _HINTS else {}
            if offered:
                lists.write_column(0, column, offered)
                source = f"={lists.name}!{xl_range_abs(0, column, len(offered) - 1, column)}"
                rule |= {"validate": "list", "source": source, "show_error": False}  # a value has other names too
            if rule:
                sheet.data_validation(1, column, FILE_MESSAGES, column, {"validate": "any"} | rule)
        sheet.set_column(len(rows[0]), _LAST_COLUMN, 14, text)
    return packed.getvalue()


def _offered(column: str) -> list[Translatable]:
    if column == "procedure":
        rulebook = load_rulebook(Settings.rules)
        return [rulebook.procedure_choices.shown(name) for name in rulebook.procedure_names]
    names = rulebook_names() if column == "rules" else CHOICES.get(column, ())
    return [Choices(column, names).shown(name) for name in names]
