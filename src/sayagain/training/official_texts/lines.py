"""A document's lines as they were printed, without the pages' headers and with the texts' numbers set apart.

The roles of a handout are not used: a copy from a PDF viewer has neither looks nor paragraphs to give them by.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import median

from sayagain.lessons.draft import Draft
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Joint
from sayagain.lessons.formats.handout.labels import without_label
from sayagain.lessons.formats.handout.names import named
from sayagain.lessons.formats.handout.sheet import Sheet
from sayagain.training.official_texts.telling import has_nautical_term

_NEARBY = 12  # lines
_FULL = 0.88  # of the usual width; in print, lines of one width differ in their number of letters
_SHORTEST_PAGE = 10  # lines
_LONGEST_HEADER = 200
_SHORTEST_SERIES = 3
_PAGE = cues.words(r"\b<page_word> ?\d{1,3}\b|\A\d{1,3} ?/ ?\d{1,3}\Z")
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
    lines = [marked.line for marked in sheet]
    held, joint = "", Joint.RULE
    for before, line in zip([None, *lines], lines, strict=False):
        is_apart = not before or before.spot != line.spot or (before.style, line.style) != ("text", "text")
        joint = Joint.RULE if is_apart else joint if held else line.joint
        label = line.label.written if line.label else ""
        is_typed = bool(line.label and not line.label.form.startswith(("list", "row")))
        text = " ".join(filter(None, (held, label * is_typed, line.text)))
        if line.is_lead and line.name not in ("text", "translation") and not line.spot:
            held = "" if named(line.text) in ("text", "translation") else text
            continue
        held = ""
        for index, part in enumerate(text.split("\n")):
            if part.strip():
                yield PrintedLine(part.strip(), joint if not index else Joint.LINE, label * (not (is_typed or index)))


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
        places[_NUMBER.sub("0", line.text)].append(at)
    headers = {at for alike in places.values() if _is_header(lines, alike) for at in alike}
    kept = []
    for at, line in enumerate(lines):
        if at not in headers:
            is_on_new_page = at - 1 in headers and line.joint < Joint.RULE
            kept.append(replace(line, joint=Joint.LINE) if is_on_new_page else line)
    return kept


def _is_header(lines: Sequence[PrintedLine], places: Sequence[int]) -> bool:
    """A header names its page, or comes again a page later and is no part of a sentence."""
    text = lines[places[0]].text
    if len(text) > _LONGEST_HEADER or text[0].islower() or not without_label(text):
        return False
    if cues.is_furniture(text) or (_PAGE.search(text) and not cues.ends_sentence(text)):
        return True
    if len(places) < 2 or any(second - first < _SHORTEST_PAGE for first, second in pairwise(places)):
        return False
    if cues.is_letterhead(text) and not has_nautical_term(text):
        return True
    if cues.ends_sentence(text) or text.endswith((",", "-", ":")):
        return False
    is_full = any(lines[at].is_full for at in places)
    is_same = len({lines[at].text for at in places}) == 1
    return not has_nautical_term(text) and (len(text.split()) > 3 or not is_full) if is_full or not is_same else True


def _with_labels(lines: Sequence[PrintedLine]) -> Iterator[PrintedLine]:
    """A number is a label if it counts on in a series, or has a sign and follows a sentence.

    One that stands alone, has no sign and is in no series is a page's number.
    """
    labels = [line.text.removesuffix(without_label(line.text)).strip() for line in lines]
    is_free = [True, *(cues.ends_sentence(line.text) or not line.is_full for line in lines)]
    counting = _in_series(labels, is_free)
    held = ""
    for at, (line, label) in enumerate(zip(lines, labels, strict=True)):
        is_label = at in counting or (is_free[at] and not label.isdecimal())
        if label and is_label and not line.label:
            line = replace(line, text=without_label(line.text), label=label)
        if line.text and not (line.text == label and label.isdecimal() and line.joint < Joint.RULE):
            yield replace(line, label=line.label or held)
        held = "" if line.text else line.label


def _in_series(labels: Sequence[str], is_free: Sequence[bool]) -> set[int]:
    """Returns the lines whose labels count on. Of two with one number, that after the end of a sentence is taken."""
    ending: dict[tuple[str, int], tuple[int, ...]] = {}
    chains = []
    for at, label in enumerate(labels):
        if number := _NUMBER.search(label):
            form, value = _NUMBER.sub("0", label), int(number[0])
            chain = (*ending.get((form, value - 1), ())[-_SHORTEST_SERIES:], at)
            rival = ending.get((form, value), ())
            if is_free[at] or not (rival and is_free[rival[-1]] and at - rival[-1] < _NEARBY):
                ending[form, value] = chain
                chains.append(chain)
    confirmed = {at for chain in chains if len(chain) >= _SHORTEST_SERIES for at in chain[:-1]}
    lasts = {chain[-1] for chain in chains if len(chain) >= _SHORTEST_SERIES and is_free[chain[-1]]}
    # Pages are counted too, but their numbers stand far apart.
    near = {at for chain in chains for pair in pairwise(chain) if pair[1] - pair[0] < 2 * _NEARBY for at in pair}
    return (confirmed | lasts) & near
