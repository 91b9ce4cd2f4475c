"""The JSON that the page and the server exchange: what it sends, and the faults that it gets back."""

import re
from typing import Any
from urllib.parse import parse_qsl

from flask import has_request_context, request
from werkzeug.exceptions import BadRequest, HTTPException, NotFound, RequestEntityTooLarge

from sayagain.base.choices import field_name
from sayagain.base.errors import Fault, InputError, MachineError, problem_of
from sayagain.base.locale import Translatable, in_every_language, tr

Json = dict[str, Any]
GONE = tr("This is no longer there. Please make it again.")


def sent_json() -> object:
    try:
        return request.get_json()
    except RecursionError:
        return None


def sent_texts() -> dict[str, str]:
    """The request's body, if it is one flat object of texts, as a form gives them."""
    return as_texts(sent_json())


def sent_job_id() -> str:
    """The name that the page has given to the job that it asks for. Empty if it has given none."""
    name = request.headers.get("X-Job", "") if has_request_context() else ""
    return name if re.fullmatch("[0-9a-f]{32}", name) else ""


def sent_again() -> dict[str, str]:
    """For a job that is made again: what its first result held under `again`, such as its seed."""
    return dict(parse_qsl(request.headers.get("X-Again", ""), keep_blank_values=True))


def as_texts(body: object) -> dict[str, str]:
    if not (isinstance(body, dict) and all(isinstance(value, str) for value in body.values())):
        raise BadRequest(tr("Send one JSON object whose values are texts."))
    # Half an emoji, as a browser's maxlength can leave it, cannot be encoded later on.
    return {name: value.encode(errors="replace").decode() for name, value in body.items()}


def described(error: Exception) -> tuple[Json, int]:
    """The body and the HTTP status."""
    if isinstance(error, InputError):
        faults, status = error.faults, 422
    elif isinstance(error, HTTPException):
        faults, status = (Fault(_problem_of_request(error)),), error.code or 500
    elif isinstance(error, MachineError | OSError):
        faults, status = (Fault(problem_of(error)),), 500
    else:
        faults, status = (Fault(tr("sayagain failed unexpectedly: {cause}", cause=repr(error))),), 500
    body: Json = {"faults": [shown_fault(fault) for fault in faults]}
    if isinstance(error, InputError) and error.warnings:
        body["warnings"] = [*map(in_every_language, error.warnings)]
    return body, status


def shown_fault(fault: Fault) -> Json:
    """`field` finds the form's control, and `label` is shown where there is none."""
    return {
        "problem": in_every_language(fault.problem),
        "field": str(fault.field),
        "label": fault.field and in_every_language(field_name(fault.field)),
        "where": fault.where and in_every_language(fault.where),
    }


def _problem_of_request(error: HTTPException) -> Translatable:
    if isinstance(error.description, Translatable):
        return error.description
    if isinstance(error, NotFound):
        return GONE
    if isinstance(error, RequestEntityTooLarge):
        return tr("This is too large. Shorten it, or split it.")
    return tr("sayagain cannot answer this request ({status}).", status=f"{error.code} {error.name}")
