"""A learner's own calls in the terminal: typed, or heard from a recording."""

from collections.abc import Callable, Sequence
from pathlib import Path

from sayagain.base.errors import InputError, MachineError
from sayagain.base.locale import Translatable, tr
from sayagain.cli.marks import show_marking
from sayagain.cli.terminal import TerminalReporter, printable, report, shown, tell
from sayagain.lessons import Track
from sayagain.sound.hearing import RECORDING_SUFFIXES, heard_call, recording_in
from sayagain.sound.recognition import Heard
from sayagain.text.script import Script
from sayagain.training.sitting import Conversation, Exchange, Turn

CALL_HINT = tr("Type your call as you would say it, or the name of a file with its recording. An empty line ends it.")

Prompt = Callable[[Translatable], str]


def show_heard(heard: Heard) -> None:
    tell(tr("Heard, at {pace} words a minute:", pace=heard.words_per_minute))
    print(printable(heard.text))


def checked_call(typed: str, models: Sequence[Script], reporter: TerminalReporter, prompt: Prompt) -> str:
    """If `typed` names a recording, what is heard in it, as the learner corrects that."""
    while (path := Path(typed.strip("\"' "))).suffix.lower() in RECORDING_SUFFIXES:
        try:
            with reporter:
                heard = heard_call(recording_in(path), models, reporter)
        except (InputError, MachineError) as error:
            report(error)
            typed = prompt(tr("Another file, or your call typed: "))
            continue
        show_heard(heard)
        typed = prompt(tr("Enter if that is what you said. Otherwise type it rightly: ")) or heard.text
    return typed


def converse(
    conversation: Conversation, role: int, answer: Callable[[Turn], str], play: Callable[[Track], None]
) -> Exchange:
    """Until its end, or until the learner says nothing."""
    said: list[str] = []
    exchange = conversation.after(said, role)
    while True:
        if exchange.news.parts:
            play(exchange.news)
        if not exchange.awaited:
            return exchange
        for label, fact in () if exchange.awaited.wanted else exchange.awaited.card:
            print(printable(f"    {shown(label)}: {shown(fact)}"))
        if exchange.awaited.wanted:
            print(printable(f"\n{exchange.turns[-1].script.written}\n"))
        if not (text := answer(exchange.awaited)):
            return exchange
        try:
            exchange = conversation.after([*said, text], role)
            said.append(text)
        except InputError as error:
            report(error)


def show_exchange(exchange: Exchange) -> None:
    """Who said what, with the marks of the learner's turns."""
    for turn in exchange.turns:
        print()
        if turn.marking:
            tell(tr("You said:"))
            print(printable(turn.said))
            show_marking(turn.marking)
        else:
            print(printable(turn.script.written))
