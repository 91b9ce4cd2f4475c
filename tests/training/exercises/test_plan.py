from collections import Counter
from itertools import islice

import pytest

from sayagain.base.errors import InputError
from sayagain.text.procedures import list_procedures, list_rulebooks
from sayagain.training.exercises import KINDS, Plan, exercises


def test_several_kinds_come_equally_often():
    plan = Plan("Zahlen, positions,numbers,", seed=1)
    assert plan.kind == "numbers,positions"
    assert Counter(exercise.kind for exercise in islice(exercises(plan), 10)) == {"numbers": 5, "positions": 5}


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_works_inland(made, kind):
    scripts = [script for track in made(3, kind, 2, 1, settings={"rules": "inland"}) for script in track.scripts]
    assert {(script.inland, script.warnings) for script in scripts} == {(True, ())}


@pytest.mark.parametrize("kind", ["mix", "inland"])
def test_a_blend_with_procedures_means_calls_of_those(kind):
    made = list(islice(exercises(Plan(kind, seed=1, procedures=("Notruf, pan pan", "Funkprobe"))), 6))
    assert {exercise.kind for exercise in made} == {"calls"}
    procedures = Counter(script.message.procedure for exercise in made for script in exercise.track.scripts)
    assert procedures == {"distress": 2, "urgency": 2, "radio-check": 2}


@pytest.mark.parametrize(
    "rules",
    [
        pytest.param(each.name, marks=() if each.name in ("sea", "inland") else pytest.mark.slow)
        for each in list_rulebooks()
    ],
)
def test_each_procedure_of_each_rulebook_can_be_set_as_a_task(made, rules):
    names = tuple(procedure.name for procedure in list_procedures(rules))
    tracks = made(len(names), "speak", 2, 1, settings={"rules": rules}, procedures=names)
    assert sorted(track.parts[2].message.procedure for track in tracks) == sorted(names)


@pytest.mark.parametrize(
    ("plan", "complaint"),
    [
        ({"kind": "calls,trafic,speek"}, r'(?s)Did you mean "traffic".*Did you mean "speak"'),
        ({"kind": ","}, "is not known"),
        ({"procedures": ("distres",)}, 'no procedure "distres". Did you mean "distress"'),
        ({"kind": "inland", "procedures": ("distress-cancel",)}, '"inland" has no procedure "distress-cancel"'),
        ({"kind": "dictation", "procedures": ("distress",)}, "these kinds only: calls, speak, read-aloud"),
        ({"task_language": "fr"}, '"fr" is not known'),
    ],
)
def test_a_faulty_plan_is_refused_at_once(plan, complaint):
    with pytest.raises(InputError, match=complaint):
        exercises(Plan(**plan))


def test_a_procedure_of_ones_own_has_no_exercises(tmp_path):
    (tmp_path / "roll-call.jinja").write_text("{{ text }}")
    with pytest.raises(InputError, match='no exercises for "roll-call"'):
        exercises(Plan(settings={"rules": str(tmp_path)}, folder=tmp_path, procedures=("roll-call",)))
