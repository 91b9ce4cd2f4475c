"""Translations, terms and one's own texts in free practice."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from chromium import PHONE, fits_its_width
from playwright.sync_api import expect
from sittings import Sitter, progress
from web_page import HOSTILE, choose, go_to, holds_no_typed_markup, playing, unfold_choices

from sayagain.training.marking import terms

CHANNELS = "\n\n".join(f"Channel {number}" for number in range(61, 70))


@pytest.fixture
def page(view):
    return unfold_choices(view("free"))


def open_file(page, name, content):
    page.select_option("#plan [name=source]", "file")
    page.set_input_files("#own-file", {"name": name, "mimeType": "text/plain", "buffer": content.encode()})


def answer(page, text):
    expect(page.locator("#exercise")).to_have_attribute("data-stage", "copying")
    page.fill("#copy textarea", text)
    page.click("#check")
    expect(page.locator("#score")).to_be_visible()


def test_a_translation_stands_beside_its_model_and_the_next_goes_the_other_way(page):
    page.select_option("#plan [name=kind]", "translation")
    page.click("#start-free")
    expect(page.locator("#given")).to_contain_text("Translate into German")
    expect(page.locator("#model p")).to_be_empty()
    answer(page, "Tisch")
    own, model = (part.bounding_box() for part in (page.get_by_label("Your translation"), page.locator("#model p")))
    assert (abs(own["y"] - model["y"]) < 3, own["x"] + own["width"] < model["x"]) == (True, True)
    assert page.locator("#marks li:not(.right)").count() > 0
    page.click("#next")
    expect(page.locator("#given")).to_contain_text("Translate into English")
    expect(page.locator("#given p")).to_have_attribute("lang", "de")
    assert [attempt.kind for attempt in progress().attempts] == ["translation"]


def test_a_term_is_heard_answered_with_enter_and_heard_in_the_other_language(page):
    page.select_option("#plan [name=kind]", "vocabulary")
    page.select_option("#plan [name=into]", "en")
    page.click("#start-free")
    audio = playing(page, "#exercise")
    asked, german = audio.get_attribute("src").split("/")[3], page.inner_text("#given p")
    page.keyboard.type(next(term.words["en"][-1] for term in terms() if term.words["de"][0] == german))
    with page.expect_request(lambda request: '"part":"term"' in (request.post_data or "")):
        page.keyboard.press("Enter")
    expect(page.locator("#score .in-en")).to_have_text("Right")
    assert asked not in playing(page, "#exercise").get_attribute("src")


def test_own_texts_go_in_order_from_any_track_and_share_the_quizzes_history(page):
    open_file(page, "texts.txt", CHANNELS)
    page.select_option("#plan [name=order]", "")
    page.select_option("#plan [name=first_track]", "8")
    page.click("#start-free")
    playing(page, "#exercise")
    answer(page, "channel 86")
    page.click("#next")
    answer(page, "channel 69")
    expect(page.locator("#score")).to_contain_text("100 %")
    expect(page.locator("#remark")).to_contain_text("last track")

    assert Sitter({"tracks": CHANNELS.split("\n\n")}, is_shuffled=True).call("next")["track"]["number"] == 8
    page.click("#leave")
    page.reload()
    open_file(page, "texts.txt", CHANNELS)
    page.select_option("#plan [name=order]", "shuffled")
    page.click("#start-free")
    expect(page.locator("#track-name")).to_contain_text("Track 8 of 9")


def test_a_file_that_cannot_be_read_says_why_and_the_built_in_course_is_there(page):
    open_file(page, "texts.yaml", "- {text: Fog, procedure: mayhem}")
    expect(page.locator("#own-reading")).to_contain_text("mayhem")
    page.select_option("#plan [name=source]", "builtin")
    page.select_option("#plan [name=own_kind]", "translation")
    page.select_option("#plan [name=order]", "")
    page.select_option("#plan [name=first_track]", label="17 · Dictation 1")
    page.click("#start-free")
    expect(page.locator("#track-name")).to_contain_text("Dictation 1")
    expect(page.locator("#own-reading .fault")).to_have_count(0)


def test_the_open_course_is_drilled_as_it_is_now_on_a_phone_and_stays_text(view):
    page = unfold_choices(view("free", viewport=PHONE))
    page.select_option("#plan [name=source]", "course")
    expect(page.locator("#own-reading")).to_contain_text("No course is open")
    page.select_option("#plan [name=own_kind]", "translation")
    for text in ("Fog in Kiel Bay", f"{HOSTILE} {'w' * 80}"):
        go_to(page, "course")
        choose(page, "a.yaml", f"- {{title: '{text}', text: '{text}', translation: '{text}', language: en}}")
        expect(page.locator("#tracks")).to_contain_text(text[:15])
        go_to(page, "free")
        page.click("#start-free")
        expect(page.locator("#given")).to_contain_text(text[:15])
    answer(page, HOSTILE)
    expect(page.locator("#model")).to_contain_text(HOSTILE)
    assert holds_no_typed_markup(page)
    assert fits_its_width(page)
    report = Axe().run(page)
    assert report.violations_count == 0, report.generate_report()


def test_own_texts_name_no_path_and_no_track_that_they_lack(client, tmp_path):
    named = client.start("own-texts", f"rules: {tmp_path}\ntracks: [Fog]".encode(), name="a.yaml")
    assert "is not a rulebook" in client.finish(named)["faults"][0]["problem"]["en"]
    texts = client.start("own-texts", CHANNELS.encode(), name="a.txt")
    client.finish(texts)
    beyond = client.ask(f"/api/sitting/start?texts={texts}", {"order": {"source": "texts", "first_track": 10}})
    assert beyond.faults == {"start": "there is no track 10. Choose from 1 to 9."}
