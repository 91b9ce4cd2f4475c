"""Cuts a text into words, numbers and signs. The message, the copy and the glossary are cut alike."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from sayagain.base.spelling import plain_capitals
from sayagain.text.languages import LanguageCode
from sayagain.text.languages.patterns import fits_own, own_regex

_SIGNS = "→↑↓↗↘<>≤≥+~°?'φλ"
_ATOM = re.compile(
    rf"[0-9]+(?:[.,:][0-9]+)*|[-=]+>|[{_SIGNS}]|(?<!\w)[øØ](?!\w)|×|[^\W0-9_φλ](?:[^\W0-9_φλ]|[\u0300-\u036f])*"
)
_SIGN_KEYS = {"×": "X", "ø": "ø", "Ø": "ø"}
_BREAK = re.compile(r"[,;!\n]|\s[-–/|]\s")
_SHORTEST_STEM, _LONGEST_ENDING = 3, 5


@dataclass(frozen=True)
class Atom:
    key: str
    """In plain capitals."""
    start: int
    end: int
    gap: str
    """What stands between it and the atom before it."""
    is_dotted: bool

    @property
    def is_number(self) -> bool:
        return self.key[0].isdigit()

    @property
    def is_word(self) -> bool:
        return self.key.isalpha()

    @property
    def follows_comma(self) -> bool:
        """Or something as strong. A point is not, since it may end an abbreviation."""
        return bool(_BREAK.search(self.gap))


def atoms_of(text: str) -> list[Atom]:
    atoms, end = [], 0
    text = text.translate(str.maketrans("’‘´`′º", "'''''°"))
    for found in _ATOM.finditer(text):
        is_apostrophe = found[0] == "'" and not text[found.start() - 1 : found.start()].isdigit()
        if not is_apostrophe and (key := _key(found[0])):
            atoms.append(Atom(key, *found.span(), text[end : found.start()], text.startswith(".", found.end())))
            end = found.end()
    return atoms


def _key(text: str) -> str:
    if text.endswith(">") and len(text) > 1:
        return "→"
    if text in _SIGNS or text in _SIGN_KEYS:
        return _SIGN_KEYS.get(text, text)
    return text.replace(",", ".") if text[0] in "0123456789" else "".join(filter(str.isalpha, plain_capitals(text)))


def joined(keys: Iterable[str]) -> str:
    """As one word, so that "life raft" is "liferaft". Two numbers stay apart."""
    text = ""
    for key in keys:
        text += f" {key}" if text[-1:].isdigit() and key[:1].isdigit() else key
    return text


def comparison_key(text: str) -> str:
    """Its letters and digits alone."""
    return "".join(filter(str.isalnum, plain_capitals(text)))


@lru_cache(maxsize=20_000)
def stem(key: str, language: LanguageCode) -> str:
    """Without a regular ending, an umlaut or a doubled last letter."""
    for shortest in (_SHORTEST_STEM, _SHORTEST_STEM + 1):  # twice, since a stem may end as an ending does: braun-e
        cuts = range(max(shortest, len(key) - _LONGEST_ENDING), len(key))
        key = next((key[:cut] for cut in cuts if fits_own("word_ending", key[cut:], language)), key)
    key = re.sub(rf"^{own_regex('word_prefix', language).pattern}(?=.{{4}})", "", key)
    return re.sub(r"(?<=[AOU])E(?=.)|(?<=..(.))\1$", "", key)
