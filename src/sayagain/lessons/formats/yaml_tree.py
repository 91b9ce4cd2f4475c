"""Reads YAML as a tree. No type is guessed and no tag obeyed, and each alias counts in full against the limits."""

import re

import yaml

from sayagain.base.errors import quoted
from sayagain.base.locale import sentences, tr
from sayagain.base.tidying import tidy
from sayagain.lessons.findings import WHOLE_FILE, Findings, Place
from sayagain.lessons.formats.tree import (
    DEEPEST,
    USE_QUOTES,
    KeysNode,
    ListNode,
    Node,
    TextNode,
    check_depth,
    children,
    is_empty,
)

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NUMBER_SIGN = re.compile(r" +(#\w{0,3}\d\S*)")
_COLON = re.compile(r"\s*:")


def read_yaml(text: str, findings: Findings) -> Node:
    try:
        return _Reader(text, findings).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        if error.context_mark and re.search("quoted scalar|simple key|flow", error.context or ""):
            mark = error.context_mark  # what was left open, not where the parser noticed
        number = mark.line + 1 if mark else 1
        if "nesting depth" in (error.problem or ""):  # the parser looks ahead, and meets its own limit first
            check_depth(DEEPEST + 1, Place.line(number), findings)
        *above, line = text.split("\n", number)[:number]
        fix = tr(
            'Check its indentation and brackets, and put quotes around a text that holds ": " or begins with a sign.'
        )
        if "\t" in line:
            fix = tr("Indent with spaces, not with tabs.")
        elif any(re.match(r"\s*[–—•]", near) for near in (*above[-1:], line)):
            fix = tr('Begin an item with a plain "- ", not with a long dash or a bullet.')
        elif re.search("(?:^|[:-] )[“„‘‚]", line.lstrip()):
            fix = tr('YAML knows only straight quotes: " in place of “ and ”.')
        problem = tr("{line} is not valid YAML ({detail}).", line=quoted(line.strip()), detail=error.problem)
        findings.refuse(Place.line(number), sentences(problem, fix))


class _Reader:
    def __init__(self, text: str, findings: Findings) -> None:
        self._text = text
        self._findings = findings
        self._events = yaml.parse(text, _LOADER)
        self._anchors: dict[str, Node] = {}
        self._unused: dict[str, Place] = {}

    def document(self) -> Node:
        root: Node = TextNode(WHOLE_FILE, "")
        for event in self._events:
            if isinstance(event, yaml.NodeEvent) and not is_empty(node := self._node(event, 0)):
                if not is_empty(root):
                    self._findings.refuse(node.place, tr('a second lesson begins here. Remove the "---" above.'))
                root = node
        for anchor, place in self._unused.items():
            problem = tr("YAML takes {value} for a label and leaves it out.", value=quoted(f"&{anchor}"))
            self._findings.warn(place, sentences(problem, USE_QUOTES))
        return root

    def _node(self, event: yaml.Event, depth: int) -> Node:
        assert isinstance(event, yaml.NodeEvent)
        assert event.start_mark
        place = Place.line(event.start_mark.line + 1)
        check_depth(depth, place, self._findings)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event.anchor or "", place, depth)
        if (tag := getattr(event, "tag", None)) and not re.fullmatch("tag:yaml.org,2002:(str|seq|map)", tag):
            problem = tr("YAML takes {value} for a tag, and a lesson has none.", value=quoted(tag))
            self._findings.fault(place, sentences(problem, USE_QUOTES))
        self._findings.count_unpacked(place, len(getattr(event, "value", "")))
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = self._scalar(event, place)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = ListNode(place, tuple(self._node(item, depth + 1) for item in iter(self._next_inside, None)))
        else:
            node = self._keys(place, depth)
        if event.anchor:
            self._anchors[event.anchor] = node
            if isinstance(node, TextNode):
                self._unused[event.anchor] = place
        return node

    def _next_inside(self) -> yaml.Event | None:
        event: yaml.Event = next(self._events)
        return None if isinstance(event, yaml.CollectionEndEvent) else event

    def _after(self, event: yaml.Event, pattern: re.Pattern[str]) -> re.Match[str] | None:
        assert event.end_mark
        return pattern.match(self._text, event.end_mark.index)

    def _scalar(self, event: yaml.ScalarEvent, place: Place) -> TextNode:
        if not event.style and (cut := self._after(event, _NUMBER_SIGN)):
            problem = tr("YAML takes all from {value} on for a comment.", value=quoted(cut[1]))
            self._findings.warn(place, sentences(problem, USE_QUOTES))
        return TextNode(place, tidy(event.value))

    def _keys(self, place: Place, depth: int) -> KeysNode:
        own: list[tuple[TextNode, Node]] = []
        merged: dict[str, tuple[TextNode, Node]] = {}
        for event in iter(self._next_inside, None):
            key, value = self._node(event, depth + 1), self._node(next(self._events), depth + 1)
            if not isinstance(key, TextNode):
                self._findings.fault(key.place, sentences(tr("YAML takes these brackets for a key."), USE_QUOTES))
            elif is_empty(value) and not self._after(event, _COLON):
                # In {text: Give your course, speed, position} the last two would pass for empty keys.
                problem = tr("inside {{…}} a comma ends the value, so {value} is cut off.", value=quoted(key.text))
                self._findings.fault(key.place, sentences(problem, tr("Put the whole value in quotes.")))
            elif key.text == "<<":
                for source in value.items if isinstance(value, ListNode) else (value,):
                    if not isinstance(source, KeysNode):
                        self._findings.refuse(key.place, tr('"<<" needs the keys to copy, such as <<: *defaults.'))
                    for pair in source.pairs:
                        merged.setdefault(pair[0].text, pair)
            else:
                own.append((key, value))
        for key, _ in own:
            merged.pop(key.text, None)
        return KeysNode(place, (*merged.values(), *own))

    def _alias(self, anchor: str, place: Place, depth: int) -> Node:
        if anchor not in self._anchors:
            problem = tr(
                "YAML takes {value} for a copy of something above, and there is none.", value=quoted(f"*{anchor}")
            )
            self._findings.refuse(place, sentences(problem, USE_QUOTES))
        self._unused.pop(anchor, None)
        self._count_copy(self._anchors[anchor], place, depth)
        return self._anchors[anchor]

    def _count_copy(self, node: Node, place: Place, depth: int) -> None:
        check_depth(depth, place, self._findings)
        self._findings.count_unpacked(place, len(node.text) if isinstance(node, TextNode) else 0)
        for child in children(node):
            self._count_copy(child, place, depth + 1)
