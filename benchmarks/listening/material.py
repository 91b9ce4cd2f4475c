"""Fresh random things to say, written as a user would write them."""

import itertools
import re
import string
import tomllib
from dataclasses import replace
from pathlib import Path

from sayagain.text.compose import compose
from sayagain.text.languages.characters import CHARACTERS
from sayagain.text.procedures import read_message
from sayagain.training.exercises.stock_files import load_stock

WORDS = tomllib.loads(Path(__file__).with_name("material.toml").read_text(encoding="utf-8"))
UNSEEN = Path(__file__).with_name("unseen.txt")
_LONGEST_PAUSE_S = 0.7


def script_of(text, settings):
    """The pauses for writing are cut short: the listener has no pen, and silence costs it as much as speech."""
    script = compose(read_message({"text": text}), settings)
    return replace(script, phrases=tuple(replace(p, pause_s=min(p.pause_s, _LONGEST_PAUSE_S)) for p in script.phrases))


def symbols_in(phrases):
    words = (word for phrase in phrases for word in phrase.words if word.role in ("figure", "letter"))
    return [CHARACTERS[word.text.lower()] for word in words if word.text.lower() in CHARACTERS]


def figures_and_letters(draw, settings, count):
    """MMSIs, call signs, positions and spelled names in turn, until `count` figures and letters are said."""
    scripts, kinds = [], itertools.cycle((_mmsi, _call_sign, _spelled_name, _position, _call_sign, _spelled_name))
    while count > 0:
        scripts.append(script_of(next(kinds)(draw, settings.language), settings))
        count -= len(symbols_in(scripts[-1].phrases))
    return scripts


def positions(draw, settings, count):
    return [script_of(_position(draw, settings.language), settings) for _ in range(count)]


def prose(draw, settings, count):
    """Sentences, until `count` words are said."""
    scripts, own = [], WORDS[settings.language]
    while count > 0:
        text = " ".join(filter(None, (draw.choice(own[part]) for part in ("subjects", "deeds", "endings"))))
        scripts.append(script_of(f"{text[0].upper()}{text[1:]}.", settings))
        count -= len(text.split())
    return scripts


def reports(draw, settings, count):
    """The practice exercises' wordings that hold only words, each at most once: a far wider vocabulary than `prose`."""
    stock, scripts = load_stock(), []
    events = [*stock.incident, *stock.sighting, *stock.hazard]
    events += [*stock.inland_incident, *stock.inland_sighting, *stock.inland_hazard] * (settings.language == "de")
    texts = sorted({wording[settings.language] for event in events for wording in event.text})
    for text in draw.sample(texts, len(texts)):
        if count > 0 and re.fullmatch(r"[a-zA-ZäöüßÄÖÜ ,]+", text) and not re.search("[A-Z]{2}", text):
            scripts.append(script_of(f"{text[0].upper()}{text[1:]}.", settings))
            count -= len(text.split())
    return scripts


def unseen(draw, settings, count):
    """German sentences with a wide vocabulary, on which nothing was tuned. Each comes at most once."""
    lines = UNSEEN.read_text(encoding="utf-8").splitlines()
    texts, scripts = [line for line in lines if not line.startswith("#")], []
    for text in draw.sample(texts, len(texts)):
        if count > 0:
            scripts.append(script_of(text, settings))
            count -= len(text.split())
    return scripts


def name(draw, syllables=3):
    """It can be pronounced and not guessed, and holds the rare letters as often as the common ones."""
    letters = [draw.choice(kind) for _ in range(syllables) for kind in ("bcdfghjklmnpqrstvwxyz", "aeiou")]
    return "".join([*letters, draw.choice("bcdfgklmnprstxz")]).capitalize()


def _digits(draw, count):
    return "".join(draw.choices(string.digits, k=count))


def _mmsi(draw, _language):
    return f"MMSI {draw.randint(2, 7)}{_digits(draw, 8)}"


def _call_sign(draw, language):
    letters = "".join(draw.choices(string.ascii_uppercase, k=draw.choice((2, 4, 4))))
    sign = letters + (f"{draw.randint(2, 9)}{_digits(draw, 3)}" if len(letters) == 2 else "")
    return f"{'Rufzeichen' if language == 'de' else 'call sign'} {sign}"


def _position(draw, _language):
    north, east = (f"{draw.randrange(60):02}.{draw.randrange(10)}" for _ in range(2))
    return f"{draw.randrange(90):02}-{north} {draw.choice('NS')} {draw.randrange(180):03}-{east} {draw.choice('EW')}"


def _spelled_name(draw, _language):
    return f"*{name(draw)}*"
