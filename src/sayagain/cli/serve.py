"""`sayagain serve`: everything in the browser."""

import threading
from contextlib import suppress
from typing import Annotated

import typer

from sayagain.base.locale import tr
from sayagain.cli.terminal import TerminalReporter, tell

DEFAULT_PORT = 8016


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="0 takes any free one.")] = DEFAULT_PORT,
    host: Annotated[
        str, typer.Option(metavar="ADDRESS", help="0.0.0.0 lets in everyone on your network, such as your phone.")
    ] = "127.0.0.1",
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Do not open the page.")] = False,
    as_app: Annotated[
        bool,
        typer.Option(
            "--app", help="As on a double click: the page has a Quit button, and a second start only opens the page."
        ),
    ] = False,
) -> None:
    """Preview, practise and make courses in the browser. Stop it with Ctrl-C.

    Example: sayagain serve --port 8080
    """
    import webbrowser

    from sayagain.cli.one_app import first_app, running_address

    if not as_app:
        _serve(host, port, no_browser=no_browser, as_app=False)
        return
    with first_app() as is_first:
        if is_first:
            _serve(host, port, no_browser=no_browser, as_app=True)
        elif url := running_address():
            tell(tr("sayagain is running already, at {url}", url=url))
            if not no_browser:
                webbrowser.open(url)


def _serve(host: str, port: int, *, no_browser: bool, as_app: bool) -> None:
    import webbrowser

    from sayagain.cli.one_app import leave_address
    from sayagain.web import serving

    has_quit = threading.Event()
    with (
        TerminalReporter() as reporter,
        serving(host, port, reporter, on_quit=has_quit.set if as_app else None) as server,
        suppress(KeyboardInterrupt),
    ):
        if as_app:
            leave_address(server.url)
            tell(tr("sayagain is at {url} (leave this window open; Quit on the page stops it)", url=server.url))
        else:
            tell(tr("sayagain is at {url} (Ctrl-C stops it)", url=server.url))
        if server.shared:
            reporter.notice(
                tr("Everyone on your network can use it too, at this computer's address, with no password.")
            )
        if not no_browser:  # in a thread, since opening a text browser returns only when that ends
            threading.Thread(target=webbrowser.open, args=(server.url,), daemon=True).start()
        while not has_quit.wait(0.2):  # on Windows, Ctrl-C does not interrupt an endless wait
            pass
