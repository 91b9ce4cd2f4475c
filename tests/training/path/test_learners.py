"""Simulated learners show that the path leads to its end, finds a weakness, and forgives a pause."""

import pytest
from learners import enrol, evening, keep_texts, mistaking_positions, sit, skills
from sittings import ask, progress

from sayagain.training.path.standing import Standing
from sayagain.training.path.units import shipped_path
from sayagain.training.schedule import Clock

DAYS = 21


@pytest.mark.parametrize(
    ("certificate", "exam_in_days", "has_texts"),
    [("src", DAYS, True), ("src", None, False), ("ubi", DAYS, False), ("src-english", None, False)],
)
def test_one_who_is_always_right_is_sure_everywhere_within_21_sittings(certificate, exam_in_days, has_texts):
    enrol(certificate, exam_in_days)
    if has_texts:
        keep_texts()
    assert set(skills(0).values()) == {"not begun"}
    for day in range(DAYS):
        assert 13 <= sit(day).minutes <= 19
        official = ask("progress", evening(day))["official"]
        if set(skills(day).values()) == {"sure"} and (not has_texts or official["summary"]["en"] == "27 of 27 sure"):
            break
    else:
        pytest.fail(f"{skills(day)}, {official}")
    assert day > 5
    assert {attempt.result for attempt in progress().attempts} == {"right"}


def positions_in(days, typing):
    enrol("src", DAYS)
    return [sit(day, typing).units.count("positions") for day in range(days)]


def test_one_who_mistakes_positions_gets_more_of_them_and_is_never_sure_there(data_folder):
    usual = positions_in(12, lambda text: text)
    assert skills(11)["positions"] == "sure"
    (data_folder / "history.json").unlink()
    more = positions_in(12, mistaking_positions)
    assert sum(more) > 3 * sum(usual)
    assert min(more[2:]) >= 3
    assert (skills(11)["positions"], skills(11)["figures"]) == ("shaky", "sure")
    assert skills(11)["distress-traffic"] != "not begun"  # the date has pressed them on


def test_a_position_that_is_misheard_in_a_dictation_takes_sure_away():
    enrol()
    for day in range(2):
        sit(day, skill="positions")
    assert skills(1)["positions"] == "sure"
    for seed in range(2):
        sit(2, mistaking_positions, seed, skill="dictation")
    assert skills(2)["positions"] == "shaky"
    assert sit(3).units[:5] == ["positions"] * 5


def test_with_no_date_the_next_unit_stays_locked_until_the_learner_skips_ahead():
    enrol()
    met = {unit for day in range(5) for unit in sit(day, mistaking_positions).units}
    assert met == {"spelling", "figures", "call-signs", "positions"}
    ask("choose", evening(5), unit="times")
    assert "times" in sit(5, mistaking_positions).units


@pytest.mark.parametrize("exam_in_days", [None, 28])
def test_one_who_pauses_for_a_week_is_not_buried(exam_in_days):
    enrol("src", exam_in_days)
    met = {unit for day in range(5) for unit in sit(day).units}
    assert ask("progress", evening(12))["today"]["lines"][0]["en"].count(" · ") == 2
    back = sit(12)
    assert back.minutes <= 19
    assert (back.units[0] in met, bool(set(back.units) - met)) == (True, True)
    assert all(sit(day).minutes <= 19 for day in range(13, 19))
    standing = Standing(shipped_path("src"), progress(), Clock(evening(18)))
    rested_days = [(standing.today - each.evidence[-1].day).days for each in standing.units if each.unit.name in met]
    assert max(rested_days) < 7


def test_a_near_exam_leaves_more_time_for_what_is_new(data_folder):
    def new_after_a_pause(exam_in_days):
        (data_folder / "history.json").unlink(missing_ok=True)
        enrol("src", exam_in_days)
        met = {unit for day in range(2) for unit in sit(day).units}
        return [unit not in met for unit in sit(10).units]

    near, far = new_after_a_pause(14), new_after_a_pause(90)
    assert (near[0], far[0]) == (True, False)
    assert sum(near) > sum(far) > 0
    (data_folder / "history.json").unlink()
    assert "take 4 sittings a day" in enrol("src", 3)["today"]["lines"][-1]["en"]
