"""A draft becomes a lesson: every setting and station is checked, and every message composed."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache
from itertools import count

from sayagain.base.errors import InputError, quoted
from sayagain.base.limits import MESSAGE_CHARACTERS, too_long
from sayagain.base.locale import tr
from sayagain.base.tidying import GARBLED, word_at
from sayagain.lessons.draft import Draft, DraftEntry, DraftTrack
from sayagain.lessons.findings import WHOLE_FILE, Findings
from sayagain.lessons.languages import usual_language
from sayagain.lessons.layers import Layer, Surroundings, layer_of, stacked
from sayagain.lessons.lesson import Lesson, Question, Track
from sayagain.lessons.named_stations import NamedStation, named_stations, stations_in
from sayagain.text.compose import UsualLanguage, compose, compose_fields
from sayagain.text.duration import least_duration_s, refuse_beyond_limit
from sayagain.text.languages import every_language
from sayagain.text.languages.patterns import pattern
from sayagain.text.message import FIELD_NAMES, Message
from sayagain.text.procedures import read_message, sound_rulebook
from sayagain.text.script import Part, Pause, Script

LONGEST_PAUSE_S = 3600
_QUICKLY_COMPOSED_CHARACTERS = 100_000
_SECONDS = re.compile(rf"([0-9]{{1,9}}(?:[.,][0-9]*)?|[.,][0-9]+) ?{pattern('seconds_unit')}?", re.IGNORECASE)
_OWN_FIELDS = tuple(name for name in FIELD_NAMES if name != "dsc")


def check_draft(
    draft: Draft, overrides: Layer, around: Surroundings, findings: Findings, one_recording: bool
) -> Lesson:
    """Raises `InputError` with all of the file's faults."""
    if not draft.tracks and not findings.faulty:
        findings.refuse(WHOLE_FILE, tr("there is no message in it."))
    _check_lengths(draft, findings)
    file = FileContext(draft, overrides, around, findings)
    checker = TrackChecker(file, findings, one_recording=one_recording)
    done, total = count(1), sum(len(track.parts) for track in draft.tracks)
    tracks = tuple(
        track_of(track, checker.parts(track, lambda: findings.progress(next(done), total))) for track in draft.tracks
    )
    extras = frozenset(name for name, is_wanted in (file.layer.extras | overrides.extras).items() if is_wanted)
    return Lesson(tracks, _title(draft.head), findings.close(), extras)


def track_of(track: DraftTrack, parts: Iterable[Part | None]) -> Track:
    head = track.head
    questions = tuple(Question(entry.text("question"), entry.text("answer")) for entry in track.questions)
    return Track(tuple(filter(None, parts)), _title(head), head.text("translation"), head.text("task"), questions)


def _check_lengths(draft: Draft, findings: Findings) -> None:
    """This check comes first: composing the rest of a large file would take minutes, only for it to be refused."""
    entries = [draft.head, *(entry for track in draft.tracks for entry in track.entries)]
    characters = sum(len(value.text) for entry in entries for value in entry.values.values())
    if characters > _QUICKLY_COMPOSED_CHARACTERS and sum(_note_overlong(entry, findings) for entry in entries):
        findings.close()


def _note_overlong(entry: DraftEntry, findings: Findings) -> bool:
    """Tells whether any of its values is beyond the limit."""
    overlong = {name: value for name, value in entry.values.items() if len(value.text) > MESSAGE_CHARACTERS}
    for name, value in overlong.items():
        findings.fault(value.place, too_long(len(value.text)), name)
    return bool(overlong)


def _checked_layer(entry: DraftEntry, around: Surroundings, findings: Findings) -> Layer:
    _check_texts(entry, findings)
    return layer_of(entry, around, findings)


def _check_texts(entry: DraftEntry, findings: Findings) -> None:
    _note_overlong(entry, findings)
    for value in entry.values.values():
        if garbled := GARBLED.search(value.text):
            word = word_at(value.text, garbled.start())
            problem = tr("{word} was garbled by a wrong encoding. Type it again.", word=word)
            findings.warn(value.place, problem)


class FileContext:
    """A file's context holds for all of its tracks. Its own faults go to `findings`."""

    def __init__(self, draft: Draft, overrides: Layer, around: Surroundings, findings: Findings) -> None:
        self.overrides = overrides
        self.around = around
        self.layer = _checked_layer(draft.head, around, findings)
        self.usual_language = cache(lambda: usual_language(draft.tracks))
        rulebook = sound_rulebook(stacked([self.layer, overrides])[0].rules)
        self.stations = named_stations(draft.stations, rulebook, around, findings)


class TrackChecker:
    def __init__(self, file: FileContext, findings: Findings, *, one_recording: bool = False) -> None:
        self._file = file
        self._findings = findings
        self._one_recording = one_recording
        self._recording_s = 0.0

    def parts(self, track: DraftTrack, on_part: Callable[[], None]) -> Iterator[Part | None]:
        """Gives a part for each of the track's entries, or None for one with a fault."""
        layer = self._layer(track.head)
        for question in track.questions:
            _check_texts(question, self._findings)
        if all("pause" in entry.values for entry in track.parts) and not track.head.damaged:
            self._findings.fault(track.head.place, tr("this track has no message. Add one, or remove the track."))
        if not self._one_recording:
            self._recording_s = 0.0
        usual = cache(lambda: usual_language([track]) or self._file.usual_language())
        for entry in track.parts:
            if part := self._part(entry, layer, usual):
                self._add_to_recording(part, entry)
            on_part()
            yield part

    def _add_to_recording(self, part: Part, entry: DraftEntry) -> None:
        self._recording_s += least_duration_s(part)
        try:
            refuse_beyond_limit(self._recording_s)
        except InputError as error:
            self._findings.refuse(entry.place, error.faults[0].problem)

    def _layer(self, entry: DraftEntry) -> Layer:
        return _checked_layer(entry, self._file.around, self._findings)

    def _part(self, entry: DraftEntry, track: Layer, usual: UsualLanguage) -> Part | None:
        if "pause" in entry.values:
            return self._pause(entry)
        members = stations_in(entry, self._file.stations, self._findings)
        # How a name sounds holds wherever the station is named; its other settings only when it speaks.
        named = [Layer(sounds=member.layer.sounds) for field, member in members.items() if field != "from"]
        speaking = [members["from"].layer] if "from" in members else []
        layers = [self._file.layer, track, *named, *speaking, self._layer(entry), self._file.overrides]
        if any(len(value.text) > MESSAGE_CHARACTERS for value in entry.values.values()):
            return None
        try:
            return self._script(entry, members, layers, usual)
        except InputError as error:
            for fault in error.faults:
                # An unknown key or a spoilt cell also leaves its field missing. Say so only once.
                if fault.field in entry.values or not entry.damaged:
                    self._findings.add(entry.place_of(fault.field), fault)
            self._warn_of_prose(entry, layers, usual)
            return None

    def _warn_of_prose(self, entry: DraftEntry, layers: list[Layer], usual: UsualLanguage) -> None:
        """A message that cannot be framed still has texts, whose warnings should not wait until it is mended."""
        for text in filter(None, map(entry.text, ("text", "assistance", "details"))):
            with suppress(InputError):
                for warning in compose(Message(text=text), stacked(layers)[0], usual=usual).warnings:
                    self._findings.warn(entry.place, warning)

    def _script(
        self, entry: DraftEntry, members: dict[str, NamedStation], layers: list[Layer], usual: UsualLanguage
    ) -> Script | None:
        settings, dsc = stacked(layers)
        typed = {name: entry.text(name) for name in _OWN_FIELDS if name in entry.values}
        stations = {typed[field]: member.station for field, member in members.items() if member.station}
        if "narrator" in entry.values:
            self._check_alone(entry, "narrator", list(typed))
            script = compose(Message(text=entry.text("narrator"), narrator=True), settings, usual=usual)
            orders = tuple(language.data("spoken")["words"]["read_aloud"] for language in every_language())
            script = replace(script, message=replace(script.message, asks_to_read=script.written.startswith(orders)))
        elif any(layer.rules_unknown for layer in layers):
            read_message(typed, None, stations)  # for the faults that no rulebook decides
            self._warn_of_prose(entry, layers, usual)
            return None
        else:
            script = compose_fields(typed | {"dsc": "yes" if dsc else "no"}, settings, stations, usual)
        for warning in script.warnings:
            self._findings.warn(entry.place, warning)
        return replace(script, message=replace(script.message, translation=entry.text("translation")))

    def _pause(self, entry: DraftEntry) -> Pause | None:
        _note_overlong(entry, self._findings)
        self._check_alone(entry, "pause", [name for name in entry.values if name != "pause"])
        self._check_alone(entry, "pause", ["pronounce"] if entry.pronounce else [])
        seconds = _SECONDS.fullmatch(entry.text("pause"))
        if seconds and (length_s := float(seconds[1].replace(",", "."))) <= LONGEST_PAUSE_S:
            return Pause(length_s)
        problem = tr(
            "{value} is not a number of seconds from 0 to {limit}, such as 20.",
            value=quoted(entry.text("pause")),
            limit=LONGEST_PAUSE_S,
        )
        self._findings.fault(entry.place_of("pause"), problem, "pause")
        return None

    def _check_alone(self, entry: DraftEntry, key: str, others: list[str]) -> None:
        if others:
            problem = tr('it cannot stand with "{key}". Make it an item of its own in "messages".', key=others[0])
            self._findings.fault(entry.place_of(key), problem, key)


def _title(entry: DraftEntry) -> str:
    return " ".join(entry.text("title").split())
