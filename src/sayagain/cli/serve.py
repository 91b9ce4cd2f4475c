"""`sayagain serve`: everything in the browser."""

import threading
import time
from typing import Annotated

import typer

from sayagain.cli.terminal import TerminalReporter, tell
from sayagain.locale import tr

DEFAULT_PORT = 8016


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="0 takes any free one.")] = DEFAULT_PORT,
    host: Annotated[
        str, typer.Option(metavar="ADDRESS", help="0.0.0.0 lets in everyone on your network, such as your phone.")
    ] = "127.0.0.1",
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Do not open the page.")] = False,
) -> None:
    """Preview, practise and make courses in the browser. Stop it with Ctrl-C.

    Example: sayagain serve --port 8080
    """
    import webbrowser

    from sayagain.web import serving

    with TerminalReporter() as reporter, serving(host, port, reporter) as server:
        try:
            tell(tr("sayagain is at {url} (Ctrl-C stops it)", url=server.url))
            if server.shared:
                reporter.notice(
                    tr("Everyone on your network can use it too, at this computer's address, with no password.")
                )
            if not no_browser:  # in a thread, since opening a text browser returns only when that ends
                threading.Thread(target=webbrowser.open, args=(server.url,), daemon=True).start()
            while True:
                time.sleep(3600)  # unlike waiting on a lock, Ctrl-C ends this on Windows too
        except KeyboardInterrupt:
            pass
