"""Reads numbers, times and dates, in figures or in words. The words are those that the languages speak."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from sayagain.text.languages import Agreement, LanguageCode, every_language, language_for
from sayagain.text.languages.characters import CHARACTERS
from sayagain.text.languages.patterns import fits, table
from sayagain.training.marking.facts import FIGURE, Meaning, Meanings, Reading, code, figure, named, time_of_day
from sayagain.training.marking.tokens import Token, characters_of

LETTERS = {characters_of(word): letter for word, letter in CHARACTERS.items() if letter.isalpha()}
"""Each code word stands for this letter."""
_LONGEST_NUMBER_WORDS, _LONGEST_NUMBER_LETTERS = 6, 70
_LONGEST_ROW = 10  # characters: an MMSI with one too many
_LONGEST_FIGURE = 6  # pieces: a date-time group
_MOST_DIGITS = 24
_NOON = 12
_AGREEMENTS = (Agreement(), Agreement(oblique=True), Agreement(feminine=True), Agreement(neuter=True))
_OTHER_WAY = 0.2  # the cost of any but the plainest way to read a number


class Piece(NamedTuple):
    """A piece is one number or code word of a row, such as "five", "fifty-four", "54", "decimal" or "Alfa"."""

    stop: int
    characters: str
    is_word: bool = True
    is_homophone: bool = False


def pieces_of(tokens: Sequence[Token], *, is_spoken: bool) -> list[list[Piece]]:
    """Returns the pieces that start at each token, the longest first."""
    pieces = [list(_pieces_at(tokens, at, is_spoken)) for at in range(len(tokens))]
    for at, token in enumerate(tokens[:-1]):
        following = pieces[at + 1][-1].characters if pieces[at + 1] else ""
        if fits("decimal_word", token.key) and following.isdigit():
            pieces[at] = [Piece(at + 1, ".")]
        elif token.key in table("digit_counts") and len(following) == 1:
            pieces[at] = [Piece(at + 2, following * int(table("digit_counts")[token.key]))]
    return pieces


def _pieces_at(tokens: Sequence[Token], at: int, is_spoken: bool) -> Iterator[Piece]:
    key = tokens[at].key
    if tokens[at].is_number:
        yield Piece(at + 1, key, is_word=False)
    elif key in LETTERS:
        yield Piece(at + 1, LETTERS[key])
    elif at + 1 < len(tokens) and key + tokens[at + 1].key in LETTERS:  # X-ray
        yield Piece(at + 2, LETTERS[key + tokens[at + 1].key])
    elif _value(key) is not None or _opens_scale(tokens, at):
        yield from reversed(list(_number_words(tokens, at)))
    elif is_spoken and key in table("digit_homophones"):
        yield Piece(at + 1, table("digit_homophones")[key], is_homophone=True)


def _opens_scale(tokens: Sequence[Token], at: int) -> bool:
    return tokens[at].key == "A" and at + 1 < len(tokens) and tokens[at + 1].key in table("number_scales")


def _number_words(tokens: Sequence[Token], first: int) -> Iterator[Piece]:
    word = ""
    for at in range(first + _opens_scale(tokens, first), min(first + _LONGEST_NUMBER_WORDS, len(tokens))):
        if at > first and tokens[at].follows_break:
            return
        if fits("number_joiner", tokens[at].key) and tokens[at - 1].key in table("number_scales"):
            continue
        word += tokens[at].key
        if (value := _value(word)) is not None:
            yield Piece(at + 1, str(value))


@lru_cache(maxsize=5000)
def _value(word: str) -> int | None:
    if word in _small_numbers() or len(word) > _LONGEST_NUMBER_LETTERS:
        return _small_numbers().get(word)
    for name, size in sorted(table("number_scales").items(), key=lambda scale: -int(scale[1])):
        before, found, after = word.partition(name)
        if found:
            many = 1 if before in ("", *_articles()) else _value(before)
            rest = _value(after) if after else 0
            is_sound = rest is not None and rest < int(size) and (rest or not after)
            return many * int(size) + (rest or 0) if many and is_sound else None
    return None


@cache
def _small_numbers() -> dict[str, int]:
    words = {characters_of(language.cardinal(n)): n for language in every_language() for n in range(100)}
    for language in every_language():
        words |= {characters_of(language.ordinal(n, each)): n for n in range(1, 100) for each in _AGREEMENTS}
    digits = {characters_of(word): digit for word, digit in CHARACTERS.items() if digit.isdigit()}
    return words | {word: int(digit) for word, digit in (digits | table("written_digits")).items()}


@cache
def _articles() -> frozenset[str]:
    """Returns the forms of "one" that stand before a noun, where a language inflects it."""
    ones = (language.cardinal(1, each) for language in every_language() for each in _AGREEMENTS)
    return frozenset(map(characters_of, ones))


def rows_at(tokens: Sequence[Token], pieces: Sequence[Sequence[Piece]], first: int) -> Iterator[list[Piece]]:
    """Yields each row of pieces that starts at a token. No row ends in a decimal sign."""
    row: list[Piece] = []
    at = first
    while at < len(tokens) and pieces[at] and len(row) < _LONGEST_ROW:
        if row and tokens[at].follows_break and not (row[-1].is_word and pieces[at][0].is_word):
            return
        yield from ([*row, piece] for piece in pieces[at] if piece.characters != ".")
        row.append(pieces[at][0])
        at = row[-1].stop


def plain_reading(tokens: Sequence[Token], first: int, row: Sequence[Piece], language: LanguageCode) -> Reading | None:
    """Reads a row as it stands: as one number, or as a code if it has letters. Typed numbers stay apart."""
    characters, stop = "".join(piece.characters for piece in row), row[-1].stop
    has_letters = any(map(str.isalpha, characters))
    is_typed_apart = len(row) > 1 and not has_letters and not any(piece.is_word for piece in row)
    if is_typed_apart or row[0].is_homophone or row[-1].is_homophone or (has_letters and len(row) == 1):
        return None
    number = _as_decimal(characters, language)
    meaning = figure(number) if number and len(characters) < _LONGEST_ROW - 1 else code(characters_of(characters))
    return Reading(first, stop + _has_ordinal_ending(tokens, stop), (meaning,))


def other_readings(
    tokens: Sequence[Token], pieces: Sequence[Sequence[Piece]], first: int, row: Sequence[Piece], language: LanguageCode
) -> Iterator[Reading]:
    """Yields what else a row may mean, such as a time or a date. Only the message can tell whether it does."""
    text, stop = "".join(piece.characters for piece in row), row[-1].stop
    is_unsure = len(row) == 1 and row[0].is_homophone
    for meanings in _other_meanings(text, language) if len(row) <= _LONGEST_FIGURE else ():
        yield Reading(first, stop + _has_ordinal_ending(tokens, stop), meanings, _OTHER_WAY, is_unsure=is_unsure)
    if text == "1" and stop < len(tokens) and not pieces[stop]:  # it matches "a", and is a figure anywhere else
        yield Reading(first, stop, (Meaning(named("a")[0].key, FIGURE, "exact"),), _OTHER_WAY)
    if stop == len(tokens) or pieces[stop] or not (hour := re.fullmatch(r"(\d\d?)(?:[.:](\d\d))?", text)):
        return
    if fits("afternoon_word", tokens[stop].key):
        yield Reading(first, stop + 1, (time_of_day(f"{int(hour[1]) % _NOON + _NOON}{hour[2] or '00'}"),))
    elif fits("clock_word", tokens[stop].key) and not hour[2]:
        yield Reading(first, stop + 1, (time_of_day(f"{hour[1]}00"),))
        for minutes in rows_at(tokens, pieces, stop + 1):
            if re.fullmatch(r"\d\d?", digits := "".join(piece.characters for piece in minutes)):
                yield Reading(first, minutes[-1].stop, (time_of_day(hour[1] + digits.zfill(2)),))


def _other_meanings(text: str, language: LanguageCode) -> Iterator[Meanings]:
    if number := _as_decimal(text, language):
        yield (figure(number),)
    if re.fullmatch(r"\d{1,3}([.,]\d{3})+|\d\d?:\d\d", text):
        yield (figure(re.sub(r"\D", "", text)),)
    if re.fullmatch(r"\d\d?[.:]?\d\d", text):
        yield (time_of_day(re.sub(r"\D", "", text)),)
    if re.fullmatch(r"\d\d?", text):
        yield (time_of_day(f"{text}00"),)
    if re.fullmatch(r"\d{6}", text):
        yield figure(text[:2]), time_of_day(text[2:])
    if date := re.fullmatch(r"(\d\d?)\.(0?[1-9]|1[012])(?:\.(\d\d)?(\d\d))?", text):
        year = (figure(f"{date[3] or 20}{date[4]}"),) if date[4] else ()
        yield figure(date[1]), *named(f"month-{int(date[2])}"), *year


@lru_cache(maxsize=5000)
def _as_decimal(text: str, language: LanguageCode) -> str:
    """Returns the number with a decimal point, or nothing if the text is no single number."""
    thousands = language_for(language).thousands_sign
    if re.fullmatch(rf"[1-9]\d{{0,2}}(?:[{thousands}]\d{{3}})+", text):
        text = text.replace(thousands, "")
    return text.replace(",", ".") if re.fullmatch(r"\d*[.,]?\d+", text) and len(text) <= _MOST_DIGITS else ""


def _has_ordinal_ending(tokens: Sequence[Token], at: int) -> bool:
    return at < len(tokens) and not tokens[at].gap and fits("ordinal_letters", tokens[at].key.lower())


def word_readings(tokens: Sequence[Token], at: int) -> Iterator[Reading]:
    """Yields the numbers that are not written as such, as in "a person" and "both engines"."""
    key = tokens[at].key
    if key in ("A", "AN", *_articles()) or key.removesuffix("N") in _articles():
        yield Reading(at, at + 1, (figure("1"),), _OTHER_WAY)
    if key in table("roman_numerals"):
        yield Reading(at, at + 1, (figure(table("roman_numerals")[key]),), _OTHER_WAY)
    if fits("pair_word", key):
        yield Reading(at, at + 1, (figure("2"),), _OTHER_WAY)
