"""Who says the calls. The recogniser's limits were set on the group `building`, and are measured on the others."""

import hashlib
from types import SimpleNamespace

import numpy as np
import soundfile
from listening.speakers import Part, Plain

from sayagain.sound.audio import record
from sayagain.sound.pcm import SAMPLE_RATE_HZ

_ROOM_DB = 35  # below the speech: no microphone gives digital silence

GROUPS = {
    "building": [
        Part("en", voice="en_US-john-medium"),
        Plain("en", "en_US-ljspeech-medium"),
        Part("en", voice="pico-en"),
        Plain("en", "en_US-john-medium"),
        Part("en", voice="en_US-ljspeech-medium"),
        Plain("en", "pico-en"),
    ],
    "studio": [Part("en", number, cast="studio") for number in range(6)],
    "accents": [Part("en", number, cast="accents") for number in range(6)],
    "german": [Part("de", voice="pico-de"), Plain("de", "pico-de")],
    "native": [
        Part("en", voice=f"kokoro:{name}")
        for name in ("af_sarah", "am_puck", "bf_alice", "bm_daniel", "af_kore", "bm_lewis")
    ],
    "accented": [
        Part("en", voice=f"kokoro:{name}")
        for name in ("ef_dora", "em_santa", "hf_beta", "hm_psi", "pm_alex", "jf_gongitsune")
    ],
}


def sound_of(script, speaker, studio, folder):
    """Voiced once, and kept in the folder."""
    path = folder / f"{hashlib.sha256(f'{speaker} {script.text}'.encode()).hexdigest()[:16]}.wav"
    if not path.exists():
        partial = path.with_suffix(".part")
        soundfile.write(partial, in_a_room(_voiced(script, speaker, studio)), SAMPLE_RATE_HZ, format="WAV")
        partial.replace(path)
    return soundfile.read(path, dtype="int16")[0]


def in_a_room(sound):
    padded = np.pad(sound.astype(float), SAMPLE_RATE_HZ // 2)
    hiss = np.random.default_rng(0).normal(0, sound.std() * 10 ** (-_ROOM_DB / 20), len(padded))
    return np.clip(padded + hiss, -32768, 32767).astype(np.int16)


def _voiced(script, speaker, studio):
    if isinstance(speaker, Plain):  # in one flow, with the engine's own short pauses
        words = (word.title() if word.isupper() and len(word) > 3 else word for word in script.text.split())
        return speaker.read(" ".join(words).replace("PAN", "Pan").replace("ALL", "All").replace(" IS ", " is "))
    voice = speaker.speaker
    return np.concatenate(list(record([script], SimpleNamespace(cast=lambda *_: [voice], clips=studio.clips))))
