"""A model hub of the test's own, on the loopback address."""

import hashlib
import math
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from voice_files import needed

from sayagain.sound.engines.piper.files import REVISION, config_path

JOHN = "en_US-john-medium"


class Hub(BaseHTTPRequestHandler):
    def do_HEAD(self):
        self.server.asked.append(self.path)
        body = self.server.files.get(self.path.rpartition("/")[2])
        self.server.answers -= bool(body)
        self.send_response(404 if not body else self.server.status if self.server.answers >= 0 else 403)
        if self.server.has_xet:
            self.send_header("X-Xet-Hash", "a" * 64)
            self.send_header("X-Xet-Refresh-Route", f"http://127.0.0.1:{self.server.server_port}/xet-read-token")
        if not body and not self.server.is_mirror:
            self.send_header("X-Error-Code", "EntryNotFound")
        self.send_header("X-Repo-Commit", REVISION)
        self.send_header("ETag", f'"{hashlib.sha256(body or b"").hexdigest()}"')
        self.send_header("Content-Length", str(len(body or b"")))
        self.end_headers()
        return body or b""

    def do_GET(self):
        body = self.do_HEAD()
        if not self.path.endswith(".onnx"):
            self.wfile.write(body)
            return
        body = self.server.spoil(body)
        try:
            self.wfile.write(body[: len(body) // 10])
            self.server.flowing.wait()
            self.wfile.write(body[len(body) // 10 :])
        except ConnectionError:
            self.server.hung_up.set()

    def log_message(self, *_):
        pass


@pytest.fixture
def hub(tmp_path, monkeypatch):
    monkeypatch.setenv("SAYAGAIN_CACHE", str(tmp_path / "Übung macht den Meister"))
    model = needed(JOHN)
    with ThreadingHTTPServer(("127.0.0.1", 0), Hub) as server:
        server.files = {path.name: path.read_bytes() for path in (model, config_path(model))}
        server.asked, server.status, server.spoil = [], 200, lambda body: body
        server.is_mirror, server.has_xet, server.answers = False, False, math.inf
        server.flowing, server.hung_up = threading.Event(), threading.Event()
        server.flowing.set()
        server.folder = tmp_path / "Jörg Müller" / "hub"
        server.env = {"HF_ENDPOINT": f"http://127.0.0.1:{server.server_port}", "HF_HUB_CACHE": str(server.folder)}
        server.env |= {"HF_HUB_OFFLINE": "0", "NO_PROXY": "127.0.0.1", "HF_HUB_DISABLE_IMPLICIT_TOKEN": "1"}
        threading.Thread(target=server.serve_forever, kwargs={"poll_interval": 0.02}, daemon=True).start()
        yield server
        server.flowing.set()
        server.shutdown()
