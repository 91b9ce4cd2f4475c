import re
from collections import Counter

import pytest
from sittings import Sitter

from sayagain.base.errors import InputError
from sayagain.output.course.programme import programmes
from sayagain.output.exercise_set import write_set
from sayagain.training.exercises import Plan, exercises
from sayagain.training.marking import terms
from sayagain.training.sitting.fresh import said_term

TRACKS = [
    {"text": "Change to channel 72", "translation": "Wechseln Sie auf Kanal 72"},
    {"text": "We have 4 persons on board"},
    {"narrator": "That is all for today."},
    {"text": "Wir haben 5 Personen an Bord", "translation": "We have 5 persons on board"},
]


def numbers(quiz, count):
    return [quiz.call("next")["track"]["number"] for _ in range(count)]


def test_a_shuffled_order_goes_by_the_seed_and_leaves_out_the_earlier_tracks():
    def order(seed):
        tracks = [f"Channel {number}" for number in range(60, 72)]
        return numbers(Sitter({"tracks": tracks}, first_track=4, is_shuffled=True, settings={"seed": seed}), 9)

    assert order("1") == order("1") != order("2")
    assert sorted(order("1")) == list(range(4, 13))


def test_a_track_keeps_its_history_at_another_place_and_level():
    first = Sitter({"tracks": TRACKS})
    first.next()
    first.answer("channel 27")
    moved = {"style": "on-air", "tracks": TRACKS[::-1]}
    assert [numbers(Sitter(moved, level=4, is_shuffled=True), 1) for _ in range(5)] == [[4]] * 5


def test_own_texts_are_translated_in_turn_as_far_as_they_allow():
    quiz, asked = Sitter({"tracks": TRACKS}, kind="translation"), []
    assert quiz.view["notices"][0]["en"].endswith("left out: 3")
    while quiz.view["has_next"]:
        task = quiz.next()
        asked.append((task["language"], task["given"][0]["text"], quiz.answer("")["solution"]["text"]))
    assert asked == [
        ("de", TRACKS[0]["text"], TRACKS[0]["translation"]),
        ("de", TRACKS[1]["text"], ""),
        ("en", TRACKS[3]["text"], TRACKS[3]["translation"]),
    ]


def test_a_chosen_direction_leaves_out_what_lacks_it_and_says_so():
    (notice,) = Sitter({"tracks": TRACKS}, kind="translation", into="en").view["notices"]
    assert notice["en"].endswith("left out: 2, 3")
    with pytest.raises(InputError, match="no track has a text to translate into English"):
        Sitter({"tracks": TRACKS[1:3]}, kind="translation", into="en")


def right_answer(quiz):
    """It is learnt in a copy of the sitting, where the task is skipped."""
    view = quiz.view
    solution = quiz.answer("")["solution"]
    quiz.view = view
    return next(iter(solution["synonyms"]), solution["text"])


@pytest.mark.parametrize("rules", ["sea", "inland"])
@pytest.mark.parametrize("kind", ["translation", "vocabulary"])
@pytest.mark.parametrize(("into", "directions"), [("", ["de", "en", "de", "en"]), ("en", ["en"] * 4)])
def test_fresh_tasks_go_in_the_right_direction_and_their_models_are_right(kind, rules, into, directions):
    quiz = Sitter(kind=kind, into=into, settings={"rules": rules, "seed": "1"})
    for direction in directions:
        assert quiz.next()["language"] == direction
        unanswered, right = quiz.view, quiz.answer(right_answer(quiz))
        quiz.view = unanswered
        assert right["marking"]["faults_count"] == 0 < quiz.answer("Tisch")["marking"]["faults_count"], right


@pytest.mark.parametrize("wrote", ["Tisch", ""], ids=["wrong", "skipped"])
def test_a_term_that_was_not_known_comes_back_in_its_direction(wrote):
    quiz, keys = Sitter(kind="vocabulary"), []
    for _ in range(5):
        quiz.next()
        quiz.answer(right_answer(quiz) if keys else wrote)
        keys.append(quiz.key)
        quiz.now_s += 20
    assert (keys[4], len(set(keys))) == (keys[0], 4)


def test_a_term_that_went_badly_opens_the_next_sitting_unless_that_has_a_seed():
    def opening(**order):
        quiz = Sitter(kind="vocabulary", **order)
        quiz.next()
        quiz.answer("Tisch")
        return quiz.key

    assert opening(settings={"seed": "1"}) == opening() != opening(settings={"seed": "2"})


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
        for script in (said_term(term, language, like.track).scripts[0] for language in ("en", "de")):
            assert not any(phrase.is_repetition for phrase in script.phrases), term.name
