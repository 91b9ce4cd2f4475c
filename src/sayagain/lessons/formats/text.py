"""Plain text: a paragraph, or a NAVTEX frame from ZCZC to NNNN, is a message and a track."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from sayagain.languages.patterns import pattern
from sayagain.lessons.draft import Draft, DraftTrack, entry_of
from sayagain.lessons.findings import Findings, Place
from sayagain.locale import tr

# Reception puts noise before ZCZC, loses characters as _ or *, and cuts NNNN short.
_OPENING = re.compile(r"\S{0,4}ZCZC|\S{0,2}[ZC_*]{3,4} ?[A-Z_*]{2}[\d_*]{2}$", re.IGNORECASE)
_CLOSING = re.compile(r"(?:NNNN|(?<!\w)(?:NNN|nnnn|(?=[_*]*N[_*]*N)[N_*]{4}))\S{0,2}$")
_BETWEEN_FRAMES = re.compile(r"(?<=NNN) *(?=ZCZC)")
_NUMBER = re.compile(
    rf"\A(?:{pattern('text_label')}\.? ?|\()?([0-9]{{1,4}})(?:\.?\)|[.:]|(?=\n))\s++"
    rf"(?!{pattern('month_after_ordinal')}\b)",
    re.IGNORECASE,
)
_TITLE = re.compile(r".{0,80}[^.!?+\n]")


@dataclass(frozen=True, slots=True)
class Line:
    """A line that is not blank."""

    text: str
    place: Place
    opens_paragraph: bool
    heading: str = ""


def read_plain(text: str, findings: Findings) -> Draft:
    lines = (Line(line, Place.line(number), opens) for number, line, opens in filled_lines(text))
    return without_running_numbers(Draft(tuple(tracks_of(lines, findings))))


def without_running_numbers(draft: Draft) -> Draft:
    """Texts that are numbered 1, 2, 3 and so on lose those numbers, which their tracks then bear.

    One short line above them is the lesson's title.
    """
    head, tracks = draft.head, draft.tracks
    if tracks and not head.values and _TITLE.fullmatch(_text(tracks[0])) and not _NUMBER.match(_text(tracks[0])):
        head, tracks = entry_of(tracks[0].head.place, title=_text(tracks[0])), tracks[1:]
    numbers = [_NUMBER.match(_text(track)) for track in tracks]
    if len(tracks) < 2 or [number and int(number[1]) for number in numbers] != list(range(1, len(tracks) + 1)):
        return draft
    bare = (entry_of(track.head.place, text=_NUMBER.sub("", _text(track))) for track in tracks)
    return Draft(tuple(DraftTrack(track.head, (entry,)) for track, entry in zip(tracks, bare, strict=True)), head)


def _text(track: DraftTrack) -> str:
    """Empty for a track that came from a table, and is more than a text."""
    return track.parts[0].text("text") if [set(part.values) for part in track.parts] == [{"text"}] else ""


def filled_lines(text: str) -> Iterator[tuple[int, str, bool]]:
    """Each line that is not blank: its number, its text, and whether it is the first or follows a blank one."""
    number, end = 1, 0
    for match in re.finditer(r"\S.*", text):
        breaks = text.count("\n", end, match.start())
        number += breaks
        for line in _BETWEEN_FRAMES.split(match[0].rstrip()):
            yield number, line, breaks > 1 or not end
        end = match.end()


def tracks_of(lines: Iterable[Line], findings: Findings) -> Iterator[DraftTrack]:
    for first, *rest in _messages(lines, findings):
        findings.count_message(first.place)
        text = first.text + "".join(("\n\n" if line.opens_paragraph else "\n") + line.text for line in rest)
        if _OPENING.match(first.text) and not _closes(text) and any(line.opens_paragraph for line in rest):
            problem = tr("this frame has no NNNN, so all up to {place} is one message.", place=rest[-1].place.label)
            findings.warn(first.place, problem)
        yield DraftTrack(entry_of(first.place, title=first.heading), (entry_of(first.place, text=text),))


def _messages(lines: Iterable[Line], findings: Findings) -> Iterator[list[Line]]:
    message: list[Line] = []
    framed = False
    for line in lines:
        findings.count_unpacked(line.place, len(line.text))
        if not framed and _is_rule(line):
            if message:
                yield message
            message = []
            continue
        opens_frame = bool(_OPENING.match(line.text))
        if message and (opens_frame or (line.opens_paragraph and not framed)):
            yield message
            message = []
        message.append(line)
        framed |= opens_frame
        if _closes(line.text):
            yield message
            message, framed = [], False
    if message:
        yield message


def _is_rule(line: Line) -> bool:
    """A line drawn between messages. Within a paragraph, `*` and `_` are characters lost in reception."""
    return len(line.text) > 2 and not line.text.strip("-=–— *_" if line.opens_paragraph else "-=–—")


def _closes(text: str) -> bool:
    return bool(_CLOSING.search(text[-8:]))
