import io
import re
import zipfile

import pytest
from chromium import PHONE, fits_its_width
from playwright.sync_api import expect
from sittings import keep, progress
from web_client import audible_seconds
from web_page import HOSTILE, downloaded, go_to, holds_no_typed_markup, playing, unfold_choices, until

from sayagain.training import exercises as practice
from sayagain.training.marking import mark

DOUBLE_PRESS_MS = 750


@pytest.fixture
def page(view):
    return unfold_choices(view("free"))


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


def test_a_round_by_keyboard_alone(page, dealt):
    page.reload()
    tab_to(page, page.locator("#plan [name=kind]"))
    page.keyboard.type("Posi")
    tab_to(page, page.locator("#plan [name=level]"))
    page.keyboard.type("3")
    tab_to(page, page.locator("#start-free"))
    page.keyboard.press("Enter")
    audio = playing(page, "#exercise")
    plan, exercise = dealt[0]
    assert (plan.kind, plan.level) == ("positions", 3)
    said = re.search(r"\d\d-(\d\d)", written(exercise))
    assert said[0] not in page.locator("[data-view=sitting]").inner_html()

    page.keyboard.press("Escape")
    until(audio, "audio.paused")
    page.keyboard.press("F2")
    until(audio, "!audio.paused")

    misheard = said[1][0] + str((int(said[1][1]) + 1) % 10)
    page.keyboard.type(written(exercise)[: said.start(1)] + misheard + written(exercise)[said.end(1) :])
    page.keyboard.press("Control+Enter")
    wrong = page.locator("#marks .wrong")
    expect(wrong).to_have_count(1)
    expect(wrong.locator(".in-en mark")).to_have_text([misheard[1], said[1][1]])

    tab_to(page, wrong.get_by_role("button"))
    page.keyboard.press("Enter")
    alone = page.locator("audio#replayed")
    until(alone, "audio.currentTime > 0")
    assert alone.evaluate("audio => audio.src") != audio.evaluate("audio => audio.src")
    assert audio.evaluate("audio => audio.paused")

    page.wait_for_timeout(DOUBLE_PRESS_MS)
    page.keyboard.press("Control+Enter")
    expect(page.get_by_label("Your copy")).to_be_focused()
    page.keyboard.insert_text(written(dealt[1][1]))
    page.keyboard.press("Control+Enter")
    expect(page.locator("#score")).to_contain_text("100 %")
    go_to(page, "practice")
    expect(page.locator("#chart rect")).to_have_count(2)


def test_the_history_is_the_quizzes_in_both_directions(view):
    exercise = next(practice.exercises(practice.Plan("spelling", seed=1)))
    for _ in range(3):
        keep(mark(exercise.track, re.sub("[aA]", "x", written(exercise))), "spelling", 2)
    weakest = [weak.character for weak in progress().weakest]
    page = view("practice")
    expect(page.locator("#chart rect")).to_have_count(3)
    assert weakest
    expect(page.locator("#weak b")).to_have_text(weakest)
    page.click("#to-free")
    start(unfold_choices(page), "numbers")
    stored = "JSON.parse(sessionStorage['sayagain.kept.1.sitting'])?.state.drawn[0].weak"
    until(page.locator("body"), f"{stored} === '{''.join(weakest)}'")
    page.get_by_label("Your copy").fill("nothing")
    page.get_by_role("button", name="Check").click()
    expect(page.locator("#score")).to_contain_text("0 %")
    go_to(page, "practice")
    expect(page.locator("#chart rect")).to_have_count(4)
    last = progress().attempts[-1]
    assert (last.kind, last.percent) == ("numbers", 0)


def test_the_routes_carry_a_sittings_calls_and_its_sound(client):
    def call(name, view, **request):
        return client.ask(f"/api/sitting/{name}", {"sitting": view["sitting"], **request}).json

    order = {"kind": "numbers", "settings": {"voice": "pico-en"}}
    view = call("next", call("start", {"sitting": None}, order=order))
    assert audible_seconds(client.file(client.start("sitting/recording", {"sitting": view["sitting"]}))) > 1
    copied = call("answer", view, text="nothing")["results"][0]["solution"]["text"]
    assert call("answer", view, text=copied)["results"][0]["marking"]["percent"] == 100
    assert call("progress", view)["latest"] == [0]


def test_an_empty_copy_is_skipped_and_a_double_press_passes_over_nothing(page, dealt):
    start(page, "numbers")
    page.get_by_label("Your copy").fill(" \n")
    page.get_by_role("button", name="Check").click()
    expect(page.locator("#score")).to_contain_text("Skipped")
    expect(page.locator("#solution .written").first).to_be_visible()
    assert not progress().attempts

    page.wait_for_timeout(DOUBLE_PRESS_MS)
    page.keyboard.press("Control+Enter")
    expect(page.get_by_label("Your copy")).to_be_focused()
    page.keyboard.press("Control+Enter")
    page.keyboard.insert_text(written(dealt[1][1]))
    page.keyboard.press("Control+Enter")
    page.keyboard.press("Control+Enter")  # while it is being marked
    page.locator("#marks li").first.wait_for()
    page.keyboard.press("Control+Enter")  # just after
    page.wait_for_timeout(DOUBLE_PRESS_MS)
    expect(page.locator("#score")).to_be_visible()
    assert [attempt.percent for attempt in progress().attempts] == [100]


def test_a_speaking_task_is_shown_first_and_its_key_with_the_model(page, dealt):
    start(page, "speak")
    task, *key = dealt[0][1].track.scripts
    expect(page.get_by_label("Your copy")).to_be_hidden()
    expect(page.locator("#given")).to_contain_text(task.written)
    expect(page.locator("#solution .transcript")).to_be_hidden()
    page.get_by_role("button", name="Hear the model").click()
    expect(page.locator("#solution .phrase.lit")).to_be_visible()
    shown = " ".join(page.locator("#solution .written").all_inner_texts())
    assert shown.split() == " ".join(script.written for script in key).split()
    assert not progress().attempts


def test_a_text_to_read_aloud_is_shown_at_once(page, dealt):
    start(page, "read-aloud")
    expect(page.locator("#given")).to_contain_text(written(dealt[0][1]))


def test_waters_kinds_and_procedures_are_asked_for_and_remembered_and_the_task_is_in_the_pages_language(page, dealt):
    page.select_option("#plan [name=kind]", "calls")
    page.get_by_role("radio", name="Inland").check()
    page.get_by_text("Mix in other kinds").click()
    page.check("[name=kind-speak]")
    page.get_by_text("Only certain procedures").click()
    page.check("[name=procedure-urgency]")
    expect(page.locator("[name=procedure-distress-cancel]")).to_be_hidden()  # inland radio has no DSC
    page.reload()
    expect(page.locator("[name=procedure-urgency]")).to_be_checked()
    expect(page.get_by_role("radio", name="Inland")).to_be_checked()
    page.get_by_role("button", name="Deutsch").click()
    page.click("#start-free")
    playing(page, "#exercise")
    plan, exercise = dealt[0]
    assert (plan.kind, plan.procedures, plan.task_language) == ("calls,speak", ("urgency",), "de")
    assert [(s.inland, s.message.procedure) for s in exercise.track.scripts if not s.message.narrator] == [
        (True, "urgency")
    ]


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


def test_a_set_for_the_car_may_be_of_inland_terms(page):
    page.select_option("#plan [name=rules]", "inland")
    page.select_option("#plan [name=kind]", "vocabulary")
    page.select_option("#plan [name=into]", "en")
    page.get_by_text("MP3s for the car").click()
    page.select_option("#car [name=count]", "1")
    page.get_by_role("button", name="Make the MP3s").click()
    with zipfile.ZipFile(io.BytesIO(downloaded(page, page.locator("#set-zip"))[1])) as packed:
        assert [name for name in packed.namelist() if name.endswith(".mp3")] == ["01 Vocabulary.mp3"]
        assert 'class="in-answer"' in packed.read("index.html").decode()


def test_a_set_says_while_it_no_longer_fits_the_choices_or_the_language(page):
    page.select_option("#plan [name=kind]", "numbers")
    page.get_by_text("MP3s for the car").click()
    page.select_option("#car [name=count]", "1")
    page.click("#make-set")
    expect(page.locator("#set-zip")).to_be_visible()
    outdated = page.locator("#set-outdated")
    page.reload()
    expect(page.locator("#set-zip")).to_be_visible()
    expect(outdated).to_be_empty()
    page.select_option("#plan [name=level]", "3")
    expect(outdated).to_contain_text("outdated")
    page.select_option("#plan [name=level]", "2")
    expect(outdated).to_be_empty()
    page.get_by_role("button", name="Deutsch").click()
    expect(outdated).to_contain_text("veraltet")
    page.click("#make-set")
    assert downloaded(page, page.locator("#set-zip"))[0].startswith("Zahlen")
    expect(outdated).to_be_empty()


def test_voices_are_named_for_people(page):
    expect(page.locator("#plan [name=voice]")).to_contain_text("British man")
    assert not [text for text in page.locator("[name=voice] option").all_text_contents() if "kokoro:" in text]


@pytest.mark.parametrize("count", ["", "0", "501", "ten", "9" * 5000], ids=lambda count: count[:9])
def test_a_set_of_no_possible_size_is_refused(client, count):
    answer = client.ask("/api/exercise-sets", {"kind": "mix", "level": "2", "count": count})
    assert "is not a number from 1 to 500" in answer.faults["count"]


@pytest.mark.parametrize(("key", "result"), [("1", "right"), ("2", "wrong")])
def test_what_the_marker_leaves_open_is_settled_with_one_key_and_only_then_counts(view, dealt, key, result):
    page = view("free", viewport=PHONE if key == "2" else {"width": 1200, "height": 800}, locale="de-DE")
    unfold_choices(page)
    page.select_option("#plan [name=kind]", "dictation")
    page.click("#start-free")
    playing(page, "#exercise")
    page.fill("#copy textarea", written(dealt[0][1]) + " xqzt")
    page.click("#check")
    expect(page.locator("#score")).to_contain_text("Bitte prüfen")
    expect(page.locator("#marks .wordings mark")).to_have_text("xqzt")
    assert (fits_its_width(page), progress().attempts) == (True, ())
    page.keyboard.press(key)
    expect(page.locator("#score")).to_have_attribute("data-result", result)
    page.reload()
    expect(page.locator("#score")).to_have_attribute("data-result", result)
    expect(page.locator(".settling")).to_have_count(0)
    assert [attempt.faults for attempt in progress().attempts] == [result == "wrong"]
