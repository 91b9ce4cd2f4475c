"""Page headers, footers and numbers are left out."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from sayagain.errors import quoted
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.labels import without_label
from sayagain.lessons.formats.pdf.rows import Row
from sayagain.locale import tr

_MARGIN = 0.12  # of the page's height
_APART = 1.7  # times the letters' size


def without_margins(pages: Sequence[list[Row]], findings: Findings) -> Iterator[list[Row]]:
    """A row there goes if it is a page number or comes on most pages. One in small print goes with a warning."""
    sizes = Counter[float]()
    for row in (row for rows in pages for row in rows):
        sizes[row.size] += len(row.text)
    usual = sizes.most_common(1)[0][0]
    outer = [[row for row in rows if _is_in_margin(row, rows)] for rows in pages]
    counts = Counter(key for rows in outer for key in set(map(_key, rows)))
    for rows, candidates in zip(pages, outer, strict=True):
        dropped = set()
        for row in candidates:
            is_number = cues.is_furniture(row.text) or row.text == str(row.place.order[0])
            if is_number or counts[_key(row)] >= max(2, (len(pages) - 1) / 2):
                dropped.add(id(row))
            elif row.size < usual - 0.9 or (_is_low(row) and _is_far_below(row, rows)):
                problem = tr("{value} is taken for a page's header or footer, and is not read.", value=quoted(row.text))
                findings.warn(row.place, problem)
                dropped.add(id(row))
        yield [row for row in rows if id(row) not in dropped]


def _key(row: Row) -> tuple[str, int]:
    """The same for a row on each page. Only a few small figures may differ, or a position would be like the next."""
    return re.sub(r"(?<![\d.,-])\d{1,3}(?![\d.,-])", "", row.text, count=2), round(row.baseline / 4)


def _is_low(row: Row) -> bool:
    return row.baseline > row.page_height * (1 - _MARGIN)


def _is_in_margin(row: Row, rows: Sequence[Row]) -> bool:
    """Near the edge, and apart from the text. An exercise's label and a line of a call may well start every page."""
    if row.box or not (_is_low(row) or row.baseline < row.page_height * _MARGIN):
        return False
    inward = [(other.baseline - row.baseline) * (-1 if _is_low(row) else 1) for other in rows if other is not row]
    if row.text.isdecimal():
        return min(inward, default=0) > -1
    if cues.is_call(row.text) or without_label(row.text) != row.text:
        return False
    is_small = all(other.size > row.size for other in rows if 0.2 < other.baseline / other.page_height < 0.8)
    return is_small or min((far for far in inward if far > row.size / 2), default=row.page_height) > _APART * row.size


def _is_far_below(row: Row, rows: Sequence[Row]) -> bool:
    above = [row.baseline - other.baseline for other in rows if not _is_low(other)]
    return bool(above) and min(above) > 8 * row.size and not cues.ends_sentence(row.text)
