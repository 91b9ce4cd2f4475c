"""`preview`, `say`, `procedures`, `rules` and `alphabet`, run as a user would."""

import json
import os
import shlex
import subprocess
import sys

import pytest
import soundfile
from typer.testing import CliRunner

from sayagain.cli.app import COMMANDS, build


def test_piped_preview_holds_only_the_spoken_words(sayagain):
    result = sayagain("preview", "CH 6 at 54-74 N 011-08 E", "--style", "on-air")
    assert result.returncode == 0
    assert result.stdout.startswith("Channel Zero Six at Five Four hyphen Seven Four")
    assert result.stderr.startswith('Warning: "54-74 N 011-08 E" is read literally')


def test_strict_makes_a_warning_an_error(sayagain):
    result = sayagain("preview", "54-74 N 011-08 E", "--strict")
    assert (result.returncode, result.stdout) == (2, "")


def test_preview_reads_standard_input_and_adds_the_stress(sayagain):
    result = sayagain("preview", "-f", "-", "--pronounce", "--style", "on-air", stdin="buoy H 2\n\nMayday")
    assert result.stdout == "Buoy Hotel (hoh-TELL) Two.\n\nMAYDAY (MAY-day).\n"


def test_preview_as_json(sayagain):
    (message,) = json.loads(sayagain("preview", "off Anholt", "--json").stdout)["messages"]
    assert message["items"][1] == {"kind": "name", "start": 4, "end": 10, "written": "Anholt", "rule": "unknown-word"}
    assert " ".join(phrase["text"] for phrase in message["phrases"]) == message["spoken"]


@pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")
def test_on_a_terminal_written_stands_beside_spoken_and_markup_stays_text():
    import pexpect

    arguments = ["-m", "sayagain", "preview", "[red]fire[/red] \x1b[2J off Anholt"]
    shown = pexpect.spawn(sys.executable, arguments, encoding="utf-8", dimensions=(40, 160), timeout=300).read()
    assert "Written" in shown
    assert "[red]fire[/red]" in shown
    assert "\x1b[2J" not in shown
    assert "Taken for names: Anholt." in shown


def test_bad_input_names_every_field_and_writes_nothing(sayagain, tmp_path):
    result = sayagain("say", "Fire", "-p", "distress", "--from", "Tern/123", "--radio", "loud", "-o", "out.mp3")
    assert result.returncode == 2
    assert [line.split(": ")[1] for line in result.stderr.splitlines()] == ["from", "radio"]
    assert not list(tmp_path.iterdir())


def test_a_file_and_a_text_together_are_refused(sayagain):
    result = sayagain("preview", "Fire", "-f", "-")
    assert result.returncode == 2
    assert "text: it cannot be given with --file" in result.stderr


@pytest.mark.parametrize(
    ("suffix", "voice"),
    [
        ("mp3", ["--voice", "pico-en"]),
        *(pytest.param(suffix, [], marks=pytest.mark.slow) for suffix in ("mp3", "wav", "ogg", "flac")),
    ],
)
def test_say_writes_with_no_ffmpeg_and_the_same_bytes_again(sayagain, tmp_path, suffix, voice):
    path, contents = tmp_path / f"Übung 1/Möwe.{suffix}", []
    for _ in range(2):
        result = sayagain("say", "Channel 10", *voice, "--radio", "fair", "--seed", "3", "-o", path, env={"PATH": ""})
        assert (result.returncode, result.stderr) == (0, "")
        contents.append(path.read_bytes())
    assert contents[0] == contents[1]
    assert 2 < soundfile.info(path).duration < 15


def test_a_console_in_cp1252(sayagain):
    result = sayagain("preview", "off Łeba", env={"PYTHONUTF8": "0", "PYTHONIOENCODING": "cp1252"})
    assert (result.returncode, result.stderr) == (0, "")
    assert "I spell: Lima Echo Bravo Alfa" in result.stdout


@pytest.mark.parametrize("arguments", [["preview", "54-10N 007-20E " * 1000], ["procedures"], ["alphabet", "--json"]])
def test_a_closed_pipe_is_quiet(arguments):
    reading, writing = os.pipe()
    os.close(reading)
    result = subprocess.run([sys.executable, "-m", "sayagain", *arguments], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (result.returncode, result.stderr) == (1, b"")


def test_a_procedures_example_runs_as_it_is_printed(sayagain):
    shown = sayagain("procedures", "distress-relay", "--rules", "inland").stdout
    command = next(line for line in shown.splitlines() if line.startswith("sayagain preview"))
    assert "Folgende Notmeldung um neun Uhr dreißig" in sayagain(*shlex.split(command)[1:]).stdout


def test_listings(sayagain):
    assert "text, from, position" in sayagain("procedures").stdout.splitlines()[1]
    assert "Superseded" in sayagain("rules").stdout.splitlines()[-1]
    assert "keh-BECK" in sayagain("alphabet").stdout
    assert len(json.loads(sayagain("alphabet", "--json").stdout)) == 36


def test_an_instructor_copies_a_rulebook_and_edits_it(sayagain, tmp_path):
    assert sayagain("rules", "sea-card", "-o", "my school").returncode == 0
    (tmp_path / "my school/silence.jinja").write_text("Keep silent\nSILENCE MAYDAY")
    assert sayagain("preview", "-p", "silence", "--rules", "my school").stdout == "Keep silent. SILENCE MAYDAY.\n"


@pytest.mark.parametrize("command", COMMANDS)
def test_help_has_an_example(command):
    shown = CliRunner().invoke(build((command,)), [command, "--help"]).stdout
    assert f"sayagain {command}" in shown.partition("Example")[2]


def test_preview_loads_nothing_heavy():
    code = (
        "import sys; from sayagain.cli import main; sys.argv[1:] = ['preview', 'Fire on board at 0845 UTC']\n"
        "try: main()\n"
        "finally: print(sorted({'numpy', 'onnxruntime', 'rich', 'flask', 'jinja2', 'yaml'} & sys.modules.keys()))"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout.endswith("[]\n")
