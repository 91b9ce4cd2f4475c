"""Notes to the class, dates and names. No list of words finds them all, but they stand out among the messages."""

import re
from collections import Counter
from collections.abc import Sequence

from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.assignments import Assignment
from sayagain.lessons.formats.handout.blocks import Joint, Line, joined
from sayagain.lessons.formats.handout.translations import text_and_translation
from sayagain.text.languages import CODES, LanguageCode
from sayagain.text.languages.patterns import pattern
from sayagain.text.languages.vocabulary import load_vocabulary
from sayagain.text.notation import language_of

_TRADE_LISTS = ("familiar", "vessel_types", "mark_words", "weather_words", "shore_words")
_WORD = re.compile(r"[^\W\d_]{3,}")
# A position, a time in UTC, a call sign or a channel.
_FACT = re.compile(rf"\d[-°] ?\d[\d.,'′ ]{{0,8}}[NS]\b|\d ?UTC\b|/[A-Z][A-Z\d]{{3,6}}\b|(?i:\b{pattern('channel')}) \d")
_CLASS_WORD = re.compile(rf"\b{pattern('class_word')}\b", re.IGNORECASE)
_GLOSSARY = re.compile(rf"\b{pattern('glossary_word')}\b", re.IGNORECASE)
_DATED = re.compile(r"(?:\d\.\d\d?\.|[^\W\d_]{3},? |\d/)(?:19|20)\d\d\b")
_LONGEST_REMARK = 400
_TRADE_SHARE = 0.3
_SAMPLE = 50


def mark_remarks(assignments: Sequence[Assignment], *, has_title: bool) -> None:
    """They get the role of an instruction. A handout that would have no message left keeps all.

    Bare paragraphs with no title, heading or number were written for sayagain, so only their own words count.
    """
    filled = [each for each in assignments if each.has_message]
    tabled = sum(len(line.table.tracks) for each in filled for line in each.paragraphs if line.table)
    numbered = [each for each in filled if each.label]
    is_ordered = len(numbered) + tabled > 1
    peers = [joined(text_and_translation(each.paragraphs)[0]) for each in (numbered or filled)[:_SAMPLE] if each.text]
    found: list[Line] = []
    for assignment in filled:
        lines = [each for each in assignment.paragraphs if each.role == "text"]
        if _GLOSSARY.search(assignment.heading) and all(cues.is_short(each.text, 4) for each in lines):
            found += lines
        elif assignment.label:
            found += _last_remarks(lines)
        elif not (is_ordered or has_title or assignment.heading):
            found += lines if _is_about_class(assignment.text) else ()
        elif lines and _is_remark(assignment, peers, is_ordered=is_ordered):
            found += lines
    if len(found) < sum(line.role != "instruction" for each in filled for line in each.paragraphs):
        for line in found:
            line.role = "instruction"


def _is_about_class(text: str) -> bool:
    return bool(_CLASS_WORD.search(text)) and not _is_surely_message(text) and _trade_share(text) < _TRADE_SHARE


def _is_remark(assignment: Assignment, peers: list[str], *, is_ordered: bool) -> bool:
    text = assignment.text
    if cues.is_call(text) or any(line.field or line.beside for line in assignment.paragraphs):
        return False
    calls = list(filter(cues.is_call, peers))
    if is_ordered and len(calls) == len(peers) > 1 and not (cues.is_address(text) or text.isupper()):
        return True
    if cues.is_situation(text) and calls:
        return True
    if _is_surely_message(text):
        return False
    share = _trade_share(text)
    if (_DATED.search(text) and cues.is_short(text, 8)) or _CLASS_WORD.search(text):
        return is_ordered or share < _TRADE_SHARE
    if len(calls) > 1 and share < 2 * _TRADE_SHARE and language_of(text) not in (None, *map(language_of, calls[:12])):
        return True
    if not is_ordered and share:
        return False
    others = [peer for peer in peers if peer != text]
    own, usual = language_of(text), _usual_language(others)
    is_foreign = bool(own and usual and own != usual)
    if is_ordered:
        return share < _TRADE_SHARE or (is_foreign and share < 2 * _TRADE_SHARE)
    return len(others) > 1 and (is_foreign or sum(map(cues.is_call, others)) * 4 >= len(others) * 3)


def _last_remarks(lines: list[Line]) -> list[Line]:
    """Paragraphs at the end of an assignment, after a call is over or in another language, that are no translation."""
    found: list[Line] = []
    while len(lines) > 1:
        *before, last = lines
        if last.joint < Joint.PARAGRAPH or last.field or last.beside or _is_surely_message(last.text):
            break
        is_pair = bool(text_and_translation(before)[1])
        if text_and_translation(lines)[1] and not (is_pair and last.look != before[-1].look):
            break
        own, usual = language_of(last.text), language_of(before[0].text)
        is_apart = cues.ends_call(before[-1].text) or (own and usual and own != usual) or _CLASS_WORD.search(last.text)
        most = _TRADE_SHARE * (2 if cues.ends_call(before[-1].text) else 1)
        if not is_apart or _trade_share(last.text) >= most or cues.has_speaker(last.text):
            break
        found.append(last)
        lines = before
    return found


def _is_surely_message(text: str) -> bool:
    is_telex = text.isupper() and len(text) > 40
    return (
        len(text) > _LONGEST_REMARK
        or is_telex
        or bool(_FACT.search(text))
        or cues.is_call(text)
        or cues.is_address(text)
    )


def _trade_share(text: str) -> float:
    """Of its words, apart from the small ones, how many are the trade's."""
    vocabularies = [load_vocabulary(code) for code in CODES]
    words = [word for word in _WORD.findall(text) if not any(each.has(word, "joining") for each in vocabularies)]
    known = sum(any(each.has(word, *_TRADE_LISTS) for each in vocabularies) for word in words)
    return known / len(words) if words else 1


def _usual_language(texts: Sequence[str]) -> LanguageCode | None:
    """That of three quarters of them."""
    ranked = Counter(filter(None, (language_of(text[:300]) for text in texts[:12]))).most_common()
    return ranked[0][0] if ranked and ranked[0][1] * 4 >= sum(count for _, count in ranked) * 3 else None
