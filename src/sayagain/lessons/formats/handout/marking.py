"""What the user sees of a marked-up handout, and the changes that they make to it."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from sayagain.base.errors import quoted
from sayagain.base.locale import Translatable, sentences, separated, tr, tr_count
from sayagain.lessons.draft import Draft
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Line
from sayagain.lessons.formats.handout.borders import with_borders
from sayagain.lessons.formats.handout.exercises import Gathered, gathered
from sayagain.lessons.formats.handout.sheet import ROLE_NAMES, MarkedLine, Role, Sheet

_MAY_BE_A_MESSAGE = tr("It is not read out, but may be a message.")

Mark = Role | bool
"""A line's role, or whether an exercise begins with it."""


class Doubt(NamedTuple):
    line: int
    problem: Translatable
    """What is in doubt, in words that do not quote the line."""


def doubts_of(sheet: Sheet) -> list[Doubt]:
    """Returns the roles and borders that were close, and the lines that are kept with no track."""
    doubts = [Doubt(index, problem) for index, marked in enumerate(sheet) for problem in _problems(marked)]
    found = gathered(sheet)
    strays = {item.line for item in found.strays if not sheet[item.line].is_settled}
    silent = {line for line in _in_silent_exercises(sheet, found) if not sheet[line].doubt}
    doubts += (Doubt(index, _MAY_BE_A_MESSAGE) for index in silent)
    doubts += (Doubt(index, tr("It belongs to no exercise, and is left out.")) for index in strays)
    return sorted(doubts, key=lambda doubt: doubt.line)


def _in_silent_exercises(sheet: Sheet, found: Gathered) -> Iterator[int]:
    """Yields the first text under each number of the exercises' series of which nothing is used."""
    labels = [label for each in found.exercises if (label := sheet[each.start].line.label)]
    forms, numbers = {label.form for label in labels}, {each.number for each in found.exercises}
    for stretch in found.stretches:
        label = sheet[stretch.start].line.label
        is_unused = all(item.role in ("unused", "title") for item in stretch.items)
        if label and label.form in forms and stretch.number not in numbers and is_unused:
            texts = (item.line for item in stretch.of("unused") if item.text and not sheet[item.line].line.is_lead)
            yield from (line for line in islice(texts, 1) if not sheet[line].is_settled)


def _problems(marked: MarkedLine) -> Iterator[Translatable]:
    if marked.doubt == "heard":
        yield _MAY_BE_A_MESSAGE
    elif marked.doubt:
        yield tr("It is read out, but may be something else ({role}).", role=ROLE_NAMES[marked.doubt])
    if marked.border == "doubtful" and marked.opens:
        yield tr("It begins an exercise, but may belong to the one above.")
    elif marked.border == "doubtful":
        yield tr("It continues the exercise above, but may begin a new one.")


def warn_of_doubts(sheet: Sheet, findings: Findings) -> None:
    """Quotes each doubtful line, for those who do not see the sheet."""
    for index, problem in doubts_of(sheet):
        line = sheet[index].line
        text = line.text + (f" {sheet[index + 1].line.text}" if line.is_lead else "")
        findings.warn(line.place, sentences(tr("{value} is in doubt.", value=quoted(text)), problem))


def tracks_of_lines(sheet: Sheet) -> list[int | None]:
    """Returns the index of the track that each line goes to, if it goes to one."""
    owners: list[int | None] = [None] * len(sheet)
    for number, exercise in reversed(list(enumerate(gathered(sheet).exercises))):
        for item in exercise.items:
            owners[item.line] = number
    return owners


def headings_of(sheet: Sheet) -> dict[int, Translatable]:
    """Returns what to write at each border: which exercise begins there, or which one the lines below belong to."""
    found, owners = gathered(sheet), tracks_of_lines(sheet)
    headings = {each.start: tr("Exercise {number}", number=number) for number, each in enumerate(found.exercises, 1)}
    for stretch in found.stretches:
        if stretch.start not in headings:
            numbers = {owner for owner in owners[stretch.start : stretch.end] if owner is not None}
            listed = ", ".join(str(number + 1) for number in sorted(numbers))
            headings[stretch.start] = tr("For exercise {number}", number=listed) if numbers else tr("Nothing to hear")
    return headings


def summary_of(draft: Draft) -> Translatable:
    """Counts what the sheet gives, as in "3 exercises, 3 translations, 7 questions"."""

    def tracks_with(key: str) -> int:
        return sum(any(key in entry.values for entry in track.entries) for track in draft.tracks)

    def entries_with(key: str) -> int:
        return sum(key in entry.values for track in draft.tracks for entry in track.questions)

    counts = (
        (count := tracks_with("translation")) and tr_count("{count} translation", "{count} translations", count),
        (count := tracks_with("task")) and tr_count("{count} task", "{count} tasks", count),
        (count := entries_with("question")) and tr_count("{count} question", "{count} questions", count),
        (count := entries_with("answer")) and tr_count("{count} answer", "{count} answers", count),
    )
    exercises = tr_count("{count} exercise", "{count} exercises", len(draft.tracks))
    return separated(", ", (exercises, *(each for each in counts if each)))


def first_lines(sheet: Sheet) -> list[int]:
    """Returns the first line that is heard of each track, by which a track is known again after a change."""
    return [exercise.of("heard")[0].line for exercise in gathered(sheet).exercises]


def marked(sheet: Sheet, lines: set[int], mark: Mark) -> Sheet:
    """Marks these lines, which settles their doubt. All other lines keep their roles, and the borders follow."""
    return with_borders(tuple(_with(each, mark) if at in lines else each for at, each in enumerate(sheet)))


def _with(before: MarkedLine, mark: Mark) -> MarkedLine:
    if isinstance(mark, bool):
        return replace(before, opens=mark, border="chosen")
    line = before.line
    if line.label and not line.text and mark not in ("title", "unused"):  # it was taken for a label, and is a text
        line = replace(line, text=line.label.written, label=None)
    return replace(before, line=line, role=mark, doubt=None, is_settled=True)


def like_it(sheet: Sheet, index: int, mark: Mark) -> list[int]:
    """Returns the other lines that the same mark would mend. None of them has been marked by the user."""
    top = next(iter(first_lines(sheet)), 0)

    def would_change(at: int, other: MarkedLine) -> bool:
        if isinstance(mark, bool):
            return other.border == "doubtful" or (other.border == "sure" and other.opens != mark and at != top)
        return not other.is_settled and (other.role != mark or other.doubt is not None)

    return [at for at in _alike(sheet, index) if at != index and would_change(at, sheet[at])]


def _alike(sheet: Sheet, index: int) -> list[int]:
    """Returns the lines of this one's role, look and language.

    What is heard or not used may be anything, so it must also stand at the same place in its exercise. Where all lines
    stand alike, as in a plain list, calls differ from the rest.
    """
    own, places = sheet[index], list(_places_in_exercises(sheet))
    same_role = [at for at, other in enumerate(sheet) if other.role == own.role]
    alike = [at for at in same_role if _look(sheet[at].line) == _look(own.line)]
    if own.role not in ("heard", "unused"):
        languages = {None, cues.language(own.line.text)}
        return [
            at
            for at in alike
            if len(languages) == 1 or own.role == "speaker" or cues.language(sheet[at].line.text) in languages
        ]
    alike = [at for at in alike if sheet[at].kind == own.kind or (places[index] and places[at] == places[index])]
    if places[index] or len(alike) * 3 < len(same_role) * 2:
        return alike
    return [at for at in alike if cues.is_call(sheet[at].line.text) == cues.is_call(own.line.text)]


def _look(line: Line) -> object:
    return line.look, line.is_lead, line.name, line.label and line.label.form, line.spot and line.spot.column


def _places_in_exercises(sheet: Sheet) -> Iterator[object]:
    """Yields what a line has in common with those at its place in other numbered exercises. Elsewhere it is None."""
    start = 0
    for index, marked in enumerate(sheet):
        start = index if marked.opens else start
        series = sheet[start].line.label
        yield series and (series.form, index - start)
