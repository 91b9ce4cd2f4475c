"""Which part of the copy was written for which fact."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import islice

from sayagain.text.items import Quantity, Words
from sayagain.training.marking.alignment import Jotting, align
from sayagain.training.marking.facts import Fact
from sayagain.training.marking.senses import FIGURE, NEGATION, UNKNOWN
from sayagain.training.marking.sheet import Original, Sheet

_NEIGHBOURS = 2
_LONGEST_GAP = 4  # more than so many words were not written for one


class Ledger:
    def __init__(self, original: Original, text: str) -> None:
        self.original, self.facts, self.sheet = original, original.facts, Sheet(text, original)
        self.jottings = align(self.facts, self.sheet)
        self.places = {fact: place for place, fact in enumerate(self.facts)}
        self.order = {jotting: at for at, jotting in enumerate(self.jottings)}
        self.twins: dict[str, list[Fact]] = defaultdict(list)
        """The facts by their key."""
        for fact in self.facts:
            self.twins[fact.key].append(fact)
        self.copies: dict[Fact, list[Jotting]] = defaultdict(list)
        for jotting in self.jottings:
            if jotting.fact:
                self.copies[jotting.fact].append(jotting)
        self.misplaced: set[Jotting] = set()
        self.swapped: dict[Fact, Jotting] = {}
        """Misplaced copies that no right one makes up for."""
        self.blamed: set[int] = set()
        """The atoms that a fault has quoted."""

    def give(self, jotting: Jotting, fact: Fact | None) -> None:
        if jotting.fact:
            self.copies[jotting.fact].remove(jotting)
        jotting.fact = fact
        if fact:
            self.copies[fact].append(jotting)

    def is_copied(self, fact: Fact) -> bool:
        return any(jotting.is_right and jotting not in self.misplaced for jotting in self.copies[fact])

    def faulty(self, fact: Fact) -> Jotting | None:
        """A first guess does no harm if the right thing follows."""
        return self.swapped.get(fact) or (None if self.is_copied(fact) else next(iter(self.copies[fact]), None))

    def is_lost(self, fact: Fact) -> bool:
        """Whether nothing was written for it, and it does not merely repeat something that was."""
        return not (fact.is_optional or self.copies[fact] or any(self.copies[twin] for twin in self._repeats(fact)))

    def added(self) -> Iterator[Jotting]:
        """A name or a word of the message may be written any number of times."""
        for jotting in self.jottings:
            sense = jotting.sense
            is_counted = sense.weight == "exact" and not sense.is_identity
            if not jotting.fact and sense.is_needed and (is_counted or not self.twins.get(sense.key)):
                yield jotting

    def free_twin(self, key: str, near: Fact | None = None) -> Fact | None:
        """A fact of that key with no copy: one that is needed, and then the nearest."""
        free = (twin for twin in self.twins.get(key, ()) if not self.copies[twin])
        place = self.places[near] if near else 0
        return min(free, key=lambda twin: (not twin.is_needed, abs(self.places[twin] - place)), default=None)

    def in_place_of(self, fact: Fact) -> list[Jotting]:
        """What stands, unexplained, between the copies of its neighbours."""
        place = self.places[fact]
        before = next((self.copies[f][-1] for f in reversed(self.facts[:place]) if self.copies[f]), None)
        after = next((self.copies[f][0] for f in self.facts[place + 1 :] if self.copies[f]), None)
        between = self.jottings[self.order[before] + 1 if before else 0 : self.order[after] if after else None]
        strays = [each for each in between if self.is_unknown(each) or (not each.fact and each.sense.is_needed)]
        return [each for each in strays if each.guess.first not in self.blamed] if len(strays) <= _LONGEST_GAP else []

    def is_unknown(self, jotting: Jotting) -> bool:
        return not jotting.fact and jotting.sense.group == UNKNOWN and self.sheet.atoms[jotting.guess.first].is_word

    def neighbours(self, jotting: Jotting, step: int, *, at_points: bool = False) -> Iterator[Fact]:
        """The facts of what stands before or after it in its clause of the copy, the nearest first."""
        at, sentences = self.order[jotting] + step, self.sheet.sentences
        while 0 <= at < len(self.jottings):
            other = self.jottings[at]
            later = other if step > 0 else self.jottings[at + 1]
            is_parted = at_points and "." in self.sheet.atoms[later.guess.first].gap
            if is_parted or sentences[other.guess.first] != sentences[jotting.guess.first]:
                return
            if other.fact and other.fact.weight != "filler" and other.sense.group != NEGATION:
                yield other.fact
            at += step

    def has_company(self, jotting: Jotting, fact: Fact) -> bool:
        """Whether it stands beside something from the fact's part of the message, or beside nothing."""
        for at_points in (False, True):  # a point may or may not end a clause
            sides = (self.neighbours(jotting, step, at_points=at_points) for step in (-1, 1))
            near = [other for side in sides for other in islice(side, _NEIGHBOURS)]
            if not near or any(other.sentence == fact.sentence for other in near):
                return True
        return False

    def quote(self, *jottings: Jotting) -> str:
        """What is quoted as wrong for one fact is not counted as added too."""
        spans = dict.fromkeys((each.guess.first, each.guess.stop) for each in jottings)
        self.blamed.update(
            at for each in jottings if not each.is_right for at in range(each.guess.first, each.guess.stop)
        )
        return " ".join(self.sheet.written(*span) for span in spans)

    def _repeats(self, fact: Fact) -> Iterator[Fact]:
        twins = self.twins[fact.key]
        if fact.weight != "exact" or fact.sense.is_identity or fact.sense.group in ("zone", "month"):
            return iter(twins)
        if fact.sense.group not in (FIGURE, NEGATION):  # "west 5, later west 7"
            earlier = (f for f in reversed(self.facts[: self.places[fact]]) if f.sense.group == fact.sense.group)
            if (last := next(earlier, None)) and last.key == fact.key:
                return iter(twins)
        is_count, following = isinstance(fact.item, Quantity | Words), self._following(fact)
        alike = (twin for twin in twins if twin.item.kind == fact.item.kind)
        return (twin for twin in alike if not is_count or (following and self._following(twin) == following))

    def _following(self, fact: Fact) -> str:
        rest = self.facts[self.places[fact] + 1 : self.places[fact] + 4]
        return next((each.key for each in rest if each.weight != "filler" and each.clause == fact.clause), "")
