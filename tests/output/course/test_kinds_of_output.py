"""A course, made-up exercises and a mock exam never replace each other."""

import json

import pytest

import sayagain as library

QUICK = ("-o", "out", "--voice", "pico-en", "--style", "on-air")
COMMANDS = {
    "a course": ("render", "texts.txt", *QUICK),
    "made-up exercises": ("practice", "--kind", "numbers", "--count", "1", "--language", "en", *QUICK),
    "a mock exam": ("practice", "--kind", "exam", "--seed", "1", "--no-audio", "-o", "out"),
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


@pytest.mark.parametrize("held", COMMANDS)
def test_a_folder_takes_only_its_own_kind_again(command, succeeds, tmp_path, held):
    def refuses_the_others_and_takes_its_own():
        before = contents(tmp_path / "out")
        for other in COMMANDS.keys() - {held}:
            refused = command(*COMMANDS[other])
            assert (
                refused.returncode,
                f"out: this folder holds {held}, which would be replaced" in refused.stderr,
            ) == (2, True)
            assert contents(tmp_path / "out") == before
        succeeds(*COMMANDS[held])

    succeeds(*COMMANDS[held])
    refuses_the_others_and_takes_its_own()
    forget_the_kind(tmp_path / "out")
    refuses_the_others_and_takes_its_own()


def test_the_refusal_is_printed_and_ends_in_exit_code_2(succeeds, sayagain):
    succeeds(*COMMANDS["made-up exercises"])
    refused = sayagain(*COMMANDS["a course"])
    assert refused.returncode == 2
    assert "out: this folder holds made-up exercises, which would be replaced" in " ".join(refused.stderr.split())


def test_exercises_are_rendered_again_from_their_own_lesson(succeeds, tmp_path):
    out = tmp_path / "out"
    succeeds(*COMMANDS["made-up exercises"])
    succeeds("render", "out/lesson.yaml", "-o", "out", "--announce")
    assert len(library.render(out / "lesson.yaml", out)) == 1
    with pytest.raises(library.InputError, match="holds made-up exercises"):
        library.render(tmp_path / "texts.txt", out)
    succeeds(*COMMANDS["made-up exercises"])


def test_a_folder_that_was_emptied_takes_any_kind(succeeds, tmp_path):
    succeeds(*COMMANDS["a mock exam"])
    for sheet in (tmp_path / "out").glob("*.html"):
        sheet.unlink()
    succeeds(*COMMANDS["a course"])
    assert (tmp_path / "out" / "01 Track.mp3").is_file()
