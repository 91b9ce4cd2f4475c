"""Evidence from a line by itself: its look and its words."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence, Set
from functools import lru_cache

from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Line
from sayagain.lessons.formats.runs import PLAIN, Look

_POSITION_TIME_OR_CALL_SIGN = r"\d[-°] ?\d[\d.,'′ ]{0,8}(?-i:[NS])\b|\d ?UTC\b|(?-i:/[A-Z][A-Z\d]{3,6}\b)"
_WORDS = {
    name: cues.words(source)
    for name, source in {
        "fact": rf"{_POSITION_TIME_OR_CALL_SIGN}|\b<channel> \d|\b<radio_phrase>\b",
        "first_person": r"\b<first_person>\b",
        "quoted": r"\A[\"„“»«].{20,}[\"“”«»]\.?\Z",
        "class_word": r"\b<class_word>\b",
        "remark": r"\A\W{0,3}<class_remark>",
        "situation": r"\A<situation>\b",
        "dated": r"\A(?=.{0,60}\Z).*(?:\d\.\d\d?\.|[^\W\d_]{3},? |\d/)(?:19|20)\d\d\b",
        "word_pair": r"\A(?=.{0,90}(?:\n|\Z))[^.!?\d\n]{2,40} [=–—→-] [^.!?\d\n]{2,60}(?:\n|\Z)|\A[^.!?]{2,40} = ",
        "quotes_a_word": r"[^\W\d] [\"„“»‚‘][a-z][^\"„“”»«]{1,25}[\"“”«‘’]",
        "bracketed": r"\A[(\[][^()\[\]]*[)\]]\.?\Z",
        "announces": r":\Z",
        "gaps": r"_{4}|\.{6}|…{3}",
        "box": rf"(?:\A|\? ){cues.BOX}",
        "true_or_false": r"\w[.?] .{0,6}\b<verdict>\W{1,8}<verdict>\W{0,4}\Z",
        "verdict": rf"\A(?:\W{{0,2}}<verdict>\W{{0,2}}|{cues.BOX})\Z",
        "arrow": r"\A(?:[→⇒➔➜]|[-=]>)",
        "enumerates": r"\A\(?(?:1[.):] .{1,80} \(?2|a[.)] .{1,80} \(?b)[.):] ",
    }.items()
}
_NOT_NAUTICAL, _NAUTICAL, _VERY_NAUTICAL = 0.15, 0.3, 0.6
_SIZE_STEP_PT = 0.9


def body_look(lines: Sequence[Line]) -> Look:
    """Returns the look of most of the text. Sentences count more than short lines, which may be headings."""
    looks = Counter[Look]()
    for line in lines:
        if line.style == "text":
            looks[line.look._replace(italic=False)] += len(line.text) * (1 if cues.is_short(line.text) else 5)
    return looks.most_common(1)[0][0] if looks else PLAIN


def evidence_of_look(line: Line, body: Look) -> Iterator[str]:
    look = line.look
    is_larger = look.size_pt > body.size_pt + _SIZE_STEP_PT
    is_marked = look.bold > body.bold or look.underlined > body.underlined or look.centred > body.centred
    yield "any"
    if line.style != "text":
        yield line.style
    elif (is_larger or is_marked) and cues.is_short(line.text.rstrip("!?" if is_larger else ""), 16):
        yield "stands_out"
    if look.size_pt < body.size_pt - _SIZE_STEP_PT:
        yield "small_print"
    if not line.text:
        yield "label_alone"


@lru_cache(maxsize=256)
def evidence_of_words(text: str) -> frozenset[str]:
    """Two signs make a call: its opening, its address, "this is" or its last word. Other words then tell nothing."""
    start = text[: cues.TELLING_CHARACTERS]
    signs_of_a_call = cues.opens_call(text) + cues.is_address(text) + cues.names_caller(text) + cues.ends_call(text)
    if signs_of_a_call > 1:
        return frozenset({"call", "gaps"} if _WORDS["gaps"].search(start) else {"call"})
    # Everyday verbs count as nautical, so an order to the class would seem to be.
    is_instruction = cues.is_instruction(text)
    share, is_short = 0 if is_instruction else cues.trade_share(text), cues.is_short(text.rstrip(":"), 8)
    tests = {
        "word_of_a_call": signs_of_a_call,
        "asks": cues.asks(text),
        "instruction": is_instruction,
        "order": cues.has_class_verb(text),
        "short": is_short,
        "heading_words": cues.has_heading_words(text),
        "letterhead": cues.is_letterhead(text),
        "furniture": cues.is_furniture(text),
        "no_words": text and not re.search(r"[^\W_]|\+", start),
        "telex": text.isupper() and len(text) > 40,
        "shouted": text.isupper() and is_short and not re.search(r"\d", text),
        "not_nautical": share < _NOT_NAUTICAL,
        "nautical": share >= _NAUTICAL and not is_short,
        "very_nautical": share >= _VERY_NAUTICAL and not is_short,
    }
    return frozenset([*cues.holding(tests), *(name for name, words in _WORDS.items() if words.search(start))])


def looks_like_a_heading(line: Line, names: Set[str]) -> bool:
    if line.is_lead or line.beside or line.is_header or names & {"call", "line_of_a_call"}:
        return False
    return bool(names & {"title", "heading", "stands_out", "heading_words"})


def looks_like_traffic(names: Set[str]) -> bool:
    is_for_the_class = names & {"asks", "instruction", "class_word", "situation", "remark", "short"}
    has_signs = names & {"fact", "telex", "frame", "nautical", "word_of_a_call"}
    return "call" in names or bool(has_signs and not is_for_the_class)
