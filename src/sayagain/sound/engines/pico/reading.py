"""Pico's models, and the words that it would misread, from `reading.toml`."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from sayagain.base.shipped import read_shipped


@cache
def reading_rules() -> Mapping[str, Any]:
    return read_shipped(Path(__file__).with_name("reading.toml"))
