import ctypes
import os
import subprocess
import sys

import pytest

TEXT = "Die Möwe treibt in der Straße, Kurs 270°"
WORDS = ("red", "green", "white", "small", "large", "old", "new")
# As a user's Windows is set: its files are in code page 1252, and its console in another.
PLAIN = {"PYTHONUTF8": "0"}


@pytest.fixture
def run(tmp_path):
    def piped(*arguments, **options):
        command = [sys.executable, "-m", "sayagain", *arguments]
        result = subprocess.run(command, capture_output=True, cwd=tmp_path, env=os.environ | PLAIN, **options)
        assert result.returncode == 0, result.stderr
        return result.stdout.decode("utf-8")

    return piped


@pytest.fixture
def code_page():
    return f"cp{ctypes.windll.kernel32.GetConsoleOutputCP() or ctypes.windll.kernel32.GetOEMCP()}"


@pytest.mark.parametrize(
    ("text", "said"), [("~Bremen~ Rescue", "Bremen Rescue"), ("*Wreck*", "Wreck. I spell: Whiskey"), ("%OS%", "Oscar")]
)
def test_an_argument_is_not_expanded(sayagain, tmp_path, text, said):
    (tmp_path / "old Wreck.txt").touch()
    assert said in sayagain("preview", text).stdout


def test_a_path_can_still_begin_with_the_home_folder(sayagain, tmp_path):
    (tmp_path / "home").mkdir()
    (tmp_path / "home" / "in.txt").write_text("Channel 16")
    assert "One Six" in sayagain("preview", "-f", r"~\in.txt", env={"USERPROFILE": str(tmp_path / "home")}).stdout


def test_piped_output_keeps_every_letter(run):
    assert "Łeba" in run("preview", "off Łeba", input=b"")


@pytest.mark.parametrize("encoding", ["the console's", "cp1252", "utf-8"])
def test_piped_input_keeps_every_letter(run, code_page, encoding):
    said = run("preview", "-f", "-", input=TEXT.encode(code_page if encoding == "the console's" else encoding))
    assert [word for word in ("Möwe", "Straße", "Grad") if word not in said] == []


def test_a_piped_answer_keeps_every_letter(run, code_page, tmp_path):
    (tmp_path / "in.txt").write_text("Die Größe der Fähre ist unbekannt", encoding="utf-8")
    answer = "Die Größe der Fähre ist unbekannt\r\n".encode(code_page)
    assert "100 %" in run("quiz", "in.txt", "--voice", "pico-de", "-o", "a.wav", input=answer)


# Ctrl-C, once the first clip is there. As with the real key, the handler runs in a thread other than the main one.
INTERRUPTED = """
import os, pathlib, signal, threading, time
from sayagain.cli import main

def press():
    while not any(pathlib.Path(os.environ["SAYAGAIN_CACHE"]).glob("clips/**/*.*")):
        time.sleep(0.02)
    signal.raise_signal(signal.SIGINT)

threading.Thread(target=press, daemon=True).start()
main()
"""


def test_ctrl_c_stops_a_render_in_the_middle_of_a_track(tmp_path):
    sentences = [f"The {a} {b} is {c}." for a in WORDS for b in WORDS for c in WORDS]
    (tmp_path / "in.txt").write_text(" ".join(sentences))
    command = [sys.executable, "-c", INTERRUPTED, "render", "in.txt", "-o", "out", "--voice", "pico-en"]
    command += ["--style", "on-air"]
    environment = os.environ | {"SAYAGAIN_CACHE": str(tmp_path / "cache")}
    result = subprocess.run(
        [*command, "--style", "on-air"], cwd=tmp_path, env=environment, capture_output=True, input=b""
    )
    assert result.returncode == 130, result.stderr
    assert 0 < sum(path.is_file() for path in (tmp_path / "cache" / "clips").rglob("*")) < len(sentences) / 2
    assert not list((tmp_path / "out").rglob("*.mp3"))
