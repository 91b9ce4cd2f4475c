"""The steps at the set, as a course's answer key shows them."""

from sayagain.base.locale import Translatable, in_every_language
from sayagain.lessons import Track
from sayagain.training.radio_set import demand_line, demand_told
from sayagain.training.track_tasks import tasks_in


def steps_in(track: Track) -> dict[int, Translatable]:
    """Gives the steps of each call that the learner makes, by its index in the track's scripts.

    Those that the narrator says after the model are left out.
    """
    steps, first = {}, 0
    for task in tasks_in(track):
        narrated = " ".join(script.message.text for script in task.model.scripts if script.message.narrator)
        for at, demand in task.demands.items():
            if not any(told in narrated for told in in_every_language(demand_told(demand)).values()):
                steps[first + len(task.instruction.scripts) + at] = demand_line(demand)
        first += len(task.track.scripts)
    return steps
