"""Finds names, call signs, MMSIs and marks in a copy, however they are spaced or spelled, and near misses at them."""

import re
from collections.abc import Iterator, Mapping, Sequence

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from sayagain.text.items import CallSign, Mmsi, Name
from sayagain.text.languages.characters import CHARACTERS
from sayagain.training.marking import senses
from sayagain.training.marking.atoms import Atom, comparison_key
from sayagain.training.marking.guesses import DOUBT, Guess
from sayagain.training.marking.senses import Sense
from sayagain.training.marking.shortening import sounds_alike

_SPOKEN = {comparison_key(word): character for word, character in CHARACTERS.items()}
_SPARE = 3  # characters that a misspelt code may have too many
_LONGEST_RUN = 60
_LEAST_LIKENESS = 0.5
_SHORTEST_BEGINNING = 4
_SHAPES = {CallSign.kind: re.compile(r"[A-Z]{2,3}\d{4}"), Mmsi.kind: re.compile(r"\d{7,10}")}


def guesses(atoms: Sequence[Atom], codes: Mapping[str, Sense], by_ear: frozenset[str]) -> Iterator[Guess]:
    """`codes` are by their letters and digits. `by_ear` are the names among them that were never spelled."""
    longest = min(max(map(len, codes), default=0) + _SPARE, _LONGEST_RUN)
    choices, near = list(codes), dict[str, list[tuple[str, float, int]]]()
    runs = list(_runs(atoms, max(longest, 10)))
    exact = {(at, key) for first, stop, key in runs if key in codes for at in range(first, stop)}
    for first, stop, key in runs:
        if key in codes:
            yield Guess(first, stop, (codes[key],))
            continue
        is_one_word = all(not atom.gap for atom in atoms[first + 1 : stop])
        for kind, shape in _SHAPES.items():
            if is_one_word and shape.fullmatch(key):
                yield Guess(first, stop, (senses.code(key, kind),))
        if key not in near:
            near[key] = process.extract(
                key, choices, scorer=Levenshtein.normalized_similarity, score_cutoff=_LEAST_LIKENESS / 2, limit=3
            )
        for meant, likeness, _ in near[key]:
            if any((at, meant) in exact for at in range(first, stop)):
                continue  # it is there, and this is more or less than it
            is_name = codes[meant].group == Name.kind
            is_cut = is_name and atoms[stop - 1].is_dotted and len(key) >= _SHORTEST_BEGINNING and meant.startswith(key)
            if (meant in by_ear and sounds_alike(key, meant)) or (is_cut and len(meant) > len(key) + 1):
                yield Guess(first, stop, (codes[meant],), DOUBT + (1 - likeness) / 4, is_plain=False, is_slip=True)
            elif likeness >= _LEAST_LIKENESS:
                yield Guess(first, stop, (codes[meant],), 2.1 - 1.6 * likeness, is_plain=False, is_attempt=True)


def letters_of(atoms: Sequence[Atom]) -> str:
    """With code words turned into their characters, if there are several."""
    spoken = len(atoms) > 1 and sum(atom.key in _SPOKEN for atom in atoms) > 1
    return comparison_key("".join(_SPOKEN.get(atom.key, atom.key) if spoken else atom.key for atom in atoms))


def _runs(atoms: Sequence[Atom], longest: int) -> Iterator[tuple[int, int, str]]:
    keys = [comparison_key(atom.key) for atom in atoms]
    for first in range(len(atoms)):
        plain = spoken = ""
        for last in range(first, min(first + longest, len(atoms))):
            is_parted = last > first and atoms[last].follows_comma and len(_SPOKEN.get(keys[last], keys[last])) > 1
            plain, spoken = plain + keys[last], spoken + _SPOKEN.get(keys[last], keys[last])
            if len(spoken) > longest or is_parted or not keys[last]:
                break
            for key in dict.fromkeys((plain, spoken)):
                yield first, last + 1, key
