"""What `voices --check` makes of a copy, and what it says where it cannot listen."""

import sys

import pytest

from sayagain.base.errors import MachineError
from sayagain.base.reporter import Reporter
from sayagain.sound.recognition.voice_check import check_by_listening, mishearings
from sayagain.sound.synthesis import Studio
from sayagain.text.script import Word

SAID = [Word("Alfa", "letter"), Word("Quebec", "letter"), Word("Two", "figure"), Word("X-ray", "letter")]


@pytest.mark.parametrize(
    ("copy", "told"),
    [
        ("alpha quebec to x ray", []),
        ("well alfa quebec two x-ray thanks", []),
        ("alfa key back two x-ray", ['"Quebec" was heard as "key back".']),
        ("alfa quebec x-ray", ['"Two" was not heard.']),
        ("alfa six quebec two x-ray", ['"six" was heard, but not said.']),
    ],
)
def test_each_mishearing_is_told_in_words(copy, told):
    found = list(mishearings(SAID, copy, "en"))
    assert [each.told for each in found] == told
    assert sum(each.faults for each in found) == len(told)


def test_without_the_extra_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "ctranslate2", None)
    with Studio() as studio, pytest.raises(MachineError, match=r"\[listen\]"):
        next(check_by_listening("pico-en", studio, Reporter()))


@pytest.mark.parametrize("name", ["nobody", ""])
def test_a_name_that_is_no_voice_is_bad_input(sayagain, name):
    result = sayagain("voices", "--check", name)
    assert result.returncode == 2
    assert "is not a voice" in result.stderr
