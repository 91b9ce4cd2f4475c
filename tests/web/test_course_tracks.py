"""A track's card in the course view: its folding, places, pauses and questions, and what the course's head sets."""

import json
import re

import pytest
from lesson_files import docx, paragraph, read
from playwright.sync_api import expect
from web_page import choose, course_view, downloaded, shows_tracks, track

from sayagain.lessons.lesson import Question
from sayagain.text.script import Pause

FIRE = "Motor vessel Rubin/DEMY is on fire in position 54-34.5 N 011-08.2 E."
SIZES = [{"width": 1280, "height": 720}, {"width": 390, "height": 700}]


@pytest.fixture
def page(view):
    return course_view(view)


def press(within, name):
    within.get_by_role("button", name=name, exact=True).click()


def saved(page):
    return downloaded(page, page.locator("#save"))[1]


@pytest.mark.parametrize("size", SIZES, ids=["wide", "phone"])
def test_a_track_at_rest_is_low_and_shows_what_must_be_settled(view, size):
    page = view("course", viewport=size)
    choose(page, "a.txt", f"{FIRE}\n\nTide - 2 ft off Anholt")
    shows_tracks(page, [FIRE, "Tide - 2 ft off Anholt"])
    expect(page.locator("#tracks .spoken:visible")).to_have_count(0)
    assert track(page, 1).bounding_box()["height"] < 130
    expect(track(page, 2).locator(".word.undecided")).to_be_visible()
    expect(track(page, 2).get_by_role("button", name="minus", exact=True)).to_be_visible()
    press(track(page, 1), "Spoken")
    expect(track(page, 1).get_by_text("Delta Echo Mike Yankee").first).to_be_visible()
    expect(track(page, 2).locator(".spoken").first).to_be_hidden()
    page.get_by_label("Show every track's spoken form").check()
    expect(track(page, 2).locator(".spoken").first).to_be_visible()


def test_the_language_is_named_as_that_of_the_messages_and_warns_at_a_track_in_another(view):
    page = view("course", locale="de")
    choose(page, "a.txt", f"{FIRE}\n\nDie Tonne ist vertrieben und brennt nicht mehr.")
    page.get_by_label("Sprache der Funksprüche").select_option(label="Alle auf Deutsch")
    expect(track(page, 1).locator(".note")).to_contain_text("scheint Englisch zu sein")
    expect(track(page, 2).locator(".note")).to_have_count(0)
    assert not re.search("Track|YAML", page.locator("[data-view=course]").inner_text())


def test_a_finding_names_its_row_whatever_becomes_of_its_track(page):
    choose(page, "a.csv", "text;radio\nFog;\nRain at 2561 UTC;\nWind;godo\n")
    expect(track(page, 2).locator(".note")).to_contain_text("a.csv, row 3: ")
    expect(track(page, 3).locator(".fault")).to_contain_text("a.csv, row 4: ")
    press(track(page, 1), "Join with the next")
    expect(track(page, 1).locator(".note")).to_contain_text("a.csv, row 2; a.csv, row 3: ")
    press(track(page, 1), "Join with the next")
    expect(track(page, 1).locator(".fault")).to_contain_text("a.csv, row 4: ")
    press(track(page, 1), "Edit or split")
    press(track(page, 1).locator(".part").first, "Add a pause after")
    expect(track(page, 1).locator(".part").last.locator(".origin")).to_contain_text("a.csv, row 4")
    press(track(page, 1).locator(".part").last, "Begin a new track with this")
    expect(track(page, 2).locator(".fault")).to_contain_text("a.csv, row 4: ")
    page.reload()
    expect(track(page, 2).locator(".fault")).to_contain_text("a.csv, row 4: ")


@pytest.mark.parametrize(
    ("name", "content", "place"),
    [
        ("a.docx", docx(paragraph("Dense fog."), paragraph("Rain at 2561 UTC.")), "a.docx, paragraph 2: "),
        ("a.yaml", "tracks:\n- Fog\n- text: Rain\n  radio: godo\n", "a.yaml, line 4: "),
    ],
    ids=["document", "lesson"],
)
def test_a_finding_names_its_paragraph_or_line(page, name, content, place):
    choose(page, name, content)
    expect(track(page, 2).locator(".note")).to_contain_text(place)


def test_a_button_adds_a_pause_or_a_narrator_and_no_part_offers_anothers_field(page):
    choose(page, "a.txt", "Dense fog.")
    press(track(page, 1), "Edit or split")
    press(page, "Add a narrator's line before")
    page.keyboard.insert_text("Listen.")
    parts = track(page, 1).locator(".part")
    press(parts.first, "Add a pause after")
    page.keyboard.press("Backspace")
    expect(parts.nth(1).locator(".problem")).to_contain_text("this is empty")
    page.keyboard.insert_text("8")
    for nth in (0, 2):
        parts.nth(nth).locator("summary").click()
        expect(parts.nth(nth).locator("[name=voice]")).to_be_visible()
    for nth, own in enumerate(("narrator", "pause", "text")):
        fields = parts.nth(nth).locator("[name=narrator], [name=pause], [name=text]")
        assert [field.get_attribute("name") for field in fields.all()] == [own]
    expect(parts.first.locator("[name=from]")).to_have_count(0)
    narrator, pause, message = read(saved(page), "a.yaml").tracks[0].parts
    assert (narrator.message.narrator, pause, message.written) == (True, Pause(8), "Dense fog.")


@pytest.mark.parametrize(
    ("size", "name", "content"),
    [
        (SIZES[0], "a.yaml", "rules: binnen\ntracks: [Nebel]"),
        (SIZES[1], "a.csv", "Text;Regelwerk\nNebel;binnen\n"),
    ],
    ids=["wide-lesson", "phone-table"],
)
def test_a_new_call_has_the_courses_rulebook_and_its_button_in_sight(view, size, name, content):
    page = view("course", viewport=size)
    choose(page, name, content)
    shows_tracks(page, ["Nebel"])
    press(page, "Add a call")
    expect(page.locator("#message [name=rules]")).to_have_value("inland")
    expect(page.locator("#message")).to_have_attribute("aria-busy", "false")
    expect(page.locator("#to-course")).to_be_in_viewport(ratio=1)
    press(page, "Add to the course")
    expect(track(page, 2).locator(".speaker")).to_contain_text("German")
    assert [each.scripts[0].settings.rules for each in read(saved(page), "a.yaml").tracks] == ["inland"] * 2


def test_the_tick_boxes_are_saved_and_come_back(page):
    ticked = page.locator("#course-settings :checked:is(input)")
    choose(page, "a.yaml", "chapters: ja\nanswers: no\ntracks: [Fog]")
    expect(page.locator("[name=chapters]")).to_be_checked()
    page.uncheck("[name=chapters]")
    page.check("#course-settings [name=anki]")
    content = saved(page)
    assert read(content, "a.yaml").extras == {"anki"}
    choose(page, "b.yaml", "announce: perhaps\ntracks: [Rain]")
    expect(page.locator("#file-notes .fault")).to_contain_text("b.yaml, line 1")
    expect(ticked).to_have_count(0)
    choose(page, "a.yaml", content)
    expect(ticked).to_have_attribute("name", "anki")


def test_only_a_change_to_the_lesson_makes_the_zip_outdated(page):
    choose(page, "a.yaml", "tracks:\n- Fire. #2\n")
    press(page, "Make the course")
    expect(page.locator("#unpack")).to_contain_text("Ready")
    press(page, "Dealt with")
    press(track(page, 1), "Edit or split")
    for title, told in [("Fire", "without what you have changed"), ("", "Ready")]:
        track(page, 1).get_by_label("Title").fill(title)
        expect(page.locator("#unpack")).to_contain_text(told)


def test_a_task_and_questions_are_shown_edited_and_kept(page):
    lesson = """tracks:
- {text: Dense fog., task: Warn them., questions: [{question: "Where?", answer: Here}, "Why?", {answer: Fog}]}
- {text: Keep clear., questions: ["Who?"]}"""
    choose(page, "a.yaml", lesson)
    expect(track(page, 1).locator(".translation")).to_contain_text(["Warn them.", "3 questions"])
    press(track(page, 1), "Edit or split")
    page.get_by_label("Task for the learner").fill("Warn all ships.")
    press(page, "Remove question 1")
    page.get_by_label("Answer 1").fill("It is cold")
    press(page, "Add a question")
    page.keyboard.insert_text("When?\na) now\nb) later")
    press(page, "Add a question")
    press(track(page, 1), "Join with the next")
    shows_tracks(page, ["Dense fog. Keep clear."])
    (only,) = read(saved(page), "a.yaml").tracks
    assert only.task == "Warn all ships."
    assert only.questions == (
        Question("Why?", "It is cold"),
        Question("", "Fog"),
        Question("When?\na) now\nb) later"),
        Question("Who?"),
    )


def test_a_course_that_was_kept_without_origins_opens_and_is_edited(page, server):
    tracks = [{"id": id, "data": {"messages": [{"text": "Rain at 2561 UTC"}]}, "notes": []} for id in (1, 2)]
    kept = {"course": {"head": {}, "tracks": tracks, "notes": []}, "isSaved": True, "settings": {"anki": "on"}}
    page.goto(f"{server.url}api/alive")
    page.evaluate("kept => sessionStorage.setItem('sayagain.kept.1.course', kept)", json.dumps(kept))
    page.goto(f"{server.url}#course")
    expect(track(page, 1).locator(".note")).to_contain_text("2561")
    expect(page.locator("#course-settings [name=anki]")).to_be_checked()
    press(track(page, 1), "Join with the next")
    expect(page.locator("#tracks > li")).to_have_count(1)
