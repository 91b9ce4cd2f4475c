"""One mark for each value: a figure, a name, a position, or a word such as a negation or a side."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence

from rapidfuzz.distance import Levenshtein

from sayagain.text.items import CallSign, Date, Mmsi, Position, Quantity, Time, Words
from sayagain.text.languages import language_for
from sayagain.training.marking import codes, positions
from sayagain.training.marking.alignment import Jotting
from sayagain.training.marking.atoms import comparison_key
from sayagain.training.marking.facts import Fact
from sayagain.training.marking.glossary import glossary
from sayagain.training.marking.ledger import Ledger
from sayagain.training.marking.results import POINTS, Difference, MarkedItem, Verdict
from sayagain.training.marking.senses import FIGURE, NEGATION

PARTS = ("zone", "month", "unit")
"""The groups that are marked with the figure that they belong to."""
_POINTS_OF_KIND = {Position.kind: 8, CallSign.kind: 4, Mmsi.kind: 4}
_KINDS = {
    **{group: group for group in (NEGATION, "side", "trend", "colour", "zone")},
    **dict.fromkeys(("compass", "way", "level"), "direction"),
    "end": "side",
    "month": Date.kind,
    "day": Date.kind,
    FIGURE: Quantity.kind,
}


def mark_values(ledger: Ledger) -> Iterator[MarkedItem]:
    """What is said several times is marked once."""
    values: dict[Hashable, list[Fact]] = defaultdict(list)
    for fact in ledger.facts:
        if fact.weight == "exact" or (fact.weight == "label" and fact.sense.group in PARTS):
            values[_value_of(ledger, fact)].append(fact)
    missing = set()
    for facts in values.values():
        needed = [fact for fact in facts if fact.is_needed]
        if any(ledger.copies[fact] or ledger.is_lost(fact) for fact in needed):
            marked = _mark(ledger, needed[0], facts)
            if marked.verdict != "missing" or (marked.kind, marked.expected) not in missing:
                yield marked
            if marked.verdict == "missing" and needed[0].item.kind not in (Quantity.kind, Words.kind):
                missing.add((marked.kind, marked.expected))


def _value_of(ledger: Ledger, fact: Fact) -> Hashable:
    if fact.sense.is_identity:
        return fact.key
    if fact.sense.group == "unit" and fact.item.kind == Words.kind and (place := ledger.places[fact]):
        counted = ledger.facts[place - 1]
        return _value_of(ledger, counted) if counted.sense.group == FIGURE else fact
    return (fact.said.part, fact.said.items) if _is_in_item(fact) else fact.said


def _is_in_item(fact: Fact) -> bool:
    return fact.sense.group in (FIGURE, *PARTS) and fact.item.kind != Words.kind


def _mark(ledger: Ledger, main: Fact, facts: Sequence[Fact]) -> MarkedItem:
    group, is_identity = main.sense.group, main.sense.is_identity
    kind = group if is_identity else main.item.kind if _is_in_item(main) else _KINDS.get(group, "detail")
    shown = [main] if is_identity else _negated(ledger, main) if group == NEGATION else facts
    expected = main.said.text if is_identity and group != Position.kind else ledger.original.written(*shown)
    faulty = {fact: jotting for fact in facts if (jotting := ledger.faulty(fact))}
    lost = [fact for fact in facts if fact.is_needed and ledger.is_lost(fact)]
    copies = [jotting for fact in facts for jotting in ledger.copies[fact]]
    quoted = (list(faulty.values()) or copies)[:1] if is_identity else copies[: len(facts)]
    differences = [each for fact, jotting in faulty.items() for each in _differences(ledger, fact, jotting)]
    if copies:
        differences += [Difference(_part(fact), "", _text(ledger, fact)) for fact in lost]
    elif group != NEGATION and (quoted := ledger.in_place_of(lost[0])):
        differences.append(Difference("", ledger.quote(*quoted), expected, is_prose=not main.is_value))
    elif group == NEGATION and (rest := [each for fact in shown for each in ledger.copies[fact]]):
        quoted = rest
        differences.append(Difference("", ledger.sheet.sentence_of(rest[0].guess.first), expected, is_prose=True))
    verdict: Verdict = "wrong" if differences else "missing" if lost else "right"
    if verdict == "right" and main.is_value:
        differences = [Difference("slip", ledger.quote(each), expected) for each in quoted if each.guess.is_slip]
    worth = _POINTS_OF_KIND.get(kind, POINTS)
    return MarkedItem(
        kind,
        verdict,
        expected,
        main.said.part,
        tuple(dict.fromkeys(item for fact in shown for item in fact.said.items)),
        worth * (verdict == "right"),
        worth,
        ledger.quote(*quoted),
        tuple(dict.fromkeys(differences)),
        *_characters(ledger, [*faulty, *facts][:1] if faulty and is_identity else facts, is_identity=is_identity),
    )


def _negated(ledger: Ledger, negation: Fact) -> Sequence[Fact]:
    """It, up to the nearest word of weight in its clause."""
    facts, place = ledger.facts, ledger.places[negation]
    for step in (1, -1):
        for other in range(place + step, len(facts) if step > 0 else -1, step):
            if facts[other].clause != negation.clause:
                break
            if facts[other].weight != "filler":
                return facts[min(place, other) : max(place, other) + 1]
    return [negation]


def _part(fact: Fact) -> str:
    return fact.sense.group if fact.sense.group in PARTS else ""


def _text(ledger: Ledger, fact: Fact) -> str:
    """One part of a value, as the message has it."""
    if fact.said.keys or fact.sense.is_identity:
        return fact.said.text
    if fact.sense.group != FIGURE:
        return glossary()[fact.key].words[fact.said.language][0]
    digits, written = fact.said.text, ledger.original.written(fact)
    clock = f"{digits[:-2].lstrip('0')}:{digits[-2:]}" if isinstance(fact.item, Time) else digits
    return next((text for text in (digits.replace(".", ","), clock) if text in written), digits)


def _differences(ledger: Ledger, fact: Fact, jotting: Jotting) -> list[Difference]:
    wrote = ledger.quote(jotting)
    if jotting in ledger.misplaced:
        sentence = ledger.original.written(*(each for each in ledger.facts if each.sentence == fact.sentence))
        return [Difference("place", ledger.sheet.sentence_of(jotting.guess.first), sentence)]
    if isinstance(fact.item, Position) and jotting.guess.position:
        return positions.differences(fact.item, jotting.guess.position, wrote) or [Difference("", wrote, "")]
    is_one_of_several = len(jotting.guess.senses) > 1 and _is_in_item(fact)
    expected = ledger.original.written(fact) if is_one_of_several or isinstance(fact.item, Position) else ""
    return [Difference(_part(fact), wrote, expected or _text(ledger, fact), is_prose=not fact.is_value)]


def _characters(ledger: Ledger, facts: Sequence[Fact], *, is_identity: bool) -> tuple[str, str]:
    """The letters and digits that the learner tried to copy one by one, and those that came out wrongly."""
    heard = missed = ""
    tried = [fact for fact in facts if fact.is_value and ledger.copies[fact]]
    for fact in tried[:1] if is_identity else tried:
        jotting = ledger.faulty(fact)
        jotting = None if jotting in ledger.misplaced else jotting
        if isinstance(fact.item, Position):
            heard += "".join(filter(str.isdigit, ledger.original.written(fact)))
            differences = _differences(ledger, fact, jotting) if jotting else []
            missed += "".join(c for each in differences for c in _missed(each.expected, each.wrote) if c.isdigit())
        elif _is_heard_singly(fact) and fact.key[1:] not in ledger.original.by_ear:
            heard += comparison_key(fact.said.text)
            if jotting:
                atoms = ledger.sheet.atoms[jotting.guess.first : jotting.guess.stop]
                missed += _missed(fact.key[1:], codes.letters_of(atoms) if is_identity else jotting.sense.key[1:])
    return heard, missed


def _is_heard_singly(fact: Fact) -> bool:
    """Only that tells which characters the learner mishears. A kilometre counts too, being the position inland."""
    is_whole = language_for(fact.item.language).says_whole_numbers and fact.item.kind == Quantity.kind
    return fact.item.kind not in (Date.kind, Words.kind) and not is_whole


def _missed(expected: str, wrote: str) -> str:
    expected, wrote = comparison_key(expected), comparison_key(wrote)
    return "".join(expected[edit.src_pos] for edit in Levenshtein.editops(expected, wrote) if edit.tag != "insert")
