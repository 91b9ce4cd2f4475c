"""The small words that notations are written with, from each language's `notation.toml`.

They are looked up for the language of the text. Real texts mix their languages ("Kanal 16" in an English call), so the
words of the languages that it `borrows_from` count too. Where the language is not known, the international one is
asked.
"""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from sayagain.text.languages.data import data_of, with_lenders
from sayagain.text.languages.registry import CODES, INTERNATIONAL, LanguageCode

_NOTHING = "(?!)"
_KEY = re.compile(r"(?<!\?P)<([a-z_]+)>")


class LanguageRegex:
    """A regular expression in which `<key>` stands for that pattern of the text's language."""

    def __init__(self, source: str, flags: re.RegexFlag = re.NOFLAG) -> None:
        self._source, self._flags = source, flags
        self._compiled: dict[LanguageCode, re.Pattern[str]] = {}

    def of(self, code: LanguageCode) -> re.Pattern[str]:
        if code not in self._compiled:
            self._compiled[code] = re.compile(_KEY.sub(lambda key: pattern(key[1], code), self._source), self._flags)
        return self._compiled[code]


def pattern(name: str, code: LanguageCode = INTERNATIONAL) -> str:
    """Returns a group to set into a regular expression. It matches nothing if the language has no such words.

    The group of a table matches its keys.
    """
    return _group(_entries(name, _in_matching_order(code)))


def fits(name: str, text: str, code: LanguageCode = INTERNATIONAL) -> bool:
    """Tells whether all of `text` is one of these words. Case matters, unless the pattern says otherwise."""
    return bool(_regex(name, code).fullmatch(text))


def plain_words(name: str, code: LanguageCode = INTERNATIONAL) -> list[str]:
    """Returns the words of a pattern that is nothing but a choice of words, the longest first."""
    sources = _entries(name, _in_matching_order(code))
    return sorted((word for source in sources for word in source.split("|")), key=len, reverse=True)


@cache
def table(name: str, code: LanguageCode = INTERNATIONAL) -> dict[str, str]:
    """Returns what each word of a table means in this language. Its own meaning wins over a borrowed one."""
    meanings: dict[str, str] = {}
    for entries in _entries(name, with_lenders(code)):
        meanings |= {word: meaning for word, meaning in entries.items() if word not in meanings}
    return meanings


@cache
def own_regex(name: str, code: LanguageCode) -> re.Pattern[str]:
    """Returns a pattern without borrowed words. That suits a language's grammar, and what tells it from others."""
    return re.compile(_group(_entries(name, [code])))


def fits_own(name: str, text: str, code: LanguageCode) -> bool:
    """Works as `fits` does, but a borrowed word does not count."""
    return bool(own_regex(name, code).fullmatch(text))


@cache
def _regex(name: str, code: LanguageCode) -> re.Pattern[str]:
    return re.compile(pattern(name, code))


def _in_matching_order(code: LanguageCode) -> list[LanguageCode]:
    """The international language comes last, since its word is often the beginning of another's: minute, Minuten."""
    return sorted(with_lenders(code), key=lambda each: each == INTERNATIONAL)


def _entries(name: str, codes: Sequence[LanguageCode]) -> list[Any]:
    """Raises `KeyError` for a name that no language has, since that is a slip in the code."""
    found = [data[name] for code in codes if name in (data := data_of(code, "notation"))]
    if not found and not any(name in data_of(code, "notation") for code in CODES):
        raise KeyError(name)
    return found


def _group(entries: Sequence[str | Mapping[str, str]]) -> str:
    sources = (entry if isinstance(entry, str) else "|".join(map(re.escape, entry)) for entry in entries)
    return f"(?:{'|'.join(sources) or _NOTHING})"
