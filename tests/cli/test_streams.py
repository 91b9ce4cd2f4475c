"""Letters that pass through pipes. `tests/windows` has the same on Windows itself."""

from pathlib import Path

import pytest

from sayagain.base.decoding import decode
from sayagain.lessons import parse_lesson

ASCII = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}


def test_an_ascii_locale_loses_no_letter(sayagain, tmp_path):
    assert "Łeba. I spell: Lima Echo" in sayagain("preview", "off Łeba", env=ASCII).stdout
    assert "Straße" in sayagain("preview", "-f", "-", stdin="Wir sind in der Straße", env=ASCII).stdout
    assert sayagain("new", "Übung.yaml", env=ASCII).returncode == 0
    assert (tmp_path / "Übung.yaml").exists()


@pytest.mark.parametrize("encoding", ["cp850", "cp437", "cp1252", "utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    "text", ["Straße", "Möwe", "älter", "Übung", "54°30'N 010°20'E", "Fähre grüßt Öl", "Århus: Café"]
)
def test_piped_text_is_read_in_the_encoding_that_it_has(text, encoding):
    assert decode(text.encode(encoding), "cp437" if encoding == "cp437" else "cp850") == text


@pytest.mark.parametrize("text", ["Die Fähre „Möwe“ sinkt", "Wind 5 – 6, Böen", "Fähre südlich Rødby"])
def test_the_signs_of_a_piped_file_are_not_taken_for_the_consoles_letters(text):
    assert decode(text.encode("cp1252"), "cp850") == text


@pytest.mark.parametrize("name", ["cards.docx", "cards.pdf", "formatted-sheet.xls"])
def test_a_piped_document_is_left_alone(name):
    data = (Path(__file__).parents[1] / "lessons" / "handouts" / "saved" / name).read_bytes()
    assert parse_lesson(data, "", folder=None, console_page="cp850") == parse_lesson(data, "", folder=None)
