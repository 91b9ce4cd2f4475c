"""Cuts a handout into the lines that each get one role.

A line that was only wrapped is joined to the one above. A lead, and a translation or an answer that shares the line
with its text, become lines of their own beside it.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice, pairwise

from sayagain.base.limits import HANDOUT_LINES
from sayagain.base.locale import tr
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Block, Joint, Line, joined
from sayagain.lessons.formats.handout.frames import framed, with_warnings_whole
from sayagain.lessons.formats.handout.grids import flattened
from sayagain.lessons.formats.handout.labels import mark_labels, without_points
from sayagain.lessons.formats.handout.names import named

_LEAD = re.compile(r"(\(?[^\W\d_][^\t\n:.!?,;–—]{0,50}?(?: ?:|\.| [-–—]|(?=\t))|\[[^\[\]]{2,40}\]:?)(?:\s+|\Z)")
_ORDER = re.compile(r"([^:\n]{10,200}:)\s+")
_BEFORE_TRANSLATION = re.compile(r"\t+|\s(?=[(\[][^\W\d])|\s[/|→=]\s|(?<=[.!?])\s[-–—]\s")
_BEFORE_ANSWER = cues.words(r"(?<=\?)(?:\t+| +(?=[(\[→–—*]|[-=]>|- |(?:<name_of_answer>|<name_of_solution>):))")
_NARROWEST_TYPED, _WIDEST_TYPED = 40, 100
_FULL_LINE = 55
_SHORTEST_BILINGUAL, _LONGEST_BILINGUAL = 12, 2000


def cut(blocks: Iterable[Block], findings: Findings) -> list[Line]:
    lines = list(with_warnings_whole(list(_counted(framed(flattened(blocks, findings), findings), findings))))
    _mark_typed_wraps(lines)
    mark_labels(lines, findings)
    lines = list(_unwrapped(lines))
    leads = Counter(match[1] for line in lines if (match := _LEAD.match(line.text)))
    parts = (part for line in lines for half in _halves(line) for part in _with_lead_apart(half, leads))
    return [_with_single_spaces(part) for part in parts]


def _counted(lines: Iterable[Line], findings: Findings) -> Iterator[Line]:
    count = 0
    for line in lines:
        count += line.joint > Joint.WRAP
        if count > HANDOUT_LINES:
            findings.refuse(
                line.place, tr("a handout may have at most {limit:,} lines. Split it.", limit=HANDOUT_LINES)
            )
        yield line


def _mark_typed_wraps(lines: Sequence[Line]) -> None:
    """In a document that was typed as on a typewriter, each line is a paragraph, and a full one goes on in the next."""
    width = max((len(line.text) for line in lines if line.style == "text"), default=0)
    full = [
        (line, following)
        for line, following in (pairwise(lines) if _NARROWEST_TYPED <= width <= _WIDEST_TYPED else ())
        if (line.style, following.style) == ("text", "text")
        and (following.joint, following.look, following.label) == (Joint.PARAGRAPH, line.look, None)
        and len(line.text) + len(following.text.partition(" ")[0]) >= width
    ]
    unended = [(line, following) for line, following in full if not cues.ends_sentence(line.text)]
    if sum(following.text[:1].islower() or line.text.isupper() for line, following in unended) > 1:
        for line, following in full:
            if not (cues.ends_call(line.text) or _lead_with_colon(following.text)):
                following.joint = Joint.WRAP


def _unwrapped(lines: Iterable[Line]) -> Iterator[Line]:
    group: list[Line] = []
    for line in lines:
        if group and not _goes_on(group[-1], line):
            yield replace(group[0], text=joined(group))
            group = []
        group.append(line)
    if group:
        yield replace(group[0], text=joined(group))


def _goes_on(before: Line, line: Line) -> bool:
    """Tells whether the break before `line` is within a sentence, or was made by the page's edge."""
    if line.joint > Joint.LINE or line.label or line.spot != before.spot or not before.text:
        return False
    if "frame" in (before.style, line.style) or before.style != line.style:
        return False
    lead = _lead_with_colon(line.text)
    if line.joint == Joint.WRAP:
        return not (lead and named(lead) and cues.ends_sentence(before.text))
    if not re.search(r"[^\W_]", line.text):
        return True
    is_ended = cues.ends_sentence(before.text) or cues.ends_call(before.text) or before.text.endswith((":", ")", "_"))
    is_open = before.text.endswith(("-", ",")) or line.text[:1].islower() or len(before.text) >= _FULL_LINE
    return is_open and not (is_ended or lead) and before.look == line.look and line.text[0] not in "(-–•*☐"


def _lead_with_colon(text: str) -> str:
    match = _LEAD.match(text[:80])
    return match[1] if match and match[1].endswith((":", "]")) and not text[0].islower() else ""


def _halves(line: Line) -> Iterator[Line]:
    """Parts a text from its translation, a question from its answer, and an order from the text that it is about."""
    if named(_lead_with_colon(line.text)) in ("note", "words"):
        yield line
        return
    text = without_points(line.text) if line.text.endswith((")", "]")) else line.text
    gap = _gap_between_halves(text) if line.style == "text" and len(text) < _LONGEST_BILINGUAL else None
    if not gap:
        yield replace(line, text=text)
        return
    yield replace(line, text=text[: gap[0]].rstrip())
    yield replace(line, text=text[gap[1] :], joint=Joint.PARAGRAPH, label=None, beside=True, bold_start="")


def _gap_between_halves(text: str) -> tuple[int, int] | None:
    for gap in islice(_BEFORE_TRANSLATION.finditer(text), 5):
        rest = text[gap.end() :]
        is_closed = rest[:1] not in "([" or rest.endswith((")", "]", ")."))
        if (
            is_closed
            and min(gap.start(), len(rest)) >= _SHORTEST_BILINGUAL
            and cues.translates(text[: gap.start()], rest)
        ):
            return gap.span()
    if "?" in text and (gap_after := _BEFORE_ANSWER.search(text)) and not cues.is_call(text):
        return gap_after.span() if re.search(r"[^\W_]", text[gap_after.end() :]) else None
    if (order := _ORDER.match(text)) and cues.has_class_verb(order[1]) and not cues.is_call(order[1]):
        languages = {cues.language(order[1]), cues.language(text[order.end() :])}
        return (order.end(1), order.end()) if len(languages - {None}) == 2 else None
    return None


def _with_lead_apart(line: Line, leads: Counter[str]) -> Iterator[Line]:
    """A lead is set apart if it is a known name, is bold, has a tab after it, recurs, or stands before a call."""
    match = _LEAD.match(line.text[:80]) if line.style == "text" and not (line.is_lead or line.key) else None
    rest = line.text[match.end() :].lstrip() if match else ""
    if not match or not rest or cues.is_address(match[1]) or cues.is_call(match[1]) or cues.is_furniture(line.text):
        yield line
        return
    lead, has_colon = match[1], match[1].endswith((":", "]"))
    is_bold = line.bold_start.rstrip(" :.-–—").endswith(lead.rstrip(" :.-–—"))
    is_marked = (is_bold or "\t" in match[0]) and (has_colon or (len(rest) > 20 and not rest[0].islower()))
    name = named(lead) if has_colon or is_marked else ""
    is_speaker = (has_colon or "\t" in match[0]) and (
        (leads[lead] > 1 and len(lead.split()) < 4) or cues.is_call(rest) or cues.is_station(lead.strip("[]:"))
    )
    if not (name or is_marked or is_speaker) or len(lead.split()) > 6:
        yield line
        return
    yield replace(line, text=lead, is_lead=True, look=line.look._replace(bold=line.look.bold or is_bold))
    yield replace(line, text=rest, joint=Joint.WRAP, label=None, beside=True, name=name or line.name, bold_start="")


def _with_single_spaces(line: Line) -> Line:
    if line.style != "frame":
        line.text = re.sub(r" ?\t[\t ]*| {2,}", " ", line.text) if "\t" in line.text or "  " in line.text else line.text
    return line
