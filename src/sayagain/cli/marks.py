"""Prints a marking."""

from collections.abc import Iterable

from typer import echo, style

from sayagain.base.locale import Translatable, tr
from sayagain.cli.terminal import printable, shown, tell
from sayagain.training.marking import CallMarking, Marking, explain, label, verdict_word

_COLOURS = {"right": "green", "unclear": "yellow"}
_VERDICT_WIDTH, _KIND_WIDTH = 7, 11

_Row = tuple[str, str, str, Iterable[Translatable]]
"""The verdict, the kind, the text and the remarks."""


def show_marking(marking: Marking | CallMarking) -> None:
    rows = _rows(marking)
    verdicts = max([_VERDICT_WIDTH, *(len(shown(verdict_word(row[0]))) for row in rows)])
    kinds = max([_KIND_WIDTH, *(len(shown(label(row[1]))) for row in rows)])
    print()
    for verdict, kind, text, remarks in rows:
        word = style(f"{shown(verdict_word(verdict)):{verdicts}}", fg=_COLOURS.get(verdict, "red"))
        echo(f"{word} {shown(label(kind)):{kinds}} {printable(text)}")
        for remark in remarks:
            print(f"{'':{verdicts + kinds + 4}}{shown(remark)}")
    tell(tr("Score: {percent} %", percent=marking.percent))


def _rows(marking: Marking | CallMarking) -> list[_Row]:
    if isinstance(marking, CallMarking):
        return [(each.verdict, each.kind, each.shown, each.remarks) for each in marking.elements]
    rows: list[_Row] = [(m.verdict, m.kind, m.expected, map(explain, m.differences)) for m in marking.marks]
    return rows + [("extra", "extra", extra, ()) for extra in marking.extras]
