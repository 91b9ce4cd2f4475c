"""Tracks follow from the roles: each exercise gives its transmissions, with their translation, task and questions."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from sayagain.lessons.draft import Draft, DraftEntry, DraftTrack, entry_of
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.cells import Cell, TableRow
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Joint, Line, joined
from sayagain.lessons.formats.handout.exercises import Exercise, Item, gathered
from sayagain.lessons.formats.handout.questions import questions_of
from sayagain.lessons.formats.handout.sheet import Sheet, speaker_of
from sayagain.lessons.formats.handout.titles import lesson_title, lesson_titles, track_titles
from sayagain.lessons.formats.runs import BULLETS
from sayagain.lessons.formats.table import read_table
from sayagain.text.notation import unhyphenated

_BULLET = re.compile(rf"\A[-–—*{BULLETS}] +")
_ENCLOSED = re.compile(r"\A[(\[](.*)[)\]](\.?)\Z|\A[\"„“»«]([^\"„“”»«]*)[\"“”«»](\.?)\Z", re.DOTALL)


@dataclass
class _Transmission:
    speaker: str
    lines: list[Line]
    translation: list[Item] = field(default_factory=list)


def draft_of(sheet: Sheet, findings: Findings) -> Draft:
    found, of_the_lesson = gathered(sheet), lesson_titles(sheet)
    titles = track_titles(sheet, found, of_the_lesson)
    tracks = tuple(_track(sheet, each, title, findings) for each, title in zip(found.exercises, titles, strict=True))
    head = DraftEntry()
    if of_the_lesson:
        head = entry_of(sheet[of_the_lesson[0]].line.place, title=lesson_title(sheet, of_the_lesson))
    return Draft(tracks, head, sheet=sheet)


def _track(sheet: Sheet, exercise: Exercise, title: str, findings: Findings) -> DraftTrack:
    said = _transmissions(sheet, exercise)
    translated = exercise.of("translation")
    is_by_turn = sum(bool(each.translation) for each in said) > 1
    if len(said) == 1:
        said[0].translation = translated
    whole = "" if is_by_turn or len(said) == 1 else _translation(sheet, translated)
    parts = (
        part
        for each in said
        for part in _parts(each, "" if whole else _prose(item.text for item in each.translation), findings)
    )
    task = _prose(item.text for item in exercise.of("task"))
    head = entry_of(sheet[exercise.start].line.place, title=title, translation=whole, task=task)
    questions = tuple(questions_of(sheet, exercise))
    for question in questions:
        findings.count_question(question.place)
    return DraftTrack(head, tuple(parts), questions)


def _transmissions(sheet: Sheet, exercise: Exercise) -> list[_Transmission]:
    heard = [sheet[item.line].line for item in exercise.of("heard")]
    are_turns = len(heard) > 1 and all(_BULLET.match(line.text) for line in heard) and cues.is_call(heard[0].text)
    said: list[_Transmission] = []
    for item in exercise.items:
        line = sheet[item.line].line
        if item.role == "translation" and said:
            said[-1].translation.append(item)
        elif item.role == "heard" and line.text:
            speaker = "AB"[len(said) % 2] if are_turns else speaker_of(sheet, item.line)
            if not said or _is_next(said[-1], line, speaker):
                said.append(_Transmission(speaker, []))
            said[-1].speaker = said[-1].speaker or speaker
            said[-1].lines.append(line)
    return said


def _is_next(open_one: _Transmission, line: Line, speaker: str) -> bool:
    """Tells whether a line begins a transmission: it has a speaker or its own row of keys, or a call has ended."""
    last = open_one.lines[-1]
    is_same_row = line.spot and line.row == last.row
    if is_same_row and (line.key or last.key or (line.spot == last.spot and speaker in ("", open_one.speaker))):
        return False
    is_over = cues.ends_call(last.text) and line.joint != Joint.LINE and not last.is_lead
    is_own_row = line.name in ("text", "international") and bool(line.spot) and not is_same_row
    return bool(speaker or line.key or last.key) or is_own_row or is_over or "frame" in (last.style, line.style)


def _parts(said: _Transmission, translation: str, findings: Findings) -> Iterator[DraftEntry]:
    place = said.lines[0].place
    values = {
        "from": said.speaker,
        "text": _text([line for line in said.lines if not line.key]),
        "translation": translation,
    }
    if not any(line.key for line in said.lines):
        findings.count_message(place)
        yield entry_of(place, **values)
        return
    # Cells with a lesson's keys mean what they mean in a spreadsheet.
    keys = dict.fromkeys(line.key for line in said.lines if line.key)
    values |= {key: _prose(line.text for line in said.lines if line.key == key) for key in keys}
    header = TableRow(place, dict(enumerate(map(Cell, values))))
    row = TableRow(place, {at: Cell(text) for at, text in enumerate(values.values()) if text})
    table = read_table([header, row], findings)
    yield from (part for track in (table.tracks if table else ()) for part in track.parts)


def _text(lines: Sequence[Line]) -> str:
    """Joins the lines of a message. What stands side by side, or in rows of one column, has no empty line between."""
    flowing = []
    for before, line in pairwise([lines[0], *lines]) if lines else ():
        joint = Joint.WRAP if before.is_lead else Joint.LINE if line.spot or line.beside else line.joint
        flowing.append(replace(line, text=_BULLET.sub("", line.text), joint=joint))
    text = unhyphenated(joined(flowing))
    return _unenclosed(text) if text[:1] not in "([" else text


def _translation(sheet: Sheet, items: Sequence[Item]) -> str:
    """Returns the translation of a whole dialogue, with a line for each turn that has a speaker."""
    turns = ((speaker_of(sheet, item.line), _prose([item.text])) for item in items)
    return "".join(f"\n{speaker}: {text}" if speaker else f" {text}" for speaker, text in turns).strip()


def _prose(texts: Iterable[str]) -> str:
    text = " ".join(unhyphenated("\n".join(_BULLET.sub("", text) for text in texts)).split())
    return _unenclosed(text.lstrip("→⇒➔➜=> "))


def _unenclosed(text: str) -> str:
    """Drops the brackets or quotation marks around a whole text."""
    match = _ENCLOSED.match(text)
    return "".join(filter(None, match.groups())) if match else text
