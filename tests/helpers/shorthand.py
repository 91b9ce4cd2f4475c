"""Short ways to get a spoken form, and to write down the expected one."""

import re

import sayagain
from sayagain.text.compose import compose
from sayagain.text.items import Name
from sayagain.text.message import Message
from sayagain.text.settings import Settings

CODE_WORDS = (
    "alfa bravo charlie delta echo foxtrot golf hotel india juliett kilo lima mike november oscar papa quebec romeo "
    "sierra tango uniform victor whiskey x-ray yankee zulu"
)
DIGITS = {
    "en": "zero one two three four five six seven eight nine decimal",
    "de": "null eins zwo drei vier fünf sechs sieben acht neun komma",
}


def plain(text, language="en"):
    """Small letters with no punctuation. `<DA5.8>` is spelled out."""
    words = dict(zip("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.", f"{CODE_WORDS} {DIGITS[language]}".split(), strict=True))
    text = re.sub(r"<(.*?)>", lambda match: " ".join(words[c] for c in match[1].upper()), text)
    return " ".join(re.findall(r"[\w'-]+", text.lower().replace("foxtrott", "foxtrot")))


def spoken(text="", **options):
    """The spoken form of sound input, on the air unless a style is given."""
    form = sayagain.preview(text, **{"style": "on-air"} | options)
    assert not form.warnings
    return plain(form.text)


def script(text, **settings):
    return compose(Message(text=text), Settings(**settings))


def names(text, **settings):
    return list(dict.fromkeys(item.text for item in script(text, **settings).items if isinstance(item, Name)))
