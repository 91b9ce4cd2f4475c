"""The mock exam's dialogue on the terminal: the tasks against the clock, and then the marks."""

import math
import threading
import time
from contextlib import suppress

from sayagain.base.errors import MachineError, problem_of
from sayagain.base.json_forms import Json
from sayagain.base.locale import Translatable, by_language, tr
from sayagain.cli.marks import show_card, show_marking
from sayagain.cli.sitting import AGAIN, CALL_HINT, QUIT, QuitError, TerminalSitting, command_in
from sayagain.cli.terminal import printable, shown, tell, warn
from sayagain.output.course import minutes


class ExamDialogue:
    def __init__(self, sitting: TerminalSitting) -> None:
        self._sitting = sitting
        self._paper: Json = sitting.view["paper"]
        self._lines: list[str] = []

    def run(self) -> None:
        """What has been written is marked however the exam ends, by Ctrl-C too."""
        self._introduce()
        try:
            with suppress(QuitError):
                _line(tr("Enter starts the clock: "))
                while self._sitting.view["has_next"]:
                    self._sit(self._sitting.view["index"] + 1)
        except (KeyboardInterrupt, MachineError):
            print()
            self._review(listening=False)
            raise
        self._review(listening=True)

    def _introduce(self) -> None:
        tell(by_language(self._paper["title"]))
        for number, task in enumerate(self._paper["tasks"], 1):
            print(f"  {number}  {shown(by_language(task['title']))}, {round(task['time_s'] / 60)} min")
        tell(
            tr(
                'Nothing is repeated, and the marks come at the end. An empty line hands a task in, "{quit}" ends the '
                "exam early.",
                quit=QUIT,
            )
        )
        self._sitting.prepare(0, "all")

    def _sit(self, index: int) -> None:
        """The clock starts once the dictation is playing."""
        sitting, task = self._sitting, self._paper["tasks"][index]
        self._heading(index)
        tell(by_language(task["prompt"]))
        is_of_the_copy = task["kind"] == "translate-copy"
        _show_text("\n".join(sitting.view["sitting"]["answers"][-1]["said"]) if is_of_the_copy else _given(task))
        show_card(task["facts"])
        if task["is_spoken"]:
            tell(CALL_HINT)
            sitting.prepare(index, "model")
        if task["sound"]:
            sitting.play(index, task["sound"])
        self._lines = []
        _take_down(task, sitting.call("next")["ends_s"], self._lines)
        handed_in_s, text = time.time(), "\n".join(self._lines)
        sitting.player.stop()
        answer = sitting.heard(text, _line) if task["is_spoken"] else {"text": text}
        view = sitting.call("answer", **answer, now_s=handed_in_s)
        if view["sitting"]["answers"][-1]["is_late"] and view["has_next"]:
            _line(tr("Enter starts the next task: "))

    def _review(self, *, listening: bool) -> None:
        results = self._sitting.call("end", text="\n".join(self._lines))["results"]
        if not results:
            return
        print()
        tell(tr("The exam is over."))
        for index, result in enumerate(results):
            task = self._paper["tasks"][index]
            self._heading(index)
            _show_result(task, result)
            try:
                results[index] = self._sitting.settle(result, _line) if listening else result
            except QuitError:
                listening = False
            if listening and task["is_spoken"]:
                listening = self._compare(index)
        print()
        for number, (task, result) in enumerate(zip(self._paper["tasks"], results, strict=False), 1):
            if marking := result["marking"]:
                title, summary = (shown(by_language(text)) for text in (task["title"], marking["summary"]))
                print(f"  {number}  {title}: {marking['percent']} %. {summary}")
        tell(by_language(self._paper["verdict"]))

    def _compare(self, index: int) -> bool:
        """Plays a model until the candidate has heard enough. Returns False if they want to hear no further one."""
        again = tr('Enter goes on, "{again}" plays the model again: ', again=AGAIN)
        try:
            _line(tr("Enter plays the model: "))
            self._sitting.play(index, "model")
            while command_in(_line(again)) == AGAIN:
                self._sitting.play(index, "model")
            self._sitting.player.stop()
        except QuitError:
            return False
        except MachineError as error:  # the remaining models can still be read
            warn([problem_of(error)])
            return False
        return True

    def _heading(self, index: int) -> None:
        tasks = self._paper["tasks"]
        title = by_language(tasks[index]["title"])
        print()
        tell(tr("Task {number} of {count}: {title}", number=index + 1, count=len(tasks), title=title))


def _take_down(task: Json, ends_s: float, lines: list[str]) -> None:
    """Adds what is typed to `lines`, and shows the time that is left. The line that is begun in time is finished."""
    bell = threading.Timer(ends_s - time.time(), _ring)
    bell.daemon = True
    bell.start()
    may_be_empty = task["is_spoken"]
    try:
        while (left_s := ends_s - time.time()) > 0:
            line = _line(f"{minutes(math.ceil(left_s))} > ")
            if command_in(line) == AGAIN:
                tell(tr("Nothing is repeated in the exam."))
            elif line:
                lines.append(line)
            elif lines or may_be_empty:
                return
            elif time.time() < ends_s:
                may_be_empty = True
                tell(tr("You have written nothing. Another empty line hands the task in as it is."))
    finally:
        bell.cancel()


def _ring() -> None:
    print()
    tell(tr("The time is up. Enter hands in what you have written."))


def _line(prompt: str) -> str:
    try:
        line = input(shown(prompt)).strip()
    except EOFError:
        print()
        raise QuitError from None
    if command_in(line) == QUIT:
        raise QuitError
    return line


def _given(task: Json) -> str:
    return "\n".join(given["text"] for given in task["given"])


def _show_result(task: Json, result: Json) -> None:
    if task["kind"] != "read":
        _show_text(_given(task))
    _show_text(result["wrote"], tr("You said:") if task["is_spoken"] else tr("You wrote:"))
    _show_text(result["solution"]["text"], tr("The dictation:") if task["kind"] == "copy" else tr("The model:"))
    if result["marking"]:
        show_marking(result["marking"])
    if result["remark"]:
        tell(by_language(result["remark"]))


def _show_text(text: str, caption: Translatable | None = None) -> None:
    if text and caption:
        tell(caption)
    for line in text.splitlines():
        print(printable(f"    {line}"))
