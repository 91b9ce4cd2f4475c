"""Where a line stands: in which exercise, and under which caption. This is told before any role is known."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Joint, Line
from sayagain.lessons.formats.handout.labels import number_of
from sayagain.lessons.formats.handout.names import OF_A_KEY, PARTS_OF_AN_EXERCISE, caption_name, named, named_by
from sayagain.lessons.formats.handout.traits import looks_like_a_heading, looks_like_traffic

FIRST_NUMBERS = ("1", "01", "a", "A", "I", "1.1")


@dataclass(frozen=True, slots=True)
class Standing:
    stretch: int
    """Counts the stretches of the sheet. A heading, an exercise's number and a table's row each begin one."""
    number: str
    """The number of the stretch's exercise, if it has one."""
    is_again: bool
    """That number came before, as it does among the solutions."""
    is_nested: bool
    """Its own number counts something within an exercise."""
    is_heading: bool
    is_body: bool
    """It has words, and is no heading, caption, lead or blank to fill in."""
    recurs_in_exercises: bool
    """It is a heading that several numbered exercises have, and so names a part of them."""
    caption: str
    """What the nearest caption above it, such as "Fragen:", calls it."""
    follows_caption: bool

    @property
    def exercise(self) -> str | int:
        """Is the same for all lines of an exercise, and of its solution."""
        return self.number or self.stretch


def standings(lines: Sequence[Line], found: Sequence[set[str]]) -> Iterator[Standing]:
    """`found` is the evidence from each line's own look and words."""
    headings = [looks_like_a_heading(line, names) for line, names in zip(lines, found, strict=True)]
    repeated = Counter(
        line.text for line, is_heading in zip(lines, headings, strict=True) if is_heading and not line.label
    )
    outline = _Outline(lines)
    for line, names, is_heading in zip(lines, found, headings, strict=True):
        recurs = (
            is_heading and repeated[line.text] > 1 and not line.label and bool(outline.number or caption_name(line))
        )
        is_nested = outline.enter(line, is_heading=is_heading and not recurs)
        is_body = bool(line.text) and not (line.is_lead or is_heading or caption_name(line) or "furniture" in names)
        place = outline.stretch, outline.number, outline.is_again, is_nested
        yield Standing(*place, is_heading, is_body, recurs, outline.caption, outline.follows_caption)
        outline.leave(line, is_heading=is_heading, is_traffic=looks_like_traffic(names))


class _Outline:
    """The state of reading a sheet from the top."""

    def __init__(self, lines: Sequence[Line]) -> None:
        self.stretch, self.number, self.is_again = 0, "", False
        self.caption, self.follows_caption = "", False
        self._section = ""
        """A caption that holds for all the exercises below it, as "Lösungen" does."""
        self._series = ""
        """The form of the numbers that count the exercises under this heading."""
        self._numbers: set[str] = set()
        self._has_traffic = self._is_past_the_title = False
        self._captions = Counter(map(caption_name, lines))
        self._firsts = Counter(line.label.form for line in lines if line.label and line.label.number in FIRST_NUMBERS)

    def enter(self, line: Line, *, is_heading: bool) -> bool:
        """Begins a stretch where this line does. Tells whether the line has a number that begins none."""
        label, name = line.label, caption_name(line)
        is_part = name in PARTS_OF_AN_EXERCISE or named_by(line) in ("question", "answer")
        is_major = not is_part and (is_heading or bool(label and label.title))
        if is_major or (name in OF_A_KEY and is_heading and not line.text.endswith(":")):
            self._series, self._has_traffic = "", False
        is_item = not (is_part or is_major) and self._counts_exercises(line)
        if label and is_item:
            self._series = label.form
        if is_major or is_item:
            self._begin_exercise(line, is_item=is_item)
        elif _begins_row(line) and not self._has_traffic:
            self.stretch += 1
        elif line.is_lead and not self._section and named(line.text):
            self.caption = ""
        return bool(label) and not (is_major or is_item)

    def leave(self, line: Line, *, is_heading: bool, is_traffic: bool) -> None:
        name = caption_name(line)
        # Above all exercises, "Übersetzungen" or "Fragen" is part of the sheet's title.
        if name and (self._is_past_the_title or name not in (*OF_A_KEY, "question")):
            self.caption, self._section = name, "" if is_heading else self._section
        is_passed_over = not line.text or line.is_lead or line.is_header
        self.follows_caption = bool(name) or (self.follows_caption and is_passed_over)
        self._has_traffic |= is_traffic
        self._is_past_the_title |= is_traffic or bool(self._numbers)

    def _counts_exercises(self, line: Line) -> bool:
        """The first series under a heading counts exercises, unless it counts something about a message above it."""
        if not line.label or self._series:
            return bool(line.label and line.label.form == self._series)
        return not (self._has_traffic and (self.number or self._firsts[line.label.form] > 1 or cues.asks(line.text)))

    def _begin_exercise(self, line: Line, *, is_item: bool) -> None:
        label = line.label
        self.stretch += 1
        self.number = number_of(label) if label else ""
        is_sections = self.follows_caption and self._captions[self.caption] == 1
        self.caption = (self._section or (self.caption if is_sections else "")) if label else ""
        self.is_again = self.number in self._numbers and bool(self.caption or (label and label.title))
        self._section = self.caption if self.is_again or is_item or self.caption in ("words", "note") else ""
        self._numbers |= {self.number} - {""}


def _begins_row(line: Line) -> bool:
    return bool(line.spot) and line.joint >= Joint.GAP and not (line.beside or line.is_header or line.is_lead)
