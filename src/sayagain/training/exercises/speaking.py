"""Exercises in which the learner speaks: the narrator's task, a pause, and then the model."""

import math
from dataclasses import replace

from sayagain.lessons.checking import LONGEST_PAUSE_S
from sayagain.text.duration import least_duration_s
from sayagain.text.languages import INLAND, INTERNATIONAL, language_for
from sayagain.training.exercises.author import Author, TypedPart
from sayagain.training.exercises.single_calls import PRIORITIES, PROCEDURES, call_of, deal_procedure
from sayagain.training.exercises.wording import Wording

_FIRST_LEVEL_TO_DECIDE = 3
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
    """The narrator closes with the key: the DSC step and the channel."""
    procedure = deal_procedure(author, _TASKS)
    language = INLAND if author.inland else INTERNATIONAL
    call = call_of(replace(author, language=language), procedure, by_learner=True)
    # The model is spoken as the learner should speak it, with nothing spelled or repeated.
    [model] = (message | {"language": language, "style": "on-air"} for message in call.messages)
    scene, name = call.scene, procedure.replace("-", "_")
    # Both are drawn at any level, so that a seed gives the same situations at all of them.
    guided, situation = scene.say(f"speak_{name}"), scene.say(f"situation_{name}")
    decide = scene.say("decide_yourself")
    unguided = Wording.of(lambda each: f"{situation[each.code]} {decide[each.code]}")
    task = unguided if author.level >= _FIRST_LEVEL_TO_DECIDE else guided
    narrator = replace(author, language=author.task_language)
    return [
        narrator.text(task, "narrator") | {"language": author.task_language, "pauses": "2"},
        _time_for(author, model),
        model,
        _narrated(author, scene.say(f"key_{name}")[author.task_language]),
    ]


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


def _time_for(author: Author, model: TypedPart) -> TypedPart:
    needed_s = _THINKING_S + _LEARNERS_PACE * least_duration_s(author.script_of(model))
    return {"pause": str(min(_STEP_S * math.ceil(needed_s / _STEP_S), LONGEST_PAUSE_S))}
