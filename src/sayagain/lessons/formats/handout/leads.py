"""Evidence on the few words before a text or above a column: a speaker's name, a keyword, or part of the message."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Line

_TIME_OR_PLACE = re.compile(r"\d{4}\b|\d{1,3}[-:.°] ?\d")
_FARTHEST_TURN = 5  # lines: its text, and a translation or a stage direction
_TALK = frozenset({"call", "word_of_a_call"})


def evidence_of_leads(lines: Sequence[Line], found: Sequence[set[str]]) -> Iterator[tuple[int, str]]:
    """`found` is the evidence from each line's own words."""
    leads = [index for index, line in enumerate(lines) if _is_before_a_text(index, lines)]
    names = {index: lines[index].text.strip(" :.-–—[]") for index in leads}
    counts, turns = Counter(names.values()), _turns(lines, names, found)
    for index, name in names.items():
        line, beside = lines[index], found[index + 1]
        is_within = "line_of_a_call" in beside and not cues.is_address(lines[index + 1].text)
        tests = {
            "lead": line.is_lead,
            "turn": index in turns,
            "station": len(name) > 2 and cues.is_station(name),
            "lead_that_recurs": line.is_lead and counts[name] > 1 and not lines[index + 1].text[:1].islower(),
            "keyword": counts[name] == 1 and (line.look.bold or bool(line.spot) or not line.text.endswith(":")),
            "lead_of_a_call": "call" in beside and not is_within,
            "lead_within_a_call": is_within and not line.spot and index not in turns,
            "time_or_place": bool(line.spot and _TIME_OR_PLACE.match(name)),
        }
        yield from ((index, evidence) for evidence in cues.holding(tests))
    yield from ((index + 1, "after_a_speaker") for index in turns)
    yield from _stations_above_columns(lines, found)
    yield from _names_above_turns(lines, found)


def _is_before_a_text(index: int, lines: Sequence[Line]) -> bool:
    line = lines[index]
    is_cell = line.name in ("unknown", "speaker") and cues.is_short(line.text, 5)
    is_cell = is_cell and (not line.beside or cues.is_short(lines[index - 1].text, 5))
    return (line.is_lead or is_cell) and index + 1 < len(lines) and lines[index + 1].beside


def _turns(lines: Sequence[Line], names: dict[int, str], found: Sequence[set[str]]) -> set[int]:
    """Returns the leads under which two speakers or more take turns.

    A speaker somewhere says a call, is named in one, or is plainly a station.
    """
    possible = [index for index, name in names.items() if cues.can_be_station(name) and "name" not in found[index]]
    talk = [index for index in possible if found[index + 1] & _TALK and "line_of_a_call" not in found[index + 1]]
    talk += [index for index in possible if cues.is_address(lines[index + 1].text)]
    has_letters = any(len(names[index]) <= 2 for index in talk)
    called = set(re.findall(r"\w{3,}", " ".join(lines[index + 1].text[:200] for index in talk).casefold()))
    speakers = {names[index] for index in talk} | {
        name
        for name in {names[index] for index in possible}
        if (name.casefold().split()[-1] in called or cues.is_station(name)) and (has_letters or len(name) > 2)
    }
    runs: list[list[int]] = []
    for index in (index for index in possible if names[index] in speakers):
        if runs and index - runs[-1][-1] <= _FARTHEST_TURN:
            runs[-1].append(index)
        else:
            runs.append([index])
    said = set(talk)
    exchanges = (run for run in runs if len({names[index] for index in run}) > 1 and (not said or said & set(run)))
    return {index for run in exchanges for index in run}


def _stations_above_columns(lines: Sequence[Line], found: Sequence[set[str]]) -> Iterator[tuple[int, str]]:
    """A header is a speaker if it is no known name, and another such column has talk in the same language."""
    talk: dict[int, dict[int, object]] = defaultdict(dict)
    for line, names in zip(lines, found, strict=True):
        if line.spot and line.name == "unknown" and names & _TALK:
            talk[line.spot.table].setdefault(line.spot.column, cues.language(line.text))
    dialogues = {table for table, columns in talk.items() if len(columns) > 1 and len({*columns.values()} - {None}) < 2}
    for index, line in enumerate(lines):
        if line.spot and line.spot.table in dialogues and line.spot.column in talk[line.spot.table]:
            yield index, "station_above_its_column" if line.is_header else "after_a_speaker"


def _names_above_turns(lines: Sequence[Line], found: Sequence[set[str]]) -> Iterator[tuple[int, str]]:
    """A station on a line of its own may be a heading. It is a speaker where the next one of its look replies to it."""
    names = [
        index
        for index, (line, following) in enumerate(pairwise(lines))
        if "short" in found[index]
        and not (line.label or line.beside or following.beside or found[index] & _TALK)
        and cues.is_station(line.text.rstrip(":"))
    ]
    looks = {
        lines[one].look
        for one, other in pairwise(names)
        if other - one <= _FARTHEST_TURN and lines[one].text.rstrip(":").split()[-1] in lines[other + 1].text[:40]
    }
    for index in names:
        if lines[index].look in looks:
            yield from ((index, "name_above_a_turn"), (index + 1, "after_a_speaker"))
