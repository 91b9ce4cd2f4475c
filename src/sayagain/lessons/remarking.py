"""A course follows a change to its handout's marks. What the user has done to its tracks in the editor stays."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sayagain.lessons.lesson_data import Keys


class EditedTrack(NamedTuple):
    lines: tuple[int, ...]
    """The first line that is heard of each exercise that it was made from. A track from elsewhere has none."""
    data: Keys


class Followed(NamedTuple):
    was: int | None
    """Its index among the edited tracks, unless it is new."""
    line: int | None = None
    data: Keys | None = None
    """This is None if the track stays as it is."""


def followed(
    edited: Sequence[EditedTrack], old: Mapping[int, Keys], new: Mapping[int, Keys]
) -> tuple[list[Followed], bool]:
    """Returns the course's tracks after the change, and whether that undoes an edit.

    `old` and `new` are the tracks that the sheet gave before and gives now, each under its first line that is heard.
    """
    uses = Counter(line for track in edited for line in track.lines)
    changed = {line for line in old if new.get(line) != old[line]}
    # A track that was split or joined cannot take over a change, so its exercises are made anew.
    anew = {line for track in edited for line in track.lines if changed & {*track.lines} and len(track.lines) > 1}
    anew |= {line for line in changed if uses[line] > 1}
    tracks: list[Followed] = []
    undoes = bool(anew)
    for index, (lines, data) in enumerate(edited):
        if not (changed | anew) & {*lines}:
            tracks.append(Followed(index, min(lines, default=None)))
        elif not anew & {*lines}:
            before, after = old[lines[0]], new.get(lines[0], {})
            edits = {key: data.get(key) for key in {*data, *before} if (data.get(key) or None) != before.get(key)}
            clashes = {key for key in edits if after.get(key) not in (before.get(key), edits[key]) or not after}
            undoes |= bool(clashes)
            merged = after | {key: value for key, value in edits.items() if key not in clashes}
            tracks += [Followed(index, lines[0], {key: value for key, value in merged.items() if value})] * bool(after)
    for line in sorted(new.keys() - (old.keys() - anew)):
        tracks.insert(_place_of(line, tracks), Followed(None, line, new[line]))
    return tracks, undoes


def _place_of(line: int, tracks: Sequence[Followed]) -> int:
    """A new track follows the one that stands above it on the sheet, or else leads the sheet's tracks."""
    own = {index: track.line for index, track in enumerate(tracks) if track.line is not None}
    above = [(other, index) for index, other in own.items() if other < line]
    return max(above)[1] + 1 if above else min(own, default=len(tracks))
