import io

import openpyxl
import pytest

from sayagain.base.errors import InputError
from sayagain.base.shipped import rulebook_names
from sayagain.lessons import load_lesson
from sayagain.lessons.writing import starter, write_starter
from sayagain.text.procedures import list_rulebooks
from sayagain.text.settings import CHOICES, Settings


@pytest.mark.parametrize("name", ["my lesson.yaml", "a.json", "Übung.CSV", "new/a.xlsx"])
def test_a_starter_is_a_lesson_without_warnings(name, tmp_path):
    write_starter(tmp_path / name)
    lesson = load_lesson(tmp_path / name)
    assert [track.title for track in lesson.tracks[:2]] == ["A dictation", "A distress call and its answer"]
    assert (len(lesson.tracks[1].parts), lesson.warnings) == (4, ())


@pytest.mark.parametrize("name", ["a.yaml", "a.json", "a.csv", "a.xlsx"])
def test_a_german_starter_is_a_lesson_without_warnings(name, tmp_path):
    write_starter(tmp_path / name, "de")
    lesson = load_lesson(tmp_path / name)
    assert (lesson.tracks[0].title, lesson.warnings) == ("Ein Diktat", ())


@pytest.mark.parametrize(("language", "name"), [("en", "new/a.xlsx"), ("de", "Übung 1.CSV")])
def test_the_command_writes_the_starter_in_the_readers_language(language, name, sayagain, tmp_path):
    assert sayagain("new", name, env={"SAYAGAIN_LANGUAGE": language}).returncode == 0
    assert load_lesson(tmp_path / name).tracks[0].title == {"en": "A dictation", "de": "Ein Diktat"}[language]


@pytest.mark.parametrize(
    ("language", "headers"),
    [("en", ["procedure", "rules", "style", "radio"]), ("de", ["Verfahren", "Regelwerk", "Sprechweise", "Funkklang"])],
)
def test_the_workbooks_lists_offer_every_value_and_only_what_is_read(language, headers):
    book = openpyxl.load_workbook(io.BytesIO(starter(".xlsx", language)))
    lists = {}
    for rule in book.active.data_validations.dataValidation:
        if rule.type == "list":
            sheet, cells = rule.formula1.split("!")
            (column,) = rule.sqref.ranges
            lists[book.active.cell(1, column.min_col).value] = [cell.value for (cell,) in book[sheet][cells]]
    assert list(lists) == headers
    procedures, rulebooks, styles, grades = lists.values()
    for rulebook in list_rulebooks():
        assert set(map(rulebook.procedure_meant, procedures)) >= set(rulebook.procedure_names)
    for name, values, every in (
        ("rules", rulebooks, rulebook_names()),
        ("style", styles, CHOICES["style"]),
        ("radio", grades, CHOICES["radio"]),
    ):
        assert [getattr(Settings().updated({name: value}, folder=None), name) for value in values] == list(every)


def test_a_language_without_a_starter_is_refused():
    with pytest.raises(InputError, match="language"):
        starter(".csv", "../de")


def test_the_csv_suits_german_excel():
    data = starter(".csv")
    assert data.startswith(b"\xef\xbb\xbftrack;procedure;")
    assert data.count(b"\r\n") == data.count(b"\n")


def test_the_workbook_is_formatted_as_text():
    sheet = openpyxl.load_workbook(io.BytesIO(starter(".xlsx"))).active
    assert (sheet["G1"].value, sheet["G4"].value, sheet["G4"].number_format) == ("time", "08:45", "@")
    assert {column.number_format for column in sheet.column_dimensions.values()} == {"@"}


def test_an_existing_file_is_left_alone(sayagain, tmp_path):
    (tmp_path / "a.yaml").write_text("mine")
    result = sayagain("new", "a.yaml")
    assert (result.returncode, "exists already" in result.stderr) == (2, True)
    assert (tmp_path / "a.yaml").read_text() == "mine"


def test_an_unknown_suffix_writes_nothing(sayagain, tmp_path):
    result = sayagain("new", "a.pdf")
    assert (result.returncode, ".xlsx" in result.stderr, list(tmp_path.iterdir())) == (2, True, [])
