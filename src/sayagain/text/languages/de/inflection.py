"""The case and gender that a German number takes from the words around it, and its form in them."""

import re
from collections.abc import Sequence

from sayagain.base.spelling import folded
from sayagain.text.languages.dictionary import Listed, look_up
from sayagain.text.languages.familiarity import as_usually_written
from sayagain.text.languages.language import Agreement
from sayagain.text.languages.vocabulary import Vocabulary

_NOMINATIVE_ARTICLES = ("der", "die", "das")
_OBLIQUE_ARTICLES = ("den", "des", "dem")
_OBLIQUE_PRONOUN = "(?:k?ein|mein|unser|ihr|jed|dies)e[mnrs]"
_FEMININE_ENDINGS = ("e", "ung", "heit", "keit", "ion", "schaft")
_LABEL_ENDINGS = ("staerke", "nummer", "stufe")  # after these, a 1 counts nothing: Windstärke 1


def of_ordinal(before: Sequence[str], noun: str, vocabulary: Vocabulary) -> Agreement:
    """Returns how an ordinal agrees with its noun.

    An article gives the case, unless a preposition stands before it. With no article, the gender shows.
    """
    near, far = [*before, "", ""][:2]
    if near in (*_NOMINATIVE_ARTICLES, *_OBLIQUE_ARTICLES):
        is_genitive = near == "der" and bool(look_up(far, "de") & Listed.NOUN) and not vocabulary.has(far, "joining")
        is_plural = near == "die" and noun.endswith("en")
        is_governed = near == "der" and vocabulary.has(far, "dative_words", "place_words")
        return Agreement(
            oblique=near in _OBLIQUE_ARTICLES or is_governed or is_genitive or is_plural, after_article=True
        )
    if vocabulary.has(near, "dative_words", "time_words") or near == "und" or re.fullmatch(_OBLIQUE_PRONOUN, near):
        return Agreement(oblique=True)
    if near in ("ins", "ans"):
        return Agreement(after_article=True)
    is_neuter = folded(noun).endswith(tuple(vocabulary.lists["neuter"]))
    return Agreement(feminine=_is_feminine(noun, vocabulary) and not is_neuter, neuter=is_neuter)


def ordinal_ending(agreement: Agreement) -> str:
    """Returns the ending that suits the agreement: am dritten, der dritte, dritter Juni, drittes Fahrzeug."""
    if agreement.oblique:
        return "en"
    return "e" if agreement.after_article or agreement.feminine else "es" if agreement.neuter else "er"


def of_one(before: Sequence[str], noun: str, vocabulary: Vocabulary) -> Agreement | None:
    """Before a noun, a 1 is declined like the indefinite article. Anywhere else it stays "eins"."""
    noun, near = noun.partition(" ")[0], next(iter(before), "")
    written = as_usually_written(noun, vocabulary) if noun.isupper() else noun
    is_noun = written[:1].isupper() or (noun.isupper() and look_up(noun, "de") & Listed.NOUN)
    if not is_noun or near.endswith(_LABEL_ENDINGS) or vocabulary.has(noun, "joining"):
        return None
    return Agreement(oblique=vocabulary.has(near, "dative_words"), feminine=_is_feminine(noun, vocabulary))


def _is_feminine(noun: str, vocabulary: Vocabulary) -> bool:
    return folded(noun).endswith((*_FEMININE_ENDINGS, *vocabulary.lists["feminine"]))


def one(agreement: Agreement) -> str:
    if agreement.oblique:
        return "einer" if agreement.feminine else "einem"
    return "eine" if agreement.feminine else "ein"
