import json
import shutil
from itertools import combinations
from math import log2

import numpy as np
import pytest
import soundfile
from hypothesis import given, settings
from hypothesis import strategies as st
from listening import acoustics

from sayagain.base.reporter import Reporter
from sayagain.lessons import load_lesson
from sayagain.sound.engines import engine_named, find_voice, shipped_voices
from sayagain.sound.engines.casts import named_casts
from sayagain.sound.engines.kokoro import files
from sayagain.sound.engines.kokoro.synthesiser import in_symbols
from sayagain.sound.engines.sounds import prescribed_words
from sayagain.sound.engines.units import MOST_WORDS, Unit
from sayagain.sound.engines.voice import Take
from sayagain.sound.pcm import FRAME_SAMPLES, SAMPLE_RATE_HZ, frame_power
from sayagain.sound.synthesis import Studio
from sayagain.sound.synthesis.conditioning import condition
from sayagain.text.script import Phrase, Word

pytestmark = pytest.mark.slow

GEORGE, HEART = "kokoro:bm_george", "kokoro:af_heart"
KOKORO = engine_named("kokoro")
LESSON = """
style: on-air
tracks:
  - messages:
      - {from: Holiday/DA5824, text: We need a tow}
      - {from: Kybfels/DEJM, text: We are on our way}
      - {from: Bremen Rescue/002111240, text: Stand by on this channel}
"""


def symbols(voice, *words):
    return in_symbols(Unit(words, ".", "en"), Take(), find_voice(voice))


def test_a_group_is_one_phrase():
    group = Phrase(tuple(Word(word, "figure") for word in ("Two", "One", "One")), ".")
    assert [unit.text for unit in KOKORO.split(group, find_voice(GEORGE))] == ["Two One One"]


@pytest.mark.parametrize(
    ("voice", "said"), [(GEORGE, "kɛbˈɛk ʧˈɑːli fˈɔː ˈQvə"), (HEART, "kɛbˈɛk ʧˈɑɹli fˈɔɹ ˈOvəɹ")], ids=["gb", "us"]
)
def test_the_prescribed_sounds_are_written_in_the_speakers_own_english(voice, said):
    assert symbols(voice, *(Word(word, "letter") for word in ("Quebec", "Charlie", "Four", "Over"))) == said


@pytest.mark.parametrize("voice", [GEORGE, HEART])
def test_the_model_has_every_symbol_that_it_is_given(needs, script, voice):
    needs(voice)
    known = json.loads(files.SYMBOLS.copies()[0].read_bytes())["model"]["vocab"]
    text = "The button, a little audio tour of Loch Ness, thoughtful boys near Rügen, *Köln* and *Eichhörnchen*"
    words = [word for phrase in script(text, language="en").phrases for word in phrase.words]
    assert set(symbols(voice, *words, *(Word(word, "letter") for word in prescribed_words("en")))) <= set(known)


@pytest.mark.parametrize("voice", [GEORGE, HEART])
@settings(max_examples=150)
@given(text=st.text(st.characters(categories=["L"], max_codepoint=0x24F) | st.sampled_from("ДЛλϐ海ع' -"), max_size=12))
def test_any_letters_give_symbols_that_the_model_has(needs, script, voice, text):
    needs(voice)
    known = json.loads(files.SYMBOLS.copies()[0].read_bytes())["model"]["vocab"]
    for phrase in script(f"Yacht {text} ahoy", language="en").phrases:
        for unit in KOKORO.split(phrase, find_voice(voice)):
            assert set(in_symbols(unit, Take(), find_voice(voice))) <= set(known)


def test_a_recipe_holds_within_a_group(tmp_path):
    own = 'engine = "kokoro"\nlanguage = "en"\nmodel = "bm_george"\n[takes]\nnine = { say = "nˈaɪnə" }'
    (tmp_path / "mine.toml").write_text(own, encoding="utf-8")
    group = [Word(word, "figure") for word in ("Nine", "Nine", "Six")]
    assert symbols(str(tmp_path / "mine.toml"), *group) == "nˈInə nˈInə sˈɪks"


def test_a_unit_beyond_the_models_length_is_said_whole(needs):
    needs(HEART)
    voice = find_voice(HEART)
    unit = Unit((Word("telecommunications"),) * MOST_WORDS, ".", "en")
    assert len(in_symbols(unit, Take(), voice)) > 510
    sound = KOKORO.load(voice, Reporter()).speak(unit, Take(), 2.0)
    assert len(sound.samples) / sound.rate_hz > MOST_WORDS * 0.3


@pytest.mark.parametrize("voice", [HEART, "kokoro:bf_emma"])
def test_a_slow_word_gets_no_syllable_before_it(needs, voice):
    needs(voice)
    synthesiser, over = KOKORO.load(find_voice(voice), Reporter()), Unit((Word("Over", "signal"),), ".", "en")

    def rise_s(rate):
        power = frame_power(condition(synthesiser.speak(over, Take(), rate)).astype(np.float32))
        return np.argmax(power > power.max() / 2) * FRAME_SAMPLES / SAMPLE_RATE_HZ

    assert rise_s(0.7) < rise_s(1) / 0.7 + 0.05


def test_a_speaker_works_by_the_path_of_its_file(needs, sayagain, tmp_path):
    needs(GEORGE)
    shutil.copy(files.whole(find_voice(GEORGE), Reporter())[0], tmp_path / "Jörg.bin")
    for name, voice in {"by-name": GEORGE.upper(), "by-path": "Jörg.bin"}.items():
        assert sayagain("say", "Over", "--voice", voice, "-o", f"{name}.wav").returncode == 0
    assert np.array_equal(*(soundfile.read(tmp_path / f"{name}.wav")[0] for name in ("by-name", "by-path")))
    (tmp_path / "Jörg.bin").write_bytes(b"short")
    refused = sayagain("say", "Over", "--voice", "Jörg.bin", "-o", "a.wav")
    assert refused.returncode == 2
    assert "is not a Kokoro voice (it has 5 bytes, and not 522,240)" in refused.stderr


def test_studio_has_six_men_and_women_and_every_cast_only_measured_speakers():
    sexes = [shipped_voices()[member["voice"]].model[1] for member in named_casts()["studio"].stations]
    assert min(sexes.count("m"), sexes.count("f")) >= 3
    for cast in named_casts().values():
        assert len(cast.voices) == len(cast.stations) + 1
        assert all(shipped_voices()[name].measured for name in cast.voices)


@pytest.mark.parametrize("name", named_casts())
def test_a_lesson_with_three_stations_renders_with_each_cast(needs, sayagain, tmp_path, name):
    needs(name)
    (tmp_path / "lesson.yaml").write_text(f"voice: {name}{LESSON}")
    result = sayagain("render", "lesson.yaml", "-o", "out")
    assert (result.returncode, result.stderr) == (0, "")
    (mp3,) = (tmp_path / "out").glob("*.mp3")
    assert soundfile.info(mp3).duration > 6
    scripts = load_lesson(tmp_path / "lesson.yaml").tracks[0].scripts
    with Studio() as studio:
        speakers = studio.cast(scripts)
        clips = [
            list(studio.clips((s, p) for p in script.phrases)) for s, script in zip(speakers, scripts, strict=True)
        ]
    assert [speaker.name for speaker in speakers] == named_casts()[name].voices[:3]
    for one, other in combinations(map(acoustics.median_pitch_hz, clips), 2):
        assert abs(12 * log2(one / other)) > 1


@pytest.mark.parametrize("voice", ["studio", GEORGE])
def test_german_goes_to_a_german_voice(thorsten, script, notices, voice):
    german = thorsten()
    with Studio(notices) as studio:
        assert studio.cast([script("Bitte kommen", language="de", voice=voice)])[0].name == german.name
    assert notices.texts == [f"The voice {voice} does not speak German: another reads those messages."]
