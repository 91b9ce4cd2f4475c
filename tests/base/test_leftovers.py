"""What a killed run leaves behind is removed by a later one."""

import os
import subprocess
import sys
import time

import pytest
from own_hub import JOHN, hub  # noqa: F401
from sittings import keep_score, progress

from sayagain.base.files import PARTIAL_SUFFIX, write_whole
from sayagain.base.scratch import scratch_folder
from sayagain.sound.engines import shipped_voices


def killed(code):
    """Runs code that calls `die`, which ends the program as a kill does."""
    run = subprocess.run([sys.executable, "-c", f"import os, pathlib\ndie = lambda *_: os._exit(9)\n{code}"])
    assert run.returncode == 9


def test_a_half_written_history(tmp_path, monkeypatch):
    monkeypatch.setenv("SAYAGAIN_DATA", str(tmp_path))
    keep_score(10)
    killed(
        "from sayagain.training.history_file import HistoryFile\n"
        "pathlib.Path.replace = die; HistoryFile().update(lambda _: 'another')"
    )
    assert list(tmp_path.glob(f"*{PARTIAL_SUFFIX}"))
    keep_score(30)
    assert not list(tmp_path.glob(f"*{PARTIAL_SUFFIX}"))
    assert [attempt.percent for attempt in progress().attempts] == [10, 30]


def test_a_half_written_file_in_any_folder_unless_it_may_still_be_growing(tmp_path):
    dead, growing, users = (tmp_path / f".{name}{PARTIAL_SUFFIX}" for name in ("a" * 12, "b" * 12, "mine"))
    for path in (dead, growing, users):
        path.touch()
    for path in (dead, users):
        os.utime(path, (0, time.time() - 3700))
    write_whole(tmp_path / "new.txt", "")
    assert set(tmp_path.iterdir()) == {growing, users, tmp_path / "new.txt"}


def test_a_temporary_folder_but_not_that_of_a_living_run(tmp_path):
    with scratch_folder("data", str(tmp_path)) as living:
        killed(
            f"from sayagain.base.scratch import scratch_folder\nwith scratch_folder('data', {str(tmp_path)!r}): die()"
        )
        assert len(list(tmp_path.iterdir())) == 2
        with scratch_folder("data", str(tmp_path)) as own:
            assert set(tmp_path.iterdir()) == {living.parent, own.parent}
    assert list(tmp_path.iterdir()) == []


@pytest.mark.slow
def test_a_half_downloaded_voice(sayagain, hub):  # noqa: F811
    hub.flowing.clear()
    command = [sys.executable, "-m", "sayagain", "voices", "--download", JOHN]
    with subprocess.Popen(command, env=os.environ | hub.env) as download:
        while download.poll() is None and not list(hub.folder.rglob(f"{shipped_voices()[JOHN].sha256}*.incomplete")):
            time.sleep(0.05)
        download.kill()
    assert list(hub.folder.rglob("*.incomplete"))
    hub.flowing.set()
    assert sayagain("voices", "--download", JOHN, env=hub.env).returncode == 0
    assert not list(hub.folder.rglob("*.incomplete"))


def test_a_half_converted_recogniser(whisper, sayagain, tmp_path, monkeypatch):
    from sayagain.base.reporter import Reporter
    from sayagain.sound.recognition.whisper_model import converted

    monkeypatch.setenv("SAYAGAIN_CACHE", str(tmp_path))
    killed(
        "from sayagain.sound.recognition.whisper_model import converted; from sayagain.base.reporter import Reporter\n"
        "pathlib.Path.rename = die; converted(Reporter())"
    )
    (unfinished,) = tmp_path.iterdir()
    folder = converted(Reporter())
    assert list(tmp_path.iterdir()) == [folder]
    unfinished.mkdir()
    assert sayagain("cache", "--clear").returncode == 0
    assert list(tmp_path.iterdir()) == [folder]
