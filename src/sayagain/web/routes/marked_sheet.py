"""The marker pen: a change to a handout's roles or borders, and the course that follows from it."""

from typing import Any

from flask import Blueprint, abort, request

from sayagain.base.json_forms import Json
from sayagain.base.limits import FILE_BYTES
from sayagain.lessons.draft import Draft
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.handout.marking import Mark, first_lines, like_it, marked
from sayagain.lessons.formats.handout.sheet import ROLES, Sheet
from sayagain.lessons.formats.handout.sheet_data import sheet_from
from sayagain.lessons.formats.handout.tracks import draft_of
from sayagain.lessons.lesson_data import Keys, data_of
from sayagain.lessons.remarking import EditedTrack, followed
from sayagain.web.json_api import sent_json
from sayagain.web.opened import origins_json, sheet_json


def marked_sheet_routes() -> Blueprint:
    routes = Blueprint("marked_sheet", __name__)

    @routes.post("/editor/marks")
    def mark() -> Json:
        request.max_content_length = FILE_BYTES
        body: Any = sent_json()
        try:
            sheet, name, key = sheet_from(body["sheet"]["lines"]), str(body["sheet"]["name"]), str(body["sheet"]["key"])
            lines = [range(len(sheet)).index(line) for line in body["lines"]]
            change: Mark = body["mark"] if isinstance(body["mark"], bool) else ROLES[ROLES.index(body["mark"])]
            edited = [EditedTrack(tuple(map(int, each["lines"])), dict(each["data"])) for each in body["tracks"]]
        except (TypeError, KeyError, ValueError):
            abort(400)
        draft = _draft(marked(sheet, set(lines), change), name)
        tracks, undoes_an_edit = followed(edited, _tracks(_draft(sheet, name)), _tracks(draft))
        origins = dict(zip(first_lines(draft.sheet), origins_json(draft, name, key), strict=True))
        return {
            "sheet": sheet_json(draft, name, key),
            "tracks": [
                {"was": was} | ({"data": data, "origins": origins[line]} if data and line is not None else {})
                for was, line, data in tracks
            ],
            "undoes_an_edit": undoes_an_edit,
            "alike": like_it(sheet, lines[0], change) if len(lines) == 1 else [],
        }

    return routes


def _draft(sheet: Sheet, name: str) -> Draft:
    findings = Findings(name)
    draft = draft_of(sheet, findings)
    findings.close()
    return draft


def _tracks(draft: Draft) -> dict[int, Keys]:
    return dict(zip(first_lines(draft.sheet), data_of(draft)["tracks"], strict=True))
