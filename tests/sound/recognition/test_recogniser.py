"""Whisper hears calls. It needs the extra `listen`, and downloads 1 GB."""

from concurrent.futures import CancelledError

import pytest

pytest.importorskip("ctranslate2", reason="the extra `listen` is not installed")

import noises
import numpy as np
from listening.speakers import Plain
from spoken_calls.voicing import in_a_room
from voice_files import needed

from sayagain.base.reporter import Reporter
from sayagain.sound.pcm import SAMPLE_RATE_HZ
from sayagain.sound.recognition import Heard, Recogniser, recogniser_state
from sayagain.training.marking.calls.tokens import joined_keys, tokens_of

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def recogniser():
    return Recogniser()


def said(text, language="en"):
    needed(f"pico-{language}")
    return in_a_room(Plain(language, f"pico-{language}").read(text))


def test_a_long_quiet_call_is_heard_with_its_repetitions(recogniser):
    call = "Pan pan, pan pan, pan pan. All stations, all stations, all stations. This is Anna, Anna, Anna."
    position = "Position five five degrees north, zero zero eight degrees east. Over."
    sound = np.concatenate([said(call), np.zeros(25 * SAMPLE_RATE_HZ, np.int16), said(position)]) // 40
    heard = recogniser.hear(sound, "en", Reporter(), ["Anna"])
    assert heard.text == f"{call} {position}".lower().replace(",", "").replace(".", "")
    assert len(sound) / SAMPLE_RATE_HZ - 3 < heard.seconds < len(sound) / SAMPLE_RATE_HZ - 1
    assert recogniser_state().download_bytes == 0


def test_a_clipped_german_call_is_heard_as_said_and_not_as_expected(recogniser):
    sound = said("Hier ist das Motorboot Anna, Delta Golf sechs fünf fünf sieben. Bitte kommen.", "de")
    clipped = np.clip(sound.astype(int) * 12, -32768, 32767).astype(np.int16)
    heard = recogniser.hear(clipped, "de", Reporter(), ["Motorboot", "Anna", "Delta Kilo", "sechs neun fünf sieben"])
    assert "6557" in joined_keys(tokens_of(heard.text))  # in words or in numerals: that differs between processors
    assert "kilo" not in heard.text


@pytest.mark.parametrize("name", ["alarm", "breathing"])
def test_a_changing_noise_is_no_call(recogniser, name):
    assert recogniser.hear(noises.CHANGING[name], "en", Reporter(), ["Anna"]) == Heard("", 0)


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
