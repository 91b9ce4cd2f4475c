"""Tells from the dictionaries whether a cell that is too narrow for a word has broken it, with no hyphen."""

import re

from sayagain.text.languages import CODES
from sayagain.text.languages.dictionary import look_up

_HEAD = re.compile(r"[^\W\d_]{1,60}\Z")
_TAIL = re.compile(r"[^\W\d_]+")
_CLOSING = re.compile(r"[,.;:!?)](?:\s|\Z)")
_LONG_WORD = 8  # letters; two shorter words may make a third by chance, as "north" and "west" do
_SHORTEST_STEM = 4


def is_broken(line: str, following: str) -> bool:
    """`line` ends in a word that fills its cell from side to side."""
    if _CLOSING.match(following):
        return True
    before, after = _HEAD.search(line[-60:]), _TAIL.match(following)
    if not (before and after):
        return False
    head, tail = before[0], after[0]
    if not (tail.islower() or (head + tail).isupper()):
        return False
    if _is_listed(head + tail):
        return len(head) >= _LONG_WORD or not (_is_listed(head) and _is_listed(tail))
    if tail.isupper() or _is_listed(head):
        return False
    # No dictionary has every compound, but it has a compound's last word.
    stems = [head[at:] for at in range(1, len(head) - _SHORTEST_STEM + 1)]
    return not _is_listed(tail) or any(_is_listed(stem + tail) for stem in stems)


def _is_listed(word: str) -> bool:
    return any(look_up(word, code) for code in CODES)
