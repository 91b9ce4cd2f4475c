import os
import re
import signal
import socket
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect
from web_client import BRISK, Client, course_of

pytestmark = pytest.mark.slow

posix_only = pytest.mark.skipif(os.name != "posix", reason="it sends POSIX signals")


@pytest.fixture
def temporary(tmp_path):
    (tmp_path / "tmp").mkdir()
    return tmp_path / "tmp"


@pytest.fixture
def serve(temporary):
    """Start the command, and give its process and a client once it has printed its address."""
    processes = []

    def start(*arguments, **env):
        process = subprocess.Popen(
            [sys.executable, "-m", "sayagain", "serve", "--port", "0", *arguments],
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            env=os.environ | {"TMPDIR": str(temporary)} | env,
        )
        processes.append(process)
        return process, Client(re.search(r"http://\S+", process.stdout.readline())[0])

    yield start
    for process in processes:
        process.kill()
        process.communicate()


class StallingHub(BaseHTTPRequestHandler):
    """Sends half of a model, and the rest when the test says so. It is all zeros, so it counts as damaged."""

    def do_HEAD(self):
        self.size = 40_000_000 if self.path.endswith(".onnx") else 2
        self.send_response(200)
        for name, value in {"X-Repo-Commit": "0" * 40, "ETag": self.size, "Content-Length": self.size}.items():
            self.send_header(name, str(value))
        self.end_headers()

    def do_GET(self):
        self.do_HEAD()
        self.wfile.write(bytes(self.size // 2))
        if self.path.endswith(".onnx"):
            self.server.go_on.wait(120)
        self.wfile.write(bytes(self.size // 2))


@pytest.fixture
def stalled(serve, tmp_path):
    """A client of a server that has no voice yet, and the event that lets its downloads go on."""
    with ThreadingHTTPServer(("127.0.0.1", 0), StallingHub) as hub:
        hub.go_on = threading.Event()
        threading.Thread(target=hub.serve_forever, daemon=True).start()
        own_hub = {"HF_ENDPOINT": f"http://127.0.0.1:{hub.server_port}", "HF_HUB_CACHE": str(tmp_path / "hub")}
        own_hub |= {"HF_HUB_OFFLINE": "0", "HF_HUB_DISABLE_IMPLICIT_TOKEN": "1", "NO_PROXY": "*"}
        yield serve("--no-browser", **own_hub)[1], hub.go_on
        hub.go_on.set()
        hub.shutdown()


@posix_only
def test_a_first_voice_download_shows_its_progress_and_a_stand_in_is_announced(stalled, visit):
    client, go_on = stalled
    page = visit(f"http://127.0.0.1:{client.port}/#preview")
    expect(page.locator("#sound [name=voice]")).to_contain_text("MB")
    page.get_by_role("button", name="OVER").click()
    expect(page.get_by_role("progressbar")).to_have_accessible_name(re.compile("Fetching en_US.* of 40 MB"))
    go_on.set()
    expect(page.locator("#notices")).to_contain_text("The voice pico-en stands in")
    expect(page.locator(".phrase.lit")).to_contain_text("OVER")

    page.get_by_role("button", name="Close").click()
    page.get_by_role("link", name="Course").click()
    page.fill("#pasted", "Fog")
    page.get_by_role("button", name="Make the course").click()
    expect(page.locator("#notices")).to_contain_text("The voice pico-en stands in")


@posix_only
def test_no_render_waits_behind_a_cancelled_download(stalled):
    client, _ = stalled
    first = client.start("editor/courses", course_of("Fog") | {"settings": {}})
    second = client.start("editor/courses", course_of("Fog"))
    while client.status(first)["progress"]["step"] != "downloading":
        pass
    client.discard(first)
    assert "result" in client.finish(second)


@posix_only
def test_it_listens_on_loopback_and_opens_the_page(serve, tmp_path):
    os.mkfifo(tmp_path / "opened")
    (tmp_path / "browser").write_text(f'#!/bin/sh\necho "$1" > "{tmp_path}/opened"\n')
    (tmp_path / "browser").chmod(0o755)
    _, client = serve(BROWSER=str(tmp_path / "browser"))
    assert (tmp_path / "opened").read_text() == f"http://127.0.0.1:{client.port}/\n"
    assert client.ask("/").status == 200


@posix_only
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM"])
def test_stopping_it_in_mid_render_is_quiet_and_leaves_no_file(serve, temporary, name):
    process, client = serve("--no-browser")
    course = course_of(*(f"The {name} light is {n} years old." for n in range(2, 500)))
    render = client.start("editor/courses", course)
    while not list(temporary.rglob("*.mp3")):
        assert "progress" in client.status(render)
    process.send_signal(getattr(signal, name))
    assert process.communicate(timeout=60) == ("", "")
    assert process.returncode == 0
    assert list(temporary.iterdir()) == []


@posix_only
def test_it_removes_what_a_killed_server_left_but_not_a_living_ones_files(serve, temporary):
    (killed, client), (_, living) = serve("--no-browser"), serve("--no-browser")
    client.file(client.start("recordings", {"text": "Fog", **BRISK}))
    kept = living.start("recordings", {"text": "Rain", **BRISK})
    mp3 = living.file(kept)
    killed.kill()
    killed.wait()
    assert len(list(temporary.rglob("*.mp3"))) == 2
    serve("--no-browser")
    assert [file.read_bytes() for file in temporary.rglob("*.mp3")] == [mp3]


def test_a_port_in_use_gets_a_clear_message(sayagain):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = sayagain("serve", "--port", port, "--no-browser")
    assert result.returncode == 1
    assert f"Port {port} is in use" in result.stderr
    assert "--port" in result.stderr


def test_a_host_that_can_be_no_address_is_named(sayagain):
    result = sayagain("serve", "--host", "a..b", "--no-browser")  # refused as it stands, with no look-up
    assert result.returncode == 2
    assert 'host: "a..b" is not an address of this computer' in result.stderr
