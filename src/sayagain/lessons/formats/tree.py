"""YAML and JSON as one kind of tree, in which every scalar is text and knows its line."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from sayagain.base.locale import tr
from sayagain.base.tidying import tidy
from sayagain.lessons.findings import WHOLE_FILE, Findings, Place

DEEPEST = 20  # a lesson needs six levels
USE_QUOTES = tr("If it is a text, put all of it in quotes.")


@dataclass(frozen=True, slots=True)
class TextNode:
    place: Place
    text: str


@dataclass(frozen=True, slots=True)
class ListNode:
    place: Place
    items: "tuple[Node, ...]"


@dataclass(frozen=True, slots=True)
class KeysNode:
    place: Place
    pairs: "tuple[tuple[TextNode, Node], ...]"
    """The pairs in the order of the file. A key that is given twice is here twice."""


Node = TextNode | ListNode | KeysNode


def tree_of(value: object) -> Node:
    """Returns the tree of data that was never a file, and so has no lines."""
    if isinstance(value, Mapping):
        return KeysNode(WHOLE_FILE, tuple((TextNode(WHOLE_FILE, key), tree_of(item)) for key, item in value.items()))
    if isinstance(value, list):
        return ListNode(WHOLE_FILE, tuple(map(tree_of, value)))
    return TextNode(WHOLE_FILE, tidy(str(value)))


def check_depth(depth: int, place: Place, findings: Findings) -> None:
    if depth > DEEPEST:
        findings.refuse(
            place,
            tr("lists and keys are nested more than {limit} deep. A lesson needs no more than six.", limit=DEEPEST),
        )


def is_empty(node: Node) -> bool:
    return isinstance(node, TextNode) and not node.text


def children(node: Node) -> Iterable[Node]:
    if isinstance(node, KeysNode):
        return (child for pair in node.pairs for child in pair)
    return node.items if isinstance(node, ListNode) else ()
