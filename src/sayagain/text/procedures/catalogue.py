"""What a rulebook offers. A procedure's fields are found by rendering it, so they hold for a user's templates too."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from sayagain.base.locale import SOURCE_LANGUAGE, Translatable, by_language
from sayagain.text.message import FIELD_NAMES, Message
from sayagain.text.procedures.fields import STATION_FIELDS, read_message
from sayagain.text.procedures.framing import Framer
from sayagain.text.procedures.rulebook import Rulebook, load_rulebook
from sayagain.text.settings import Settings


@dataclass(frozen=True)
class Procedure:
    name: str
    title: Translatable
    summary: Translatable
    required: tuple[str, ...]
    optional: tuple[str, ...]
    example: Mapping[str, str]


def list_procedures(rules: str = "sea") -> list[Procedure]:
    """Returns what a rulebook offers, or raises `InputError` for a mistake in a template."""
    rulebook = load_rulebook(rules)
    return [_procedure(rulebook, name) for name in rulebook.procedure_names]


@lru_cache(maxsize=256)
def _procedure(rulebook: Rulebook, name: str) -> Procedure:
    about = rulebook.procedures.get(name, {})
    full = read_message({**rulebook.example, "calls": "1", "procedure": name}, rulebook)
    bare, complete = (
        Framer(m, Settings(), rulebook, rulebook.language).rendering() for m in (Message(procedure=name), full)
    )
    taken = complete.spoken | {"closing"}
    if rulebook.mmsi and taken.intersection(STATION_FIELDS):
        taken |= {"dsc"}
    required = tuple(field for field in FIELD_NAMES if field in bare.missing)
    optional = tuple(field for field in FIELD_NAMES if field in taken and field not in required)
    example = {field: rulebook.example[field] for field in required if field in rulebook.example}
    example |= {field: text for field, text in about.get("example", {}).items() if field in (*required, *optional)}
    title, summary = (
        by_language({SOURCE_LANGUAGE: name} | about.get("title", {})),
        by_language(about.get("summary", {})),
    )
    return Procedure(name, title, summary, required, optional, {f: example[f] for f in FIELD_NAMES if f in example})
