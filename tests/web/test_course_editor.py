"""Proofreading and editing in the course view."""

import io
import zipfile

import pytest
from lesson_files import POSITION, YACHT, docx, paragraph, read, texts
from playwright.sync_api import expect
from web_client import audible_seconds
from web_page import choose, choose_at, course_view, downloaded, playing, shows_tracks, track

TEXTS = ["Dense fog ahead.", "Keep clear.", "Stand by."]


@pytest.fixture
def page(view):
    return course_view(view)


def press(within, name):
    within.get_by_role("button", name=name).click()


def saved(page):
    name, content = downloaded(page, page.locator("#save"))
    assert name == "lesson.yaml"
    return content


def test_a_wrongly_split_handout_becomes_the_right_zip(page):
    paragraphs = ["The ferry is adrift.", "She needs a tug.", "Keep clear. Dense fog ahead.", "Many thanks."]
    choose(page, "Handout.docx", docx(*map(paragraph, paragraphs)))
    shows_tracks(page, paragraphs)
    press(track(page, 4), "Remove")
    press(track(page, 1), "Join")
    shows_tracks(page, ["The ferry is adrift. She needs a tug.", paragraphs[2]])
    press(track(page, 2), "Edit")
    page.keyboard.press("Control+Home")
    for _ in "Keep clear.":
        page.keyboard.press("ArrowRight")
    press(page, "Split at the cursor")
    expect(track(page, 3).get_by_role("heading")).to_be_focused()
    press(track(page, 3), "Move up")
    press(track(page, 2), "Edit")
    track(page, 2).get_by_label("Title").fill("Weather")
    track(page, 2).get_by_label("Text").fill("Dense fog astern.")
    track(page, 2).get_by_label("Translation").fill("Dichter Nebel achteraus.")
    page.get_by_label("Name of the course").fill("Week 3")
    meant = ["The ferry is adrift. She needs a tug.", "Dense fog astern.", "Keep clear."]
    shows_tracks(page, meant)

    press(page, "Make the course")
    name, content = downloaded(page, page.get_by_role("link", name="Download the zip"))
    archive = zipfile.ZipFile(io.BytesIO(content))
    mp3s, subtitles = (sorted(n for n in archive.namelist() if n.endswith(end)) for end in (".mp3", ".vtt"))
    assert "Week" in name
    assert ["Weather" in mp3 for mp3 in mp3s] == [False, True, False]
    assert all(audible_seconds(archive.read(mp3)) > 0.4 for mp3 in mp3s)
    for file, text in zip(subtitles, meant, strict=True):
        assert all(word in archive.read(file).decode() for word in text.split())
    assert "Dichter Nebel achteraus." in archive.read("answers.html").decode()

    choose(page, "lesson.yaml", saved(page))
    expect(page.locator("#tracks .editing")).to_have_count(0)
    shows_tracks(page, meant)
    expect(page.locator("#lesson-title")).to_have_text("Week 3")
    expect(track(page, 2)).to_contain_text("Dichter Nebel achteraus.")


def test_a_track_is_shown_whole_and_plays(page):
    rows = [
        "track;narrator;pause;procedure;from;text;translation",
        "Check;Listen to this call.;0,5;;;;",
        f"Check;;;safety;{YACHT};Firing at 2561 UTC;Schießen",
    ]
    choose(page, "a.csv", "\n".join(rows))
    speakers = track(page, 1).locator(".speaker")
    expect(speakers).to_have_text(
        ["Narrator · English", "Pause: 0.5 s", "Kranich · English"], use_inner_text=True, ignore_case=True
    )
    expect(track(page, 1).locator(".note")).to_contain_text("2561")
    expect(track(page, 1).locator(".translation")).to_contain_text("Schießen")
    expect(track(page, 1)).to_contain_text("Two Five Six One")
    press(track(page, 1), "Play")
    audio = playing(page, "#tracks")
    expect(track(page, 1).locator(".row.lit")).to_be_visible()
    press(track(page, 1), "Spoken")
    expect(track(page, 1).locator(".phrase.lit")).to_be_visible()
    press(track(page, 1), "Pause")
    assert audio.evaluate("audio => audio.paused")


def test_faults_are_mended_at_their_tracks(page):
    rows = ["procedure;from;position;text;radio", ";;;Fog;godo", f"distress;2,1163E+08;{POSITION};Fire;"]
    choose(page, "a.csv", "\n".join(rows))
    expect(track(page, 1).locator(".fault")).to_contain_text('Did you mean "good"?')
    expect(track(page, 2).locator(".notes .fault")).to_contain_text("a.csv, row 3")
    expect(page.locator("#next-fault")).to_contain_text("3 faults")
    for value in ("good", YACHT):
        page.click("#next-fault")
        for key in ("Tab", "Enter"):
            page.keyboard.press(key)
        expect(page.locator(":focus")).to_have_attribute("aria-invalid", "true")
        page.locator(":focus").fill(value)
    expect(page.locator("#next-fault")).to_contain_text("1 fault")
    expect(page.locator("#render")).to_be_disabled()
    page.click("#save")
    press(page.get_by_role("dialog"), "Cancel")
    press(page, "Dealt with")
    expect(page.locator("#render")).to_be_enabled()
    first, second = (each.scripts[0] for each in read(saved(page), "lesson.yaml").tracks)
    assert (first.settings.radio, first.settings.voice, str(second.message.sender)) == ("good", "pico-en", YACHT)


def test_a_stations_fault_is_mended_in_the_page(page):
    choose(page, "a.yaml", "stations:\n  tern: {name: Tern, mmsi: 21163}\ntracks: [{from: tern, text: Fog}]")
    expect(page.locator("#file-notes .fault")).to_contain_text("station tern")
    page.locator("#file-settings").get_by_label("MMSI").fill("211630480")
    expect(page.locator("#render")).to_be_enabled()
    assert b"211630480" in saved(page)


def test_nothing_is_discarded_unasked_or_for_good(page):
    choose(page, "a.txt", "\n\n".join(TEXTS))
    shows_tracks(page, TEXTS)
    track(page, 1).get_by_role("button", name="Remove").dblclick()
    shows_tracks(page, TEXTS[1:])
    choose(page, "b.txt", "Go ahead.")
    expect(page.get_by_role("dialog")).to_contain_text("not been saved")
    page.keyboard.press("Escape")
    shows_tracks(page, TEXTS[1:])
    choose(page, "b.txt", "Go ahead.")
    press(page, "Replace the course")
    shows_tracks(page, ["Go ahead."])
    for button, shown in [("Undo", TEXTS[1:]), ("Undo", TEXTS), ("Redo", TEXTS[1:])]:
        press(page, button)
        shows_tracks(page, shown)
    with page.expect_event("dialog") as leaving:
        page.close(run_before_unload=True)
    assert leaving.value.type == "beforeunload"
    leaving.value.accept()


def test_a_call_comes_from_the_message_form_and_the_course_has_a_rulebook_and_a_language(page):
    choose(page, "a.txt", "km 552")
    expect(track(page, 1)).to_contain_text("Five Five Two")
    press(page, "Add a call")
    page.fill("#message [name=text]", "We are sinking")
    page.select_option("#message [name=rules]", "sea-2008")
    press(page, "Add to the course")
    expect(track(page, 2).get_by_role("heading")).to_be_focused()
    expect(track(page, 2)).to_contain_text("MAYDAY")
    page.select_option("#lesson-head [name=rules]", "inland")
    expect(track(page, 1)).to_contain_text("zwo", ignore_case=True)
    page.select_option("#lesson-head [name=language]", "en")
    expect(track(page, 1)).to_contain_text("Five Five Two")
    lesson = read(saved(page), "lesson.yaml")
    assert texts(lesson) == ["km 552", "We are sinking"]
    settings = [each.scripts[0].settings for each in lesson.tracks]
    assert [(each.rules, each.language) for each in settings] == [("inland", "en"), ("sea-2008", "en")]


def test_a_long_file_is_shown_in_pages_and_checked_to_its_end(page):
    choose(page, "a.csv", "text;radio\n" + "Fog;\n" * 1199 + "Rain;loud\n")
    expect(page.locator("#tracks > li")).to_have_count(50)
    page.click("#next-fault")
    expect(page.locator(":focus")).to_have_text("1200")
    expect(track(page, 49).locator(".row .written")).to_be_visible()
    expect(page.locator(":focus")).to_be_in_viewport()
    press(track(page, 50), "Edit")
    page.locator("#tracks").get_by_label("Radio").fill("")
    page.locator("#tracks").get_by_label("Number").fill("2")
    page.keyboard.press("Enter")
    expect(track(page, 2).locator(".spoken")).to_contain_text("Rain")
    expect(page.locator("#render")).to_be_enabled()


@pytest.mark.parametrize(
    ("route", "sent"),
    [
        ("join", []),
        ("join", {"lesson": {"tracks": ["Fog"]}, "track": 0}),
        ("split", {"lesson": {"tracks": ["Fog"]}, "track": 0, "part": "0"}),
        ("split", {"lesson": {"tracks": ["Fog"]}, "track": 0, "part": 0, "before": "Fog"}),
        pytest.param(
            "append",
            {"lesson": {"tracks": ["Fog"] * 3000}, "other": {"tracks": ["Fog"] * 3000}},
            marks=pytest.mark.slow,
        ),
        ("yaml", {"lesson": {"tracks": [{"text": ["Fog"]}]}}),
        ("yaml", {"lesson": {"tracks": ["Fog"]}, "settings": {"colour": "red"}}),
    ],
)
def test_an_edit_that_makes_no_sense_is_refused(client, route, sent):
    answer = client.ask(f"/api/editor/{route}", sent)
    assert answer.status in (400, 422)
    assert answer.faults


def test_a_choice_of_reading_or_spelling_is_saved_with_the_lesson(view):
    page = course_view(view)
    lesson = """stations: {tern: Yacht Tern}
tracks:
  - messages:
    - narrator: The wreck lies in 5m
    - {procedure: safety, from: tern, text: Tide - 2 ft off Anholt}"""
    choose(page, "a.yaml", lesson)
    track = page.locator("#tracks > li")
    track.locator(".note").get_by_role("button", name="minus").click()
    expect(track.locator(".note")).to_have_count(0)
    choose_at(page, track, "m", "nautical miles")
    expect(track).to_contain_text("5 nautical miles")
    choose_at(page, track, "Anholt", "Do not spell it")
    expect(track.locator(".word.spelled")).to_have_count(0)
    expect(track.locator(".word", has_text="Tern")).to_have_count(0)  # its name stands among the stations
    saved = downloaded(page, page.locator("#save"))[1].decode()
    for line in ("narrator: The wreck lies in 5 nautical miles", "from: tern", "text: Tide minus 2 ft off ~Anholt~"):
        assert line in saved
