"""Downloads as users have them: with Xet on, over a network that fails, and through a proxy of the test's own."""

import os
import select
import socket
import subprocess
import sys
import threading
from socketserver import BaseRequestHandler, ThreadingTCPServer

import pytest
from own_hub import JOHN

NO_PROXIES = {
    spelled: "" for name in ("no", "http", "https", "all") for spelled in (f"{name}_proxy", f"{name.upper()}_PROXY")
}


def through(hub, proxy):
    return hub.env | NO_PROXIES | {"ALL_PROXY": proxy, "all_proxy": proxy}


class Socks(BaseRequestHandler):
    """SOCKS 5, with the test's hub as the only place to go."""

    def handle(self):
        self.request.recv(256)
        self.request.sendall(b"\x05\x00")
        self.server.wanted.append(int.from_bytes(self.request.recv(256)[-2:]))
        with socket.create_connection(self.server.hub_address) as hub:
            self.request.sendall(b"\x05\x00\x00\x01" + bytes(6))
            other = {hub: self.request, self.request: hub}
            while data := (ready := select.select(list(other), [], [])[0][0]).recv(1 << 20):
                other[ready].sendall(data)


@pytest.mark.slow
def test_a_socks_proxy_is_used(sayagain, hub):
    with ThreadingTCPServer(("127.0.0.1", 0), Socks) as proxy:
        proxy.wanted, proxy.hub_address = [], hub.server_address
        threading.Thread(target=proxy.serve_forever, kwargs={"poll_interval": 0.02}, daemon=True).start()
        env = through(hub, f"socks5://127.0.0.1:{proxy.server_address[1]}")
        result = sayagain("voices", "--download", JOHN, env=env)
        proxy.shutdown()
    assert (result.returncode, result.stderr) == (0, "")
    assert set(proxy.wanted) == {hub.server_port}


@pytest.mark.parametrize(
    ("kind", "advice"),
    [
        ("socks5", "check its address"),
        ("socks4", "socks5://"),
        pytest.param("http", "check its address", marks=pytest.mark.slow),
        pytest.param("socks", "socks5://", marks=pytest.mark.slow),
    ],
)
def test_a_proxy_that_fails_is_named_without_its_password(sayagain, hub, kind, advice):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{closed.getsockname()[1]}"
        result = sayagain("voices", "--download", JOHN, env=through(hub, f"{kind}://anna:secret@{address}"))
    assert result.returncode == 1
    assert f"proxy {kind}://{address}" in result.stderr
    assert advice in result.stderr
    assert "secret" not in result.stderr


def test_a_failure_after_the_first_answers_has_its_cause(sayagain, hub):
    hub.answers = 2
    result = sayagain("voices", "--download", JOHN, env=hub.env)
    assert result.returncode == 1
    assert f"Cannot download {JOHN} (the server answers with error 403" in result.stderr


@pytest.mark.slow
def test_with_xet_on_the_count_only_grows_and_the_client_is_left_as_it_was(hub):
    program = f"""
from huggingface_hub import constants
from sayagain.sound.engines import download_voice
from sayagain.base.reporter import Reporter
Reporter.downloading = lambda self, name, done, total: print(done)
download_voice("{JOHN}", Reporter())
assert not constants.HF_HUB_DISABLE_XET"""
    hub.has_xet = True
    environment = os.environ | hub.env | {"HF_HUB_DISABLE_XET": "0"}
    result = subprocess.run([sys.executable, "-c", program], env=environment, capture_output=True, check=True)
    counts = list(map(int, result.stdout.split()))
    assert counts == sorted(counts)
    assert counts[-1] == len(hub.files[f"{JOHN}.onnx"])
    assert not [path for path in hub.asked if "xet" in path]
