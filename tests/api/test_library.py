import logging

import pytest
from mutagen.mp3 import MP3

import sayagain


def test_the_public_names():
    names = ["InputError", "MachineError", "Recording", "SayAgainError", "SpokenForm", "preview", "render", "say"]
    assert sayagain.__all__ == sorted([*names, "Mark", "Marks", "mark"])


def test_preview():
    form = sayagain.preview("Is that 2 nm?", procedure="reply", sender="Tern", to="Skua", style="on-air")
    assert str(form) == form.text == "Skua. THIS IS Tern. Is that Two nautical miles? OVER."
    assert (form.written, form.language, form.warnings) == ("Skua\nTHIS IS Tern\nIs that 2 nm?\nOVER", "en", ())


def test_a_mistyped_option_is_refused():
    with pytest.raises(sayagain.InputError, match='Did you mean "radio"'):
        sayagain.preview("test", radoi="good")


def test_a_recording_is_a_file_or_a_segment(tmp_path):
    recording = sayagain.say("Kanal 10", radio="good")
    recording.save(tmp_path / "one.mp3")
    segment = recording.to_segment()
    assert recording.spoken.language == "de"
    assert segment.dBFS > -40
    assert segment.duration_seconds == pytest.approx(MP3(tmp_path / "one.mp3").info.length, abs=0.3)


def test_render_returns_the_tracks_and_logs_warnings(tmp_path, caplog):
    (tmp_path / "texts.txt").write_text("Feuer an Bord\n\nFeuer auf 54-74 N 011-08 E", encoding="utf-8")
    with caplog.at_level(logging.WARNING, "sayagain"):
        tracks = sayagain.render(tmp_path / "texts.txt", tmp_path / "out", style="on-air")
    assert [str(MP3(track)["TRCK"]) for track in tracks] == ["1/2", "2/2"]
    assert "54-74" in caplog.text
