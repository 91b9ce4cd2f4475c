"""What the learner is shown, hears and has to answer in one exercise. The quiz and the page both go by it."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import dropwhile, takewhile
from typing import Literal, Self

from sayagain.lessons import Track
from sayagain.lessons.uses import Task, tasks_of
from sayagain.text.compose import compose
from sayagain.text.languages import LanguageCode
from sayagain.text.languages.translating import translation_language
from sayagain.text.message import Message
from sayagain.text.script import Script
from sayagain.training.exercises.generator import Exercise
from sayagain.training.exercises.translating import TERM_STYLE
from sayagain.training.history import remember
from sayagain.training.marking import CallMarking, Marking, Term, Translation, mark, mark_term, mark_translation
from sayagain.training.sitting.cards import facts_card
from sayagain.training.sitting.conversation import Conversation
from sayagain.training.sitting.drill_order import key_of

Asks = Literal["copy", "translation", "term", "speaking", "role", "nothing"]


@dataclass(frozen=True)
class ShownText:
    text: str
    language: LanguageCode


@dataclass(frozen=True)
class Question:
    exercise: Exercise
    name: str = ""
    """Of a term or of a track of the user's, which can come again."""
    translation: Translation | None = None
    """For a term too. Its model then holds every synonym."""
    term: Term | None = None
    number: int = 0
    """Of a track of the user's, from 1."""
    takes_role: bool = False
    """The learner speaks one station's part, where they would otherwise copy."""

    @classmethod
    def about(cls, term: Term, into: LanguageCode, like: Exercise) -> Self:
        """The term, in the voice and at the level of `like`."""
        language = translation_language(into)
        task = Translation(term.words[language][0], language, into, ", ".join(term.words[into]))
        return cls(replace(like, track=_said(term, language, like.track)), term.name, task, term)

    @cached_property
    def asks(self) -> Asks:
        if self.translation:
            return "term" if self.term else "translation"
        if self._spoken_task:
            return "speaking"
        if self.takes_role and not all(script.message.narrator for script in self.exercise.track.scripts):
            return "role"
        return "copy" if mark(self.exercise.track, "").marks else "nothing"

    @property
    def key(self) -> str:
        return key_of(self.exercise.kind, self.translation.language if self.translation else "", self.name)

    @property
    def _kind(self) -> str:
        """In the history."""
        return "speak" if self.conversation else self.exercise.kind

    @property
    def heard(self) -> Track | None:
        """A text to translate is only read, as in the exam."""
        return None if self.asks in ("translation", "role") else self.exercise.track

    @cached_property
    def conversation(self) -> Conversation | None:
        """In which the learner speaks."""
        scripts = tuple(self.exercise.track.scripts)
        if self.asks == "role":
            return Conversation(scripts)
        if self.asks != "speaking" or not (task := self._spoken_task):
            return None
        calls = takewhile(
            lambda script: not script.message.narrator, dropwhile(lambda s: s is not task.script, scripts)
        )
        is_call, card = task.kind == "speak", " ".join(script.written for script in self.task)
        facts = facts_card(task.script.message, card) if is_call and self.name else ()
        return Conversation(tuple(calls), facts, is_answered=is_call)

    @cached_property
    def _spoken_task(self) -> Task | None:
        return next((task for task in tasks_of(self.exercise.track) if task.is_spoken), None)

    @property
    def spoken_answer(self) -> Track | None:
        """A term in the other language, or the model of a speaking task with its key."""
        if self.asks == "speaking":
            return Track(tuple(self.exercise.track.scripts[len(self.task) :]))
        if self.term and self.translation:
            return _said(self.term, self.translation.language, self.exercise.track)
        return None

    @property
    def task(self) -> tuple[Script, ...]:
        """The narrator's words that set a speaking task. The track's other messages are its key."""
        scripts = self.exercise.track.scripts if self.asks == "speaking" else ()
        return tuple(takewhile(lambda script: script.message.narrator, scripts))

    @property
    def given(self) -> tuple[ShownText, ...]:
        """What is shown before the learner answers."""
        if self.translation:
            return (ShownText(self.translation.source, self.translation.source_language),)
        task = self._spoken_task if self.asks == "speaking" else None
        scripts = (*self.task, *([task.script] if task and task.kind == "read" else ()))
        return tuple(ShownText(script.written, script.language) for script in scripts)

    def mark(self, wrote: str) -> Marking:
        if not self.translation:
            return mark(self.exercise.track, wrote)
        if self.term:
            return mark_term(self.term, self.translation.language, wrote)
        return mark_translation(self.translation, wrote)

    def remember(self, marking: Marking | CallMarking) -> None:
        """Raises `MachineError`."""
        remember(marking, self._kind, self.exercise.level, self.key if self.name else "")


def _said(term: Term, language: LanguageCode, like: Track) -> Track:
    settings = replace(like.scripts[0].settings, language=language, style=TERM_STYLE)
    return Track((compose(Message(text=term.words[language][0]), settings),))
