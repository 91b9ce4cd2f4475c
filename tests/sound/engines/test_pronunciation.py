"""The sounds that each engine is given, against the stress that the Radio Regulations prescribe."""

import json
import os
import re
import subprocess
import sys
import unicodedata
from pathlib import Path

import numpy as np
import pytest
from listening import acoustics, material

from sayagain.sound.engines import engine_named
from sayagain.sound.engines.catalogue import find_voice
from sayagain.sound.engines.espeak import read_aloud
from sayagain.sound.engines.phonemes import ACCENTS, phonemes
from sayagain.sound.engines.piper.carriers import carriers
from sayagain.sound.engines.piper.files import config_path
from sayagain.sound.engines.sounds import main_spelling, prescribed_words
from sayagain.sound.engines.units import spelling
from sayagain.sound.pcm import SAMPLE_RATE_HZ, frame_power
from sayagain.sound.synthesis import Studio
from sayagain.text.languages import every_language, language_for
from sayagain.text.script import Phrase, Word
from sayagain.text.settings import CHOICES
from sayagain.text.spoken import alphabet

MODELS = ["en_US-john-medium", "en_US-ljspeech-medium", "en_GB-cori-high"]
SIGNALS = {
    "mayday": "MAY-day",
    "securite": "say-cure-ee-TAY",
    "silence": "see-LONSS",
    "fini": "fee-NEE",
    "over": "OH-ver",
}
STRESSED = {code.word.lower(): code.respellings["en"] for code in alphabet()} | SIGNALS
VOWEL = re.compile(r"(?:[aeoɛɔəʊ][ɪʊ]|ʊə|eə|[aeiouæɐɑɒɔəɚɛɜɪʊʌyø])ː?")


def stressed_syllable(ipa):
    """Counted from 0. Of a spelling in several words, the last one takes the stress."""
    return len(VOWEL.findall(ipa.rpartition("ˈ")[0]))


def prescribed_syllable(word):
    return max(index for index, syllable in enumerate(STRESSED[word].split("-")) if syllable.isupper())


def split(phrase, voice):
    return engine_named(voice.engine).split(phrase, voice)


def recipes(name):
    return [(key.rstrip("."), take.say) for key, take in find_voice(name).takes.items() if take.say]


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_phonemes_stress_the_prescribed_syllable(language):
    found = {word: stressed_syllable(prescribed_words(language)[word]["phonemes"]) for word in STRESSED}
    assert found == {word: prescribed_syllable(word) for word in STRESSED}


@pytest.mark.parametrize("name", MODELS)
def test_a_recipe_keeps_the_stress(name):
    own = [(word, say) for word, say in recipes(name) if word in STRESSED]
    assert [stressed_syllable(say) for _, say in own] == [prescribed_syllable(word) for word, _ in own]


@pytest.mark.parametrize("name", MODELS[:2])
def test_a_recipe_differs_from_the_prescribed_sound_only_in_how_it_writes_an_ah(name):
    def broadly(ipa):
        return re.sub("[əɑʌɐɒ](?=$|pˈ)", "a", ipa.replace("ː", ""))

    own = recipes(name)
    assert len(own) > 5
    assert [broadly(say) for _, say in own] == [broadly(prescribed_words("en")[word]["phonemes"]) for word, _ in own]


@pytest.mark.parametrize(("language", "voice"), [("en", "en-gb"), ("de", "de")])
def test_espeak_reads_the_respellings_with_that_stress(needs, language, voice):
    needs("system-en")
    text = "".join(f"{spelling(Word(word, 'letter'), language)}.\n" for word in STRESSED)
    read = subprocess.check_output(["espeak-ng", "-q", "--ipa", "-v", voice], input=text, encoding="utf-8")
    found = dict(zip(STRESSED, map(stressed_syllable, filter(str.strip, read.splitlines())), strict=True))
    assert found == {word: prescribed_syllable(word) for word in STRESSED}
    assert "kw" not in read


@pytest.mark.slow
@pytest.mark.parametrize("voice", [*MODELS[:2], "pico-en", "pico-de"])
def test_the_second_syllable_of_papa_is_the_longer_one(needs, script, voice):
    needs(voice)
    language = find_voice(voice).language
    with Studio() as studio:
        (speaker,) = studio.cast([script("Over", voice=voice, language=language)])
        (clip,) = studio.clips([(speaker, Phrase((Word("Papa", "letter", language),)))])
    level = frame_power(clip / 32768)
    loud = level > level.max() / 30
    closure = len(level) // 5 + np.argmin(level[len(level) // 5 : len(level) * 3 // 5])
    assert loud[closure:].sum() > 1.2 * loud[:closure].sum() > 0


def test_every_figure_of_every_set_has_its_entry():
    for language in every_language():
        words = {main_spelling(word).lower() for digit_set in CHOICES["digits"] for word in language.digits(digit_set)}
        assert words <= set(prescribed_words(language.code))


@pytest.mark.parametrize(
    ("word", "sound"),
    [("Tree", "tɹˈiː"), ("Fower", "fˈəʊə"), ("Fife", "fˈaɪf"), ("Niner", "nˈaɪnə"), ("Quebec", "kɛbˈɛk")],
)
def test_the_sounds_that_differ_from_plain_english(word, sound):
    assert phonemes((Word(word, "figure"),), "en") == sound


@pytest.mark.parametrize("name", MODELS)
def test_each_model_has_every_sound_that_it_is_given(needs, name):
    known = json.loads(config_path(needs(name)).read_bytes())["phoneme_id_map"]
    sounds = [entry["phonemes"] for language in ("en", "de") for entry in prescribed_words(language).values()]
    sounds += [say for _, say in recipes(name)]
    sounds += [text.replace("{}", "") for carrier in carriers().values() for text in carrier.values()]
    sounds += [sound for accent in ACCENTS.values() for sound in accent.values()]
    assert set(unicodedata.normalize("NFD", "".join(sounds))) <= set(known)


def test_thorstens_symbols_cover_all_that_german_speech_needs(thorsten, script):
    known = json.loads(config_path(Path(thorsten().model)).read_bytes())["phoneme_id_map"]
    texts = [line for line in material.UNSEEN.read_text(encoding="utf-8").splitlines() if not line.startswith("#")]
    texts += ["The other yacht thought about her voyage. Where are you going?"]
    words = [word for text in texts for phrase in script(text).phrases for word in phrase.words]
    words += [Word(word, "letter", language) for language in ("de", "en") for word in prescribed_words(language)]
    said = phonemes(words, "de") + "".join(each.get("de", "").replace("{}", "") for each in carriers().values())
    assert len(known) == 152
    assert {"ç", "x", "ø", "œ"} <= set(said)
    assert set(unicodedata.normalize("NFD", said)) <= set(known)


def test_an_american_model_is_given_only_the_vowels_that_it_was_trained_on():
    words = [Word(word, "letter") for word in prescribed_words("en")] + [Word("Rostock Boje", "name", "de")]
    british, american = (phonemes(words, voice) for voice in ("en", "en-us"))
    not_american = re.compile("ɒ|əʊ|eə|a(?![ɪʊ])")
    assert len(not_american.findall(british)) > 20
    assert not_american.findall(american) == []
    assert list(map(stressed_syllable, american.split())) == list(map(stressed_syllable, british.split()))


@pytest.mark.parametrize("word", ["four", "bravo", "charlie", "foxtrot", "oscar", "tango", "uniform", "over"])
def test_a_word_with_no_sound_of_its_own_is_as_american_espeak_has_it(word):
    assert phonemes([Word(word, "letter")], "en-us") == read_aloud(word, "en-us")


def test_no_linking_r_between_code_words():
    assert "ɹ" not in phonemes((Word("Papa", "letter"), Word("Oscar", "letter"), Word("Alfa", "letter")), "en")


def test_signal_words_stay_english_in_a_german_voice():
    words = (Word("MAYDAY", "signal"), Word("THIS", "signal"), Word("IS", "signal"), Word("Möwe", "name", "de"))
    units = split(Phrase(words), find_voice("pico-de"))
    assert [(unit.text, unit.language) for unit in units] == [("MAYDAY", "en"), ("THIS IS", "en"), ("Möwe", "de")]
    assert phonemes(words[:1], "de") == "mˈɛɪdɛɪ"


def test_the_english_word_silence_is_not_the_signal():
    voice = find_voice(MODELS[0])
    ((word,), (signal,)) = (split(Phrase((Word("silence", role),)), voice) for role in ("prose", "signal"))
    assert (phonemes(word.words, "en"), phonemes(signal.words, "en")) == ("sˈaɪləns", "siːlˈɒns")
    assert word.take(voice) != signal.take(voice)


@pytest.mark.parametrize(
    ("name", "sound"), [("Seute", "zˈɔɪtə"), ("Wismar", "vˈɪsm"), ("Kiel", "kˈiːl"), ("Jasmund", "j")]
)
def test_a_german_name_sounds_german_in_an_english_voice(name, sound):
    assert phonemes((Word(name, "name", "de"),), "en").startswith(sound)


@pytest.mark.parametrize(
    "voice", [*(pytest.param(model, marks=pytest.mark.slow) for model in MODELS[:2]), "pico-en", "pico-de"]
)
def test_a_group_is_quicker_within_and_ends_lower(needs, script, voice):
    needs(voice)
    language = find_voice(voice).language
    figures = [Word(word, "figure", language) for word in language_for(language).digits()]
    with Studio() as studio:
        (speaker,) = studio.cast([script("Over", voice=voice, language=language)])
        lasts = list(studio.clips((speaker, Phrase((figure,))) for figure in figures))
        pairs = list(studio.clips((speaker, Phrase((figure, figure))) for figure in figures))
    gap = round(engine_named(speaker.voice.engine).gap_s(speaker.voice) * SAMPLE_RATE_HZ)
    firsts = [pair[: -len(last) - gap] for pair, last in zip(pairs, lasts, strict=True)]
    assert sum(map(len, firsts)) < 0.95 * sum(map(len, lasts))
    first_hz, last_hz = (acoustics.median_pitch_hz(c[len(c) // 3 :] for c in clips) for clips in (firsts, lasts))
    assert last_hz < first_hz * 2 ** (-1 / 12)


@pytest.mark.slow
def test_a_program_may_use_piper_itself_between_our_recordings(needs, tmp_path):
    needs(MODELS[0])
    program = f"""
import sayagain, piper
from sayagain.sound.engines.catalogue import find_voice
from sayagain.sound.engines.piper.files import locate

voice = piper.PiperVoice.load(locate(find_voice({MODELS[0]!r})))
for text in ("Our yacht cannot make way", "The tanker has lost her rudder"):
    sayagain.say(text).save({str(tmp_path / "ours.wav")!r})
    print("".join(voice.phonemize("tide")[0]).encode().hex())
"""
    environment = os.environ | {"MALLOC_PERTURB_": "85"}  # glibc then spoils freed memory, so that its use shows
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, env=environment, check=False)
    assert (run.returncode, run.stderr[:200]) == (0, "")
    assert run.stdout.split() == ["tˈaɪd".encode().hex()] * 2


@pytest.mark.parametrize(
    ("written", "sounds_like"),
    [
        ("Yacht", "Jacht"),
        ("Segelyachten", "Segeljachten"),
        ("Treibminen", "Treibmienen"),
        ("Dinghy", "Dingi"),
        ("Beaufort", "Boffohr"),
    ],
)
def test_pico_says_a_german_loan_word_as_it_sounds(needs, speak, written, sounds_like):
    needs("pico-de")
    one, other = (np.concatenate(speak(f"unser {word} treibt", voice="pico-de")) for word in (written, sounds_like))
    assert np.array_equal(one, other)


def test_a_respelling_leaves_other_words_and_languages_alone(needs):
    needs("pico-de")
    from sayagain.sound.engines.pico.synthesiser import readable

    assert readable("Mineralöl, geriggt", "de") == "Mineralöl, geriggt"
    assert readable("a yacht", "en") == "a yacht"
    assert readable("Ruder, Rettung, Motor, Kajüte", "de") == "Ruder, Rettung, Motor, Kajüte"
    assert readable("unfähig, Böenwalze", "de") == "unfähig, Böenwalze"


def test_a_respelling_keeps_a_capital_and_works_within_a_compound(needs):
    needs("pico-de")
    from sayagain.sound.engines.pico.synthesiser import readable

    assert readable("Yacht, Motoryacht, Containerschiff", "de") == "Jacht, Motorjacht, Kontehnerschiff"
    assert readable("manövrierunfähig, Sturmböen", "de") == "manövrier unfähig, Sturmböhen"


def test_german_pico_keeps_its_voice_up_until_the_sentence_ends(needs, speak):
    needs("pico-de")
    clips = speak("Wir sehen die Tonne, wir sehen die Tonne.", language="de", voice="pico-de")
    going_on, closing = (np.median(acoustics.pitch_track_hz(clip)[-10:]) for clip in clips)
    assert going_on > 1.1 * closing  # after a comma, Pico itself ends as low as after a full stop
