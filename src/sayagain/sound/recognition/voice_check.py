"""Checks a voice on the user's own machine: the recogniser transcribes its figures and code words."""

import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import TYPE_CHECKING

import numpy as np
from rapidfuzz.distance import Levenshtein

from sayagain.base.errors import MachineError, quoted
from sayagain.base.locale import Translatable, tr
from sayagain.base.reporter import Reporter
from sayagain.sound.engines import engine_named, voices_in
from sayagain.sound.engines.casts import find_cast
from sayagain.sound.pcm import SAMPLE_RATE_HZ, Pcm16
from sayagain.sound.recognition.symbols import symbol_words, symbols_hint, symbols_in, words_in
from sayagain.sound.recognition.whisper_files import is_installed
from sayagain.sound.synthesis import Studio
from sayagain.sound.synthesis.screening import figures_and_code_words, in_groups, screening_language
from sayagain.text.languages import LanguageCode
from sayagain.text.message import Message
from sayagain.text.script import Phrase, Script, Word
from sayagain.text.settings import Settings

if TYPE_CHECKING:
    from sayagain.sound.recognition.whisper import Whisper

_ORDERS = 2  # so that each word has other neighbours, and no order can be guessed
_GAP = np.zeros(SAMPLE_RATE_HZ // 2, np.int16)
_WINDOW_SAMPLES = 24 * SAMPLE_RATE_HZ


@dataclass(frozen=True)
class Mishearing:
    said: str
    heard: str
    faults: int

    @property
    def told(self) -> Translatable:
        if not self.heard:
            return tr("{said} was not heard.", said=quoted(self.said))
        if not self.said:
            return tr("{heard} was heard, but not said.", heard=quoted(self.heard))
        return tr("{said} was heard as {heard}.", said=quoted(self.said), heard=quoted(self.heard))


@dataclass(frozen=True)
class VoiceCheck:
    voice: str
    count: int
    mishearings: tuple[Mishearing, ...]

    @property
    def wrong(self) -> int:
        return min(sum(each.faults for each in self.mishearings), self.count)

    @property
    def summary(self) -> Translatable:
        return tr(
            "{voice}: the recogniser misheard {wrong} of {count} figures and letters.",
            voice=self.voice,
            wrong=self.wrong,
            count=self.count,
        )


def check_by_listening(name: str, studio: Studio, reporter: Reporter) -> Iterator[VoiceCheck]:
    """Yields a result for the voice, or for each voice of the cast. The first use downloads the recogniser."""
    voices = voices_in(name)
    if not is_installed():
        raise MachineError(tr("The check needs the recogniser. Install sayagain with its extra: sayagain[listen]."))
    from sayagain.sound.recognition.whisper import Whisper

    whisper = None
    for done, voice in enumerate(voices):
        reporter.working(voice.name, done, len(voices))
        language = screening_language(engine_named(voice.engine).prepared(voice).language)
        known, draw = figures_and_code_words(language), random.Random(0)
        phrases = in_groups([word for _ in range(_ORDERS) for word in draw.sample(known, len(known))])
        settings = Settings(voice=voice.name if find_cast(name) else name)
        (speaker,) = studio.cast([Script("", (), tuple(phrases), language, Message(""), settings)])
        clips = list(studio.clips((speaker, phrase) for phrase in phrases))
        whisper = whisper or Whisper(reporter)
        yield VoiceCheck(speaker.name, _ORDERS * len(known), tuple(_mishearings_in(whisper, phrases, clips, language)))


def mishearings(said: Sequence[Word], copy: str, language: LanguageCode) -> Iterator[Mishearing]:
    """Yields where `copy` differs from what was said. An added word counts only if it is a figure or code word."""
    heard, known = words_in(copy), symbol_words(language)
    wanted = symbols_in(" ".join(word.text for word in said), language)
    changes = Levenshtein.opcodes(wanted, [known.get(word, f"?{word}") for word in heard])
    for is_right, group in groupby(changes, lambda change: change.tag == "equal"):
        run = list(group)
        own, other = said[run[0].src_start : run[-1].src_end], heard[run[0].dest_start : run[-1].dest_end]
        if not is_right and (faults := max(len(own), sum(word in known for word in other))):
            yield Mishearing(" ".join(word.text for word in own), " ".join(other), faults)


def _mishearings_in(
    whisper: "Whisper", phrases: list[Phrase], clips: list[Pcm16], language: LanguageCode
) -> Iterator[Mishearing]:
    words: list[list[Word]] = [[]]
    sounds = [_GAP]
    for phrase, clip in zip(phrases, clips, strict=True):
        if words[-1] and len(sounds[-1]) + len(clip) > _WINDOW_SAMPLES:
            words.append([])
            sounds.append(_GAP)
        words[-1] += phrase.words
        sounds[-1] = np.concatenate([sounds[-1], clip[:_WINDOW_SAMPLES], _GAP])
    copies = whisper.copy(sounds, language, symbols_hint(language), list(map(len, words)))
    for said, copy in zip(words, copies, strict=True):
        yield from mishearings(said, copy, language)
