"""Which languages there are."""

from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Literal, get_args

if TYPE_CHECKING:
    from sayagain.text.languages.language import Language

LanguageCode = Literal["en", "de"]
CODES: tuple[LanguageCode, ...] = get_args(LanguageCode)
"""Each is the name of a folder here. Where nothing else decides, the earlier one is meant."""

INTERNATIONAL: LanguageCode = "en"
"""Of signal words and of the frames at sea. Its initials and its notations turn up in any text."""
INLAND: LanguageCode = "de"
"""Of the inland waterways that exercises are made for."""


@cache
def language_for(code: str) -> "Language":
    language: Language = import_module(f"sayagain.text.languages.{code}").LANGUAGE
    return language


def every_language() -> list["Language"]:
    return [language_for(code) for code in CODES]
