"""Pairs of an English and a German text, laid out as learners have them. A layout gives a list of documents."""

import textwrap
from itertools import zip_longest
from xml.sax.saxutils import escape

from lesson_files import docx, paragraph, pdf, table

HEADER = "Segelschule Nordwind - Lehrgang Seefunk"
BEFORE = (
    "Katalog der Seefunktexte",
    "Stand: Oktober 2018",
    "In der Prüfung wird einer der folgenden Texte diktiert. Sie schreiben ihn mit und übersetzen ihn danach ins "
    "Deutsche. Ein zweiter Text ist ins Englische zu übersetzen. Für jede Aufgabe haben Sie 15 Minuten Zeit.",
    "The examiner reads one of the following texts aloud. Write it down and translate it. "
    "Dictionaries are not allowed.",
)
AFTER = ("Viel Erfolg bei der Prüfung!", "Segelschule Nordwind, Hafenstraße 12, 24103 Kiel, Tel. 0431 123456")
_WESTERN = "/Resources << /Font << /F << /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >> >> >>"
_LINES_OF_A_PAGE = 48


def column(pairs, side, label=""):
    return [label.format(number) + pair[side] for number, pair in enumerate(pairs, 1)]


def blocks(pairs, label=""):
    return ["Englische Texte", *column(pairs, 0, label), "Deutsche Texte", *column(pairs, 1, label)]


def by_turns(pairs, label="", first=0):
    return [text for two in zip(column(pairs, first, label), column(pairs, 1 - first), strict=True) for text in two]


def in_prose(paragraphs):
    return [*BEFORE, *paragraphs, *AFTER]


def wrapped(text, width):
    return textwrap.wrap(text, width, break_on_hyphens=False)


def pages_of(lines, length=_LINES_OF_A_PAGE):
    return [lines[start : start + length] for start in range(0, len(lines), length)]


def lines_of(paragraphs, width, is_spaced):
    return [line for text in paragraphs for line in (*wrapped(text, width), *[""] * is_spaced)]


def typed(paragraphs, width=2_000, *, is_spaced=True, has_pages=False, newline="\n", encoding="utf-8"):
    """With pages and no empty lines, this is what a PDF viewer puts on the clipboard."""
    lines = lines_of(paragraphs, width, is_spaced)
    if has_pages:
        pages = pages_of(lines, 31)
        lines = [line for at, page in enumerate(pages, 1) for line in (HEADER, *page, f"Seite {at} von {len(pages)}")]
    return [("texts.txt", newline.join(lines).encode(encoding))]


def in_word(paragraphs):
    return [("texts.docx", docx(*(paragraph(escape(text)) for text in paragraphs)))]


def word_table(pairs, *, is_numbered=True):
    rows = [("Nr.", "Englisch", "Deutsch"), *((str(at), *map(escape, pair)) for at, pair in enumerate(pairs, 1))]
    grid = table(*(row[not is_numbered :] for row in rows))
    return [("texts.docx", docx(*map(paragraph, BEFORE), grid, *map(paragraph, AFTER)))]


def _shown(text, x, y):
    return f"BT /F 9 Tf {x} {y} Td <{text.encode('cp1252').hex()}> Tj ET\n"


def _printed(pages):
    framed = (
        _shown(HEADER, 50, 810) + page + _shown(f"Seite {at} von {len(pages)}", 270, 30)
        for at, page in enumerate(pages, 1)
    )
    return [("texts.pdf", pdf(*framed, page_keys=_WESTERN))]


def _drawn(lines, x, top):
    return "".join(_shown(line, x, top - 12 * at) for at, line in enumerate(lines) if line)


def in_pdf(paragraphs, width=100):
    return _printed([_drawn(page, 50, 760) for page in pages_of(lines_of(paragraphs, width, is_spaced=True))])


def pdf_table(pairs, *, is_ruled=True, is_numbered=True):
    """A title page, and then as many rows on each page as fit."""
    edges = (40, 70, 315, 560)[not is_numbered :]
    pages, top = [_drawn(lines_of(BEFORE, 100, is_spaced=True), 50, 700), ""], 770
    for row in [("Nr.", "Englisch", "Deutsch"), *((str(at), *pair) for at, pair in enumerate(pairs, 1))]:
        cells = [wrapped(text, 48) for text in row[not is_numbered :]]
        height = 12 * len([*zip_longest(*cells)]) + 12
        if top - height < 70:
            pages, top = [*pages, ""], 770
        for cell, left, right in zip(cells, edges, edges[1:], strict=False):
            pages[-1] += _drawn(cell, left + 4, top - 14)
            pages[-1] += f"{left} {top - height} {right - left} {height} re S\n" * is_ruled
        top -= height
    return _printed(pages)


LAYOUTS = {
    "two files": lambda pairs: typed(column(pairs, 0)) + typed(column(pairs, 1)),
    "two files, German first, a line each": lambda pairs: (
        typed(column(pairs, 1), is_spaced=False) + typed(column(pairs, 0), is_spaced=False)
    ),
    "two blocks": lambda pairs: typed(blocks(pairs)),
    "two blocks, numbered, in prose": lambda pairs: typed(in_prose(blocks(pairs, "{}. "))),
    "two blocks, wrapped": lambda pairs: typed(blocks(pairs), 72),
    "two blocks, wrapped, no empty lines": lambda pairs: typed(blocks(pairs), 80, is_spaced=False),
    "by turns": lambda pairs: typed(by_turns(pairs)),
    "by turns, German first, numbered": lambda pairs: typed(by_turns(pairs, "Nr. {} ", first=1)),
    "by turns, in prose, wrapped": lambda pairs: typed(in_prose(by_turns(pairs)), 60),
    "copied from a viewer, by turns": lambda pairs: typed(
        in_prose(by_turns(pairs)), 90, is_spaced=False, has_pages=True
    ),
    "copied from a viewer, numbered blocks": lambda pairs: typed(
        in_prose(blocks(pairs, "{} ")), 70, is_spaced=False, has_pages=True
    ),
    "CRLF and cp1252": lambda pairs: typed(by_turns(pairs, "{}) "), 76, newline="\r\n", encoding="cp1252"),
    "UTF-16": lambda pairs: typed(blocks(pairs), newline="\r\n", encoding="utf-16"),
    "Word, by turns": lambda pairs: in_word(in_prose(by_turns(pairs, "{}. "))),
    "Word table": word_table,
    "Word table, no numbers": lambda pairs: word_table(pairs, is_numbered=False),
    "PDF, two blocks": lambda pairs: in_pdf(in_prose(blocks(pairs))),
    "PDF, by turns, numbered": lambda pairs: in_pdf(in_prose(by_turns(pairs, "{}. "))),
    "PDF table": pdf_table,
    "PDF table, no rules": lambda pairs: pdf_table(pairs, is_ruled=False),
    "PDF table, no rules or numbers": lambda pairs: pdf_table(pairs, is_ruled=False, is_numbered=False),
}
ENGLISH_LAYOUTS = {
    "English": lambda pairs: typed(column(pairs, 0)),
    "English, a line each": lambda pairs: typed(column(pairs, 0), is_spaced=False),
    "English, numbered, copied from a viewer": lambda pairs: typed(
        in_prose(column(pairs, 0, "{}. ")), 80, is_spaced=False, has_pages=True
    ),
    "English PDF": lambda pairs: in_pdf(in_prose(column(pairs, 0))),
}
