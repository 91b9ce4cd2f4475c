"""Prints what belongs to an answer: its task's card, what was heard of it, and its marks."""

from typing import TYPE_CHECKING

from typer import echo, style

from sayagain.base.json_forms import Json
from sayagain.base.locale import by_language, tr
from sayagain.cli.terminal import printable, shown, tell
from sayagain.training.marking import verdict_word

if TYPE_CHECKING:
    from sayagain.sound.recognition import Heard

_COLOURS = {"right": "green", "unclear": "yellow"}
_VERDICT_WIDTH, _KIND_WIDTH = 7, 11


def show_card(card: list[Json]) -> None:
    for row in card:
        print(f"    {shown(by_language(row['label']))}: {shown(by_language(row['fact']))}")


def show_heard(heard: "Heard") -> None:
    tell(tr("Heard, at {pace} words a minute:", pace=heard.words_per_minute))
    print(printable(heard.text))


def show_marking(marking: Json) -> None:
    extras = [{"verdict": "extra", "label": each["label"], "expected": each["wrote"]} for each in marking["extras"]]
    rows = [*marking["marks"], *extras]
    verdicts = max([_VERDICT_WIDTH, *(len(shown(verdict_word(row["verdict"]))) for row in rows)])
    kinds = max([_KIND_WIDTH, *(len(shown(by_language(row["label"]))) for row in rows)])
    print()
    for row in rows:
        word = style(f"{shown(verdict_word(row['verdict'])):{verdicts}}", fg=_COLOURS.get(row["verdict"], "red"))
        echo(f"{word} {shown(by_language(row['label'])):{kinds}} {printable(row['expected'])}")
        for remark in (*row.get("differences", ()), *row.get("remarks", ())):
            print(f"{'':{verdicts + kinds + 4}}{shown(by_language(remark))}")
    tell(tr("Score: {percent} %", percent=marking["percent"]))
