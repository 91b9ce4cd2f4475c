import io
import re
import zipfile

import pytest
from playwright.sync_api import expect
from web_page import HOSTILE, downloaded, holds_no_typed_markup, playing, until

from sayagain import practice
from sayagain.marking import mark


@pytest.fixture
def made(monkeypatch):
    """The exercises that the server makes, which the page does not give away."""
    made, exercises = [], practice.exercises

    def noted(plan):
        for exercise in exercises(plan):
            made.append((plan, exercise))
            yield exercise

    monkeypatch.setattr(practice, "exercises", noted)
    return made


@pytest.fixture
def page(view):
    page = view("practice")
    page.select_option("#plan [name=voice]", "pico-en")
    return page


def start(page, kind):
    page.select_option("#plan [name=kind]", kind)
    page.get_by_role("button", name="New exercise").click()
    return playing(page, "#exercise")


def written(exercise):
    return " ".join(script.written for script in exercise.track.scripts if not script.message.narrator)


def tab_to(page, locator):
    for _ in range(30):
        page.keyboard.press("Tab")
        if locator.evaluate("node => node === document.activeElement"):
            return
    pytest.fail(f"Tab does not reach {locator}")


def test_a_round_by_keyboard_alone(page, made):
    tab_to(page, page.locator("#plan [name=kind]"))
    page.keyboard.type("Posi")
    tab_to(page, page.locator("#plan [name=level]"))
    page.keyboard.type("3")
    tab_to(page, page.locator("#start"))
    page.keyboard.press("Enter")
    audio = playing(page, "#exercise")
    plan, exercise = made[0]
    assert (plan.kind, plan.level) == ("positions", 3)
    said = re.search(r"\d\d-(\d\d)", written(exercise))
    assert said[0] not in page.locator("[data-view=practice]").inner_html()

    page.keyboard.press("Escape")
    until(audio, "audio.paused")
    page.keyboard.press("F2")
    until(audio, "!audio.paused")

    misheard = said[1][0] + str((int(said[1][1]) + 1) % 10)
    page.keyboard.type(written(exercise)[: said.start(1)] + misheard + written(exercise)[said.end(1) :])
    page.keyboard.press("Control+Enter")
    wrong = page.locator("#marks .wrong")
    expect(wrong).to_have_count(1)
    expect(wrong).to_contain_text(f"you wrote {misheard}")

    tab_to(page, wrong.get_by_role("button"))
    page.keyboard.press("Enter")
    until(audio, "!audio.paused")
    until(audio, "audio.paused")
    expect(page.locator("#solution .row.lit .written")).to_contain_text(said[0])
    assert not audio.evaluate("audio => audio.ended")

    page.keyboard.press("Control+Enter")
    expect(page.get_by_label("Your copy")).to_be_focused()
    page.keyboard.insert_text(written(made[1][1]))
    page.keyboard.press("Control+Enter")
    expect(page.locator("#score")).to_contain_text("100 %")
    expect(page.locator("#chart rect")).to_have_count(2)


def test_the_history_is_the_quizzes_in_both_directions(view, made):
    exercise = next(practice.exercises(practice.Plan("spelling", seed=1)))
    for _ in range(3):
        practice.remember(mark(exercise.track, re.sub("[aeAE]", "x", written(exercise))), "spelling", 2)
    weakest = [weak.character for weak in practice.load_progress().weakest]
    page = view("practice")
    page.select_option("#plan [name=voice]", "pico-en")
    expect(page.locator("#chart rect")).to_have_count(3)
    assert weakest
    expect(page.locator("#weak b")).to_have_text(weakest)
    start(page, "numbers")
    assert made[1][0].weak == practice.load_progress().weak != ""
    page.get_by_role("button", name="Check").click()
    expect(page.locator("#chart rect")).to_have_count(4)
    last = practice.load_progress().attempts[-1]
    assert (last.kind, last.percent) == ("numbers", 0)


def test_only_the_first_copy_of_an_exercise_counts(client):
    exercise = client.start("exercises", {"kind": "numbers", "level": "2", "voice": "pico-en"})
    assert client.finish(exercise)["result"].keys() == {"cues", "duration"}
    rows = client.ask(f"/api/exercises/{exercise}/copy", {"copy": ""}).json["solution"]["rows"]
    copied = " ".join(piece["text"] for row in rows for piece in row["written"])
    assert client.ask(f"/api/exercises/{exercise}/copy", {"copy": copied}).json["percent"] == 100
    assert [attempt.percent for attempt in practice.load_progress().attempts] == [0]


def test_speaking_it_yourself_takes_no_copy_and_shows_the_model_call(page):
    start(page, "speak")
    expect(page.get_by_label("Your copy")).to_be_hidden()
    page.get_by_text("The whole text").click()
    expect(page.locator("#solution")).to_contain_text("THIS IS")
    assert not practice.load_progress().attempts


def test_html_in_a_copy_stays_text(page):
    start(page, "spelling")
    page.get_by_label("Your copy").fill(HOSTILE)
    page.get_by_role("button", name="Check").click()
    expect(page.locator("#marks li").first).to_be_visible()
    expect(page.get_by_label("Your copy")).to_have_value(HOSTILE)
    assert holds_no_typed_markup(page)


def test_a_set_for_the_car_is_made_also_by_a_double_click_and_holds_its_answers(page):
    page.select_option("#plan [name=kind]", "numbers")
    page.get_by_text("MP3s for the car").click()
    page.select_option("#car [name=count]", "1")
    page.get_by_role("button", name="Make the MP3s").dblclick()
    name, content = downloaded(page, page.locator("#set-zip"))
    assert name.startswith("Numbers Level 2 Seed ")
    with zipfile.ZipFile(io.BytesIO(content)) as packed:
        assert [name for name in packed.namelist() if name.endswith(".mp3")] == ["01 Numbers.mp3"]
        player = packed.read("index.html").decode()
    assert 'class="in-answer"' in player
    assert float(re.search(r'class="phrase" data-start="(.*?)"', player)[1]) > 1.3  # after its number


@pytest.mark.parametrize("count", ["", "0", "501", "ten", "9" * 5000], ids=lambda count: count[:9])
def test_a_set_of_no_possible_size_is_refused(client, count):
    answer = client.ask("/api/exercise-sets", {"kind": "mix", "level": "2", "count": count})
    assert "is not a number from 1 to 500" in answer.faults["count"]
