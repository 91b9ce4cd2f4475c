"""Each line of a handout has one role, and the tracks, with their questions, follow from the roles."""

import json
import re
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lesson_files import docx, paragraph, read, run, table, texts
from runs import short_and_long

from sayagain.base.errors import InputError
from sayagain.lessons import Question
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats import handout
from sayagain.lessons.formats.handout.labelling import weights
from sayagain.lessons.formats.handout.marking import doubts_of, headings_of, like_it, marked, summary_of
from sayagain.lessons.formats.handout.sheet import ROLES
from sayagain.lessons.formats.handout.sheet_data import sheet_data, sheet_from
from sayagain.lessons.formats.handout.tracks import draft_of
from sayagain.lessons.formats.recognising import read_draft
from sayagain.lessons.lesson_data import data_of
from sayagain.training.track_tasks import tasks_in

CALL = "PAN PAN PAN PAN PAN PAN, all stations, this is Wega. Our rudder is broken, and we require a tow. Over."
WARNING = "A red container is adrift 3 nm north of Arkona."
ASKED = [["Wer ruft?", "Was ist gebrochen?"], ["Was treibt?"]]
ANSWERED = [["Die Wega", "Das Ruder"], ["Ein Container"]]


def drafted(content):
    return read_draft(content.encode() if isinstance(content, str) else content, "", Findings(""))


def heard(sheet):
    return [" ".join(part.text("text") for part in track.parts) for track in draft_of(sheet, Findings("")).tracks]


def line_of(sheet, text):
    return next(index for index, each in enumerate(sheet) if each.line.text == text)


@pytest.mark.parametrize(
    "layout",
    [
        "Aufgabe 1\n{call}\nFragen:\na) {q1}\nb) {q2}\n\nAufgabe 2\n{warning}\nFragen:\na) {q3}\n\n"
        "Lösungen\n\nAufgabe 1: a) {a1} b) {a2}\nAufgabe 2: a) {a3}\n\nBis nächsten Dienstag!",
        "1. {call}\n\n- {q1} ({a1})\n- {q2} ({a2})\n\n2. {warning}\n\n- {q3} ({a3})",
        "Item 1\n{call}\nQ1. {q1}\nQ2. {q2}\n\nItem 2\n{warning}\nQ3. {q3}\n\nAnswers\n1. {a1}\n2. {a2}\n3. {a3}",
        "Text A\n{call}\n1. {q1}\n2. {q2}\n\nText B\n{warning}\n3. {q3}\n\nAntworten\n1. {a1}\n2. {a2}\n3. {a3}",
        "Text A\n{call}\n1. {q1}\n2. {q2}\n\nText B\n{warning}\n3. {q3}\n\nLösung: 1. {a1}, 2. {a2}, 3. {a3}",
        "# Eins\n{call}\nFrage: {q1}\nAntwort: {a1}\nFrage: {q2}\nAntwort: {a2}\n# Zwei\n{warning}\nF: {q3}\nA: {a3}",
        "Hörprobe 1\n{q1} ______\n{q2} ______\n\nHörprobe 2\n{q3} ______\n\nLösungen\n\n"
        "Hörprobe 1\n{call}\nAntworten: a) {a1} b) {a2}\n\nHörprobe 2\n{warning}\nAntwort: {a3}",
    ],
)
def test_questions_and_their_answers_are_kept_and_not_heard(layout):
    values = {
        f"{key}{n}": text
        for key, all in (("q", ASKED), ("a", ANSWERED))
        for n, text in enumerate([*all[0], *all[1]], 1)
    }
    lesson = read(layout.format(call=CALL, warning=WARNING, **values), "a.txt")
    assert (texts(lesson), lesson.warnings) == ([CALL, WARNING], ())
    assert [track.questions for track in lesson.tracks] == [
        tuple(map(Question, asked, answered)) for asked, answered in zip(ASKED, ANSWERED, strict=True)
    ]


def test_a_ticked_option_is_the_answer_and_is_not_given_away():
    (track,) = read(f"Aufgabe 1\n{CALL}\nWas ist gebrochen?\n☐ der Mast\n☒ das Ruder", "a.txt").tracks
    assert track.questions == (Question("Was ist gebrochen?\n☐ der Mast\n☐ das Ruder", "das Ruder"),)


@pytest.mark.parametrize(
    ("task", "kind"),
    [
        ("Ihr Ruder ist gebrochen. Formulieren Sie die Meldung.", "speak"),
        ("Sie hören den Motor nicht mehr. Setzen Sie einen Ruf ab.", "speak"),
        ("Hören Sie zu und schreiben Sie den Text mit.", "copy"),
        ("Nehmen Sie die folgende Meldung auf.", "copy"),
        ("Listen, and write the text down.", "copy"),
    ],
)
def test_a_task_is_printed_and_not_heard(task, kind):
    lesson = read(f"Aufgabe 1\n{task}\n\nLösungen\n\nzu Aufgabe 1\n{CALL}", "a.txt")
    (track,) = lesson.tracks
    assert (track.title, track.task, texts(lesson)) == ("Aufgabe 1", task, [CALL])
    assert [each.kind for each in tasks_in(track)] == [kind]


def test_a_line_with_no_radio_words_is_heard_where_the_other_messages_stand():
    messages = [WARNING, "Anyone who knows its owner should telephone tomorrow.", CALL]
    notes = ["The third word is hard.", "The ship is drifting in this one.", "Everybody gets this right."]
    blocks = (
        paragraph(run(f"Round {number}", "<w:b/>")) + paragraph(message) + paragraph(run(note, "<w:i/>"))
        for number, (message, note) in enumerate(zip(messages, notes, strict=True), 1)
    )
    assert texts(read(docx(*blocks), "a.docx")) == messages


@pytest.mark.parametrize("layout", ["{text}\n\n", "{number}. {text}\n", "Text {number}\n{text}\n\n"])
@pytest.mark.parametrize("title", ["", "SRC Diktate\n\n"])
def test_a_list_of_phrases_is_heard_with_its_questions(title, layout):
    phrases = ["What is your position?", "I require assistance.", "How many persons are on board?", "Keep clear of me."]
    content = title + "".join(layout.format(number=number, text=text) for number, text in enumerate(phrases, 1))
    assert texts(read(content, "a.txt")) == phrases


OTHER_CALL = "SECURITE SECURITE SECURITE, this is Kiel Traffic. The fairway buoy is unlit. Out."


@pytest.mark.parametrize(
    ("above", "before", "after", "below"),
    [
        ("", "", paragraph("Ihre Übersetzung:") + paragraph("_" * 40), ""),
        (table(["Shorebased courses", "The Old Sail Loft"]), "", "", ""),
        ("", paragraph("Frequency: 2182 kHz"), "", ""),
        ("", paragraph("A yacht is approaching the harbour in thick fog."), "", ""),
        ("", "", "", table(["Englisch", "Deutsch"], ["steering gear", "Ruderanlage"], ["wash", "Wellenschlag"])),
    ],
)
def test_what_stands_around_the_calls_is_not_heard(above, before, after, below):
    exercises = (paragraph(f"Drill {n}") + before + paragraph(call) + after for n, call in ((1, CALL), (2, OTHER_CALL)))
    assert texts(read(docx(above, *exercises, below), "a.docx")) == [CALL, OTHER_CALL]


def test_a_call_that_is_left_out_and_translates_nothing_is_a_doubt():
    lesson = read(f"Text 1\n{CALL}\nÜbersetzung: {OTHER_CALL}", "a.txt")
    assert (texts(lesson), ["may be a message" in each for each in lesson.warnings]) == ([CALL], [True])


def test_the_summary_and_the_borders_name_what_the_sheet_gives():
    draft = drafted(
        f"Text 1\n{CALL}\nWer ruft?\nWas ist gebrochen?\n\nText 2\n{WARNING}\n\nAntworten\n1. a) Wega b) Ruder"
    )
    assert summary_of(draft) == "2 exercises, 2 questions, 2 answers"
    headings = [text for _, text in sorted(headings_of(draft.sheet).items())]
    assert headings == ["Exercise 1", "Exercise 2", "Nothing to hear", "For exercise 1"]


def test_a_mark_changes_one_line_and_offers_those_like_it():
    notes = [f"The vessel is drifting in text number {n}." for n in "ABC"]
    sheet = drafted("".join(f"Text {n}\n\n{WARNING}\n\n{note[:22]}.\n\n" for n, note in enumerate(notes, 1))).sheet
    first = line_of(sheet, "The vessel is drifting.")
    assert heard(sheet) == [f"{WARNING}\n\nThe vessel is drifting."] * 3
    others = like_it(sheet, first, "unused")
    assert [sheet[index].line.text for index in others] == ["The vessel is drifting."] * 2
    assert heard(marked(sheet, {first}, "unused")) == [WARNING, *heard(sheet)[1:]]
    assert heard(marked(sheet, {first, *others}, "unused")) == [WARNING] * 3
    assert heard(marked(sheet, {first, *others}, True)) == [WARNING, "The vessel is drifting."] * 3


def test_lines_are_alike_whether_or_not_they_are_calls():
    pairs = [
        (WARNING, "Ein roter Container treibt 3 sm nördlich von Arkona."),
        (CALL, "PAN PAN PAN PAN PAN PAN, an alle, hier ist Wega. Unser Ruder ist gebrochen, wir brauchen Hilfe. Over."),
    ]
    sheet = drafted("".join(f"Text {n}\n{text}\n\n{german}\n\n" for n, (text, german) in enumerate(pairs, 1))).sheet
    first, second = (line_of(sheet, german) for _, german in pairs)
    assert like_it(sheet, first, "unused") == [second]
    all_heard = tuple(replace(each, role="heard") if each.role == "translation" else each for each in sheet)
    assert like_it(all_heard, first, "translation") == [second]


def test_a_label_can_be_heard_or_dropped():
    sheet = drafted(f"Route 1\n{WARNING}\n\nRoute 2\n{CALL}").sheet
    assert heard(marked(sheet, {0}, "heard")) == [f"Route 1\n{WARNING}", CALL]
    assert [track.head.text("title") for track in draft_of(marked(sheet, {0}, "unused"), Findings("")).tracks] == [
        "",
        "Route 2",
    ]


def test_a_numbered_task_with_no_message_is_a_doubt():
    task = "Sie sind Skipper der Wega. Setzen Sie einen Notruf ab."
    (warning,) = read(f"Aufgabe 1\n{task}\n{CALL}\n\nAufgabe 2\n{task}\n\nAufgabe 3\n{task}\n{CALL}", "a.txt").warnings
    assert re.search("line 6: .* belongs to no exercise", warning)


def test_a_border_that_was_removed_stays_away_when_roles_change():
    sheet = drafted(f"Text 1\n{CALL}\n\nText 2\n{WARNING}\nWas treibt?").sheet
    joined = marked(sheet, {line_of(sheet, WARNING) - 1}, False)
    assert len(heard(joined)) == len(heard(marked(joined, {len(sheet) - 1}, "heard"))) == 1


def test_confirming_a_role_settles_its_doubt():
    sheet = drafted("Fire.\n\nDiese Texte sind geheim.").sheet
    assert [doubt.line for doubt in doubts_of(sheet)] == [1]
    assert doubts_of(marked(sheet, {1}, "heard")) == []


LEADS = [
    "",
    "",
    "",
    "1. ",
    "2. ",
    "a) ",
    "b) ",
    "Text 1: ",
    "Text 2\n",
    "Wega: ",
    "Otter: ",
    "Übersetzung: ",
    "- ",
    "# ",
]
TEXTS = [
    *(CALL, WARNING, "Ein roter Container treibt 3 sm nördlich von Arkona.", "MAYDAY MAYDAY MAYDAY", "This is Wega"),
    *(
        "Over",
        "Lesen Sie den Text.",
        "Fog",
        "Wer ruft?",
        "Wer ruft? (Wega)",
        "Lösungen",
        "Fragen:",
        "☐ Not",
        "Sprecher",
    ),
]
LINE = st.builds(str.__add__, st.sampled_from(LEADS), st.sampled_from(TEXTS))
BLOCK = LINE.map(paragraph) | st.lists(st.lists(LINE, min_size=1, max_size=3), min_size=1, max_size=3).map(
    lambda rows: table(*rows)
)
SHEET = st.lists(BLOCK, min_size=1, max_size=8)


@short_and_long(quick=40, slow=400)
@given(SHEET)
def test_the_sheet_shows_every_word_in_order(blocks):
    typed = re.sub(r"<[^>]+>", " ", "".join(blocks)).split()
    lines = (each.line for each in drafted(docx(*blocks)).sheet)
    shown = " ".join(f"{line.label.written if line.label else ''} {line.text}" for line in lines).split()
    assert shown == typed


@short_and_long(quick=40, slow=400)
@given(SHEET, st.lists(st.tuples(st.integers(0, 99), st.sampled_from([*ROLES, True, False])), max_size=6))
def test_whatever_is_marked_exactly_the_heard_lines_are_heard(blocks, marks):
    sheet = drafted(docx(*blocks)).sheet
    for index, mark in marks:
        sheet = marked(sheet, {index % len(sheet)}, mark)
        assert sheet[index % len(sheet)].opens == mark or sheet[index % len(sheet)].role == mark
    draft = draft_of(sheet, Findings(""))
    said = " ".join(part.text("narrator") + " " + part.text("text") for track in draft.tracks for part in track.parts)
    wanted = " ".join(each.line.text for each in sheet if each.role == "heard")
    assert sorted(re.findall(r"\w+", said)) == sorted(re.findall(r"\w+", wanted))
    again = sheet_from(json.loads(json.dumps(sheet_data(sheet))))
    assert (data_of(draft_of(again, Findings(""))), doubts_of(again)) == (data_of(draft), doubts_of(sheet))


@pytest.mark.parametrize("data", [None, [], [{}], [{"role": "sung"}], "text", [[1]]])
def test_a_damaged_sheet_is_refused(data):
    with pytest.raises(InputError, match="damaged"):
        sheet_from(data)


def test_the_weights_name_only_roles_and_evidence_that_exist():
    source = "".join(path.read_text("utf-8") for path in Path(handout.__file__).parent.glob("*.py"))
    tables = [
        *weights()["line"].values(),
        *(each for after in weights()["after"].values() for each in (after, *after.values())),
    ]
    assert {role for table in tables for role in table} == set(ROLES)
    names = [re.sub("^(named|under)_(?!a_|its)", "", name) for name in (*weights()["line"], *weights()["border"])]
    assert [name for name in names if f'"{name}"' not in source] == []
