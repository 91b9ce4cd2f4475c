"""Python opens a file as most players do: others may read it, but neither replace nor delete it."""

import _winapi
import threading

import pytest

from sayagain import MachineError, render
from sayagain.base.errors import WriteError
from sayagain.base.files import write_whole


@pytest.fixture
def course(tmp_path):
    def made(*texts):
        (tmp_path / "in.csv").write_text("text\n" + "".join(f"{text}\n" for text in texts))
        render(tmp_path / "in.csv", tmp_path / "out", voice="pico-en")
        return sorted((tmp_path / "out").glob("*.mp3"))

    return made


@pytest.mark.parametrize("texts", [("Over", "Out now"), ("Over",)], ids=["replaced", "removed"])
def test_a_track_that_is_open_is_named_and_the_next_render_succeeds(course, texts):
    track = course("Over", "Out")[1]
    with track.open("rb"), pytest.raises(MachineError, match="open in another program, such as a player") as caught:
        course(*texts)
    assert f"Cannot write {track}:" in str(caught.value)
    assert len(course(*texts)) == len(texts)


def test_so_is_one_that_may_not_even_be_read(course):
    (track,) = course("Over")
    alone = _winapi.CreateFile(str(track), _winapi.GENERIC_READ, 0, 0, _winapi.OPEN_EXISTING, 0, 0)
    try:
        with pytest.raises(MachineError, match="open in another program") as caught:
            course("Out")
    finally:
        _winapi.CloseHandle(alone)
    assert str(track) in str(caught.value)


def test_a_file_that_is_open_for_a_moment_is_waited_for(tmp_path):
    path = tmp_path / "a.mp3"
    path.write_text("old")
    with path.open("rb") as scanned:
        threading.Timer(0.1, scanned.close).start()
        write_whole(path, "new")
    assert path.read_text() == "new"


def test_a_file_that_stays_open_stays_whole(tmp_path):
    path = tmp_path / "a.mp3"
    path.write_text("old")
    with path.open("rb"), pytest.raises(WriteError, match="open in another program"):
        write_whole(path, "new")
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("a.mp3", "old")]
