"""What the words of a paragraph tell about it. The words are in each language's `notation.toml`."""

import re
from collections.abc import Sequence

from sayagain.base.errors import InputError
from sayagain.lessons.formats.headers import column_named
from sayagain.text.languages import language_for
from sayagain.text.languages.patterns import pattern
from sayagain.text.notation import language_of
from sayagain.text.procedures import parse_station


def _words(source: str) -> re.Pattern[str]:
    """`<name>` stands for the words of that name."""
    return re.compile(re.sub(r"(?<!\?P)<([a-z_]+)>", lambda name: pattern(name[1]), source), re.IGNORECASE)


_SIGNAL = _words(r"\W{0,3}<signal>\b")
_CALL_OPENING = _words(r"\W{0,3}(?:(?:<signal>(?: relay)?\W{0,3}){2}|(?:<all_stations>\W{0,3}){2})")
_ADDRESS = _words(r"\W{0,3}(?:<signal>|<all_stations>)\b")
_CALLER = _words(r"\b<caller>\b(?! <after_prose_this_is>\b)")
_LAST_WORD = _words(r"(?:(?:^|[\n.,!?;–-])\s*(?:<last_word>|<closing>)|\s(?-i:OVER|OUT)|\sover and out)\W{0,3}\Z")
_FINAL_WORD = _words(r"\b<final_word>\W{0,3}\Z")
_SHORT_CALLER = _words(r"\b(?:<caller>|<caller_word>)\b")
_FORECAST = _words(r"\b<forecast_word>\b")
_CLASS_VERB = _words(r"(?:^|[.!:] |\n|\b(?:bitte|please|<and>) )<class_verb>\b")
_CLASS_OBJECT = _words(r"\b<class_object>(?!\w)")
_CLASS_REMARK = _words(r"\W{0,3}(?:<class_remark>|<glossary_word>:)")
_SITUATION = _words(r"<situation>\b")
_HEADING = _words(r"\b<heading_word>\b|^<section_word> (?:\d{1,3}|(?-i:[A-Z]|[IVX]{1,4}))\b|^<heading_phrase>:?$")
_ANSWERS = _words(r"\b<answers_word>\b")
_FORM = _words(r"(?:<form_field> ?(?::[\s_.…]*+|\s*+[_.…]{4}[\s_.…]*+)){1,6}")
_SIGNATURE = _words(r"(?:<form_field>[,/]?\s++){2,4}<form_field>(?: \w+)?")
_BLANK = re.compile(r"(?:[^\W\d_]++ ?){1,3}:\s*+[_.…]{4}[\s_.…]*+(?:(?:/|\w{2,3}) ?\d{1,3})?")
_BOXES = ("☐", "☑", "☒")
_QUESTION = re.compile(r"[^_]{1,120}\?\s*+(?:_{4}|[.…]{8})[\s_.…]*+")
_CONTENTS = re.compile(r"[^.]{1,80}(?:\. ?){5,}+\s*+\d{1,3}")
_PAGE = _words(r"[-– ]*<page_word> ?\d{1,3}(?: ?(?:/|\w{2,3}) ?\d{1,3})?[-– ]*|[-–] ?\d{1,3} ?[-–]")
_SPEAKER = re.compile(r"([^\W\d_][\w ./'’-]{0,50}?) ?:\s+(?=\S)")
_SENTENCE_END = re.compile(r"[.!?+][\"'“”»«)]?\Z")
_FIGURES = re.compile(r"\d+")
_LONGEST_HEADING = 100
_LONGEST_INSTRUCTION = 600


def ends_sentence(text: str) -> bool:
    return bool(_SENTENCE_END.search(text[-2:]))


def is_short(text: str, words: int = 12) -> bool:
    """One line that is no sentence, as a heading is."""
    is_brief = 0 < len(text) <= _LONGEST_HEADING and len(text.split()) <= words
    return is_brief and "\n" not in text and not ends_sentence(text) and not text.endswith((",", "-", ";"))


def has_signal(text: str) -> bool:
    return bool(_SIGNAL.match(text))


def opens_call(text: str) -> bool:
    """With a signal word or "all stations", twice or more."""
    return bool(_CALL_OPENING.match(text))


def is_address(text: str) -> bool:
    return bool(_ADDRESS.match(text))


def names_caller(text: str) -> bool:
    return bool(_CALLER.search(text[:400]))


def opens_with_caller(text: str) -> bool:
    return bool(_CALLER.match(text))


def ends_call(text: str) -> bool:
    return bool(_LAST_WORD.search(text[-24:] if len(text) <= 24 else f"x{text[-24:]}"))


def is_call(text: str) -> bool:
    """Or a line of one."""
    return opens_call(text) or names_caller(text) or ends_call(text)


def is_instruction(text: str) -> bool:
    """A verb alone is not enough: a station may well say "Sprechen Sie langsamer"."""
    if len(text) > _LONGEST_INSTRUCTION or text.isupper():
        return False
    is_order = _CLASS_VERB.search(text) and _CLASS_OBJECT.search(text) and not (text.endswith("?") or ": " in text)
    return bool(is_order or _CLASS_REMARK.match(text)) and not (is_call(text) or is_address(text))


def after_order(text: str) -> int:
    """Where the message starts in "Übersetzen Sie: We are aground"; 0 if no order in another language comes first."""
    order, colon, message = text[:_LONGEST_INSTRUCTION].partition(": ")
    if not (colon and _CLASS_VERB.match(order)) or is_call(order):
        return 0
    languages = {language_of(order), language_of(message)}
    return len(order + colon) if len(languages - {None}) == 2 else 0


def is_aside(text: str) -> bool:
    """A stage direction."""
    return text[:1] + text[-1:] == "()" and len(text.split()) <= 6


def is_situation(text: str) -> bool:
    """The story before a call that the learner is to make."""
    return bool(_SITUATION.match(text)) and not is_call(text)


def has_heading_words(text: str) -> bool:
    return is_short(text) and bool(_HEADING.search(text)) and not is_call(text)


def heads_answers(text: str) -> bool:
    return bool(_ANSWERS.search(text))


def is_furniture(text: str) -> bool:
    """A page number, a line of the table of contents, or blanks and boxes for the learner to fill in."""
    kinds = (_FORM, _SIGNATURE, _BLANK, _QUESTION, _CONTENTS, _PAGE)
    return len(text) < 200 and (text[:1] in _BOXES or any(kind.fullmatch(text) for kind in kinds))


def translates(text: str, other: str) -> bool:
    """They are in two languages, of about one length, and have much the same figures."""
    if not (text and 0.4 < len(other) / len(text) < 2.5):
        return False
    figures, others = (set(_FIGURES.findall(each)) for each in (text, other))
    if len(figures & others) * 2 < len(figures | others):
        return False
    if has_signal(text) != has_signal(other):
        return False
    first, second = language_of(text), language_of(other)
    return bool(first and second and first != second)


def is_international(text: str) -> bool:
    code = language_of(text)
    return bool(code and language_for(code).is_international)


def has_speaker(line: str) -> bool:
    match = _SPEAKER.match(line)
    return bool(match and not (column_named(match[1]) or is_address(line) or names_caller(match[1])))


def turns(lines: Sequence[str]) -> list[tuple[str, str]]:
    """Who says what, if the lines are a dialogue with a name and a colon before each turn. A forecast's are not."""
    if len(lines) < 2 or not has_speaker(lines[0]):
        return _dashed_turns(lines)
    found: list[tuple[str, list[str]]] = []
    for line in lines:
        if has_speaker(line) and (match := _SPEAKER.match(line)):
            found.append((match[1], [line[match.end() :]]))
        else:
            found[-1][1].append(line)
    said = [(name, "\n".join(texts)) for name, texts in found]
    names = {name for name, _ in said}
    spoken = sum(is_call(text) or text.endswith("?") for _, text in said)
    is_named = any(name.casefold() in text.casefold() for name in names for _, text in said)
    is_talk = spoken and (len(names) < len(said) or (spoken * 2 >= len(said) and (is_named or len(said) == 2)))
    return said if len(names) > 1 and is_talk and all(map(_is_station, names)) else []


def _dashed_turns(lines: Sequence[str]) -> list[tuple[str, str]]:
    """As `turns`, for two speakers with only a dash before each turn. A list of whole calls has dashes too."""
    said = [line[2:].strip() for line in lines if is_dashed(line)]
    if not 1 < len(said) == len(lines) or any(map(is_address, said[1:])):
        return []
    is_open = said[0].endswith("?") or (ends_call(said[0]) and not _FINAL_WORD.search(said[0]))
    is_answered = _SHORT_CALLER.search(said[0]) and sum(map(is_call, said)) + sum("?" in text for text in said) > 0
    return [("AB"[number % 2], text) for number, text in enumerate(said)] if is_open and is_answered else []


def is_dashed(line: str) -> bool:
    return line[:2] in ("– ", "— ", "- ")


def is_forecast_area(line: str, before: str) -> bool:
    """A line such as "German Bight: west 6", after another or after the forecast's opening."""
    is_area = has_speaker(line) and line.partition(":")[2].lstrip()[:1].islower() and not is_call(line)
    return is_area and bool(_FORECAST.search(before))


def _is_station(name: str) -> bool:
    try:
        parse_station(name)
    except InputError:
        return False
    return True
