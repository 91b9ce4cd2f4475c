"""Loads the data files that lie in each language's folder."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, Literal

from sayagain.base.shipped import read_shipped
from sayagain.text.languages.registry import LanguageCode

DataFile = Literal["vocabulary", "notation", "readings", "spoken", "sounds"]


@cache
def data_of(code: str, name: DataFile) -> Mapping[str, Any]:
    return read_shipped(Path(__file__).with_name(code) / f"{name}.toml")


def with_lenders(code: LanguageCode) -> tuple[LanguageCode, ...]:
    """Returns the language, and then those that its `notation.toml` borrows from. What they borrow is not passed on."""
    return (code, *data_of(code, "notation").get("borrows_from", ()))
