"""Screens a model before it is trusted: it must say every figure and code word without silence or babble."""

from collections.abc import Iterable

from sayagain.base.errors import quoted
from sayagain.base.locale import Translatable, sentences, tr
from sayagain.base.spelling import CODE_WORDS
from sayagain.sound.engines.units import Unit
from sayagain.sound.pcm import SAMPLE_RATE_HZ, Pcm16
from sayagain.sound.synthesis.cast import Speaker
from sayagain.text.languages import CODES, INTERNATIONAL, LanguageCode, language_for
from sayagain.text.script import Phrase, Word

_GROUP_WORDS = 4
_LONGEST_EDGES_S, _LONGEST_SOUND_S = 0.55, 0.09


def screening_language(language: str) -> LanguageCode:
    """Returns the language in which a voice is screened. A model of a third language is screened in English."""
    return next((code for code in CODES if code == language), INTERNATIONAL)


def figures_and_code_words(language: LanguageCode) -> list[Word]:
    figures = [Word(digit, "figure", language) for digit in language_for(language).digits()]
    return figures + [Word(word, "letter", language) for word in CODE_WORDS.values()]


def in_groups(words: list[Word]) -> list[Phrase]:
    return [Phrase(tuple(words[at : at + _GROUP_WORDS]), ".") for at in range(0, len(words), _GROUP_WORDS)]


def babbles(clip: Pcm16, text: str, rate: float = 1.0, language: LanguageCode = INTERNATIONAL) -> bool:
    """Tells whether a clip is longer than a slow reader would need, which is the sign of invented syllables."""
    sounds = len(text) + sum(map(text.lower().count, language_for(language).data("sounds")["two_sounds"]))
    return len(clip) / SAMPLE_RATE_HZ * rate > _LONGEST_EDGES_S + _LONGEST_SOUND_S * sounds


def first_flaw(speaker: Speaker, said: Iterable[tuple[Unit, Pcm16 | Translatable]]) -> Translatable | None:
    """Returns the first flaw of the speaker, or None. `said` pairs each unit with its clip, or with why it has none."""
    voice = speaker.voice
    for unit, clip in said:
        if isinstance(clip, Translatable):
            flaw = clip
        elif babbles(clip, unit.text, voice.rate * unit.take(voice).rate, unit.words[0].language):
            flaw = tr("The voice {voice} babbles on {text}.", voice=voice.name, text=quoted(unit.text))
        else:
            continue
        return sentences(tr("A voice has failed its check."), flaw)
    return None
