"""A failing machine leaves the earlier file whole, and the message names the cause."""

import os
import pickle
import signal
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

from sayagain.base.errors import MachineError
from sayagain.base.files import PARTIAL_SUFFIX
from sayagain.sound.audio import Tags, join_with_chapters, record, save

SUFFIXES = [".mp3", ".wav", ".ogg", ".flac"]
TAGS = Tags("Übung", transcript="A long transcript. " * 500)


@contextmanager
def mounted(folder, options):
    """A real file system of our own, where the tests may mount one."""
    command = ["mount", "-t", "tmpfs", "-o", options, "tmpfs", folder]
    if sys.platform != "linux" or subprocess.run(command, capture_output=True).returncode:
        pytest.skip("mounting a small file system needs Linux and the right to mount")
    try:
        yield
    finally:
        subprocess.run(["umount", folder], check=True)


@contextmanager
def room_for(size_bytes):
    """The kernel refuses to let a file grow further, as it does on a full disk."""
    resource = pytest.importorskip("resource", reason="Windows has no limit on a file's size")
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size_bytes, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_room_runs_out_at_any_point(studio, script, tmp_path, suffix):
    recording, path = record([script(radio="fair")], studio), tmp_path / f"a{suffix}"
    save(recording, path, TAGS)
    earlier = path.read_bytes()
    for size_bytes in (0, 30, *(len(earlier) * tenth // 10 for tenth in range(1, 10)), len(earlier) - 1):
        with pytest.raises(MachineError, match=r"Cannot write .*a\.\w+: File too large"), room_for(size_bytes):
            save(recording, path, TAGS)
        assert list(tmp_path.iterdir()) == [path]
        assert path.read_bytes() == earlier


def test_room_runs_out_for_chapters(studio, script, tmp_path):
    track = tmp_path / "a.mp3"
    save(record([script()], studio), track, Tags())
    with pytest.raises(MachineError, match="File too large"), room_for(20_000):
        join_with_chapters([("A", track)] * 3, tmp_path / "all.mp3", Tags())
    assert list(tmp_path.iterdir()) == [track]


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_a_full_disk(studio, script, tmp_path, suffix):
    path = tmp_path / f"a{suffix}"
    with mounted(tmp_path, "size=32k"):
        path.write_bytes(b"earlier")
        with pytest.raises(MachineError, match="No space left on device"):
            save(record([script(radio="bad", pause_s=10)], studio), path, Tags())
        assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"earlier"]


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_a_file_in_place_of_the_folder(studio, script, tmp_path, suffix):
    (tmp_path / "taken").write_text("mine")
    recording = record([script()], studio)
    with pytest.raises(MachineError, match=r"Cannot write .*taken"):
        save(recording, tmp_path / "taken" / "course" / f"a{suffix}", Tags())
    assert (tmp_path / "taken").read_text() == "mine"
    assert recording.cues == []  # found out before any synthesis


@pytest.mark.skipif(os.name == "nt", reason="needs POSIX permissions")
@pytest.mark.parametrize("suffix", SUFFIXES)
def test_a_read_only_folder(studio, script, tmp_path, monkeypatch, suffix):
    recording, user = record([script()], studio), os.geteuid()
    save(recording, tmp_path / f"a{suffix}", Tags())
    earlier = (tmp_path / f"a{suffix}").read_bytes()
    monkeypatch.chdir(tmp_path)
    tmp_path.chmod(0o555)
    os.seteuid(user or 65534)  # root may write anywhere
    try:
        with pytest.raises(MachineError, match=r"Cannot write a\.\w+: Permission denied"):
            save(recording, Path(f"a{suffix}"), TAGS)
    finally:
        os.seteuid(user)
        tmp_path.chmod(0o755)
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [earlier]


WRITER = """
import os, pickle, sys
from pathlib import Path
from sayagain.sound.audio import Tags, record, save
from sayagain.sound.synthesis import Studio
from sayagain.base.reporter import Reporter

def on_phrase():
    if len(recording.cues) == 2:
        os.kill(os.getpid(), int(sys.argv[2]))

with Studio(Reporter()) as studio:
    recording = record(pickle.load(sys.stdin.buffer), studio, on_phrase=on_phrase)
    save(recording, Path(sys.argv[1]), Tags())
"""


@pytest.mark.skipif(os.name == "nt", reason="needs POSIX signals")
@pytest.mark.parametrize(
    ("suffix", "name"),
    [(".mp3", "SIGKILL"), pytest.param(".ogg", "SIGKILL", marks=pytest.mark.slow), (".flac", "SIGINT")],
)
def test_a_kill_in_mid_write(script, tmp_path, suffix, name):
    path, number = tmp_path / f"a{suffix}", getattr(signal, name)
    path.write_bytes(b"earlier")
    parts = pickle.dumps([script(radio="fair", pause_s=20)])
    command = [sys.executable, "-c", WRITER, path, str(int(number))]
    assert subprocess.run(command, input=parts, stderr=subprocess.DEVNULL, timeout=120).returncode == -number
    assert path.read_bytes() == b"earlier"
    left = [file for file in tmp_path.iterdir() if file != path]
    assert len(left) == (name == "SIGKILL")  # nothing can tidy up after that one, but no player takes it for sound
    assert all(file.name.endswith(PARTIAL_SUFFIX) and file.stat().st_size > 10_000 for file in left)
