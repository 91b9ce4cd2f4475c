"""Marks the prose of a call. Its values must be right; what has happened may be told in one's own words."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from statistics import median

from sayagain.base.shipped import read_shipped
from sayagain.text.items import Name, Position
from sayagain.text.languages import CODES
from sayagain.text.script import Script
from sayagain.training.marking.alignment import Jotting
from sayagain.training.marking.calls.elements import Element
from sayagain.training.marking.calls.results import CallVerdict, MarkedElement, remark_on
from sayagain.training.marking.calls.tokens import REPEATED, CallToken, as_said
from sayagain.training.marking.calls.transcript import Transcript
from sayagain.training.marking.facts import Fact
from sayagain.training.marking.judging import judge
from sayagain.training.marking.ledger import Ledger
from sayagain.training.marking.prose import mark_prose
from sayagain.training.marking.results import Difference, MarkedItem
from sayagain.training.marking.senses import FIGURE, NEGATION
from sayagain.training.marking.sheet import Original
from sayagain.training.marking.values import mark_values

_TROUBLES = ("emergency", "medicine", "hazards")
_CORE = (*_TROUBLES, "aid")
_THINGS = ("ship", "body", "craft", "signals")
_FREELY_WORDED = ("detail", "trend")
_ECHO_WITHIN = 4
_NAME_WITHIN = 3


@dataclass(frozen=True)
class MarkedStretch:
    marked: MarkedElement
    place: float | None
    """Its middle, in tokens."""


class Body:
    def __init__(
        self, script: Script, fields: Sequence[Element], call: str, tokens: Sequence[CallToken], free: set[int]
    ) -> None:
        self._script, self._fields, self._call, self._tokens = script, fields, call, tokens
        self._free = set(free)
        self._is_verbatim = not script.message.procedure
        self._transcript = Transcript(call, tokens, free, [item for each in fields for item in each.items], script)
        scripts = {part: replace(script, items=each.items, phrases=()) for part, each in enumerate(fields)}
        original = Original(scripts, list(dict.fromkeys((script.language, *CODES))), is_reworded=not self._is_verbatim)
        self._ledger = Ledger(original, self._transcript.text)
        judge(self._ledger)
        self._marks = [*mark_values(self._ledger), *(mark_prose(self._ledger) if self._is_verbatim else ())]
        self._added = list(self._ledger.added())

    @property
    def explained(self) -> set[int]:
        """The tokens that were said for one of its facts."""
        return {at for each in self._ledger.jottings if each.fact and each.fact.is_needed for at in self._of(each)}

    def passages(self) -> Iterator[tuple[Element, MarkedStretch]]:
        for part, element in enumerate(self._fields):
            telling = _telling([fact for fact in self._ledger.facts if fact.said.part == part])
            copies = [copy for fact in telling for copy in self._ledger.copies[fact][:1]]
            copies += self._in_other_words(telling)
            places = sorted(at for copy in copies for at in self._of(copy))
            said = as_said(self._call, self._tokens[places[0] : places[-1] + 1]) if places else ""
            verdict, differences = self._judged(element, telling, copies)
            marked = MarkedElement(element.kind, verdict, element.expected, said, tuple(map(remark_on, differences)))
            yield element, MarkedStretch(marked, median(places) if places else None)

    def additions(self) -> Iterator[str]:
        """A second position, or a figure that its repeat contradicts. Anything else may be added."""
        for jotting in self._added:
            own = self._of(jotting)
            near = self._tokens[max(own.start - _ECHO_WITHIN, 0) : own.stop + _ECHO_WITHIN]
            is_echo = jotting.sense.group == FIGURE and any(token.key == REPEATED for token in near)
            is_counted = self._is_verbatim and jotting.sense.weight == "exact"
            if (is_echo or is_counted or jotting.sense.group == Position.kind) and not self._is_unsure(jotting):
                yield as_said(self._call, self._tokens[own.start : own.stop])

    def _judged(
        self, element: Element, telling: Sequence[Fact], copies: Sequence[Jotting]
    ) -> tuple[CallVerdict, list[Difference]]:
        part = self._fields.index(element)
        other_troubles = [each for each in self._added if each.sense.group in _TROUBLES and each not in copies]
        if not copies and not self._is_said_elsewhere(telling):
            if other_troubles and any(fact.sense.group in _TROUBLES for fact in telling):
                return "wrong", [Difference("", self._ledger.quote(*other_troubles), element.expected, is_prose=True)]
            return "missing", []
        unsure = [self._ledger.quote(each) for each in copies if self._is_unsure(each)]
        marks = [each for each in self._marks if each.part == part and each.verdict != "right"]
        names = [each for each in marks if each.kind == Name.kind] if self._has_doubt_near(copies) else []
        marks = [each for each in marks if each not in names]
        differences = [
            difference
            for each in marks
            if self._counts(each, element, bool(other_troubles)) and not any(text in each.wrote for text in unsure)
            for difference in each.differences or (Difference("", "", each.expected),)
            if difference.part != "slip"
        ]
        if not self._is_verbatim:
            differences += self._other_meanings(element, telling, copies)
        return "wrong" if differences else "unclear" if unsure or names else "right", list(dict.fromkeys(differences))

    def _counts(self, mark: MarkedItem, element: Element, has_own_trouble: bool) -> bool:
        """Whether a value that is not right is a fault in one's own words too."""
        if mark.verdict == "wrong" or self._is_verbatim or element.kind == Position.kind:
            return True
        return mark.kind not in _FREELY_WORDED and not (mark.kind == NEGATION and has_own_trouble)

    def _other_meanings(
        self, element: Element, telling: Sequence[Fact], copies: Sequence[Jotting]
    ) -> Iterator[Difference]:
        ledger = self._ledger
        for fact in (fact for fact in telling if fact.weight == "term"):
            copy = ledger.faulty(fact)
            if copy and fact.sense.group in _THINGS and not _are_akin(fact.key, copy.sense.key):
                yield Difference("", ledger.quote(copy), fact.said.text, is_prose=True)
            for right in ledger.copies[fact] if fact.sense.group in _CORE and not fact.negation else ():
                if self._is_negated(right):
                    yield Difference("", ledger.sheet.sentence_of(right.guess.first), fact.said.text, is_prose=True)
        core = [fact for fact in telling if fact.sense.group in _CORE and fact.key not in _own_words()["vague"]]
        core = [fact for fact in core if fact.sense.group in _TROUBLES] or core
        if core and not any(_are_akin(fact.key, each.sense.key) for fact in core for each in ledger.jottings):
            instead = [each for each in copies if each.fact in core]
            yield Difference("", ledger.quote(*instead), core[0].said.text, is_prose=True)
        elif not core and copies and all(_is_other_term(each) for each in copies):
            yield Difference("", ledger.quote(*copies), element.expected, is_prose=True)

    def _in_other_words(self, telling: Sequence[Fact]) -> list[Jotting]:
        lost = [fact.key for fact in telling if not self._ledger.copies[fact]]
        return [each for each in self._added if any(_are_akin(key, each.sense.key) for key in lost)]

    def _is_said_elsewhere(self, telling: Sequence[Fact]) -> bool:
        return not self._is_verbatim and not any(map(self._ledger.is_lost, telling))

    def _is_negated(self, copy: Jotting) -> bool:
        before = [each for each in self._ledger.jottings[: self._ledger.order[copy]][-2:] if each.sense.key[0] != "~"]
        is_next = bool(before) and not self._ledger.sheet.atoms[copy.guess.first].follows_comma
        return is_next and before[-1].sense.group == NEGATION and before[-1] in self._added

    def _is_unsure(self, jotting: Jotting) -> bool:
        """The mark at the end of a question says nothing about its last figure."""
        own, is_asking = self._of(jotting), "?" in self._script.written
        tokens = [token for token in self._tokens[own.start : own.stop] if token.is_unsure and token.character]
        return any(not is_asking or token.end != self._tokens[own.stop - 1].end for token in tokens)

    def _has_doubt_near(self, copies: Sequence[Jotting]) -> bool:
        """A word that the recogniser was unsure of, and that stands for nothing else, may have been a name."""
        if "?" in self._script.written:  # the mark may end a question
            return False
        places = {at for copy in copies for at in self._of(copy)}
        near = {at + step for at in places for step in range(-_NAME_WITHIN, _NAME_WITHIN + 1)} & self._free
        return any(self._tokens[at].is_unsure and not self._tokens[at].character for at in near - self.explained)

    def _of(self, jotting: Jotting) -> range:
        atoms = self._ledger.sheet.atoms
        return self._transcript.tokens_of(atoms[jotting.guess.first].start, atoms[jotting.guess.stop - 1].end)


def _telling(facts: list[Fact]) -> list[Fact]:
    """Those by which an element is known, whatever its words."""
    needed = [fact for fact in facts if fact.is_needed]
    if any(fact.key not in _own_words()["stressing"] for fact in needed):
        return needed
    return [fact for fact in facts if fact.weight != "filler"] or facts


def _is_other_term(copy: Jotting) -> bool:
    return bool(copy.fact and copy.fact.weight != "exact" and not _are_akin(copy.fact.key, copy.sense.key))


def _are_akin(one: str, other: str) -> bool:
    return one == other or any({one, other} <= set(group) for group in _own_words()["akin"])


@cache
def _own_words() -> dict[str, list[str] | list[list[str]]]:
    return dict(read_shipped(Path(__file__).with_name("own-words.toml")))
