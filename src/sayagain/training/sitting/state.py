"""The state of a sitting. It is plain JSON, which the caller keeps and sends with each call."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, is_dataclass
from typing import Any, Literal, TypeVar, get_args, get_origin

from sayagain.base.errors import Fault, InputError
from sayagain.base.locale import tr

_Shape = TypeVar("_Shape")


@dataclass(frozen=True)
class Order:
    """An order says what the learner has asked for. Its texts are as they were typed."""

    source: Literal["fresh", "texts", "exam", "message"] = "fresh"
    """The tasks are made up, are the tracks of the user's file, are a mock exam's, or are one message to say."""
    kind: str = ""
    """For fresh tasks, these are the kinds of exercise. For a file, it is `translation` or empty."""
    level: int | None = None
    """With None, fresh tasks have the usual level, and a file's keep their own sound."""
    settings: Mapping[str, str] = field(default_factory=dict)
    """These win over the level's. One message has its fields here too."""
    procedures: tuple[str, ...] = ()
    reader: str = ""
    """The learner reads this language, in which tasks are then set."""
    into: str = ""
    """Translations go only into this language. Without it, the direction alternates."""
    takes_role: bool = False
    """The learner speaks one station's part where they would otherwise copy."""
    role: str = ""
    first_track: int = 1
    is_shuffled: bool = False
    count: int = 0
    """The sitting has at most so many tasks, or any number if it is 0."""


@dataclass(frozen=True)
class Draw:
    """A draw holds the choices that led to one task, so that the same task can be made again."""

    key: str = ""
    """This is the kind of exercise, the direction, and the name of a term or track."""
    digest: str = ""
    """The task's texts have this fingerprint. An answer is never marked against other texts."""
    seed: str = ""
    weak: str = ""
    number: int = 0
    """The task is the track of this number in the user's file, counted from 1."""


@dataclass(frozen=True)
class Answer:
    said: tuple[str, ...] = ()
    """This is the one text of a written answer, or the learner's turns in a conversation."""
    role: str = ""
    ends_s: float = 0
    """The time is up at this moment, in seconds since 1970. It is 0 for a task with no limit."""
    is_closed: bool = False
    is_late: bool = False
    is_heard: bool = False
    """The recogniser took some of it down, and the learner has not confirmed what it heard to differ."""
    means_the_same: bool | None = None
    """The learner has settled so what the marker left open."""


@dataclass(frozen=True)
class State:
    id: str = ""
    order: Order = Order()
    seed: str = "0"
    """It is a text because JavaScript would round a long number."""
    drawn: tuple[Draw, ...] = ()
    """These are the tasks so far, and at least the next one, whose sound can then be made ahead."""
    answers: tuple[Answer, ...] = ()
    """There is one for each task that has been begun."""
    is_over: bool = False


def from_json(shape: type[_Shape], data: object) -> _Shape:
    """Builds a dataclass from JSON. A key that is missing has its default. Raises `InputError` for any other form."""
    try:
        built: _Shape = _built(shape, data)
    except (TypeError, KeyError, OverflowError):
        raise misfit() from None
    return built


def misfit() -> InputError:
    return InputError(Fault(tr("This request does not fit the exercise. Start a new one.")))


def lost_texts(order: Order) -> InputError:
    if order.source == "exam":
        problem = tr("sayagain was restarted, and no longer has the texts of this exam. What you wrote is still here.")
        return InputError(Fault(problem))
    return InputError(Fault(tr("sayagain no longer has the texts of this exercise. Start a new one.")))


def _built(shape: Any, data: Any) -> Any:
    origin, inner = get_origin(shape), get_args(shape)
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
