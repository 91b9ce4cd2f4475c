"""Runs a rulebook's templates in Jinja's sandbox, within limits, and reports a mistake by file and line."""

import re
import traceback
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextvars import ContextVar
from functools import lru_cache
from typing import Any, TypeVar

from jinja2 import FunctionLoader, StrictUndefined, TemplateNotFound, TemplateSyntaxError, UndefinedError, nodes
from jinja2.exceptions import SecurityError, TemplateError
from jinja2.runtime import Context, LoopContext
from jinja2.sandbox import SandboxedEnvironment
from jinja2.visitor import NodeTransformer

from sayagain.errors import BadValueError, Fault, InputError, not_known, quoted, suggestion
from sayagain.limits import TEMPLATE_OUTPUT_CHARACTERS as LIMIT
from sayagain.locale import Translatable, sentences, tr
from sayagain.own_files import at_line, read_own_text
from sayagain.procedures.rulebook import Rulebook
from sayagain.procedures.values import StationValue, Value, check_length, filters

_KEPT_FILTERS = ("default", "lower", "upper", "capitalize", "trim")
_T = TypeVar("_T")
_steps: ContextVar[int] = ContextVar("steps")


def render(rulebook: Rulebook, template: str, variables: Mapping[str, object]) -> str:
    """Raises `InputError` for a mistake in a template."""
    token = _steps.set(0)
    try:
        pieces, length = [], 0
        for piece in _environment(rulebook).get_template(template).generate(variables):
            check_length(length := length + len(piece))
            pieces.append(piece)
        return "".join(pieces)
    except (TemplateError, ArithmeticError, LookupError, RecursionError, TypeError, ValueError) as error:
        where = _place(error, rulebook) or str(rulebook.templates[template])
        raise InputError(Fault(_problem(error, rulebook, variables), where=where)) from None
    finally:
        _steps.reset(token)


class _Sandbox(SandboxedEnvironment):
    """Jinja's sandbox guards the machine, but not against a template that runs or grows without end."""

    intercepted_binops = frozenset({"*", "**", "%", "+"})

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        if isinstance(obj, Value | StationValue):
            return attr in obj.offered
        return isinstance(obj, LoopContext) and not attr.startswith("_")

    def call(self, context: Context, obj: Any, /, *args: Any, **kwargs: Any) -> Any:
        _step()
        return _limited(super().call(context, obj, *args, **kwargs))

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if operator == "**" or (operator == "%" and not isinstance(left, int)):
            raise BadValueError(tr("{operator} is not offered here.", operator=operator))
        if operator == "*":
            sizes = [abs(side) if isinstance(side, int) else len(side) for side in (left, right)]
            check_length(sizes[0] * sizes[1])
        return _limited(super().call_binop(context, operator, left, right))

    def _parse(self, source: str, name: str | None, filename: str | None) -> nodes.Template:
        tree: nodes.Template = _Limiter().visit(super()._parse(source, name, filename))
        return tree


class _Limiter(NodeTransformer):
    def visit_For(self, node: nodes.For) -> nodes.Node:  # noqa: N802
        node.iter = _filtered(node.iter, "_counted")
        return self.generic_visit(node)

    def visit_Concat(self, node: nodes.Concat) -> nodes.Node:  # noqa: N802
        self.generic_visit(node)
        return _filtered(node, "_limited")


def _filtered(node: nodes.Node, name: str) -> nodes.Filter:
    return nodes.Filter(node, name, [], [], None, None, lineno=node.lineno, environment=node.environment)


def _step() -> None:
    _steps.set(_steps.get(0) + 1)
    if _steps.get() > LIMIT:
        raise BadValueError(
            tr("it loops more than {limit:,} times, which is the limit. Is a count mistyped?", limit=LIMIT)
        )


def _counted(values: Iterable[_T]) -> Iterator[_T]:
    for value in values:
        _step()
        yield value


def _limited(value: _T) -> _T:
    if isinstance(value, str | list | tuple):
        check_length(len(value))
    return value


@lru_cache(maxsize=32)
def _environment(rulebook: Rulebook) -> _Sandbox:
    def source(name: str) -> tuple[str, str, Callable[[], bool]] | None:
        path = rulebook.templates.get(name)
        return (read_own_text(path), str(path), lambda: True) if path else None  # a changed folder is a new rulebook

    sandbox = _Sandbox(loader=FunctionLoader(source), undefined=StrictUndefined, optimized=False)
    sandbox.filters = {name: sandbox.filters[name] for name in _KEPT_FILTERS}
    sandbox.filters.update(filters(), _counted=_counted, _limited=_limited)
    sandbox.globals = {"range": range}
    return sandbox


def _place(error: Exception, rulebook: Rulebook) -> str:
    if isinstance(error, TemplateSyntaxError) and error.filename:
        return at_line(error.filename, error.lineno)
    files = set(map(str, rulebook.templates.values()))
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename in files]
    return at_line(frames[-1].filename, frames[-1].lineno) if frames else ""


def _problem(error: Exception, rulebook: Rulebook, variables: Mapping[str, object]) -> Translatable:
    """Jinja names what it did not find only within its own sentence."""
    if isinstance(error, BadValueError):
        return error.problem
    said = str(error.message if isinstance(error, TemplateError) else error)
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
