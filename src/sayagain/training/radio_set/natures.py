"""Tells from a message's own words which kinds of distress its DSC alert may carry."""

from collections.abc import Mapping
from itertools import pairwise

from sayagain.text.script import Script
from sayagain.training.marking import NEGATION, Result, facts_of
from sayagain.training.radio_set.steps import Nature

# The glossary's names for the terms that prove each kind.
_PROOFS: Mapping[str, Nature] = {
    "fire": "fire",
    "explosion": "fire",
    "flooding": "flooding",
    "collision": "collision",
    "aground": "grounding",
    "list": "listing",
    "capsized": "listing",
    "sinking": "sinking",
    "drifting": "adrift",
    "abandon": "abandoning",
    "piracy": "piracy",
    "overboard": "overboard",
}
_DISABLED = ("defect", "manoeuvrable")  # with neither, what drifts may as well be a container
# A message hardly tells of these without their terms, and they imply no other kind.
_PLAIN = frozenset[Nature]({"fire", "piracy", "overboard"})


def natures_in(script: Script) -> tuple[Nature, ...]:
    """Lists the kinds that the message proves, in its own order. With none, the alert is undesignated."""
    facts = [fact for fact in facts_of(script) if fact.field in ("text", "details")]
    denied = [after for before, after in pairwise(facts) if before.group == NEGATION and before.clause == after.clause]
    is_disabled = any(fact.key in _DISABLED for fact in facts)
    terms = (fact.key for fact in facts if fact not in denied and (is_disabled or fact.key != "drifting"))
    proved = (_PROOFS[term] for term in terms if term in _PROOFS)
    return tuple(dict.fromkeys(proved)) or ("undesignated",)


def judge_nature(chosen: Nature, proved: tuple[Nature, ...]) -> Result:
    """A kind that the message may imply, as a leak may imply sinking, is left to the learner."""
    if chosen in proved:
        return "right"
    if chosen == "undesignated":
        return "minor"
    if proved == ("undesignated",):
        return "check"
    return "wrong" if chosen in _PLAIN or _PLAIN.issuperset(set(proved) - {"abandoning"} or {chosen}) else "check"
