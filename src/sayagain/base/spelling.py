"""The spelling table (Radio Regulations, Appendix 14), and how letters beyond A to Z are written within it."""

import unicodedata

_CODE_WORDS = """Alfa Bravo Charlie Delta Echo Foxtrot Golf Hotel India Juliett Kilo Lima Mike November Oscar Papa
Quebec Romeo Sierra Tango Uniform Victor Whiskey X-ray Yankee Zulu"""
CODE_WORDS = {word[0]: word for word in _CODE_WORDS.split()}
_ITU_DIGITS = "Nadazero Unaone Bissotwo Terrathree Kartefour Pantafive Soxisix Setteseven Oktoeight Novenine"
ITU_DIGITS = tuple(_ITU_DIGITS.split())

UMLAUTS = {"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"}
_SMALL_LETTERS = UMLAUTS | {"æ": "ae", "ø": "oe", "œ": "oe", "å": "aa", "ł": "l", "đ": "d", "ð": "d"}
_SMALL_LETTERS |= {"þ": "th", "ħ": "h", "ŋ": "ng"}
_CAPITALS = {"ẞ" if letter == "ß" else letter.upper(): plain.capitalize() for letter, plain in _SMALL_LETTERS.items()}
_WRITTEN_OUT = str.maketrans(_SMALL_LETTERS | _CAPITALS)
_WITHOUT_UMLAUTS = str.maketrans(UMLAUTS)


def folded(word: str) -> str:
    """Returns the form in which words are compared: `Böen`, `BOEEN` and `böen` all give the same."""
    return word.casefold().translate(_WITHOUT_UMLAUTS)


def transliterated(text: str) -> str:
    """Writes out umlauts and their like, and drops other accents."""
    text = unicodedata.normalize("NFC", text).translate(_WRITTEN_OUT)
    return "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))


def plain_capitals(text: str) -> str:
    return transliterated(text.upper()).upper()


def is_latin(character: str) -> bool:
    """Tells whether a letter can be spelled with the table."""
    plain = plain_capitals(character)
    return character.isalpha() and plain.isascii() and plain.isalpha()
