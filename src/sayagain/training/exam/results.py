"""Marks what a candidate has handed in. There is no total, since nobody here knows what would be enough."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from sayagain.base.errors import InputError
from sayagain.base.locale import Translatable, sentences, tr
from sayagain.training.exam.paper import ExamTask, Paper
from sayagain.training.history import remember
from sayagain.training.marking import CallMarking, Marking, mark, mark_call, mark_translation


@dataclass(frozen=True)
class TaskResult:
    task: ExamTask
    wrote: str
    """For a spoken task, the call as it was heard or typed."""
    marking: Marking | CallMarking | None = None
    remark: Translatable | None = None
    """Why there is no marking, or what it leaves to the candidate."""


def mark_paper(paper: Paper, answers: Sequence[str]) -> list[TaskResult]:
    """One for each of `answers`, which are those of the tasks that were begun."""
    return [_result(task, wrote.strip()) for task, wrote in zip(paper.tasks, answers, strict=False)]


def keep_results(paper: Paper, results: Iterable[TaskResult]) -> None:
    """Add the marked ones to the history. Raises `MachineError`."""
    for result in results:
        if result.marking:
            kind = "translation" if result.task.translation else result.task.kind
            remember(result.marking, kind, 0 if result.task.is_own else paper.level)


def _result(task: ExamTask, wrote: str) -> TaskResult:
    if task.is_spoken and not wrote:
        return TaskResult(task, wrote, remark=tr("This is not marked. Compare what you said with the model."))
    if not wrote:
        return TaskResult(task, wrote, remark=tr("Nothing was handed in."))
    try:
        marking = _marking(task, wrote)
    except InputError as error:  # the other tasks are still worth marking
        return TaskResult(task, wrote, remark=sentences(*(fault.problem for fault in error.faults)))
    if isinstance(marking, Marking) and not marking.marks:
        return TaskResult(task, wrote, remark=tr("This text has nothing that can be marked. Judge it yourself."))
    return TaskResult(task, wrote, marking, _limits(task))


def _marking(task: ExamTask, wrote: str) -> Marking | CallMarking:
    if task.translation:
        return mark_translation(task.translation, wrote)
    assert task.model
    return mark_call(task.model.scripts[0], wrote) if task.is_spoken else mark(task.model, wrote)


def _limits(task: ExamTask) -> Translatable | None:
    if not task.translation:
        return None
    misheard = tr("What you misheard in the dictation counts here again.") if task.kind == "copy-translation" else None
    return sentences(tr("Only figures, names and nautical terms are marked. Judge the rest yourself."), misheard)
