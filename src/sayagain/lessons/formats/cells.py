"""Cells and rows, and what Excel does to a cell: undone where that is certain, named where it is not."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from sayagain.base.errors import BadValueError, quoted
from sayagain.base.locale import sentences, tr
from sayagain.lessons.draft import STATION_FIELDS
from sayagain.lessons.findings import Place
from sayagain.lessons.formats.runs import BULLETS

MINUTES_A_DAY = 24 * 60
_RETYPE = tr("Format the column as Text, and type it again.")
_NOTHING = ("-", "--", "---", "–", "—", "./.", *BULLETS)
_ERROR = re.compile(r"#(?:[A-ZÄÖÜ/0_]{3,12}[!?]|N/A|NV|#{3,})")
_EXPONENT = re.compile(r"\d(?:[.,]\d+)?E[+-]\d+", re.IGNORECASE)
_DATE = re.compile(r"\d\d?[.-] ?[^\W\d]{3}|[^\W\d]{3}[ -]\d\d|\d\d?[./]\d\d?[./]\d{4}")
_CLOCK = re.compile(r"(\d\d?):(\d\d)(?::00)?(?: ?([AP])M)?", re.IGNORECASE)
_UNITLESS = ("calls", "seed", "speed", "pauses", "radio", "dsc", "labels", "alarm")
_NUMBER_COLUMNS = ("time", "channel", "pause", *_UNITLESS)


@dataclass(frozen=True, slots=True)
class Cell:
    text: str
    kind: Literal["text", "date", "formula"] = "text"
    """`date` is a date or a span of more than a day. `formula` is a formula whose result was not saved."""
    bare: str = ""
    """The number without the words that its format adds, if it adds any."""
    bold: bool = False
    across: bool = False
    """Tells whether the cell is merged with the one to its right."""
    continued: bool = False
    """Tells whether this is the cell above, merged down into this row."""


@dataclass(frozen=True)
class TableRow:
    place: Place
    cells: Mapping[int, Cell]
    """The cells that are not empty, by column from 0."""


def restored(column: str, cell: Cell) -> str:
    """Returns the cell's text as it was typed. Raises `BadValueError` where that cannot be known."""
    text = cell.bare if cell.bare and column in (*_UNITLESS, *STATION_FIELDS) else cell.text
    if cell.kind == "formula":
        raise BadValueError(
            tr("the formula {value} has no saved result. Open and save the file in Excel.", value=quoted(text))
        )
    if text in _NOTHING:
        return ""
    if _ERROR.fullmatch(text):
        raise BadValueError(sentences(tr("{value} is an error of Excel's, not a value.", value=quoted(text)), _RETYPE))
    if (cell.kind == "date" and column != "track") or (column in _NUMBER_COLUMNS and _DATE.fullmatch(text)):
        raise BadValueError(sentences(tr("Excel has made a date of this ({value}).", value=quoted(text)), _RETYPE))
    if column not in (*_NUMBER_COLUMNS, *STATION_FIELDS):
        return text
    if guarded := re.fullmatch(r"""="(.*)"|'([\d:]+)""", text):  # two ways to keep Excel off leading zeros
        return guarded[1] or guarded[2] or ""
    if _EXPONENT.fullmatch(text):
        if column not in ("time", "seed", *STATION_FIELDS):  # whose numbers are too short to lose a digit
            return f"{float(text.replace(',', '.')):g}"
        raise BadValueError(
            sentences(
                tr("Excel has shortened the number to {value}, and digits may be lost.", value=quoted(text)), _RETYPE
            )
        )
    if column == "time":
        return _time(text)
    if column in STATION_FIELDS:
        return _station(text)
    return re.sub(r"^(\d+)[.,]00?$", r"\1", text)


def clock(days: float) -> str:
    """Writes a share of a day as a time, with seconds only if there are any."""
    minutes, seconds = divmod(round(days * MINUTES_A_DAY * 60), 60)
    return f"{minutes // 60:02}:{minutes % 60:02}" + (f":{seconds:02}" if seconds else "")


def _station(text: str) -> str:
    if number := re.fullmatch(r"(\d{1,3}([.,' ]?)\d{3}\2\d{3})(?:[.,]00?)?", text):
        digits = re.sub(r"\D", "", number[1])
        # Seven digits that begin like a country's number are a coast station's MMSI less its zeros.
        # Eight may be a group's, or a ship's with a digit missing.
        return f"00{digits}" if re.fullmatch(r"[2-7]\d{6}", digits) else digits
    return text


def _time(text: str) -> str:
    if re.fullmatch(r"0[.,]\d{4,17}", text):  # a time cell that has lost its format
        text = clock(float(text.replace(",", ".")))
    if time := _CLOCK.fullmatch(text):
        hour = int(time[1]) % 12 + 12 * (time[3].upper() == "P") if time[3] else int(time[1])
        return f"{hour:02}:{time[2]}"
    text = re.sub(r"^(\d{3,})[.,]00?$", r"\1", text)
    if re.fullmatch(r"\d\d?[.,]\d|0[.,]\d\d|\d+[.,]\d{3,}", text):  # 0,25 may be a quarter of a day
        raise BadValueError(
            tr(
                "Excel has made a number of this time ({value}). Write it with a colon, as in 08:30.",
                value=quoted(text),
            )
        )
    if not re.fullmatch("[0-9]{1,5}", text):
        return re.sub(r"^(\d\d?),([0-5]\d)$", r"\1:\2", text)  # 8.45, shown with a decimal comma
    if len(text) <= 2 and 0 < int(text) <= 24:
        raise BadValueError(
            tr(
                "{value} may be {digits}:00, or 00:{digits} without the zeros that Excel drops. Write it with a colon.",
                value=quoted(text),
                digits=text.zfill(2),
            )
        )
    if len(text) == 5 and int(text[1:3]) > 23:
        raise BadValueError(
            sentences(
                tr("{value} is no time, and may be a date that Excel has made a number.", value=quoted(text)), _RETYPE
            )
        )
    return text.zfill(6 if len(text) == 5 else 4)  # five digits: a date-time group of the first nine days
