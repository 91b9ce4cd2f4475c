"""Says why a download failed, and what to do about a proxy."""

import re
import textwrap

from sayagain.base.errors import BadValueError, cause_of
from sayagain.base.locale import Translatable, sentences, tr

_PROXY_KINDS = ("http", "https", "socks5", "socks5h")
_NO_CONNECTION = re.compile("Connect|Timeout|Offline|Proxy|Protocol|ReadError")


def failure(name: str, error: BaseException) -> Translatable:
    if "proxy" in str(error).casefold() and (odd := [p for p in _proxies("http", "https", "all") if not _is_usable(p)]):
        cause = tr("the proxy {proxy} is of a kind that cannot be used", proxy=odd[0])
        advice = tr(
            "Give its address with socks5:// or http:// in front, in the variable ALL_PROXY or HTTPS_PROXY "
            "or in the system's settings."
        )
        return sentences(_cannot_download(name, cause), advice)
    # The client wraps the real error in one that says only "due to the above error".
    while type(error) is ValueError and error.__cause__:
        error = error.__cause__
    problem = _cannot_download(name, _cause(error))
    kind = type(error).__name__
    if _NO_CONNECTION.search(kind) and "Offline" not in kind and (proxy := _proxy_in_use()):
        return sentences(problem, tr("The proxy {proxy} is set: check its address and that it runs.", proxy=proxy))
    return problem


def _cannot_download(name: str, cause: str) -> Translatable:
    return tr("Cannot download {name} ({cause}).", name=name, cause=cause)


def _cause(error: BaseException) -> str:
    """Returns the first line of the error. An address is cut to its host, or it would push the reason out."""
    if isinstance(error, BadValueError):
        return error.problem
    line = re.sub(r"(https?://[^/\s]+)/[^\s:']*", r"\1", str(error).strip().partition("\n")[0])
    detail = textwrap.shorten(line, 160, placeholder="…").rstrip(".") or type(error).__name__
    if status := getattr(getattr(error, "response", None), "status_code", None):
        return tr("the server answers with error {status}: {detail}", status=status, detail=detail)
    if _NO_CONNECTION.search(type(error).__name__):
        return tr("no connection: {detail}", detail=detail)
    return cause_of(error) if isinstance(error, OSError) and error.errno else detail


def _proxies(*schemes: str) -> list[str]:
    """Returns the proxies that the hub's client uses for these schemes, without user names and passwords."""
    from urllib.request import getproxies

    found = getproxies()
    return [re.sub(r"^(\w+://)?.*@", r"\1", found[scheme]) for scheme in schemes if found.get(scheme)]


def _is_usable(proxy: str) -> bool:
    return "://" not in proxy or proxy.partition("://")[0].casefold() in _PROXY_KINDS


def _proxy_in_use() -> str:
    from urllib.parse import urlsplit
    from urllib.request import proxy_bypass

    from huggingface_hub import constants

    address = urlsplit(constants.ENDPOINT)
    proxies = _proxies(address.scheme, "all")
    return proxies[0] if proxies and not proxy_bypass(address.netloc) else ""
