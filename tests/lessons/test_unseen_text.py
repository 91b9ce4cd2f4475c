"""What an instructor has hidden is not spoken, and white text that shows is. `handouts/` has saved files too."""

import pytest
from lesson_files import docx, paragraph, pdf, read, run, texts, xlsx
from openpyxl.styles import Color, Font, PatternFill
from openpyxl.worksheet.table import Table

WHITE = '<w:color w:val="FFFFFF" w:themeColor="background1"/>'
NAVY = '<w:shd w:val="clear" w:color="auto" w:fill="003366"/>'
BANDED = f'<w:style w:styleId="Grid"><w:tblStylePr w:type="firstRow"><w:tcPr>{NAVY}</w:tcPr></w:tblStylePr></w:style>'


def fire(properties=WHITE, around=""):
    return paragraph(run("There is a fire.", properties), properties=around)


def in_table(*rows, properties=""):
    cells = "".join(f"<w:tr><w:tc>{row}</w:tc></w:tr>" for row in rows)
    return f"<w:tbl><w:tblPr>{properties}</w:tblPr>{cells}</w:tbl>"


def in_box(fill):
    content = f"<mc:spPr>{fill}</mc:spPr><mc:txbx><w:txbxContent>{fire()}</w:txbxContent></mc:txbx>"
    return paragraph(f"<w:r><w:drawing><mc:wsp>{content}</mc:wsp></w:drawing></w:r>")


def assert_fire(lesson, is_seen):
    assert any("fire" in text for text in texts(lesson)) == is_seen
    assert sum('"There is a fire." has the colour of its background' in each for each in lesson.warnings) != is_seen


@pytest.mark.parametrize(
    ("block", "is_seen"),
    [
        (fire(), False),
        (fire('<w:color w:val="F2F2F2"/>'), False),
        (fire('<w:color w:val="BFBFBF"/>'), True),
        (fire('<w:rStyle w:val="Solution"/>'), False),
        (fire('<w:rStyle w:val="Solution"/><w:color w:val="auto"/>'), True),
        (fire(WHITE + '<w:highlight w:val="darkBlue"/>'), True),
        (fire(WHITE + '<w:highlight w:val="none"/>'), False),
        (fire(WHITE + NAVY), True),
        (fire(around=NAVY), True),
        (fire('<w:color w:val="003366"/>', around=NAVY), False),
        (fire("", around=NAVY), True),
        (in_table(f"<w:tcPr>{NAVY}</w:tcPr>{fire()}"), True),
        (in_table(fire(), properties='<w:tblStyle w:val="Grid"/>'), True),
        (in_table(fire(), properties='<w:tblStyle w:val="Grid"/><w:tblLook w:firstRow="0"/>'), False),
        (in_table(paragraph("We are aground."), fire(), properties='<w:tblStyle w:val="Grid"/>'), False),
        (in_box(""), True),
        (in_box("<mc:noFill/>"), False),
        (in_box('<mc:solidFill><mc:schemeClr val="lt1"/></mc:solidFill>'), False),
        (in_box('<mc:solidFill><mc:schemeClr val="accent1"/></mc:solidFill>'), True),
    ],
    ids=lambda value: "" if isinstance(value, str) else None,
)
def test_in_word(block, is_seen):
    styles = f'<w:style w:styleId="Solution"><w:rPr>{WHITE}</w:rPr></w:style>{BANDED}'
    assert_fire(read(docx(paragraph("We are sinking."), block, styles=styles), "a.docx"), is_seen)


@pytest.mark.parametrize(
    ("font", "fill", "is_seen"),
    [
        (Color(theme=0), None, False),
        (Color(indexed=9), None, False),
        (Color(theme=0, tint=-0.5), None, True),
        (Color(theme=1), None, True),
        (Color(theme=0), Color(theme=4), True),
        (Color(theme=4), Color(theme=4), False),
        (Color(theme=4), Color(theme=4, tint=0.8), True),
        (Color("FFFFFF00"), Color("FFFFFF00"), False),
    ],
    ids=range(8),
)
def test_in_excel(font, fill, is_seen):
    def paint(sheet):
        sheet["A3"].font = Font(color=font)
        if fill:
            sheet["A3"].fill = PatternFill("solid", fill)

    assert_fire(read(xlsx(["text"], ["We are sinking."], ["There is a fire."], edit=paint), "a.xlsx"), is_seen)


def test_white_text_leaves_the_gap_that_a_reader_sees():
    assert texts(read(docx(paragraph("Force 1", run("or", WHITE), "2.")), "a.docx")) == ["Force 1 2."]


def test_the_white_header_of_what_is_formatted_as_a_table_shows():
    def format_as_table(sheet):
        sheet["A1"].font = Font(color=Color(theme=0))
        sheet.add_table(Table(displayName="Texts", ref="A1:A2"))

    lesson = read(xlsx(["text"], ["We are sinking."], edit=format_as_table), "a.xlsx")
    assert (texts(lesson), lesson.warnings) == (["We are sinking."], ())


@pytest.mark.parametrize(
    ("before", "is_seen"),
    [
        *((white, False) for white in ("1 g", "1 1 1 rg", "0 0 0 0 k", "1 g 0 0 595 650 re f")),
        ("0 0 0.4 rg 50 590 200 30 re f 1 g", True),
        ("0 0 0.4 rg 50 490 200 30 re f 1 g", False),
        ("q 200 0 0 30 50 590 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q 1 g", True),
        ("1 g 2 Tr", True),
        ("q 0 0 1 1 re W n 0 0 595 842 re f Q", True),
    ],
)
def test_in_a_pdf(before, is_seen):
    page = f"BT /F 12 Tf 60 700 Td (We are sinking.) Tj ET {before} BT /F 12 Tf 60 600 Td (There is a fire.) Tj ET"
    assert_fire(read(pdf(page), "a.pdf"), is_seen)


def test_a_hidden_row_and_column_are_left_out_with_a_warning_each():
    def hide(sheet):
        sheet.row_dimensions[3].hidden = True
        sheet.column_dimensions.group("B", "C", hidden=True)

    rows = (["text", "narrator", "Lösung"], ["Leak", "Distress", "x"], ["Fire"], ["Smoke", "Urgency", "y"])
    lesson = read(xlsx(*rows, edit=hide), "a.xlsx")
    assert texts(lesson) == ["Leak", "Smoke"]
    assert lesson.warnings == (
        'a.xlsx, row 1: the column "narrator" is hidden, and is not read.',
        'a.xlsx, row 1: the column "Lösung" is hidden, and is not read.',
        'a.xlsx, row 3: the row is hidden, and is not read: "Fire".',
    )


def test_a_merged_title_holds_although_its_first_row_is_hidden():
    def hide(sheet):
        sheet.merge_cells("A2:A4")
        sheet.row_dimensions[2].hidden = True

    lesson = read(xlsx(["track", "text"], ["Monday", "Fire"], [None, "Leak"], [None, "Smoke"], edit=hide), "a.xlsx")
    assert ([track.title for track in lesson.tracks], texts(lesson)) == (["Monday"], ["Leak", "Smoke"])
