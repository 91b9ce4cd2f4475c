"""The local server behind `sayagain serve`. Its routes serve its own page, and later versions only add to them."""

from sayagain.web.server import Server, serving

__all__ = ["Server", "serving"]
