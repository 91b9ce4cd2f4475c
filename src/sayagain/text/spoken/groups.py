"""Words that are said together, before they are laid out in phrases."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar

from sayagain.text.script import Word

_T = TypeVar("_T")


@dataclass(frozen=True)
class Group:
    words: Sequence[Word]
    mark: str = ""
    """A comma after it gives a longer pause than the usual one between groups."""


def in_groups(characters: Sequence[_T], size: int = 3) -> list[Sequence[_T]]:
    """Cuts the characters into runs of `size`. The last takes in a character that would be left alone."""
    starts = range(0, max(len(characters) - 1, 1), size)
    return [characters[start : start + size if start != starts[-1] else None] for start in starts if characters]


def led_by(words: Sequence[Word], groups: Sequence[Group]) -> list[Group]:
    return [Group([*words, *groups[0].words], groups[0].mark), *groups[1:]] if groups else [Group(words)]


def ended_by(groups: Sequence[Group], words: Sequence[Word] = (), mark: str = "") -> list[Group]:
    return [*groups[:-1], Group([*groups[-1].words, *words], mark)] if groups else [Group(words, mark)]
