"""Cuts a call into words and single digits, so that "five four", "fifty-four" and "54" are the same."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from sayagain.text.languages.characters import CHARACTERS
from sayagain.text.languages.patterns import fits, table
from sayagain.training.marking.atoms import Atom, atoms_of, comparison_key
from sayagain.training.marking.calls.numerals import LONGEST_NUMBER, digits_of

POINT, REPEATED, SPELLED, CORRECTED = ".", "<repeated>", "<spelled>", "<corrected>"
MARKERS = (REPEATED, SPELLED, CORRECTED)
LETTERS = {comparison_key(word): letter for word, letter in CHARACTERS.items() if letter.isalpha()}
_UNSURE = "?"


@dataclass(frozen=True)
class CallToken:
    key: str
    """A word in plain capitals, one digit, `POINT` or a marker."""
    start: int
    end: int
    is_parted: bool = False
    """Punctuation stands before it."""
    opens_number: bool = False
    """It is the first of several digits that were written or said as one number."""
    is_unsure: bool = False
    """A question mark follows it."""

    @property
    def is_digit(self) -> bool:
        return self.key.isdigit()

    @property
    def character(self) -> str:
        """The digit or letter that it can stand for."""
        return self.key if self.is_digit else LETTERS.get(self.key) or table("digit_homophones").get(self.key, "")

    @property
    def is_small(self) -> bool:
        return self.key in MARKERS or fits("call_small_word", self.key)


def tokens_of(text: str, words: Collection[str] = ()) -> list[CallToken]:
    """`words` are the keys of the message's own words. "Tree" is a digit, unless it is among them and stands alone."""
    atoms = atoms_of(text)
    tokens: list[CallToken] = []
    at = 0
    while at < len(atoms):
        if atoms[at].key == _UNSURE:
            first = next((i for i, each in enumerate(tokens) if each.end == atoms[at].start), len(tokens))
            tokens[first:] = (replace(token, is_unsure=not _is_typed_name(token, text)) for token in tokens[first:])
            at += 1
            continue
        length, keys = _next(atoms, at, words)
        span, gap = (atoms[at].start, atoms[at + length - 1].end), atoms[at].gap
        is_parted = atoms[at].follows_comma or ". " in gap or ":" in gap or (at > 0 and atoms[at - 1].key == _UNSURE)
        tokens += (CallToken(key, *span, is_parted and not i, len(keys) > 1 and not i) for i, key in enumerate(keys))
        at += length
    return list(_with_points(tokens))


def _is_typed_name(token: CallToken, text: str) -> bool:
    """The recogniser writes no capitals, so the mark in "Bremen Rescue?" is the learner's own."""
    return not token.character and text[token.start : token.end].istitle()


def _next(atoms: Sequence[Atom], at: int, words: Collection[str]) -> tuple[int, list[str]]:
    """How many atoms belong together, and their keys."""
    key = atoms[at].key
    if atoms[at].is_number:
        return 1, list(key.replace(":", ""))
    if fits("digit_word_in_prose", key) and key in words and not _is_among_digits(atoms, at):
        return 1, [key]
    if at + 1 < len(atoms) and atoms[at + 1].is_number and not atoms[at + 1].gap:  # the OH of OH4155 is no zero
        return 1, [key]
    run = [key]
    for atom in atoms[at + 1 : at + LONGEST_NUMBER]:
        if atom.follows_comma or atom.is_number:
            break
        run.append(atom.key)
    for length in range(len(run), 0, -1):
        if digits := digits_of(run[:length]):
            return length, list(digits)
    if "".join(run[:2]) in LETTERS:  # x-ray
        return len(run[:2]), ["".join(run[:2])]
    if key in table("digit_counts") and at + 1 < len(atoms) and len(digit := _digits(atoms[at + 1])) == 1:
        return 2, [digit] * int(table("digit_counts")[key])
    return 1, [key]


def _digits(atom: Atom) -> str:
    return atom.key if atom.is_number else digits_of([atom.key])


def _is_among_digits(atoms: Sequence[Atom], at: int) -> bool:
    return any(_digits(atoms[other]) for other in (at - 1, at + 1) if 0 <= other < len(atoms))


def _with_points(tokens: Sequence[CallToken]) -> Iterator[CallToken]:
    for at, token in enumerate(tokens):
        is_between = 0 < at < len(tokens) - 1 and all(tokens[at + step].character.isdigit() for step in (-1, 1))
        yield replace(token, key=POINT) if is_between and fits("call_decimal", token.key) else token


def with_counts(tokens: Sequence[CallToken], model: Sequence[CallToken]) -> list[CallToken]:
    """A word that sounds like a digit is one before anything that the model counts: "for persons"."""
    pairs = {(one.key, other.key) for one, other in pairwise(model)}
    counted = {other.key for one, other in pairwise(model) if one.is_digit and not other.is_parted}
    counted -= {token.key for token in model if token.character or token.is_small}
    result = list(tokens)
    for at, (token, after) in enumerate(pairwise(tokens)):
        if after.key in counted and not after.is_parted and (token.key, after.key) not in pairs:
            result[at] = replace(token, key=table("digit_homophones").get(token.key, token.key))
    return result


def joined_keys(tokens: Sequence[CallToken], between: str = "") -> str:
    return between.join(token.key for token in tokens)


def phrase_at(tokens: Sequence[CallToken], at: int, name: str) -> int:
    """How many tokens from `at` on are one of that pattern's phrases; 0 if none are."""
    lengths = range(min(4, len(tokens) - at), 0, -1)
    return next((length for length in lengths if fits(name, joined_keys(tokens[at : at + length], " "))), 0)


def as_said(text: str, tokens: Sequence[CallToken]) -> str:
    return " ".join(text[tokens[0].start : tokens[-1].end].split()) if tokens else ""
