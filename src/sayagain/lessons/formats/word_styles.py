"""The formatting and the numbering of a Word paragraph, whether it is set there or comes from a style."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from xml.etree.ElementTree import Element

from sayagain.lessons.formats.archive import attribute, is_on, local
from sayagain.lessons.formats.colours import Colour, from_hex
from sayagain.lessons.formats.handout.blocks import Label
from sayagain.lessons.formats.handout.labels import automatic, counted
from sayagain.lessons.formats.runs import Format
from sayagain.lessons.formats.word_backgrounds import shaded

_Properties = dict[str, Element]
_FIRST_ITEMS = {"lowerLetter": "a", "upperLetter": "A", "upperRoman": "I"}
_DEEPEST_STYLE = 20
_RAISED_HALF_POINTS = 4
_BODY_LEVEL = 9


def number_in(element: Element | None, default: int) -> int:
    value = attribute(element, "val")
    return int(value) if re.fullmatch("[0-9]{1,4}", value) else default


class WordStyles:
    def __init__(self, styles: Element, numbering: Element) -> None:
        self._styles = {attribute(style, "styleId"): style for style in styles.iterfind("{*}style")}
        self._defaults = _children(styles.find("{*}docDefaults/{*}rPrDefault/{*}rPr"))
        usual = (key for key, style in self._styles.items() if attribute(style, "default") in ("1", "true"))
        self._usual = next((key for key in usual if attribute(self._styles[key], "type") == "paragraph"), "")
        self._lists = {attribute(each, "numId"): each for each in numbering.iterfind("{*}num")}
        self._kinds = {attribute(each, "abstractNumId"): each for each in numbering.iterfind("{*}abstractNum")}
        self._counts: dict[str, dict[int, int]] = defaultdict(dict)
        self._inherited = cache(self._properties)

    def style_of(self, paragraph: Element) -> str:
        return attribute(paragraph.find("{*}pPr/{*}pStyle"), "val") or self._usual

    def names(self, style: str) -> list[str]:
        """Returns the names of a style and its ancestors. Unlike its id, a name is English in every language."""
        return [attribute(each.find("{*}name"), "val").casefold() for each in self._ancestry(style)] or [
            style.casefold()
        ]

    def setting(self, paragraph: Element, name: str) -> Element | None:
        own = paragraph.find(f"{{*}}pPr/{{*}}{name}")
        return self._inherited(self.style_of(paragraph), "pPr").get(name) if own is None else own

    def heading_level(self, paragraph: Element) -> int:
        """Returns a heading's level, from 1, or 0 for any other paragraph."""
        for name in self.names(self.style_of(paragraph)):
            if name.startswith("heading"):
                return int(name[-1]) if name[-1] in "123456789" else 1
        level = number_in(self.setting(paragraph, "outlineLvl"), _BODY_LEVEL)
        return level + 1 if level < _BODY_LEVEL else 0

    def format_of(self, run: Element, paragraph_style: str, table_style: str, background: Colour | None) -> Format:
        own = _children(run.find("{*}rPr"))
        ids = (table_style, paragraph_style, attribute(own.get("rStyle"), "val"))
        styles = [self._inherited(style, "rPr") for style in ids]
        merged = self._defaults | styles[0] | styles[1] | styles[2] | own

        def toggled(name: str) -> bool:
            """ECMA-376 part 1, 17.7.3: two styles that both set it cancel each other out."""
            if name in own or is_on(self._defaults.get(name)):
                return is_on(merged[name])
            return sum(is_on(style.get(name)) for style in styles) % 2 == 1

        # Word has a switch for raised text. Other programs lift it by so many half points.
        is_lifted = number_in(merged.get("position"), 0) >= _RAISED_HALF_POINTS
        return Format(
            hidden=toggled("vanish"),
            struck=toggled("strike") or is_on(merged.get("dstrike")),
            raised=attribute(merged.get("vertAlign"), "val") == "superscript" or is_lifted,
            bold=toggled("b"),
            italic=toggled("i"),
            underlined=is_on(merged.get("u")),
            size_pt=number_in(merged.get("sz"), 20) / 2,
            colour=from_hex(attribute(merged.get("color"), "val")),
            background=shaded(shaded(background, merged.get("shd")), merged.get("highlight")),
        )

    def table_shadings(self, style: str, regions: Sequence[str]) -> list[Element | None]:
        """Returns the shadings that a table's style gives a cell in regions such as `firstRow`. The first wins."""
        styles = list(self._ancestry(style))
        parts = [
            part for each in styles for part in each.iterfind("{*}tblStylePr") if attribute(part, "type") in regions
        ]
        return [each.find(f"{{*}}{kind}/{{*}}shd") for each in (*parts, *styles) for kind in ("tcPr", "tblPr")]

    def next_label(self, paragraph: Element) -> Label | None:
        """Counts a paragraph that is numbered automatically, and returns its label. A bullet is no label."""
        numbered = _children(self._inherited(self.style_of(paragraph), "pPr").get("numPr"))
        numbered |= _children(paragraph.find("{*}pPr/{*}numPr"))
        key, depth = attribute(numbered.get("numId"), "val"), number_in(numbered.get("ilvl"), 0)
        if (level := self._level(key, depth)) is None:
            return None
        if attribute(level.find("{*}numFmt"), "val") in ("bullet", "none"):
            return None
        restart = self._lists[key].find("{*}lvlOverride/{*}startOverride") if not depth else None
        start = number_in(restart, number_in(level.find("{*}start"), 1))
        counts = {at: count for at, count in self._counts[key].items() if at <= depth}
        self._counts[key] = counts | {depth: counts.get(depth, start - 1) + 1}
        written = attribute(level.find("{*}lvlText"), "val")[:100]
        return automatic(depth, re.sub(r"%(\d)", lambda at: self._count(key, int(at[1]) - 1), written))

    def _count(self, key: str, depth: int) -> str:
        level = self._level(key, depth)
        style = "" if level is None else attribute(level.find("{*}numFmt"), "val")
        return counted(self._counts[key].get(depth, 1), _FIRST_ITEMS.get(style, "1"))

    def _level(self, key: str, depth: int) -> Element | None:
        own = self._lists.get(key)
        kind = None if own is None else self._kinds.get(attribute(own.find("{*}abstractNumId"), "val"))
        if own is None or kind is None:
            return None
        levels = (*own.iterfind("{*}lvlOverride/{*}lvl"), *kind.iterfind("{*}lvl"))
        return next((level for level in levels if attribute(level, "ilvl") == str(depth)), None)

    def _ancestry(self, style: str) -> Iterator[Element]:
        for _ in range(_DEEPEST_STYLE):
            if style not in self._styles:
                return
            yield self._styles[style]
            style = attribute(self._styles[style].find("{*}basedOn"), "val")

    def _properties(self, style: str, kind: str) -> _Properties:
        properties: _Properties = {}
        for each in self._ancestry(style):
            properties = _children(each.find(f"{{*}}{kind}")) | properties
        return properties


def _children(parent: Element | None) -> _Properties:
    return {} if parent is None else {local(child.tag): child for child in parent}
