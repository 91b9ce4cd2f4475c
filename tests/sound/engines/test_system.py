import json
import sys

import pytest

from sayagain.base.errors import InputError, MachineError
from sayagain.sound.engines.system import installed, process

# The faults of pyttsx3 on other systems, which eSpeak cannot be made to show.
FAULTY_DRIVER = """
import time, types, numpy, soundfile
def tone(path, seconds, format="WAV"):
    soundfile.write(path, 0.3 * numpy.sin(numpy.arange(int(seconds * 22050)) / 9), 22050, format=format)
class Engine:
    def getProperty(self, name):
        return [types.SimpleNamespace(id="com.apple.voice.compact.en-GB.Daniel", name="Daniel", languages=[])]
    def save_to_file(self, text, path):
        {action}
    connect = setProperty = runAndWait = startLoop = lambda *_: None
init = Engine
"""

# eSpeak takes a change of rate in a thread of its own. Here that thread gets no turn before the text comes.
BUSY_MACHINE = """
from pyttsx3.drivers import _espeak
waiting, set_parameter, synth = [], _espeak.SetParameter, _espeak.Synth
def late_synth(*text, **flags):
    while waiting:
        set_parameter(*waiting.pop(0))
    return synth(*text, **flags)
_espeak.SetParameter = lambda *change: waiting.append(change)
_espeak.IsPlaying, _espeak.Cancel, _espeak.Synth = lambda: bool(waiting), waiting.clear, late_synth
"""


@pytest.fixture
def driver(tmp_path, monkeypatch, clip_folder):
    def install(action):
        (tmp_path / "pyttsx3.py").write_text(FAULTY_DRIVER.format(action=action))
        monkeypatch.setenv("PYTHONPATH", str(tmp_path))
        installed.installed_voices.cache_clear()
        assert installed.installed_voices()

    yield install
    installed.installed_voices.cache_clear()


@pytest.mark.skipif(sys.platform != "linux", reason="only there is eSpeak the system's voice")
def test_a_busy_machine_speaks_at_the_same_rate(needs, tmp_path, monkeypatch):
    needs("system-en")
    job = {"voice": installed.choose("", "en").id, "text": "Channel seven two.", "words_per_minute": 120}
    usual = process.run_child(job)
    (tmp_path / "sitecustomize.py").write_text(BUSY_MACHINE)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    assert process.run_child(job) == usual != process.run_child(job | {"words_per_minute": 200})


def test_many_utterances_in_one_run_each_have_their_own_sound(needs, speak):
    needs("system-en")
    clips = speak("Wait. We are aground. We need a tug and two pumps at once.", voice="system-en")
    assert len(clips[0]) < len(clips[1]) < len(clips[2])
    assert "pyttsx3" not in sys.modules


def test_a_system_voice_is_chosen_by_name(needs, speak):
    needs("system-en")
    british, american = (speak("Water", voice=f"system:English ({land})")[0] for land in ("Great Britain", "America"))
    assert british.tobytes() != american.tobytes()
    with pytest.raises(InputError, match='no voice "Germn"'):
        speak("Water", voice="system:Germn")


def test_aiff_under_the_name_of_a_wav_file_is_read(driver, speak):
    driver("tone(path, 1, 'AIFF')")
    assert len(speak("Say again", voice="system-en")[0]) == pytest.approx(22050, abs=500)


@pytest.mark.parametrize(
    ("action", "message"),
    [
        ("pass", "wrote no sound"),
        ("open(path, 'w').close()", "wrote no sound"),
        ("tone(path, 0.05)", "gave 0.0 s"),
        ("tone(path, 30)", "gave 30.0 s"),
        ("raise RuntimeError('run loop already started')", "run loop already started"),
    ],
)
def test_its_output_is_checked(driver, speak, action, message):
    driver(action)
    with pytest.raises(MachineError, match=message):
        speak("Say again", voice="system-en")


def test_a_driver_that_hangs_is_ended(driver, speak, monkeypatch):
    driver("time.sleep(600)")
    monkeypatch.setattr(process, "TIME_LIMIT_S", 0.5)
    with pytest.raises(MachineError, match="did not answer"):
        speak("Say again", voice="system-en")


def test_a_system_without_german_says_how_to_get_it(driver, speak):
    driver("pass")
    with pytest.raises(MachineError, match=r"no German voice\. Add one"):
        speak("Bitte kommen", voice="system-de")


@pytest.mark.parametrize(
    ("key", "codes", "language"),
    [
        (r"HKEY_LOCAL_MACHINE\SOFTWARE\Microsoft\Speech\Voices\Tokens\TTS_MS_DE-DE_HEDDA_11.0", [], "de"),
        ("com.apple.voice.compact.de-DE.Anna", ["de_DE"], "de"),
        ("gmw/en-US", ["en-us"], "en"),
        ("roa/fr", ["fr-fr"], ""),
    ],
)
def test_the_language_is_found_in_each_systems_way_of_naming_it(key, codes, language):
    assert installed.language_of_voice(key, codes) == language


MAC_VOICES = [
    ("com.apple.speech.synthesis.voice.Albert", "Albert", ["en_US"]),
    ("com.apple.eloquence.de-DE.Eddy", "Eddy (German (Germany))", ["de_DE"]),
    ("com.apple.voice.compact.en-AU.Karen", "Karen", ["en_AU"]),
    ("com.apple.voice.compact.de-DE.Anna", "Anna (Deutsch (Deutschland))", ["de_DE"]),
    ("com.apple.voice.compact.en-GB.Daniel", "Daniel (English (UK))", ["en_GB"]),
]


@pytest.mark.parametrize(
    ("count", "name", "language", "chosen"),
    [(5, "", "en", 4), (5, "", "de", 3), (4, "", "en", 2), (5, "daniel", "", 4), (5, "Albert", "", 0)],
)
def test_on_a_mac_the_good_voices_are_found_by_their_long_names(monkeypatch, request, count, name, language, chosen):
    monkeypatch.setattr(installed, "run_child", lambda _: json.dumps(MAC_VOICES[:count]))
    installed.installed_voices.cache_clear()
    request.addfinalizer(installed.installed_voices.cache_clear)
    assert installed.choose(name, language).id == MAC_VOICES[chosen][0]
