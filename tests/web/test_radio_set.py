"""The set in Chromium: by mouse, keyboard and touch."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from chromium import fits_its_width
from playwright.sync_api import expect
from radio_set import hold_distress, key, operate, put_away, set_in
from web_page import playing, unfold_choices

from sayagain.sound.recognition import RecogniserState

DISTRESS = {"actions": [{"kind": "alert", "nature": "fire"}], "channel": 16, "power_w": 25}
NOTE_TONES = """() => {
    window.pitches = [];
    const set = AudioParam.prototype.setValueAtTime;
    AudioParam.prototype.setValueAtTime = function (value, at) {
        if (value > 1) window.pitches.push(value);
        return set.call(this, value, at);
    };
    const close = AudioContext.prototype.close;
    AudioContext.prototype.close = function () {
        window.pitches.push("end");
        return close.call(this);
    };
    document.addEventListener("play", () => window.pitches.push("voice"), true);
}"""


@pytest.fixture(autouse=True)
def recogniser(monkeypatch):
    monkeypatch.setattr("sayagain.web.routes.sitting.recogniser_state", lambda: RecogniserState(True, 0))


def at_the_set(view, procedure="distress", rules="sea", **options):
    """Gives the page, its conversation, and the request bodies of the turns. The model's words are typed in."""
    page = view("preview", **options)
    expect(page.locator("#spoken .transcript .row").first).to_be_visible()
    page.evaluate(NOTE_TONES)
    page.select_option("#message [name=rules]", rules)
    expect(page.locator("#message")).to_have_attribute("aria-busy", "false")
    page.select_option("#message [name=procedure]", procedure)
    page.select_option("#sound [name=voice]", "pico-en" if rules == "sea" else "pico-de")
    turns = []
    page.on("request", lambda sent: sent.url.endswith("sitting/answer") and turns.append(sent.post_data_json))
    with page.expect_response("**/api/sitting/next") as begun:
        page.click("#say-it")
    box = page.locator("#your-call")
    box.locator("textarea").fill(begun.value.json()["task"]["solution"]["text"])
    return page, box, turns


def send(box):
    before = box.locator(".own").count()
    box.locator(".send").click()
    expect(box.locator(".own")).to_have_count(before + 1)


def test_the_right_steps_are_marked_before_the_words(view):
    page, box, turns = at_the_set(view)
    expect(page.locator("#message-steps")).to_contain_text("channel 16, 25 W")
    operate(box, DISTRESS)
    expect(box.locator(".set-sent")).to_contain_text("fire, explosion")
    send(box)
    assert turns[0]["steps"] == DISTRESS
    expect(box.locator(".outcome .points")).to_have_attribute("data-result", "right")
    expect(box.locator(".marks li").first).to_contain_text("DSC distress alert")
    box.get_by_role("button", name="Try it again").click()
    expect(box.locator("[data-tunes]")).to_have_value("12")


def test_a_free_text_has_no_steps_and_no_set(view):
    page, box, _ = at_the_set(view, "")
    expect(page.locator("#message-steps")).to_be_hidden()
    expect(box.locator(".talk")).to_be_visible()
    assert set_in(box).count() == box.locator(".put-away:visible, .take-out:visible").count() == 0


def test_distress_sends_only_when_it_is_uncovered_and_held(view):
    page, box, turns = at_the_set(view)
    expect(key(box, "distress")).to_be_hidden()
    key(box, "cover").click()
    key(box, "distress").click(delay=1200)
    key(box, "distress").press("Space", delay=300)
    page.mouse.down()
    page.mouse.move(0, 0)  # a finger that slips off has let go
    page.wait_for_timeout(3300)
    page.mouse.up()
    expect(box.locator(".set-sent")).to_have_count(0)
    send(box)
    assert turns[0]["steps"]["actions"] == []


@pytest.mark.parametrize("held", ["Space", "Enter"])
def test_the_keyboard_works_the_whole_set(view, held):
    page, box, turns = at_the_set(view)
    box.get_by_role("button", name="Channel down").focus()
    for pressed in ("Enter", "Tab", "Space", "Space"):
        page.keyboard.press(pressed)
    expect(box.get_by_role("combobox", name="Channel", exact=True)).to_have_value("13")
    for pressed in ("Tab", "Enter", "Tab", "Enter", "Tab", "Tab", "Tab", "Tab", held, "Tab"):
        page.keyboard.press(pressed)
    page.keyboard.press("Tab")
    page.keyboard.type("fire")
    key(box, "distress").focus()
    page.keyboard.down(held)
    expect(box.locator(".set-sent")).to_be_visible()
    page.keyboard.up(held)
    send(box)
    assert turns[0]["steps"] == DISTRESS
    assert page.evaluate("pitches.filter(Number)") == [1000] * 4  # three short beeps and a long one


@pytest.mark.parametrize("width", [320, 390])
def test_a_thumb_works_it_on_a_phone(view, width):
    phone = {"viewport": {"width": width, "height": 844}, "has_touch": True, "is_mobile": True, "locale": "de-DE"}
    page, box, turns = at_the_set(view, **phone)
    for opener in ("dsc", "memory", "cover"):
        key(box, opener).tap()
        for control in set_in(box).locator(":is(button, select, input):visible").all():
            size = control.bounding_box()
            assert min(size["width"], size["height"]) >= 44
            assert control.evaluate("node => node.tagName !== 'BUTTON' || node.scrollWidth <= node.clientWidth")
        assert fits_its_width(page)
    key(box, "distress").tap()
    expect(box.locator(".set-sent")).to_have_count(0)
    operate(box, DISTRESS, by_touch=True)
    send(box)
    assert turns[0]["steps"] == DISTRESS


def test_lifting_the_finger_from_the_distress_key_taps_nothing(view):
    page, box, _ = at_the_set(view, viewport={"width": 390, "height": 844}, has_touch=True, is_mobile=True)
    key(box, "cover").tap()
    page.evaluate("window.taps = 0; document.addEventListener('click', () => window.taps++, true)")
    hold_distress(box, by_touch=True)
    key(box, "16").tap()
    expect(box.locator("[data-tunes]")).to_have_value("16")
    assert page.evaluate("taps") == 1


def test_nobody_answers_on_the_wrong_channel_and_a_hint_says_why(view):
    _, box, turns = at_the_set(view)
    operate(box, DISTRESS | {"channel": 72})
    send(box)
    expect(box.locator(".unanswered")).to_contain_text("You spoke on channel 72")
    expect(box.locator(".unanswered")).to_be_in_viewport()
    assert box.locator(".other, .marks").count() == 0
    expect(box.locator("[data-tunes]")).to_have_value("72")
    key(box, "16").click()
    send(box)
    assert (turns[1]["text"], turns[1]["steps"]) == (turns[0]["text"], DISTRESS | {"actions": []})
    expect(box.locator(".other")).to_contain_text("RECEIVED MAYDAY")


def test_a_distress_alert_for_an_urgency_is_grave(view):
    _, box, _ = at_the_set(view, "urgency")
    operate(box, DISTRESS)
    send(box)
    first = box.locator(".marks li").first
    expect(first).to_contain_text("Grave fault")
    expect(first).to_contain_text("would have to be cancelled")
    expect(box.locator(".outcome .points")).to_have_attribute("data-result", "wrong")


def test_each_call_of_the_menu_is_sent_with_its_own_fields(view):
    _, box, turns = at_the_set(view)
    key(box, "dsc").click()
    box.get_by_label("Kind of call").select_option("individual")
    box.locator("[data-edits=station]").select_option("")
    box.get_by_label("MMSI, nine digits").fill("21123")
    box.get_by_label("MMSI, nine digits").press("Enter")
    expect(key(box, "send")).to_be_disabled()
    key(box, "dsc").click()
    calls = [
        {"kind": "all-ships", "priority": "safety", "channel": 6},
        {"kind": "individual", "priority": "urgency", "to": "211234560", "channel": 72},
        {"kind": "relay", "to": "002111240"},
        {"kind": "relay-all"},
    ]
    operate(box, {"actions": calls})
    send(box)
    assert [turn["steps"] for turn in turns] == [{"actions": calls, "channel": 12, "power_w": 1}]


def test_a_coast_station_names_its_channel_and_the_set_does_not_retune(view):
    page, box, _ = at_the_set(view, "routine")
    page.fill("#message [name=to]", "Lyngby Radio/002191000")
    page.fill("#message [name=channel]", "")
    page.click("#say-it")
    page.get_by_role("button", name="Drop it, and start again").click()
    expect(box.locator("textarea")).to_have_value("")
    operate(box, {"actions": [{"kind": "individual", "to": "002191000"}]})
    expect(box.locator(".set-answer")).to_contain_text("Lyngby Radio acknowledges: channel")
    expect(box.locator("[data-tunes]")).to_have_value("12")


def test_a_set_that_is_off_sends_nothing_and_switching_stops_a_false_alert(view):
    _, box, turns = at_the_set(view, "distress-cancel")
    expect(box.locator(".set-news")).to_contain_text("is being repeated")
    key(box, "switch").click()
    for control in (key(box, "dsc"), key(box, "cover"), box.locator(".talk"), box.locator(".send")):
        expect(control).to_be_disabled()
    box.locator("textarea").press("Control+Enter")
    key(box, "switch").click()
    expect(box.locator(".set-news")).not_to_contain_text("is being repeated")
    operate(box, {"channel": 16, "power_w": 25})
    send(box)
    assert [turn["steps"]["actions"] for turn in turns] == [[{"kind": "reset"}]]
    expect(box.locator(".outcome .points")).to_have_attribute("data-result", "right")


def acknowledging(view):
    page = unfold_choices(view("free"))
    page.evaluate(NOTE_TONES)
    page.select_option("#plan [name=kind]", "speak")
    page.click("#procedures summary")
    page.locator("#procedures [value=distress-ack]:visible").check()
    page.click("#start-free")
    return page


def test_an_alert_that_comes_in_sounds_first_and_stands_in_the_memory(view):
    page = acknowledging(view)
    playing(page, "#exercise")
    assert page.evaluate("pitches")[:18] == [2200, 1300] * 8 + ["end", "voice"]
    box = page.locator("#speaking")
    key(box, "memory").click()
    key(box, "read").click()
    expect(box.locator("[data-menu=received]")).to_contain_text("Nature of distress")
    key(box, "acknowledge").click()
    box.locator("textarea").fill("RECEIVED MAYDAY")
    with page.expect_request("**/api/sitting/answer") as sent:
        send(box)
    assert sent.value.post_data_json["steps"]["actions"] == [{"kind": "read"}, {"kind": "acknowledge"}]
    page.click("#solution summary")
    expect(page.locator("#solution-steps")).to_contain_text("channel 16, 25 W")


def test_a_key_silences_the_alarm(view):
    page = acknowledging(view)
    press = "key => { const before = pitches.at(-1); key.click(); return [before, pitches.at(-1)] }"
    assert key(page, "up").evaluate(press) == [1300, "end"]


def test_inland_there_is_no_dsc_and_no_key_for_16(view):
    _, box, _ = at_the_set(view, rules="inland")
    keys = set_in(box).locator("[data-key]:visible").evaluate_all("keys => keys.map(key => key.dataset.key)")
    assert keys == ["down", "up", "power", "switch"]
    expect(box.locator(".set-own")).to_be_hidden()


def test_a_set_that_is_put_away_stays_away_and_sends_no_steps(view):
    page, box, turns = at_the_set(view)
    expect(set_in(box).locator(".talk")).to_be_visible()
    put_away(box)
    page.reload()
    expect(box.locator(".call-box .talk")).to_be_visible()
    assert set_in(box).count() == 0
    send(box)
    assert "steps" not in turns[0]
    expect(box.locator(".outcome .points")).to_have_attribute("data-result", "right")
    box.get_by_role("button", name="Try it again").click()
    box.get_by_role("button", name="Practise at the set").click()
    expect(set_in(box)).to_be_visible()


def test_a_reload_keeps_what_was_done_at_the_set(view):
    page, box, turns = at_the_set(view)
    operate(box, {"channel": 16, "power_w": 25})
    key(box, "cover").click()
    box.locator("[data-edits=nature]").select_option("fire")
    hold_distress(box)
    page.reload()
    expect(box.locator(".set-sent")).to_contain_text("fire, explosion")
    send(box)
    assert turns[0]["steps"] == DISTRESS


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_set_and_its_marks_have_no_fault_that_axe_finds(view, scheme):
    def faults():
        return [each["id"] for each in Axe().run(page, context="#your-call").response["violations"]]

    page, box, _ = at_the_set(view, "urgency", color_scheme=scheme)
    for opener in ("dsc", "memory", "cover"):
        key(box, opener).click()
        assert faults() == []
    operate(box, DISTRESS)
    send(box)
    assert faults() == []
