"""Tasks and questions on the sheets, in the player and in the deck, and a lesson's own extras."""

import json
import re
import sqlite3
import zipfile
from contextlib import closing

import pytest
from chromium import PHONE, fits_its_width

import sayagain

CALL = {"procedure": "urgency", "from": "Tern/DA5824", "position": "54-34.5 N 011-08.2 E", "text": "Engine failure."}
QUESTIONS = [
    {"question": "Wo liegt es?", "answer": "Vor Laboe"},
    {"question": "Was ist zu tun?\n☐ Ankern\n☐ Ausweichen", "answer": "Das Zweite"},
    {"answer": "Zwei Punkte"},
]
TRACKS = [
    {"text": "Wreck off Laboe. Keep clear.", "questions": QUESTIONS},
    CALL | {"task": "Bitten Sie um Hilfe.", "translation": "Maschinenschaden."},
    {"text": "Wir haben den Mast verloren.", "translation": "We have lost our mast.", "questions": ["a) Wer?"]},
    {"task": "Translate this text.", "text": "Die Tonne ist verlöscht."},
]
ANSWERS = "Vor Laboe|Das Zweite|Zwei Punkte"


@pytest.fixture(scope="module")
def course(render, tmp_path_factory):
    folder = tmp_path_factory.mktemp("course")
    render(folder, *TRACKS, anki=True)
    return folder


def test_the_worksheet_asks_and_gives_nothing_away(visit, course):
    page = visit((course / "worksheet.html").as_uri(), locale="de-DE", viewport=PHONE)
    dictation, speaking, german, translating = page.locator("article").all()
    assert not re.search(f"{ANSWERS}|Wreck|Tern|54-34|Engine|Maschinen|Mast|lost", page.content())
    assert [each.locator(".line").count() for each in dictation.locator(".question").all()] == [1, 0]
    assert dictation.locator("li").all_inner_texts() == ["Ankern", "Ausweichen"]
    assert speaking.locator(".task").inner_text() == "IHRE AUFGABE Bitten Sie um Hilfe."
    assert speaking.locator(".line").count() > 1
    assert german.locator(".question").inner_text().strip() == "a) Wer?"
    assert ("Die Tonne" in translating.inner_text(), translating.locator(".line").count()) == (True, 1)
    assert fits_its_width(page)


def test_the_key_numbers_the_answers_like_the_worksheet(visit, course):
    sheet, key = (visit((course / name).as_uri()) for name in ("worksheet.html", "answers.html"))
    assert [page.locator(".question > b").all_inner_texts() for page in (sheet, key)] == [["1.", "2."]] * 2
    assert re.findall(ANSWERS, key.inner_text("main")) == ANSWERS.split("|")


def test_the_player_shows_the_questions_at_once_and_the_answers_with_the_text(visit, course):
    page = visit((course / "index.html").as_uri())
    assert "Wo liegt es?" in page.inner_text("main")
    for answers in (0, 3, 0, 3):
        assert len(re.findall(ANSWERS, page.inner_text("main"))) == answers
        page.keyboard.press("t")
    page.keyboard.press("n")
    assert re.findall("Wo liegt|Bitten Sie|Do the task|write down|Tern", page.inner_text("main")) == [
        "Bitten Sie",
        "Do the task",
    ]


def test_a_card_asks_on_its_front_and_answers_on_its_back(course):
    with zipfile.ZipFile(course / "anki.apkg") as deck, closing(sqlite3.connect(":memory:")) as connection:
        connection.deserialize(deck.read("collection.anki2"))
        _, front, *back = connection.execute("select flds from notes order by id").fetchone()[0].split("\x1f")
    assert ("1. Wo liegt es?" in front, re.search(ANSWERS, front), "1. Vor Laboe" in back[-1]) == (True, None, True)


def test_a_changed_question_or_task_is_printed_without_recording_again(render, tmp_path):
    render(tmp_path, CALL | {"task": "Call.", "questions": ["Who?"]}, answers=True, announce=True)
    again = render(tmp_path, CALL | {"task": "Rufen Sie.", "questions": ["Wohin?"]}, answers=True, announce=True)
    pages = [(tmp_path / f"{name}.html").read_text("utf-8") for name in ("index", "worksheet", "answers")]
    assert (again.recorded, all("Wohin?" in page and "Rufen Sie." in page for page in pages)) == ((), True)


def test_a_lessons_extras_hold_unless_an_option_is_given(succeeds, tmp_path):
    file, folder = tmp_path / "a.json", tmp_path / "course"
    extras = {"anki": "yes", "chapters": "ja", "announce": "yes", "answers": "no"}
    file.write_text(json.dumps({"voice": "pico-en", "style": "on-air", **extras, "tracks": ["Fog."]}))

    def made():
        is_announced = "00:00:00." not in next(folder.glob("*.vtt")).read_text("utf-8")
        return (folder / "anki.apkg").exists(), (folder / "all-tracks.mp3").exists(), is_announced

    succeeds("render", file, "-o", folder, "--no-anki")
    assert made() == (False, True, True)
    sayagain.render(file, folder, chapters=False, announce=False)
    assert made() == (True, False, False)
