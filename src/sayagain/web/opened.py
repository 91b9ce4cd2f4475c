"""What the page is told of a file that was read: where its tracks came from, and a handout's marked-up sheet."""

from collections.abc import Iterable

from sayagain.base.json_forms import Json, fault_json
from sayagain.base.locale import in_every_language, separated
from sayagain.lessons.draft import Draft, DraftEntry, DraftTrack
from sayagain.lessons.findings import Finding, Place
from sayagain.lessons.formats.handout.marking import doubts_of, first_lines, headings_of, summary_of
from sayagain.lessons.formats.handout.sheet_data import sheet_data


def findings_json(findings: Iterable[Finding]) -> list[Json]:
    return [fault_json(finding.fault) | {"warning": finding.is_warning} for finding in findings]


def origins_json(draft: Draft, name: str, key: str) -> list[Json]:
    """Returns where each track stands in the file, in the form of `Origins` in origins.js. `key` is its sheet's."""
    origins = [_origins(track, name) for track in draft.tracks]
    for each, line in zip(origins, first_lines(draft.sheet) if draft.sheet else (), strict=False):
        each["head"][0]["mark"] = {"sheet": key, "line": line}
    return origins


def _origins(track: DraftTrack, name: str) -> Json:
    def label(place: Place) -> Json:
        return in_every_language(separated(", ", (name, place.label)))

    def origin(entry: DraftEntry) -> list[Json]:
        fields = {key: label(value.place) for key, value in entry.values.items() if value.place != entry.place}
        return [{"place": label(entry.place), "fields": fields}] if entry.place.steps else []

    return {"head": origin(track.head), "parts": [*map(origin, track.parts)]}


def sheet_json(draft: Draft, name: str, key: str) -> Json:
    """Returns a handout's sheet in the form of `Sheet` in sheet-state.js."""
    return {
        "key": key,
        "name": name,
        "title": draft.head.text("title"),
        "summary": in_every_language(summary_of(draft)),
        "lines": sheet_data(draft.sheet),
        "headings": {str(line): in_every_language(text) for line, text in headings_of(draft.sheet).items()},
        "doubts": [{"line": line, "problem": in_every_language(problem)} for line, problem in doubts_of(draft.sheet)],
    }
