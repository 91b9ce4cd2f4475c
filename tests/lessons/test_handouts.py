"""The structure of a handout, which is found in the same way in every format. Plain text is the shortest to write."""

import re
import textwrap

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lesson_files import docx, paragraph, read, scripts, texts
from runs import short_and_long

import sayagain

MESSAGES = ["2 men are overboard.", "We have a leak.", "The buoy is unlit."]
FORMS = [
    *("{}. ", "{})\t", "({}) ", "[{}] ", "{}: ", "{} - ", "{}\t", "#{} ", "{:02}.) ", "{}.\n", "Nr. {}: ", "No. {} "),
    *("Text {}\n", "Aufgabe {}\n\n", "Übung {}: ", "Exercise {}. ", "Diktat Nr. {} – ", "{}. Aufgabe\n"),
    "Aufgabe {} (5 Punkte)\n",
    "Aufgabe {}\t5 Punkte\n",
    "Q{}. ",
]


def numbered(labels, between="\n\n"):
    return between.join(label + message for label, message in zip(labels, MESSAGES, strict=True))


@short_and_long(quick=20, slow=100)
@given(
    st.sampled_from(FORMS),
    st.integers(1, 97),
    st.sampled_from(["\n", "\n\n"]),
    st.sampled_from(["", "Kurs im Mai"]),
    st.booleans(),
)
def test_labels_of_any_form_and_start_are_not_read_out(form, start, between, title, in_word):
    content = f"{title}\n\n" + numbered([form.format(start + step) for step in range(3)], between)
    lesson = read(docx(*map(paragraph, content.split("\n"))) if in_word else content, "a")
    assert (lesson.title, texts(lesson), lesson.warnings) == (title, MESSAGES, ())


@pytest.mark.parametrize(
    "labels",
    [
        *(["a) ", "b) ", "c) "], ["A. ", "B. ", "C. "], ["I. ", "II. ", "III. "], ["2.1 ", "2.2 ", "3.1 "]),
        *(
            ["3. ", "7. ", "12. "],
            ["1. ", "2. ", "2. "],
            ["1. ", "2) ", "Nr. 3: "],
            ["1a) ", "1b) ", "2) "],
            ["Übung: "] * 3,
        ),
    ],
)
def test_other_series(labels):
    messages = ["Two men are overboard.", *MESSAGES[1:]]
    assert texts(read(numbered(labels).replace("2 men", "Two men"), "a.txt")) == messages


@pytest.mark.parametrize(
    "messages",
    [
        *(["1 man overboard.", "2 men overboard."], ["1.5 nm", "2.5 nm"], ["1. Mai: Nebel.", "2. Mai: Sturm."]),
        *(["0845: Fire.", "0846: Leak."], ["16: Distress.", "72: Chat."], ["1 Person fehlt.", "2 Personen fehlen."]),
        *(
            ["Smoke", "Fire.", "Leak."],
            ["No. 5 buoy is unlit.", "No. 6 buoy is lit."],
            ["Call a doctor.", "Lieber langsam fahren."],
        ),
        *(
            ["Exercise 5 nm south of the buoy."],
            ["Hören Sie mich?", "Sprechen Sie langsamer.", "Nehmen Sie die Leine."],
        ),
        ["NAVAREA ONE 123/26\nNORTH SEA\n1. WRECK IS UNMARKED.\n2. CANCEL THIS MESSAGE."],
        ["NAV WARN 12/26\n\n1. WRECK IS UNMARKED.\n\n2. CANCEL THIS MESSAGE."],
        ["We are aground.", "Wann können wir einfahren?", "We are adrift.", "We are here."],
        ["Send the following message to Kiel Radio: we are aground.", "How many persons? ...."],
        ["Wega, this is Kiel Traffic.\nQuestion: what is your draught?\nAdvice: keep to the north side.\nOver"],
        ["Wind: west 5.\nSea: moderate.\nWind: west 6.\nSea: rough."],
    ],
)
def test_what_belongs_to_a_message_stays(messages):
    lesson = read("\n\n".join(messages), "a.txt")
    assert (texts(lesson), lesson.warnings) == (messages, ())


def test_a_wrapped_figure_is_no_label():
    first = "Wind west 4, decreasing to force\n2. Good visibility."
    assert texts(read(f"1. {first}\n2. Fog.", "a.txt")) == [first, "Fog."]


def test_a_single_number_is_read_out_with_a_warning():
    lesson = read("2. Offizier verletzt.", "a.txt")
    assert (texts(lesson), ['"2." is read out' in each for each in lesson.warnings]) == (
        ["2. Offizier verletzt."],
        [True],
    )


@pytest.mark.parametrize(
    ("content", "titles"),
    [
        ("Teil A\n\n1. Fire.\n\n2. Leak.\n\nTeil B\n\n1. Fog.", ["Teil A", "Teil A", "Teil B"]),
        ("# Kurs\n\n## Hafen\n\nFire.\n\n## See\n\nLeak.", ["Hafen", "See"]),
        ("Hafen\n=====\nFire.\n\nOffene See\n==========\nLeak.", ["Hafen", "Offene See"]),
        ("11. Fire.\n\n12. Leak.", ["Text 11", "Text 12"]),
        (
            "Übung 1: Feuer an Bord\nOur engine room is on fire, and we are adrift.\n\nÜbung 2\nLeak.",
            ["Übung 1: Feuer an Bord", "Übung 2"],
        ),
        ("Aufgabe 1\n\na) Fire.\nb) Leak.\n\nAufgabe 2\n\nFog.", ["Aufgabe 1", "Aufgabe 1", "Aufgabe 2"]),
    ],
)
def test_headings_and_labels_are_titles(content, titles):
    lesson = read(content, "a.txt")
    assert ([track.title for track in lesson.tracks], lesson.warnings) == (titles, ())


ENGLISH, GERMAN = "We are aground with 2 persons on board.", "Wir sind mit 2 Personen auf Grund gelaufen."


@pytest.mark.parametrize(
    "layout",
    [
        *("Text 1\n{en}\n{de}", "Text 1\n\n{de}\n\n{en}", "{en}\n\nÜbersetzung: {de}", "{en}\n\n({de})", "{en}\t{de}"),
        *("{en} ({de})", "{en} / {de}", "Text 1: {en}\n\nZu Text 1: {de}"),
        *("Deutsch: {de}\nEnglisch: {en}", "1) {en}\n\nLösungen\n\n1) {de}", "Aufgabe 1\n{en}\nLösung: {de}"),
    ],
)
def test_a_translation_is_not_heard(layout):
    lesson = read(layout.format(en=ENGLISH, de=GERMAN), "a.txt")
    (script,) = scripts(lesson)
    assert (script.message.text, script.message.translation, lesson.warnings) == (ENGLISH, GERMAN, ())


@pytest.mark.parametrize(
    ("content", "messages"),
    [
        ("Schreiben Sie die Texte mit.\n1. Fire.\n2. Leak.", ["Fire.", "Leak."]),
        ("Bringt bitte Stifte mit.\n\n1. Fire.\n\n2. Leak.", ["Fire.", "Leak."]),
        ("1. We are on fire.\n\n2. We have a leak.\n\nKiel, den 3. Mai 2026", ["We are on fire.", "We have a leak."]),
        ("Fire.\n\n# Vokabeln\n\nanchor", ["Fire."]),
        (f"{ENGLISH} Call 16.\n\n{GERMAN} Ruf 16.\n\n" * 2, [f"{ENGLISH} Call 16."] * 2),
        ("Take care.\n1. Fire.\n2. Leak.", ["Fire.", "Leak."]),
        (f"Text 1\n{ENGLISH}\nTipp: Der Anker hält nicht.\n\nText 2\nLeak.", [ENGLISH, "Leak."]),
        ("# Eins\n\n```\nFire.\n```\n\n# Zwei\n\n> We have a **leak**.", ["Fire.", "We have a leak."]),
        (
            "| Nr | Text | Bemerkung |\n|--|--|--|\n| 1 | Fire. | laut |\n| 2 | Leak. | |\nViel Erfolg!",
            ["Fire.", "Leak."],
        ),
    ],
)
def test_what_is_plainly_for_the_class_is_not_heard(content, messages):
    lesson = read(content, "a.md")
    assert (texts(lesson), lesson.warnings) == (messages, ())


@pytest.mark.parametrize(
    ("content", "messages", "says"),
    [
        ("Fire.\n\nDiese Texte sind geheim.", ["Fire.", "Diese Texte sind geheim."], '3: "Diese .* is read out, but'),
        ("1. Fire.\n\nSmoke.\n\n2. Leak.\n\n3. Fog.", ["Fire.\n\nSmoke.", "Leak.", "Fog."], '3: "Smoke." is in doubt'),
        ("Fire.\n\nListen and write it down.", ["Fire."], '3: "Listen .* may be a message'),
        ("1. Fire.\n\n2. Leak.\n\n3. Hinweis: Die Brücke ist zu.", ["Fire.", "Leak."], '5: "Die Brücke .* may be a'),
        (f"Stranding\n\n{ENGLISH}", ["Stranding", ENGLISH], r'1: "Stranding" .*\(Title\)'),
        (f"{ENGLISH}\n\n1. Fire.\n\n2. Leak.", ["Fire.", "Leak."], '1: "We are aground .* may be a message'),
        (
            "1. Fire.\n\n2. Leak.\n\nÜbersetzungen\n\n7. Es brennt an Bord.",
            ["Fire.", "Leak."],
            "belongs to no exercise",
        ),
    ],
)
def test_a_close_role_is_quoted(content, messages, says):
    lesson = read(content, "a.txt")
    assert texts(lesson) == messages
    assert re.search(says, lesson.warnings[-1]), lesson.warnings


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        *(
            ("4 per-\nsons", "4 persons"),
            ("4 PER-\nSONS", "4 PERSONS"),
            ("off Heiligen- \n hafen", "off Heiligenhafen"),
        ),
        *(("Nord-\nOstsee-Kanal", "Nord-Ostsee-Kanal"), ("54-\n34.5 N 011-\n08.2 E", "54-34.5 N 011-08.2 E")),
        *(("Nord-\nund Ostsee", "Nord- und Ostsee"), ("a ten-\nmetre boat", "a ten-metre boat")),
    ],
)
def test_a_hyphen_at_the_end_of_a_line(typed, meant):
    assert texts(read(typed, "a.txt")) == [sayagain.preview(typed).written] == [meant]


def test_a_soft_hyphen_at_the_end_of_a_line():
    assert texts(read("4 per\xad\r\nsons", "a.txt")) == ["4 persons"]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("Wega: ", "Otter: "),
        ("– ", "– "),
        ("[Wega] ", "[Otter] "),
        ("A:\t", "B:\t"),
        ("A\t", "B\t"),
        ("MY Wega\n", "MS Otter\n"),
    ],
)
def test_a_dialogue_is_one_track_with_two_speakers(first, second):
    turns = ["Otter, hier Wega. Wie hören Sie mich?", "Wega, hier Otter. Laut und deutlich.", "Danke, Ende."]
    (track,) = read(
        "\n".join(name + text for name, text in zip((first, second, first), turns, strict=True)), "a"
    ).tracks
    one, other, again = (script.message.sender for script in track.scripts)
    assert ([script.message.text for script in track.scripts], one != other, one == again) == (turns, True, True)


def test_lines_that_were_each_ended_with_enter_are_joined():
    text = "Our engine has failed three miles to the south of Fehmarn, and we are drifting towards the shore with two "
    text += "persons on board who require a tow to the nearest harbour before it gets dark."
    lesson = read(docx(*map(paragraph, [*textwrap.wrap(text, 50), "", *textwrap.wrap(text, 50)])), "a.docx")
    assert texts(lesson) == [text, text]


def test_an_order_before_a_message_on_its_line_is_its_task():
    (track,) = read(f"Aufgabe 1: Übersetzen Sie ins Deutsche: {ENGLISH}", "a.txt").tracks
    assert (track.task, [script.message.text for script in track.scripts]) == (
        "Übersetzen Sie ins Deutsche:",
        [ENGLISH],
    )


@pytest.mark.parametrize(
    "line",
    ["Name: ____  Datum: ____", "Seite 2 von 3", "Notruf ...... 3"],
)
def test_blanks_and_page_numbers_are_left_out(line):
    lesson = read(f"Fire.\n\n{line}\n\nLeak.", "a.txt")
    assert (texts(lesson), lesson.warnings) == (["Fire.", "Leak."], ())
