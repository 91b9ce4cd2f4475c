"""Reads JSON as a tree. The `json` module reads only the strings, since it tells no lines and stops at no limit."""

import json
import re
from collections.abc import Iterator
from typing import NoReturn

from sayagain.base.errors import quoted
from sayagain.base.locale import tr
from sayagain.base.tidying import tidy
from sayagain.lessons.findings import Findings, Place
from sayagain.lessons.formats.tree import KeysNode, ListNode, Node, TextNode, check_depth

_SPACE = re.compile(r"(?:\s++|//.*+)*+")
_BARE = re.compile(r"-?\d[\d.eE+-]*|true|false|null")
_STRINGS = json.JSONDecoder(strict=False)
_KEY, _VALUE = tr("a key in straight double quotes"), tr("a value in straight double quotes")
_END = tr("the end of the file")
_SEPARATORS = {closing: tr('"," or "{closing}"', closing=closing) for closing in "]}"}


def read_json(text: str, findings: Findings) -> Node:
    """Forgives what people add by hand and can mean only one thing: `//` comments, a last comma, `0845`."""
    reader = _Reader(text, findings)
    root = reader.node(0)
    if reader.peek():
        reader.refuse(_END)
    return root


class _Reader:
    def __init__(self, text: str, findings: Findings) -> None:
        self._text = text
        self._findings = findings
        self._index = 0
        self._line = 1

    def peek(self) -> str:
        """Returns the next character after spaces and comments, or an empty text at the end."""
        if space := _SPACE.match(self._text, self._index):
            self._move_to(space.end())
        return self._text[self._index : self._index + 1]

    def refuse(self, expected: str) -> NoReturn:
        rest = self._text[self._index : self._index + 30].split("\n")[0]
        found = quoted(rest) if rest else _END
        self._findings.refuse(
            Place.line(self._line),
            tr("this is not valid JSON: {expected} must come before {found}.", expected=expected, found=found),
        )

    def node(self, depth: int) -> Node:
        first = self.peek()
        place = Place.line(self._line)
        check_depth(depth, place, self._findings)
        self._findings.count_unpacked(place, 0)
        if first == "[":
            return ListNode(place, tuple(self.node(depth + 1) for _ in self._members("]")))
        if first == "{":
            return KeysNode(place, tuple(self._pair(depth + 1) for _ in self._members("}")))
        if bare := _BARE.match(self._text, self._index):
            self._move_to(bare.end())
            return TextNode(place, "" if bare[0] == "null" else bare[0])
        return self._string(_VALUE)

    def _members(self, closing: str) -> Iterator[None]:
        self._index += 1
        while self.peek() != closing:
            yield
            if self.peek() != closing:
                self._take(",", _SEPARATORS[closing])
        self._index += 1

    def _pair(self, depth: int) -> tuple[TextNode, Node]:
        key = self._string(_KEY)
        self._take(":", '":"')
        return key, self.node(depth)

    def _string(self, expected: str) -> TextNode:
        if self.peek() != '"':
            self.refuse(expected)
        place = Place.line(self._line)
        try:
            text, end = _STRINGS.raw_decode(self._text, self._index)
        except json.JSONDecodeError:
            self._findings.refuse(place, tr(r"this is not valid JSON: close the text with a quote, and write \ as \\."))
        self._move_to(end)
        return TextNode(place, tidy(text))

    def _take(self, sign: str, expected: str) -> None:
        if self.peek() != sign:
            self.refuse(expected)
        self._index += 1

    def _move_to(self, index: int) -> None:
        self._line += self._text.count("\n", self._index, index)
        self._index = index
