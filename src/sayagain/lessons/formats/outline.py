"""The lesson format of YAML and JSON files: which keys may stand where."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from sayagain.base.errors import quoted
from sayagain.base.locale import Translatable, sentences, tr
from sayagain.lessons.draft import (
    EXTRAS,
    FORMAT,
    INHERITED,
    QUESTION_KEYS,
    STATION_PARTS,
    Draft,
    DraftEntry,
    DraftTrack,
    PlacedText,
    entry_of,
    typed_value,
)
from sayagain.lessons.findings import Findings, Place
from sayagain.lessons.formats.headers import bare_name, key_advice
from sayagain.lessons.formats.tree import USE_QUOTES, KeysNode, ListNode, Node, TextNode, is_empty
from sayagain.text.message import FIELD_NAMES

_SHARED = (*INHERITED, "pronounce")
_OF_A_TRACK = ("title", "task", "messages", "questions", "translation", *_SHARED)


class _Level(NamedTuple):
    """A level of the outline, such as a track, with the keys that it may have."""

    name: Translatable
    keys: tuple[str, ...]


_FILE = _Level(tr("the file"), ("format", "stations", "tracks", *_OF_A_TRACK, *EXTRAS))
_STATION = _Level(tr("a station"), (*STATION_PARTS, *_SHARED))
_TRACK_WITH_MESSAGES = _Level(tr("a track with messages"), _OF_A_TRACK)
_TRACK = _Level(tr("a track"), tuple(dict.fromkeys((*_OF_A_TRACK, *FIELD_NAMES, "narrator"))))
_QUESTION = _Level(tr("a question"), QUESTION_KEYS)
_MESSAGE = _Level(tr("a message"), tuple(dict.fromkeys((*FIELD_NAMES, "narrator", "pause", "translation", *_SHARED))))
_NOT_TEXTS = ("stations", "tracks", "messages", "questions", "pronounce")
_SKELETON = tr(
    'A lesson has "tracks:" or "messages:", with a list below. For an example, run: sayagain new lesson.yaml'
)


def read_outline(root: Node, findings: Findings) -> Draft:
    findings.has_keys = True
    if isinstance(root, ListNode):  # a bare list can only be the tracks
        root = KeysNode(root.place, ((TextNode(root.place, "tracks"), root),))
    if not isinstance(root, KeysNode):
        findings.refuse(root.place, sentences(tr("this is not a lesson."), _SKELETON))
    _check_format(root, findings)
    head, nested = _entry(root, _FILE, findings)
    stations = {key.text: _station(node, findings) for key, node in _named(nested, "stations", findings)}
    if "tracks" in nested and "messages" in nested:
        findings.fault(nested["messages"].place, tr('there are "tracks" too. Move these into a track.'), "messages")
    if "translation" in head.values and "messages" not in nested:
        findings.fault(head.place_of("translation"), tr("it belongs to a track or a message. Move it."), "translation")
    for name, value in (*head.values.items(), *nested.items()):
        if name in ("task", "questions") and "messages" not in nested:
            findings.fault(value.place, tr("it belongs to a track. Move it."), name)
    tracks = [_track(node, findings) for node in _listed(nested, "tracks", findings)]
    if "messages" in nested:
        single = entry_of(nested["messages"].place, **_texts(head, "title", "task", "translation"))
        tracks.append(DraftTrack(single, _parts(nested, findings), _questions(nested, findings)))
    if not tracks and not findings.faulty:
        findings.fault(root.place, sentences(tr("there is no message."), _SKELETON))
    return Draft(tuple(tracks), head, stations)


def _check_format(root: KeysNode, findings: Findings) -> None:
    """Refuses a newer format before its keys would all be reported as unknown."""
    for key, node in root.pairs:
        if bare_name(key.text) == "format" and isinstance(node, TextNode) and node.text:
            try:
                version = float(node.text)
            except ValueError:
                version = 0
            if version > FORMAT:
                problem = tr(
                    "format {value} is newer than format {format}, which this version reads: update sayagain.",
                    value=quoted(node.text),
                    format=FORMAT,
                )
                findings.refuse(key.place, problem)
            if version != FORMAT:
                findings.fault(
                    key.place,
                    tr("{value} is not a version. Write {format}.", value=quoted(node.text), format=FORMAT),
                    "format",
                )


def _station(node: Node, findings: Findings) -> DraftEntry:
    if isinstance(node, TextNode):
        return DraftEntry(node.place, {"station": typed_value("station", node.text, node.place)})
    return _entry(node, _STATION, findings)[0]


def _track(node: Node, findings: Findings) -> DraftTrack:
    if isinstance(node, KeysNode) and any(bare_name(key.text) == "messages" for key, _ in node.pairs):
        head, nested = _entry(node, _TRACK_WITH_MESSAGES, findings)
        parts = _parts(nested, findings)
        if not parts:
            findings.count_message(node.place)  # or empty tracks would be without limit
        return DraftTrack(head, parts, _questions(nested, findings))
    both, nested = _part(node, _TRACK, findings)
    of_head = _texts(both, "title", "task")
    message = replace(both, values={key: value for key, value in both.values.items() if key not in of_head})
    return DraftTrack(entry_of(node.place, **of_head), (message,), _questions(nested, findings))


def _texts(entry: DraftEntry, *keys: str) -> dict[str, str]:
    return {key: entry.text(key) for key in keys}


def _parts(nested: Mapping[str, Node], findings: Findings) -> tuple[DraftEntry, ...]:
    return tuple(_part(node, _MESSAGE, findings)[0] for node in _listed(nested, "messages", findings))


def _part(node: Node, level: _Level, findings: Findings) -> tuple[DraftEntry, dict[str, Node]]:
    entry, nested = _text_or_entry(node, "text", level, findings)
    if "pause" not in entry.values:
        findings.count_message(node.place)
    return entry, nested


def _questions(nested: Mapping[str, Node], findings: Findings) -> tuple[DraftEntry, ...]:
    questions = []
    for node in _listed(nested, "questions", findings):
        findings.count_question(node.place)
        questions.append(_text_or_entry(node, "question", _QUESTION, findings)[0])
    return tuple(question for question in questions if question.values)


def _text_or_entry(node: Node, key: str, level: _Level, findings: Findings) -> tuple[DraftEntry, dict[str, Node]]:
    """A plain text is short for an entry that has only `key`."""
    if isinstance(node, TextNode):
        return entry_of(node.place, **{key: node.text}), {}
    return _entry(node, level, findings)


def _entry(node: ListNode | KeysNode, level: _Level, findings: Findings) -> tuple[DraftEntry, dict[str, Node]]:
    """Returns the texts under the keys that `level` may have, and the nodes under those that hold more."""
    if isinstance(node, ListNode):
        findings.fault(node.place, sentences(tr("a list stands where {level} should.", level=level.name), USE_QUOTES))
        return DraftEntry(node.place, damaged=True), {}
    values: dict[str, PlacedText] = {}
    nested: dict[str, Node] = {}
    seen: dict[str, Place] = {}
    damaged = not node.pairs and findings.faulty
    for key, value in node.pairs:
        name = _spellings(level).get(bare_name(key.text))
        if name is None:
            problem = tr("{key} is not a key of {level}.", key=quoted(key.text), level=level.name)
            findings.fault(key.place, sentences(problem, _advice(key.text, level)))
            damaged = True
        elif _is_repeated(name, key.place, seen, findings) or is_empty(value):
            continue
        elif name in _NOT_TEXTS:
            nested[name] = value
        elif isinstance(value, TextNode):
            values[name] = typed_value(name, value.text, key.place)
        else:
            findings.fault(key.place, sentences(tr("this must be one text, not a list or keys."), USE_QUOTES), name)
            damaged = True
    return DraftEntry(node.place, values, dict(_sounds(nested, findings)), damaged), nested


def _advice(key: str, level: _Level) -> Translatable:
    if level == _QUESTION:
        return sentences(key_advice(key, level.keys), USE_QUOTES)
    if level != _STATION and bare_name(key) in QUESTION_KEYS:
        return tr('It belongs to an item of a track\'s "questions".')
    if level == _MESSAGE and bare_name(key) in ("task", "questions"):
        return tr('It belongs to the track, beside "messages".')
    if level != _STATION and bare_name(key) in _spellings(_MESSAGE):
        return tr('It belongs to an item of "messages".')
    return USE_QUOTES if key.count(" ") > 1 else key_advice(key, level.keys)


@cache
def _spellings(level: _Level) -> dict[str, str]:
    return {bare_name(name): name for name in level.keys}


def _is_repeated(name: str, place: Place, seen: dict[str, Place], findings: Findings) -> bool:
    if name in seen:
        problem = tr("the key {key} is given twice, first in {place}.", key=quoted(name), place=seen[name].label)
        fix = tr('Remove one or, if a new message begins here, put "- " before it.')
        findings.fault(place, sentences(problem, fix))
        return True
    seen[name] = place
    return False


def _sounds(nested: Mapping[str, Node], findings: Findings) -> Iterator[tuple[str, PlacedText]]:
    for key, node in _named(nested, "pronounce", findings):
        if not isinstance(node, TextNode):
            findings.fault(
                key.place, tr("{name} needs one text: the name as it sounds.", name=quoted(key.text)), "pronounce"
            )
        elif node.text:
            yield key.text, PlacedText(node.text, key.place)


def _named(nested: Mapping[str, Node], field: str, findings: Findings) -> Iterator[tuple[TextNode, Node]]:
    """Yields the pairs under `field`, whose keys are the user's own."""
    node = nested.get(field)
    if isinstance(node, KeysNode):
        seen: dict[str, Place] = {}
        for key, value in node.pairs:
            if not _is_repeated(key.text.casefold(), key.place, seen, findings):
                yield key, value
    elif node:
        example = "{Laboe: Laböh}" if field == "pronounce" else "{kranich: Yacht Kranich/DG7420}"
        findings.fault(
            node.place, tr('this needs keys with values and no "- ", such as {example}.', example=example), field
        )


def _listed(nested: Mapping[str, Node], field: str, findings: Findings) -> list[Node]:
    node = nested.get(field)
    if isinstance(node, ListNode):
        return [item for item in node.items if not is_empty(item)]
    if node:
        findings.fault(node.place, tr('this must be a list. Begin each item with "- " (in JSON, use […]).'), field)
    return []
