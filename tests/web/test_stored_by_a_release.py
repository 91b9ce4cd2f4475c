"""What the page of release 0.2.0 left in a browser is taken up where it stood."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect
from sittings import progress
from web_page import playing

STORED = json.loads((Path(__file__).parents[1] / "released" / "browser-2.json").read_text(encoding="utf-8"))


@pytest.fixture
def reopened(view, server):
    """Opens a view in a tab whose stores are as they were recorded. `file` is the one that was chosen for practice."""

    def reopen(name, shown, file=None, time_s=None):
        page = view("alphabet")
        if file:
            keep = (
                "text => import('/static/keeping.js').then(m => m.keepFile('practice', new File([text], 'mine.txt')))"
            )
            page.evaluate(keep, file)
        page.goto(f"{server.url}api/alive")
        page.evaluate(
            """stored => ["localStorage", "sessionStorage"].forEach(store => {
                window[store].clear();
                for (const [key, value] of Object.entries(stored[store])) window[store][key] = JSON.stringify(value);
            })""",
            STORED[name],
        )
        if time_s:
            page.clock.set_fixed_time(time_s)
        page.goto(f"{server.url}#{shown}")
        return page

    return reopen


def check(page, typed, right):
    expect(page.locator("#exercise")).to_have_attribute("data-stage", "copying")
    expect(page.locator("#copy textarea")).to_have_value(typed)
    page.click("#exercise .play")
    playing(page, "#exercise")
    page.fill("#copy textarea", right)
    page.click("#check")
    expect(page.locator("#score")).to_be_visible()
    assert [attempt.percent for attempt in progress().attempts] == [100]


@pytest.mark.parametrize(("name", "typed"), [("copy", "half a copy"), ("term", "Tisch")])
def test_a_fresh_exercise_is_the_same_one(reopened, name, typed):
    check(reopened(name, "practice"), typed, STORED[name]["right"])


def test_a_file_goes_on_from_its_place(reopened):
    page = reopened("own", "practice", "Channel 61\n\nChannel 62\n\nChannel 63")
    check(page, "channel 6", "channel 62")
    page.click("#next")
    expect(page.locator("#track-name")).to_contain_text("Track 3 of 3")


def test_marks_are_shown_again_and_not_kept_again(reopened):
    page = reopened("marked", "practice")
    expect(page.locator("#score")).to_contain_text("0 %")
    expect(page.locator("#copy textarea")).to_have_value("half a copy")
    page = reopened("exam-marked", "exam")
    expect(page.locator("#exam-scores .points")).to_have_count(2)
    assert progress().attempts == ()


@pytest.mark.parametrize(
    ("name", "shown", "box", "said", "typed"),
    [
        ("role", "practice", "#speaking", "hier ist Anna", "Hier ist"),
        ("own-call", "preview", "#your-call", "this is Holiday", "My call sign"),
    ],
)
def test_a_conversation_keeps_its_turns(reopened, name, shown, box, said, typed):
    page = reopened(name, shown)
    for _ in range(2):
        expect(page.locator(f"{box} .own")).to_contain_text(said)
        expect(page.locator(f"{box} textarea")).to_have_value(typed)
        page.reload()


def test_an_exam_keeps_its_paper_its_answers_and_its_clock(reopened):
    page = reopened("exam", "exam", time_s=STORED["exam"]["localStorage"]["sayagain.exam"]["ends"] / 1000 - 300)
    expect(page.locator("#exam-clock time")).to_have_text("5:00")
    expect(page.locator("#exam-given")).to_contain_text("MAYDAY, my copy")
    expect(page.locator("#exam-answer")).to_have_value("Meine Übersetzung")
    page.click("#exam-hand-in")
    expect(page.locator("#exam-place")).to_contain_text("Task 3 of 7")
    page.click("#exam-stop")
    page.locator("#question").get_by_role("button", name="End the exam").click()
    expect(page.locator("[data-kind=copy]")).to_contain_text(STORED["exam"]["dictated"])
    assert [attempt.kind for attempt in progress().attempts] == ["dictation", "translation"]
