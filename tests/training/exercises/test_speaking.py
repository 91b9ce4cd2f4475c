import re
from dataclasses import replace
from itertools import islice

import pytest

from sayagain.text.duration import least_duration_s
from sayagain.text.procedures import list_procedures
from sayagain.text.script import Pause
from sayagain.training.exercises import Plan, exercises
from sayagain.training.track_tasks import tasks_in

ROUND = 32  # tasks, after which every procedure has come
GIVEAWAYS = (
    r"(?i)mayday|pan.pan|s[eé]curit[eé]|distress|urgency|safety|routine|relay|acknowledg|cancel|silence|warn"
    r"|\bnot(ruf|anruf|meld|fall|verkehr|alarm)|dringlichkeit|sicherheitsm|weiterleit|bestätig|fehlalarm|funkstille"
)
TYPES = {
    "S/Y": "sailing yacht|Segelyacht",
    "Sailing yacht": "S/Y|Segelyacht",
    "Sailing boat": "Segelboot",
    "Motor yacht": "Motoryacht",
    "Motor vessel": "Motorschiff",
    "M/V": "Motorschiff",
    "Fishing vessel": "Fischereifahrzeug",
    "Tug": "Schlepper",
    "Ferry": "Fähre",
    "Motoryacht": "motor yacht",
    "Motorboot": "motor boat",
    "GMS": "motor vessel",
    "TMS": "motor tanker",
    "FGS": "passenger vessel",
    "Schubverband": "pushed convoy",
}


@pytest.fixture(scope="module", params=["sea en", "sea de", "inland de", "inland en"])
def tasks(request, made):
    """The rulebook, the tasks' language, and the tracks."""
    rules, language = request.param.split()
    settings = {"rules": rules, "language": language}
    return rules, language, made(ROUND, "speak", 3, 7, settings=settings, task_language=language)


def test_every_procedure_is_set_and_a_vessel_makes_the_call(tasks):
    rules, _, tracks = tasks
    models = [track.parts[2].message for track in tracks]
    assert {model.procedure for model in models} == {procedure.name for procedure in list_procedures(rules)}
    assert not any(model.sender.ashore for model in models)


def test_a_task_is_followed_by_a_longer_pause_than_the_model_and_by_the_key(tasks):
    for track in tasks[2]:
        _, pause, *models, key = track.parts
        assert [task.kind for task in tasks_in(track)] == ["speak"]
        assert pause.length_s > 2 * sum(map(least_duration_s, models)) + 5
        assert not any(phrase.is_repetition for model in models for phrase in model.phrases)
        assert re.search(r"(voice|Sprechfunk): [^.]*([cC]hannel|[kK]anal)[^.]*, (1|25) [wW]atts?\.$", key.written)
        assert [script.warnings for script in track.scripts if script.warnings] == []


def test_the_model_has_the_rulebooks_language_whatever_the_tasks(tasks):
    rules, language, tracks = tasks
    for task, _, model, *_, key in (track.parts for track in tracks):
        assert (task.language, key.language) == (language, language)
        assert model.language == ("de" if rules == "inland" else "en")
        if rules == "sea":
            assert {word.language for phrase in model.phrases for word in phrase.words if word.role != "name"} == {"en"}


def test_the_task_holds_every_station_and_figure_of_the_model(tasks):
    for task, model in ((track.parts[0], model) for track in tasks[2] for model in track.parts[2:-1]):
        own = model.message.sender
        kinds = "|".join(filter(None, (own.type, TYPES.get(own.type))))
        assert re.match(rf"(?i)(Your vessel|Ihr Fahrzeug): ({kinds}) {own.name}, \D+ {own.call_sign}", task.written)
        others = [station for station in (model.message.to, model.message.casualty) if station and station.call_sign]
        assert all(station.name in task.written for station in others)
        given, said = (re.findall(r"\d+", re.sub(r"(?<=\d):(?=\d)", "", script.written)) for script in (task, model))
        assert set(map(int, said)) <= set(map(int, given)), task.written


@pytest.mark.parametrize("procedure", ["distress-ack", "distress-relay"])
def test_a_distress_that_nobody_has_answered_is_relayed_ashore(made, procedure):
    for track in made(3, "speak", 2, 1, procedures=(procedure,)):
        relay = track.parts[-2].message
        assert "Nobody answers for five minutes" in track.parts[0].written
        assert (track.parts[2].message.procedure, relay.procedure) == (procedure, "distress-relay")
        assert relay.to.ashore
        assert relay.to.name in track.parts[0].written


def test_from_level_3_a_task_names_neither_priority_nor_procedure(tasks):
    assert [found[0] for track in tasks[2] if (found := re.search(GIVEAWAYS, track.parts[0].written))] == []


def test_below_level_3_the_same_situation_comes_with_its_procedure(made):
    guided, unguided = (made(8, "speak", level, 1, procedures=("distress,urgency,safety",)) for level in (2, 3))
    for easy, hard in zip(guided, unguided, strict=True):
        assert replace(easy.parts[2].message, position="") == replace(hard.parts[2].message, position="")
        assert f"{easy.parts[2].message.procedure} call" in easy.parts[0].written


def test_the_pause_follows_the_speed(made):
    slow, usual = (made(1, "speak", 2, 1, settings={"speed": speed})[0].parts[1] for speed in ("0.5", "1"))
    assert slow.length_s > usual.length_s


@pytest.mark.parametrize(("rules", "language"), [("inland", "de"), ("inland", "en"), ("sea", "de"), ("sea", "en")])
def test_reading_aloud_is_task_pause_and_a_spelled_reading(rules, language):
    plan = Plan("vorlesen", 4, 1, settings={"rules": rules}, task_language=language)
    for exercise in islice(exercises(plan), 3):
        task, pause, model = exercise.track.parts
        assert [task.kind for task in tasks_in(exercise.track)] == ["read"]
        assert (task.language, type(pause)) == (language, Pause)
        assert pause.length_s > least_duration_s(model)
        assert any(phrase.is_repetition for phrase in model.phrases)
