"""The state of one pass over a text, and the pieces that the recognisers find in it."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, TypeVar

from sayagain.items import Break, Item, Literally
from sayagain.languages import Language, LanguageCode
from sayagain.languages.patterns import fits, table
from sayagain.languages.vocabulary import Vocabulary
from sayagain.locale import Translatable
from sayagain.spelling import folded

LETTER = r"[^\W\d_²³¹¼-¾⁰-₟⅐-↋①-⓿]"
# Every pattern bounds its repeats or consumes what it looked at, so that reading time stays linear.
GAP = r"\s{0,4}"
SPACE = r"\s{1,4}"
WORD_END = r"(?![^\W_])"
NUMBER_END = r"(?![\w*]|[.,:/-]\d)"
NUMBER = r"\d{1,12}(?:[.,]\d{1,8})?"
COMPASS_LETTERS = "".join(table("hemispheres"))
COMPASS_LETTER = f"[{COMPASS_LETTERS}]"

_LOOKALIKES = {"-": "‐‑‒–—―−", "'": "‘’‚‛′´`ʼ‹›", '"': "“”„‟″«»", "°": "º˚", ".": "…·", "\n": "\r\v\f\x85\u2028\u2029"}
_STANDARD = {other: usual for usual, others in _LOOKALIKES.items() for other in others}
_NEXT_WORD = re.compile(rf"""[\s'"(.:-]{{0,6}}({LETTER}{{1,40}}|\d)""")


@dataclass(frozen=True)
class Token:
    """A word that may yet turn out to be part of a name."""

    text: str
    start: int
    end: int
    role: Literal["word", "plain", "direction", "prefix", "name", "unspelled", "repeat"] = "word"
    """Only a `word` is still open. The others are already in their spoken form; a `repeat` (x3) holds the count."""


Piece = Item | Token
Found = Sequence[Piece] | None
Recogniser = Callable[["Scan"], Found]
AnyItem = TypeVar("AnyItem", bound=Item)


@dataclass
class Scan:
    """A recogniser looks at `text` from `at`. If it finds something, it moves `at` past it and returns the pieces."""

    written: str
    vocabulary: Vocabulary
    inland: bool = False
    at: int = 0
    pieces: list[Piece] = field(default_factory=list)

    @property
    def code(self) -> LanguageCode:
        return self.vocabulary.code

    @property
    def language(self) -> Language:
        return self.vocabulary.language

    @cached_property
    def text(self) -> str:
        """`written`, character for character, with one kind of dash, quote, space and digit."""
        text = self.written.replace("\r\n", " \n").replace("\n\r", "\n ")
        return text.translate({ord(c): _standard(c) for c in set(text)})

    @cached_property
    def is_weather(self) -> bool:
        words = {folded(word) for word in re.findall(rf"{LETTER}+", self.text)}
        return len(words & self.vocabulary.lists["weather_words"].keys()) >= 2

    def match(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        return pattern.match(self.text, self.at)

    def before(self, count: int = 1) -> list[str]:
        """The keys of the last words, nearest first, back to an item or a full stop."""
        words: list[str] = []
        for piece in reversed(self.pieces[-2 * count - 1 :]):
            if isinstance(piece, Token):
                words += reversed(folded(piece.text).split())
            elif not (isinstance(piece, Break) and piece.mark in ("", ":")):
                break
        return words[:count]

    def follows(self, *lists: str, within: int = 1) -> bool:
        """Whether one of the last words is in one of the vocabulary's lists."""
        return any(self.vocabulary.has(word, *lists) for word in self.before(within))

    def follows_words(self, name: str, within: int = 1) -> bool:
        """Whether one of the last words fits a pattern of any language."""
        return any(fits(name, word) for word in self.before(within))

    def word_after(self, end: int) -> str:
        """The word that follows `end`, or the first digit of a number; empty if neither does."""
        match = _NEXT_WORD.match(self.text, end)
        return match[1] if match else ""

    def take(self, end: int, item: AnyItem) -> AnyItem:
        """Move on to `end`, and give `item` the span that was passed."""
        start, self.at = self.at, end
        return replace(item, start=self._first_visible(start, end), end=end, language=self.code)

    def take_words(self, end: int, text: str, role: Literal["word", "plain", "direction", "prefix"] = "plain") -> Token:
        start, self.at = self.at, end
        return Token(text, self._first_visible(start, end), end, role)

    def take_literally(self, end: int, doubt: Translatable | None = None) -> Literally:
        return self.take(end, Literally(text=self.text[self.at : end].strip(), doubt=doubt))

    def _first_visible(self, start: int, end: int) -> int:
        return end - len(self.text[start:end].lstrip())


def _standard(character: str) -> str:
    if character in _STANDARD:
        return _STANDARD[character]
    if character.isdecimal():
        return str(unicodedata.decimal(character))
    is_blank = character.isspace() or unicodedata.category(character) in ("Cc", "Cf")
    return " " if is_blank and character != "\n" else character


def tidied(text: str) -> str:
    """Without what is invisible and would split a word or a figure: soft hyphens, zero-width spaces, loose accents."""
    text = re.sub("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]", "", text)
    return unicodedata.normalize("NFC", re.sub("[\ud800-\udfff]", "\ufffd", text))


def pointed(number: str) -> str:
    return number.replace(",", ".")
