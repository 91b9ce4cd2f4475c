"""A page's letters become rows of formatted text, each with the box of drawn lines that it stands in."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import groupby, pairwise
from typing import NamedTuple

from sayagain.base.locale import tr
from sayagain.lessons.findings import Findings, Place
from sayagain.lessons.formats.colours import WHITE
from sayagain.lessons.formats.pdf.glyphs import UNKNOWN, DrawnLine, Glyph, Page
from sayagain.lessons.formats.runs import Format, TextRun, Warn, is_symbol, shown, symbol, text_of

# In parts of the letters' size.
_SPACE, _TAB, _SMALL_TAB = 0.14, 1.0, 0.45
_SAME_ROW, _RAISED = 0.6, 0.15
_STRUCK, _UNDERLINED = (0.12, 0.55), (-0.25, 0.02)
_NEAR_PT = 1.5
_SHORTEST_TEXT = 24  # letters


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float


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

    @property
    def text(self) -> str:
        return text_of(self.runs).strip()


def rows_of(page: Page, findings: Findings) -> list[Row]:
    warn = partial(findings.warn, page.place)
    if any(glyph.text == UNKNOWN for glyph in page.glyphs):
        warn(tr("some of its signs cannot be told. Check the text against the page."))
    pieces = list(_pieces(page))
    starts = {round(piece[0].left) for piece in pieces}
    rows = (_row(column, starts, page, warn) for piece in pieces for column in _columns(piece, starts))
    return [row for row in rows if row.text]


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


def _columns(piece: list[Glyph], starts: set[int]) -> Iterator[list[Glyph]]:
    """Cuts a piece where a column of other rows begins. A number or a name before a text stays with it."""
    start = last = 0
    for at, glyph in enumerate(piece):
        if glyph.text.isspace():
            continue
        is_apart = glyph.left - piece[last].right > _SMALL_TAB * glyph.size and round(glyph.left) in starts
        if is_apart and last - start > _SHORTEST_TEXT:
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
    return not any(last.right - 1 < each.at < glyph.left + 1 and _spans(each, glyph.baseline) for each in verticals)


def _row(glyphs: list[Glyph], starts: set[int], page: Page, warn: Warn) -> Row:
    size = Counter(round(glyph.size, 1) for glyph in glyphs).most_common(1)[0][0]
    largest = max(glyphs, key=lambda glyph: (min(glyph.size, size), glyph.baseline))
    near = [line for line in page.horizontals if -size < largest.baseline - line.at < size]
    box = _box(glyphs[0].left + 1, largest.baseline - size / 4, page)
    signs: list[TextRun] = []
    stretched = _stretched_space(glyphs)
    last, first_word_right = glyphs[0], glyphs[-1].right
    for before, glyph in pairwise([last, *glyphs]):
        if glyph.text.isspace():
            continue
        format_ = _format(glyph, largest.baseline, size, near)
        if gap := _gap(last, glyph, size, starts, has_space=before.text.isspace()):
            gap = " " if glyph.left - last.right < stretched else gap
            signs.append(TextRun(gap, format_ if signs[-1].format == format_ else Format(size_pt=size)))
        if gap or (last.text == "-" and last is not glyph):
            first_word_right = min(first_word_right, last.right)
        text = "".join(symbol(ord(c), glyph.font, warn) if is_symbol(c) else c for c in glyph.text)
        signs.append(TextRun(text, format_))
        last = glyph
    runs = [TextRun(text_of(alike), format_) for format_, alike in groupby(signs, lambda run: run.format)]
    if runs[-1].text.endswith("\xad"):
        runs[-1] = TextRun(f"{runs[-1].text[:-1]}-", runs[-1].format)
    left, right = glyphs[0].left, glyphs[-1].right
    seen = shown(runs, warn)
    return Row(
        page.place, seen, left, right, largest.baseline, size, first_word_right - left, page.width, page.height, box
    )


def _stretched_space(glyphs: Sequence[Glyph]) -> float:
    """Returns the width below which a gap is a space in a justified row, whose spaces are wide but alike; else 0."""
    letters = [glyph for glyph in glyphs if not glyph.text.isspace()]
    gaps = sorted(gap for last, glyph in pairwise(letters) if (gap := glyph.left - last.right) > _SPACE * glyph.size)
    return 1.2 * gaps[0] if len(gaps) > 2 and gaps[len(gaps) // 2] < 1.2 * gaps[0] else 0


def _gap(last: Glyph, glyph: Glyph, size: float, starts: set[int], *, has_space: bool) -> str:
    """Returns what stands between two letters. It is a tab if it is wide, or if it ends where other rows begin."""
    width = (glyph.left - last.right) / size
    if last is glyph or width <= _SPACE:
        return " " * has_space
    return "\t" if width > _TAB or (width > _SMALL_TAB and round(glyph.left) in starts) else " "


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
