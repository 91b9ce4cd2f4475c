import re
from collections import Counter
from itertools import islice

import pytest

from sayagain.base.errors import InputError
from sayagain.lessons import lesson_from
from sayagain.output.course.programme import programmes
from sayagain.output.exercise_set import write_set
from sayagain.training.exercises import Plan, exercises
from sayagain.training.history import Attempt
from sayagain.training.marking import terms
from sayagain.training.sitting import Drill, DrilledTexts, Question
from sayagain.training.sitting.drill_order import key_of, next_key

KEYS = [key_of("file", "", str(number)) for number in range(27)]
TRACKS = [
    {"text": "Change to channel 72", "translation": "Wechseln Sie auf Kanal 72"},
    {"text": "We have 4 persons on board"},
    {"narrator": "That is all for today."},
    {"text": "Wir haben 5 Personen an Bord", "translation": "We have 5 persons on board"},
]


def attempt(key, percent):
    return Attempt("", "file", 0, percent, "", "", key, int(percent < 100))


def drilled(count, percent_of, keys=KEYS, history=()):
    """The numbers of the tracks that are asked in one sitting."""
    asked, attempts = [], list(history)
    for _ in range(count):
        key = next_key(keys, asked, attempts)
        attempts.append(attempt(key, percent_of(keys.index(key), asked.count(key))))
        asked.append(key)
    return [keys.index(key) for key in asked]


def lesson(tracks=TRACKS, **head):
    return lesson_from({**head, "tracks": tracks}, folder=None)


def test_with_no_fault_each_comes_once_before_any_comes_again():
    asked = drilled(54, lambda *_: 100)
    assert sorted(asked[:27]) == sorted(asked[27:]) == list(range(27))


def test_a_fault_brings_a_track_back_soon_and_once_more_later():
    asked = drilled(29, lambda number, earlier: 50 if (number, earlier) == (0, 0) else 100)
    assert [turn for turn, number in enumerate(asked) if number == 0] == [0, 4, 17]


def test_one_who_gets_everything_wrong_still_meets_every_track():
    assert set(drilled(54, lambda *_: 20)) == set(range(27))


def test_a_new_sitting_takes_the_worst_first_then_the_untried():
    history = [attempt(key, {9: 80, 20: 30}.get(number, 100)) for number, key in enumerate(KEYS) if number != 14]
    assert drilled(3, lambda *_: 100, history=history) == [20, 9, 14]


@pytest.mark.parametrize(("size", "asked"), [(1, [0, 0, 0, 0]), (2, [0, 1, 0, 1])])
def test_a_track_follows_itself_only_if_it_is_the_only_one(size, asked):
    assert drilled(4, lambda number, _: number * 100, KEYS[:size]) == asked


def test_a_shuffled_order_goes_by_the_seed_and_leaves_out_the_earlier_tracks():
    own = DrilledTexts(lesson([f"Channel {number}" for number in range(60, 72)]), 0, start=4)

    def order(seed):
        sitting = Drill(seed=seed)
        return [sitting.own(own, shuffled=True).number for _ in range(9)]

    assert order(1) == order(1) != order(2)
    assert sorted(order(1)) == list(range(4, 13))


def test_a_track_keeps_its_history_at_another_place_and_level():
    first = Drill().own(DrilledTexts(lesson(), 0), shuffled=False)
    first.remember(first.mark("channel 27"))
    moved = DrilledTexts(lesson(TRACKS[::-1], style="on-air"), 4)
    assert {Drill(seed=seed).own(moved, shuffled=True).number for seed in range(5)} == {4}


def test_own_texts_are_translated_in_turn_as_far_as_they_allow():
    own, sitting = DrilledTexts(lesson(), 0, translating=True), Drill()
    tasks = [sitting.own(own, shuffled=False).translation for _ in range(len(own))]
    assert [(task.language, task.source, task.model) for task in tasks] == [
        ("de", TRACKS[0]["text"], TRACKS[0]["translation"]),
        ("de", TRACKS[1]["text"], ""),
        ("en", TRACKS[3]["text"], TRACKS[3]["translation"]),
    ]
    assert own.warnings[0].endswith("left out: 3")


def test_a_chosen_direction_leaves_out_what_lacks_it_and_says_so():
    assert DrilledTexts(lesson(), 0, translating=True, into="en").warnings[0].endswith("left out: 2, 3")
    with pytest.raises(InputError, match="no track has a text to translate into English"):
        DrilledTexts(lesson(TRACKS[1:3]), 0, translating=True, into="en")


@pytest.mark.parametrize("rules", ["sea", "inland"])
@pytest.mark.parametrize("kind", ["translation", "vocabulary"])
@pytest.mark.parametrize(("into", "directions"), [(None, ["de", "en", "de", "en"]), ("en", ["en"] * 4)])
def test_fresh_questions_go_in_the_right_direction_and_their_models_are_right(kind, rules, into, directions):
    sitting = Drill(into, seed=1)
    questions = [sitting.fresh(each) for each in islice(exercises(Plan(kind, 2, 1, {"rules": rules})), 4)]
    assert [question.translation.language for question in questions] == directions
    for question in questions:
        answer = question.spoken_answer.scripts[0].written if question.term else question.translation.model
        assert question.mark(answer).faults == 0 < question.mark("Tisch").faults, question.translation


@pytest.mark.parametrize("wrote", ["Tisch", ""], ids=["wrong", "skipped"])
def test_a_term_that_was_not_known_comes_back_in_its_direction(wrote):
    sitting, keys = Drill(), []
    for exercise in islice(exercises(Plan("vocabulary")), 5):
        question = sitting.fresh(exercise)
        if answer := question.spoken_answer.scripts[0].written if keys else wrote:
            question.remember(question.mark(answer))
        keys.append(question.key)
    assert (keys[4], len(set(keys))) == (keys[0], 4)


def test_a_term_that_went_badly_opens_the_next_sitting():
    exercise, other = islice(exercises(Plan("vocabulary")), 2)
    question = Drill().fresh(exercise)
    question.remember(question.mark("Tisch"))
    assert Drill().fresh(other).term is question.term


@pytest.mark.parametrize("rules", ["sea", "inland"])
@pytest.mark.parametrize("kind", ["translation", "vocabulary"])
def test_a_set_goes_both_ways_and_says_each_answer_in_the_other_language(tmp_path, kind, rules):
    written = write_set(Plan(kind, 2, 3, {"rules": rules}), 4, tmp_path)
    assert written.warnings == ()
    assert Counter(track.scripts[0].language for track in written.tracks) == {"en": 2, "de": 2}
    for programme in programmes(written, answers=True):
        asked, answer = programme.scripts[0], programme.scripts[-1]
        assert (answer.written, answer.language != asked.language) == (asked.message.translation, True)


def test_inland_texts_have_the_same_figures_in_both_languages_and_no_warning(made):
    for track in made(60, "translation", 2, 1, settings={"rules": "inland"}):
        (script,) = track.scripts
        figures = [sorted(re.findall(r"\d+", text)) for text in (script.written, script.message.translation)]
        assert (figures[0], script.warnings) == (figures[1], ())


def test_every_term_can_be_said_in_both_languages_and_none_is_spelled():
    like = next(exercises(Plan("vocabulary")))
    for term in terms():
        question = Question.about(term, "de", like)
        for script in (*question.heard.scripts, *question.spoken_answer.scripts):
            assert not any(phrase.is_repetition for phrase in script.phrases), term.name
