"""Gives each negation of the copy to the one that was said about the same thing, if there is one."""

from itertools import takewhile

from sayagain.training.marking.alignment import Jotting
from sayagain.training.marking.facts import Fact
from sayagain.training.marking.ledger import Ledger
from sayagain.training.marking.senses import NEGATION


def place_negations(ledger: Ledger) -> None:
    """A negation belongs to what follows it or, at the end of a clause, to what precedes it."""
    taken = set()
    for jotting in (each for each in ledger.jottings if each.sense.group == NEGATION):
        after, before = (next(ledger.neighbours(jotting, step), None) for step in (1, -1))
        if after is None and before is None:
            continue
        meant = after.negation if after else None
        if not meant and before and before.negation:
            is_behind = ledger.places[before.negation] > ledger.places[before]
            meant = before.negation if is_behind or after is None else None
        if not meant and jotting.fact and _is_in_line(ledger, jotting, jotting.fact):
            meant = jotting.fact
        place = (meant, ledger.sheet.sentences[jotting.guess.first])
        is_sound = meant and place not in taken and _reaches_its_word(ledger, jotting, meant)
        ledger.give(jotting, meant if is_sound else None)
        taken.add(place)


def _is_in_line(ledger: Ledger, jotting: Jotting, negation: Fact) -> bool:
    """Whether a small word beside it is the one that the message has there."""
    at, place = ledger.order[jotting], ledger.places[negation]
    beside = [(ledger.jottings[at + step].fact, step) for step in (-1, 1) if 0 <= at + step < len(ledger.jottings)]
    return any(f and f.clause == negation.clause and ledger.places[f] == place + step for f, step in beside)


def _reaches_its_word(ledger: Ledger, jotting: Jotting, negation: Fact) -> bool:
    """It does not in "no collision, sinking" for "in collision not sinking"."""
    rest = takewhile(lambda fact: fact.clause == negation.clause, ledger.facts[ledger.places[negation] + 1 :])
    word = next((fact for fact in rest if fact.is_needed), None)
    if not word or not ledger.copies[word]:
        return True
    sentences = ledger.sheet.sentences
    return any(sentences[each.guess.first] <= sentences[jotting.guess.first] for each in ledger.copies[word])
