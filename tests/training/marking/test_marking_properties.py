"""What must hold for the marking of every exercise that can be made up."""

import re
import string
from itertools import combinations

from hypothesis import given
from hypothesis import strategies as st
from runs import short_and_long

from sayagain.text.items import CallSign, Designation, Name
from sayagain.training.exercises import KINDS, LEVELS
from sayagain.training.marking import label, mark

plans = st.tuples(st.sampled_from(list(KINDS)), st.sampled_from(list(LEVELS)), st.integers(0, 10**6))
languages = st.sampled_from(["en", "de"])
dice = st.randoms(use_true_random=False)

# Written down apart from the glossary, so that a word which it lacks shows.
OPPOSITES = """port side/starboard side, increasing/decreasing, rising/falling, veering/backing, ahead/astern,
    north/south, east/west, northeast/southwest, northwest/southeast, cannot/can, upstream/downstream, red/green,
    Backbord/Steuerbord, zunehmend/abnehmend, steigend/fallend, zu Berg/zu Tal, Bergfahrt/Talfahrt, linken/rechten,
    oberhalb/unterhalb, nördlich/südlich, östlich/westlich, kein/ein, keine/eine, unconscious/conscious, unlit/lit"""
FLIPS = dict(pair.strip().split("/")[::step] for pair in OPPOSITES.split(",") for step in (1, -1))
FLIPS = {word: FLIPS[word] for word in FLIPS.keys() - {"ein", "eine", "can"}} | dict.fromkeys(
    ("not", "no", "nicht"), ""
)
FLIPPED = re.compile(rf"(?<![\w-])(?:{'|'.join(sorted(FLIPS))})(?![\w-])")


def copied(track):
    """Each script that is copied, with its place in the track's own text."""
    offset = 0
    for script in (script for script in track.scripts if not script.message.narrator):
        yield script, offset
        offset += len(script.written) + 1


def own_text(track):
    return "\n".join(script.written for script, _ in copied(track))


@short_and_long(quick=20, slow=150)
@given(plans, languages)
def test_an_exercises_own_text_marks_100(made, plan, language):
    [exercise] = made(1, *plan, settings={"language": language})
    marking = mark(exercise, own_text(exercise))
    assert (marking.faults, marking.percent) == (0, 100)
    assert not any(each.differences for each in marking.marks)
    assert all(label(each.kind).translated(language) for each in marking.marks)


def exact_places(track):
    """Where its own text has a digit, or a letter that is spelled out."""
    places = set()
    for script, offset in copied(track):
        places |= {offset + digit.start() for digit in re.finditer(r"\d", script.written)}
        for index, item in enumerate(script.items):
            is_spelled = any(phrase.is_repetition and index in phrase.items for phrase in script.phrases)
            is_code = isinstance(item, CallSign | Designation) or (isinstance(item, Name) and is_spelled)
            for code in filter(None, [is_code and item.text, getattr(item, "call_sign", "")]):
                if own_text(track).count(code) > 1:  # one right copy of it is enough
                    continue
                start = offset + script.written.index(code, item.start)
                places |= {start + at for at, character in enumerate(code) if character.isalpha()}
    return sorted(places)


@short_and_long(quick=20, slow=100)
@given(plans, languages, dice)
def test_any_single_changed_digit_or_spelled_letter_is_caught(made, plan, language, random):
    [exercise] = made(1, *plan, settings={"language": language})
    text, places = own_text(exercise), exact_places(exercise)
    for at in random.sample(places, min(len(places), 4)):
        others = string.digits if text[at].isdigit() else string.ascii_uppercase
        changed = random.choice(others.replace(text[at].upper(), ""))
        copy = text[:at] + (changed.lower() if text[at].islower() else changed) + text[at + 1 :]
        assert mark(exercise, copy).faults, copy


def values(track):
    """The span of each figure, name, call sign and position in its own text."""
    for script, offset in copied(track):
        for item in script.items:
            written, start = script.written[item.start : item.end], offset + item.start
            if isinstance(item, Name):
                for part in filter(None, (item.text, item.call_sign)):
                    yield from ((start + f.start(), start + f.end()) for f in re.finditer(re.escape(part), written))
            elif item.kind in ("position", "call sign", "mark"):
                yield start, start + len(written)
            elif item.kind != "words":
                yield from ((start + f.start(), start + f.end()) for f in re.finditer(r"\d+(?:[.,: ]\d+)*", written))


@short_and_long(quick=20, slow=120)
@given(plans, languages, dice)
def test_swapping_any_two_different_values_is_caught(made, plan, language, random):
    [exercise] = made(1, *plan, settings={"language": language})
    text = own_text(exercise)
    pairs = [
        (one, other)
        for one, other in combinations(sorted(set(values(exercise))), 2)
        if text[slice(*one)].lstrip("0") != text[slice(*other)].lstrip("0")
        # What is said several times needs one right copy.
        and min(text.count(text[slice(*one)]), text.count(text[slice(*other)])) == 1
        # Neighbours that trade places, as a name and its call sign do, say the same in another order.
        and re.search(r"\w", text[one[1] : other[0]])
    ]
    for (a, b), (c, d) in random.sample(pairs, min(len(pairs), 4)):
        copy = text[:a] + text[c:d] + text[b:c] + text[a:b] + text[d:]
        assert mark(exercise, copy).faults, (text[a:b], text[c:d], copy)


@short_and_long(quick=20, slow=150)
@given(plans, languages)
def test_flipping_any_negation_or_opposite_is_caught(made, plan, language):
    [exercise] = made(1, *plan, settings={"language": language})
    text = own_text(exercise)
    for found in FLIPPED.finditer(text):
        # Where a relay repeats a sentence, it is flipped in both.
        before, after = re.split("[.\n]", text[: found.start()])[-1], re.split("[.\n]", text[found.end() :])[0]
        copy = text.replace(before + found[0] + after, before + FLIPS[found[0]] + after)
        assert mark(exercise, copy).faults, (found[0], copy)
