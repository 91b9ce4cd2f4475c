"""Digests that change whenever something would be made differently, so that what is kept is never out of date."""

import ast
import hashlib
import tomllib
from functools import cache
from pathlib import Path

from sayagain.base.shipped import PACKAGE


def fingerprint(*values: object) -> str:
    """Returns a digest of the values, each of which must have the same `repr` in every run."""
    return hashlib.sha256(repr(values).encode()).hexdigest()


@cache
def program_fingerprint(sources: tuple[str, ...], packages: tuple[str, ...] = ()) -> str:
    """Returns a digest of sayagain's files that match the patterns `sources`, and of the versions of `packages`."""
    from importlib.metadata import version

    return fingerprint(*(_contents(pattern) for pattern in sources), *map(version, packages))


@cache
def _contents(pattern: str) -> str:
    if not (paths := sorted(path for path in PACKAGE.glob(pattern) if path.suffix in (".py", ".toml"))):
        raise LookupError(f"no source file matches {pattern}")
    return fingerprint(*map(_meaning, paths))


def _meaning(path: Path) -> str:
    """Returns a file's code or data, without its comments, docstrings and layout."""
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".toml":
        return repr(tomllib.loads(text))
    tree = ast.parse(text)
    _drop_docstrings(tree)
    return ast.dump(tree, annotate_fields=False)


def _drop_docstrings(node: ast.AST) -> None:
    if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef):
        node.body = [s for s in node.body if not (isinstance(s, ast.Expr) and isinstance(s.value, ast.Constant))]
        for statement in node.body:
            _drop_docstrings(statement)
