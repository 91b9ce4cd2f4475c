"""Prints a list as a table, or as JSON."""

import json
from collections.abc import Mapping, Sequence

from sayagain.cli.terminal import shown


def print_json(content: Sequence[Mapping[str, object]] | Mapping[str, object]) -> None:
    print(json.dumps(content, indent=1))


def print_table(headers: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """The first column is never cut, because it holds the name to type."""
    from rich.console import Console
    from rich.table import Table

    console = Console(markup=False, highlight=False, emoji=False)
    console.width = console.width if console.is_terminal else 200
    table = Table(box=None, header_style="dim", padding=(0, 2, 0, 0))
    for index, header in enumerate(headers):
        table.add_column(shown(header), no_wrap=index == 0, overflow="fold")
    for row in rows:
        table.add_row(*map(shown, row))
    console.print(table)
