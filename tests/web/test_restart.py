"""The page goes on by itself when the server has been started anew."""

import io
import zipfile
from contextlib import ExitStack
from urllib.parse import urlsplit

import pytest
from chromium import PHONE
from playwright.sync_api import expect
from sittings import progress
from web_client import audible_seconds
from web_page import audio_in, choose, downloaded, go_to, playing, unfold_choices, until

from sayagain.base.reporter import Reporter
from sayagain.web import serving


class Restartable(ExitStack):
    url = "http://127.0.0.1:0/"

    def start(self):
        self.close()
        self.url = self.enter_context(serving("127.0.0.1", urlsplit(self.url).port, Reporter())).url


@pytest.fixture
def own_server():
    with Restartable() as server:
        server.start()
        yield server


def test_what_is_asked_during_an_outage_is_done_after_it(visit, own_server):
    page = visit(f"{own_server.url}#preview", viewport=PHONE)
    transcript = page.locator("#spoken .transcript")
    expect(transcript).to_contain_text("Holiday")
    own_server.close()
    page.select_option("#message [name=rules]", "inland")
    page.locator("footer").scroll_into_view_if_needed()
    expect(page.get_by_role("alert").filter(has_text="does not answer")).to_be_in_viewport(ratio=1)
    expect(transcript).to_have_attribute("inert", "")
    own_server.start()
    expect(transcript).to_contain_text("Wassereinbruch")
    expect(transcript).not_to_have_attribute("inert", "")
    expect(page.locator("#outage")).to_be_empty()


def test_every_download_is_the_same_file_after_a_restart(visit, own_server):
    def keys():
        """The MP3, and the names and texts in each zip."""
        go_to(page, "preview")
        found = [downloaded(page, page.locator("#download-mp3"))]
        for view, link in {"course": "#zip", "free": "#set-zip", "exam": "#exam-zip"}.items():
            go_to(page, view)
            name, content = downloaded(page, page.locator(link))
            packed = zipfile.ZipFile(io.BytesIO(content))
            found.append((name, {each: packed.read(each) for each in packed.namelist() if each.endswith(".html")}))
        return found

    page = visit(f"{own_server.url}#preview")
    page.select_option("#sound [name=voice]", "pico-en")
    page.select_option("#message [name=procedure]", "silence")
    go_to(page, "course")
    choose(page, "Fog.yaml", "{voice: pico-en, tracks: [Dense fog]}")
    page.click("#render")
    go_to(page, "free")
    unfold_choices(page)
    page.select_option("#plan [name=kind]", "numbers")
    page.get_by_text("MP3s for the car").click()
    page.select_option("#car [name=count]", "1")
    page.click("#make-set")
    go_to(page, "exam")
    page.uncheck("#exam-audio")
    page.click("#exam-make")
    before = keys()
    assert audible_seconds(before[0][1]) > 1
    own_server.start()
    assert keys() == before
    own_server.start()
    page.reload()
    assert keys() == before


def test_the_running_exercise_is_marked_and_the_next_one_sounds(visit, own_server):
    page = unfold_choices(visit(f"{own_server.url}#free"))
    page.select_option("#plan [name=source]", "file")
    texts = b"Channel 61\n\nChannel 62\n\nChannel 63"
    page.set_input_files("#own-file", {"name": "mine.txt", "mimeType": "text/plain", "buffer": texts})
    expect(page.locator("#plan [name=first_track] option")).to_have_count(3)
    made = []
    page.on("response", lambda got: "/sitting/recording" in got.url and made.append(got.request.headers["x-job"]))
    page.click("#start-free")
    playing(page, "#exercise")
    page.fill("#copy textarea", f"channel 6{page.inner_text('#track-name').split()[1]}")
    while len(made) < 2 or "result" not in page.request.get(f"{own_server.url}api/jobs/{made[1]}").json():
        page.wait_for_timeout(20)
    page.wait_for_timeout(300)  # for the page to learn that too
    own_server.start()
    page.click("#check")
    expect(page.locator("#score")).to_contain_text("100 %")
    own_server.start()
    page.locator("#marks button").first.click()
    page.wait_for_selector("#replayed[src]", state="attached")
    page.click("#next")
    expect(audio_in(page, "#exercise")).to_have_attribute("src", f"/api/jobs/{made[1]}/file")
    playing(page, "#exercise")
    expect(page.locator(".note.fault")).to_have_count(0)
    assert len(progress().attempts) == 1


def test_a_recording_that_never_loads_is_tried_once_more_and_then_said_to_fail(view):
    page, asked = view("preview"), []
    page.select_option("#sound [name=voice]", "pico-en")
    go_to(page, "alphabet")
    page.route("**/file", lambda route: (asked.append(route), route.fulfill(status=404)))
    page.click("[data-word=Zulu]")
    expect(page.locator("#strip")).to_contain_text("cannot be played")
    assert len(asked) == 2
    page.unroute("**/file")
    page.locator("#strip").get_by_role("button", name="Try again").click()
    until(page.locator("[data-view=alphabet] audio"), "audio.currentTime > 0")


def test_a_request_that_is_sent_twice_makes_one_job_and_a_bad_name_is_not_taken(client):
    def started(name, text):
        return client.ask("/api/recordings", {"text": text, "voice": "pico-en"}, headers={"X-Job": name}).json["id"]

    name = "a" * 32
    first = client.file(started(name, "Fog"))
    assert (started(name, "Rain and hail"), client.file(name)) == (name, first)
    unnamed = started("../other", "Fog")
    assert len(unnamed) == len(name)
    for job in (name, unnamed):
        client.discard(job)
