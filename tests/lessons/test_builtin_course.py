import re
import string

import pytest
from lesson_files import scripts

from sayagain.lessons import builtin_course, load_lesson
from sayagain.text.procedures import list_procedures
from sayagain.text.spoken import alphabet


@pytest.fixture(scope="module")
def course():
    return load_lesson(builtin_course())


def test_it_passes_strict(course):
    assert course.warnings == ()


def test_it_begins_with_the_spelling_table(course):
    letters = [word.text for script in course.tracks[0].scripts for p in script.phrases for word in p.words]
    table = [code.word for code in alphabet()]
    assert [word for word in letters if word in table] == table


def test_the_spelling_exercise_uses_every_letter_and_figure(course):
    written = "".join(script.written for script in course.tracks[2].scripts if not script.message.narrator)
    assert set(written.upper()) >= set(string.ascii_uppercase + string.digits)


@pytest.mark.parametrize(("rules", "language"), [("sea", "en"), ("inland", "de")])
def test_each_story_has_every_procedure_and_ends_in_silence_fini(course, rules, language):
    story = [script for script in scripts(course) if script.settings.rules == rules and script.message.procedure]
    assert {script.message.procedure for script in story} == {procedure.name for procedure in list_procedures(rules)}
    assert "SILENCE FINI" in story[-1].text
    assert {script.language for script in story} == {language}


def test_twenty_dictations_have_translations_with_the_same_positions_times_and_call_signs(course):
    dictations = [track.scripts[0] for track in course.tracks if track.title.startswith("Dictation")]
    exact = re.compile(r"\d+-\d+(?:\.\d)? [NSEW]|\d{4} UTC|/[A-Z0-9]{4,}|\d{9}")
    assert len(dictations) == 20
    for script in dictations:
        translation = re.sub(r"(?<=\d),(?=\d)", ".", script.message.translation)
        assert (script.language, bool(translation)) == ("en", True)
        assert sorted(exact.findall(translation)) == sorted(exact.findall(script.message.text))
