"""The spelling table's words, each said just as it is in a message."""

from functools import partial

from flask import Blueprint, abort

from sayagain.base.json_forms import Json
from sayagain.base.spelling import CODE_WORDS
from sayagain.lessons import Track
from sayagain.sound.audio import Tags
from sayagain.sound.synthesis import Studio
from sayagain.text.languages import LanguageCode, every_language
from sayagain.text.message import Message
from sayagain.text.script import Phrase, Script, Word
from sayagain.text.settings import CHOICES, Settings
from sayagain.text.spoken import respelling_of
from sayagain.web.jobs import LISTENING, Jobs
from sayagain.web.json_api import sent_texts
from sayagain.web.listening import recorded


def digit_table() -> dict[str, dict[LanguageCode, dict[str, str]]]:
    """Returns each digit's word with its hint, by digit set and language. Shared words are listed only once."""
    table: dict[str, dict[LanguageCode, dict[str, str]]] = {name: {} for name in CHOICES["digits"]}
    for name, rows in table.items():
        for language in every_language():
            words = language.digits(name)
            if list(words) not in map(list, rows.values()):
                rows[language.code] = {word: respelling_of(Word(word, "figure"), language.code) for word in words}
    return table


def _words() -> dict[str, Word]:
    figures = ((word, code) for rows in digit_table().values() for code, words in rows.items() for word in words)
    return {word: Word(word, "letter") for word in CODE_WORDS.values()} | {
        word: Word(word, "figure", code) for word, code in figures
    }


def alphabet_routes(studio: Studio, jobs: Jobs) -> Blueprint:
    routes, words = Blueprint("alphabet", __name__), _words()

    @routes.post("/words/<text>")
    def recording(text: str) -> Json:
        word = words.get(text) or abort(404)
        settings = Settings().updated(sent_texts(), folder=None)
        script = Script(text, (), (Phrase((word,), "."),), word.language, Message(text), settings)
        return jobs.submit(LISTENING, partial(recorded, Track((script,)), Tags(), studio))

    return routes
