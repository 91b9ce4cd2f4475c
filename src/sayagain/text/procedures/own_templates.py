"""Jinja's sandbox guards the machine, but not against a template that runs or grows without end. This one does."""

import re
from collections.abc import Callable
from functools import partial
from types import CodeType
from typing import Any

from jinja2 import TemplateSyntaxError, nodes
from jinja2.compiler import CodeGenerator
from jinja2.parser import Parser
from jinja2.runtime import Context, LoopContext
from jinja2.sandbox import SandboxedEnvironment

from sayagain.base.errors import BadValueError
from sayagain.base.limits import TEMPLATE_OUTPUT_CHARACTERS as LIMIT
from sayagain.base.locale import Translatable, tr
from sayagain.text.procedures.allowance import CHECKS, Metering, short_range, spend, weighed
from sayagain.text.procedures.values import StationValue, Value, check_length

_MOST_NODES = 5_000
_DEEPEST_NODES = 50
_MOST_CODE_CHARACTERS = 1_000_000
_TOO_INTRICATE = tr("it is too long or too deeply nested. Move a part into a template of its own, and include that.")


class UncompilableError(TemplateSyntaxError):
    def __init__(self, problem: Translatable, line: int, filename: str | None) -> None:
        super().__init__(problem, line, filename=filename)
        self.problem = problem


class _BoundedGenerator(CodeGenerator):
    """Each include lists every variable, so the code can be far longer than its template."""

    def write(self, x: str) -> None:
        super().write(x)
        if self.stream.tell() > _MOST_CODE_CHARACTERS:
            raise UncompilableError(_TOO_INTRICATE, max(self._last_line, 1), self.filename)


class MeteredSandbox(SandboxedEnvironment):
    """Renders only within `fresh_allowance`."""

    intercepted_binops = frozenset({"*", "**", "%"})
    code_generator_class = _BoundedGenerator

    def add_checks(self) -> None:
        self.filters.update(CHECKS)
        self.globals = {"range": short_range}
        tests: dict[str, Any] = self.tests
        tests |= {name: partial(_of_number, tests[name]) for name in ("odd", "even", "divisibleby")}

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        if isinstance(obj, Value | StationValue):
            return attr in obj.offered
        return isinstance(obj, LoopContext) and not attr.startswith("_")

    def call(self, context: Context, obj: Any, /, *args: Any, **kwargs: Any) -> Any:
        spend(steps=1)
        return weighed(super().call(context, obj, *args, **kwargs))

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if operator == "**" or (operator == "%" and not isinstance(left, int)):
            raise _not_offered(operator)
        if operator == "*":
            sizes = [abs(side) if isinstance(side, int) else len(side) for side in (left, right)]
            check_length(sizes[0] * sizes[1])
        return super().call_binop(context, operator, left, right)

    def _parse(self, source: str, name: str | None, filename: str | None) -> nodes.Template:
        if len(source) > LIMIT:
            raise UncompilableError(_TOO_INTRICATE, source.count("\n", 0, LIMIT) + 1, filename)
        parser = Parser(self, source, name, filename)
        try:
            tree = parser.parse()
        except (RecursionError, ValueError):  # the latter for a number of thousands of digits
            raise UncompilableError(_TOO_INTRICATE, parser.stream.current.lineno, filename) from None
        _check_size(tree, filename)
        Metering().visit(tree)
        return tree

    def _compile(self, source: str, filename: str) -> CodeType:
        """Python refuses some of what Jinja lets pass, such as an argument that is given twice."""
        try:
            return super()._compile(source, filename)
        except SyntaxError as error:
            lines = re.findall(r"(\d+)=(\d+)", source.rpartition("debug_info")[2])
            line = [1, *(int(own) for own, in_code in lines if int(in_code) <= (error.lineno or 0))][-1]
            raise TemplateSyntaxError(error.msg, line, filename=filename) from None


def _check_size(tree: nodes.Template, filename: str | None) -> None:
    waiting: list[tuple[nodes.Node, int]] = [(tree, 0)]
    count = 0
    while waiting:
        node, depth = waiting.pop()
        count += 1
        is_huge_number = isinstance(node, nodes.Const) and isinstance(node.value, int) and node.value >> 1000
        if count > _MOST_NODES or depth > _DEEPEST_NODES or is_huge_number:
            raise UncompilableError(_TOO_INTRICATE, node.lineno or 1, filename)
        waiting += ((child, depth + 1) for child in reversed(list(node.iter_child_nodes())))


def _of_number(test: Callable[..., bool], value: object, *others: object, **named: object) -> bool:
    """Runs a test such as `odd` on a number only. These tests use %, which on a text is a format of any width."""
    if isinstance(value, str):
        raise _not_offered("%")
    return test(value, *others, **named)


def _not_offered(operator: str) -> BadValueError:
    return BadValueError(tr("{operator} is not offered here.", operator=operator))
