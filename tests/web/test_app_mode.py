"""`serve --app`, which is what a double click on the app runs."""

import os
import re
import socket
import subprocess
import sys
import threading

import pytest
from chromium import PHONE, fits_its_width
from playwright.sync_api import expect
from web_client import Client

from sayagain.base.reporter import Reporter
from sayagain.web import serving


@pytest.fixture
def app():
    has_quit = threading.Event()
    with serving("127.0.0.1", 0, Reporter(), on_quit=has_quit.set) as server:
        yield server.url, has_quit


def test_only_the_app_can_be_quit(client):
    assert b'id="quit"' not in client.ask("/").content
    assert client.ask("/api/quit", {}).status == 404


def test_only_its_own_page_can_quit_it(app):
    url, has_quit = app
    client = Client(url)
    for headers in ({"Origin": "http://other.example"}, {"Host": "other.example"}, {"Sec-Fetch-Site": "cross-site"}):
        assert client.ask("/api/quit", {}, headers=headers).status == 403
    assert client.ask("/api/quit").status == 405
    assert client.ask("/api/quit", b"{}", headers={"Content-Type": "text/plain"}).status == 415
    assert not has_quit.is_set()


def test_the_button_asks_first_and_fits_every_width(app, visit):
    url, has_quit = app
    page = visit(url, locale="de-DE")
    for width in (PHONE["width"], 780, 940, 1070):
        page.set_viewport_size({"width": width, "height": 740})
        assert fits_its_width(page), width
    button, dialog = page.get_by_role("banner").get_by_role("button", name="Beenden"), page.locator("#question")
    button.click()
    dialog.get_by_role("button", name="Abbrechen").click()
    expect(dialog).to_be_hidden()
    assert not has_quit.is_set()
    button.click()
    dialog.get_by_role("button", name="Beenden").click()
    expect(page.get_by_role("heading", name="sayagain ist beendet")).to_be_focused()
    expect(page.locator("main")).to_be_hidden()
    assert has_quit.wait(60)


@pytest.mark.slow
def test_it_passes_over_a_taken_port_is_found_by_a_second_start_and_ends_on_quit(sayagain):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        arguments = ["serve", "--app", "--no-browser", "--port", str(taken.getsockname()[1])]
        command = [sys.executable, "-m", "sayagain", *arguments]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=os.environ) as first:
            try:
                url = re.search(r"http://\S+", first.stdout.readline())[0]
                assert Client(url).port != taken.getsockname()[1]
                assert sayagain(*arguments).stdout == f"sayagain is running already, at {url}\n"
                assert Client(url).ask("/api/quit", {}).status == 200
                assert first.wait(60) == 0
            finally:
                first.kill()
