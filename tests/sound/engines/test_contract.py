"""What every engine must do. A new one is tested here as soon as it is in the registry and has a shipped voice."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest

from sayagain.base.reporter import Reporter
from sayagain.sound.engines import ENGINE_NAMES, engine_named, shipped_voices
from sayagain.sound.engines.units import speakable_words
from sayagain.sound.engines.voice import Take
from sayagain.sound.synthesis.ready_voices import ReadyVoices
from sayagain.text.languages import language_for
from sayagain.text.script import Phrase, Word

# The smallest voice of each engine in each of its languages.
VOICES = {
    (voice.engine, voice.language): voice
    for voice in sorted(shipped_voices().values(), key=lambda voice: (voice.size_bytes, voice.name), reverse=True)
}
# Loading a model takes seconds, and test_studio.py has Piper speak among the quick tests.
speaking = pytest.mark.parametrize(
    "voice",
    [
        pytest.param(voice, id=voice.name, marks=[pytest.mark.slow] * engine_named(voice.engine).has_downloads)
        for voice in VOICES.values()
    ],
    indirect=True,
)


@pytest.fixture(scope="module", params=VOICES.values(), ids=lambda voice: voice.name)
def voice(request, needs):
    needs(request.param.name)
    return engine_named(request.param.engine).prepared(request.param)


@pytest.fixture(scope="module")
def engine(voice):
    return engine_named(voice.engine)


@pytest.fixture(scope="module")
def synthesiser(engine, voice):
    return engine.load(voice, Reporter())


@pytest.fixture
def units(engine, voice, script):
    sample = script(language_for(voice.language).sample_text, language=voice.language)
    return engine.split(sample.phrases[0], voice)


def test_every_engine_has_a_voice():
    assert {name for name, _ in VOICES} == set(ENGINE_NAMES)


@pytest.mark.parametrize("name", ENGINE_NAMES)
def test_an_engine_is_asked_about_voices_without_its_library(name):
    code = f"""
import sys
from sayagain.sound.engines import engine_named
engine = engine_named({name!r})
assert engine.is_available() in (True, False) and engine.voice_named("no such voice") is None
print(*sys.modules)"""
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert f"sayagain.sound.engines.{name}" in loaded
    assert "numpy" not in loaded


def test_it_offers_and_accepts_its_shipped_voice(engine, voice):
    assert engine.is_available()
    assert engine.is_ready(voice)
    assert engine.faults_of(voice) == []
    assert engine.speaks(voice, voice.language)
    assert voice.name in [offered.name for offered in engine.offered([voice])]


def test_splitting_keeps_every_word_in_order(engine, voice, script):
    for phrase in script("MAYDAY Łódź Star/DB8123, channel 16?", language=voice.language, style="dictation").phrases:
        split = engine.split(phrase, voice)
        assert [word.text for unit in split for word in unit.words] == [word.text for word in speakable_words(phrase)]
        assert [bool(unit.ending) for unit in split] == [False] * (len(split) - 1) + [True]


def test_markup_never_reaches_it(engine, voice):
    (unit,) = engine.split(Phrase((Word('<volume level="0">[[a]]', language=voice.language),)), voice)
    assert unit.text == "volume level 0 a"


@speaking
def test_it_gives_sound_and_the_same_from_any_thread(synthesiser, units):
    with ThreadPoolExecutor(2) as pool:
        one, other = pool.map(lambda _: synthesiser.speak(units[0], Take(), 1.0), range(2))
    assert (one.samples.dtype, one.samples.ndim) == (np.float32, 1)
    assert 0.02 < np.abs(one.samples).max() < 10
    assert 0.2 < len(one.samples) / one.rate_hz < 10
    assert np.array_equal(one.samples, other.samples)


@speaking
def test_a_higher_rate_is_quicker(synthesiser, units):
    slow, quick = (len(synthesiser.speak(units[0], Take(), rate).samples) for rate in (0.7, 1.4))
    assert quick < 0.8 * slow


def test_its_gaps_are_short_and_never_nothing(engine, voice):
    assert 0 < engine.gap_s(voice) < 0.3


def test_its_fingerprint_follows_the_sound_and_not_the_label(voice):
    def fingerprint(**changes):
        return ReadyVoices(Reporter()).prepare(replace(voice, **changes))[1]

    assert fingerprint() == fingerprint(name="other", description="Another") != fingerprint(rate=1.9)
