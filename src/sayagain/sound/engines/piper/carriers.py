"""The carrier sentences, within which Piper says a unit."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from sayagain.base.shipped import read_shipped


@cache
def carriers() -> Mapping[str, Mapping[str, str]]:
    """Returns each sentence's phonemes, by its name and then by language."""
    return read_shipped(Path(__file__).with_name("carriers.toml"))
