"""Reads a text once, from left to right: tokenize it, find its names, and classify its words."""

from collections.abc import Collection, Sequence
from enum import Flag, auto
from heapq import merge

from sayagain.text.items import Item
from sayagain.text.languages import INTERNATIONAL, LanguageCode
from sayagain.text.languages.vocabulary import Vocabulary, load_vocabulary
from sayagain.text.notation.addresses import address
from sayagain.text.notation.bearings import bearing
from sayagain.text.notation.channels import channel
from sayagain.text.notation.classify import classify
from sayagain.text.notation.coordinates import nmea, signed_pair
from sayagain.text.notation.counts import count, with_counts_behind
from sayagain.text.notation.dashes import dash, stroke
from sayagain.text.notation.dates import date, month, ordinal
from sayagain.text.notation.designations import designation, light, list_label, numbered_designation
from sayagain.text.notation.directions import direction, glued
from sayagain.text.notation.frames import frame, signal
from sayagain.text.notation.identities import call_sign, mmsi, telephone
from sayagain.text.notation.layout import blank, layout, markup
from sayagain.text.notation.measures import fraction, kilometre, quantity, two_forces
from sayagain.text.notation.names import find_names
from sayagain.text.notation.overrides import override
from sayagain.text.notation.plain import damage, figures, punctuation, symbol, word
from sayagain.text.notation.points import section, undecided_point
from sayagain.text.notation.positions import position, with_leftovers_doubted
from sayagain.text.notation.references import listed_numbers, reference, single_digits
from sayagain.text.notation.scan import Piece, Recogniser, Scan
from sayagain.text.notation.shorthand import abbreviation, ambiguous_word, vessel_prefix
from sayagain.text.notation.times import time
from sayagain.text.notation.unknown_abbreviations import unknown_abbreviation


class _At(Flag):
    """The kind of character at which a notation can start."""

    DIGIT = auto()
    LETTER = auto()
    SIGN = auto()
    ANY = DIGIT | LETTER | SIGN


# At each place the first recogniser that finds something wins. Each comment says what a later row would get wrong.
_RECOGNISERS: tuple[tuple[Recogniser, _At], ...] = (
    (blank, _At.SIGN),
    (markup, _At.SIGN),  # its signs are no symbols, and the stars of **this** no lost characters
    (layout, _At.SIGN),  # nor is a bullet
    (nmea, _At.DIGIT | _At.SIGN),  # its commas part no clauses
    (position, _At.DIGIT),  # its parts look like ranges, times and bearings, and 54!34 like damage
    (signed_pair, _At.ANY),  # -54.5 is no negative number
    (frame, _At.ANY),  # ZCZC is no call sign, and a last + no symbol
    (override, _At.SIGN),  # the stars of *Rubin* are no lost characters
    (address, _At.DIGIT | _At.LETTER),  # nor is the _ in an address
    (light, _At.LETTER),  # FL(3)10S looks garbled
    (damage, _At.DIGIT | _At.LETTER),  # the sound part of a damaged word must not be read as if it were whole
    (signal, _At.LETTER),  # PAN PAN is no name that is said twice
    (telephone, _At.DIGIT | _At.SIGN),  # it may have the nine digits of an MMSI
    (count, _At.ANY),  # x3 is no designation, and the 3 of "Mayday 3x" no quantity
    (list_label, _At.LETTER | _At.SIGN),  # K. at the start of a line is no channel
    (position, _At.LETTER),  # N 54 is no direction
    (mmsi, _At.ANY),  # its digits are no quantity, and after a slash no call sign
    (channel, _At.LETTER),  # CH16 is no designation
    (kilometre, _At.LETTER),  # KM1234 is no call sign
    (call_sign, _At.ANY),  # NO1234 is no reference, and DA 1234 no designation
    (ambiguous_word, _At.LETTER),  # SUN 17 is no designation
    (section, _At.DIGIT),  # § 6.12 is no date
    (month, _At.LETTER),  # OCT 25 after UTC is a month and a year, not a day
    (date, _At.DIGIT | _At.LETTER),  # 3. Mai opens no list, and 11/05/26 is no reference
    (ordinal, _At.DIGIT),  # 3rd is no designation
    (list_label, _At.DIGIT),  # 1. at the start of a line counts nothing
    (time, _At.DIGIT),  # 0845 is no quantity
    (single_digits, _At.DIGIT),  # 5-0 is no range
    (listed_numbers, _At.DIGIT),  # 12,14,16 is no decimal
    (fraction, _At.DIGIT | _At.SIGN),  # 1/2 mile is no reference
    (two_forces, _At.DIGIT),  # nor is the 3/4 of a wind
    (reference, _At.ANY),  # the 164 of NO 164 counts nothing
    (bearing, _At.DIGIT),  # 045° is no quantity of degrees
    (numbered_designation, _At.DIGIT),  # nor is the 12 of "buoy 12"
    (undecided_point, _At.DIGIT),  # 6.15 is no decimal without evidence
    (damage, _At.SIGN),  # its signs are no punctuation
    (quantity, _At.DIGIT | _At.SIGN),  # 3NM is no designation, and .5 ends no sentence
    (vessel_prefix, _At.LETTER),  # the S of S/Y is no direction
    (glued, _At.DIGIT | _At.LETTER),  # E4TO6 is no designation
    (direction, _At.LETTER),  # nor is the wind SW5
    (designation, _At.DIGIT | _At.LETTER),  # the letters of KO 4 are no word
    (abbreviation, _At.LETTER),  # it is no unknown word, which would be taken for a name
    (unknown_abbreviation, _At.LETTER),  # nor is this
    (word, _At.LETTER),
    (dash, _At.SIGN),
    (stroke, _At.SIGN),
    (punctuation, _At.SIGN),
    # These take anything.
    (figures, _At.DIGIT),
    (symbol, _At.LETTER | _At.SIGN),
)
_BY_START = {start: [recognise for recognise, starts in _RECOGNISERS if start in starts] for start in _At}


def read(
    text: str,
    language: LanguageCode = INTERNATIONAL,
    *,
    vocabulary: Vocabulary | None = None,
    inland: bool = False,
    is_position: bool = False,
    names: Collection[str] | None = (),
) -> tuple[Item, ...]:
    """The items of `text`, in order. `names` are known to be names; with None, only a *marked* word is one."""
    scan = Scan(text, vocabulary or load_vocabulary(language), _recognised, inland, is_position)
    while scan.at < len(scan.text):
        scan.pieces += _recognised(scan)
    scan.pieces = with_counts_behind(with_leftovers_doubted(scan), scan.vocabulary)
    items = classify(scan, {} if names is None else find_names(scan, names))
    return tuple(merge(items, scan.silent, key=lambda item: item.start))


def _recognised(scan: Scan) -> Sequence[Piece]:
    first = scan.text[scan.at]
    recognisers = _BY_START[_At.DIGIT if first.isdecimal() else _At.LETTER if first.isalpha() else _At.SIGN]
    return next(found for recognise in recognisers if (found := recognise(scan)) is not None)
