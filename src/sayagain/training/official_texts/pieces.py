"""Cuts a document at each place where a text may end, and says how likely that is. A text is one piece or several."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from itertools import islice, pairwise

from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Joint
from sayagain.lessons.formats.handout.traits import evidence_of_words
from sayagain.text.languages import LanguageCode
from sayagain.training.official_texts.lines import PrintedLine, flowing
from sayagain.training.official_texts.telling import nautical_terms

NOT_TRAFFIC = frozenset({"asks", "instruction", "class_word", "situation", "remark", "announces", "box", "gaps"})
"""These signs of a handout's lines speak against radio traffic."""
_USUAL_TEXT = 420  # characters, which few texts exceed
_TELLING = 40  # characters, from which on the language of a part is trusted
_BETWEEN_SENTENCES = re.compile(r"(?<=[.!?\"“”])\s+(?=[A-ZÄÖÜ\"„])")
_DATE = cues.words(r"\b\d\d?\.\s<month_after_ordinal>\b")
_LONGEST_HEADING = 3  # words
_MOST_SENTENCES = 12


class Border(IntEnum):
    """What stands before a piece, from the weakest sign of a new text to the strongest."""

    UNENDED = 0
    """A line ends early, but with no full stop."""
    FULL_LINE = 1
    """A sentence ends just where its line is full."""
    LINE = 2
    PAGE = 3
    """A sentence ends a page, where an empty line would not show."""
    PARAGRAPH = 4
    GAP = 5
    CERTAIN = 6
    """A number, or the edge of a cell or a heading."""


_BORDERS = {Joint.PARAGRAPH: Border.PARAGRAPH, Joint.GAP: Border.GAP, Joint.RULE: Border.CERTAIN}
# These are in the measure of `pairing`, where two texts that tell all the same have 1.
_ODDS = {
    Border.UNENDED: 0.05,
    Border.FULL_LINE: 0.03,
    Border.LINE: 0.12,
    Border.PAGE: 0.12,
    Border.PARAGRAPH: 0.2,
    Border.GAP: 0.2,
    Border.CERTAIN: 1.0,
}
_WITHIN_STRONGER = -0.2
_ADDS_NOTHING = -0.03


@dataclass(frozen=True, slots=True)
class Piece:
    text: str
    """It keeps its lines' ends."""
    language: LanguageCode | None
    border: Border
    label: str = ""
    odds: float = 1.0
    """How much speaks for a text's beginning here. Below 0, more speaks against it."""


def pieces_of(lines: Sequence[PrintedLine]) -> list[Piece]:
    pieces = [part for piece in _runs(lines) for part in _by_language(piece)]
    for at, piece in enumerate(pieces):
        is_brief = len(piece.text) < _TELLING and piece.border <= Border.FULL_LINE
        if at and piece.border < Border.CERTAIN and (is_brief or not piece.language):
            pieces[at] = replace(piece, language=pieces[at - 1].language)
    return [replace(piece, odds=_odds(pieces, at)) for at, piece in enumerate(pieces)]


def text_of(pieces: Sequence[Piece]) -> str:
    return flowing("\n".join(piece.text for piece in pieces))


def sentences_of(text: str) -> list[str]:
    return _BETWEEN_SENTENCES.split(_DATE.sub("date", text))


def stands_apart(pieces: Sequence[Piece], places: range) -> bool:
    """Tells whether these pieces have a border of a paragraph or more at both ends, and only weaker ones within."""
    first, *within = (pieces[at].border for at in places)
    last = pieces[places.stop].border if places.stop < len(pieces) else Border.CERTAIN
    return min(first, last) > max([Border.PAGE, *within])


def has_stray_line(pieces: Sequence[Piece], places: range) -> bool:
    """Tells whether a line breaks off early with no punctuation, as a page's header does that comes only once."""
    lines = [line for at in places for line in pieces[at].text.split("\n")]
    width = max(map(len, lines), default=0)
    return any(len(line) * 2 < width and line[-1].isalnum() for line in lines[:-1])


def _runs(lines: Sequence[PrintedLine]) -> Iterator[Piece]:
    borders = [Border.CERTAIN, *(_border(*pair) for pair in pairwise(lines))]
    starts = [(at, border) for at, border in enumerate(borders[: len(lines)]) if border is not None]
    for (start, border), (end, _) in pairwise([*starts, (len(lines), Border.CERTAIN)]):
        yield Piece("\n".join(line.text for line in lines[start:end]), None, border, lines[start].label)


def _border(before: PrintedLine, line: PrintedLine) -> Border | None:
    """Returns None within a sentence."""
    is_cut = line.text[0].islower() and not cues.ends_sentence(before.text)
    if line.joint == Joint.RULE or (line.label and not (is_cut and line.label.isdecimal())):
        return Border.CERTAIN
    if _DATE.match(f"{before.text.split()[-1]} {line.text}"):
        return None
    is_apart = line.joint > max(before.wrap, Joint.LINE)
    border = _BORDERS[line.joint] if is_apart else Border.FULL_LINE if before.is_full else Border.LINE
    if line.text[0].islower() or not any(map(str.isalnum, line.text)) or before.text.endswith((",", "-", "/")):
        return None
    if cues.ends_sentence(before.text):
        return Border.PAGE if line.begins_page and Border.FULL_LINE < border < Border.GAP else border
    return None if before.is_full else border if is_apart and not line.begins_page else Border.UNENDED


def _by_language(piece: Piece) -> Iterator[Piece]:
    """Parts two languages, where the second follows in the same line or after a full one with no full stop."""
    text = piece.text
    gaps = [*islice(_BETWEEN_SENTENCES.finditer(text), _MOST_SENTENCES)]
    gaps += islice(re.finditer(r"\n(?=[A-ZÄÖÜ])", text), _MOST_SENTENCES)
    halves = [(text[: gap.start()], text[gap.end() :]) for gap in gaps]
    halves = [pair for pair in halves if min(map(len, pair)) >= _TELLING and _changes_language(*map(flowing, pair))]
    if not halves:
        yield replace(piece, language=cues.language(flowing(text)))
        return
    first, second = min(halves, key=lambda pair: abs(len(pair[0]) - len(pair[1])))
    yield replace(piece, text=first, language=cues.language(flowing(first)))
    yield Piece(second, cues.language(flowing(second)), Border.LINE)


def _changes_language(first: str, second: str) -> bool:
    """The second translates the first, or is another text, of which even the first sentence is in another language."""
    before, after = sentences_of(first)[-1], sentences_of(second)[0]
    languages = [cues.language(text) for text in (first, before, after, second)]
    is_another = None not in languages and languages[0] == languages[1] != languages[2] == languages[3]
    return cues.translates(first, second) or (is_another and cues.ends_sentence(first))


def _odds(pieces: Sequence[Piece], at: int) -> float:
    """A border counts against a new text if stronger ones stand around it, no further apart than one text is long."""
    piece = pieces[at]
    if piece.border == Border.CERTAIN or piece.language != pieces[at - 1].language:
        return _ODDS[Border.CERTAIN]
    if _is_aside(pieces, at) or _is_aside(pieces, at - 1):
        return _ODDS[max(piece.border, Border.LINE)]
    if piece.border not in (Border.UNENDED, Border.PAGE) and _between_stronger(pieces, at) <= _USUAL_TEXT:
        return _WITHIN_STRONGER
    if piece.border == Border.FULL_LINE and not re.search(r"\d", piece.text):
        return _ADDS_NOTHING
    return _ODDS[piece.border]


def _is_aside(pieces: Sequence[Piece], at: int) -> bool:
    """Prose goes on after a full line, unless the sea comes up."""
    text, language = pieces[at].text, pieces[at].language
    follows_prose = pieces[at].border == Border.FULL_LINE and _is_prose(pieces[at - 1].text)
    return _is_prose(text) or (follows_prose and not (language and nautical_terms(text, language)))


def _is_prose(text: str) -> bool:
    """Tells whether this is a heading, or speaks of the exam and not of the sea."""
    signs = evidence_of_words(text)
    is_heading = "heading_words" in signs or cues.is_short(text, _LONGEST_HEADING)
    return "fact" not in signs and (is_heading or not signs.isdisjoint(NOT_TRAFFIC))


def _between_stronger(pieces: Sequence[Piece], at: int) -> int:
    """Counts the characters between the stronger borders on both sides, but not far beyond the length of a text."""
    own = pieces[at]

    def is_stronger(index: int) -> bool:
        if index == len(pieces):
            return own.border < Border.GAP
        other = pieces[index]
        is_beside_prose = _is_aside(pieces, index - 1) or _is_aside(pieces, index)
        if own.border < Border.GAP and (pieces[index - 1].language != other.language or is_beside_prose):
            return True
        return other.border > max(own.border, Border.LINE) and bool(index or other.label or own.border < Border.GAP)

    start, end, length = at - 1, at + 1, len(pieces[at - 1].text) + len(own.text)
    while length <= _USUAL_TEXT and not is_stronger(start):
        start -= 1
        length += len(pieces[start].text) if start >= 0 else _USUAL_TEXT
    while length <= _USUAL_TEXT and not is_stronger(end):
        length += len(pieces[end].text) if end < len(pieces) else _USUAL_TEXT
        end += 1
    return length
