"""Marks ordinary words leniently: in any order, abbreviated or with a slip, and each only once."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from rapidfuzz.distance import OSA

from sayagain.items import Words
from sayagain.languages.patterns import fits, pattern, plain_words
from sayagain.lessons import Track
from sayagain.marking.chunks import Chunk
from sayagain.marking.results import Difference, MarkedItem, Verdict
from sayagain.marking.sheet import Sheet
from sayagain.script import Script

_FILLERS = frozenset(plain_words("filler"))
# North is not a slip for south.
_DIRECTION = re.compile(f"{pattern('direction_stem')}+{pattern('direction_suffix')}?")


def mark_prose(track: Track, said: Sequence[Chunk], sheet: Sheet) -> Iterator[MarkedItem]:
    """One mark for each clause that holds a new word."""
    copied = _Copied(said, sheet)
    seen = set(_FILLERS)
    for _, clause in groupby(said, lambda chunk: (chunk.place[0], chunk.role == "break")):
        words = []
        for chunk in clause:
            if chunk.kind == Words.kind and chunk.key not in seen and not _is_article(chunk):
                seen.add(chunk.key)
                words.append(chunk)
        if words:
            script = track.parts[words[0].place[0]]
            assert isinstance(script, Script)
            yield _marked(script, words, copied)


def _is_article(chunk: Chunk) -> bool:
    return chunk.role == "figure" and fits("opens_with_article", chunk.text.upper())


def _marked(script: Script, words: Sequence[Chunk], copied: "_Copied") -> MarkedItem:
    found = {word: copied.find(word) for word in words}
    missing = [word.text for word, text in found.items() if text is None]
    differences = [Difference("slip", text, word.text) for word, text in found.items() if text]
    verdict: Verdict = "missing" if len(missing) == len(words) else "close" if missing else "right"
    if verdict == "close":
        differences.append(Difference("", "", ", ".join(missing)))
    (part, first), (_, last) = words[0].place, words[-1].place
    text = " ".join(script.written[words[0].item.start : words[-1].item.end].split())
    points = len(words) - len(missing)
    return MarkedItem(
        Words.kind, verdict, text, part, tuple(range(first, last + 1)), points, len(words), "", (*differences,)
    )


class _Copied:
    def __init__(self, said: Sequence[Chunk], sheet: Sheet) -> None:
        self._keys = {chunk.key for chunk in sheet.chunks if chunk.role == "figure"}
        for words in sheet.words:
            self._keys |= {key for key, _ in words} | {one + other for (one, _), (other, _) in pairwise(words)}
        for one, other in pairwise(said):  # liferaft, for life raft
            if one.role == other.role == "word" and one.key + other.key in self._keys:
                self._keys |= {one.key, other.key}
        own = {chunk.key for chunk in said}
        self._strays = {
            key: text for words in reversed(sheet.words) for key, text in words if key not in own and key.isalpha()
        }

    def find(self, word: Chunk) -> str | None:
        """Empty if the word is there, the learner's text if it is there with a slip, and None if it is not."""
        if word.key in self._keys:
            return ""
        return next((text for key, text in self._strays.items() if _passes_for(key, word.key)), None)


def _passes_for(wrote: str, said: str) -> bool:
    if _DIRECTION.fullmatch(wrote) and not (said.startswith(wrote) and not _DIRECTION.fullmatch(said[len(wrote) :])):
        return False
    if len(wrote) > 2 and said.startswith(wrote):
        return True
    # A different beginning makes a different word: increasing and decreasing, able and unable.
    slips = 2 if len(said) >= 8 and wrote[0] == said[0] else 1 if len(said) >= 4 else 0
    return OSA.distance(wrote, said, score_cutoff=2) <= slips
