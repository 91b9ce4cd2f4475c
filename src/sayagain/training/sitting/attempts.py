"""Makes the history's entry for an answer."""

from dataclasses import replace
from datetime import UTC, datetime

from sayagain.training.history import Attempt
from sayagain.training.marking import Marking
from sayagain.training.sitting.state import State
from sayagain.training.task import Task


def attempt_at(index: int, task: Task, marking: Marking, state: State, now_s: float) -> Attempt:
    marks = marking.marks
    copied = marks if task.kind == "copy" else ()
    wrong = {mark.kind for mark in copied if mark.result == "wrong"}
    return Attempt(
        datetime.fromtimestamp(now_s, UTC).isoformat(timespec="seconds"),
        task.topic,
        task.level,
        marking.percent,
        heard="".join(mark.heard for mark in marks),
        missed="".join(mark.missed for mark in marks),
        item=task.item,
        faults=marking.faults,
        id=f"{state.id}/{index}",
        result=marking.result,
        waters="inland" if any(script.inland for script in task.track.scripts) else "sea",
        procedure=task.messages[0].message.procedure if task.kind == "speak" else "",
        into=task.language if task.translation else "",
        right_facts=",".join(sorted({mark.kind for mark in copied} - wrong)),
        wrong_facts=",".join(sorted(wrong)),
        is_at_the_set=any(mark.is_step for mark in marks),
        is_exam=state.order.source == "exam",
    )


def hoped_for(index: int, task: Task, state: State, now_s: float) -> Attempt:
    """Gives the entry that a right answer would have, by which the next task is drawn while this one is open."""
    marking = task.mark(task.solution) if task.kind == "copy" else Marking(())
    attempt = attempt_at(index, task, marking, state, now_s)
    return replace(attempt, percent=100, result="right", is_at_the_set=bool(task.demands))
