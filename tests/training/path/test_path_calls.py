import json
import shutil
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from learners import always_right, enrol, evening, keep_texts, sit, skills, solution_of
from sittings import Sitter, ask, document, progress

from sayagain.base.errors import InputError, MachineError
from sayagain.training.history import Attempt, Progress
from sayagain.training.path.standing import Standing
from sayagain.training.path.units import shipped_path
from sayagain.training.schedule import Clock

OWN_PATH = """
title = "Kiel"
rules = "inland"
skills = { km = "Kilometer" }
[[unit]]
name = "km"
title = "Wo bin ich? <b>"
text = "Der Kilometer steht am Ufer."
skill = "km"
kind = "positions"
count = 1
model = { text = "Rhein-km 552" }
"""


def states(answer):
    return [unit["state"] for unit in answer["units"]]


def test_a_unit_explains_names_the_parts_of_its_model_and_then_asks():
    sat = sit(0, unit="distress")
    first = sat.tasks[0]
    assert [task["kind"] for task in sat.tasks] == ["learn", "speak", "speak"]
    assert ("grave and imminent" in first["prompt"]["en"], first["sound"]) == (True, "all")
    named = {row["written"][0]["text"]: [name["en"] for name in row["names"]] for row in first["solution"]["rows"]}
    assert all(named.values())
    assert (named["MAYDAY, MAYDAY, MAYDAY"], named["OVER"]) == (["signal word"], ["closing"])
    assert "Units done: MAYDAY: the distress call" in sat.summary


@pytest.mark.parametrize("certificate", ["src", "ubi"])
def test_every_row_of_every_model_is_named(certificate):
    for unit in (each for each in enrol(certificate)["units"] if not each["is_exam"]):
        task = Sitter(source="path", unit=unit["name"]).next()
        assert all(row["names"] for row in task["solution"]["rows"]), unit["name"]


def test_the_next_unit_opens_at_90_percent_and_a_fault_brings_more_exercises():
    assert states(enrol())[:2] == ["open", "locked"]
    sat = sit(0, lambda text: "nothing", unit="1")
    assert (len(sat.units), states(ask("progress", evening(0)))[:2]) == (15, ["open", "locked"])
    assert "Comes again soon: The spelling table" in sat.summary
    assert len(sit(1, unit="1").units) == 5
    assert states(ask("progress", evening(1)))[:3] == ["done", "open", "locked"]


def test_skipping_ahead_opens_all_before_and_going_back_locks_nothing():
    ask("choose", unit="4")
    assert states(ask("choose", unit="Zahlen"))[:5] == ["open"] * 4 + ["locked"]
    assert sit(0).units[0] == "positions"


def test_today_is_done_at_its_end_and_on_that_day_only():
    sitter = Sitter(source="path", now_s=evening(0))
    sitter.next()
    assert sitter.call("end")["path"]["summary"][0]["en"].startswith("No answer was marked")
    assert not ask("progress", evening(0))["today"]["is_done"]
    sit(0)
    assert [ask("progress", evening(day))["today"]["is_done"] for day in (0, 1)] == [True, False]


def test_any_trainer_goes_on_with_a_sitting_and_a_right_answer_keeps_the_task_that_was_drawn_ahead():
    sitter, shares = Sitter(source="path", forgetful=True, now_s=evening(0)), []
    for _ in range(9):
        sitter.next()
        ahead = sitter.view["sitting"]["drawn"][-1]
        if sitter.view["is_open"]:
            sitter.answer(solution_of(sitter))
        assert sitter.view["sitting"]["drawn"][-1] == ahead
        shares.append(sitter.view["path"]["done"])
    assert shares == sorted(set(shares))


def test_sure_needs_the_exams_level_two_days_and_recent_results():
    def positions(level, days, asked_on):
        times = (f"2027-03-{day:02}T12:00:00+00:00" for day in days for _ in range(10))
        attempts = tuple(Attempt(time, "positions", level, 100, "", "") for time in times)
        standing = Standing(shipped_path("src"), Progress(attempts), Clock(evening(asked_on)))
        return next(skill.state for skill in standing.skills if skill.name == "positions")

    cases = [(2, (1, 2), 2), (4, (1, 2), 2), (1, (1, 2), 2), (0, (1, 2), 2), (2, (1,), 2), (2, (1, 2), 40)]
    assert [positions(*case) for case in cases] == ["sure"] * 2 + ["shaky"] * 4


@given(st.lists(st.booleans(), max_size=30))
def test_nobody_is_sure_with_two_faults_among_the_last_ten(answers):
    attempts = tuple(
        Attempt(f"2027-03-{at // 5 + 1:02}T12:00:00+00:00", "positions", 2, 95, "", "", result=["wrong", "right"][each])
        for at, each in enumerate(answers)
    )
    standing = Standing(shipped_path("src"), Progress(attempts), Clock(evening(7)))
    is_sure = next(skill.state for skill in standing.skills if skill.name == "positions") == "sure"
    assert is_sure == (len(answers) >= 10 and answers[-10:].count(False) <= 1)


def test_results_at_sea_say_nothing_about_inland():
    sit(0, skill="positions")
    assert skills(0)["positions"] == "shaky"
    assert {skill["state"] for skill in ask("progress", evening(0), rules="binnen")["skills"]} == {"not begun"}
    assert sit(0, settings={"rules": "inland"}).tasks[1]["language"] == "de"
    assert progress().learner.certificate == ""


@pytest.mark.parametrize("release", ["1", "2"])
def test_a_released_history_counts_and_stays_whole_beside_the_learners_choices(data_folder, release):
    data_folder.mkdir()
    stored = shutil.copy(Path(__file__).parents[2] / "released" / release / "history.json", data_folder)
    before = progress().attempts
    assert "shaky" in {skill["state"] for skill in enrol("src", 21)["skills"]}
    sit(0)
    assert progress().attempts[: len(before)] == before
    assert json.loads(Path(stored).read_bytes())["learner"]["exam_date"] == "2027-03-22"


def test_the_official_texts_are_kept_and_asked_and_until_then_ours_say_so():
    assert "stand in" in sit(0, unit="dictation").tasks[1]["note"]["en"]
    assert "stand in" in Sitter(source="exam").view["paper"]["remarks"][0]["en"]
    texts = keep_texts()
    ask("choose", drops_texts=True)
    pasted = "\n\n".join(f"{number}. {text['en']}\n{text['de']}" for number, text in enumerate(texts, 1))
    assert ask("take_texts", documents=[document(pasted)])["official"]["summary"]["en"] == "0 of 27 sure"
    copied = []
    sat = sit(1, lambda text: copied.append(text) or text, unit="dictation")
    assert (set(copied) < {text["en"] for text in texts}, sat.tasks[1]["note"]["en"]) == (True, "")
    assert "now 2 of 27 sure" in sat.summary
    assert sit(1, unit="into-english").tasks[1]["given"][0]["text"] in {text["de"] for text in texts}


def sat_exam(typing=always_right):
    """A first sitting of the same seed, which hands nothing in, shows the solutions."""
    first, exam = (Sitter(source="exam", settings={"seed": "5"}, now_s=evening(0)) for _ in range(2))
    while first.view["has_next"]:
        first.next()
        first.answer("")
    for result in first.view["results"]:
        exam.next()
        if exam.view["exchange"]:
            exam.answer(typing(exam.awaited().written), steps=exam.model_steps())
        else:
            exam.answer(typing(result["solution"]["text"]))
    return exam.call("end")


def test_the_mock_exam_sets_the_official_texts_and_counts_for_them_and_the_path():
    texts = keep_texts()
    view = sat_exam()
    dictated, translated, handed_out = (result["solution"]["text"] for result in view["results"][:3])
    assert {"en": dictated, "de": translated} in texts
    assert (handed_out in {text["en"] for text in texts}, view["paper"]["remarks"]) == (True, [])
    answer = ask("progress", evening(0))
    assert (answer["official"]["sure"], states(answer)[-1]) == (1, "done")


def test_an_exam_keeps_its_paper_when_the_learner_chooses_anew():
    exam = Sitter(source="exam", forgetful=True)
    paper = exam.view["paper"]
    keep_texts()
    enrol("src-english")
    assert exam.call("next")["paper"] == paper


def test_in_english_only_there_is_no_translation_anywhere():
    answer = enrol("src-english")
    assert 15 <= len(answer["units"]) < len(shipped_path("src").units)
    assert "ranslat" not in json.dumps([answer["units"], answer["skills"]])
    assert {task["kind"] for task in Sitter(source="exam").view["paper"]["tasks"]} == {"copy", "speak"}
    quiz = Sitter(kind="dictation")
    quiz.next()
    assert [message["translation"] for message in quiz.answer("")["solution"]["messages"]] == [""]


def test_a_schools_path_takes_the_place_of_ours_until_it_is_dropped():
    answer = ask("choose", path=document(OWN_PATH, "kiel.toml"))
    assert (answer["learner"]["certificate"], answer["units"][0]["title"]["de"]) == ("ubi", "Wo bin ich? <b>")
    assert set(sit(0).units) == {"km"}
    assert len(ask("choose", drops_path=True)["units"]) >= 15


@pytest.mark.parametrize(("typed", "kept"), [("2027-03-20", "2027-03-20"), ("2.4.27", "2027-04-02"), (" ", "")])
def test_a_date_is_read_as_people_type_it(typed, kept):
    assert ask("choose", evening(0), exam_date=typed)["learner"]["exam_date"] == kept


@pytest.mark.parametrize(
    ("choice", "problem"),
    [
        ({"exam_date": "31.2.2027"}, "is not a date"),
        ({"exam_date": "2027-02-28"}, "within the next two years"),
        ({"unit": "99"}, "99"),
        ({"path": document("title = ", "kiel.toml")}, "not valid TOML"),
        ({"path": {"name": "kiel.toml", "content": "ä"}}, "does not fit"),
    ],
)
def test_a_bad_choice_is_refused_and_changes_nothing(choice, problem):
    with pytest.raises(InputError, match=problem):
        ask("choose", evening(0), certificate="ubi", **choice)
    assert progress().learner.certificate == ""


@pytest.mark.parametrize("learner", [{"exam_date": "soon"}, {"texts": [{"de": "nur"}]}, {"path": {"title": 1}}, []])
def test_spoilt_choices_are_reported_and_free_practice_goes_on(data_folder, learner):
    data_folder.mkdir()
    (data_folder / "history.json").write_text(json.dumps({"format": 3, "learner": learner, "attempts": []}))
    with pytest.raises(MachineError, match="is damaged"):
        Sitter(source="path")
    assert Sitter(kind="numbers").next()["kind"] == "copy"
