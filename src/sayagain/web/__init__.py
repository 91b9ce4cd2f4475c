"""The local server behind `sayagain serve`. Its routes serve its own page, and may change in any version."""

from sayagain.web.server import Server, serving

__all__ = ["Server", "serving"]
