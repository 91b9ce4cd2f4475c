"""Lays the columns out on sheets of A4, as one HTML file that needs no script and no other file."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from sayagain.base.errors import Fault, InputError, quoted
from sayagain.base.locale import Translatable, in_language, separated, tr
from sayagain.output.card.cells import lines_of, runs_of
from sayagain.output.card.columns import GROUPS, Column, column_of
from sayagain.output.card.spelling import spelled_boat, spelling_table
from sayagain.output.card.steps import STEP_ROWS
from sayagain.output.course import plain_title
from sayagain.text.message import Station
from sayagain.text.procedures import Rulebook, list_procedures, load_rulebook, read_message

ROWS: Mapping[str, Translatable] = {
    "announcement": tr("Announcement"),
    "addressee": tr("Addressee"),
    "sender": tr("Sender"),
    "text": tr("Text"),
    "closing": tr("Closing"),
}
"""The rows from the top, by their keys in `Column.cells`. A sheet has those that one of its columns fills."""
_GROUP_TITLES = {"distress": tr("Distress"), "urgency": tr("Urgency"), "safety": tr("Safety"), "routine": tr("Routine")}
_COLUMNS_A_SHEET = 7  # each is then about 36 mm wide, which holds 3 × MAYDAY RELAY at 9 pt


@dataclass(frozen=True)
class Card:
    file_name: str
    html: str


def procedure_card(rules: str, boat: str, reader: str, only: str = "") -> Card:
    """Returns the card of a rulebook, or of `only` one of its procedures, in the language `reader`.

    `boat` is the own station as it is typed, or empty. Raises `InputError` for a fault in it or in a template.
    """
    rulebook = load_rulebook(rules)
    own = _own_station(boat, rulebook)
    columns = [column_of(each, rulebook, own) for each in list_procedures(rules) if only in ("", each.name)]
    columns.sort(key=lambda column: GROUPS.index(column.group))
    sheets = [columns[at : at + _COLUMNS_A_SHEET] for at in range(0, len(columns), _COLUMNS_A_SHEET)]
    title = tr("Procedure card")
    html = (
        _templates(reader)
        .get_template("card.html")
        .render(
            reader=reader,
            title=title,
            rulebook=rulebook,
            boat=own,
            spelled=list(spelled_boat(own, rulebook)) if own else [],
            sheets=sheets or [[]],
            step_rows=STEP_ROWS,
            rows=ROWS,
            spelling_table=spelling_table(rulebook, reader),
        )
    )
    name = separated(" ", (title, rulebook.shown_name, own.name if own else ""))
    return Card(f"{plain_title(name.translated(reader))}.html", html)


def _own_station(typed: str, rulebook: Rulebook) -> Station | None:
    boat = read_message({"from": typed}, rulebook).sender
    if boat and boat.mmsi and not (rulebook.mmsi or boat.name or boat.call_sign):
        problem = tr("{value} is an MMSI, which is never said inland. Give the name.", value=quoted(boat.mmsi))
        raise InputError(Fault(problem, "from"))
    return boat


def _groups(columns: list[Column]) -> list[tuple[str, Translatable, int]]:
    """Returns each priority among the columns, with its title and its number of columns."""
    return [(group, _GROUP_TITLES[group], len(list(run))) for group, run in groupby(c.group for c in columns)]


@cache
def _templates(reader: str) -> Environment:
    templates = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("assets")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: in_language(value, reader),
    )
    templates.globals |= {"tr": tr, "groups": _groups, "lines_of": lines_of, "runs_of": runs_of}
    return templates
