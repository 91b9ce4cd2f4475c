"""What must hold for the marking of every call that can be made up, in every rulebook, style and set of digits."""

import re
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from runs import short_and_long

from sayagain.base.shipped import rulebook_names
from sayagain.text.compose import compose
from sayagain.text.procedures import load_rulebook
from sayagain.training.exercises import Plan, exercises
from sayagain.training.marking import mark_call
from sayagain.training.track_tasks import whole_task


@st.composite
def calls(draw):
    rules = draw(st.sampled_from(rulebook_names()))
    procedure = draw(st.sampled_from(load_rulebook(rules).procedure_names))
    typed = {"rules": rules, "language": draw(st.sampled_from(["en", "de"]))}
    plan = Plan("calls", 2, draw(st.integers(0, 10**6)), settings=typed, procedures=(procedure,))
    script = next(each for each in next(exercises(plan)).track.scripts if not each.message.narrator)
    wording = {
        "style": draw(st.sampled_from(["dictation", "on-air"])),
        "digits": draw(st.sampled_from(["plain", "smcp", "itu"])),
        "labels": draw(st.booleans()),
    }
    return compose(script.message, replace(script.settings, **wording))


@pytest.mark.slow
@settings(max_examples=80)
@given(calls())
def test_dropping_any_line_is_never_right(script):
    lines = script.written.splitlines()
    for at, line in enumerate(lines):
        call = "\n".join(lines[:at] + lines[at + 1 :])
        assert mark_call(script, call).result != "right" or line.rpartition(": ")[2][9:] in call, (line, call)


@pytest.mark.slow
@settings(max_examples=120)
@given(calls(), st.randoms(use_true_random=False))
def test_a_line_of_the_frame_in_another_ones_place_is_never_right(script, random):
    lines = script.written.splitlines()
    first = min([start for _, start, _ in script.sources], default=len(script.written))
    one = random.randrange(max(script.written[:first].count("\n"), 1))
    other = random.choice([at for at in range(len(lines)) if at != one])
    lines[one], lines[other] = lines[other], lines[one]
    assert mark_call(script, "\n".join(lines)).result != "right", lines


@short_and_long(quick=15, slow=120)
@given(calls(), st.randoms(use_true_random=False))
def test_with_the_models_wording_in_its_places_a_call_is_right(script, random):
    words = re.sub("[,.:?]", "", compose(script.message, replace(script.settings, style="on-air")).text.lower()).split()
    at = random.randrange(len(words))
    words[at : at + 1] = random.choice([[], ["banana"], ["banana", words[at]]])
    call = " ".join(words)
    for place in reversed(mark_call(script, call).places):
        call = f"{call[: place.start]} {place.expected} {call[place.end :]}"
    assert mark_call(script, call).result == "right", (" ".join(words), call)


@short_and_long(quick=15, slow=150)
@given(st.sampled_from(["sea", "inland"]), st.sampled_from(["en", "de"]), st.integers(0, 10**6))
def test_a_cards_facts_in_the_right_frame_are_never_wrong(rules, reader, seed):
    """The learner says the card's own sentences in the card's order, in place of the model's."""
    plans = (Plan("speak", 2, seed, {"rules": rules}, task_language=each) for each in (reader, RULES_LANGUAGE[rules]))
    task, in_its_language = (whole_task(next(exercises(plan)).track) for plan in plans)
    model = task.messages[0]
    if not (fields := [span for name, *span in model.sources if name != "position"]):
        return
    card = in_its_language.card[0].written
    told = re.split(r"(?<=[a-zß)])\. ", card)
    said = [each for each in told if not re.search(NOT_FOR_THE_TEXT, each)]
    call = f"{model.written[: fields[0][0]]}{'. '.join(said)}.{model.written[fields[-1][1] :]}"
    assert task.mark(call).result != "wrong", (card, call)


RULES_LANGUAGE = {"sea": "en", "inland": "de"}
NOT_FOR_THE_TEXT = r"^(Make|Sprechen Sie|Richten Sie|Leiten Sie|Send|Answer|Antworten Sie)"


@pytest.mark.slow
@settings(max_examples=100)
@given(calls(), st.randoms(use_true_random=False))
def test_any_changed_digit_is_a_fault(script, random):
    text = script.written
    places = [found.start() for found in re.finditer(r"\d", text)]
    for at in random.sample(places, min(len(places), 4)):
        call = text[:at] + random.choice("0123456789".replace(text[at], "")) + text[at + 1 :]
        assert mark_call(script, call).result == "wrong", call


@short_and_long(quick=40, slow=150)
@given(
    st.text()
    | st.lists(
        st.sampled_from(
            [
                "mayday",
                "five",
                "5",
                "54",
                "0",
                ".",
                ",",
                "?",
                "decimal",
                "degrees",
                "minutes",
                "north",
                "e",
                "to",
                "i",
                "repeat",
                "spell",
                "tern",
                "over",
                "and",
                "hundred",
                "double",
            ]
        )
    ).map(" ".join)
)
def test_any_text_gets_a_mark(track, call):
    fields = {
        "procedure": "distress",
        "from": "Tern/DA5824/211235000",
        "position": "54-34.5 N 011-08.2 E",
        "time": "0845",
    }
    marking = mark_call(track("Fire 3 nm south of Fehmarn", **fields).scripts[0], call)
    assert marking.faults
    assert 0 <= marking.percent < 100
