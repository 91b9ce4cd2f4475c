"""Rendering again after sayagain itself has changed goes by what made each track's sound."""

import json
import re
import shutil

import pytest

from sayagain.base.shipped import PACKAGE, shipped

pytestmark = pytest.mark.slow

LESSON = {"voice": "pico-en", "tracks": [{"text": "Fog."}, {"text": "Rain.", "radio": "good"}]}


@pytest.mark.parametrize(
    ("file", "old", "new", "recorded"),
    [
        ("sound/audio/radio/character.py", "Grade(18, 4)", "Grade(12, 4)", 1),
        ("sound/audio/timeline.py", "TAIL_S = 0.6", "TAIL_S = 0.7", 2),
        ("sound/engines/pico/synthesiser.py", "_VOLUME = 0.5", "_VOLUME = 0.4", 2),
        ("sound/engines/pico/synthesiser.py", "# at 1 it clips", '# any louder, it clips\n"""A docstring."""\n', 0),
        ("sound/engines/system/synthesiser.py", "_WORDS_PER_MINUTE = 150", "_WORDS_PER_MINUTE = 140", 0),
    ],
    ids=["a radio grade", "the timeline", "the engine", "a comment", "another engine"],
)
def test_only_what_would_sound_different_is_recorded(sayagain, tmp_path, file, old, new, recorded):
    copy = tmp_path / "program" / "sayagain"
    shutil.copytree(PACKAGE, copy)
    for name in ("templates", "voices"):
        shutil.copytree(shipped(name), copy / name, dirs_exist_ok=True)
    (tmp_path / "lesson.json").write_text(json.dumps(LESSON))

    def render():
        printed = sayagain("render", "lesson.json", "-o", "course", env={"PYTHONPATH": str(copy.parent)}).stdout
        return int(re.search(r"(\d) recorded", printed)[1])

    assert render() == 2
    source = (copy / file).read_text(encoding="utf-8")
    assert old in source
    (copy / file).write_text(source.replace(old, new), encoding="utf-8")
    assert render() == recorded
