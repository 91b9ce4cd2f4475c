"""A draft is checked track by track, so that each fault and warning stands where it can be mended."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import PurePath

from sayagain.base.errors import InputError
from sayagain.base.locale import tr
from sayagain.base.reporter import Reporter
from sayagain.lessons.checking import FileContext, TrackChecker, check_draft, track_of
from sayagain.lessons.draft import EXTRAS, Draft, DraftEntry, DraftTrack
from sayagain.lessons.findings import WHOLE_FILE, Finding, Findings, Place
from sayagain.lessons.formats.recognising import read_draft
from sayagain.lessons.layers import Surroundings, layer_of, overriding_layer, stacked
from sayagain.lessons.lesson import Lesson, Track
from sayagain.text.script import Part, Script

_MOST_CAST_MESSAGES = 200  # about a second of composing


@dataclass(frozen=True)
class OpenedFile:
    draft: Draft
    findings: Mapping[int | None, Sequence[Finding]]
    """What the reader found, by its track's index or under None. A fault means that the draft lacks something."""
    extras: tuple[str, ...]
    """The extras to which the file says yes."""


@dataclass(frozen=True)
class TrackProof:
    track: Track
    """The track without its faulty parts."""
    parts: tuple[Part | None, ...]
    """One part for each entry of the draft, or None where the entry has a fault or lies beyond a limit."""
    findings: tuple[Finding, ...]


def open_file(data: bytes, name: str, reporter: Reporter) -> OpenedFile:
    """Read a file without checking its messages. Raises `InputError` if it has neither a track nor a line to mark."""
    findings = Findings(name, reporter)
    draft = read_draft(data, PurePath(name).suffix.casefold(), findings)
    if not (draft.tracks or any(re.search(r"\w", marked.line.text) for marked in draft.sheet)):
        findings.close()
        findings.refuse(WHOLE_FILE, tr("there is no message in it."))
    extras = {key: value for key, value in draft.head.values.items() if key in EXTRAS}
    wanted = layer_of(DraftEntry(values=extras), Surroundings(None), findings).extras
    tracks_at: dict[Place, set[int]] = defaultdict(set)
    for index, track in enumerate(draft.tracks):
        for place in _places(track):
            tracks_at[place].add(index)
    by_track: dict[int | None, list[Finding]] = defaultdict(list)
    for finding in findings.noted:
        indices = tracks_at[finding.place]
        by_track[min(indices) if len(indices) == 1 and finding.place != WHOLE_FILE else None].append(finding)
    return OpenedFile(draft, dict(by_track), tuple(name for name in wanted if wanted[name]))


class Proofreader:
    """Checks a draft track by track. `overrides` win over its settings."""

    def __init__(self, draft: Draft, overrides: Mapping[str, str], around: Surroundings, reporter: Reporter) -> None:
        self._draft = draft
        self._reporter = reporter
        self._findings = Findings("", reporter)
        self._file = FileContext(draft, overriding_layer(overrides, around), around, self._findings)

    @property
    def findings(self) -> tuple[Finding, ...]:
        """Returns the faults and warnings of the lesson's own settings and of its stations."""
        return self._findings.noted

    def proofs(self, indices: Sequence[int]) -> Iterator[TrackProof]:
        tracks = [self._draft.tracks[index] for index in indices]
        done, total = count(1), sum(len(track.parts) for track in tracks)
        for track in tracks:
            findings, parts = Findings(""), list[Part | None]()
            with suppress(InputError):  # a limit, which has been noted, ends only this track
                checker = TrackChecker(self._file, findings)
                parts.extend(checker.parts(track, lambda: self._findings.progress(next(done), total)))
            parts += [None] * (len(track.parts) - len(parts))
            yield TrackProof(track_of(track, parts), tuple(parts), findings.noted)

    def track(self, index: int) -> Track:
        """Returns one checked track. Raises `InputError` with its faults."""
        (proof,) = self.proofs([index])
        if faults := [finding.fault for finding in proof.findings if not finding.is_warning]:
            raise InputError(*faults)
        return proof.track

    def conversations(self) -> list[tuple[Script, ...]] | None:
        """Returns the tracks that decide which station gets which voice, or None if composing them would take long."""
        tracks = dict(enumerate(self._draft.tracks))
        spoken = [index for index, track in tracks.items() if any("from" in entry.values for entry in track.parts)]
        if sum(len(tracks[index].parts) for index in spoken) > _MOST_CAST_MESSAGES:
            return None
        return [proof.track.scripts for proof in self.proofs(spoken)]


def whole_lesson(
    draft: Draft, overrides: Mapping[str, str], around: Surroundings, reporter: Reporter, *, one_recording: bool
) -> Lesson:
    """Checks the whole draft. Raises `InputError` with every fault that a `Proofreader` would find."""
    return check_draft(draft, overriding_layer(overrides, around), around, Findings("", reporter), one_recording)


def usual_rules(draft: Draft, around: Surroundings) -> str:
    """Returns the name of the rulebook that most messages have. One that is not known counts as not given."""
    unheeded = Findings("")

    def rules_of(*entries: DraftEntry) -> str:
        named = (DraftEntry(values={"rules": entry.values["rules"]}) for entry in entries if "rules" in entry.values)
        return stacked(layer_of(entry, around, unheeded) for entry in named)[0].rules

    counts = Counter(
        rules_of(draft.head, track.head, entry)
        for track in draft.tracks
        for entry in track.parts
        if not entry.values.keys() & {"narrator", "pause"}
    )
    return max(counts, key=counts.__getitem__, default=rules_of(draft.head))


def _places(track: DraftTrack) -> Iterator[Place]:
    for entry in track.entries:
        yield entry.place
        yield from (value.place for value in (*entry.values.values(), *entry.pronounce.values()))
