"""Gives each step of a comparison its verdict. docs/marking.md states the rules for users.

Right is only what is proved, and wrong only what is known. All between them is left to the learner.
"""

from dataclasses import dataclass

from sayagain.training.marking.comparison import ENOUGH, Comparison, Step
from sayagain.training.marking.expected import WORDS
from sayagain.training.marking.facts import (
    FIRM_GROUPS,
    IDENTITY,
    NAME,
    NEGATION,
    PRIORITY,
    RIVAL_GROUPS,
    Expected,
    Fact,
)
from sayagain.training.marking.model import Model
from sayagain.training.marking.repetitions import ECHO
from sayagain.training.marking.results import Result, Verdict
from sayagain.training.marking.tokens import has_break, spelling_of
from sayagain.training.marking.words import differ_in_voice

Judgement = tuple[Verdict, Result]
RIGHT: Judgement = ("right", "right")
OPEN: Judgement = ("unclear", "check")
_WRONG: Judgement = ("wrong", "wrong")
_MISSING: Judgement = ("missing", "wrong")
_EXTRA: Judgement = ("extra", "wrong")
_NATURES = ("emergency", "medicine")
"""A term of these topics tells what has happened."""
_KINDS_OF_DISTRESS = {"fire", "flooding", "collision", "aground", "capsized", "sinking", "abandon", "overboard"}
"""None of these is another word for what has happened."""
_QUALIFYING = ("time", "grade", "size")
"""A word of these only qualifies another, so no negation can be said in its place."""
_OPPOSITES = ("good poor", "heavy slight", "heavy calm", "high low", "large small", "fast slow", "open closed")
"""In these groups only some words rule each other out: a heavy sea may be called a high one."""
_LONGEST_SHORTHAND = 3  # letters
_MONTH_REACH = 6  # gaps and matches: a month may stand on either side of its time and zone
_WORDED_FIGURES = ("#1", "#2", "a")  # as in "one of them" and "both"


@dataclass(frozen=True)
class Manner:
    """The manner says what kind of answer is marked. A copy has none of these."""

    has_own_words: bool = False
    is_call: bool = False
    is_reply: bool = False
    """The call answers a request, in a hurry, so that it may name a station or a signal any number of times."""


class Judge:
    def __init__(self, comparison: Comparison, model: Model, manner: Manner) -> None:
        self._seen, self._model, self._manner = comparison, model, manner
        self._counts = manner.is_call and not manner.is_reply
        found = [step.expected for step in comparison.matched if step.expected]
        # The stations that the answer has named at all, and those that it has named by an MMSI that is enough.
        self._named = {(fact.part, fact.station) for fact in found if fact.kind in IDENTITY and fact.weight == "exact"}
        self._named |= {(fact.part, fact.station) for fact in found if fact.key[0] == "="}
        self._enough = {(fact.part, fact.station) for fact in found if fact.is_enough}
        self._stations = {fact.key: fact.station for fact in model.facts if fact.station and fact.weight == "exact"}
        self._priorities = {fact.key for fact in model.facts if fact.group == PRIORITY}
        self._has_frame = any(fact.station or fact.group == PRIORITY for fact in found)
        self._told = {fact.field for fact in found if not fact.is_optional}
        self._has_nature = any(fact.group in _NATURES and fact.field == "text" for fact in found)
        # Without a text, the frame's own words are the message, as in a cancellation.
        self._has_message = any(fact.field == "text" for fact in model.facts) or any(
            fact.is_frame and fact.kind == WORDS and fact.weight in ("term", "word") and not fact.station
            for fact in found
        )
        # What the answer has anywhere that the message has nowhere.
        self._has_other_words = any(each.weight != "exact" for at in comparison.added_at.values() for each in at)
        self._strange_groups = {each.group for at in comparison.added_at.values() for each in at}
        strays = (step for key, steps in comparison.added.items() if key not in comparison.lost for step in steps)
        self._relabelled = {  # the gaps with another tense or preposition
            step.gap
            for step in strays
            if step.given and step.given.group in ("tense", "relation") and step.given.weight == "label"
        }
        self._unsure_gaps = {step.gap for step in comparison.steps if step.given and step.given.is_unsure}

    def of(self, step: Step) -> Judgement:
        if step.expected and step.given:
            if step.is_match:
                return self._matched(step.expected, step.given)
            return self._changed(step, step.expected, step.given)
        if step.expected:
            return self._lost(step, step.expected)
        assert step.given
        return self._added(step, step.given)

    def _matched(self, fact: Expected, given: Fact) -> Judgement:
        if fact.meaning.weight in ("small", "label") and given.meaning.wording == fact.meaning.wording:
            return RIGHT
        is_same = given.meaning.wording == fact.meaning.wording or (fact.kind == NAME and given.key == "vessel")
        if fact.group == NAME and fact.is_spelled and not self._manner.has_own_words and (given.is_slip or not is_same):
            return _WRONG
        if given.times != fact.times and self._counts and not fact.is_optional and fact.is_frame:
            return "count", "minor"
        is_doubted = given.is_unsure and fact.weight == "exact" and not fact.is_question
        is_lacking = given.times < fact.times and not fact.is_frame and fact.group == NAME
        is_other_form = fact.kind == WORDS and differ_in_voice(
            fact.text, self._text_of(given), self._model.languages[0]
        )
        return OPEN if is_doubted or is_lacking or is_other_form or not is_same else RIGHT

    def _changed(self, step: Step, fact: Expected, given: Fact) -> Judgement:
        """A rival stands in the fact's place."""
        if fact.meaning.weight == "form":
            if fact.group != "closing" and not self._counts:
                return RIGHT
            return ("wrong", "minor") if self._manner.is_call else OPEN
        if given.is_unsure or not fact.is_certain or fact.meaning.weight in ("small", "label"):
            return OPEN
        if fact.is_optional and fact.station and given.key in self._stations:
            return OPEN  # nothing was asked for here, and this names a station of the message
        if given.weight == "word" and fact.group == NAME:  # a word that no dictionary has
            return _WRONG if fact.is_frame or not self._is_reworded(step) else OPEN
        is_moved = fact.key in self._seen.added or given.key in self._seen.lost
        is_rival = fact.group in RIVAL_GROUPS or any({fact.key, given.key} == set(pair.split()) for pair in _OPPOSITES)
        is_loose = not is_rival or bool(fact.meaning.wording or given.meaning.wording)
        is_loose = is_loose and fact.group not in FIRM_GROUPS and self._manner.has_own_words
        is_negated = any(each.group == NEGATION for each in self._strays_of(step.clause)) and not fact.is_value
        may_be_reworded = is_moved and not fact.is_frame and self._is_reworded(step)
        return OPEN if is_loose or is_negated or may_be_reworded else _WRONG

    def _lost(self, step: Step, fact: Expected) -> Judgement:
        is_call = self._manner.is_call
        if fact.is_optional or (fact.station and (fact.part, fact.station) in self._enough):
            return RIGHT
        if fact.weight == "form":
            return ("missing", "minor") if is_call else RIGHT
        is_repeated = fact.key in self._seen.matched_keys and fact.is_frame and (fact.station or fact.group == PRIORITY)
        if is_repeated and not self._counts:
            return RIGHT
        if landing := self._seen.added.get(fact.key):
            return self._misplaced(fact, step, landing[0])
        if step.gap in self._unsure_gaps or not fact.is_certain:
            return OPEN
        if fact.station and not (is_call or self._has_frame):
            return OPEN  # the learner has copied the message alone
        if fact.station and fact.weight == "exact":
            if self._seen.added_at[step.gap]:
                return _WRONG
            is_named = is_repeated or (fact.part, fact.station) in self._named
            return ("missing", "minor") if is_named and is_call else _MISSING
        if fact.group == PRIORITY:
            return ("missing", "minor") if is_repeated else _MISSING if is_call else OPEN
        return self._lost_exact(step, fact) if fact.weight == "exact" else self._lost_word(step, fact)

    def _lost_exact(self, step: Step, fact: Expected) -> Judgement:
        others, is_copy = self._seen.added_in[fact.clause], not self._manner.has_own_words
        if fact.is_value:
            is_worded = fact.key in _WORDED_FIGURES and others and not any(each.is_value for each in others)
            return OPEN if is_worded and not is_copy else _MISSING
        if fact.group in FIRM_GROUPS and fact.group in self._strange_groups:
            return _WRONG
        if fact.group == NEGATION:
            others = [each for each in others if each.group not in _QUALIFYING]
        if is_copy and self._has_another_word(step):
            return _WRONG
        if fact.group == NAME and any(each.weight == "exact" for each in self._seen.added_at[step.gap]):
            return _WRONG
        is_firm = fact.group in (*FIRM_GROUPS, NAME, NEGATION, "acknowledgement")
        may_be_elsewhere = not (is_copy or is_firm) and self._has_other_words
        if not (others or may_be_elsewhere) and fact.group not in (*_QUALIFYING, "sequence"):
            return _MISSING
        return self._lost_clause(fact) or OPEN

    def _lost_word(self, step: Step, fact: Expected) -> Judgement:
        others, is_copy = self._seen.added_in[fact.clause], not self._manner.has_own_words
        if (is_copy or (fact.station and fact.kind == NAME)) and self._has_another_word(step):
            return _WRONG
        if is_copy and fact.weight == "term" and not others:
            return _MISSING
        if self._manner.is_call and fact.field == "text" and fact.group in _NATURES and not self._has_nature:
            if not (others or self._has_other_words):
                return _MISSING
            in_place = {each.key for at in (self._seen.lost_at, self._seen.added_at) for each in at[step.gap][:ENOUGH]}
            is_exchanged = len(in_place) > 1 and in_place <= _KINDS_OF_DISTRESS
            if is_exchanged or ("text" not in self._told and any(each.key in _KINDS_OF_DISTRESS for each in others)):
                return _WRONG
        if fact.station and self._manner.is_call and fact.kind == NAME and not others:
            return "missing", "minor"
        return self._lost_clause(fact) or OPEN

    def _lost_clause(self, fact: Expected) -> Judgement | None:
        """Nothing of the clause is there, and nothing that could be other words for it."""
        may_be_elsewhere = self._manner.has_own_words and self._has_other_words
        if self._seen.matches_in[fact.clause] or self._seen.added_in[fact.clause] or may_be_elsewhere:
            return None
        return ("missing", "minor") if fact.is_frame and self._has_message and not fact.station else _MISSING

    def _misplaced(self, fact: Expected, origin: Step, landing: Step) -> Judgement:
        """The fact is lost in one place, and added in another."""
        host = landing.host
        if (
            fact.group == "month"
            and host
            and abs(origin.gap - landing.gap) <= _MONTH_REACH
            and host.clause == fact.clause
        ):
            return RIGHT
        if fact.is_frame and (fact.station or fact.group == PRIORITY or fact.is_value):
            if fact.station and host and host.station not in ("", fact.station):
                return _WRONG
            if self._manner.is_call:
                return "order", "minor"
            return RIGHT if fact.group == PRIORITY or (fact.station and _is_in_a_call(landing)) else OPEN
        is_plain = not (self._is_reworded(origin) or self._is_reworded(landing))
        is_telling = fact.weight == "exact" and fact.is_certain and origin.clause != landing.clause
        is_translation = self._manner.has_own_words and not self._manner.is_call
        return _WRONG if is_plain and is_telling and not is_translation else OPEN

    def _added(self, step: Step, given: Fact) -> Judgement:
        is_call = self._manner.is_call
        origins = self._seen.lost.get(given.key, [])
        if self._may_be_added(step, given):
            return RIGHT
        if given.weight == "form":
            return OPEN if self._may_be_prose(step, given) else ("extra", "minor") if is_call else RIGHT
        if (fact := origins[0].expected if origins else None) and not given.is_optional:
            if not fact.is_optional or (fact.station and fact.is_value):
                return self._misplaced(fact, origins[0], step)
            if fact.is_frame and not (is_call or fact.station):
                return RIGHT
        if given.key in self._priorities or (given.key in self._stations and _is_in_a_call(step)):
            is_foreign = step.host and step.host.station not in ("", self._stations.get(given.key, step.host.station))
            return _EXTRA if is_foreign and given.group != PRIORITY else ("extra", "minor") if self._counts else RIGHT
        if given.weight == "term" and not self._manner.has_own_words and not self._seen.lost_at[step.gap]:
            return _EXTRA if len(self._text_of(given)) > _LONGEST_SHORTHAND else OPEN
        if step.gap in self._unsure_gaps or given.weight != "exact":
            return OPEN
        if given.group == NEGATION:
            others = [each for each in self._seen.lost_in[step.clause] if each.group not in _QUALIFYING]
            has_more = any(each is not given for each in self._seen.added_at[step.gap])
            return OPEN if self._manner.has_own_words and (others or has_more) else _EXTRA
        is_firm = given.is_value or given.group in FIRM_GROUPS - {"end", "level"}
        is_pronoun = given.key in _WORDED_FIGURES and self._text_of(given).isalpha() and self._has_other_words
        is_worded = self._manner.has_own_words and (
            is_pronoun or self._is_reworded(step) or given.key in self._model.allowed
        )
        return _EXTRA if is_firm and (given.group == PRIORITY or not is_worded) else OPEN

    def _may_be_prose(self, step: Step, given: Fact) -> bool:
        """A word of procedure may mean something in the text, as in "the fire is out"."""
        before = self._seen.beside(step.gap)[0]
        if given.group in ("pause", ECHO):
            return True
        if not (before and before.given and before.expected) or before.expected.is_frame:
            return False
        is_apart = has_break(self._seen.answer[before.given.end : given.start]) and given.group != "caller"
        return given.key != "over-and-out" and not is_apart

    def _may_be_added(self, step: Step, given: Fact) -> bool:
        before, after = (each.expected if each else None for each in self._seen.beside(step.gap))
        if given.weight == "small":
            return True
        if given.weight == "label" and (origins := self._seen.lost.get(given.key)):
            return any(each.clause == step.clause or (each.host and each.host.is_frame) for each in origins[:ENOUGH])
        if given.group == "pause":
            return not (before and after) or before.clause != after.clause or (before.is_frame and after.is_frame)
        if given.key == "utc":
            return bool(before and before.kind == "time")
        if given.key == "degree":
            return bool(before and before.kind == "course")
        is_type = given.key == "vessel" or spelling_of(self._text_of(given)) in self._model.types
        return is_type and bool(after and after.group == NAME)

    def _has_another_word(self, step: Step) -> bool:
        """Tells whether a word of the language stands in the gap. Shorthand that nobody knows is none."""
        added = self._seen.added_at[step.gap]
        return any(each.group != NAME or each.weight == "exact" for each in added) or step.gap in self._relabelled

    def _text_of(self, given: Fact) -> str:
        return self._seen.answer[given.start : given.end]

    def _is_reworded(self, step: Step) -> bool:
        return step.clause in self._seen.reworded

    def _strays_of(self, clause: int) -> list[Fact]:
        return [*self._seen.added_in[clause][:ENOUGH], *self._seen.lost_in[clause][:ENOUGH]]


def _is_in_a_call(step: Step) -> bool:
    """Tells whether the step stands among the stations and signals, and not beside a position or in the text."""
    return bool(step.host and (step.host.station or step.host.group in (PRIORITY, "caller", "called")))
