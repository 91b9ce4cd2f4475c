"""What the placing has left of a call: words that go with an element, stand in place of one, or were added."""

from collections.abc import Iterator, Sequence
from itertools import takewhile

from sayagain.base.locale import tr
from sayagain.text.items import CallSign, Mmsi, Name, Position
from sayagain.text.languages import CODES
from sayagain.text.languages.patterns import fits
from sayagain.training.marking.calls.elements import CLOSING, SIGNAL, WORDING, Element, keys_of
from sayagain.training.marking.calls.figures import misread
from sayagain.training.marking.calls.phrases import is_companion
from sayagain.training.marking.calls.results import MarkedElement, remark_on
from sayagain.training.marking.calls.spots import Spot
from sayagain.training.marking.calls.tokens import CallToken, as_said, joined_keys, phrase_at
from sayagain.training.marking.glossary import written_as
from sayagain.training.marking.results import Difference

_SPOKEN = (SIGNAL, WORDING, CLOSING, Name.kind)
_LONGEST_STAND_IN = 12
_LONGEST_TYPE = 3
_OPENINGS = ("signal", "all_stations", "caller")
_COUNTED = ("unit", "people", "craft", "filler")


class Leftovers:
    def __init__(
        self, call: str, tokens: Sequence[CallToken], elements: Sequence[Element], placed: dict[Element, Spot]
    ) -> None:
        self._call, self._tokens, self._elements, self.placed = call, tokens, elements, placed
        self.free = set(range(len(tokens))) - {at for spot in placed.values() for at in spot.covered}
        self._both = self._take_both_closings()
        for element, spot in placed.items():
            for places in (range(spot.first - 1, -1, -1), range(spot.stop, len(tokens))):
                beside = takewhile(lambda at, e=element: at in self.free and is_companion(tokens[at], e), places)  # type: ignore[misc]
                self.free -= set(list(beside)[: len(element.companions)])
        for at, element in enumerate(elements):
            if not element.is_prose and element not in placed and (own := self._stand_in(at)):
                self._blame(element, own[0], own[-1] + 1)

    def take_up_strays(self, explained: set[int]) -> None:
        """A digit too many, right beside a value, is part of it. One that counts persons or miles is not."""
        self.free -= explained
        for element, spot in self.placed.items():
            if element.kind not in (*_SPOKEN, Position.kind):
                after = self._characters(range(spot.stop, len(self._tokens)))
                after = [] if after and self._is_counted(after[-1] + 1) else after
                before = self._characters(range(spot.first - 1, -1, -1))
                if before or after:
                    self._blame(element, spot.first - len(before), spot.stop + len(after))

    def additions(self) -> Iterator[str]:
        """Words of a procedure that this one does not have at their place. Prose may hold them."""
        in_prose = " ".join(" ".join(keys_of(each.expected)) for each in self._elements if each.is_prose)
        edges = {edge for spot in self.placed.values() for edge in (spot.first, spot.stop)}
        names = [spot.first for element, spot in self.placed.items() if element.station or element.kind == Name.kind]
        for first in sorted(self.free):
            for stop in (first + 2, first + 1):
                own = self._tokens[first:stop]
                words = joined_keys(own, " ")
                kind = next((name for name in _OPENINGS if fits(name, words.lower())), None)
                is_framed = {
                    "signal": True,
                    "all_stations": first in edges or stop in edges,
                    "caller": any(0 <= name - stop <= _LONGEST_TYPE for name in names),
                }.get(kind or "")
                if is_framed and self.free.issuperset(range(first, stop)) and words not in in_prose:
                    yield as_said(self._call, own)

    def both_closings(self) -> Iterator[MarkedElement]:
        """Where the procedure has no closing that could take the blame."""
        if self._both and not any(element.kind == CLOSING for element in self._elements):
            said = as_said(self._call, self._tokens[self._both.first : self._both.stop])
            yield MarkedElement(CLOSING, "extra", "", said, self._both.remarks)

    def _take_both_closings(self) -> Spot | None:
        for first in range(len(self._tokens)):
            if length := phrase_at(self._tokens, first, "call_both_closings"):
                said = as_said(self._call, self._tokens[first : first + length])
                remark = tr(
                    '"{said}" contradicts itself: one word asks for an answer, the other expects none', said=said
                )
                spot = Spot(first, first + length, "wrong", remarks=(remark,))
                self.placed |= {element: spot for element in self._elements[-1:] if element.kind == CLOSING}
                self.free -= set(spot.covered)
                return spot
        return None

    def _stand_in(self, index: int) -> list[int]:
        """The tokens that stand where a missing element should."""
        element, tokens = self._elements[index], self._tokens
        if element.kind == CLOSING:
            last = [range(first, len(tokens)) for first in range(max(len(tokens) - 2, 0), len(tokens))]
            fitting = (own for own in last if phrase_at(tokens, own.start, "call_closing") == len(own))
            return next((list(own) for own in fitting if self.free.issuperset(own)), [])
        before = self._elements[index - 1] if index else None
        if before and before not in self.placed:
            return []
        start = self.placed[before].stop if before else 0
        gap = list(takewhile(lambda at: at in self.free or self._is_passed(at), range(start, len(tokens))))
        own = [at for at in gap if at in self.free and not tokens[at].is_small]
        if element.kind in (CallSign.kind, Mmsi.kind):
            row = list(takewhile(lambda at: tokens[at].character, own))
            return row if len(row) > _LONGEST_TYPE else []
        is_before_frame = not any(each.is_prose for each in self._elements[index + 1 : index + 2])
        return own if element.kind in _SPOKEN and is_before_frame and len(own) <= _LONGEST_STAND_IN else []

    def _is_passed(self, at: int) -> bool:
        return not any(at in spot.covered for spot in self.placed.values())

    def _blame(self, element: Element, first: int, stop: int) -> None:
        if element.kind == Name.kind and any(token.is_unsure for token in self._tokens[first:stop]):
            self.placed[element] = Spot(first, stop, "unclear")
        elif element.kind in _SPOKEN:
            said = as_said(self._call, self._tokens[first:stop])
            remark = remark_on(Difference("", said, element.expected, is_prose=True))
            self.placed[element] = Spot(first, stop, "wrong", remarks=(remark,))
        else:
            self.placed[element] = misread(self._tokens, first, stop, element)
        self.free -= set(range(first, stop))

    def _characters(self, places: range) -> list[int]:
        tokens = self._tokens
        return list(
            takewhile(lambda at: at in self.free and (tokens[at].is_digit or tokens[at].character.isalpha()), places)
        )

    def _is_counted(self, at: int) -> bool:
        forms = (written_as((token.key,), code) for token in self._tokens[at : at + 1] for code in CODES)
        return any(
            form.term.topic in _COUNTED and form.term.name not in ("position", "closing")
            for each in forms
            for form in each
        )
