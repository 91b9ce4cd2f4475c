"""Holds a learner's copy against what was said: exactly for figures and spelled names, leniently for prose."""

from sayagain.marking.marker import mark
from sayagain.marking.results import Difference, MarkedItem, Marking, explain, label, verdict_word

__all__ = ["Difference", "MarkedItem", "Marking", "explain", "label", "mark", "verdict_word"]
