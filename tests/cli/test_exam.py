"""The mock exam as `sayagain quiz` sets it."""

import os
import sys

import pytest
import soundfile
from exam_texts import AT_SEA, DICTATED, DICTATED_IN_GERMAN, HANDED_OUT
from sittings import progress
from terminals import interrupt

EXAM = ("quiz", "own.yaml", "--kind", "exam", "--voice", "pico-en", "-o", "now.mp3")
WITH_TWO_SECONDS = """
import sayagain.training.exam.making
from sayagain.cli import main

sayagain.training.exam.making.WRITING_S = 2
main()
"""


@pytest.fixture(autouse=True)
def own_file(tmp_path):
    (tmp_path / "own.yaml").write_text(AT_SEA, encoding="utf-8")


def test_a_whole_exam_shows_no_answer_and_no_mark_before_its_end(sayagain, tmp_path):
    typed = ["", "Tern DB8128", "say again", "4 persons on board", "", DICTATED_IN_GERMAN, "", "", ""]
    at_the_set = ["", "16", "25", "my notes", "", "quit"]
    result = sayagain(*EXAM, "--seed", 1, stdin="\n".join([*typed, *at_the_set, "", "quit", ""]))
    during, after = result.stdout.split("The exam is over.")
    assert result.returncode == 0
    assert "Nothing is repeated in the exam." in during
    assert during.count("Now play") == after.count("Now play") == 1
    assert "into German.\n    Tern DB8128\n    4 persons on board\n" in during
    assert HANDED_OUT in during
    assert "Task 4 of 10" in during
    assert not any(text in during for text in ("DB8123", "%", "THIS IS"))
    assert all(text in after for text in (DICTATED, "Nothing was handed in.", "my notes", "THIS IS", "no exam result"))
    first, second, call = progress().attempts
    assert (call.kind, call.percent < 10) == ("speak", True)
    assert (first.kind, first.level, second.kind) == ("dictation", 0, "translation")
    assert 0 < first.percent < second.percent == 100
    assert soundfile.info(tmp_path / "now.mp3").duration > 5


def test_quitting_marks_what_was_written_in_german(command):
    result = command(*EXAM, stdin=f"\n{DICTATED}\nbeenden\n", env={"SAYAGAIN_LANGUAGE": "de"})
    assert "1  Diktat: ausreichend (100 %)" in result.stdout
    assert "Aufgabe 2 von" not in result.stdout
    assert "zu wenige Sprechaufgaben" in result.stderr


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_the_clock_ends_a_task_and_ctrl_c_loses_nothing(tmp_path):
    pexpect = pytest.importorskip("pexpect")
    arguments = ["-c", WITH_TWO_SECONDS, *EXAM]
    with pexpect.spawn(sys.executable, arguments, cwd=tmp_path, env=os.environ, encoding="utf-8", timeout=120) as exam:
        exam.expect("Enter starts the clock")
        exam.sendline()
        exam.expect("0:02 > ")
        exam.send(DICTATED)
        exam.expect("The time is up")
        exam.sendline()
        exam.expect("Enter starts the next task")
        interrupt(exam, r"\^C\s")
        exam.expect(r"Dictation: sufficient \(100 %\)")
        exam.expect(pexpect.EOF)
    assert [attempt.percent for attempt in progress().attempts] == [100]
