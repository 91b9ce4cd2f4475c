"""Finds the parts of a message: its frame, the stations that the frame names, and its clauses."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from sayagain.text.items import CallSign, Channel, Mmsi, Name, Position, Time
from sayagain.text.languages.vocabulary import load_vocabulary
from sayagain.text.message import Station
from sayagain.text.script import Script
from sayagain.training.marking.expected import WORDS
from sayagain.training.marking.facts import IDENTITY, NAME, PRIORITY, Expected, code, named
from sayagain.training.marking.repetitions import ECHO, folded
from sayagain.training.marking.tokens import characters_of

_LONGEST_TYPE = 3  # facts
_RANGE_REACH = 5  # facts from "from" to "to"
_ACKNOWLEDGEMENT = "distress-ack"


def structured(facts: Sequence[Expected], script: Script) -> tuple[list[Expected], set[str]]:
    """Returns a script's facts with their repetitions folded, and the keys of the words that go with a name."""
    _join_types_to_names(facts, script)
    if not script.message.procedure:
        _find_typed_frame(facts)
    _find_stations(facts, script)
    companions = {fact.key for fact in facts if fact.kind == NAME and fact.group != NAME} | {"vessel"}
    kept = list(_with_other_identities(folded(facts, companions), script))
    _ease_ranges(kept)
    _number_clauses(kept)
    for fact in kept:
        if fact.group == ECHO:
            fact.weight = "label"
        if fact.is_frame and fact.kind == Channel.kind and not script.message.channel:
            fact.weight = "label"  # the template's own, which no card gives
    return kept, companions


def _stations(script: Script) -> dict[str, Station]:
    message = script.message
    named_ones = {"from": message.sender, "to": message.to, "casualty": message.casualty}
    return {field: station for field, station in named_ones.items() if station and message.procedure}


def _join_types_to_names(facts: Sequence[Expected], script: Script) -> None:
    """A vessel's type may be left out. Another word of a station's name, such as "Schleuse", may not."""
    stations = _stations(script).values()
    for at, name in enumerate(facts):
        if name.group != NAME or not isinstance(item := script.items[name.items[0]], Name):
            continue
        own = [each for each in stations if name.is_frame and characters_of(name.text) in characters_of(each.name)]
        vocabulary, said = load_vocabulary(item.language), ""
        words = [fact for fact in facts[max(at - _LONGEST_TYPE, 0) : at] if fact.clause == name.clause]
        for place in reversed(range(len(words))):
            if words[place].kind != WORDS:
                break
            said = " ".join(dict.fromkeys(fact.text for fact in words[place:]))
            key = characters_of(said)
            is_type = vocabulary.has(said, "vessel_types") or words[place].group == "craft"
            is_type = is_type or any(words[place].group != "caller" and key in characters_of(each.type) for each in own)
            is_type = is_type or any(_is_written_type(words[place], each, script) for each in own)
            if is_type or any(characters_of(each.name).startswith(key) for each in own):
                words[place].kind = NAME
                for fact in words[place:] if is_type else ():
                    fact.kind, fact.weight = NAME, "label"


def _is_written_type(fact: Expected, station: Station, script: Script) -> bool:
    return bool(station.type) and script.written[fact.start : fact.end] == station.type


def _find_typed_frame(facts: Sequence[Expected]) -> None:
    """In a text with no procedure, the frame is the words of procedure and the stations beside them."""
    for at, fact in enumerate(facts):
        if fact.group == ECHO or (fact.weight != "form" and fact.group not in (PRIORITY, "acknowledgement")):
            continue
        fact.field = ""
        for step in (1, -1) if fact.group == "caller" else (1,):
            other = at + step
            while 0 <= other < len(facts) and facts[other].kind in IDENTITY and facts[other].field:
                facts[other].field = ""
                other += step


def _find_stations(facts: Sequence[Expected], script: Script) -> None:
    """Notes which station each fact of the frame names. In a typed frame, only the caller is known."""
    stations = _stations(script)
    for is_station, group in groupby(enumerate(facts), lambda each: _identity_run(each[1], stations)):
        places, run = zip(*group, strict=True)
        if not is_station:
            continue
        follows_caller = places[0] > 0 and facts[places[0] - 1].group == "caller"
        said = [characters_of(fact.text) for fact in run if not fact.is_optional]
        fitting = [field for field, each in stations.items() if all(key in characters_of(str(each)) for key in said)]
        others = [field for field in fitting if field != "from"]
        for fact in run:
            fact.station = "from" if follows_caller else (others or fitting or ["to"])[0]


def _identity_run(fact: Expected, stations: dict[str, Station]) -> int:
    """Returns 0 for a fact that names no station. Those that name one in the same sentence get the same number."""
    if not fact.is_frame or fact.weight in ("form", "small") or fact.group == PRIORITY:
        return 0
    words = {characters_of(word) for each in stations.values() for word in f"{each.type} {each.name}".split()}
    return int(fact.kind in IDENTITY or words.issuperset(map(characters_of, fact.text.split() or ["-"])))


def _with_other_identities(facts: Sequence[Expected], script: Script) -> Iterator[Expected]:
    """A station's call sign and MMSI may be said wherever it is named. In an acknowledgement its MMSI is enough."""
    stations = _stations(script)
    for field, group in groupby(facts, lambda fact: fact.station):
        run = list(group)
        if station := stations.get(field):
            for kind, text in ((CallSign.kind, station.call_sign), (Mmsi.kind, station.mmsi)):
                if text and all(fact.key != code(text).key for fact in run):
                    last = run[-1]
                    run.append(replace(last, meaning=code(text), weight="label", text=text, kind=kind, times=1))
                    run[-1].start = last.end
            for fact in run:
                is_casualty = field == "casualty" and script.message.procedure.startswith(_ACKNOWLEDGEMENT)
                fact.is_enough = is_casualty and fact.kind == Mmsi.kind
        yield from run


def _ease_ranges(facts: Sequence[Expected]) -> None:
    """In a range, a dash does for "from" and "until". Elsewhere they say when or whence, and are needed."""
    for at, fact in enumerate(facts):
        if fact.key == "from" and not fact.is_frame:
            following = facts[at + 1 : at + _RANGE_REACH]
            is_range = any(each.key in ("to", "until", "after") for each in following)
            is_range = is_range or [each.is_value for each in following[:2]] == [True, True]
            fact.weight = "label" if is_range else "word"
        elif fact.key == "until" and any(each.is_value for each in facts[max(at - 2, 0) : at]):
            fact.meaning, fact.weight = named("to")[0], "small"


def _number_clauses(facts: Sequence[Expected]) -> None:
    """Punctuation ends a clause. In the frame, a station is one clause, and so is a position or a time."""
    keys = [_clause_key(fact) for fact in facts]
    number = 0
    for at, fact in enumerate(facts):
        is_led = (
            at > 0 and bool(fact.station) and facts[at - 1].group in ("caller", PRIORITY) and facts[at - 1].times == 1
        )
        number += at > 0 and keys[at] != keys[at - 1] and not is_led
        fact.clause = number


def _clause_key(fact: Expected) -> tuple[object, ...]:
    if fact.station:
        return (fact.station,)
    is_apart = fact.is_frame and (fact.kind in (Position.kind, Time.kind) or fact.weight == "form")
    return fact.field, fact.clause, fact.kind if is_apart else "", fact.is_frame and fact.group == PRIORITY
