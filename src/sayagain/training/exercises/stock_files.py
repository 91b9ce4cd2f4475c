"""Reads the shipped stock and a user's additions to it, and checks those before anything is made."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from sayagain.base.errors import Fault, InputError, not_known, suggestion
from sayagain.base.locale import Translatable, separated, tr
from sayagain.training.exercises.editions import DATA_FOLDER, shipped_files
from sayagain.training.exercises.places import CALLING_KM, Needs, waterways_for
from sayagain.training.exercises.scene import EVENT_SLOTS, SUPPLIED
from sayagain.training.exercises.stock import (
    LISTS,
    SITES,
    TABLES,
    Dialogue,
    Event,
    Flag,
    RawEntry,
    Sea,
    Stock,
    VesselKind,
    Waterway,
    entries_of,
)
from sayagain.training.exercises.wording import SLOT, Wording


def load_stock(additions: Sequence[Path] = (), edition: str = "") -> Stock:
    """Returns the shipped stock with the user's files added. Raises `InputError` with the faults of every entry."""
    if not additions:
        return _shipped(edition)
    from sayagain.base.schema import key_path
    from sayagain.training.exercises.stock_schema import read_own_stock

    entries, faults = list(_shipped_entries(edition)), list[Fault]()
    for path in additions:
        own, refused = read_own_stock(path)
        entries, faults = entries + own, faults + refused
    stock = _stock(entries)
    for entry in entries:  # an addition can take away what a shipped entry needs
        problems = dict.fromkeys((*_key_problems(stock, entry), *_problems(stock, entry.table, _built(entry))))
        faults += [Fault(problem, key_path((entry.table, entry.key)), str(entry.path)) for problem in problems]
    if faults:
        raise InputError(*faults)
    return stock


@cache
def _shipped(edition: str) -> Stock:
    return _stock(_shipped_entries(edition))


def _shipped_entries(edition: str) -> Iterator[RawEntry]:
    for path, content in shipped_files(edition).items():
        if path.parent == DATA_FOLDER:
            yield from entries_of(content, path)


def _stock(entries: Iterable[RawEntry]) -> Stock:
    """Merges the entries. A later one lengthens a list, and replaces anything else that has its key."""
    tables: dict[str, Any] = dict.fromkeys(LISTS, ()) | {name: {} for name in TABLES}
    for entry in entries:
        if entry.table in LISTS:
            tables[entry.table] += (_built(entry),)
        elif entry.table in ("names", "phrases"):
            tables[entry.table][entry.key] = tables[entry.table].get(entry.key, ()) + _built(entry)
        else:
            tables[entry.table][entry.key] = _built(entry)
    return Stock(**tables)


def _built(entry: RawEntry) -> Any:
    """Builds the value that `Stock` holds for an entry. The entry has to have the right form."""
    match entry.table.removeprefix("inland_"):
        case "sea":
            return _record(Sea, entry.value, name=Wording.read)
        case "waterway":
            return _record(Waterway, entry.value, directions=_wordings)
        case "dialogue":
            return _record(Dialogue, entry.value, turns=_wordings, task=_wordings)
        case "flag":
            return _record(Flag, entry.value)
        case "vessel":
            return _record(VesselKind, entry.value, types=_wordings, noun=Wording.read, numbers=_number_ranges)
        case "names" | "network" | "blend":
            return _frozen(entry.value)
        case "numbers":
            return _number_range(entry.value)
        case "phrases":
            return _wordings(entry.value)
    return _record(Event, entry.value, **dict.fromkeys(EVENT_SLOTS, _wordings))


def _record(kind: Callable[..., Any], table: Mapping[str, Any], **builders: Callable[[Any], object]) -> Any:
    return kind(**{key: builders[key](value) if key in builders else _frozen(value) for key, value in table.items()})


def _frozen(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _frozen(inner) for key, inner in value.items()}
    return tuple(map(_frozen, value)) if isinstance(value, list) else value


def _wordings(values: Iterable[Any]) -> tuple[Wording, ...]:
    return tuple(map(Wording.read, values))


def _number_range(values: Sequence[float]) -> tuple[float, ...]:
    return (*values, 1)[:3]


def _number_ranges(table: Mapping[str, Any]) -> dict[str, tuple[float, ...]]:
    return {key: _number_range(values) for key, values in table.items()}


def _key_problems(stock: Stock, entry: RawEntry) -> Iterator[Translatable]:
    """Yields what is wrong in a table whose keys are ours."""
    if entry.table == "network":
        yield from _unknown("network", [str(entry.key)], ("coast", *SITES))
        yield from _unknown("phrases", [entry.value], stock.phrases)
    elif entry.table == "blend":
        yield from _unknown("blend", [str(entry.key)], ["left_out"])


def _problems(stock: Stock, name: str, entry: Any) -> Iterator[Translatable]:
    """Yields what is wrong with an entry in the light of all the others, such as a name that none of them has."""
    wordings: Sequence[Wording] = entry if name == "phrases" else ()
    kinds = stock.vessels(name.startswith("inland"))
    groups = {*kinds, *(group for kind in kinds.values() for group in kind.groups)}
    match entry:
        case Dialogue():
            yield from _unknown("vessels", entry.vessels, groups)
            yield from _unknown("partners", entry.partners, groups)
            if name.startswith("inland"):
                site = entry.calls if entry.calls in SITES else ""
                yield from _lacking_water(stock, Needs(entry.only, site, CALLING_KM, entry.direction))
            wordings = [*entry.turns, *entry.task]
        case Event():
            yield from _unknown("vessels", entry.vessels, groups)
            if name.startswith("inland"):
                yield from _lacking_water(stock, Needs(entry.only, entry.at, direction=entry.direction))
            wordings = [wording for slot in EVENT_SLOTS for wording in getattr(entry, slot)]
            if entry.priority == "distress" and not entry.outcome:
                yield tr("outcome is missing: what the ship that came to help reports.")
        case Sea():
            yield from _unknown("flags", entry.flags, [key for key, state in stock.flag.items() if state.boats])
            if len(set(entry.ports)) < 2 or not entry.landmarks:
                yield tr("a sea needs two ports and a landmark.")
        case Flag():
            yield from _unknown("names", entry.names, stock.names)
        case VesselKind():
            yield from _unknown("names", entry.names, stock.names)
            needed = ("persons", "length", "speed") if name == "vessel" else ("persons", "length")
            yield from (
                tr("numbers: {key} is missing.", key=key) for key in needed if entry.numbers.get(key, (0,))[0] < 1
            )
    slots = [slot for each in wordings for text in each.values() for slot in SLOT.findall(text)]
    own_numbers = (key for kind in (*stock.vessel.values(), *stock.inland_vessel.values()) for key in kind.numbers)
    yield from _unknown(tr("in braces"), slots, {*SUPPLIED, *stock.phrases, *stock.numbers, *own_numbers})


def _lacking_water(stock: Stock, needs: Needs) -> Iterator[Translatable]:
    directions = {text for water in stock.waterway for way in water.directions for text in way.values()}
    if needs.direction not in ("", *directions):
        yield from _unknown("direction", [needs.direction], directions)
    elif not waterways_for(needs, stock.waterway):
        wanted = ", ".join(filter(None, (needs.only, needs.site, needs.direction)))
        yield tr("no waterway has all of this: {wanted}. Add one, or ask for less.", wanted=wanted)


def _unknown(key: str, values: Iterable[str], known: Iterable[str]) -> Iterator[Translatable]:
    known = sorted(known)
    return (
        separated(": ", (key, not_known(value, suggestion(value, known)))) for value in values if value not in known
    )
