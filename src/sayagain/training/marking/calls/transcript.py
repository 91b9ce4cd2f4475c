"""Writes down the prose of a call as a copy would have it, with figures and positions in notation."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sayagain.text.items import Break, End, Item, Name, SignalWord, Words
from sayagain.text.script import Script
from sayagain.training.marking.calls import coordinates
from sayagain.training.marking.calls.elements import keys_of, name_forms, spoken_text
from sayagain.training.marking.calls.sounds import NAME_LIKENESS, instances, likeness
from sayagain.training.marking.calls.tokens import MARKERS, POINT, CallToken, joined_keys, tokens_of


@dataclass(frozen=True)
class Rewriting:
    text: str
    first: int
    stop: int
    """It stands for `tokens[first:stop]`."""


class Transcript:
    def __init__(
        self, call: str, tokens: Sequence[CallToken], free: set[int], items: Sequence[Item], script: Script
    ) -> None:
        """`free` are the tokens that the frame has left, and `items` those of the prose."""
        self.text = ""
        self._pieces: list[tuple[int, Rewriting]] = []
        open_places, chosen, stop = set(free), [], 0
        for piece in (*_known(tokens, items, script), *_figures(tokens, free), *_words(call, tokens)):
            if open_places.issuperset(range(piece.first, piece.stop)):
                open_places.difference_update(range(piece.first, piece.stop))
                chosen.append(piece)
        for piece in sorted(chosen, key=lambda piece: piece.first):
            self.text += ", " if tokens[piece.first].is_parted or piece.first > stop else " "
            self._pieces.append((len(self.text), piece))
            self.text, stop = self.text + piece.text, piece.stop

    def tokens_of(self, start: int, end: int) -> range:
        """Those that `text[start:end]` was written for."""
        pieces = [piece for at, piece in self._pieces if at < end and start < at + len(piece.text)]
        return range(pieces[0].first, pieces[-1].stop)


def _known(tokens: Sequence[CallToken], items: Sequence[Item], script: Script) -> Iterator[Rewriting]:
    """Positions, values that are said just as the model says them, and names that sound like the message's."""
    yield from (
        Rewriting(coordinates.written(found), first, stop)
        for first, stop, found in coordinates.positions_in(tokens, script.language)
    )
    words = {key for item in items if isinstance(item, Words) for key in keys_of(item.text)}
    values = (item for item in items if not isinstance(item, Words | SignalWord | Name | Break | End))
    forms = {tuple(t.key for t in tokens_of(spoken_text(item, script), words)): item for item in values}
    keys = tuple(token.key for token in tokens)
    for form, item in sorted(forms.items(), key=lambda pair: -len(pair[0])):
        for first in range(len(keys)) if form else ():
            stop = first + len(form)
            if keys[first:stop] == form and not (_goes_on(tokens, first) or _goes_on(tokens, stop)):
                yield Rewriting(script.written[item.start : item.end], first, stop)
    names = {item.text: name_forms(item, script) for item in items if isinstance(item, Name)}
    for text, own in names.items():
        rivals = words | {"".join(form) for other in names.values() if other != own for form in other}
        for first, stop, alike in instances(tokens, own, NAME_LIKENESS, rivals):
            is_small = all(token.is_small or token.character for token in tokens[first:stop])
            if not is_small or likeness(joined_keys(tokens[first:stop]), "".join(own[0])) == alike == 1:
                yield Rewriting(text, first, stop)


def _is_figure(token: CallToken) -> bool:
    return token.is_digit or token.key == POINT


def _goes_on(tokens: Sequence[CallToken], at: int) -> bool:
    """Whether one number runs across the place before that token."""
    if not 0 < at < len(tokens) or tokens[at].is_parted or not all(map(_is_figure, tokens[at - 1 : at + 1])):
        return False
    return not (tokens[at].opens_number and tokens[at - 1].end - tokens[at - 1].start > 1 and tokens[at - 1].is_digit)


def _figures(tokens: Sequence[CallToken], free: set[int]) -> Iterator[Rewriting]:
    first = 0
    for at in range(1, len(tokens) + 1):
        if not (_goes_on(tokens, at) and {at - 1, at} <= free):
            if _is_figure(tokens[first]):
                yield Rewriting(joined_keys(tokens[first:at]), first, at)
            first = at


def _words(call: str, tokens: Sequence[CallToken]) -> Iterator[Rewriting]:
    for at, token in enumerate(tokens):
        if token.key not in MARKERS:
            yield Rewriting(token.key if _is_figure(token) else call[token.start : token.end], at, at + 1)
