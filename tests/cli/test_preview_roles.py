"""`preview --roles`, and the doubts that the terminal quotes."""

import pytest

SHEET = "Text 1\nA red container is adrift.\nWas treibt?\nTipp: laut lesen\n\nText 2\nWe are aground."
DOUBTFUL = "Fire.\n\nDiese Texte sind geheim."


def test_prints_the_sheet_as_it_is_marked_up(command, tmp_path):
    (tmp_path / "a.txt").write_text(SHEET, "utf-8")
    result = command("preview", "-f", "a.txt", "--roles", "--strict")
    assert (result.returncode, result.stderr) == (0, "")
    assert [" ".join(line.split()) for line in result.stdout.splitlines() if line] == [
        *("2 exercises, 1 question", "--- Exercise 1", "Title Text 1", "Heard A red container is adrift."),
        *("Question Was treibt?", "Not used Tipp:", "Not used laut lesen"),
        *("--- Exercise 2", "Title Text 2", "Heard We are aground."),
    ]


def test_speaks_german_and_reads_standard_input(sayagain):
    result = sayagain(
        "preview", "-f", "-", "--roles", stdin=DOUBTFUL, env={"SAYAGAIN_LANGUAGE": "de", "LANGUAGE": "de"}
    )
    assert result.stdout.startswith("2 Übungen")
    assert " ".join(result.stdout.splitlines()[-1].split()) == "? Zu hören Diese Texte sind geheim."
    assert "ist unklar" in result.stderr


@pytest.mark.parametrize("arguments", [("preview", "-f"), ("preview", "--roles", "-f"), ("render", "-o", "out")])
def test_strict_stops_at_a_doubt(command, tmp_path, arguments):
    (tmp_path / "a.txt").write_text(DOUBTFUL, "utf-8")
    result = command(*arguments, "a.txt", "--strict")
    assert (result.returncode, 'line 3: "Diese Texte sind geheim." is in doubt' in result.stderr) == (2, True)
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(("arguments", "says"), [(["Fire"], "Name one with -f"), (["-f", "a.csv"], "no handout")])
def test_needs_a_handout(command, tmp_path, arguments, says):
    (tmp_path / "a.csv").write_text("text\nFire", "utf-8")
    result = command("preview", "--roles", *arguments)
    assert (result.returncode, says in result.stderr) == (2, True)
