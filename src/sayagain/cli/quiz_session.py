"""The quiz's dialogue on the terminal."""

import re
import sys
from collections.abc import Callable, Container, Iterator
from contextlib import suppress
from functools import partial
from io import TextIOWrapper

from sayagain.base.choices import Choices
from sayagain.base.errors import InputError, MachineError, problem_of
from sayagain.base.locale import Translatable, sentences, separated, tr
from sayagain.cli.calls import CALL_HINT, checked_call, converse, show_exchange
from sayagain.cli.marks import show_marking
from sayagain.cli.quiz_texts import show_given, show_solution
from sayagain.cli.terminal import TerminalReporter, report, shown, tell, warn
from sayagain.lessons import Track
from sayagain.sound.player import Player
from sayagain.text.ensemble import Ensemble
from sayagain.training.marking import CallMarking, Marking
from sayagain.training.sitting import Conversation, Question, Turn

_COMMANDS = Choices("quiz_command", ("say again", "quit"))
_AGAIN, _QUIT = _COMMANDS.shown("say again"), _COMMANDS.shown("quit")
_COPYING = tr(
    'Type what you hear. An empty line ends your copy, "{again}" repeats, "{quit}" stops.', again=_AGAIN, quit=_QUIT
)
_HINTS = {
    "translation": tr('Type your translation. An empty line ends it, "{quit}" stops.', quit=_QUIT),
    "term": tr('Type the term in the other language. "{again}" repeats, "{quit}" stops.', again=_AGAIN, quit=_QUIT),
    "speaking": CALL_HINT,
    "role": CALL_HINT,
}


class _QuitError(Exception):
    pass


class Session:
    def __init__(
        self, player: Player, reporter: TerminalReporter, *, naming_tracks: bool = False, role: str = ""
    ) -> None:
        self._role = role
        self._player, self._reporter, self._is_naming_tracks = player, reporter, naming_tracks
        self._percents: list[int] = []
        self._hinted: set[Translatable] = set()
        self._is_remembering = True

    def run(self, questions: Iterator[Question]) -> list[int]:
        """Until the questions or the input end, or the learner quits. Returns the scores."""
        if isinstance(sys.stdin, TextIOWrapper):
            sys.stdin.reconfigure(errors="replace")
        number, question = 0, next(questions, None)
        with suppress(EOFError, _QuitError):
            while question:
                number += 1
                self._introduce(question, number)
                if (following := next(questions, None)) and following.heard:
                    self._player.prepare(following.heard)
                show_solution(question, self._ask(question))
                if answer := question.spoken_answer:
                    self._play(answer)
                else:
                    self._player.stop()
                if following:
                    prompt = tr('Enter for the next one, or "{again}": ', again=_AGAIN)
                    self._line(prompt, partial(self._play, answer) if answer else partial(self._repeat, question))
                elif answer:
                    self._player.finish()
                self._player.stop()
                question = following
        return self._percents

    def _introduce(self, question: Question, number: int) -> None:
        if (hint := _HINTS.get(question.asks, _COPYING)) not in self._hinted:
            self._hinted.add(hint)
            tell(hint)
        print()
        heading = tr("Exercise {number}", number=number)
        if self._is_naming_tracks:
            track = tr("Track {number}", number=question.number)
            heading = separated(" · ", (heading, track, question.exercise.track.title))
        tell(heading)
        show_given(question)
        if question.heard:
            self._repeat(question)

    def _ask(self, question: Question) -> str:
        """Returns what the learner wrote."""
        again = partial(self._repeat, question)
        if question.conversation:
            self._converse(question, question.conversation)
            return ""
        if question.asks == "nothing":
            self._line(tr("There is nothing to copy. Enter shows the text: "), again)
            return ""
        while wrote := self._answer(question, again):
            try:
                marking = question.mark(wrote)
                break
            except InputError as error:
                report(error)
        else:
            tell(tr("Skipped."))
            return ""
        self._keep(question, marking)
        show_marking(marking)
        return wrote

    def _converse(self, question: Question, conversation: Conversation) -> None:
        again: Callable[[], None] = partial(self._repeat, question)

        def play(track: Track) -> None:
            nonlocal again
            again = partial(self._play, track, conversation.ensemble)
            again()

        def answer(turn: Turn) -> str:
            typed = self._answer(question, again)
            return checked_call(typed, [turn.script], self._reporter, lambda prompt: self._line(prompt, again))

        role = conversation.role_meant(self._role if question.asks == "role" else "")
        exchange = converse(conversation, role, answer, play)
        if not any(turn.is_own for turn in exchange.turns):
            tell(tr("Skipped."))
            return
        self._keep(question, exchange.marking)
        show_exchange(exchange)
        if not exchange.awaited:
            self._player.finish()

    def _keep(self, question: Question, marking: Marking | CallMarking) -> None:
        self._percents.append(marking.percent)
        try:
            if self._is_remembering:
                question.remember(marking)
        except MachineError as error:
            self._is_remembering = False
            warn([sentences(problem_of(error), tr("This quiz goes on without it."))])

    def _answer(self, question: Question, again: Callable[[], None]) -> str:
        if question.term and question.translation:
            words = question.term.words[question.translation.language]
            return self._line("> ", again, [word.casefold() for word in words])
        lines = []
        try:
            while line := self._line("> ", again):
                lines.append(line)
        except EOFError:
            if not lines:
                raise
        return "\n".join(lines)

    def _line(self, prompt: str, again: Callable[[], None], answers: Container[str] = ()) -> str:
        """One of `answers` is no command, even if it is the term "say again"."""
        while True:
            line = input(shown(prompt)).strip()
            words = " ".join(re.findall(r"\w+", line))
            command = "" if words.casefold() in answers else _COMMANDS.meant(words or line)
            if command == _QUIT:
                raise _QuitError
            if command != _AGAIN:
                return line
            again()

    def _repeat(self, question: Question) -> None:
        if question.task:  # its model comes after the learner's own call
            self._play(Track(question.task))
        elif question.heard:
            self._play(question.heard)
        else:
            show_given(question)

    def _play(self, track: Track, ensemble: Ensemble | None = None) -> None:
        with self._reporter:  # a download's progress bar must be gone before the learner types
            self._player.play(track, ensemble)
        tell(tr("Now play {file}", file=self._player.file) if self._player.file else tr("Playing."))
