"""Holds one conversation on the terminal, for the quiz and the mock exam alike."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial

from sayagain.base.choices import Choices
from sayagain.base.errors import InputError
from sayagain.base.json_forms import Json
from sayagain.base.locale import by_language, in_every_language, tr, tr_context
from sayagain.cli.marks import show_card
from sayagain.cli.radio_set import RadioSet
from sayagain.cli.sitting import Prompt, TerminalSitting, read_lines, words_in
from sayagain.cli.terminal import printable, report, tell

SHOW = tr_context("command", "show")
_SHOWING = Choices("quiz_command", ("show",), {"show": in_every_language(SHOW)})


class ConversationDialogue:
    """This is the conversation of the sitting's present task. `prompt` reads a line, and obeys the usual commands."""

    def __init__(self, sitting: TerminalSitting, prompt: Prompt, *, wants_set: bool = True) -> None:
        self._sitting, self._prompt = sitting, prompt
        panel = self._exchange["set"]
        self._set = RadioSet(panel, self.line) if panel and (wants_set or panel["is_required"]) else None
        self._steps: Json | None = None
        self._lines: list[str] = []
        self.repeat: Callable[[], None] | None = None
        """This plays again what the other stations said last."""

    @property
    def _exchange(self) -> Json:
        exchange: Json = self._sitting.view["exchange"]
        return exchange

    def hold(self) -> None:
        """Goes on until no turn is awaited, or the learner gives up. The last reply may still be playing then."""
        if self._set:
            self._set.tell_news()
        if self._exchange["recalled"]:
            tell(tr('This task builds on a message that you have heard. "{show}" prints it.', show=SHOW))
        self._play_news()
        while self._sitting.view["is_open"]:
            self._take_turn(self._exchange["awaited"])
            if not self._sitting.is_closed:
                self._tell_outcome()

    def hand_in_the_rest(self) -> None:
        """Hands in a call that was broken off, as far as it was typed."""
        if self._lines:
            with suppress(InputError):  # one that cannot be marked must not keep the other marks back
                self._sitting.call("answer", text="\n".join(self._lines), steps=self._steps)

    def line(self, question: str) -> str:
        """Reads a line. On request, it first prints what the other stations have said."""
        while _SHOWING.meant(words_in(line := self._prompt(question))):
            heard = [*self._exchange["recalled"], *(turn for turn in self._exchange["turns"] if not turn["own"])]
            if not heard:
                tell(tr("No other station has spoken yet."))
                continue
            print(printable("".join(f"\n{turn['text']}\n" for turn in heard)))
        return line

    def _take_turn(self, awaited: Json) -> None:
        if awaited["is_optional"] and not self._wants_another_attempt():
            self._sitting.call("answer", text="")
            return
        turns, is_repeated = self._exchange["turns"], awaited["attempt"] > 1
        if turns and turns[-1]["is_request"]:
            print(printable(f"\n{turns[-1]['text']}\n"))
        elif not is_repeated:
            show_card(awaited["card"])
        asks = awaited["asks"]
        self._steps = self._set.steps(asks, is_repeated=is_repeated) if self._set and asks != "words" else None
        if asks == "dsc":
            self._sitting.call("answer", text="", steps=self._steps)
            return
        if self._steps:
            tell(tr("Your call:"))
        while not self._says_call():
            pass

    def _wants_another_attempt(self) -> bool:
        while (typed := self.line(tr("2 for the second attempt, or Enter to go on: "))) not in ("2", ""):
            tell(tr("That is none of the choices."))
        return bool(typed)

    def _says_call(self) -> bool:
        """Tells whether the call was taken. If it was refused, its steps still stand."""
        read_lines(self.line, self._lines)
        if not self._lines and self._sitting.view["task"]["duty"]:  # Enter has answered the questions before this one
            tell(tr("You have said nothing. Another empty line gives the task up."))
            read_lines(self.line, self._lines)
        typed, self._lines = "\n".join(self._lines), []
        try:
            self._sitting.call("answer", **self._sitting.heard(typed, self.line), steps=self._steps)
        except InputError as error:
            report(error)
            return False
        return True

    def _tell_outcome(self) -> None:
        print()
        if hint := next(turn["hint"] for turn in reversed(self._exchange["turns"]) if turn["own"]):
            tell(by_language(hint))
        self._play_news()
        if remark := self._exchange["remark"]:
            tell(tr("The examiner: {remark}", remark=by_language(remark)))
        elif hint and self._sitting.view["is_open"] and self._exchange["awaited"]["attempt"] > 1:
            tell(tr("Make the call once more."))

    def _play_news(self) -> None:
        """Plays what the other stations have said since the learner last spoke."""
        turns = self._exchange["turns"]
        first = max((at + 1 for at, turn in enumerate(turns) if turn["own"]), default=0)
        if first < len(turns):
            index = self._sitting.view["index"]
            self.repeat = partial(self._sitting.play, index, "turns", first=first, last=len(turns) - 1)
            self.repeat()
