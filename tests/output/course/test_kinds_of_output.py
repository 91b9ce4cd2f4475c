"""A course, made-up exercises and a mock exam never replace each other."""

import json

import pytest

import sayagain as library

QUICK = ("-o", "out", "--voice", "pico-en", "--style", "on-air")
COMMANDS = {
    "a course": ("render", "texts.txt", *QUICK),
    "made-up exercises": ("practice", "--kind", "numbers", "--count", "1", "--language", "en", *QUICK),
    "a mock exam": ("practice", "--kind", "exam", "--no-audio", "-o", "out"),
}


@pytest.fixture(autouse=True)
def texts(tmp_path):
    (tmp_path / "texts.txt").write_text("Buoy unlit.")


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file() and path.name != "lock"}


def forget_the_kind(folder):
    """As version 0.2.0 wrote it."""
    manifest = folder / ".sayagain" / "manifest.jsonl"
    head, *entries = manifest.read_text().splitlines(keepends=True)
    assert json.loads(head).keys() == {"format", "kind"}
    manifest.write_text("".join(['{"format": 1}\n', *entries]))


@pytest.mark.parametrize("is_released", [False, True])
@pytest.mark.parametrize("held", COMMANDS)
def test_a_folder_takes_only_its_own_kind_again(sayagain, tmp_path, held, is_released):
    assert sayagain(*COMMANDS[held]).returncode == 0
    if is_released:
        forget_the_kind(tmp_path / "out")
    before = contents(tmp_path / "out")
    for other in COMMANDS.keys() - {held}:
        refused = sayagain(*COMMANDS[other])
        assert refused.returncode == 2
        assert f"out: this folder holds {held}, which would be replaced" in " ".join(refused.stderr.split())
        assert contents(tmp_path / "out") == before
    assert sayagain(*COMMANDS[held]).returncode == 0


def test_exercises_are_rendered_again_from_their_own_lesson(sayagain, tmp_path):
    out = tmp_path / "out"
    assert sayagain(*COMMANDS["made-up exercises"]).returncode == 0
    assert sayagain("render", "out/lesson.yaml", "-o", "out", "--announce").returncode == 0
    assert len(library.render(out / "lesson.yaml", out)) == 1
    with pytest.raises(library.InputError, match="holds made-up exercises"):
        library.render(tmp_path / "texts.txt", out)
    assert sayagain(*COMMANDS["made-up exercises"]).returncode == 0


def test_a_folder_that_was_emptied_takes_any_kind(sayagain, tmp_path):
    assert sayagain(*COMMANDS["a mock exam"]).returncode == 0
    for sheet in (tmp_path / "out").glob("*.html"):
        sheet.unlink()
    assert sayagain(*COMMANDS["a course"]).returncode == 0
