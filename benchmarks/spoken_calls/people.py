"""Real people's digits and code words, each recorded alone, and joined here in groups of three."""

import random
import subprocess
from collections import Counter
from string import ascii_uppercase

import numpy as np
from rapidfuzz.distance import Levenshtein

from sayagain.sound.pcm import SAMPLE_RATE_HZ
from sayagain.sound.recognition import read_recording
from sayagain.sound.recognition.symbols import symbol_words
from spoken_calls.voicing import in_a_room

_WORDS = 18
_DOUBLED = 0.25  # of the digits repeat the one before, as in an MMSI
_GAPS_S = (0.12, 0.12, 0.45)


def digit_speakers(folder):
    """The Free Spoken Digit Dataset's DIGIT_SPEAKER_TAKE.wav."""
    speakers = {}
    for path in sorted(folder.glob("?_*_*.wav")):
        digit, speaker, _ = path.stem.split("_")
        speakers.setdefault(f"digits-{speaker}", {}).setdefault(digit, []).append(path)
    return speakers


def code_word_speakers(folder):
    """Asterisk's SPEAKER/phonetic/LETTER_p.g722."""
    return {
        f"letters-{own.parent.name}": {letter: [own / f"{letter.lower()}_p.g722"] for letter in ascii_uppercase}
        for own in sorted(folder.glob("*/phonetic"))
    }


def recording(takes, seed):
    """What is said, and its sound."""
    draw, symbols = random.Random(seed), sorted(takes)
    said = draw.sample(symbols, _WORDS) if len(symbols) > _WORDS else draw.choices(symbols, k=_WORDS)
    for at in range(1, _WORDS):
        if said[at].isdigit() and draw.random() < _DOUBLED:
            said[at] = said[at - 1]
    parts = []
    for at, symbol in enumerate(said):
        parts += [_read(draw.choice(takes[symbol])), np.zeros(round(_GAPS_S[at % 3] * SAMPLE_RATE_HZ), np.int16)]
    return "".join(said), in_a_room(np.concatenate(parts))


def tally(said, heard):
    """Words that are said, wrong (also missing or added) with no warning, and marked as not understood."""
    known = symbol_words("en")
    copy = ["?" if word.endswith("?") else known.get(word.replace("-", ""), "-") for word in heard.split()]
    edits = Levenshtein.editops(list(said), copy)
    harmless = {"replace": "?", "insert": "?-"}  # "-" is a word that is no figure or letter
    wrong = sum(edit.tag == "delete" or copy[edit.dest_pos] not in harmless[edit.tag] for edit in edits)
    return Counter(said=len(said), wrong=wrong, unsure=copy.count("?"))


def _read(path):
    if path.suffix == ".wav":
        return read_recording(path.read_bytes(), path.name)
    command = ["ffmpeg", "-v", "error", "-f", "g722", "-i", path, "-ar", str(SAMPLE_RATE_HZ), "-f", "s16le", "-"]
    return np.frombuffer(subprocess.run(command, capture_output=True, check=True).stdout, "<i2")
