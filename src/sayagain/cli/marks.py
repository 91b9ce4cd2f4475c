"""Prints what belongs to an answer: its task's card, what was heard of it, and its marks."""

from typing import TYPE_CHECKING

from typer import echo, style

from sayagain.base.json_forms import Json
from sayagain.base.locale import by_language, tr
from sayagain.cli.terminal import printable, shown, tell
from sayagain.training.marking import bracketed, verdict_word

if TYPE_CHECKING:
    from sayagain.sound.hearing import HeardCall

_COLOURS = {"right": "green", "minor": "yellow", "check": "yellow", "wrong": "red"}
_VERDICT_WIDTH, _KIND_WIDTH = 7, 11


def show_card(card: list[Json]) -> None:
    for row in card:
        print(f"    {shown(by_language(row['label']))}: {shown(by_language(row['fact']))}")


def show_heard(heard: "HeardCall") -> None:
    tell(tr("Heard, at {pace} words a minute:", pace=heard.words_per_minute))
    print(printable(heard.text))


def show_marking(marking: Json) -> None:
    rows = marking["marks"]
    verdicts = max([_VERDICT_WIDTH, *(len(shown(verdict_word(row["verdict"]))) for row in rows)])
    kinds = max([_KIND_WIDTH, *(len(shown(by_language(row["label"]))) for row in rows)])
    print()
    for row in rows:
        word = style(f"{shown(verdict_word(row['verdict'])):{verdicts}}", fg=_COLOURS[row["result"]])
        first, *more = _lines(row)
        echo(f"{word} {shown(by_language(row['label'])):{kinds}} {first}")
        for line in more:
            print(f"{'':{verdicts + kinds + 2}}{line}")
    show_result(marking)


def show_result(marking: Json) -> None:
    tell(tr("{result} Score: {percent} %", result=by_language(marking["summary"]), percent=marking["percent"]))


def _lines(row: Json) -> list[str]:
    """What is left to the learner has both wordings, one above the other, with the open words in brackets."""
    if not (wordings := row["wordings"]):
        return [printable(row["expected"] or row["wrote"]), *(f"  {shown(by_language(d))}" for d in row["differences"])]
    captions = [shown(tr("Model:")), shown(tr("Yours:"))]
    texts = (printable(bracketed(wordings[side])) or "-" for side in ("expected", "wrote"))
    return [f"{caption:{max(map(len, captions))}} {text}" for caption, text in zip(captions, texts, strict=True)]
