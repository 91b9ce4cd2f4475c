"""The lesson's title and those of its tracks, from the lines that are titles."""

from collections.abc import Iterator, Sequence

from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Line
from sayagain.lessons.formats.handout.exercises import Exercise, Gathered
from sayagain.lessons.formats.handout.labels import own_title
from sayagain.lessons.formats.handout.names import named_by
from sayagain.lessons.formats.handout.sheet import Sheet

_LONGEST_TITLE = 1000
_MOST_LINES = 20


def lesson_titles(sheet: Sheet) -> list[int]:
    """Returns the titles above the first exercise that head no section. A section's has others like it further down."""
    end = next((at for at, each in enumerate(sheet) if each.role == "heard" or each.line.label or each.line.name), 0)
    above = [at for at in range(end) if sheet[at].role == "title" and not sheet[at].line.is_lead]
    later = {_rank(each.line) for each in sheet[end:] if each.role == "title" and not each.line.label}
    sections = {at for at in above if _rank(sheet[at].line) in later and (at == above[-1] or sheet[at].line.level)}
    return [at for at in above[:_MOST_LINES] if at not in sections or sheet[at].line.style == "title"]


def _rank(line: Line) -> object:
    return line.level or (line.style, line.look)


def lesson_title(sheet: Sheet, titles: Sequence[int]) -> str:
    """Joins the titles. The school's name counts only if there is no other."""
    texts = [_bare(sheet[index].line.text) for index in titles]
    return ": ".join([text for text in texts if not cues.is_letterhead(text)] or texts)[:_LONGEST_TITLE]


def track_titles(sheet: Sheet, found: Gathered, of_the_lesson: Sequence[int]) -> Iterator[str]:
    """Yields each exercise's title: the heading above it, and its own label or title."""
    heading = outer = ""
    position = 0
    for stretch in found.stretches:
        own, label = _own_title(sheet, stretch, of_the_lesson), sheet[stretch.start].line.label
        if stretch.of("heard"):
            position += 1
            is_own = bool(label or sheet[stretch.start].line.spot or sheet[stretch.start].line.is_lead)
            if own and not is_own:
                heading, own, outer = own, "", ""
            outer = own if label and label.title else outer * (not own)
            # The sheet's own number is kept where the track's would differ.
            number = f"Text {stretch.number}" if stretch.number.isdecimal() and int(stretch.number) != position else ""
            yield " – ".join(filter(None, (heading, own or outer))) or number
        elif own and label and label.title:
            outer = own
        elif own or (not label and stretch.start not in of_the_lesson):
            heading, outer = own * (not label), ""


def _own_title(sheet: Sheet, stretch: Exercise, of_the_lesson: Sequence[int]) -> str:
    label = sheet[stretch.start].line.label
    first = sheet[stretch.start]
    is_dropped = first.is_settled and first.role == "unused"
    words = "" if not label or is_dropped or named_by(first.line) in ("question", "answer") else own_title(label)
    titles = (_bare(item.text) for item in stretch.of("title") if item.line not in of_the_lesson)
    return ": ".join(dict.fromkeys(filter(None, (words, *titles))))[:_LONGEST_TITLE]


def _bare(text: str) -> str:
    return " ".join(text.split()).rstrip(":–—- ")
