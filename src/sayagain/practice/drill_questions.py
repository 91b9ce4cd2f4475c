"""What the learner is shown, hears and has to answer in one exercise. The quiz and the page both go by it."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import takewhile
from typing import Literal, Self

from sayagain.compose import compose
from sayagain.languages import LanguageCode
from sayagain.lessons import Track
from sayagain.marking import Marking, Term, Translation, mark, mark_term, mark_translation
from sayagain.message import Message
from sayagain.practice.drill_order import key_of
from sayagain.practice.generator import Exercise
from sayagain.practice.history import remember
from sayagain.practice.translating import TERM_STYLE, other_language
from sayagain.script import Script

Asks = Literal["copy", "translation", "term", "speaking", "nothing"]

_SPOKEN_KINDS = ("speak", "read-aloud")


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

    @classmethod
    def about(cls, term: Term, into: LanguageCode, like: Exercise) -> Self:
        """The term, in the voice and at the level of `like`."""
        language = other_language(into)
        task = Translation(term.words[language][0], language, into, ", ".join(term.words[into]))
        return cls(replace(like, track=_said(term, language, like.track)), term.name, task, term)

    @cached_property
    def asks(self) -> Asks:
        if self.translation:
            return "term" if self.term else "translation"
        if self.exercise.kind in _SPOKEN_KINDS:
            return "speaking"
        return "copy" if mark(self.exercise.track, "").marks else "nothing"

    @property
    def key(self) -> str:
        return key_of(self.exercise.kind, self.translation.language if self.translation else "", self.name)

    @property
    def heard(self) -> Track | None:
        """A text to translate is only read, as in the exam."""
        return None if self.asks == "translation" else self.exercise.track

    @property
    def spoken_answer(self) -> Track | None:
        """A term in the other language."""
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
        to_read = self.exercise.track.scripts if self.exercise.kind == "read-aloud" else ()
        scripts = (*self.task, *(script for script in to_read if not script.message.narrator))
        return tuple(ShownText(script.written, script.language) for script in scripts)

    def mark(self, wrote: str) -> Marking:
        if not self.translation:
            return mark(self.exercise.track, wrote)
        if self.term:
            return mark_term(self.term, self.translation.language, wrote)
        return mark_translation(self.translation, wrote)

    def remember(self, marking: Marking) -> None:
        """Raises `MachineError`."""
        remember(marking, self.exercise.kind, self.exercise.level, self.key if self.name else "")


def _said(term: Term, language: LanguageCode, like: Track) -> Track:
    settings = replace(like.scripts[0].settings, language=language, style=TERM_STYLE)
    return Track((compose(Message(text=term.words[language][0]), settings),))
