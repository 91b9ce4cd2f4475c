"""Checks the words that are neither radio terms nor part of the task, since Whisper may have misheard them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from rapidfuzz.distance import Levenshtein

from sayagain.sound.recognition.hints import SIGNALS
from sayagain.sound.recognition.misspellings import DOUBTED, is_symbol, sound_of, spelling_of
from sayagain.sound.recognition.symbols import symbol_words
from sayagain.sound.recognition.words import HeardWord
from sayagain.text.languages import LanguageCode, language_for
from sayagain.text.languages.patterns import fits, plain_words, table

_NEAR_CHANCE = 0.1  # of the word's own: with as much, Whisper nearly wrote the rival
_LIKE_A_TERM = 0.7
_SHORT_WORD, _ROW = 4, 2


def with_unknown_words_checked(
    words: Sequence[HeardWord], language: LanguageCode, known: Sequence[str]
) -> list[HeardWord]:
    """Replaces each unknown word by the term or figure that it probably was, or marks it as unsure if it is unlikely.

    A figure or code word that is put in is always marked as unsure.
    """
    terms = {word for term in known for word in term.split()}
    return [
        word if word.text in terms or _is_character(word.text, language) else _meant(words, at, terms, language)
        for at, word in enumerate(words)
    ]


def _meant(words: Sequence[HeardWord], at: int, terms: set[str], language: LanguageCode) -> HeardWord:
    word = words[at]
    if parts := _two_terms(word.text, terms):
        return replace(word, text=parts)
    rivals: Counter[str] = Counter()
    for token, chance in word.rivals:
        rivals[token.strip().lower()] += chance  # type: ignore[assignment]
    term = next((text for text, chance in rivals.most_common() if text in terms and chance > word.chance), "")
    if _resembles(word.text, {term}):
        return replace(word, text=term)
    doubted = replace(word, is_unsure=word.chance < DOUBTED and len(word.text) >= _SHORT_WORD)
    before, after = (_row(side, language) for side in (words[:at][::-1], words[at + 1 :]))
    if word.chance < DOUBTED and not _is_function_word(word.text):
        ways = [way for way in map(str.lower, plain_words("call_way")) if _resembles(word.text, {way})]
        if before and ways:  # "total" after a kilometre is "zu Tal"
            return replace(word, text=ways[0])
        if (before or after) and (digit := _digit_of_its_sound(word.text, language)):
            return replace(word, text=digit, is_unsure=True)
    if _resembles(word.text, terms):  # the marker will know it by its sound
        return doubted
    symbol, chance = _likeliest_symbol(rivals, language)
    is_in_row = min(before, after) >= _ROW and len(word.text) <= _SHORT_WORD and not _is_function_word(word.text)
    if symbol and (is_in_row or ((before or after) and chance >= _NEAR_CHANCE * word.chance)):
        return replace(word, text=spelling_of(symbol, language), is_unsure=True)
    return doubted


def _two_terms(text: str, terms: set[str]) -> str:
    """Returns the two terms that a compound consists of, or "".

    In German, Whisper joins a vessel's type and its name. Signal words do not count: "overboard" holds no "over".
    """
    cuts = ((text[:at], text[at:]) for at in range(_SHORT_WORD - 1, len(text) - 2))
    return next((" ".join(parts) for parts in cuts if terms.difference(SIGNALS).issuperset(parts)), "")


def _digit_of_its_sound(text: str, language: LanguageCode) -> str:
    digits = map(str.lower, language_for(language).digits())
    return next((digit for digit in digits if sound_of(digit) == sound_of(text)), "")


def _likeliest_symbol(rivals: Counter[str], language: LanguageCode) -> tuple[str, float]:
    chances: Counter[str] = Counter()
    for text, chance in rivals.items():
        if symbol := symbol_words(language).get(text):
            chances[symbol] += chance
    return chances.most_common(1)[0] if chances else ("", 0.0)


def _row(words: Sequence[HeardWord], language: LanguageCode) -> int:
    """Counts the words at the start that belong to a row of figures and letters."""
    decimal = language_for(language).data("spoken")["words"]["decimal"].lower()
    others = (at for at, word in enumerate(words) if not (_is_character(word.text, language) or word.text == decimal))
    return next(others, len(words))


def _is_character(text: str, language: LanguageCode) -> bool:
    return is_symbol(text, language) or text.upper() in table("digit_homophones")


def _is_function_word(text: str) -> bool:
    return fits("call_small_word", text.upper())


def _resembles(text: str, terms: set[str]) -> bool:
    """Tells whether a word sounds like one of the terms. A short word never does, since too many sound alike."""
    own = sound_of(text)
    alike = (Levenshtein.normalized_similarity(own, sound_of(term)) for term in terms)
    return len(own) >= _SHORT_WORD and max(alike, default=0) >= _LIKE_A_TERM
