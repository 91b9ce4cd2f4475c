"""Tracks that say their number and their answer."""

import json
import re
import zipfile

import numpy as np
import pytest
import soundfile

from sayagain.base.errors import InputError
from sayagain.lessons import lesson_from
from sayagain.output.course.language import own_language
from sayagain.output.course.programme import programmes
from sayagain.text.script import Pause, Script

WRECK = {"text": "Wreck in position 54-34.5 N 011-08.2 E.", "translation": "Wrack auf Position 54-34,5 N 011-08,2 E."}
CALL = {"procedure": "reply", "from": "Tern", "to": "Skua", "text": "Yes."}
FOG = {"text": "Fog ahead.", "translation": "Nebel voraus."}


def lesson(*tracks, **keys):
    return lesson_from({**keys, "tracks": list(tracks)}, folder=None)


def answer(track, **keys):
    (programme,) = programmes(lesson(track, **keys), answers=True)
    return programme


def said(parts):
    return [part.text for part in parts if isinstance(part, Script)]


@pytest.mark.parametrize(
    ("track", "expected"),
    [
        ("Keep 2 nm off.", ["The answer.", "Keep Two nautical miles off."]),
        (FOG, ["The answer.", "Fog ahead.", "Nebel voraus."]),
        ({"text": "Nebel voraus.", "translation": "Fog ahead."}, ["Die Lösung.", "Nebel voraus.", "Fog ahead."]),
        (
            {"messages": [{"narrator": "Listen.", "translation": "Hören Sie."}, FOG, {"pause": "9"}, "Rain."]},
            ["The answer.", "Fog ahead.", "Nebel voraus.", "Rain."],
        ),
        (
            {"messages": ["Fog.", "Rain."], "translation": "Nebel und Regen."},
            ["The answer.", "Fog.", "Rain.", "Nebel und Regen."],
        ),
        ({"messages": [{"narrator": "Make the call."}, {"pause": "20"}, CALL, CALL]}, []),
        (
            {"messages": [{"narrator": "Make the call."}, {"pause": "20"}, CALL | {"translation": "Ja, gerne."}]},
            ["The translation.", "Ja, gerne."],
        ),
        (
            {"messages": [{"narrator": "Take a pencil."}, {"pause": "2"}, CALL]},
            ["The answer.", "Skua. THIS IS Tern. Yes. OVER."],
        ),
        ({"narrator": "This is the end."}, []),
        ({"narrator": "Wir sinken.", "translation": "We are sinking."}, ["Die Übersetzung.", "We are sinking."]),
    ],
)
def test_what_an_answer_says(track, expected):
    assert said(answer(track).answer) == expected


def test_the_answer_is_on_air_pace_off_the_radio_and_a_translation_keeps_its_figures():
    track = {"text": "Yacht Tern/DA58 on channel 16.", "translation": "Yacht Tern/DA5824 auf 54-34,5 N 011-08,2 E."}
    programme = answer(track, radio="bad", background="wind", pauses="3", voice="pico-en")
    pause, heading, again, translation = programme.answer
    assert "I repeat" in programme.track.scripts[0].text
    assert "I repeat" not in again.text
    assert (again.settings.radio, again.settings.background, again.settings.pauses) == ("off", "none", 1)
    assert translation.text == (
        "Yacht Tern, Delta Alfa fünf acht zwo vier auf fünf vier Grad drei vier Komma fünf Minuten Nord, "
        "null eins eins Grad null acht Komma zwo Minuten Ost."
    )
    voices = [(script.language, script.settings.voice) for script in (heading, again, translation)]
    assert voices == [("en", "pico-en"), ("en", "pico-en"), ("de", "")]
    assert pause.length_s > 3 * 5


def test_a_tracks_own_last_pause_is_the_time_to_think():
    assert not any(isinstance(part, Pause) for part in answer({"messages": ["Fog.", {"pause": "3"}]}).answer)


@pytest.mark.parametrize(
    ("translation", "warning", "is_spoken"),
    [
        ("Wrack auf Position 54-74 N 011-08 E.", "54-74", True),
        ("—", "nothing that can be spoken", False),
        ("Nous avons une voie d'eau et nous coulons près de la côte.", "does not speak", False),
    ],
)
def test_a_doubtful_translation_is_reported(translation, warning, is_spoken):
    programme = answer({"text": "Wreck ahead.", "translation": translation})
    assert [text.startswith("track 1, translation: ") and warning in text for text in programme.warnings] == [True]
    assert bool(programme.translations) == is_spoken


def test_strict_stops_at_a_doubtful_translation_only_if_it_is_spoken(command, succeeds, tmp_path):
    (tmp_path / "a.csv").write_text("text,translation\nFog,Wrack auf 54-74 N 011-08 E\n")
    refused = command("render", "a.csv", "-o", "out", "--answers", "--strict")
    assert (refused.returncode, "54-74" in refused.stderr) == (2, True)
    assert not (tmp_path / "out").exists()
    succeeds("render", "a.csv", "-o", "out", "--announce", "--strict", "--voice", "pico-en")


@pytest.mark.parametrize(
    ("tracks", "keys", "language", "last_number"),
    [
        ([FOG] * 21, {}, None, "Number twenty-one."),
        ([FOG], {"language": "en"}, "en", "Number one."),
        (["Nebel voraus."], {}, "de", "Nummer eins."),
        ([{"messages": [{"narrator": "Hören Sie bitte zu."}, FOG]}, FOG], {}, "de", "Nummer zwei."),
        (["Nebel voraus.", "Wir haben Nebel.", FOG], {}, None, "Nummer drei."),
    ],
)
def test_the_language_of_a_course_and_of_its_numbers(tracks, keys, language, last_number):
    course = lesson(*tracks, **keys)
    assert own_language(course) == language
    assert said(programmes(course, announce=True)[-1].opening) == [last_number]


def test_the_number_comes_first_and_the_answer_after_a_pause_with_no_radio_noise(render, tmp_path):
    (mp3,) = render(tmp_path, FOG, radio="bad", announce=True, answers=True).tracks
    cues = json.loads((tmp_path / ".sayagain/manifest.jsonl").read_text().splitlines()[1])["cues"]
    samples, rate_hz = soundfile.read(mp3)

    def level(start_s, end_s):
        return np.std(samples[round(start_s * rate_hz) : round(end_s * rate_hz)])

    number, text, heading, again, translation = (cue[2:] for cue in cues)
    assert min(level(*cue) for cue in (number, text, heading, again, translation)) > 0.02
    assert heading[0] - text[1] > 5
    assert level(text[0] - 0.1, text[0]) > 0.005
    assert level(number[0] - 0.2, number[0] - 0.1) == level(again[0] - 0.3, again[0] - 0.1) == 0


def test_nothing_is_shown_twice_and_a_card_does_not_give_its_answer_away(render, tmp_path):
    plain, car = tmp_path / "plain", tmp_path / "car"
    render(plain, WRECK, anki=True)
    render(car, WRECK, anki=True, announce=True, answers=True)

    def shown(file):
        return re.sub(r"(?s)<time.*?</time>|<[^>]*>", " ", file.read_text("utf-8")).split()

    for name in ("index.html", "worksheet.html", "answers.html"):
        assert shown(car / name) == shown(plain / name)
    subtitles = (car / "01 Track.vtt").read_text("utf-8")
    assert [subtitles.count(words) for words in ("Five Four Degrees", "fünf vier Grad", "Number")] == [1, 1, 0]
    with zipfile.ZipFile(car / "anki.apkg") as deck:
        assert deck.read("0") == (plain / "01 Track.mp3").read_bytes()


@pytest.mark.parametrize(("option", "recorded"), [("announce", ["02 Track.mp3", "03 Track.mp3"]), ("answers", [])])
def test_a_moved_track_is_recorded_again_only_if_it_says_its_number(render, tmp_path, option, recorded):
    render(tmp_path / "again", "Fog.", "Rain.", "Hail.", **{option: True})
    again, fresh = (render(tmp_path / name, "Fog.", "Hail.", "Rain.", **{option: True}) for name in ("again", "fresh"))
    assert [path.name for path in again.recorded] == recorded
    assert [path.read_bytes() for path in again.files] == [path.read_bytes() for path in fresh.files]


def test_the_answers_count_towards_the_longest_recording(render, tmp_path):
    track = {"messages": [{"pause": "3597"}, "Fog."]}
    with pytest.raises(InputError, match=r"all-tracks\.mp3.*6 hours"):
        render(tmp_path / "out", *[track] * 6, chapters=True, answers=True)
    assert not (tmp_path / "out").exists()
