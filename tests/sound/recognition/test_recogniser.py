"""Whisper hears calls. It needs the extra `listen`, and downloads 1 GB."""

from concurrent.futures import CancelledError
from functools import partial

import pytest

pytest.importorskip("ctranslate2", reason="the extra `listen` is not installed")

import noises
import numpy as np
from listening.speakers import Plain
from spoken_calls.voicing import in_a_room
from voice_files import needed

from sayagain.base.reporter import Reporter
from sayagain.sound.hearing import heard_call
from sayagain.sound.pcm import SAMPLE_RATE_HZ
from sayagain.sound.recognition import Recogniser, recogniser_state
from sayagain.text.compose import compose_typed
from sayagain.training.marking import mark_call

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def recogniser():
    return Recogniser()


def said(text, language="en"):
    needed(f"pico-{language}")
    return in_a_room(Plain(language, f"pico-{language}").read(text))


def heard_as(sound, fields, **settings):
    model = compose_typed(fields, settings)
    heard = heard_call(sound, model, partial(mark_call, model), Reporter())
    return heard, mark_call(model, heard.text)


def test_a_long_quiet_call_is_heard_and_its_wrong_figure_is_found_in_the_sound():
    call = "All stations, all stations, all stations. This is Anna, Anna, Anna."
    position = "Position five five degrees north, zero zero eight degrees east. Over."
    sound = np.concatenate([said(call), np.zeros(25 * SAMPLE_RATE_HZ, np.int16), said(position)]) // 40
    heard, marking = heard_as(sound, {"text": f"{call} Position 59 N 008 E. Over"})
    assert heard.text == f"{call} {position}".lower().replace(",", "").replace(".", "")
    [place] = heard.places
    assert (place.heard, place.expected, marking.faults) == ("five", "nine", 1)
    length_s = len(sound) / SAMPLE_RATE_HZ
    assert (
        length_s - len(said(position)) / SAMPLE_RATE_HZ
        < place.start_s
        < place.end_s
        < min(place.start_s + 2.5, length_s)
    )
    assert recogniser_state().download_bytes == 0


def test_a_closing_that_was_not_said_is_not_filled_in():
    heard, _ = heard_as(
        said("Kiel Traffic, this is Anna, radio check."), {"text": "Kiel Traffic, this is Anna, radio check. Over"}
    )
    assert (heard.places[-1].heard, heard.places[-1].expected) == ("", "over")


def test_a_clipped_german_call_is_heard_as_said_and_not_as_expected():
    sound = said("Hier ist das Motorboot Anna, Delta Golf sechs fünf fünf sieben. Bitte kommen.", "de")
    clipped = np.clip(sound.astype(int) * 12, -32768, 32767).astype(np.int16)
    heard, marking = heard_as(clipped, {"text": "Hier ist das Motorboot Anna/DK6957. Bitte kommen"}, rules="inland")
    assert "call sign" in [each.kind for each in marking.marks if each.result != "right"]
    assert "kilo" not in heard.text


@pytest.mark.parametrize("name", ["alarm", "breathing"])
def test_a_changing_noise_is_no_call(recogniser, name):
    assert recogniser.hear(noises.CHANGING[name], "en", Reporter(), ["Anna"]).text == ""


def test_the_reporter_can_stop_it(recogniser):
    class Cancelling(Reporter):
        def working(self, title, done, total):
            raise CancelledError

    with pytest.raises(CancelledError):
        recogniser.hear(noises.CHANGING["beeps"], "en", Cancelling())


def test_the_size_is_told_before_the_download_starts(tmp_path, monkeypatch):
    class Declining(Reporter):
        def downloading(self, name, done_bytes, total_bytes):
            raise CancelledError(done_bytes, total_bytes)

    monkeypatch.setenv("SAYAGAIN_CACHE", str(tmp_path))
    monkeypatch.setenv("HF_HUB_CACHE", str(tmp_path))
    size_bytes = recogniser_state().download_bytes
    with pytest.raises(CancelledError) as stopped:
        Recogniser().hear(noises.CHANGING["beeps"], "en", Declining())
    assert stopped.value.args == (0, size_bytes)
    assert size_bytes > 900e6
    assert list(tmp_path.iterdir()) == []
