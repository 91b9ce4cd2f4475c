"""Holds what a learner wrote against what was said, fact by fact."""

from sayagain.training.marking.calls.marker import mark_call, vocabulary_of
from sayagain.training.marking.calls.results import CallMarking, MarkedElement
from sayagain.training.marking.glossary import Term, terms
from sayagain.training.marking.marker import mark
from sayagain.training.marking.replay import said_alone
from sayagain.training.marking.results import Difference, MarkedItem, Marking, explain, label, verdict_word
from sayagain.training.marking.translation import Translation, mark_translation, translation_of
from sayagain.training.marking.vocabulary import mark_term

__all__ = [
    "CallMarking",
    "Difference",
    "MarkedElement",
    "MarkedItem",
    "Marking",
    "Term",
    "Translation",
    "explain",
    "label",
    "mark",
    "mark_call",
    "mark_term",
    "mark_translation",
    "said_alone",
    "terms",
    "translation_of",
    "verdict_word",
    "vocabulary_of",
]
