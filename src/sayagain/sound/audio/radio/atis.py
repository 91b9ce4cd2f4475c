"""ATIS (ETSI EN 300 698, annex B): the burst by which an inland ship's radio names itself after each transmission.

It shares its signalling with DSC. The format is fixed here, so that no DSC call can be made: played into a
transmitter, one would be a real alert.
"""

import re
from functools import reduce
from itertools import chain
from operator import xor

import numpy as np

from sayagain.sound.audio.radio.fm import CARRIER_RATE_HZ, OVERSAMPLING
from sayagain.sound.pcm import Float32
from sayagain.text.message import Station

_BAUD = 1200
_TONES_HZ = np.array([2100, 1300])  # for 0 and for 1
_DOTS = "01" * 10
_FORMAT, _END = 121, 127
_DX_PHASING, _RX_PHASING = [125] * 6, list(range(111, 103, -1))
# The call sign series of the inland agreement's countries, with each one's maritime identification digits.
_COUNTRIES = {
    "D[A-R]": ("211", "218"),
    "P[A-I]": ("244", "245", "246"),
    "O[N-T]": ("205",),
    "F[A-Z]": ("226", "227", "228"),
    "H[BE]": ("269",),
    "OE": ("203",),
    "LX": ("253",),
    "S[N-R]": ("261",),
}


def identity(station: Station) -> str:
    """Returns a ship's ten ATIS digits, or "" for a land station and if neither call sign nor MMSI gives them."""
    if station.ashore:
        return ""
    for series, countries in _COUNTRIES.items():
        if re.fullmatch(series + "[0-9]{4}", station.call_sign):
            country = station.mmsi[:3] if station.mmsi[:3] in countries else countries[0]
            return f"9{country}{ord(station.call_sign[1]) - ord('A') + 1:02}{station.call_sign[2:]}"
    return f"9{station.mmsi}" if station.mmsi else ""  # as a ship from outside the agreement does


def bits(digits: str) -> str:
    fields = [_FORMAT, *(int(digits[at : at + 2]) for at in range(0, 10, 2)), _END]
    message = [_FORMAT, *fields, reduce(xor, fields)]
    slots = chain.from_iterable(zip([*_DX_PHASING, *message, _END, _END], [*_RX_PHASING, *message], strict=True))
    return _DOTS + "".join(map(_coded, slots))


def burst_hz(digits: str) -> Float32:
    """Returns the carrier's deviation at `CARRIER_RATE_HZ`. The modulation index is 1: a tone deviates by its pitch."""
    sent = np.array(list(bits(digits)), int)
    length = len(sent) * CARRIER_RATE_HZ // _BAUD // OVERSAMPLING * OVERSAMPLING
    pitch_hz = _TONES_HZ[sent[np.arange(length) * _BAUD // CARRIER_RATE_HZ]]
    return np.asarray(pitch_hz * np.cos(2 * np.pi * np.cumsum(pitch_hz) / CARRIER_RATE_HZ), np.float32)


def _coded(symbol: int) -> str:
    """Returns a symbol's seven bits, least significant first, then the count of their zeros, most significant first."""
    information = f"{symbol:07b}"[::-1]
    return f"{information}{information.count('0'):03b}"
