from contextlib import suppress
from pathlib import Path
from zipfile import ZipFile

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lesson_files import docx, faults, paragraph, read, scripts, table, unzipped, zipped
from runs import short_and_long

from sayagain.base.errors import InputError
from sayagain.lessons import load_lesson, parse_lesson
from sayagain.lessons.writing import starter

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").iterdir())


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_the_examples_have_no_warning(path):
    lesson = load_lesson(path)
    assert (len(lesson.tracks) > 1, lesson.warnings) == (True, ())


@pytest.mark.parametrize("suffix", [".yaml", ".json", ".csv", ".xlsx"])
@pytest.mark.parametrize("name", ["standard input", "saved by notepad.txt"])
def test_the_format_is_found_without_its_suffix(suffix, name):
    assert read(starter(suffix), name) == read(starter(suffix), f"a{suffix}")


@pytest.mark.parametrize(
    ("content", "name", "says"),
    [
        *((b"", "a.xlsx", "empty"), (b"\xef\xbb\xbf \n", "a.txt", "empty"), (b"%PDF-1.7", "a.pdf", "damaged")),
        *((b"{\\rtf1 Fire}", "a.txt", "Rich Text"), (b"\xd0\xcf\x11\xe0", "a.doc", "old .doc")),
        *((b"Fire", "a.docx", "not a .docx"), (b"ID3\x03" + bytes(99), "a.mp3", "not text in UTF-8")),
        *((zipped({"content.xml": "<a/>"}), "a.ods", "neither"), (starter(".xlsx")[:900], "a.xlsx", "damaged")),
        *((docx(), "a.docx", "no message"), (b"Fire", "a.pdf", "not a .pdf"), (b"<html>", "a.xls", "not a .xls")),
        (zipped({"mimetype": "", "encrypted-package": ""}), "a.odt", "password"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_other_files_are_refused_with_the_cause(content, name, says):
    (fault,) = faults(content, name)
    assert fault.startswith(f"{name}: ")
    assert says in fault


def test_a_missing_file_and_a_folder(tmp_path):
    (tmp_path / "course.yaml").touch()
    with pytest.raises(InputError, match=r'no such file\. Did you mean "course\.yaml"'):
        load_lesson(tmp_path / "course.yml")
    with pytest.raises(InputError, match="is a folder"):
        load_lesson(tmp_path)


def test_paths_start_at_the_file_and_those_of_options_at_the_current_folder(tmp_path, monkeypatch):
    lesson = tmp_path / "Übung 1" / "a.yaml"
    lesson.parent.mkdir()
    lesson.write_text("vocabulary: words.toml\nmessages: [Fire]")
    for folder in (tmp_path, lesson.parent):
        (folder / "words.toml").touch()
    monkeypatch.chdir(tmp_path)
    for overrides, folder in (({}, lesson.parent), ({"vocabulary": "words.toml"}, tmp_path)):
        assert Path(scripts(load_lesson(lesson, overrides))[0].settings.vocabulary).samefile(folder / "words.toml")
    with pytest.raises(InputError, match="only the command line"):
        parse_lesson(b"Fire", "a.txt", {"vocabulary": "words.toml"}, folder=None)


def test_a_faulty_option_is_reported_once_and_not_as_the_files():
    (fault,) = faults("Fire\n\nLeak", "a.txt", radio="god")
    assert fault.startswith("radio: ")


DOCUMENT = docx(paragraph("Fire"), table(["text", "radio"], ["Leak", "good"]))
SPLICES = st.lists(st.tuples(st.floats(0, 1), st.integers(0, 9), st.text("09Aä\"':,;-#&*![]{}<>/\\\n\t", max_size=3)))


def spliced(text, splices):
    for share, length, new in splices[:3]:
        start = int(share * len(text))
        text = text[:start] + new + text[start + length :]
    return text


@short_and_long(quick=10, slow=100)
@given(st.sampled_from([".yaml", ".json", ".csv"]), SPLICES)
def test_a_mangled_text_file_is_read_or_refused(suffix, splices):
    with suppress(InputError):
        assert read(spliced(starter(suffix).decode(), splices), f"a{suffix}").tracks


@short_and_long(quick=10, slow=100)
@given(st.sampled_from([DOCUMENT, starter(".xlsx")]), st.data(), SPLICES)
def test_a_mangled_office_file_is_read_or_refused(original, data, splices):
    parts = unzipped(original)
    name = data.draw(st.sampled_from(sorted(parts)))
    mangled_zip = spliced(original.decode("latin-1"), splices).encode("latin-1")
    for content in (zipped(parts | {name: spliced(parts[name], splices)}), mangled_zip):
        with suppress(InputError):
            assert read(content, "a.docx").tracks


SAVED = Path(__file__).parent / "handouts" / "saved"


@short_and_long(quick=10, slow=100)
@given(st.sampled_from(["cards.odt", "formatted-sheet.ods"]), st.sampled_from(["content.xml", "styles.xml"]), SPLICES)
def test_a_mangled_open_document_is_read_or_refused(name, part, splices):
    with ZipFile(SAVED / name) as archive:
        parts = {each: archive.read(each) for each in archive.namelist()}
    with suppress(InputError):
        assert read(zipped(parts | {part: spliced(parts[part].decode(), splices)}), name).tracks


@short_and_long(quick=10, slow=100)
@given(st.sampled_from(["corrected.pdf", "formatted-sheet.xls"]), SPLICES)
def test_a_mangled_binary_file_is_read_or_refused(name, splices):
    with suppress(InputError):
        assert read(spliced((SAVED / name).read_bytes().decode("latin-1"), splices).encode("latin-1"), name).tracks
