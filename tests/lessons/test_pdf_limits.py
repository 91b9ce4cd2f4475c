"""A PDF past a limit is refused with that limit's name, before any page is interpreted."""

import pytest
from lesson_files import faults, pdf
from pdfminer.pdfinterp import PDFPageInterpreter

from sayagain.base.limits import FILE_BYTES, PDF_LETTERS, PDF_PAGES
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.pdf.sizes import pages_within_limits

TENTH = PDF_LETTERS // 10


def shown(operand, times=1):
    return f"BT /F 1 Tf {operand * times} ET"


def with_form(form, times):
    """The second page's stream is the form that the first page draws."""
    keys = "/Resources << /XObject << /X 6 0 R >> /Font << /F << /Subtype /Type1 >> >> >>"
    start, keys_of_form, end = pdf("/X Do " * times, form, page_keys=keys).rpartition(b"/Filter /FlateDecode")
    body, _, index_at = (start + b"/Subtype /Form " + keys_of_form + end).rpartition(b"startxref")
    return body + b"startxref\n%d\n%%%%EOF" % (int(index_at.split()[0]) + len("/Subtype /Form "))


BEYOND = {
    "pages": (lambda: pdf(*[shown("(Fire) Tj")] * (PDF_PAGES + 1)), "500 pages"),
    "one text": (lambda: pdf(shown(f"({'a' * (PDF_LETTERS + 1)}) Tj")), "500,000 letters"),
    "texts on many pages": (lambda: pdf(*[shown(f"({'a' * TENTH}) Tj")] * 11), "500,000 letters"),
    "kerned texts": (lambda: pdf(*[shown("[<4142434445> 2 (abcde)] TJ ", TENTH // 10)] * 11), "500,000 letters"),
    "a form drawn often": (lambda: with_form(shown(f"({'a' * TENTH}) Tj"), 11), "500,000 letters"),
    "a large form drawn often": (lambda: with_form(" " * (FILE_BYTES // 10), 11), "20 MB"),
    "packed": (lambda: pdf(" " * (FILE_BYTES + 1)), "20 MB"),
}


@pytest.mark.parametrize("name", BEYOND)
def test_is_refused_unread(name, monkeypatch):
    interpreted = []
    monkeypatch.setattr(PDFPageInterpreter, "process_page", interpreted.append)
    make, says = BEYOND[name]
    (fault,) = faults(make(), "a.pdf")
    assert (says in fault, interpreted) == (True, [])


def test_the_limits_themselves_are_allowed():
    page = shown(r"(a\(\344b) Tj <4142 4344> Tj (c(d)ef) Tj (ghijkl) Tj ", PDF_LETTERS // PDF_PAGES // 20)
    page += " /Span << /Lang (de) >> BDC EMC % (a remark)\nBI /W 4 /H 1 ID (ab) EI"
    assert len(pages_within_limits(pdf(*[page] * PDF_PAGES), Findings(""))) == PDF_PAGES


def test_a_letter_of_two_bytes_counts_once():
    keys = "/Resources << /Font << /F << /Subtype /Type0 >> >> >>"
    assert pages_within_limits(pdf(shown(f"<{'0041' * PDF_LETTERS}> Tj"), page_keys=keys), Findings(""))
