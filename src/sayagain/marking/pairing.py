"""Finds for each figure that was said the one that the learner meant, in whatever order it was written."""

from collections.abc import Sequence

from rapidfuzz.distance import OSA

from sayagain.items import Bearing, Channel, Date, Kilometre, Position, Quantity, Words
from sayagain.marking.chunks import Chunk
from sayagain.marking.differences import has_value

# A learner who writes one of these has said what the figure is. A bare number can be anything.
_DECLARED = (Channel.kind, Bearing.kind, Date.kind, Kilometre.kind, Position.kind)
_LEAST_AFFINITY = 0.6


def pair(said: Sequence[Chunk], wrote: Sequence[Chunk]) -> dict[Chunk, Chunk]:
    """The likeliest pairs first. Among equals, the order decides."""
    keys = {figure.key for figure in said}
    candidates = [
        (-affinity, abs(i / len(said) - j / len(wrote)), i, j)
        for i, one in enumerate(said)
        for j, other in enumerate(wrote)
        if (affinity := _affinity(one, other, is_repeat=other.key in keys)) >= _LEAST_AFFINITY
    ]
    pairs: dict[Chunk, Chunk] = {}
    used = set()
    for _, _, i, j in sorted(candidates):
        if said[i] not in pairs and j not in used:
            pairs[said[i]] = wrote[j]
            used.add(j)
    return pairs


def _affinity(said: Chunk, wrote: Chunk, is_repeat: bool) -> float:
    if said.kind != wrote.kind and wrote.kind in _DECLARED:
        return 0
    is_equal = has_value(said, wrote)
    # What a number counts outweighs its value, or "4 persons, 3 miles" would pass for "3 persons, 4 miles".
    counts = 6 if said.kind in (Quantity.kind, Words.kind) else 2
    context = 2 * (bool(said.before) and said.before == wrote.before)
    context += counts * (bool(said.after) and said.after == wrote.after)
    if not is_equal and (is_repeat or Words.kind in (said.kind, wrote.kind)) and not context:
        return 0
    kind = 0 if said.kind != wrote.kind else 0.1 if said.kind == Quantity.kind else 1
    return context + kind + (5 if is_equal else OSA.normalized_similarity(said.key, wrote.key))
