"""The shipped paths teach what the rulebooks and the marker ask for, and a school's path is checked whole."""

import json
import random
import re
import subprocess
import sys
from itertools import islice

import pytest

from sayagain.base.errors import InputError
from sayagain.base.locale import READER_LANGUAGES, in_every_language
from sayagain.text.duration import least_duration_s
from sayagain.text.procedures import load_rulebook
from sayagain.training.exercises import Plan, exercises
from sayagain.training.marking import mark, mark_call, mark_translation, translation_of
from sayagain.training.path.path_schema import read_own_path
from sayagain.training.path.units import DATA_FOLDER, model_of, path_from, shipped_path

PATHS = {name: shipped_path(name) for name in ("src", "ubi")}
PATHS["src-english"] = PATHS["src"].without_translation()
UNITS = {f"{name}/{unit.name}": (unit, PATHS[name].rules) for name in ("src", "ubi") for unit in PATHS[name].units}
TAUGHT = [key for key, (unit, _) in UNITS.items() if not unit.is_exam]

OWN = """
format = 1
title = "Segelschule Möwe"
rules = "sea"

[skills]
calls = { de = "Anrufe" }

[[unit]]
name = "mayday"
title = { de = "Die Notmeldung" }
text.de = '''
Erst der Anruf,
dann die Meldung.

Zum Schluss OVER.
'''
skill = "calls"
kind = "speak"
procedure = ["Notmeldung"]
count = 2

[[unit]]
name = "figures"
title = "Figures"
text = "One digit at a time."
skill = "calls"
kind = "numbers"
count = 5
model = { text = "Channel 72" }

[[unit]]
name = "exam"
title = "Exam"
text = "All of it."
kind = "exam"
"""


def model(key, **settings):
    return model_of(*UNITS[key], settings)


def faults_of(text):
    with pytest.raises(InputError) as raised:
        read_own_path(text.encode(), "school.toml")
    assert all(fault.where.startswith("school.toml") for fault in raised.value.faults)
    return {fault.field: fault.problem for fault in raised.value.faults}


@pytest.mark.parametrize("name", PATHS)
def test_a_path_leads_from_the_spelling_table_to_the_mock_exam(name):
    path = PATHS[name]
    assert 15 <= len(path.units) <= 24
    assert [unit.kind for unit in path.units[:5]] == ["spelling", "numbers", "call-signs", "positions", "times"]
    assert [unit for unit in path.units if unit.is_exam] == [path.units[-1]]
    assert 8 <= len(path.skills) <= 12
    assert any(unit.is_at_the_set for unit in path.units)
    assert {unit.skill for unit in path.units[:-1]} == set(path.skills)
    assert (path.inland, path.has_official_texts) == (name == "ubi", name != "ubi")


def test_the_path_in_english_only_never_speaks_of_translating():
    path = PATHS["src-english"]
    texts = [path.title, *path.skills.values(), *(text for unit in path.units for text in (unit.title, unit.text))]
    every_word = " ".join(wording for text in texts for wording in in_every_language(text).values())
    assert re.findall("translat|german|übersetz|deutsch", every_word.casefold()) == []
    assert [unit.name for unit in path.units if "translation" in unit.model] == []


@pytest.mark.parametrize("key", UNITS)
def test_an_explanation_is_short_and_in_every_language(key):
    texts = in_every_language(UNITS[key][0].text)
    assert len(set(texts.values())) == len(READER_LANGUAGES)
    for text in texts.values():
        assert 3 <= len(re.findall(r"\.(?:\s|$)", text)) <= 6
        assert len(text) <= 620
        assert not re.search(r"\b(pass|passed) the exam|bestehen Sie|bestanden", text)


@pytest.mark.parametrize("key", TAUGHT)
def test_a_model_is_short_and_beyond_doubt(key):
    unit, rules = UNITS[key]
    [script] = model(key).scripts
    assert script.warnings == ()
    assert script.language == load_rulebook(rules).language
    assert script.settings.style == ("on-air" if unit.kind == "speak" else "dictation")
    assert least_duration_s(script) < (20 if unit.facts else 55)
    assert not re.search(r"\d-\d\d[.,]\d", script.written)
    assert script.message.procedure in unit.procedures or not unit.procedures


@pytest.mark.parametrize("key", TAUGHT)
def test_a_units_exercises_can_be_made_and_hold_its_facts(key):
    unit, rules = UNITS[key]
    plan = Plan(unit.kind, unit.level, seed=31, settings={"rules": rules}, procedures=unit.procedures)
    tracks = [exercise.track for exercise in islice(exercises(plan), unit.count)]
    if unit.procedures:
        assert {track.scripts[1].message.procedure for track in tracks} == set(unit.procedures)
    if unit.facts:
        assert unit.facts[0] in {each.kind for track in tracks for each in mark(track, "").marks}


@pytest.mark.parametrize(
    ("key", "advice", "copy"),
    [
        ("src/spelling", "TERN", "vessel {}"),
        ("src/figures", "channel 72", "211468350 {}"),
        ("src/call-signs", "DK4715", "Tern {}"),
        ("src/positions", "54-21 N 007-48 E", "{}"),
        ("src/times", "0845 UTC", "time {} ETA 1320 UTC"),
        ("src/dictation", "M/V", "{} Vega DHQL 54-40 N 006-15 E fire on board require assistance"),
        ("ubi/spelling", "ELKE", "Fahrzeug {}"),
        ("ubi/figures", "Länge 14 m, Kanal 72", "{}"),
        ("ubi/call-signs", "DC4271", "Elke {}"),
        ("ubi/positions", "Mosel km 84,2 zu Berg", "{}"),
        ("ubi/times", "14:20 Uhr", "Ankunft {}"),
    ],
)
def test_a_copy_that_is_written_as_the_unit_advises_is_right(key, advice, copy):
    assert all(advice in text for text in in_every_language(UNITS[key][0].text).values())
    assert mark(model(key), copy.format(advice)).result == "right"


@pytest.mark.parametrize(
    ("key", "call"),
    [
        ("src/distress-ack", "MAYDAY Tern DK4715 THIS IS Merlin DG2938 RECEIVED MAYDAY"),
        ("src/silence", "Orion SILENCE MAYDAY"),
        (
            "src/distress-end",
            "MAYDAY " + "ALL STATIONS " * 3 + "THIS IS Merlin Merlin Merlin DG2938 "
            "at 1010 UTC 211468350 Tern DK4715 SILENCE FINI",
        ),
        ("src/routine", "Cuxhaven Port THIS IS Tern Tern DK4715 do you have a berth for us OVER"),
        ("ubi/networks", "Merlin THIS IS Motorboot Elke Elke DC4271 Können Sie mich hören? Bitte kommen"),
        ("ubi/distress-ack", "MAYDAY Motorboot Elke DC4271 THIS IS Motoryacht Merlin DG2938 RECEIVED MAYDAY"),
    ],
)
def test_a_call_with_just_the_parts_that_the_unit_names_is_right(key, call):
    assert mark_call(model(key).scripts[0], call).result == "right"


@pytest.mark.parametrize("key", ["src/into-german", "src/into-english"])
def test_a_model_has_its_translation(key):
    translation = translation_of(model(key), back=UNITS[key][0].into == "en")
    assert translation.language == UNITS[key][0].into
    assert mark_translation(translation, translation.model).result == "right"


def test_settings_win_over_the_models_own():
    [script] = model("src/distress", voice="pico-en", style="dictation", speed="").scripts
    assert (script.settings.voice, script.settings.style) == ("pico-en", "dictation")


def test_a_shipped_path_needs_no_schema():
    code = """
import sys
from sayagain.training.path.units import model_of, shipped_path
model_of(shipped_path("src").units[0], "sea", {})
sys.exit("pydantic" in sys.modules)"""
    subprocess.run([sys.executable, "-c", code], check=True)


def test_a_schools_path_in_one_language_is_shown_to_all():
    path = path_from(json.loads(json.dumps(read_own_path(OWN.encode(), "school.toml"))))
    first = path.units[0]
    assert set(in_every_language(path.title).values()) == {"Segelschule Möwe"}
    assert set(in_every_language(first.text).values()) == {"Erst der Anruf, dann die Meldung.\n\nZum Schluss OVER."}
    assert (first.procedures, first.level, path.has_official_texts) == (("distress",), 2, False)
    assert model_of(first, path.rules, {}).scripts[0].written.startswith("MAYDAY, MAYDAY, MAYDAY")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_as_windows_saves_it_reads_like_a_clean_one(encoding):
    saved = OWN.replace("\n", "\r\n").encode(encoding)
    assert read_own_path(saved, "school.toml") == read_own_path(OWN.encode(), "school.toml")


FIRST, SECOND, EXAM = 'unit 1 "mayday"', 'unit 2 "figures"', 'unit 3 "exam"'
MISTAKES = [
    ('rules = "sea"', 'rules = "see-card"', "rules", "Did you mean"),
    ('rules = "sea"', 'rules = "inland"\nofficial_texts = true', "official_texts", "radio at sea"),
    ("format = 1", "format = 2", "format", "update sayagain"),
    ('title = "Segelschule Möwe"', "title = {}", "title", "not of the form"),
    ("[skills]", '[skills]\nknots = "Knoten"', "skills: knots", "no unit has this skill"),
    ('{ de = "Anrufe" }', '{ fr = "Appels" }', "skills: calls: fr", "not known"),
    ('["Notmeldung"]', '["distres"]', f"{FIRST}: procedure", 'Did you mean "distress"'),
    ('kind = "speak"', 'kind = "dictation"', f"{FIRST}: procedure", "these kinds only"),
    ("count = 2", "count = 21", f"{FIRST}: count", "from 1 to 20"),
    ("count = 2", "", f"{FIRST}: count", "missing"),
    ("count = 2", "count = 2\nlevel = 6", f"{FIRST}: level", "from 1 to 5"),
    ("count = 2", 'count = 2\ninto = "de"', f"{FIRST}: into", "translation or vocabulary"),
    ("count = 2", 'count = 2\ntabel = "digits"', f"{FIRST}: tabel", 'Did you mean "table"'),
    ('name = "figures"', 'name = "mayday"', 'unit 2 "mayday": name', "unit 1 has this name"),
    ('name = "figures"', 'name = "a/b"', 'unit 2 "a/b": name', "letters, digits"),
    ('kind = "numbers"', 'kind = "mix"', f"{SECOND}: kind", "not known"),
    ('"calls"\nkind = "numbers"', '"call"\nkind = "numbers"', f"{SECOND}: skill", 'Did you mean "calls"'),
    ("count = 5", 'count = 5\nfacts = ["time", "postion"]', f"{SECOND}: facts 2", 'Did you mean "position"'),
    ("One digit at a time.", "x" * 3001, f"{SECOND}: text", "limit is 3,000"),
    ('model = { text = "Channel 72" }', "", f"{SECOND}: model", "missing"),
    ('{ text = "Channel 72" }', "{}", f"{SECOND}: model: text", "nothing to say"),
    ('"Channel 72"', '"Channel 72", voice = "own.toml"', f"{SECOND}: model: voice", "no such key"),
    ('"Channel 72"', '"Fire", procedure = "distress", from = "Tern"', f"{SECOND}: model: position", "needs it"),
    ('kind = "exam"', 'kind = "exam"\ncount = 1', f"{EXAM}: count", "does not take"),
    (
        'kind = "exam"',
        'kind = "exam"\n[[unit]]\nname = "x"\ntitle = "x"\ntext = "x"\nkind = "exam"',
        f"{EXAM}: kind",
        "last",
    ),
]


@pytest.mark.parametrize(("right", "wrong", "field", "problem"), MISTAKES, ids=[row[2] for row in MISTAKES])
def test_one_mistake_is_one_fault_that_names_its_unit_and_key(right, wrong, field, problem):
    faults = faults_of(OWN.replace(right, wrong))
    assert list(faults) == [field]
    assert problem in faults[field]


def test_all_faults_are_told_at_once():
    text = OWN.replace("count = 2", 'count = "two"').replace('Notmeldung"]', 'mayhem"]').replace('title = "Exam"', "")
    assert list(faults_of(text)) == [f"{FIRST}: count", f"{FIRST}: procedure", f"{EXAM}: title"]


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("", "missing"),
        (OWN + "[[unit", "not valid TOML"),
        (OWN + "[[unit]]\n" * 58, "61 units, and the limit is 60"),
        (OWN + "# comment\n" * 52_000, "larger than 500 kB"),
        (OWN.partition("[[unit]]")[0].replace("[skills]", "unit = [7]\n[skills]"), "must be a table"),
    ],
    ids=["empty", "broken", "units", "size", "no table"],
)
def test_a_file_that_is_no_path_is_refused(text, problem):
    assert problem in " ".join(faults_of(text).values())


def test_whatever_is_accepted_can_be_used():
    """A line of a shipped path is lost or gets another value. That is refused, or every model still plays."""
    dice, accepted = random.Random(31), 0
    head, *units = (DATA_FOLDER / "src.toml").read_text(encoding="utf-8").split("\n[[unit]]\n")
    head = head.partition("\n[skills]")[0]
    values = ['""', '" "', '"exam"', "0", "true", "[]", '[""]', "[[1]]", "{}", "{ en = 1 }", "1979-05-27", "nan"]
    for _ in range(200):
        unit = dice.choice(units[:-1])
        skill = re.search(r"^skill = (.*)", unit, re.MULTILINE)[1]
        lines = f"{head}\n[skills]\n{skill} = 'Skill'\n[[unit]]\n{unit}".splitlines()
        at = dice.choice([at for at, line in enumerate(lines) if re.fullmatch(r'[\w.]+ = (?!""").*', line)])
        lines[at] = dice.choice(["", f"{lines[at].partition(' = ')[0]} = {dice.choice(values)}"])
        try:
            data = read_own_path("\n".join(lines).encode(), "school.toml")
        except InputError:
            continue
        path = path_from(json.loads(json.dumps(data)))
        assert model_of(path.units[0], path.rules, {}).scripts
        accepted += 1
    assert 10 < accepted < 150
