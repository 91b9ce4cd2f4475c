"""The first screen, the learner's home, and sittings on the path."""

from datetime import date, timedelta
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from chromium import fits_its_width
from playwright.sync_api import expect
from sittings import progress
from web_page import HOSTILE, go_to, holds_no_typed_markup, playing, unfold_choices

from sayagain.training.history_file import HistoryFile
from sayagain.training.path import pacing

PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True}
KEYBOARD_UP = {"width": 390, "height": 400}
TEXTS = """1. MAYDAY Seeadler/DK4711 in position 54-12 N 007-51 E, fire in the galley, 3 on board, we require help.
MAYDAY Seeadler/DK4711 auf Position 54-12 N 007-51 E, Feuer in der Kombüse, 3 an Bord, wir benötigen Hilfe.

2. PAN PAN Kormoran/DB2208 in position 55-03 N 013-40 E, the rudder is broken, we require a tug within 2 hours.
PAN PAN Kormoran/DB2208 auf Position 55-03 N 013-40 E, Ruderbruch, wir benötigen in 2 Stunden einen Schlepper.
"""


@pytest.fixture
def first_visit(visit, server):
    """Opens the bare address. Only a voice that needs no download has been chosen before."""

    def open_page(**options):
        page = visit(server.url, **options)
        page.evaluate("""localStorage["sayagain.path-sound"] = '{"voice": "pico-en"}'""")
        page.reload()
        return page

    return open_page


@pytest.fixture
def home(first_visit, client):
    def open_home(certificate="src", **options):
        assert client.ask("/api/sitting/choose", {"certificate": certificate}).status == 200
        page = first_visit(**options)
        page.click("#to-home")
        expect(page.locator("#today")).to_be_visible()
        return page

    return open_home


def at_stage(page, stage):
    expect(page.locator("#exercise")).to_have_attribute("data-stage", stage)


def passes_the_rules(page):
    report = Axe().run(page)
    assert report.violations_count == 0, report.generate_report()
    assert fits_its_width(page)


def copy_rightly(page, client, control):
    """Goes to the next task by `control`, and answers it if it asks. An empty answer tells what is dictated."""
    with page.expect_response("**/api/sitting/next") as begun:
        page.click(control)
    if begun.value.json()["task"]["kind"] == "learn":
        at_stage(page, "learning")
        return
    skipped = client.ask("/api/sitting/answer", {"sitting": begun.value.json()["sitting"], "text": ""})
    at_stage(page, "copying")
    page.fill("#copy textarea", skipped.json["results"][0]["solution"]["text"])
    page.click("#check")
    expect(page.locator("#score")).to_contain_text("100 %")


def open_unit(page, name):
    page.click(f"[data-unit={name}] button")
    page.locator("#question .primary").click()
    at_stage(page, "learning")


def is_never_covered(node):
    """Scrolls through the whole page. Wherever the node is within the window, it is what a finger would meet."""
    return node.evaluate("""node => {
        let seen = 0;
        for (let y = 0; y < document.documentElement.scrollHeight; y += 20) {
            scrollTo(0, y);
            const {left, width, top, bottom} = node.getBoundingClientRect();
            for (let at = Math.max(top, 0) + 2; at < Math.min(bottom, innerHeight) - 2; at += 10, seen++) {
                if (!node.contains(document.elementFromPoint(left + width / 2, at))) return false;
            }
        }
        return seen > 0;
    }""")


def show_notices(page):
    page.evaluate("""async () => {
        const text = {en: "Another voice stands in. ".repeat(4), de: "Eine andere Stimme springt ein. ".repeat(4)};
        (await import("/static/feedback.js")).showNotices([text]);
        (await import("/static/sight.js")).offerUndo(text.en, () => {});
    }""")
    expect(page.locator("#strip .note")).to_have_count(2)


def test_on_a_phone_four_taps_lead_from_the_first_visit_to_the_first_marked_answer(first_visit):
    page = first_visit(**PHONE, locale="de-DE")

    def tap(selector):
        expect(page.locator(selector)).to_be_in_viewport()
        page.tap(selector)

    tap("#first-certificates [data-certificate=src]")
    expect(page.locator("#task-table")).to_contain_text("Zulu")
    tap("#next")
    at_stage(page, "copying")
    tap("#copy textarea")
    page.keyboard.type("Anna")
    tap("#check")
    expect(page.locator("#score")).to_contain_text("%")
    expect(page.locator("#score")).to_be_in_viewport()
    assert (len(progress().attempts), progress().learner.certificate) == (1, "src")


@pytest.mark.parametrize(("door", "shown"), [("Make audio for a class", "course"), ("Hear a message", "preview")])
def test_the_door_is_remembered_and_the_logo_leads_back(first_visit, server, door, shown):
    page = first_visit()
    page.get_by_role("link", name=door).click()
    page.get_by_role("link", name="Spelling").click()
    page.goto(server.url)
    expect(page.locator(f"[data-view={shown}]")).to_be_visible()
    page.get_by_role("link", name="First screen").click()
    page.click("#first-certificates [data-certificate=ubi]")
    at_stage(page, "learning")
    page.goto(server.url)
    expect(page.locator("#today")).to_contain_text("Go on")
    page.click("#to-free")
    expect(page.get_by_role("radio", name="Inland")).to_be_checked()


def test_the_exams_date_is_given_at_the_door_and_changed_at_home(first_visit):
    page = first_visit()
    page.fill("#first-choice [name=exam_date]", "2001-01-01")
    page.click("#first-certificates [data-certificate=src]")
    expect(page.locator("#first-choice .problem")).to_contain_text("2001")
    page.fill("#first-choice [name=exam_date]", str(date.today() + timedelta(21)))
    page.click("#first-certificates [data-certificate=src]")
    page.click("#leave")
    expect(page.locator("#today-lines")).to_contain_text("21 days")
    page.fill("#my-exam [name=exam_date]", "")
    expect(page.locator("#today-lines")).not_to_contain_text("21 days")
    page.select_option("#my-exam [name=certificate]", "ubi")
    expect(page.locator("#official")).to_be_hidden()
    expect(page.locator("#today")).not_to_contain_text("Go on")  # the SRC's sitting is not offered for the UBI


def test_today_outlasts_a_reload_and_ends_with_what_improved(home, client, monkeypatch):
    monkeypatch.setattr(pacing, "TODAY_S", 200)
    page = home(**PHONE)
    page.click("#today")
    at_stage(page, "learning")
    copy_rightly(page, client, "#next")
    assert 0 < page.locator("#sitting-done").evaluate("bar => bar.value") <= 1
    page.click("#leave")
    page.reload()
    page.get_by_role("button", name="Go on").click()
    expect(page.locator("#score")).to_contain_text("100 %")
    while page.inner_text("#next") != "Finish":
        copy_rightly(page, client, "#next")
    page.click("#next")
    count = len(progress().attempts)
    expect(page.locator("#ending")).to_contain_text(f"{count} of {count} right")
    passes_the_rules(page)
    page.get_by_role("link", name="To your overview").click()
    expect(page.locator("#today")).to_contain_text("done for today")


def test_a_unit_that_is_done_opens_the_next(home, client):
    page = home()
    expect(page.locator("[data-unit=figures]")).to_have_attribute("data-state", "locked")
    page.click("[data-unit=spelling] button")
    at_stage(page, "learning")
    while page.inner_text("#next") != "Finish":
        copy_rightly(page, client, "#next")
    page.click("#leave")
    expect(page.locator("[data-unit=spelling]")).to_contain_text("Done")
    expect(page.locator("[data-unit=figures] button")).to_have_attribute("aria-current", "step")


def test_skipping_ahead_explains_a_call_part_by_part_and_holds_back_the_model_of_a_task(home):
    page = home(**PHONE, color_scheme="dark")
    open_unit(page, "distress")
    expect(page.locator("#parts .row.lit .names")).to_be_visible()
    expect(page.locator("#parts")).to_contain_text("who calls")
    passes_the_rules(page)
    page.click("#next")
    at_stage(page, "speaking")
    expect(page.locator("#length")).to_contain_text("minute")
    for selector in ("#to-model", "#solution", "#next"):
        expect(page.locator(selector)).to_be_hidden()
    assert "MAYDAY" not in page.text_content("#solution")
    passes_the_rules(page)
    page.click("#skip")
    page.click("#to-model")
    expect(page.locator("#solution .phrase.lit")).to_contain_text("MAYDAY")
    page.click("#leave")
    expect(page.locator("[data-unit=distress]")).to_have_attribute("data-state", "open")


def test_the_last_unit_leads_to_the_mock_exam_of_the_certificate(home):
    page = home("ubi")
    page.locator("#units button").last.click()
    page.locator("#question").get_by_role("button", name="Skip ahead").click()
    expect(page.locator("#exam-order")).to_be_visible()
    expect(page.locator("#exam-order [name=rules]")).to_have_value("inland")


def test_a_skill_is_practised_and_ending_asks_before_typing_is_dropped(home, client):
    page = home()
    skill = page.locator("[data-skill=positions]")
    expect(skill).to_contain_text("not begun")
    skill.get_by_role("button").click()
    at_stage(page, "learning")
    copy_rightly(page, client, "#next")
    page.click("#next")
    at_stage(page, "copying")
    page.fill("#copy textarea", "54-")
    page.click("#end")
    page.locator("#question").get_by_role("button", name="Cancel").click()
    expect(page.locator("#copy textarea")).to_have_value("54-")
    page.click("#end")
    page.locator("#question").get_by_role("button", name="Drop it").click()
    page.get_by_role("link", name="To your overview").click()
    expect(skill).to_contain_text("shaky")
    assert [attempt.kind for attempt in progress().attempts] == ["positions"]


def test_official_texts_are_pasted_dictated_replaced_and_removed(home):
    page = home(**PHONE)
    expect(page.locator("#official-source a")).to_contain_text("elwis.de")
    page.get_by_text("Or paste them").click()
    page.fill("#official-pasted", "Hello")
    page.click("#take-pasted")
    expect(page.locator("#official-faults")).to_contain_text("no texts")
    page.fill("#official-pasted", TEXTS)
    page.reload()
    page.click("#take-pasted")
    expect(page.locator("#official-summary")).to_contain_text("0 of 2 sure")
    page.get_by_text("The texts that were taken").click()
    expect(page.locator("#official-list [lang=de]").first).to_contain_text("Kombüse")
    passes_the_rules(page)

    open_unit(page, "dictation")
    page.click("#next")
    at_stage(page, "copying")
    page.click("#check")
    expect(page.locator("#solution")).to_contain_text("we require")
    page.click("#leave")

    changed = TEXTS.replace("galley", f"galley {HOSTILE}").encode()
    page.set_input_files("#official-files", {"name": "texts.txt", "mimeType": "text/plain", "buffer": changed})
    page.get_by_role("button", name="Replace them", exact=True).click()
    expect(page.locator("#official-list")).to_contain_text("onerror")
    assert holds_no_typed_markup(page)
    page.click("#drop-official")
    page.get_by_role("button", name="Remove them").click()
    expect(page.locator("#official-taken")).to_be_hidden()
    assert not progress().learner.texts


def test_a_schools_path_takes_the_place_of_ours_until_it_is_dropped(home):
    page = home()
    page.click("#home-more summary")

    def choose(content):
        page.set_input_files("#path-file", {"name": "ours.toml", "mimeType": "text/plain", "buffer": content.encode()})

    choose("units = [")
    expect(page.locator("#path-faults")).to_contain_text("ours.toml")
    ours = (Path(pacing.__file__).parent / "data" / "src.toml").read_text(encoding="utf-8")
    choose(ours.replace('name = "silence"', 'name = "hush"'))
    expect(page.locator("[data-unit=hush]")).to_be_visible()
    page.click("#drop-path")
    expect(page.locator("[data-unit=silence]")).to_be_visible()


def test_in_english_only_nothing_offers_a_translation(home):
    page = home("src-english")
    assert "ranslat" not in page.inner_text("#skills") + page.inner_text("#units")
    page.click("#to-free")
    for name, kind in (("kind", "translation"), ("kind", "vocabulary"), ("own_kind", "translation")):
        expect(page.locator(f"#plan [name={name}] [value={kind}]")).to_have_attribute("disabled", "")
    page.evaluate("document.querySelectorAll('details').forEach(details => details.open = true)")
    expect(page.locator("[name=kind-times]")).to_be_visible()
    expect(page.locator("[name=kind-translation]")).to_be_hidden()


def test_a_damaged_history_is_shown_and_free_practice_still_works(first_visit):
    history = Path(HistoryFile().name)
    history.parent.mkdir(parents=True, exist_ok=True)
    history.write_text("{", encoding="utf-8")
    page = first_visit()
    page.click("#to-home")
    expect(page.locator("#home-faults")).to_contain_text("damaged")
    page.click("#to-free")
    unfold_choices(page).select_option("#plan [name=kind]", "numbers")
    page.click("#start-free")
    playing(page, "#exercise")
    page.fill("#copy textarea", "1")
    page.click("#check")
    expect(page.locator("#score")).to_contain_text("%")


def test_on_a_phone_nothing_covers_the_answer_box_or_the_request_and_no_key_is_named(home):
    page = home(**PHONE)
    page.click("#today")
    page.click("#next")
    at_stage(page, "copying")
    show_notices(page)
    for size in (PHONE["viewport"], KEYBOARD_UP):
        page.set_viewport_size(size)
        assert is_never_covered(page.locator("#copy textarea"))
    expect(page.locator("kbd:visible")).to_have_count(0)

    page.click("#leave")
    open_unit(page, "distress")
    page.click("#next")
    page.fill("#speaking textarea", "MAYDAY")
    page.get_by_role("button", name="Send the call").click()
    expect(page.locator("#speaking .request")).to_be_visible()
    assert is_never_covered(page.locator("#speaking .request"))
    assert is_never_covered(page.locator("#speaking textarea"))
    expect(page.locator("kbd:visible")).to_have_count(0)

    go_to(page, "preview")
    page.click("#say-it")
    page.click("#your-call textarea")
    assert is_never_covered(page.locator("#your-call textarea"))
    expect(page.locator("kbd:visible")).to_have_count(0)


def test_typing_that_another_tab_pushes_out_is_offered_at_home(home):
    first = home()
    second = first.context.new_page()
    second.goto(first.url)
    for tab, text in ((first, "Anna"), (second, "Berta")):
        tab.click("#today")
        tab.click("#next")
        tab.fill("#copy textarea", text)
        while text not in tab.evaluate("localStorage['sayagain.kept.1.exercise'] ?? ''"):
            tab.wait_for_timeout(50)
    last = first.context.new_page()
    last.goto(first.url.replace("#sitting", "#practice"))
    with last.expect_event("load"):
        last.get_by_role("button", name="Switch to it").click()
    last.get_by_role("button", name="Go on").click()
    expect(last.locator("#copy textarea")).to_have_value("Anna")
