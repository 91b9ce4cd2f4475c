import _thread
import os
import pickle
import subprocess
import sys
import threading

import miniaudio
import pytest

from sayagain.base.errors import MachineError
from sayagain.sound.audio import play, playback, record
from sayagain.text.script import Pause

PLAYER = """
import pickle, sys
from sayagain.sound.audio import play, record
from sayagain.sound.synthesis import Studio
from sayagain.base.errors import MachineError
from sayagain.base.reporter import Reporter

with Studio(Reporter()) as studio:
    try:
        play(record(pickle.load(sys.stdin.buffer), studio))
    except MachineError as error:
        sys.exit(str(error))
"""


@pytest.fixture
def speaker(monkeypatch):
    """miniaudio's own soundless device, which keeps real time. Its `on_sound` sees all that it is given."""

    class Speaker(miniaudio.PlaybackDevice):
        on_sound = None

        def __init__(self, **options):
            super().__init__(**options | {"backends": [miniaudio.Backend.NULL]})

        def start(self, feed):
            def tapped():
                data = b""
                while True:
                    data = feed.send((yield data))
                    Speaker.on_sound(data)

            tap = tapped()
            next(tap)
            super().start(tap)

    monkeypatch.setattr(miniaudio, "PlaybackDevice", Speaker)
    return Speaker


def test_the_device_is_given_the_whole_recording(speaker, script, heard):
    samples, recording = heard(script("hello", pause_s=0))
    given = []
    speaker.on_sound = given.append
    play(recording)
    assert samples.tobytes().lstrip(b"\0") in b"".join(given)


@pytest.mark.parametrize("radio", ["off", "fair"])
def test_it_sounds_long_before_the_end_is_made_and_ctrl_c_stops_it(speaker, studio, script, radio):
    recording = record([script(radio=radio), Pause(3600), script()], studio)
    given = []

    def press_ctrl_c(data):
        if any(data) and not given:
            given.append(data)
            _thread.interrupt_main()

    speaker.on_sound = press_ctrl_c
    with pytest.raises(KeyboardInterrupt):
        play(recording)
    assert recording.duration_s < 60


def test_another_thread_can_stop_it(speaker, studio, script):
    recording, stop, events = record([script(), Pause(3600), script()], studio), threading.Event(), []

    def stop_at_the_first_sound(data):
        if any(data):
            events.append("sound")
            stop.set()

    speaker.on_sound = stop_at_the_first_sound
    play(recording, stop=stop, on_start=lambda: events.append("start"))
    assert events == ["start", "sound"]
    assert recording.duration_s < 60


def test_a_device_that_is_unplugged_does_not_hang_it(speaker, studio, script, monkeypatch):
    monkeypatch.setattr(playback, "_STALL_S", 0.1)
    monkeypatch.setattr(speaker, "start", lambda *_: None)
    with pytest.raises(MachineError, match="stopped playing"):
        play(record([script()], studio))


@pytest.mark.skipif(sys.platform != "linux", reason="hides the sound devices in a way that only Linux knows")
def test_without_a_device_it_says_only_that(script, tmp_path):
    (tmp_path / "alsa.conf").touch()
    hidden = {"ALSA_CONFIG_PATH": str(tmp_path / "alsa.conf"), "PULSE_SERVER": f"unix:{tmp_path}/none"}
    result = subprocess.run(
        [sys.executable, "-c", PLAYER], input=pickle.dumps([script()]), env=os.environ | hidden, capture_output=True
    )
    assert result.stderr == b"There is no sound device to play on. Write a file instead, with -o message.mp3.\n"
