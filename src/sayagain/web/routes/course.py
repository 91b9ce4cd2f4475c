"""The lesson files that the course view offers: the built-in course, and starters to fill in."""

import io

from flask import Blueprint, Response, request, send_file

from sayagain.base.locale import SOURCE_LANGUAGE
from sayagain.lessons import builtin_course
from sayagain.lessons.writing import starter


def course_routes() -> Blueprint:
    routes = Blueprint("course", __name__)

    @routes.get("/lessons/builtin")
    def builtin() -> Response:
        return send_file(builtin_course(), "text/plain")

    @routes.get("/lessons/starter<any('.xlsx', '.yaml'):suffix>")
    def starter_file(suffix: str) -> Response:
        content = starter(suffix, request.args.get("language", SOURCE_LANGUAGE))
        return send_file(io.BytesIO(content), as_attachment=True, download_name=f"lesson{suffix}")

    return routes
