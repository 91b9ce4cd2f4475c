"""Joins Whisper's tokens into words, each with its time and its probability."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

WritingStyle = Literal["bare", "punctuated", "numerals"]
"""What Whisper may write: words alone, words with commas and full stops, or all these and numerals."""


@dataclass(frozen=True)
class HeardToken:
    spelling: bytes
    start: int
    """The time at which it starts, in frames of 10 ms. A pause belongs to the token after it."""
    chance: float


@dataclass(frozen=True)
class HeardWord:
    text: str
    start: int
    end: int
    chance: float = 1.0


def words_of(tokens: Sequence[HeardToken]) -> list[HeardWord]:
    """Returns the words that the tokens spell, in lower case and with punctuation only inside a number or a word."""
    firsts = [at for at, token in enumerate(tokens[:-1]) if not at or token.spelling.startswith(b" ")]
    words = []
    for first, after in zip(firsts, [*firsts[1:], len(tokens) - 1], strict=False):
        own = tokens[first:after]
        written = b"".join(token.spelling for token in own).decode(errors="ignore").lower()
        chance = math.prod(token.chance for token in own if token.spelling.strip(b" ,.-"))
        parts = _parts(written)
        start, length = own[0].start, tokens[after].start - own[0].start
        for at, part in enumerate(parts):
            span = (start + length * at // len(parts), start + length * (at + 1) // len(parts))
            words.append(HeardWord(part, *span, chance))
    return words


def _parts(written: str) -> list[str]:
    return re.findall(r"\d+(?:[.,]\d+(?![.,]?\d*[.,]\d))?|x-ray|[^\W\d_]+(?:'[^\W\d_]+)?", written)
