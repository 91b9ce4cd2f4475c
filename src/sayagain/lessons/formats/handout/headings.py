"""Titles, headings and instructions, by their look, their words and their place."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import takewhile

from sayagain.base.errors import quoted
from sayagain.base.locale import tr
from sayagain.lessons.draft import DraftEntry, entry_of
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Joint, Line
from sayagain.lessons.formats.runs import PLAIN, Look
from sayagain.text.notation import language_of

_MARKDOWN = re.compile(r"#{1,6} +([^\n]{1,200}?)[ #]*|\*\*([^*\n]{1,100})\*\*:?")
_LONGEST_TITLE = 1000
_LARGER_PT = 0.9


def mark_headings(paragraphs: Sequence[Line], findings: Findings) -> None:
    body = _body_look(paragraphs)
    for paragraph in paragraphs:
        if paragraph.role == "text" and not paragraph.field and cues.is_instruction(paragraph.text):
            paragraph.role = "instruction"
    # From the end, so that what follows a line is known: a title stands above a heading as that above its list.
    for index in reversed(range(len(paragraphs))):
        paragraph, before = paragraphs[index], paragraphs[index - 1] if index else None
        if paragraph.role != "text" or paragraph.field or paragraph.beside:
            continue
        after = [each for each in paragraphs[index + 1 : index + 6] if each.role != "instruction"][:3]
        if marked := _MARKDOWN.fullmatch(paragraph.text):
            paragraph.level = len(paragraph.text) - len(paragraph.text.lstrip("#"))
            paragraph.role, paragraph.text = "heading", marked[1] or marked[2]
        elif _is_within_call(paragraph, before, after):
            continue
        elif _stands_out(paragraph, body) or _is_plain_heading(paragraph, before, after):
            paragraph.role = "heading"
        elif _may_be_heading(paragraph, after):
            problem = tr("{value} may be a heading, but is read as a message.", value=quoted(paragraph.text))
            findings.warn(paragraph.place, problem)


def take_title(paragraphs: list[Line]) -> DraftEntry:
    """The lesson's title: its own style, or those headings above the first message that head no section."""
    lead = takewhile(lambda each: each.role in ("title", "heading", "instruction") and not each.label, paragraphs)
    headings = [each for each in lead if each.role == "heading"]
    later = [each for each in paragraphs if each.role == "heading"][len(headings) :]
    later = [each for each in later if not (each.label or cues.heads_answers(each.text))]
    has_style = any(each.role == "title" for each in paragraphs)
    titles = [each for each in paragraphs if each.role == "title"]
    for heading in headings:
        is_last = heading is headings[-1]
        if any(rank(other) == rank(heading) for other in later) and (is_last or heading.level):
            continue
        if heading.level and titles:
            continue
        if not (is_last and (heading.level or has_style or (titles and cues.has_heading_words(heading.text)))):
            heading.role = "title"
        if heading.role == "title" or not titles:
            titles.append(heading)
    tables = [each.table.head for each in paragraphs if each.table and each.table.head.values]
    if not titles:
        return tables[0] if tables else DraftEntry()
    return entry_of(titles[0].place, title=": ".join(each.text.rstrip(":") for each in titles[:20])[:_LONGEST_TITLE])


def rank(heading: Line) -> tuple[float, ...]:
    """The more prominent, the higher."""
    look = heading.look
    return (-heading.level,) if heading.level else (-99, look.size_pt, look.bold, look.underlined, look.centred)


def _body_look(paragraphs: Sequence[Line]) -> Look:
    looks = Counter[Look]()
    for each in paragraphs:
        if each.role == "text":
            looks[each.look._replace(italic=False)] += len(each.text) * (1 if cues.is_short(each.text) else 5)
    return looks.most_common(1)[0][0] if looks else PLAIN


def _is_within_call(line: Line, before: Line | None, after: Sequence[Line]) -> bool:
    """Signal words are often bold, and stand on lines of their own."""
    if cues.is_call(line.text) and not line.text.istitle():
        return True
    if after and after[0].joint <= Joint.PARAGRAPH and not after[0].label and cues.opens_with_caller(after[0].text):
        return True
    is_close = before and before.role == "text" and line.joint <= Joint.PARAGRAPH and not line.label
    if not (before and is_close):
        return cues.names_caller(line.text) or cues.opens_call(line.text)
    is_open = not (cues.ends_call(before.text) or cues.ends_sentence(before.text))
    return cues.is_call(line.text) or (is_open and (cues.is_call(before.text) or cues.is_address(line.text)))


def _stands_out(line: Line, body: Look) -> bool:
    look = line.look
    is_larger = look.size_pt > body.size_pt + _LARGER_PT
    is_marked = look.bold > body.bold or look.underlined > body.underlined or look.centred > body.centred
    if line.label and not line.text:
        return False
    return (is_larger or is_marked) and cues.is_short(line.text.rstrip("!?" if is_larger else ""), 16)


def _is_plain_heading(line: Line, before: Line | None, after: Sequence[Line]) -> bool:
    if not (after and cues.is_short(line.text)):
        return False
    following = after[0]
    if line.label:
        if following.label:
            return following.label.form != line.label.form and _starts_series(following)
        return following.role in ("text", "frame") and _is_caption(line, following)
    if line.joint <= Joint.LINE:
        return False
    if cues.has_heading_words(line.text) or (following.table and not before):
        return True
    is_free = (
        not before or before.role != "text" or line.joint >= Joint.GAP or cues.ends_sentence(before.text)
    ) and not cues.is_call(line.text)
    if is_free and following.label and (_starts_series(following) or not before):
        return True
    if not before and following.role == "heading":
        return True
    is_shouted = line.text.isupper() and not re.search(r"\d", line.text) and not cues.is_address(line.text)
    return is_free and is_shouted and cues.is_short(line.text, 4) and _is_prose(following)


def _starts_series(line: Line) -> bool:
    return bool(line.label and line.label.number in ("1", "01", "a", "A", "I", "1.1"))


def _is_prose(line: Line) -> bool:
    return line.role == "text" and not line.text.isupper() and len(line.text) > 30 and cues.ends_sentence(line.text)


def _is_caption(line: Line, following: Line) -> bool:
    """The rest of a label's line, as in "Übung 2: Feuer an Bord", where the message starts on the next."""
    if not cues.is_short(line.text, 6) or following.text[:1].islower() or following.beside:
        return False
    if cues.has_heading_words(line.text) or cues.opens_call(following.text) or following.role == "frame":
        return True
    if cues.is_address(line.text) or cues.is_address(following.text) or cues.translates(line.text, following.text):
        return False
    if cues.names_caller(following.text) or cues.has_speaker(following.text) or following.field:
        return following.field != "translation"
    own, other = language_of(line.text), language_of(following.text)
    return bool(own and other and own != other)


def _may_be_heading(line: Line, after: Sequence[Line]) -> bool:
    if line.label or line.joint <= Joint.LINE or not after or after[0].label or after[0].joint <= Joint.LINE:
        return False
    is_open = line.text.endswith((":", ")")) or cues.is_address(line.text) or after[0].text[:1].islower()
    return not is_open and cues.is_short(line.text, 3) and not re.search(r"\d", line.text) and _is_prose(after[0])
