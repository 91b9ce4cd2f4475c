"""Small lesson files for the tests of `sayagain.lessons`, built in memory."""

import io
import zipfile
import zlib

import openpyxl
import pytest

from sayagain.base.errors import InputError
from sayagain.lessons import parse_lesson
from sayagain.sound import check_voice

YACHT = "Yacht Kranich/DG7420/211630480"
POSITION = "54-34.5 N 011-08.2 E"
WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def read(content, name, **overrides):
    data = content.encode() if isinstance(content, str) else content
    return parse_lesson(data, name, overrides, folder=None, check_voice=check_voice)


def faults(content, name, **overrides):
    with pytest.raises(InputError) as raised:
        read(content, name, **overrides)
    return [str(fault) for fault in raised.value.faults]


def scripts(lesson):
    return [script for track in lesson.tracks for script in track.scripts]


def texts(lesson):
    return [script.message.text for script in scripts(lesson)]


def zipped(parts):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return packed.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def xlsx(*rows, edit=lambda sheet: None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    edit(book.active)
    packed = io.BytesIO()
    book.save(packed)
    return packed.getvalue()


def xlsx_of(rows_xml, after=""):
    """A workbook with a header, `text`, and these rows below it."""
    parts = unzipped(xlsx(["text"]))
    sheet = "xl/worksheets/sheet1.xml"
    return zipped(parts | {sheet: parts[sheet].replace("</sheetData>", f"{rows_xml}</sheetData>{after}")})


def docx(*blocks, styles=""):
    """A document as German Word saves it, with its own ids for the styles."""
    names = {"berschrift1": "heading 1", "Titel": "Title", "Verzeichnis1": "toc 1"}
    styles += "".join(f'<w:style w:styleId="{key}"><w:name w:val="{name}"/></w:style>' for key, name in names.items())
    link = '<Relationships><Relationship Id="rId1" Type="%s/%s" Target="%s"/></Relationships>'
    return zipped(
        {
            "_rels/.rels": link % (LINKS, "officeDocument", "word/document.xml"),
            "word/_rels/document.xml.rels": link % (LINKS, "styles", "styles.xml"),
            "word/styles.xml": f"<w:styles {WORD}>{styles}</w:styles>",
            "word/document.xml": f'<w:document {WORD} xmlns:mc="mc"><w:body>{"".join(blocks)}</w:body></w:document>',
        }
    )


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def paragraph(*pieces, properties=""):
    content = "".join(piece if piece.startswith("<") else run(piece) for piece in pieces)
    return f"<w:p><w:pPr>{properties}</w:pPr>{content}</w:p>"


def table(*rows):
    def cell(content):
        return f"<w:tc>{content if content.startswith('<') else paragraph(content)}</w:tc>"

    return "<w:tbl>" + "".join(f"<w:tr>{''.join(map(cell, row))}</w:tr>" for row in rows) + "</w:tbl>"


def pdf(*pages, page_keys="", trailer_keys=""):
    """Each page is given as its drawing commands, in which /F is Helvetica."""
    font = "/Resources << /Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >>"
    kids = " ".join(f"{3 + 2 * index} 0 R" for index in range(len(pages)))
    objects = ["<< /Type /Catalog /Pages 2 0 R >>", f"<< /Type /Pages /Kids [{kids}] /MediaBox [0 0 595 842] {font} >>"]
    for page in pages:
        packed = zlib.compress(page.encode()).decode("latin-1")
        objects.append(f"<< /Type /Page /Parent 2 0 R /Contents {len(objects) + 2} 0 R {page_keys} >>")
        objects.append(f"<< /Filter /FlateDecode /Length {len(packed)} >>\nstream\n{packed}\nendstream")
    body, index = "%PDF-1.4\n", f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, content in enumerate(objects, 1):
        index += f"{len(body):010} 00000 n \n"
        body += f"{number} 0 obj\n{content}\nendobj\n"
    trailer = f"trailer\n<< /Size {len(objects) + 1} /Root 1 0 R {trailer_keys} >>\nstartxref\n{len(body)}\n%%EOF\n"
    return (body + index + trailer).encode("latin-1")


def ods(rows_xml):
    """A spreadsheet with a header, `text`, and these rows below it."""
    names = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    header = "<table:table-row><table:table-cell><text:p>text</text:p></table:table-cell></table:table-row>"
    sheet = f"<office:spreadsheet><table:table>{header}{rows_xml}</table:table></office:spreadsheet>"
    body = f"<office:body>{sheet}</office:body>"
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "content.xml": f"<office:document-content {names}>{body}</office:document-content>",
            "styles.xml": f"<office:document-styles {names}/>",
        }
    )
