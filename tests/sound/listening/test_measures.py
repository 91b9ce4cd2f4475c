"""The benchmark's measures find the faults that they are meant to find."""

import random
from collections import Counter

import numpy as np
import pytest
from listening import acoustics, material, scoring
from listening.speakers import Passage, spaced

from sayagain.sound.pcm import SAMPLE_RATE_HZ
from sayagain.sound.recognition.symbols import symbols_in, words_in
from sayagain.sound.synthesis.screening import babbles
from sayagain.text.settings import Settings


def vowel(pitch_hz=120.0, length_s=0.4):
    time_s = np.arange(round(length_s * SAMPLE_RATE_HZ)) / SAMPLE_RATE_HZ
    harmonics = sum(np.sin(2 * np.pi * pitch_hz * n * time_s) / n**2 for n in range(1, 12))
    return (4000 * harmonics * np.hanning(len(time_s))).astype(np.int16)


@pytest.mark.parametrize(
    ("heard", "confusions"),
    [
        ("alpha gulf to six x-ray", {}),
        ("alfa golf two seven x ray", {("6", "7"): 1}),
        ("alfa gold two six x-ray", {("G", ""): 1}),
        ("alfa golf two two six x-ray", {("", "2"): 1}),
        ("", {(symbol, ""): 1 for symbol in "AG26X"}),
    ],
)
def test_each_change_loss_and_addition_counts(heard, confusions):
    assert scoring.compare(list("AG26X"), symbols_in(heard, "en")).confusions == Counter(confusions)


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("style", ["dictation", "on-air"])
def test_a_perfect_copy_of_the_material_has_no_fault(language, style):
    scripts = material.figures_and_letters(random.Random(0), Settings(language=language, style=style), 600)
    said = [symbol for script in scripts for symbol in material.symbols_in(script.phrases)]
    assert len(set(said)) == 36
    assert symbols_in(" ".join(script.text for script in scripts), language) == said
    assert not any(script.warnings for script in scripts)


@pytest.mark.parametrize("pitch_hz", [75, 120, 260])
def test_pitch(pitch_hz):
    assert acoustics.median_pitch_hz([vowel(pitch_hz)]) == pytest.approx(pitch_hz, rel=0.02)


def test_a_cut_a_click_and_babble_are_found():
    clean, clicked = vowel(), vowel()
    clicked[3000] += 2000
    assert not any((acoustics.is_cut_off(clean), acoustics.has_click(clean), babbles(clean, "Over")))
    assert acoustics.is_cut_off(clean[:6000])
    assert acoustics.is_cut_off(clean[3000:])
    assert acoustics.has_click(clicked)
    assert babbles(np.tile(clean, 3), "Over")


@pytest.mark.parametrize(
    ("name", "language", "is_babble"),
    [("Mas", "de", True), ("Max", "de", False), ("Maz", "de", False), ("Max", "en", False), ("Maz", "en", True)],
)
def test_a_letter_that_is_two_sounds_has_the_time_of_two(name, language, is_babble):
    assert babbles(vowel(length_s=0.87), name, language=language) == is_babble


@pytest.mark.parametrize(
    ("said", "heard", "wrong"),
    [
        ("liegt auf Grund", "liegt aufgrund", 0),
        ("the lifeboat", "the life boat", 0),
        ("the lifeboat", "the live boat", 2),
    ],
)
def test_a_space_is_no_fault(said, heard, wrong):
    assert scoring.compare(words_in(said), words_in(heard)).wrong == wrong


@pytest.mark.parametrize("language", ["en", "de"])
def test_no_report_is_said_twice(language):
    texts = [s.written for s in material.reports(random.Random(0), Settings(language=language, style="on-air"), 600)]
    assert len(set(texts)) == len(texts)
    assert len(" ".join(texts).split()) >= 600


@pytest.mark.parametrize(("own_s", "then_s"), [(0, 1.1), (0.2, 1.1), (0.5, 1.1), (0.8, 1.6)])
def test_sentences_stand_equally_far_apart_and_are_never_cut(own_s, then_s):
    sound = np.pad(np.full(SAMPLE_RATE_HZ, -32768, np.int16), round(own_s * SAMPLE_RATE_HZ))
    padded = spaced(Passage((), sound)).sound
    assert np.array_equal(padded[: len(sound)], sound)
    assert acoustics.seconds(padded) - 1 == pytest.approx(then_s, abs=0.001)


@pytest.mark.parametrize(("wrong", "said", "interval"), [(0, 500, (0, 0.76)), (10, 100, (5.52, 17.44))])
def test_the_error_bars_are_wilsons(wrong, said, interval):
    assert scoring.Score(said, Counter({("6", ""): wrong})).interval == pytest.approx(interval, abs=0.01)
