"""Files beyond the limits are refused, in a process whose memory is capped."""

import struct
import subprocess
import sys

import pytest
from lesson_files import WORD, docx, ods, paragraph, pdf, read, texts, unzipped, xlsx, xlsx_of, zipped

from sayagain.base.errors import InputError
from sayagain.base.limits import FILE_BYTES, FILE_MESSAGES, MESSAGE_CHARACTERS
from sayagain.lessons import parse_lesson

pytestmark = pytest.mark.slow

CAP_BYTES = 600 * 2**20
CAPPED = f"""
import sys
if sys.platform == "linux":
    import resource
    resource.setrlimit(resource.RLIMIT_AS, ({CAP_BYTES}, {CAP_BYTES}))
from sayagain.cli import main
main()
"""
TOO_MANY = FILE_MESSAGES + 1
CELL = '<c r="{}" t="inlineStr"><is><t>{}</t></is></c>'
REPEATED = (
    '<table:table-row table:number-rows-repeated="1048575">'
    '<table:table-cell table:number-columns-repeated="16384">{}</table:table-cell></table:table-row>'
)


def laughs(wrap):
    return "a0: &a0 {k: v}\n" + "".join(f"a{n + 1}: &a{n + 1} {wrap % ', '.join([f'*a{n}'] * 9)}\n" for n in range(12))


def one_string_in_every_row():
    parts = unzipped(xlsx_of('<row><c t="s"><v>1</v></c></row>' * 4000))
    link = '<Relationship Id="s" Type="x/sharedStrings" Target="strings.xml"/>'
    links = "xl/_rels/workbook.xml.rels"
    parts[links] = parts[links].replace("<Relationship ", f"{link}<Relationship ", 1)
    return zipped(parts | {"xl/strings.xml": f"<sst><si><t>text</t></si><si><t>{'ab ' * 6000}</t></si></sst>"})


def understated_size():
    data = bytearray(zipped({"word/document.xml": b" " * 5 * FILE_BYTES}))
    struct.pack_into("<I", data, data.rindex(b"PK\x01\x02") + 24, 100)
    return bytes(data)


def entities():
    levels = "".join(f'<!ENTITY a{n + 1} "{f"&a{n};" * 10}">' for n in range(9))
    xml = f'<!DOCTYPE d [<!ENTITY a0 "ha">{levels}]><w:document {WORD}>{paragraph("&a9;")}</w:document>'
    return zipped({"word/document.xml": xml})


BEYOND = {
    "large.txt": (lambda: "Fire\n" * (FILE_BYTES // 5 + 1), "larger than 20 MB"),
    "long.txt": (lambda: "Fire " * (FILE_BYTES // 5), "limit is 20,000"),
    "lines.txt": (lambda: "a\n" * (FILE_BYTES // 2), "30,000 lines"),
    "frame.txt": (lambda: "ZCZC\n" + "a\n" * (FILE_BYTES // 3), "500,000"),
    "last-is-long.txt": (lambda: ("Buoy KO 4 is unlit. " * 200 + "\n\n") * 4000 + "Fire " * 5000, "limit is 20,000"),
    "hours.yaml": (lambda: f"messages: [&a {'Buoy KO 4 is unlit. ' * 900}" + ", *a" * 1000 + "]", "6 hours"),
    "many.txt": (lambda: "Fire\n\n" * TOO_MANY, "5,000 messages"),
    "many.csv": (lambda: "text\n" + "Fire\n" * TOO_MANY, "5,000 messages"),
    "many.yaml": (lambda: "messages:\n" + "- Fire\n" * TOO_MANY, "5,000 messages"),
    "many.xlsx": (lambda: xlsx(["text"], *[["Fire"]] * TOO_MANY), "5,000 messages"),
    "many.docx": (lambda: docx(paragraph("Fire") * TOO_MANY), "5,000 messages"),
    "long.csv": (lambda: "text\n" + "Fire " * 10**6, "20,000 characters"),
    "wide.csv": (lambda: "text;radio\n" + "ab;" * (FILE_BYTES // 3 - 9), "Split it"),
    "deep.yaml": (lambda: "messages: " + "[" * 10**6, "nested"),
    "deep-block.yaml": (lambda: "- " * 10**6, "nested"),
    "deep.json": (lambda: '{"a":' * 10**6, "nested"),
    "wide.json": (lambda: "[" + "[]," * (FILE_BYTES // 3 - 9) + "[]]", "500,000"),
    "aliases.yaml": (lambda: laughs("[%s]"), "500,000"),
    "long-aliases.yaml": (lambda: f"messages: [&a {'Fire ' * 3000}" + ", *a" * 4000 + "]", "20 MB"),
    "itself.yaml": (lambda: "messages: &a [*a]", "there is none"),
    "packed.docx": (lambda: docx(" " * 5 * FILE_BYTES), "20 MB"),
    "packed.xlsx": (lambda: xlsx_of(" " * 5 * FILE_BYTES), "20 MB"),
    "understated.docx": (understated_size, "damaged"),
    "tags.docx": (lambda: docx("<w:p/>" * 3 * 10**6), "XML tags"),
    "deep.docx": (lambda: docx("<w:tbl><w:tr><w:tc>" * 10**5 + "</w:tc></w:tr></w:tbl>" * 10**5), "nested"),
    "entities.docx": (entities, "entities"),
    "repeated.ods": (lambda: ods(REPEATED.format("<text:p>Fire</text:p>")), "500,000"),
    "packed.pdf": (lambda: pdf(" " * 5 * FILE_BYTES), "20 MB"),
    "letters.pdf": (lambda: pdf(f"BT /F 1 Tf ({'a' * 10**6}) Tj ET"), "500,000 letters"),
    "pages.pdf": (lambda: pdf(*[""] * 501), "500 pages"),
    "shared.xlsx": (one_string_in_every_row, "20 MB"),
    "sparse.xlsx": (lambda: xlsx_of(f'<row r="1048576">{CELL.format("XFD1048576", "x")}</row>'), "column 16384"),
}


@pytest.mark.parametrize("name", BEYOND)
def test_is_refused(name, tmp_path):
    make, says = BEYOND[name]
    content = make()
    (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
    command = [sys.executable, "-c", CAPPED, "preview", "-f", name]
    result = subprocess.run(command, capture_output=True, cwd=tmp_path, timeout=120)
    (tmp_path / name).unlink()
    assert (result.returncode, result.stdout) == (2, b""), result.stderr[-500:]
    assert says.encode() in result.stderr
    assert len(result.stderr) < 1000


def test_a_sparse_workbook_costs_only_its_cells():
    row = f'<row r="1048576">{CELL.format("A1048576", "Fire")}<c r="XFD1048576" s="0"/></row>'
    assert texts(read(xlsx_of(row, '<mergeCells><mergeCell ref="B1:XFD1048576"/></mergeCells>'), "a.xlsx")) == ["Fire"]
    last = "<table:table-row><table:table-cell><text:p>Fire</text:p></table:table-cell></table:table-row>"
    assert texts(read(ods(REPEATED.format("") + last), "a.ods")) == ["Fire"]


def test_six_hours_hold_for_each_track_or_on_request_for_all_together():
    content = ("tracks:\n" + f"- messages: [Fire{', {pause: 3600}' * 4}]\n" * 2).encode()
    assert len(read(content, "a.yaml").tracks) == 2
    with pytest.raises(InputError, match=r"line 3: .*6 hours"):
        parse_lesson(content, "a.yaml", folder=None, one_recording=True)


def test_the_limits_themselves_are_allowed():
    assert len(read("Go\n\n" * FILE_MESSAGES, "a.txt").tracks) == FILE_MESSAGES
    assert len(texts(read(("fire " * MESSAGE_CHARACTERS)[: MESSAGE_CHARACTERS - 1] + ".", "a.txt"))[0]) == 20_000
