"""One mark for the words of each clause: its terms must be there, and nothing else in their place."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from sayagain.text.items import Words
from sayagain.text.languages import language_for
from sayagain.training.marking.facts import Fact
from sayagain.training.marking.ledger import Ledger
from sayagain.training.marking.results import POINTS, Difference, MarkedItem, Verdict
from sayagain.training.marking.senses import WORD
from sayagain.training.marking.values import PARTS


def mark_prose(ledger: Ledger) -> Iterator[MarkedItem]:
    """A word that comes again is marked the first time."""
    seen: set[str] = set()
    for _, group in groupby(ledger.facts, lambda fact: fact.sentence):
        sentence = list(group)
        weights = ("term",) if any(fact.is_needed for fact in sentence) else ("usual",)
        changed = [f for f in sentence if f.weight != "exact" and f.sense.group not in PARTS and ledger.faulty(f)]
        words = [fact for fact in sentence if (fact.weight in weights and fact.key not in seen) or fact in changed]
        seen.update(fact.key for fact in words)
        if words:
            yield _mark(ledger, words, sentence)


def _mark(ledger: Ledger, words: Sequence[Fact], sentence: Sequence[Fact]) -> MarkedItem:
    lost = [fact for fact in words if ledger.is_lost(fact)]
    has_some = len(lost) < len(words) or any(ledger.copies[f] and f.sense.group for f in sentence)
    lost = [fact for fact in lost if fact.is_needed or not has_some]
    changes = ((fact, ledger.faulty(fact)) for fact in words)
    faults = [Difference("", ledger.quote(copy), fact.said.text, is_prose=True) for fact, copy in changes if copy]
    remarks: list[Difference] = []
    for fact in {fact.said: fact for fact in lost}.values():
        instead = ledger.in_place_of(fact)
        difference = Difference("", ledger.quote(*instead), fact.said.text, is_prose=True)
        (remarks if not instead and _is_minor(ledger, fact, sentence) else faults).append(difference)
    is_untried = bool(faults) and len(lost) == len(words) and not any(each.wrote for each in faults)
    verdict: Verdict = "missing" if is_untried else "wrong" if faults else "right"
    slips = ((fact, copy) for fact in words for copy in ledger.copies[fact] if copy.guess.is_slip)
    remarks += dict.fromkeys(Difference("slip", ledger.quote(copy), fact.said.text) for fact, copy in slips)
    shown = [fact for fact in sentence if fact in words or (fact.said.keys and fact.weight in ("usual", "term"))]
    first, last = shown[0].said, shown[-1].said
    return MarkedItem(
        Words.kind,
        verdict,
        ledger.original.written(*shown),
        first.part,
        tuple(range(first.items[0], last.items[-1] + 1)),
        POINTS * (verdict == "right"),
        POINTS,
        ", ".join(each.wrote for each in faults if each.wrote),
        () if is_untried else (*faults, *remarks),
    )


def _is_minor(ledger: Ledger, word: Fact, sentence: Sequence[Fact]) -> bool:
    """A word that the glossary does not know may be left out, if most of its clause is there."""
    is_noun = word.said.text[0].isupper() or not language_for(word.said.language).capitalises_nouns
    clause = [fact for fact in sentence if (fact.clause == word.clause or not is_noun) and fact.is_needed]
    is_unlisted = all(sense.group == WORD or sense.weight != "term" for sense in word.said.senses)
    return word.is_needed and is_unlisted and 2 * sum(map(ledger.is_lost, clause)) < len(clause)
