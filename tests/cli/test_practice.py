import re

import pytest

from sayagain.lessons import load_lesson


def test_a_seed_gives_the_same_set_and_is_printed(sayagain, tmp_path):
    first = sayagain("practice", "--no-audio", "-o", "a", env={"PYTHONHASHSEED": "1"})
    seed = int(re.search(r"--seed (\d+)", first.stdout)[1])
    sayagain("practice", "--no-audio", "-o", "b", "--seed", seed, env={"PYTHONHASHSEED": "2"})
    sayagain("practice", "--no-audio", "-o", "c", "--seed", seed + 1)
    a, b, c = (tmp_path / folder / "lesson.yaml" for folder in "abc")
    assert a.read_bytes() == b.read_bytes()
    assert load_lesson(a).tracks[0].scripts[0].written != load_lesson(c).tracks[0].scripts[0].written
    assert [path.name for path in a.parent.iterdir()] == ["lesson.yaml"]


@pytest.mark.slow
def test_500_exercises_pass_a_strict_preview(sayagain):
    assert sayagain("practice", "--no-audio", "--count", 500, "--seed", 1, "-o", "set").returncode == 0
    preview = sayagain("preview", "--strict", "-f", "set/lesson.yaml")
    assert (preview.returncode, preview.stderr) == (0, "")


def test_the_set_goes_through_render(command, tmp_path):
    result = command("practice", "--kind", "positions", "--count", 2, "--level", 5, "--voice", "pico-en", "-o", "set")
    assert result.returncode == 0, result.stderr
    names = {path.name for path in (tmp_path / "set").iterdir()}
    assert {"lesson.yaml", "index.html", "worksheet.html", "answers.html"} < names
    assert len([name for name in names if name.endswith(".mp3")]) == 2
    assert "0 recorded, 2 kept" in command("render", "set/lesson.yaml", "-o", "set").stdout


def test_the_key_shows_a_translation_without_the_marks_for_spelling(command, tmp_path):
    command("practice", "--kind", "spelling", "--count", 1, "--seed", 1, "--voice", "pico-en", "-o", "set")
    assert "Fahrzeug *" in (tmp_path / "set" / "lesson.yaml").read_text(encoding="utf-8")
    for page in ("index.html", "answers.html"):
        assert re.search(r"Fahrzeug \w", (tmp_path / "set" / page).read_text(encoding="utf-8"))


def test_only_its_own_untouched_lesson_is_replaced(command, tmp_path):
    arguments = ("practice", "--no-audio", "--count", 1, "-o", "set")
    assert [command(*arguments).returncode for _ in range(2)] == [0, 0]
    lesson = tmp_path / "set" / "lesson.yaml"
    lesson.write_bytes(edited := lesson.read_bytes() + b"  - text: My own\n")
    refused = command(*arguments)
    assert (refused.returncode, lesson.read_bytes()) == (2, edited)
    assert "edited by hand" in refused.stderr


def test_a_rulebook_of_ones_own_is_found_from_the_saved_lesson(command, tmp_path):
    assert command("rules", "sea", "-o", "school").returncode == 0
    assert command("practice", "--no-audio", "--kind", "calls", "--rules", "school", "-o", "set").returncode == 0
    assert load_lesson(tmp_path / "set" / "lesson.yaml").tracks[0].scripts[0].settings.rules.endswith("school")


def test_several_kinds_and_procedures_in_german(command, tmp_path):
    options = ("--kind", "Anrufe, sprechen", "-p", "Fehlalarm,Bestätigung", "-p", "silence", "--count", 6)
    assert command("practice", "--no-audio", *options, "-o", "set").returncode == 0
    tracks = load_lesson(tmp_path / "set" / "lesson.yaml").tracks
    assert {track.title for track in tracks} == {"Single calls", "Single calls, exam style", "Speak it yourself"}
    procedures = {script.message.procedure for track in tracks for script in track.scripts}
    # A task to speak also relays what it has acknowledged.
    assert procedures - {"distress-relay"} == {"", "distress-cancel", "distress-ack", "silence"}


def test_the_sheets_of_tasks_to_speak_and_to_read(command, tmp_path):
    options = ("--kind", "speak,read-aloud", "-p", "urgency", "--rules", "inland", "--level", 3, "--radio", "off")
    assert command("practice", *options, "--count", 2, "--voice", "pico-de", "-o", "set").returncode == 0
    worksheet, key = ((tmp_path / "set" / f"{name}.html").read_text("utf-8") for name in ("worksheet", "answers"))
    assert (worksheet.count("PAN PAN, PAN PAN, PAN PAN"), key.count("Für den Sprechfunk: Kanal")) == (1, 1)
    assert [word for word in ("DSC", "Dringlichkeit", "Sie rufen", "Sprechfunk: Kanal") if word in worksheet] == []


@pytest.mark.parametrize(
    ("option", "value", "complaint"),
    [
        ("--kind", "position", 'Did you mean "positions"'),
        ("--kind", "calls,trafic", 'Did you mean "traffic"'),
        ("--procedure", "distres", 'Did you mean "distress"'),
        ("--level", "6", "Use 1 to 5"),
        ("--count", "501", "from 1 to 500"),
        ("--seed", "x", "whole number"),
        ("--radio", "awful", "radio:"),
        ("--voice", "nobody", "Error: voice:"),
        ("--stock", "none.toml", "none.toml"),
    ],
)
def test_bad_input_is_named_and_nothing_is_written(command, tmp_path, option, value, complaint):
    result = command("practice", option, value, "-o", "set")
    assert result.returncode == 2
    assert complaint in result.stderr
    assert not (tmp_path / "set").exists()
