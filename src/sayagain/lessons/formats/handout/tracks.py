"""An assignment becomes a track: the narrator's lines, one or more transmissions, and their translation."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from sayagain.base.errors import quoted
from sayagain.base.locale import tr
from sayagain.lessons.draft import DraftEntry, DraftTrack, PlacedText, entry_of
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.assignments import Assignment
from sayagain.lessons.formats.handout.blocks import Joint, Line, joined
from sayagain.lessons.formats.handout.remarks import mark_remarks
from sayagain.lessons.formats.handout.translations import paired, text_and_translation, with_answers_in_place
from sayagain.text.notation import unhyphenated

_LONGEST_QUOTED = 600


def tracks_of(assignments: Sequence[Assignment], findings: Findings, *, has_title: bool) -> Iterator[DraftTrack]:
    assignments = paired(list(assignments), findings)
    mark_remarks(assignments, has_title=has_title)
    assignments = with_answers_in_place(assignments)
    _check_strays(assignments, findings)
    number = 0
    for assignment in assignments:
        told, said = _told_and_said(assignment, findings)
        for track in _tracks(assignment, told, said) if said else ():
            number += 1
            # A handout's own number is kept where the track's would differ.
            written = assignment.label.number.lstrip("0") if assignment.label else ""
            kept = f"Text {written}" if written.isdecimal() and written != str(number) else ""
            title = track.head.text("title") or assignment.title or kept
            head = entry_of(track.head.place, title=title, translation=track.head.text("translation"))
            yield DraftTrack(head, track.parts)


def _told_and_said(assignment: Assignment, findings: Findings) -> tuple[list[Line], list[Line]]:
    """What the narrator says before the message, and the rest. Any other instruction is left out."""
    lines = assignment.paragraphs
    for line in lines[1:] if cues.has_speaker(assignment.text) else ():
        line.role = "instruction" if cues.is_aside(line.text) else line.role
    start = next((at for at, each in enumerate(lines) if each.role != "instruction"), len(lines))
    if start + 1 < len(lines) and _is_story(lines[start], lines[start + 1 :]):
        start = next((at for at in range(start + 1, len(lines)) if lines[at].role != "instruction"), start)
    told, said = lines[:start], [each for each in lines[start:] if each.role != "instruction"]
    if not said or said[0].table:
        told, start = [], 0
    for line in lines[start:]:
        if line.role == "instruction":
            whole = quoted(line.text, _LONGEST_QUOTED)  # so that it can be copied, should it be a message
            problem = tr("{value} is taken for a note to the class, and is not read.", value=whole)
            findings.warn(line.place, problem)
    return told, said


def _is_story(line: Line, rest: Sequence[Line]) -> bool:
    """The situation that stands before a call or its "Lösung:"."""
    if line.field or line.role != "text" or cues.is_call(line.text) or not cues.ends_sentence(line.text):
        return False
    following = next((each for each in rest if each.role != "instruction"), None)
    if not following or cues.translates(line.text, joined(rest)):
        return False
    if cues.is_situation(line.text) or cues.opens_call(following.text) or following.field == "text":
        return True
    is_apart = line.look != following.look or cues.is_international(line.text) != cues.is_international(following.text)
    return is_apart and (cues.is_call(following.text) or cues.is_address(following.text))


def _tracks(assignment: Assignment, told: list[Line], said: list[Line]) -> Iterator[DraftTrack]:
    if table := said[0].table:
        yield from table.tracks
        return
    said, translated = text_and_translation(said)
    translation = " ".join(unhyphenated(joined(translated)).split()).lstrip("→⇒➔➜=> ")
    translation = re.sub(r"\A[(\[](.*)[)\]](\.?)\Z", r"\1\2", translation)
    parts = list(_transmissions(said))
    if len(parts) == 1 and translation:
        values = {**parts[0].values, "translation": PlacedText(translation, translated[0].place)}
        parts, translation = [replace(parts[0], values=values)], ""
    narrator = [entry_of(told[0].place, narrator=" ".join(unhyphenated(joined(told)).split()))] if told else []
    yield DraftTrack(entry_of(assignment.first.place, translation=translation), (*narrator, *parts))


def _transmissions(lines: list[Line]) -> Iterator[DraftEntry]:
    if turns := cues.turns([text for line in lines if line.role == "text" for text in line.text.split("\n")]):
        yield from (entry_of(lines[0].place, **{"from": name, "text": unhyphenated(text)}) for name, text in turns)
        return
    start = 0
    for end in range(1, len(lines) + 1):
        is_over = end == len(lines) or (cues.ends_call(lines[end - 1].text) and lines[end].joint > Joint.LINE)
        if is_over or "frame" in (lines[end - 1].role, lines[end].role):
            yield entry_of(lines[start].place, text=unhyphenated(joined(lines[start:end])))
            start = end


def _check_strays(assignments: Sequence[Assignment], findings: Findings) -> None:
    """Warns where the reading that is kept may not be the one that was meant."""
    numbered = [each for each in assignments if each.label and each.has_message]
    longer = [each for each in numbered if len(each.paragraphs) > 1]
    for assignment in longer if len(longer) * 3 <= len(numbered) else ():
        first, second, *_ = assignment.paragraphs
        is_whole = first.role == second.role == "text" and cues.ends_sentence(first.text) and not second.field
        if is_whole and second.joint > Joint.LINE and not text_and_translation(assignment.paragraphs)[1]:
            problem = tr("{value} has no number, and is read with the text above it.", value=quoted(second.text))
            findings.warn(second.place, problem)
    plain = [each for each in assignments if each.text and each.heading and not numbered]
    for assignment in plain if sum(cues.is_call(each.text) for each in plain) * 2 >= max(len(plain), 4) else ():
        if not (cues.is_call(assignment.text) or cues.is_address(assignment.text)):
            problem = tr(
                "{value} stands among calls and is none, but is read as a message.", value=quoted(assignment.text)
            )
            findings.warn(assignment.first.place, problem)
    for assignment in assignments if numbered else ():
        if assignment.text and not assignment.label:
            problem = tr("{value} has no number, but is read as a message.", value=quoted(assignment.text))
            findings.warn(assignment.first.place, problem)
