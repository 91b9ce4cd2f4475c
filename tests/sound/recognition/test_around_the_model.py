"""What is done before Whisper listens, and with what it writes. None of it needs the model."""

import subprocess
import sys

import noises
import numpy as np
import pytest

from sayagain.base.errors import MachineError
from sayagain.base.reporter import Reporter
from sayagain.sound.pcm import SAMPLE_RATE_HZ
from sayagain.sound.recognition import Heard, Recogniser, activity, hints, recogniser_state, timing
from sayagain.sound.recognition.misspellings import with_spellings_corrected
from sayagain.sound.recognition.unknown_words import with_unknown_words_checked
from sayagain.sound.recognition.words import HeardToken, HeardWord, words_of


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


def test_the_pace_is_in_words_a_minute():
    assert Heard("five four? degrees", 2).words_per_minute == 90
    assert Heard("", 0).words_per_minute == 0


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
    words = words_of([HeardToken(spelling, 10 * at, 0.5, ()) for at, spelling in enumerate(spellings)])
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


@pytest.mark.parametrize(("said", "written", "kept"), [(6, 5, 6), (6, 4, 6), (4, 4, 4), (3, 3, 3), (5, 5, 5)])
def test_pan_is_counted_in_the_sound(said, written, kept):
    (piece,) = activity.pieces(bursts(1, *[0.25, 0.06] * said, 0, 1), 22)
    words = spread("pan " * written, *np.linspace(0, piece.runs[-1][1], written + 1).astype(int))
    assert len(timing.recounted(words, piece)) == kept


def after_mending(words, language="en"):
    result = with_spellings_corrected(words, language, hints.terms(language, ["Lina"]))
    return " ".join(word.text + "?" * word.is_unsure for word in result)


@pytest.mark.parametrize(
    ("language", "written", "meant"),
    [
        ("en", "mike quibbeck five", "mike quebec five"),
        ("en", "mic kebec five", "mike quebec five"),
        ("en", "oscar c era four", "oscar sierra four"),
        ("en", "mike fox truck charlie", "mike foxtrot? charlie"),
        ("en", "six u t c", "six utc"),
        ("en", "lina delta kilo", "lina delta kilo"),
        ("en", "an escort six persons", "an escort six persons"),
        ("en", "two mile two", "two mile two"),
        ("en", "one six to one two", "one six to one two"),
        ("de", "tiss is lina", "this is lina"),
        ("de", "vier dre null", "vier drei? null"),
        ("de", "72,1 total", "72,1 total"),
    ],
)
def test_a_misspelt_term_is_mended_and_other_words_stay(language, written, meant):
    assert after_mending([HeardWord(word, 0, 0, 0.3) for word in written.split()], language) == meant


@pytest.mark.parametrize(
    ("rivals", "after", "text"),
    [
        ({" four": 0.5, " for": 0.4}, {}, "four degrees"),
        ({" four": 0.5, " five": 0.4}, {}, "four? degrees"),
        ({" four": 0.1, " the": 0.09}, {}, "four? degrees"),
        ({" four": 0.9}, {" degrees": 0.6, " four": 0.4}, "four? degrees"),
    ],
)
def test_a_figure_is_in_doubt_only_if_another_reading_changes_its_value(rivals, after, text):
    figure = HeardWord("four", 0, 40, rivals[" four"], tuple(rivals.items()))
    assert after_mending([figure, HeardWord("degrees", 40, 90, 0.6, tuple(after.items()))]) == text


@pytest.mark.parametrize(
    ("language", "written", "chance", "rivals", "meant"),
    [
        ("en", "kilo hive position", 0.5, {" five": 0.2}, "five?"),
        ("en", "kilo hive position", 0.9, {" five": 0.01}, "hive"),
        ("en", "delta kilo hive one to", 0.9, {" five": 0.01}, "five?"),
        ("en", "delta kilo and one two", 0.9, {" eight": 0.01}, "and"),
        ("en", "delta kilo correction one two", 0.9, {" one": 0.01}, "correction"),
        ("en", "the hive position", 0.5, {" five": 0.2}, "hive"),
        ("en", "one north two", 0.3, {" four": 0.3}, "north"),
        ("en", "one to two", 0.3, {" three": 0.3}, "to"),
        ("en", "marlene marleen delta", 0.6, {" delta": 0.3}, "marleen"),
        ("en", "board lover board", 0.1, {" over": 0.2}, "over"),
        ("en", "board lover board", 0.6, {" over": 0.2}, "lover"),
        ("en", "board rowing board", 0.1, {" over": 0.2}, "rowing?"),
        ("de", "null fier bitte", 0.3, {}, "vier?"),
        ("de", "null fier bitte", 0.9, {}, "fier"),
        ("de", "72,1 total bitte", 0.3, {}, "zu tal"),
        ("de", "72,1 total leer", 0.9, {}, "total"),
        ("de", "ist total leer", 0.3, {}, "total?"),
        ("de", "is bootmarlene delta", 0.9, {}, "boot marlene"),
        ("en", "man overboard now", 0.9, {}, "overboard"),
        ("de", "vier neu position", 0.5, {" neun": 0.2}, "neun?"),
    ],
)
def test_a_strange_word_may_be_a_figure_but_never_a_sure_one(language, written, chance, rivals, meant):
    words = [HeardWord(text, 0, 0) for text in written.split()]
    at = len(words) // 2
    words[at] = HeardWord(words[at].text, 0, 0, chance, tuple(rivals.items()))
    result = with_unknown_words_checked(words, language, hints.terms(language, ["Marlene", "Boot", "board"]))
    assert result[at].text + "?" * result[at].is_unsure == meant
    assert result[:at] + result[at + 1 :] == words[:at] + words[at + 1 :]
