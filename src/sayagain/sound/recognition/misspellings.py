"""Corrects Whisper's misspellings of radio terms, and marks the figures and letters that are in doubt."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from math import prod

from rapidfuzz.distance import Levenshtein

from sayagain.base.spelling import CODE_WORDS, transliterated
from sayagain.sound.recognition.hints import SIGNALS
from sayagain.sound.recognition.symbols import symbol_words
from sayagain.sound.recognition.words import HeardWord
from sayagain.text.languages import INTERNATIONAL, LanguageCode, language_for

_SOUNDS = [
    *[("ph|v|w(?=[aeiou])", "f"), ("c(?=[eiy])|(?<![aeiou])c$|z|^x(?=i)", "s"), ("x", "ks"), ("s?ch|sh|j", "S")],
    *[("qu?|ck?|g", "k"), ("th|d", "t"), ("b", "p"), ("h|w", "")],
    *[("[eo]r$", "a"), ("[aeiouy]+", "a"), (r"(.)\1+", r"\1")],
]
_CODE_WORDS = tuple(word.lower() for word in CODE_WORDS.values())
DOUBTED = 0.5  # a word that Whisper gave a better chance stays, except amid figures and letters
_LEAST_CHANCE, _LEAST_LEAD = 0.25, 0.75


def with_spellings_corrected(
    words: Sequence[HeardWord], language: LanguageCode, known: Sequence[str]
) -> list[HeardWord]:
    """Returns the words with misspelt terms corrected. `known` holds the hint's terms, which are never replaced."""
    kept = {*_symbols(language), *(word for term in known for word in term.split())}
    result = [
        replace(word, is_unsure=True) if _is_doubtful(words, at, language) else word for at, word in enumerate(words)
    ]
    for width in (2, 1, 3):
        for at in reversed(range(len(result) - width + 1)):
            own = result[at : at + width]
            if len(own) == width and (better := _meant(own, _neighbours(result, at, width), kept, language)):
                result[at : at + width] = better
    return [_as_prescribed(word, language) for word in result]


def spelling_of(symbol: str, language: LanguageCode) -> str:
    return (language_for(language).digits()[int(symbol)] if symbol.isdigit() else CODE_WORDS[symbol]).lower()


def _as_prescribed(word: HeardWord, language: LanguageCode) -> HeardWord:
    """Gives a code word its usual spelling, as Mike for "mic". Only a figure or code word stays marked as unsure."""
    symbol = _symbols(language).get(word.text, "")
    text = spelling_of(symbol, language) if symbol.isalpha() else word.text
    return replace(word, text=text, is_unsure=word.is_unsure and is_symbol(word.text, language))


def is_symbol(text: str, language: LanguageCode) -> bool:
    """Tells whether a word is a figure or code word. "to" and "for" are left to the marker, which sees the context."""
    return text[0].isdigit() or text in _symbols(language)


@cache
def _symbols(language: LanguageCode) -> dict[str, str]:
    found = symbol_words(INTERNATIONAL) | symbol_words(language) | {"x-ray": "X"}
    found |= {word.lower(): str(digit) for digit, word in enumerate(language_for(INTERNATIONAL).digits("smcp"))}
    return {word: symbol for word, symbol in found.items() if word not in ("to", "too", "for", "fore", "won", "ate")}


def _neighbours(words: Sequence[HeardWord], at: int, width: int) -> list[str]:
    return [word.text for word in (*words[max(at - 1, 0) : at], *words[at + width : at + width + 1])]


def _meant(own: list[HeardWord], neighbours: list[str], kept: set[str], language: LanguageCode) -> list[HeardWord]:
    texts, chance = [word.text for word in own], prod(word.chance for word in own)
    written = "".join(texts)
    if all(text in kept for text in texts) or any(is_symbol(text, language) for text in texts):
        return []
    beside = [text for text in neighbours if is_symbol(text, language)]
    for term, is_near in _alike(written, beside, language):
        parts, (start, end) = term.split(), (own[0].start, own[-1].end)
        is_doubted = chance < DOUBTED or len(parts) > 1 or (len(beside) == 2 and (is_near or term in _CODE_WORDS))
        if written == "".join(parts) or (is_doubted and all(text in parts for text in texts if text in kept)):
            return [HeardWord(part, start, end, is_unsure=is_near) for part in parts]
    return []


def _alike(written: str, beside: list[str], language: LanguageCode) -> Iterator[tuple[str, bool]]:
    """Yields the terms that sound like `written`, each with whether it only nearly does.

    `beside` holds the figures and code words next to it.
    """
    sound, own = sound_of(written), language_for(language)
    in_group = (*_CODE_WORDS, own.data("spoken")["words"]["decimal"].lower(), "utc", "mmsi") if beside else ()
    for term in (*in_group, *(signal for signal in SIGNALS if len(signal) > 5)):
        if sound == sound_of(term) and Levenshtein.normalized_similarity(written, term) >= 0.4:
            yield term, False
    if len(beside) == 2 or any(_symbols(language).get(text, "").isalpha() for text in beside):
        for term in in_group:
            if len(sound) > 4 and sound[0] == sound_of(term)[0] and Levenshtein.distance(sound, sound_of(term)) == 1:
                yield term, True
    if len(beside) == 2:
        for digit in map(str.lower, own.digits()):
            if Levenshtein.normalized_similarity(written, digit) >= 0.7:
                yield digit, True


@lru_cache(maxsize=2000)
def sound_of(text: str) -> str:
    """Returns a phonetic key, in which voiced and unvoiced consonants are the same, and so are all vowels."""
    sound = re.sub("[^a-z]", "", transliterated(text))
    for letters, value in _SOUNDS:
        sound = re.sub(letters, value, sound)
    return sound


def _is_doubtful(words: Sequence[HeardWord], at: int, language: LanguageCode) -> bool:
    """Tells whether Whisper nearly wrote another figure or letter, nearly repeated this one, or found it unlikely."""
    word, symbols = words[at], _symbols(language)
    if word.text[0].isdigit():
        return word.chance < _LEAST_CHANCE
    if word.text not in symbols or not word.rivals:
        return False
    if at > 2 and {other.text for other in words[at - 3 : at]} == {word.text} and word.chance < _LEAST_LEAD:
        return True  # it loses count in a long run
    symbol = symbols[word.text]
    own = sum(chance for text, chance in word.rivals if symbol in _begun(text, language) or _begins(text, word.text))
    other = sum(
        chance
        for text, chance in word.rivals
        if (begun := _begun(text, language)) and symbol not in begun and not _begins(text, word.text)
    )
    after = words[at + 1] if at + 1 < len(words) and words[at + 1].text not in symbols else None
    again = sum(chance for text, chance in after.rivals if _begun(text, language) == {symbol}) if after else 0
    return own < _LEAST_LEAD * (own + other) or again > 1 - _LEAST_LEAD or (symbol.isdigit() and own < _LEAST_CHANCE)


def _begins(token: str, word: str) -> bool:
    return bool(token.strip()) and word.startswith(token.strip().lower())


def _begun(token: str, language: LanguageCode) -> set[str]:
    """Returns the figures and letters whose word may start with this token."""
    text = token.strip().lower()
    if text.isdigit():
        return {text[0]}
    if whole := symbol_words(language).get(text):
        return {whole}
    return {symbol for word, symbol in _symbols(language).items() if len(text) > 1 and word.startswith(text)}
