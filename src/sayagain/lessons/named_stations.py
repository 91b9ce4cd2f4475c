"""A lesson's `stations`, and the messages' references to them."""

from collections.abc import Mapping
from dataclasses import dataclass

from sayagain.base.errors import InputError, did_you_mean, quoted
from sayagain.base.limits import FILE_MESSAGES
from sayagain.base.locale import sentences, tr
from sayagain.lessons.draft import STATION_FIELDS, STATION_PARTS, DraftEntry, PlacedText
from sayagain.lessons.findings import WHOLE_FILE, Findings
from sayagain.lessons.layers import Layer, Surroundings, layer_of
from sayagain.text.message import Station
from sayagain.text.procedures import Rulebook, make_station, parse_station


@dataclass(frozen=True)
class NamedStation:
    station: Station | None
    """This is None if the station has a fault."""
    layer: Layer


NamedStations = Mapping[str, NamedStation]
"""A lesson's stations, under their casefolded keys."""


def named_stations(
    stations: Mapping[str, DraftEntry], rulebook: Rulebook | None, around: Surroundings, findings: Findings
) -> NamedStations:
    if len(stations) > FILE_MESSAGES:
        findings.refuse(WHOLE_FILE, tr("a file may hold at most {limit:,} stations. Split it.", limit=FILE_MESSAGES))
    return {
        key.casefold(): NamedStation(_station(entry, rulebook, findings), layer_of(entry, around, findings))
        for key, entry in stations.items()
    }


def stations_in(message: DraftEntry, named: NamedStations, findings: Findings) -> dict[str, NamedStation]:
    """Returns the named stations that `message` refers to, by field."""
    members = {}
    for field in STATION_FIELDS:
        if (key := message.text(field).casefold()) in named:
            members[field] = named[key]
        elif key and named:
            _check_for_slip(field, message.values[field], named, findings)
    return members


def _station(entry: DraftEntry, rulebook: Rulebook | None, findings: Findings) -> Station | None:
    if entry.damaged:
        return None
    try:
        if "station" in entry.values:
            return parse_station(entry.text("station"), rulebook)
        return make_station(rulebook, **{part: entry.text(part) for part in STATION_PARTS})
    except InputError as error:
        for fault in error.faults:
            findings.add(entry.place_of(fault.field), fault)
        return None


def _check_for_slip(field: str, value: PlacedText, named: NamedStations, findings: Findings) -> None:
    """Reports a name that looks like a mistyped station's key, which would otherwise be spoken as a ship's name."""
    if "/" in value.text or " " in value.text or value.text.isdigit():
        return
    from rapidfuzz import fuzz, process

    close = process.extractOne(value.text[:60].casefold(), list(named), scorer=fuzz.ratio, score_cutoff=78)
    advice = did_you_mean(close[0]) if close else None
    if close and value.text.islower():
        findings.fault(
            value.place, sentences(tr('{value} is not one of the "stations".', value=quoted(value.text)), advice), field
        )
    elif close or (value.text.islower() and field != "casualty"):  # a casualty in lower case is a description
        problem = tr('{value} is not one of the "stations", and is taken for a name.', value=quoted(value.text))
        findings.warn(value.place, sentences(problem, advice), field)
