"""The nautical terms, each with the ways to say and to shorten it in every language."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from sayagain.languages import CODES, LanguageCode
from sayagain.shipped import read_shipped


@dataclass(frozen=True, eq=False)
class Term:
    name: str
    """It stays the same between versions, so that a history may hold it."""
    topic: str
    words: Mapping[LanguageCode, tuple[str, ...]]
    """Synonyms. The first is the usual one, which a drill says and shows."""


@cache
def terms() -> tuple[Term, ...]:
    topics = read_shipped(Path(__file__).with_name("data") / "glossary.toml")
    return tuple(
        Term(name, topic, {code: tuple(words.split(", ")) for code, words in zip(CODES, entry, strict=True)})
        for topic, entries in topics.items()
        for name, entry in entries.items()
    )
