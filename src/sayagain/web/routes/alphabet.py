"""The spelling table's words, each said just as it is in a message."""

from functools import partial

from flask import Blueprint, abort

from sayagain.audio import Tags
from sayagain.languages import every_language
from sayagain.lessons import Track
from sayagain.message import Message
from sayagain.script import Phrase, Script, Word
from sayagain.settings import Settings
from sayagain.spelling import CODE_WORDS
from sayagain.synthesis import Studio
from sayagain.web.jobs import LISTENING, Jobs
from sayagain.web.json_api import Json, sent_texts
from sayagain.web.listening import recorded

_WORDS = {
    **{word: Word(word, "letter") for word in CODE_WORDS.values()},
    **{digit: Word(digit, "figure", language.code) for language in every_language() for digit in language.digits()},
}


def alphabet_routes(studio: Studio, jobs: Jobs) -> Blueprint:
    routes = Blueprint("alphabet", __name__)

    @routes.post("/words/<text>")
    def recording(text: str) -> Json:
        word = _WORDS.get(text) or abort(404)
        settings = Settings().updated(sent_texts(), folder=None)
        script = Script(text, (), (Phrase((word,), "."),), word.language, Message(text), settings)
        return jobs.submit(LISTENING, partial(recorded, Track((script,)), Tags(), studio))

    return routes
