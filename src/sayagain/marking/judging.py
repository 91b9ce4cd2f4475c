"""Decides from the aligned copy which facts are right, changed, misplaced, lost or added."""

from sayagain.languages.patterns import fits
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby, islice, pairwise, takewhile

from sayagain.items import CallSign, Name, Quantity, Words
from sayagain.marking.alignment import Jotting, align
from sayagain.marking.facts import Fact
from sayagain.marking.guesses import DOUBT, Guess
from sayagain.marking.senses import FIGURE, NEGATION, UNKNOWN
from sayagain.marking.sheet import Original, Sheet

_FREE_STANDING = ("priority", "zone", "month", "day", NEGATION)
_NEIGHBOURS = 2
_SHORTEST_ADDED_NAME = 4


class Judgement:
    def __init__(self, original: Original, sheet: Sheet) -> None:
        self.sheet, self.facts = sheet, original.facts
        self.places = {fact: place for place, fact in enumerate(self.facts)}
        self._twins: dict[str, list[Fact]] = defaultdict(list)
        for fact in self.facts:
            self._twins[fact.key].append(fact)
        self.jottings = align(self.facts, sheet)
        self.misplaced: set[Jotting] = set()
        self.copies: dict[Fact, list[Jotting]] = defaultdict(list)
        for jotting in self.jottings:
            if jotting.fact:
                self.copies[jotting.fact].append(jotting)
        self._undo_needless_changes()
        self._take_up_strays()
        self._place_negations()
        self._pair_leftovers()
        self._find_changed_labels()
        self._find_misplaced()
        self._find_turned_round()

    def is_copied(self, fact: Fact) -> bool:
        return any(jotting.is_right and jotting not in self.misplaced for jotting in self.copies[fact])

    def faulty(self, fact: Fact) -> Jotting | None:
        """A first guess does no harm if the right thing follows."""
        return None if self.is_copied(fact) else next(iter(self.copies[fact]), None)

    def is_lost(self, fact: Fact) -> bool:
        """Whether nothing was written for it, and it does not merely repeat something that was."""
        return not self.copies[fact] and not any(self.copies[twin] for twin in self._repeats(fact))

    def added(self) -> Iterator[Jotting]:
        for jotting in self.jottings:
            if not jotting.fact and jotting.sense.weight in ("exact", "term"):
                is_said = jotting.sense.key in self._twins
                if (jotting.sense.weight == "exact" and jotting.sense.key[0] != "=") or not is_said:
                    yield jotting

    def added_names(self) -> Iterator[tuple[int, int]]:
        """The atoms of what the reader takes for a name or a call sign, and the message has nothing like."""
        unknown = {j.guess.first for j in self.jottings if self._is_unknown(j)}
        for item in self.sheet.items:
            if isinstance(item, Name | CallSign) and len(item.text) >= _SHORTEST_ADDED_NAME:
                end = item.start + len(item.text)
                covered = [at for at, atom in enumerate(self.sheet.atoms) if item.start <= atom.start < end]
                if covered and unknown.issuperset(covered):
                    yield covered[0], covered[-1] + 1

    def in_place_of(self, fact: Fact) -> list[Jotting]:
        """What stands, unexplained, between the copies of its neighbours."""
        place, order = self.places[fact], self.jottings
        before = next((self.copies[f][-1] for f in self.facts[:place][::-1] if self.copies[f]), None)
        after = next((self.copies[f][0] for f in self.facts[place + 1 :] if self.copies[f]), None)
        between = order[order.index(before) + 1 if before else 0 : order.index(after) if after else None]
        return [each for each in between if not each.fact and (self._is_unknown(each) or each.sense.weight != "filler")]

    def _is_unknown(self, jotting: Jotting) -> bool:
        return not jotting.fact and jotting.sense.group == UNKNOWN and self.sheet.atoms[jotting.guess.first].is_word

    def _give(self, jotting: Jotting, fact: Fact | None) -> None:
        if jotting.fact:
            self.copies[jotting.fact].remove(jotting)
        jotting.fact = fact
        if fact:
            self.copies[fact].append(jotting)

    def _repeats(self, fact: Fact) -> list[Fact]:
        twins = [twin for twin in self._twins[fact.key] if twin is not fact]
        if fact.weight != "exact" or fact.key[0] in "=@" or fact.sense.group in ("priority", "zone", "month"):
            return twins
        if fact.sense.group not in (FIGURE, NEGATION):  # "west 5, later west 7"
            earlier = (each for each in self.facts[: self.places[fact]][::-1] if each.sense.group == fact.sense.group)
            if (last := next(earlier, None)) and last.key == fact.key:
                return twins
        is_count = isinstance(fact.item, Quantity | Words)
        following = self._following(fact)
        return [t for t in twins if t.item.kind == fact.item.kind and (not is_count or self._following(t) == following)]

    def _following(self, fact: Fact) -> str:
        rest = self.facts[self.places[fact] + 1 : self.places[fact] + 4]
        return next(
            (each.key for each in rest if each.weight != "filler" and each.clause == fact.clause), str(id(fact))
        )

    def _free_twin(self, key: str, near: Fact | None = None) -> Fact | None:
        free = [twin for twin in self._twins.get(key, ()) if not self.copies[twin]]
        return min(
            free, key=lambda t: (not t.is_needed, abs(self.places[t] - self.places[near]) if near else 0), default=None
        )

    def _undo_needless_changes(self) -> None:
        """What is right for another fact that has no copy was written for that one."""
        for jotting in self.jottings:
            fact, key = jotting.fact, jotting.sense.key
            if not fact or fact.key == key:
                continue
            is_word_copied = fact.weight != "exact" and any(map(self.is_copied, self._twins[fact.key]))
            if twin := self._free_twin(key, fact):
                if not any(map(self.is_copied, self._twins[key])) or self.is_copied(fact):
                    self._give(jotting, twin)
            elif self.is_copied(fact) or is_word_copied:
                self._give(jotting, None)

    def _take_up_strays(self) -> None:
        """A word counts wherever it stands, and a second copy of a fact goes to its twin."""
        for jotting in self.jottings:
            if jotting.is_right and jotting.fact and len(self.copies[jotting.fact]) > 1:
                twin = self._free_twin(jotting.sense.key, jotting.fact)
                if twin and not self._has_company(jotting):
                    self._give(jotting, twin)
            elif not jotting.fact and jotting.sense.group != NEGATION:
                for guess in self.sheet.guesses[jotting.guess.first]:
                    if guess.stop == jotting.guess.stop and guess.cost <= DOUBT and self._take_up(jotting, guess):
                        break

    def _take_up(self, jotting: Jotting, guess: Guess) -> bool:
        meant = guess.senses if guess is not jotting.guess else (jotting.sense,)
        twins = [
            (s, t) for s in meant if s.group != NEGATION and (t := self._free_twin(s.key)) and t.weight != "filler"
        ]
        if not twins or not (guess is jotting.guess or jotting.sense.group == UNKNOWN):
            return False
        jotting.guess, jotting.sense = guess, twins[0][0]
        self._give(jotting, twins[0][1])
        for sense, twin in twins[1:]:
            self.copies[twin].append(Jotting(guess, sense, twin))
        return True

    def _neighbours(self, jotting: Jotting, step: int, *, at_points: bool = False) -> Iterator[Fact]:
        """The facts of what stands before or after it in its clause of the copy, the nearest first."""
        at, sentences = self.jottings.index(jotting) + step, self.sheet.sentences
        while 0 <= at < len(self.jottings):
            other = self.jottings[at]
            later = other if step > 0 else self.jottings[at + 1]
            is_parted = at_points and "." in self.sheet.atoms[later.guess.first].gap
            if is_parted or sentences[other.guess.first] != sentences[jotting.guess.first]:
                return
            if other.fact and other.fact.weight != "filler" and other.sense.group != NEGATION:
                yield other.fact
            at += step

    def _has_company(self, jotting: Jotting) -> bool:
        """Whether it stands beside something from its own part of the message, or beside nothing."""
        assert jotting.fact
        near = [f for step in (-1, 1) for f in islice(self._neighbours(jotting, step, at_points=True), _NEIGHBOURS)]
        return not near or any(fact.sentence == jotting.fact.sentence for fact in near)

    def _place_negations(self) -> None:
        """A negation belongs to what follows it or, at the end of a clause, to what precedes it."""
        taken = set()
        for jotting in (each for each in self.jottings if each.sense.group == NEGATION):
            after, before = (next(self._neighbours(jotting, step), None) for step in (1, -1))
            if after is None and before is None:
                continue
            meant = after.negation if after else None
            if not meant and before and before.negation:
                follows = self.places[before.negation] > self.places[before]
                meant = before.negation if follows or after is None else None
            if not meant and jotting.fact and self._is_in_line(jotting):
                meant = jotting.fact
            place = (meant, self.sheet.sentences[jotting.guess.first])
            is_sound = meant and place not in taken and self._reaches_its_word(jotting, meant)
            self._give(jotting, meant if is_sound else None)
            taken.add(place)

    def _is_in_line(self, jotting: Jotting) -> bool:
        """Whether a small word beside it is the one that the message has there."""
        assert jotting.fact
        at, place = self.jottings.index(jotting), self.places[jotting.fact]
        beside = [(self.jottings[at + step].fact, step) for step in (-1, 1) if 0 <= at + step < len(self.jottings)]
        return any(f and f.clause == jotting.fact.clause and self.places[f] == place + step for f, step in beside)

    def _reaches_its_word(self, jotting: Jotting, negation: Fact) -> bool:
        """ "No collision, sinking" does not say "in collision not sinking"."""
        rest = takewhile(lambda fact: fact.clause == negation.clause, self.facts[self.places[negation] + 1 :])
        word = next((fact for fact in rest if fact.is_needed), None)
        if not word or not self.copies[word] or self.is_copied(negation) and jotting.fact is not negation:
            return True
        sentences = self.sheet.sentences
        return any(sentences[each.guess.first] <= sentences[jotting.guess.first] for each in self.copies[word])

    def _pair_leftovers(self) -> None:
        """A value that was never said, and one of its kind that is lost, are one fault."""
        for jotting in [each for each in self.added() if each.sense.weight == "exact" and each.sense.group != NEGATION]:
            lost = (f for f in self.facts if f.sense.group == jotting.sense.group and f.is_needed and self.is_lost(f))
            self._give(jotting, next(lost, None))

    def _find_changed_labels(self) -> None:
        for place, label in enumerate(self.facts):
            if label.weight != "label":
                continue
            step = -1 if label.sense.group == "unit" and label.item.kind != "kilometre" else 1
            beside = self.facts[max(place + step, 0) :][:3] if step > 0 else self.facts[:place][-1:]
            value = next((fact for fact in beside if fact.weight != "filler"), None)
            if value and value.is_needed and value.clause == label.clause:
                for copy in (each for each in self.copies[value] if each in self.jottings):
                    self._check_label(label, self.jottings.index(copy) - step)

    def _check_label(self, label: Fact, at: int) -> None:
        if not 0 <= at < len(self.jottings):
            return
        jotting = self.jottings[at]
        guesses = [each for each in self.sheet.guesses[jotting.guess.first] if each.stop == jotting.guess.stop]
        meanings = {sense.key for guess in guesses for sense in guess.senses}
        rivals = [s for guess in guesses if guess.is_plain for s in guess.senses if s.group == label.sense.group]
        is_elsewhere = (
            jotting.fact and jotting.fact.sense.group != label.sense.group and jotting.fact.weight != "filler"
        )
        if rivals and label.key not in meanings and not is_elsewhere:
            for earlier in self.copies[label][:]:
                self._give(earlier, None)
            jotting.sense = rivals[0]
            self._give(jotting, label)

    def _find_misplaced(self) -> None:
        """A count, side, direction or colour that has left its clause says something else."""
        clauses = {key: list(group) for key, group in groupby(self.facts, lambda fact: fact.sentence)}
        for jotting in self.jottings:
            fact = jotting.fact
            if not (fact and jotting.is_right and fact.weight == "exact" and isinstance(fact.item, Quantity | Words)):
                continue
            if fact.sense.group in _FREE_STANDING or self._has_company(jotting):
                continue
            if len(self.copies[fact]) > 1:
                self._give(jotting, None)
            elif any(self.copies[other] and other.is_needed and other is not fact for other in clauses[fact.sentence]):
                self.misplaced.add(jotting)

    def _find_turned_round(self) -> None:
        """Who tows, rams or calls whom: two vessels must stay on their sides of the word between them."""
        for _, group in groupby(self.facts, lambda fact: fact.clause):
            clause = [(f, self.copies[f][0]) for f in group if len(self.copies[f]) == 1 and self.is_copied(f)]
            vessels = [each for each in clause if each[0].sense.group in (Name.kind, "craft") and each[0].is_needed]
            for (one, first), (other, second) in pairwise(vessels):
                verbs = (copy for f, copy in clause if self.places[one] < self.places[f] < self.places[other] and _is_verb(f))
                if one.key != other.key and any(second.guess.first < v.guess.first < first.guess.first for v in verbs):
                    said = [key for f in self.facts[self.places[one] : self.places[other]] for key in f.said.keys]
                    wrote = [atom.key for atom in self.sheet.atoms[second.guess.first : first.guess.first]]
                    if _is_passive(said) == _is_passive(wrote):
                        self.misplaced |= {first, second}


def _is_verb(fact: Fact) -> bool:
    return fact.weight == "term" or fact.key == "caller"


def _is_passive(keys: Sequence[str]) -> bool:
    return any(fits("passive_word", key) for key in keys)
