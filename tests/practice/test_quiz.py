import os
import re
import sys
import time

import pytest
import soundfile

from sayagain.marking import mark
from sayagain.practice import load_progress, remember

pexpect = pytest.importorskip("pexpect")
pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")

VOICE = ("--voice", "pico-en")
LESSON = """
tracks:
  - {text: Seute Deern/DB8123 in position 54-34.5 N 011-08.2 E, translation: Auf Position}
  - {text: Change to channel 72}
"""
# The real command on miniaudio's soundless device, which keeps real time. Each playing is noted in a file.
WITH_A_SPEAKER = """
import miniaudio
from sayagain.cli import main

class Speaker(miniaudio.PlaybackDevice):
    def __init__(self, **options):
        super().__init__(**options | {"backends": [miniaudio.Backend.NULL]})
        with open("played", "a") as log:
            log.write("x")

miniaudio.PlaybackDevice = Speaker
main()
"""
WITHOUT_A_SPEAKER = """
import miniaudio
from sayagain.cli import main

def refuse(**_):
    raise miniaudio.MiniaudioError("no device")

miniaudio.PlaybackDevice = refuse
main()
"""


@pytest.fixture
def terminal(tmp_path):
    (tmp_path / "own.yaml").write_text(LESSON)
    children = []

    def start(*arguments, program=WITH_A_SPEAKER, env=None):
        command = ["-c", program, "quiz", *VOICE, *arguments]
        environment = os.environ | (env or {})
        children.append(
            pexpect.spawn(sys.executable, command, cwd=tmp_path, env=environment, encoding="utf-8", timeout=300)
        )
        return children[-1]

    yield start
    for child in children:
        child.close(force=True)


def answer(quiz, *lines):
    """Type a copy, and return the marking that comes back."""
    for line in (*lines, ""):
        quiz.expect_exact("> ")
        quiz.sendline(line)
    quiz.expect(r"Score: \d+ %")
    return re.sub(r"\x1b\[\d+m", "", quiz.before + quiz.after)


def ending(quiz):
    quiz.expect(pexpect.EOF)
    quiz.close()
    assert "Traceback" not in quiz.before
    return quiz.exitstatus


def test_a_quiz_plays_repeats_marks_and_remembers(terminal, tmp_path):
    quiz = terminal("own.yaml")
    marking = answer(quiz, "seute deern DB8123", "Say again!", "54 43.5 N 11 08.2 E")
    assert (tmp_path / "played").read_text() == "xx"
    assert re.search(r"right +call sign +DB8123", marking)
    assert re.search(r"wrong +position +54-34.5 N 011-08.2 E\s+latitude minutes: you wrote 43.5, it was 34.5", marking)
    quiz.expect_exact("(Auf Position)")
    quiz.expect_exact("Enter for the next one")
    quiz.sendline("")
    assert "Score: 100 %" in answer(quiz, "change ch 72")
    assert ending(quiz) == 0
    assert "Missed most often" in quiz.before
    assert "pass" not in quiz.before
    assert [(each.kind, each.percent) for each in load_progress().attempts] == [("file", 46), ("file", 100)]


def test_fresh_exercises_are_those_of_practice_with_the_same_seed(terminal, made):
    quiz = terminal("--kind", "positions", "--seed", "5", "--level", "4")
    for exercise in made(2, "positions", 4, 5):
        assert "Score: 100 %" in answer(quiz, exercise.scripts[0].written)
        quiz.expect_exact("Enter for the next one")
        quiz.sendline("")
    for line in ("", "", "54 N", "quit"):  # one is skipped, and the next is given up half-way
        quiz.expect(["> ", "Enter for the next one"])
        quiz.sendline(line)
    assert ending(quiz) == 0
    assert [(each.kind, each.level) for each in load_progress().attempts] == [("positions", 4)] * 2


def test_the_next_exercise_is_made_while_this_one_is_answered(terminal, sayagain, tmp_path):
    def clips(cache):
        return {path.name for path in (tmp_path / cache).rglob("*") if path.is_file() and "words" not in path.parts}

    sayagain("say", *VOICE, "Change to channel 72", "-o", "next.wav", env={"SAYAGAIN_CACHE": str(tmp_path / "wanted")})
    assert clips("wanted")
    quiz = terminal("own.yaml", env={"SAYAGAIN_CACHE": str(tmp_path / "cache")})
    quiz.expect_exact("> ")
    deadline = time.monotonic() + 300
    while not clips("wanted") <= clips("cache") and time.monotonic() < deadline:
        time.sleep(0.2)
    assert clips("wanted") <= clips("cache")


def test_ctrl_c_stops_it_while_it_plays(terminal):
    quiz = terminal("own.yaml")
    quiz.expect_exact("> ")
    time.sleep(2)  # Python overlooks a signal between the prompt and the start of its reading
    quiz.sendintr()
    assert ending(quiz) == 130
    assert load_progress().attempts == ()


def test_with_no_sound_device_it_says_so_before_asking(terminal):
    quiz = terminal("own.yaml", program=WITHOUT_A_SPEAKER)
    assert ending(quiz) == 1
    assert "no sound device" in quiz.before
    assert "> " not in quiz.before


def test_it_can_write_a_file_instead_and_outlasts_a_damaged_history(sayagain, tmp_path, data_folder):
    data_folder.mkdir()
    (data_folder / "history.json").write_text("{")
    result = sayagain("quiz", *VOICE, "--kind", "numbers", "--count", 2, "-o", "now.wav", stdin="1\n\n\n2")
    assert (result.returncode, result.stdout.count("Score:"), result.stderr.count("is damaged")) == (0, 2, 1)
    assert soundfile.info(tmp_path / "now.wav").duration > 3


def test_speaking_oneself_is_not_marked(sayagain):
    result = sayagain("quiz", *VOICE, "--kind", "speak", "--count", 1, "-o", "now.wav", stdin="\n")
    assert "THIS IS" in result.stdout
    assert "Score" not in result.stdout


def test_progress(sayagain, track):
    assert "no history yet" in sayagain("quiz", "--progress").stdout
    said = track("Call sign DB8123")
    for copy in ["DP8123"] * 10 + ["DB8123"] * 10:
        remember(mark(said, copy), "spelling", 2)
    shown = sayagain("quiz", "--progress").stdout
    assert "Their average is 100 %. Before them it was 0 %." in shown
    assert "Missed most often: B (10 of 20)." in shown
