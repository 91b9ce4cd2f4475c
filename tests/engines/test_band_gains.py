"""The equaliser that Pico's speech passes before a radio."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sayagain.engines.pico import band_gains
from sayagain.engines.pico.band_gains import BANDS_HZ, MOST_DB, with_band_gains
from sayagain.engines.pico.clarity import RATE_HZ


def noise(length, seed=0):
    return np.random.default_rng(seed).normal(0, 0.1, length).astype(np.float32)


@pytest.fixture
def weights(monkeypatch):
    """All zero, to be filled in. The first cue is a constant."""
    table = np.zeros_like(band_gains.weights_of("radio"))
    monkeypatch.setattr(band_gains, "weights_of", lambda _: table)
    return table


@pytest.mark.parametrize("length", [1, 79, 80, 321, 8000])
def test_without_weights_the_sound_stays_as_it_is(weights, length):
    assert with_band_gains(noise(length), "radio") == pytest.approx(noise(length), abs=1e-5)


def test_a_weight_acts_on_its_own_band_and_only_up_to_the_limit(weights):
    weights[BANDS_HZ.index(2400), 0] = 1000
    before = noise(RATE_HZ)
    change_db = 20 * np.log10(abs(np.fft.rfft(with_band_gains(before, "radio")) / np.fft.rfft(before)))  # by Hz
    assert np.median(change_db[2380:2420]) == pytest.approx(MOST_DB, abs=1.5)
    assert np.median(change_db[500:1500]) == pytest.approx(0, abs=0.1)


@given(st.integers(1, 4000), st.integers(0, 2000), st.floats(1e-3, 8), st.sampled_from(["radio", "prose"]))
def test_the_shaping_is_the_same_at_any_volume(length, silence, volume, table):
    before = np.pad(noise(length, seed=length), silence)
    after = with_band_gains(before, table)
    assert len(after) == len(before)
    assert np.allclose(with_band_gains(before * np.float32(volume), table) / volume, after, atol=1e-3)
