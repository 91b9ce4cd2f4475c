import math
import re
from collections import Counter
from itertools import islice

import pytest

from sayagain.base.errors import InputError
from sayagain.text.items import Kilometre, Position
from sayagain.text.procedures import list_procedures, list_rulebooks, parse_station
from sayagain.training.exercises import KINDS, LEVELS, Plan, exercises
from sayagain.training.exercises.stock_files import load_stock

pytestmark = pytest.mark.slow

STOCK = load_stock()
# ITU: the maritime identification digits of each country, and how its call signs begin.
COUNTRIES = {
    "205": "O[N-T]",
    "209 210 212": "5B",
    "211 218": "D[A-R]",
    "215 229 248 249 256": "9H",
    "219 220": "O[U-Z]|XP",
    "224 225": "E[A-H]",
    "226 227 228": "F",
    "230": "O[F-J]",
    "232 233 234 235": "[GM2]",
    "238": "9A",
    "244 245 246": "P[A-I]",
    "247": "I",
    "250": "E[IJ]",
    "257 258 259": "L[A-N]",
    "261": "S[N-R]",
    "265 266": "S[A-M]",
    "276": "ES",
    "304 305": "V2",
    "636": "A8|D5",
}
ROUNDING = 0.51 / 60  # how far a position in whole minutes can lie outside its box, in degrees
ISLETS = ("Helgoland", "Utö")  # too small for the land mask
EXAM_WORDS = {
    "sharp lookout": "scharf Ausschau",
    "superstructure": "Aufbauten",
    "whistle buoy": "Heultonne",
    "rockets": "Raketen",
    "traffic separation": "Verkehrstrennungsgebiet",
    "swell": "Dünung",
    "drizzle": "Sprühregen",
    "heart attack": "Herzinfarkt",
    "buoyage": "Betonnung",
    "fishing gear": "Fischereigeschirr",
    "true course": "rechtweisender Kurs",
    "true bearing": "rechtweisende Peilung",
    "local time": "Ortszeit",
    "steering gear": "Ruderanlage",
    "rescue co-ordination centre": "Seenotleitung",
    "notices to mariners": "Nachrichten für Seefahrer",
    "coast guard": "Küstenwache",
    "gale force": "Sturmstärke",
    "survivors": "Überlebende",
}
# Where each waterway's kilometres begin and end.
RIVERS = {
    "Rhein": (170, 865),
    "Mosel": (0, 242),
    "Main": (0, 388),
    "Neckar": (0, 203),
    "Saar": (0, 104),
    "Donau": (2202, 2415),
    "Elbe": (0, 607),
    "Weser": (0, 367),
    "Mittellandkanal": (0, 325),
    "Wesel-Datteln-Kanal": (0, 60),
    "Main-Donau-Kanal": (0, 171),
    "Küstenkanal": (0, 70),
}


def scripts_of(tracks):
    return [script for track in tracks for script in track.scripts]


def degrees(angle):
    return (int(angle.degrees) + float(angle.minutes) / 60) * (-1 if angle.hemisphere in "SW" else 1)


@pytest.fixture(scope="module")
def dictations(made):
    return scripts_of(made(500, "dictation", 2, 1))


@pytest.fixture(scope="module")
def calls(made):
    return scripts_of(made(150, "calls", 2, 2))


def test_500_dictations_hold_no_two_alike_and_no_warning(dictations):
    assert len({script.written for script in dictations}) == 500
    assert [script.warnings for script in dictations if script.warnings] == []


def test_dictations_vary_in_more_than_names_and_figures(dictations):
    wordings = {" ".join(item.text for item in script.items if item.kind == "words") for script in dictations}
    assert len(wordings) > 450


def test_dictations_use_the_words_of_the_exam(dictations):
    english = " ".join(script.written for script in dictations).lower()
    german = " ".join(script.message.translation for script in dictations)
    assert [pair for pair in EXAM_WORDS.items() if pair[0] not in english or pair[1] not in german] == []


def test_each_dictation_has_a_translation_with_the_same_figures(dictations):
    for script in dictations:
        figures = (sorted(re.findall(r"\d+", text)) for text in (script.written, script.message.translation))
        assert next(figures) == next(figures), script.written


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("language", ["en", "de"])
def test_no_kind_or_level_gives_a_warning(made, kind, language):
    for level in LEVELS:
        scripts = scripts_of(made(3, kind, level, level, settings={"language": language}))
        assert [script.warnings for script in scripts if script.warnings] == []


@pytest.mark.parametrize("rulebook", list_rulebooks(), ids=lambda rulebook: rulebook.name)
def test_single_calls_go_through_every_procedure(made, rulebook):
    procedures = {procedure.name for procedure in list_procedures(rulebook.name)}
    calls = scripts_of(made(len(procedures) + 9, "calls", 2, 4, settings={"rules": rulebook.name}))
    assert {script.message.procedure for script in calls} == procedures
    longer = [made(2, kind, 2, 4, settings={"rules": rulebook.name}) for kind in ("traffic", "speak")]
    assert not any(script.warnings for script in calls + scripts_of(longer[0] + longer[1]))


def test_the_stock_is_large():
    assert len(STOCK.incident) >= 40
    assert len(STOCK.inland_incident) >= 40
    assert len({name for names in STOCK.names.values() for name in names}) >= 400


@pytest.fixture(scope="module")
def globe():
    """Its import takes a gigabyte."""
    from global_land_mask import globe

    return globe


@pytest.mark.parametrize("sea", STOCK.sea, ids=lambda sea: sea.name["en"])
def test_every_box_is_water_and_every_landmark_on_a_shore_near_it(sea, globe):
    for box in sea.boxes:
        south, north, west, east = (edge + side * ROUNDING for edge, side in zip(box, (-1, 1, -1, 1), strict=True))
        steps = [step / 150 for step in range(151)]
        grid = [(south + (north - south) * y, west + (east - west) * x) for y in steps for x in steps]
        assert globe.is_ocean(*map(list, zip(*grid, strict=True))).all()
    for name, (latitude, longitude, _) in sea.landmarks.items():
        around = [(latitude + y / 100, longitude + x / 100) for y in range(-6, 7) for x in range(-6, 7)]
        assert 0 < globe.is_land(*map(list, zip(*around, strict=True))).mean() < 1 or name in ISLETS, name
        assert min(math.hypot(latitude - box[0], longitude - box[2]) for box in sea.boxes) < 3, name


def test_positions_are_on_water_in_the_named_sea_area(dictations, globe):
    named = 0
    for script in dictations:
        for item in (item for item in script.items if isinstance(item, Position)):
            assert re.fullmatch(r"\d\d-\d\d N \d{3}-\d\d [EW]", script.written[item.start : item.end])
            north, east = degrees(item.latitude), degrees(item.longitude)
            assert globe.is_ocean(north, east)
            for sea in (sea for sea in STOCK.sea if re.search(rf"(^|, ){sea.name['en']}[.,]", script.written)):
                named += 1
                margin = ROUNDING
                assert any(
                    s - margin < north < n + margin and w - margin < east < e + margin for s, n, w, e in sea.boxes
                )
    assert named > 40


def test_river_kilometres_exist(made):
    found = set()
    for script in scripts_of(made(120, "positions", 2, 5, settings={"rules": "inland"})):
        [kilometre] = [item for item in script.items if isinstance(item, Kilometre)]
        found.add(river := script.written.split()[0])
        assert RIVERS[river][0] <= float(kilometre.number) <= RIVERS[river][1]
    assert found == set(RIVERS)


def test_mmsi_and_call_sign_belong_to_one_country_and_the_right_kind_of_station(calls):
    stations = {s for call in calls for s in (call.message.sender, call.message.to, call.message.casualty) if s}
    ships = [station for station in stations if station.call_sign]
    assert len(ships) > 150
    for ship in ships:
        [series] = [series for mids, series in COUNTRIES.items() if ship.mmsi[:3] in mids.split()]
        assert re.match(series, ship.call_sign), ship
        if series == "D[A-R]":  # four letters for a ship in the register, two and four digits for other craft
            is_small = re.search("(?i)yacht|S/Y|boat|fishing", ship.type)
            assert re.fullmatch(r"D[A-J]\d{4}" if is_small else "D[A-Z]{3}", ship.call_sign), ship
    for sea in STOCK.sea:
        station = parse_station(sea.coast_station)
        assert station.mmsi[:2] == "00"
        assert int(station.mmsi[2:5]) in STOCK.flag[sea.flags[0]].mids


def test_the_incident_fits_the_vessel_and_the_priority(calls, dictations):
    for script in dictations:
        if re.search(r"(?i)keel|forestay|boom\b|sails torn|dismasted", script.written):
            assert re.search("(?i)yacht|S/Y|sailing boat", script.written)
        if re.search("(?i)passenger|car deck", script.written):
            assert re.search("(?i)ferry", script.written)
    reports = [call.message for call in calls if call.message.procedure in ("distress", "urgency")]
    grave = [message.procedure for message in reports if re.search("sinking|overboard|on fire", message.text)]
    assert set(grave) == {"distress"}


def test_inland_traffic_is_german_and_has_no_mmsi(made):
    for script in scripts_of(made(20, "inland", 2, 6)):
        assert (script.inland, script.language) == (True, "de")
        assert "mmsi" not in {item.kind for item in script.items}


def test_the_mix_is_mostly_dictations_and_calls():
    kinds = Counter(exercise.kind for exercise in islice(exercises(Plan(seed=8)), 34))
    assert kinds["dictation"] + kinds["calls"] > 20
    assert set(kinds) == {"dictation", "calls", "dialogues", "warnings", "spelling", "numbers", "positions"}


def test_levels_go_from_slow_and_spelled_to_once_on_a_poor_channel(made):
    scripts = [made(1, "dictation", level, 9)[0].scripts[0] for level in LEVELS]
    assert len({re.sub(r"-\d\d(\.\d)? ", "", script.written) for script in scripts}) == 1
    assert [script.settings.radio for script in scripts] == ["off", "off", "good", "fair", "poor"]
    assert [any(phrase.is_repetition for phrase in script.phrases) for script in scripts] == [
        True,
        True,
        True,
        False,
        False,
    ]
    silences = [sum(phrase.pause_s for phrase in script.phrases) for script in scripts]
    assert silences == sorted(silences, reverse=True)


def test_weak_characters_come_more_often():
    def count(weak):
        tracks = [each.track for each in islice(exercises(Plan("spelling", 2, 10), lambda: weak), 150)]
        text = "".join(script.written for script in scripts_of(tracks)).upper()
        return text.count("Q"), text.count("7")

    assert all(more > 1.5 * usual for more, usual in zip(count("Q7"), count(""), strict=True))


OWN_STOCK = """
format = 2

[names]
barge = ["Schulschiff Eins"]

[[incident]]
priority = "urgency"
vessels = ["sailing_yacht"]
text = [{ en = "orcas have bitten off the rudder", de = "Orcas haben das Ruder abgebissen" }]
help = ["{tow_help}"]
"""


@pytest.mark.parametrize(
    ("right", "wrong", "complaint"),
    [
        ("tow_help", "tow_halp", 'incident 1: in braces: "tow_halp" is not known. Did you mean "tow_help"'),
        ("sailing_yacht", "sailing yacht", 'Did you mean "sailing_yacht"'),
        ("priority", "priorty", 'Did you mean "priority"'),
        ('help = ["{tow_help}"]', "", "help: this key is missing"),
        ("urgency", "distress", "outcome is missing"),
        ("[[incident]]", "[[incidents]]", 'Did you mean "incident"'),
        ("[names]", "[names", "not valid TOML"),
        ("format = 2", "format = 3", "update sayagain"),
    ],
)
def test_a_fault_in_the_stock_is_named(tmp_path, right, wrong, complaint):
    (path := tmp_path / "own.toml").write_text(OWN_STOCK.replace(right, wrong))
    with pytest.raises(InputError, match=rf"own\.toml.*{complaint}"):
        exercises(Plan(stock=(path,)))


OWN_DIALOGUE = """
[[waterway]]
name = "Lahn"
kind = "river"
kilometres = [80, 137]
directions = ["talwärts", "bergwärts"]
centre = "Oberwesel Revierzentrale"
bridges = { Nassau = 117 }

[[inland_dialogue]]
calls = "Brücke"
direction = "bergwärts"
turns = ["bitte öffnen Sie für {persons} Paddler", "sofort"]
"""


def test_a_dialogue_of_ones_own_finds_its_waterway(made, tmp_path):
    (path := tmp_path / "own.toml").write_text(OWN_DIALOGUE, "utf-8")
    tracks = made(66, "dialogues", 2, 1, stock=(path,), settings={"rules": "inland"})
    calls = [track.scripts[0].message for track in tracks if "Paddler" in track.scripts[0].written]
    assert {call.to.name for call in calls} == {"Nassau Brücke"}
    assert all(re.fullmatch(r"Lahn km 11[89](,\d)? bergwärts", call.position) for call in calls)


@pytest.mark.parametrize(
    ("right", "wrong", "complaint"),
    [
        ('"Brücke"', '"Schleuse"', "no waterway has all of this: lock, bergwärts"),
        ('"Brücke"', '"Brüke"', "Did you mean"),
        ('= "bergwärts"', '= "bergwerts"', 'Did you mean "bergwärts"'),
        ("{persons}", "{person}", 'Did you mean "persons"'),
        ("calls =", 'partners = ["raft"]\ncalls =', 'partners: "raft" is not known'),
    ],
)
def test_a_fault_in_a_dialogue_is_named(tmp_path, right, wrong, complaint):
    (path := tmp_path / "own.toml").write_text(OWN_DIALOGUE.replace(right, wrong), "utf-8")
    with pytest.raises(InputError, match=rf"own\.toml.*inland_dialogue 1.*{complaint}"):
        exercises(Plan(stock=(path,)))


def test_a_phrase_that_holds_itself_is_refused(made, tmp_path):
    (path := tmp_path / "own.toml").write_text('[phrases]\nloop = ["{loop}"]\npositions = ["{loop}"]')
    with pytest.raises(InputError, match="part of itself"):
        made(4, "positions", stock=(path,))


def test_without_a_folder_no_setting_names_a_path(tmp_path):
    with pytest.raises(InputError, match="is not a rulebook"):
        exercises(Plan(settings={"rules": str(tmp_path)}))
