"""The quiz's dialogue on the terminal."""

import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from io import TextIOWrapper

from sayagain.choices import Choices
from sayagain.cli.marks import show_marking
from sayagain.cli.terminal import TerminalReporter, printable, report, shown, tell, warn
from sayagain.errors import InputError, MachineError, problem_of
from sayagain.lessons import Track
from sayagain.locale import sentences, separated, tr
from sayagain.marking import mark
from sayagain.practice import Exercise, Player, Progress, remember

_COMMANDS = Choices("quiz_command", ("say again", "quit"))
_AGAIN, _QUIT = _COMMANDS.shown("say again"), _COMMANDS.shown("quit")
_SHOWN_ATTEMPTS = 10


class _QuitError(Exception):
    pass


class Session:
    def __init__(self, player: Player, reporter: TerminalReporter) -> None:
        self._player, self._reporter = player, reporter
        self._percents: list[int] = []
        self._is_remembering = True

    def run(self, exercises: Iterator[Exercise]) -> list[int]:
        """Until the exercises or the input end, or the learner quits. Returns the scores."""
        if isinstance(sys.stdin, TextIOWrapper):
            sys.stdin.reconfigure(errors="replace")
        tell(
            tr(
                'Type what you hear. An empty line ends your copy, "{again}" repeats, "{quit}" stops.',
                again=_AGAIN,
                quit=_QUIT,
            )
        )
        number, exercise = 0, next(exercises, None)
        with suppress(EOFError, _QuitError):
            while exercise:
                number += 1
                print()
                tell(tr("Exercise {number}", number=number))
                self._play(exercise.track)
                if following := next(exercises, None):
                    self._player.prepare(following.track)
                self._ask(exercise)
                _show_solution(exercise.track)
                self._player.stop()
                if following:
                    self._line(exercise.track, tr('Enter for the next one, or "{again}": ', again=_AGAIN))
                exercise = following
        return self._percents

    def _ask(self, exercise: Exercise) -> None:
        if not exercise.marked:
            self._line(exercise.track, tr("There is nothing to copy. Enter shows the text: "))
            return
        while True:
            try:
                copy = self._copy(exercise.track)
                marking = mark(exercise.track, copy)
                break
            except InputError as error:
                report(error)
        if not copy:
            tell(tr("Skipped."))
            return
        self._percents.append(marking.percent)
        try:
            if self._is_remembering:
                remember(marking, exercise.kind, exercise.level)
        except MachineError as error:
            self._is_remembering = False
            warn([sentences(problem_of(error), tr("This quiz goes on without it."))])
        show_marking(marking)

    def _copy(self, track: Track) -> str:
        lines = []
        try:
            while line := self._line(track, "> "):
                lines.append(line)
        except EOFError:
            if not lines:
                raise
        return "\n".join(lines)

    def _line(self, track: Track, prompt: str) -> str:
        while True:
            line = input(shown(prompt)).strip()
            command = _COMMANDS.meant(" ".join(re.findall(r"\w+", line)) or line)
            if command == _QUIT:
                raise _QuitError
            if command != _AGAIN:
                return line
            self._play(track)

    def _play(self, track: Track) -> None:
        with self._reporter:  # a download's progress bar must be gone before the learner types
            self._player.play(track)
        tell(tr("Now play {file}", file=self._player.file) if self._player.file else tr("Playing."))


def show_progress(progress: Progress) -> None:
    percents = [attempt.percent for attempt in progress.attempts]
    if not percents:
        tell(tr("There is no history yet. Start one with: sayagain quiz"))
        return
    latest, earlier = percents[-_SHOWN_ATTEMPTS:], percents[-2 * _SHOWN_ATTEMPTS : -_SHOWN_ATTEMPTS]
    tell(
        tr(
            "Exercises so far: {count}. Latest scores: {scores} %.",
            count=len(percents),
            scores=", ".join(map(str, latest)),
        )
    )
    if earlier:
        now, before = (sum(each) // len(each) for each in (latest, earlier))
        tell(tr("Their average is {now} %. Before them it was {before} %.", now=now, before=before))
    if progress.weakest:
        weakest = (
            tr("{character} ({missed} of {heard})", character=weak.character, missed=weak.missed, heard=weak.heard)
            for weak in progress.weakest
        )
        tell(tr("Missed most often: {characters}.", characters=separated(", ", weakest)))


def _show_solution(track: Track) -> None:
    for script in track.scripts:
        if not script.message.narrator:
            print(printable(f"\n{script.written}"))
            if script.message.translation:
                print(printable(f"({script.message.translation})"))
    print(printable(f"({track.translation})\n") if track.translation else "")
