"""Fresh exercises, and the learner's history."""

from sayagain.practice.generator import LESSON_FILE, Exercise, exercises, parse_count, write_set
from sayagain.practice.history import Progress, history_file, load_progress, remember
from sayagain.practice.plan import DEFAULT_LEVEL, KINDS, LEVEL_SETTINGS, LEVELS, Plan
from sayagain.practice.player import Player

__all__ = [
    "DEFAULT_LEVEL",
    "KINDS",
    "LESSON_FILE",
    "LEVELS",
    "LEVEL_SETTINGS",
    "Exercise",
    "Plan",
    "Player",
    "Progress",
    "exercises",
    "history_file",
    "load_progress",
    "parse_count",
    "remember",
    "write_set",
]
