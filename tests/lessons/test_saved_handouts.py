"""Handouts as LibreOffice saves them give what their author meant, in every format."""

from pathlib import Path

import pytest
import yaml

from sayagain.lessons import load_lesson

FOLDER = Path(__file__).parent / "handouts"
MEANT = yaml.load((FOLDER / "meant.yaml").read_text("utf-8"), yaml.BaseLoader)


def filled(**values):
    return {key: value for key, value in values.items() if value}


def part(script):
    message = script.message
    fields = {name: getattr(message, name) for name in ("procedure", "position", "time", "details", "translation")}
    fields |= {"narrator" if message.narrator else "text": message.text, "from": str(message.sender or "")}
    return filled(**{name: " ".join(value.split()) for name, value in fields.items()})


@pytest.mark.parametrize("path", sorted((FOLDER / "saved").iterdir()), ids=lambda path: path.name)
def test_gives_what_was_meant(path):
    lesson, meant = load_lesson(path), MEANT[path.stem]
    # A heading style names the tracks below it, even if it is the lesson's title too. A PDF has no styles.
    titles = [track.title * (track.title != lesson.title) for track in lesson.tracks]
    tracks = [
        filled(title=title, task=track.task, translation=track.translation, parts=list(map(part, track.scripts)))
        for title, track in zip(titles, lesson.tracks, strict=True)
    ]
    assert (lesson.title, tracks) == (meant.get("title", ""), meant["tracks"])
    assert len(lesson.warnings) == len(meant.get("warns", [])), lesson.warnings
    assert [part for part in meant.get("warns", []) if not any(part in each for each in lesson.warnings)] == []
