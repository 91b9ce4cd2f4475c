"""Rows become lines: a full row runs on into the next, and the space between rows parts paragraphs."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from sayagain.base.tidying import tidy
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Joint, Line
from sayagain.lessons.formats.handout.labels import without_label
from sayagain.lessons.formats.pdf.broken_words import is_broken
from sayagain.lessons.formats.pdf.rows import Row
from sayagain.lessons.formats.runs import BULLETS, bold_start_of

# In parts of the letters' size.
SPACED, _EMPTY_LINE, _WIDEST_RAG = 0.18, 0.93, 2
_BULLET = re.compile(rf"(?:[{BULLETS}]\s*|[-–o*]\t)(?=\S)")
_SENTENCE_END = re.compile(r"\w{4}[.!?]")  # and no abbreviation, such as "Nr."


class Spacing(NamedTuple):
    pitch: float
    """From one baseline of a paragraph to the next, in parts of the letters' size."""
    tight: Joint
    """The kind of break after a short row that has no space below it."""


def spacing_of(texts: Iterable[Sequence[Row]]) -> Spacing:
    steps = [
        (above.step_to(row), above.is_full(row) and not cues.ends_sentence(above.text))
        for rows in texts
        for above, row in pairwise(rows)
        if above.place == row.place and above.size == row.size and row.baseline > above.baseline
    ]
    wrapped = Counter(round(step, 2) for step, is_wrapped in steps if is_wrapped and step < 2.6)
    pitch = wrapped.most_common(1)[0][0] if wrapped else min([1.4, *(step for step, _ in steps if step > 1)])
    has_spacing = any(SPACED < step - pitch < _EMPTY_LINE * pitch for step, _ in steps)
    return Spacing(pitch, Joint.LINE if has_spacing else Joint.PARAGRAPH)


def lines_from(rows: Sequence[Row], spacing: Spacing, *, in_cell: bool = False) -> list[Line]:
    lines: list[Line] = []
    for index, row in enumerate(rows):
        joint = _joint(rows[index - 1], row, spacing, in_cell=in_cell) if index else Joint.GAP
        line = Line(tidy(row.text), row.place, joint, row.look, bold_start=bold_start_of(row.runs))
        if bullet := _BULLET.match(line.text):  # as a word processor's list shows it
            line.text, line.joint = line.text[bullet.end() :], max(joint, Joint.PARAGRAPH)
        if line.joint == Joint.WRAP and _is_one_full_word(rows[index - 1]) and is_broken(lines[-1].text, line.text):
            lines[-1].text += line.text
            continue
        if line.joint == Joint.WRAP and line.look.italic == lines[-1].look.italic:
            line.look = lines[-1].look
        lines.append(line)
    return lines


def side_of(column: Sequence[Row], bound: float, *, least_wraps: int = 1) -> float:
    """Returns how far a column's rows could have run: as far as the longest if text wraps there, else to `bound`."""
    longest = max(row.right for row in column)
    wraps = sum(
        above.is_full(row, longest) and not cues.ends_sentence(above.text) and _may_be_rest(row)
        for above, row in pairwise(column)
    )
    is_wrapped = wraps >= least_wraps and has_sentences(column)
    return longest if is_wrapped or bound - longest < _WIDEST_RAG * column[0].size else bound


def has_sentences(rows: Iterable[Row]) -> bool:
    return any(_SENTENCE_END.search(row.text) for row in rows)


def is_label(text: str) -> bool:
    """Tells whether this is only a number, a letter or a bullet, as stands before an item."""
    item = f"{text}\tItem"
    return text.isdecimal() or bool(_BULLET.match(item) and len(text) == 1) or without_label(item).strip() == "Item"


def starts_small(text: str) -> bool:
    """Tells whether a text starts as the rest of a sentence does, which `a)` does not."""
    return text[:1].islower() and without_label(text) == text


def _may_be_rest(row: Row) -> bool:
    """Tells whether a row starts with a small letter, or is the last word of a sentence."""
    return starts_small(row.text) or (" " not in row.text and cues.ends_sentence(row.text) and not is_label(row.text))


def _is_one_full_word(row: Row) -> bool:
    return len(row.text.split()) == 1 and row.right + row.size > row.limit


def _is_heading_border(above: Row, row: Row) -> bool:
    """Tells whether bold type covers all of the one row, and does not reach over into the other."""
    if above.look.bold == row.look.bold or starts_small(row.text):
        return False
    if above.look.bold:
        return not row.runs[0].format.bold
    return not above.runs[-1].format.bold and cues.ends_sentence(above.text)


def _joint(above: Row, row: Row, spacing: Spacing, *, in_cell: bool) -> Joint:
    step = above.step_to(row)
    is_alike = above.size == row.size and not _is_heading_border(above, row)
    is_full = is_alike and above.is_full(row)
    is_rest = is_alike and above.look.bold == row.look.bold and starts_small(row.text) and above.text[-1] != ":"
    goes_on = not cues.ends_sentence(above.text) and (is_full or is_rest)
    if above.place != row.place or step < 0.5:
        is_next_column = above.place != row.place or (step < -1 and row.left > above.left)
        return Joint.WRAP if is_next_column and (goes_on or (in_cell and is_full)) else Joint.PARAGRAPH
    space = step - spacing.pitch
    if space >= _EMPTY_LINE * spacing.pitch:
        return Joint.GAP
    if space > SPACED:
        return Joint.PARAGRAPH
    return Joint.WRAP if is_full or (in_cell and goes_on) else spacing.tight
