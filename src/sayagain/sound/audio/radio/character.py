"""What tells one station's radio from another's, and one readability grade from the next."""

import random
from dataclasses import dataclass

import numpy as np

from sayagain.sound.audio.radio.filters import Frequencies, Gains, high_pass, low_pass, resonance
from sayagain.text.message import Station

VOICE_RMS = 0.1
"""The level of speech, as a part of full scale, for which the microphone's gain is set."""


@dataclass(frozen=True)
class Grade:
    """The quality of the radio path between two stations."""

    signal_db: float
    """The level above the noise: of the carrier in 16 kHz for FM, and of the voice in its band for single sideband."""
    fading_db: float = 0.0
    """The most by which the signal's level swings either way."""


GRADES = {
    "vhf": {
        "excellent": Grade(32, 2),
        "good": Grade(18, 4),
        "fair": Grade(7, 5),
        "poor": Grade(5, 5),
        "bad": Grade(2.6, 4),
    },
    "ssb": {
        "excellent": Grade(30, 2),
        "good": Grade(20, 4),
        "fair": Grade(10, 5),
        "poor": Grade(7, 6),
        "bad": Grade(2.5, 5),
    },
}


@dataclass(frozen=True)
class Character:
    """The traits of one station's radio set. The defaults are those of a faultless set."""

    low_hz: float = 200.0
    presence_hz: float = 2000.0
    presence_db: float = 0.0
    drive_db: float = 0.0
    """How much harder than usual the voice is pushed into the limiter."""
    mistuning_hz: float = 0.0
    """How far the set is off its frequency, which is heard on single sideband only."""
    click_hz: float = 2000.0
    """How far off its channel the transmitter is at the moment that it is keyed."""

    def microphone(self, hz: Frequencies) -> Gains:
        band = high_pass(hz, self.low_hz, 2) * low_pass(hz, 3800, 6)
        return np.asarray(band * resonance(hz, self.presence_hz, self.presence_db) * 10 ** (self.drive_db / 20))


def character_of(sender: Station | None, seed: int) -> Character:
    """Returns the traits of a station's radio. They follow from its name, so they are the same in every recording."""
    draw = random.Random(sender.name.casefold() or sender.call_sign or sender.mmsi if sender else seed).uniform
    wear = 0.4 if sender and sender.ashore else 1.0  # a coast station has a desk microphone and a technician
    return Character(
        low_hz=200 + wear * draw(0, 200),
        presence_hz=draw(1300, 2600),
        presence_db=wear * draw(1, 6),
        drive_db=wear * draw(-1, 2),
        mistuning_hz=wear * draw(-20, 20),  # each of the two sets may be 10 Hz off
        click_hz=draw(2000, 5000),
    )
