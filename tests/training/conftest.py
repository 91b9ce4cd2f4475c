from itertools import islice

import pytest

from sayagain.lessons import parse_lesson
from sayagain.lessons.writing import dump_lesson
from sayagain.training.exercises import Plan, exercises


@pytest.fixture(scope="session")
def made():
    """The tracks of a plan's first exercises."""
    return lambda count, *plan, **more: [e.track for e in islice(exercises(Plan(*plan, **more)), count)]


@pytest.fixture(scope="session")
def track():
    """A track of one message."""

    def make(text, **fields):
        lesson = dump_lesson({"messages": [{"text": text, **fields}]})
        return parse_lesson(lesson.encode(), "lesson.yaml", folder=None).tracks[0]

    return make
