"""Makes seeded draws that avoid repeating themselves, and that lean towards a learner's weak characters."""

import random
import re
from collections.abc import Callable, Sequence
from typing import TypeVar

T = TypeVar("T")

# The best of four holds a given weak letter about three times as often, and every other value stays possible.
_TRIES = 4
TRIES_FOR_A_NEW_ONE = 20


class Dice(random.Random):
    def __init__(self, seed: int) -> None:
        super().__init__(seed)
        self.weak = ""
        self._decks: dict[str, list[int]] = {}
        self._given = set[str]()

    def deal(self, options: Sequence[T]) -> T:
        """Returns one of `options`. No option comes a second time before all have come."""
        deck = self._decks.setdefault(repr(options), [])
        if not deck:
            deck += self.sample(range(len(options)), len(options))
        return options[deck.pop()]

    def favouring_weak(self, draw: Callable[[], T], written: Callable[[T], str] = str) -> T:
        """Draws several times, and returns the value with the most weak characters."""
        drawn = [draw() for _ in range(_TRIES if self.weak else 1)]
        return max(drawn, key=lambda value: sum(c in self.weak for c in written(value).upper()))

    def new(self, draw: Callable[[], T], written: Callable[[T], str]) -> T:
        """Draws until it has a value that is written like none before it, as long as that is likely."""
        for _ in range(TRIES_FOR_A_NEW_ONE):
            if written(value := draw()) not in self._given:
                break
        self._given.add(written(value))
        return value

    def code(self, pattern: str) -> str:
        """Returns `pattern` with each range, such as `[A-R]`, replaced by one of its characters."""

        def character(match: re.Match[str]) -> str:
            return chr(self.randint(*sorted((ord(match[1]), ord(match[2])))))

        return self.favouring_weak(lambda: re.sub(r"\[(\w)-(\w)\]", character, pattern))
