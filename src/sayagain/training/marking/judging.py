"""Corrects the alignment where order alone cannot tell what the learner meant."""

from itertools import groupby, pairwise

from sayagain.text.items import Kilometre, Name, Quantity, Words
from sayagain.text.languages.patterns import fits
from sayagain.training.marking.alignment import Jotting
from sayagain.training.marking.facts import Fact
from sayagain.training.marking.guesses import DOUBT, Guess
from sayagain.training.marking.ledger import Ledger
from sayagain.training.marking.negations import place_negations
from sayagain.training.marking.senses import NEGATION, UNKNOWN
from sayagain.training.marking.swaps import find_swapped

_FREE_STANDING = ("priority", "zone", "month", "day", "state", "way", NEGATION)


def judge(ledger: Ledger) -> None:
    _undo_needless_changes(ledger)
    _take_up_strays(ledger)
    place_negations(ledger)
    _pair_leftovers(ledger)
    _find_changed_labels(ledger)
    _find_misplaced(ledger)
    _find_turned_round(ledger)
    find_swapped(ledger)


def _undo_needless_changes(ledger: Ledger) -> None:
    """What is right for another fact that has no copy was written for that one."""
    for jotting in ledger.jottings:
        fact, key = jotting.fact, jotting.sense.key
        if not fact or fact.key == key:
            continue
        if twin := ledger.free_twin(key, fact):
            if ledger.is_copied(fact) or not any(map(ledger.is_copied, ledger.twins[key])):
                ledger.give(jotting, twin)
        elif any(map(ledger.is_copied, [fact] if fact.weight == "exact" else ledger.twins[fact.key])):
            ledger.give(jotting, None)


def _take_up_strays(ledger: Ledger) -> None:
    """A word counts wherever it stands, and a second copy of a fact goes to its twin."""
    holders = {at: each for each in ledger.jottings for at in range(each.guess.first, each.guess.stop)}
    for jotting in ledger.jottings:
        fact = jotting.fact
        if fact and jotting.is_right and len(ledger.copies[fact]) > 1:
            twin = ledger.free_twin(fact.key, fact)
            if twin and (twin.is_needed > fact.is_needed or not ledger.has_company(jotting, fact)):
                ledger.give(jotting, twin)
        elif not (fact and fact.is_needed) and jotting.sense.group != NEGATION:
            for guess in ledger.sheet.guesses[jotting.guess.first]:
                others = {holders[at] for at in range(guess.first, guess.stop)} - {jotting}
                is_free = guess.stop >= jotting.guess.stop and not any(each.sense.is_needed for each in others)
                if is_free and guess.cost <= DOUBT and _take_up(ledger, jotting, guess):
                    break


def _take_up(ledger: Ledger, jotting: Jotting, guess: Guess) -> bool:
    meant = (jotting.sense,) if guess is jotting.guess else guess.senses
    free = ((sense, ledger.free_twin(sense.key)) for sense in meant if sense.group != NEGATION)
    twins = [(sense, twin) for sense, twin in free if twin and twin.weight != "filler"]
    is_open = not jotting.fact and (guess is jotting.guess or jotting.sense.group == UNKNOWN)
    is_whole_word = not guess.cost and any(twin.weight == "term" for _, twin in twins)
    if not twins or guess.is_attempt or not (is_open or is_whole_word):
        return False
    ledger.give(jotting, twins[0][1])
    jotting.guess, jotting.sense = guess, twins[0][0]
    for sense, twin in twins[1:]:
        ledger.copies[twin].append(further := Jotting(guess, sense, twin))
        ledger.order[further] = ledger.order[jotting]
    return True


def _pair_leftovers(ledger: Ledger) -> None:
    """A value that was never said, and one of its kind that is lost, are one fault."""
    lost = [fact for fact in ledger.facts if fact.weight == "exact" and ledger.is_lost(fact)]
    for jotting in list(ledger.added()):
        # A translation may negate another word: "anchoring is prohibited", "do not anchor".
        if jotting.sense.group != NEGATION or ledger.original.is_reworded:
            alike = (fact for fact in lost if fact.sense.group == jotting.sense.group and not ledger.copies[fact])
            ledger.give(jotting, next(alike, None))


def _find_changed_labels(ledger: Ledger) -> None:
    for place, label in enumerate(ledger.facts):
        if label.weight != "label":
            continue
        follows = label.sense.group == "unit" and label.item.kind != Kilometre.kind
        beside = ledger.facts[:place][-1:] if follows else ledger.facts[place + 1 : place + 4]
        value = next((fact for fact in beside if fact.weight != "filler"), None)
        if value and value.is_needed and value.clause == label.clause:
            for copy in ledger.copies[value][:]:
                _check_label(ledger, label, ledger.order[copy], 1 if follows else -1)


def _check_label(ledger: Ledger, label: Fact, beside: int, step: int) -> None:
    if not 0 <= beside + step < len(ledger.jottings):
        return
    jotting, group = ledger.jottings[beside + step], label.sense.group
    guesses = [each for each in ledger.sheet.guesses[jotting.guess.first] if each.stop == jotting.guess.stop]
    rivals = [sense for guess in guesses if guess.is_plain for sense in guess.senses if sense.group == group]
    is_right = any(sense.key == label.key for guess in guesses for sense in guess.senses)
    is_elsewhere = jotting.fact and jotting.fact.sense.group != group and jotting.fact.weight != "filler"
    if not rivals and jotting.sense.weight == "filler" and group == "route" and not ledger.copies[label]:
        _check_label(ledger, label, beside + step, step)  # past an article
    elif rivals and not is_right and not is_elsewhere:
        for earlier in ledger.copies[label][:]:
            ledger.give(earlier, None)
        jotting.sense = rivals[0]
        ledger.give(jotting, label)


def _find_misplaced(ledger: Ledger) -> None:
    """A count, side, direction or colour that has left its clause says something else."""
    sentences = {key: list(group) for key, group in groupby(ledger.facts, lambda fact: fact.sentence)}
    row = [(each, each.fact) for each in ledger.jottings if each.fact and each.fact.weight != "filler"]
    for at, (jotting, fact) in enumerate(row):
        is_bound = fact.weight == "exact" and isinstance(fact.item, Quantity | Words)
        if not (is_bound and jotting.is_right) or fact.sense.group in _FREE_STANDING:
            continue
        places = [ledger.places[other] for _, other in row[max(at - 1, 0) : at + 2]]
        if places == sorted(places) or ledger.has_company(jotting, fact):  # in order, only the punctuation differs
            continue
        if len(ledger.copies[fact]) > 1:
            ledger.give(jotting, None)
        elif any(ledger.copies[other] and other.is_needed and other is not fact for other in sentences[fact.sentence]):
            ledger.misplaced.add(jotting)


def _find_turned_round(ledger: Ledger) -> None:
    """Who tows, rams or calls whom: two vessels must stay on their sides of the word between them."""
    for _, group in groupby(ledger.facts, lambda fact: fact.clause):
        clause = [(f, ledger.copies[f][0]) for f in group if len(ledger.copies[f]) == 1 and ledger.is_copied(f)]
        vessels = [at for at, (f, _) in enumerate(clause) if f.sense.group in (Name.kind, "craft") and f.is_needed]
        for left, right in pairwise(vessels):
            (one, first), (other, second) = clause[left], clause[right]
            verbs = (copy for fact, copy in clause[left + 1 : right] if fact.weight == "term" or fact.key == "caller")
            if one.key != other.key and any(second.guess.first < v.guess.first < first.guess.first for v in verbs):
                said = [key for f in ledger.facts[ledger.places[one] : ledger.places[other]] for key in f.said.keys]
                wrote = [atom.key for atom in ledger.sheet.atoms[second.guess.first : first.guess.first]]
                if _is_passive(said) == _is_passive(wrote) and not ledger.original.is_reworded:
                    ledger.misplaced |= {first, second}


def _is_passive(keys: list[str]) -> bool:
    return any(fits("passive_word", key) for key in keys)
