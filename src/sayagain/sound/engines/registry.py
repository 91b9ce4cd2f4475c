"""Names the engines, and imports each when it is first asked for."""

from functools import cache
from importlib import import_module

from sayagain.sound.engines.engine import Engine

ENGINE_NAMES = ("piper", "kokoro", "pico", "system")
"""Each name is a folder here, whose `ENGINE` can be imported without the engine's own library."""


@cache
def engine_named(name: str) -> Engine:
    engine: Engine = import_module(f"sayagain.sound.engines.{name}").ENGINE
    return engine
