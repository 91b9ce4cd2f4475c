"""What the alignment has left over, indexed so that each fact can be judged by what stands around it."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from sayagain.training.marking.alignment import Pair
from sayagain.training.marking.facts import Expected, Fact
from sayagain.training.marking.results import Result, Verdict
from sayagain.training.marking.tokens import has_break

ENOUGH = 20
"""So many facts of a gap tell what kind of words it holds. Looking at no more keeps the time linear."""


@dataclass(eq=False)
class Step:
    """A step is one pair of the alignment, with its place and its verdict."""

    expected: Expected | None
    given: Fact | None
    is_match: bool
    gap: int
    """The steps between two matches that matter share this number. Such a match has one of its own."""
    host: Expected | None = None
    """It is `expected`, or for an added fact the message's fact that it stands with."""
    verdict: Verdict = "right"
    result: Result = "right"

    @property
    def clause(self) -> int:
        return self.host.clause if self.host else -1


class Comparison:
    def __init__(self, pairs: Sequence[Pair], answer: str) -> None:
        self.answer = answer
        self.steps: list[Step] = []
        gap = 0
        for pair in pairs:
            is_anchor = pair.is_match and bool(pair.expected and pair.expected.meaning.weight not in ("small", "label"))
            self.steps.append(Step(*pair, pair.is_match, gap + is_anchor, pair.expected))
            gap += 2 * is_anchor
        self.gaps: dict[int, list[Step]] = defaultdict(list)
        for step in self.steps:
            self.gaps[step.gap].append(step)
        for number in [number for number in self.gaps if not number % 2]:
            self._find_hosts(number)
        self.matched = [step for step in self.steps if step.is_match]
        self.matched_keys = {step.given.key for step in self.matched if step.given}
        self.lost: dict[str, list[Step]] = defaultdict(list)
        """By their keys, these are the steps whose expected fact has no match."""
        self.added: dict[str, list[Step]] = defaultdict(list)
        for step in self.steps:
            if step.expected and not step.is_match:
                self.lost[step.expected.key].append(step)
            if step.given and not step.is_match:
                self.added[step.given.key].append(step)
        self.matches_in = Counter(step.clause for step in self.matched if step.gap % 2)
        self.added_in: dict[int, list[Fact]] = defaultdict(list)
        """By clause, these are the answer's facts that matter and that the message does not have at all."""
        self.lost_in: dict[int, list[Expected]] = defaultdict(list)
        self.added_at: dict[int, list[Fact]] = {}
        """These are the same by gap."""
        self.lost_at: dict[int, list[Expected]] = {}
        self.reworded: set[int] = set()
        """These clauses have lost, gained or moved a word that is no value."""
        for number, steps in self.gaps.items():
            self._index(number, steps)

    def beside(self, gap: int) -> tuple[Step | None, Step | None]:
        """Returns the matches before and after a gap."""
        before, after = (self.gaps[each][0] if each in self.gaps else None for each in (gap - 1, gap + 1))
        return before, after

    def _find_hosts(self, gap: int) -> None:
        """An added fact goes with a lost one, or else with the match that no punctuation parts it from."""
        steps, (before, after) = self.gaps[gap], self.beside(gap)
        lost = [step.expected for step in steps if step.expected and not step.expected.is_optional]
        hosts = [each for each in lost if each.weight != "form"] or lost
        given = [step.given for step in steps if step.given]
        if not hosts and given:
            is_parted = not (before and before.given) or has_break(self.answer[before.given.end : given[0].start])
            is_leaving_frame = bool(before and before.host and before.host.field in ("", "position"))
            prefers_next = after and after.host and (is_parted or is_leaving_frame) and after.host.weight != "form"
            neighbour = after if prefers_next or not before else before
            hosts = [neighbour.host] if neighbour and neighbour.host else []
        for step in steps:
            step.host = step.host or (hosts[0] if hosts else None)

    def _index(self, number: int, steps: Sequence[Step]) -> None:
        strays = [step for step in steps if not step.is_match]
        self.added_at[number] = added = [
            step.given
            for step in strays
            if step.given and not step.given.is_optional and step.given.weight != "form" and not step.expected
            if step.given.key not in self.lost
        ]
        self.lost_at[number] = lost = [
            step.expected
            for step in strays
            if step.expected and not step.expected.is_optional and step.expected.weight != "form" and not step.given
            if step.expected.key not in self.added
        ]
        alone = (step.expected or step.given for step in strays if not (step.expected and step.given))
        is_reworded = any(fact and fact.weight in ("word", "term") for fact in alone)
        for clause in {step.clause for step in strays}:
            self.reworded |= {clause} if is_reworded else set()
            self.added_in[clause] += added[:ENOUGH]
        for fact in lost:
            self.lost_in[fact.clause].append(fact)
