"""The commands as a German user meets them."""

import json
import re

import pytest

# "Not" is German for distress.
ENGLISH = re.compile(r"\b(is|(?-i:not)|the|it|of|and|or|row|line|must|cannot|Error|Warning|with|use|mean|yes)\b", re.I)
TABLE = "Verfahren;Absender;Text;Uhrzeit;Regeln\nNotruf;Anna/D;Feuer;2575;Binnen\n"


@pytest.fixture
def german(command):
    return lambda *arguments: command(*arguments, env={"SAYAGAIN_LANGUAGE": "de"})


def english_in(text):
    """Returns the English words that stand outside quotes and paths."""
    return ENGLISH.findall(re.sub(r'"[^"\n]*"|\S*[/\\]\S*', "", text))


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        (["preview", "Feuer", "-p", "distress"], 'Von (--from): das Verfahren "Notmeldung" braucht diese Angabe.'),
        (["preview", "Feuer", "-p", "notrf"], 'kein Verfahren "notrf". Meinten Sie "Notruf"?'),
        (["preview", "Feuer", "-p", "distres"], 'Meinten Sie "Notmeldung"?'),
        (["preview", "Feuer", "--radio", "laut"], "Möglich sind: aus, sehr gut, gut, mäßig, schwach, schlecht."),
        (["preview", "Feuer", "--speed", "3"], "keine Zahl von 0,5 bis 2."),
        (["preview", "a" * 20_001], "das sind 20.001 Zeichen, erlaubt sind 20.000."),
        (["preview", "Wrack in 54-74.5 N 011-08.2 E", "--strict"], "Minuten müssen unter 60 liegen"),
        (["preview", "-f", "fehlt.txt"], "fehlt.txt: diese Datei gibt es nicht."),
        (["preview", "Feuer", "--regeln", "binnen"], 'Eine Option "--regeln" gibt es nicht.'),
        (["preview", "Feuer", "--rules"], "Die Option --rules braucht einen Wert."),
        (["preview", "Feuer", "--strict=ja"], "Die Option --strict steht ohne Wert."),
        (["preview", "Feuer", "an", "Bord"], "Es sind zu viele Argumente."),
        (["previw"], 'Einen Befehl "previw" gibt es nicht. Meinten Sie "preview"?'),
        (["render", "--builtin"], "-o / --output fehlt."),
        (["quiz", "--count", "viele"], "--count braucht eine ganze Zahl"),
        (["practice", "-o", "a", "--kind", "diktt"], 'Art (--kind): "diktt" ist nicht bekannt. Meinten Sie "Diktat"?'),
    ],
)
def test_a_mistake_is_explained_in_german(german, arguments, told):
    result = german(*arguments)
    assert result.returncode == 2
    assert result.stderr.startswith("Fehler: ")
    assert told in result.stderr
    assert english_in(result.stderr) == []


def test_a_table_is_spoken_of_by_its_own_headers_and_with_inland_examples(german, tmp_path):
    (tmp_path / "kurs.csv").write_text(TABLE, encoding="utf-8")
    lines = german("preview", "-f", "kurs.csv").stderr.splitlines()
    assert [line.split(": ")[1:3] for line in lines] == [
        ["kurs.csv, Zeile 2", field] for field in ("Absender", "Uhrzeit", "Position")
    ]
    assert lines[2].endswith('Zum Beispiel: "Rhein km 552,3 zu Berg".')


@pytest.mark.parametrize(
    ("option", "example"), [(["--position", "54 11"], "Rhein km 552,3"), (["--to", "A$"], "GMS Anna/DC6580")]
)
def test_an_inland_mistake_gets_an_inland_example(german, option, example):
    told = german("preview", "Feuer", "-p", "routine", "--rules", "binnen", "--from", "Eva", *option).stderr
    assert f'schreibt man so: "{example}' in told


def test_a_lesson_is_spoken_of_by_its_keys(german, tmp_path):
    (tmp_path / "kurs.yaml").write_text("messages:\n  - {procedure: funkprobe, to: Anna}\n", encoding="utf-8")
    assert "kurs.yaml, Zeile 2: from: das Verfahren" in german("preview", "-f", "kurs.yaml").stderr


def test_a_mistake_in_an_own_file(german, tmp_path):
    (tmp_path / "stil.toml").write_text("spell_name = true\nphrase_words = 0\n", encoding="utf-8")
    told = german("preview", "Feuer", "--style", "stil.toml").stderr
    assert 'spell_name: diesen Schlüssel gibt es nicht. Meinten Sie "spell_names"?' in told
    assert "phrase_words: 0 ist keine Zahl von 1 bis 60." in told


def test_the_cause_of_a_failing_machine(german, tmp_path):
    (tmp_path / "datei").write_text("")
    result = german("new", "datei/unten/kurs.csv")
    assert result.returncode == 1
    assert result.stderr.endswith("lässt sich nicht schreiben: Das ist kein Ordner.\n")


@pytest.mark.parametrize(
    "arguments",
    [["procedures"], ["rules"], ["voices"], ["cache"], ["new", "a.csv"], ["quiz", "--progress"]],
    ids=lambda arguments: arguments[0],
)
def test_what_a_command_prints_is_german(german, arguments):
    printed = german(*arguments).stdout
    assert printed.strip()
    assert english_in(printed) == []


def test_the_quiz_is_german_and_ende_is_no_command(sayagain, tmp_path):
    (tmp_path / "texte.txt").write_text("Wechseln Sie auf Kanal 10.\n\nAlles klar.\n", encoding="utf-8")
    typed = "wiederholen\nWechseln Sie auf Kanal 12\nEnde\n\nbeenden\n"
    printed = sayagain("quiz", "texte.txt", "-o", "frage.mp3", stdin=typed, env={"SAYAGAIN_LANGUAGE": "de"}).stdout
    assert printed.count("Spielen Sie jetzt frage.mp3 ab") == 2
    assert "Sie schrieben 1[2], richtig ist 1[0]" in printed
    assert "Bewertete Übungen: 1," in printed
    assert english_in(printed) == []


def test_help_and_json_stay_english(german):
    assert "Show how a message is spoken." in german("preview", "--help").stdout
    result = german("preview", "--json", "At 2575 UTC")
    (message,) = json.loads(result.stdout)["messages"]
    assert message["warnings"] == ['"2575" is read literally: there is no such time.']
    assert json.loads(german("procedures", "notruf", "--json").stdout)[0]["summary"].startswith("MAYDAY: you are")
