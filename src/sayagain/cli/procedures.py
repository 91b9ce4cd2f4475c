"""`sayagain procedures`: what a rulebook offers."""

from pathlib import Path
from typing import Annotated

import typer

from sayagain.base.errors import Fault, InputError, not_known
from sayagain.base.locale import Translatable, separated, tr
from sayagain.cli.listing import print_json, print_table
from sayagain.cli.options import WORDING, AsJson, gathered
from sayagain.cli.terminal import tell
from sayagain.text.compose import compose
from sayagain.text.procedures import Procedure, list_procedures, load_rulebook, read_message
from sayagain.text.settings import Settings


@gathered("typed", {"rules": WORDING["rules"]})
def procedures(
    *,
    name: Annotated[str | None, typer.Argument(metavar="[NAME]", help="Show this one, with an example.")] = None,
    as_json: AsJson = False,
    typed: dict[str, str],
) -> None:
    """List the procedures with their fields.

    Example: sayagain procedures distress --rules inland
    """
    settings = Settings().updated(typed, folder=Path.cwd())
    rulebook = load_rulebook(settings.rules)
    meant = name and rulebook.procedure_meant(name)
    if name and not meant:
        raise InputError(Fault(not_known(name, rulebook.procedure_choices.suggestion(name)), "procedure"))
    chosen = [procedure for procedure in list_procedures(settings.rules) if not name or procedure.name == meant]
    if as_json:
        keys = ("name", "summary", "required", "optional", "example")
        print_json([{key: getattr(procedure, key) for key in keys} for procedure in chosen])
    elif name:
        tell(_described(chosen[0], settings, typed))
    else:
        rows = [(p.name, p.title, ", ".join(p.required), ", ".join(p.optional)) for p in chosen]
        print_table((tr("Procedure"), tr("What it is"), tr("Needs"), tr("Also takes")), rows)


def _described(procedure: Procedure, settings: Settings, typed: dict[str, str]) -> Translatable:
    fields = {"procedure": procedure.name, **procedure.example}
    arguments = [f'"{text}"' if " " in text else text for text in (fields | typed).values()]
    options = [
        value if name == "text" else f"--{name} {value}" for name, value in zip(fields | typed, arguments, strict=True)
    ]
    lines = [
        separated(". ", (procedure.title, procedure.summary)),
        tr("Needs: {fields}", fields=", ".join(procedure.required) or tr("nothing")),
        tr("Also takes: {fields}", fields=", ".join(procedure.optional)),
        f"\nsayagain preview {' '.join(options)}\n",
        compose(read_message(fields, load_rulebook(settings.rules)), settings).written,
    ]
    return separated("\n", lines)
