"""What is done to Pico's sound, measured on a made-up syllable: a hiss with a faint middle, a silence and a vowel."""

import numpy as np
import pytest

from sayagain.engines.pico.clarity import RATE_HZ, articulated, with_hiss_in_band

HISS, SILENCE, VOWEL = (slice(start + 800, start + 2400) for start in (0, 3200, 6400))


def tone(hz, level_db):
    return 10 ** (level_db / 20) * np.sin(2 * np.pi * hz * np.arange(3200) / RATE_HZ) * np.hanning(3200) ** 0.1


def level_db(samples, hz):
    return 20 * np.log10(abs(np.mean(samples * np.exp(2j * np.pi * hz * np.arange(len(samples)) / RATE_HZ))))


@pytest.fixture(scope="module")
def change_db():
    parts = [tone(6000, 0) + tone(2000, -35), tone(2000, -70), tone(400, 0)]
    before = np.concatenate(parts).astype(np.float32)
    after = articulated(before)
    return lambda part, hz: level_db(after[part], hz) - level_db(before[part], hz)


def test_the_part_of_a_consonant_that_a_radio_carries_is_lifted_even_under_a_loud_hiss(change_db):
    assert change_db(HISS, 2000) == pytest.approx(12, abs=1)


def test_the_hiss_above_the_radios_band_is_held_below_the_vowel(change_db):
    assert change_db(HISS, 6000) == pytest.approx(-12, abs=1)


def test_vowel_and_silence_keep_their_level(change_db):
    assert [change_db(VOWEL, 400), change_db(SILENCE, 2000)] == pytest.approx([0, 0], abs=0.5)


def test_a_hiss_gets_its_like_at_the_edge_of_the_band_and_a_vowel_does_not():
    before = np.concatenate([tone(6000, 0) + tone(3550, -30), tone(2000, -70), tone(400, 0) + tone(3550, -30)])
    after = with_hiss_in_band(before.astype(np.float32))
    assert level_db(after[HISS], 3550) == pytest.approx(level_db(after[HISS], 6000), abs=1)
    assert level_db(after[VOWEL], 3550) == pytest.approx(level_db(before[VOWEL], 3550), abs=0.5)
