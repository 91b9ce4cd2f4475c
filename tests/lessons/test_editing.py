"""A lesson in the page's hands: it is saved and opened again, joined, split and added to, and nothing is lost."""

import csv
import io
import json
from dataclasses import replace
from pathlib import PurePath

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lesson_files import POSITION, YACHT, read
from runs import short_and_long

from sayagain.base.errors import InputError
from sayagain.base.reporter import Reporter
from sayagain.lessons import builtin_course
from sayagain.lessons.draft import Draft
from sayagain.lessons.editing import appended, joined, overridden, split
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.recognising import read_draft
from sayagain.lessons.layers import Surroundings
from sayagain.lessons.lesson_data import data_of, draft_from, lesson_file, part_index
from sayagain.lessons.proofreading import Proofreader, open_file, whole_lesson

# What YAML would take for something else, unless it is written with care.
AWKWARD = ["*Rubin* is adrift", "Note: buoy #12", "no", "0845", "- Fog", "null", "'Fog'", "Fog,\nthen rain\n\n  ahead"]
TEXTS = st.sampled_from([*AWKWARD, "Die Tonne ist verlöscht.", "Keep clear of Laboe and Juist. " * 5 + "Out"])
PROSE = TEXTS | st.text(min_size=1, max_size=12)
SETTINGS = {
    "radio": st.sampled_from(["good", "poor"]),
    "speed": st.sampled_from(["0,8", "1.2"]),
    "style": st.sampled_from(["on-air", "Diktat"]),
    "dsc": st.sampled_from(["yes", "no"]),
}
SOUNDS = st.dictionaries(st.sampled_from(["Laboe", "JUIST"]), st.sampled_from(["Laböh", "Jüst"]), min_size=1)
SHARED = SETTINGS | {"pronounce": SOUNDS}
SENDERS = st.sampled_from(["tern", "Bremen", YACHT])
MESSAGES = st.one_of(
    TEXTS,
    st.fixed_dictionaries({"text": TEXTS}, optional=SHARED | {"from": SENDERS, "translation": PROSE}),
    st.fixed_dictionaries({"procedure": st.just("radio-check"), "from": SENDERS, "to": SENDERS}, optional=SHARED),
    st.fixed_dictionaries({"narrator": TEXTS}, optional={"translation": PROSE}),
)
PARTS = st.builds(
    lambda first, rest: [first, *rest], MESSAGES, st.lists(MESSAGES | st.just({"pause": "2,5"}), max_size=2)
)
QUESTIONS = st.lists(PROSE | st.fixed_dictionaries({}, optional={"question": PROSE, "answer": PROSE}), max_size=3)
ASKED = {"task": PROSE, "questions": QUESTIONS}
TRACK = {"title": PROSE, "translation": PROSE, **ASKED, **SHARED}
EXTRAS = dict.fromkeys(("announce", "answers", "chapters", "anki"), st.sampled_from(["yes", "nein"]))
HEAD = {
    "stations": st.fixed_dictionaries(
        {
            "tern": st.fixed_dictionaries({"name": st.just("Tern"), "mmsi": st.just("211630480")}, optional=SHARED),
            "bremen": st.just("Bremen Rescue/002111240"),
        }
    )
}
SHORT_TRACKS = MESSAGES | st.fixed_dictionaries({"text": TEXTS}, optional=ASKED)
TRACKS = st.lists(SHORT_TRACKS | st.fixed_dictionaries({"messages": PARTS}, optional=TRACK), min_size=2, max_size=3)
LESSONS = st.fixed_dictionaries(HEAD | {"tracks": TRACKS}, optional={"title": PROSE, **EXTRAS, **SHARED})
SINGLE_TRACKS = st.fixed_dictionaries(HEAD | {"messages": PARTS}, optional=TRACK)
COLUMNS = SETTINGS | {
    "track": st.sampled_from(["A", "B: no"]),
    "from": st.just(YACHT),
    "narrator": st.just("Listen."),
    "pause": st.just("20 s"),
    "pronounce": st.sampled_from(["Laboe=Laböh, Juist=Jüst", "Laboe=Laböh, LABOE=Labo"]),
    "translation": TEXTS,
    "track_translation": TEXTS,
    **dict.fromkeys(("task", "question", "answer"), TEXTS),
}
few = short_and_long(quick=8, slow=30)


def table_of(rows):
    text = io.StringIO()
    writer = csv.DictWriter(text, ["text", *COLUMNS], delimiter=";")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue(), "a.csv"


CELLS = TEXTS.filter(lambda text: text != "no")  # it names a column, and so can make a header of its row
TABLES = st.lists(st.fixed_dictionaries({"text": CELLS}, optional=COLUMNS), min_size=1, max_size=3).map(table_of)
FILES = TABLES | (LESSONS | SINGLE_TRACKS).map(lambda data: (json.dumps(data), "a.json"))


def through_the_page(content, name):
    draft = read_draft(content.encode(), PurePath(name).suffix, Findings(name))
    return draft_from(json.loads(json.dumps(data_of(draft))))


def lesson_of(draft, **overrides):
    return whole_lesson(draft_from(data_of(draft)), overrides, Surroundings(None), Reporter(), one_recording=False)


def sounds(tracks):
    """Each message's sender, settings and words, whichever message or track those words stand in."""
    return [
        (
            word,
            script.message.sender,
            script.message.dsc,
            replace(script.settings, pronounce=()),
            sorted(script.settings.pronounce),
        )
        for track in tracks
        for script in track.scripts
        for word in script.written.split()
    ]


@short_and_long(quick=15, slow=60)
@given(FILES)
def test_a_saved_lesson_is_the_one_that_was_opened(file):
    saved = lesson_file(through_the_page(*file))
    original, reopened = read(*file), read(saved, "lesson.yaml")
    assert replace(reopened, warnings=()) == replace(original, warnings=())
    assert lesson_file(through_the_page(saved, "lesson.yaml")) == saved


@pytest.mark.slow
def test_the_built_in_course_is_saved_whole():
    content = builtin_course().read_text(encoding="utf-8")
    assert read(lesson_file(through_the_page(content, "a.yaml")), "b.yaml") == read(content, "a.yaml")


@few
@given(LESSONS)
def test_joined_tracks_sound_as_they_did(data):
    draft = draft_from(data)
    one = replace(draft, tracks=(joined(*draft.tracks[:2], draft.stations),))
    assert sounds(lesson_of(one).tracks) == sounds(lesson_of(draft).tracks[:2])


@few
@given(LESSONS, LESSONS)
def test_an_added_lesson_keeps_its_stations_and_its_settings(data, other):
    data = {key: data[key] for key in ("stations", "tracks")}  # its settings would hold for the added tracks too
    drafts = draft_from(data), draft_from(other)
    # A message whose words do not tell its language takes that of most in its file, which adding changes.
    apart = (track for each in drafts for track in lesson_of(each, language="en").tracks)
    assert sounds(lesson_of(appended(*drafts), language="en").tracks) == sounds(apart)


@few
@given(LESSONS)
def test_a_chosen_sound_is_saved_as_it_was_heard(data):
    draft, chosen = draft_from(data), {"radio": "bad", "speed": "1.5", "style": ""}
    assert lesson_of(overridden(draft, chosen, Surroundings(None))).tracks == lesson_of(draft, **chosen).tracks


def asked(tracks):
    return [question for track in tracks for question in track.questions], {
        line for track in tracks for line in track.task.splitlines()
    }


@short_and_long(quick=15, slow=60)
@given(LESSONS)
def test_no_change_loses_a_task_or_a_question(data):
    draft = draft_from(data)
    one = joined(*draft.tracks[:2], draft.stations)
    longer = replace(one, parts=(*one.parts, *draft.tracks[0].parts))
    changed = [
        replace(draft, tracks=(one, *draft.tracks[2:])),
        replace(draft, tracks=(*split(longer, len(one.parts)), *draft.tracks[2:])),
        appended(replace(draft, tracks=draft.tracks[:1]), replace(draft, tracks=draft.tracks[1:])),
        overridden(draft, {"radio": "bad", "anki": "on"}, Surroundings(None)),
    ]
    assert [asked(lesson_of(each).tracks) for each in changed] == [asked(lesson_of(draft).tracks)] * len(changed)


def test_tick_boxes_are_saved_with_the_lesson():
    draft = draft_from({"announce": "ja", "chapters": "yes", "tracks": ["Fog"]})
    saved = lesson_file(overridden(draft, {"anki": "on", "chapters": "no", "answers": ""}, Surroundings(None)))
    assert read(saved, "a.yaml").extras == {"announce", "anki"}
    with pytest.raises(InputError, match="neither"):
        overridden(draft, {"anki": "perhaps"}, Surroundings(None))


def tracks_of(*tracks):
    return data_of(Draft(tracks))["tracks"]


def test_joining_makes_one_message_of_plain_texts_only():
    halves = [
        {"title": "A", "text": "Fog", "translation": "Nebel"},
        {"title": "B", "text": "ahead", "translation": "voraus"},
    ]
    first, second, third = draft_from({"tracks": [*halves, {"from": "Tern", "text": "Received"}]}).tracks
    assert tracks_of(joined(joined(first, second, {}), third, {})) == [
        {
            "title": "A / B",
            "messages": [{"text": "Fog\nahead", "translation": "Nebel\nvoraus"}, {"from": "Tern", "text": "Received"}],
        }
    ]


CALL = {"procedure": "distress", "from": YACHT, "position": POSITION, "radio": "poor", "translation": "Feuer"}


def test_splitting_leaves_the_frame_and_the_translations_with_the_first_track():
    head = {"title": "A", "speed": "0.8"}
    messages = [CALL | {"text": " Fire\xad 🔥 aft. Fog ahead."}, {"pause": "5"}]
    (track,) = draft_from({"tracks": [head | {"translation": "Alles", "messages": messages}]}).tracks
    assert tracks_of(*split(track, 0, " Fire\xad 🔥 aft. ")) == [
        head | {"translation": "Alles", "messages": [CALL | {"text": "Fire 🔥 aft."}]},
        head | {"messages": [{"from": YACHT, "radio": "poor", "text": "Fog ahead."}, {"pause": "5"}]},
    ]
    assert [len(half.parts) for half in split(track, 1)] == [1, 1]
    with pytest.raises(InputError, match="cursor"):
        split(track, 0)


def test_each_track_has_its_own_findings_and_a_limit_ends_only_one():
    endless = {"messages": ["Fog", *[{"pause": "3600"}] * 7]}
    wrong = {"text": "Fog at 2561 UTC", "radio": "loud"}
    reader = Proofreader(
        draft_from({"speed": "9", "tracks": [endless, {"messages": ["Fog", wrong, wrong]}]}),
        {},
        Surroundings(None),
        Reporter(),
    )
    found = [[(part_index(each.place), each.is_warning) for each in proof.findings] for proof in reader.proofs([0, 1])]
    assert found == [[(6, False)], [(1, False), (1, True), (2, False), (2, True)]]
    assert [finding.fault.field for finding in reader.findings] == ["speed"]


def test_what_the_reader_finds_stands_at_its_track_or_else_at_the_file():
    opened = open_file(b"stlye: on-air\ntracks:\n  - Fog\n  - text: Buoy #12\n", "a.yaml", Reporter())
    assert {index: [each.is_warning for each in found] for index, found in opened.findings.items()} == {
        None: [False],
        1: [True],
    }
