"""Adds to the places that have been found the words that belong with them."""

from collections.abc import Collection

from sayagain.text.items import Literally
from sayagain.text.languages import Familiarity
from sayagain.text.languages.familiarity import is_mere_letters
from sayagain.text.notation.context import Context
from sayagain.text.notation.names.places import has_generic

_LONGEST_NOUN_IN_NAME = 6


def part_of_name(context: Context, index: int, places: Collection[int]) -> bool:
    """A word joins a place's name that it touches if it is a particle, is hyphened to it or is unusual: Den Helder."""
    leads, trails = _touches(context, index, places)
    if not (leads or trails) or context.is_character(index) or context.has(index, "initials"):
        return False
    if context.has(index, "particles") and leads:
        return trails or (context.is_capitalised(index) and not _is_mere_article(context, index))
    if not context.is_capitalised(index) or context.has(index, "joining", "after_name", "before_name"):
        return False
    if context.familiarity(index) <= Familiarity.FAMILIAR:
        return trails and context.gap(index) == "-" and (leads or not context.capitalises_nouns)
    is_hyphened = context.gap(index + leads) == "-"
    if is_hyphened and context.capitalises_nouns and not leads and _is_common_noun(context, index):
        return False  # it says what the place is: Lahn-Dill-Wasserstraße
    is_titled = context.stands_out(index) and context.text(index).istitle()
    is_strange = context.familiarity(index) == Familiarity.STRANGE and not is_mere_letters(context.text(index))
    ends_name = trails and has_generic(context, index) and not context.scan.fits("inflected", context.text(index))
    return is_hyphened or is_titled or is_strange or ends_name


def listed_with_places(context: Context, index: int, places: Collection[int]) -> bool:
    """A word is a place if it opens a list of places (Fischer, Forties und Utsira), or if a slash joins it to one."""
    if any(_touches(context, index, places)) or not context.is_capitalised(index) or len(context.text(index)) < 4:
        return False
    is_first = context.piece(index - 1) is None or context.is_break(index - 1, ".")
    opens_list = is_first and context.is_break(index + 1, ",") and index + 2 in places and index + 4 in places
    is_paired = any(index + 2 * step in places and _is_stroke(context, index + step) for step in (-1, 1))
    return (opens_list or is_paired) and context.familiarity(index) > Familiarity.FAMILIAR


RULES = (part_of_name, listed_with_places)


def _touches(context: Context, index: int, places: Collection[int]) -> tuple[bool, bool]:
    """Tells whether a place's name follows the word at once, and whether one precedes it."""
    return index + 1 in places and context.is_joined(index + 1), index - 1 in places and context.is_joined(index)


def _is_common_noun(context: Context, index: int) -> bool:
    return context.familiarity(index) == Familiarity.COMMON and len(context.text(index)) > _LONGEST_NOUN_IN_NAME


def _is_mere_article(context: Context, index: int) -> bool:
    """A particle such as Den is also an article of the text's language, unless its capital says otherwise."""
    return context.has(index, "articles") and (not context.text(index).istitle() or context.starts_sentence(index))


def _is_stroke(context: Context, index: int) -> bool:
    piece = context.piece(index)
    return isinstance(piece, Literally) and piece.text == "/"
