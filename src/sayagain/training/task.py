"""A task is one thing that a learner is asked to do. The quiz, the mock exam and the printed sheets all go by it."""

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import takewhile
from typing import Literal

from sayagain.base.errors import InputError
from sayagain.lessons import Track
from sayagain.text.compose import compose
from sayagain.text.languages import INTERNATIONAL, LanguageCode
from sayagain.text.message import Message, Station
from sayagain.text.script import Script
from sayagain.text.settings import Settings
from sayagain.text.stations import same_station
from sayagain.training.cards import Card
from sayagain.training.marking import Marking, Term, Translation, mark, mark_call, mark_term, mark_translation
from sayagain.training.radio_set import Asks, Demand, demand_of, received_in

TaskKind = Literal["copy", "translate", "translate-copy", "term", "speak", "read", "role", "listen", "learn"]
Duty = Literal["compulsory", "further"]


@dataclass(frozen=True)
class GivenText:
    text: str
    language: LanguageCode


@dataclass(frozen=True)
class Task:
    """The kind says what the learner does.

    - `copy`: writes down what is heard.
    - `translate`: translates a text that is handed out.
    - `translate-copy`: translates their own copy of the task before.
    - `term`: gives one term of the glossary in the other language.
    - `speak`: makes a call, and then hears its model.
    - `read`: reads a message aloud, and then hears its model.
    - `role`: speaks one station's part in an exchange.
    - `listen`: only listens, since there is nothing to copy.
    - `learn`: reads a unit's explanation, which is the prompt, and hears its model.
    """

    kind: TaskKind
    track: Track
    """All that can be voiced for the task. It is empty for a text that exists only on paper."""
    model_at: int = 0
    """The model begins at this index of the track's parts. What is said before it sets the task."""
    given: tuple[GivenText, ...] = ()
    """The learner is shown these texts before answering."""
    facts: Card = ()
    """A task card adds these facts to its texts."""
    translation: Translation | None = None
    """A term has one too, whose model lists every synonym."""
    term: Term | None = None
    title: str = ""
    prompt: str = ""
    """An exam tells the candidate what to do in these words. A dictation names its examiner's manner in them."""
    time_s: float = 0
    """The learner has this long to answer, or any time if it is 0."""
    topic: str = ""
    """The history files an answer under this kind of exercise. With no topic, an answer is not kept."""
    level: int = 0
    """It is 0 for a text that sounds as the user's file says."""
    item: str = ""
    """The history knows a term, or a track of the user's, by this key, so that it can be asked again."""
    note: str = ""
    """The learner is told this about where the text comes from."""
    table: str = ""
    """An explanation shows the code words of the `letters`, or the words for the `digits`."""
    at_the_set: Literal["never", "offered", "always"] = "offered"
    """This says whether the steps at the set belong to a call. Where they are only offered, the learner decides."""
    asks: Asks = "all"
    duty: Duty | None = None
    """It is a task of the exam's part at the set. The learner hears what the other stations say before the model."""
    recalled: tuple[Script, ...] = ()
    """The task builds on these transmissions, which the learner has heard in an earlier one."""

    @property
    def is_spoken(self) -> bool:
        return self.kind in ("speak", "read", "role")

    @property
    def instruction(self) -> Track:
        return Track(Track(self.track.parts[: self.model_at]).scripts)

    @property
    def card(self) -> tuple[Script, ...]:
        """In these words the track's task and the narrator give the facts of a call that the learner is to word."""
        if self.kind != "speak":
            return ()
        told = (*self.instruction.scripts, *self.recalled)
        if self.track.task:
            with suppress(InputError):  # a task with nothing to say gives no fact
                return (compose(Message(text=self.track.task, narrator=True), Settings()), *told)
        return told

    @property
    def heard(self) -> list[Script]:
        """In an exam, the other stations say this before the learner's call."""
        return [script for script in self.instruction.scripts if self.duty and not script.message.narrator]

    @property
    def calls(self) -> list[Script]:
        """These are the learner's call and the replies, up to the narrator's next words."""
        return list(takewhile(lambda script: not script.message.narrator, self.model.scripts))

    @cached_property
    def demands(self) -> dict[int, Demand]:
        """Gives what the learner's calls demand of the set, by their index in `calls`."""
        if self.kind != "speak" or self.at_the_set == "never" or not (own := self.messages[0].message.sender):
            return {}
        demands, told = dict[int, Demand](), list(self.card)
        for at, script in enumerate(self.calls):
            if not same_station(script.message.sender or Station(), own):
                told.append(script)
            elif demand := demand_of(script, told):
                must_read = not demands and bool(received_in(self.heard, own))
                demands[at] = replace(demand, asks=self.asks, must_read=must_read)
        return demands

    @property
    def model(self) -> Track:
        return Track(self.track.parts[self.model_at :])

    @property
    def language(self) -> LanguageCode:
        """The learner answers in this language."""
        if self.translation:
            return self.translation.language
        return next((script.language for script in self.messages), INTERNATIONAL)

    @property
    def messages(self) -> list[Script]:
        """These are the model's transmissions, without the narrator's words."""
        return [script for script in self.model.scripts if not script.message.narrator]

    @property
    def solution(self) -> str:
        """The right answer is written so. It is empty for a translation that has no model."""
        if self.translation:
            return self.translation.model
        return "\n".join(script.written for script in self.model.scripts)

    def mark(self, text: str) -> Marking:
        """Marks a written answer, or the first call of a spoken one. Raises `InputError` for one that is too long."""
        if self.term:
            return mark_term(self.term, self.language, text)
        if self.translation:
            return mark_translation(self.translation, text)
        return mark_call(self.messages[0], text, self.card) if self.is_spoken else mark(self.track, text)


def given_texts(*scripts: Script) -> tuple[GivenText, ...]:
    return tuple(GivenText(script.written, script.language) for script in scripts)


def translation_task(translation: Translation, track: Track, item: str = "") -> Task:
    given = (GivenText(translation.source, translation.source_language),)
    return Task("translate", track, given=given, translation=translation, topic="translation", item=item)
