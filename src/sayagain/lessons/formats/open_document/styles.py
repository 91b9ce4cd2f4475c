"""An OpenDocument's styles, with what each inherits, and the formatted text of a paragraph."""

import re
from collections.abc import Iterator, Mapping
from functools import cache

from odfdo import Document, Element

from sayagain.lessons.formats.colours import from_hex
from sayagain.lessons.formats.runs import UNREAD_FOOTNOTE, UNREAD_OBJECT, Format, TextRun, Warn, is_symbol, symbol

Properties = Mapping[str, str]
_DEEPEST_STYLE = 20
_SIGNS = {"text:s": " ", "text:tab": "\t", "text:line-break": "\n"}
_UNSEEN = ("office:annotation", "text:ruby-text", "text:number", "text:script", "text:hidden-paragraph")
_USUAL_PT = 12.0
_BACKGROUND, _AUTOMATIC = "fo:background-color", "style:use-window-font-color"


def value_of(element: Element, name: str) -> str:
    return element.attributes.get(name, "")


def count_of(element: Element, name: str, default: int = 1) -> int:
    value = value_of(element, name)
    return int(value) if re.fullmatch("[0-9]{1,9}", value) else default


class OpenDocumentStyles:
    def __init__(self, document: Document) -> None:
        # Automatic styles of the page's header may have the same names as those of the content, which come last.
        parts = (document.styles.root, document.content.root)
        found = [style for part in parts for style in part.get_elements("//style:style | //style:default-style")]
        self._styles = {(value_of(each, "style:family"), value_of(each, "style:name")): each for each in found}
        lists = (style for part in parts for style in part.get_elements("//text:list-style"))
        self.lists = {value_of(style, "style:name"): style for style in lists}
        pages = document.styles.root.get_elements("//style:page-layout")
        self.page: Properties = next(filter(None, (background_in(_own_properties(page)) for page in pages)), {})
        self.properties = cache(self._properties)
        self.names = cache(self._names)

    def runs(self, parent: Element, outer: Properties, warn: Warn) -> Iterator[TextRun]:
        """Yields the formatted text of a paragraph or a span, without what its frames hold."""
        format_, font = format_of(outer), outer.get("style:font-name", "")

        def run(text: str | None) -> TextRun:
            text = re.sub(r"[ \t\r\n]+", " ", text or "")
            if not (text.isascii() or format_.hidden):
                text = "".join(symbol(ord(sign), font, warn) if is_symbol(sign) else sign for sign in text)
            return TextRun(text, format_)

        yield run(parent.text)
        for child in parent.children:
            tag = child.tag
            if tag in _SIGNS:
                yield TextRun(_SIGNS[tag], format_)
            elif tag == "text:note":
                warn(UNREAD_FOOTNOTE)
            elif tag.startswith("draw:"):
                if child.get_elements("draw:object | draw:object-ole"):
                    warn(UNREAD_OBJECT)
            elif tag not in _UNSEEN and value_of(child, "text:is-hidden") != "true":
                own = self.properties("text", value_of(child, "text:style-name"))
                yield from self.runs(child, layered(outer, own), warn)
            yield run(child.tail)

    def _ancestry(self, family: str, name: str) -> Iterator[Element]:
        for _ in range(_DEEPEST_STYLE):
            if not name or (style := self._styles.get((family, name))) is None:
                break
            yield style
            name = value_of(style, "style:parent-style-name")
        if (default := self._styles.get((family, ""))) is not None and family == "paragraph":
            yield default

    def _names(self, name: str) -> list[str]:
        """Returns the names of a paragraph's style and its ancestors. A built-in one is English in every language."""
        return [
            value_of(style, "style:name").replace("_20_", " ").casefold() for style in self._ancestry("paragraph", name)
        ]

    def _properties(self, family: str, name: str) -> Properties:
        properties: Properties = {}
        for style in reversed(list(self._ancestry(family, name))):
            properties = layered(properties, _own_properties(style))
        return properties


def _own_properties(style: Element) -> Properties:
    """Returns what a style itself sets. Any fill counts as the background's colour, unless it is transparent."""
    pairs = (pair for child in style.children for pair in child.attributes.items())
    own = {key: value for key, value in pairs if (key, value) != (_BACKGROUND, "transparent")}
    if (fill := own.get("draw:fill", "solid" if "draw:fill-color" in own else "none")) != "none":
        own[_BACKGROUND] = own.get("draw:fill-color", "") if fill == "solid" else ""
    if "fo:color" in own:
        own.setdefault(_AUTOMATIC, "false")
    if kind := own.get("style:text-line-through-type"):  # within a cell, LibreOffice writes only this
        own.setdefault("style:text-line-through-style", kind)
    return own


def background_in(properties: Properties, *, is_shape: bool = False) -> Properties:
    """Returns the background that a page, table or frame gives its text. A shape is filled unless it says not."""
    if is_shape and properties.get("draw:fill") != "none":
        return {_BACKGROUND: properties.get(_BACKGROUND, "")}
    return {_BACKGROUND: properties[_BACKGROUND]} if _BACKGROUND in properties else {}


def layered(outer: Properties, inner: Properties) -> Properties:
    """Lays inner properties over outer ones. A size in per cent is that much of the outer size."""
    if (share := re.fullmatch(r"(\d{1,3})%", inner.get("fo:font-size", ""))) and "fo:font-size" in outer:
        inner = {**inner, "fo:font-size": f"{_size_pt(outer) * int(share[1]) / 100:.1f}pt"}
    return {**outer, **inner} if inner else outer


def format_of(properties: Properties) -> Format:
    lift = re.match(r"super|\d{1,3}", properties.get("style:text-position", ""))
    return Format(
        hidden=properties.get("text:display") == "none",
        struck=properties.get("style:text-line-through-style", "none") != "none",
        raised=bool(lift and (lift[0] == "super" or int(lift[0]) >= 15)),
        bold=properties.get("fo:font-weight") in ("bold", "600", "700", "800", "900"),
        italic=properties.get("fo:font-style", "normal") != "normal",
        underlined=properties.get("style:text-underline-style", "none") != "none",
        size_pt=_size_pt(properties),
        colour=None if properties.get(_AUTOMATIC) == "true" else from_hex(properties.get("fo:color", "")),
        background=from_hex(properties.get(_BACKGROUND, "#ffffff")),
    )


def _size_pt(properties: Properties) -> float:
    size = re.fullmatch(r"(\d{1,3}(?:\.\d+)?)pt", properties.get("fo:font-size", ""))
    return float(size[1]) if size else _USUAL_PT
