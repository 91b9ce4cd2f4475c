"""Takes the user's own texts for a sitting. The job that a route gives holds them."""

from flask import Blueprint, abort, request

from sayagain.base.json_forms import Json
from sayagain.base.limits import FILE_BYTES
from sayagain.base.locale import in_every_language
from sayagain.base.reporter import Reporter
from sayagain.lessons import Lesson
from sayagain.lessons.draft import EXTRAS
from sayagain.lessons.lesson_data import draft_from
from sayagain.lessons.proofreading import whole_lesson
from sayagain.training.exercises import LEVEL_SETTINGS
from sayagain.web.jobs import READING, Job, Jobs, Outcome
from sayagain.web.json_api import as_texts, sent_json, sent_level
from sayagain.web.uploads import UPLOADED, UploadedTexts, sent_file


def own_texts_routes(jobs: Jobs) -> Blueprint:
    routes = Blueprint("own_texts", __name__)

    def opened(texts: UploadedTexts) -> Json:
        """Reads the texts at the level and with the voice that the query names, and lists their tracks."""
        level = sent_level(request.args.get("level", ""))
        settings = {**LEVEL_SETTINGS.get(level or 0, {}), "voice": request.args.get("voice", "")}

        def work(job: Job) -> Outcome:
            lesson = texts.read(settings, job)
            titles, warnings = [track.title for track in lesson.tracks], [*map(in_every_language, lesson.warnings)]
            return Outcome({"titles": titles, "warnings": warnings}, private=texts)

        return jobs.submit(READING, work)

    @routes.post("/own-texts")
    def open_file() -> Json:
        return opened(sent_file())

    @routes.post("/own-texts/course")
    def open_course() -> Json:
        request.max_content_length = FILE_BYTES
        sent = sent_json()
        body = sent if isinstance(sent, dict) else abort(400)
        chosen = {name: text for name, text in as_texts(body.get("settings", {})).items() if name not in EXTRAS}

        def read(settings: dict[str, str], reporter: Reporter) -> Lesson:
            draft = draft_from(body.get("lesson"), reporter)
            return whole_lesson(draft, chosen | settings, UPLOADED, reporter, one_recording=False)

        return opened(UploadedTexts(read))

    @routes.post("/own-texts/unread")
    def keep_file() -> Json:
        """An exam reads the file itself, since its rulebook decides how."""
        texts = sent_file()
        return jobs.submit(READING, lambda _: Outcome({"ready": True}, private=texts))

    return routes
