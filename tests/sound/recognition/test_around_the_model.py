"""What is done before Whisper listens, and with what it writes. None of it needs the model."""

import subprocess
import sys
from functools import partial

import noises
import numpy as np
import pytest

from sayagain.base.errors import MachineError
from sayagain.base.reporter import Reporter
from sayagain.sound.hearing import with_places
from sayagain.sound.pcm import SAMPLE_RATE_HZ
from sayagain.sound.recognition import Heard, Recogniser, activity, hints, recogniser_state, rescoring, timing
from sayagain.sound.recognition.transcription import Passage
from sayagain.sound.recognition.words import HeardToken, HeardWord, words_of
from sayagain.text.compose import compose_typed
from sayagain.training.marking import mark_call


def bursts(*lengths_s, level=5000):
    """Pauses and sounds in turn, over a little hiss."""
    is_on = np.concatenate([np.full(round(s * SAMPLE_RATE_HZ), at % 2) for at, s in enumerate(lengths_s)])
    tone = np.sin(2 * np.pi * 900 * np.arange(len(is_on)) / SAMPLE_RATE_HZ)
    return (level * (is_on * tone + np.random.default_rng(0).normal(0, 0.03, len(is_on)))).astype(np.int16)


def test_importing_loads_no_recogniser():
    code = "import sys, sayagain.sound.recognition as r; r.Recogniser(); r.recogniser_state(); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "sayagain.sound.recognition.recogniser" in loaded
    assert "ctranslate2" not in loaded


def test_without_the_extra_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "ctranslate2", None)
    assert not recogniser_state().is_installed
    with pytest.raises(MachineError, match=r"\[listen\]"):
        Recogniser().hear(bursts(1, 1, 1), "en", Reporter())


@pytest.mark.parametrize("name", noises.STEADY)
def test_a_steady_noise_or_a_click_never_reaches_the_model(name):
    assert activity.pieces(noises.STEADY[name], 22) == []


@pytest.mark.parametrize("level", [60, 20000])
def test_long_pauses_are_shortened_at_any_level(level):
    (piece,) = activity.pieces(bursts(3, 1, 20, 1, 9, level=level), 22)
    assert (piece.start_s, piece.end_s) == pytest.approx((3, 25), abs=0.05)
    assert len(piece.sound) / SAMPLE_RATE_HZ == pytest.approx(3, abs=0.2)
    assert np.abs(piece.sound).max() > 15000


def test_the_zeros_with_which_a_microphone_starts_are_not_its_background():
    (piece,) = activity.pieces(np.pad(bursts(2, 1, 2), (SAMPLE_RATE_HZ, 0)), 22)
    assert (piece.start_s, piece.end_s) == pytest.approx((3, 4), abs=0.05)


def test_a_long_call_is_cut_in_its_longest_pause():
    first, second = activity.pieces(bursts(1, 8, 0.15, 4, 0.9, 4, 0.15, 12, 1), 22)
    assert (first.end_s, second.start_s) == pytest.approx((13.15, 14.05), abs=0.05)


def test_speech_with_no_pause_is_cut_and_none_is_lost():
    lengths_s = [len(piece.sound) / SAMPLE_RATE_HZ for piece in activity.pieces(bursts(3, 50, 3), 22)]
    assert max(lengths_s) <= 22
    assert sum(lengths_s) == pytest.approx(50.5, abs=0.2)


def test_the_hint_tells_neither_a_figure_nor_an_order():
    words = ["Nordwind", "leak", "Kiel Radio"]
    told = ["Five", "zwo", "211456780", "DK2211", "X-ray", "niner", "zweiundsiebzig", "Delta Kilo", "twenty-one", "K"]
    plain = hints.hint("en", hints.terms("en", words), "bare")
    assert all(word.lower() in plain for word in words)
    assert hints.hint("en", hints.terms("en", [*told, *reversed(words), *words]), "bare") == plain
    assert [plain.split().count(word) for word in ("five", "delta", "north", "south")] == [1, 1, 1, 1]


def test_tokens_become_words_with_their_times():
    spellings = [b" Br", b"\xc3", b"\xbccke", b",", b" 72", b",", b"1", b" Pan", b"-Pan", b" X-ray", b".", b""]
    words = words_of([HeardToken(spelling, 10 * at, 0.5) for at, spelling in enumerate(spellings)])
    assert [word.text for word in words] == ["brücke", "72,1", "pan", "pan", "x-ray"]
    assert (words[0].start, words[0].end, words[0].chance) == (0, 40, 0.125)


def spread(text, *edges):
    return [HeardWord(word, *span) for word, *span in zip(text.split(), edges, edges[1:], strict=False)]


@pytest.fixture(scope="module")
def four_words():
    """Their sounds end at the frames 65, 125, 185 and 245."""
    (piece,) = activity.pieces(bursts(1, *[0.4, 0.2] * 4), 22)
    return piece


@pytest.mark.parametrize(
    ("words", "spans"),
    [
        (spread("five zero zero four", 0, 65, 125, 185, 245), []),
        (spread("five zero four", 0, 65, 185, 245), [(65, 185)]),
        (spread("five zero zero zero four", 0, 65, 125, 185, 185, 245), [(185, 185)]),
        (spread("five zero", 0, 65, 125), [(125, pytest.approx(247, abs=5))]),
    ],
    ids=["right", "swallowed", "looped", "given up"],
)
def test_words_are_held_against_the_sound(four_words, words, spans):
    assert [misfit.span for misfit in timing.misfits(words, four_words)] == spans


def test_a_repeat_that_takes_no_time_is_dropped():
    assert len(timing.without_loops(spread("zero zero zero zero", 0, 60, 120, 120, 122))) == 2


def test_a_frame_is_found_again_in_the_whole_recording():
    (piece,) = activity.pieces(bursts(3, 1, 20, 1, 9), 22)
    _, second = activity.split_at_pause(piece, (0, 300))
    in_the_pause = piece.runs[0][1] + 10
    times = (
        piece.time_of(in_the_pause, is_end=True),
        piece.time_of(in_the_pause),
        second.time_of(second.runs[0][0] + 50),
    )
    assert times == pytest.approx((4, 24, 24.5), abs=0.05)


ROUTINE = {"procedure": "routine", "from": "Tern/DA5824", "to": "Kiel Traffic", "text": "Request a berth"}
CALL = "kiel traffic this is tern tern delta alfa five eight two four request a berth over"


def words_of_a_call(text):
    return [rescoring.Word(word, at, at + 1, None) for at, word in enumerate(text.split())]


@pytest.mark.parametrize(
    ("old", "new", "lead", "result"),
    [
        ("berth", "birth", 5, CALL),
        ("berth", "birth", 7, CALL.replace("berth", "birth?")),
        ("berth", "birth", 12, CALL.replace("berth", "birth")),
        ("five", "nine", 1, CALL),
        ("five", "nine", 5, CALL.replace("five", "nine?")),
        ("alfa five", "five", 5, CALL.replace("alfa five", "five")),
        ("tern tern", "tern", 5, CALL),
    ],
)
def test_the_models_wording_is_taken_only_if_it_is_nearly_as_likely(old, new, lead, result):
    words = words_of_a_call(CALL.replace(old, new))
    [edit] = rescoring.edits_of(words, partial(mark_call, compose_typed(ROUTINE, {})))
    assert " ".join(word.text + "?" * word.is_unsure for word in rescoring.decided(words, [(edit, lead)])) == result


def test_the_learner_settles_each_place():
    (piece,) = activity.pieces(bursts(2, 16, 2), 22)
    text = CALL.replace("five", "nine").removesuffix(" over")
    words = [HeardWord(word, 25 + 100 * at, 125 + 100 * at) for at, word in enumerate(text.split())]
    heard = with_places(Heard([Passage(piece, None, words, 1)]), partial(mark_call, compose_typed(ROUTINE, {})))
    digit, closing = heard.places
    assert (digit.before, digit.heard, digit.expected, digit.after) == ("delta alfa", "nine", "five", "eight two")
    assert (digit.start_s, digit.end_s) == pytest.approx((9 - 0.15, 12 + 0.15), abs=0.05)
    assert (closing.heard, closing.expected, heard.words_per_minute) == ("", "over", 56)
    assert [heard.settled(each) for each in ([True, True], [False, None])] == [CALL, text]
