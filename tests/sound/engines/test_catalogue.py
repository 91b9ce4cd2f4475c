import json
from pathlib import Path

import pytest

from sayagain.base.errors import InputError
from sayagain.sound import check_voice
from sayagain.sound.engines import engine_named
from sayagain.sound.engines.catalogue import shipped_voices
from sayagain.sound.engines.native_path import native_path

PICO = 'engine = "pico"\nlanguage = "en"\nmodel = "en-US"\n'
KOKORO = 'engine = "kokoro"\nlanguage = "en"\nmodel = "bm_george"\n'
PIPER = 'engine = "piper"\nlanguage = "en"\nmodel = "en_US-john-medium"\n'


def test_the_list_gives_language_size_and_licence_with_no_network(sayagain, no_models):
    listed = {voice["name"]: voice for voice in json.loads(sayagain("voices", "--json", env=no_models).stdout)}
    john = listed["en_US-john-medium"]
    assert (john["language"], john["licence"], john["ready"]) == ("en", "public domain", False)
    assert "64 MB to download" in sayagain("voices", env=no_models).stdout


def test_each_shipped_model_is_pinned():
    for voice in shipped_voices().values():
        assert voice.licence
        assert voice.engine != "piper" or len(voice.revision) == 40
        assert not engine_named(voice.engine).has_downloads or len(voice.sha256) == 64


def test_the_list_has_the_casts_and_says_that_thorsten_is_not_measured(sayagain, no_models):
    listed = {voice["name"]: voice for voice in json.loads(sayagain("voices", "--json", env=no_models).stdout)}
    assert not listed["de_DE-thorsten-medium"]["measured"]
    for name in ("studio", "accents", "kokoro:bm_george"):
        assert (listed[name]["ready"], round(listed[name]["size_bytes"] / 1e6)) == (False, 326)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("pico_de", "pico-de"),
        ("John", "en_US-john-medium"),
        ("studoi", "studio"),
        ("kokoro:bm_georg", "bm_george"),
    ],
)
def test_a_mistyped_name_gets_a_suggestion(typed, meant):
    with pytest.raises(InputError, match=f'Did you mean "{meant}"'):
        check_voice(typed)


def test_a_voice_file_of_ones_own_changes_a_word(needs, speak, tmp_path):
    needs("pico-en")
    (tmp_path / "plain.toml").write_text(PICO)
    (tmp_path / "mine.toml").write_text(PICO + '[takes]\nnine = { say = "Niner" }\n')
    plain, mine = (speak("Channel 16, channel 09", voice=str(tmp_path / name)) for name in ("plain.toml", "mine.toml"))
    assert plain[0].tobytes() == mine[0].tobytes()
    assert plain[1].tobytes() != mine[1].tobytes()


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "engine"),
        (PICO + "rate = 9", "rate: 9 is not a number from 0.5 to 2"),
        (PICO + "rat = 1", 'Did you mean "rate"'),
        (PICO + "format = 2", "update sayagain"),
        (PICO + "[takes]\nsix = 6", "six"),
        (PICO + "[takes]\nsix = { seed = -1 }", "seed"),
        (PIPER + '[takes]\nsix = { carrier = "list" }', "takes: six: carrier"),
        (KOKORO.replace('"en"', '"de"'), "Kokoro does not speak German"),
        (KOKORO.replace("bm_george", "george"), 'model: "george" is not known'),
        (KOKORO.replace("bm_george", "gone.bin"), "is not a Kokoro voice .No such file"),
        (PICO.replace("en-US", "fr-FR"), "model"),
        ('engine = "piper"\nlanguage = "en"\nmodel = "gone.onnx"', "there is no such file"),
        ('engine = "piper"\nlanguage = "en"', "is not a Piper model"),
    ],
)
def test_the_fault_of_a_voice_file_is_named(tmp_path, content, message):
    (tmp_path / "mine.toml").write_text(content)
    with pytest.raises(InputError, match=message):
        check_voice(str(tmp_path / "mine.toml"))


def test_an_engines_data_is_reached_from_a_long_path(tmp_path):
    folder = tmp_path / ("Jörg Müller " * 12).strip() / "lang"
    folder.mkdir(parents=True)
    (folder / "phontab").write_text("data")
    assert len(native_path(folder).encode()) <= 120
    assert (Path(native_path(folder)) / "phontab").read_text() == "data"
