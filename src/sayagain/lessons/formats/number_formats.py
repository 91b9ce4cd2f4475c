"""A spreadsheet's number as its format shows it: with its leading zeros, and with a unit that only the format has."""

import re
from datetime import date, timedelta

from sayagain.lessons.formats.cells import Cell, clock
from sayagain.lessons.formats.runs import TextRun

# ECMA-376 part 1, 18.8.30: the formats that a workbook uses without spelling them out, as far as they matter here.
BUILT_IN_FORMATS = (
    {2: "0.00", 9: "0%", 10: "0.00%", 12: "# ?/?", 13: "# ??/??"}
    | dict.fromkeys((*range(14, 18), 22, *range(27, 37), *range(50, 59)), "d")
    | dict.fromkeys((*range(18, 22), *range(45, 48)), "h")
)
_PIECE = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|(?P<skipped>\[(?![hms]+\])[^\]]*\]|[_*].|am/pm|a/p)'
    r"|(?P<code>general|e[+-]|[0#?.,:/@\[\]dmyhs;])|(?P<plain>.)",
    re.IGNORECASE | re.DOTALL,
)
_PLACES = ("0", "#", "?")
_LONGEST_FORMAT = 255

_Section = list[tuple[bool, str]]
"""The pieces of one section of a format. Each says whether it is literal text, and gives the text or the code."""


def number_cell(number: float, format_code: str, day_zero: date) -> Cell:
    sections = _sections(format_code)[:3]
    choice = 2 if number == 0 else int(number < 0)
    section = sections[choice if choice < len(sections) else 0]
    if len(sections) > 1 and not section:
        return Cell("")  # ";;;" hides a cell
    has_own_sign = number < 0 and len(sections) > 1
    codes = "".join(text for is_literal, text in section if not is_literal)
    if re.search("[dmyhs]", codes.replace("general", "")) and 0 <= number < 2_000_000:
        if number >= 1:
            return Cell(f"{day_zero + timedelta(int(number))} {clock(number % 1)}".removesuffix(" 00:00"), "date")
        return _with_words(clock(number), section, clock(number))
    if section and not codes and any(text.strip() for _, text in section):
        return Cell("".join(text for _, text in section).strip(), bare=_figures(number, ""))
    shown = (abs(number) if has_own_sign else number) * (100 if (True, "%") in section else 1)
    figures = _figures(shown, codes)
    return _with_words(_interleaved(figures, section), section, _figures(number, codes))


def runs_in_format(runs: list[TextRun], format_code: str) -> list[TextRun]:
    """Applies a number format to a text: `@" UTC"` adds to it, and `;;;` hides it."""
    if not any(run.text.strip() for run in runs) or ("@" not in format_code and format_code.count(";") < 3):
        return runs
    sections = _sections(format_code)
    section = sections[3] if len(sections) > 3 else next((each for each in sections if (False, "@") in each), None)
    if section is None:
        return runs
    at = next((index for index, piece in enumerate(section) if piece in ((False, "@"), (False, "general"))), None)
    words = [TextRun(text * is_literal, runs[0].format) for is_literal, text in section]
    return words if at is None else [*words[:at], *runs, *words[at:]]


def _sections(format_code: str) -> list[_Section]:
    sections: list[_Section] = [[]]
    for piece in _PIECE.finditer(format_code[:_LONGEST_FORMAT]):
        if piece["code"] == ";":
            sections.append([])
        elif piece["code"]:
            sections[-1].append((False, piece["code"].casefold()))
        elif not piece["skipped"]:
            sections[-1].append((True, piece["quoted"] or piece["escaped"] or piece["plain"] or ""))
    return sections


def _figures(number: float, codes: str) -> str:
    """Writes a number with the zeros that its format adds. A format without decimals does not round it."""
    match = re.fullmatch(r"[#,]*([0:]*)(?:\.(0{1,9}))?", codes)
    width, decimals = (match[1].count("0"), len(match[2] or "")) if match else (0, 0)
    if decimals and abs(number) < 1e15 and (width > 1 or not number.is_integer()):
        return f"{number:0{width + 1 + decimals}.{decimals}f}"
    if number.is_integer() and abs(number) < 1e15:
        return f"{number:.0f}".zfill(width)
    return f"{number:.15G}"


def _interleaved(figures: str, section: _Section) -> str:
    """Puts in the text that the format has between its digits, as in `00"-"00.0`."""
    places = [index for index, (is_literal, text) in enumerate(section) if not is_literal and text in _PLACES]
    whole, point, decimals = figures.partition(".")
    end = next((index for index, piece in enumerate(section) if piece == (False, ".")), places[-1] + 1 if places else 0)
    if not (places and whole.isdecimal()):
        return figures
    digits, pieces = list(whole), list[str]()
    for is_literal, text in reversed(section[places[0] : end]):
        if is_literal and text.strip() and digits:
            pieces.append(text)
        elif text in _PLACES and digits:
            pieces.append(digits.pop())
    return "".join([*digits, *reversed(pieces), point, decimals])


def _with_words(figures: str, section: _Section, bare: str) -> Cell:
    codes = [index for index, (is_literal, _) in enumerate(section) if not is_literal]
    before, after = (section[: codes[0]], section[codes[-1] + 1 :]) if codes else ([], [])
    text = "".join([*(text for _, text in before), figures, *(text for _, text in after)]).strip()
    return Cell(text, bare="" if text == bare else bare)
