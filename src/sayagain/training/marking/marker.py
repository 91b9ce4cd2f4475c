"""Marks a copy, a translation or a call. They differ in what they ask for, and are then marked alike."""

from collections.abc import Callable, Sequence

from sayagain.base.errors import Fault, InputError
from sayagain.base.limits import MESSAGE_CHARACTERS
from sayagain.base.locale import tr
from sayagain.lessons import Track
from sayagain.text.items import Name, SignalWord, Words
from sayagain.text.languages.patterns import fits
from sayagain.text.script import Script
from sayagain.training.marking.alignment import aligned
from sayagain.training.marking.answer import read_answer
from sayagain.training.marking.comparison import Comparison
from sayagain.training.marking.expected import WORDS
from sayagain.training.marking.facts import NEGATION, Expected
from sayagain.training.marking.judging import Judge, Manner
from sayagain.training.marking.marks import marks_of
from sayagain.training.marking.model import Model
from sayagain.training.marking.numbers import pieces_of
from sayagain.training.marking.order import faults_of_order
from sayagain.training.marking.places import places_of
from sayagain.training.marking.results import Marking, gravity
from sayagain.training.marking.tokens import tokens_of


def mark(track: Track, copy: str) -> Marking:
    """Marks a copy, which needs neither the narrator's lines nor the frame's own words. Raises `InputError`."""
    model = Model({at: p for at, p in enumerate(track.parts) if isinstance(p, Script) and not p.message.narrator})
    with_text = {fact.part for fact in model.facts if fact.field == "text"}
    for fact in model.facts:
        if fact.is_frame and fact.kind == WORDS and not fact.station and fact.part in with_text:
            fact.weight = "label"
    if all(fact.is_optional or fact.weight == "form" for fact in model.facts):  # "We do."
        for fact in model.facts:
            fact.weight = "word"
    return marked(model, copy, Manner(), "copy")


def mark_call(
    script: Script, call: str, card: Sequence[Script] = (), is_asked: Callable[[Expected], bool] | None = None
) -> Marking:
    """Marks a call in words or figures, in which a "?" follows each word that was not understood.

    If a narrator's `card` has set the task, only what it gave is asked for. A reply to another station's request needs
    only the facts that `is_asked` picks. Raises `InputError`.
    """
    model = Model({0: script})
    if card:
        _ask_only(model, Model(dict(enumerate(card))))
    for fact in model.facts if is_asked else ():
        fact.weight = fact.weight if fact.is_optional or (is_asked and is_asked(fact)) else "label"
    return marked(model, call, Manner(has_own_words=True, is_call=True, is_reply=bool(is_asked)), "call")


def _ask_only(model: Model, card: Model) -> None:
    """Lets go of the terms and values that the card lacks, and of a whole field if the card has none of its terms.

    A card in another language may give a term in words that the glossary lacks. Then such a term is still asked for,
    though its loss proves nothing, and only the details are let go of.
    """
    model.allowed = given = {fact.key for fact in card.facts} | set(card.other_senses)
    is_comparable = card.languages[0] == model.languages[0]
    for field in ("text", "assistance", "details"):
        facts = [fact for fact in model.facts if fact.field == field]
        telling = [fact for fact in facts if fact.weight in ("exact", "term")]
        lacking = [fact for fact in telling if fact.key not in given]
        is_absent = bool(telling) and lacking == telling and field != "text"
        for fact in facts if is_absent else lacking:
            fact.is_certain = False
            if (is_comparable and (is_absent or fact.group != NEGATION)) or (is_absent and field == "details"):
                fact.weight = fact.weight if fact.is_optional else "label"


def marked(model: Model, answer: str, manner: Manner, field: str) -> Marking:
    if len(answer) > MESSAGE_CHARACTERS:
        problem = tr(
            "it has {characters:,} characters, and the limit is {limit:,}. Shorten it.",
            characters=len(answer),
            limit=MESSAGE_CHARACTERS,
        )
        raise InputError(Fault(problem, field))
    if not model.facts:
        return Marking(())
    comparison = Comparison(aligned(model.facts, read_answer(answer, model, is_spoken=manner.is_call)), answer)
    judge = Judge(comparison, model, manner)
    judged = [(step, judge.of(step)) for step in comparison.steps]
    for step, (verdict, result) in (*judged, *faults_of_order(comparison, model, manner)):
        if gravity(result) > gravity(step.result):
            step.verdict, step.result = verdict, result
    places = tuple(places_of(comparison, model)) if manner.is_call else ()
    return Marking(tuple(marks_of(comparison, model, manner)), places, manner.is_call)


def facts_of(script: Script) -> list[Expected]:
    """Lists what a message says, less its small words."""
    return [fact for fact in Model({0: script}).facts if not fact.is_optional]


def vocabulary_of(script: Script) -> list[str]:
    """Returns the words that a recogniser may be told of. None is a figure, a code word or a hemisphere."""
    texts = (f"{i.text} {getattr(i, 'generic', '')}" for i in script.items if isinstance(i, Words | Name | SignalWord))
    words = {word for text in texts for word in text.split() if not fits("hemisphere", word.lower())}
    return sorted(word for word in words if not any(pieces_of(tokens_of(word), is_spoken=True)))
