"""The shipped files are never checked when they are used, so here they are held to the schemas of users' files."""

import shutil

import pytest

from sayagain.base.errors import InputError
from sayagain.base.shipped import PACKAGE, read_shipped, shipped
from sayagain.sound.engines.voice_file import read_voice
from sayagain.text.languages.vocabulary import load_vocabulary
from sayagain.text.procedures.rulebook_schema import read_own_rulebook
from sayagain.text.spoken.style import load_style
from sayagain.training.exercises.editions import DATA_FOLDER
from sayagain.training.exercises.stock_files import load_stock
from sayagain.training.path.path_schema import read_own_path


@pytest.mark.parametrize("path", sorted(shipped("voices").glob("*.toml")), ids=lambda path: path.stem)
def test_a_shipped_voice(path, tmp_path):
    assert read_voice(shutil.copyfile(path, tmp_path / path.name)) == read_voice(path)


@pytest.mark.parametrize("path", sorted(shipped("templates").glob("*/*.toml")), ids=lambda path: path.parent.name)
def test_a_shipped_rulebook(path):
    assert read_own_rulebook(path) == read_shipped(path)


@pytest.mark.parametrize("path", sorted(PACKAGE.glob("text/spoken/styles/*.toml")), ids=lambda path: path.stem)
def test_a_shipped_style(path, tmp_path):
    assert load_style(str(shutil.copyfile(path, tmp_path / path.name))) == load_style(path.stem)


@pytest.mark.parametrize("path", sorted(PACKAGE.glob("training/path/data/*.toml")), ids=lambda path: path.stem)
def test_a_shipped_path(path):
    assert read_own_path(path.read_bytes(), path.name) == read_shipped(path)


def test_the_shipped_stock():
    once, twice = load_stock(), load_stock(sorted(DATA_FOLDER.glob("*.toml")))
    assert (twice.sea, twice.incident, twice.waterway) == (once.sea * 2, once.incident * 2, once.waterway * 2)
    assert (twice.vessel, twice.flag, twice.numbers) == (once.vessel, once.flag, once.numbers)


def test_all_faults_of_a_file_are_named_with_their_keys(tmp_path):
    path = tmp_path / "words.toml"
    path.write_text('[en]\nnames = ["Tern", 7]\nunit = {}\n[de.units]\nFD = ["Faden"]\n[fr]\n', encoding="utf-8")
    with pytest.raises(InputError) as raised:
        load_vocabulary("en", str(path))
    assert {fault.field: fault.problem for fault in raised.value.faults} == {
        "en: names 2": '"7" must be text in quotes.',
        "en: unit": 'there is no such key. Did you mean "units"?',
        "de: units: FD": """"['Faden']" is not of the form ["singular", "plural"].""",
        "fr": "there is no such key. Use one of: en, de, pronounce.",
    }


def test_false_for_no_pause_still_opens(tmp_path):
    (tmp_path / "style.toml").write_text("group_pause_s = false\n", encoding="utf-8")
    assert load_style(str(tmp_path / "style.toml")).group_pause_s == 0


def test_an_own_file_is_decoded_as_a_lesson_is(tmp_path):
    path = tmp_path / "words.toml"
    path.write_bytes('[de]\nnames = ["Möwe"]\n'.encode("cp1252"))
    assert load_vocabulary("de", str(path)).has("Möwe", "names")
    path = tmp_path / "mixed.toml"
    path.write_bytes('[de]\nnames = ["Möwe",\n'.encode() + '"Bö"]\n'.encode("cp1252"))
    with pytest.raises(InputError, match=r"mixed.toml: this is not text in UTF-8.* In line 2, it would read .*MÃ¶we"):
        load_vocabulary("de", str(path))
