"""One sitting of the quiz or of the page's practice: what is asked next, and in which direction."""

import random
from collections.abc import Iterable
from typing import cast

from sayagain.base.choices import Choices
from sayagain.base.errors import BadValueError, Fault, InputError, MachineError
from sayagain.text.languages import CODES, INTERNATIONAL, LanguageCode
from sayagain.text.languages.translating import translation_language
from sayagain.training.exercises.generator import Exercise
from sayagain.training.exercises.translating import drilled_terms
from sayagain.training.history import Attempt, load_progress
from sayagain.training.marking import translation_of
from sayagain.training.sitting.drill_order import key_of, next_key, parts_of
from sayagain.training.sitting.drill_questions import Question
from sayagain.training.sitting.drill_texts import DrilledTexts


def parse_language(text: str, field: str) -> LanguageCode | None:
    """As it was typed; None if it is empty. Raises `InputError`."""
    try:
        return cast(LanguageCode, Choices("language", CODES).parse(text)) if text.strip() else None
    except BadValueError as error:
        raise InputError(Fault(error.problem, field)) from None


class Drill:
    def __init__(self, into: LanguageCode | None = None, asked: Iterable[str] = (), seed: int | None = None) -> None:
        """Without `into`, the direction alternates. `asked` are the keys of its questions so far.

        With a `seed`, earlier sittings have no say in fresh exercises.
        """
        self._into, self._asked = into, list(asked)
        self._dice = random.Random(seed)
        self._passed_over = 0 if seed is None else len(_attempts())

    def fresh(self, exercise: Exercise, *, taking_role: bool = False) -> Question:
        if exercise.kind == "vocabulary":
            return self._noted(self._term(exercise))
        if exercise.kind != "translation":
            return Question(exercise, takes_role=taking_role)
        into = self._direction(exercise.kind)
        task = translation_of(exercise.track, back=exercise.track.scripts[0].language == into)
        return self._noted(Question(exercise, translation=task or translation_of(exercise.track)))

    def own(self, texts: DrilledTexts, *, shuffled: bool) -> Question:
        """In order, the first track follows the last."""
        questions, asked = texts.questions(self._direction(texts.kind)), self._asked_of(texts.kind)
        if not shuffled:
            return self._noted(questions[len(asked) % len(questions)])
        self._dice.shuffle(questions)
        offered = {question.key: question for question in questions}
        return self._noted(offered[next_key(list(offered), asked, _attempts())])

    def _term(self, exercise: Exercise) -> Question:
        """The exercise's own term, unless another is needed more."""
        into, script = self._direction(exercise.kind), exercise.track.scripts[0]
        terms = drilled_terms(inland=script.inland)
        self._dice.shuffle(terms)
        terms.sort(key=lambda term: term.words[script.language][0] != script.message.text)
        offered = {key_of(exercise.kind, into, term.name): term for term in terms}
        attempts = _attempts()[self._passed_over :]
        key = next_key(list(offered), self._asked_of(exercise.kind), attempts, skipped_return=True)
        return Question.about(offered[key], into, exercise)

    def _direction(self, kind: str) -> LanguageCode:
        """As in the exam, the first is out of the international language."""
        last = [parts_of(key)[1] for key in self._asked_of(kind)[-1:]]
        return self._into or translation_language(next((code for code in CODES if code in last), INTERNATIONAL))

    def _asked_of(self, kind: str) -> list[str]:
        return [key for key in self._asked if parts_of(key)[0] == kind]

    def _noted(self, question: Question) -> Question:
        self._asked.append(question.key)
        return question


def _attempts() -> tuple[Attempt, ...]:
    try:
        return load_progress().attempts
    except MachineError:  # it is reported when an attempt cannot be kept
        return ()
