"""Cuts a text into words, numbers and signs. The message, the answer and the glossary are cut alike."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from sayagain.base.spelling import plain_capitals

_SIGNS = "→↑↓↗↘<>≤≥+&@%~°φλ"
_NUMBER = r"[0-9]+(?:[.,:][0-9]+)*"
_WORD = r"[^\W0-9_φλ](?:[^\W0-9_φλ]|[\u0300-\u036f])*"
_MINUS = r"(?:(?<=[^0-9\s] )|(?<=[(]))[-−](?=[0-9])"  # neither a bullet nor the dash of a range
_MINUTE_SIGN = r"(?<![^0-9])'"
_TOKEN = re.compile(rf"{_NUMBER}|[-=]+>|[{_SIGNS}×]|{_MINUTE_SIGN}|{_MINUS}|(?<!\w)[øØ](?!\w)|{_WORD}")
_SIGN_KEYS = {sign: sign for sign in f"{_SIGNS}'ø"} | {"×": "X", "Ø": "ø", "-": "MINUS", "−": "MINUS"}
_USUAL_SIGNS = str.maketrans("’‘´`′º˚", "'''''°°")
_BREAK = re.compile(r"[,;!\n]|[.:]\s|\s[-–/|]\s")
_CUT_LETTERS, _CUT_WORD = re.compile(r"[./]"), re.compile(r"\.(?: ?[a-zäöü0-9]|,)")  # no end of a sentence
UNSURE = "?"
"""The recogniser writes this after a word that it is unsure of."""


class Token(NamedTuple):
    key: str
    """A word is in plain capitals, and a number or a sign as it was written."""
    text: str
    start: int
    end: int
    gap: str
    """This stands between the token and the one before it."""
    is_unsure: bool
    is_cut: bool
    """A point or a slash shows that the word is cut short."""

    @property
    def is_number(self) -> bool:
        return self.key[0].isdigit()

    @property
    def follows_break(self) -> bool:
        return has_break(self.gap)


def has_break(text: str) -> bool:
    """Tells whether the text holds punctuation or the end of a line."""
    return bool(_BREAK.search(text))


def tokens_of(text: str) -> list[Token]:
    tokens, end = [], 0
    text = text.translate(_USUAL_SIGNS)
    for found in _TOKEN.finditer(text):
        if key := _key(found[0]):
            gap, is_unsure = text[end : found.start()], text.startswith(UNSURE, found.end())
            is_cut = bool((_CUT_LETTERS if len(found[0]) <= 2 else _CUT_WORD).match(text, found.end()))
            tokens.append(Token(key, found[0], *found.span(), gap, is_unsure, is_cut))
            end = found.end()
    return tokens


def _key(text: str) -> str:
    if text.endswith(">") and len(text) > 1:
        return "→"
    if text[0] in "0123456789":
        return text
    return _SIGN_KEYS.get(text) or "".join(filter(str.isalpha, plain_capitals(text)))


def followed_by(joined: str, key: str) -> str:
    """Adds a token's key, so that "life raft" is "liferaft". Two numbers stay apart."""
    return f"{joined} {key}" if joined[-1:].isdigit() and key[:1].isdigit() else joined + key


def joined(keys: Iterable[str]) -> str:
    text = ""
    for key in keys:
        text = followed_by(text, key)
    return text


def spelling_of(text: str) -> str:
    """Returns the form in which a text is looked up, without case, spaces or punctuation."""
    return joined(token.key for token in tokens_of(text))


def characters_of(text: str) -> str:
    """Returns the text's letters and digits, in plain capitals."""
    return "".join(filter(str.isalnum, plain_capitals(text)))
