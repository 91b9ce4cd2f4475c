"""A user's stock file, with wordings keyed by language (format 2) or as pairs (format 1)."""

import pytest

from sayagain.base.errors import InputError
from sayagain.training.exercises.stock_files import load_stock
from sayagain.training.exercises.wording import Wording

# Every key that takes a wording.
STOCK = """
[phrases]
greeting = [WORDING, "moin"]

[vessel.raft]
types = [WORDING]
noun = WORDING
numbers = { persons = [1, 2], length = [3, 4], speed = [1, 2] }

[[sea]]
name = WORDING
coast_station = "Bremen Rescue/002111240"
flags = ["Germany"]
boxes = [[54, 55, 7, 8]]
landmarks.Amrum = [54.63, 8.35, "Amrum"]
ports = ["Husum", "Emden"]

[[waterway]]
name = "Lahn"
kind = "river"
kilometres = [80, 137]
directions = [WORDING, "zu Tal"]
centre = "Oberwesel Revierzentrale"

[[incident]]
priority = "distress"
text = [WORDING]
help = [WORDING]
details = [WORDING]
outcome = [WORDING]

[[sighting]]
text = [WORDING]
what = [WORDING]

[[inland_hazard]]
text = [WORDING]
advice = [WORDING]

[[dialogue]]
calls = "ship"
turns = [WORDING, WORDING]
task = [WORDING]
"""


@pytest.fixture
def load(tmp_path):
    def loaded(text):
        (path := tmp_path / "own.toml").write_text(text, "utf-8")
        return load_stock([path])

    return loaded


@pytest.mark.parametrize("head", ["format = 1", "", "format = 2"])
def test_pairs_open_as_their_keyed_form_does(load, head):
    keyed = load("format = 2" + STOCK.replace("WORDING", '{ de = "Floß", en = "raft" }'))
    assert load(head + STOCK.replace("WORDING", '["raft", " Floß "]')) == keyed
    assert keyed.phrases["greeting"] == ({"en": "raft", "de": "Floß"}, {"en": "moin", "de": "moin"})


def test_a_language_that_a_stored_wording_lacks_gets_the_international_text():
    assert Wording.read({"en": "raft"}) == {"en": "raft", "de": "raft"}


@pytest.mark.parametrize(
    ("wording", "faults"),
    [
        ('["raft"]', {"": """"['raft']" is not of the form "text" or ["English", "German"]."""}),
        ('["raft", 7]', {" 2": '"7" must be text in quotes.'}),
        ('["", "Floß"]', {" 1": "this text must not be empty."}),
        ('{ en = "raft" }', {": de": "this key is missing."}),
        ('{ en = "raft", de = 7 }', {": de": '"7" must be text in quotes.'}),
        ('{ en = " ", de = "Floß" }', {": en": "this text must not be empty."}),
        (
            '{ en = "raft", dee = "Floß" }',
            {": de": "this key is missing.", ": dee": 'there is no such key. Did you mean "de"?'},
        ),
        ('""', {"": "this text must not be empty."}),
        ("7", {"": '"7" is not of the form "text" or { en = "English", de = "German" }.'}),
    ],
)
def test_a_faulty_wording_is_named_in_the_form_that_was_typed(load, wording, faults):
    with pytest.raises(InputError) as raised:
        load(f'[phrases]\ngreeting = ["moin", {wording}]')
    named = {fault.field: fault.problem for fault in raised.value.faults}
    assert named == {f"phrases: greeting 2{key}": problem for key, problem in faults.items()}


@pytest.mark.parametrize("wording", ['["raft", "{drfit}"]', '{ en = "raft", de = "{drfit}" }'])
def test_the_words_in_braces_are_checked_in_every_language(load, wording):
    with pytest.raises(InputError, match='phrases: greeting: in braces: "drfit" is not known'):
        load(f"[phrases]\ngreeting = [{wording}]")


def test_a_later_format_is_refused(load):
    with pytest.raises(InputError, match=r'format: "3" is not format 2.*update sayagain'):
        load("format = 3")
