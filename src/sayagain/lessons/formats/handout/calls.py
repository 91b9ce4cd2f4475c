"""Finds the calls of a handout, each of which may be typed in several lines."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Joint, Line

# A call may have a position, and the message markers "Question:" and "Answer:".
_WITHIN_A_CALL = ("", "detail", "question", "answer")
_MOST_LINES = 40
_LONGEST_FIRST_LINE = 120


def passages_of(lines: Sequence[Line]) -> list[list[int]]:
    """Groups the lines, by their indices: those of one call together, and any other by itself. Leads are left out.

    In a table, a call may go on down its column.
    """
    columns: dict[object, list[int]] = defaultdict(list)
    for index, line in enumerate(lines):
        if not line.is_lead:
            columns[line.spot and (line.spot.table, line.spot.column)].append(index)
    return sorted(passage for column in columns.values() for passage in _passages(column, lines))


def _passages(column: list[int], lines: Sequence[Line]) -> Iterator[list[int]]:
    start = 0
    while start < len(column):
        run = column[start : start + _MOST_LINES]
        length = _call_length(run, lines) if _may_open(run, lines) else 1
        yield run[:length]
        start += length


def _may_open(run: list[int], lines: Sequence[Line]) -> bool:
    first = lines[run[0]]
    if first.style != "text" or cues.ends_call(first.text) or len(run) < 2:
        return False
    if cues.opens_call(first.text) or cues.names_caller(first.text):
        return True
    second = lines[run[1]]
    is_name = (
        len(first.text) < _LONGEST_FIRST_LINE
        and not first.text.endswith((":", "?"))
        and not (second.beside and not second.spot)
    )
    is_name = is_name and first.look == second.look and (not cues.ends_sentence(first.text) or first.text.istitle())
    is_called = is_name and cues.opens_with_caller(second.text)
    return bool(first.text) and (is_called or (cues.is_address(first.text) and not cues.opens_call(second.text)))


def _call_length(run: list[int], lines: Sequence[Line]) -> int:
    """Counts up to the call's last word. With none, the call has only those lines that are typed as its first is."""
    first = lines[run[0]]
    is_led = first.beside and not first.spot and lines[run[0] - 1].is_lead
    is_named_above = run[0] > 0 and not first.beside and cues.is_station(lines[run[0] - 1].text)
    has_caller, length = cues.names_caller(first.text), 1
    for before, index in pairwise(run):
        line, lead = lines[index], lines[index - 1]
        is_next = has_caller and (cues.opens_call(line.text) or cues.names_caller(line.text))
        is_turn = lead.is_lead and (
            is_led or line.name not in (first.name, *_WITHIN_A_CALL) or cues.is_station(lead.text.strip("[]:"))
        )
        is_turn = is_turn or (is_named_above and cues.is_station(line.text))
        is_apart = line.joint == Joint.RULE or (not line.spot and index - before > 1 + lead.is_lead)
        if is_next or is_turn or is_apart or line.label or (lead.is_lead and lead.label) or line.style != "text":
            break
        length += 1
        has_caller |= cues.names_caller(line.text)
        if cues.ends_call(line.text):
            return length
    if cues.ends_sentence(first.text) and not cues.opens_with_caller(lines[run[1]].text):
        return 1
    widest = min(lines[run[1]].joint, Joint.PARAGRAPH)
    typed_alike = [lines[at].joint <= widest and not lines[at].beside for at in run[1:length]]
    return [*typed_alike, False].index(False) + 1
