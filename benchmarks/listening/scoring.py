"""Compares the listener's copy with what was said."""

import random
import re
from collections import Counter
from dataclasses import dataclass, field
from itertools import pairwise

from rapidfuzz.distance import Levenshtein

from sayagain.languages import language_for
from sayagain.spoken import alphabet

# Other ways to write the same sound. A near miss, such as "lemur" for Lima, is not among them: it counts as misheard.
_SPELLINGS = "0:nul 1:won 2:to,too,zwei 4:for,fore 8:ate A:alpha C:charly,charley E:ecko,eko F:foxtrott G:gulf"
_SPELLINGS += " J:juliet,juliette M:mic,maik O:oskar Q:kebec,kebek,kebeck V:viktor W:whisky X:xray,exray Z:sulu"
_SYMBOLS = {code.word.lower(): code.character for code in alphabet()} | {
    word: entry[0] for entry in _SPELLINGS.split() for word in entry[2:].split(",")
}
_HEMISPHERES = {"north": "N", "south": "S", "east": "E", "west": "W", "nord": "N", "nort": "N", "süd": "S", "ost": "E"}


@dataclass
class Score:
    said: int = 0
    confusions: Counter = field(default_factory=Counter)
    """How often each (said, heard) pair occurred. An empty side means missed, or made up."""

    def __add__(self, other):
        return Score(self.said + other.said, self.confusions + other.confusions)

    @property
    def wrong(self):
        return self.confusions.total()

    @property
    def percent(self):
        return 100 * self.wrong / self.said

    def __str__(self):
        return f"{self.percent:.1f} % ({self.wrong}/{self.said})"

    def commonest(self, count=3):
        pairs = self.confusions.most_common(count)
        return ", ".join(f"{said or '∅'}→{heard or '∅'} ×{times}" for (said, heard), times in pairs)


def words(text):
    return re.findall(r"[^\W_]+", re.sub(r"\be?x[- ]ray|\bfox[- ]trot", _closed_up, text.casefold().replace("'", "")))


def symbols(text, language):
    """The figures and letters in a text of words."""
    known = _SYMBOLS | {word.lower(): str(digit) for digit, word in enumerate(language_for(language).digits())}
    return [known[word] for word in words(text) if word in known]


def hemispheres(text):
    return [_HEMISPHERES[word] for word in words(text) if word in _HEMISPHERES]


def hint(language):
    """What a learner knows beforehand: the code words and the figures. Shuffled, so that no order is suggested."""
    known = [*(code.word for code in alphabet()), *language_for(language).digits()]
    return " ".join(random.Random(0).sample(known, len(known))).lower()


def compare(said, heard):
    """Every change, loss and addition counts as one fault, up to as many as there was to copy."""
    heard = _spaced_like(said, heard)
    confusions = Counter(
        ("" if tag == "insert" else said[at_said], "" if tag == "delete" else heard[at_heard])
        for tag, at_said, at_heard in Levenshtein.editops(said, heard).as_list()[: len(said)]
    )
    return Score(len(said), confusions)


def _spaced_like(said, heard):
    """Where a space falls cannot be heard: "aufgrund" is a right copy of "auf Grund", and "life boat" of "lifeboat"."""
    pairs = {first + second: [first, second] for first, second in pairwise(said)}
    spaced = []
    for word in heard:
        if spaced and spaced[-1] + word in said:
            spaced[-1] += word
        else:
            spaced += [word] if word in said else pairs.get(word, [word])
    return spaced


def _closed_up(found):
    return re.sub("[- ]", "", found[0])
