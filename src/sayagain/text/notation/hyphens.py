"""A word or a figure that was parted by a hyphen at the end of a line is put together again."""

import re

from sayagain.text.languages import INTERNATIONAL, with_lenders
from sayagain.text.languages.dictionary import ORDINARY, Listed, look_up
from sayagain.text.languages.patterns import fits
from sayagain.text.notation.scan import LETTER

_PARTED = re.compile(r"(?<![^\W_])([^\W_]{1,45})[-\u2010] *\n *(?=([^\W_]{1,45}))")
_LETTERS = re.compile(f"{LETTER}+")
_SHORTEST_WORD = 3


def unhyphenated(text: str) -> str:
    """Joins what a line's end has parted: `per-` and `sons` give `persons`.

    The hyphens of `Nord-Ostsee` and `54-34` stay.
    """
    return _PARTED.sub(_mended, text) if "\n" in text else text


def _mended(match: re.Match[str]) -> str:
    head, tail = match.groups()
    if not _LETTERS.fullmatch(head + tail):
        return f"{head}-"
    if any(look_up(head + tail, code) for code in with_lenders(INTERNATIONAL)) and not tail.istitle():
        return head
    if fits("before_shared_ending", tail.lower()):
        return f"{head}- "
    return head if tail.islower() and len(head) > 1 and not _is_compound(head, tail) else f"{head}-"


def _is_compound(head: str, tail: str) -> bool:
    """Tells whether these are two ordinary words, as in `ten-metre`.

    With a capital they are one name: `Ports-mouth`.
    """
    return head.islower() and all(
        len(word) >= _SHORTEST_WORD and look_up(word, INTERNATIONAL) & ORDINARY == Listed.SMALL for word in (head, tail)
    )
