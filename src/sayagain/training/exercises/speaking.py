"""Exercises in which the learner speaks: the narrator's task, a pause, and then the model."""

import math
from collections.abc import Sequence
from dataclasses import replace

from sayagain.lessons.checking import LONGEST_PAUSE_S
from sayagain.text.duration import least_duration_s
from sayagain.text.languages import INLAND, INTERNATIONAL, language_for
from sayagain.training.exercises.author import Author, TypedPart
from sayagain.training.exercises.scene import Scene
from sayagain.training.exercises.single_calls import PRIORITIES, PROCEDURES, call_of, deal_procedure
from sayagain.training.exercises.wording import Wording
from sayagain.training.radio_set import demand_of, demand_told

FIRST_LEVEL_TO_DECIDE = 3
# The exam's tasks come more often than the rest.
_TASKS = (
    *PROCEDURES,
    *PRIORITIES * 2,
    *("distress", "distress-ack", "distress-relay", "distress-cancel", "routine", "routine"),
)
_LEARNERS_PACE = 2.1  # times the least duration; our voices take about 2 for a call full of figures
_THINKING_S = 10
_STEP_S = 5


def speak_it_yourself(author: Author) -> list[TypedPart]:
    """The narrator closes with the key, which ends in the rulebook's steps at the set."""
    procedure = deal_procedure(author, _TASKS)
    call = call_of(in_calls_language(author), procedure, by_learner=True)
    models, name = as_models(author, call.messages), procedure.replace("-", "_")
    task = narrated_task(author, call.scene, name)
    key = call.scene.say(f"key_{name}")[author.task_language]
    if author.stock.gives_steps and (demand := demand_of(author.script_of(models[0]), [author.script_of(task)])):
        key = f"{key} {demand_told(demand).translated(author.task_language)}"
    return [task, _time_for(author, *models), *models, _narrated(author, key)]


def in_calls_language(author: Author) -> Author:
    return replace(author, language=INLAND if author.inland else INTERNATIONAL)


def as_models(author: Author, messages: Sequence[TypedPart]) -> list[TypedPart]:
    """A model is spoken as the learner should speak it, with nothing spelled or repeated."""
    return [message | {"language": in_calls_language(author).language, "style": "on-air"} for message in messages]


def narrated_task(author: Author, scene: Scene, name: str, decide: str = "decide_yourself") -> TypedPart:
    """Words the task of this name. From level 3 it does not say which call is due, but ends in the phrase `decide`."""
    # Both are drawn at any level, so that a seed gives the same situations at all of them.
    guided, situation = scene.say(f"speak_{name}"), scene.say(f"situation_{name}")
    order = scene.say(decide)
    unguided = Wording.of(lambda each: f"{situation[each.code]} {order[each.code]}")
    task = unguided if author.level >= FIRST_LEVEL_TO_DECIDE else guided
    narrator = replace(author, language=author.task_language)
    return narrator.text(task, "narrator") | {"language": author.task_language, "pauses": "2"}


def read_aloud(author: Author) -> list[TypedPart]:
    """The model is read as to someone who takes it down, with names spelled and figures repeated."""
    call = call_of(author, deal_procedure(author, PRIORITIES))
    [model] = (message | {"style": "dictation", "pauses": "0.5"} for message in call.messages)
    language = author.task_language
    order = language_for(language).data("spoken")["words"]["read_aloud"]
    task = f"{order}. {call.scene.say('how_to_read')[language]}"
    return [_narrated(author, task), _time_for(author, model), model]


def _narrated(author: Author, text: str) -> TypedPart:
    return {"narrator": text, "language": author.task_language}


def _time_for(author: Author, *models: TypedPart) -> TypedPart:
    needed_s = _THINKING_S + _LEARNERS_PACE * sum(least_duration_s(author.script_of(each)) for each in models)
    return {"pause": str(min(_STEP_S * math.ceil(needed_s / _STEP_S), LONGEST_PAUSE_S))}
