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
from sayagain.cli.marks import show_heard, show_result
from sayagain.cli.terminal import TerminalReporter, printable, report, tell, warn
from sayagain.lessons import Track
from sayagain.sound.hearing import RECORDING_SUFFIXES, HeardPlace, heard_call, recording_in
from sayagain.sound.pcm import Pcm16
from sayagain.sound.player import Player
from sayagain.sound.synthesis import Studio
from sayagain.text.ensemble import Ensemble
from sayagain.training.history_file import HistoryFile
from sayagain.training.sitting import Files, Trainer

Prompt = Callable[[str], str]
"""This asks a question, and gives the line that is typed."""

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
        request = {"sitting": self.view["sitting"], **_clock(), **request}
        self.view = self._trainer.call(name, request, self._files)
        warn(by_language(notice) for notice in self.view["notices"] if notice not in self._told)
        self._told += self.view["notices"]
        return self.view

    @property
    def is_closed(self) -> bool:
        """Tells whether the present task was handed in or given up. A conversation that runs to its end is not."""
        return bool(self.view["sitting"]["answers"][-1]["is_closed"])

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

    def heard(self, typed: str, prompt: Prompt) -> dict[str, object]:
        """Returns the answer to hand in. If `typed` names a recording, that is what the learner confirms of it."""
        while (path := Path(typed.strip("\"' "))).suffix.lower() in RECORDING_SUFFIXES:
            awaited = self._trainer.awaited_call(
                {"sitting": self.view["sitting"], "task": self.view["index"]}, self._files
            )
            try:
                with self._reporter:
                    sound = recording_in(path)
                    heard = heard_call(sound, *awaited, self._reporter)
            except (InputError, MachineError) as error:
                report(error)
                typed = prompt(tr("Another file, or your call typed: "))
                continue
            show_heard(heard)
            as_model: list[bool | None] = []
            for place in heard.places:
                as_model.append(None if None in as_model else self._says_the_model(place, sound, prompt))
            return {"text": heard.settled(as_model), "is_heard": None in as_model}
        return {"text": typed}

    def _says_the_model(self, place: HeardPlace, sound: Pcm16, prompt: Prompt) -> bool | None:
        print()
        self.player.play_sound([place.sound_in(sound)])
        tell(tr("Now play {file}", file=self.player.file) if self.player.file else tr("Playing your own voice."))
        for number, words in enumerate((place.expected, place.heard), 1):
            print(printable(f"  {number}  {place.before} [{words}] {place.after}"))
        return _choice(prompt, tr("Which did you say? 1 or 2, or Enter to leave the rest open: "))

    def settle(self, result: Json, prompt: Prompt) -> Json:
        """Asks about what the marker has left open, and returns the result as it then stands."""
        if not result["marking"] or result["marking"]["result"] != "check":
            return result
        is_same = _choice(prompt, tr("1 if it means the same, 2 if you had it wrong, or Enter to leave it open: "))
        if is_same is None:
            tell(tr("This does not count."))
            return result
        results = self.call("settle", task=result["index"], means_the_same=is_same)["results"]
        settled: Json = next(each for each in results if each["index"] == result["index"])
        show_result(settled["marking"])
        return settled

    def _sound(self, index: int, part: str, **turns: int) -> tuple[Track, Ensemble | None]:
        return self._trainer.sound({"sitting": self.view["sitting"], "task": index, "part": part, **turns}, self._files)


def ask_trainer(name: str, **request: object) -> Json:
    """Makes a call that needs no sitting."""
    return Trainer(HistoryFile()).call(name, _clock() | request, Files(folder=Path.cwd()))


def _clock() -> Json:
    return {"now_s": time.time(), "utc_offset_s": time.localtime().tm_gmtoff}


def _choice(prompt: Prompt, question: Translatable) -> bool | None:
    """Tells whether the first of two was chosen. It is None if neither was."""
    while (typed := prompt(question)) not in ("1", "2", ""):
        pass
    return typed == "1" if typed else None


def read_lines(prompt: Prompt, lines: list[str]) -> None:
    """Adds what is typed to `lines`, up to an empty line. After a first line, the end of the input will do too."""
    try:
        while line := prompt("> "):
            lines.append(line)
    except EOFError:
        if not lines:
            raise


def words_in(line: str) -> str:
    return " ".join(re.findall(r"\w+", line))


def command_in(line: str) -> str:
    """Gives `AGAIN`, `QUIT` or an empty text."""
    return _COMMANDS.meant(words_in(line) or line)
