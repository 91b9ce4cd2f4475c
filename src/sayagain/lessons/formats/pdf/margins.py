"""Page headers, footers and numbers are left out."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from sayagain.base.errors import quoted
from sayagain.base.locale import tr
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.labels import without_label
from sayagain.lessons.formats.pdf.rows import Row
from sayagain.text.languages.patterns import pattern

_MARGIN = 0.12  # of the page's height
_APART = 1.7  # times the letters' size
_FIGURE = re.compile(r"(?<![\w.,-])[0-9]{1,3}(?![\w.,-])")
_NAMED_PAGE = re.compile(rf"\b{pattern('page_word')} ?\Z", re.IGNORECASE)
_OF_PAGES = re.compile(r"\A ?(?:/|[^\W\d]{2,3}) ?[0-9]{1,3}\Z")
_SEPARATORS = tuple("\t|·•–—")


def without_margins(pages: Sequence[list[Row]], findings: Findings) -> Iterator[list[Row]]:
    """Drops page numbers and rows that come in most pages' margins, with a warning where one may be a message."""
    sizes = Counter[float]()
    for row in (row for rows in pages for row in rows):
        sizes[row.size] += len(row.text)
    usual = sizes.most_common(1)[0][0]
    outer = [row for rows in pages for row in rows if _is_in_margin(row, rows)]
    counts = Counter(key for key, _ in {(key, row.place) for row in outer for key in _keys(row)})
    running = {id(row) for row in outer if max(counts[key] for key in _keys(row)) >= max(2, (len(pages) - 1) / 2)}
    heights_of_text = {_height(row) for rows in pages for row in rows if id(row) not in running}
    dropped = set()
    for row in outer:
        is_running, is_small = id(row) in running, row.size < usual - 0.9
        # Two messages may well be alike. One ends as a sentence does, or stands where other pages have their text.
        signs_of_message = 0 if is_small else cues.ends_sentence(row.text) + (_height(row) in heights_of_text)
        if cues.is_furniture(row.text) or row.text == str(row.place.order[0]) or (is_running and not signs_of_message):
            dropped.add(id(row))
        elif is_small or (is_running and signs_of_message == 1) or _is_far_below(row, pages[row.place.order[0] - 1]):
            problem = tr("{value} is taken for a page's header or footer, and is not read.", value=quoted(row.text))
            findings.warn(row.place, problem)
            dropped.add(id(row))
    return ([row for row in rows if id(row) not in dropped] for rows in pages)


def _keys(row: Row) -> Iterator[tuple[object, ...]]:
    """Yields keys of which one is the same for a running header on every page. Only its page number may differ."""
    yield _height(row), row.text
    for figure in _FIGURE.finditer(row.text):
        before, after = row.text[: figure.start()], row.text[figure.end() :]
        ahead = int(figure[0]) - row.place.order[0]
        is_first, is_last = not before, not _OF_PAGES.sub("", after)
        is_apart = (is_first and (is_last or after.lstrip(" ").startswith(_SEPARATORS))) or (
            is_last and before.rstrip(" ").endswith(_SEPARATORS)
        )
        # A wind force or a channel can rise by one from page to page too, so it must be written as a page number.
        if is_apart or _NAMED_PAGE.search(before):
            yield _height(row), before, ahead, after


def _height(row: Row) -> int:
    return round(row.baseline / 4)


def _is_low(row: Row) -> bool:
    return row.baseline > row.page_height * (1 - _MARGIN)


def _is_in_margin(row: Row, rows: Sequence[Row]) -> bool:
    """Tells whether a row is near the edge and apart from the text. A label or a line of a call never counts."""
    if row.box or not (_is_low(row) or row.baseline < row.page_height * _MARGIN):
        return False
    inward = [(other.baseline - row.baseline) * (-1 if _is_low(row) else 1) for other in rows if other is not row]
    if row.text.isdecimal():
        return min(inward, default=0) > -1
    is_labelled = without_label(row.text) != row.text and not re.match(r"[A-Z]\. ", row.text)  # not a name's initial
    if cues.is_call(row.text) or is_labelled or _is_in_table(row, rows):
        return False
    is_small = all(other.size > row.size for other in rows if 0.2 < other.baseline / other.page_height < 0.8)
    return is_small or min((far for far in inward if far > row.size / 2), default=row.page_height) > _APART * row.size


def _is_in_table(row: Row, rows: Sequence[Row]) -> bool:
    """Tells whether its parts stand in the columns of the text next to it. A page's header ends at the margin."""
    first, last = row.parts[0], row.parts[-1]
    inward = -1 if _is_low(row) else 1
    near = [part for other in rows if 0.5 < inward * row.step_to(other) < 4 for part in other.parts]
    if first is last or not near or any(part.overlaps(first) and part.overlaps(last) for part in near):
        return False
    is_at_margin = all(other.right < row.right + 1 for other in rows if other is not row)
    return any(
        part.size < row.size + 0.5
        and first.right < part.left < last.right
        and (abs(part.left - last.left) < 1 or not is_at_margin)
        for part in near
    )


def _is_far_below(row: Row, rows: Sequence[Row]) -> bool:
    above = [row.baseline - other.baseline for other in rows if not _is_low(other)]
    return _is_low(row) and bool(above) and min(above) > 8 * row.size and not cues.ends_sentence(row.text)
