"""Changes to a draft that reach beyond one value. Each leaves every message with the settings that it had."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import count

from sayagain.base.errors import Fault, InputError
from sayagain.base.locale import tr
from sayagain.base.tidying import tidy
from sayagain.lessons.draft import INHERITED, STATION_FIELDS, Draft, DraftEntry, DraftTrack, PlacedText
from sayagain.lessons.layers import Surroundings, overriding_layer

Texts = Mapping[str, PlacedText]
_PLAIN_KEYS = {"text", "from", "translation", *INHERITED}


def joined(first: DraftTrack, second: DraftTrack, stations: Mapping[str, DraftEntry]) -> DraftTrack:
    """Makes one track of two. Where two plain texts of one speaker meet, they become one message."""
    shared = DraftEntry(
        first.head.place,
        _alike(_settings(first.head), second.head.values),
        _alike(first.head.pronounce, second.head.pronounce),
    )
    named = {key.casefold(): station for key, station in stations.items()}
    before, after = ([_with_track_settings(entry, t.head, shared, named) for entry in t.parts] for t in (first, second))
    if before and after and _is_one_message(before[-1], after[0]):
        halves = before.pop(), after.pop(0)
        before.append(_with(halves[0], **{key: _both(halves, key, "\n") for key in ("text", "translation")}))
    heads = first.head, second.head
    title, task = _each_once(heads, "title", " / "), _each_once(heads, "task", "\n")
    head = _with(shared, title=title, task=task, translation=_both(heads, "translation", "\n"))
    return DraftTrack(head, (*before, *after), (*first.questions, *second.questions))


def split(track: DraftTrack, part: int, beginning: str = "") -> tuple[DraftTrack, DraftTrack]:
    """Makes two tracks of one. The second begins with that part, or after the `beginning` of its text.

    The task, the questions and the translations stay with the first. Raises `InputError` if either would be empty.
    """
    entry = track.parts[part]
    at = len(tidy(beginning))  # as the text itself was when it was read
    start, rest = entry.text("text")[:at], entry.text("text")[at:].strip()
    before, after = list(track.parts[:part]), list(track.parts[part + 1 :])
    if not start:
        after.insert(0, entry)
    elif not rest:
        before.append(entry)
    else:
        before.append(_with(entry, text=start))
        # The frame of a procedure stays with the text's beginning.
        plain = replace(entry, values={key: value for key, value in entry.values.items() if key in _PLAIN_KEYS})
        after.insert(0, _with(plain, text=rest, translation=""))
    if not (before and after):
        raise InputError(Fault(tr("Put the cursor into the text, where the new track is to begin."), "text"))
    return replace(track, parts=tuple(before)), DraftTrack(_with(track.head, task="", translation=""), tuple(after))


def appended(draft: Draft, other: Draft) -> Draft:
    """Adds the tracks and stations of `other`, whose title and settings go to those of its tracks that have none."""
    stations = dict(draft.stations)
    known = {key.casefold(): station for key, station in stations.items()}
    taken = {key.casefold() for key in (*draft.stations, *other.stations)}
    renamed = {}
    for key, station in other.stations.items():
        if key.casefold() not in known:
            stations[key] = station
        elif _typed(station) != _typed(known[key.casefold()]):
            free = next(name for number in count(2) if (name := f"{key}-{number}").casefold() not in taken)
            taken.add(free.casefold())
            stations[free], renamed[key.casefold()] = station, free

    def moved(track: DraftTrack) -> DraftTrack:
        head = _inheriting(track.head, _settings(other.head), other.head.pronounce)
        parts = (
            _with(entry, **{f: renamed.get(entry.text(f).casefold(), entry.text(f)) for f in STATION_FIELDS})
            for entry in track.parts
        )
        return replace(
            track, head=_with(head, title=head.text("title") or other.head.text("title")), parts=tuple(parts)
        )

    return Draft((*draft.tracks, *map(moved, other.tracks)), draft.head, stations)


def overridden(draft: Draft, overrides: Mapping[str, str], around: Surroundings) -> Draft:
    """Writes settings and extras into the draft, in place of all its own of those names.

    Raises `InputError` for a wrong one.
    """
    layer = overriding_layer(overrides, around)
    chosen = {name: overrides[name] for name in layer.values}
    chosen |= {name: "yes" if is_wanted else "no" for name, is_wanted in layer.extras.items()}

    def without(entry: DraftEntry) -> DraftEntry:
        return _with(entry, **dict.fromkeys(chosen, ""))

    tracks = tuple(replace(t, head=without(t.head), parts=tuple(map(without, t.parts))) for t in draft.tracks)
    return Draft(tracks, _with(draft.head, **chosen), {key: without(entry) for key, entry in draft.stations.items()})


def _with_track_settings(
    entry: DraftEntry, track: DraftEntry, kept: DraftEntry, named: Mapping[str, DraftEntry]
) -> DraftEntry:
    """Gives a message the settings of its track that `kept` lacks, except where its station's settings win."""
    if "pause" in entry.values:
        return entry
    members = {field: named.get(entry.text(field).casefold(), DraftEntry()) for field in STATION_FIELDS}
    decided = {*kept.values, *members["from"].values}
    sounded = {name.casefold() for source in (kept, *members.values()) for name in source.pronounce}
    return _inheriting(
        entry,
        {key: value for key, value in _settings(track).items() if key not in decided},
        {name: sound for name, sound in track.pronounce.items() if name.casefold() not in sounded},
    )


def _inheriting(entry: DraftEntry, settings: Texts, sounds: Texts) -> DraftEntry:
    """Gives an entry those of the settings and sounds that it does not have itself."""
    own = {name.casefold() for name in entry.pronounce}
    sounds = {name: sound for name, sound in sounds.items() if name.casefold() not in own}
    return replace(entry, values={**settings, **entry.values}, pronounce={**sounds, **entry.pronounce})


def _is_one_message(first: DraftEntry, second: DraftEntry) -> bool:
    are_plain = all("text" in entry.values and entry.values.keys() <= _PLAIN_KEYS for entry in (first, second))
    one, other = (_typed(_with(entry, text="", translation="")) for entry in (first, second))
    return are_plain and one == other


def _settings(entry: DraftEntry) -> Texts:
    return {key: value for key, value in entry.values.items() if key in INHERITED}


def _alike(one: Texts, other: Texts) -> Texts:
    return {key: value for key, value in one.items() if key in other and other[key].text == value.text}


def _typed(entry: DraftEntry) -> list[dict[str, str]]:
    """Returns an entry's texts without their places, so that two entries can be compared."""
    return [{key: value.text for key, value in texts.items()} for texts in (entry.values, entry.pronounce)]


def _both(entries: Iterable[DraftEntry], key: str, separator: str) -> str:
    return separator.join(entry.text(key) for entry in entries if key in entry.values)


def _each_once(entries: Iterable[DraftEntry], key: str, separator: str) -> str:
    return separator.join(dict.fromkeys(entry.text(key) for entry in entries if key in entry.values))


def _with(entry: DraftEntry, /, **texts: str) -> DraftEntry:
    """Returns the entry with these texts under their keys. An empty text removes its key."""
    values = {**entry.values, **{key: PlacedText(text, entry.place_of(key)) for key, text in texts.items()}}
    return replace(entry, values={key: value for key, value in values.items() if texts.get(key) != ""})
