"""Prints what belongs to an answer: its task's card, what was heard of it, its marks, and the model's steps."""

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


def show_turns(turns: list[Json]) -> None:
    """Prints a whole conversation, with the marks of each of the learner's turns."""
    for turn in turns:
        print()
        if not turn["marking"]:
            print(printable(turn["text"]))
            continue
        if turn["attempt"] > 1:
            tell(tr("Your second attempt:"))
        if turn["steps"] and (steps := by_language(turn["steps"])):
            tell(tr("You did at the set: {steps}", steps=steps))
        if turn["said"]:
            tell(tr("You said:"))
            print(printable(turn["said"]))
        show_marking(turn["marking"])


def show_model_steps(solution: Json) -> None:
    lines = [*map(by_language, solution["steps"])]
    if len(lines) == 1:
        tell(tr("At the set: {steps}", steps=lines[0]))
        return
    for number, line in enumerate(lines, 1):
        tell(tr("At the set, for call {number}: {steps}", number=number, steps=line))


def show_marking(marking: Json) -> None:
    """The steps at the set come before the words, as they do in the call."""
    marks = [*marking["steps"], *marking["marks"]]
    lines = [*map(_step_lines, marking["steps"]), *map(_lines, marking["marks"])]
    verdicts = [shown(tr("grave") if mark.get("is_grave") else verdict_word(mark["verdict"])) for mark in marks]
    kinds = [shown(by_language(mark["label"])) for mark in marks]
    verdict_width, kind_width = max([_VERDICT_WIDTH, *map(len, verdicts)]), max([_KIND_WIDTH, *map(len, kinds)])
    print()
    for mark, verdict, kind, (first, *more) in zip(marks, verdicts, kinds, lines, strict=True):
        echo(f"{style(f'{verdict:{verdict_width}}', fg=_COLOURS[mark['result']])} {kind:{kind_width}} {first}")
        for line in more:
            print(f"{'':{verdict_width + kind_width + 2}}{line}")
    show_result(marking)


def show_result(marking: Json) -> None:
    tell(tr("{result} Score: {percent} %", result=by_language(marking["summary"]), percent=marking["percent"]))


def _step_lines(step: Json) -> list[str]:
    """A right step is shown as it was done. Any other is shown as it was due, with its note or else what was done."""
    due, did = (shown(by_language(step[side])) for side in ("expected", "did"))
    if step["result"] == "right":
        return [did]
    chosen = tr("you chose: {step}", step=did) if due and did else ""
    why = by_language(step["note"]) if step["note"] else chosen
    return [due or did, f"  {shown(why)}"] if why else [due or did]


def _lines(row: Json) -> list[str]:
    """What is left to the learner has both wordings, one above the other, with the open words in brackets."""
    if not (wordings := row["wordings"]):
        return [printable(row["expected"] or row["wrote"]), *(f"  {shown(by_language(d))}" for d in row["differences"])]
    captions = [shown(tr("Model:")), shown(tr("Yours:"))]
    texts = (printable(bracketed(wordings[side])) or "-" for side in ("expected", "wrote"))
    return [f"{caption:{max(map(len, captions))}} {text}" for caption, text in zip(captions, texts, strict=True)]
