"""The mock exam's dialogue on the terminal: the tasks against the clock, those at the set, and then the marks."""

import math
import threading
import time
from contextlib import suppress
from itertools import zip_longest

from sayagain.base.errors import MachineError, problem_of
from sayagain.base.json_forms import Json
from sayagain.base.locale import Translatable, by_language, separated, tr
from sayagain.cli.conversation import SHOW, ConversationDialogue
from sayagain.cli.marks import show_card, show_marking, show_model_steps, show_turns
from sayagain.cli.sitting import AGAIN, CALL_HINT, QUIT, QuitError, TerminalSitting, command_in
from sayagain.cli.terminal import printable, shown, tell, warn
from sayagain.output.course import minutes

_NO_REPEATING = tr("Nothing is repeated in the exam.")


class ExamDialogue:
    def __init__(self, sitting: TerminalSitting) -> None:
        self._sitting = sitting
        self._lines: list[str] = []
        self._conversation: ConversationDialogue | None = None

    @property
    def _paper(self) -> Json:
        """The paper has a task's texts only once that has begun."""
        paper: Json = self._sitting.view["paper"]
        return paper

    def run(self) -> None:
        """What has been written is marked however the exam ends, by Ctrl-C too."""
        self._introduce()
        try:
            with suppress(QuitError):
                is_timed = self._paper["tasks"][0]["time_s"]
                _line(tr("Enter starts the clock: ") if is_timed else tr("Enter starts the first task: "))
                while self._sitting.view["has_next"]:
                    index = self._sitting.view["index"] + 1
                    (self._sit_at_the_set if self._paper["tasks"][index]["duty"] else self._sit)(index)
        except (KeyboardInterrupt, MachineError):
            print()
            self._review(listening=False)
            raise
        self._review(listening=True)

    def _introduce(self) -> None:
        tasks = self._paper["tasks"]
        tell(by_language(self._paper["title"]))
        for number, task in enumerate(tasks, 1):
            time_allowed = f"{round(task['time_s'] / 60)} min" if task["time_s"] else ""
            print(f"{number:3}  {shown(separated(', ', (_title(task), time_allowed)))}")
        tell(
            tr(
                'Nothing is repeated, and the marks come at the end. An empty line hands a task in, "{quit}" ends the '
                "exam early.",
                quit=QUIT,
            )
        )
        if tasks[0]["sound"]:
            self._sitting.prepare(0, tasks[0]["sound"])

    def _sit_at_the_set(self, index: int) -> None:
        sitting = self._sitting
        task = sitting.call("next")["task"]
        if not self._conversation:
            print()
            tell(
                tr(
                    'At the set there is no clock, and you have two attempts at each task. "{show}" prints what the '
                    "other stations have said.",
                    show=SHOW,
                )
            )
            tell(CALL_HINT)
        self._heading(index)
        tell(by_language(task["prompt"]))
        _show_text(_given(task))
        sitting.prepare(index, "model")
        self._conversation = ConversationDialogue(sitting, _unrepeated_line)
        self._conversation.hold()
        has_next = sitting.view["has_next"]
        self._conversation.line(tr("Enter starts the next task: ") if has_next else tr("Enter shows the marks: "))
        sitting.player.stop()

    def _sit(self, index: int) -> None:
        """The clock starts once the dictation is playing."""
        sitting, announced = self._sitting, self._paper["tasks"][index]
        self._heading(index)
        tell(by_language(announced["prompt"]))
        if announced["sound"]:
            sitting.play(index, announced["sound"])
        self._lines = []
        view = sitting.call("next")
        task = view["task"]
        is_of_the_copy = task["kind"] == "translate-copy"
        _show_text("\n".join(view["sitting"]["answers"][index - 1]["said"]) if is_of_the_copy else _given(task))
        show_card(task["facts"])
        if task["is_spoken"]:
            tell(CALL_HINT)
            sitting.prepare(index, "model")
        _take_down(task, view["ends_s"], self._lines)
        handed_in_s, text = time.time(), "\n".join(self._lines)
        sitting.player.stop()
        answer = sitting.heard(text, _line) if task["is_spoken"] else {"text": text}
        view = sitting.call("answer", **answer, now_s=handed_in_s)
        if view["sitting"]["answers"][-1]["is_late"] and view["has_next"]:
            _line(tr("Enter starts the next task: "))

    def _review(self, *, listening: bool) -> None:
        if self._conversation:
            self._conversation.hand_in_the_rest()
        results = self._sitting.call("end", text="\n".join(self._lines))["results"]
        if not results:
            return
        print()
        tell(tr("The exam is over."))
        for index, result in enumerate(results):
            task = self._paper["tasks"][index]
            self._heading(index)
            (_show_result_at_the_set if task["duty"] else _show_result)(task, result)
            try:
                results[index] = self._sitting.settle(result, _line) if listening else result
            except QuitError:
                listening = False
            if listening and task["is_spoken"] and _has_words(result):
                listening = self._compare(index)
        print()
        for number, (task, result) in enumerate(zip_longest(self._paper["tasks"], results), 1):
            print(f"{number:3}  {shown(_title(task))}: {shown(_outcome(result))}")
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
        title = _title(tasks[index])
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
                tell(_NO_REPEATING)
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


def _unrepeated_line(prompt: str) -> str:
    while command_in(line := _line(prompt)) == AGAIN:
        tell(_NO_REPEATING)
    return line


def _title(task: Json) -> Translatable:
    title = by_language(task["title"])
    return separated(" · ", (title, by_language(task["duty"]["title"]))) if task["duty"] else title


def _outcome(result: Json | None) -> Translatable:
    if not result:
        return tr("not begun")
    percent = f"({result['marking']['percent']} %)" if result["marking"] else ""
    return separated(" ", (by_language(result["sufficiency"]["words"]), percent))


def _has_words(result: Json) -> bool:
    """A task that asks for the DSC call alone has no words to compare."""
    return all(turn["text"] for turn in result["turns"] if turn["own"])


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


def _show_result_at_the_set(task: Json, result: Json) -> None:
    _show_text(_given(task))
    show_turns(result["turns"])
    if result["remark"]:
        tell(by_language(result["remark"]))
    print()
    tell(tr("The model:"))
    show_model_steps(result["solution"])
    if _has_words(result):
        _show_text(result["solution"]["text"])


def _show_text(text: str, caption: Translatable | None = None) -> None:
    if text and caption:
        tell(caption)
    for line in text.splitlines():
        print(printable(f"    {line}"))
