"""What a user's stock file may hold. Whether an entry suits all the others is checked in `stock_files`."""

from pathlib import Path
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, create_model

from sayagain.base.errors import Fault, InputError
from sayagain.base.locale import tr
from sayagain.base.own_files import read_own_toml
from sayagain.base.schema import Number, Table, one_of, row, validated, within
from sayagain.training.exercises.stock import LISTS, SITES, TABLES, RawEntry, entries_of
from sayagain.training.exercises.wording_schema import Text, TypedWording

_FORMAT = 2
"""Format 2 keys a wording by language, where format 1 has a pair."""

_Texts = Annotated[list[Text], Field(min_length=1)]
_Wordings = Annotated[list[TypedWording], Field(min_length=1)]
_Size = Annotated[Number, within(0, 999_999)]
_NumberRange = Annotated[
    tuple[_Size, _Size, Annotated[Number, within(1, 999_999)]],
    row(3, tr("[lowest, highest] or [lowest, highest, step]"), lambda lowest, highest, _: lowest <= highest),
    BeforeValidator(lambda value: [*value, 1] if isinstance(value, list) and len(value) == 2 else value),
]
_Latitude = Annotated[Number, within(-89, 89)]
_Longitude = Annotated[Number, within(-179, 179)]
_Kilometre = Annotated[Number, within(0, 9999)]
_Box = Annotated[
    tuple[_Latitude, _Latitude, _Longitude, _Longitude],
    row(4, tr("[south, north, west, east]"), lambda south, north, west, east: south < north and west < east),
]
_Landmark = Annotated[tuple[_Latitude, _Longitude, Text], row(3, tr('[latitude, longitude, "harbour"]'))]
_KindOfSea = Annotated[str, one_of("water", ("shallow", "deep"))]
_KindOfWaterway = Annotated[str, one_of("water", ("river", "canal"))]
_Site = Annotated[str, one_of("station", SITES)]


class _Sea(Table):
    name: TypedWording
    coast_station: Text
    flags: _Texts
    boxes: Annotated[list[_Box], Field(min_length=1)]
    landmarks: dict[str, _Landmark]
    ports: _Texts
    kind: _KindOfSea | None = None


class _Waterway(Table):
    name: Text
    kind: _KindOfWaterway
    kilometres: Annotated[tuple[_Kilometre, _Kilometre], row(2, tr("[lowest, highest]"), lambda low, high: low < high)]
    directions: Annotated[tuple[TypedWording, TypedWording], row(2, '["zu Berg", "zu Tal"]')]
    centre: Text
    locks: dict[str, _Kilometre] | None = None
    bridges: dict[str, _Kilometre] | None = None
    harbours: dict[str, _Kilometre] | None = None
    small: bool | None = None


class _Flag(Table):
    mids: Annotated[list[Annotated[Number, within(201, 775)]], Field(min_length=1)]
    ships: _Texts
    boats: _Texts | None = None
    inland: _Texts | None = None
    names: _Texts | None = None


class _Vessel(Table):
    types: _Wordings
    noun: TypedWording
    numbers: dict[str, _NumberRange]
    groups: _Texts | None = None
    names: _Texts | None = None


class _Event(Table):
    text: _Wordings


class _AnyIncident(_Event):
    priority: Annotated[str, one_of("priority", ("distress", "urgency"))]
    help: _Wordings
    vessels: _Texts | None = None
    details: _Wordings | None = None
    outcome: _Wordings | None = None


class _AnyHazard(_Event):
    advice: _Wordings
    sighted: bool | None = None


class _Sighting(_Event):
    what: _Wordings
    seen: _Wordings | None = None


class _AnyDialogue(Table):
    turns: _Wordings
    task: _Wordings | None = None
    vessels: _Texts | None = None
    partners: _Texts | None = None


class _Dialogue(_AnyDialogue):
    calls: Annotated[str, one_of("station", ("ship", "coast", "harbour"))]
    only: _KindOfSea | None = None


class _InlandDialogue(_AnyDialogue):
    calls: Annotated[str, one_of("station", ("ship", "coast", *SITES))]
    only: _KindOfWaterway | None = None
    direction: Text | None = None


def _at_sea(event: type[_Event]) -> type[_Event]:
    return create_model(event.__name__, __base__=event, only=(_KindOfSea | None, None))


def _inland(event: type[_Event]) -> type[_Event]:
    keys: dict[str, Any] = {"only": _KindOfWaterway | None, "at": _Site | None, "direction": Text | None}
    fields: dict[str, Any] = {key: (kind, None) for key, kind in keys.items()}
    return create_model(event.__name__, __base__=event, **fields)


_ENTRIES: dict[str, Any] = {
    "sea": _Sea,
    "waterway": _Waterway,
    "incident": _at_sea(_AnyIncident),
    "inland_incident": _inland(_AnyIncident),
    "sighting": _Sighting,
    "inland_sighting": _inland(_Event),
    "hazard": _at_sea(_AnyHazard),
    "inland_hazard": _inland(_AnyHazard),
    "dialogue": _Dialogue,
    "inland_dialogue": _InlandDialogue,
    "flag": _Flag,
    "vessel": _Vessel,
    "inland_vessel": _Vessel,
    "names": _Texts,
    "numbers": _NumberRange,
    "phrases": _Wordings,
    "network": Text,
    "blend": list[Annotated[str, one_of("kind", ("traffic", "dialogues", "warnings"))]],
}
_SECTIONS: dict[str, Any] = dict.fromkeys(LISTS, (list[Any] | None, None)) | dict.fromkeys(
    TABLES, (dict[str, Any] | None, None)
)
_StockFile = create_model("StockFile", __base__=Table, **_SECTIONS)


def read_own_stock(path: Path) -> tuple[list[RawEntry], list[Fault]]:
    """Returns the entries that have the right form, and the faults of the others."""
    entries, faults = [], list[Fault]()
    for entry in entries_of(validated(_StockFile, read_own_toml(path, _FORMAT), path), path):
        try:
            entries.append(
                entry._replace(value=validated(_ENTRIES[entry.table], entry.value, path, (entry.table, entry.key)))
            )
        except InputError as error:
            faults += error.faults
    return entries, faults
