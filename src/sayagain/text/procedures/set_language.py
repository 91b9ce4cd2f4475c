"""Warns of a message whose own words are plainly not in the language that the user has set."""

import re
from collections import Counter
from collections.abc import Iterator

from sayagain.base.errors import quoted
from sayagain.base.locale import Translatable, tr
from sayagain.text.languages import CODES, LanguageCode, language_for
from sayagain.text.languages.vocabulary import load_vocabulary
from sayagain.text.message import Message
from sayagain.text.notation import is_foreign, language_of

_CLAUSE = re.compile(r"[^\s.,;:!?]++(?: ++[^\s.,;:!?]++){0,5}")  # a longer one is judged in pieces
_WORD = re.compile(r"[^\W\d_]{2,}")
_EVERYDAY = ("joining", "familiar")
_JUDGED_CHARACTERS = 1_000
_FEWEST_TELLING_WORDS = 4
_PLAIN_MAJORITY = 3  # times the words of all other languages


def against_the_setting(message: Message, chosen: LanguageCode) -> Iterator[Translatable]:
    """A narrator's words keep their own language, so they get no warning."""
    text = "\n".join(filter(None, (message.text, message.assistance, message.details)))
    if message.narrator or not _has_a_word_of_another(chosen, text):
        return
    meant = language_of(text)
    if meant and meant != chosen and _is_plainly_in(meant, text):
        yield tr(
            "{value} seems to be {meant}, but is spoken as {chosen}, because that language is set. "
            "Set {meant} for this message, or no language.",
            value=quoted(" ".join(text.split())),
            meant=language_for(meant).name,
            chosen=language_for(chosen).name,
        )


def _has_a_word_of_another(language: LanguageCode, text: str) -> bool:
    """Asks only the short lists of everyday words, so that no message waits for another language's dictionary."""
    words = (
        word for word in _WORD.findall(text[:_JUDGED_CHARACTERS]) if not load_vocabulary(language).has(word, *_EVERYDAY)
    )
    return any(load_vocabulary(code).has(word, *_EVERYDAY) for word in words for code in CODES)


def _is_plainly_in(language: LanguageCode, text: str) -> bool:
    """Tells whether nearly all clauses that show a language show this one. A short or mixed text is plainly in none."""
    words = Counter[LanguageCode | None]()
    for clause in _CLAUSE.findall(text[:_JUDGED_CHARACTERS]):
        words[language_of(clause)] += len(_WORD.findall(clause))
    others = words.total() - words[language] - words[None]
    return words[language] >= max(_FEWEST_TELLING_WORDS, _PLAIN_MAJORITY * others) and not is_foreign(text)
