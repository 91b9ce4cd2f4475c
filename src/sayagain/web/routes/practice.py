"""The practice view: a fresh exercise, its marking, the history that the quiz shares, and sets of MP3s."""

import threading
from dataclasses import dataclass, field, replace
from functools import partial

from flask import Blueprint, abort

from sayagain import marking, practice
from sayagain.audio import Tags
from sayagain.errors import MachineError, problem_of
from sayagain.lessons import Track
from sayagain.locale import in_every_language
from sayagain.script import Script
from sayagain.synthesis import Studio
from sayagain.web.jobs import LISTENING, RENDERING, Job, Jobs, Outcome
from sayagain.web.json_api import Json, sent_texts
from sayagain.web.listening import recorded, rows
from sayagain.web.marks import marking_json
from sayagain.web.packing import EXTRAS, zipped

_CHARTED_ATTEMPTS = 30


@dataclass(frozen=True)
class _Asked:
    exercise: practice.Exercise
    answered: threading.Lock = field(default_factory=threading.Lock)
    """Taken by the first copy and never released: only that one goes into the history."""


def practice_routes(studio: Studio, jobs: Jobs) -> Blueprint:
    routes = Blueprint("practice", __name__)

    @routes.post("/exercises")
    def make() -> Json:
        return jobs.submit(LISTENING, partial(_exercise, _plan(sent_texts()), studio))

    @routes.post("/exercise-sets")
    def make_set() -> Json:
        typed = sent_texts()
        ticked = [name for name in EXTRAS if typed.pop(name, "")]
        count = practice.parse_count(typed.pop("count", ""))
        plan = _plan(typed)
        return jobs.submit(
            RENDERING, lambda job: zipped(practice.write_set(plan, count, job.folder), ticked, studio, job)
        )

    @routes.post("/exercises/<job_id>/copy")
    def mark(job_id: str) -> Json:
        asked = jobs.find(job_id).outcome().private
        if not isinstance(asked, _Asked):
            abort(404)
        exercise, notices = asked.exercise, []
        marked = marking.mark(exercise.track, sent_texts().get("copy", ""))
        try:
            if asked.answered.acquire(blocking=False):
                practice.remember(marked, exercise.kind, exercise.level)
        except MachineError as error:  # the marks are worth showing without a history
            notices.append(in_every_language(problem_of(error)))
        return marking_json(marked, exercise.track, job_id) | {
            "notices": notices,
            "solution": _solution(exercise.track),
        }

    @routes.get("/progress")
    def progress() -> Json:
        history = practice.load_progress()
        return {
            "count": len(history.attempts),
            "latest": [attempt.percent for attempt in history.attempts[-_CHARTED_ATTEMPTS:]],
            "weakest": [
                {"character": weak.character, "heard": weak.heard, "missed": weak.missed} for weak in history.weakest
            ],
        }

    return routes


def _plan(typed: dict[str, str]) -> practice.Plan:
    kind, level = typed.pop("kind", ""), typed.pop("level", "")
    levels = {str(number): number for number in practice.LEVELS}
    return practice.Plan(kind, levels.get(level, 0), settings=typed)


def _exercise(plan: practice.Plan, studio: Studio, job: Job) -> Outcome:
    try:
        plan = replace(plan, weak=practice.load_progress().weak)
    except MachineError as error:
        job.notice(problem_of(error))
    exercise, studio = next(practice.exercises(plan)), studio.working_for(job)
    if exercise.marked:
        return replace(recorded(exercise.track, Tags(), studio, job), private=_Asked(exercise))
    return recorded(exercise.track, Tags(), studio, job, {"solution": _solution(exercise.track)})


def _solution(track: Track) -> Json:
    scripts = [(part, script) for part, script in enumerate(track.parts) if isinstance(script, Script)]
    translations = [*(script.message.translation for script in track.scripts), track.translation]
    return {
        "rows": [row for part, script in scripts for row in rows(script, part, lambda cut: [{"text": cut.written}])],
        "translation": "\n".join(filter(None, translations)),
    }
