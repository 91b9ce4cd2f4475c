"""The mock exam as a folder for instructors."""

import pytest
import soundfile
from axe_playwright_python.sync_playwright import Axe
from chromium import PHONE, fits_its_width
from exam_texts import AT_SEA, DICTATED, DICTATED_IN_GERMAN
from web_page import HOSTILE, holds_no_typed_markup

EXAM = ("practice", "--kind", "exam", "-o", "class", "--seed", "1")
SHEETS = {"index.html", "A Exam form.html", "A Answer key.html", "B Exam form.html", "B Answer key.html"}


def names(folder):
    return {file.name for file in folder.iterdir() if file.is_file()}


@pytest.mark.slow
def test_each_group_has_its_audio_and_a_second_run_leaves_the_users_files(sayagain, tmp_path):
    folder = tmp_path / "class"
    assert sayagain(*EXAM, "--rules", "inland", "--voice", "pico-de").returncode == 0
    heard = {f"{group}{n} {'Model answer' if n > 1 else 'Dictation'}.mp3" for group in "AB" for n in range(1, 6)}
    assert names(folder) == SHEETS | heard
    assert len({(folder / name).read_bytes()[-20_000:] for name in heard}) == len(heard)
    assert soundfile.info(folder / "A1 Dictation.mp3").duration > 20
    assert b"USLT" not in (folder / "A1 Dictation.mp3").read_bytes()[:2000]
    (folder / "A1 Dictation.mp3").write_text("mine")
    refused = sayagain(*EXAM)
    assert (refused.returncode, "A1 Dictation.mp3" in refused.stderr) == (2, True)
    assert sayagain(*EXAM, "--no-audio").returncode == 0
    assert names(folder) == SHEETS | {"A1 Dictation.mp3"}
    assert (folder / "A1 Dictation.mp3").read_text() == "mine"


@pytest.mark.slow
def test_the_form_has_the_tasks_and_only_the_key_has_the_answers(sayagain, tmp_path, visit):
    handed_out = f"Wir treiben und benötigen Hilfe {HOSTILE}"
    content = AT_SEA.rpartition("  - ")[0] + f'  - {{text: "{handed_out}", language: de}}'
    (tmp_path / "own.yaml").write_text(content, encoding="utf-8")
    result = sayagain(*EXAM, "own.yaml", "--no-audio", env={"SAYAGAIN_LANGUAGE": "de"})
    assert "Für Aufgabe B1 wird ein neuer verwendet" in result.stderr
    page, texts = visit((tmp_path / "class" / "index.html").as_uri(), viewport=PHONE), []
    for link in ("Prüfungsbogen A", "Lösungen A", "Lösungen B"):
        page.get_by_role("link", name=link).click()
        texts.append(page.inner_text("main"))
        assert fits_its_width(page)
        assert holds_no_typed_markup(page)
        if link.endswith("A"):
            report = Axe().run(page)
            assert report.violations_count == 0, report.generate_report()
        page.get_by_role("link", name="Übersicht").click()
    form, key, other_key = texts
    assert "onerror=alert(1)" in form
    assert form.count("Sprechaufgabe") == 4
    assert not any(text in form for text in ("DB8123", "THIS IS"))
    assert all(text in key for text in (DICTATED, DICTATED_IN_GERMAN, "End of Message.", "keine Musterübersetzung"))
    assert "DB8123" not in other_key


@pytest.mark.parametrize(
    ("arguments", "fault"),
    [
        ((*EXAM, "--count", "10", "--anki"), "--anki does not go with --kind exam"),
        (("practice", "own.yaml", "-o", "class"), "A FILE goes only with --kind exam"),
        ((*EXAM, "--level", "9"), "9 is not a level"),
    ],
)
def test_what_does_not_fit_is_refused_before_anything_is_written(sayagain, tmp_path, arguments, fault):
    result = sayagain(*arguments)
    assert (result.returncode, fault in result.stderr) == (2, True)
    assert not (tmp_path / "class").exists()
