"""NAVTEX frames, from ZCZC to NNNN, are kept whole, and drawn lines part what stands on either side."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.handout.blocks import Joint, Line
from sayagain.locale import tr

# Reception puts noise before ZCZC, loses characters as _ or *, and cuts NNNN short.
_OPENING = re.compile(r"\S{0,4}ZCZC|\S{0,2}[ZC_*]{3,4} ?[A-Z_*]{2}[\d_*]{2}$", re.IGNORECASE)
_CLOSING = re.compile(r"(?:NNNN|(?<!\w)(?:NNN|nnnn|(?=[_*]*N[_*]*N)[N_*]{4}))\S{0,2}$")
_BEFORE_FRAME = re.compile(r"(?<=NNN) *(?=ZCZC)|(?<=[.):])\s+(?=ZCZC)")
_LONGEST_UNDERLINED = 80


def framed(lines: Iterable[Line], findings: Findings) -> Iterator[Line]:
    frame: list[Line] = []
    last, is_parted = None, False
    for line in _split_at_frames(lines):
        findings.count_unpacked(line.place, len(line.text))
        opens = line.role == "text" and bool(_OPENING.match(line.text))
        if frame and (opens or line.role != "text"):
            yield _frame(frame, findings)
            frame, is_parted = [], True
        if not frame and _is_rule(line):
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


def _split_at_frames(lines: Iterable[Line]) -> Iterator[Line]:
    for line in lines:
        if "ZCZC" in line.text:
            first, *rest = _BEFORE_FRAME.split(line.text)
            yield replace(line, text=first)
            yield from (Line(text, line.place, Joint.LINE, line.look) for text in rest)
        else:
            yield line


def _frame(lines: list[Line], findings: Findings) -> Line:
    first, *rest = lines
    text = first.text + "".join(("\n\n" if line.joint > Joint.LINE else "\n") + line.text for line in rest)
    if not _CLOSING.search(text[-8:]) and "\n\n" in text:
        problem = tr("this frame has no NNNN, so all up to {place} is one message.", place=rest[-1].place.label)
        findings.warn(first.place, problem)
    return replace(first, text=text, role="frame")


def _is_rule(line: Line) -> bool:
    """Drawn between messages, or to write on. Within a paragraph, `*` and `_` are characters lost in reception."""
    signs = "-=–— *_.…\t" if line.joint > Joint.LINE or len(line.text) > 20 else "-=–—"
    return len(line.text) > 2 and not line.text.strip(signs)


def _underlines(rule: Line, line: Line) -> bool:
    is_alone = line.joint > Joint.LINE and len(line.text) <= _LONGEST_UNDERLINED
    return is_alone and rule.joint == Joint.LINE and abs(len(rule.text) - len(line.text)) <= 2
