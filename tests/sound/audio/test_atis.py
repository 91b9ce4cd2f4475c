import shutil
import subprocess

import numpy as np
import pytest
import soundfile
import soxr
from hypothesis import given
from hypothesis import strategies as st

from sayagain.sound.audio import Tags, record, save
from sayagain.sound.audio.radio import atis
from sayagain.sound.audio.radio.fm import DEVIATION_HZ
from sayagain.sound.pcm import SAMPLE_RATE_HZ
from sayagain.text.message import Message, Station

BARGE = Message(sender=Station("GMS", "Wilhelmina", "PC8075"))
# The published example for PC8075: every symbol after the dots.
SLOTS = [
    *(125, 111, 125, 110, 125, 109, 125, 108, 125, 107, 125, 106, 121, 105, 121, 104, 92),
    *(121, 44, 121, 3, 92, 80, 44, 75, 3, 127, 80, 110, 75, 127, 127, 127, 110),
]


def symbols(bits):
    words = [bits[at : at + 10] for at in range(0, len(bits), 10)]
    assert all(int(word[7:], 2) == word[:7].count("0") for word in words)
    return [int(word[6::-1], 2) for word in words]


@pytest.mark.parametrize(
    ("station", "digits"),
    [
        (Station(call_sign="PC8075"), "9244038075"),
        (Station(call_sign="DC6580"), "9211036580"),
        (Station(call_sign="DA5005", mmsi="211234560"), "9211015005"),
        (Station(call_sign="PD2345", mmsi="246123000"), "9246042345"),
        (Station(call_sign="OT4711"), "9205204711"),
        (Station(call_sign="MABC7", mmsi="235012345"), "9235012345"),
        (Station(call_sign="DGAB"), ""),
        (Station(name="Möwe"), ""),
        (Station(name="Oberwesel Revierzentrale", call_sign="DA5005", ashore=True), ""),
    ],
)
def test_identity(station, digits):
    assert atis.identity(station) == digits


def test_frame_and_check_symbol():
    assert symbols(atis.bits("9244038075")[20:]) == SLOTS
    assert [symbols(atis.bits(digits)[20:])[-1] for digits in ("9211036580", "9211015005")] == [67, 103]


@given(st.integers(0, 10**9 - 1).map("{:09}".format))
def test_no_identity_makes_a_dsc_call(mmsi):
    slots = symbols(atis.bits(atis.identity(Station(mmsi=mmsi)))[20:])
    assert {slots[n] for n in (12, 14, 17, 19)} == {121}  # the format, wherever it is sent
    assert "".join(f"{symbol:02}" for symbol in slots[16:26:2]) == f"9{mmsi}"


@pytest.mark.skipif(not shutil.which("minimodem"), reason="minimodem is not installed")
@pytest.mark.parametrize(("radio", "suffix"), [("excellent", ".wav"), ("good", ".mp3")])
def test_minimodem_decodes_the_burst_from_a_saved_file(studio, script, tmp_path, radio, suffix):
    recording = record([script(message=BARGE, inland=True, radio=radio)], studio)
    save(recording, tmp_path / f"call{suffix}", Tags())
    sound, _ = soundfile.read(tmp_path / f"call{suffix}", start=round(recording.cues[-1].end_s * SAMPLE_RATE_HZ))
    # minimodem wants a whole number of samples to a bit.
    soundfile.write(tmp_path / "end.wav", soxr.resample(sound, SAMPLE_RATE_HZ, 48_000), 48_000)
    options = ["-M", "1300", "-S", "2100", "--startbits", "0", "--stopbits", "0", "--binary-raw", "20", "1200"]
    result = subprocess.run(["minimodem", "--rx", "-q", "-f", tmp_path / "end.wav", *options], capture_output=True)
    # It drops its last, unfinished line: the repeats of the end symbol and of the check symbol.
    assert atis.bits("9244038075")[20:-20] in "".join(result.stdout.decode().split())


def test_the_burst_lasts_300_ms_at_a_modulation_index_of_1(script, heard):
    samples, recording = heard(script(message=BARGE, inland=True, radio="excellent"))
    assert recording.duration_s - heard(script(message=BARGE, radio="excellent"))[1].duration_s == pytest.approx(
        0.3, abs=0.001
    )
    start = round((recording.cues[-1].end_s + 0.21) * SAMPLE_RATE_HZ)
    amplitude = samples[start : start + 6000].std() * np.sqrt(2) / 32768
    assert 20 * np.log10(amplitude * DEVIATION_HZ / 3000) == pytest.approx(-9.5, abs=0.7)


@pytest.mark.parametrize(
    ("sender", "sound"),
    [
        (Station(name="Koblenz Schleuse", ashore=True), {"radio": "good"}),
        (None, {"radio": "good"}),
        (BARGE.sender, {"radio": "off"}),
        (BARGE.sender, {"radio": "good", "band": "ssb"}),
    ],
)
def test_only_a_ship_on_vhf_sends_it(script, heard, sender, sound):
    inland, at_sea = (heard(script(message=Message(sender=sender), inland=flag, **sound))[0] for flag in (True, False))
    assert np.array_equal(inland, at_sea)
