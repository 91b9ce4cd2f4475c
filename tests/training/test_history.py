import json
import subprocess
import sys
from pathlib import Path

import pytest

from sayagain.base.errors import MachineError
from sayagain.training.history import history_file, load_progress, remember
from sayagain.training.marking import Marking, mark

WRITER = """
import sys
from sayagain.training.marking import Marking
from sayagain.training.history import remember
for percent in range(int(sys.argv[1])):
    remember(Marking((), (), percent % 100), "calls", 2)
    print(flush=True)
"""


def writer(count):
    return subprocess.Popen([sys.executable, "-c", WRITER, str(count)], stdout=subprocess.PIPE)


def test_the_history_shows_scores_and_the_weakest_characters(track, data_folder):
    assert load_progress().attempts == ()
    said = track("Call sign DB8123")
    for copy in ("DP8123", "DP8923", "DB8123", ""):
        remember(mark(said, copy), "spelling", 3)
    progress = load_progress()
    assert [(each.kind, each.level, each.percent) for each in progress.attempts] == [
        ("spelling", 3, percent) for percent in (0, 0, 100, 0)
    ]
    assert [(weak.character, weak.missed, weak.heard) for weak in progress.weakest] == [("B", 2, 3), ("1", 1, 3)]
    assert progress.weak == "B1"
    assert json.loads((data_folder / "history.json").read_text())["format"] == 1


def test_a_weakness_that_is_overcome_is_forgotten(track):
    said = track("Call sign DB8123")
    remember(mark(said, "DP8123"), "spelling", 2)
    right = mark(said, "DB8123")
    for _ in range(25):
        remember(right, "spelling", 2)
    assert load_progress().weak == ""


def test_quizzes_at_once_lose_nothing():
    for each in [writer(40) for _ in range(3)]:
        each.communicate()
        assert each.returncode == 0
    assert len(load_progress().attempts) == 120


def test_a_kill_leaves_the_history_whole_and_unlocked():
    kept = 0
    for confirmed in (3, 17, 40):
        with writer(100_000) as process:
            for _ in range(confirmed):
                process.stdout.readline()
            process.kill()
        assert len(load_progress().attempts) >= kept + confirmed
        remember(Marking((), (), 50), "calls", 2)
        kept = len(load_progress().attempts)


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        ('{"format": 3, "rounds": []}', "update sayagain"),
        ('{"format": 1, "attempts": [{"time"', "damaged"),
        ("[]", "damaged"),
        (
            '{"format": 1, "attempts": [{"time": "", "kind": "", '
            '"level": 1, "percent": "x", "heard": 1, "missed": ""}]}',
            "damaged",
        ),
    ],
)
def test_a_history_that_cannot_be_read_is_left_alone(data_folder, content, complaint):
    data_folder.mkdir()
    history_file().write_text(content)
    with pytest.raises(MachineError, match=complaint):
        remember(Marking((), (), 50), "calls", 2)
    assert history_file().read_text() == content


def test_a_data_folder_that_cannot_be_made_is_named(data_folder):
    data_folder.write_text("a file")
    with pytest.raises(MachineError, match="Cannot write the history"):
        remember(Marking((), (), 50), "calls", 2)


def test_a_released_history_keeps_its_attempts_and_its_format_until_it_has_to_name_an_item(data_folder):
    released = (Path(__file__).parents[1] / "released" / "1" / "history.json").read_text()
    data_folder.mkdir()
    history_file().write_text(released)
    remember(Marking((), (), 50), "calls", 2)
    document = json.loads(history_file().read_text())
    assert (document["format"], document["attempts"][3].keys()) == (1, document["attempts"][0].keys())
    remember(Marking((), (), 100), "vocabulary", 2, "vocabulary/de/swell")
    document = json.loads(history_file().read_text())
    assert (document["format"], document["attempts"][:3]) == (2, json.loads(released)["attempts"])
    assert [attempt.item for attempt in load_progress().attempts] == ["", "", "", "", "vocabulary/de/swell"]


def test_what_was_read_and_not_heard_has_no_say_in_the_weakest_characters(track):
    said = track("Call sign DB8123")
    remember(mark(said, "DP8123"), "spelling", 2)
    mistyped = mark(said, "DB8124")
    for kind in ("translation", "vocabulary") * 31:
        remember(mistyped, kind, 2)
    assert load_progress().weak == "B"
