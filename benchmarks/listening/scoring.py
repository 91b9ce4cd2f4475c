"""Compares the listener's copy with what was said."""

import math
from collections import Counter
from dataclasses import dataclass, field
from itertools import pairwise

from rapidfuzz.distance import Levenshtein

from sayagain.sound.recognition.symbols import words_in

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

    @property
    def interval(self):
        """Wilson's 95 % interval, in percent. It takes the faults for independent, which makes it too narrow."""
        z2, share = 1.96**2 / self.said, self.wrong / self.said
        middle, spread = share + z2 / 2, math.sqrt(z2 * share * (1 - share) + z2**2 / 4)
        return tuple(100 * max(middle + side * spread, 0) / (1 + z2) for side in (-1, 1))

    def __str__(self):
        return "{:.1f} % ({:.1f}–{:.1f}), {}/{}".format(self.percent, *self.interval, self.wrong, self.said)

    def commonest(self, count=3):
        pairs = self.confusions.most_common(count)
        return ", ".join(f"{said or '∅'}→{heard or '∅'} ×{times}" for (said, heard), times in pairs)


def hemispheres(text):
    return [_HEMISPHERES[word] for word in words_in(text) if word in _HEMISPHERES]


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
