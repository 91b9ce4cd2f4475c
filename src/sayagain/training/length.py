"""Estimates how long a task takes, from its sound and from the length of its answer."""

from sayagain.base.locale import Translatable, tr, tr_count
from sayagain.text.duration import usual_duration_s
from sayagain.training.task import Task

# These are assumptions about a learner with a phone, not measurements.
_TYPED_PER_S = 2.5  # characters
_READ_PER_S = 15
_PAUSE_S = 10  # to begin, and to look at the marks


def length_s(task: Task) -> int:
    given = sum(len(each.text) for each in task.given)
    model_s = sum(map(usual_duration_s, task.model.scripts))
    match task.kind:
        case "copy":
            seconds = max(model_s, len(task.solution) / _TYPED_PER_S)
        case "translate" | "translate-copy" | "term":
            seconds = given / _READ_PER_S + (len(task.solution) or given) / _TYPED_PER_S
        case "speak" | "read":
            told_s = sum(map(usual_duration_s, task.instruction.scripts))
            typed_s = sum(len(script.written) for script in task.messages) / _TYPED_PER_S
            seconds = told_s + max(typed_s, sum(map(usual_duration_s, task.messages)))
        case "learn":
            seconds = len(task.prompt) / _READ_PER_S + model_s
        case "role" | "listen":
            seconds = model_s
    return round(seconds + _PAUSE_S)


def length_words(seconds: float) -> Translatable:
    if seconds < 50:
        return tr("Less than a minute")
    return tr_count("About {count} minute", "About {count} minutes", max(round(seconds / 60), 1))
