"""PDF files with a text layer. A page holds only placed letters and drawn lines, so its paragraphs are worked out."""

from sayagain.base.errors import quoted
from sayagain.base.locale import tr
from sayagain.lessons.draft import Draft
from sayagain.lessons.findings import WHOLE_FILE, Findings
from sayagain.lessons.formats.handout.reading import read_handout
from sayagain.lessons.formats.pdf.flow import blocks_of
from sayagain.lessons.formats.pdf.glyphs import pages_of
from sayagain.lessons.formats.pdf.margins import without_margins
from sayagain.lessons.formats.pdf.rows import rows_of


def read_pdf(data: bytes, findings: Findings) -> Draft:
    pages = []
    for page in pages_of(data, findings):
        pages.append(rows_of(page, findings))
        if page.has_picture and not page.glyphs:
            findings.warn(page.place, tr("this page is a picture with no text, and is not read."))
        if page.has_picture and page.is_invisible:
            findings.warn(page.place, tr("this page is a scan, whose text a program has guessed. Check every figure."))
        if page.turned.strip():
            findings.warn(page.place, tr("{value} is turned, and is not read.", value=quoted(page.turned.strip())))
    if not any(pages):
        problem = tr("this PDF has no text, as when it is a scan. Use the file that it was made from, or type it.")
        findings.refuse(WHOLE_FILE, problem)
    return read_handout(blocks_of(without_margins(pages, findings)), findings)
