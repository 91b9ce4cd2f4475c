"""A model says its figures and code words before it is trusted."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from listening import acoustics

from sayagain.sound.engines.piper.synthesiser import PiperSynthesiser
from sayagain.sound.synthesis import Studio

pytestmark = pytest.mark.slow


def cast(script, notices, **settings):
    with Studio(notices) as studio:
        return studio.cast([script("Bitte kommen", **settings)])[0]


@pytest.mark.parametrize("voice", ["en_US-john-medium", "en_US-ljspeech-medium", "kokoro:bm_george"])
def test_the_shipped_voices_pass(needs, script, notices, voice):
    needs(voice)
    assert cast(script, notices, voice=voice, language="en").name == voice
    assert notices.texts == []


def test_a_german_model_passes_and_reads_a_whole_call(thorsten, script, speak, notices):
    voice = thorsten()
    assert cast(script, notices, language="de").name == voice.name
    clips = speak("MAYDAY Yacht Möwe/DB8123, 54-10,5 N 011-08,2 E, nördlich Rügen, schlechte Sicht", language="de")
    assert all(0.2 < acoustics.seconds(clip) < 5 for clip in clips)
    assert notices.texts == []


def test_a_default_that_lacks_a_phoneme_gives_way(needs, thorsten, script, notices):
    needs("pico-de")
    thorsten(lacking="x")
    assert cast(script, notices, language="de").name == "pico-de"
    (notice,) = notices.texts
    assert notice.endswith('de_DE-thorsten-medium lacks the sound x of "acht". The voice pico-de stands in.')


@pytest.mark.parametrize(
    ("spoil", "told"), [(np.zeros_like, 'gave only silence for "Kilo"'), (lambda s: np.tile(s, 3), 'babbles on "Kilo"')]
)
def test_a_default_that_is_silent_or_babbles_on_one_word_gives_way(
    needs, thorsten, script, notices, monkeypatch, clip_folder, spoil, told
):
    needs("pico-de")
    thorsten()
    real = PiperSynthesiser.speak

    def speak(self, unit, *rest):
        sound = real(self, unit, *rest)
        return replace(sound, samples=spoil(sound.samples)) if unit.text == "Kilo" else sound

    monkeypatch.setattr(PiperSynthesiser, "speak", speak)
    assert cast(script, notices, language="de").name == "pico-de"
    assert told in notices.texts[0]


def test_a_default_that_cannot_be_loaded_gives_way(needs, thorsten, script, notices):
    needs("pico-de")
    model = Path(thorsten().model)
    model.unlink()
    model.write_bytes(b"no model")
    assert cast(script, notices, language="de").name == "pico-de"
    assert "Cannot load the voice model" in notices.texts[0]


def test_a_chosen_voice_that_fails_is_named_and_still_speaks(own_model, speak, notices):
    model = own_model(lambda config: config["phoneme_id_map"].pop("θ"))
    assert speak("Say again", voice=str(model))[0].any()
    assert notices.texts == ['A voice has failed its check. The voice own lacks the sound θ of "Three".']


def test_only_the_first_use_pays_for_the_check(thorsten, script, notices, monkeypatch):
    voice = thorsten()
    cast(script, notices, language="de")
    monkeypatch.setattr(PiperSynthesiser, "__init__", lambda *_: pytest.fail("the model was loaded"))
    assert cast(script, notices, language="de").name == voice.name
    assert notices.texts == []
