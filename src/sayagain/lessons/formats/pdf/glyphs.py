"""The letters, drawn lines and shaded areas of each page, through pdfminer.six.

A page is turned so that its text stands upright. Heights count down from its top.
"""

import logging
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import CancelledError
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

from pdfminer.converter import PDFLayoutAnalyzer
from pdfminer.layout import LTChar
from pdfminer.pdfdocument import PDFEncryptionError
from pdfminer.pdffont import PDFFont
from pdfminer.pdfinterp import PDFPageInterpreter, PDFResourceManager
from pdfminer.pdfpage import PDFPage
from pdfminer.pdftypes import resolve1
from pdfminer.utils import Matrix, Rect, apply_matrix_pt, get_bound, mult_matrix

from sayagain.base.errors import InputError
from sayagain.base.limits import PDF_LETTERS
from sayagain.base.locale import tr
from sayagain.lessons.findings import WHOLE_FILE, Findings, Place
from sayagain.lessons.formats.archive import LOCKED, refuse_damaged
from sayagain.lessons.formats.colours import WHITE, Colour, blends_in
from sayagain.lessons.formats.pdf.sizes import TOO_MANY_LETTERS, pages_within_limits

UNKNOWN = "\ufffd"
_BOLD = re.compile("bold|black|heavy|demi|cmbx|sfbx", re.IGNORECASE)
_ITALIC = re.compile("italic|oblique|-it$|cmti|sfti", re.IGNORECASE)
_FILLED, _FILLED_AND_STROKED, _INVISIBLE = 0, 2, 3
_THICKEST_PT = 3.0
_MOST_LINES, _MOST_STROKES = 2_000, 100_000  # a page with more holds a drawing
_QUOTED_LETTERS = 100

logging.getLogger("pdfminer").addHandler(logging.NullHandler())  # or it writes each flaw of a file to the terminal


class Glyph(NamedTuple):
    text: str
    left: float
    right: float
    baseline: float
    size: float
    font: str
    bold: bool
    italic: bool
    unseen: bool


class DrawnLine(NamedTuple):
    """A horizontal or vertical line: where it lies, and from where to where it runs."""

    at: float
    start: float
    end: float


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float


@dataclass
class Page:
    place: Place
    width: float = 0
    height: float = 0
    glyphs: list[Glyph] = field(default_factory=list)
    """The letters in the order in which they are drawn, which word processors keep as that of reading."""
    horizontals: list[DrawnLine] = field(default_factory=list)
    verticals: list[DrawnLine] = field(default_factory=list)
    shades: list[tuple[Box, Colour | None]] = field(default_factory=list)
    turned: str = ""
    """The start of the text that is turned against the rest."""
    has_picture: bool = False
    is_invisible: bool = False


def pages_of(data: bytes, findings: Findings) -> Iterator[Page]:
    resources = PDFResourceManager()
    device = _Collector(resources, findings)
    number = 0
    try:
        for number, source in enumerate(pages_within_limits(data, findings), 1):
            device.page = Page(Place((number,), (("page", number),)))
            PDFPageInterpreter(resources, device).process_page(source)
            device.add_strikes(source)
            yield device.upright_page()
    except (InputError, CancelledError):
        raise
    except PDFEncryptionError:
        findings.refuse(WHOLE_FILE, LOCKED)
    except Exception:  # noqa: BLE001  pdfminer passes on whatever a damaged file causes
        number = 0
    if not number:
        refuse_damaged(findings, tr("a part of it cannot be read"))


def _quarter_turns(x: float, y: float) -> int | None:
    """Returns how often text that runs in this direction is turned to the left, or None if it is slanted."""
    if min(abs(x), abs(y)) >= max(abs(x), abs(y)) / 20:
        return None
    return (0 if x > 0 else 2) if abs(x) > abs(y) else (1 if y > 0 else 3)


def _add_line(page: Page, box: Box) -> None:
    xs, ys = (box.left, box.right), (box.top, box.bottom)
    for lines, (low, high), (start, end) in ((page.horizontals, ys, xs), (page.verticals, xs, ys)):
        if high - low <= _THICKEST_PT and end - start > 2 * max(high - low, 1) and len(lines) < _MOST_LINES:
            lines.append(DrawnLine((low + high) / 2, start, end))


def _colour(state: Any) -> Colour | None:
    """Returns the colour for filling, or None if it is a pattern or a printer's own ink."""
    parts = state.ncolor if isinstance(state.ncolor, tuple) else (state.ncolor,)
    if state.ncs.name in ("Pattern", "Separation", "DeviceN", "Indexed", "Lab"):
        return None
    match parts:
        case (grey,):
            return (grey,) * 3
        case (cyan, magenta, yellow, black):
            return tuple((1 - ink) * (1 - black) for ink in (cyan, magenta, yellow))
    return parts if len(parts) == 3 else None


class _Collector(PDFLayoutAnalyzer):
    page: Page

    def __init__(self, resources: PDFResourceManager, findings: Findings) -> None:
        super().__init__(resources)
        self._findings = findings
        self._mode = self._letters = 0
        self._watermarks: set[str] = set()

    def begin_page(self, page: PDFPage, ctm: Matrix) -> None:
        super().begin_page(page, ctm)
        width, height = self.cur_item.width, self.cur_item.height
        # By quarter turns: what sets such text upright, with the page's top at 0.
        self._to_upright: list[Matrix] = [
            (1, 0, 0, 1, 0, -height),
            (0, -1, 1, 0, 0, 0),
            (-1, 0, 0, -1, width, 0),
            (0, 1, -1, 0, height, -width),
        ]
        self._bounds: Rect = (0, 0, width, height)
        self._glyphs = defaultdict[int | None, list[Glyph]](list)
        self._strokes: list[Rect] = []
        self._to_page = ctm
        self._backgrounds: list[tuple[Rect, Colour | None]] = []

    def upright_page(self) -> Page:
        """Returns the page as most of its letters stand. What an earlier page left out as turned does not count."""
        page = self.page
        texts = {turns: "".join(glyph.text for glyph in glyphs) for turns, glyphs in self._glyphs.items()}
        own = {turns: text for turns, text in texts.items() if text not in self._watermarks}
        turns = max(range(4), key=lambda turns: len(own.get(turns, "").strip()))
        texts.pop(turns, None)
        self._watermarks.update(texts.values())
        page.glyphs, page.turned = self._glyphs[turns], " ".join(texts.values())[:_QUOTED_LETTERS]

        def upright(bounds: Rect) -> Box:
            corners = (apply_matrix_pt(self._to_upright[turns], each) for each in (bounds[:2], bounds[2:]))
            return Box(*get_bound((x, -y) for x, y in corners))

        _, _, page.width, page.height = upright(self._bounds)
        page.shades = [(upright(bounds), colour) for bounds, colour in self._backgrounds[:_MOST_LINES]]
        for bounds in self._strokes:
            _add_line(page, upright(bounds))
        return page

    def begin_figure(self, name: str, bbox: Rect, matrix: Matrix) -> None:
        self._findings.count_unpacked(self.page.place, 0)
        super().begin_figure(name, bbox, matrix)

    def render_image(self, *_: Any) -> None:
        self.page.has_picture = True
        self._backgrounds.append((self.cur_item.bbox, None))

    def render_string(self, textstate: Any, *rest: Any) -> None:
        self._mode = textstate.render
        super().render_string(textstate, *rest)

    def render_char(self, matrix: Matrix, font: PDFFont, size: float, scaling: float, rise: float, *rest: Any) -> float:
        cid, colours, state = rest
        self._findings.count_unpacked(self.page.place, 1, 0)
        self._letters += 1
        if self._letters > PDF_LETTERS:  # in commands so odd that the count beforehand was too low
            self._findings.refuse(WHOLE_FILE, TOO_MANY_LETTERS)
        try:
            text = font.to_unichr(cid)
        except Exception:  # noqa: BLE001  the font does not say what the sign is
            text = UNKNOWN
        turns = _quarter_turns(matrix[0] * size * scaling, matrix[1] * size * scaling)
        upright = mult_matrix(matrix, self._to_upright[turns or 0])
        char = LTChar(
            upright, font, size, scaling, rise, text, font.char_width(cid), font.char_disp(cid), colours, state
        )
        if "\ufb00" <= text[:1] <= "\ufb06":
            text = unicodedata.normalize("NFKC", text)  # a ligature
        if text and char.size > 0:
            name = str(font.fontname)
            baseline = -apply_matrix_pt(upright, (0, rise))[1]
            is_bold = bool(_BOLD.search(name)) or self._mode == _FILLED_AND_STROKED
            is_italic = bool(_ITALIC.search(name)) or abs(upright[2]) > abs(upright[3]) / 10
            is_unseen = self._is_unseen(apply_matrix_pt(matrix, (char.adv / 2, rise + size / 3)), state)
            glyph = Glyph(text, char.x0, char.x1, baseline, char.size, name, is_bold, is_italic, is_unseen)
            self._glyphs[turns].append(glyph)
            self.page.is_invisible |= self._mode == _INVISIBLE
        return float(char.adv)

    def _is_unseen(self, middle: tuple[float, float], state: Any) -> bool:
        """Tells whether a light letter has its background's colour.

        Dark letters always count as seen: pdfminer does not tell whether a dark background is clipped or transparent.
        """
        colour = _colour(state)
        if not colour or max(colour) < 0.5 or not (self._mode == _FILLED or state.scolor == state.ncolor):
            return False
        self._findings.count_unpacked(self.page.place, 0, len(self._backgrounds) // 100)
        x, y = middle
        under = (
            background
            for (x0, y0, x1, y1), background in reversed(self._backgrounds)
            if x0 <= x <= x1 and y0 <= y <= y1
        )
        return self._mode != _INVISIBLE and blends_in(colour, next(under, WHITE))

    def paint_path(self, state: Any, stroke: bool, fill: bool, evenodd: bool, path: Sequence[Any]) -> None:
        """Notes a path's filled areas and its lines. A line may be stroked, or be a thin filled box."""
        self._findings.count_unpacked(self.page.place, len(path), 0)
        shapes: list[list[tuple[float, float]]] = []
        for kind, *numbers in path:
            if kind == "m" or not shapes:
                shapes.append([])
            if numbers:
                shapes[-1].append(apply_matrix_pt(self.ctm, (numbers[-2], numbers[-1])))
            elif shapes[-1]:
                shapes[-1].append(shapes[-1][0])
        for points in shapes:
            if fill and points:
                self._backgrounds.append((get_bound(points), _colour(state)))
            if len(self._strokes) < _MOST_STROKES:
                self._strokes += map(get_bound, pairwise(points) if stroke else [points] * bool(fill and points))

    def add_strikes(self, source: PDFPage) -> None:
        """Adds the lines with which somebody has struck out text in a PDF reader."""
        for note in map(resolve1, resolve1(source.annots) or ()):
            if isinstance(note, dict) and getattr(note.get("Subtype"), "name", "") == "StrikeOut":
                numbers = [float(resolve1(each)) for each in resolve1(note.get("QuadPoints")) or ()]
                points = [
                    apply_matrix_pt(self._to_page, pair) for pair in zip(numbers[::2], numbers[1::2], strict=False)
                ]
                for xs, ys in (zip(*points[at : at + 4], strict=True) for at in range(0, len(points), 4)):
                    self._strokes.append((min(xs), sum(ys) / len(ys), max(xs), sum(ys) / len(ys)))
