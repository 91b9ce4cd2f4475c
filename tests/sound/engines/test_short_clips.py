import random

import numpy as np
import pytest
from listening import acoustics, clips
from listening.speakers import Part, measured

from sayagain.sound.pcm import frame_power
from sayagain.sound.synthesis import Studio
from sayagain.text.script import Phrase, Word

PICO = Part("de", voice="pico-de")


@pytest.mark.parametrize("part", [part for part in measured() if "pico" in part.member["voice"]], ids=str)
@pytest.mark.parametrize("count", [20, pytest.param(70, marks=pytest.mark.slow)])
def test_picos_short_clips_hold_their_words_and_nothing_else(needs, part, count):
    needs(part.member["voice"])
    drawn = clips.short_phrases(random.Random(1), part.language, count)
    phrases = [Phrase(phrase.words, mark) for phrase in drawn for mark in ".,"]
    with Studio() as studio:
        made = clips.clips_of(part, phrases, studio)
    assert not clips.faults(phrases, made, part.member.get("rate", 1.0))
    for phrase, clip in zip(phrases, made, strict=True):
        power = frame_power(clip.astype(np.float32))
        last_heard = np.flatnonzero(power > power.max() * 10**-3.5)[-1]
        assert len(power) - last_heard <= 25, phrase.text  # hundredths of a second


def lengths_s(part, word, marks):
    with Studio() as studio:
        made = clips.clips_of(part, [Phrase((Word(word, "name", part.language),), mark) for mark in marks], studio)
    return [acoustics.seconds(clip) for clip in made]


@pytest.mark.parametrize("name", ["Max", "Gez", "Kap", "Art"])
def test_pico_does_not_take_a_name_before_a_full_stop_for_an_abbreviation(needs, name):
    needs("pico-de")
    closing, going_on = lengths_s(PICO, name, ".,")
    assert closing == pytest.approx(going_on, abs=0.1)


@pytest.mark.parametrize(("name", "alike"), [("Tel", "Fell"), ("SEP", "Depp"), ("Feb", "Depp"), ("Okt", "Bockt")])
def test_pico_does_not_expand_a_name_that_looks_like_an_abbreviation(needs, name, alike):
    needs("pico-de")
    assert lengths_s(PICO, name, ",") == pytest.approx(lengths_s(PICO, alike, ","), abs=0.15)


def test_a_blip_in_picos_closing_pause_is_left_out(needs):
    needs("pico-de")
    assert max(lengths_s(Part("de", 3), "Qud", ".,")) < 0.6


@pytest.mark.slow
def test_a_name_that_starts_with_a_sharp_burst_has_room_before_it(needs):
    part = Part("en", 2)
    needs(part.member["voice"])
    phrases = [Phrase((Word("Kaxac", "name", "de"),), mark) for mark in ".,"]
    with Studio() as studio:
        assert not clips.faults(phrases, clips.clips_of(part, phrases, studio), part.member["rate"])
