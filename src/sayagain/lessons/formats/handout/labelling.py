"""Gives all lines of a sheet their roles in one pass: the roles whose evidence sums highest."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import pairwise
from operator import add
from pathlib import Path
from typing import Any

from sayagain.base.shipped import read_shipped
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Joint, Line
from sayagain.lessons.formats.handout.evidence import Evidence
from sayagain.lessons.formats.handout.sheet import ROLES, MarkedLine, Role

_Scores = Sequence[float]
"""One score for each of `ROLES`."""


@cache
def weights() -> dict[str, Any]:
    return read_shipped(Path(__file__).with_name("weights.toml"))


def labelled(lines: Sequence[Line], evidence: Sequence[Evidence]) -> Iterator[MarkedLine]:
    scores = list(_pooled(evidence))
    changes = (len({before.language, each.language} - {None}) > 1 for before, each in pairwise(evidence))
    hows = (_how(*pair, changes_language=change) for pair, change in zip(pairwise(lines), changes, strict=True))
    steps = [_step(how) for how in ("", *hows)]
    above, chosen = [0.0] * len(ROLES), 0
    for line, each, own, step, below in zip(lines, evidence, scores, steps, _best_below(scores, steps), strict=True):
        # For each role that this line may have: the best sum down to it, and the best after the role chosen above.
        above = [score + max(map(add, above, to)) for score, to in zip(own, zip(*step, strict=True), strict=True)]
        onward = list(map(sum, zip(step[chosen], own, below, strict=True)))
        chosen = onward.index(max(onward))
        best = dict(zip(ROLES, map(add, above, below), strict=True))
        yield MarkedLine(line, ROLES[chosen], each.kind, _close_rival(ROLES[chosen], best, each))


def _best_below(scores: Sequence[_Scores], steps: Sequence[Sequence[_Scores]]) -> list[_Scores]:
    """Returns, for each line and each role that it may have, the best sum over all lines below it."""
    below: list[_Scores] = [[0.0] * len(ROLES)]
    for own, step in zip(scores[:0:-1], steps[:0:-1], strict=True):
        rest = list(map(add, own, below[-1]))
        below.append([max(map(add, row, rest)) for row in step])
    return below[::-1]


def _close_rival(role: Role, best: dict[Role, float], evidence: Evidence) -> Role | None:
    """Returns the role that is nearly as good, and would change whether the line is heard."""
    rival = max((other for other in ROLES if (other == "heard") != (role == "heard")), key=best.__getitem__)
    close = weights()["close"]["heard" if role == "heard" else "not_heard"]
    return rival if best[role] - best[rival] < sum(close.get(name, 0) for name in evidence.names) else None


@lru_cache(maxsize=1024)
def _own_scores(names: frozenset[str]) -> _Scores:
    return [sum(weights()["line"][name].get(role, 0) for name in sorted(names)) for role in ROLES]


def _pooled(evidence: Sequence[Evidence]) -> Iterator[_Scores]:
    """Yields each line's scores, blended with the mean of the other lines of its kind."""
    kinds: dict[int, list[_Scores]] = defaultdict(list)
    for each in evidence:
        kinds[each.kind].append(_own_scores(each.names))
    sums = {kind: [sum(column) for column in zip(*members, strict=True)] for kind, members in kinds.items()}
    share = weights()["share_of_its_kind"]
    for each in evidence:
        own, others = _own_scores(each.names), len(kinds[each.kind]) - 1
        pairs = zip(own, sums[each.kind], strict=True)
        yield [(1 - share) * score + share * (total - score) / others for score, total in pairs] if others else own


def _how(before: Line, line: Line, *, changes_language: bool) -> str:
    """Tells how two lines stand to each other, as a table under `after` in `weights.toml`."""
    if before.is_lead:
        return "lead"
    is_own = line.label or line.is_lead or line.beside or not before.text
    if is_own or (line.look, line.spot, line.style) != (before.look, before.spot, before.style):
        return "paragraph"
    if line.joint <= Joint.LINE or line.spot:
        return "line"
    is_over = before.beside or line.joint == Joint.RULE or cues.ends_call(before.text)
    return "paragraph" if is_over or changes_language else "alike"


@cache
def _step(how: str) -> list[_Scores]:
    """Returns what each role is worth after each role."""
    after = weights()["after"].get(how, {})
    return [[after.get(before, {}).get(role, 0) for role in ROLES] for before in ROLES]
