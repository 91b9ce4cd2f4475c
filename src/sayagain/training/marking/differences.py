"""Says how the facts of one mark differ, and which characters the learner has misheard."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from rapidfuzz.distance import Levenshtein

from sayagain.text.items import Date, Quantity
from sayagain.text.languages import language_for
from sayagain.training.marking.comparison import Step
from sayagain.training.marking.expected import WORDS
from sayagain.training.marking.facts import NAME, Expected, Fact
from sayagain.training.marking.model import Model
from sayagain.training.marking.positions import differing_parts
from sayagain.training.marking.results import Difference
from sayagain.training.marking.tokens import characters_of

_NAMED_PARTS = ("unit", "month", "zone")


def stretch_of(facts: Sequence[Fact], text: str) -> str:
    """Returns the text from the first of the facts to the last."""
    start, end = min((fact.start for fact in facts), default=0), max((fact.end for fact in facts), default=0)
    return " ".join(text[start:end].split())


def differences_of(steps: Sequence[Step], answer: str) -> Iterator[Difference]:
    is_all_lost = not any(step.given for step in steps)
    is_all_added = all(
        not step.expected and step.host and (step.host.is_frame or not step.given or step.given.is_value)
        for step in steps
    )
    for _, group in groupby(steps, lambda step: (step.gap, step if _stands_alone(step) else None)):
        run = list(group)
        faulty = [step for step in run if step.result != "right"]
        expected, given = [s.expected for s in faulty if s.expected], [s.given for s in faulty if s.given]
        if not faulty:
            slips = (step for step in run if step.given and step.given.is_slip)
            yield from (
                Difference("slip", _given(s.given, answer), s.expected.text) for s in slips if s.expected and s.given
            )
        elif len(faulty) == 1 and expected and given:
            yield from _of_pair(faulty[0], expected[0], given[0], answer)
        elif not is_all_lost and (not is_all_added or given[0].key == "over-and-out"):
            wrote, said = stretch_of(given, answer), " ".join(dict.fromkeys(fact.text for fact in expected))
            if given and given[0].key == "over-and-out":
                yield Difference("both closings", wrote, said)
            else:
                yield Difference("", wrote, said, is_prose=not any(f.is_value or f.group == NAME for f in expected))


def _stands_alone(step: Step) -> bool:
    return bool(step.expected and step.given and (step.expected.is_value or step.expected.group in _NAMED_PARTS))


def _of_pair(step: Step, fact: Expected, given: Fact, answer: str) -> Iterator[Difference]:
    if step.verdict == "count":
        yield Difference("times", str(given.times), str(fact.times))
    elif given.key == "over-and-out":
        yield Difference("both closings", _given(given, answer), fact.text)
    elif fact.meaning.angle and given.meaning.angle:
        yield from (Difference(*part) for part in differing_parts(fact.meaning.angle, given.meaning.angle))
    elif characters_of(wrote := _given(given, answer)) != characters_of(fact.text):
        part = fact.group if fact.group in _NAMED_PARTS else ""
        yield Difference(part, wrote, fact.text, is_prose=not (fact.is_value or fact.group == NAME))


def _given(fact: Fact, answer: str) -> str:
    """A value that was said in words is shown in figures, in which a difference is seen at a glance."""
    text = stretch_of([fact], answer)
    is_worded = (
        (fact.is_value or len(fact.key) <= text.count(" ") + 2) and " " in text and not any(map(str.isdigit, text))
    )
    return fact.key[1:] if is_worded and fact.key[0] in "#=@" else text


def characters_tried(steps: Sequence[Step], answer: str, model: Model) -> tuple[str, str]:
    """Returns the letters and digits that the learner tried to copy one by one, and those that came out wrongly."""
    heard = missed = ""
    for step in steps:
        if not ((fact := step.expected) and (given := step.given) and _is_heard_singly(fact, model)):
            continue
        heard += "".join(filter(str.isdigit, fact.text)) if fact.meaning.angle else characters_of(fact.text)
        if step.result != "wrong":
            continue
        if fact.meaning.angle and given.meaning.angle:
            parts = differing_parts(fact.meaning.angle, given.meaning.angle)
            missed += "".join(_missed(expected, wrote) for _, wrote, expected in parts if expected[:1].isdigit())
        else:
            missed += _missed(fact.text, given.key if given.is_value else stretch_of([given], answer))
    return heard, missed


def _is_heard_singly(fact: Expected, model: Model) -> bool:
    """Only that tells which characters the learner mishears. A kilometre counts too, being the position inland."""
    item = model.scripts[fact.part].items[fact.items[0]]
    is_whole = language_for(item.language).says_whole_numbers and item.kind == Quantity.kind
    return (
        fact.is_spelled
        if fact.group == NAME
        else fact.is_value and item.kind not in (Date.kind, WORDS) and not is_whole
    )


def _missed(expected: str, wrote: str) -> str:
    expected, wrote = characters_of(expected), characters_of(wrote)
    return "".join(expected[edit.src_pos] for edit in Levenshtein.editops(expected, wrote) if edit.tag != "insert")
