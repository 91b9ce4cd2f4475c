"""Finds the places at which a call differs from its model, each with what the model says there."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from sayagain.text.items import Position
from sayagain.text.languages.vocabulary import load_vocabulary
from sayagain.text.spoken import verbalize
from sayagain.text.spoken.verbalizer import Verbalizer
from sayagain.training.marking.comparison import Comparison, Step
from sayagain.training.marking.facts import Expected
from sayagain.training.marking.model import Model
from sayagain.training.marking.results import Place
from sayagain.training.marking.tokens import UNSURE, characters_of


def places_of(comparison: Comparison, model: Model) -> Iterator[Place]:
    """With each place's span replaced by its wording, the call is right, unless its clauses are out of order."""
    steps, end = comparison.steps, 0
    faulty = _with_their_words(steps, {at for at, step in enumerate(steps) if step.result != "right"})
    for is_faulty, group in groupby(enumerate(steps), lambda each: each[0] in faulty):
        run = [step for _, step in group]
        given = [step.given for step in run if step.given]
        start, end = (given[0].start, max(fact.end for fact in given)) if given else (end, end)
        end += comparison.answer.startswith(UNSURE, end)
        if is_faulty:
            expected = [
                s.expected for s in run if s.expected and (s.given or not s.expected.is_optional or len(run) > 1)
            ]
            yield Place(start if given else end, end, _spoken(expected, model))


def _with_their_words(steps: Sequence[Step], faulty: set[int]) -> set[int]:
    """Adds the steps that share a word with a faulty one, as "can" does in "cannot", and those between two of a gap."""
    wordy = {steps[at].gap for at in faulty if not steps[at].expected}  # an added word may be a misheard small one
    faulty = faulty | {at for at, step in enumerate(steps) if step.gap in wordy and not step.given}
    found = set(faulty)
    for _, group in groupby(sorted(faulty), lambda at: steps[at].gap):
        places = list(group)
        found.update(range(places[0], places[-1]))
    words = {key for at in found for key in _words_of(steps[at])}
    return found | {at for at, step in enumerate(steps) if words & _words_of(step)}


def _words_of(step: Step) -> set[object]:
    given = {step.given.start} if step.given else set()
    return {*given, *([(step.expected.items, step.expected.text)] if step.expected else [])}


def _spoken(facts: Sequence[Expected], model: Model) -> str:
    words = []
    for _, group in groupby(facts, lambda fact: (fact.items, fact.text)):
        fact = next(group)
        if fact.end > fact.start:  # else the template leaves it out
            words += [_said(fact, model)] * fact.times
    return " ".join(filter(None, words))


def _said(fact: Expected, model: Model) -> str:
    """Figures are in words where the language says them one by one, which is how the recogniser writes them."""
    script = model.scripts[fact.part]
    item = script.items[fact.items[0]]
    verbalizer = Verbalizer(load_vocabulary(item.language), "plain")
    if angle := fact.meaning.angle:
        half = Position(latitude=angle, longitude=None, language=item.language, emphasis="never")
        return " ".join(word.text for phrase in verbalize([half], script.settings) for word in phrase.words)
    if not fact.is_value or (not any(map(str.isdigit, fact.text)) and fact.key[0] != "="):
        return fact.text
    if verbalizer.language.says_whole_numbers and fact.key[0] != "=":
        return fact.text
    characters = ".".join(
        characters_of(part).encode("ascii", "ignore").decode() for part in re.split("[.,]", fact.text)
    )
    return " ".join(word.text for word in verbalizer.characters(characters))
