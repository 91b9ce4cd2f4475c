import re
import string

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sayagain.errors import InputError
from sayagain.items import CallSign, Designation, Name
from sayagain.marking import explain, label, mark
from sayagain.practice import KINDS, LEVELS

POSITION = "54-34.5 N 011-08.2 E"
MESSAGE = f"M/V Seute Deern/DB8123 in position {POSITION} at 0845 UTC, 3 nm southeast of Fehmarn, 4 persons on board."
MAYDAY = {
    "procedure": "distress",
    "from": "Yacht Holiday/DA5824/211235000",
    "position": POSITION,
    "assistance": "We require immediate assistance",
}


def remarks(marking, language="en"):
    return [explain(difference).translated(language) for each in marking.marks for difference in each.differences]


def verdicts(marking):
    return {each.expected: each.verdict for each in marking.marks if each.verdict != "right"}


@pytest.mark.parametrize(
    "copy",
    [
        "54°34.5'N 011°08.2'E",
        "54 34,5 n 11 8,2 e",
        "54-34.50N 11-08.20E",
        "54°34'30\"N 11°08'12\"E",
        "N 54°34.5' E 011°08.2'",
        "54.575 N 11.137 E",
        "5434.5N 01108.2E",
        "54 degrees 34.5 minutes north\n11 degrees 8.2 minutes east",
        "54°34,5' N 011°08,2' O",
        f"{POSITION} I repeat {POSITION}",
    ],
)
def test_any_notation_of_the_right_position_is_right(track, copy):
    assert mark(track(f"Position {POSITION}"), copy).percent == 100


@pytest.mark.parametrize(
    ("said", "copy", "percent"),
    [
        ("54-34-20 N 011-08-10 E", "54-34.3 N 011-08.2 E", 100),
        ("54-34-20 N 011-08-10 E", "54-34.4 N 011-08.2 E", 0),
        ("54-34.56 N 011-08.22 E", "54.576 N 11.137 E", 100),
        ("54-34.56 N 011-08.22 E", "54-34.6 N 011-08.2 E", 0),
        (POSITION, "54-34 N 011-08 E", 0),
    ],
)
def test_only_a_converted_position_may_be_rounded(track, said, copy, percent):
    assert mark(track(said), copy).percent == percent


@pytest.mark.parametrize(
    ("right", "wrong", "remark"),
    [
        ("34.5", "43.5", "latitude minutes: you wrote 43.5, it was 34.5"),
        ("34.5", "74.5", "latitude minutes: you wrote 74.5, it was 34.5"),
        ("011", "012", "longitude degrees: you wrote 012, it was 011"),
        ("2 E", "2 W", "east or west: you wrote W, it was E"),
        ("2 E", "2", "east or west: you left out E"),
        ("DB8123", "DP8123", "character 2: you wrote P, it was B"),
        ("DB8123", "DB823", "character 4: you left out 1"),
        ("DB8123", "DB8132", "you wrote DB8132, it was DB8123"),
        ("DB8123", "PA4567", "you wrote PA4567, it was DB8123"),
        ("Fehmarn", "Femarn", "character 3: you left out H"),
        ("Deern", "Deerne", "character 11: you added E"),
        ("0845", "0854", "you wrote 0854, it was 0845"),
        ("UTC", "local time", "time zone: you wrote 0845 local time, it was 0845 UTC"),
        ("4 persons", "5 persons", "you wrote 5, it was 4"),
        ("4 persons", "five persons", "you wrote five, it was 4"),
        ("southeast", "southwest", "you left out southeast"),
        ("southeast", "south", "you left out southeast"),
    ],
)
def test_each_difference_is_named(track, right, wrong, remark):
    marking = mark(track(MESSAGE), MESSAGE.replace(right, wrong))
    assert remarks(marking) == [remark]
    assert 50 < marking.percent < 100
    assert marking.extras == ()


def test_differences_are_worded_in_german_too(track):
    marking = mark(track(MESSAGE), MESSAGE.replace("34.5", "43.5").replace("Fehmarn", "Femarn"))
    assert remarks(marking, "de") == ["Breite, Minuten: Sie schrieben 43.5, richtig ist 34.5", "Zeichen 3: es fehlt H"]


@pytest.mark.parametrize(
    "copy",
    [
        MESSAGE.upper(),
        MESSAGE.lower(),
        "mv seute deern db 8123 pos 54 34.5n 11 08.2e 8:45 3nm SE fehmarn 4 pers on board",
        "4 persons on board\n3 miles south east of F E H M A R N\n845\n"
        f"{POSITION}\nmotor vessel SeuteDeern Delta Bravo 8123",
        f"moter vessel Seute Deern DB8123 {POSITION} 8.45, three miles southeast Fehmarn, four persns on baord",
    ],
)
def test_a_copy_may_be_terse_unordered_and_mistyped(track, copy):
    marking = mark(track(MESSAGE), copy)
    assert (verdicts(marking), marking.extras, marking.percent) == ({}, (), 100)


def test_numbers_that_changed_places_are_wrong(track):
    marking = mark(track(MESSAGE), MESSAGE.replace("3 nm", "4 nm").replace("4 persons", "3 persons"))
    assert verdicts(marking) == {"3 nm": "wrong", "4": "wrong"}


@pytest.mark.parametrize("wrong", ["2-9", "2-2", "9-7"])
def test_a_wrong_figure_is_caught_even_if_both_are_said_elsewhere(track, wrong):
    forecast = "Wind west {}. Later 2-7. Gusts 9."
    assert mark(track(forecast.format("2-7")), forecast.format(wrong)).percent < 100


def test_a_code_does_not_swallow_figures_that_look_like_it(track):
    text = "Buoy N3 and buoy 12 are unlit. Wind N 3-4, visibility 12 nm."
    assert mark(track(text), text).percent == 100


def test_a_word_that_means_the_opposite_is_no_slip(track):
    assert verdicts(mark(track("Wind increasing"), "wind decreasing")) == {"Wind increasing": "close"}


def test_what_is_said_three_times_is_written_and_marked_once(track):
    copy = f"mayday yacht holiday DA5824 211 235 000 {POSITION} fire on board require immediate assistance"
    marking = mark(track("Fire on board", **MAYDAY), copy)
    assert marking.percent == 100
    assert [each.kind for each in marking.marks if each.kind != "words"] == ["name", "call sign", "mmsi", "position"]


def test_a_name_is_exact_only_if_it_was_spelled(track):
    text, copy = "Yacht Kormoran is sinking", "yacht Cormoran is sinking"
    assert verdicts(mark(track(text), copy)) == {"Kormoran": "wrong"}
    by_ear = mark(track(text, style="on-air"), copy)
    assert (by_ear.percent, remarks(by_ear)) == (100, ["spelling: you wrote Cormoran, it was Kormoran"])


def test_a_first_guess_before_the_spelling_does_no_harm(track):
    assert mark(track("South of Fehmarn"), "south of Femarn FEHMARN").percent == 100


def test_german(track):
    said = track("TMS Möwe/DC4736, Rhein km 552,3 zu Berg, um 9:30 Uhr zwei Personen über Bord", language="de")
    assert mark(said, "Tankmotorschiff MOEWE dc4736 Rhein 552.3 zu Berg 0930 2 Personen ueber Bord").percent == 100
    wrong = mark(said, "TMS Möwe DC4736 Rhein km 525,3 zu Berg 9 Uhr 30 zwei Personen über Bord")
    assert remarks(wrong) == ["you wrote 525,3, it was 552,3"]


def test_the_month_counts(track):
    said = track("Sailed on 12 July")
    assert [mark(said, f"sailed {date}").percent for date in ("July 12th", "12 Jully")] == [100, 100]
    assert remarks(mark(said, "sailed 12 June")) == ["month: you wrote 12 June, it was 12 July"]


def test_figures_that_were_never_said_cost_points(track):
    marking = mark(track("Channel 72"), "channel 6 channel 8 channel 72")
    assert (marking.extras, marking.percent) == (("channel 6", "channel 8"), 33)


def test_an_empty_copy_misses_everything(track):
    marking = mark(track(MESSAGE), "")
    assert ({each.verdict for each in marking.marks}, marking.percent) == ({"missing"}, 0)


def test_marks_point_at_their_items_and_name_the_misheard_characters(track):
    said = track(MESSAGE)
    marking = mark(said, MESSAGE.replace("DB8123", "DP8123").replace("08.2", "08.9"))
    wrong = [(said.parts[each.part].items[each.item].kind, each.missed) for each in marking.marks if each.missed]
    assert wrong == [("name", "B"), ("position", "2")]


def test_an_overlong_copy_is_refused(track):
    with pytest.raises(InputError, match="limit is 20,000"):
        mark(track(MESSAGE), "1 " * 10_001)


@given(st.text() | st.text("0123456789 .,-:°'NSEWdb/\n_", max_size=60))
def test_any_copy_gets_a_mark(track, copy):
    marking = mark(track(MESSAGE), copy)
    assert 0 <= marking.percent < 100
    assert all(remarks(marking, "de"))


plans = st.tuples(st.sampled_from(list(KINDS)), st.sampled_from(list(LEVELS)), st.integers(0, 10**6))
languages = st.sampled_from(["en", "de"])


def own_text(track):
    return "\n".join(script.written for script in track.scripts if not script.message.narrator)


@settings(max_examples=150)
@given(plans, languages)
def test_an_exercises_own_text_marks_100(made, plan, language):
    [exercise] = made(1, *plan, settings={"language": language})
    marking = mark(exercise, own_text(exercise))
    assert (verdicts(marking), marking.extras, remarks(marking), marking.percent) == ({}, (), [], 100)
    assert all(label(each.kind).translated(language) for each in marking.marks)


def exact_places(track):
    """Where its own text has a digit, or a letter that is spelled out."""
    offset, places = 0, set()
    for script in (script for script in track.scripts if not script.message.narrator):
        places |= {offset + digit.start() for digit in re.finditer(r"\d", script.written)}
        for index, item in enumerate(script.items):
            is_spelled = any(phrase.is_repetition and index in phrase.items for phrase in script.phrases)
            codes = (
                [item.text]
                if isinstance(item, CallSign | Designation) or (isinstance(item, Name) and is_spelled)
                else []
            )
            for code in filter(None, [*codes, getattr(item, "call_sign", "")]):
                start = offset + script.written.index(code, item.start)
                places |= {start + at for at, character in enumerate(code) if character.isalpha()}
        offset += len(script.written) + 1
    return sorted(places)


@settings(max_examples=120)
@given(plans, languages, st.randoms(use_true_random=False))
def test_any_single_changed_digit_or_spelled_letter_is_caught(made, plan, language, random):
    [exercise] = made(1, *plan, settings={"language": language})
    text, places = own_text(exercise), exact_places(exercise)
    for at in random.sample(places, min(len(places), 6)):
        others = string.digits if text[at].isdigit() else string.ascii_uppercase
        changed = random.choice(others.replace(text[at].upper(), ""))
        copy = text[:at] + (changed.lower() if text[at].islower() else changed) + text[at + 1 :]
        assert mark(exercise, copy).percent < 100, copy
