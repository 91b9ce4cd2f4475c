"""Keeps other web sites from using the server through the user's browser, and the page from loading foreign code."""

import ipaddress
import re
import socket

from flask import Flask, Response, abort, request

from sayagain.base.locale import tr

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; media-src 'self' blob:; "
        "img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}
_HOST = re.compile(r"(?:\[(?P<ipv6>[0-9a-f:.]+)\]|(?P<name>[a-z0-9._-]+))(?::[0-9]+)?")


def is_loopback(host: str) -> bool:
    address = _address(host)
    return address.is_loopback if address else host == "localhost"


def is_own_host(header: str, listening_on: str) -> bool:
    """Tells whether a `Host` header names this server. On a shared server, any IP address does.

    A foreign site can point a name of its own at this machine (DNS rebinding), but it cannot own an address.
    """
    parts = _HOST.fullmatch(header.casefold())
    if not parts:
        return False
    host = parts["ipv6"] or parts["name"]
    if is_loopback(host) or is_loopback(listening_on):
        return is_loopback(host)
    machine = socket.gethostname().casefold()
    return bool(_address(host)) or host in (listening_on.casefold(), machine, f"{machine}.local")


def guard(app: Flask, listening_on: str) -> None:
    @app.before_request
    def refuse_other_sites() -> None:
        host = request.headers.get("Host", "")
        if not is_own_host(host, listening_on):
            abort(403, tr("This server answers only at the address that it printed."))
        foreign_origin = request.headers.get("Origin", f"http://{host}") != f"http://{host}"
        # An <audio> or <img> sends no Origin. A link from elsewhere may lead to the page, though.
        foreign_site = request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site") and request.path != "/"
        if foreign_origin or foreign_site:
            abort(403, tr("This server answers only its own page."))

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response


def _address(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None
