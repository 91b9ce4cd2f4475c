"""Which tasks a track sets."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sayagain.lessons import Track, lesson_from
from sayagain.training.track_tasks import tasks_in, whole_task

PARTS = {
    "told": {"narrator": "Your boat is burning."},
    "order": {"narrator": "Read this message aloud."},
    "time": {"pause": "20"},
    "breath": {"pause": "2"},
    "text": {"text": "Buoy KO 4 is unlit"},
    "call": {"procedure": "urgency", "from": "Tern/DB8123", "position": "off Kiel", "text": "Engine failure"},
}
MADE = dict(zip(PARTS, lesson_from({"messages": list(PARTS.values())}, folder=None).tracks[0].parts, strict=True))


def track(names):
    return Track(tuple(MADE[name] for name in names.split()))


@pytest.mark.parametrize(
    ("names", "kinds"),
    [
        ("text text", ["copy", "copy"]),
        ("told told", ["listen"]),
        ("told breath call", ["copy"]),
        ("told time call text told", ["speak"]),
        ("text told time call time call", ["copy", "speak", "speak"]),
        ("order time text time text told time", ["read", "read", "listen"]),
    ],
)
def test_the_kinds(names, kinds):
    assert [task.kind for task in tasks_in(track(names))] == kinds


@pytest.mark.parametrize(
    ("narrator", "kind"),
    [
        ("Lesen Sie diese Meldung laut vor.", "read"),
        ("Read this message aloud, and spell the name.", "read"),
        ("I will read this message aloud. Take it down.", "copy"),
    ],
)
def test_only_an_order_to_read_puts_a_text_on_the_sheet(narrator, kind):
    messages = [{"narrator": narrator}, PARTS["time"], PARTS["text"]]
    assert [task.kind for task in tasks_in(lesson_from({"messages": messages}, folder=None).tracks[0])] == [kind]


def test_a_call_is_asked_with_all_that_was_heard_before_it():
    task = whole_task(track("text told time call"))
    assert [given.text for given in task.given] == [PARTS["text"]["text"], PARTS["told"]["narrator"]]
    assert (task.kind, task.model.parts, dict(task.facts)["You are"]) == ("speak", (MADE["call"],), "Tern/DB8123")


@given(st.lists(st.sampled_from(list(PARTS))), st.sampled_from(["told", "text"]))
def test_the_tasks_hold_every_part_once_and_in_order(names, last):
    whole = track(" ".join([*names, last]))
    tasks = tasks_in(whole)
    assert tuple(part for task in tasks for part in task.track.parts) == whole.parts
    assert all(bool(task.messages) == (task.kind != "listen") for task in tasks)


@pytest.mark.parametrize(
    ("task", "names", "kinds"),
    [
        ("Call for help.", "call text", ["speak"]),
        ("Call for help.", "told text", ["speak"]),
        ("Call for help.", "told", ["listen"]),
        ("Call for help.", "text told time call", ["copy", "speak"]),
        ("Lesen Sie diese Meldung laut vor.", "text", ["read"]),
        ("Translate this text into German.", "text text", ["translate", "copy"]),
    ],
)
def test_a_task_in_writing_is_for_the_first_message_unless_the_narrator_sets_one(task, names, kinds):
    assert [each.kind for each in tasks_in(replace(track(names), task=task))] == kinds


@pytest.mark.parametrize("words", ["Your engine has failed off Kiel. Call for help.", "…"])
def test_a_task_in_writing_is_shown_and_its_call_is_marked(words):
    task = whole_task(replace(track("call"), task=words))
    assert ([given.text for given in task.given], task.instruction.parts) == ([words], ())
    assert task.mark(task.solution).result == "right"
