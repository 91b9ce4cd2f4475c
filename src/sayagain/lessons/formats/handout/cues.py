"""What the words of a line tell about it. The words are in each language's `notation.toml`."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache

from sayagain.base.errors import InputError
from sayagain.text.languages import CODES, LanguageCode, language_for
from sayagain.text.languages.patterns import pattern
from sayagain.text.languages.vocabulary import load_vocabulary
from sayagain.text.notation import language_of
from sayagain.text.procedures import parse_station

BOX = r"(?:[☐☑☒□○◯❑]|\[ ?[xX]? ?\]|\( ?[xX]? ?\)|\A[oO](?= \S))"
TELLING_CHARACTERS = 600
"""So much of a text's beginning is enough to tell what it is."""


def words(source: str) -> re.Pattern[str]:
    """Compiles a pattern in which `<name>` stands for the words of that name, in any language and case."""
    return re.compile(re.sub(r"(?<!\?P)<([a-z_]+)>", lambda name: pattern(name[1]), source), re.IGNORECASE)


_SIGNAL = words(r"\W{0,3}<signal>\b")
_CALL_OPENING = words(r"\W{0,3}(?:(?:<signal>(?: relay)?\W{0,3}){2}|(?:<all_stations>\W{0,3}){2})")
_ADDRESS = words(r"\W{0,3}(?:<signal>|<all_stations>)\b")
_CALLER = words(
    r"\b<caller>\s(?:(?!<after_prose_this_is>\b)|the (?=\S+ ))(?:[\w/]+\s){0,3}?\W?(?-i:[A-ZÄÖÜ])"
    r"|(?:^|, |\n)<caller_word> (?-i:[A-ZÄÖÜ])"
)
_LAST_WORD = words(r"(?:(?:^|[\n.,!?;–-])\s*(?:<last_word>|<closing>)|\s(?-i:OVER|OUT)|\sover and out)\W{0,3}\Z")
_FINAL_WORD = words(r"\b<final_word>\W{0,3}\Z")
_CLASS_VERB = words(r"(?:^|[.!:] |\n|\b(?:<please>|<and>) )<class_verb>\b")
_CLASS_OBJECT = words(r"\b<class_object>(?!\w)")
_HEADING = words(r"\b<heading_word>\b|^<section_word> (?:\d{1,3}|(?-i:[A-Z]|[IVX]{1,4}))\b|^<heading_phrase>:?$")
_SECTION_OR_CHANNEL = words(r"<section_word>|<channel>|<page_word>|<signal>")
_FORM = words(r"(?:(?:<form_field>[,/] ?)?<form_field> ?(?::[\s_.…]*+|\s*+[_.…]{4}[\s_.…]*+)){1,6}")
_SIGNATURE = words(r"(?:<form_field>[,/]?\s++){2,4}<form_field>(?: \w+)?")
_BLANK = re.compile(r"(?:(?:[^\W\d_]++[ ,/]{0,2}){1,3}:\s*+[_.…]{4}[\s_.…]*+)+(?:(?:/|\w{2,3}) ?\d{1,3}(?: \w+)?)?")
_TOTAL = words(r"<total>:?")
_CONTENTS = re.compile(r"[^.]{1,80}(?:\. ?){5,}+\s*+\d{1,3}")
_PAGE = words(r"[-– ]*<page_word> ?\d{1,3}(?: ?(?:/|\w{2,3}) ?\d{1,3})?[-– ]*|[-–] ?\d{1,3} ?[-–]")
_QUESTION = words(r"(?s:.*)\?[\s_.…\"“”]*+(?:\([^()]{0,30}\))?\Z|\W{0,2}<question_word>\b[^.!?]{0,150}\?")
_LETTERHEAD = words(r"\b<letterhead_word>\b|©|www\.|\S@\S|\b\d{5} (?-i:[A-ZÄÖÜ][a-zäöü])")
_PARTY = words(r"(?-i:[A-Z]\d?)|<party>(?: \w)?")
_SENTENCE_END = re.compile(r"[.!?+][\"'“”»«)]?\Z")
_WORD = re.compile(r"[^\W\d_]{3,}")
_TRADE_LISTS = ("familiar", "vessel_types", "mark_words", "weather_words", "shore_words")
_LONGEST_HEADING = 100


def holding(tests: Mapping[str, object]) -> Iterator[str]:
    """Yields the names of the tests that hold."""
    return (name for name, holds in tests.items() if holds)


def ends_sentence(text: str) -> bool:
    return bool(_SENTENCE_END.search(text[-2:]))


def is_short(text: str, words: int = 12) -> bool:
    """Tells whether this is one line that is no sentence, as a heading is."""
    is_brief = 0 < len(text) <= _LONGEST_HEADING and len(text.split()) <= words
    return is_brief and "\n" not in text and not ends_sentence(text) and not text.endswith((",", "-", ";"))


def has_signal(text: str) -> bool:
    return bool(_SIGNAL.match(text))


def opens_call(text: str) -> bool:
    """Tells whether the text begins with a signal word or "all stations", twice or more."""
    return bool(_CALL_OPENING.match(text))


def is_address(text: str) -> bool:
    return bool(_ADDRESS.match(text))


def names_caller(text: str) -> bool:
    return bool(_CALLER.search(text[:400]))


def after_caller(text: str) -> str:
    """Returns a call from "this is" on, or an empty text."""
    match = _CALLER.search(text[:400])
    return text[match.start() :] if match else ""


def opens_with_caller(text: str) -> bool:
    return bool(_CALLER.match(text))


def ends_call(text: str) -> bool:
    return bool(_LAST_WORD.search(text[-24:] if len(text) <= 24 else f"x{text[-24:]}"))


def ends_exchange(text: str) -> bool:
    """Tells whether the last word says that no answer is expected."""
    return ends_call(text) and bool(_FINAL_WORD.search(text[-24:]))


def is_call(text: str) -> bool:
    """Tells whether this is a call, or a line of one."""
    return opens_call(text) or names_caller(text) or ends_call(text)


def asks(text: str) -> bool:
    return len(text) < TELLING_CHARACTERS and "?" in text and bool(_QUESTION.match(text))


def has_option_letter(text: str) -> bool:
    """Tells whether a text begins as "B She is aground" does."""
    return bool(re.match(r"[A-E] [A-ZÄÖÜ\d]", text))


def has_class_verb(text: str) -> bool:
    return bool(_CLASS_VERB.search(text[:TELLING_CHARACTERS]))


def is_instruction(text: str) -> bool:
    """Tells whether this is an order to the class. It needs an object: a station may say "Sprechen Sie langsamer"."""
    is_order = len(text) < TELLING_CHARACTERS and has_class_verb(text) and _CLASS_OBJECT.search(text)
    return bool(is_order) and not (text.isupper() or is_address(text) or ": " in text)


def has_heading_words(text: str) -> bool:
    return is_short(text) and bool(_HEADING.search(text)) and not is_call(text)


def counts_something_else(word: str) -> bool:
    """Tells whether a number after this word counts no exercise, as in "Teil 2", "Kanal 10" and "Buoy 4"."""
    lists = ("mark_words", "weather_words", "months", "course_words")
    last = word.split()[-1]
    return bool(_SECTION_OR_CHANNEL.fullmatch(last)) or any(load_vocabulary(code).has(last, *lists) for code in CODES)


def is_letterhead(text: str) -> bool:
    return len(text) < 200 and bool(_LETTERHEAD.search(text))


def is_furniture(text: str) -> bool:
    """Tells whether this is a page number, a line of the table of contents, or blanks for the learner's name."""
    return len(text) < 200 and any(
        kind.fullmatch(text) for kind in (_FORM, _SIGNATURE, _BLANK, _TOTAL, _CONTENTS, _PAGE)
    )


@lru_cache(maxsize=64)
def language(text: str) -> LanguageCode | None:
    return language_of(text[:TELLING_CHARACTERS])


def is_international(code: str | None) -> bool:
    return any(language_for(each).is_international for each in CODES if each == code)


def figures(text: str) -> set[str]:
    return set(re.findall(r"\d+", text))


def translates(text: str, other: str) -> bool:
    """Tells whether two texts are in two languages, are of about one length, and have much the same figures."""
    if not (text and 0.4 < len(other) / len(text) < 2.5) or has_signal(text) != has_signal(other):
        return False
    first, second = language(text), language(other)
    if not (first and second and first != second):
        return False
    own, others = figures(text), figures(other)
    return len(own & others) * 2 >= len(own | others)


def trade_share(text: str) -> float:
    """Returns how many of its words, apart from the small ones, are nautical."""
    kinds = [kind for word in _WORD.findall(text[:TELLING_CHARACTERS]) if (kind := _is_nautical(word)) is not None]
    return sum(kinds) / len(kinds) if kinds else 0


@lru_cache(maxsize=4096)
def _is_nautical(word: str) -> bool | None:
    """Returns None for a small word."""
    vocabularies = [load_vocabulary(code) for code in CODES]
    if any(each.has(word, "joining") for each in vocabularies):
        return None
    return any(each.has(word, *_TRADE_LISTS) for each in vocabularies)


def can_be_station(name: str) -> bool:
    try:
        parse_station(name)
    except InputError:
        return False
    return is_short(name, 5)


def is_station(name: str) -> bool:
    """Tells whether a name is plainly a station's, by a vessel's type, a call sign or a word such as "Schleuse"."""
    if not can_be_station(name):
        return False
    station = parse_station(name)
    is_kind = any(load_vocabulary(code).has(name, "vessel_types", "shore_words") for code in CODES)
    return bool(
        station.type or station.call_sign or station.mmsi or station.ashore or is_kind or _PARTY.fullmatch(name)
    )
