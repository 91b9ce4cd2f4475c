"""The number formats, fonts and fills of an Excel workbook's cells."""

from contextlib import suppress
from typing import NamedTuple
from xml.etree.ElementTree import Element

from sayagain.lessons.formats.archive import attribute, is_on
from sayagain.lessons.formats.colours import BLACK, WHITE, Colour, from_hex
from sayagain.lessons.formats.number_formats import BUILT_IN_FORMATS
from sayagain.lessons.formats.runs import Format

_INDEXED = {"0": BLACK, "1": WHITE, "8": BLACK, "9": WHITE}
_THEMED = ("lt1", "dk1", "lt2", "dk2", *(f"accent{number}" for number in range(1, 7)))


class CellStyle(NamedTuple):
    number_format: str = ""
    font: Format = Format()


class WorkbookStyles:
    def __init__(self, styles: Element, theme: Element) -> None:
        self._themed: dict[str, Colour | None] = {"0": WHITE, "1": BLACK}
        for index, name in enumerate(_THEMED):
            if (colour := theme.find(f".//{{*}}clrScheme/{{*}}{name}/*")) is not None:
                self._themed[str(index)] = from_hex(colour.get("lastClr") or colour.get("val", ""))
        codes = {str(number): code for number, code in BUILT_IN_FORMATS.items()} | {
            own.get("numFmtId", ""): own.get("formatCode", "") for own in styles.iterfind("{*}numFmts/{*}numFmt")
        }
        fonts, fills, cells, rules = (
            {str(index): each for index, each in enumerate(styles.iterfind(f"{{*}}{name}/*"))}
            for name in ("fonts", "fills", "cellXfs", "dxfs")
        )
        self.cells = {
            index: CellStyle(
                codes.get(style.get("numFmtId", ""), ""),
                self.format_of(
                    fonts.get(style.get("fontId", ""), Element("font")),
                    self._background(fills.get(style.get("fillId", ""))),
                ),
            )
            for index, style in cells.items()
        }
        self.striking_rules = {index for index, rule in rules.items() if is_on(rule.find("{*}font/{*}strike"))}
        """The conditional formats that strike a cell out."""

    def format_of(self, font: Element, background: Colour | None) -> Format:
        return Format(
            struck=is_on(font.find("{*}strike")),
            raised=attribute(font.find("{*}vertAlign"), "val") == "superscript",
            bold=is_on(font.find("{*}b")),
            colour=self._colour(font.find("{*}color")),
            background=background,
        )

    def _background(self, fill: Element | None) -> Colour | None:
        if fill is None or (pattern := fill.find("{*}patternFill")) is None:
            return None if fill is not None and len(fill) else WHITE
        kind = pattern.get("patternType", "none")
        return WHITE if kind == "none" else self._colour(pattern.find("{*}fgColor")) if kind == "solid" else None

    def _colour(self, element: Element | None) -> Colour | None:
        rgb, theme, indexed, tint = (attribute(element, name) for name in ("rgb", "theme", "indexed", "tint"))
        if colour := from_hex(rgb) or self._themed.get(theme) or _INDEXED.get(indexed):
            with suppress(ValueError):
                share = float(tint or 0)  # towards white, or below zero towards black
                return tuple(part + share * (1 - part if share > 0 else part) for part in colour)
        return None
