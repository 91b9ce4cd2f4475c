"""The message view: procedures and their fields, the spoken form, and its recording."""

from collections.abc import Mapping
from functools import partial

from flask import Blueprint, abort

from sayagain.base.json_forms import Json
from sayagain.base.locale import Translatable, in_every_language, tr
from sayagain.lessons import Track
from sayagain.sound import check_voice
from sayagain.sound.audio import Tags
from sayagain.sound.engines import engine_named, voices_in
from sayagain.sound.synthesis import Studio
from sayagain.text.choosing import chosen, doubts_of, pieces_of
from sayagain.text.compose import compose_fields
from sayagain.text.languages import language_for
from sayagain.text.message import FIELD_NAMES
from sayagain.text.procedures import list_procedures, list_rulebooks, make_station, parse_station, written_station
from sayagain.text.script import Script
from sayagain.text.settings import Settings
from sayagain.text.transcript import transcript_rows
from sayagain.training.radio_set import demand_line, demand_of
from sayagain.web.jobs import LISTENING, Jobs
from sayagain.web.json_api import sent_texts
from sayagain.web.listening import recorded

_STATION_PARTS = ("type", "name", "call_sign", "mmsi")


def preview_routes(studio: Studio, jobs: Jobs) -> Blueprint:
    routes = Blueprint("preview", __name__)

    @routes.get("/rulebooks/<name>")
    def procedures(name: str) -> Json:
        rulebook = next((book for book in list_rulebooks() if book.name == name), None) or abort(404)
        framed = [
            {
                "name": procedure.name,
                "key": f"{rulebook.language}/{procedure.name}",  # rulebooks of one language share what is typed
                "titles": in_every_language(procedure.title),
                "summaries": in_every_language(procedure.summary),
                "required": procedure.required,
                "optional": procedure.optional,
                "example": procedure.example,
                "own": _own_field(procedure.example),
            }
            for procedure in list_procedures(name)
        ]
        return {"procedures": [*framed, _free_text(rulebook.language)]}

    @routes.post("/station")
    def station() -> Json:
        typed = sent_texts()
        parts = {name: typed.get(name, "").strip() for name in _STATION_PARTS}
        return {"station": written_station(make_station(None, **parts)) if any(parts.values()) else ""}

    @routes.post("/preview")
    def preview() -> Json:
        script = composed_message(sent_texts())
        demand = demand_of(script)
        return {
            "rows": transcript_rows(script, 0, pieces_of(script)),
            "steps": demand and in_every_language(demand_line(demand)),
            "doubts": doubts_of(script),
            "warnings": [*map(in_every_language, (*script.warnings, *_voice_warnings(script)))],
        }

    @routes.post("/choices/<int:start>/<choice>")
    def choose(start: int, choice: str) -> Json:
        typed = sent_texts()
        return {"fields": chosen(start, choice, lambda changed: composed_message(typed | changed)) or abort(404)}

    @routes.post("/recordings")
    def recording() -> Json:
        script = composed_message(sent_texts())
        tags = Tags(transcript=script.written, language=script.language)
        return jobs.submit(LISTENING, partial(recorded, Track((script,)), tags, studio))

    return routes


def composed_message(typed: Mapping[str, str]) -> Script:
    settings_typed = {name: text for name, text in typed.items() if name not in FIELD_NAMES}
    settings = Settings().updated(settings_typed, folder=None)
    check_voice(settings.voice)
    return compose_fields({name: text for name, text in typed.items() if name in FIELD_NAMES}, settings)


def _voice_warnings(script: Script) -> list[Translatable]:
    """Warns if the chosen voice does not speak the message's language, before anything is played or fetched."""
    name = script.settings.voice
    if not name or all(engine_named(voice.engine).speaks(voice, script.language) for voice in voices_in(name)):
        return []
    language = language_for(script.language).name
    return [
        tr("The voice {voice} does not speak {language}: another reads those messages.", voice=name, language=language)
    ]


def _free_text(language: str) -> Json:
    return {
        "name": "",
        "key": "",
        "titles": in_every_language(tr("Free text")),
        "summaries": in_every_language(tr("Any text, read as it stands: an exam text, a NAVTEX warning, a forecast.")),
        "required": ["text"],
        "optional": [],
        "example": {"text": language_for(language).sample_text},
        "own": "",
    }


def _own_field(example: Mapping[str, str]) -> str:
    """Returns the field for the user's own boat: the first of the example's stations that is a vessel."""
    stations = (field for field in ("from", "to", "casualty") if example.get(field))
    return next((field for field in stations if not parse_station(example[field]).ashore), "")
