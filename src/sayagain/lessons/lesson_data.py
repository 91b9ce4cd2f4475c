"""A draft as the texts, lists and keys that a lesson file holds, and back. The page edits a lesson in this form."""

import json
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from sayagain.base.errors import InputError
from sayagain.base.reporter import Reporter
from sayagain.lessons.draft import (
    EXTRAS,
    INHERITED,
    QUESTION_KEYS,
    STATION_PARTS,
    Draft,
    DraftEntry,
    DraftTrack,
    PlacedText,
)
from sayagain.lessons.findings import WHOLE_FILE, Findings, Place
from sayagain.lessons.formats.recognising import read_draft
from sayagain.lessons.writing import dump_lesson
from sayagain.text.message import FIELD_NAMES

Keys = dict[str, Any]

PART_KEYS = tuple(
    dict.fromkeys(
        (
            *("narrator", "pause", "procedure", "from", "to", "casualty", "position", "time", "channel"),
            *(*FIELD_NAMES, "translation", *INHERITED),
        )
    )
)
"""The keys of a message, a narrator's line and a pause, in the order in which they are written."""
_RANKS = {key: rank for rank, key in enumerate(("title", "task", *QUESTION_KEYS, *STATION_PARTS, *PART_KEYS, *EXTRAS))}


def data_of(draft: Draft) -> Keys:
    """Returns the draft in its long form, in which every track has `messages`, and no item is a plain text."""
    # A file's own task and translation are those of its single track, which has them too.
    data = {key: value for key, value in _keys(draft.head).items() if key not in ("format", "task", "translation")}
    if draft.stations:
        data["stations"] = {
            key: entry.text("station") if "station" in entry.values else _keys(entry)
            for key, entry in draft.stations.items()
        }
    return data | {"tracks": [*map(_track_keys, draft.tracks)]}


def draft_from(data: object, reporter: Reporter | None = None) -> Draft:
    """Reads a draft whose places name stations, tracks, parts and questions.

    Raises `InputError` if `data` is no lesson.
    """
    findings = Findings("", reporter)
    try:
        draft = read_draft(json.dumps(data, ensure_ascii=False).encode(errors="replace"), ".json", findings)
        findings.close()
    except InputError as error:  # its line would be that of a file which nobody has seen
        raise InputError(*(replace(fault, where="") for fault in error.faults)) from None
    stations = {key: _at(entry, Place((0,), (("station", key),))) for key, entry in draft.stations.items()}
    tracks = tuple(_numbered(track, number) for number, track in enumerate(draft.tracks, 1))
    return Draft(tracks, _at(draft.head, WHOLE_FILE), stations)


def part_index(place: Place) -> int | None:
    """Returns the index of the part at a place that `draft_from` gave, or None for the track and its questions."""
    return place.order[1] - 1 if len(place.order) > 1 else None


def lesson_file(draft: Draft) -> str:
    """Returns the draft as YAML, with each track and message in the shortest form that means the same."""
    data = data_of(draft)
    return dump_lesson(data | {"tracks": [*map(_short_track, data["tracks"])]})


def _track_keys(track: DraftTrack) -> Keys:
    questions = {"questions": [*map(_keys, track.questions)]} if track.questions else {}
    return _keys(track.head) | {"messages": [*map(_keys, track.parts)]} | questions


def _keys(entry: DraftEntry) -> Keys:
    keys: Keys = {key: entry.text(key) for key in sorted(entry.values, key=lambda key: _RANKS.get(key, len(_RANKS)))}
    # A table's cell may list a name twice, and then the later holds.
    sounds = {name.casefold(): (name, sound.text) for name, sound in entry.pronounce.items()}
    return keys | {"pronounce": dict(sounds.values())} if sounds else keys


def _numbered(track: DraftTrack, number: int) -> DraftTrack:
    place = Place((number,), (("track", number),))
    parts = (
        _at(entry, Place((number, part), (*place.steps, ("part", part)))) for part, entry in enumerate(track.parts, 1)
    )
    questions = (
        _at(entry, Place(place.order, (*place.steps, ("question", question))))
        for question, entry in enumerate(track.questions, 1)
    )
    return DraftTrack(_at(track.head, place), tuple(parts), tuple(questions))


def _at(entry: DraftEntry, place: Place) -> DraftEntry:
    def placed(texts: Mapping[str, PlacedText]) -> dict[str, PlacedText]:
        return {key: PlacedText(value.text, place) for key, value in texts.items()}

    return replace(entry, place=place, values=placed(entry.values), pronounce=placed(entry.pronounce))


def _short_track(track: Keys) -> Keys | str:
    head = dict(track)
    messages, questions = head.pop("messages"), head.pop("questions", ())
    tail = {"questions": [_short(question, "question") for question in questions]} if questions else {}
    if len(messages) == 1 and "pause" not in messages[0] and head.keys() <= {"title", "task"}:
        return _short(head | messages[0] | tail, "text")
    return head | {"messages": [_short(message, "text") for message in messages]} | tail


def _short(keys: Keys, main: str) -> Keys | str:
    return str(keys[main]) if keys.keys() == {main} else keys
