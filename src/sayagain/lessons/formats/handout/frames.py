"""NAVTEX frames and navigational warnings are kept whole, and drawn lines part what stands on either side."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from sayagain.base.locale import tr
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.handout.blocks import Joint, Line, joined
from sayagain.text.languages.patterns import pattern

# Reception puts noise before ZCZC, loses characters as _ or *, and cuts NNNN short.
_OPENING = re.compile(r"\S{0,4}ZCZC|\S{0,2}[ZC_*]{3,4} ?[A-Z_*]{2}[\d_*]{2}$", re.IGNORECASE)
_CLOSING = re.compile(r"(?:NNNN|(?<!\w)(?:NNN|nnnn|(?=[_*]*N[_*]*N)[N_*]{4}))\S{0,2}$")
_BEFORE_FRAME = re.compile(r"(?<=NNN) *(?=ZCZC)|(?<=[.):])\s+(?=\S{0,4}ZCZC)")
_WARNING = re.compile(rf".{{0,40}}\b{pattern('warning_word')}\b.{{0,20}}\b\d{{1,4}}/\d\d")
_ITEM = re.compile(r"(\d\d?|[A-Z])[.)]\s")
_LONGEST_UNDERLINED = 80


def framed(lines: Iterable[Line], findings: Findings) -> Iterator[Line]:
    frame: list[Line] = []
    last, is_parted = None, False
    for line in _split_at_frames(lines):
        findings.count_unpacked(line.place, len(line.text))
        opens = line.style == "text" and bool(_OPENING.match(line.text))
        if frame and (opens or line.style != "text"):
            yield _frame(frame, findings)
            frame, is_parted = [], True
        if not frame and (_is_rule(line) or (is_parted and not line.text.strip("._…") and line.text)):
            if last and _underlines(line, last):
                last.look = last.look._replace(underlined=True)
            last, is_parted = None, True
            continue
        if is_parted:
            line.joint = Joint.RULE
        is_parted = bool(_CLOSING.search(line.text[-8:]))
        last = None if frame or opens else line
        if last:
            yield line
            continue
        frame.append(line)
        if is_parted:
            yield _frame(frame, findings)
            frame = []
    if frame:
        yield _frame(frame, findings)


def with_warnings_whole(lines: Sequence[Line]) -> Iterator[Line]:
    """A navigational warning in capitals has numbered items, which are not exercises."""
    start = 0
    while start < len(lines):
        end = start + 1
        if _opens_warning(lines[start], lines[start + 1 : start + 2]):
            while end < len(lines) and _is_of_warning(lines[end]):
                end += 1
        if any(line.label or _ITEM.match(line.text) for line in lines[start + 1 : end]):
            items = (
                replace(each, text=f"{each.label.number}. {each.text}") if each.label else each
                for each in lines[start:end]
            )
            yield replace(lines[start], text=joined(items), style="frame")
        else:
            yield from lines[start:end]
        start = end


def _opens_warning(line: Line, following: Sequence[Line]) -> bool:
    """With its serial number, or with a sentence right above its first item."""
    if line.style != "text" or line.label or not line.text.isupper() or _ITEM.match(line.text):
        return False
    has_items = any(each.joint <= Joint.PARAGRAPH and (each.text[:2] == "1." or each.label) for each in following)
    return bool(_WARNING.match(line.text)) or (has_items and line.text.endswith("."))


def _is_of_warning(line: Line) -> bool:
    is_near = line.joint <= Joint.PARAGRAPH or (line.joint == Joint.GAP and bool(_ITEM.match(line.text)))
    if line.label and (line.label.title or not line.label.number):
        return False
    return is_near and line.style == "text" and line.text == line.text.upper() and not _WARNING.match(line.text)


def _split_at_frames(lines: Iterable[Line]) -> Iterator[Line]:
    for line in lines:
        if "ZCZC" in line.text:
            first, *rest = _BEFORE_FRAME.split(line.text)
            yield replace(line, text=first)
            yield from (replace(line, text=text, joint=Joint.LINE, label=None) for text in rest)
        else:
            yield line


def _frame(lines: list[Line], findings: Findings) -> Line:
    first, *rest = lines
    text = first.text + "".join(("\n\n" if line.joint > Joint.LINE else "\n") + line.text for line in rest)
    if not _CLOSING.search(text[-8:]) and "\n\n" in text:
        problem = tr("this frame has no NNNN, so all up to {place} is one message.", place=rest[-1].place.label)
        findings.warn(first.place, problem)
    return replace(first, text=text, style="frame")


def _is_rule(line: Line) -> bool:
    """Drawn between messages, or to write on. Within a paragraph, `*` and `_` are characters lost in reception."""
    signs = "-=–— *_.…\t" if line.joint > Joint.LINE or len(line.text) > 20 else "-=–—"
    return len(line.text) > 2 and not line.text.strip(signs)


def _underlines(rule: Line, line: Line) -> bool:
    is_alone = line.joint > Joint.LINE and len(line.text) <= _LONGEST_UNDERLINED
    return is_alone and rule.joint <= Joint.PARAGRAPH and abs(len(rule.text) - len(line.text)) <= 2
