"""What one rendering of a user's template may spend, and the checks that are woven into it to hold it to that.

Every value that an expression gives, and every piece that is written, is weighed. So no single operation has a large
operand, and their sum is bounded. The clock is for what weighs little and is slow all the same.
"""

import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, TypeVar

from jinja2 import nodes, pass_context
from jinja2.environment import TemplateModule
from jinja2.runtime import Context
from jinja2.visitor import NodeTransformer

from sayagain.base.errors import BadValueError
from sayagain.base.limits import TEMPLATE_OUTPUT_CHARACTERS as LIMIT
from sayagain.base.locale import tr
from sayagain.text.procedures.values import StationValue, Value, check_length

_WORK_CHARACTERS = 100 * LIMIT
_PROCESSOR_S = 4.0  # a rendering may be the first to need a dictionary, on a slow computer
_FIELD_CHARACTERS = 100
_LOOPS_TOO_OFTEN = tr("it loops more than {limit:,} times, which is the limit. Is a count mistyped?", limit=LIMIT)
_T = TypeVar("_T")


@dataclass
class _Allowance:
    until_s: float
    steps: int = LIMIT
    characters: int = _WORK_CHARACTERS


_left: ContextVar[_Allowance] = ContextVar("left")


def _now_s() -> float:
    """Returns the thread's processor time, to which a busy machine adds nothing. Pyodide has only elapsed time."""
    return time.thread_time() if hasattr(time, "thread_time") else time.monotonic()


@contextmanager
def fresh_allowance() -> Iterator[None]:
    token = _left.set(_Allowance(_now_s() + _PROCESSOR_S))
    try:
        yield
    finally:
        _left.reset(token)


def spend(characters: int = 0, steps: int = 0) -> None:
    left = _left.get()
    left.characters -= characters
    left.steps -= steps
    if left.steps < 0:
        raise BadValueError(_LOOPS_TOO_OFTEN)
    if left.characters < 0 or _now_s() > left.until_s:
        raise BadValueError(tr("it does far more work than a radio message needs. Is a count mistyped?"))


def weighed(value: _T) -> _T:
    """Charges a value to the allowance. A list weighs what it holds, however deep, and as often as it holds it."""
    characters, waiting = 0, list[object]([value])
    while waiting:
        inner = waiting.pop()
        characters += _own_weight(inner)
        check_length(characters)
        if isinstance(inner, list | tuple | dict):
            waiting += inner.items() if isinstance(inner, dict) else inner
    spend(characters + 1)
    return value


def short_range(*limits: int) -> range:
    numbers = range(*limits)
    if numbers[LIMIT:]:
        raise BadValueError(_LOOPS_TOO_OFTEN)
    return numbers


def _own_weight(value: object) -> int:
    match value:
        case str() | list() | tuple() | dict():
            return len(value)
        case int():
            return value.bit_length() // 3  # about its digits
        case Value(passage=passage):
            return _FIELD_CHARACTERS + (len(passage.written) if passage else 0)
        case StationValue(identity=identity):
            return _FIELD_CHARACTERS + (len(str(identity.station)) if identity else 0)
        case TemplateModule():
            return len(str(value))
    return 0


# These take the context so that Jinja does not run them while it compiles.


@pass_context
def _weighed(_: Context, value: _T) -> _T:
    return weighed(value)


@pass_context
def _written(_: Context, value: object) -> str:
    return weighed(value if isinstance(value, str) else str(value))


@pass_context
def _stepped(_: Context, value: _T) -> _T:
    spend(steps=1)
    return value


@pass_context
def _counted(_: Context, values: Iterable[_T]) -> Iterator[_T]:
    for value in values:
        spend(steps=1)
        yield value


CHECKS = {check.__name__: check for check in (_weighed, _written, _stepped, _counted)}
"""The filters that a metered template needs."""


class Metering(NodeTransformer):
    """Weaves the checks into a template's tree."""

    def generic_visit(self, node: nodes.Node, *args: Any, **kwargs: Any) -> nodes.Node:
        node = super().generic_visit(node)
        gives_value = isinstance(node, nodes.Expr) and not isinstance(node, nodes.Slice | nodes.NSRef | nodes.Const)
        return _through(node, "_weighed") if gives_value and getattr(node, "ctx", "load") == "load" else node

    def visit_Output(self, node: nodes.Output) -> nodes.Node:  # noqa: N802
        node.nodes = [_through(self.visit(child), "_written") for child in node.nodes]
        return node

    def visit_Concat(self, node: nodes.Concat) -> nodes.Node:  # noqa: N802
        node.nodes = [_through(self.visit(child), "_written") for child in node.nodes]
        return _through(node, "_weighed")

    def visit_For(self, node: nodes.For) -> nodes.Node:  # noqa: N802
        self.generic_visit(node)
        node.iter = _through(node.iter, "_counted")
        return node

    def visit_CallBlock(self, node: nodes.CallBlock) -> nodes.Node:  # noqa: N802
        """Jinja needs the call itself here. The sandbox weighs what it gives."""
        call = node.call
        self.generic_visit(node)
        node.call = call
        return node

    def visit_Include(self, node: nodes.Include | nodes.Import | nodes.FromImport | nodes.Extends) -> nodes.Node:  # noqa: N802
        self.generic_visit(node)
        node.template = _through(node.template, "_stepped")
        return node

    visit_Import = visit_FromImport = visit_Extends = visit_Include  # noqa: N815


def _through(node: nodes.Node, check: str) -> nodes.Filter:
    return nodes.Filter(node, check, [], [], None, None, lineno=node.lineno, environment=node.environment)
