"""Refuses a PDF that is past a limit before any page is interpreted, which is what takes time."""

import io
import re
import zlib
from collections.abc import Mapping
from contextlib import suppress
from itertools import islice
from typing import Any, NamedTuple

from pdfminer.pdfpage import PDFPage
from pdfminer.pdftypes import PDFStream, dict_value, resolve1

from sayagain.base.limits import FILE_BYTES, FILE_MEGABYTES, PDF_LETTERS, PDF_PAGES
from sayagain.base.locale import tr
from sayagain.lessons.findings import MOST_PIECES, WHOLE_FILE, Findings

TOO_MANY_LETTERS = tr("it has more than {limit:,} letters. Split it.", limit=PDF_LETTERS)
_TOO_LARGE = tr("the file unpacks to more than {size} MB of text. Split it.", size=FILE_MEGABYTES)
_FORM_BYTES = FILE_BYTES // MOST_PIECES  # what it costs to draw a form, even an empty one
# Each kind begins with a sign of its own, so that the search skips quickly over the figures between them.
_TOKEN = re.compile(
    rb"\((?P<literal>(?:[^()\\]++|\\.|\([^()]*+\))*+)"
    rb"|<(?:<[^>]*+|(?P<hex>[0-9A-Fa-f\s]*+))"
    rb"|/(?P<name>[^\s/<>()\[\]]++)\s++(?:[-+.0-9]++\s++Tf|(?P<drawn>Do))"
    rb"|ID\s.*?(?:\sEI\b|\Z)"  # a picture
    rb"|%[^\r\n]*+",
    re.DOTALL,
)
_ESCAPE = re.compile(rb"\\(?:[0-7]{1,3}|.)", re.DOTALL)


class _Size(NamedTuple):
    letters: int
    unpacked_bytes: int


def pages_within_limits(data: bytes, findings: Findings) -> list[PDFPage]:
    _check_streams(data, findings)
    pages = list(islice(PDFPage.get_pages(io.BytesIO(data)), PDF_PAGES + 1))
    if len(pages) > PDF_PAGES:
        findings.refuse(WHOLE_FILE, tr("it has more than {limit:,} pages. Split it.", limit=PDF_PAGES))
    tally = _Tally(findings)
    for page in pages:
        findings.count_unpacked(WHOLE_FILE, 0, 0)  # lets the user cancel
        tally.add_page(page)
    return pages


def _check_streams(data: bytes, findings: Findings) -> None:
    """Refuses a file whose streams unpack beyond the limit, since pdfminer unpacks all but pictures whole."""
    room = FILE_BYTES
    for start in re.finditer(rb"stream(?<!endstream)\r?\n", data):
        keys = data[max(start.start() - 600, 0) : start.start()].rpartition(b" obj")[2]
        if not re.search(rb"/Subtype\s*/Image", keys):
            with suppress(zlib.error):
                end = data.find(b"endstream", start.end())
                room -= len(zlib.decompressobj().decompress(memoryview(data)[start.end() : end], room + 1))
            if room < 0:
                findings.refuse(WHOLE_FILE, _TOO_LARGE)


class _Tally:
    """Counts the letters and bytes of the drawing commands, as often as they are drawn."""

    def __init__(self, findings: Findings) -> None:
        self._findings = findings
        self._letters = self._bytes = 0
        self._forms: dict[int, _Size] = {}

    def add_page(self, page: PDFPage) -> None:
        for stream in map(resolve1, page.contents):
            if isinstance(stream, PDFStream):
                self._add_stream(stream, dict_value(page.resources))

    def _add(self, letters: int, unpacked_bytes: int) -> None:
        self._letters += letters
        self._bytes += unpacked_bytes
        if self._letters > PDF_LETTERS:
            self._findings.refuse(WHOLE_FILE, TOO_MANY_LETTERS)
        if self._bytes > FILE_BYTES:
            self._findings.refuse(WHOLE_FILE, _TOO_LARGE)

    def _add_stream(self, stream: PDFStream, resources: Mapping[str, Any]) -> None:
        commands = stream.get_data()
        self._add(0, len(commands))
        fonts, forms = (dict_value(resources.get(kind, {})) for kind in ("Font", "XObject"))
        bytes_per_letter = 2  # the count is rather too low than too high
        for token in _TOKEN.finditer(commands):
            match token.lastgroup:
                case "hex":
                    self._add(len(token["hex"].translate(None, b" \r\n")) // (2 * bytes_per_letter), 0)
                case "literal":
                    self._add(len(_ESCAPE.sub(b".", token["literal"])) // bytes_per_letter, 0)
                case "name":
                    font = dict_value(fonts.get(token["name"].decode("latin-1"), {}))
                    bytes_per_letter = 1 if font and _subtype(font) != "Type0" else 2
                case "drawn":
                    self._add_form(resolve1(forms.get(token["name"].decode("latin-1"))), resources)

    def _add_form(self, form: object, resources: Mapping[str, Any]) -> None:
        self._add(0, _FORM_BYTES)
        if id(form) in self._forms:
            self._add(*self._forms[id(form)])
        elif isinstance(form, PDFStream) and _subtype(form.attrs) == "Form":
            letters, unpacked_bytes = self._letters, self._bytes
            self._forms[id(form)] = _Size(0, 0)  # it may draw itself
            self._add_stream(form, dict_value(form.get("Resources", resources)))
            self._forms[id(form)] = _Size(self._letters - letters, self._bytes - unpacked_bytes)


def _subtype(keys: Mapping[str, Any]) -> str:
    return getattr(resolve1(keys.get("Subtype")), "name", "")
