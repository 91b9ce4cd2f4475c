"""Prints a marking."""

from typing import Literal

from typer import echo, style

from sayagain.cli.terminal import printable, shown, tell
from sayagain.locale import Translatable, tr
from sayagain.marking import Marking, explain, label, verdict_word
from sayagain.marking.results import Verdict

_COLOURS = {"right": "green", "wrong": "red", "missing": "red", "extra": "red"}


def show_marking(marking: Marking) -> None:
    print()
    for each in marking.marks:
        _show_row(each.verdict, label(each.kind), each.expected)
        for difference in each.differences:
            print(f"{'':22}{shown(explain(difference))}")
    for extra in marking.extras:
        _show_row("extra", label("extra"), extra)
    tell(tr("Score: {percent} %", percent=marking.percent))


def _show_row(verdict: Verdict | Literal["extra"], kind: Translatable, text: str) -> None:
    echo(style(f"{shown(verdict_word(verdict)):8}", fg=_COLOURS[verdict]) + f"{shown(kind):11} {printable(text)}")
