"""A learner's file is read whatever made it, or refused with its name and the cause."""

import io
import shutil
import subprocess
import sys

import numpy as np
import pytest
import soundfile

from sayagain.base import limits
from sayagain.base.errors import InputError, MachineError
from sayagain.sound.pcm import SAMPLE_RATE_HZ
from sayagain.sound.recognition import read_recording

pytest.importorskip("av", reason="the extra `listen` is not installed")


def file_of(kind="WAV", subtype=None, rate_hz=16000, channels=1, seconds=2):
    tone = 0.5 * np.sin(2 * np.pi * 440 * np.arange(seconds * rate_hz) / rate_hz)
    file = io.BytesIO()
    soundfile.write(file, np.tile(tone[:, None], channels), rate_hz, subtype, format=kind)
    return file.getvalue()


def assert_is_the_tone(sound):
    assert sound.dtype == np.int16
    assert len(sound) / SAMPLE_RATE_HZ == pytest.approx(2, abs=0.2)
    second = sound[SAMPLE_RATE_HZ // 2 :][:SAMPLE_RATE_HZ]
    assert np.abs(np.fft.rfft(second)).argmax() == 440
    assert second.std() == pytest.approx(0.5 * 32768 / 2**0.5, rel=0.1)


@pytest.mark.parametrize(
    "form",
    [
        ("WAV", "PCM_16", 22050, 1),
        ("WAV", "PCM_U8", 8000, 1),
        ("WAV", "FLOAT", 96000, 2),
        ("WAVEX", "PCM_24", 48000, 6),
        ("FLAC", "PCM_24", 44100, 2),
        ("OGG", "VORBIS", 16000, 2),
        ("OGG", "OPUS", 48000, 1),
        ("MP3", None, 44100, 2),
        ("MP3", None, 8000, 1),
    ],
    ids=str,
)
def test_each_format_gives_the_same_sound_whatever_its_name(form):
    assert_is_the_tone(read_recording(file_of(*form), "call.txt"))


@pytest.mark.skipif(not shutil.which("ffmpeg"), reason="ffmpeg is not installed")
@pytest.mark.parametrize(
    "options",
    [
        "-f wav",
        "-f flac",
        "-f opus",
        "-q:a 5 -f mp3",
        "-f webm",
        "-movflags frag_keyframe+empty_moov -f mp4",
        "-f adts",
    ],
)
def test_a_file_that_was_written_as_a_stream_states_no_length_and_is_read_whole(options):
    command = ["ffmpeg", "-v", "error", "-i", "-", *options.split(), "-"]
    data = subprocess.run(command, input=file_of(), capture_output=True, check=True).stdout
    assert_is_the_tone(read_recording(data, "call"))


@pytest.mark.skipif(not shutil.which("ffmpeg"), reason="ffmpeg is not installed")
@pytest.mark.parametrize(
    ("name", "options"),
    [("memo.m4a", "-ar 48000"), ("lossless.m4a", "-c:a alac"), ("film.mp4", "-f lavfi -i color=s=32x32:d=2")],
)
def test_what_a_phone_saves_is_read(tmp_path, name, options):
    subprocess.run(["ffmpeg", "-v", "error", "-i", "-", *options.split(), tmp_path / name], input=file_of(), check=True)
    assert_is_the_tone(read_recording((tmp_path / name).read_bytes(), name))


def test_a_title_in_a_code_page_does_no_harm():
    tag = b"LIST\x12\0\0\0INFOINAM\x06\0\0\0" + "Übung\0".encode("cp1252")
    assert_is_the_tone(read_recording(file_of().replace(b"data", tag + b"data", 1), "call.wav"))


def test_a_playlist_is_not_followed_to_another_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "other.wav").write_bytes(file_of())
    with pytest.raises(InputError, match="no recording"):
        read_recording(b"ffconcat version 1.0\nfile other.wav\n", "call.wav")


def test_without_the_extra_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "av", None)
    with pytest.raises(MachineError, match=r"\[listen\]"):
        read_recording(file_of(), "call.wav")


BAD = {
    "empty": (b"", "is empty"),
    "text": (b"Mayday, Mayday", "damaged, or no recording"),
    "cut m4a": (b"\0\0\0\x20ftypM4A " + bytes(100), "damaged, or no recording"),
    "only a tag": (b"ID3\x03\0\0\0\0\0\x05hello", "damaged, or no recording"),
    "only a header": (file_of(seconds=0), "no sound"),
    "cut wav": (file_of()[:30], "damaged"),
    "cut flac": (file_of("FLAC")[:-3000], "damaged"),
    "cut ogg": (file_of("OGG")[:500], "damaged"),
    "no mp3 after all": (b"\xff\xfb" + bytes(3000), "damaged"),
    "no rate of sound": (file_of(rate_hz=10), "damaged"),
}


@pytest.mark.parametrize("name", BAD)
def test_a_bad_file_is_named_with_its_cause(name):
    data, cause = BAD[name]
    with pytest.raises(InputError, match=f'"my {{call}}.wav": .*{cause}'):
        read_recording(data, "my {call}.wav")


def test_five_minutes_are_taken():
    sound = read_recording(file_of(rate_hz=4000, seconds=limits.CALL_S), "call.wav")
    assert len(sound) == limits.CALL_S * SAMPLE_RATE_HZ


def test_a_longer_one_is_refused_without_being_read_to_its_damaged_end():
    with pytest.raises(InputError, match="longer than 5 minutes"):
        read_recording(file_of("FLAC", rate_hz=4000, seconds=limits.CALL_S + 30)[:-3000], "call.flac")


def test_a_long_mp3_is_refused():
    import lameenc

    encoder = lameenc.Encoder()
    encoder.set_in_sample_rate(8000)
    encoder.set_channels(1)
    ten_seconds = bytes(encoder.encode(bytes(2 * 8000 * 10)) + encoder.flush())
    with pytest.raises(InputError, match="longer than 5 minutes"):
        read_recording(31 * ten_seconds, "call.mp3")


def test_too_many_bytes_are_refused():
    with pytest.raises(InputError, match="larger than 128 MB"):
        read_recording(bytes(limits.CALL_BYTES + 1), "call.wav")


def test_samples_that_are_no_numbers_do_no_harm():
    file = io.BytesIO()
    soundfile.write(file, np.array([np.nan, np.inf, -9, 0.5]), SAMPLE_RATE_HZ, "FLOAT", format="WAV")
    assert read_recording(file.getvalue(), "call.wav").tolist()[2:] == [-32768, 16384]
