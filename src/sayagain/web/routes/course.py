"""The course view: a file comes in as the request's body, and a zip goes out."""

import io
from collections.abc import Callable
from functools import partial
from pathlib import PurePath

from flask import Blueprint, Response, request, send_file

from sayagain.base.limits import FILE_BYTES
from sayagain.base.locale import SOURCE_LANGUAGE, in_every_language
from sayagain.lessons import Lesson, builtin_course, parse_lesson
from sayagain.lessons.writing import starter
from sayagain.sound import check_voice
from sayagain.sound.synthesis import Studio
from sayagain.web.jobs import READING, RENDERING, Job, Jobs, Outcome
from sayagain.web.json_api import Json
from sayagain.web.packing import EXTRAS, zipped

_EXCERPT_CHARACTERS = 160


def course_routes(studio: Studio, jobs: Jobs) -> Blueprint:
    routes = Blueprint("course", __name__)

    @routes.get("/lessons/builtin")
    def builtin() -> Response:
        return send_file(builtin_course(), "text/plain")

    @routes.get("/lessons/starter<any('.xlsx', '.yaml'):suffix>")
    def starter_file(suffix: str) -> Response:
        content = starter(suffix, request.args.get("language", SOURCE_LANGUAGE))
        return send_file(io.BytesIO(content), as_attachment=True, download_name=f"lesson{suffix}")

    @routes.post("/lessons")
    def check() -> Json:
        read = _uploaded()
        return jobs.submit(READING, lambda job: Outcome(_overview(read(job))))

    @routes.post("/courses")
    def render() -> Json:
        read, extras = _uploaded(), set(request.args)
        return jobs.submit(RENDERING, lambda job: zipped(read(job), extras, studio, job))

    return routes


def _uploaded() -> Callable[[Job], Lesson]:
    """Reading a large file is slow, so it is left to the job."""
    request.max_content_length = FILE_BYTES
    settings = {name: value for name, value in request.args.items() if name not in ("name", *EXTRAS)}
    return partial(_read, request.get_data(), request.args.get("name", "Text"), settings, "chapters" in request.args)


def _read(content: bytes, name: str, settings: dict[str, str], chapters: bool, job: Job) -> Lesson:
    # With no folder, it can name no path.
    lesson = parse_lesson(
        content, name, settings, folder=None, one_recording=chapters, reporter=job, check_voice=check_voice
    )
    return lesson.titled(PurePath(name).stem)


def _overview(lesson: Lesson) -> Json:
    tracks = [
        {"title": track.title, "excerpt": " ".join(script.written for script in track.scripts)[:_EXCERPT_CHARACTERS]}
        for track in lesson.tracks
    ]
    return {"title": lesson.title, "tracks": tracks, "warnings": [*map(in_every_language, lesson.warnings)]}
