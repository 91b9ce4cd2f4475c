"""Runs a rulebook's templates in Jinja's sandbox, a user's within limits, and reports a mistake by file and line."""

import re
import traceback
from collections.abc import Callable, Generator, Mapping
from functools import lru_cache
from typing import cast

from jinja2 import FunctionLoader, StrictUndefined, TemplateNotFound, TemplateSyntaxError, UndefinedError
from jinja2.exceptions import SecurityError, TemplateError
from jinja2.sandbox import SandboxedEnvironment

from sayagain.base.errors import BadValueError, Fault, InputError, not_known, quoted, suggestion
from sayagain.base.locale import Translatable, sentences, tr
from sayagain.base.own_files import at_line, read_own_text
from sayagain.text.procedures.allowance import fresh_allowance, spend
from sayagain.text.procedures.own_templates import MeteredSandbox, UncompilableError
from sayagain.text.procedures.rulebook import SETTINGS_FILE, Rulebook
from sayagain.text.procedures.values import SLOT, Slots, StationValue, Value, check_length, filters

_KEPT_FILTERS = ("default", "lower", "upper", "capitalize", "trim")
_LONGEST_CAUSE_CHARACTERS = 300


def render(rulebook: Rulebook, template: str, variables: Mapping[str, object]) -> str:
    """Returns what the template writes, or raises `InputError` for a mistake in it."""
    slots = next(value.slots for value in variables.values() if isinstance(value, Value))
    try:
        with fresh_allowance():
            pieces = _environment(rulebook).get_template(template).generate(variables)
            output = _joined(cast(Generator[str, None, None], pieces), slots)
            if not rulebook.is_shipped:
                _check_own_wording(output, rulebook)
            return output
    except InputError:
        raise
    except Exception as error:  # noqa: BLE001 - a template can make Python raise anything
        where = _place(error, rulebook) or str(rulebook.templates[template])
        raise InputError(Fault(_problem(error, rulebook, variables), where=where)) from None


def _joined(pieces: Generator[str, None, None], slots: Slots) -> str:
    written, length = [], 0
    for piece in pieces:
        passages = (slots.get(slot)[1] for slot in re.findall(SLOT, piece))
        length += len(piece) + sum(len(passage.written) for passage in passages if passage)
        try:
            check_length(length)
        except BadValueError as error:
            pieces.throw(error)  # so that it is raised from the template's line
        written.append(piece)
    return "".join(written)


def _check_own_wording(output: str, rulebook: Rulebook) -> None:
    """`rulebook.toml` adds to what a template writes, and each entry of `[replace]` can multiply the one before."""
    try:
        check_length(len(rulebook.over) + len(rulebook.out))
        for written, said in rulebook.replace.items():
            spend(steps=1)
            if written and written in output:
                pieces = re.split(rf"(?<!\w){re.escape(written)}(?!\w)", output)
                check_length(len(output) + (len(pieces) - 1) * (len(said) - len(written)))
                output = said.join(pieces)
    except BadValueError as error:
        raise InputError(Fault(error.problem, where=str(rulebook.folders[0] / SETTINGS_FILE))) from None


@lru_cache(maxsize=32)
def _environment(rulebook: Rulebook) -> SandboxedEnvironment:
    """The shipped templates are known to end, and a preview is quicker without the checks."""

    def source(name: str) -> tuple[str, str, Callable[[], bool]] | None:
        path = rulebook.templates.get(name)
        return (read_own_text(path), str(path), lambda: True) if path else None  # a changed folder is a new rulebook

    kind = SandboxedEnvironment if rulebook.is_shipped else MeteredSandbox
    sandbox = kind(loader=FunctionLoader(source), undefined=StrictUndefined, optimized=False)
    sandbox.filters = {name: sandbox.filters[name] for name in _KEPT_FILTERS}
    sandbox.filters.update(filters())
    if isinstance(sandbox, MeteredSandbox):
        sandbox.add_checks()
    return sandbox


def _place(error: Exception, rulebook: Rulebook) -> str:
    if isinstance(error, TemplateSyntaxError) and error.filename:
        return at_line(error.filename, error.lineno)
    files = set(map(str, rulebook.templates.values()))
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename in files]
    return at_line(frames[-1].filename, frames[-1].lineno) if frames else ""


def _problem(error: Exception, rulebook: Rulebook, variables: Mapping[str, object]) -> Translatable:
    """Jinja names what it did not find only within its own sentence."""
    if isinstance(error, BadValueError | UncompilableError):
        return error.problem
    said = str(error.message if isinstance(error, TemplateError) else error)[:_LONGEST_CAUSE_CHARACTERS]
    name = (re.findall(r"'([^']*)'", said) or [""])[-1]
    if isinstance(error, TemplateNotFound):
        return sentences(tr("there is no template {name}.", name=quoted(said)), suggestion(said, rulebook.templates))
    if isinstance(error, UndefinedError) and said.endswith("is undefined"):
        return not_known(name, suggestion(name, variables))
    if isinstance(error, UndefinedError) and "StationValue" in said:
        return sentences(tr("a station has no {name}.", name=quoted(name)), suggestion(name, StationValue.offered))
    if said.startswith("No filter named"):
        return sentences(
            tr("there is no filter {name}.", name=quoted(name)), suggestion(name, [*filters(), *_KEPT_FILTERS])
        )
    if isinstance(error, SecurityError):
        return tr("a template may not do this: {detail}", detail=said)
    if isinstance(error, RecursionError):
        return tr("it includes or calls itself without end.")
    return tr("the template has a mistake: {cause}", cause=said if said.endswith((".", "?")) else f"{said}.")
