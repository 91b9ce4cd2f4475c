"""The mock exam in a real browser."""

import io
import re
import zipfile

from axe_playwright_python.sync_playwright import Axe
from chromium import PHONE, fits_its_width
from exam_texts import AT_SEA, DICTATED, DICTATED_IN_GERMAN, HANDED_OUT
from playwright.sync_api import expect
from sittings import progress
from web_page import HOSTILE, audio_in, downloaded, holds_no_typed_markup, playing, until

from sayagain.base.reporter import Reporter
from sayagain.training.exam import ExamOrder, set_exam
from sayagain.web import serving


def order(page, content=None, *, rules="sea", voice="pico-en", seed=""):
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


def is_sound(page):
    report = Axe().run(page)
    assert report.violations_count == 0, report.generate_report()
    return fits_its_width(page)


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
    for number in range(4, 8):
        expect(page.locator("#exam-place")).to_contain_text(f"Task {number} of 7")
        assert progress().attempts == ()
        page.click("#exam-hand-in")
    expect(page.locator("#exam-scores b")).to_have_text([re.compile(r"^\d\d? %"), "100 %"])
    expect(page.locator("[data-kind=copy] .beside")).to_contain_text(DICTATED)
    expect(page.locator("[data-kind=translate]")).to_contain_text("Nothing was handed in.")
    expect(page.locator("#exam-verdict")).to_contain_text("This is no exam result")
    assert holds_no_typed_markup(page)
    page.locator("[data-kind=speak] .play").first.click()
    playing(page, "[data-kind=speak] >> nth=0 >>")
    page.reload()
    expect(page.locator("#exam-scores b")).to_have_count(2)
    assert [attempt.kind for attempt in progress().attempts] == ["dictation", "translation"]
    page.click("#exam-new")
    expect(page.locator("#exam-prepare")).to_be_visible()


def test_the_ubi_in_german_on_a_phone(view):
    page = order(
        view("exam", viewport=PHONE, locale="de", color_scheme="dark"), rules="inland", voice="pico-de", seed="3"
    )
    tasks = set_exam(ExamOrder(settings={"rules": "inland", "seed": "3"}, reader="de")).papers[0].tasks
    assert is_sound(page)
    started(page)
    assert is_sound(page)
    hear_out(page)
    hand_in(page, tasks[0].solution)
    for task in tasks[1:]:
        expect(page.locator("#exam-given")).to_contain_text(task.given[0].text)
        hand_in(page, "w" * 80)
    expect(page.locator("#exam-scores li")).to_contain_text(["100 %"])
    expect(page.locator("#exam-results").get_by_role("heading", name="Laut vorlesen")).to_be_visible()
    assert is_sound(page)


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
    page.click("#exam-stop")
    page.locator("#question").get_by_role("button", name="End the exam").click()
    expect(page.locator("#exam-scores b")).to_have_text(["100 %"])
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
        page.click("#exam-stop")
        page.locator("#question").get_by_role("button", name="End the exam").click()
        expect(page.locator("#exam-scores b")).to_have_text(["100 %"])
        page.click("#exam-new")
        page.locator("#strip").get_by_role("button", name="Undo").click()
        expect(page.locator("#exam-scores b")).to_have_text(["100 %"])
        assert len(progress().attempts) == 1


def test_a_browser_that_has_lost_the_file_too_asks_for_it(visit):
    with serving("127.0.0.1", 0, Reporter()) as server:
        page = order(visit(f"{server.url}#exam"), AT_SEA)
        started(page)
        page.fill("#exam-answer", DICTATED)
        page.evaluate("new Promise(done => indexedDB.deleteDatabase('sayagain').onsuccess = () => done())")
    with serving("127.0.0.1", int(server.url.strip("/").rpartition(":")[2]), Reporter()):
        page.reload()
        page.click("#exam-stop")
        page.locator("#question").get_by_role("button", name="End the exam").click()
        expect(page.locator("#exam-results")).to_contain_text("no longer has the texts")
        expect(page.locator("[data-kind=copy]")).to_contain_text(DICTATED)
        with page.expect_file_chooser() as chooser:
            page.get_by_role("button", name="Choose the file again").click()
        chooser.value.set_files({"name": "own.yaml", "mimeType": "text/plain", "buffer": AT_SEA.encode()})
        expect(page.locator("#exam-scores b")).to_have_text(["100 %"])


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
    sheets = [f"{group} {sheet}.html" for group in "AB" for sheet in ("Pruefungsbogen", "Loesungen")]
    assert (name, zipfile.ZipFile(io.BytesIO(content)).namelist()) == (
        "Probepruefung SRC 12.zip",
        ["index.html", *sheets],
    )
    expect(page.locator("#exam-folder .warnings")).to_contain_text("zu wenige Sprechaufgaben")


def test_requests_that_make_no_sense_are_refused(client):
    def started(query="", **order):
        return client.ask(f"/api/sitting/start{query}", {"order": {"source": "exam", **order}})

    assert started("?texts=unknown").status == 404
    assert list(started(settings={"vocabulary": "words.toml"}).faults) == ["vocabulary"]
    sitting = started().json["sitting"]
    sounds = [client.ask("/api/sitting/recording", {"sitting": sitting, "task": index}) for index in (1, 7)]
    ends = [client.ask("/api/sitting/end", body) for body in ([], {"sitting": sitting, "text": 1})]
    assert [answer.status for answer in (*sounds, *ends)] == [422] * 4
