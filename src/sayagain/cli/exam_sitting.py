"""The mock exam's dialogue on the terminal: the tasks against the clock, and then the marks."""

import math
import re
import sys
import threading
import time
from contextlib import suppress
from io import TextIOWrapper

from sayagain.base.choices import Choices
from sayagain.base.errors import MachineError, problem_of
from sayagain.base.locale import Translatable, tr
from sayagain.cli.calls import CALL_HINT, checked_call
from sayagain.cli.marks import show_marking
from sayagain.cli.terminal import TerminalReporter, printable, shown, tell, warn
from sayagain.lessons import Track
from sayagain.output.course import minutes
from sayagain.sound.player import Player
from sayagain.training.exam import NO_VERDICT, ExamTask, Paper, TaskResult, keep_results, mark_paper

_COMMANDS = Choices("quiz_command", ("say again", "quit"))
_AGAIN, _QUIT = "say again", "quit"


class _EndError(Exception):
    """The candidate quits, or the input ends."""


class ExamSitting:
    def __init__(self, paper: Paper, player: Player, reporter: TerminalReporter) -> None:
        self._paper, self._player, self._reporter = paper, player, reporter
        self._answers: list[list[str]] = []

    def run(self) -> None:
        """What has been written is marked however the exam ends, by Ctrl-C too."""
        if isinstance(sys.stdin, TextIOWrapper):
            sys.stdin.reconfigure(errors="replace")
        self._introduce()
        try:
            with suppress(_EndError):
                _line(tr("Enter starts the clock: "))
                for number, task in enumerate(self._paper.tasks, 1):
                    self._sit(number, task)
        except (KeyboardInterrupt, MachineError):
            print()
            self._review(listening=False)
            raise
        self._review(listening=True)

    def _introduce(self) -> None:
        tell(self._paper.title)
        for number, task in enumerate(self._paper.tasks, 1):
            print(f"  {number}  {shown(task.title)}, {task.minutes} min")
        tell(
            tr(
                'Nothing is repeated, and the marks come at the end. An empty line hands a task in, "{quit}" ends the '
                "exam early.",
                quit=_COMMANDS.shown(_QUIT),
            )
        )
        if model := self._paper.tasks[0].model:
            self._player.prepare(model)

    def _sit(self, number: int, task: ExamTask) -> None:
        self._heading(number, task)
        tell(task.instruction)
        _show_text(self._written(0) if task.kind == "copy-translation" else task.given)
        for label, value in task.facts:
            print(printable(f"    {shown(label)}: {value}"))
        if task.is_spoken:
            tell(CALL_HINT)
        if task.model and task.is_spoken:
            self._player.prepare(task.model)
        elif task.model:
            self._play(task.model)
        self._answers.append([])
        in_time = _take_down(task, self._answers[-1])
        self._player.stop()
        if task.is_spoken and task.model:
            self._answers[-1] = [checked_call(self._written(-1), task.model.scripts, self._reporter, _line)]
        if not in_time and number < len(self._paper.tasks):
            _line(tr("Enter starts the next task: "))

    def _review(self, *, listening: bool) -> None:
        results = mark_paper(self._paper, [self._written(index) for index in range(len(self._answers))])
        try:
            keep_results(self._paper, results)
        except MachineError as error:
            warn([problem_of(error)])
        if not results:
            return
        print()
        tell(tr("The exam is over."))
        for number, result in enumerate(results, 1):
            self._heading(number, result.task)
            _show_result(result)
            if listening and result.task.is_spoken and result.task.model:
                listening = self._compare(result.task.model)
        print()
        for number, result in enumerate(results, 1):
            if result.marking:
                print(f"  {number}  {shown(result.task.title)}: {result.marking.percent} %")
        tell(NO_VERDICT)

    def _compare(self, model: Track) -> bool:
        """Play the model until the candidate has heard enough. False if they want to hear no further one."""
        again = tr('Enter goes on, "{again}" plays the model again: ', again=_COMMANDS.shown(_AGAIN))
        try:
            _line(tr("Enter plays the model: "))
            self._play(model)
            while _command(_line(again)) == _AGAIN:
                self._play(model)
            self._player.stop()
        except _EndError:
            return False
        except MachineError as error:  # the remaining models can still be read
            warn([problem_of(error)])
            return False
        return True

    def _written(self, index: int) -> str:
        return "\n".join(self._answers[index])

    def _heading(self, number: int, task: ExamTask) -> None:
        print()
        tell(tr("Task {number} of {count}: {title}", number=number, count=len(self._paper.tasks), title=task.title))

    def _play(self, track: Track) -> None:
        with self._reporter:  # a download's progress bar must be gone before the candidate types
            self._player.play(track)
        tell(tr("Now play {file}", file=self._player.file) if self._player.file else tr("Playing."))


def _take_down(task: ExamTask, lines: list[str]) -> bool:
    """Add what is typed to `lines`. False if the time ran out; the line that was being typed then still counts."""
    end_s = time.monotonic() + task.time_s
    bell = threading.Timer(task.time_s, _ring)
    bell.daemon = True
    bell.start()
    may_be_empty = task.is_spoken
    try:
        while (left_s := end_s - time.monotonic()) > 0:
            line = _line(f"{minutes(math.ceil(left_s))} > ")
            if _command(line) == _AGAIN:
                tell(tr("Nothing is repeated in the exam."))
            elif line:
                lines.append(line)
            elif time.monotonic() < end_s:
                if lines or may_be_empty:
                    return True
                may_be_empty = True
                tell(tr("You have written nothing. Another empty line hands the task in as it is."))
    finally:
        bell.cancel()
    return False


def _ring() -> None:
    print()
    tell(tr("The time is up. Enter hands in what you have written."))


def _line(prompt: str) -> str:
    try:
        line = input(shown(prompt)).strip()
    except EOFError:
        print()
        raise _EndError from None
    if _command(line) == _QUIT:
        raise _EndError
    return line


def _command(line: str) -> str:
    return _COMMANDS.meant(" ".join(re.findall(r"\w+", line)) or line)


def _show_result(result: TaskResult) -> None:
    task = result.task
    if task.kind != "read-aloud":
        _show_text(task.given)
    _show_text(result.wrote, tr("You said:") if task.is_spoken else tr("You wrote:"))
    _show_text(task.solution, tr("The dictation:") if task.kind == "dictation" else tr("The model:"))
    if result.marking:
        show_marking(result.marking)
    if result.remark:
        tell(result.remark)


def _show_text(text: str, caption: Translatable | None = None) -> None:
    if text and caption:
        tell(caption)
    for line in text.splitlines():
        print(printable(f"    {line}"))
