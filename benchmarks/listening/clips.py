"""Short clips, in which an engine is likeliest to babble, and the faults that are found in them."""

import itertools
from collections import defaultdict

from listening import acoustics, material
from sayagain.sound.pcm import SAMPLE_RATE_HZ, Sound
from sayagain.sound.synthesis.conditioning import condition
from sayagain.sound.synthesis.screening import babbles
from sayagain.text.languages import language_for
from sayagain.text.script import Phrase, Word
from sayagain.text.spoken import alphabet

SIGNALS = ("MAYDAY", "RELAY", "PAN", "SECURITE", "SILENCE", "FINI", "RECEIVED", "OVER", "OUT")


def short_phrases(draw, language, count):
    """The signal words, prowords, code words and figures, each alone, and then names of one word."""
    known = [
        *(Word(word, "signal") for word in SIGNALS),
        *(Word(code.word, "letter", language) for code in alphabet()),
        *(Word(word, "figure", language) for word in language_for(language).digits()),
    ]
    short = [
        tuple(Word(word, "prose", language) for word in text.split()) for text in material.WORDS[language]["short"]
    ]
    names = (Word(material.name(draw, draw.randint(1, 3)), "name", draw.choice((language, "de"))) for _ in range(count))
    said = itertools.chain(((word,) for word in known), short, ((word,) for word in names))
    return [Phrase(words, draw.choice(".,")) for words in itertools.islice(said, count)]


def clips_of(part, phrases, studio):
    speaker = part.speaker
    return list(studio.clips((speaker, phrase) for phrase in phrases))


def plain_clips_of(plain, phrases):
    """Trimmed of silence as ours are, so that their lengths compare."""
    sounds = (plain.read(phrase.text.title()) for phrase in phrases)
    return [condition(Sound((sound / 32768).astype("float32"), SAMPLE_RATE_HZ)) for sound in sounds]


def faults(phrases, clips, rate=1.0):
    """The texts of the faulty clips, by the kind of fault."""
    found = defaultdict(list)
    for phrase, clip in zip(phrases, clips, strict=True):
        text = " ".join(word.text for word in phrase.words)
        checks = {
            "babble": babbles(clip, text, rate, phrase.words[0].language),
            "cut off": acoustics.is_cut_off(clip),
            "click": acoustics.has_click(clip),
        }
        for kind in filter(checks.get, checks):
            found[kind].append(text)
    return found
