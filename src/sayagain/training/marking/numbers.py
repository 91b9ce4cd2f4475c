"""Guesses what the numbers of a copy stand for: counts, times and dates, in figures or in words."""

import re
from collections.abc import Collection, Iterator, Sequence

from sayagain.text.languages import LanguageCode
from sayagain.text.languages.patterns import fits, fits_own
from sayagain.training.marking import senses
from sayagain.training.marking.atoms import Atom
from sayagain.training.marking.guesses import DOUBT, Guess
from sayagain.training.marking.senses import Senses, figure

_MOST_DIGITS = 6
_NOON, _MONTHS = 12, 12


def guesses(atoms: Sequence[Atom], language: LanguageCode, said: Collection[str]) -> Iterator[Guess]:
    """`said` holds the keys of the message's facts."""
    numbers = [atom.key if atom.is_number else senses.number_in(atom.key, language) for atom in atoms]
    keys = [*(atom.key for atom in atoms), "", ""]
    for at, (atom, number) in enumerate(zip(atoms, numbers, strict=True)):
        if fits_own("number_article", atom.key, language):
            yield Guess(at, at + 1, (figure("1"),), is_plain=False)
        if fits_own("pair_word", atom.key, language):
            yield Guess(at, at + 1, (figure("2"),), is_plain=False)
        if fits("number_label", atom.key) and keys[at + 1][:1].isdigit():
            yield Guess(at, at + 1, (senses.filler(),))
        if {atom.key, keys[at + 1]} & {"2", "3"} and any(fits("times_word", key) for key in keys[at : at + 2]):
            yield Guess(at, at + 2, (senses.filler(),))  # MAYDAY 3x
        if not number:
            continue
        others = list(_others(number))
        if _plain(number)[0].key in said or not any(all(sense.key in said for sense in each) for each in others):
            yield Guess(at, at + 1, _plain(number))
        if number == "1":  # as good as "a"
            yield Guess(at, at + 1, (senses.filler(),), DOUBT)
        for meant in others:
            if any(sense.key in said for sense in meant):
                yield Guess(at, at + 1, meant, DOUBT / 3)
        if number.isdigit() and len(number) <= 2:
            yield from _on_the_clock(at, int(number), keys)
            is_date = at and numbers[at - 1] and not atom.follows_comma and 0 < int(number) <= _MONTHS
            if is_date:
                yield Guess(at, at + 1, senses.named(f"month-{int(number)}"), DOUBT, is_plain=False)
        if number == "0":
            yield Guess(at, at + 1, senses.named("not"), is_plain=False)
        yield from _in_pieces(at, atoms, numbers)


def _plain(number: str) -> Senses:
    if re.fullmatch(r"\d\d?:\d\d", number):
        return (figure(number.replace(":", "")),)
    pieces = re.split("[.:]", number)
    return (figure(number),) if len(pieces) <= 2 and ":" not in number else (figure("".join(pieces)),)


def _others(number: str) -> Iterator[Senses]:
    if re.fullmatch(r"\d\d?\.\d\d|\d{1,3}(\.\d{3})+", number):
        yield (figure(number.replace(".", "")),)
    if re.fullmatch(r"\d{6}", number):
        yield figure(number[:2]), figure(number[2:])
    if date := re.fullmatch(r"(\d\d?)\.(0?[1-9]|1[012])(?:\.(\d\d)?(\d\d))?", number):
        year = (figure(f"{date[3] or 20}{date[4]}"),) if date[4] else ()
        yield figure(date[1]), *senses.named(f"month-{int(date[2])}"), *year


def _on_the_clock(at: int, hour: int, keys: Sequence[str]) -> Iterator[Guess]:
    hour += _NOON * (fits("afternoon_word", keys[at + 1]) and hour < _NOON)
    yield Guess(
        at, at + 1, (figure(f"{hour}00"),), DOUBT if not fits("clock_word", keys[at + 1]) else 0, is_plain=False
    )
    if fits("clock_word", keys[at + 1]) and re.fullmatch(r"\d\d", keys[at + 2]):
        yield Guess(at, at + 3, (figure(f"{hour}{keys[at + 2]}"),))


def _in_pieces(at: int, atoms: Sequence[Atom], numbers: Sequence[str]) -> Iterator[Guess]:
    """Digit by digit, or in groups: "one six", "08 45", "2 182"."""
    digits = numbers[at]
    for last in range(at + 1, min(at + _MOST_DIGITS, len(atoms))):
        if not (digits + numbers[last]).isdigit() or not numbers[last] or atoms[last].gap != " ":
            break
        digits += numbers[last]
        yield Guess(at, last + 1, (figure(digits),), DOUBT / 3, is_plain=not atoms[last].is_number)
