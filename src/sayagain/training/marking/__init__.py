"""Holds a learner's answer against the message, fact by fact. docs/architecture.md describes the steps."""

from sayagain.training.marking.facts import IDENTITY, NEGATION, Expected
from sayagain.training.marking.glossary import Term, terms
from sayagain.training.marking.marker import facts_of, mark, mark_call, vocabulary_of
from sayagain.training.marking.replay import said_alone
from sayagain.training.marking.results import (
    Difference,
    Mark,
    Marking,
    Place,
    Result,
    Verdict,
    bracketed,
    explain,
    gravity,
    label,
    result_words,
    verdict_word,
)
from sayagain.training.marking.translation import Translation, mark_translation, translation_of
from sayagain.training.marking.vocabulary import mark_term

__all__ = [
    "IDENTITY",
    "NEGATION",
    "Difference",
    "Expected",
    "Mark",
    "Marking",
    "Place",
    "Result",
    "Term",
    "Translation",
    "Verdict",
    "bracketed",
    "explain",
    "facts_of",
    "gravity",
    "label",
    "mark",
    "mark_call",
    "mark_term",
    "mark_translation",
    "result_words",
    "said_alone",
    "terms",
    "translation_of",
    "verdict_word",
    "vocabulary_of",
]
