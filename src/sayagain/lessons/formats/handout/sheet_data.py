"""A sheet as plain lists and texts, and back. The page keeps it in this form, and sends it along with each change."""

from typing import Any

from sayagain.base.errors import Fault, InputError
from sayagain.base.limits import HANDOUT_LINES
from sayagain.base.locale import tr
from sayagain.lessons.findings import Place
from sayagain.lessons.formats.handout.blocks import Joint, Label, Line, Spot
from sayagain.lessons.formats.handout.sheet import ROLES, MarkedLine, Sheet
from sayagain.lessons.formats.runs import Look


def sheet_data(sheet: Sheet) -> list[dict[str, Any]]:
    """Leaves out what is empty or false."""
    return [{key: value for key, value in _line_data(marked).items() if value} for marked in sheet]


def _line_data(marked: MarkedLine) -> dict[str, Any]:
    line = marked.line
    marks = {name: getattr(marked, name) for name in ("role", "kind", "doubt", "is_settled", "opens", "border")}
    marks["number"] = line.label and line.label.written
    names = ("text", "joint", "look", "style", "level", "label", "spot", "beside", "is_lead", "name", "key")
    return (
        marks | {name: getattr(line, name) for name in names} | {"order": line.place.order, "steps": line.place.steps}
    )


def sheet_from(data: Any) -> Sheet:
    """Raises `InputError` if `data` is not what `sheet_data` gives."""
    try:
        sheet = tuple(map(_marked_line, data))
    except (TypeError, ValueError, KeyError, AttributeError, OverflowError):
        sheet = ()
    if not 0 < len(sheet) <= 4 * HANDOUT_LINES or sheet[-1].line.is_lead:
        raise InputError(Fault(tr("the marked-up sheet is damaged. Open the file again.")))
    return sheet


def _marked_line(data: dict[str, Any]) -> MarkedLine:
    steps = tuple((kind, int(number)) for kind, number in data.get("steps", ()))
    size_pt, *marks = data["look"]
    table, row, column, is_header = data.get("spot", (0, 0, 0, False))
    line = Line(
        str(data.get("text", "")),
        Place(tuple(map(int, data.get("order", ()))), steps),
        Joint(data.get("joint", 0)),
        Look(float(size_pt), *map(bool, marks)),
        _one_of(data["style"], ("text", "frame", "title", "heading")),
        int(data.get("level", 0)),
        Label(*map(str, data["label"])) if "label" in data else None,
        spot=Spot(int(table), int(row), int(column), bool(is_header)) if "spot" in data else None,
        beside="beside" in data,
        is_lead="is_lead" in data,
        name=str(data.get("name", "")),
        key=str(data.get("key", "")),
    )
    doubt, border = _one_of(data.get("doubt"), (None, *ROLES)), _one_of(data["border"], ("sure", "doubtful", "chosen"))
    return MarkedLine(
        line,
        _one_of(data["role"], ROLES),
        int(data.get("kind", 0)),
        doubt,
        "is_settled" in data,
        "opens" in data,
        border,
    )


def _one_of(value: Any, allowed: tuple[Any, ...]) -> Any:
    return allowed[allowed.index(value)]
