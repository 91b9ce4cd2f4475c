"""The form that faults take in JSON, for the page and for a worker in a browser."""

from typing import Any

from sayagain.base.choices import field_name
from sayagain.base.errors import Fault, InputError, SayAgainError, problem_of
from sayagain.base.locale import in_every_language

Json = dict[str, Any]


def error_json(error: SayAgainError | OSError) -> Json:
    if not isinstance(error, InputError):
        return {"faults": [fault_json(Fault(problem_of(error)))]}
    warnings = {"warnings": [*map(in_every_language, error.warnings)]} if error.warnings else {}
    return {"faults": [*map(fault_json, error.faults)], **warnings}


def fault_json(fault: Fault) -> Json:
    """`field` finds a form's control, and `label` is shown where there is none."""
    return {
        "problem": in_every_language(fault.problem),
        "field": str(fault.field),
        "label": fault.field and in_every_language(field_name(fault.field)),
        "where": fault.where and in_every_language(fault.where),
    }
