"""What exercises are made from: waters, vessels, names and wording. It ships in data/, and a user can add to it."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from sayagain.training.exercises.wording import Wording

NumberRange = tuple[float, float, int]
"""The lowest value, the highest, and the step between whole numbers."""
Wordings = tuple[Wording, ...]

SITES = ("lock", "bridge", "harbour")


@dataclass(frozen=True)
class Sea:
    name: Wording
    coast_station: str
    flags: tuple[str, ...]
    boxes: tuple[tuple[float, float, float, float], ...]
    landmarks: Mapping[str, tuple[float, float, str]]
    ports: tuple[str, ...]
    kind: str = "shallow"


@dataclass(frozen=True)
class Waterway:
    name: str
    kind: str
    kilometres: tuple[float, float]
    directions: tuple[Wording, Wording]
    centre: str
    locks: Mapping[str, float] = field(default_factory=dict)
    bridges: Mapping[str, float] = field(default_factory=dict)
    harbours: Mapping[str, float] = field(default_factory=dict)
    small: bool = False
    """A waterway that is too small for freighters serves only where a pleasure craft calls one of its stations."""

    def sites(self, kind: str) -> Mapping[str, float]:
        """Returns the kilometre of each site of that kind, which is one of `SITES`."""
        return {"lock": self.locks, "bridge": self.bridges, "harbour": self.harbours}[kind]


@dataclass(frozen=True)
class Flag:
    mids: tuple[int, ...]
    ships: tuple[str, ...]
    boats: tuple[str, ...] = ()
    inland: tuple[str, ...] = ()
    names: tuple[str, ...] = ("anywhere",)


@dataclass(frozen=True)
class VesselKind:
    types: Wordings
    noun: Wording
    numbers: Mapping[str, NumberRange]
    groups: tuple[str, ...] = ("any",)
    names: tuple[str, ...] = ()


@dataclass(frozen=True)
class Event:
    """An incident on board, another's distress that is sighted, or a hazard. Each uses some of the fields."""

    text: Wordings
    priority: str = ""
    vessels: tuple[str, ...] = ("any",)
    help: Wordings = ()
    details: Wordings = (Wording.same("{on_board}"),)
    outcome: Wordings = ()
    what: Wordings = ()
    seen: Wordings = ()
    """This is `what` as it stands in a sentence, with its article."""
    advice: Wordings = ()
    sighted: bool = False
    only: str = ""
    """The event happens only on a sea or waterway of this kind."""
    at: str = ""
    """The event happens just before a site of this kind, which is one of `SITES`."""
    direction: str = ""
    """The vessel has to sail in this direction, as a waterway words it."""


@dataclass(frozen=True)
class Dialogue:
    """A vessel calls, and the two stations take turns."""

    calls: str
    """The kind of station that is called: `ship`, `coast` or one of `SITES`."""
    turns: Wordings
    task: Wordings = ()
    """The speaking task, which tells a learner what the first turn has to say."""
    vessels: tuple[str, ...] = ("any",)
    partners: tuple[str, ...] = ("any",)
    only: str = ""
    direction: str = ""


@dataclass(frozen=True)
class Stock:
    """Each field is the TOML table of that name."""

    sea: tuple[Sea, ...]
    waterway: tuple[Waterway, ...]
    flag: Mapping[str, Flag]
    vessel: Mapping[str, VesselKind]
    inland_vessel: Mapping[str, VesselKind]
    incident: tuple[Event, ...]
    inland_incident: tuple[Event, ...]
    sighting: tuple[Event, ...]
    inland_sighting: tuple[Event, ...]
    hazard: tuple[Event, ...]
    inland_hazard: tuple[Event, ...]
    dialogue: tuple[Dialogue, ...]
    inland_dialogue: tuple[Dialogue, ...]
    names: Mapping[str, tuple[str, ...]]
    numbers: Mapping[str, NumberRange]
    phrases: Mapping[str, Wordings]
    network: Mapping[str, str]
    """For a kind of station, the phrase that lists its channels. Each such station keeps one of them."""
    blend: Mapping[str, tuple[str, ...]]
    """The kinds of exercise under `left_out` are in no blend."""

    @property
    def gives_steps(self) -> bool:
        """Its speaking tasks are made for the set. Those of the edition 0.2.0 are not."""
        return "relay_ashore" in self.phrases

    def vessels(self, inland: bool) -> Mapping[str, VesselKind]:
        return self.inland_vessel if inland else self.vessel

    def kinds_in(self, groups: Collection[str], inland: bool) -> dict[str, VesselKind]:
        """Returns the kinds of vessel that are named in `groups`, or belong to one of them."""
        return {key: kind for key, kind in self.vessels(inland).items() if {key, *kind.groups} & {*groups}}

    def dialogues(self, inland: bool) -> tuple[Dialogue, ...]:
        return self.inland_dialogue if inland else self.dialogue

    def events(self, table: str, inland: bool) -> tuple[Event, ...]:
        events: tuple[Event, ...] = getattr(self, f"inland_{table}" if inland else table)
        return events


LISTS = (
    *("sea", "waterway", "incident", "inland_incident", "sighting", "inland_sighting"),
    *("hazard", "inland_hazard", "dialogue", "inland_dialogue"),
)
TABLES = ("flag", "vessel", "inland_vessel", "names", "numbers", "phrases", "network", "blend")


class RawEntry(NamedTuple):
    """One entry of a stock file, as TOML gives it."""

    path: Path
    table: str
    key: str | int
    """The entry's name in one of the `TABLES`, or its index in one of the `LISTS`."""
    value: Any


def entries_of(data: Mapping[str, Any], path: Path) -> Iterator[RawEntry]:
    for name, content in data.items():
        for key, value in enumerate(content) if name in LISTS else content.items():
            yield RawEntry(path, name, key, value)
