"""The practice view: fresh exercises and one's own texts, their marking, the quiz's history, and sets of MP3s.

The server keeps no sitting. The page sends the keys of the questions so far along, as `asked`. Each result holds its
random choices under `again`, with which a restarted server poses the same question.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

from flask import Blueprint, abort, request

from sayagain.base.errors import MachineError, problem_of
from sayagain.base.limits import FILE_BYTES
from sayagain.base.locale import in_every_language
from sayagain.lessons import Lesson, parse_lesson
from sayagain.lessons.lesson_data import draft_from
from sayagain.lessons.proofreading import whole_lesson
from sayagain.output.exercise_set import write_set
from sayagain.sound import check_voice
from sayagain.sound.audio import Tags
from sayagain.sound.synthesis import Studio
from sayagain.text.languages import INTERNATIONAL
from sayagain.text.settings import Settings
from sayagain.training import exercises as practice
from sayagain.training.exercises.translating import drilled_terms
from sayagain.training.history import load_progress
from sayagain.training.sitting import Drill, DrilledTexts, Question, parse_language
from sayagain.web.jobs import LISTENING, READING, RENDERING, Job, Jobs, Outcome
from sayagain.web.json_api import Json, as_texts, sent_again, sent_json, sent_texts
from sayagain.web.listening import recorded
from sayagain.web.packing import EXTRAS, zipped
from sayagain.web.questions import OpenQuestion, posed, recipe_of
from sayagain.web.uploads import UPLOADED

T = TypeVar("T")
_CHARTED_ATTEMPTS = 30


@dataclass(frozen=True)
class _Opened:
    lesson: Lesson
    level: int


def practice_routes(studio: Studio, jobs: Jobs) -> Blueprint:
    routes = Blueprint("practice", __name__)

    def kept_by(job_id: str, kind: type[T]) -> T:
        private = jobs.find(job_id).outcome().private
        return private if isinstance(private, kind) else abort(404)

    @routes.post("/exercises")
    def make() -> Json:
        typed = sent_texts()
        into, asked = parse_language(typed.pop("into", ""), "into"), typed.pop("asked", "").splitlines()
        again = sent_again()
        sitting = Drill(parse_language(again.get("into", ""), "into") or into, asked)
        taking_role = bool(typed.pop("speak", ""))
        return jobs.submit(LISTENING, partial(_fresh, _plan(typed), sitting, again, studio, taking_role=taking_role))

    @routes.post("/exercise-sets")
    def make_set() -> Json:
        typed = sent_texts()
        ticked = [name for name in EXTRAS if typed.pop(name, "")]
        count = practice.parse_count(typed.pop("count", ""))
        plan = _plan(typed)

        def work(job: Job) -> Outcome:
            made = zipped(write_set(plan, count, job.folder), ticked, studio, job)
            return replace(made, shown=made.shown | {"again": {"seed": str(plan.seed)}})

        return jobs.submit(RENDERING, work)

    @routes.post("/exercises/<job_id>/copy")
    def mark(job_id: str) -> Json:
        return kept_by(job_id, OpenQuestion).answer(sent_texts().get("copy", ""), job_id)

    @routes.post("/exercises/<job_id>/spoken-answer")
    def say_answer(job_id: str) -> Json:
        track = kept_by(job_id, OpenQuestion).question.spoken_answer or abort(404)
        return jobs.submit(LISTENING, partial(recorded, track, Tags(), studio))

    @routes.post("/own-texts")
    def open_file() -> Json:
        request.max_content_length = FILE_BYTES
        content, name = request.get_data(), request.args.get("name", "Text")
        # With no folder, it can name no path.
        read = partial(parse_lesson, content, name, folder=None, check_voice=check_voice)
        return jobs.submit(READING, _opening(lambda settings, job: read(settings, reporter=job), {}))

    @routes.post("/own-texts/course")
    def open_course() -> Json:
        request.max_content_length = FILE_BYTES
        sent = sent_json()
        body = sent if isinstance(sent, dict) else abort(400)
        chosen = {name: text for name, text in as_texts(body.get("settings", {})).items() if name not in EXTRAS}

        def read(settings: dict[str, str], job: Job) -> Lesson:
            return whole_lesson(draft_from(body.get("lesson"), job), settings, UPLOADED, job, one_recording=False)

        return jobs.submit(READING, _opening(read, chosen))

    @routes.post("/own-texts/<job_id>/exercises")
    def make_own(job_id: str) -> Json:
        return jobs.submit(LISTENING, partial(_own, kept_by(job_id, _Opened), sent_texts(), sent_again(), studio))

    @routes.get("/progress")
    def progress() -> Json:
        history = load_progress()
        return {
            "count": len(history.attempts),
            "latest": [attempt.percent for attempt in history.attempts[-_CHARTED_ATTEMPTS:]],
            "weakest": [
                {"character": weak.character, "heard": weak.heard, "missed": weak.missed} for weak in history.weakest
            ],
        }

    return routes


def _plan(typed: dict[str, str]) -> practice.Plan:
    kind, level = typed.pop("kind", ""), _level(typed.pop("level", ""))
    procedures = tuple(filter(None, typed.pop("procedures", "").split(",")))
    language = parse_language(typed.pop("task_language", ""), "language")
    plan = practice.Plan(kind, level, settings=typed, procedures=procedures, task_language=language)
    check_voice(Settings().updated({"voice": typed.get("voice", "")}, folder=None).voice)
    seed = _number(sent_again().get("seed", ""))
    return replace(plan, seed=seed) if seed else plan


def _number(text: str) -> int:
    """0 if it is none."""
    return int(text) if text.isdecimal() and len(text) < 10 else 0


def _level(text: str) -> int:
    """0 if it is none."""
    return next((level for level in practice.LEVELS if str(level) == text), 0)


def _fresh(
    plan: practice.Plan, sitting: Drill, again: dict[str, str], studio: Studio, job: Job, *, taking_role: bool
) -> Outcome:
    try:
        plan = replace(plan, weak=again["weak"] if "weak" in again else load_progress().weak)
    except MachineError as error:
        job.notice(problem_of(error))
    question = sitting.fresh(next(practice.exercises(plan)), taking_role=taking_role)
    if question.term and question.translation:
        terms = drilled_terms(inland=question.exercise.track.scripts[0].inland)
        term = next((term for term in terms if term.name == again.get("name")), question.term)
        question = Question.about(term, question.translation.language, question.exercise)
    return posed(question, studio, job, {"again": recipe_of(question, again, seed=str(plan.seed), weak=plan.weak)})


def _opening(read: Callable[[dict[str, str], Job], Lesson], settings: dict[str, str]) -> Callable[[Job], Outcome]:
    """The level and the voice that the request asks for win over `settings`."""
    level, voice = _level(request.args.get("level", "")), request.args.get("voice", "")

    def work(job: Job) -> Outcome:
        lesson = read(
            {**settings, **practice.LEVEL_SETTINGS.get(level, {}), **({"voice": voice} if voice else {})}, job
        )
        shown = {
            "titles": [track.title for track in lesson.tracks],
            "warnings": [*map(in_every_language, lesson.warnings)],
        }
        return Outcome(shown, private=_Opened(lesson, level))

    return work


def _own(opened: _Opened, typed: dict[str, str], again: dict[str, str], studio: Studio, job: Job) -> Outcome:
    into, start = parse_language(typed.get("into", ""), "into"), typed.get("start", "1")
    asked, shuffled = typed.get("asked", "").splitlines(), typed.get("order") == "shuffled"
    texts = DrilledTexts(
        opened.lesson,
        opened.level,
        start=_number(start),
        translating=typed.get("kind") == "translation",
        into=into,
        taking_role=typed.get("kind") == "role",
    )
    for warning in texts.warnings:
        job.notice(warning)
    question = Drill(into, asked).own(texts, shuffled=shuffled)
    if again:
        offered = texts.questions(parse_language(again.get("into", ""), "into") or INTERNATIONAL)
        alike = [each for each in offered if each.name == again.get("name")]
        question = min(alike, key=lambda each: str(each.number) != again.get("number"), default=question)
    track = {
        "number": question.number,
        "count": len(opened.lesson.tracks),
        "title": question.exercise.track.title,
        "last": not shuffled and (len(asked) + 1) % len(texts) == 0,
    }
    return posed(question, studio, job, {"track": track, "again": recipe_of(question, again)}, texts.ensemble)
