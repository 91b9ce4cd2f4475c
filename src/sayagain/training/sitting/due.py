"""Chooses which term or track comes next: each in its turn, and those that went badly sooner."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from itertools import takewhile

from sayagain.training.history import Attempt

# So many others come between a fault and the return, and between the first right answer and the check on it.
_GAPS = (3, 12)


def key_of(kind: str, into: str, name: str) -> str:
    """The two directions of one text or term are learnt separately."""
    return f"{kind}/{into}/{name}"


def parts_of(key: str) -> tuple[str, str, str]:
    kind, _, rest = key.partition("/")
    into, _, name = rest.partition("/")
    return kind, into, name


def next_key(
    offered: Sequence[str], asked: Sequence[str], attempts: Iterable[Attempt], *, skipped_return: bool = False
) -> str:
    """Chooses among `offered`, where the earlier wins a tie. `asked` are this sitting's keys; `attempts` are of any.

    With `skipped_return`, what was asked and has never been answered counts as gone badly.
    """
    results: dict[str, list[Attempt]] = defaultdict(list)
    for attempt in attempts:
        results[attempt.item].append(attempt)
    names = {key: parts_of(key)[2] for key in (*offered, *asked)}
    times, seen = Counter(names[key] for key in asked), set(asked)
    others_since = {names[key]: len(asked) - turn for turn, key in enumerate(asked, 1)}
    all_others = len({names[key] for key in offered}) - 1

    def since(key: str) -> float:
        return others_since.get(names[key], math.inf)

    def right_in_a_row(key: str) -> int:
        return len(list(takewhile(lambda attempt: not attempt.faults, reversed(results[key]))))

    def standing(key: str) -> tuple[int, bool, int]:
        """First come those with a fault last time, then those never tried, then the others, the least sure first."""
        return right_in_a_row(key), not results[key], results[key][-1].percent if results[key] else 0

    def is_due(key: str) -> bool:
        right = right_in_a_row(key)
        went_badly = right < len(results[key]) if results[key] else skipped_return and key in seen
        return went_badly and right < len(_GAPS) and since(key) >= min(_GAPS[right], all_others)

    # Returns get half the turns at most, so the rest is reached too. Two in a row serve both directions.
    if len(asked) % 4 < 2 and (due := [key for key in offered if is_due(key)]):
        return min(due, key=lambda key: (standing(key), -since(key)))
    return min(offered, key=lambda key: (since(key) == 0, times[names[key]], standing(key)))
