"""The quiz's dialogue on the terminal."""

from collections.abc import Callable, Container, Iterator
from contextlib import suppress
from functools import partial
from textwrap import fill

from sayagain.base.errors import InputError
from sayagain.base.json_forms import Json
from sayagain.base.locale import Translatable, by_language, separated, tr
from sayagain.cli.conversation import SHOW, ConversationDialogue
from sayagain.cli.listing import print_table
from sayagain.cli.marks import show_marking, show_model_steps, show_turns
from sayagain.cli.sitting import AGAIN, CALL_HINT, QUIT, QuitError, TerminalSitting, command_in, read_lines, words_in
from sayagain.cli.terminal import printable, report, shown, tell
from sayagain.text.languages import language_for

_COPYING = tr(
    'Type what you hear. An empty line ends your copy, "{again}" repeats, "{quit}" stops.', again=AGAIN, quit=QUIT
)
_HINTS = {
    "translate": tr('Type your translation. An empty line ends it, "{quit}" stops.', quit=QUIT),
    "term": tr('Type the term in the other language. "{again}" repeats, "{quit}" stops.', again=AGAIN, quit=QUIT),
    **dict.fromkeys(("speak", "read", "role"), CALL_HINT),
}
_SHOWING = tr('"{show}" prints what the other stations have said.', show=SHOW)
_SET_OFFERED = tr("Before a call you choose the steps at the set. --no-set leaves them out.")
_SET_REQUIRED = tr("These tasks are about the set, so they ask for its steps even with --no-set.")
_ANSWER_SOUNDS = {"term": "term", "speak": "model", "read": "model"}


class QuizDialogue:
    def __init__(self, sitting: TerminalSitting, *, naming_tracks: bool, wants_set: bool) -> None:
        self._sitting, self._is_naming_tracks, self._wants_set = sitting, naming_tracks, wants_set
        self._percents: list[int] = []
        self._begun = 0
        self._hinted: set[Translatable] = set()
        self._again: Callable[[], None] = self._repeat

    @property
    def _view(self) -> Json:
        return self._sitting.view

    def run(self) -> list[int]:
        """Goes on until the tasks or the input end, or the learner quits. Returns the scores."""
        with suppress(EOFError, QuitError):
            while self._view["has_next"]:
                task = self._sitting.call("next")["task"]
                if task["kind"] == "learn":
                    self._explain(task)
                    continue
                self._introduce(task)
                if part := self._view["next_sound"]:
                    self._sitting.prepare(self._view["index"] + 1, part)
                self._ask(task)
                self._close(task)
        return self._percents

    def _explain(self, task: Json) -> None:
        print()
        tell(separated("\n\n", (by_language(task["title"]), by_language(task["prompt"]))))
        print()
        if task["table"]:
            print(fill("  ".join(f"{row['character']}={row['word']}" for row in task["table"])), end="\n\n")
        rows = [
            (
                printable("".join(piece["text"] for piece in row["written"])),
                separated(", ", map(by_language, row["names"])),
            )
            for row in task["solution"]["rows"]
        ]
        print_table((tr("The model:"), ""), rows)
        for translation in filter(None, (message["translation"] for message in task["solution"]["messages"])):
            print(printable(f"({translation})"))
        self._again = self._repeat
        self._repeat()
        self._line(tr('Enter to go on, or "{again}": ', again=AGAIN))
        self._sitting.player.stop()

    def _introduce(self, task: Json) -> None:
        for hint in self._hints(task):
            if hint not in self._hinted:
                self._hinted.add(hint)
                tell(hint)
        print()
        self._begun += 1
        heading = tr("Exercise {number}", number=self._begun)
        track = tr("Track {number}", number=self._view["track"]["number"]) if self._is_naming_tracks else ""
        title = by_language(task["title"]) if track or "path" in self._view else ""
        tell(separated(" · ", (heading, track, title)))
        for remark in filter(None, (by_language(task[key]) for key in ("length", "prompt", "note"))):
            tell(remark)
        _show_given(task)
        self._again = self._repeat
        if task["sound"]:
            self._repeat()

    def _hints(self, task: Json) -> Iterator[Translatable]:
        yield _HINTS.get(task["kind"], _COPYING)
        if task["kind"] == "role":
            yield _SHOWING
        panel = self._view["exchange"] and self._view["exchange"]["set"]
        if panel and self._wants_set and not panel["is_required"]:
            yield _SET_OFFERED
        if panel and not self._wants_set and panel["is_required"]:
            yield _SET_REQUIRED

    def _ask(self, task: Json) -> None:
        if task["kind"] == "listen":
            self._line(tr("There is nothing to copy. Enter shows the text: "))
            _show_solution(task, task["solution"], "")
            return
        if self._view["exchange"]:
            conversation = ConversationDialogue(self._sitting, self._line, wants_set=self._wants_set)
            self._again = lambda: (conversation.repeat or self._repeat)()
            conversation.hold()
        while self._view["is_open"]:
            try:
                self._sitting.call("answer", text=self._answer(task))
            except InputError as error:
                report(error)
        (result,) = self._view["results"]
        self._show_marks(result)
        _show_solution(task, result["solution"], result["wrote"])
        if result["remark"]:
            tell(by_language(result["remark"]))
        if (marking := self._sitting.settle(result, self._line)["marking"]) and marking["result"] != "check":
            self._percents.append(marking["percent"])

    def _show_marks(self, result: Json) -> None:
        if not (result["wrote"] or result["marking"]):
            tell(tr("Skipped."))
        if not result["marking"]:
            return
        if not self._view["exchange"]:
            show_marking(result["marking"])
            return
        show_turns(result["turns"])
        if not self._sitting.is_closed:  # the other station has the last word
            self._sitting.player.finish()

    def _close(self, task: Json) -> None:
        """Plays the right answer, if it has a sound, and waits for the learner to go on."""
        player, part = self._sitting.player, _ANSWER_SOUNDS.get(task["kind"])
        self._again = partial(self._sitting.play, self._view["index"], part) if part else self._repeat
        if part:
            self._again()
        else:
            player.stop()
        if self._view["has_next"]:
            self._line(tr('Enter for the next one, or "{again}": ', again=AGAIN))
        elif part:
            player.finish()
        player.stop()

    def _answer(self, task: Json) -> str:
        if task["kind"] == "term":
            return self._line("> ", [word.casefold() for word in task["solution"]["synonyms"]])
        lines: list[str] = []
        read_lines(self._line, lines)
        return "\n".join(lines)

    def _line(self, prompt: str, answers: Container[str] = ()) -> str:
        """One of `answers` is no command, even if it is the term "say again"."""
        while True:
            line = input(shown(prompt)).strip()
            command = "" if words_in(line).casefold() in answers else command_in(line)
            if command == QUIT:
                raise QuitError
            if command != AGAIN:
                return line
            self._again()

    def _repeat(self) -> None:
        task = self._view["task"]
        if task["sound"]:
            self._sitting.play(self._view["index"], task["sound"])
        else:
            _show_given(task)


def _show_given(task: Json) -> None:
    if task["kind"] in ("translate", "term"):
        tell(tr("Translate into {language}:", language=language_for(task["language"]).name))
    for given in task["given"]:
        print(printable(f"\n{given['text']}"))
    if task["given"]:
        print()


def _show_solution(task: Json, solution: Json, wrote: str) -> None:
    if task["kind"] == "term":
        print(printable(f"\n{task['given'][0]['text']} = {solution['text']}\n"))
    elif task["kind"] == "translate":
        for heading, text in ((tr("Your translation:"), wrote), (tr("Model translation:"), solution["text"])):
            if text:
                print()
                tell(heading)
                print(printable(text))
        print()
    else:
        if task["is_spoken"]:
            print()
            tell(tr("The model:"))
            show_model_steps(solution)
        # A text to read aloud has been shown, so its key is how it is spoken.
        form = "spoken" if task["kind"] == "read" else "written"
        for message in solution["messages"]:
            if task["kind"] not in ("copy", "role") or not message["is_narrated"]:
                print(printable(f"\n{message[form]}"))
                if message["translation"]:
                    print(printable(f"({message['translation']})"))
        print(printable(f"({solution['translation']})\n") if solution["translation"] else "")
