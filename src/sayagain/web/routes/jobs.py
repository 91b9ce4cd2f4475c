"""Lets the page follow a job, fetch its file, and give it up."""

from flask import Blueprint, Response, abort, request, send_file

from sayagain.base.json_forms import Json
from sayagain.output.course import plain_title
from sayagain.web.jobs import Jobs

_POLL_WAIT_S = 0.25


def job_routes(jobs: Jobs) -> Blueprint:
    routes = Blueprint("jobs", __name__)

    @routes.get("/alive")
    def alive() -> Json:
        return {}

    @routes.get("/jobs/<job_id>")
    def status(job_id: str) -> Json:
        return jobs.find(job_id).status(_POLL_WAIT_S)

    @routes.get("/jobs/<job_id>/file")
    def file(job_id: str) -> Response:
        path = jobs.find(job_id).outcome().file or abort(404)
        stem = plain_title(request.args.get("name", "")) or path.stem
        return send_file(path, as_attachment=True, download_name=stem + path.suffix)

    @routes.get("/jobs/<job_id>/stream")
    def stream(job_id: str) -> Response:
        return Response(jobs.find(job_id).growing_file(), mimetype="audio/mpeg")

    @routes.delete("/jobs/<job_id>")
    def discard(job_id: str) -> Json:
        jobs.discard(job_id)
        return {}

    return routes
