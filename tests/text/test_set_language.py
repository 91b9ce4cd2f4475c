"""A language that is set wins over a message's words, and warns where those are plainly in another."""

import pytest

from sayagain.text.compose import compose, compose_typed
from sayagain.text.message import Message
from sayagain.text.settings import Settings

ENGLISH = "Motor vessel Rubin/DEMY is on fire in position 54-34.5 N 011-08.2 E. Immediate assistance required."
GERMAN = "Die Tonne ist vertrieben, die Schifffahrt wird um Vorsicht gebeten."


def warnings(language, **fields):
    return [each for each in compose_typed(fields, {"language": language}).warnings if "language is set" in each]


@pytest.mark.parametrize(
    ("language", "fields", "told"),
    [
        ("de", {"text": ENGLISH}, "seems to be English, but is spoken as German"),
        ("de", {"text": ENGLISH.upper()}, "seems to be English"),
        ("de", {"text": "Dense fog in the western Baltic"}, "seems to be English"),
        ("en", {"text": GERMAN}, "seems to be German, but is spoken as English"),
        ("de", {"procedure": "safety", "from": "Kranich", "text": "A container is adrift in the fairway"}, "English"),
    ],
)
def test_words_that_are_plainly_in_another_language_get_one_warning(language, fields, told):
    (warning,) = warnings(language, **fields)
    assert told in warning


@pytest.mark.parametrize("language", ["de", "en"])
@pytest.mark.parametrize(
    "text",
    [
        "Stand by",
        "Kanal 16",
        "54-34.5 N 011-08.2 E at 1200 UTC",
        "MAYDAY MAYDAY MAYDAY Seven Seas/DA2025",
        "Wir haben Wasser im Schiff. We are taking on water.",
        "Die englische Wendung dafür lautet I am on fire and need help",
    ],
)
def test_a_short_or_mixed_text_gets_none(language, text):
    assert warnings(language, text=text) == []


def test_the_language_that_is_set_gets_none_and_nor_does_a_narrator():
    assert warnings("en", text=ENGLISH) == warnings("de", text=GERMAN) == []
    assert compose(Message(text=GERMAN, narrator=True), Settings(language="en")).warnings == ()
