"""Those whom the listener hears: sayagain's cast, and the engines on their own. Each turns scripts into passages."""

import io
import itertools
import subprocess
from dataclasses import dataclass, replace
from functools import cache
from types import SimpleNamespace

import numpy as np
import soundfile
import soxr

from sayagain.base.reporter import Reporter
from sayagain.sound.audio import record
from sayagain.sound.engines import download_voice
from sayagain.sound.engines.casts import default_cast, find_cast
from sayagain.sound.engines.catalogue import find_voice
from sayagain.sound.engines.piper.files import locate
from sayagain.sound.pcm import SAMPLE_RATE_HZ
from sayagain.sound.synthesis.cast import speaker_of
from sayagain.sound.synthesis.ready_voices import ReadyVoices
from sayagain.text.languages import CODES
from sayagain.text.script import Phrase

_MARGIN_S = 0.2
_SENTENCE_GAP_S = 1.1


@dataclass(frozen=True)
class Passage:
    """A first saying, or its "I repeat" or "I spell"."""

    phrases: tuple[Phrase, ...]
    sound: np.ndarray


def spaced(passage):
    """With silence added, so that all speakers' sentences stand as far apart as plain Pico's, which end in a pause.

    The listener copies a sentence better if it is set off from the next.
    """
    size = np.abs(passage.sound.astype(int))
    audible = np.flatnonzero(size > size.max() / 100)
    lacking = audible[-1] - audible[0] + round(_SENTENCE_GAP_S * SAMPLE_RATE_HZ) - len(size)
    return replace(passage, sound=np.pad(passage.sound, (0, max(lacking, 0))))


@dataclass(frozen=True)
class Part:
    """One part of a cast, by default of the language's own, or one voice that is chosen by name."""

    language: str
    number: int = 0
    narrator: bool = False
    voice: str = ""
    cast: str = ""

    @property
    def member(self):
        company = find_cast(self.cast) or default_cast(self.language)
        if self.voice:
            return {"voice": self.voice}
        return company.narrator if self.narrator else company.stations[self.number]

    @property
    def speaker(self):
        """This very voice, where the product might let another stand in."""
        speaker = speaker_of(find_voice(self.member["voice"]), self.member)
        voice, fingerprint = ReadyVoices(Reporter()).prepare(speaker.voice)
        return replace(speaker, voice=voice, fingerprint=fingerprint)

    def __str__(self):
        role = "chosen" if self.voice else "narrator" if self.narrator else f"station {self.number + 1}"
        return ", ".join(filter(None, (self.member["voice"], self.cast, role)))

    def say(self, scripts, studio):
        speaker = self.speaker
        recording = record(scripts, SimpleNamespace(cast=lambda own, _: [speaker] * len(own), clips=studio.clips))
        sound = np.concatenate(list(recording))
        passages = []
        for (part, _), run in itertools.groupby(
            recording.cues, lambda c: (c.part, scripts[c.part].phrases[c.phrase].is_repetition)
        ):
            cues = list(run)
            start, end = (round(s * SAMPLE_RATE_HZ) for s in (cues[0].start_s - _MARGIN_S, cues[-1].end_s + _MARGIN_S))
            passages.append(Passage(tuple(scripts[part].phrases[cue.phrase] for cue in cues), sound[start:end]))
        return passages


def cast():
    for language in CODES:
        yield from (Part(language, number) for number in range(len(default_cast(language).stations)))
        yield Part(language, narrator=True)


def named_cast(name):
    company = find_cast(name)
    stations = [Part(company.language, number, cast=name) for number in range(len(company.stations))]
    return [*stations, Part(company.language, narrator=True, cast=name)]


def measured():
    """The default casts, the English stand-in, and the Piper voice that has no part."""
    return [*cast(), Part("en", voice="pico-en"), Part("en", voice="en_GB-cori-high")]


@dataclass(frozen=True)
class Plain:
    """An engine with its own settings, given the same words as text: a passage at a time, or a word."""

    language: str
    voice: str
    word_by_word: bool = False

    def __str__(self):
        return f"{self.voice}, plain, {'word by word' if self.word_by_word else 'whole sentences'}"

    def say(self, scripts, _studio):
        runs = [
            tuple(run) for script in scripts for _, run in itertools.groupby(script.phrases, lambda p: p.is_repetition)
        ]
        margin = np.zeros(round(_MARGIN_S * SAMPLE_RATE_HZ), np.int16)
        passages = []
        for phrases in runs:
            text = " ".join(phrase.text for phrase in phrases)
            pieces = map(self.read, text.split() if self.word_by_word else [text])
            passages.append(Passage(phrases, np.concatenate([margin, *pieces, margin])))
        return passages

    def read(self, text):
        if self.voice == "eSpeak NG":
            command = ["espeak-ng", "--stdout", "-v", {"en": "en-gb", "de": "de"}[self.language], "--", text]
            written = subprocess.run(command, capture_output=True, check=True).stdout
            samples, rate_hz = soundfile.read(io.BytesIO(written), dtype="int16")
        elif find_voice(self.voice).engine == "pico":
            from py_nanotts import NanoTTS

            spoken = NanoTTS().speak(text, voice=find_voice(self.voice).model)
            samples, rate_hz = np.frombuffer(spoken, "<i2"), 16000
        else:
            chunks = list(_piper(self.voice).synthesize(text))
            samples, rate_hz = np.concatenate([chunk.audio_int16_array for chunk in chunks]), chunks[0].sample_rate
        return soxr.resample(samples // 2, rate_hz, SAMPLE_RATE_HZ)


@cache
def _piper(name):
    import onnxruntime
    from piper import PiperVoice

    download_voice(name, Reporter())
    onnxruntime.set_seed(0)  # its noise stays on, and is the same in each run
    return PiperVoice.load(locate(find_voice(name)))
