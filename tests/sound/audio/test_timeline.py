import os
import subprocess
import sys
import tracemalloc

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sayagain.base.errors import InputError
from sayagain.sound.audio import Tags, check_length, join_with_chapters, record, save, to_segment
from sayagain.sound.pcm import SAMPLE_RATE_HZ
from sayagain.text import duration
from sayagain.text.script import Pause


def at(time_s):
    return round(time_s * SAMPLE_RATE_HZ)


@settings(max_examples=20)
@given(st.lists(st.floats(0, 25), min_size=1, max_size=3), st.floats(0, 25))
def test_cues_hold_exactly_the_clips_and_all_else_is_silence(studio, script, heard, pauses_s, between_s):
    parts = [part for pause_s in pauses_s for part in (script(pause_s=pause_s), Pause(between_s))]
    samples, recording = heard(*parts)
    speaker = studio.cast(parts[:1])[0]
    assert [(cue.part, cue.phrase) for cue in recording.cues] == [
        (2 * n, k) for n in range(len(pauses_s)) for k in (0, 1)
    ]
    assert recording.duration_s == len(samples) / SAMPLE_RATE_HZ
    for cue in recording.cues:
        [clip] = studio.clips([(speaker, parts[cue.part].phrases[cue.phrase])])
        assert np.array_equal(samples[at(cue.start_s) : at(cue.end_s)], clip)
        samples[at(cue.start_s) : at(cue.end_s)] = 0
    assert not samples.any()
    gaps_s = [after.start_s - cue.end_s for cue, after in zip(recording.cues, recording.cues[1:], strict=False)]
    assert gaps_s == pytest.approx([s for pause_s in pauses_s for s in (pause_s, between_s)][:-1], abs=0.001)


@pytest.mark.parametrize(("pauses", "pause_s", "gap_s"), [(1, 0.5, 1.5), (3, 0.5, 4.5), (0, 0, 0.2), (1, 6, 6)])
def test_gap_between_transmissions(script, heard, pauses, pause_s, gap_s):
    _, recording = heard(*[script("hello there", pauses=pauses, pause_s=pause_s)] * 2)
    assert recording.cues[1].start_s - recording.cues[0].end_s == pytest.approx(gap_s, abs=0.001)


def test_a_script_without_words_is_silent(script, heard):
    samples, recording = heard(script("", radio="bad"))
    assert len(samples)
    assert not samples.any()
    assert recording.cues == []


def test_a_second_pass_and_the_segment_are_the_same_sound(script, heard):
    samples, recording = heard(script(radio="fair"))
    cues = recording.cues
    segment = to_segment(recording)
    assert segment.raw_data == samples.tobytes()
    assert segment.duration_seconds == pytest.approx(recording.duration_s)
    assert recording.cues == cues


@pytest.mark.parametrize("radio", ["off", "fair"])
def test_the_first_phrase_comes_before_the_second_is_taken(studio, script, radio):
    recording = record([script("the ship is sinking|we need help|come quickly", radio=radio)], studio)
    blocks = iter(recording)
    while not recording.cues or recording.duration_s < recording.cues[0].end_s:
        next(blocks)
    assert len(recording.cues) == 1


def test_on_phrase_counts_and_cancels(studio, script):
    calls = []

    def on_phrase():
        calls.append(None)
        if len(calls) == 2:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        list(record([script("one phrase|another phrase|a third phrase")], studio, on_phrase=on_phrase))
    assert len(calls) == 2


@pytest.mark.parametrize(("radio", "suffix"), [("off", ".mp3"), pytest.param("poor", ".flac", marks=pytest.mark.slow)])
def test_a_long_recording_is_never_held_in_memory(studio, script, tmp_path, radio, suffix):
    def peak_bytes(pause_s):
        tracemalloc.start()
        save(record([script(radio=radio, pause_s=pause_s)], studio), tmp_path / f"long{suffix}", Tags())
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return peak

    peak_bytes(1)  # loads the voice
    # The peak varies with what other threads hold just then, so it is held against the size of the added sound. Even
    # as an MP3, that is more than a tenth of its samples.
    added_bytes = (300 - 30) * SAMPLE_RATE_HZ * 2
    assert peak_bytes(300) - peak_bytes(30) < added_bytes / 10


def test_six_hours_are_refused_before_any_voice_is_cast(script):
    too_long = [
        [Pause(3 * 3600), script(), Pause(3 * 3600)],
        [script(pause_s=3600)] * 3 + [script()],
        [script("|".join(["navigational warning cancelled"] * 600), pause_s=0, speed=0.5)] * 25,
    ]
    for parts in too_long:
        with pytest.raises(InputError, match="more than 6 hours"):
            record(parts, studio=None)
    check_length([Pause(6 * 3600 - 60), script()])


@pytest.mark.parametrize("speed", [0.5, 1, 2])
def test_the_estimate_refuses_nothing_that_would_fit(script, heard, monkeypatch, speed):
    part = script(
        "the vessel is drifting towards the shipping lane and requires immediate assistance", pause_s=0, speed=speed
    )
    [cue] = heard(part)[1].cues
    monkeypatch.setattr(duration, "RECORDING_S", cue.end_s - cue.start_s)
    check_length([part])


def test_the_limit_also_holds_where_the_estimate_passed(studio, script, heard, monkeypatch, tmp_path):
    short = tmp_path / "short.mp3"
    _, recording = heard(script())
    save(recording, short, Tags())
    length_s = recording.duration_s
    monkeypatch.setattr(duration, "RECORDING_S", 1.9 * length_s)
    with pytest.raises(InputError, match="would last more than"):
        join_with_chapters([("A", short)] * 2, tmp_path / "long.mp3", Tags())
    monkeypatch.setattr(duration, "RECORDING_S", 0.9 * length_s)
    recording = record([script()], studio)
    with pytest.raises(InputError, match="would last more than"):
        save(recording, tmp_path / "long.ogg", Tags())
    assert list(tmp_path.iterdir()) == [short]


def test_import_is_silent_with_no_ffmpeg_and_no_bytecode(tmp_path):
    program = f"""if True:
        import sys, numpy, mutagen.id3, sayagain.sound.engines
        sys.pycache_prefix = {str(tmp_path)!r}
        import sayagain.sound.audio
        assert "pydub" in sys.modules"""
    result = subprocess.run(
        [sys.executable, "-W", "always", "-c", program], env=os.environ | {"PATH": str(tmp_path)}, capture_output=True
    )
    assert (result.returncode, result.stderr) == (0, b"")
