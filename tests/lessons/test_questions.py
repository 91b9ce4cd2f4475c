"""A track's task and questions, and a file's extras, as lessons and tables give them."""

import json

import pytest
from lesson_files import faults, read, texts, xlsx

from sayagain.base.limits import FILE_QUESTIONS, MESSAGE_CHARACTERS
from sayagain.lessons import Question

ASKED = {"task": "Call.", "questions": ["Who?", {"question": "What?\na) Fog", "answer": "a"}, {"answer": "16"}, {}]}


def pairs(lesson):
    return [[(question.text, question.answer) for question in track.questions] for track in lesson.tracks]


@pytest.mark.parametrize(
    "data",
    [{"tracks": [ASKED | {"text": "Fog"}]}, {"tracks": [ASKED | {"messages": ["Fog"]}]}, ASKED | {"messages": ["Fog"]}],
)
def test_every_form_of_a_track_has_a_task_and_questions_that_are_not_voiced(data):
    (track,) = read(json.dumps(data), "a.json").tracks
    assert (track.task, [script.written for script in track.scripts]) == ("Call.", ["Fog"])
    assert track.questions == (Question("Who?"), Question("What?\na) Fog", "a"), Question("", "16"))


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        ("questions: [Who]\ntracks: [Fog]", "line 1: questions: it belongs to a track"),
        ("task: Call\ntracks: [Fog]", "line 1: task: it belongs to a track"),
        ("messages:\n- {text: Fog, task: Call}", 'It belongs to the track, beside "messages"'),
        ("- {text: Fog, question: Who}", 'an item of a track\'s "questions"'),
        ("- {text: Fog, questions: Who}", "questions: this must be a list"),
        ("- {text: Fog, questions: [{question: Who, anwser: I}]}", 'Did you mean "answer"'),
        ("- text: Fog\n  questions:\n  - Name: the ship", "in quotes"),
        ("anki: perhaps\ntracks: [Fog]", 'line 1: anki: "perhaps" is neither'),
        ("- {text: Fog, anki: yes}", '"anki" is not a key of a track'),
        (f"- {{text: Fog, questions: [{{answer: {'a' * (MESSAGE_CHARACTERS + 1)}}}]}}", "answer: it has 20,001"),
        (f"- {{text: Fog, task: {'a' * (MESSAGE_CHARACTERS + 1)}}}", "task: it has 20,001"),
        (f"- {{text: Fog, questions: [{'a, ' * FILE_QUESTIONS} a]}}", "at most 10,000 questions"),
    ],
    ids=lambda text: text[:30],
)
def test_a_fault_names_its_place_and_its_fix(content, fault):
    (found,) = faults(content, "a.yaml")
    assert fault in found


@pytest.mark.parametrize(
    ("asked", "answered", "meant"),
    [
        ("Wer?\n\nWo?", "Tern\nKiel", [("Wer?", "Tern"), ("Wo?", "Kiel")]),
        ("Wer?\nWo?", "-\nKiel", [("Wer?", ""), ("Wo?", "Kiel")]),
        ("Wer?\nWo?", "", [("Wer?", ""), ("Wo?", "")]),
        ("Wer?", "Tern\nund Zander", [("Wer?", "Tern\nund Zander")]),
        ("Wer?\na) Tern\nb) Zander\nWo?", "a\nKiel", [("Wer?\na) Tern\nb) Zander", "a"), ("Wo?", "Kiel")]),
        ("a) Wer?\nb) Wo?", "", [("a) Wer?", ""), ("b) Wo?", "")]),
        ("", "Tern", [("", "Tern")]),
    ],
)
def test_a_cell_has_a_question_a_line(asked, answered, meant):
    lesson = read(xlsx(["Text", "Fragen", "Antworten"], ["Fog", asked, answered]), "a.xlsx")
    assert (pairs(lesson), lesson.warnings) == ([meant], ())


def test_answers_that_do_not_match_the_questions_are_kept_and_not_paired():
    lesson = read('text;questions;answers\nFog;"Who?\nWhere?";Kiel', "a.csv")
    assert pairs(lesson) == [[("Who?", ""), ("Where?", ""), ("", "Kiel")]]
    assert "row 2: answer: its lines do not match the 2 questions" in lesson.warnings[0]


def test_a_row_of_questions_continues_its_track():
    rows = ["A;Rufen Sie.;Fog;Wer?;Tern;gut", ";;;Wo?;Kiel;gut", ";;Rain;;;", ";;;Wann?;;", "A;;;Was?;;"]
    lesson = read("\n".join(["Aufgabe;Arbeitsauftrag;Text;Frage;Antwort;Funk", *rows]), "a.csv")
    assert [(track.title, track.task, len(track.parts)) for track in lesson.tracks] == [
        ("A", "Rufen Sie.", 1),
        ("", "", 1),
    ]
    assert pairs(lesson) == [[("Wer?", "Tern"), ("Wo?", "Kiel"), ("Was?", "")], [("Wann?", "")]]


@pytest.mark.parametrize(
    ("merged", "rows", "meant"),
    [
        ("B2:B4", [["A", "Fog", "Who?"], [None, None, "Where?", "Kiel"], [None, None, "When?", "Now"]], 3),
        ("C2:C3", [["A", "Fog", "Who?"], ["A", "Rain"]], 1),
    ],
)
def test_merged_cells_give_each_question_once(merged, rows, meant):
    content = xlsx(["track", "text", "question", "answer"], *rows, edit=lambda sheet: sheet.merge_cells(merged))
    assert pairs(read(content, "a.xlsx")) == [[("Who?", ""), ("Where?", "Kiel"), ("When?", "Now")][:meant]]


def test_a_task_that_is_only_a_number_is_a_title():
    lesson = read("Task;Text\n1;Fog\nTask 2;Rain\nChannel 16;Hail", "a.csv")
    assert [(track.title, track.task) for track in lesson.tracks] == [("1", ""), ("Task 2", ""), ("", "Channel 16")]


def test_a_sheet_of_questions_alone_does_not_stop_a_workbook():
    def add_sheet(sheet):
        other = sheet.parent.create_sheet("Theorie")
        other.append(["Nr", "Frage", "Antwort"])
        other.append(["1", "Was ist DSC?", "Ein Selektivruf"])

    lesson = read(xlsx(["Text"], ["Fog"], edit=add_sheet), "a.xlsx")
    assert (texts(lesson), "is not read" in lesson.warnings[0]) == (["Fog"], True)


def test_a_table_has_the_limit_on_questions():
    cell = "\n".join(map(str, range(FILE_QUESTIONS + 1)))
    assert "at most 10,000 questions" in faults(f'text;question\nFog;"{cell}"', "a.csv")[0]
