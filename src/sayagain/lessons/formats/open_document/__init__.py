"""OpenDocument texts (.odt) and spreadsheets (.ods), through odfdo."""

import io

from odfdo import Document

from sayagain.base.locale import tr
from sayagain.lessons.draft import Draft
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.archive import Archive
from sayagain.lessons.formats.handout.reading import read_handout
from sayagain.lessons.formats.open_document.spreadsheet import sheets_of
from sayagain.lessons.formats.open_document.styles import OpenDocumentStyles
from sayagain.lessons.formats.open_document.text import OpenDocumentTextReader
from sayagain.lessons.formats.sheets import read_sheets


def read_open_document(data: bytes, archive: Archive, findings: Findings) -> Draft | None:
    """Reads a text or a spreadsheet. Returns None for a presentation or a drawing."""
    if (
        archive.has("META-INF/manifest.xml")
        and archive.xml("META-INF/manifest.xml").find(".//{*}algorithm") is not None
    ):
        archive.locked()
    for name in ("content.xml", "styles.xml"):  # the library sets no limits of its own
        archive.xml(name)
    try:
        document = Document(io.BytesIO(data))
        body, styles = document.body, OpenDocumentStyles(document)
    except Exception:  # noqa: BLE001  odfdo passes on whatever its zip and XML libraries raise
        archive.damaged(tr("it cannot be unpacked"))
    try:
        if body.tag == "office:text":
            return read_handout(OpenDocumentTextReader(styles, findings).blocks(body, styles.page), findings)
        if body.tag == "office:spreadsheet":
            return read_sheets(sheets_of(body, styles, findings), findings)
    except RecursionError:
        archive.damaged(tr("it is nested too deeply"))
    except (ValueError, LookupError, OverflowError):
        archive.damaged(tr("a part of it cannot be read"))
    return None
