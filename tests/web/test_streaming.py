"""A new recording sounds while it is still being made."""

import io
import threading
from contextlib import suppress
from http.client import HTTPConnection, IncompleteRead

import pytest
import soundfile
from playwright.sync_api import expect
from voice_files import needed
from web_client import Client, audible_seconds
from web_page import audio_in, downloaded, playing, unfold_choices, until

from sayagain.base.errors import MachineError
from sayagain.base.locale import verbatim
from sayagain.base.reporter import Reporter
from sayagain.web import serving

TEXT = "We have lost our mast in a squall. We are drifting towards the shore. All of the crew are well. Final words."
MESSAGE = {"text": TEXT, "voice": "pico-en"}


@pytest.fixture
def held(monkeypatch, tmp_path):
    """The last phrase of `TEXT` is not made until this is set. It then fails, if it has been given a `fault`."""
    needed("pico-en")
    from sayagain.sound.synthesis import Studio

    released, real = threading.Event(), Studio.clips
    released.fault = None

    def clips(self, requests):
        *first, last = real(self, requests)
        yield from first
        assert released.wait(120)
        if released.fault:
            raise MachineError(verbatim(released.fault))
        yield last

    monkeypatch.setattr(Studio, "clips", clips)
    yield released
    released.set()


@pytest.fixture
def page(view):
    page = view("preview")
    expect(page.locator("#spoken .transcript")).to_contain_text("MAYDAY")
    page.select_option("#sound [name=voice]", "pico-en")
    page.select_option("#message [name=procedure]", label="Free text")
    page.fill("#message [name=text]", TEXT)
    expect(page.locator("#spoken .transcript")).to_contain_text("Final words")
    return page


def test_the_stream_begins_before_the_end_is_made_and_is_the_very_file(client, held):
    job = client.start("recordings", MESSAGE)
    while "begun" not in (status := client.status(job)):
        assert "progress" in status
    assert status["begun"]["cues"][0]["key"] == "0.0"
    connection = HTTPConnection(client.host, client.port, timeout=60)
    connection.request("GET", f"/api/jobs/{job}/stream")
    stream = connection.getresponse()
    beginning = stream.read(30_000)
    assert audible_seconds(beginning) > 1
    assert client.ask(f"/api/jobs/{job}/file").status == 404
    held.set()
    assert beginning + stream.read() == client.file(job)
    connection.close()


def test_the_page_plays_and_reads_along_before_the_end_is_made_and_can_jump_afterwards(page, held):
    page.locator("#spoken .play").click()
    audio = playing(page, "#spoken")
    expect(page.locator(".phrase.lit")).to_contain_text("We")
    slider = page.locator("#spoken [type=range]")
    expect(slider).to_be_disabled()
    held.set()
    expect(slider).to_be_enabled()
    assert audio.evaluate("audio => !audio.paused && audio.src.endsWith('/stream')")
    page.get_by_role("button", name="Final words").click()
    expect(page.locator(".phrase.lit")).to_contain_text("Final words")
    mp3 = downloaded(page, page.locator("#download-mp3"))[1]
    assert float(slider.get_attribute("max")) == pytest.approx(soundfile.info(io.BytesIO(mp3)).duration, abs=0.3)


def test_a_pause_keeps_the_place_when_the_file_replaces_the_stream(page, held):
    page.locator("#spoken .play").click()
    audio = playing(page, "#spoken")
    until(audio, "audio.currentTime > 1")
    page.locator("#spoken .play").click()
    paused_at = audio.evaluate("audio => audio.currentTime")
    held.set()
    until(audio, "audio.src.endsWith('/file') && audio.readyState > 1")
    assert audio.evaluate("audio => [audio.paused, audio.currentTime]") == [True, pytest.approx(paused_at, abs=0.1)]


def test_a_browser_that_cannot_play_the_stream_gets_the_file(page, held):
    with page.expect_request("**/stream"):
        page.route("**/stream", lambda route: route.abort())
        page.locator("#spoken .play").click()
    until(audio_in(page, "#spoken"), "audio.error")
    held.set()
    playing(page, "#spoken")


def test_a_fault_after_the_first_sound_stops_it_and_is_shown(page, held):
    page.locator("#spoken .play").click()
    audio = playing(page, "#spoken")
    held.fault = "The voice broke down."
    held.set()
    expect(page.locator("#spoken > .faults")).to_contain_text("The voice broke down.")
    until(audio, "audio.paused")


def test_an_exercise_can_be_copied_while_it_is_being_made(view, held):
    page = unfold_choices(view("free"))
    page.select_option("#plan [name=kind]", "dictation")
    page.locator("#start-free").click()
    playing(page, "#exercise")
    page.fill("#copy [name=copy]", "Mayday")
    page.locator("#check").click()
    held.set()
    expect(page.locator("#score")).to_contain_text("%")


def test_stopping_the_server_ends_a_stream(held, caplog):
    with serving("127.0.0.1", 0, Reporter()) as server:
        client = Client(server.url)
        job = client.start("recordings", MESSAGE)
        while "begun" not in (status := client.status(job)):
            assert "progress" in status
        connection = HTTPConnection(client.host, client.port, timeout=60)
        connection.request("GET", f"/api/jobs/{job}/stream")
        stream = connection.getresponse()

        def release_at_the_end():
            with suppress(IncompleteRead, OSError):
                stream.read()
            held.set()

        threading.Thread(target=release_at_the_end, daemon=True).start()
    connection.close()
    assert "still running" not in caplog.text
