"""The exam view. The server keeps each paper, so that the page holds no answer before the end, and can be reloaded."""

import secrets
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

from flask import Blueprint, abort, request

from sayagain.base.errors import MachineError, problem_of
from sayagain.base.fingerprint import fingerprint
from sayagain.base.limits import FILE_BYTES
from sayagain.base.locale import READER_LANGUAGES, SOURCE_LANGUAGE, in_every_language
from sayagain.lessons import Lesson, Track, parse_lesson
from sayagain.sound import check_voice
from sayagain.sound.audio import Tags
from sayagain.sound.synthesis import Studio
from sayagain.text.script import Script
from sayagain.training.exam import (
    GROUPS,
    NO_VERDICT,
    Exam,
    ExamOrder,
    ExamTask,
    TaskResult,
    keep_results,
    mark_paper,
    set_exam,
)
from sayagain.training.exercises import LEVELS
from sayagain.training.marking import CallMarking
from sayagain.web.hearing import hear_sent_call
from sayagain.web.jobs import LISTENING, PROOFREADING, READING, RENDERING, Job, Jobs, Outcome
from sayagain.web.json_api import Json, as_texts, sent_again, sent_json, sent_texts
from sayagain.web.listening import recorded, rows
from sayagain.web.marks import call_json, marking_json
from sayagain.web.packing import zipped_exam

_KEPT_EXAMS = 200  # of more, the one that has been left alone longest is dropped
_NOT_SETTINGS = ("name", "level", "reader", "no-audio")


@dataclass(frozen=True)
class _Sitting:
    exam: Exam
    handed_in: threading.Lock = field(default_factory=threading.Lock)
    """Taken by the first marking and never released: only that one goes into the history."""


class _Sittings:
    def __init__(self) -> None:
        self._kept: dict[str, _Sitting] = {}
        self._lock = threading.Lock()

    def add(self, exam: Exam) -> str:
        with self._lock:
            self._kept[key := secrets.token_hex(16)] = _Sitting(exam)
            for old in list(self._kept)[:-_KEPT_EXAMS]:
                del self._kept[old]
        return key

    def find(self, key: str) -> _Sitting | None:
        with self._lock:
            if sitting := self._kept.pop(key, None):
                self._kept[key] = sitting
        return sitting


def exam_routes(studio: Studio, jobs: Jobs) -> Blueprint:
    routes, sittings = Blueprint("exam", __name__), _Sittings()

    def model_of(key: str, index: int) -> Track:
        tasks = (sittings.find(key) or abort(404)).exam.papers[0].tasks
        return (tasks[index].model if index < len(tasks) else None) or abort(404)

    @routes.post("/exams")
    def make() -> Json:
        order = _ordered()

        def work(job: Job) -> Outcome:
            exam = set_exam(order(job))
            return Outcome({"id": sittings.add(exam)} | _paper(exam))

        return jobs.submit(READING if "name" in request.args else PROOFREADING, work)

    @routes.get("/exams/<key>")
    def is_kept(key: str) -> Json:
        return {"kept": sittings.find(key) is not None}

    @routes.post("/exams/<key>/tasks/<int:index>/recording")
    def recording(key: str, index: int) -> Json:
        sent_texts()
        return jobs.submit(LISTENING, partial(recorded, model_of(key, index), Tags(), studio))

    @routes.post("/exams/<key>/tasks/<int:index>/hearing")
    def hearing(key: str, index: int) -> Json:
        return hear_sent_call(model_of(key, index).scripts[:1], jobs)

    @routes.post("/exams/<key>/marks")
    def marks(key: str) -> Json:
        """`recording` is the job in which the dictation's values are replayed."""
        sitting, body, notices = sittings.find(key) or abort(404), sent_json(), []
        if not (isinstance(body, dict) and isinstance(body.get("answers"), list)):
            abort(400)
        answers = [as_texts({"": answer})[""] for answer in body["answers"]]
        job_id = as_texts({"": body.get("recording", "")})[""]
        paper = sitting.exam.papers[0]
        results = mark_paper(paper, answers)
        try:
            if not body.get("again") and sitting.handed_in.acquire(blocking=False):
                keep_results(paper, results)
        except MachineError as error:  # the marks are worth showing without a history
            notices.append(in_every_language(problem_of(error)))
        return {
            "results": [_result(result, job_id) for result in results],
            "verdict": in_every_language(NO_VERDICT),
            "warnings": [*map(in_every_language, sitting.exam.warnings)],
            "notices": notices,
        }

    @routes.post("/exam-folders")
    def folder() -> Json:
        order, language, audio = _ordered(), _reader(), "no-audio" not in request.args

        def work(job: Job) -> Outcome:
            exam = set_exam(order(job), len(GROUPS))
            archive = zipped_exam(exam, language, studio, job, audio=audio)
            remarks = [*map(in_every_language, (*exam.notices, *exam.warnings))]
            return Outcome({"remarks": remarks, "again": {"seed": str(exam.seed)}}, archive)

        return jobs.submit(RENDERING, work)

    return routes


def _reader() -> str:
    return next((code for code in READER_LANGUAGES if code == request.args.get("reader")), SOURCE_LANGUAGE)


def _ordered() -> Callable[[Job], ExamOrder]:
    """The settings are in the query. With a `name`, the body is the user's file, whose reading is left to the job."""
    request.max_content_length = FILE_BYTES
    content, name, reader = request.get_data(), request.args.get("name"), _reader()
    settings = {key: text for key, text in request.args.items() if key not in _NOT_SETTINGS}
    if seed := sent_again().get("seed"):
        settings["seed"] = seed
    level = {"": None, **{str(number): number for number in LEVELS}}.get(request.args.get("level", ""), 0)

    def order(job: Job) -> ExamOrder:
        def read(overrides: dict[str, str]) -> Lesson:
            return parse_lesson(content, name or "", overrides, folder=None, reporter=job, check_voice=check_voice)

        return ExamOrder(level, settings, reader, read=None if name is None else read)

    return order


def _paper(exam: Exam) -> Json:
    """The seed is a text, since JavaScript would round a long one. `fingerprint` tells a paper that is set anew."""
    paper = exam.papers[0]
    return {
        "title": in_every_language(paper.title),
        "certificate": paper.certificate,
        "seed": str(exam.seed),
        "fingerprint": fingerprint(*((task.given, task.solution) for task in paper.tasks)),
        "remarks": [*map(in_every_language, exam.notices)],
        "tasks": [*map(_task, paper.tasks)],
    }


def _task(task: ExamTask) -> Json:
    return {
        "kind": task.kind,
        "title": in_every_language(task.title),
        "instruction": in_every_language(task.instruction),
        "seconds": task.time_s,
        "spoken": task.is_spoken,
        "language": task.language,
        "given": task.given,
        "given_language": task.given_language,
        "facts": [{"label": in_every_language(label), "value": value} for label, value in task.facts],
    }


def _marking(result: TaskResult, job_id: str) -> Json | None:
    if isinstance(result.marking, CallMarking):
        return call_json(result.marking)
    model = result.task.model
    return marking_json(result.marking, model, job_id if model else "") if result.marking else None


def _result(result: TaskResult, job_id: str) -> Json:
    model = result.task.model
    scripts = [(at, part) for at, part in enumerate(model.parts if model else ()) if isinstance(part, Script)]
    return {
        "marking": _marking(result, job_id),
        "remark": result.remark and in_every_language(result.remark),
        "solution": result.task.solution,
        "rows": [row for at, script in scripts for row in rows(script, at, lambda cut: [{"text": cut.written}])],
    }
