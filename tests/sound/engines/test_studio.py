import threading
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from functools import cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from listening import acoustics

from sayagain.base.errors import MachineError
from sayagain.base.reporter import Reporter
from sayagain.sound.engines import engine_named, find_voice
from sayagain.sound.engines.units import Unit
from sayagain.sound.engines.voice import Take
from sayagain.sound.pcm import SAMPLE_RATE_HZ, Sound
from sayagain.sound.synthesis import Studio, workers
from sayagain.sound.synthesis.conditioning import LEVEL_DBFS, PEAK, speech_level_db
from sayagain.sound.synthesis.screening import babbles
from sayagain.text.script import Phrase, Word

JOHN = "en_US-john-medium"
VOICES = [pytest.param(JOHN, marks=pytest.mark.slow), "pico-en", "pico-de", "system-en", "system-de"]


@pytest.fixture
def pico(needs, clip_folder):
    needs("pico-en")
    from sayagain.sound.engines.pico.synthesiser import PicoSynthesiser

    return PicoSynthesiser


@pytest.fixture(scope="module")
def needs(needs):
    """Also keeps Piper's model loaded, so that all the studios here share it."""

    @cache
    def loaded(name):
        voice = find_voice(name)
        return engine_named(voice.engine).load(voice, Reporter())

    def need(name):
        if model := needs(name):
            loaded(name)
        return model

    yield need
    loaded.cache_clear()


@pytest.fixture(scope="module")
def studio():
    with Studio() as studio:
        yield studio


def said(studio, script, *words):
    (speaker,) = studio.cast([script])
    return next(studio.clips([(speaker, Phrase(words, "."))]))


@pytest.mark.parametrize("voice", VOICES)
def test_each_engine_gives_clean_level_clips_and_the_same_again(voice, needs, speak, monkeypatch, tmp_path):
    needs(voice)
    text = "Bitte kommen, Kanal 72" if voice.endswith("de") else "Say again, channel 72"
    runs = []
    for folder in "ab":
        monkeypatch.setenv("SAYAGAIN_CACHE", str(tmp_path / folder))
        runs.append(speak(text, voice=voice))
    assert [clip.tobytes() for clip in runs[0]] == [clip.tobytes() for clip in runs[1]]
    for clip in runs[0]:
        assert 0.4 < acoustics.seconds(clip) < 2.5
        assert speech_level_db(clip / 32768) == pytest.approx(LEVEL_DBFS, abs=1.5)
        assert np.abs(clip).max() <= PEAK * 32768
        assert not acoustics.has_click(clip)


@pytest.mark.parametrize("voice", [JOHN, "pico-en"])
def test_speed_changes_the_length_and_not_the_pitch(voice, needs, speak):
    needs(voice)
    slow, fast = (speak("We are drifting towards the shore", voice=voice, speed=speed)[0] for speed in (0.7, 1.4))
    assert 1.4 < len(slow) / len(fast) < 2.3
    assert acoustics.median_pitch_hz([slow]) == pytest.approx(acoustics.median_pitch_hz([fast]), rel=0.2)


def test_pipers_prose_gets_less_noise_and_its_recipes_keep_theirs(needs, monkeypatch):
    from sayagain.sound.engines.piper import synthesiser

    voice, path = find_voice(JOHN), needs(JOHN)
    engine = synthesiser.PiperSynthesiser(voice, path)
    prose, figure = (Unit((word,), ".", "en") for word in (Word("assistance"), Word("six", "figure")))

    def sounds():
        cases = [(prose, Take()), (prose, Take(seed=7)), (figure, Take()), (figure, figure.take(voice))]
        return [engine.speak(unit, take, 1).samples.tobytes() for unit, take in cases]

    steady = sounds()
    monkeypatch.setattr(synthesiser, "_PROSE_VARIETY", 1.0)
    assert [one == other for one, other in zip(steady, sounds(), strict=True)] == [False, True, True, True]


@pytest.mark.slow
def test_a_piper_voice_without_recipes_is_guarded_on_lone_words(needs, script, studio):
    own = script("Over", voice=str(needs(JOHN)))
    assert not studio.cast([own])[0].voice.takes
    for word in (
        Word("X-ray", "letter"),
        Word("Bravo", "letter"),
        Word("OVER", "signal"),
        Word("Ulm", "name"),
        Word("A"),
    ):
        clip = said(studio, own, word)
        assert not babbles(clip, word.text), word
        assert not acoustics.is_cut_off(clip), word


@pytest.mark.parametrize("voice", [JOHN, "pico-en", "system-en"])
def test_markup_in_a_pronunciation_is_not_obeyed(voice, needs, script, studio):
    needs(voice)
    marked, bare = (
        said(studio, script("Over", voice=voice), Word("Laboe", "name", sounds_like=text))
        for text in ('[[hallo]] <speed level="fast">', "hallo speed level fast")
    )
    assert marked.tobytes() == bare.tobytes()


@pytest.mark.parametrize("voice", [pytest.param(JOHN, marks=pytest.mark.slow), "pico-en", "pico-de"])
@settings(max_examples=25)
@given(text=st.text(st.characters(categories=["L"], max_codepoint=0x24F) | st.sampled_from("Дλ海ع' -"), max_size=12))
def test_any_letters_can_be_said(voice, needs, script, studio, text):
    needs(voice)
    spoken = script(f"Yacht {text} ahoy", voice=voice)
    (speaker,) = studio.cast([spoken])
    assert all(clip.any() for clip in studio.clips((speaker, phrase) for phrase in spoken.phrases))


def test_nothing_is_synthesised_twice_even_by_threads_at_once(pico, script, monkeypatch):
    calls, speak = Counter(), pico.speak
    monkeypatch.setattr(pico, "speak", lambda self, unit, *rest: calls.update([unit]) or speak(self, unit, *rest))
    spoken = script("MMSI 211211211, MMSI 211211212", voice="pico-en", style="dictation")
    with Studio() as studio, ThreadPoolExecutor(4) as pool:
        (speaker,) = studio.cast([spoken])
        runs = pool.map(lambda _: np.concatenate(list(studio.clips((speaker, p) for p in spoken.phrases))), range(4))
        assert len({run.tobytes() for run in runs}) == 1
    assert set(calls.values()) == {1}
    assert len(calls) < 10


def test_every_core_works_at_once(pico, speak, monkeypatch):
    meeting, met, real = threading.Barrier(workers.cores(), timeout=30), threading.Event(), pico.speak

    def together(*arguments):
        if not met.is_set():
            meeting.wait()
            met.set()
        return real(*arguments)

    monkeypatch.setattr(pico, "speak", together)
    assert speak(". ".join(f"Say {'ha' * (n + 1)}" for n in range(workers.cores())), voice="pico-en")
    assert met.is_set()


def test_the_first_clip_does_not_wait_for_the_last(pico, script, monkeypatch):
    released, real = threading.Event(), pico.speak

    def held_back(self, unit, *rest):
        assert "First" in unit.text or released.wait(30)
        return real(self, unit, *rest)

    monkeypatch.setattr(pico, "speak", held_back)
    spoken = script("First words. Further words. Last words.", voice="pico-en")
    with Studio() as studio:
        (speaker,) = studio.cast([spoken])
        clips = studio.clips((speaker, phrase) for phrase in spoken.phrases)
        assert next(clips).any()
        released.set()
        assert len(list(clips)) == 2


@pytest.mark.parametrize("samples", [np.zeros(0), np.zeros(16000), np.full(16000, 0.5), np.full(16000, np.nan)])
def test_silence_from_an_engine_is_an_error_and_is_not_cached(pico, speak, monkeypatch, clip_folder, samples):
    monkeypatch.setattr(pico, "speak", lambda *_: Sound(samples.astype(np.float32), 22050))
    with pytest.raises(MachineError, match='pico-en gave only silence for "Say again"'):
        speak("Say again", voice="pico-en")
    assert not list(clip_folder.glob("*"))


def test_an_engine_that_raises_has_its_cause_shown(pico, speak, monkeypatch):
    monkeypatch.setattr(pico, "speak", lambda *_: int("lingware"))
    with pytest.raises(MachineError, match=r"pico-en failed on .*lingware"):
        speak("Say again", voice="pico-en")


def test_an_engine_that_hangs_is_given_up(pico, speak, monkeypatch):
    released = threading.Event()
    monkeypatch.setattr(workers, "TIME_LIMIT_S", 0.3)
    monkeypatch.setattr(pico, "speak", lambda *_: released.wait())
    with pytest.raises(MachineError, match='pico-en hangs on "Say again"'):
        speak("Say again", voice="pico-en")
    released.set()


@pytest.mark.parametrize("language", ["de", "en"])
def test_pico_is_not_dull_in_a_radios_band(needs, script, studio, language):
    needs(f"pico-{language}")
    said = script("MMSI 211346789", voice=f"pico-{language}", language=language)
    (speaker,) = studio.cast([said])
    sound = np.concatenate(list(studio.clips((speaker, phrase) for phrase in said.phrases)))
    power, hz = np.abs(np.fft.rfft(sound)) ** 2, np.fft.rfftfreq(len(sound), 1 / SAMPLE_RATE_HZ)
    # Piper's voices have -12 to -16 dB, and Pico as it comes -25 dB or less.
    assert 10 * np.log10(power[(hz > 2000) & (hz < 3000)].sum() / power.sum()) > -19
