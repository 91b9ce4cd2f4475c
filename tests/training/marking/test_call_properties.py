"""What must hold for the marking of every call that can be made up, in every rulebook, style and set of digits."""

import re
from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from runs import short_and_long

from sayagain.base.shipped import rulebook_names
from sayagain.text.compose import compose
from sayagain.text.procedures import load_rulebook
from sayagain.training.exercises import Plan, exercises
from sayagain.training.marking import mark_call
from sayagain.training.marking.calls.elements import elements_of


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


def flagged(script, call):
    return [each for each in mark_call(script, call).elements if each.verdict != "right"]


@short_and_long(quick=25, slow=200)
@given(calls())
def test_the_spoken_form_has_no_fault_nor_has_the_written_one(script):
    assert flagged(script, script.text) == [], script.text
    assert flagged(script, re.sub("[,.:?]", "", script.text.lower())) == [], script.text
    assert flagged(script, script.written) == [], script.written


def pieces(script):
    """The written call as its elements, and what stands between them."""
    edges = sorted({0, len(script.written), *(edge for each in elements_of(script) for edge in each.span)})
    starts = {each.span[0] for each in elements_of(script)}
    texts = [script.written[a:b] for a, b in pairwise(edges)]
    return texts, [at for at, start in enumerate(edges[:-1]) if start in starts]


@pytest.mark.slow
@settings(max_examples=80)
@given(calls())
def test_dropping_any_element_is_a_fault(script):
    texts, elements = pieces(script)
    for at in elements:
        call = " ".join(texts[:at] + texts[at + 1 :])
        assert mark_call(script, call).faults or (script.written.count(texts[at]) > 1 and "repeat" in call), (
            texts[at],
            call,
        )


@pytest.mark.slow
@settings(max_examples=120)
@given(calls(), st.randoms(use_true_random=False))
def test_swapping_any_two_elements_is_a_fault(script, random):
    texts, elements = pieces(script)
    for _ in range(4):
        one, other = random.sample(elements, 2)
        swapped = list(texts)
        swapped[one], swapped[other] = texts[other], texts[one]
        if texts[one] != texts[other]:
            assert mark_call(script, " ".join(swapped)).faults, (texts[one], texts[other], " ".join(swapped))


@pytest.mark.slow
@settings(max_examples=100)
@given(calls(), st.randoms(use_true_random=False))
def test_any_changed_digit_is_a_fault(script, random):
    text = script.written
    places = [found.start() for found in re.finditer(r"\d", text)]
    for at in random.sample(places, min(len(places), 4)):
        call = text[:at] + random.choice("0123456789".replace(text[at], "")) + text[at + 1 :]
        assert mark_call(script, call).faults, call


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
