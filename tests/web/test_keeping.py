"""Nothing that was typed or made is lost to a reload, to Back or to a click."""

import io
import zipfile

from chromium import PHONE
from playwright.sync_api import expect
from sittings import progress
from web_page import choose, course_view, downloaded, playing, shows_tracks, unfold_choices


def leave_and_come_back(page):
    page.goto(page.url.partition("#")[0] + "api/alive")
    page.go_back()


def test_a_message_outlasts_a_reload_and_back_and_the_example_can_be_undone(view):
    page = view("preview")
    text = page.locator("#message [name=text]")
    expect(text).to_have_value("Fire in the engine room")
    text.fill("We are sinking")
    page.reload()
    expect(text).to_have_value("We are sinking")
    text.fill("We are aground")
    leave_and_come_back(page)
    expect(page.locator("#spoken .transcript")).to_contain_text("We are aground")

    page.click("#example")
    expect(text).to_have_value("Fire in the engine room")
    page.locator("#strip").get_by_role("button", name="Undo").click()
    expect(text).to_have_value("We are aground")

    page.fill("#message [name=from]", "Yacht Tern")
    page.get_by_text("My boat").click()
    page.fill("#boat [name=name]", "Kranich")
    page.locator("#strip").get_by_role("button", name="Undo").click()
    page.reload()
    expect(page.locator("#boat-name")).to_have_text("Kranich")
    expect(page.locator("#message [name=from]")).to_have_value("Yacht Tern")

    other = page.context.new_page()
    other.goto(page.url)
    expect(other.locator("#message [name=text]")).to_have_value("We are aground")
    other.fill("#message [name=text]", "Another tab")
    other.reload()
    page.reload()
    expect(text).to_have_value("We are aground")


def test_an_exercise_of_a_chosen_file_outlasts_a_reload_with_its_copy_and_its_marks(view):
    page = unfold_choices(view("free"))
    page.select_option("#plan [name=source]", "file")
    texts = b"Channel 61\n\nChannel 62\n\nChannel 63"
    page.set_input_files("#own-file", {"name": "mine.txt", "mimeType": "text/plain", "buffer": texts})
    page.select_option("#plan [name=order]", "")
    page.select_option("#plan [name=first_track]", "2")
    page.click("#start-free")
    page.fill("#copy textarea", "channel 62")
    page.click("#leave")
    page.click("#start-free")
    expect(page.get_by_role("dialog")).to_contain_text("not been checked")
    page.keyboard.press("Escape")
    expect(page.get_by_role("dialog")).to_be_hidden()

    page.reload()
    page.get_by_role("link", name="Back to the last exercise").click()
    expect(page.locator("#copy textarea")).to_have_value("channel 62")
    expect(page.locator("#own-name")).to_have_text("mine.txt")
    expect(page.locator("#track-name")).to_contain_text("Track 2 of 3")
    page.click("#exercise .play")
    playing(page, "#exercise")
    page.click("#check")
    expect(page.locator("#score")).to_contain_text("100 %")
    leave_and_come_back(page)
    expect(page.locator("#score")).to_contain_text("100 %")
    assert len(progress().attempts) == 1
    page.click("#next")
    expect(page.locator("#track-name")).to_contain_text("Track 3 of 3")


def test_a_course_its_zip_and_the_pasted_texts_outlast_a_reload(view):
    page = course_view(view)
    page.fill("#pasted", "Dense fog.")
    shows_tracks(page, ["Dense fog."])
    page.reload()
    page.locator("#pasted").press("Control+End")
    page.keyboard.insert_text("\n\nKeep clear.")
    shows_tracks(page, ["Dense fog.", "Keep clear."])
    page.locator("[data-does=edit]").first.click()
    page.locator("#tracks [name=text]").fill("Light fog.")
    with page.expect_response("**/api/editor/courses") as started:
        page.click("#render")
    page.fill("#pasted", "Stand by.")
    page.reload()
    expect(page.locator("#unpack")).to_contain_text("Ready")
    leave_and_come_back(page)
    shows_tracks(page, ["Light fog.", "Keep clear."])
    expect(page.locator("#pasted")).to_have_value("Stand by.")
    expect(page.locator("#chosen")).to_contain_text("pico-en")
    expect(page.locator("#unpack")).to_contain_text("Ready")
    assert started.value.request.headers["x-job"] in page.get_attribute("#zip", "href")
    packed = zipfile.ZipFile(io.BytesIO(downloaded(page, page.locator("#zip"))[1]))
    assert "Light fog" in packed.read("index.html").decode()
    page.click("#add-pasted")
    shows_tracks(page, ["Light fog.", "Keep clear.", "Stand by."])


def test_a_browser_that_stores_nothing_says_so_and_asks_before_leaving(view):
    page = view("preview")
    page.add_init_script(
        "for (const name of ['localStorage', 'sessionStorage', 'indexedDB'])"
        " Object.defineProperty(window, name, {get() { throw new DOMException('', 'SecurityError') }})"
    )
    page.reload()
    expect(page.locator("#spoken .transcript")).to_contain_text("MAYDAY")
    page.locator("#message [name=text]").click()
    page.keyboard.type("!")
    expect(page.locator("#notices")).to_contain_text("A reload would lose it")
    with page.expect_event("dialog") as leaving:
        page.close(run_before_unload=True)
    assert leaving.value.type == "beforeunload"
    leaving.value.accept()


def test_on_a_phone_warnings_faults_and_notices_are_in_sight(view):
    page = view("preview", viewport=PHONE)
    expect(page.locator("#spoken .transcript")).to_contain_text("MAYDAY")
    page.fill("#message [name=text]", "Fire at 2575 UTC")
    pointer = page.locator("#strip .note", has_text="2575")
    expect(pointer).to_be_in_viewport(ratio=1)
    expect(page.locator("#message [name=text]")).to_be_in_viewport()
    pointer.get_by_role("button", name="Show").click()
    expect(page.locator("#spoken .warnings .note")).to_be_in_viewport(ratio=1)

    page.click("nav a[href='#course']")
    choose(page, "broken.docx", b"PK\x03\x04 no document")
    expect(page.locator("#reading .fault")).to_be_in_viewport()

    page.click("nav a[href='#alphabet']")
    notice = {"en": "Another voice stands in.", "de": "Eine andere Stimme springt ein."}
    page.route(
        "**/api/words/neun", lambda route: route.fulfill(json={"notices": [notice], "faults": [{"problem": notice}]})
    )
    page.locator("[data-word=neun]:visible").click()
    expect(page.locator("#notices .note")).to_be_in_viewport(ratio=1)
    expect(page.locator("[data-view=alphabet] .fault")).to_be_in_viewport(ratio=1)
