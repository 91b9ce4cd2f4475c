"""`sayagain procedures`: what a rulebook offers."""

from pathlib import Path
from typing import Annotated

import typer

from sayagain.base.errors import Fault, InputError, not_known, quoted
from sayagain.base.files import write_whole
from sayagain.base.locale import Translatable, separated, tr
from sayagain.base.locale.system import reader_language
from sayagain.cli.listing import print_json, print_table
from sayagain.cli.options import WORDING, AsJson, gathered
from sayagain.cli.terminal import tell
from sayagain.text.compose import compose
from sayagain.text.procedures import Procedure, list_procedures, load_rulebook, read_message
from sayagain.text.script import Script
from sayagain.text.settings import Settings

_OWN_BOAT = ("STATION", "With --card: your own boat, as [type] name[/call sign][/MMSI].")


@gathered("own", {"from": _OWN_BOAT})
@gathered("typed", {"rules": WORDING["rules"]})
def procedures(
    *,
    name: Annotated[str | None, typer.Argument(metavar="[NAME]", help="Show this one, with an example.")] = None,
    card: Annotated[
        Path | None, typer.Option(metavar="FILE.html", help="Write them side by side, as a card to print on A4.")
    ] = None,
    as_json: AsJson = False,
    typed: dict[str, str],
    own: dict[str, str],
) -> None:
    """List the procedures with their fields.

    Example: sayagain procedures distress --rules inland

    Example: sayagain procedures --card card.html --from "Yacht Tern/DA5824/211235000"
    """
    if card is not None and as_json:
        raise InputError(Fault(tr("--card writes a page to print, and --json prints a list. Give only one of them.")))
    if own and card is None:
        raise InputError(Fault(tr("it is filled into a card. Add --card FILE.html, or leave it out."), "from"))
    settings = Settings().updated(typed, folder=Path.cwd())
    rulebook = load_rulebook(settings.rules)
    meant = name and rulebook.procedure_meant(name)
    if name and not meant:
        raise InputError(Fault(not_known(name, rulebook.procedure_choices.suggestion(name)), "procedure"))
    if card is not None:
        _write_card(card, settings.rules, own.get("from", ""), meant or "")
        return
    chosen = [procedure for procedure in list_procedures(settings.rules) if not name or procedure.name == meant]
    if as_json:
        keys = ("name", "summary", "required", "optional", "example")
        details = {"steps": _steps(_example(chosen[0], settings))} if name else {}
        print_json([{key: getattr(procedure, key) for key in keys} | details for procedure in chosen])
    elif name:
        tell(_described(chosen[0], settings, typed))
    else:
        rows = [(p.name, p.title, ", ".join(p.required), ", ".join(p.optional)) for p in chosen]
        print_table((tr("Procedure"), tr("What it is"), tr("Needs"), tr("Also takes")), rows)


def _write_card(path: Path, rules: str, boat: str, only: str) -> None:
    from sayagain.output.card import procedure_card

    if path.suffix.casefold() not in (".html", ".htm"):
        problem = tr("a card is an HTML file. End its name in .html; your browser prints it, or saves it as a PDF.")
        raise InputError(Fault(problem, where=str(path)))
    if path.is_dir():
        raise InputError(Fault(tr("{path} is a folder. Give the name of a file.", path=quoted(str(path), 200))))
    write_whole(path, procedure_card(rules, boat, reader_language(), only).html)
    tell(tr("Wrote {file}. Open it in a browser to print it.", file=path))


def _example(procedure: Procedure, settings: Settings) -> Script:
    fields = {"procedure": procedure.name, **procedure.example}
    return compose(read_message(fields, load_rulebook(settings.rules)), settings)


def _steps(example: Script) -> Translatable | None:
    """A call from ashore has no steps, and neither has a procedure whose rulebook lists none."""
    from sayagain.training.radio_set import demand_line, demand_of

    demand = demand_of(example)
    return demand_line(demand) if demand else None


def _described(procedure: Procedure, settings: Settings, typed: dict[str, str]) -> Translatable:
    fields = {"procedure": procedure.name, **procedure.example}
    arguments = [f'"{text}"' if " " in text else text for text in (fields | typed).values()]
    options = [
        value if name == "text" else f"--{name} {value}" for name, value in zip(fields | typed, arguments, strict=True)
    ]
    example = _example(procedure, settings)
    steps = _steps(example)
    lines = [
        separated(". ", (procedure.title, procedure.summary)),
        tr("Needs: {fields}", fields=", ".join(procedure.required) or tr("nothing")),
        tr("Also takes: {fields}", fields=", ".join(procedure.optional)),
        f"\nsayagain preview {' '.join(options)}\n",
        tr("At the set: {steps}", steps=steps) if steps else "",
        example.written,
    ]
    return separated("\n", lines)
