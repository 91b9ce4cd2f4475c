import numpy as np
import pytest

from sayagain.base.reporter import Reporter
from sayagain.sound.audio import record
from sayagain.sound.synthesis import Studio
from sayagain.text.message import Message
from sayagain.text.script import Phrase, Script, Word
from sayagain.text.settings import Settings


@pytest.fixture(scope="session")
def studio():
    with Studio(Reporter()) as studio:
        yield studio


@pytest.fixture(scope="session")
def script():
    """Make a script for the built-in voice. A bar in the text stands between phrases."""

    def make(text="the ship is sinking|we need help", *, pause_s=0.5, message=None, inland=False, alert=None, **sound):
        phrases = tuple(Phrase(tuple(map(Word, part.split())), pause_s=pause_s) for part in text.split("|") if part)
        settings = Settings(voice="pico-en", **sound)
        return Script(text, (), phrases, "en", message or Message(text), settings, inland=inland, alert=alert)

    return make


@pytest.fixture(scope="session")
def heard(studio):
    """Record parts, and give all the samples with the finished recording."""

    def listen(*parts):
        recording = record(parts, studio)
        return np.concatenate(list(recording)), recording

    return listen
