"""A page's letters become rows of formatted text, each with the box of drawn lines that it stands in."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import groupby, pairwise

from sayagain.base.locale import tr
from sayagain.lessons.findings import Findings, Place
from sayagain.lessons.formats.colours import WHITE, Colour
from sayagain.lessons.formats.pdf.glyphs import UNKNOWN, Box, DrawnLine, Glyph, Page
from sayagain.lessons.formats.runs import Format, Look, TextRun, Warn, is_symbol, look_of, shown, symbol, text_of

# In parts of the letters' size.
_SPACE, _TAB, _SMALL_TAB = 0.14, 1.0, 0.45
_SAME_ROW, _SAME_BASELINE, _RAISED = 0.6, 0.25, 0.15
_STRUCK, _UNDERLINED = (0.12, 0.55), (-0.25, 0.02)
_NEAR_PT = 1.5
_CELL_PADDING_PT = 6
TOUCHING_PT = 0.6  # by which the texts of two cells with no padding may overlap


@dataclass(frozen=True)
class Row:
    place: Place
    runs: list[TextRun]
    left: float
    right: float
    baseline: float
    size: float
    first_word_pt: float
    """The width of its first word, or of that up to a hyphen."""
    page_width: float
    page_height: float
    box: Box | None
    rule_above: float
    """The height of the nearest line that is drawn above all of it, or 0."""
    shade: Colour | None
    limit: float
    """How far it could have run: to its cell's side, to its column's, or to the margin."""
    is_centred: bool = False
    between_tabs: tuple["Row", ...] = ()

    @cached_property
    def text(self) -> str:
        return text_of(self.runs).strip()

    @cached_property
    def look(self) -> Look:
        return look_of(self.runs, centred=self.is_centred)

    @property
    def parts(self) -> tuple["Row", ...]:
        """Each may be a line of a cell of its own."""
        return self.between_tabs or (self,)

    @property
    def top(self) -> float:
        return self.baseline - 0.75 * self.size

    def step_to(self, below: "Row") -> float:
        """Returns the distance of the baselines, in parts of the letters' size."""
        return (below.baseline - self.baseline) / max(self.size, below.size)

    def is_full(self, following: "Row", limit: float | None = None) -> bool:
        """Tells whether the next row's first word would not have fitted into this row."""
        return self.right + following.first_word_pt + self.size / 2 > (limit or self.limit)

    def overlaps(self, other: "Row") -> bool:
        """Tells whether one would run into the other if they stood at one height."""
        return self.left < other.right - TOUCHING_PT and other.left < self.right - TOUCHING_PT


def rows_of(page: Page, findings: Findings) -> list[Row]:
    warn = partial(findings.warn, page.place)
    if any(glyph.text == UNKNOWN for glyph in page.glyphs):
        warn(tr("some of its signs cannot be told. Check the text against the page."))
    pieces = list(_pieces(page))
    starts = _starts(pieces)
    rows = (_row(list(_parts(piece, starts)), page, warn) for piece in pieces)
    return [row for row in rows if row.text]


def text_in(rows: Iterable[Row]) -> str:
    return " ".join(row.text for row in rows)


def _pieces(page: Page) -> Iterator[list[Glyph]]:
    """Yields the letters that follow each other on one line, up to a drawn line, with no space at either end."""
    piece: list[Glyph] = []
    spaces: list[Glyph] = []
    for glyph in page.glyphs:
        if glyph.text.isspace():
            spaces.append(glyph)
            continue
        if piece and _is_overprinted(piece[-1], glyph):
            continue
        if piece and not _goes_on(piece[-1], glyph, page.verticals):
            yield piece
            piece = []
        piece += [*spaces[:1], glyph] if piece else [glyph]
        spaces = []
    if piece:
        yield piece


def _letters(glyphs: Iterable[Glyph]) -> list[Glyph]:
    return [glyph for glyph in glyphs if not glyph.text.isspace()]


def _starts(pieces: Sequence[list[Glyph]]) -> set[int]:
    """Returns where rows begin, and where text goes on after a wide gap."""
    pairs = (pair for piece in pieces for pair in pairwise(_letters(piece)))
    stops = Counter(round(glyph.left) for last, glyph in pairs if glyph.left - last.right > _TAB * glyph.size)
    return {round(piece[0].left) for piece in pieces} | {stop for stop, count in stops.items() if count > 1}


def _parts(piece: list[Glyph], starts: set[int]) -> Iterator[list[Glyph]]:
    """Cuts a piece at its tabs. A gap is one if it is wide, or if it is no space and ends where other rows begin."""
    stretched, size = _stretched_space(piece), _size(piece)
    draws_spaces = any(glyph.text.isspace() for glyph in piece)
    start = last = 0
    for at, glyph in enumerate(piece):
        if glyph.text.isspace():
            continue
        gap = glyph.left - piece[last].right
        is_spaceless = draws_spaces and at == last + 1
        least = _TAB if round(glyph.left) not in starts else _SPACE if is_spaceless else _SMALL_TAB
        if at and gap > least * size and (is_spaceless or gap >= stretched):
            yield piece[start : last + 1]
            start = at
        last = at
    yield piece[start:]


def _is_overprinted(last: Glyph, glyph: Glyph) -> bool:
    """Tells whether a letter repeats the last one in its place, which is how some programs make it bold."""
    offset = abs(glyph.left - last.left) + abs(glyph.baseline - last.baseline)
    return glyph.text == last.text and offset < (last.right - last.left) / 4


def _goes_on(last: Glyph, glyph: Glyph, verticals: Sequence[DrawnLine]) -> bool:
    size = max(last.size, glyph.size)
    if abs(glyph.baseline - last.baseline) > _SAME_ROW * min(size, 1.5 * min(last.size, glyph.size)):
        return False
    if glyph.left - last.right <= _SPACE * size:
        return glyph.left > last.left - size / 2
    if abs(last.size - glyph.size) < 0.5 and abs(glyph.baseline - last.baseline) > _SAME_BASELINE * size:
        return False  # the next cell, whose lines stand at other heights
    return not any(last.right - 1 < each.at < glyph.left + 1 and _spans(each, glyph.baseline) for each in verticals)


def _size(glyphs: Iterable[Glyph]) -> float:
    return Counter(round(glyph.size, 1) for glyph in glyphs).most_common(1)[0][0]


def _row(parts: list[list[Glyph]], page: Page, warn: Warn) -> Row:
    glyphs = [glyph for part in parts for glyph in part]
    size = _size(glyphs)
    baseline = max(glyphs, key=lambda glyph: (min(glyph.size, size), glyph.baseline)).baseline
    near = [line for line in page.horizontals if -size < baseline - line.at < size]
    tab_stops = {id(part[0]) for part in parts[1:]}
    signs: list[TextRun] = []
    last, first_word_right = glyphs[0], glyphs[-1].right
    for before, glyph in pairwise([last, *glyphs]):
        if glyph.text.isspace():
            continue
        format_ = _format(glyph, baseline, size, near)
        is_apart = before.text.isspace() or glyph.left - last.right > _SPACE * size
        if gap := "\t" if id(glyph) in tab_stops else " " * is_apart:
            signs.append(TextRun(gap, format_ if signs[-1].format == format_ else Format(size_pt=size)))
        if gap or (last.text == "-" and last is not glyph and glyph.text.isalpha()):
            first_word_right = min(first_word_right, last.right)
        text = "".join(symbol(ord(c), glyph.font, warn) if is_symbol(c) else c for c in glyph.text)
        signs.append(TextRun(text, format_))
        last = glyph
    runs = [TextRun(text_of(alike), format_) for format_, alike in groupby(signs, lambda run: run.format)]
    if runs[-1].text.endswith("\xad"):
        runs[-1] = TextRun(f"{runs[-1].text[:-1]}-", runs[-1].format)
    left, right, middle = glyphs[0].left, glyphs[-1].right, baseline - size / 4
    box = _box(left + 1, middle, page)
    rules = (line.at for line in page.horizontals if line.start < left + _NEAR_PT and line.end > right - _NEAR_PT)
    shades = (
        colour
        for area, colour in reversed(page.shades)
        if area.top < middle < area.bottom and area.left < left + _NEAR_PT and area.right > right + _NEAR_PT
    )
    # The whole row gives the warnings.
    between_tabs = (_row([part], page, lambda _: None) for part in parts if len(parts) > 1)
    return Row(
        page.place,
        shown(runs, warn),
        left,
        right,
        baseline,
        size,
        first_word_pt=first_word_right - left,
        page_width=page.width,
        page_height=page.height,
        box=box,
        rule_above=max((at for at in rules if at < baseline - 0.7 * size), default=0),
        shade=next(shades, WHITE),
        limit=box.right - min(_CELL_PADDING_PT, left - box.left) if box else page.width,
        between_tabs=tuple(part for part in between_tabs if part.text),
    )


def _stretched_space(glyphs: Sequence[Glyph]) -> float:
    """Returns the width below which a gap is a space in a justified row, whose spaces are wide but alike; else 0."""
    pairs = pairwise(_letters(glyphs))
    gaps = sorted(gap for last, glyph in pairs if (gap := glyph.left - last.right) > _SPACE * glyph.size)
    return 1.2 * gaps[0] if len(gaps) > 2 and gaps[len(gaps) // 2] < 1.2 * gaps[0] else 0


def _format(glyph: Glyph, baseline: float, size: float, lines: Sequence[DrawnLine]) -> Format:
    middle = (glyph.left + glyph.right) / 2
    heights = [(baseline - line.at) / size for line in lines if line.start < middle < line.end]
    return Format(
        struck=any(_STRUCK[0] < height < _STRUCK[1] for height in heights),
        raised=baseline - glyph.baseline > _RAISED * size,
        bold=glyph.bold,
        italic=glyph.italic,
        underlined=any(_UNDERLINED[0] < height < _UNDERLINED[1] for height in heights),
        size_pt=round(glyph.size * 2) / 2,
        colour=WHITE if glyph.unseen else None,
    )


def _box(x: float, y: float, page: Page) -> Box | None:
    """Returns the table's cell around a point. Its top and bottom reach from side to side, as no underlining does."""
    sides = [line.at for line in page.verticals if _spans(line, y)]
    left, right = max((at for at in sides if at < x), default=None), min((at for at in sides if at > x), default=None)
    if left is None or right is None:
        return None
    ends = [
        line.at for line in page.horizontals if line.start < left + 2 * _NEAR_PT and line.end > right - 2 * _NEAR_PT
    ]
    top, bottom = max((at for at in ends if at < y), default=0), min((at for at in ends if at > y), default=page.height)
    return Box(round(left), round(top), round(right), round(bottom))


def _spans(line: DrawnLine, at: float) -> bool:
    return line.start - _NEAR_PT <= at <= line.end + _NEAR_PT
