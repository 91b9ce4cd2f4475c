"""Carries a sitting's calls for the terminal, and plays their sound. The quiz and the mock exam both go through it."""

import re
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from io import TextIOWrapper
from pathlib import Path

from sayagain.base.choices import Choices
from sayagain.base.errors import InputError, MachineError
from sayagain.base.json_forms import Json
from sayagain.base.locale import Translatable, by_language, tr
from sayagain.cli.marks import show_heard
from sayagain.cli.terminal import TerminalReporter, report, tell, warn
from sayagain.lessons import Track
from sayagain.sound.hearing import RECORDING_SUFFIXES, heard_call, recording_in
from sayagain.sound.player import Player
from sayagain.sound.synthesis import Studio
from sayagain.text.ensemble import Ensemble
from sayagain.training.history_file import HistoryFile
from sayagain.training.sitting import Files, Trainer

_COMMANDS = Choices("quiz_command", ("say again", "quit"))
AGAIN, QUIT = _COMMANDS.shown("say again"), _COMMANDS.shown("quit")
CALL_HINT = tr("Type your call as you would say it, or the name of a file with its recording. An empty line ends it.")


class QuitError(Exception):
    """The learner quits, or the input ends."""


class TerminalSitting:
    """`view` is what the last call gave. Making a sitting raises `InputError` for an order that cannot be followed."""

    def __init__(self, order: Json, files: Files) -> None:
        self._trainer, self._files = Trainer(HistoryFile()), files
        self._reporter = TerminalReporter()
        self._told: list[Json] = []
        self.view: Json = {"sitting": None}
        self.call("start", order=order)

    def call(self, name: str, **request: object) -> Json:
        request = {"sitting": self.view["sitting"], "now_s": time.time(), **request}
        self.view = self._trainer.call(name, request, self._files)
        warn(by_language(notice) for notice in self.view["notices"] if notice not in self._told)
        self._told += self.view["notices"]
        return self.view

    @contextmanager
    def sounding(self, output: Path | None) -> Iterator[None]:
        """The dialogue takes place within this block. With an `output`, each sound is written there, not played."""
        if isinstance(sys.stdin, TextIOWrapper):
            sys.stdin.reconfigure(errors="replace")
        with Studio(self._reporter) as studio, Player(studio, output) as self.player:
            yield

    def prepare(self, index: int, part: str) -> None:
        self.player.prepare(*self._sound(index, part))

    def play(self, index: int, part: str, **turns: int) -> None:
        with self._reporter:  # a download's progress bar must be gone before the learner types
            self.player.play(*self._sound(index, part, **turns))
        tell(tr("Now play {file}", file=self.player.file) if self.player.file else tr("Playing."))

    def heard(self, typed: str, prompt: Callable[[Translatable], str]) -> str:
        """If `typed` names a recording, gives what is heard in it, as the learner corrects that."""
        while (path := Path(typed.strip("\"' "))).suffix.lower() in RECORDING_SUFFIXES:
            model, _ = self._sound(self.view["index"], "awaited")
            try:
                with self._reporter:
                    heard = heard_call(recording_in(path), model.scripts, self._reporter)
            except (InputError, MachineError) as error:
                report(error)
                typed = prompt(tr("Another file, or your call typed: "))
                continue
            show_heard(heard)
            typed = prompt(tr("Enter if that is what you said. Otherwise type it rightly: ")) or heard.text
        return typed

    def _sound(self, index: int, part: str, **turns: int) -> tuple[Track, Ensemble | None]:
        return self._trainer.sound({"sitting": self.view["sitting"], "task": index, "part": part, **turns}, self._files)


def words_in(line: str) -> str:
    return " ".join(re.findall(r"\w+", line))


def command_in(line: str) -> str:
    """Gives `AGAIN`, `QUIT` or an empty text."""
    return _COMMANDS.meant(words_in(line) or line)
