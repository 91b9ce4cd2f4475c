"""The course view's editor. The page holds the lesson, as a lesson file would, and sends it along with each request."""

import secrets
from collections.abc import Sequence
from pathlib import PurePath

from flask import Blueprint, abort, request

from sayagain.base.json_forms import Json
from sayagain.base.limits import FILE_BYTES
from sayagain.base.locale import in_every_language
from sayagain.base.reporter import Reporter
from sayagain.lessons import Lesson, speaker_name
from sayagain.lessons.draft import EXTRAS, STATION_FIELDS, Draft, DraftEntry, DraftTrack
from sayagain.lessons.editing import appended, joined, overridden, split
from sayagain.lessons.findings import Place
from sayagain.lessons.lesson_data import data_of, draft_from, lesson_file, part_index
from sayagain.lessons.proofreading import Proofreader, TrackProof, open_file, usual_rules, whole_lesson
from sayagain.sound.audio import Tags
from sayagain.sound.synthesis import Studio
from sayagain.text.choosing import chosen, doubts_of, pieces_of
from sayagain.text.ensemble import Ensemble
from sayagain.text.languages import language_for
from sayagain.text.script import Part, Script
from sayagain.text.transcript import transcript_rows
from sayagain.web.jobs import LISTENING, PROOFREADING, READING, RENDERING, Job, Jobs, Outcome
from sayagain.web.json_api import as_texts, sent_json
from sayagain.web.listening import recorded
from sayagain.web.opened import findings_json, origins_json, sheet_json
from sayagain.web.packing import zipped
from sayagain.web.uploads import UPLOADED


def editor_routes(studio: Studio, jobs: Jobs) -> Blueprint:
    routes = Blueprint("editor", __name__)

    @routes.before_request
    def allow_a_whole_file() -> None:
        request.max_content_length = FILE_BYTES

    @routes.post("/editor/files")
    def read() -> Json:
        content, name = request.get_data(), request.args.get("name", "Text")
        return jobs.submit(READING, lambda job: Outcome(_opened(content, name, job)))

    @routes.post("/editor/proofs")
    def proofs() -> Json:
        sent = _EditorRequest()
        return jobs.submit(PROOFREADING, lambda job: Outcome(_proofread(sent, job)))

    @routes.post("/editor/recordings")
    def recording() -> Json:
        sent = _EditorRequest()
        return jobs.submit(LISTENING, lambda job: _recorded(sent, studio, job))

    @routes.post("/editor/courses")
    def render() -> Json:
        sent = _EditorRequest()
        reader = sent.text("reader")

        def work(job: Job) -> Outcome:
            lesson = whole_lesson(
                sent.draft(job), sent.settings, UPLOADED, job, one_recording="chapters" in sent.extras
            )
            return zipped(lesson, sent.extras, reader, studio, job)

        return jobs.submit(RENDERING, work)

    @routes.post("/editor/join")
    def join_two() -> Json:
        sent = _EditorRequest()
        draft = sent.draft()
        first = sent.number("track", len(draft.tracks) - 1)
        one, other = draft.tracks[first : first + 2]
        return _recut([one, other], [joined(one, other, draft.stations)])

    @routes.post("/editor/split")
    def split_one() -> Json:
        sent = _EditorRequest()
        tracks = sent.draft().tracks
        track = tracks[sent.number("track", len(tracks))]
        return _recut([track], split(track, sent.number("part", len(track.parts)), sent.text("before")))

    @routes.post("/editor/choices/<int:start>/<choice>")
    def choose(start: int, choice: str) -> Json:
        return {"fields": _chosen(_EditorRequest(), start, choice) or abort(404)}

    @routes.post("/editor/append")
    def append() -> Json:
        sent = _EditorRequest()
        both = data_of(appended(sent.draft(), draft_from(sent.body.get("other"))))
        draft_from(both)  # refuses what is beyond the limits of a file
        return both

    @routes.post("/editor/rules")
    def rules() -> Json:
        return {"rules": usual_rules(_EditorRequest().draft(), UPLOADED)}

    @routes.post("/editor/yaml")
    def save() -> Json:
        sent = _EditorRequest()
        chosen = sent.settings | dict.fromkeys(sent.extras, "yes")
        return {"text": lesson_file(overridden(sent.draft(), chosen, UPLOADED))}

    return routes


class _EditorRequest:
    """A request's body: the lesson, the choices under "Sound and extras", and which of its tracks are meant."""

    def __init__(self) -> None:
        body = sent_json()
        self.body: Json = body if isinstance(body, dict) else abort(400)
        typed = as_texts(self.body.get("settings", {}))
        self.extras = typed.keys() & EXTRAS
        self.settings = {name: text for name, text in typed.items() if name not in EXTRAS}

    def draft(self, job: Job | None = None) -> Draft:
        return draft_from(self.body.get("lesson"), job)

    def text(self, name: str) -> str:
        return as_texts({name: self.body.get(name, "")})[name]

    def number(self, name: str, below: int) -> int:
        return _index(self.body.get(name), below)

    def numbers(self, name: str, below: int) -> list[int]:
        values = self.body.get(name)
        is_sound = isinstance(values, list) and len(values) <= below
        return [_index(value, below) for value in self.body[name]] if is_sound else abort(400)


def _index(value: object, below: int) -> int:
    return value if isinstance(value, int) and 0 <= value < below else abort(400)


def _opened(content: bytes, name: str, job: Job) -> Json:
    file, key = open_file(content, name, job), secrets.token_hex(4)
    return {
        # The extras become tick boxes, which could not be cleared if the lesson held them too.
        "lesson": {key: value for key, value in data_of(file.draft).items() if key not in EXTRAS},
        "name": Lesson(()).titled(PurePath(name).stem).title,
        "notes": findings_json(file.findings.get(None, ())),
        "track_notes": [findings_json(file.findings.get(index, ())) for index in range(len(file.draft.tracks))],
        "origins": origins_json(file.draft, name, key),
        "extras": file.extras,
        "sheets": [sheet_json(file.draft, name, key)] if file.draft.sheet else [],
    }


def _recut(old: Sequence[DraftTrack], new: Sequence[DraftTrack]) -> Json:
    """Returns the new tracks, and for each of their parts the range of the old parts that it was made of."""
    places = [entry.place for track in old for entry in track.parts]
    starts = [[places.index(entry.place) for entry in track.parts] for track in new]
    ends = iter([*(start for track in starts for start in track), len(places)][1:])
    made_of = [[(start, max(next(ends), start + 1)) for start in track] for track in starts]
    return data_of(Draft(tuple(new))) | {"made_of": made_of}


def _proofread(sent: _EditorRequest, job: Job) -> Json:
    """Checks the tracks that the page asks for. Their parts are large, so they are sent only on request."""
    draft, with_parts = sent.draft(job), bool(sent.body.get("parts"))
    reader = Proofreader(draft, sent.settings, UPLOADED, job)
    indices = sent.numbers("tracks", len(draft.tracks))
    tracks = [
        _proof(proof) | ({"parts": _parts(proof, draft, index)} if with_parts else {})
        for index, proof in zip(indices, reader.proofs(indices), strict=True)
    ]
    return {"findings": findings_json(reader.findings), "tracks": tracks}


def _chosen(sent: _EditorRequest, start: int, choice: str) -> dict[str, str]:
    """Returns the keys of one message that a choice changes, with their new texts."""
    draft = sent.draft()
    track = sent.number("track", len(draft.tracks))
    part = sent.number("part", len(draft.tracks[track].parts))
    entry = draft.tracks[track].parts[part]

    def as_keys(fields: dict[str, str]) -> dict[str, str]:
        own = {name: text for name, text in fields.items() if name not in _named_elsewhere(entry, draft)}
        return {"narrator" if name == "text" and entry.text("narrator") else name: text for name, text in own.items()}

    def composed(changed: dict[str, str]) -> Script:
        data = data_of(draft)
        data["tracks"][track]["messages"][part] |= as_keys(changed)
        (proof,) = Proofreader(draft_from(data), sent.settings, UPLOADED, Reporter()).proofs([track])
        script = proof.parts[part]
        return script if isinstance(script, Script) else abort(404)

    return as_keys(chosen(start, choice, composed))


def _named_elsewhere(entry: DraftEntry, draft: Draft) -> list[str]:
    """Returns the fields that only refer to one of the lesson's stations, and so hold no name that could be marked."""
    keys = {key.casefold() for key in draft.stations}
    return [field for field in STATION_FIELDS if entry.text(field).casefold() in keys]


def _recorded(sent: _EditorRequest, studio: Studio, job: Job) -> Outcome:
    draft = sent.draft(job)
    reader = Proofreader(draft, sent.settings, UPLOADED, job)
    track = reader.track(sent.number("track", len(draft.tracks)))
    conversations = reader.conversations() if any(script.message.sender for script in track.scripts) else None
    job.working("", 0, 0)  # the reading is over
    return recorded(track, Tags(track.title), studio, job, ensemble=Ensemble(conversations) if conversations else None)


def _proof(proof: TrackProof) -> Json:
    """Returns a track's proof for the page, which shows each finding at its part and so names only a question."""

    def question_at(place: Place) -> Json | str:
        steps = tuple(step for step in place.steps if step[0] == "question")
        return in_every_language(Place(steps=steps).label) if steps else ""

    findings = [
        shown | {"where": question_at(finding.place), "part": part_index(finding.place)}
        for finding, shown in zip(proof.findings, findings_json(proof.findings), strict=True)
    ]
    return {"findings": findings}


def _parts(proof: TrackProof, draft: Draft, track: int) -> list[Json | None]:
    pairs = zip(proof.parts, draft.tracks[track].parts, strict=True)
    return [_part(part, index, _named_elsewhere(entry, draft)) for index, (part, entry) in enumerate(pairs)]


def _part(part: Part | None, index: int, fixed: list[str]) -> Json | None:
    if not isinstance(part, Script):
        return {"pause_s": part.length_s} if part else None
    return {
        "speaker": in_every_language(speaker_name(part)),
        "language": in_every_language(language_for(part.language).name),
        "rows": transcript_rows(part, index, pieces_of(part, fixed)),
        "doubts": doubts_of(part),
    }
