"""Gives each element of the frame its stretch of the call, and says which elements are out of order."""

from collections.abc import Mapping, Sequence

from sayagain.training.marking.calls.elements import Element
from sayagain.training.marking.calls.spots import Spot

_MOST_SPOTS = 60
_PULL = 1e-6  # of two equal spots, the one farther from the prose is the frame's

_Path = tuple[float, tuple[tuple[Element, Spot], ...]]


def place(elements: Sequence[Element], spots: Mapping[Element, Sequence[Spot]]) -> dict[Element, Spot]:
    """The best choice in the procedure's order. What is left over may then stand anywhere."""
    paths: dict[int, _Path] = {0: (0.0, ())}
    pull = -_PULL
    for element in elements:
        pull = _PULL if element.is_prose else pull
        before = dict(paths)
        for spot in sorted(spots.get(element, ()), key=lambda spot: -spot.gain)[:_MOST_SPOTS]:
            gain, chosen = max((path for stop, path in before.items() if stop <= spot.first), key=lambda path: path[0])
            gain += spot.gain + pull * spot.first
            if spot.stop not in paths or gain > paths[spot.stop][0]:
                paths[spot.stop] = (gain, (*chosen, (element, spot)))
    placed = dict(max(paths.values(), key=lambda path: path[0])[1])
    for element in elements:
        if element not in placed or placed[element].verdict == "wrong":
            others = [spot for each, spot in placed.items() if each is not element]
            free = (spot for spot in spots.get(element, ()) if not any(map(spot.overlaps, others)))
            best = max(free, key=lambda spot: spot.gain, default=None)
            if best and best.verdict != "wrong" and best.likeness >= 1:
                placed[element] = best
    return placed


def out_of_order(places: Mapping[Element, float]) -> set[Element]:
    """The fewest that must move. `places` are in the procedure's order."""
    rows: list[tuple[Element, ...]] = []
    for element, at in places.items():
        fitting = [(), *(row for row in rows if places[row[-1]] <= at)]
        rows.append((*max(fitting, key=len), element))
    return set(places) - set(max(rows, key=lambda row: len(row)) if rows else ())
