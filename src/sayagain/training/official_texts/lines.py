"""A document's lines as they were printed, without the pages' headers and with the texts' numbers set apart.

The roles of a handout are not used: a copy from a PDF viewer has neither looks nor paragraphs to give them by.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, groupby, pairwise
from statistics import median

from sayagain.lessons.draft import Draft
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Joint, Line, joined
from sayagain.lessons.formats.handout.labels import without_label
from sayagain.lessons.formats.handout.names import named
from sayagain.lessons.formats.handout.sheet import Sheet
from sayagain.lessons.formats.handout.traits import evidence_of_words
from sayagain.text.notation import unhyphenated
from sayagain.training.official_texts.telling import has_nautical_term

_NEARBY = 12  # lines
_FULL = 0.88  # of the usual width; in print, lines of one width differ in their number of letters
_SHORTEST_PAGE = 10  # lines
_LONGEST_HEADER = 200
_FEW_WORDS = 3
_SHORTEST_SERIES = 3
_FURTHEST_LABEL = 1_000  # characters from the one before
_PAGE = cues.words(r"\b<page_word> ?\d{1,3}\b|\A\d{1,3} ?/ ?\d{1,3}\Z")
_CAPTIONS = ("text", "translation", "international", "national")
_PAGE_AT_AN_END = re.compile(r"\A\d{1,3} | \d{1,3}\Z")
_WORD = re.compile(r"[^\W\d_]{3}")
_NUMBER = re.compile(r"\d+")


@dataclass(frozen=True, slots=True)
class PrintedLine:
    text: str
    joint: Joint
    """What parts it from the line before. It is `RULE` at the edge of a cell or a heading."""
    label: str = ""
    """The number or letter before it, as it was written."""
    is_full: bool = False
    """The next word would not have fitted."""
    wrap: Joint = Joint.WRAP
    """What parts the lines of one sentence near it. Some copies have an empty line after every line."""
    begins_page: bool = False


def printed_lines(draft: Draft) -> list[PrintedLine]:
    if not draft.sheet:
        return list(_of_tracks(draft))
    return list(_with_labels(_without_headers(_with_widths(list(_of_sheet(draft.sheet))))))


def _of_tracks(draft: Draft) -> Iterator[PrintedLine]:
    for entry in (entry for track in draft.tracks for entry in (*track.parts, track.head)):
        for text in filter(None, (entry.text("text"), entry.text("translation"))):
            yield PrintedLine(text, Joint.RULE)


def _of_sheet(sheet: Sheet) -> Iterator[PrintedLine]:
    """A lead and a typed number are put back, since a wrapped line may only look as if it had one."""
    lines = _with_rows_whole(_with_sentences_whole(marked.line for marked in sheet))
    held, joint = "", Joint.RULE
    for before, line in zip([None, *lines], lines, strict=False):
        is_apart = not before or before.spot != line.spot or (before.style, line.style) != ("text", "text")
        joint = Joint.RULE if is_apart else joint if held else line.joint
        label = line.label.written if line.label else ""
        is_typed = bool(line.label and not line.label.form.startswith(("list", "row")))
        is_caption = (line.is_lead or line.text.endswith(":")) and named(line.text) in _CAPTIONS
        text = " ".join(filter(None, (held, label * is_typed, "" if is_caption else line.text)))
        joint = max(joint, Joint.LINE) if is_caption else joint
        begins_page = before is not None and _page_of(before) != _page_of(line)
        held = text if line.is_lead and not (line.spot or is_caption) else ""
        for index, part in enumerate(() if held else text.split("\n")):
            if part.strip() and index:
                yield PrintedLine(part.strip(), Joint.LINE)
            elif part.strip():
                yield PrintedLine(part.strip(), joint, label * (not is_typed), begins_page=begins_page)


def _page_of(line: Line) -> int | str | None:
    return dict(line.place.steps).get("page")


def _with_sentences_whole(lines: Iterable[Line]) -> list[Line]:
    """In a cell, a sentence goes on in the next line. A few words are no sentence, but a caption."""
    whole: list[Line] = []
    for line in lines:
        before = whole[-1] if whole and line.spot and whole[-1].spot == line.spot and not line.label else None
        if before and before.text.count(" ") >= _FEW_WORDS and not cues.ends_sentence(before.text):
            whole[-1] = _continued(before, line.text)
        else:
            whole.append(line)
    return whole


def _continued(line: Line, rest: str) -> Line:
    return replace(line, text=flowing(f"{line.text}\n{rest}"))


def flowing(text: str) -> str:
    """Makes one line of several. A word that was broken at a hyphen or a slash is whole again."""
    return " ".join(unhyphenated(re.sub(r"(?<=\w/)\n", "", text)).split())


def _with_rows_whole(lines: Sequence[Line]) -> list[Line]:
    """A table's row in which a cell begins in the middle of a sentence is the rest of the row above."""
    rows: list[list[Line]] = []
    for place, alike in groupby(lines, lambda line: line.row):
        row, above = list(alike), rows[-1] if rows else []
        ends = {line.spot.column: line for line in above if line.spot and place and line.spot.table == place[0]}
        starts = {line.spot.column: line for line in reversed(row) if line.spot}
        is_cut = any(
            line.text[:1].islower() and column in ends and not cues.ends_sentence(ends[column].text)
            for column, line in starts.items()
        )
        if not is_cut or starts.keys() - ends.keys() or above[0].is_header or any(line.label for line in row):
            rows.append(row)
            continue
        for column, end in ends.items():
            rest = joined(replace(line, joint=Joint.LINE) for line in row if line.spot and line.spot.column == column)
            above[above.index(end)] = _continued(end, rest)
    return [line for row in rows for line in row]


def _with_widths(lines: Sequence[PrintedLine]) -> list[PrintedLine]:
    """The width of the print is that of the nearby lines which break off before a small letter."""
    reach = [len(line.text) + 1 + len(following.text.split()[0]) for line, following in pairwise(lines)]
    broken = {
        at
        for at, (line, following) in enumerate(pairwise(lines))
        if following.joint < Joint.RULE
        and following.text[0].islower()
        and without_label(following.text) == following.text
        and not cues.ends_sentence(line.text)
    }
    measured = []
    for at, line in enumerate(lines):
        near = [other for other in range(at - _NEARBY, at + _NEARBY) if other in broken]
        if not near:
            measured.append(line)
            continue
        width = median((len(lines[other].text) + reach[other]) / 2 for other in near)
        is_full = at < len(reach) and reach[at] > _FULL * width and len(line.text) * _FULL**2 < width
        wrap = sorted(lines[other + 1].joint for other in near)[len(near) // 2]
        measured.append(replace(line, is_full=is_full, wrap=wrap))
    return measured


def _without_headers(lines: Sequence[PrintedLine]) -> list[PrintedLine]:
    """Drops each page's header and footer. The empty lines around them say nothing of where a text ends."""
    places = defaultdict(list)
    for at, line in enumerate(lines):
        is_long = line.text.count(" ") > _FEW_WORDS
        places[_PAGE_AT_AN_END.sub("", line.text) if is_long else line.text].append(at)
    headers = {at for alike in places.values() if _is_header(lines, alike) for at in alike}
    kept = []
    for at, line in enumerate(lines):
        if at not in headers:
            is_on_new_page = at - 1 in headers and line.joint < Joint.RULE
            kept.append(replace(line, joint=Joint.LINE, begins_page=True) if is_on_new_page else line)
    return kept


def _is_header(lines: Sequence[PrintedLine], places: Sequence[int]) -> bool:
    """A header names its page, or comes again a page later and is no part of a sentence.

    Texts are much alike, so a line that may be one of theirs is kept, however often it comes.
    """
    text = lines[places[0]].text
    if len(text) > _LONGEST_HEADER or text[0].islower() or not without_label(text):
        return False
    if cues.is_furniture(text) or (_PAGE.search(text) and not cues.ends_sentence(text)):
        return True
    if len(places) < 2 or any(second - first < _SHORTEST_PAGE for first, second in pairwise(places)):
        return False
    if "fact" in (signs := evidence_of_words(text)):
        return False
    if signs & {"letterhead", "heading_words"} and not has_nautical_term(text):
        return True
    if cues.ends_sentence(text) or text.endswith((",", "-", ":")):
        return False
    if not any(lines[at].is_full for at in places):
        return True
    neighbours = {lines[at + 1].text.split()[0] for at in places if at + 1 < len(lines)}
    return len(neighbours) == len(places) > 2 and text.count(" ") >= _FEW_WORDS and not has_nautical_term(text)


def _with_labels(lines: Sequence[PrintedLine]) -> Iterator[PrintedLine]:
    """A number is a label if it counts on in a series, or follows a sentence and has a sign but no word.

    One that stands alone, has no sign and is in no series is a page's number.
    """
    labels = [line.text.removesuffix(without_label(line.text)).strip() for line in lines]
    is_free = [True, *(cues.ends_sentence(line.text) or not line.is_full for line in lines)]
    counting = _in_series(lines, labels, is_free)
    held = ""
    for at, (line, label) in enumerate(zip(lines, labels, strict=True)):
        is_plain = not label.isdecimal() and (label == line.text or not _WORD.search(label))
        is_label = bool(label) and not line.label and (at in counting or (is_free[at] and is_plain))
        text = without_label(line.text) if is_label else line.text
        held = label if is_label else line.label or held
        if text and not (text == label and label.isdecimal() and line.joint < Joint.RULE):
            yield replace(line, text=text, label=held)
            held = ""


def _in_series(lines: Sequence[PrintedLine], labels: Sequence[str], is_free: Sequence[bool]) -> set[int]:
    """Returns the lines whose labels count on. Of two with one number, that after the end of a sentence is taken.

    Pages are counted too, but their numbers stand further apart.
    """
    offsets = [0, *accumulate(len(line.text) for line in lines)]
    latest: dict[tuple[str, int], list[int]] = {}
    counting = set[int]()

    def chain_to(form: str, value: int, at: int) -> list[int]:
        chain = latest.get((form, value), [])
        return chain if chain and offsets[at] - offsets[chain[-1]] < _FURTHEST_LABEL else []

    for at, label in enumerate(labels):
        if number := _NUMBER.search(label):
            form, value = _NUMBER.sub("0", label), int(number[0])
            if is_free[at] or not any(is_free[rival] for rival in chain_to(form, value, at)[-1:]):
                chain = latest[form, value] = [*chain_to(form, value - 1, at)[-_SHORTEST_SERIES:], at]
                if len(chain) >= _SHORTEST_SERIES:
                    counting.update(chain if is_free[at] or not label.isdecimal() else chain[:-1])
    return counting
