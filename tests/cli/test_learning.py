"""The path on the terminal."""

import json
import re

import pytest
from learners import keep_texts
from sittings import Sitter, ask, progress

QUIET = ("--voice", "pico-en", "-o", "now.mp3")


def test_today_explains_asks_and_ends_with_what_is_next(command):
    done = command("quiz", "--today", "--exam-date", "none", *QUIET, stdin="\nAnna\n\nquit\n")
    assert done.returncode == 0, done.stderr
    wanted = ("The spelling table", "Z=Zulu", "The model:", "Exercise 1 · ", "0 of 1 right", "Comes again soon")
    places = [done.stdout.index(text) for text in wanted]
    assert places == sorted(places)
    assert "--certificate ubi" in done.stdout + done.stderr
    assert [attempt.kind for attempt in progress().attempts] == ["spelling"]


def test_a_certificate_is_kept_and_a_unit_can_be_named_in_german(command):
    assert "UBI" in command("quiz", "--certificate", "UBI").stdout
    title = ask("progress")["units"][3]["title"]["de"]
    done = command("quiz", "--unit", title, *QUIET, stdin="beenden\n", env={"SAYAGAIN_LANGUAGE": "de"})
    assert (done.returncode, title in done.stdout) == (0, True)
    assert [unit["state"] for unit in ask("progress")["units"][:5]] == ["open"] * 4 + ["locked"]


def test_progress_lists_each_skill_also_as_json_and_promises_nothing(command):
    command("quiz", "--skill", "positions", *QUIET, stdin="\n54-00 N 007-00 E\n\nquit\n")
    skills = {
        each["name"]: each["state"] for each in json.loads(command("quiz", "--progress", "--json").stdout)["skills"]
    }
    assert (skills["positions"], skills["dictation"]) == ("shaky", "not begun")
    printed = command("quiz", "--progress").stdout
    assert re.search(r"positions +Positions +shaky", printed)
    assert "elwis.de" in printed
    assert not re.search(r"\bpass(ed)?\b", printed)


def test_the_official_texts_come_from_two_files_in_one_step_and_can_be_taken_back(command, tmp_path):
    texts = keep_texts()
    assert "stand in" in command("quiz", "--official-texts", "none").stdout
    for language in ("en", "de"):
        (tmp_path / f"{language}.txt").write_text("\n\n".join(text[language] for text in texts), encoding="utf-8")
    printed = command("quiz", "--official-texts", "de.txt", "--official-texts", "en.txt").stdout
    assert ("0 of 27 sure" in printed, f"27.\n{texts[-1]['en']}\n{texts[-1]['de']}" in printed) == (True, True)
    assert progress().learner.texts == texts


def test_a_translation_is_shown_without_the_marks_for_spelling():
    sitter = Sitter(kind="spelling", settings={"seed": "1"})
    sitter.next()
    assert re.fullmatch(r"Fahrzeug [^*]+", sitter.answer("")["solution"]["messages"][0]["translation"])


@pytest.mark.parametrize(
    ("arguments", "problem"),
    [
        (["--today", "--skill", "positions"], "only one of"),
        (["--today", "--kind", "numbers"], "chooses its own tasks"),
        (["--skill", "positons"], 'Did you mean "positions"'),
        (["--certificate", "lrc"], "src"),
        (["--json"], "needs --progress"),
        (["--certificate", "ubi", "--official-texts", "missing.pdf"], "missing.pdf"),
    ],
)
def test_a_bad_choice_is_refused_and_keeps_nothing(command, arguments, problem):
    refused = command("quiz", *arguments)
    assert (refused.returncode, problem in refused.stderr) == (2, True), refused.stderr
    assert progress().learner.certificate == ""
