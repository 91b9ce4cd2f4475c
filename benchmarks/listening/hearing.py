"""Has a speaker say fresh material, and scores the listener's copy."""

import random
from dataclasses import dataclass, replace

import numpy as np

from listening import material, scoring
from listening.acoustics import seconds
from listening.speakers import spaced
from sayagain.sound.recognition.features import WINDOW_S
from sayagain.sound.recognition.symbols import symbols_hint, symbols_in, words_in
from sayagain.sound.recognition.whisper import Whisper
from sayagain.sound.synthesis import Studio
from sayagain.text.settings import Settings

_FULL_S = WINDOW_S - 3


@dataclass(frozen=True)
class Hearing:
    listener: Whisper
    studio: Studio
    seed: int
    show_faults: bool = False

    def symbols(self, speaker, count, **settings):
        """Every speaker of a language gets the same material in a style."""
        language = speaker.language
        scripts = material.figures_and_letters(*self._draw(language, settings), count)
        passages = speaker.say(_each_with_its_own_set(scripts), self.studio)
        return self._score(
            passages, language, symbols_hint(language), material.symbols_in, lambda t: symbols_in(t, language)
        )

    def hemispheres(self, speaker, count, **settings):
        language = speaker.language
        scripts = material.positions(*self._draw(language, settings), count // 2)
        passages = speaker.say(_each_with_its_own_set(scripts), self.studio)
        hint = f"{symbols_hint(language)} {material.WORDS[language]['hemispheres']}"
        return self._score(passages, language, hint, _hemispheres_in, scoring.hemispheres)

    def prose(self, speaker, count, source):
        scripts = source(*self._draw(speaker.language, {"style": "on-air"}), count)
        passages = [spaced(passage) for passage in speaker.say(scripts, self.studio)]
        return self._score(passages, speaker.language, "", _words_in, words_in)

    def _draw(self, language, settings):
        draw = random.Random(f"{self.seed} {language} {settings['style']}")
        return draw, Settings(language=language, seed=self.seed, **settings)

    def _score(self, passages, language, hint, said_in, heard_in):
        windows = _windows([passage for passage in passages if said_in(passage.phrases)])
        phrases = [[phrase for passage in window for phrase in passage.phrases] for window in windows]
        sounds = [np.concatenate([passage.sound for passage in window]) for window in windows]
        copies = self.listener.copy(sounds, language, hint, [len(_words_in(own)) for own in phrases])
        total = scoring.Score()
        for own, copy in zip(phrases, copies, strict=True):
            score = scoring.compare(said_in(own), heard_in(copy))
            total += score
            if self.show_faults and score.wrong:
                print(f"{score.commonest(9)}\n  said:  {' '.join(p.text for p in own)}\n  heard: {copy}")
        return total


def _each_with_its_own_set(scripts):
    """The seed draws an unnamed sender's radio, and one radio alone can be far easier or harder than most."""
    return [
        replace(script, settings=replace(script.settings, seed=1000 * script.settings.seed + at))
        for at, script in enumerate(scripts)
    ]


def _hemispheres_in(phrases):
    return scoring.hemispheres(" ".join(phrase.text for phrase in phrases))


def _words_in(phrases):
    return words_in(" ".join(phrase.text for phrase in phrases))


def _windows(passages):
    """Repeats go after all first sayings, so that the listener does not hear both at once and copy from itself."""
    windows = []
    for passage in sorted(passages, key=lambda passage: passage.phrases[0].is_repetition):
        if not windows or sum(seconds(other.sound) for other in [*windows[-1], passage]) > _FULL_S:
            windows.append([])
        windows[-1].append(passage)
    return windows
