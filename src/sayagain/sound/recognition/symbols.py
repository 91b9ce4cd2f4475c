"""Finds figures and code words in the recogniser's text, and makes the hint that lists them all."""

import random
import re
from functools import cache

from sayagain.base.spelling import CODE_WORDS
from sayagain.text.languages import LanguageCode, language_for

# Other ways to write the same sound. A near miss, such as "lemur" for Lima, is not among them: it counts as misheard.
_SPELLINGS = "0:nul 1:won 2:to,too,zwei 4:for,fore 8:ate A:alpha C:charly,charley E:ecko,eko F:foxtrott G:gulf"
_SPELLINGS += " J:juliet,juliette M:mic,maik O:oskar Q:kebec,kebek,kebeck V:viktor W:whisky X:xray,exray Z:sulu"


def words_in(text: str) -> list[str]:
    closed_up = re.sub(r"\be?x[- ]ray|\bfox[- ]trot", lambda found: re.sub("[- ]", "", found[0]), text.casefold())
    return re.findall(r"[^\W_]+", closed_up.replace("'", ""))


@cache
def symbol_words(language: LanguageCode) -> dict[str, str]:
    """Returns the figure or letter that each word stands for."""
    letters = {word.lower(): letter for letter, word in CODE_WORDS.items()}
    others = {word: entry[0] for entry in _SPELLINGS.split() for word in entry[2:].split(",")}
    return letters | others | {word.lower(): str(digit) for digit, word in enumerate(language_for(language).digits())}


def symbols_in(text: str, language: LanguageCode) -> list[str]:
    """Returns the figures and letters that the words of a text stand for."""
    known = symbol_words(language)
    return [known[word] for word in words_in(text) if word in known]


def symbols_hint(language: LanguageCode) -> str:
    """Returns all code words and figures, which a learner knows too. They are shuffled, to suggest no order."""
    known = [*CODE_WORDS.values(), *language_for(language).digits()]
    return " ".join(random.Random(0).sample(known, len(known))).lower()
