"""The letters and the drawn lines of each page, through pdfminer.six. Heights count down from the page's top."""

import io
import logging
import re
import unicodedata
import zlib
from collections.abc import Iterator, Sequence
from concurrent.futures import CancelledError
from contextlib import suppress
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
from pdfminer.utils import Matrix, Rect, apply_matrix_pt, get_bound

from sayagain.base.errors import InputError
from sayagain.base.limits import FILE_BYTES, FILE_MEGABYTES, PDF_PAGES
from sayagain.base.locale import tr
from sayagain.lessons.findings import WHOLE_FILE, Findings, Place
from sayagain.lessons.formats.archive import LOCKED, refuse_damaged
from sayagain.lessons.formats.colours import WHITE, Colour, blends_in

UNKNOWN = "\ufffd"
_BOLD = re.compile("bold|black|heavy|demi|cmbx|sfbx", re.IGNORECASE)
_ITALIC = re.compile("italic|oblique|-it$|cmti|sfti", re.IGNORECASE)
_FILLED, _FILLED_AND_STROKED, _INVISIBLE = 0, 2, 3
_THICKEST_PT = 3.0
_MOST_LINES = 2_000  # a page with more holds a drawing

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


@dataclass
class Page:
    place: Place
    width: float = 0
    height: float = 0
    glyphs: list[Glyph] = field(default_factory=list)
    """The letters in the order in which they are drawn, which word processors keep as that of reading."""
    horizontals: list[DrawnLine] = field(default_factory=list)
    verticals: list[DrawnLine] = field(default_factory=list)
    turned: str = ""
    has_picture: bool = False
    is_invisible: bool = False


def pages_of(data: bytes, findings: Findings) -> Iterator[Page]:
    _check_size(data, findings)
    resources = PDFResourceManager()
    device = _Collector(resources, findings)
    number = 0
    try:
        for number, source in enumerate(PDFPage.get_pages(io.BytesIO(data)), 1):
            if number > PDF_PAGES:
                findings.refuse(WHOLE_FILE, tr("it has more than {limit:,} pages. Split it.", limit=PDF_PAGES))
            device.page = Page(Place((number,), (("page", number),)))
            PDFPageInterpreter(resources, device).process_page(source)
            device.add_strikes(source)
            yield device.page
    except (InputError, CancelledError):
        raise
    except PDFEncryptionError:
        findings.refuse(WHOLE_FILE, LOCKED)
    except Exception:  # noqa: BLE001  pdfminer passes on whatever a damaged file causes
        number = 0
    if not number:
        refuse_damaged(findings, tr("a part of it cannot be read"))


def _check_size(data: bytes, findings: Findings) -> None:
    """Refuses a file whose streams unpack beyond the limit, since pdfminer unpacks all but pictures whole."""
    room = FILE_BYTES
    for start in re.finditer(rb"(?<!end)stream\r?\n", data):
        keys = data[max(start.start() - 600, 0) : start.start()].rpartition(b" obj")[2]
        if not re.search(rb"/Subtype\s*/Image", keys):
            with suppress(zlib.error):
                end = data.find(b"endstream", start.end())
                room -= len(zlib.decompressobj().decompress(memoryview(data)[start.end() : end], room + 1))
            if room < 0:
                findings.refuse(
                    WHOLE_FILE, tr("the file unpacks to more than {size} MB of text. Split it.", size=FILE_MEGABYTES)
                )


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
        self._mode = 0

    def begin_page(self, page: PDFPage, ctm: Matrix) -> None:
        super().begin_page(page, ctm)
        self.page.width, self.page.height = self.cur_item.width, self.cur_item.height
        self._to_page = ctm
        self._backgrounds: list[tuple[Rect, Colour | None]] = []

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
        self._findings.count_unpacked(self.page.place, 1)
        try:
            text = font.to_unichr(cid)
        except Exception:  # noqa: BLE001  the font does not say what the sign is
            text = UNKNOWN
        char = LTChar(
            matrix, font, size, scaling, rise, text, font.char_width(cid), font.char_disp(cid), colours, state
        )
        if "\ufb00" <= text[:1] <= "\ufb06":
            text = unicodedata.normalize("NFKC", text)  # a ligature
        if matrix[0] * size * scaling <= 0 or abs(matrix[1]) > abs(matrix[0]) / 20:
            self.page.turned += text[: max(100 - len(self.page.turned), 0)]
        elif text and char.size > 0:
            name = str(font.fontname)
            baseline = self.page.height - apply_matrix_pt(matrix, (0, rise))[1]
            is_bold = bool(_BOLD.search(name)) or self._mode == _FILLED_AND_STROKED
            is_italic = bool(_ITALIC.search(name)) or abs(matrix[2]) > abs(matrix[3]) / 10
            look = (name, is_bold, is_italic, self._is_unseen(char, state))
            self.page.glyphs.append(Glyph(text, char.x0, char.x1, baseline, char.size, *look))
            self.page.is_invisible |= self._mode == _INVISIBLE
        return float(char.adv)

    def _is_unseen(self, char: LTChar, state: Any) -> bool:
        """Tells whether a light letter has its background's colour.

        Dark letters always count as seen: pdfminer does not tell whether a dark background is clipped or transparent.
        """
        colour = _colour(state)
        if not colour or max(colour) < 0.5 or not (self._mode == _FILLED or state.scolor == state.ncolor):
            return False
        self._findings.count_unpacked(self.page.place, 0, len(self._backgrounds) // 100)
        x, y = (char.x0 + char.x1) / 2, (char.y0 + char.y1) / 2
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
            for part in pairwise(points) if stroke else [points] * bool(fill and points):
                self._add_line(part)

    def add_strikes(self, source: PDFPage) -> None:
        """Adds the lines with which somebody has struck out text in a PDF reader."""
        for note in map(resolve1, resolve1(source.annots) or ()):
            if isinstance(note, dict) and getattr(note.get("Subtype"), "name", "") == "StrikeOut":
                numbers = [float(resolve1(each)) for each in resolve1(note.get("QuadPoints")) or ()]
                points = [
                    apply_matrix_pt(self._to_page, pair) for pair in zip(numbers[::2], numbers[1::2], strict=False)
                ]
                for xs, ys in (zip(*points[at : at + 4], strict=True) for at in range(0, len(points), 4)):
                    self._add_line([(min(xs), sum(ys) / len(ys)), (max(xs), sum(ys) / len(ys))])

    def _add_line(self, points: Sequence[tuple[float, float]]) -> None:
        xs, ys = [x for x, _ in points], [self.page.height - y for _, y in points]
        for lines, across, along in ((self.page.horizontals, ys, xs), (self.page.verticals, xs, ys)):
            thickness, length = max(across) - min(across), max(along) - min(along)
            if thickness <= _THICKEST_PT and length > 2 * max(thickness, 1) and len(lines) < _MOST_LINES:
                lines.append(DrawnLine((min(across) + max(across)) / 2, min(along), max(along)))
