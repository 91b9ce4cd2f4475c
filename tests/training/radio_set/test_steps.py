"""What the rulebooks ask at the set, and how a sitting answers what is done there."""

import json

import pytest
from sittings import Sitter, progress

from sayagain.base.errors import InputError
from sayagain.base.shipped import rulebook_names
from sayagain.text.compose import compose_typed
from sayagain.text.procedures import list_procedures, load_rulebook
from sayagain.training.exercises.stock_files import load_stock
from sayagain.training.exercises.wording import SLOT
from sayagain.training.marking import Marking
from sayagain.training.radio_set import Action, Steps, demand_line, demand_of, mark_steps, natures_in

TERN = "Tern/DK4715/211468350"
MERLIN, BREMEN = "Merlin/DG2938/211907240", "Bremen Rescue/002111240"
REPORT = {"from": TERN, "position": "54-21 N 007-48 E", "text": "Fire on board"}
RELAY = REPORT | {"casualty": MERLIN, "time": "0845"}
INLAND = {"from": "Elke/DC4271", "position": "Mosel km 4", "text": "Motor ausgefallen"}


def demand(procedure, fields, rules="sea", card=""):
    told = [compose_typed({"text": card}, {})] if card else []
    return demand_of(compose_typed({"procedure": procedure, **fields}, {"rules": rules}), told)


def result(of, channel, power_w, *actions):
    return Marking(mark_steps(of, Steps(channel, power_w, actions))).result


@pytest.mark.parametrize(
    ("procedure", "fields", "rules", "line"),
    [
        ("distress", REPORT, "sea", "DSC distress alert (fire, explosion); channel 16, 25 W"),
        ("distress", REPORT | {"dsc": "no"}, "sea", "channel 16, 25 W"),
        ("distress", REPORT | {"text": "The keel has fallen off"}, "sea", "DSC distress alert; channel 16, 25 W"),
        ("distress-relay", RELAY, "sea", "channel 16, 25 W"),
        ("distress-cancel", {"from": TERN, "time": "0845"}, "sea", "Stop the alert from repeating; channel 16, 25 W"),
        ("urgency", REPORT, "sea", "DSC call to all ships (urgency, channel 16); channel 16, 25 W"),
        (
            "safety",
            REPORT | {"to": BREMEN},
            "sea",
            "DSC call to one station (MMSI 002111240, safety, channel 16); channel 16, 25 W",
        ),
        (
            "urgency-announce",
            {"from": TERN, "channel": "8"},
            "sea",
            "DSC call to all ships (urgency, channel 8); channel 16, 25 W",
        ),
        (
            "routine",
            {"from": TERN, "to": MERLIN},
            "sea",
            "DSC call to one station (MMSI 211907240, routine, channel 72); a working channel (such as 72), 1 W",
        ),
        ("routine", {"from": TERN, "to": MERLIN}, "sea-handout", "a working channel (such as 72), 1 W"),
        ("routine", {"from": TERN, "to": "Cuxhaven Port"}, "sea", "the station's own channel (such as 12), 1 W"),
        ("routine", INLAND | {"to": "Merlin"}, "inland", "channel 10, 1 W"),
        ("routine", INLAND | {"to": "Trier Hafen"}, "inland", "the harbour's channel (such as 11), 1 W"),
        (
            "urgency",
            INLAND | {"to": "Koblenz Schleuse"},
            "inland",
            "the channel for nautical information (such as 18), 25 W",
        ),
    ],
)
def test_the_models_steps(procedure, fields, rules, line):
    assert demand_line(demand(procedure, fields, rules)) == line


@pytest.mark.parametrize("rules", rulebook_names())
def test_every_procedure_has_steps_for_a_vessel_and_none_for_a_station_ashore(rules):
    for procedure in list_procedures(rules):
        fields = {**procedure.example, "from": "Elke/DC4271" if "inland" in rules else TERN}
        of = demand(procedure.name, fields, rules)
        assert all(Marking(mark_steps(of, of.steps_of(way))).result == "right" for way in of.ways), procedure.name
    assert demand("distress-ack", {"from": "Oberwesel Revierzentrale", "casualty": "Elke/DC4271"}, rules) is None


@pytest.mark.parametrize(
    ("procedure", "fields", "rules", "steps", "expected"),
    [
        ("distress", REPORT, "sea", (16, 25), "wrong"),
        ("distress", REPORT, "sea", (16, 1, Action("alert", nature="fire")), "wrong"),
        ("distress", REPORT, "sea", (16, 25, Action("alert")), "minor"),
        ("distress", REPORT, "sea", (16, 25, Action("alert", nature="flooding")), "wrong"),
        ("distress", REPORT | {"text": "We have a leak"}, "sea", (16, 25, Action("alert", nature="sinking")), "check"),
        ("distress", REPORT | {"from": "Tern/DK4715"}, "sea", (16, 25, Action("alert", nature="fire")), "right"),
        ("distress-relay", RELAY, "sea", (16, 25, Action("relay", to="002191000")), "right"),
        ("distress-relay", RELAY, "sea", (16, 25, Action("relay", to="211907240")), "wrong"),
        ("distress-relay", RELAY, "sea", (16, 25, Action("relay-all")), "wrong"),
        ("distress-relay", RELAY, "sea-card", (16, 25, Action("relay-all")), "right"),
        ("safety", REPORT, "sea", (6, 25, Action("all-ships", "safety", channel=6)), "right"),
        ("safety", REPORT, "sea", (6, 25, Action("all-ships", "safety", channel=72)), "wrong"),
        ("urgency", REPORT, "sea", (6, 25, Action("all-ships", "urgency", channel=6)), "wrong"),
        ("urgency", REPORT, "sea", (16, 25, Action("all-ships", "safety", channel=16)), "wrong"),
        ("distress", INLAND, "inland", (10, 1), "right"),
        ("distress", INLAND, "inland", (22, 1), "right"),
        ("distress", INLAND, "inland", (10, 25), "minor"),
        ("distress", INLAND, "inland", (16, 25), "wrong"),
    ],
)
def test_what_the_sources_allow_and_what_they_do_not(procedure, fields, rules, steps, expected):
    assert result(demand(procedure, fields, rules), *steps) == expected


def test_a_channel_that_the_task_names_is_the_only_one_of_its_kind():
    lock = demand("routine", INLAND | {"to": "Koblenz Schleuse"}, "inland", "Die Schleuse hört auf Kanal 20")
    assert [result(lock, channel, 1) for channel in (20, 18, 10)] == ["right", "wrong", "wrong"]
    busy = demand("urgency", REPORT, card="Channel 16 is taken up by a rescue. Channel 6 is free")
    assert result(busy, 6, 25, Action("all-ships", "urgency", channel=6)) == "right"


@pytest.mark.parametrize(
    ("fields", "rules", "card", "line"),
    [
        (INLAND | {"to": "Lehmen Schleuse"}, "inland", "Die Schleuse hört auf UKW-Kanal 5", "channel 5, 25 W"),
        (INLAND | {"to": "Marina Winningen"}, "inland", "Rufen Sie die Marina auf Kanal 11", "channel 11, 1 W"),
        ({"from": TERN, "to": "Kiel Traffic"}, "sea", "Call Kiel Traffic on channel 67", "channel 67, 1 W"),
        ({"from": "Tern/DK4715", "to": "Merlin"}, "sea", "Call her on channel 9", "channel 9, 1 W"),
    ],
)
def test_the_channel_that_a_task_gives_a_station_is_right_though_no_list_has_it(fields, rules, card, line):
    assert demand_line(demand("routine", fields, rules, card)) == line


def test_the_channel_on_which_a_distress_was_heard_is_not_that_of_the_station_ashore():
    fields = INLAND | {"to": "Koblenz Schleuse", "casualty": "Anna/DC6580", "time": "9:30"}
    relay = demand("distress-relay", fields, "inland", "Sie hören es auf Kanal 10")
    assert [result(relay, channel, 1) for channel in (10, 20)] == ["wrong", "right"]


@pytest.mark.parametrize(
    ("text", "natures"),
    [
        ("Engine room is flooding after a collision", ("flooding", "collision")),
        ("We are sinking. There is no fire", ("sinking",)),
        ("We cannot control the flooding", ("flooding",)),
        ("Hull holed by a drifting container", ("flooding",)),
        ("Engine failure, drifting towards the coast", ("adrift",)),
        ("We have hit a drifting object", ("undesignated",)),
        ("Mensch über Bord", ("overboard",)),
        ("The keel has fallen off", ("undesignated",)),
    ],
)
def test_the_kind_of_distress_follows_from_the_messages_words(text, natures):
    assert natures_in(compose_typed(REPORT | {"procedure": "distress", "text": text}, {})) == natures


def test_each_distress_of_the_stock_says_its_kind():
    events = [event for event in load_stock().incident if event.priority == "distress"]
    texts = [SLOT.sub("4", wording["en"]) for event in events for wording in event.text]
    assert [text for text in texts if natures_in(compose_typed({"text": text}, {})) == ("undesignated",)] == []


@pytest.mark.parametrize(("procedure", "fields"), [("urgency", REPORT), ("distress-relay", RELAY)])
def test_a_distress_alert_for_an_urgency_or_for_another_vessel_is_grave(procedure, fields):
    sitter = Sitter(source="message", settings={"procedure": procedure, **fields})
    sitter.next()
    steps = sitter.model_steps()
    steps["actions"] = [{"kind": "alert", "nature": "fire"}, {"kind": "reset"}, *steps["actions"]]
    marking = sitter.answer(sitter.awaited().written, steps=steps, is_heard=True)["marking"]
    assert (marking["result"], marking["percent"] < 50) == ("wrong", True)
    assert [step["label"]["de"] for step in marking["steps"] if step["is_grave"]] == ["Fehlalarm"]


def test_nobody_answers_on_the_wrong_channel_and_a_hint_says_why():
    quiz = Sitter(kind="speak", procedures=["urgency"])
    quiz.next()
    words, steps = quiz.awaited().written, quiz.model_steps()
    assert quiz.answer(words, steps=steps | {"channel": 70}) is None
    [turn] = quiz.view["exchange"]["turns"]
    assert turn["hint"]["en"] == (
        "Nobody answers. You spoke on channel 70, but your DSC call named channel 16. Channel 70 carries only DSC."
    )
    marking = quiz.answer(words, steps=steps | {"actions": []})["marking"]
    assert [turn["own"] for turn in quiz.view["exchange"]["turns"]] == [True, True, False]
    assert [step["did"]["en"] for step in marking["steps"] if step["result"] != "right"] == ["channel 70"]
    assert [(each.result, each.is_at_the_set) for each in progress().attempts] == [("wrong", True)]


def test_without_the_set_only_the_words_are_marked():
    quiz = Sitter(kind="speak", procedures=["urgency"])
    quiz.next()
    marking = quiz.answer(quiz.awaited().written)["marking"]
    assert (marking["result"], marking["steps"], progress().attempts[0].is_at_the_set) == ("right", [], False)


@pytest.mark.parametrize(("unit", "has_set"), [("distress", False), ("set-alert", True)])
def test_on_the_path_only_the_units_for_the_set_have_it_and_they_need_it(unit, has_set):
    sitter = Sitter(source="path", unit=unit)
    while not sitter.view.get("exchange"):
        sitter.next()
    assert bool(sitter.view["exchange"]["set"]) == has_set
    sitter.answer(sitter.awaited().written)
    assert bool(sitter.view["exchange"]["turns"][0]["hint"]) == has_set


def at_first_call(**settings):
    exam = Sitter(source="exam", part="set", settings={"seed": "5", **settings}, forgetful=True)
    exam.next()
    return exam, exam.awaited().written, exam.model_steps()


def sufficiency(exam):
    return [result["sufficiency"]["name"] for result in exam.call("end")["results"]]


@pytest.mark.parametrize("rules", ["sea", "inland"])
def test_an_exam_gives_a_second_attempt_and_no_third_and_shows_no_model_before_its_end(rules):
    exam, words, steps = at_first_call(rules=rules)
    later = [task["given"] for task in exam.view["paper"]["tasks"][1:]]
    exam.answer(words, steps=steps | {"channel": 9})
    assert (exam.view["exchange"]["awaited"]["attempt"], any(later)) == (2, False)
    exam.answer(words, steps=steps)
    turns = exam.view["exchange"]["turns"]
    assert [turn["own"] for turn in turns] == [True, True, False]
    assert [(turn["text"], turn["marking"], turn["model_steps"]) for turn in turns[:2]] == [("", None, None)] * 2
    with pytest.raises(InputError):
        exam.call("again")
    exam.next()
    for _ in range(2):
        assert exam.view["is_open"]
        exam.answer("over")
    assert not exam.view["is_open"]
    exam.next()
    assert sufficiency(exam) == ["sufficient", "insufficient", "insufficient"]
    assert [attempt.result for attempt in progress().attempts] == ["right", "wrong"]
    assert "passed" not in json.dumps([exam.view["paper"]["verdict"], exam.view["results"][0]["sufficiency"]])


def test_what_an_exam_cannot_judge_is_answered_may_be_tried_again_and_is_settled_at_the_end():
    exam, words, steps = at_first_call()
    call_sign = exam.awaited().message.sender.call_sign
    exam.answer(words.replace(call_sign, "XY1234"), steps=steps, is_heard=True)
    exchange = exam.view["exchange"]
    assert ([turn["own"] for turn in exchange["turns"]], exchange["awaited"]["is_optional"]) == ([True, False], True)
    exam.answer("")
    assert sufficiency(exam) == ["open"]
    exam.call("settle", task=0, means_the_same=True)
    assert sufficiency(exam) == ["sufficient"]


def school(folder, text):
    (folder / "rulebook.toml").write_text(text, "utf-8")
    return str(folder)


def test_a_schools_rulebook_inherits_the_steps_and_may_change_them(tmp_path):
    rules = school(
        tmp_path,
        """
        [procedures.distress]
        title = { en = "Mayday" }
        [procedures.safety]
        steps = [{ dsc = "all-ships", priority = "Sicherheit", channel = "club", power = [1] }]
        [channels.club]
        title = { en = "the club's channel" }
        numbers = [69, 72]
        """,
    )
    assert demand_line(demand("distress", REPORT, rules)) == demand_line(demand("distress", REPORT))
    assert demand_line(demand("safety", REPORT, rules)) == (
        "DSC call to all ships (safety, channel 69); the club's channel (such as 69), 1 W"
    )


def test_a_rulebook_that_moves_inland_gets_the_inland_channels(tmp_path):
    of = demand("distress", INLAND, school(tmp_path, "inland = true"))
    assert [result(of, channel, 1) for channel in (10, 16)] == ["right", "wrong"]


@pytest.mark.parametrize(
    ("way", "fault"),
    [
        ('channel = "99", power = [1]', "neither a VHF channel nor one of these lists"),
        ("channel = 16, power = [5]", "1 or 25 W"),
        ('channel = 16, power = [1], dsc = "alarm"', "alert"),
        ("power = [1]", "missing"),
    ],
)
def test_faulty_steps_are_refused(tmp_path, way, fault):
    with pytest.raises(InputError, match=fault):
        load_rulebook(school(tmp_path, f"[procedures.safety]\nsteps = [{{ {way} }}]"))
