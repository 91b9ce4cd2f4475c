import pytest
from shorthand import names, plain, script, spoken

from sayagain.text.notation import switch_spelling


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Mast broken. Require a tow. Please hurry.", []),
        ("Gale in the North Sea, the Baltic and off Portugal since Monday", []),
        ("Blue Star/DB1234 is aground", ["Blue Star"]),
        ("Contact Pride of Kent/GABC", ["Pride of Kent"]),
        ("The yacht Second Chance is overdue at Torshavn", ["Second Chance", "Torshavn"]),
        ("4 nm off Cape Wrath, report to Stornoway Coastguard", ["Wrath", "Stornoway"]),
        ("between La Rochelle and Den Burg", ["La Rochelle", "Den Burg"]),
        ("buoy Weser 3, unlit", []),
        ("buoy Accumer 3, unlit", ["Accumer 3"]),
        ("yacht Aida II has 2 persons on board", ["Aida 2"]),
        ("TUG HERCULES TOWING A BARGE SOUTH OF ANHOLT. VESSEL RESTRICTED.", ["Hercules", "Anholt"]),
        ("STRAIT OF GIBRALTAR. BUOY MISSING.", ["Gibraltar"]),
        ("SURVEY BY MV 'OCEAN PEARL' IN PROGRESS", ["Ocean Pearl"]),
        ("MAYDAY THIS IS YACHT HAPPY DAYS HAPPY DAYS HAPPY DAYS", ["Happy Days"]),
        ("FIRING OFF ROMO/SYLT", ["Romo", "Sylt"]),
        ("drifting north of bornholm", ["Bornholm"]),
        ("call sign Delta Alfa Five", []),
        ("Der Schubverband hat einen Maschinenschaden und braucht Bergungshilfe bei Xanten", ["Xanten"]),
        ("Motorboot Kleine Freiheit treibt zu den Lofoten", ["Kleine Freiheit", "Lofoten"]),
        ("Die Schleuse Kostheim am Main ist wegen eines Torschadens gesperrt", ["Kostheim"]),
        ("M/V Aquamarin/9ARD is aground", ["Aquamarin"]),
        ("Unbeleuchteter Ponton auf einer Kiesbank, Feuer auf dem Autodeck", []),
        ("Hinweise an Dover Coastguard oder an Las Palmas Radio in Harlingen", ["Dover", "Las Palmas", "Harlingen"]),
        ("Das Tor der Südkammer ist mit Balken und Tampen gesichert", []),
        ("Segelyacht Kai ist bei Laboe auf Felsen gelaufen", ["Kai", "Laboe"]),
        ("GELBE WELLENMESSBOJE TREIBT OESTLICH RUEGEN", ["Rügen"]),
    ],
)
def test_names_are_found_and_ordinary_words_are_not(text, expected):
    assert names(text) == expected


@pytest.mark.parametrize(
    ("name", "spelling"),
    [
        ("Ærø", "<AEROE>"),
        ("Åland", "<AALAND>"),
        ("Darß", "<DARSS>"),
        ("Łeba", "<LEBA>"),
        ("Groix-Café", "<GROIX> hyphen <CAFE>"),
        ("Le Croisic", "<LE> new word <CROISIC>"),
    ],
)
def test_letters_beyond_the_table(name, spelling):
    assert spoken(f"off {name}", style="dictation") == plain(f"off {name.replace('-', ' ')} I spell {spelling}")


def test_marks_have_the_last_word_and_are_not_shown():
    marked = script("the *rock* off ~Gedser~, 2 nm", style="on-air")
    assert plain(marked.text) == plain("the rock I spell <rock> off Gedser two nautical miles")
    assert marked.written == "the rock off Gedser, 2 nm"
    assert [marked.written[item.start : item.end] for item in marked.items] == [
        "the",
        "rock",
        "off",
        "Gedser",
        ",",
        "2 nm",
    ]
    assert "spell" not in script("off ~Gedser~").text


def test_pronounce_makes_a_name_and_gives_its_sound():
    spoken_script = script("Storm is aground off Laboe", pronounce=(("laboe", "Laböh"), ("Storm", "Schtorm")))
    sounds = {
        word.text: word.sounds_like for phrase in spoken_script.phrases for word in phrase.words if word.sounds_like
    }
    assert sounds == {"Laboe": "Laböh", "Storm": "Schtorm"}
    assert plain("I spell <Laboe>") in plain(spoken_script.text)


def test_switching_a_word_counts_without_the_marks():
    assert switch_spelling("*Anna* off Kiel", 9, 13, spell=False) == "*Anna* off ~Kiel~"
    assert switch_spelling("*Anna Lena* off Kiel", 0, 4, spell=False) == "~Anna Lena~ off Kiel"
    assert switch_spelling("12 nm", 0, 2, spell=True) == "12 nm"
