"""Makes a set of exercises, or a mock exam for a class, as a zip.

Each result holds its seed under `again`, with which a restarted server makes the same zip.
"""

from dataclasses import replace
from functools import partial

from flask import Blueprint, request

from sayagain.base.json_forms import Json
from sayagain.base.locale import in_every_language
from sayagain.lessons.draft import EXTRAS
from sayagain.output.exercise_set import write_set
from sayagain.sound import check_typed_voice
from sayagain.sound.synthesis import Studio
from sayagain.text.settings import Settings
from sayagain.training.exam import GROUPS, ExamOrder, set_exam
from sayagain.training.exercises import Plan, parse_count
from sayagain.training.sitting.sources import parse_language
from sayagain.web.jobs import RENDERING, Job, Jobs, Outcome
from sayagain.web.json_api import sent_again, sent_level, sent_reader, sent_texts
from sayagain.web.packing import zipped, zipped_exam
from sayagain.web.uploads import sent_file

_NOT_SETTINGS = ("name", "level", "reader", "no-audio")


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
        reader = sent_reader(request.args.get("reader", ""))
        settings = {key: text for key, text in request.args.items() if key not in _NOT_SETTINGS}
        if seed := sent_again().get("seed"):
            settings["seed"] = seed
        order = ExamOrder(sent_level(request.args.get("level", "")), settings, reader)

        def work(job: Job) -> Outcome:
            check_typed_voice(settings, folder=None)
            exam = set_exam(replace(order, read=partial(texts.read, reporter=job) if texts else None), len(GROUPS))
            archive = zipped_exam(exam, reader, studio, job, audio=audio)
            remarks = [*map(in_every_language, (*exam.notices, *exam.warnings))]
            return Outcome({"remarks": remarks, "again": {"seed": str(exam.seed)}}, archive)

        return jobs.submit(RENDERING, work)

    return routes


def _plan(typed: dict[str, str]) -> Plan:
    kind, level = typed.pop("kind", ""), sent_level(typed.pop("level", "")) or 0
    procedures = tuple(filter(None, typed.pop("procedures", "").split(",")))
    language = parse_language(typed.pop("task_language", ""), "language")
    plan = Plan(kind, level, settings=typed, procedures=procedures, task_language=language)
    check_typed_voice(typed, folder=None)
    seed = sent_again().get("seed")
    return replace(plan, seed=Settings().updated({"seed": seed}, folder=None).seed) if seed else plan
