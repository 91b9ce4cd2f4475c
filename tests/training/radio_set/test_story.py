"""The exam's part at the set: its form, and that the model is right where no other step is."""

from collections import Counter
from dataclasses import replace
from functools import cache
from itertools import permutations
from random import Random
from typing import get_args

import pytest

from sayagain.base.shipped import rulebook_names
from sayagain.text.procedures.ways import CHANNELS
from sayagain.training.exam import ExamOrder, set_exam
from sayagain.training.exam.fresh import FreshMaterial
from sayagain.training.marking import Marking
from sayagain.training.radio_set import Action, mark_steps
from sayagain.training.radio_set.steps import Nature
from sayagain.training.sitting.conversation import Conversation
from sayagain.training.sitting.turns import Said

ROWS = ({"alert", "distress-ack"}, {"distress", "distress-relay"}, {"distress-end", "distress-cancel"})
SENT = ("alert", "all-ships", "individual", "relay", "relay-all", "acknowledge")
SHIP_TO_SHIP = (6, 8, 13, 69, 72, 77)


def story(rules, seed, reader="en"):
    return FreshMaterial(ExamOrder(None, {"seed": str(seed)}, reader).plan, rules).story([], 3)


@cache
def stories(rules):
    return [story(rules, seed) for seed in range(30)]


def name_of(task):
    return "alert" if task.asks == "dsc" else task.calls[0].message.procedure


def test_the_src_takes_one_side_of_each_row_and_up_to_three_further_skills():
    seen = Counter()
    for tasks in stories("sea"):
        compulsory = {name_of(task) for task in tasks if task.duty == "compulsory"}
        assert [len(compulsory & row) for row in (*ROWS, {"urgency", "safety"})] == [1, 1, 1, 1]
        assert 2 <= len(tasks) - len(compulsory) <= 3
        seen.update(map(name_of, tasks))
    further = {"routine", "reply", "urgency-cancel", "distress-traffic", "silence"}
    assert set(seen) == set().union(*ROWS, {"urgency", "safety"}, further)
    assert seen["safety"] >= 10


def test_the_ubi_has_three_tasks_and_no_dsc():
    names = [[*map(name_of, tasks)] for tasks in stories("inland")]
    assert [set(column) for column in zip(*names, strict=True)] == [
        {"routine"},
        {"urgency", "safety"},
        {"distress", "distress-relay"},
    ]
    assert not any(task.demands[0].model.actions for tasks in stories("inland") for task in tasks)


@pytest.mark.parametrize("rules", ["sea", "inland"])
def test_it_is_one_boat_on_one_morning_and_other_stations_are_heard(rules):
    for tasks in stories(rules):
        own = [task.calls[0].message for task in tasks]
        times = [message.time for message in own if message.time]
        assert len({message.sender for message in own}) == 1
        assert times == sorted(times)
        assert all("0600" <= time < "1200" for time in times)
        assert sum(len(task.heard) + len(task.calls) - 1 for task in tasks) >= 3
        assert not [script.warnings for task in tasks for script in task.track.scripts if script.warnings]


@pytest.mark.parametrize("rules", ["sea", "inland"])
def test_no_card_holds_what_is_to_be_taken_down_from_another_vessel(rules):
    mornings = [tasks for tasks in stories(rules) if "distress-relay" in map(name_of, tasks)]
    assert mornings
    for tasks in mornings:
        heard = [script.message for task in tasks for script in task.heard]
        [mayday] = [message for message in heard if message.procedure == "distress"]
        [relay] = [task.calls[0].message for task in tasks if name_of(task) == "distress-relay"]
        assert (relay.casualty, relay.position, relay.to.ashore) == (mayday.sender, mayday.position, True)
        cards = " ".join(task.given[0].text for task in tasks)
        assert [fact for fact in (mayday.sender.call_sign, mayday.text[1:-1]) if fact in cards] == []


@pytest.mark.parametrize("rules", ["sea", "inland"])
def test_no_task_tells_of_another_tasks_event(rules):
    for seed in range(25):
        tasks = set_exam(ExamOrder(None, {"seed": str(seed), "rules": rules})).papers[0].tasks
        written = [task.solution.casefold() for task in tasks if not task.duty and task.kind != "translate-copy"]
        events = [task.calls[0].message.text for task in tasks if task.duty and task.calls[0].message.position]
        events += [task.messages[0].message.text for task in tasks if task.kind == "read"]
        for event in (text.casefold().rstrip(".") for text in events):
            assert sum(event in text for text in written) <= (rules == "inland" and event in written[1])
        assert not any(one in other for one, other in permutations(written, 2))


@pytest.mark.parametrize(
    "settings", ["mmsi = false", "[procedures.distress]\nsteps = []", 'lacks = ["distress", "reply", "routine"]']
)
def test_a_schools_rulebook_with_no_alert_has_a_story_that_needs_none(tmp_path, settings):
    (tmp_path / "rulebook.toml").write_text(settings, "utf-8")
    for seed in range(5):
        tasks = FreshMaterial(ExamOrder(settings={"seed": str(seed)}, folder=tmp_path).plan, str(tmp_path)).story([], 3)
        steps = {action.kind for task in tasks for demand in task.demands.values() for action in demand.model.actions}
        assert len(tasks) >= 2
        assert steps.isdisjoint({"alert", "read", "reset"})
        assert not any(task.asks == "dsc" or "DSC" in task.given[0].text for task in tasks)


def changes(model, demand, dice):
    """Gives each step in turn another value, leaves it out, or adds one."""
    if demand.asks != "dsc":
        yield replace(model, power_w=26 - model.power_w)
        others = [number for number in (10, 16, 70, 72, dice.choice(CHANNELS)) if number != model.channel]
        yield from (replace(model, channel=number) for number in others)
    for at, action in enumerate(model.actions):
        others = [None, *(replace(action, kind=kind) for kind in SENT)]
        others += [replace(action, nature=nature) for nature in get_args(Nature)] * (action.kind == "alert")
        others += [replace(action, to="211000000")] * bool(action.to)
        others += [replace(action, channel=number) for number in (16, 70, 77)] * bool(action.channel)
        if action.kind in ("all-ships", "individual"):
            others += [replace(action, priority=priority) for priority in ("routine", "safety", "urgency")]
        for other in (each for each in others if each != action):
            yield replace(model, actions=(*model.actions[:at], *filter(None, [other]), *model.actions[at + 1 :]))
    for kind in SENT:
        yield replace(model, actions=(*model.actions, Action(kind, "safety", "piracy", "002111240", 16)))


def is_allowed_too(task, rules, model, steps):
    """These are the choices that the sources leave, written down apart from the rulebooks."""
    name, to = name_of(task), task.calls[0].message.to
    added = [action for action in steps.actions if action not in model.actions]
    if steps.power_w != model.power_w:
        is_information = model.channel >= 18 and model.channel != 71
        return is_information if "inland" in rules else name in ("routine", "reply", "distress-traffic")
    if steps.channel != model.channel:
        return (rules, name, to.ashore if to else None) == ("sea-handout", "routine", False) and (
            steps.channel in (16, *SHIP_TO_SHIP)
        )
    if not added or "inland" in rules:
        return False
    [action], is_instead = added, len(steps.actions) == len(model.actions)
    return {
        "alert": is_instead and action.kind == "alert" and action.nature in task.demands[0].natures,
        "distress": action.kind == "alert",
        "distress-ack": action.kind == "acknowledge" and not is_instead,
        "distress-relay": (action.kind == "relay" and action.to == (to and to.mmsi))
        or (action.kind == "relay-all" and rules in ("sea-card", "sea-2008")),
        "routine": is_instead and action.kind == "all-ships" and not (to and to.ashore),
    }.get(name, False)


@pytest.mark.parametrize("rules", rulebook_names())
@pytest.mark.parametrize("seeds", [range(4), pytest.param(range(4, 200), marks=pytest.mark.slow)], ids=["4", "200"])
def test_the_models_steps_and_words_are_right_and_any_one_changed_step_is_not(rules, seeds):
    for seed in seeds:
        for task in story(rules, seed, "de" if seed % 2 else "en"):
            demand, words = task.demands[0], "" if task.asks == "dsc" else task.calls[0].written
            exchange = Conversation(task).after([Said(words, demand.model)])
            assert (exchange.marking.result, exchange.awaited) == ("right", None), (seed, task.title)
            for steps in changes(demand.model, demand, Random(seed)):
                is_right = Marking(mark_steps(demand, steps)).result == "right"
                assert is_right == is_allowed_too(task, rules, demand.model, steps), (seed, task.title, steps)
