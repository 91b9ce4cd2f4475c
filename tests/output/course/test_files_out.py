import json
import os
import re
import shutil
import sqlite3
import subprocess
import sys
import zipfile
from contextlib import closing

import numpy as np
import pexpect
import pytest
import soundfile
from hypothesis import given
from hypothesis import strategies as st
from mutagen.id3 import ID3
from pathvalidate import is_valid_filename

from sayagain.base.errors import InputError
from sayagain.output.course.filenames import track_stem

HOSTILE = "<b>{{ 7*7 }} =1+1 ../x"
THREE_STATIONS = """
title: Übung Möwe
style: on-air
radio: good
voice: pico-en
stations:
  holiday: {type: Yacht, name: Holiday, call_sign: DA5824, mmsi: 211235000, radio: poor}
  bremen: {name: Bremen Rescue, mmsi: 002111240}
  ferry: {name: Nordlicht, call_sign: DKQT}
tracks:
  - title: Distress call and answers
    messages:
      - {procedure: distress, from: holiday, position: 54-34.5 N 011-08.2 E, text: Fire, translation: Feuer}
      - {procedure: distress-ack, from: bremen, casualty: holiday}
      - {procedure: distress-ack, from: ferry, casualty: holiday}
  - Wind is rising.
"""


def probe(path):
    if not shutil.which("ffprobe"):
        pytest.skip("there is no ffprobe on PATH")
    command = ["ffprobe", "-v", "error", "-of", "json", "-show_format", "-show_chapters", path]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


def listed(folder):
    return sorted(file.name for file in folder.iterdir() if not file.name.startswith("."))


def test_a_three_station_lesson_becomes_a_course(sayagain, tmp_path):
    (tmp_path / "lesson.yaml").write_text(THREE_STATIONS, encoding="utf-8")
    result = sayagain("render", "lesson.yaml", "-o", "Kurs für alle")
    assert (result.returncode, result.stderr) == (0, "")
    assert "2 recorded, 0 kept" in result.stdout
    folder = tmp_path / "Kurs für alle"
    assert listed(folder) == [
        *("01 Distress call and answers.mp3", "01 Distress call and answers.vtt", "02 Track.mp3", "02 Track.vtt"),
        *("answers.html", "index.html", "playlist.m3u", "worksheet.html"),
    ]
    playlist = (folder / "playlist.m3u").read_text("ascii").splitlines()
    assert [line for line in playlist if line[0] != "#"] == ["01 Distress call and answers.mp3", "02 Track.mp3"]
    first = folder / playlist[2]
    assert set(re.findall("<v (.*?)>", first.with_suffix(".vtt").read_text("utf-8"))) == {
        *("Holiday", "Bremen Rescue", "Nordlicht")
    }
    assert ID3(first).version == (2, 3, 0)
    tags = probe(first)["format"]["tags"]
    assert (tags["title"], tags["album"], tags["track"]) == ("Distress call and answers", "Übung Möwe", "1/2")
    assert any("54-34.5 N 011-08.2 E" in value for value in tags.values())
    assert any("never" in value.casefold() for value in tags.values())


def test_a_german_excel_table_becomes_a_course(succeeds, tmp_path):
    table = "track;text;speed\r\nBöen;Böen aus Südwest, Sicht 0,5 sm.;1,2\r\n"
    (tmp_path / "Woche 1.csv").write_bytes(table.encode("cp1252"))
    succeeds("render", "Woche 1.csv", "-o", "out", "--voice", "pico-de")
    tags = ID3(tmp_path / "out" / "01 Boeen.mp3")
    assert (str(tags["TIT2"]), str(tags["TALB"])) == ("Böen", "Woche 1")
    assert "Böen aus Südwest" in (tmp_path / "out" / "answers.html").read_text("utf-8")


def test_standard_input(succeeds, tmp_path):
    succeeds("render", "-", "-o", "out", "--voice", "pico-en", stdin="Fog.\n\nRain.\n")
    assert len(list((tmp_path / "out").glob("*.mp3"))) == 2


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["-o", "out"], "FILE or --builtin"),
        (["in.txt", "--builtin", "-o", "out"], "FILE or --builtin"),
        (["gone.txt", "-o", "out"], "gone.txt"),
        (["in.txt", "-o", "out", "--radio", "god"], '"good"'),
        (["in.txt", "-o", "out", "--strict"], "94-75"),
        (["in.txt", "-o", "in.txt", "--voice", "pico-en"], "Name a folder"),
    ],
)
def test_bad_input_writes_nothing(command, tmp_path, arguments, said):
    (tmp_path / "in.txt").write_text("Wreck in position 94-75.5 N 011-08.2 E.")
    refused = command("render", *arguments)
    assert (refused.returncode, said in refused.stderr) == (2, True)
    assert listed(tmp_path) == ["in.txt"]


def test_too_long_a_recording_is_refused_before_anything_is_written(render, tmp_path):
    four_hours = {"messages": ["Fog.", *[{"pause": "600"}] * 24]}
    with pytest.raises(InputError, match=r"all-tracks\.mp3.*6 hours"):
        render(tmp_path / "out", four_hours, four_hours, chapters=True)
    assert listed(tmp_path) == []


def test_chapters_stand_in_order_beyond_nine(render, tmp_path):
    titles = [f"{'Long ' * (number % 4)}title {number}" for number in range(11, 0, -1)]
    course = render(tmp_path, *({"title": title, "text": "Fog."} for title in titles), chapters=True)
    found = probe(tmp_path / "all-tracks.mp3")
    assert [chapter["tags"]["title"] for chapter in found["chapters"]] == titles
    starts = [float(chapter["start_time"]) for chapter in found["chapters"]]
    assert starts == sorted(set(starts))
    assert float(found["format"]["duration"]) >= course.duration_s


def test_subtitles_begin_where_the_sound_does(render, tmp_path):
    parts = ["Fog.", {"pause": "4"}, "Channel 16 is busy. Rain."]
    (mp3,) = render(tmp_path, {"messages": parts}, pauses="3").tracks
    samples, rate = soundfile.read(mp3)
    subtitles = mp3.with_suffix(".vtt").read_text("utf-8")
    starts = [float(seconds) for seconds in re.findall(r"^00:00:([\d.]+) -->", subtitles, re.MULTILINE)]
    assert len(starts) >= 3
    assert starts[1] > 4
    for start in starts:
        assert np.abs(samples[int(start * rate) : int((start + 0.3) * rate)]).max() > 0.05
        assert np.abs(samples[max(0, int((start - 0.1) * rate)) : int(start * rate) + 1]).max() < 0.01
    assert "16" in subtitles
    assert "One Six" in subtitles


def test_nothing_that_a_learner_sees_first_gives_the_answer_away(render, tmp_path):
    (mp3,) = render(tmp_path, {"text": "Wreck off Fehmarn.", "translation": "Wrack vor Fehmarn."}).tracks
    sheets = [(tmp_path / name).read_text("utf-8") for name in ("worksheet.html", "playlist.m3u")]
    assert not re.search("wr[ae]ck|fehmarn", " ".join([mp3.name, str(ID3(mp3)["TIT2"]), *sheets]), re.IGNORECASE)


def notes_and_media(deck):
    with zipfile.ZipFile(deck) as package, closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(package.read("collection.anki2"))
        notes = [(guid, *fields.split("\x1f")) for guid, fields in database.execute("select guid, flds from notes")]
        return notes, {name: package.read(index) for index, name in json.loads(package.read("media")).items()}


def test_the_deck_has_a_card_for_each_track_and_keeps_it_through_a_new_order(render, tmp_path):
    tracks = [{"text": "Channel 16.", "translation": "Kanal 16."}, "Fog.", "Fog."]
    course = render(tmp_path, *tracks, anki=True)
    notes, media = notes_and_media(tmp_path / "anki.apkg")
    assert len({note[0] for note in notes}) == 3
    assert [media[note[2].removeprefix("[sound:")[:-1]] for note in notes[:1]] == [course.tracks[0].read_bytes()]
    assert notes[0][3:] == ("Channel 16.", "Channel One Six.", "Kanal 16.")
    render(tmp_path, *reversed(tracks), anki=True)
    assert notes_and_media(tmp_path / "anki.apkg")[0][2][0] == notes[0][0]


def test_users_text_stays_text(render, tmp_path):
    track = {"title": HOSTILE, "text": f"Fog {HOSTILE} --> rain", "translation": "[sound:x.mp3] <i>"}
    (mp3,) = render(tmp_path / "out", track, title=HOSTILE, anki=True).tracks
    assert listed(tmp_path) == ["out"]
    assert mp3.name == "01 b 7 7 1 1 x.mp3"
    assert str(ID3(mp3)["TIT2"]) == HOSTILE
    subtitles = mp3.with_suffix(".vtt").read_text("utf-8")
    assert "<b>" not in subtitles
    assert all(re.fullmatch(r"[\d:.]+ --> [\d:.]+", line) for line in subtitles.splitlines() if "-->" in line)
    ((_, title, _, _, _, translation),), _ = notes_and_media(tmp_path / "out" / "anki.apkg")
    assert (title, translation) == ("&lt;b&gt;{{ 7*7 }} =1+1 ../x", "&#91;sound:x.mp3] &lt;i&gt;")


@given(st.text() | st.sampled_from(["CON", "nul.", "ä" * 90, " - "]), st.integers(1, 4999))
def test_any_title_gives_a_safe_name_that_sorts_by_number(title, number):
    name = track_stem(number, 5000, title, "en") + ".mp3"
    assert is_valid_filename(name, platform="universal")
    assert name.isascii()
    assert len(name) <= 64
    assert name < track_stem(number + 1, 5000, "", "en")


def test_a_long_title_is_cut_between_words():
    assert track_stem(3, 9, "At sea: urgency and safety during distress traffic", "en").endswith("during distress")


@pytest.mark.skipif(sys.platform == "win32", reason="needs a POSIX terminal")
def test_a_terminal_shows_progress_with_the_title_as_text(tmp_path):
    (tmp_path / "a.csv").write_text("track;text\n[bold]Wet;Rain.")
    arguments = ["-m", "sayagain", "render", "a.csv", "-o", "out", "--voice", "pico-en"]
    terminal = pexpect.spawn(sys.executable, arguments, cwd=tmp_path, env=os.environ | {"TERM": "xterm"}, timeout=300)
    shown = terminal.read().decode(errors="replace")
    assert re.search(r"\[bold\]Wet.*100%.*1 recorded", shown, re.DOTALL), shown
