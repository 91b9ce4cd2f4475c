"""An assignment becomes a track: the narrator's lines, one or more transmissions, and their translation."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sayagain.errors import quoted
from sayagain.languages import CODES, language_for
from sayagain.lessons.draft import DraftEntry, DraftTrack, PlacedText, entry_of
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.assignments import Assignment
from sayagain.lessons.formats.handout.blocks import Joint, Line, joined
from sayagain.locale import tr
from sayagain.notation import unhyphenated

_MOST_CUTS = 40


def tracks_of(assignments: Sequence[Assignment], findings: Findings) -> Iterator[DraftTrack]:
    assignments = _with_answers_in_place(assignments)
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
    start = next((at for at, each in enumerate(lines) if each.role != "instruction"), len(lines))
    if start + 1 < len(lines) and _is_story(lines[start], lines[start + 1 :]):
        start = next((at for at in range(start + 1, len(lines)) if lines[at].role != "instruction"), start)
    told, said = lines[:start], [each for each in lines[start:] if each.role != "instruction"]
    if not said or said[0].table:
        told, start = [], 0
    for line in lines[start:]:
        if line.role == "instruction":
            problem = tr("{value} is taken for an instruction, and is not read.", value=quoted(line.text))
            findings.warn(line.place, problem)
    return told, said


def _is_story(line: Line, rest: Sequence[Line]) -> bool:
    """The situation that stands before a call or its "Lösung:"."""
    if line.field or line.role != "text" or cues.is_call(line.text) or not cues.ends_sentence(line.text):
        return False
    following = next((each for each in rest if each.role != "instruction"), None)
    if not following or cues.translates(line.text, joined(rest)):
        return False
    return cues.is_situation(line.text) or cues.opens_call(following.text) or following.field == "text"


def _tracks(assignment: Assignment, told: list[Line], said: list[Line]) -> Iterator[DraftTrack]:
    if table := said[0].table:
        yield from table.tracks
        return
    said, translated = _text_and_translation(said)
    translation = " ".join(unhyphenated(joined(translated)).split())
    if translation.startswith("(") and translation.endswith(")"):
        translation = translation[1:-1]
    parts = list(_transmissions(said))
    if len(parts) == 1 and translation:
        values = {**parts[0].values, "translation": PlacedText(translation, translated[0].place)}
        parts, translation = [replace(parts[0], values=values)], ""
    narrator = [entry_of(told[0].place, narrator=" ".join(unhyphenated(joined(told)).split()))] if told else []
    yield DraftTrack(entry_of(assignment.first.place, translation=translation), (*narrator, *parts))


def _text_and_translation(lines: list[Line]) -> tuple[list[Line], list[Line]]:
    """Of a text in two languages, the international one is what is heard, unless the other is called the text."""
    for cut, line in enumerate(lines[1:], 1):
        if line.field == "translation":
            return lines[:cut], lines[cut:]
        for code in CODES:
            if line.field == code:
                is_heard = language_for(code).is_international
                return (lines[cut:], lines[:cut]) if is_heard else (lines[:cut], lines[cut:])
    cuts = [at for at in range(1, min(len(lines), _MOST_CUTS)) if _is_cut(lines, at)]
    if not cuts:
        return lines, []
    cut = min(cuts, key=lambda at: abs(len(joined(lines[:at])) - len(joined(lines[at:]))))
    text, other = lines[:cut], lines[cut:]
    return (text, other) if cues.is_international(joined(text)) else (other, text)


def _is_cut(lines: Sequence[Line], at: int) -> bool:
    before, line = lines[at - 1], lines[at]
    is_ended = cues.ends_sentence(before.text) or cues.ends_call(before.text)
    is_apart = is_ended or line.beside or line.look != before.look or line.joint >= Joint.GAP or len(lines) == 2
    return is_apart and cues.translates(joined(lines[:at]), joined(lines[at:]))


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


def _with_answers_in_place(assignments: Sequence[Assignment]) -> list[Assignment]:
    """Under a heading such as "Lösungen", the numbers come again with the translations."""
    kept, waiting = [], list[Assignment]()
    for assignment in assignments:
        if assignment.label and assignment.has_message:
            if not cues.heads_answers(assignment.heading):
                waiting.append(assignment)
            elif asked := _asked(assignment, waiting):
                asked.paragraphs += (replace(each, beside=True) for each in assignment.paragraphs)
                waiting.remove(asked)
                continue
        kept.append(assignment)
    return kept


def _asked(answer: Assignment, waiting: Sequence[Assignment]) -> Assignment | None:
    number = answer.label and answer.label.number
    alike = [each for each in waiting if each.label and each.label.number == number][:_MOST_CUTS]
    return next((each for each in alike if cues.translates(_text(each), _text(answer))), None)


def _text(assignment: Assignment) -> str:
    return joined(each for each in assignment.paragraphs if each.role == "text")


def _check_strays(assignments: Sequence[Assignment], findings: Findings) -> None:
    """Warns where the reading that is kept may not be the one that was meant."""
    numbered = [each for each in assignments if each.label and each.has_message]
    longer = [each for each in numbered if len(each.paragraphs) > 1]
    for assignment in longer if len(longer) * 3 <= len(numbered) else ():
        first, second, *_ = assignment.paragraphs
        is_whole = first.role == second.role == "text" and cues.ends_sentence(first.text) and not second.field
        if is_whole and second.joint > Joint.LINE and not _text_and_translation(assignment.paragraphs)[1]:
            problem = tr("{value} has no number, and is read with the text above it.", value=quoted(second.text))
            findings.warn(second.place, problem)
    before = None
    for assignment in assignments:
        text, other = _text(assignment), _text(before) if before else ""
        if numbered and text and not assignment.label:
            problem = tr("{value} has no number, but is read as a message.", value=quoted(text))
            findings.warn(assignment.first.place, problem)
        elif not numbered and _has_same_figures(text, other) and cues.translates(other, text):
            problem = tr(
                '{value} is read as a message. If it translates the one above, put "Translation:" before it.',
                value=quoted(text),
            )
            findings.warn(assignment.first.place, problem)
        before = assignment


def _has_same_figures(text: str, other: str) -> bool:
    if not (text and other) or max(len(text), len(other)) > 1000:
        return False
    figures, others = ([sign for sign in each if sign.isdecimal()] for each in (text, other))
    return len(figures) > 1 and sorted(figures) == sorted(others)
