"""The learner's copy, and which of it has been accounted for."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from rapidfuzz.distance import Levenshtein

from sayagain.items import Name
from sayagain.languages import LanguageCode
from sayagain.languages.characters import CHARACTERS
from sayagain.marking.chunks import ATOM, Chunk, chunks_of, comparison_key
from sayagain.notation import read

_SPARE = 3  # characters that a misspelt code may have too many
_LONGEST_RUN = 40  # characters; a longer code is found only where the reader finds it


@dataclass(frozen=True)
class Run:
    """A stretch of the copy that may be a code, whatever the reader took it for: `db 8123`, `Delta Bravo 8123`."""

    key: str
    text: str
    start: int
    end: int
    kind: str = ""
    """What the reader took it for, if that was a code."""


class Sheet:
    def __init__(self, text: str, languages: Sequence[LanguageCode], said: Counter[str], longest: int) -> None:
        """`languages` are the message's, the main one first: at sea a German text has an English frame.

        `said` counts the message's words and numbers outside its codes and positions. They are no misspelt codes.
        `longest` is the length of its longest code.
        """
        self.text, self._languages = text, languages
        self.chunks = chunks_of(text, read(text, languages[0]))
        self._atoms = [Run(comparison_key(atom[0]), atom[0], *atom.span()) for atom in ATOM.finditer(text)]
        self._surplus = set(Counter(atom.key for atom in self._atoms) - said)
        self._taken = bytearray(len(text))
        self._runs: dict[str, list[Run]] = defaultdict(list)
        for run in self._all_runs(min(longest + _SPARE, _LONGEST_RUN)):
            self._runs[run.key].append(run)

    @cached_property
    def words(self) -> list[list[tuple[str, str]]]:
        """Keys and texts: as typed, as read, and as read in capitals, where mv and se are abbreviations too."""
        capitals = self.text.upper()
        readings = (self.chunks, *(chunks_of(capitals, read(capitals, language)) for language in self._languages))
        as_read = ([(chunk.key, chunk.text) for chunk in chunks if chunk.role == "word"] for chunks in readings)
        return [[(atom.key, atom.text) for atom in self._atoms], *as_read]

    def is_free(self, start: int, end: int) -> bool:
        return not any(self._taken[start:end])

    def take(self, start: int, end: int) -> None:
        self._taken[start:end] = b"\1" * (end - start)

    def take_all(self, key: str, most: int | None = None) -> list[Run]:
        """The free stretches that read as `key`. Those that the reader takes for a code come first."""
        found: list[Run] = []
        for run in sorted(self._runs.get(key, ()), key=lambda run: not run.kind):
            if self.is_free(run.start, run.end) and len(found) != most:
                self.take(run.start, run.end)
                found.append(run)
        return found

    def nearest(self, code: Chunk, key: str, least: float, least_of_its_kind: float) -> tuple[float, str]:
        """How like `key` the likest free stretch is, from 0 to 1, and its key. The key is empty if none will do."""
        best = (-1.0, 0, "")
        for other, runs in self._runs.items():
            likeness = Levenshtein.normalized_similarity(key, other)
            if likeness >= max(best[0], min(least, least_of_its_kind)):
                for run in runs:
                    enough = least_of_its_kind if run.kind == code.kind else least
                    if likeness >= enough and self.is_free(run.start, run.end) and self._is_surplus(run):
                        best = max(best, (likeness, -len(other), other))
                        break
        return best[0], best[2]

    def _is_surplus(self, run: Run) -> bool:
        return any(comparison_key(atom) in self._surplus for atom in ATOM.findall(run.text))

    def _span(self, code: Chunk) -> tuple[int, int]:
        """A name's item may hold its call sign too, and a mark's its label."""
        item = code.item
        if found := re.compile(re.escape(code.text), re.IGNORECASE).search(self.text, item.start, item.end):
            return found.span()
        if isinstance(item, Name) and item.call_sign:
            cut = max(item.start + 1, item.end - len(item.call_sign) - 1)
            return (item.start, cut) if code.kind == Name.kind else (cut, item.end)
        return item.start, item.end

    def _all_runs(self, longest: int) -> Iterator[Run]:
        for first, atom in enumerate(self._atoms):
            plain = spoken = ""
            for last in self._atoms[first : first + longest]:
                plain += last.key
                spoken += CHARACTERS.get(last.text.lower(), last.key)
                if len(spoken) > longest:
                    break
                for key in (plain,) if last is atom or spoken == plain else (plain, spoken):
                    yield Run(key, self.text[atom.start : last.end], atom.start, last.end)
        for chunk in self.chunks:
            if chunk.role == "code":
                start, end = self._span(chunk)
                yield Run(chunk.key, self.text[start:end], start, end, chunk.kind)
