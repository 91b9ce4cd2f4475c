"""Makes up fresh exercises from a stock of incidents, names and waters."""

from sayagain.training.exercises.generator import Exercise, exercises, parse_count, story_tracks
from sayagain.training.exercises.plan import DEFAULT_LEVEL, KINDS, LEVEL_SETTINGS, LEVELS, MANNERS, Plan, manner_by

__all__ = [
    "DEFAULT_LEVEL",
    "KINDS",
    "LEVELS",
    "LEVEL_SETTINGS",
    "MANNERS",
    "Exercise",
    "Plan",
    "exercises",
    "manner_by",
    "parse_count",
    "story_tracks",
]
