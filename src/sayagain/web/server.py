"""Opens the port, and holds what lives as long as the server: its temporary folder, its jobs and its voices."""

import errno
import logging
import socket
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any

from waitress import wasyncore
from waitress.server import create_server

from sayagain.base.errors import Fault, InputError, MachineError, cause_of, quoted
from sayagain.base.limits import FILE_BYTES
from sayagain.base.locale import tr
from sayagain.base.reporter import Reporter
from sayagain.base.scratch import scratch_folder
from sayagain.sound.synthesis import Studio
from sayagain.web.app import create_app
from sayagain.web.guards import is_loopback
from sayagain.web.jobs import Jobs

_THREADS = 12  # these only answer; slow work has threads of its own
_STOPS_WITHIN_S = 0.2
_NEAR_PORTS = 10


@dataclass(frozen=True)
class Server:
    url: str
    """The address for a browser on this computer."""
    shared: bool
    """Tells whether other computers can reach the server."""


@contextmanager
def serving(host: str, port: int, terminal: Reporter, on_quit: Callable[[], None] | None = None) -> Iterator[Server]:
    """Answer requests in the background until the block ends. Port 0 is any free one.

    With `on_quit` it is the app: its page has a button that calls this, and it takes another port if need be.
    """
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # it warns whenever a request has to wait
    with (_listening_near if on_quit else _listening)(host, port) as listener, scratch_folder("serve") as scratch:
        jobs = Jobs(scratch)
        with Studio(terminal) as studio, jobs, _answering(create_app(studio, jobs, host, on_quit), listener):
            address, port = listener.getsockname()[:2]
            address = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(address, address)
            try:
                yield Server(f"http://{f'[{address}]' if ':' in address else address}:{port}/", not is_loopback(host))
            finally:
                jobs.discard_all()  # which ends the streams, for which the server would wait


def _listening_near(host: str, port: int) -> socket.socket:
    """Listens on the first free port from `port` on, since the browser keeps the page's settings by address."""
    for other in range(port, min(port + _NEAR_PORTS, 65536)):
        with suppress(MachineError):
            return _listening(host, other)
    return _listening(host, 0)


def _listening(host: str, port: int) -> socket.socket:
    try:
        family, *_, address = socket.getaddrinfo("127.0.0.1" if host == "localhost" else host, port)[0]
        return socket.create_server(address, family=family)
    except (OSError, UnicodeError) as error:
        code = getattr(error, "errno", None)
        if code == errno.EADDRINUSE:
            raise MachineError(
                tr(
                    "Port {port} is in use. If sayagain is running already, open http://127.0.0.1:{port}/. "
                    "Otherwise choose another port: sayagain serve --port {other}",
                    port=port,
                    other=port % 65535 + 1,
                )
            ) from error
        if isinstance(error, socket.gaierror | UnicodeError) or code == errno.EADDRNOTAVAIL:
            problem = tr("{value} is not an address of this computer. Use 0.0.0.0 for all of them.", value=quoted(host))
            raise InputError(Fault(problem, "host")) from error
        problem = tr(
            "Cannot listen on port {port}: {cause}. Choose another with --port.", port=port, cause=cause_of(error)
        )
        raise MachineError(problem) from error


@contextmanager
def _answering(app: Any, listener: socket.socket) -> Iterator[None]:
    """Runs waitress's loop in a thread until the block ends, since only a signal can end its own `run`."""
    connections: dict[int, Any] = {}
    server = create_server(
        app,
        connections,
        sockets=[listener],
        threads=_THREADS,
        max_request_body_size=FILE_BYTES + 1,  # refused from this size on, by the header, before the body is read
        inbuf_overflow=FILE_BYTES + 1,  # so that a learner's voice is never put into a temporary file
        ident="sayagain",
    )
    stopping = threading.Event()

    def turn() -> None:
        while not stopping.is_set():
            wasyncore.loop(_STOPS_WITHIN_S, map=connections, count=1)

    thread = threading.Thread(target=turn, name="server")
    thread.start()
    try:
        yield
    finally:
        stopping.set()
        thread.join()
        server.task_dispatcher.shutdown()
        wasyncore.close_all(connections)
