"""The files that come in. Each format is read into a draft of typed texts, and the draft is checked into a lesson."""

from sayagain.lessons.formats import SUFFIXES
from sayagain.lessons.lesson import Lesson, Question, Track, speaker_name
from sayagain.lessons.loading import builtin_course, lesson_from, load_lesson, parse_lesson

__all__ = [
    "SUFFIXES",
    "Lesson",
    "Question",
    "Track",
    "builtin_course",
    "lesson_from",
    "load_lesson",
    "parse_lesson",
    "speaker_name",
]
