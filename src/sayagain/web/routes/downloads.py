"""Makes a set of exercises, or a mock exam for a class, as a zip, and an exam's sheets for the set as one page.

Each zip's result holds its seed under `again`, with which a restarted server makes the same zip.
"""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from flask import Blueprint, abort, request

from sayagain.base.json_forms import Json
from sayagain.base.locale import in_every_language
from sayagain.base.reporter import Reporter
from sayagain.lessons.draft import EXTRAS
from sayagain.output.exam.sheets import printout
from sayagain.output.exercise_set import write_set
from sayagain.sound import check_typed_voice
from sayagain.sound.synthesis import Studio
from sayagain.text.settings import Settings
from sayagain.training.exam import GROUPS, Exam, ExamOrder, set_exam
from sayagain.training.exercises import Plan, parse_count
from sayagain.training.sitting.sources import parse_language
from sayagain.web.jobs import RENDERING, Job, Jobs, Outcome
from sayagain.web.json_api import sent_again, sent_level, sent_reader, sent_texts
from sayagain.web.packing import zipped, zipped_exam
from sayagain.web.uploads import UploadedTexts, sent_file

_NOT_SETTINGS = ("name", "level", "reader", "no-audio", "part", "sheet")


def download_routes(studio: Studio, jobs: Jobs) -> Blueprint:
    routes = Blueprint("downloads", __name__)

    @routes.post("/exercise-sets")
    def exercise_set() -> Json:
        typed = sent_texts()
        ticked = [name for name in EXTRAS if typed.pop(name, "")]
        count, plan = parse_count(typed.pop("count", "")), _plan(typed)

        def work(job: Job) -> Outcome:
            made = zipped(write_set(plan, count, job.folder), ticked, plan.task_language or "", studio, job)
            return replace(made, shown=made.shown | {"again": {"seed": str(plan.seed)}})

        return jobs.submit(RENDERING, work)

    @routes.post("/exam-folders")
    def exam_folder() -> Json:
        """The settings are in the query. With a `name`, the body is the user's file."""
        texts, audio = sent_file() if "name" in request.args else None, "no-audio" not in request.args
        seed = sent_again().get("seed")
        order = _order(request.args.to_dict() | ({"seed": seed} if seed else {}))

        def work(job: Job) -> Outcome:
            exam = _exam(order, texts, job)
            archive = zipped_exam(exam, order.reader, studio, job, audio=audio)
            remarks = [*map(in_every_language, (*exam.notices, *exam.warnings))]
            return Outcome({"remarks": remarks, "again": {"seed": str(exam.seed)}}, archive)

        return jobs.submit(RENDERING, work)

    @routes.post("/exam/sheets")
    def exam_sheets() -> Json:
        """The body has the keys of the folder's query, and the `sheet`. `?texts=ID` names the job with the file."""
        typed, texts = sent_texts(), None
        if job_id := request.args.get("texts"):
            held = jobs.find(job_id).outcome().private
            texts = held if isinstance(held, UploadedTexts) else abort(404)
        order = _order(typed)
        exam = _exam(order, texts, Reporter())
        made = printout(exam, typed.get("sheet", ""), order.reader)
        return {"name": made.file_name, "html": made.html, "seed": str(exam.seed)}

    return routes


def _order(typed: Mapping[str, str]) -> ExamOrder:
    settings = {key: text for key, text in typed.items() if key not in _NOT_SETTINGS}
    level, reader = sent_level(typed.get("level", "")), sent_reader(typed.get("reader", ""))
    return ExamOrder(level, settings, reader, part=typed.get("part", ""))


def _exam(order: ExamOrder, texts: UploadedTexts | None, reporter: Reporter) -> Exam:
    check_typed_voice(order.settings, folder=None)
    return set_exam(replace(order, read=partial(texts.read, reporter=reporter) if texts else None), len(GROUPS))


def _plan(typed: dict[str, str]) -> Plan:
    kind, level = typed.pop("kind", ""), sent_level(typed.pop("level", "")) or 0
    procedures = tuple(filter(None, typed.pop("procedures", "").split(",")))
    language = parse_language(typed.pop("task_language", ""), "language")
    plan = Plan(kind, level, settings=typed, procedures=procedures, task_language=language)
    check_typed_voice(typed, folder=None)
    seed = sent_again().get("seed")
    return replace(plan, seed=Settings().updated({"seed": seed}, folder=None).seed) if seed else plan
