"""A German value is accepted wherever the English one is."""

import pytest

import sayagain
from sayagain.base.choices import Choices
from sayagain.base.locale import READER_LANGUAGES
from sayagain.base.locale.translatable import terms
from sayagain.base.shipped import rulebook_names
from sayagain.lessons import parse_lesson
from sayagain.text.procedures import list_rulebooks, load_rulebook, read_message
from sayagain.text.settings import CHOICES, Settings
from sayagain.text.spoken.style import load_style
from sayagain.training.exercises import KINDS, Plan

CALL = {"sender": "GMS Anna/DC6580", "position": "Rhein km 552"}


@pytest.mark.parametrize("name", ["notruf", "Notmeldung", "MAYDAY", "May Day", "Distress"])
def test_a_procedure_by_any_of_its_names(name):
    expected = sayagain.preview("Feuer", procedure="distress", rules="inland", **CALL)
    assert sayagain.preview("Feuer", procedure=name, rules="Binnen", **CALL) == expected


@pytest.mark.parametrize(
    ("name", "typed", "meant"),
    [
        ("radio", "MAESSIG", "fair"),
        ("radio", "sehr gut", "excellent"),
        ("band", "UKW", "vhf"),
        ("background", "Maschine", "engine"),
        ("style", "wie im Funk", "on-air"),
        ("digits", "normal", "plain"),
        ("language", "Deutsch", "de"),
        ("rules", "Binnen 2008", "inland-2008"),
        ("alarm", "Ja", True),
    ],
)
def test_a_setting(name, typed, meant):
    assert getattr(Settings().updated({name: typed}, folder=None), name) == meant


def test_a_sign_is_not_ignored():
    with pytest.raises(sayagain.InputError):
        Settings().updated({"radio": "-1"}, folder=None)


@pytest.mark.parametrize("language", READER_LANGUAGES)
def test_whatever_a_reader_is_shown_can_be_typed(language):
    for kind, names in {**CHOICES, "rules": rulebook_names(), "kind": KINDS}.items():
        choices = Choices(kind, names)
        assert [choices.parse(choices.shown(name).translated(language)) for name in names] == list(names)
    for rulebook in list_rulebooks():
        shown = [rulebook.procedure_choices.shown(name).translated(language) for name in rulebook.procedure_names]
        assert [read_message({"procedure": text}, rulebook).procedure for text in shown] == rulebook.procedure_names
    assert [Plan(label.translated("de")).kind for label in KINDS.values()] == list(KINDS)


def test_every_choice_has_a_german_name_and_no_name_has_two_meanings():
    for kind, names in {**CHOICES, "rules": rulebook_names(), "kind": [*KINDS, "exam"]}.items():
        assert set(terms("de")[kind]) == set(names)
    for language in READER_LANGUAGES:
        for kind, table in terms(language).items():
            for name, others in table.items() if isinstance(table, dict) else ():
                assert {Choices(kind, table).meant(other) for other in others} == {name}


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.csv", "Verfahren;Von;An;Regeln;Funk;Schluss\nFunkprobe;Anna;Eva;Binnen;schwach;Ende\n"),
        ("a.yaml", "rules: binnen\nradio: schwach\nmessages: [{procedure: funkprobe, from: A, to: B, closing: ende}]"),
    ],
)
def test_in_a_table_and_a_lesson(name, content):
    (script,) = parse_lesson(content.encode(), name, folder=None).tracks[0].scripts
    assert (script.message.procedure, script.message.closing) == ("radio-check", "out")
    assert (script.settings.rules, script.settings.radio) == ("inland", "poor")


def test_in_own_files(tmp_path):
    (tmp_path / "stil.toml").write_text('extends = "Funk"\nrepeat = ["Kanal"]\n', encoding="utf-8")
    assert vars(load_style(str(tmp_path / "stil.toml"))) == vars(load_style("on-air")) | {"repeat": ["channel"]}
    (tmp_path / "rulebook.toml").write_text('extends = "binnen"\n', encoding="utf-8")
    assert load_rulebook(str(tmp_path)).inland


def test_a_users_own_folder_and_template_keep_their_names(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "binnen").mkdir()
    (tmp_path / "binnen" / "notruf.jinja").write_text("Our own {{ text }}", encoding="utf-8")
    assert sayagain.preview("words", procedure="notruf", rules="binnen").text == "Our own words."
