"""The rules of a sitting: what may be answered, how the clock runs, and when the marks are shown.

A sitting is a function of its tasks and the answers so far. Each step gives a new sitting, and the time is handed in.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

from sayagain.base.errors import InputError
from sayagain.base.locale import Translatable, sentences, tr
from sayagain.training.marking import Marking
from sayagain.training.radio_set import Steps
from sayagain.training.sitting.conversation import Conversation
from sayagain.training.sitting.state import Answer, misfit
from sayagain.training.sitting.turns import Exchange, Said
from sayagain.training.task import Task


@dataclass(frozen=True)
class Result:
    index: int
    task: Task
    answer: Answer
    marking: Marking | None = None
    remark: Translatable | None = None
    """This says why there is no marking, or what the marking leaves to the learner."""
    exchange: Exchange | None = None


@dataclass(frozen=True)
class Sitting:
    task_at: Callable[[int], Task]
    count: int
    """So many tasks have been drawn."""
    answers: tuple[Answer, ...]
    is_exam: bool
    """In an exam no task is begun anew, and all marks come at the end."""
    is_over: bool = False

    @property
    def index(self) -> int:
        """The task that was begun last has this index, which is -1 before the first."""
        return len(self.answers) - 1

    @property
    def has_next(self) -> bool:
        return not self.is_over and len(self.answers) < self.count

    @property
    def is_open(self) -> bool:
        """Tells whether an answer is awaited."""
        if self.is_over or not self.answers or self.answers[-1].is_closed:
            return False
        if self.task_at(self.index).kind == "learn":
            return False
        return not self.exchange or bool(self.exchange.awaited)

    @cached_property
    def conversation(self) -> Conversation | None:
        return self.conversation_at(self.index)

    @cached_property
    def exchange(self) -> Exchange | None:
        return self.exchange_at(self.index)

    def conversation_at(self, index: int) -> Conversation | None:
        """The learner speaks in a conversation in each spoken task of a quiz, and at the set in an exam."""
        if not 0 <= index < len(self.answers):
            return None
        task = self.task_at(index)
        return Conversation(task) if task.duty or (task.is_spoken and not self.is_exam) else None

    def exchange_at(self, index: int) -> Exchange | None:
        """Raises `InputError` if the conversation has no role of the name that was asked for."""
        if not (conversation := self.conversation_at(index)):
            return None
        answer = self.answers[index]
        steps = (*answer.steps, *[None] * len(answer.said))
        said = [Said(text, steps[at], at in answer.heard) for at, text in enumerate(answer.said)]
        exchange = conversation.after(said, conversation.role_meant(answer.role))
        turns = (replace(turn, marking=turn.marking and _settled(turn.marking, answer)) for turn in exchange.turns)
        return replace(exchange, turns=tuple(turns))

    def begun(self, now_s: float, role: str = "") -> Self:
        """Begins the next task, and starts its clock. A task that is still open is left as it stands."""
        if not self.has_next:
            raise misfit()
        time_s = self.task_at(len(self.answers)).time_s
        answer = Answer(role=role, ends_s=now_s + time_s if time_s else 0)
        return replace(self, answers=(*self._with(is_closed=True).answers, answer))

    def noted(self, text: str | None, now_s: float) -> Self:
        """Takes what has been typed so far. If the time is up, that is handed in, and the next task waits."""
        if not self.is_open:
            return self
        sitting = self if text is None or self.conversation else self._with(said=(text,))
        return sitting._closed(is_late=True) if 0 < self.answers[-1].ends_s <= now_s else sitting

    def answered(self, text: str, now_s: float, steps: Steps | None = None) -> Self:
        """Hands in an answer, or one turn of a conversation, which an empty turn ends.

        A turn that asks only for the DSC call is empty only without `steps`.
        """
        if not (sitting := self.noted(text, now_s)).is_open:
            return sitting
        awaited = self.exchange and self.exchange.awaited
        if awaited and (text.strip() if awaited.is_spoken else steps):
            last = self.answers[-1]
            earlier = (*last.steps, *[None] * len(last.said))[: len(last.said)]
            return self._with(said=(*last.said, text), steps=(*earlier, steps))
        return sitting._closed()

    def heard(self) -> Self:
        """Notes that the text which is about to be handed in comes from the recogniser."""
        if not self.is_open:
            return self
        last = self.answers[-1]
        return self._with(heard=tuple({*last.heard, len(last.said) if self.conversation else 0}))

    def settled(self, index: int, *, means_the_same: bool) -> Self:
        """Takes the learner's word on a marked answer. Only the first word counts."""
        if index not in self.marked:
            raise misfit()
        marking = self._result(index).marking
        if not marking or marking.result != "check":
            return self
        answer = replace(self.answers[index], means_the_same=means_the_same)
        return replace(self, answers=(*self.answers[:index], answer, *self.answers[index + 1 :]))

    def repeated(self, role: str | None) -> Self:
        """Starts the present conversation anew, in another role if one is named."""
        if not self.conversation or self.is_exam:
            raise misfit()
        role = self.answers[-1].role if role is None else role
        return self._with(said=(), steps=(), is_closed=False, heard=(), means_the_same=None, role=role)

    def ended(self, text: str | None, now_s: float) -> Self:
        """Ends the sitting. An exam hands in what has been typed, and a quiz drops it."""
        return replace(self.noted(text, now_s), is_over=True)

    @property
    def marked(self) -> range:
        """The tasks with these indices have their marks shown now."""
        if self.is_exam:
            return range(len(self.answers) if self.is_over else 0)
        is_marked = bool(self.answers) and not self.is_open and not self.is_over
        return range(self.index, self.index + (is_marked and self.task_at(self.index).kind != "learn"))

    def results(self) -> list[Result]:
        """A quiz raises `InputError` for an answer that cannot be marked, so that it can be given again."""
        return [self._result(index) for index in self.marked]

    def _result(self, index: int) -> Result:
        result = Result(index, self.task_at(index), self.answers[index])
        task, text = result.task, "\n".join(result.answer.said).strip()
        if exchange := self.exchange if index == self.index else self.exchange_at(index):
            is_answered = any(turn.marking for turn in exchange.turns) and (text or task.duty)
            result = replace(result, exchange=exchange, marking=exchange.marking if is_answered else None)
            return replace(result, remark=tr("Nothing was handed in.")) if task.duty and not is_answered else result
        if not text:
            return replace(result, remark=_unanswered(task) if self.is_exam else _without_model(task))
        try:
            marking = task.mark(text)
        except InputError as error:
            if not self.is_exam:
                raise
            return replace(result, remark=sentences(*(fault.problem for fault in error.faults)))
        if not marking.marks:
            return replace(result, remark=tr("This text has nothing that can be marked. Judge it yourself."))
        marking = marking.as_heard() if result.answer.heard else marking
        return replace(result, marking=_settled(marking, result.answer), remark=_remark_on(task))

    def _closed(self, *, is_late: bool = False) -> Self:
        """An exam is over once its last task is closed."""
        closed = self._with(is_closed=True, is_late=is_late)
        return replace(closed, is_over=self.is_exam and not self.has_next)

    def _with(self, **changes: object) -> Self:
        last = [replace(answer, **changes) for answer in self.answers[-1:]]  # type: ignore[arg-type]
        return replace(self, answers=(*self.answers[:-1], *last))


def _unanswered(task: Task) -> Translatable:
    if task.is_spoken:
        return tr("This is not marked. Compare what you said with the model.")
    return tr("Nothing was handed in.")


def _without_model(task: Task) -> Translatable | None:
    return tr("This text has no model translation.") if task.translation and not task.solution else None


def _remark_on(task: Task) -> Translatable | None:
    if task.kind == "translate-copy":
        return sentences(_without_model(task), tr("What you misheard in the dictation counts here again."))
    return _without_model(task)


def _settled(marking: Marking, answer: Answer) -> Marking:
    return marking if answer.means_the_same is None else marking.settled(means_the_same=answer.means_the_same)
