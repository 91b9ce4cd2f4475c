"""Says one value of a marked recording alone."""

from functools import partial

from flask import Blueprint, abort

from sayagain.base.json_forms import Json
from sayagain.lessons import Track
from sayagain.sound.audio import Tags
from sayagain.sound.synthesis import Studio
from sayagain.text.script import Script
from sayagain.training.marking import said_alone
from sayagain.web.jobs import REPLAYING, Jobs
from sayagain.web.json_api import sent_texts
from sayagain.web.listening import recorded


def value_routes(studio: Studio, jobs: Jobs) -> Blueprint:
    routes = Blueprint("values", __name__)

    @routes.post("/jobs/<job_id>/values")
    def replay(job_id: str) -> Json:
        track, ensemble = jobs.find(job_id).outcome().recording or abort(404)
        sent = sent_texts()
        script = {str(at): part for at, part in enumerate(track.parts)}.get(sent.get("part", ""))
        if not isinstance(script, Script):
            abort(404)
        wanted = sent.get("items", "").split()
        indices = [index for index in range(len(script.items)) if str(index) in wanted]
        alone = said_alone(script, indices, sent.get("kind", ""))
        if not alone.phrases:
            abort(404)
        return jobs.submit(REPLAYING, partial(recorded, Track((alone,)), Tags(), studio, ensemble=ensemble))

    return routes
