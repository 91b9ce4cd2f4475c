"""A learner's way through a row of tasks."""

from sayagain.training.sitting.conversation import Conversation, Exchange, Turn
from sayagain.training.sitting.drill import Drill, parse_language
from sayagain.training.sitting.drill_questions import Question
from sayagain.training.sitting.drill_texts import DrilledTexts

__all__ = ["Conversation", "Drill", "DrilledTexts", "Exchange", "Question", "Turn", "parse_language"]
