"""The voices that the page offers, and the recogniser's check of one."""

from functools import partial

from flask import Blueprint

from sayagain.base.json_forms import Json
from sayagain.base.locale import Translatable, in_every_language
from sayagain.sound.engines import Voice, list_voices, voice_titles, voices_in
from sayagain.sound.recognition import check_by_listening
from sayagain.sound.synthesis import Studio
from sayagain.text.settings import Settings
from sayagain.web.jobs import RENDERING, Job, Jobs, Outcome
from sayagain.web.json_api import sent_texts


def voice_routes(studio: Studio, jobs: Jobs) -> Blueprint:
    routes = Blueprint("voices", __name__)

    @routes.get("/voices")
    def voices() -> Json:
        listed = list_voices()
        return {"voices": list(map(_offered, listed, voice_titles(listed)))}

    @routes.post("/voice-checks")
    def check() -> Json:
        name = Settings().updated(sent_texts(), folder=None).voice
        voices_in(name)
        return jobs.submit(RENDERING, partial(_checked, name, studio))

    return routes


def _offered(voice: Voice, title: Translatable) -> Json:
    shown = {name: getattr(voice, name) for name in ("name", "language", "ready", "size_mb")}
    return shown | {"titles": in_every_language(title)}


def _checked(name: str, studio: Studio, job: Job) -> Outcome:
    checks = [
        {
            "summary": in_every_language(check.summary),
            "mishearings": [in_every_language(each.told) for each in check.mishearings],
        }
        for check in check_by_listening(name, studio.working_for(job), job)
    ]
    return Outcome({"checks": checks})
