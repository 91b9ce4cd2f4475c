import json

import pytest
from typer.testing import CliRunner

from sayagain.base.reporter import Reporter
from sayagain.cli.app import build
from sayagain.lessons import parse_lesson
from sayagain.output.course import render_course
from sayagain.sound.synthesis import Studio


@pytest.fixture(scope="module")
def render():
    """Render these tracks into a folder, briskly and with the built-in voice."""
    with Studio(Reporter()) as studio:

        def run(folder, *tracks, reporter=None, **keys):
            options = {name: keys.pop(name, False) for name in ("chapters", "anki", "announce", "answers")}
            data = {"voice": "pico-en", "style": "on-air", **keys, "tracks": tracks}
            lesson = parse_lesson(json.dumps(data).encode(), "lesson.json", folder=None)
            return render_course(lesson, folder, studio, reporter or Reporter(), **options)

        yield run


@pytest.fixture
def command(tmp_path, monkeypatch):
    """Run a command in the test's own folder and process. Bad input raises `InputError`."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, stdin=""):
        result = CliRunner().invoke(build(arguments[:1]), arguments, input=stdin, catch_exceptions=False)
        assert result.exit_code == 0, result.output

    return run
