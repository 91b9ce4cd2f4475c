"""Folds what is said again into the fact that it repeats: a name said three times, "I repeat", and "correction"."""

from collections.abc import Collection, Sequence
from typing import Generic, TypeVar

from sayagain.training.marking.facts import ANGLE, FIGURE, NAME, PRIORITY, Fact

AnyFact = TypeVar("AnyFact", bound=Fact)
ECHO, TIMES = "echo", "times"
_COUNTED = (NAME, PRIORITY, "called", "acknowledgement")
_REACH = 16  # facts: an echo takes up nothing that was said before these
_LONGEST_GENERIC = 2  # words between a name and its call sign

_Echo = list[tuple[Fact, int, Fact]]
"""Each earlier fact, with the index and the fact that repeats it."""


def folded(
    facts: Sequence[AnyFact], companions: Collection[str], known: Collection[str] = (), *, is_written: bool = False
) -> list[AnyFact]:
    """Returns the facts without their repetitions.

    `companions` are the keys of the words that may come with each saying of a name, such as a vessel's type. A value
    whose key is not `known` is a faulty echo of another. In writing, a name's second try replaces the first.
    """
    folding: _Folding[AnyFact] = _Folding(companions, known, is_written)
    at = 0
    while at < len(facts):
        at += 1 + folding.take(facts[at], facts[at + 1 : at + 1 + _REACH])
    return folding.kept


class _Folding(Generic[AnyFact]):
    def __init__(self, companions: Collection[str], known: Collection[str], is_written: bool) -> None:
        self.kept: list[AnyFact] = []
        self._companions, self._known, self._is_written = companions, known, is_written

    def take(self, fact: AnyFact, following: Sequence[Fact]) -> int:
        """Takes a fact, and returns how many of the following ones it has used up."""
        recent = self.kept[-_REACH:][::-1]
        last = next((each for each in recent if each.key == fact.key or each.key not in self._companions), None)
        spelled = next((each for each in recent if each.key == fact.key), None) if fact.is_spelled else None
        if fact.key == "correction" and (mistake := _corrected(recent, following)):
            del self.kept[len(self.kept) - 1 - recent.index(mistake) :]
        elif fact.group == ECHO and (echo := self._echo(recent[::-1], following)):
            for earlier, _, again in echo:
                self._merge(earlier, again)
            return echo[-1][1] + 1
        elif spelled:
            self._merge(spelled, fact)
        elif fact.group == TIMES and last and last.group in _COUNTED:
            last.times, last.end = fact.times, fact.end
        elif last and last.key == fact.key and (fact.group in (*_COUNTED, ANGLE) or fact.key[0] == "="):
            del self.kept[len(self.kept) - recent.index(last) :]
            self._merge(last, fact)
            last.times, last.end = last.times + (fact.group in _COUNTED), fact.end
        else:
            self.kept.append(fact)
        return 0

    def _merge(self, first: Fact, again: Fact) -> None:
        """A spelling settles what was meant. Otherwise a fault in either saying counts."""
        if again.key != first.key:
            if first.key in self._known:
                first.meaning, first.is_unsure = again.meaning._replace(group=first.group), again.is_unsure
                first.start, first.end = again.start, again.end
        elif again.is_spelled or (
            self._is_written and first.group == NAME and not (again.is_slip or again.meaning.wording)
        ):
            first.meaning, first.is_spelled = again.meaning, again.is_spelled
            first.is_slip, first.is_unsure = False, again.is_unsure
        elif not first.is_spelled:
            first.meaning = first.meaning if first.meaning.wording else again.meaning
            first.is_slip, first.is_unsure = first.is_slip or again.is_slip, first.is_unsure or again.is_unsure

    def _echo(self, before: Sequence[Fact], following: Sequence[Fact]) -> _Echo:
        """Returns the longest row of the following facts that repeats the very last ones."""
        said = [fact for fact in before if not fact.is_optional]
        again = [(at, fact) for at, fact in enumerate(following) if not fact.is_optional]
        echoes: list[tuple[tuple[bool, int], _Echo]] = [((False, 0), [])]
        for first in reversed(range(len(said))):
            echo, rest = _Echo(), said[first:]
            for at, fact in again:
                # A call sign follows the spelling of a name without the words that stood between them.
                may_skip = bool(echo) and fact.group == FIGURE and again[0][1].is_spelled
                near = rest[: 1 + _LONGEST_GENERIC * may_skip]
                if not (earlier := next((each for each in near if self._repeats(fact, each)), None)):
                    break
                echo.append((earlier, at, fact))
                rest = rest[rest.index(earlier) + 1 :]
            is_whole = bool(echo) and all(each.weight != "exact" for each in rest)
            same = sum(earlier.key == fact.key for earlier, _, fact in echo)
            echoes += [((is_whole, same), echo)] * (is_whole or bool(same))
        return max(echoes, key=lambda each: each[0])[1]

    def _repeats(self, fact: Fact, earlier: Fact) -> bool:
        is_faulty = bool(self._known) and (fact.key in self._known) != (earlier.key in self._known)
        is_misspelling = earlier.group == NAME and fact.key[0] == "=" and fact.key[1:].isalpha()
        is_alike = is_misspelling or (fact.is_value and _sort_of(fact) == _sort_of(earlier))
        return fact.key == earlier.key or (is_faulty and is_alike)


def _corrected(recent: Sequence[AnyFact], following: Sequence[Fact]) -> AnyFact | None:
    """Returns the fact that a correction starts with again, or else the last one of its sort."""
    if not (first := next((fact for fact in following if not fact.is_optional), None)):
        return None
    needed = (fact for fact in recent if not fact.is_optional)
    return min(needed, key=lambda fact: (fact.key != first.key, _sort_of(fact) != _sort_of(first)), default=None)


def _sort_of(fact: Fact) -> tuple[str, bool]:
    return fact.group, bool(fact.meaning.angle and fact.meaning.angle.hemisphere in ("N", "S"))
