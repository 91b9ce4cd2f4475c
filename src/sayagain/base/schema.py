"""What the schemas of users' own files are built from, and how pydantic's findings become faults.

pydantic is slow to load, so this module and the schemas are imported only once there is a user's file to check.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Annotated, Any

from pydantic import (
    AfterValidator,
    BaseModel,
    ConfigDict,
    TypeAdapter,
    ValidationError,
    WrapValidator,
    model_validator,
)
from pydantic_core import ErrorDetails

from sayagain.base.choices import Choices
from sayagain.base.errors import BadValueError, Fault, InputError, quoted, suggestion
from sayagain.base.locale import Translatable, tr, verbatim

_STRICT = ConfigDict(strict=True)


@dataclass(frozen=True)
class _UnderUnknownKey:
    known_keys: tuple[str, ...]


class Table(BaseModel):
    """A TOML table with fixed keys. No value is converted to another type."""

    model_config = ConfigDict(strict=True, extra="forbid", defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _note_known_keys(cls, data: object) -> object:
        """Marks each unknown key's value with the known keys, which pydantic's error would not name."""
        if not isinstance(data, dict):
            return data
        known = tuple(cls.model_fields)
        return {key: value if key in known else _UnderUnknownKey(known) for key, value in data.items()}


def _as_written(value: object, check: Callable[[object], object]) -> object:
    check(int(value) if isinstance(value, bool) else value)
    return value


Number = Annotated[float, WrapValidator(_as_written)]
"""A number that keeps its type. Format 1 also takes `false` for 0 (`group_pause_s = false`) and `true` for 1."""


def within(lowest: float, highest: float) -> AfterValidator:
    def check(value: float) -> float:
        if not lowest <= value <= highest:
            problem = tr(
                "{value} is not a number from {lowest:,} to {highest:,}.",
                value=str(value),
                lowest=lowest,
                highest=highest,
            )
            raise BadValueError(problem)
        return value

    return AfterValidator(check)


def one_of(kind: str, names: Sequence[str]) -> AfterValidator:
    """Returns a validator that turns a name in any reader's language into the program's own."""
    return AfterValidator(Choices(kind, names).parse)


def row(length: int, form: Translatable | str, holds: Callable[..., bool] = lambda *_: True) -> WrapValidator:
    """Returns a validator for a tuple, which TOML writes as a list.

    `holds` tells whether its cells fit together, and `form` shows the user how it is written.
    """

    def check(value: object, cells_of: Callable[[object], tuple[object, ...]]) -> tuple[object, ...]:
        if isinstance(value, list) and len(value) == length and holds(*(cells := cells_of(tuple(value)))):
            return cells
        raise BadValueError(tr("{value} is not of the form {form}.", value=quoted(str(value)), form=form))

    return WrapValidator(check)


def validated(schema: Any, value: object, path: Path, at: tuple[str | int, ...] = ()) -> Any:
    """Checks `value`, found `at` these keys of the file, and returns it as plain data.

    Raises `InputError` with every fault.
    """
    adapter = _adapter(schema)
    try:
        return adapter.dump_python(adapter.validate_python(value), exclude_unset=True, warnings=False)
    except ValidationError as error:
        faults = (Fault(_problem(each), key_path((*at, *each["loc"])), str(path)) for each in error.errors())
        raise InputError(*dict.fromkeys(faults)) from None


def key_path(keys: Sequence[str | int]) -> Translatable:
    """Names a place in a file, such as `incident 2: priority`. The entries of a list count from 1."""
    steps = (f" {key + 1}" if isinstance(key, int) else f": {key}" for key in keys if key != "[key]")
    return verbatim("".join(steps).removeprefix(": "))


@cache
def _adapter(schema: Any) -> TypeAdapter[Any]:
    is_table = isinstance(schema, type) and issubclass(schema, Table)
    return TypeAdapter(schema, config=None if is_table else _STRICT)


def _problem(error: ErrorDetails) -> Translatable:
    given = error["input"]
    if isinstance(cause := error.get("ctx", {}).get("error"), BadValueError):
        return cause.problem
    if isinstance(given, _UnderUnknownKey):
        return tr("there is no such key. {advice}", advice=suggestion(str(error["loc"][-1]), given.known_keys))
    value = quoted(str(given))
    return {
        "missing": tr("this key is missing."),
        "string_type": tr("{value} must be text in quotes.", value=value),
        "string_too_short": tr("this text must not be empty."),
        "bool_type": tr("{value} must be true or false.", value=value),
        "float_type": tr("{value} must be a number.", value=value),
        "int_type": tr("{value} is not a whole number, such as 0.", value=value),
        "list_type": tr("{value} must be a list in [brackets].", value=value),
        "too_short": tr("this list needs at least one entry."),
        **dict.fromkeys(("dict_type", "model_type"), tr("{value} must be a table of keys and values.", value=value)),
    }.get(error["type"], tr("{value} cannot be used here: {detail}.", value=value, detail=error["msg"]))
