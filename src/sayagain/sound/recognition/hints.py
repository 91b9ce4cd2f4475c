"""What Whisper is told before a learner's call: which words may come, but no figure of the call, and no order."""

import re
import zlib
from collections.abc import Sequence
from functools import cache

from sayagain.base.spelling import CODE_WORDS, ITU_DIGITS
from sayagain.sound.recognition.symbols import symbol_words, words_in
from sayagain.sound.recognition.words import WritingStyle
from sayagain.text.languages import LanguageCode, every_language, language_for

SIGNALS = ("mayday", "relay", "pan pan", "securite", "this is", "all stations", "received", "over", "out")
_OF_A_POSITION = ("decimal", "degrees", "minutes", "N", "S", "E", "W", "channel", "kilometre", "call_sign", "UTC")
_MOST_CHARACTERS = 300  # of the caller's words. Whisper takes 220 tokens in all
_LONGEST_TERM = 3  # words; more would be a part of the call


def terms(language: LanguageCode, vocabulary: Sequence[str]) -> list[str]:
    """Returns the terms of any call, and those of `vocabulary` that give no figure away, in alphabetical order."""
    own = {*SIGNALS, *(language_for(language).data("spoken")["words"][key].lower() for key in _OF_A_POSITION)}
    given, room = [], _MOST_CHARACTERS
    wanted = {term for entry in vocabulary for term in _without_figures(entry)} - own
    for term in sorted(wanted, key=lambda term: (-len(term), term)):  # a long word is the likelier to be a rare one
        if len(term) < room:
            given.append(term)
            room -= len(term) + 1
    return sorted([*own, *given])


def hint(language: LanguageCode, known: Sequence[str], style: WritingStyle) -> str:
    """Returns Whisper's prompt. It holds `known`, and every figure and code word once, whatever the call holds."""
    symbols = [word.lower() for word in (*CODE_WORDS.values(), *language_for(language).digits())]
    shuffled = sorted([*symbols, *known], key=lambda term: zlib.crc32(term.encode()))
    return " ".join(shuffled) if style == "bare" else f"{', '.join(term.title() for term in shuffled)}."


def _without_figures(entry: str) -> list[str]:
    words = re.findall(r"\w+", entry.lower().replace("x-ray", "xray"))
    kept = [word for word in words if word.isalpha() and len(word) > 1 and word not in _figures_and_letters()]
    return [" ".join(kept)] if kept == words and 0 < len(kept) <= _LONGEST_TERM else kept


@cache
def _figures_and_letters() -> frozenset[str]:
    found = {word.lower() for word in ITU_DIGITS}
    for language in every_language():
        found |= {*symbol_words(language.code), *(word.lower() for word in language.digits("smcp"))}
        found |= {word for number in range(1001) for word in words_in(language.cardinal(number))}
    return frozenset(found)
