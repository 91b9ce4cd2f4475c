"""The forms that dataclasses and faults take in JSON, for the page, a worker in a browser, and the history."""

from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from typing import Any, Literal, TypeVar, get_args, get_origin

from sayagain.base.choices import field_name
from sayagain.base.errors import Fault, InputError, SayAgainError, problem_of
from sayagain.base.locale import in_every_language

Json = dict[str, Any]
_Shape = TypeVar("_Shape")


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


def built(shape: type[_Shape], data: object) -> _Shape:
    """Builds a dataclass. A missing key has its default. Raises `TypeError`, `KeyError` or `OverflowError`."""
    value: _Shape = _built(shape, data)
    return value


def _built(shape: Any, data: Any) -> Any:
    origin, inner = get_origin(shape), get_args(shape)
    if shape is Any:
        return data
    if is_dataclass(shape) and isinstance(shape, type) and isinstance(data, dict):
        shapes = {each.name: each.type for each in fields(shape)}
        return shape(**{name: _built(shapes[name], value) for name, value in data.items()})
    if origin is tuple and isinstance(data, list | tuple):
        return tuple(_built(inner[0], each) for each in data)
    if origin is Mapping and isinstance(data, dict):
        return {_built(str, name): _built(inner[1], value) for name, value in data.items()}
    if type(None) in inner:
        return None if data is None else _built(inner[0], data)
    if shape is str and isinstance(data, str):
        return data.encode(errors="replace").decode()  # a browser's maxlength can leave half an emoji
    if shape is float and type(data) in (int, float) and 0 <= data < 1e11:
        return float(data)
    if shape is type(data) is not float or (origin is Literal and data in inner):
        return data
    raise TypeError
