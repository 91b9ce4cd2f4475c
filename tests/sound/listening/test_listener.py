"""The recogniser, in `voices --check` and in the benchmark. It needs the extra `listen`, and downloads 1 GB."""

import json

import pytest

pytest.importorskip("ctranslate2", reason="the extra `listen` is not installed")

from listening.hearing import Hearing
from listening.speakers import Part
from voice_files import needed

from sayagain.base.reporter import Reporter
from sayagain.sound.recognition.whisper import Whisper
from sayagain.sound.synthesis import Studio

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def hearing():
    needed("en_US-john-medium")
    with Studio() as studio:
        yield Hearing(Whisper(Reporter()), studio, seed=3)


def test_the_default_voice_is_copied(hearing):
    """So few cannot show the benchmark's own limit. They catch a word that has gone bad, which occurs about thrice."""
    score = hearing.symbols(Part("en"), 100, style="on-air")
    assert score.wrong <= 1, score.commonest()


def test_a_bad_radio_is_hard_to_copy(hearing):
    assert hearing.symbols(Part("en"), 50, style="on-air", radio="bad").percent > 15


def test_the_check_names_the_word_that_a_voice_gets_wrong(sayagain, tmp_path):
    needed("pico-en")
    (tmp_path / "mine.toml").write_text('engine="pico"\nlanguage="en"\nmodel="en-GB"\n[takes]\nkilo = {say = "Seven"}')
    result = sayagain("voices", "--check", "mine.toml")
    assert result.returncode == 0
    assert result.stdout.startswith("mine: the recogniser misheard ")
    assert result.stdout.count('"Kilo" was heard as "seven".') == 2


def test_the_check_finds_little_in_a_good_voice(sayagain):
    needed("en_US-john-medium")
    (check,) = json.loads(sayagain("voices", "--check", "en_US-john-medium", "--json").stdout)
    assert (check["voice"], check["count"]) == ("en_US-john-medium", 72)
    assert check["wrong"] <= 1, check
