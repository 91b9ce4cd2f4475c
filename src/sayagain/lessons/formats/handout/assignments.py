"""Which paragraphs belong together: all under one number, the lines of a call or dialogue, a text and translation."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from sayagain.base.errors import quoted
from sayagain.base.locale import tr
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Joint, Label, Line, joined
from sayagain.lessons.formats.handout.headings import rank
from sayagain.text.notation import language_of

_MOST_LINES = 60
_SHORTEST_FULL_LINE = 40
_LONGEST_CALL_LINE = 120


@dataclass
class Assignment:
    first: Line
    heading: str
    """The nearest above it."""
    label: Label | None
    title: str
    paragraphs: list[Line] = field(default_factory=list)

    @property
    def text(self) -> str:
        return joined(each for each in self.paragraphs if each.role == "text")

    @property
    def has_message(self) -> bool:
        return any(each.role != "instruction" for each in self.paragraphs)


def assignments_of(paragraphs: Sequence[Line], title: str, findings: Findings) -> Iterator[Assignment]:
    """`title` is the lesson's, which a labelled track does not repeat."""
    heading, outer, index = "", "", 0
    widest = Joint.WRAP  # the widest joint that has been seen under a number
    _check_headings(paragraphs, findings)
    while index < len(paragraphs):
        first, label = paragraphs[index], paragraphs[index].label
        end = _next_start(paragraphs, index) if label else index + 1
        is_caption = first.role == "heading" and label and (label.title or _has_one_text(paragraphs[index + 1 : end]))
        if first.role == "title" or (first.role == "heading" and not is_caption):
            heading = first.text.rstrip(":") if first.role == "heading" else heading
            outer, index = "", index + 1
            continue
        own = ": ".join(filter(None, (label.title if label else "", first.text if is_caption else ""))) or outer
        shown = " – ".join(filter(None, (heading if heading != title or not own else "", own)))
        assignment = Assignment(first, heading, label, shown, [first] if not is_caption and _is_filled(first) else [])
        if label:
            is_followed = end < len(paragraphs) and (paragraphs[end].label or Label("", "")).form == label.form
            index = _take_numbered(assignment, paragraphs, index + 1, end, Joint.GAP if is_followed else widest)
            widest = max([widest, *(each.joint for each in assignment.paragraphs[1:] if each.joint < Joint.RULE)])
        elif first.role == "text":
            index = _take_continuing(assignment, paragraphs, index + 1)
        else:
            index += 1
        if label and (label.title or is_caption):
            outer = "" if assignment.has_message else own
        if assignment.has_message and not first.table:
            findings.count_message(first.place)
        yield assignment


def _is_filled(line: Line) -> bool:
    return bool(line.text or line.table or line.field)


def _next_start(paragraphs: Sequence[Line], index: int) -> int:
    """Where the next label, heading or table is."""
    for at in range(index + 1, len(paragraphs)):
        if paragraphs[at].label or paragraphs[at].role in ("title", "heading"):
            return at
    return len(paragraphs)


def _has_one_text(paragraphs: Sequence[Line]) -> bool:
    """Tells "1. Fire on board" above its call from "1. Distress" above several."""
    texts = [each for each in paragraphs if each.role != "instruction"]
    if not texts or texts[0].table:
        return False
    is_pair = len(texts) == 2 and cues.translates(texts[0].text, texts[1].text)
    return is_pair or len(texts) <= max(_run_length(texts, 0), 1)


def _take_numbered(assignment: Assignment, paragraphs: Sequence[Line], index: int, end: int, widest: Joint) -> int:
    """Between two numbers all belongs to the first. After the last, only what the earlier ones give reason to."""
    taken = assignment.paragraphs
    if assignment.label and assignment.label.title:
        widest = max(widest, Joint.PARAGRAPH)
    while index < end and not (paragraphs[index].table and assignment.has_message):
        line = paragraphs[index]
        is_whole = assignment.has_message and "frame" in (line.role, taken[-1].role)
        is_near = line.joint <= widest and not is_whole
        if assignment.has_message and not (is_near or cues.translates(joined(taken), line.text)):
            return _take_continuing(assignment, paragraphs, index) if taken[-1].role == "text" else index
        taken.append(line)
        index += 1
        if line.table:
            break
    return index


def _take_continuing(assignment: Assignment, paragraphs: Sequence[Line], index: int) -> int:
    taken = assignment.paragraphs
    start = index - len(taken)
    end = start + _run_length(paragraphs, start)
    while index < len(paragraphs) and paragraphs[index].role == "text" and not paragraphs[index].label:
        if index >= end and not _continues(taken, paragraphs[index]):
            break
        taken.append(paragraphs[index])
        index += 1
    return index


def _continues(taken: Sequence[Line], line: Line) -> bool:
    last = taken[-1]
    if line.field == "translation" or line.joint <= Joint.LINE or not last.text:
        return True
    if line.field and line.field != "text":
        return all(each.field != line.field for each in taken) and language_of(taken[0].text) != line.field
    if line.field or line.joint == Joint.RULE:
        return False
    is_area = cues.is_forecast_area(line.text, taken[0].text)
    if line.joint == Joint.PARAGRAPH and (is_area or last.text.endswith((",", ":", "-"))):
        return line.look == last.look or not cues.is_address(line.text)
    if line.joint == Joint.PARAGRAPH and line.text[:1].islower() and not taken[0].text[:1].islower():
        return len(last.text) >= _SHORTEST_FULL_LINE and not cues.ends_sentence(last.text)
    is_set_apart = line.beside or line.look != last.look or (line.text[:1], line.text[-1:]) == ("(", ")")
    is_in_order = line.beside or cues.is_international(taken[0].text) if is_set_apart else False
    return is_in_order and len(taken) < _MOST_LINES and cues.translates(joined(taken), line.text)


def _run_length(paragraphs: Sequence[Line], start: int) -> int:
    """How many paragraphs from `start` are one dialogue, or one call that has a paragraph for each line."""
    first = paragraphs[start].text
    is_dialogue = _is_turn(first)
    if not is_dialogue and (len(first) > _LONGEST_CALL_LINE or cues.ends_call(first)):
        return 1
    if not is_dialogue and cues.ends_sentence(first) and not cues.opens_call(first):
        return 1
    run = [paragraphs[start]]
    for line in paragraphs[start + 1 : start + _MOST_LINES]:
        widest = max(run[1].joint, Joint.PARAGRAPH) if len(run) > 1 else Joint.GAP
        if line.role != "text" or line.label or line.field or line.joint > widest:
            break
        if is_dialogue and cues.is_aside(line.text):
            run.append(line)
            continue
        if (is_dialogue and not _is_turn(line.text)) or (len(run) == 3 and not (is_dialogue or _calls(run))):
            break
        run.append(line)
    if is_dialogue:
        return len(run) if cues.turns([line for each in run for line in each.text.split("\n")]) else 1
    return _call_length(run) if _calls(run) else 1


def _is_turn(text: str) -> bool:
    return cues.has_speaker(text) or cues.is_dashed(text)


def _calls(run: Sequence[Line]) -> bool:
    """Whether a call starts here, and goes on in the next paragraph."""
    first = run[0].text
    if cues.names_caller(first):
        return "\n" not in first and not cues.ends_sentence(first)
    second = run[1].text if len(run) > 1 else ""
    return cues.opens_call(first) or cues.is_address(first) or cues.opens_with_caller(second)


def _call_length(run: Sequence[Line]) -> int:
    """Up to its last word. A call that lacks one goes up to the next, if it is plain that it is typed in lines."""
    has_caller = cues.names_caller(run[0].text)
    length = len(run)
    for index, line in enumerate(run[1:], 1):
        is_next = has_caller and (cues.opens_call(line.text) or cues.names_caller(line.text))
        if is_next:
            is_address = cues.opens_with_caller(line.text) and not cues.ends_sentence(run[index - 1].text)
            length = index - (is_address and index > 2)
            break
        has_caller |= cues.names_caller(line.text)
        if cues.ends_call(line.text):
            return index + 1
    is_in_lines = any(cues.opens_with_caller(line.text) for line in run[1 : min(length, 3)])
    return length if is_in_lines and run[1].joint <= Joint.PARAGRAPH else 1


def _check_headings(paragraphs: Sequence[Line], findings: Findings) -> None:
    """A line that was taken for a heading by its look, and heads nothing, may have been a message."""
    filled = [each for each in paragraphs if each.role not in ("title", "instruction")]
    for line, after in zip(filled, [*filled[1:], None], strict=False):
        is_guess = line.role == "heading" and not line.level and line.text
        if is_guess and (not after or (after.role == "heading" and rank(after) >= rank(line) and not after.label)):
            findings.warn(line.place, tr("{value} is taken for a heading, and is not read.", value=quoted(line.text)))
