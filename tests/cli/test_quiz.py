import os
import re
import sys
import time

import pytest
import soundfile
from sittings import keep, progress
from terminals import interrupt

from sayagain.training.marking import mark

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
    assert re.search(r"wrong +position +54-34.5 N 011-08.2 E\s+latitude minutes: you wrote .?43.?.5", marking)
    quiz.expect_exact("(Auf Position)")
    quiz.expect_exact("Enter for the next one")
    quiz.sendline("")
    assert "Score: 100 %" in answer(quiz, "change ch 72")
    assert ending(quiz) == 0
    assert "Missed most often" in quiz.before
    assert "pass" not in quiz.before
    assert [(each.kind, each.percent) for each in progress().attempts] == [("file", 46), ("file", 100)]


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
    assert [(each.kind, each.level) for each in progress().attempts] == [("positions", 4)] * 2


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
    interrupt(quiz, pexpect.EOF)
    assert ending(quiz) == 130
    assert progress().attempts == ()


def test_with_no_sound_device_it_says_so_before_asking(terminal):
    quiz = terminal("own.yaml", program=WITHOUT_A_SPEAKER)
    assert ending(quiz) == 1
    assert "no sound device" in quiz.before
    assert "> " not in quiz.before


def test_it_can_write_a_file_instead_and_outlasts_a_damaged_history(command, tmp_path, data_folder):
    data_folder.mkdir()
    (data_folder / "history.json").write_text("{")
    result = command("quiz", *VOICE, "--kind", "numbers", "--count", 2, "-o", "now.wav", stdin="1\n\n\n2")
    assert (result.returncode, result.stdout.count("Score:"), result.stderr.count("is damaged")) == (0, 2, 1)
    assert soundfile.info(tmp_path / "now.wav").duration > 3


def test_a_speaking_task_is_shown_before_its_key_in_the_readers_language_and_can_be_skipped(command, made):
    options = ("--kind", "speak", "--no-set", "--seed", 1, "--count", 1, "-o", "now.wav")
    result = command("quiz", *VOICE, *options, stdin="\n", env={"SAYAGAIN_LANGUAGE": "de"})
    task, *key = made(1, "speak", 2, 1, task_language="de")[0].scripts
    before, after = result.stdout.split("Übersprungen.")
    assert (task.language, task.written in before, "THIS IS" in before) == ("de", True, False)
    assert all(script.written in after for script in key)
    assert progress().attempts == ()


def test_a_text_to_read_aloud_is_followed_by_its_spoken_form(command, made):
    result = command("quiz", *VOICE, "--kind", "read-aloud", "--seed", 1, "--count", 1, "-o", "now.wav", stdin="\n")
    before, after = result.stdout.split("Skipped.")
    model = made(1, "read-aloud", 2, 1)[0].scripts[-1]
    assert (model.written in before, model.text in after) == (True, True)


def test_a_file_is_translated_both_ways_with_no_sound_device(terminal, tmp_path):
    (tmp_path / "both.yaml").write_text(
        "- {text: Change to channel 72, translation: Wechseln Sie auf Kanal 72}\n"
        "- {text: 4 persons on board, translation: 4 Personen an Bord}\n"
    )
    quiz = terminal("both.yaml", "--kind", "translation", program=WITHOUT_A_SPEAKER)
    quiz.expect(r"Translate into German:\s+Change to channel 72")
    assert "Score: 100 %" not in answer(quiz, "Wechseln Sie auf Kanal 27")
    quiz.expect(r"Your translation:\s+Wechseln Sie auf Kanal 27\s+Model translation:\s+Wechseln Sie auf Kanal 72")
    quiz.sendline("")
    quiz.expect(r"Translate into English:\s+4 Personen an Bord")
    assert "Score: 100 %" in answer(quiz, "4 persons on board")
    assert ending(quiz) == 0


def test_a_term_and_its_answer_are_both_said(terminal, tmp_path, made):
    script = made(1, "vocabulary", 2, 4)[0].scripts[0]
    words = [script.written, script.message.translation]
    german, english = words if script.language == "de" else reversed(words)
    quiz = terminal("--kind", "vocabulary", "--into", "englisch", "--seed", "4", "--count", "1")
    quiz.expect(rf"Translate into English:\s+{re.escape(german)}")
    quiz.expect_exact("> ")
    quiz.sendline(english)
    quiz.expect_exact("Score: 100 %")
    assert ending(quiz) == 0
    assert (tmp_path / "played").read_text() == "xx"


def test_a_shuffled_sitting_begins_with_what_went_badly_in_the_last(command, tmp_path):
    (tmp_path / "own.txt").write_text("\n\n".join(f"Channel {number}" for number in range(61, 70)))
    quiz = ("quiz", "own.txt", *VOICE, "-o", "now.wav", "--count")
    assert "Exercise 1 · Track 7" in command(*quiz, 1, "--start", 7, stdin="channel 76\n").stdout
    assert "Exercise 1 · Track 7" in command(*quiz, 1, "--shuffle", "--level", 4, stdin="channel 67\n").stdout


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["--shuffle"], "it needs a FILE or --builtin"),
        (["--into", "de"], "it needs --kind translation"),
        (["--kind", "translation", "--into", "fr"], '"fr" is not known'),
        (["--builtin", "--kind", "calls"], "Give either them or a FILE"),
        (["--builtin", "--start", 99], "there is no track 99. Choose from 1 to"),
    ],
)
def test_options_that_do_not_fit_are_refused(command, arguments, complaint):
    result = command("quiz", *arguments)
    assert (result.returncode, complaint in result.stderr) == (2, True), result.stderr


def test_progress(command, track):
    assert "no history yet" in command("quiz", "--progress").stdout
    said = track("Call sign DB8123")
    for copy in ["DP8123"] * 10 + ["DB8123"] * 10:
        keep(mark(said, copy), "spelling", 2)
    shown = command("quiz", "--progress").stdout
    assert "Their average is 100 %. Before them it was 0 %." in shown
    assert "Missed most often: B (10 of 20)." in shown
