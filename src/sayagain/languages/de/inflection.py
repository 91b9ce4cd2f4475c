"""The case and gender that a German number takes from the words around it, and its form in them."""

from collections.abc import Sequence

from sayagain.languages.dictionary import Listed, look_up
from sayagain.languages.familiarity import as_usually_written
from sayagain.languages.language import Agreement
from sayagain.languages.vocabulary import Vocabulary
from sayagain.spelling import folded

_NOMINATIVE_ARTICLES = ("der", "die", "das")
_OBLIQUE_ARTICLES = ("den", "des", "dem")
_FEMININE_ENDINGS = ("e", "ung", "heit", "keit", "ion", "schaft")
_LABEL_ENDINGS = ("staerke", "nummer", "stufe")  # after these, a 1 counts nothing: Windstärke 1


def of_ordinal(before: Sequence[str], vocabulary: Vocabulary) -> Agreement:
    """An article gives the case, unless a preposition stands before it. With no article, a preposition does."""
    near, far = [*before, "", ""][:2]
    if near in (*_NOMINATIVE_ARTICLES, *_OBLIQUE_ARTICLES):
        return Agreement(oblique=near in _OBLIQUE_ARTICLES or vocabulary.has(far, "dative_words"), after_article=True)
    return Agreement(oblique=vocabulary.has(near, "dative_words", "time_words") or near == "und")


def ordinal_ending(agreement: Agreement) -> str:
    """Am dritten, der dritte, dritter Juni."""
    return "en" if agreement.oblique else "e" if agreement.after_article else "er"


def of_one(before: Sequence[str], noun: str, vocabulary: Vocabulary) -> Agreement | None:
    """Before a noun, a 1 is declined like the indefinite article. Anywhere else it stays "eins"."""
    noun, near = noun.partition(" ")[0], next(iter(before), "")
    written = as_usually_written(noun, vocabulary) if noun.isupper() else noun
    is_noun = written[:1].isupper() or (noun.isupper() and look_up(noun, "de") & Listed.NOUN)
    if not is_noun or near.endswith(_LABEL_ENDINGS) or vocabulary.has(noun, "joining"):
        return None
    is_feminine = folded(noun).endswith((*_FEMININE_ENDINGS, *vocabulary.lists["feminine"]))
    return Agreement(oblique=vocabulary.has(near, "dative_words"), feminine=is_feminine)


def one(agreement: Agreement) -> str:
    if agreement.oblique:
        return "einer" if agreement.feminine else "einem"
    return "eine" if agreement.feminine else "ein"
