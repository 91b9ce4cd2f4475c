import errno
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

from sayagain.sound.synthesis import ClipCache

TEXT = "Call sign DB8123, in position 54-34.5 N 011-08.2 E"


@pytest.fixture
def sound(speak, needs, clip_folder):
    needs("pico-en")
    return lambda: np.concatenate(speak("Call sign DB8", voice="pico-en")).tobytes()


def key(number):
    return f"{number:032x}"


@pytest.mark.parametrize(
    "damage",
    [
        pytest.param(lambda data, other: b"", id="empty"),
        pytest.param(lambda data, other: data[:10], id="cut in the header"),
        pytest.param(lambda data, other: data[: len(data) // 2 | 1], id="cut in a sample"),
        pytest.param(lambda data, other: data[:-2], id="one sample short"),
        pytest.param(lambda data, other: data[:999] + bytes([data[999] ^ 1]) + data[1000:], id="one bit"),
        pytest.param(lambda data, other: bytes(len(data)), id="zeros"),
        pytest.param(lambda data, other: other, id="another clip"),
    ],
)
def test_a_damaged_clip_is_made_again_with_the_same_bytes(sound, clip_folder, damage):
    first = sound()
    stored = {path: path.read_bytes() for path in clip_folder.iterdir()}
    contents = list(stored.values())
    for (path, data), other in zip(stored.items(), contents[1:] + contents[:1], strict=True):
        path.write_bytes(damage(data, other))
    assert sound() == first
    assert {path: path.read_bytes() for path in clip_folder.iterdir()} == stored


@pytest.mark.parametrize("code", [errno.EROFS, errno.EACCES, errno.ENOSPC])
def test_a_cache_that_takes_no_file_costs_one_notice(sound, notices, monkeypatch, code):
    def refuse(*_):  # permissions would not stop root
        raise OSError(code, os.strerror(code))

    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", refuse)
        uncached = sound()
    assert uncached == sound()
    (notice,) = notices.texts
    assert os.strerror(code) in notice


def test_a_file_in_the_place_of_the_cache_is_left_alone(sound, clip_folder, notices):
    clip_folder.parent.write_text("mine")
    assert sound()
    assert clip_folder.parent.read_text() == "mine"
    assert str(clip_folder) in notices.texts[0]


@pytest.mark.slow
def test_processes_that_share_a_cache_write_the_same_file(sayagain, needs, clip_folder, tmp_path):
    needs("pico-en")
    with ThreadPoolExecutor() as pool:
        runs = list(pool.map(lambda n: sayagain("say", TEXT, "--voice", "pico-en", "-o", f"{n}/call.wav"), range(3)))
    assert [run.returncode for run in runs] == [0, 0, 0]
    assert len({(tmp_path / f"{n}/call.wav").read_bytes() for n in range(3)}) == 1
    assert {path.suffix for path in clip_folder.iterdir()} == {".clip"}


def test_the_cap_holds_and_the_clips_in_use_stay(clip_folder, monkeypatch):
    monkeypatch.setenv("SAYAGAIN_CACHE_MB", "1")
    cache = ClipCache()
    for number in range(100):
        cache.write(key(number), bytes(30_000))
        os.utime(clip_folder / f"{key(number)}.clip", (number, number))
        assert cache.read(key(0))
        assert cache.usage().size_bytes <= 1_000_000
    assert cache.read(key(99))
    assert cache.read(key(1)) is None


def test_the_command_shows_and_clears_only_our_files(sayagain, clip_folder):
    ClipCache().write(key(1), bytes(2_000_000))
    (clip_folder / "holiday.clip").write_text("mine")
    shown = sayagain("cache").stdout
    assert str(clip_folder) in shown
    assert "2.0 MB of at most 500 MB" in shown
    assert "Clips:  0" in sayagain("cache", "--clear").stdout
    assert [path.name for path in clip_folder.iterdir()] == ["holiday.clip"]


def test_a_mistyped_cap_is_named(sayagain):
    result = sayagain("cache", env={"SAYAGAIN_CACHE_MB": "1 GB"})
    assert result.returncode == 2
    assert "SAYAGAIN_CACHE_MB" in result.stderr


@pytest.mark.slow
def test_a_warm_run_loads_no_engine_and_no_hub_client(needs, clip_folder, tmp_path):
    needs("en_US-john-medium")

    def imported():
        command = [sys.executable, "-X", "importtime", "-m", "sayagain", "say", "Over", "-o", tmp_path / "over.wav"]
        log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
        return {line.rpartition("|")[2].strip().partition(".")[0] for line in log.splitlines()}

    assert "onnxruntime" in imported()
    assert not imported() & {"onnxruntime", "onnx", "piper", "huggingface_hub", "py_nanotts", "pyttsx3", "soxr"}
