"""Tells what kind of file it is, and hands it to that kind's reader. A slow reader is imported only when needed."""

import re

from sayagain.base.decoding import decode
from sayagain.base.errors import BadValueError
from sayagain.base.limits import FILE_BYTES, FILE_MEGABYTES
from sayagain.base.locale import sentences, tr
from sayagain.base.tidying import unfenced
from sayagain.lessons.draft import Draft
from sayagain.lessons.findings import WHOLE_FILE, Findings
from sayagain.lessons.formats import SUFFIXES
from sayagain.lessons.formats.delimited import looks_delimited, read_delimited
from sayagain.lessons.formats.handout.reading import read_handout
from sayagain.lessons.formats.json_tree import read_json
from sayagain.lessons.formats.outline import read_outline
from sayagain.lessons.formats.text import plain_blocks

_SAVE_AS = tr("Save it as .docx, .xlsx, CSV or plain text.")
_BINARY_SUFFIXES = (".docx", ".odt", ".pdf", ".xlsx", ".ods")
_JSON = re.compile(r'\s*+(?://.*+\s*+)?(?:\[\s*+)?(?:\{\s*+"|(?<=\[)"[^"\n]*+"\s*+[,\]])')
_YAML = re.compile(r"^\{?(?:tracks|messages) ?: *(?:$|[\[#&])", re.MULTILINE)
# A lesson whose "tracks:" is mistyped, or that is a bare list, must not be read out as text.
_YAML_OPENING = re.compile(
    r"(?:\s++|#.*+|---)*+(?:- +)?(?:format|title|stations|text|procedure):.*+\n\s*+(?:- +)?[a-z_]++:"
)


def read_draft(data: bytes, suffix: str, findings: Findings, console_page: str = "") -> Draft:
    if len(data) > FILE_BYTES:
        findings.refuse(WHOLE_FILE, tr("it is larger than {size} MB. Split it.", size=FILE_MEGABYTES))
    if data.startswith(b"{\\rtf"):
        findings.refuse(WHOLE_FILE, sentences(tr("this is Rich Text."), _SAVE_AS))
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        return _old_office_draft(data, findings)
    if data.startswith(b"PK\x03\x04"):
        return _office_draft(data, findings)
    if data.startswith(b"%PDF-") or (suffix == ".pdf" and b"%PDF-" in data[:1024]):
        from sayagain.lessons.formats.pdf import read_pdf

        return read_pdf(data, findings)
    if data and suffix in _BINARY_SUFFIXES:
        findings.refuse(
            WHOLE_FILE, sentences(tr("this is not a {suffix} file, whatever its name says.", suffix=suffix), _SAVE_AS)
        )
    try:
        text = unfenced(decode(data, console_page))
    except BadValueError as error:
        findings.refuse(WHOLE_FILE, error.problem)
    if not text.strip():
        findings.refuse(WHOLE_FILE, tr("it is empty."))
    if suffix == ".xls" and text.lstrip().startswith("<"):
        findings.refuse(
            WHOLE_FILE, sentences(tr("this is not a {suffix} file, whatever its name says.", suffix=suffix), _SAVE_AS)
        )
    # Notepad adds .txt to any name, and programs save tables as text under .txt and .xls.
    if suffix not in SUFFIXES or suffix in (".txt", ".xls"):
        suffix = _sniffed(text)
    if suffix == ".json":
        return read_outline(read_json(text, findings), findings)
    if suffix in (".yaml", ".yml"):
        from sayagain.lessons.formats.yaml_tree import read_yaml

        return read_outline(read_yaml(text, findings), findings)
    if suffix in (".csv", ".tsv"):
        return read_delimited(text, findings)
    return read_handout(plain_blocks(text), findings)


def _sniffed(text: str) -> str:
    if _JSON.match(text):
        return ".json"
    if _YAML.search(text) or _YAML_OPENING.match(text):
        return ".yaml"
    return ".csv" if looks_delimited(text) else ".txt"


def _office_draft(data: bytes, findings: Findings) -> Draft:
    from sayagain.lessons.formats.archive import Archive, local
    from sayagain.lessons.formats.word import read_document
    from sayagain.lessons.formats.workbook import read_workbook

    archive = Archive(data, findings)
    if (name := archive.main_part()).endswith(".xml"):
        root = archive.xml(name)
        if reader := {"document": read_document, "workbook": read_workbook}.get(local(root.tag)):
            return reader(archive, name, root, findings)
    if archive.has("encrypted-package"):
        archive.locked()
    if archive.has("mimetype") and archive.has("content.xml"):
        from sayagain.lessons.formats.open_document import read_open_document

        if draft := read_open_document(data, archive, findings):
            return draft
    return findings.refuse(WHOLE_FILE, sentences(tr("this is neither a text document nor a workbook."), _SAVE_AS))


def _old_office_draft(data: bytes, findings: Findings) -> Draft:
    from sayagain.lessons.formats.old_workbook import is_old_workbook, read_old_workbook

    if not is_old_workbook(data):
        findings.refuse(WHOLE_FILE, sentences(tr("this is an old .doc file, or one with a password."), _SAVE_AS))
    return read_old_workbook(data, findings)
