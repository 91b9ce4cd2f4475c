"""The small words that notations are written with, from each language's `notation.toml`.

Real texts mix their languages ("Kanal 16" in an English call), so without a `code` the words of all of them count.
"""

import re
from functools import cache

from sayagain.text.languages.data import data_of
from sayagain.text.languages.registry import CODES, LanguageCode

_NOTHING = "(?!)"


def pattern(name: str, code: LanguageCode | None = None) -> str:
    """A group to set into a regular expression. It matches nothing if the language has no such words."""
    return f"(?:{'|'.join(_sources(name, code)) or _NOTHING})"


def fits(name: str, text: str, code: LanguageCode | None = None) -> bool:
    """Whether all of `text` is one of these words. Case matters, unless the pattern says otherwise."""
    return bool(compiled(name, code).fullmatch(text))


@cache
def compiled(name: str, code: LanguageCode | None = None) -> re.Pattern[str]:
    return re.compile(pattern(name, code))


def plain_words(name: str) -> list[str]:
    """The words of a pattern that is nothing but a choice of words, the longest first."""
    return sorted((word for source in _sources(name, None) for word in source.split("|")), key=len, reverse=True)


@cache
def table(name: str) -> dict[str, str]:
    """Of all languages together."""
    return {key: value for code in CODES for key, value in data_of(code, "notation").get(name, {}).items()}


def _sources(name: str, wanted: LanguageCode | None) -> list[str]:
    """The international language comes last, since its word is often the beginning of another's: minute, Minuten."""
    sources = {code: data_of(code, "notation")[name] for code in CODES[::-1] if name in data_of(code, "notation")}
    if not sources:
        raise KeyError(name)
    return [source for code, source in sources.items() if wanted in (None, code)]
