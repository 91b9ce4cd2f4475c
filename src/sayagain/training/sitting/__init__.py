"""A sitting is a learner's way through a row of tasks: a quiz, a mock exam or one call."""

from sayagain.training.sitting.sources import Files
from sayagain.training.sitting.trainer import CALLS, Trainer

__all__ = ["CALLS", "Files", "Trainer"]
