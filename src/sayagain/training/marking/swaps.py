"""Finds two values that have traded places although they are of unlike kinds, as a name and a time are.

The alignment takes that for another order. It shows only in the words around them, which have stayed.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from sayagain.training.marking.alignment import Jotting
from sayagain.training.marking.atoms import Atom, atoms_of
from sayagain.training.marking.ledger import Ledger

_Keys = tuple[str, ...]
_Setting = tuple[str, str]
"""The keys of the atoms before and after a value."""


def find_swapped(ledger: Ledger) -> None:
    if ledger.original.is_reworded:
        return
    said = atoms_of("\n".join(script.written for script in ledger.original.scripts.values()))
    values = [each for each in ledger.jottings if each.sense.key[0] in "#=@" and ledger.twins.get(each.sense.key)]
    own = _settings_in(said, {_keys(ledger, each) for each in values})
    strays: dict[_Setting, list[Jotting]] = defaultdict(list)
    for jotting in values:
        setting = _setting(ledger.sheet.atoms, jotting.guess.first, jotting.guess.stop)
        if setting not in own[_keys(ledger, jotting)]:
            strays[setting].append(jotting)
    for one, other in _traded(ledger, strays, own):
        if _is_bound(ledger, one) or _is_bound(ledger, other):  # two clauses may trade places
            ledger.misplaced.add(one)
            ledger.swapped[one.fact or ledger.twins[one.sense.key][0]] = one


def _traded(
    ledger: Ledger, strays: dict[_Setting, list[Jotting]], own: dict[_Keys, set[_Setting]]
) -> Iterator[tuple[Jotting, Jotting]]:
    for setting, jottings in strays.items():
        for one in jottings:
            others = (other for left in own[_keys(ledger, one)] for other in strays.get(left, ()))
            yield from ((one, other) for other in others if setting in own[_keys(ledger, other)])


def _settings_in(atoms: Sequence[Atom], values: set[_Keys]) -> dict[_Keys, set[_Setting]]:
    keys, found = tuple(atom.key for atom in atoms), defaultdict(set)
    for length in {len(value) for value in values}:
        for first in range(len(keys)):
            if (run := keys[first : first + length]) in values:
                found[run].add(_setting(atoms, first, first + length))
    return found


def _keys(ledger: Ledger, jotting: Jotting) -> _Keys:
    return tuple(atom.key for atom in ledger.sheet.atoms[jotting.guess.first : jotting.guess.stop])


def _setting(atoms: Sequence[Atom], first: int, stop: int) -> _Setting:
    return atoms[first - 1].key if first else "", atoms[stop].key if stop < len(atoms) else ""


def _is_bound(ledger: Ledger, jotting: Jotting) -> bool:
    """Whether something stands beside it with no punctuation between."""
    atoms, edges = ledger.sheet.atoms, (jotting.guess.first, jotting.guess.stop)
    return any(0 < at < len(atoms) and not atoms[at].follows_comma and "." not in atoms[at].gap for at in edges)
