"""The elements that a call must have, as its rulebook's template has put them into the script."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from sayagain.text.items import Break, CallSign, End, Item, Mmsi, Name, Position, SignalWord, Words
from sayagain.text.languages.patterns import fits
from sayagain.text.message import Station
from sayagain.text.script import Script
from sayagain.text.spoken import verbalize
from sayagain.training.marking.atoms import comparison_key
from sayagain.training.marking.calls.tokens import tokens_of

SIGNAL, WORDING, CLOSING = SignalWord.kind, "wording", "closing"
_LONGEST_TYPE = 3


@dataclass(eq=False)
class Element:
    kind: str
    """`SIGNAL`, `WORDING`, `CLOSING`, an item's kind, or the name of a field of prose."""
    expected: str
    items: tuple[Item, ...]
    span: tuple[int, int]
    """In the script's written text."""
    forms: tuple[tuple[str, ...], ...] = ()
    """The keys of the ways to say it."""
    times: int = 1
    is_prose: bool = False
    station: str = ""
    """The field of the station that it names."""
    companions: list[str] = field(default_factory=list)
    """The keys of a name's type and generic words, which may be said with it."""


def elements_of(script: Script) -> list[Element]:
    elements: list[Element] = []
    fields = _fields(script)
    for source, group in groupby(zip(fields, script.items, strict=True), lambda pair: pair[0]):
        items = [item for _, item in group]
        found = _of_field(script, source, items) if source else _of_frame(script, items)
        for element in found:
            if elements and (elements[-1].kind, elements[-1].forms) == (element.kind, element.forms):
                elements[-1].times += not element.is_prose and element.kind != Position.kind
                elements[-1].span = (elements[-1].span[0], element.span[1])
            elif not (element.is_prose and any(each.is_prose and each.kind == element.kind for each in elements)):
                elements.append(element)
    return elements


def keys_of(text: str) -> tuple[str, ...]:
    return tuple(token.key for token in tokens_of(text))


def spoken_text(item: Item, script: Script) -> str:
    """With no spelling or repeat."""
    phrases = verbalize([replace(item, emphasis="never")], script.settings)
    return " ".join(word.text for phrase in phrases for word in phrase.words)


def name_forms(name: Name, script: Script) -> tuple[tuple[str, ...], ...]:
    alone = replace(name, call_sign="", generic="")
    return tuple(filter(None, dict.fromkeys((keys_of(name.text), keys_of(spoken_text(alone, script))))))


def _fields(script: Script) -> list[str]:
    """For each item, the field of prose that it belongs to. A call or closing typed into a text belongs to none."""
    fields = [next((name for name, a, b in script.sources if a <= item.start < b), "") for item in script.items]
    spoken = [at for at, item in enumerate(script.items) if not isinstance(item, Break | End)]
    for length in (2, 1):
        last = [script.items[at] for at in spoken[-length:]]
        is_apart = length > 1 or isinstance(last[0], SignalWord) or isinstance(script.items[spoken[-1] - 1], Break)
        if is_apart and fits("call_closing", " ".join(comparison_key(getattr(item, "text", "?")) for item in last)):
            fields[spoken[-length] :] = [""] * (len(fields) - spoken[-length])
            break
    opening = 0 if script.message.procedure else _opening_length(script.items)
    return [""] * opening + fields[opening:]


def _opening_length(items: Sequence[Item]) -> int:
    end = words = 0
    for at, item in enumerate(items):
        words = words + 1 if isinstance(item, Words) else 0
        if words > _LONGEST_TYPE or not isinstance(item, Words | Break | SignalWord | Name | CallSign | Mmsi):
            break
        if isinstance(item, Break) and at > end:  # words that lead to no station
            break
        end = end if words else at + 1
    return end if any(isinstance(item, SignalWord) for item in items[:end]) else 0


def _of_field(script: Script, name: str, items: Sequence[Item]) -> Iterator[Element]:
    spoken = [item for item in items if not isinstance(item, Break | End)]
    solid = [item for item in spoken if not (isinstance(item, Words) and _is_small(item.text))]
    if name == Position.kind and len(solid) == 1 and isinstance(solid[0], Position):
        yield _of_value(script, solid[0])
    elif spoken:
        span = (spoken[0].start, spoken[-1].end)
        yield Element(name, " ".join(script.written[slice(*span)].split()), tuple(items), span, is_prose=True)


def _of_frame(script: Script, items: Sequence[Item]) -> Iterator[Element]:
    words: list[Item] = []
    for item in (*items, End()):
        if isinstance(item, Words):
            words.append(item)
            continue
        owner, station = _station_of(script, item)
        companions = _companions(script, words, station) if isinstance(item, Name | CallSign | Mmsi) else []
        yield from _of_words(script, words[: len(words) - len(companions)])
        words = []
        if isinstance(item, SignalWord):
            yield from _of_words(script, [item])
        elif isinstance(item, Name):
            keys = [key for text in (*companions, item.generic) for key in keys_of(text)]
            span = (item.start, item.end - len(item.call_sign))
            shown = f"{item.text} {item.generic}".strip()
            yield Element(item.kind, shown, (item,), span, name_forms(item, script), station=owner, companions=keys)
            if item.call_sign:
                sign = CallSign(text=item.call_sign, start=span[1], end=item.end, language=item.language)
                yield replace(_of_value(script, sign), station=owner)
        elif not isinstance(item, Break | End):
            yield replace(_of_value(script, item), station=owner)


def _station_of(script: Script, item: Item) -> tuple[str, Station | None]:
    message, key = script.message, comparison_key(getattr(item, "text", "") or getattr(item, "digits", ""))
    stations = {"from": message.sender, "to": message.to, "casualty": message.casualty}
    matches = [
        (not station.name.endswith(getattr(item, "text", "")), name)
        for name, station in stations.items()
        if station and key and (key in comparison_key(station.name) or key in (station.call_sign, station.mmsi))
    ]
    owner = min(matches, key=lambda match: match[0])[1] if matches and isinstance(item, Name | CallSign | Mmsi) else ""
    return owner, stations.get(owner)


def _companions(script: Script, words: Sequence[Item], station: Station | None) -> list[str]:
    """Of the words before a station's name, those that are its type. In a typed call, any may be."""
    own = comparison_key(f"{station.type} {station.name}") if station else ""
    found: list[str] = []
    for word in reversed(words):
        is_own = comparison_key(script.written[word.start : word.end]) in own
        if not is_own and (
            script.message.procedure or fits("this_is", " ".join(_texts(words[-len(found) - 2 :][:2])).lower())
        ):
            break
        found.insert(0, *_texts([word]))
    return found


def _texts(words: Sequence[Item]) -> list[str]:
    return [word.text for word in words if isinstance(word, Words | SignalWord)]


def _of_words(script: Script, words: Sequence[Item]) -> Iterator[Element]:
    text = " ".join(_texts(words))
    if not _is_small(text):
        keys, span = keys_of(text), (words[0].start, words[-1].end)
        kind = CLOSING if fits("call_closing", " ".join(keys)) else SIGNAL if words[0].kind == SIGNAL else WORDING
        yield Element(kind, script.written[slice(*span)], tuple(words), span, (keys,))


def _is_small(text: str) -> bool:
    return all(token.is_small for token in tokens_of(text))


def _of_value(script: Script, item: Item) -> Element:
    written = item.text if isinstance(item, CallSign) else " ".join(script.written[item.start : item.end].split())
    plain = replace(item, labelled=False) if isinstance(item, CallSign | Mmsi) else item
    said = [t.character for t in tokens_of(spoken_text(plain, script)) if t.is_digit or t.character.isalpha()]
    return Element(item.kind, written, (item,), (item.start, item.end), (tuple(said),))
