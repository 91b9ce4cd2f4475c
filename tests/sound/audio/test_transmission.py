"""What the settings do to a whole recording."""

from itertools import combinations

import numpy as np
import pytest

from sayagain.sound.audio.radio.character import character_of
from sayagain.sound.audio.timeline import LEAD_IN_S
from sayagain.sound.pcm import SAMPLE_RATE_HZ
from sayagain.text.message import Message, Station
from sayagain.text.settings import CHOICES

HOLIDAY = Station("Yacht", "Holiday", "DA5824", "211235000")


def cut(samples, start_s, end_s):
    return samples[round(start_s * SAMPLE_RATE_HZ) : round(end_s * SAMPLE_RATE_HZ)].astype(float)


def level_db(samples):
    return 20 * np.log10(samples.std() / 32768)


def loudness_db(samples):
    """Within the band that a radio passes."""
    hz = np.fft.rfftfreq(len(samples), 1 / SAMPLE_RATE_HZ)
    return level_db(np.fft.irfft(np.fft.rfft(samples) * ((hz > 400) & (hz < 3000))))


def speech(samples, cue):
    return cut(samples, cue.start_s, cue.end_s)


def pause(samples, recording):
    return cut(samples, recording.cues[0].end_s + 0.05, recording.cues[1].start_s)


@pytest.mark.parametrize("band", CHOICES["band"])
@pytest.mark.parametrize("radio", CHOICES["radio"][1:])
def test_noise_within_a_transmission_and_silence_between(script, heard, radio, band):
    text = "fire in the engine room|we need help"  # no run of sibilants, which the limiter holds down
    part = script(text, radio=radio, band=band)
    samples, recording = heard(part, part)
    first, last, following, _ = recording.cues
    assert level_db(pause(samples, recording)) > -75
    assert not cut(samples, last.end_s + 0.4, following.start_s - 0.31).any()
    clean, unsent = heard(script(text))
    assert loudness_db(speech(samples, first)) == pytest.approx(
        loudness_db(speech(clean, unsent.cues[0])), abs=9 if radio in ("poor", "bad") else 3
    )
    assert not np.array_equal(speech(samples, first), speech(samples, following))
    assert np.abs(samples).max() < 0.9 * 32768


def test_cues_stay_true_through_the_radio(script, heard):
    def envelope(radio):
        samples, recording = heard(script(radio="fair"), script(radio=radio))
        return np.abs(speech(samples, recording.cues[-1])[:15_000]).reshape(-1, 200).mean(axis=1)  # steps of 9 ms

    clean, sent = envelope("off"), envelope("excellent")
    assert abs(np.correlate(sent, clean, "full").argmax() + 1 - len(clean)) <= 1


def test_key_click_and_squelch_tail(script, heard):
    def tail_s(radio):
        samples, recording = heard(script(radio=radio))
        end_s = np.flatnonzero(samples)[-1] / SAMPLE_RATE_HZ
        assert level_db(cut(samples, end_s - 0.06, end_s)) > level_db(speech(samples, recording.cues[-1]))
        return end_s - recording.cues[-1].end_s - 0.2

    assert 0.04 < tail_s("excellent") < tail_s("poor") < 0.16
    samples, recording = heard(script(radio="excellent"))
    assert level_db(cut(samples, LEAD_IN_S, LEAD_IN_S + 0.02)) > level_db(pause(samples, recording)) + 30


def test_a_narrator_bypasses_radio_and_background(script, heard):
    told = Message(narrator=True)
    plain, _ = heard(script(message=told))
    assert np.array_equal(heard(script(message=told, radio="bad", background="engine"))[0], plain)


def test_a_station_keeps_its_radio_and_no_two_share_one():
    assert character_of(HOLIDAY, seed=1) == character_of(Station(name="HOLIDAY"), seed=2)
    stations = [HOLIDAY, Station(name="Möwe"), Station(call_sign="DB8123"), Station(mmsi="002111240", ashore=True)]
    assert all(character_of(one, 0) != character_of(other, 0) for one, other in combinations(stations, 2))


def test_the_character_is_heard(script, heard):
    def sound(sender, seed):
        part = script("the ship is sinking", radio="excellent", message=Message(sender=sender), seed=seed)
        samples, recording = heard(part)
        return speech(samples, recording.cues[0])

    assert np.corrcoef(sound(HOLIDAY, 1), sound(HOLIDAY, 2))[0, 1] > 0.99
    others = [sound(Station(name=name), 1) for name in ("Möwe", "Seute Deern", "Albatros", "Nordwind")]
    assert np.median([np.corrcoef(*pair)[0, 1] for pair in combinations(others, 2)]) < 0.98


@pytest.mark.parametrize("radio", ["off", "excellent"])
@pytest.mark.parametrize("background", ["engine", "wind"])
def test_a_background_is_heard_and_stays_below_the_voice(script, heard, background, radio):
    samples, recording = heard(script(background=background, radio=radio, pause_s=10))
    noise = pause(samples, recording)
    assert 6 < level_db(speech(samples, recording.cues[0])) - level_db(noise) < 20
    beat = np.abs(np.fft.rfft(np.abs(noise) - np.abs(noise).mean()))
    beat_hz = beat.argmax() * SAMPLE_RATE_HZ / len(noise)
    assert 25 < beat_hz < 50 if background == "engine" else beat_hz < 10  # firings, or gusts


@pytest.mark.parametrize(
    ("alert", "step_s", "pitches_hz"),
    [("distress", 0.25, [2200, 1300] * 8), ("urgency", 0.25, [2200, 0] * 8), ("safety", 0.05, [750, 650] * 10)],
)
def test_the_alarm_comes_first_and_not_through_the_radio(script, heard, alert, step_s, pitches_hz):
    samples, recording = heard(script(alert=alert, alarm=True, radio="bad"))
    for step, pitch_hz in enumerate(pitches_hz):
        note = cut(samples, LEAD_IN_S + step * step_s + 0.005, LEAD_IN_S + (step + 1) * step_s - 0.005)
        assert np.abs(np.fft.rfft(note, SAMPLE_RATE_HZ)).argmax() == pytest.approx(pitch_hz, abs=2)
    assert recording.cues[0].start_s > LEAD_IN_S + len(pitches_hz) * step_s + 1


def test_no_alarm_unless_it_is_wanted_and_due(script, heard):
    plain, _ = heard(script())
    assert np.array_equal(heard(script(alert="distress"))[0], plain)
    assert np.array_equal(heard(script(alarm=True))[0], plain)
