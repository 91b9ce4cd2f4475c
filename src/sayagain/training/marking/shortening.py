"""Whether what was jotted down can stand for a word or a name."""

import re
from collections.abc import Sequence

from rapidfuzz.distance import OSA

from sayagain.text.languages import LanguageCode
from sayagain.text.languages.patterns import table
from sayagain.training.marking.senses import is_filler, is_ordinary

_LETTERS_PER_SLIP, _MOST_SLIPS = 4, 2
_SHORTEST_REAL_WORD = 4  # the dictionary holds many shorter abbreviations
_LETTERS_PER_MISHEARING = 9


def passes_for(pieces: Sequence[str], whole: Sequence[bool], words: Sequence[str], language: LanguageCode) -> bool:
    """`pieces` were written for `words`, and begin with the same letter. A piece that is `whole` means itself."""
    if len(pieces) == len(words):
        return all(
            piece == word or (not is_whole and _shortens(piece, word, language))
            for piece, is_whole, word in zip(pieces, whole, words, strict=True)
        )
    wrote, said = "".join(pieces), "".join(words)
    if len(pieces) > 1:  # a compound in pieces: "Masch. raum"
        is_kept = all(len(p) > 2 and p in said for p, is_whole in zip(pieces, whole, strict=True) if is_whole)
        return len(words) == 1 and is_kept and _is_within(wrote, said)
    is_initials = wrote == "".join(word[0] for word in words)
    # The first word alone does not tell the term.
    return not whole[0] and (is_initials or (not _is_within(wrote, words[0]) and _shortens(wrote, said, language)))


def is_slip(wrote: str, said: str) -> bool:
    return OSA.distance(wrote, said) <= min(len(said) // _LETTERS_PER_SLIP, _MOST_SLIPS)


def _shortens(wrote: str, said: str, language: LanguageCode) -> bool:
    if said.startswith(wrote) or (
        len(said) >= _SHORTEST_REAL_WORD and wrote.startswith(said) and is_filler(wrote[len(said) :], language)
    ):
        return True
    if wrote[0] != said[0] or not (_is_within(wrote, said) or is_slip(wrote, said)):
        return False
    # A real word is no other word with letters left out, unless it is a long one that differs in one.
    is_real = len(wrote) >= _SHORTEST_REAL_WORD and is_ordinary(wrote, language)
    return not is_real or (len(said) > _LETTERS_PER_SLIP + 1 and OSA.distance(wrote, said) == 1)


def _is_within(wrote: str, said: str) -> bool:
    letters = iter(said)
    return all(letter in letters for letter in wrote)


def sounds_alike(wrote: str, said: str) -> bool:
    """Of two names in plain capitals. One vowel may differ, and in a long name one other sound."""
    one, other = sound_of(wrote), sound_of(said)
    distance = OSA.distance(one, other)
    is_vowel = distance == 1 and re.sub("[AEIOU]", "", one) == re.sub("[AEIOU]", "", other)
    return is_vowel or distance <= len(other) // _LETTERS_PER_MISHEARING


def sound_of(name: str) -> str:
    for letters, sound in table("sounds_alike").items():
        name = name.replace(letters, sound)
    return re.sub(r"([A-Z])\1+", r"\1", name)
