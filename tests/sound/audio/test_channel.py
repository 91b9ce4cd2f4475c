"""The links, tested by physics: a tone goes in, and what comes out is measured."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sayagain.sound.audio.radio.character import GRADES, Character, Grade
from sayagain.sound.audio.radio.filters import BLOCK, Filter, high_pass, low_pass
from sayagain.sound.audio.radio.fm import DEVIATION_HZ, PEAK_DEVIATION_HZ, Fm
from sayagain.sound.audio.radio.ssb import Ssb
from sayagain.sound.pcm import SAMPLE_RATE_HZ
from sayagain.text.settings import CHOICES

TEST_TONE = 3000 / DEVIATION_HZ  # the standard test signal: 1 kHz at 3 kHz of deviation
CLEAN = Grade(90)
FAULTLESS = Character()


def fm(grade):
    return Fm(grade, FAULTLESS, np.random.default_rng(1), np.zeros(0, np.float32))


def ssb(grade, character=FAULTLESS):
    return Ssb(grade, character, np.random.default_rng(1))


def received(link, pitch_hz=1000, amplitude=TEST_TONE, length_s=1):
    """Without the first second, in which the filters settle."""
    time_s = np.arange((length_s + 1) * SAMPLE_RATE_HZ) / SAMPLE_RATE_HZ
    tone = (amplitude * np.sin(2 * np.pi * pitch_hz * time_s)).astype(np.float32)
    return np.concatenate([link.send(tone[at : at + BLOCK]) for at in range(0, len(tone), BLOCK)])[SAMPLE_RATE_HZ:]


def level_db(sound, amplitude=TEST_TONE):
    return 20 * math.log10(sound.std() * math.sqrt(2) / amplitude)


def sinad_db(sound):
    power = np.abs(np.fft.rfft(sound.astype(float))) ** 2
    return 10 * math.log10(power.sum() / (power.sum() - power.max()))


# From an independent simulation of an ideal receiver at 96 kHz: carrier to noise, SINAD, and the noise on a silent
# carrier against the test tone, all in dB.
@pytest.mark.parametrize(
    ("carrier_db", "expected_db", "noise_db"),
    [
        *((0, 1.4, -1), (2, 3.3, -4), (4, 6.9, -9), (5, 9.5, -12), (6, 12.6, -15), (7, 16.4, -18), (8, 19.8, -20)),
        *((10, 23.5, -23), (15, 29.1, -29), (20, 34.1, -34), (30, 44.1, -44)),
    ],
)
def test_fm_sinad_and_quieting(carrier_db, expected_db, noise_db):
    assert sinad_db(received(fm(Grade(carrier_db)), length_s=6)) == pytest.approx(expected_db, abs=1)
    assert level_db(received(fm(Grade(carrier_db)), amplitude=0, length_s=6)) == pytest.approx(noise_db, abs=1.5)


def test_fm_without_a_carrier_is_louder_than_the_test_tone():
    assert level_db(received(fm(Grade(-60)))) == pytest.approx(4, abs=1)


@pytest.mark.parametrize(
    ("link", "flat_hz", "edges_hz", "stopped_hz"),
    [
        (fm, (450, 700, 1500, 2400), (300, 3000), (50, 140, 4500, 8000)),
        (ssb, (500, 1500, 2400), (350, 2700), (150, 3800)),
    ],
)
def test_band_edges(link, flat_hz, edges_hz, stopped_hz):
    def gain_db(pitch_hz):
        return level_db(received(link(CLEAN), pitch_hz, 0.03)) - level_db(received(link(CLEAN), 1000, 0.03))

    assert all(abs(gain_db(hz)) < 1 for hz in flat_hz)
    assert all(-4.5 < gain_db(hz) < -2.5 for hz in edges_hz)
    assert all(gain_db(hz) < -30 for hz in stopped_hz)


def test_the_limiter_holds_the_deviation_and_pre_emphasis_reaches_it_sooner_at_high_pitch():
    limit = PEAK_DEVIATION_HZ / DEVIATION_HZ
    assert level_db(received(fm(CLEAN), 1000, limit), limit) == pytest.approx(0, abs=0.2)
    assert level_db(received(fm(CLEAN), 1000, 10 * limit), limit) < 2.3  # the fundamental of a square wave: 2.1 dB
    assert level_db(received(fm(CLEAN), 2000, limit), limit) < -3.5


def test_fm_crackles_below_its_threshold_and_only_hisses_above():
    def kurtosis(carrier_db):
        noise = received(fm(Grade(carrier_db)), amplitude=0, length_s=6)
        return np.mean((noise / noise.std()) ** 4)

    assert kurtosis(20) == pytest.approx(3, abs=0.2)  # Gaussian
    assert kurtosis(6) > 10


@pytest.mark.parametrize(("link", "band"), [(fm, "vhf"), (ssb, "ssb")])
def test_the_noise_swells_as_a_weak_signal_fades(link, band):
    def swing_db(grade):
        frames = received(link(grade), amplitude=0, length_s=20).reshape(40, -1)
        return np.ptp(np.percentile(20 * np.log10(np.median(np.abs(frames), axis=1)), (5, 95)))

    assert swing_db(GRADES[band]["poor"]) > swing_db(replace(GRADES[band]["poor"], fading_db=0)) + 2


@pytest.mark.parametrize(("link", "band"), [(fm, "vhf"), (ssb, "ssb")])
def test_each_grade_is_noisier_than_the_one_before(link, band):
    noise_db = [level_db(received(link(GRADES[band][name]), amplitude=0, length_s=10)) for name in CHOICES["radio"][1:]]
    assert all(np.diff(noise_db) > 1)


@pytest.mark.parametrize("pitch_hz", [500, 2000])
def test_a_mistuned_sideband_moves_every_pitch_by_the_same_hertz(pitch_hz):
    spectrum = np.abs(np.fft.rfft(received(ssb(CLEAN, Character(mistuning_hz=17)), pitch_hz, 0.03)))
    assert spectrum.argmax() == pitch_hz + 17
    assert spectrum[pitch_hz - 17] < spectrum.max() / 100  # no other sideband


@settings(max_examples=25)
@given(st.lists(st.integers(1, BLOCK - 1), max_size=5), st.sampled_from([(1, 1), (1, 2), (2, 1)]))
def test_a_filter_leaves_no_seam_between_blocks(cuts, rates):
    def new_filter():
        return Filter(lambda hz: high_pass(hz, 300, 4) * low_pass(hz, 3000, 8), rate_in=rates[0], rate_out=rates[1])

    sound = np.random.default_rng(1).standard_normal(BLOCK * rates[0], np.float32)
    pieces = map(new_filter(), np.split(sound, np.sort(np.array(cuts, int)) * rates[0]))
    assert np.abs(np.concatenate(list(pieces)) - new_filter()(sound)).max() < 0.001
