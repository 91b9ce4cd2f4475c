"""The mock exam in a real browser."""

import io
import re
import zipfile
from dataclasses import asdict

import pytest
from axe_playwright_python.sync_playwright import Axe
from chromium import fits_its_width
from exam_texts import AT_SEA, DICTATED, DICTATED_IN_GERMAN, HANDED_OUT
from playwright.sync_api import expect
from radio_set import operate, set_in
from sittings import progress
from web_page import HOSTILE, audio_in, downloaded, holds_no_typed_markup, playing, until

from sayagain.base.reporter import Reporter
from sayagain.training.exam import ExamOrder, set_exam
from sayagain.web import serving

DOUBLE_TAP_MS = 500
ON_A_PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True, "locale": "de"}


def order(page, content=None, *, rules="sea", voice="pico-en", seed="", part=""):
    page.select_option("#exam-order [name=part]", part)
    page.select_option("#exam-order [name=rules]", rules)
    page.click("#exam-order summary")
    page.select_option("#exam-order [name=voice]", voice)
    page.fill("#exam-seed", seed)
    if content:
        page.select_option("#exam-order [name=source]", "file")
        page.set_input_files("#exam-file", {"name": "own.yaml", "mimeType": "text/plain", "buffer": content.encode()})
    return page


def started(page):
    page.click("#exam-prepare")
    page.click("#exam-start")
    return playing(page, "#exam-sitting")


def hear_out(page):
    audio_in(page, "#exam-sitting").evaluate("audio => audio.currentTime = audio.duration - 0.2")
    expect(page.locator("#exam-dictation")).to_have_attribute("data-state", "ended")


def hand_in(page, text):
    page.fill("#exam-answer", text)
    page.click("#exam-hand-in")


def end(page):
    page.click("#exam-stop")
    page.locator("#question").get_by_role("button", name="End the exam").click()


def is_sound(page):
    report = Axe().run(page)
    assert report.violations_count == 0, report.generate_report()
    return fits_its_width(page)


def tasks_at_the_set(seed, rules="sea"):
    return set_exam(ExamOrder(settings={"rules": rules, "seed": str(seed)}, reader="de", part="set")).papers[0].tasks


def story_with(action):
    """Gives the first seed whose story has this step at the set, and its tasks."""
    for seed in range(1, 30):
        tasks = tasks_at_the_set(seed)
        if any(done.kind == action for task in tasks for done in task.demands[0].model.actions):
            return str(seed), tasks
    raise AssertionError(action)


def tap(page, selector):
    """A button may come up under the finger, and the page ignores the second tap of a double one."""
    page.wait_for_timeout(DOUBLE_TAP_MS)
    page.tap(selector)


def shows(page, task):
    expect(page.locator("#exam-given")).to_contain_text(task.given[0].text)
    expect(set_in(page)).to_be_visible()


def call(page, task, **changes):
    """Makes the model's call by touch, with these changes to its steps."""
    operate(page, asdict(task.demands[0].model) | changes, by_touch=True)
    if task.asks != "dsc":
        page.fill("#exam-conversation textarea", task.calls[0].written)
    tap(page, "#exam-conversation :is(.send, .done):visible")


def call_on_a_wrong_channel_first(page, task):
    call(page, task, channel=72)
    expect(page.locator("#exam-conversation .unanswered")).to_be_visible()
    expect(page.locator("#exam-conversation .turns > :last-child")).to_have_class("own")
    expect(page.locator("#exam-conversation .examiner")).to_contain_text("zweiten Versuch")
    expect(page.locator("#exam-next")).to_be_hidden()
    assert is_sound(page)
    call(page, task, actions=())
    expect(page.locator("#exam-conversation .turns > :last-child")).to_have_class("other")
    playing(page, "#exam-conversation")


def give_up(page):
    tap(page, "#exam-conversation .give-up")
    page.tap("#question .primary")


@pytest.mark.parametrize("action", ["alert", "read"], ids=["own distress", "a received alert"])
def test_the_srcs_part_at_the_set_on_a_phone(view, action):
    seed, tasks = story_with(action)
    page = order(view("exam", **ON_A_PHONE), seed=seed, part="set")
    page.tap("#exam-prepare")
    expect(page.locator("#exam-schedule li")).to_have_count(len(tasks))
    assert is_sound(page)
    tap(page, "#exam-start")
    retried = next(task for task in tasks if task.duty == "compulsory")
    failed = next(task for task in tasks if task.duty == "further")
    for task in tasks:
        shows(page, task)
        if task is retried:
            call_on_a_wrong_channel_first(page, task)
        elif task is failed:
            call(page, task, channel=72)
            expect(page.locator("#exam-conversation .unanswered")).to_be_visible()
            give_up(page)
        else:
            call(page, task)
        expect(page.locator("#exam-next")).to_contain_text("Zum Ergebnis" if task is tasks[-1] else "Nächste Aufgabe")
        assert progress().attempts == ()
        tap(page, "#exam-next")
    judged = ["nicht ausreichend" if task is failed else "ausreichend" for task in tasks]
    expect(page.locator("#exam-scores .sufficiency")).to_have_text(judged, use_inner_text=True)
    expect(page.locator("#exam-scores .line", has_text="Pflichtaufgabe")).to_have_count(4)
    item = page.locator("#exam-scores > li").nth(tasks.index(retried))
    item.locator("summary.line").tap()
    expect(item.locator(".turns > .own")).to_have_count(2)
    expect(item.locator(".own").first.locator("[data-result=wrong]")).to_contain_text("72")
    assert item.locator(".exam-text").first.bounding_box()["width"] > 300
    expect(item.locator(".model .steps")).to_contain_text("Kanal 16")
    assert not re.search("bestanden|passed", page.locator("#exam-results").text_content(), re.IGNORECASE)
    assert is_sound(page)


def test_the_ubi_in_german_on_a_phone(view):
    page = order(view("exam", **ON_A_PHONE, color_scheme="dark"), rules="inland", voice="pico-de", seed="3")
    copy, reading, *calls = set_exam(ExamOrder(settings={"rules": "inland", "seed": "3"}, reader="de")).papers[0].tasks
    assert is_sound(page)
    started(page)
    assert is_sound(page)
    hear_out(page)
    hand_in(page, copy.solution)
    expect(page.locator("#exam-given")).to_contain_text(reading.given[0].text)
    hand_in(page, reading.solution)
    for task in calls:
        shows(page, task)
        expect(set_in(page).locator("[data-key=dsc]")).to_be_hidden()
        if task is calls[-1]:
            give_up(page)  # which ends the exam
        else:
            (call_on_a_wrong_channel_first if task is calls[0] else call)(page, task)
            tap(page, "#exam-next")
    judged = ["ausreichend"] * (len(calls) + 1) + ["nicht ausreichend"]
    expect(page.locator("#exam-scores .sufficiency")).to_have_text(judged, use_inner_text=True)
    expect(page.locator("[data-kind=read] .line")).to_contain_text("Laut vorlesen")
    assert is_sound(page)


def test_a_task_at_the_set_outlasts_a_restart_and_is_the_same_in_another_tab(visit):
    first, second, *_ = tasks_at_the_set(1)
    with serving("127.0.0.1", 0, Reporter()) as server:
        page = order(visit(f"{server.url}#exam", **ON_A_PHONE), seed="1", part="set")
        page.tap("#exam-prepare")
        tap(page, "#exam-start")
        call(page, first, channel=72)
        expect(page.locator("#exam-conversation .unanswered")).to_be_visible()
        page.fill("#exam-conversation textarea", "half a call")
    with serving("127.0.0.1", int(server.url.strip("/").rpartition(":")[2]), Reporter()):
        page.reload()
        other = page.context.new_page()
        other.goto(page.url)
        for tab in (page, other):
            expect(tab.locator("#exam-conversation .unanswered")).to_be_visible()
            expect(tab.locator("#exam-conversation textarea")).to_have_value("half a call")
            expect(set_in(tab).locator("[data-tunes]")).to_have_value("72")
        other.locator("#exam-conversation textarea").press_sequentially("MAYDAY ")
        expect(page.locator("#exam-conversation textarea")).to_have_value(re.compile("MAYDAY "))
        call(other, first, actions=())
        tap(page, "#exam-next")
        shows(other, second)
        tap(other, "#exam-stop")
        other.tap("#question .primary")
        for tab in (page, other):
            expect(tab.locator(".sufficiency").first).to_have_attribute("data-sufficiency", "sufficient")


def test_the_src_from_a_file_gives_nothing_away_before_its_end(view):
    page, answers = order(view("exam"), AT_SEA), []
    page.on(
        "response", lambda response: "json" in response.headers.get("content-type", "") and answers.append(response)
    )
    started(page)
    expect(page.locator("#exam-answer")).to_be_focused()
    expect(page.locator("#exam-sitting").get_by_role("button")).to_have_text([re.compile("Hand in"), re.compile("End")])
    hand_in(page, f"Tern DB8128, 4 persons on board {HOSTILE}")
    expect(page.locator("#question")).to_contain_text("The dictation is not over")
    page.keyboard.press("Escape")
    hear_out(page)
    page.dblclick("#exam-hand-in")
    expect(page.locator("#exam-given")).to_contain_text("Tern DB8128")
    assert "DB8123" not in page.content() + "".join(answer.text() for answer in answers)
    hand_in(page, DICTATED_IN_GERMAN)
    expect(page.locator("#exam-given")).to_contain_text(HANDED_OUT)
    page.click("#exam-hand-in")
    page.get_by_role("button", name="Hand it in").click()
    expect(page.locator("#exam-place")).to_contain_text("Task 4 of")
    expect(page.locator("#exam-clock")).to_be_hidden()
    assert progress().attempts == ()
    end(page)
    expect(page.locator("#exam-scores .points > b")).to_have_text([re.compile(r"^\d\d? %"), "100 %"])
    judged = ["not sufficient", "sufficient", "not sufficient", "not sufficient", "not begun"]
    expect(page.locator("#exam-scores > :nth-child(-n+5) .sufficiency")).to_have_text(judged, use_inner_text=True)
    expect(page.locator("[data-kind=copy] .beside")).to_contain_text(DICTATED)
    expect(page.locator("[data-kind=translate]")).to_contain_text("Nothing was handed in.")
    expect(page.locator("#exam-verdict")).to_contain_text("This is no exam result")
    assert holds_no_typed_markup(page)
    page.locator("[data-kind=speak] summary").first.click()
    page.locator("[data-kind=speak] .play").first.click()
    playing(page, "[data-kind=speak] >> nth=0 >>")
    page.reload()
    expect(page.locator("#exam-scores .points")).to_have_count(2)
    assert [attempt.kind for attempt in progress().attempts] == ["dictation", "translation"]
    page.click("#exam-new")
    expect(page.locator("#exam-prepare")).to_be_visible()


def test_what_the_marker_leaves_open_is_settled_in_the_list(view):
    page = order(view("exam"), AT_SEA, part="written")
    started(page)
    hear_out(page)
    hand_in(page, DICTATED)
    expect(page.locator("#exam-place")).to_contain_text("Task 2 of 3")
    hand_in(page, DICTATED_IN_GERMAN.replace("Personen", "Nasen"))
    expect(page.locator("#exam-place")).to_contain_text("Task 3 of 3")
    hand_in(page, "w" * 80)
    task = page.locator("[data-kind=translate-copy]")
    expect(task.locator(".sufficiency")).to_have_text("to be settled", use_inner_text=True)
    expect(task.locator(".doubts")).to_contain_text("Nasen")
    kept = len(progress().attempts)
    task.get_by_role("button", name="Means the same").click()
    for _ in range(2):
        expect(task.locator(".sufficiency")).to_have_text("sufficient", use_inner_text=True)
        expect(task.locator(".doubts")).to_be_hidden()
        assert len(progress().attempts) == kept + 1
        page.reload()


def test_leaving_and_reloading_keep_the_copy_and_the_clock_and_replay_nothing(view):
    page = order(view("exam"), AT_SEA)
    audio = started(page)
    page.fill("#exam-answer", "Tern DB")
    audio.evaluate("audio => audio.currentTime = audio.duration / 2")
    until(audio, "!audio.seeking && JSON.parse(localStorage['sayagain.exam']).heard > audio.duration / 2")
    page.click("nav a[href='#alphabet']")
    until(audio, "audio.paused")
    page.clock.set_system_time(page.evaluate("Date.now()") / 1000 + 300)
    page.reload()
    page.click("nav a[href='#exam']")
    expect(page.locator("#exam-answer")).to_have_value("Tern DB")
    expect(page.locator("#exam-clock time")).to_have_text(re.compile(r"^[89]:\d\d"))
    page.get_by_role("button", name="Go on with the dictation").click()
    assert playing(page, "#exam-sitting").evaluate("audio => audio.currentTime / audio.duration") > 0.3
    hear_out(page)
    page.reload()
    expect(page.locator("#exam-dictation")).to_contain_text("The dictation is over")
    expect(page.locator("#exam-dictation button")).to_be_hidden()


def test_the_clock_hands_a_task_in_and_the_next_one_waits(view):
    page = order(view("exam"), AT_SEA)
    audio = started(page)
    page.fill("#exam-answer", DICTATED)
    page.clock.set_system_time(page.evaluate("Date.now()") / 1000 + 3600)
    expect(page.locator("#exam-sitting .warnings")).to_contain_text("The time is up")
    until(audio, "audio.paused")
    page.keyboard.type("  \n")
    expect(page.locator("#exam-task")).to_be_hidden()
    expect(page.locator("#exam-clock time")).to_have_text("15:00")
    page.click("#exam-start")
    expect(page.locator("#exam-given")).to_contain_text(DICTATED)
    end(page)
    expect(page.locator("#exam-scores .points > b")).to_have_text(["100 %"])
    expect(page.locator("[data-kind=copy]")).to_contain_text("The time ran out.")


def test_the_dictation_and_the_marks_outlast_a_restart_and_closing_them_can_be_undone(visit):
    with serving("127.0.0.1", 0, Reporter()) as server:
        page = order(visit(f"{server.url}#exam"), AT_SEA, seed="7")
        page.click("#exam-prepare")
        expect(page.locator("#exam-start")).to_be_enabled()
    with serving("127.0.0.1", int(server.url.strip("/").rpartition(":")[2]), Reporter()):
        audio_in(page, "#exam-sitting").evaluate("audio => audio.load()")  # as if it had not been buffered
        page.click("#exam-start")
        playing(page, "#exam-sitting")
        page.fill("#exam-answer", DICTATED)
    with serving("127.0.0.1", int(server.url.strip("/").rpartition(":")[2]), Reporter()):
        page.reload()
        end(page)
        expect(page.locator("#exam-scores .points > b")).to_have_text(["100 %"])
        page.click("#exam-new")
        page.locator("#strip").get_by_role("button", name="Undo").click()
        expect(page.locator("#exam-scores .points > b")).to_have_text(["100 %"])
        assert len(progress().attempts) == 1


def test_a_browser_that_has_lost_the_file_too_asks_for_it(visit):
    with serving("127.0.0.1", 0, Reporter()) as server:
        page = order(visit(f"{server.url}#exam"), AT_SEA)
        started(page)
        page.fill("#exam-answer", DICTATED)
        page.evaluate("new Promise(done => indexedDB.deleteDatabase('sayagain').onsuccess = () => done())")
    with serving("127.0.0.1", int(server.url.strip("/").rpartition(":")[2]), Reporter()):
        page.reload()
        end(page)
        expect(page.locator("#exam-results")).to_contain_text("no longer has the texts")
        expect(page.locator("[data-kind=copy]")).to_contain_text(DICTATED)
        with page.expect_file_chooser() as chooser:
            page.get_by_role("button", name="Choose the file again").click()
        chooser.value.set_files({"name": "own.yaml", "mimeType": "text/plain", "buffer": AT_SEA.encode()})
        expect(page.locator("#exam-scores .points > b")).to_have_text(["100 %"])


def test_faults_are_named_and_the_instructor_gets_a_zip(view):
    page = order(view("exam", locale="de"), seed="x")
    page.click("#exam-prepare")
    expect(page.locator("#exam-order [data-field=seed]")).to_contain_text("keine ganze Zahl")
    page.fill("#exam-seed", "12")
    page.select_option("#exam-order [name=source]", "file")
    page.click("#exam-make")
    expect(page.locator("#exam-order [data-field=file]")).to_contain_text("Wählen Sie eine Datei")
    page.select_option("#exam-order [name=source]", "builtin")
    page.uncheck("#exam-audio")
    page.click("#exam-make")
    name, content = downloaded(page, page.locator("#exam-zip"))
    kinds = ("Pruefungsbogen", "Aufgabenkarten", "Bewertungsbogen", "Loesungen")
    sheets = [f"{group} {sheet}.html" for group in "AB" for sheet in kinds]
    assert (name, zipfile.ZipFile(io.BytesIO(content)).namelist()) == (
        "Probepruefung SRC 12.zip",
        ["index.html", *sheets],
    )
    expect(page.locator("#exam-folder .warnings")).to_contain_text("zu wenige Sprechaufgaben")


def test_the_cards_and_the_examiners_sheet_are_of_one_exam(view):
    page = view("exam")
    name, cards = downloaded(page, page.locator("#exam-cards"))
    seed = page.input_value("#exam-seed")
    expect(page.locator("#exam-drawn")).to_contain_text(f"the seed {seed}.")
    other_name, sheet = downloaded(page, page.locator("#exam-examiner"))
    boat = tasks_at_the_set(seed)[0].calls[0].message.sender
    assert name != other_name
    assert boat.mmsi in cards.decode()
    assert boat.mmsi in sheet.decode()
    order(page, seed="x").click("#exam-cards")
    expect(page.locator("#exam-order [data-field=seed]")).to_contain_text("whole number")
    expect(page.locator("#exam-drawn")).to_be_hidden()


def test_requests_that_make_no_sense_are_refused(client):
    def started(query="", **order):
        return client.ask(f"/api/sitting/start{query}", {"order": {"source": "exam", **order}})

    assert started("?texts=unknown").status == 404
    assert list(started(settings={"vocabulary": "words.toml"}).faults) == ["vocabulary"]
    sitting = started().json["sitting"]
    sounds = [client.ask("/api/sitting/recording", {"sitting": sitting, "task": index}) for index in (1, 99)]
    ends = [client.ask("/api/sitting/end", body) for body in ([], {"sitting": sitting, "text": 1})]
    assert [answer.status for answer in (*sounds, *ends)] == [422] * 4
