import hashlib
import json
import os
import re
import shutil
import signal
import subprocess
import sys
import time
from dataclasses import replace

import pytest

from sayagain.base.errors import InputError, MachineError
from sayagain.base.files import PARTIAL_SUFFIX
from sayagain.base.reporter import Reporter
from sayagain.lessons import parse_lesson
from sayagain.output.course import render_course
from sayagain.sound.synthesis import Studio


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir() if file.is_file()}


def names(paths):
    return [path.name for path in paths]


def manifest(folder):
    return folder / ".sayagain" / "manifest.jsonl"


def test_an_unchanged_lesson_touches_no_file(render, tmp_path):
    files = render(tmp_path, "Fog.", "Rain.", chapters=True, anki=True).files
    for file in files:
        os.utime(file, (1e9, 1e9))
    assert render(tmp_path, "Fog.", "Rain.", chapters=True, anki=True).recorded == ()
    assert {file.stat().st_mtime for file in files} == {1e9}


@pytest.mark.parametrize(
    ("tracks", "recorded"),
    [
        (["Fog.", "Snow.", "Hail."], ["02 Track.mp3"]),
        (["Snow.", "Fog.", "Rain.", "Hail."], ["01 Track.mp3"]),
        (["Hail.", "Fog.", "Rain."], []),
        (["Rain."], []),
        (["Fog.", {"text": "Rain.", "title": "Wet", "translation": "Regen."}, "Hail."], []),
        (["Fog.", {"text": "RAIN", "seed": "7", "band": "ssb", "rules": "sea-card"}, "Hail."], []),
        (["Fog.", {"text": "Rain.", "radio": "good"}, "Hail."], ["02 Track.mp3"]),
    ],
)
def test_only_changed_audio_is_redone_and_the_result_equals_a_fresh_one(render, tmp_path, tracks, recorded):
    render(tmp_path / "again", "Fog.", "Rain.", "Hail.", chapters=True)
    assert names(render(tmp_path / "again", *tracks, chapters=True).recorded) == recorded
    render(tmp_path / "fresh", *tracks, chapters=True)
    assert contents(tmp_path / "again") == contents(tmp_path / "fresh")


def test_a_title_may_change_its_case(render, tmp_path):
    render(tmp_path, {"title": "fog", "text": "Fog."})
    render(tmp_path, {"title": "FOG", "text": "Fog."})
    assert names(tmp_path.glob("*.mp3")) == ["01 FOG.mp3"]


def test_a_deleted_track_comes_back(render, tmp_path):
    render(tmp_path, "Fog.", "Rain.").tracks[1].unlink()
    assert names(render(tmp_path, "Fog.", "Rain.").recorded) == ["02 Track.mp3"]


def test_a_stand_ins_track_is_redone_once_the_right_voice_is_there(tmp_path):
    class Offline(Studio):
        def cast(self, scripts, ensemble):
            return super().cast([replace(s, settings=replace(s.settings, voice="pico-de")) for s in scripts], ensemble)

    lesson = parse_lesson(b"Fog.", "in.txt", {"voice": "pico-en"}, folder=None)
    for studio_type, recorded in ((Offline, 1), (Offline, 0), (Studio, 1)):
        with studio_type(Reporter()) as studio:
            assert len(render_course(lesson, tmp_path, studio, Reporter()).recorded) == recorded


@pytest.mark.parametrize("name", ["index.html", "01 Track.mp3", "01 track.VTT"])
def test_a_users_file_with_one_of_our_names_stops_the_render(render, tmp_path, name):
    (tmp_path / name).write_bytes(b"mine")
    with pytest.raises(InputError, match=f"{name}.*Rename or delete"):
        render(tmp_path, "Fog.")
    assert contents(tmp_path) == {name: b"mine"}


def test_a_file_that_the_user_changed_is_neither_overwritten_nor_removed(render, tmp_path):
    second = render(tmp_path, "Fog.", "Rain.").tracks[1]
    second.write_bytes(b"my own take")
    (tmp_path / "03 Track.mp3").write_bytes(b"mine too")
    with pytest.raises(InputError, match="02 Track"):
        render(tmp_path, "Fog.", "Snow.")
    assert names(render(tmp_path, "Fog.").removed) == ["02 Track.vtt"]
    assert (second.read_bytes(), (tmp_path / "03 Track.mp3").read_bytes()) == (b"my own take", b"mine too")


def test_a_file_that_comes_during_the_render_is_kept(render, tmp_path):
    class Saving(Reporter):
        def working(self, *_):
            (tmp_path / "index.html").write_bytes(b"mine")

    with pytest.raises(InputError, match=r"index\.html"):
        render(tmp_path, "Fog.", reporter=Saving())
    assert (tmp_path / "index.html").read_bytes() == b"mine"


def test_the_manifest_cannot_name_a_file_outside_the_folder(render, tmp_path):
    outside = tmp_path / "logbook.txt"
    outside.write_bytes(b"mine")
    render(tmp_path / "out", "Fog.")
    entry = json.loads(manifest(tmp_path / "out").read_text().splitlines()[1])
    with manifest(tmp_path / "out").open("a") as lines:
        for name in ("../logbook.txt", str(outside)):
            print(json.dumps(entry | {"name": name, "sha256": hashlib.sha256(b"mine").hexdigest()}), file=lines)
    assert render(tmp_path / "out", "Fog.").removed == ()
    assert outside.read_bytes() == b"mine"


def test_damaged_lines_of_the_manifest_are_skipped(render, tmp_path):
    render(tmp_path, "Fog.")
    with manifest(tmp_path).open("ab") as lines:
        lines.write(b'7\n[]\n\xff\x00\n{"format": null}\n{"name": 1}\n{"name": "torn')
    assert render(tmp_path, "Fog.").recorded == ()


@pytest.mark.parametrize(
    "damage",
    [
        *({"duration_s": length_s} for length_s in (1e999, float("nan"), -1, 600, "long")),
        *({"cues": [cue]} for cue in ([0, 7, 0.3, 0.5], [7, 0, 0.3, 0.5], [-1, 0, 0.3, 0.5], [0.5, 0, 0.3, 0.5])),
        *({"cues": [[0, 0, *times_s]]} for times_s in ((-1, 0.5), (0.5, 0.3), (0.3, 99), (0.3, 1e999), (0.3,))),
        {"cues": []},
    ],
    ids=str,
)
def test_a_track_whose_times_in_the_manifest_cannot_be_right_is_recorded_again(render, tmp_path, damage):
    render(tmp_path, "Fog.")
    before = contents(tmp_path)
    head, track, *others = manifest(tmp_path).read_text().splitlines()
    manifest(tmp_path).write_text("\n".join([head, json.dumps(json.loads(track) | damage), *others]))
    assert names(render(tmp_path, "Fog.").recorded) == ["01 Track.mp3"]
    assert contents(tmp_path) == before


def test_a_newer_manifest_is_refused(render, tmp_path):
    render(tmp_path, "Fog.")
    manifest(tmp_path).write_text('{"format": 2}\n')
    with pytest.raises(InputError, match="update sayagain"):
        render(tmp_path, "Rain.")


def test_a_failure_leaves_the_earlier_course_whole(render, tmp_path):
    class Cancelling(Reporter):
        def working(self, *_):
            raise KeyboardInterrupt

    render(tmp_path, "Fog.", "Rain.")
    before = contents(tmp_path)
    with pytest.raises(KeyboardInterrupt):
        render(tmp_path, "Snow.", "Hail.", reporter=Cancelling())
    assert contents(tmp_path) == before
    assert render(tmp_path, "Fog.", "Rain.").recorded == ()


def test_a_second_render_into_the_same_folder_is_refused(render, tmp_path):
    refusals = []

    class Second(Reporter):
        def working(self, *_):
            with pytest.raises(MachineError, match="Another sayagain") as refusal:
                render(tmp_path, "Rain.")
            refusals.append(refusal)

    assert render(tmp_path, "Fog.", reporter=Second()).tracks[0].is_file()
    assert refusals


def test_a_folder_that_cannot_be_made_is_named(render, tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(MachineError, match=r"Cannot write to .*file"):
        render(tmp_path / "file" / "out", "Fog.")


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX permissions")
@pytest.mark.parametrize("earlier", [pytest.param((), marks=pytest.mark.slow), ("Fog.",)])
def test_a_read_only_folder_is_named_and_stays_whole(render, tmp_path, earlier):
    out = tmp_path / "Kurs für alle"
    out.mkdir()
    if earlier:
        render(out, *earlier)
    before = contents(out)
    (tmp_path / "a.txt").write_text("Rain.")
    as_user = ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"] if os.geteuid() == 0 else []
    if as_user and not shutil.which("setpriv"):
        pytest.skip("root writes anywhere, and there is no setpriv on PATH")
    out.chmod(0o555)
    process = start_render(tmp_path / "a.txt", out, tmp_path / "cache", *as_user)
    said = process.communicate()[1]
    out.chmod(0o755)
    assert (process.returncode, said) == (1, f"Error: Cannot write to {out}: Permission denied.\n")
    assert contents(out) == before
    assert render(out, "Rain.").recorded


@pytest.mark.parametrize(("room_bytes", "culprit"), [(2_000, "01 Track.mp3"), (20_000, "")])
def test_a_disk_that_fills_up_leaves_every_file_whole(render, tmp_path, room_bytes, culprit):
    resource = pytest.importorskip("resource", reason="Windows has no limit on a file's size")
    render(tmp_path / "fresh", "Rain.")
    out = tmp_path / "out"
    render(out, "Fog.")
    whole = [*contents(out).items(), *contents(tmp_path / "fresh").items()]
    usual = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (room_bytes, usual[1]))
    try:
        with pytest.raises(MachineError, match=re.escape(f"{out / culprit}: File too large")):
            render(out, "Rain.")
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, usual)
    assert all(file in whole for file in contents(out).items())
    render(out, "Rain.")
    assert contents(out) == contents(tmp_path / "fresh")


def start_render(lesson, folder, cache, *through):
    command = [*through, sys.executable, "-m", "sayagain", "render", lesson, "-o", folder, "--voice", "pico-en"]
    return subprocess.Popen(
        command,
        env=os.environ | {"SAYAGAIN_CACHE": str(cache)},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    )


@pytest.fixture(scope="module")
def long_lesson(tmp_path_factory):
    """A lesson with more tracks than there are threads, and the files that two renders sharing a cache make of it."""
    folder = tmp_path_factory.mktemp("long")
    lesson = folder / "lesson.txt"
    tracks = range(2 * os.cpu_count() + 4)
    lesson.write_text("\n\n".join(f"Wreck in position 54-{n % 60:02}.5 N 011-08.{n // 60} E." for n in tracks))
    renders = [start_render(lesson, folder / name, folder / "cache") for name in "ab"]
    assert [(render.communicate()[1], render.returncode) for render in renders] == [("", 0)] * 2
    return lesson, contents(folder / "a"), contents(folder / "b")


@pytest.mark.slow
def test_two_renders_share_a_cache(long_lesson):
    _, first, second = long_lesson
    assert first == second


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
@pytest.mark.parametrize(("name", "exit_code"), [("SIGINT", 130), ("SIGKILL", -9)])
def test_an_interrupted_render_is_resumed(long_lesson, tmp_path, name, exit_code):
    lesson, expected, _ = long_lesson
    out = tmp_path / "out"
    process = start_render(lesson, out, tmp_path / "cache")
    while process.poll() is None and not any(out.glob("*.mp3")):
        time.sleep(0.002)
    process.send_signal(getattr(signal, name))
    assert "Traceback" not in process.communicate(timeout=120)[1]
    assert process.returncode == exit_code
    finished = {mp3.name: mp3.read_bytes() for mp3 in out.glob("*.mp3")}
    assert finished.items() < expected.items()
    (out / ".sayagain" / f".0123456789ab{PARTIAL_SUFFIX}").touch()

    assert f" {len(finished)} kept" in start_render(lesson, out, tmp_path / "cache").communicate()[0]
    assert contents(out) == expected
    assert not list(out.rglob(f"*{PARTIAL_SUFFIX}"))
