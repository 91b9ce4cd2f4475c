"""The calls of an exam that a browser has kept from release 0.2.0, which must be the same when it is set again."""

from dataclasses import replace

from sayagain.lessons import Track
from sayagain.text.procedures import load_rulebook
from sayagain.training.exam import making
from sayagain.training.exam.fresh import FreshMaterial
from sayagain.training.exam.own import FileMaterial
from sayagain.training.exercises.speaking import FIRST_LEVEL_TO_DECIDE
from sayagain.training.task import Task
from sayagain.training.track_tasks import whole_task

_CALLS_AT_SEA, _CALLS_INLAND = 4, 3
_AT_SEA = ("distress-ack", "distress-relay", "distress-end", "distress-cancel", "urgency")
_INLAND = (("urgency", "safety"), ("routine",))
_SPEAKING_S = 5 * 60


def stored_calls(own: FileMaterial, fresh: FreshMaterial) -> list[Task]:
    """Each has a boat of its own, a clock, one attempt and no set."""
    rulebook, dice, level = load_rulebook(fresh.plan.settings["rules"]), fresh.dice, fresh.plan.level
    count, known = _CALLS_INLAND if rulebook.inland else _CALLS_AT_SEA, rulebook.procedure_names
    calls = [_alone(track) for track in own.calls(count)]
    if rulebook.inland:
        choices = ([name for name in group if name in known] for group in _INLAND)
        others = [dice.choice(group) for group in choices if group]
    else:
        offered = [name for name in _AT_SEA if name in known]
        others = sorted(dice.sample(offered, min(count - 1, len(offered))), key=offered.index)
    names = ["distress"] * ("distress" in known) + others
    names = names[max(len(names) - count + len(calls), 0) :]
    made = [replace(_alone(fresh.next("speak", name)), facts=(), level=level) for name in names]
    mixed = dice.sample(made, len(made))
    return calls + (mixed if level >= FIRST_LEVEL_TO_DECIDE else made)


def _alone(track: Track) -> Task:
    task = making.speaking(track, "compulsory")
    task = replace(task, given=whole_task(track).given)
    return replace(task, track=task.model, model_at=0, time_s=_SPEAKING_S, at_the_set="never", duty=None)
