"""Gathers the judged steps into marks: one for each value, each element of the frame, and the words of each clause."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from sayagain.text.items import Name
from sayagain.training.marking.comparison import Comparison, Step
from sayagain.training.marking.differences import characters_tried, differences_of, stretch_of
from sayagain.training.marking.expected import WORDS
from sayagain.training.marking.facts import NAME, PRIORITY, Expected, Fact
from sayagain.training.marking.judging import Manner
from sayagain.training.marking.model import Model
from sayagain.training.marking.results import Difference, Mark, Pieces, gravity, picked_out

_WORTH = {"position": 8, "call sign": 4, "mmsi": 4, "signal": 1, "closing": 1, "wording": 1, "addition": 1}
_USUAL_WORTH = 3
_REACH = 6  # facts from a name to a word that goes with it
_KINDS = {
    **dict.fromkeys(("negation", "priority", "side", "trend", "colour"), ""),
    **dict.fromkeys(("compass", "way", "end", "level"), "direction"),
}
"""A word of these groups has a mark of its own, of this kind or else of its group's name."""


def marks_of(comparison: Comparison, model: Model, manner: Manner) -> list[Mark]:
    return list(_Gathering(comparison, model, manner).marks())


class _Gathering:
    def __init__(self, comparison: Comparison, model: Model, manner: Manner) -> None:
        self._seen, self._model, self._manner = comparison, model, manner
        self._places = {fact: at for at, fact in enumerate(model.facts)}
        self._names: dict[Expected, Expected] = {}  # for each word that goes with a name
        for at, fact in enumerate(model.facts):
            if fact.kind == NAME and fact.group != NAME:
                is_generic = isinstance(model.scripts[fact.part].items[fact.items[0]], Name)
                beside = model.facts[max(at - _REACH, 0) : at][::-1] if is_generic else model.facts[at : at + _REACH]
                self._names[fact] = next((each for each in beside if each.group == NAME), fact)
        self._with_position = {
            step.expected.part
            for step in comparison.steps
            if step.expected and step.expected.field == "position" and _gives_position(step)
        }
        self._passage_of = self._passages()
        self._steps_in = defaultdict(list)
        for step in comparison.steps:
            self._steps_in[self._passage_of.get(step.clause, step.clause)].append(step)

    def _passages(self) -> dict[int, int]:
        """Clauses whose other words stand in one gap cannot be told apart, and are shown together under the first."""
        first_of: dict[int, int] = {}
        for number, steps in self._seen.gaps.items():
            clauses = [step.clause for step in steps if step.result == "check" and self._is_prose(step.host)]
            for clause in clauses if self._seen.added_at[number] else ():
                first_of.setdefault(clause, first_of.get(clauses[0], clauses[0]))
        return first_of

    @staticmethod
    def _is_prose(fact: Expected | None) -> bool:
        return bool(fact and fact.kind == WORDS and fact.meaning.weight != "form")

    def marks(self) -> Iterator[Mark]:
        groups: dict[Hashable, list[Step]] = defaultdict(list)
        for step in self._seen.steps:
            is_needed = step.expected and not step.expected.is_optional and step.is_match
            if is_needed or step.result != "right" or (step.is_match and step.host and step.host.kind != WORDS):
                groups[self._key(step)].append(step)
        shown = set()
        for key, steps in sorted(groups.items(), key=lambda group: min(map(self._place, group[1]))):
            assert isinstance(key, tuple)
            if all(step.expected and step.expected.is_optional and step.result == "right" for step in steps):
                continue
            mark = self._mark(key[0], steps)
            is_once = not self._manner.is_call and not mark.field  # a copy needs the frame's facts only once
            if not (is_once and (mark.kind, mark.expected, mark.verdict) in shown):
                shown.add((mark.kind, mark.expected, mark.verdict))
                yield mark

    def _place(self, step: Step) -> float:
        return self._places[step.host] + (not step.expected) / 2 if step.host else len(self._places)

    def _key(self, step: Step) -> tuple[str, Hashable]:
        """Returns the kind of the step's mark, and what tells that mark from the others of its kind."""
        host, is_call = step.host, self._manner.is_call
        if not step.expected and step.given:
            if (origins := self._seen.lost.get(step.given.key)) and step.result != "check":
                return self._key(origins[0])
            replaces = bool(host and host in self._seen.lost_at[step.gap][:1]) and step.given.weight != "form"
            if not replaces and (value := self._value_before(step)):
                return self._key(value)
            is_word = not (step.given.is_value or step.given.group == PRIORITY or step.result == "minor")
            if not host or not (replaces or (is_word and not host.is_frame)):
                kind = "closing" if step.given.group == "closing" else "addition" if is_call else "extra"
                return kind, step.gap
            if not replaces:
                return self._words_key(host)
        assert host
        if host.field == "position" and host.part not in self._with_position:
            return "position", host.part
        host = self._names.get(host, host)
        if host.meaning.weight == "form" or host.kind == "signal":
            kind = "closing" if host.group == "closing" else "signal" if is_call or host.group != PRIORITY else PRIORITY
            return kind, host
        if host.kind != WORDS:
            return host.kind, (host.part, host.items[0])
        if host.group in _KINDS and step.result != "check":
            return _KINDS[host.group] or host.group, host
        return self._words_key(host)

    def _value_before(self, step: Step) -> Step | None:
        """Returns the value that an added figure runs on from, as a tenth digit does from an MMSI."""
        before = self._seen.beside(step.gap)[0]
        if not (step.given and step.given.is_value and before and before.given and before.given.is_value):
            return None
        return before if self._seen.answer[before.given.end : step.given.start] == " " else None

    def _words_key(self, fact: Expected) -> tuple[str, Hashable]:
        passage = self._passage_of.get(fact.clause, fact.clause)
        first = next((step.expected for step in self._steps_in[passage] if step.expected), fact)
        return (first.field or "wording") if self._manner.is_call else WORDS, ("words", passage)

    def _mark(self, kind: str, steps: Sequence[Step]) -> Mark:
        gravest = max(steps, key=lambda step: (gravity(step.result), step.verdict == "wrong", bool(step.expected)))
        host = next((step.expected for step in steps if step.expected), None)
        has_other = any(step.given and not step.is_match for step in steps)
        is_partial = gravest.verdict == "missing" and (has_other or any(step.is_match for step in steps))
        is_partial |= gravest.verdict == "extra" and kind not in ("addition", "extra")
        is_words = bool(gravest.host and self._key(gravest) == self._words_key(gravest.host))
        shown = self._steps_in[self._passage_of.get(gravest.clause, gravest.clause)] if is_words else steps
        host = host or (gravest.host if is_words else None)
        facts = [step.expected for step in shown if step.expected]
        given = [step.given for step in shown if step.given]
        is_tried = bool(given) if is_words else any(step.expected and step.given for step in steps)
        is_tried = any(map(_gives_position, steps)) if kind == "position" and not is_words else is_tried
        mark = Mark(
            kind=kind,
            verdict="wrong" if is_partial and gravest.result == "wrong" else gravest.verdict,
            result=gravest.result,
            expected=self._written(facts, is_words=is_words or kind == "negation"),
            wrote=stretch_of(given, self._seen.answer),
            differences=tuple(self._differences(steps, gravest)),
            worth=_WORTH.get(kind, _USUAL_WORTH)
            if gravest.result != "wrong"
            else max(_WORTH.get(kind, 0), _USUAL_WORTH),
            is_unheard=gravest.result != "right" and (not is_tried or any(fact.is_unsure for fact in given)),
        )
        if is_words and gravest.result == "right":
            mark = replace(mark, expected=self._own_words(shown, steps))
        if gravest.result != "right":
            mark = replace(mark, wordings=self._wordings(shown))
        if not host:
            return mark
        heard, missed = (
            ("", "") if self._manner.has_own_words else characters_tried(steps, self._seen.answer, self._model)
        )
        items = tuple(dict.fromkeys(index for step in steps if step.expected for index in step.expected.items))
        times = max((fact.times for fact in facts), default=1) if self._manner.is_call and not is_words else 1
        where = {"part": host.part, "items": items or host.items, "field": host.field, "station": host.station}
        return replace(mark, times=times, heard=heard, missed=missed, **where)  # type: ignore[arg-type]

    def _differences(self, steps: Sequence[Step], gravest: Step) -> Iterator[Difference]:
        if gravest.verdict == "order" and gravest.expected:
            earlier = self._model.facts[: self._places[gravest.expected]]
            before = next((fact for fact in reversed(earlier) if not fact.is_optional and fact.text), None)
            yield Difference("place", "", self._written([before], is_words=False) if before else "")
        else:
            yield from differences_of(steps, self._seen.answer)

    def _written(self, facts: Sequence[Expected], *, is_words: bool) -> str:
        if not facts:
            return ""
        if is_words and len(facts) == 1:  # a negation is shown in its clause
            facts = [step.expected for step in self._seen.steps if step.expected and step.clause == facts[0].clause]
        if not is_words and {fact.kind for fact in facts} <= {NAME, "call sign", "mmsi", "signal", WORDS}:
            needed = [fact for fact in facts if not fact.is_optional] or facts
            return " ".join(dict.fromkeys(fact.text for fact in needed))
        return stretch_of(facts, self._model.scripts[facts[0].part].written)

    def _own_words(self, clause: Sequence[Step], own: Sequence[Step]) -> str:
        """Returns the words of a clause without its values, which have marks of their own and may be wrong."""
        needed, words = (step for step in clause if step.expected and not step.expected.is_optional), set(own)
        runs = (
            [s.expected for s in run if s.expected] for is_own, run in groupby(needed, words.__contains__) if is_own
        )
        return " … ".join(stretch_of(run, self._model.scripts[run[0].part].written) for run in runs)

    def _wordings(self, steps: Sequence[Step]) -> tuple[Pieces, Pieces]:
        written = next((self._model.scripts[step.expected.part].written for step in steps if step.expected), "")
        given = [(step.given, step.result != "right") for step in steps if step.given]
        expected = [(step.expected, step.result != "right") for step in steps if step.expected]
        return _lit(given, self._seen.answer), _lit(expected, written)


def _gives_position(step: Step) -> bool:
    """Tells whether the answer has a part of the position here, rightly or wrongly."""
    is_of_position = bool(step.expected and step.expected.field == "position" and not step.expected.is_optional)
    is_angle = bool(step.expected and step.expected.meaning.angle)
    return (is_of_position or is_angle) and bool(step.given and (step.is_match or step.given.weight == "exact"))


def _lit(facts: Sequence[tuple[Fact, bool]], text: str) -> Pieces:
    start, end = min((fact.start for fact, _ in facts), default=0), max((fact.end for fact, _ in facts), default=0)
    places = {at - start for fact, is_lit in facts if is_lit for at in range(fact.start, fact.end)}
    places |= {at + 1 for at in places if at + 2 in places and text[start + at + 1].isspace()}
    return picked_out(text[start:end].replace("\n", " "), places)
