"""The JSON that the page and the server exchange: what it sends, and the faults that it gets back."""

import re
from urllib.parse import parse_qsl

from flask import has_request_context, request
from werkzeug.exceptions import BadRequest, HTTPException, NotFound, RequestEntityTooLarge

from sayagain.base.errors import Fault, InputError, SayAgainError
from sayagain.base.json_forms import Json, error_json
from sayagain.base.locale import READER_LANGUAGES, SOURCE_LANGUAGE, Translatable, tr
from sayagain.training.exercises import LEVELS

GONE = tr("This is no longer there. Please make it again.")


def sent_json() -> object:
    try:
        return request.get_json()
    except RecursionError:
        return None


def sent_texts() -> dict[str, str]:
    """Gives the request's body, if it is one flat object of texts, as a form gives them."""
    return as_texts(sent_json())


def sent_job_id() -> str:
    """Gives the name that the page has chosen for the job that it asks for, or an empty text."""
    name = request.headers.get("X-Job", "") if has_request_context() else ""
    return name if re.fullmatch("[0-9a-f]{32}", name) else ""


def sent_again() -> dict[str, str]:
    """For a job that is made again, gives what its first result held under `again`, such as its seed."""
    return dict(parse_qsl(request.headers.get("X-Again", ""), keep_blank_values=True))


def as_texts(body: object) -> dict[str, str]:
    if not (isinstance(body, dict) and all(isinstance(value, str) for value in body.values())):
        raise BadRequest(tr("Send one JSON object whose values are texts."))
    # Half an emoji, as a browser's maxlength can leave it, cannot be encoded later on.
    return {name: value.encode(errors="replace").decode() for name, value in body.items()}


def sent_level(text: str) -> int | None:
    """Gives None for an empty text, and 0 for one that is no level."""
    return {"": None, **{str(level): level for level in LEVELS}}.get(text, 0)


def sent_reader(text: str) -> str:
    """Gives the page's language. English stands in for one that has no catalogue."""
    return text if text in READER_LANGUAGES else SOURCE_LANGUAGE


def described(error: Exception) -> tuple[Json, int]:
    """Gives the body and the HTTP status with which an error is answered."""
    if isinstance(error, SayAgainError | OSError):
        return error_json(error), 422 if isinstance(error, InputError) else 500
    if isinstance(error, HTTPException):
        return error_json(InputError(Fault(_problem_of_request(error)))), error.code or 500
    return error_json(InputError(Fault(tr("sayagain failed unexpectedly: {cause}", cause=repr(error))))), 500


def _problem_of_request(error: HTTPException) -> Translatable:
    if isinstance(error.description, Translatable):
        return error.description
    if isinstance(error, NotFound):
        return GONE
    if isinstance(error, RequestEntityTooLarge):
        return tr("This is too large. Shorten it, or split it.")
    return tr("sayagain cannot answer this request ({status}).", status=f"{error.code} {error.name}")
