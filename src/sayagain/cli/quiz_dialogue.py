"""The quiz's dialogue on the terminal."""

from collections.abc import Callable, Container
from contextlib import suppress
from functools import partial
from textwrap import fill

from sayagain.base.errors import InputError
from sayagain.base.json_forms import Json
from sayagain.base.locale import Translatable, by_language, separated, tr
from sayagain.cli.listing import print_table
from sayagain.cli.marks import show_card, show_marking
from sayagain.cli.sitting import AGAIN, CALL_HINT, QUIT, QuitError, TerminalSitting, command_in, words_in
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
_ANSWER_SOUNDS = {"term": "term", "speak": "model", "read": "model"}


class QuizDialogue:
    def __init__(self, sitting: TerminalSitting, *, naming_tracks: bool) -> None:
        self._sitting, self._is_naming_tracks = sitting, naming_tracks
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
        if (hint := _HINTS.get(task["kind"], _COPYING)) not in self._hinted:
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

    def _ask(self, task: Json) -> None:
        if task["kind"] == "listen":
            self._line(tr("There is nothing to copy. Enter shows the text: "))
            _show_solution(task, task["solution"], "")
            return
        if self._view["exchange"]:
            self._play_news()
        while self._view["is_open"]:
            try:
                self._sitting.call(
                    "answer", **(self._turn() if self._view["exchange"] else {"text": self._answer(task)})
                )
            except InputError as error:
                report(error)
                continue
            if self._view["exchange"] and not self._view["sitting"]["answers"][-1]["is_closed"]:
                self._play_news()
        (result,) = self._view["results"]
        self._show_marks(result)
        _show_solution(task, result["solution"], result["wrote"])
        if result["remark"]:
            tell(by_language(result["remark"]))
        if (marking := self._sitting.settle(result, self._line)["marking"]) and marking["result"] != "check":
            self._percents.append(marking["percent"])

    def _show_marks(self, result: Json) -> None:
        if not result["wrote"]:
            tell(tr("Skipped."))
        if not result["marking"]:
            return
        if not self._view["exchange"]:
            show_marking(result["marking"])
            return
        for turn in self._view["exchange"]["turns"]:
            print()
            if turn["marking"]:
                tell(tr("You said:"))
                print(printable(turn["said"]))
                show_marking(turn["marking"])
            else:
                print(printable(turn["text"]))
        if not self._view["sitting"]["answers"][-1]["is_closed"]:  # the other station has the last word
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

    def _play_news(self) -> None:
        """Plays what the other stations have said since the learner last spoke."""
        turns = self._view["exchange"]["turns"]
        first = max((at + 1 for at, turn in enumerate(turns) if turn["own"]), default=0)
        if first < len(turns):
            self._again = partial(self._sitting.play, self._view["index"], "turns", first=first, last=len(turns) - 1)
            self._again()

    def _turn(self) -> dict[str, object]:
        exchange = self._view["exchange"]
        if exchange["turns"] and exchange["turns"][-1]["is_request"]:
            print(printable(f"\n{exchange['turns'][-1]['text']}\n"))
        else:
            show_card(exchange["awaited"]["card"])
        return self._sitting.heard(self._answer(self._view["task"]), self._line)

    def _answer(self, task: Json) -> str:
        if task["kind"] == "term":
            return self._line("> ", [word.casefold() for word in task["solution"]["synonyms"]])
        lines = []
        try:
            while line := self._line("> "):
                lines.append(line)
        except EOFError:
            if not lines:
                raise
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
        # A text to read aloud has been shown, so its key is how it is spoken.
        form = "spoken" if task["kind"] == "read" else "written"
        for message in solution["messages"]:
            if task["kind"] not in ("copy", "role") or not message["is_narrated"]:
                print(printable(f"\n{message[form]}"))
                if message["translation"]:
                    print(printable(f"({message['translation']})"))
        print(printable(f"({solution['translation']})\n") if solution["translation"] else "")
