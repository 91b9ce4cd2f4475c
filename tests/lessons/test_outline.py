import json

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from lesson_files import POSITION, YACHT, faults, read, scripts, texts
from runs import short_and_long

from sayagain.lessons.writing import dump_lesson
from sayagain.text.script import Pause

LESSON = f"""\
format: 1
title: Fire
style: on-air
stations:
  kranich: {{type: Yacht, name: Kranich, call_sign: DG7420, mmsi: 211630480}}
  bremen: Bremen Rescue/002111240
tracks:
  - Engine failure.
  - {{title: Single, text: Rudder broken., translation: Ruder gebrochen.}}
  - title: Dialogue
    translation: Ein Gespräch
    messages:
      - narrator: Listen.
      - pause: 2,5
      - {{procedure: distress, from: kranich, position: {POSITION}, time: 0845, text: Fire}}
      - {{procedure: distress-ack, from: Bremen, casualty: kranich}}
      - no
"""


def test_tracks_messages_narrator_and_pause():
    lesson = read(LESSON, "a.yaml")
    plain, single, dialogue = lesson.tracks
    narrator, pause, call, answer, word = dialogue.parts
    assert (lesson.title, plain.title, single.title, dialogue.title) == ("Fire", "", "Single", "Dialogue")
    assert (single.scripts[0].message.translation, dialogue.translation) == ("Ruder gebrochen.", "Ein Gespräch")
    assert (narrator.message.narrator, narrator.message.text, pause) == (True, "Listen.", Pause(2.5))
    assert str(call.message.sender) == YACHT
    assert "Zero Eight Four Five" in call.text
    assert (answer.message.sender.mmsi, word.message.text) == ("002111240", "no")


@pytest.mark.parametrize("name", ["a.json", "a.JSON", "a.yaml", "standard input"])
@pytest.mark.parametrize("indent", [None, 2, "\t"])
def test_json_is_the_same_format(name, indent):
    assert read(json.dumps(yaml.load(LESSON, yaml.BaseLoader), indent=indent), name) == read(LESSON, "a.yaml")


def test_curly_quotes_long_dashes_and_backticks_make_no_difference():
    typed = LESSON.replace("on-air", "“on–air”").replace("0845", "„0845“").replace("distress-ack", "distress‑ack")
    typed = typed.replace("Bremen Rescue/002111240", "‘Bremen Rescue/002111240’")
    assert read(f"```yaml\n{typed}```", "standard input") == read(LESSON, "a.yaml")


def test_an_emoji_in_a_title_stays_whole():
    assert read("title: 👩\u200d✈️ Fi\u200dre\nmessages: [Fire]", "a.yaml").title == "👩\u200d✈️ Fire"


@pytest.mark.parametrize("content", ["- text: Fire\n- text: Leak", '[{"text": "Fire"}, "Leak"]', '["Fire", "Leak"]'])
@pytest.mark.parametrize("name", ["a.yaml", "standard input"])
def test_a_bare_list_is_the_tracks(content, name):
    assert read(content, name) == read("tracks: [Fire, Leak]", "a.yaml")


def test_a_mistyped_lesson_without_a_suffix_is_not_read_out_as_text():
    assert 'Did you mean "tracks"?' in faults("# mine\ntitle: T\ntrack:\n  - Fire", "standard input")[0]


def test_a_faulty_field_hides_no_other_fault_of_its_message():
    found = faults("messages:\n- {procedure: distress, from: '123', position: 94-00 N 011-00 E}", "a.yaml")
    assert {fault.split(": ")[1] for fault in found} == {"from", "position", "text"}


def test_json_as_people_edit_it():
    content = '// mine\n{"seed": 007, "dsc": false, "speed": 1.50, "title": null, "messages": ["Fire",],}'
    (script,) = scripts(read(content, "a.json"))
    assert (script.settings.seed, script.settings.speed, script.message.dsc) == (7, 1.5, False)


def test_messages_alone_are_one_track_with_the_title_of_the_file():
    (track,) = read("title: T\ntranslation: Ü\nmessages: [Fire, Flooding]", "a.yml").tracks
    assert (track.title, track.translation, len(track.scripts)) == ("T", "Ü", 2)


@pytest.mark.parametrize("highest", range(1, 6))
def test_command_line_beats_message_beats_station_beats_track_beats_file(highest):
    file, track, station, message, option = (str(rank) if rank <= highest else "" for rank in range(1, 6))
    content = f"""
seed: {file}
stations: {{k: {{name: Kranich, seed: {station} }}}}
tracks: [{{seed: {track} , messages: [{{from: k, text: Fire, seed: {message} }}]}}]
"""
    assert scripts(read(content, "a.yaml", seed=option))[0].settings.seed == highest


def test_a_stations_settings_hold_when_it_speaks_and_its_sounds_whenever_it_is_named():
    content = """
pronounce: {Laboe: Laböh, Juist: Jüst}
stations: {a: {name: Laboe, radio: poor, pronounce: {laboe: Labö}}, b: Kranich}
messages:
  - {procedure: reply, from: a, to: b, text: Go ahead}
  - {procedure: reply, from: b, to: a, text: Go ahead, pronounce: {Sylt: Sült}}
  - {from: b, text: Go ahead}
"""
    assert [
        (script.settings.radio, dict(script.settings.pronounce)) for script in scripts(read(content, "a.yaml"))
    ] == [
        ("poor", {"laboe": "Labö", "Juist": "Jüst"}),
        ("off", {"laboe": "Labö", "Juist": "Jüst", "Sylt": "Sült"}),
        ("off", {"Laboe": "Laböh", "Juist": "Jüst"}),
    ]


def test_dsc_no_for_the_whole_file():
    call = f"procedure: distress, from: {YACHT}, position: {POSITION}, text: Fire"
    content = f"dsc: no\nmessages:\n- {{{call}}}\n- {{{call}, dsc: yes}}\n- Fire\n- narrator: Listen"
    assert ["Two One One" in script.text for script in scripts(read(content, "a.yaml"))] == [False, True, False, False]


def test_anchors_and_merges():
    content = "messages:\n- &call {text: Fire, radio: poor, seed: 3}\n- *call\n- {seed: 4, <<: *call}"
    lesson = read(content, "a.yaml")
    assert [(s.settings.radio, s.settings.seed) for s in scripts(lesson)] == [("poor", 3), ("poor", 3), ("poor", 4)]


def test_all_faults_come_together_in_the_order_of_the_file():
    content = f"""\
stlye: on-air
stations:
  kranich:
    name: Kranich
    mmsi: 2116
tracks:
  - radio: god
    messages:
      - procedure: distress
        from: kranich
        position: 94-00 N 011-00 E
        text: Fire
      - procedure: distress
        from: {YACHT}
        postion: {POSITION}
        text: Fire
      - pause: soon
      - {{text: Fire, from: kranih}}
"""
    found = faults(content, "a.yaml")
    assert [fault.split(":")[0] for fault in found] == [f"a.yaml, line {n}" for n in (1, 5, 7, 11, 15, 17, 18)]
    advice = ['mean "style"?', "2116", 'mean "good"?', "94", 'mean "position"?', '"soon"', 'mean "kranich"?']
    assert [part in fault for part, fault in zip(advice, found, strict=True)] == [True] * 7


@pytest.mark.parametrize(
    ("content", "line", "says"),
    [
        ("format: 2\nchapters: []", 1, "update sayagain"),
        ("format: one\nmessages: [Fire]", 1, "not a version"),
        ("messages:\n- text: Fire\n  Text: Flooding", 3, "twice, first in line 2"),
        ("stations: {a: Kranich,\n  A: Zander}\nmessages: [Fire]", 2, "twice"),
        ("messages:\n- {text: Give your course, speed}", 2, '"speed" is cut off'),
        ("title: Übung 😀\nmessages:\n- {text: Fire, speed: 1,2}", 3, '"2" is cut off'),
        ("messages:\n- All ships take care: wreck ahead", 2, "in quotes"),
        ("messages:\n- text: Take care: wreck ahead", 2, "put quotes"),
        ("messages:\n- text: *Rubin* is sinking", 2, "quotes"),
        ("messages:\n- text: *Rubin", 2, "quotes"),
        ("messages:\n- text: !Attention wreck", 2, "tag"),
        ("title: !!python/object/apply:os.getcwd x\nmessages: [Fire]", 1, "tag"),
        ("title: {{ x }}\nmessages: [Fire]", 1, "in quotes"),
        ("messages:\n- text: [Fire]", 2, "one text"),
        ('messages:\n- "Fire\n- Flooding\n', 2, "not valid YAML"),
        ("title: “Part 1: fire”\nmessages: [Fire]", 1, "straight quotes"),
        ("messages:\n  – text: Fire\n    radio: good", 3, "long dash"),
        ("messages:\n\t- Fire", 2, "not with tabs"),
        ("messages: [Fire]\n---\nmessages: [Flooding]", 3, "second lesson"),
        ("messages: Fire", 1, "must be a list"),
        ("tracks: [Fire]\nmessages: [Fire]", 2, '"tracks" too'),
        ("tracks: [Fire]\ntranslation: Feuer", 2, "Move it"),
        ("tracks:\n- Fire\n- {title: T, messages: [{pause: 1}]}", 3, "no message"),
        ("tracks:\n- {text: Fire, messages: [Fire]}", 2, "not a key of a track with messages"),
        ("messages:\n- Fire\n- {pause: 1, text: Fire}", 3, 'cannot stand with "text"'),
        ("messages:\n- {narrator: Listen, text: Fire}", 2, 'cannot stand with "text"'),
        ("messages:\n- {text: Fire, Kanal: 16}", 2, 'mean "channel"?'),
        ("pronounce: {Laboe: '[[la]]'}\nmessages: [Fire]", 1, "letters only"),
        ("voice: nobody at all\nmessages: [Fire, Fire]", 1, "voice"),
        ("rules: inlnad\nmessages: [{procedure: urgency, from: Zander, text: Leck}]", 1, 'mean "inland"?'),
        ("vocabulary: words.toml\nmessages: [Fire]", 1, "only the command line"),
        ("Fire", 1, "not a lesson"),
        ("tracks:\n- Fire\n- pause: 3", 3, 'an item of "messages"'),
        ("from: Kranich", 1, 'an item of "messages"'),
        ("title: Nothing", 1, "no message"),
    ],
)
def test_a_fault_of_yaml_is_named_with_its_line(content, line, says):
    found = faults(content, "a.yaml")
    assert {fault.split(":")[0] for fault in found} == {f"a.yaml, line {line}"}
    assert any(says in fault for fault in found), found


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ('{"messages": [\n"Fire"\n"Flooding"]}', 'line 3: this is not valid JSON: "," or "]"'),
        ('{"messages":\n[“Fire”]}', "line 2: this is not valid JSON: a value in straight double quotes"),
        ('{"messages": ["Fire"],\n"messages": []}', "line 2: the key"),
        ('{"messages": ["Fire"', "the end of the file"),
        ('{"messages": ["Fire"]}\n{}', "line 2"),
        ('{"rules": "C:\\Users"}', "write \\ as"),
    ],
)
def test_a_fault_of_json_is_named_with_its_line(content, says):
    (fault,) = faults(content, "a.json")
    assert says in fault


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("messages:\n- Möwe at buoy #4 is unlit", '"#4"'),
        ("messages:\n- &Co is sinking", '"&Co"'),
        ("stations: {kranich: Kranich}\nmessages: [{from: Kranih, text: Fire}]", 'mean "kranich"?'),
        ("stations: {kranich: Kranich}\nmessages: [{from: bremen, text: Fire}]", "taken for a name"),
    ],
)
def test_what_may_be_a_slip_is_warned_of(content, says):
    (warning,) = read(content, "a.yaml").warnings
    assert warning.startswith("a.yaml, line 2: ")
    assert says in warning


AWKWARD = ["0845", "002111240", "16:30", "no", "null", "~", "1e3", "a: b", "a #4", "*Rubin*", "{{ x }}", "=1+1", "<<"]


@short_and_long(quick=25, slow=100)
@given(st.sampled_from(AWKWARD) | st.text("aZä0 9:#-'\"*&!|>%@,[]{}?\\\n\t😀", max_size=150).map(str.strip))
def test_a_dumped_text_loads_back_as_it_was(text):
    lesson = read(dump_lesson({"tracks": ({"text": "Fire", "translation": text},)}), "a.yaml")
    assert (scripts(lesson)[0].message.translation, lesson.warnings) == (text, ())


def test_a_dump_begins_with_its_format_and_holds_only_text():
    dumped = dump_lesson({"seed": 7, "dsc": False, "voice": None, "messages": ["Feuer an Bord der Möwe"]})
    assert dumped.startswith("format: 1\n")
    assert "Möwe" in dumped
    lesson = read(dumped, "a.yaml")
    assert (texts(lesson), scripts(lesson)[0].settings.seed) == (["Feuer an Bord der Möwe"], 7)
    assert scripts(lesson)[0].message.dsc is False
