import json
import subprocess
import sys
from pathlib import Path

import pytest
from sittings import keep, keep_score, progress

from sayagain.base.errors import MachineError
from sayagain.training.history import Attempt
from sayagain.training.history_file import HistoryFile
from sayagain.training.marking import mark

WRITER = """
import sys
from sayagain.training.history import Attempt, remember
from sayagain.training.history_file import HistoryFile
for percent in range(int(sys.argv[1])):
    remember(HistoryFile(), Attempt("", "calls", 2, percent % 100, "", ""))
    print(flush=True)
"""


def writer(count):
    return subprocess.Popen([sys.executable, "-c", WRITER, str(count)], stdout=subprocess.PIPE)


def test_the_history_shows_scores_and_the_weakest_characters(track, data_folder):
    assert progress().attempts == ()
    said = track("Call sign DB8123")
    for copy in ("DP8123", "DP8923", "DB8123", ""):
        keep(mark(said, copy), "spelling", 3)
    shown = progress()
    assert [(each.kind, each.level, each.percent) for each in shown.attempts] == [
        ("spelling", 3, percent) for percent in (0, 0, 100, 0)
    ]
    assert [(weak.character, weak.missed, weak.heard) for weak in shown.weakest] == [("B", 2, 3), ("1", 1, 3)]
    assert shown.weak == "B1"
    assert json.loads((data_folder / "history.json").read_text())["format"] == 3


def test_a_weakness_that_is_overcome_is_forgotten(track):
    said = track("Call sign DB8123")
    keep(mark(said, "DP8123"), "spelling", 2)
    right = mark(said, "DB8123")
    for _ in range(25):
        keep(right, "spelling", 2)
    assert progress().weak == ""


def test_quizzes_at_once_lose_nothing():
    for each in [writer(40) for _ in range(3)]:
        each.communicate()
        assert each.returncode == 0
    assert len(progress().attempts) == 120


def test_a_kill_leaves_the_history_whole_and_unlocked():
    kept = 0
    for confirmed in (3, 17, 40):
        with writer(100_000) as process:
            for _ in range(confirmed):
                process.stdout.readline()
            process.kill()
        assert len(progress().attempts) >= kept + confirmed
        keep_score(50)
        kept = len(progress().attempts)


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        ('{"format": 4, "rounds": []}', "update sayagain"),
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
    HistoryFile().path.write_text(content)
    with pytest.raises(MachineError, match=complaint):
        keep_score(50)
    assert HistoryFile().path.read_text() == content


def test_a_data_folder_that_cannot_be_made_is_named(data_folder):
    data_folder.write_text("a file")
    with pytest.raises(MachineError, match="Cannot write the history"):
        keep_score(50)


@pytest.mark.parametrize("release", ["1", "2"])
def test_a_released_history_keeps_all_of_its_attempts_when_one_is_added(data_folder, release):
    released = (Path(__file__).parents[1] / "released" / release / "history.json").read_text()
    data_folder.mkdir()
    HistoryFile().path.write_text(released)
    keep_score(50)
    *earlier, added = json.loads(HistoryFile().path.read_text())["attempts"]
    blank = vars(Attempt("", "", 0, 0, "", ""))
    assert earlier == [blank | each for each in json.loads(released)["attempts"]]
    assert added["percent"] == 50


def test_what_was_read_and_not_heard_has_no_say_in_the_weakest_characters(track):
    said = track("Call sign DB8123")
    keep(mark(said, "DP8123"), "spelling", 2)
    mistyped = mark(said, "DB8124")
    for kind in ("translation", "vocabulary") * 31:
        keep(mistyped, kind, 2)
    assert progress().weak == "B"
