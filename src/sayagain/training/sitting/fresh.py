"""Draws tasks from the exercise generator, with more of what the learner finds hard."""

from collections.abc import Sequence
from dataclasses import replace
from random import Random

from sayagain.lessons import Track
from sayagain.text.compose import compose
from sayagain.text.languages import CODES, LanguageCode
from sayagain.text.languages.translating import translation_language
from sayagain.text.message import Message
from sayagain.training.exercises import DEFAULT_LEVEL, MANNERS, Exercise, Plan, exercises
from sayagain.training.exercises.translating import TERM_STYLE, drilled_terms
from sayagain.training.history import Progress
from sayagain.training.marking import Term, Translation, translation_of
from sayagain.training.schedule import Clock, key_of, next_key, parts_of
from sayagain.training.sitting.sources import Files, Source, keys_of, next_direction, parse_language
from sayagain.training.sitting.state import Draw, State
from sayagain.training.task import Task, translation_task
from sayagain.training.track_tasks import whole_task


class FreshTasks(Source):
    """The exercises are those that `practice` makes with the same seed. If the seed was given, it alone decides."""

    def __init__(self, state: State, files: Files) -> None:
        self._id, self._order, self._seed = state.id, state.order, state.seed
        self._plan = Plan(
            state.order.kind or "mix",
            DEFAULT_LEVEL if state.order.level is None else state.order.level,
            settings=state.order.settings,
            stock=files.stock,
            folder=files.folder,
            procedures=state.order.procedures,
            task_language=parse_language(state.order.reader, "language"),
            edition=state.order.edition,
        )
        self._into = parse_language(state.order.into, "into")
        self._is_seeded = bool(state.order.settings.get("seed", "").strip())
        self._dealer = _Dealer(self._plan, state.seed)

    def draw(self, drawn: Sequence[Draw], progress: Progress, clock: Clock) -> Draw:
        draw = Draw(seed=self._seed, weak="" if self._is_seeded else progress.weak)
        exercise = self._exercise([*drawn, draw])
        asked = keys_of(exercise.kind, drawn)
        into = self._into or next_direction(asked)
        if exercise.kind == "vocabulary":
            return replace(draw, key=self._term_key(exercise, into, asked, progress, clock))
        translation = _translation(exercise.track, into) if exercise.kind == "translation" else None
        return replace(draw, key=key_of(exercise.kind, translation.language if translation else "", ""))

    def task(self, drawn: Sequence[Draw]) -> Task | None:
        kind, direction, name = parts_of(drawn[-1].key)
        into = next((code for code in CODES if code == direction), None)
        exercise = self._exercise(drawn)
        if into and kind == exercise.kind == "vocabulary":
            terms = drilled_terms(inland=exercise.track.scripts[0].inland)
            term = next((term for term in terms if term.name == name), None)
            task = term_task(term, into, exercise.track) if term else None
            return task and replace(task, level=exercise.level, item=drawn[-1].key)
        if into and (translation := _translation(exercise.track, into)):
            return replace(translation_task(translation, exercise.track), level=exercise.level)
        task = whole_task(exercise.track, taking_role=self._order.takes_role)
        if task.kind == "copy" and self._plan.varies_manner(exercise.kind):
            task = replace(task, prompt=MANNERS[task.messages[0].settings.style])
        # The narrator of a fresh task names all of its facts.
        topic = "speak" if task.kind == "role" else exercise.kind
        return replace(task, facts=(), topic=topic, level=exercise.level)

    def digest(self, draw: Draw, task: Task) -> str:
        """A text to copy that a browser stored before sittings had a state has no key, which is then its topic's."""
        topic = "speak" if task.is_spoken else task.topic
        return super().digest(replace(draw, key=draw.key or key_of(topic, "", "")), task)

    def _term_key(
        self, exercise: Exercise, into: LanguageCode, asked: list[str], progress: Progress, clock: Clock
    ) -> str:
        """Chooses the exercise's own term, unless another is needed more."""
        script = exercise.track.scripts[0]
        terms = drilled_terms(inland=script.inland)
        Random(f"{self._seed}/{len(asked)}").shuffle(terms)
        terms.sort(key=lambda term: term.words[script.language][0] != script.message.text)
        attempts = [each for each in progress.attempts if not self._is_seeded or each.id.startswith(f"{self._id}/")]
        keys = [key_of(exercise.kind, into, term.name) for term in terms]
        return next_key(keys, asked, attempts, clock.now_s, skipped_return=True)

    def _exercise(self, drawn: Sequence[Draw]) -> Exercise:
        """Makes the last draw's exercise. The generator deals from decks, so it goes through the earlier ones first."""
        seed = drawn[-1].seed or self._seed
        weak = [draw.weak for draw in drawn[:-1] if draw.seed == seed] + [drawn[-1].weak]
        if not self._dealer.can_deal(seed, weak):
            self._dealer = _Dealer(self._plan, seed)
        return self._dealer.last_of(weak)


class _Dealer:
    """Keeps the exercises that one seed has given so far, each with the weak characters that it was made for."""

    def __init__(self, plan: Plan, seed: str) -> None:
        self._seed = seed
        self._weak: list[str] = []
        self._dealt: list[Exercise] = []
        self._exercises = exercises(replace(plan, seed=int(seed)), lambda: self._weak[-1])

    def can_deal(self, seed: str, weak: list[str]) -> bool:
        has_failed = len(self._dealt) < len(self._weak)
        return seed == self._seed and not has_failed and weak[: len(self._weak)] == self._weak[: len(weak)]

    def last_of(self, weak: list[str]) -> Exercise:
        for characters in weak[len(self._weak) :]:
            self._weak.append(characters)
            self._dealt.append(next(self._exercises))
        return self._dealt[len(weak) - 1]


def term_task(term: Term, into: LanguageCode, like: Track) -> Task:
    """Asks for a term, which is said with the voice and the sound of the track `like`."""
    language = translation_language(into)
    translation = Translation(term.words[language][0], language, into, ", ".join(term.words[into]))
    task = translation_task(translation, said_term(term, language, like))
    return replace(task, kind="term", term=term, topic="vocabulary")


def said_term(term: Term, language: LanguageCode, like: Track) -> Track:
    settings = replace(like.scripts[0].settings, language=language, style=TERM_STYLE)
    return Track((compose(Message(text=term.words[language][0]), settings),))


def _translation(track: Track, into: LanguageCode) -> Translation | None:
    """Goes into the language that is wished for, if the track allows that."""
    return translation_of(track, back=track.scripts[0].language == into) or translation_of(track)
