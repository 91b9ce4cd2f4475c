import json

import pytest

from sayagain.base.reporter import Reporter
from sayagain.lessons import parse_lesson
from sayagain.output.course import render_course
from sayagain.sound.synthesis import Studio


@pytest.fixture(scope="module")
def render():
    """Render these tracks into a folder, briskly and with the built-in voice."""
    with Studio(Reporter()) as studio:

        def run(folder, *tracks, reporter=None, **keys):
            options = {name: keys.pop(name, None) for name in ("chapters", "anki", "announce", "answers")}
            data = {"voice": "pico-en", "style": "on-air", **keys, "tracks": tracks}
            lesson = parse_lesson(json.dumps(data).encode(), "lesson.json", folder=None)
            return render_course(lesson, folder, studio, reporter or Reporter(), **options)

        yield run


@pytest.fixture
def succeeds(command):
    """Runs a command that must go well."""

    def run(*arguments, **options):
        result = command(*arguments, **options)
        assert result.returncode == 0, result.stderr

    return run
