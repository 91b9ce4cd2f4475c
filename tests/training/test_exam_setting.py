"""Which tasks an exam has, from fresh texts and from a file."""

from functools import partial

import pytest
from exam_texts import AT_SEA, DICTATED, DICTATED_IN_GERMAN, HANDED_OUT

from sayagain.base.errors import InputError
from sayagain.lessons import builtin_course, parse_lesson
from sayagain.text.notation import language_of
from sayagain.training.exam import ExamOrder, set_exam
from sayagain.training.exercises import MANNERS

SRC = ["copy", "translate-copy", "translate", *["speak"] * 7]
UBI = ["copy", "read", *["speak"] * 3]
INLAND_TEXTS = "Die Schleuse ist bis 14 Uhr gesperrt\n\nBei Kilometer 552 liegt ein Schiff fest"


def exam_of(content=None, name="own.yaml", *, groups=1, level=None, reader="en", **settings):
    read = content and partial(parse_lesson, content.encode(), name, folder=None)
    return set_exam(ExamOrder(level, {"seed": "1"} | settings, reader, read=read), groups)


def tasks_of(*arguments, **options):
    return exam_of(*arguments, **options).papers[0].tasks


def given(task):
    return "\n".join(each.text for each in task.given)


def is_own(task):
    return task.level == 0


def procedures(tasks):
    return [task.model.scripts[0].message.procedure for task in tasks if task.kind == "speak"]


def test_the_src_has_the_exams_tasks_in_its_order():
    tasks = tasks_of()
    dictation, copy, other = tasks[:3]
    assert [task.kind for task in tasks] == SRC
    assert [(task.language, task.time_s / 60) for task in tasks[:3]] == [("en", 15), ("de", 15), ("en", 15)]
    assert dictation.model.scripts[0].text.endswith(". End of Message.")
    assert given(dictation) == given(copy) == ""
    assert copy.translation.source == dictation.solution != other.solution
    assert [language_of(text) for text in (copy.solution, given(other), other.solution)] == ["de", "de", "en"]


def test_the_ubi_is_german():
    tasks = tasks_of(rules="binnen")
    assert [task.kind for task in tasks] == UBI
    assert {task.language for task in tasks} == {"de"}
    assert tasks[0].model.scripts[0].text.endswith(". Ende der Meldung.")
    assert given(tasks[1]) in tasks[1].solution
    assert given(tasks[1]) != tasks[0].solution


def test_from_level_3_neither_card_nor_title_names_the_call():
    usual, harder = (tasks_of(level=level)[3:] for level in (2, 3))
    assert procedures(harder) == procedures(usual)
    assert len({task.title for task in usual}) == 7
    assert {task.title for task in harder} == {"At the set"}
    assert all("Decide" in given(task) for task in harder)


def test_a_part_alone_is_that_of_the_whole_exam():
    written, at_the_set = (set_exam(ExamOrder(None, {"seed": "1"}, part=part)) for part in ("written", "Funkgerät"))
    assert written.papers[0].tasks + at_the_set.papers[0].tasks == tasks_of()
    assert all(task.duty for task in at_the_set.papers[0].tasks)
    with pytest.raises(InputError, match="written"):
        set_exam(ExamOrder(part="oral"))


@pytest.mark.parametrize("options", [{"reader": "de"}, {"language": "de"}])
def test_only_the_task_cards_follow_the_language(options):
    tasks, usual = tasks_of(**options), tasks_of()
    assert {(task.given[0].language, task.language) for task in tasks[3:]} == {("de", "en")}
    assert [task.solution for task in tasks[:3]] == [task.solution for task in usual[:3]]


@pytest.mark.parametrize("rules", ["sea", "inland"])
def test_the_groups_share_no_text_and_the_seed_repeats_group_a(rules):
    first, second = exam_of(groups=2, rules=rules).papers
    assert {task.solution for task in first.tasks}.isdisjoint(task.solution for task in second.tasks)
    assert tasks_of(rules=rules) == first.tasks != tasks_of(rules=rules, seed="2")


def test_a_file_gives_the_written_tasks_and_says_what_it_lacks():
    exam = exam_of(AT_SEA)
    dictation, copy, other, *calls = exam.papers[0].tasks
    assert (dictation.solution, copy.solution) == (DICTATED, DICTATED_IN_GERMAN)
    assert (given(other), other.solution) == (HANDED_OUT, "")
    assert dictation.model.scripts[0].text.endswith("End of Message.")
    assert [is_own(task) for task in calls] == [False] * 7
    further = ", ".join(str(number) for number, task in enumerate(calls, 4) if task.duty == "further")
    assert exam.notices == (
        f"The file has too few speaking tasks. A fresh one is used for task {further}.",
        "The file has no model translation for task 3.",
    )


def test_a_file_with_one_text_and_no_translation_is_filled_up():
    exam = exam_of(DICTATED, "own.txt", groups=2)
    assert [[is_own(task) for task in paper.tasks[:3]] for paper in exam.papers] == [[True, True, False], [False] * 3]
    assert [notice.rpartition("task ")[2] for notice in exam.notices if "speaking" not in notice] == [
        "B1.",
        "A3, B3.",
        "A2.",
    ]


@pytest.mark.parametrize("ending", [" +", ". End of message.", ". END OF MESSAGE"])
def test_a_text_that_has_its_ending_gets_no_second(ending):
    said = tasks_of(DICTATED + ending, "own.txt")[0].model.scripts[0].text
    assert said.lower().count("end of message") == 1


def test_a_german_text_is_dictated_in_its_translation():
    dictation, copy, *_ = tasks_of(f'tracks: [{{text: "{DICTATED_IN_GERMAN}", translation: "{DICTATED}"}}]')
    assert (dictation.solution, dictation.language, copy.solution) == (DICTATED, "en", DICTATED_IN_GERMAN)


def test_a_files_speaking_task_becomes_a_card_without_its_model():
    call = "{procedure: distress, from: Tern/DB8123, position: 54-34.5 N 011-08.2 E, text: Fire on board}"
    messages = f"[{{narrator: Your boat is burning.}}, {{pause: 30}}, {call}, {{narrator: Now again.}}, {{pause: 30}}]"
    *fresh, card = tasks_of(f"tracks: [{{messages: {messages}}}]")[3:]
    assert given(card) == "Your boat is burning."
    assert dict(card.facts) == {"You are": "Tern/DB8123", "Position": "54-34.5 N 011-08.2 E"}
    assert [script.message.procedure for script in card.model.scripts] == ["distress"]
    assert (card.duty, card.demands[0].model.channel) == ("further", 16)
    assert sorted(task.duty for task in fresh) == ["compulsory"] * 4 + ["further"] * 2


def test_a_call_that_a_files_task_answers_is_heard_and_not_on_its_card():
    call = "{procedure: distress, from: Tern/DB8123/211000010, position: 54-34 N 011-08 E, text: Fire on board}"
    answer = "{procedure: distress-ack, from: Lucky/DA4247/211285000, casualty: Tern/DB8123}"
    messages = f"[{{narrator: Listen.}}, {call}, {{narrator: Acknowledge it.}}, {{pause: 30}}, {answer}]"
    task = tasks_of(f"tracks: [{{messages: {messages}}}]")[-1]
    assert given(task) == "Listen.\nAcknowledge it."
    assert [script.message.text for script in task.heard] == ["Fire on board"]
    assert task.demands[0].must_read


def test_a_files_message_to_read_aloud_is_not_dictated():
    reading = f"{{messages: [{{narrator: Read this message aloud.}}, {{pause: 30}}, {{text: {HANDED_OUT}}}]}}"
    dictation, read, *_ = tasks_of(f"rules: inland\ntracks: [{reading}]")
    assert (is_own(dictation), read.kind, given(read)) == (False, "read", HANDED_OUT)


def test_a_file_is_inland_by_the_option_or_by_itself():
    for tasks in (
        tasks_of(INLAND_TEXTS, "own.txt", rules="inland"),
        tasks_of(f"rules: inland\ntracks: [{HANDED_OUT}]"),
    ):
        assert [task.kind for task in tasks] == UBI
        assert is_own(tasks[0])
        assert tasks[0].model.scripts[0].text.endswith("Ende der Meldung.")


@pytest.mark.parametrize(("rules", "language"), [("sea", "en"), ("inland", "de")])
def test_a_course_for_both_waters_gives_each_exam_its_own_texts(rules, language):
    script = tasks_of(builtin_course().read_text(encoding="utf-8"), rules=rules)[0].model.scripts[0]
    assert (script.inland, language_of(script.message.text)) == (rules == "inland", language)
    assert len(script.written) > 60


@pytest.mark.parametrize(
    ("content", "rules", "fault"),
    [
        ("tracks: [We are sinking and require immediate assistance]", "inland", "no German text"),
        (f"rules: inland\ntracks: [{HANDED_OUT}]", "sea", "no text at sea"),
        ("tracks: [" + "We are sinking. " * 70 + "]", "sea", "of up to 1,000 characters"),
    ],
    ids=["english", "inland", "long"],
)
def test_a_file_with_nothing_for_this_exam_is_refused(content, rules, fault):
    with pytest.raises(InputError, match=fault):
        exam_of(content, rules=rules)


@pytest.mark.parametrize("content", [None, f"tracks: [{DICTATED!r}]"], ids=["fresh", "own"])
def test_examiners_differ_and_the_task_says_how_unless_a_style_is_chosen(content):
    def dictations(**settings):
        return [exam_of(content, seed=seed, **settings).papers[0].tasks[0] for seed in "12"]

    for task, style in zip(dictations(), ("exam", "dictation"), strict=True):
        (script,) = task.track.scripts
        assert (script.settings.style, "stop" in script.text) == (style, style == "exam")
        assert MANNERS[style] in task.prompt
        assert script.text.count("End of Message") == 1
    assert {task.track.scripts[0].settings.style for task in dictations(style="dictation")} == {"dictation"}


def test_both_groups_have_one_examiner():
    assert len({paper.tasks[0].prompt for paper in exam_of(groups=2).papers}) == 1
