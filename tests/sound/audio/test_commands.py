"""`say` and `render` on a failing machine and at the limit of six hours, as a user meets them."""

import os
import subprocess
import sys

import pytest
import soundfile

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's resource limits")

SAY = ("say", "The ship is sinking", "--voice", "pico-en", "--radio", "fair")
LONGEST_MESSAGE = "The ship is sinking and we need help at once. " * 430


def limited(name, most):
    def limit():
        import resource

        resource.setrlimit(getattr(resource, name), (most, most))

    return limit


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "command"),
    [
        ("many.txt", ("say", "-o", "out.mp3", "-f")),
        ("many.txt", ("render", "-o", "out", "--chapters")),
        ("one-track.yaml", ("render", "-o", "out")),
    ],
)
def test_twenty_megabytes_of_speech_are_refused_under_a_memory_cap(sayagain, tmp_path, name, command):
    """Composing all of it would take several times the cap."""
    start, item = ("messages:\n", "- {}\n") if name.endswith(".yaml") else ("", "{}\n\n")
    (tmp_path / name).write_text(start + item.format(LONGEST_MESSAGE) * 1000)
    result = sayagain(*command, name, preexec_fn=limited("RLIMIT_DATA", 500 * 2**20))
    assert (result.returncode, "more than 6 hours" in result.stderr) == (2, True), result.stderr
    assert [file.name for file in tmp_path.iterdir()] == [name]


def test_with_no_room_it_exits_with_1_and_keeps_the_earlier_file(sayagain, tmp_path):
    assert sayagain(*SAY, "-o", "call.mp3").returncode == 0
    earlier = (tmp_path / "call.mp3").read_bytes()
    result = sayagain(*SAY, "--seed", "2", "-o", "call.mp3", preexec_fn=limited("RLIMIT_FSIZE", len(earlier) // 2))
    assert (result.returncode, result.stderr) == (1, "Error: Cannot write call.mp3: File too large.\n")
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [earlier]


@pytest.mark.parametrize("unbuffered", ["", pytest.param("1", marks=pytest.mark.slow)])
def test_a_closed_pipe_costs_no_recording_and_prints_nothing(tmp_path, unbuffered):
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "sayagain", *SAY, "-o", tmp_path / "call.mp3"]
    with os.fdopen(writing, "wb") as pipe:
        environment = os.environ | {"PYTHONUNBUFFERED": unbuffered}
        result = subprocess.run(command, stdout=pipe, stderr=subprocess.PIPE, env=environment, timeout=120)
    assert (result.returncode, result.stderr) == (1, b"")
    assert soundfile.info(tmp_path / "call.mp3").duration > 2
