from datetime import UTC, date, datetime, timedelta
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sayagain.training.history import Attempt
from sayagain.training.schedule import Clock, due_day, key_of, next_key

KEYS = [key_of("file", "", str(number)) for number in range(27)]
NOON = datetime(2027, 3, 1, 12, tzinfo=UTC)
DAY = NOON.date()


def attempt(key, percent, time=NOON):
    return Attempt(time.isoformat(), "file", 0, percent, "", "", key, int(percent < 100))


def drilled(count, percent_of, keys=KEYS, history=(), start=NOON, step_s=30):
    """The numbers of the tracks that are asked in one sitting."""
    asked, attempts = [], list(history)
    for turn in range(count):
        now = start + timedelta(seconds=turn * step_s)
        key = next_key(keys, asked, attempts, now.timestamp())
        attempts.append(attempt(key, percent_of(keys.index(key), asked.count(key)), now))
        asked.append(key)
    return [keys.index(key) for key in asked]


def test_with_no_fault_each_comes_once_before_any_comes_again():
    asked = drilled(54, lambda *_: 100)
    assert sorted(asked[:27]) == sorted(asked[27:]) == list(range(27))


@pytest.mark.parametrize(("step_s", "turns"), [(30, [0, 4]), (5, [0, 12])])
def test_a_fault_brings_a_track_back_after_a_minute_and_three_others(step_s, turns):
    asked = drilled(27, lambda number, earlier: 50 if (number, earlier) == (0, 0) else 100, step_s=step_s)
    assert [turn for turn, number in enumerate(asked) if number == 0] == turns


def test_one_who_gets_everything_wrong_still_meets_every_track():
    assert set(drilled(54, lambda *_: 20)) == set(range(27))


def test_a_new_sitting_takes_the_worst_first_then_the_untried():
    history = [attempt(key, {9: 80, 20: 30}.get(number, 100)) for number, key in enumerate(KEYS) if number != 14]
    assert drilled(3, lambda *_: 100, history=history) == [20, 9, 14]


@pytest.mark.parametrize(("days", "comes_first"), [(1, False), (3, True)])
def test_what_was_right_comes_before_the_untried_once_it_is_due(days, comes_first):
    asked = drilled(1, lambda *_: 100, history=[attempt(KEYS[5], 100)], start=NOON + timedelta(days))
    assert (asked == [5]) == comes_first


@given(st.integers(2, 8), st.lists(st.sampled_from([0, 60, 100]), min_size=20, max_size=20), st.integers(0, 900))
def test_a_track_never_follows_itself_if_there_is_another(size, percents, step_s):
    asked = drilled(20, lambda *_: percents.pop(), KEYS[:size], step_s=step_s)
    assert all(one != other for one, other in pairwise(asked))


def test_the_only_track_follows_itself():
    assert drilled(3, lambda *_: 0, KEYS[:1]) == [0, 0, 0]


def test_a_units_gaps_grow_with_right_days_and_shrink_with_a_wrong_one_or_a_near_exam():
    twice = {DAY: [True], DAY + timedelta(2): [True]}
    gaps = [
        due_day(results, longest) - max(results)
        for results, longest in (
            ({DAY: [True]}, 15),
            (twice, 15),
            (twice | {date(2027, 3, 4): [False]}, 15),
            (twice, 3),
        )
    ]
    assert [gap.days for gap in gaps] == [2, 11, 1, 3]


def test_a_day_is_the_learners_own():
    late = datetime(2027, 3, 1, 23, 30, tzinfo=UTC).timestamp()
    assert [Clock(late, offset_s).today.day for offset_s in (0, 3600)] == [1, 2]
