import pytest
from lesson_files import WORD, docx, faults, paragraph, read, run, table, texts, unzipped, xlsx, zipped

from sayagain.lessons import Question

BREAK = "<w:r><w:br/></w:r>"
BOX = f"<w:txbxContent>{paragraph('Boxed')}</w:txbxContent>"
ENTRIES = '<w:result w:val="1"/><w:listEntry w:val="06"/><w:listEntry w:val="10"/>'
CHOICE = f"<w:r><w:fldChar><w:ffData><w:ddList>{ENTRIES}</w:ddList></w:ffData></w:fldChar></w:r>"
FRACTION = f"<mc:oMath><mc:f><mc:num>{run('3')}</mc:num><mc:den>{run('4')}</mc:den></mc:f></mc:oMath>"


def styled(style, text):
    return paragraph(text, properties=f'<w:pStyle w:val="{style}"/>')


@pytest.mark.parametrize(
    ("blocks", "messages"),
    [
        ([paragraph("Fi", "re"), paragraph(), paragraph(" "), paragraph("Leak")], ["Fire", "Leak"]),
        ([paragraph("Fire", BREAK, "on board", BREAK, BREAK, "Leak")], ["Fire\non board", "Leak"]),
        ([paragraph("54", "<w:r><w:noBreakHyphen/></w:r>", "34", "<w:r><w:tab/></w:r>", "N")], ["54-34 N"]),
        ([paragraph("Course 270", run("0", '<w:vertAlign w:val="superscript"/>'))], ["Course 270°"]),
        ([paragraph("Course 270", run("o ", '<w:position w:val="8"/>'), "true")], ["Course 270° true"]),
        ([paragraph("Course 27", run("0", '<w:position w:val="1"/>'))], ["Course 270"]),
        ([paragraph("1.", "<w:r><w:tab/></w:r>", "Fire"), paragraph("2. Leak")], ["Fire", "Leak"]),
        ([paragraph("Course 270", '<w:r><w:sym w:font="Symbol" w:char="F0B0"/></w:r>')], ["Course 270°"]),
        ([paragraph("Fire", run(" secret", "<w:vanish/>"), run(" here", '<w:vanish w:val="0"/>'))], ["Fire here"]),
        (
            [paragraph("<w:del><w:r><w:delText>3</w:delText></w:r></w:del>", f"<w:ins>{run('4')}</w:ins>", " men")],
            ["4 men"],
        ),
        ([paragraph(f"<w:moveFrom>{run('Fire ')}</w:moveFrom>", f"<w:moveTo>{run('Leak')}</w:moveTo>")], ["Leak"]),
        ([paragraph("Fire ", properties="<w:rPr><w:del/></w:rPr>"), paragraph("on board")], ["Fire on board"]),
        ([paragraph("<w:r><w:instrText>REF x</w:instrText></w:r>", f"<w:hyperlink>{run('Go')}</w:hyperlink>")], ["Go"]),
        ([f"<w:sdt><w:sdtContent>{paragraph('Fire')}</w:sdtContent></w:sdt>"], ["Fire"]),
        (
            [paragraph("Fire", f"<w:r><mc:Choice>{BOX}</mc:Choice><mc:Fallback>{BOX}</mc:Fallback></w:r>")],
            ["Fire", "Boxed"],
        ),
        ([paragraph("F", properties='<w:framePr w:dropCap="drop"/>'), paragraph("ire")], ["Fire"]),
        ([paragraph("Channel ", CHOICE)], ["Channel 10"]),
        ([paragraph("Anchored 1", FRACTION, " nm off")], ["Anchored 1 3/4 nm off"]),
        ([paragraph("Course 270", run("\uf0b0", '<w:rFonts w:ascii="Symbol"/>'))], ["Course 270°"]),
        ([paragraph(line) for line in ("ZCZC QA11", "", "WRECK", "NNNN", "Go")], ["ZCZC QA11\n\nWRECK\n\nNNNN", "Go"]),
        ([table(["1", "Leak"], ["2", "Smoke"])], ["Leak", "Smoke"]),
        ([table(["Fire.", "Leak."])], ["Fire.", "Leak."]),
        ([table(["0630", "Fire."], ["0631", "Leak."])], ["0630 Fire.", "0631 Leak."]),
        ([table(["Wega", "Fire."], ["Isa", "Leak."])], ["Fire.", "Leak."]),
    ],
)
def test_the_text_is_what_word_shows(blocks, messages):
    assert texts(read(docx(*blocks), "a.docx")) == messages


def test_title_and_headings_name_the_lesson_and_its_tracks():
    blocks = styled("Titel", "Kurs"), styled("Verzeichnis1", "Not 1"), paragraph("Fire"), styled("berschrift1", "Not")
    lesson = read(docx(*blocks, paragraph("Leak"), table(["text"], ["Smoke"])), "a.docx")
    assert (lesson.title, [track.title for track in lesson.tracks]) == ("Kurs", ["", "Not", "Not"])
    assert texts(lesson) == ["Fire", "Leak", "Smoke"]


def style(name, content):
    return f'<w:style w:styleId="{name}"><w:name w:val="{name}"/>{content}</w:style>'


@pytest.mark.parametrize(
    ("formatting", "text"),
    [("<w:vanish/>", "Course 27"), ("<w:strike/>", "Course 27"), ('<w:vertAlign w:val="superscript"/>', "Course 27°")],
)
def test_formatting_counts_wherever_it_is_set(formatting, text):
    styles = style("Base", f"<w:rPr>{formatting}</w:rPr>") + style("Own", '<w:basedOn w:val="Base"/>')
    usual = '<w:vanish w:val="0"/><w:strike w:val="0"/><w:vertAlign w:val="baseline"/>'
    for block in (
        paragraph("Course 27", run("0", formatting)),
        paragraph("Course 27", run("0", '<w:rStyle w:val="Own"/>')),
        paragraph(run("Course 27", usual), "0", properties='<w:pStyle w:val="Own"/>'),
    ):
        assert texts(read(docx(block, styles=styles), "a.docx")) == [text]


def test_a_style_that_is_based_on_a_heading_is_one_and_a_circle_of_styles_ends():
    styles = style("Task", '<w:basedOn w:val="berschrift1"/>') + style("Circle", '<w:basedOn w:val="Circle"/>')
    lesson = read(docx(styled("Task", "Am Morgen."), styled("Circle", "Fire"), styles=styles), "a.docx")
    assert (lesson.title, texts(lesson)) == ("Am Morgen.", ["Fire"])


@pytest.mark.parametrize("look", ["<w:b/>", '<w:sz w:val="32"/>', '<w:u w:val="single"/>'])
def test_a_heading_is_known_by_its_look(look):
    texts_ = ("Im Hafen", look), ("We are aground.", ""), ("Auf See", look), ("We are adrift.", "")
    lesson = read(docx(*(paragraph(run(*each)) for each in texts_)), "a.docx")
    assert [track.title for track in lesson.tracks] == ["Im Hafen", "Auf See"]


@pytest.mark.parametrize(
    "call",
    [
        ["MAYDAY MAYDAY MAYDAY", "This is Wega Wega Wega", "We are sinking.", "Over"],
        ["Kiel Radio", "this is Wega", "Radio check, over."],
        ["Lehmen Schleuse, hier ist Wega", "Wann können wir einfahren?", "Bitte kommen"],
        ["Gale warning:", "Western Baltic, west 8."],
    ],
)
def test_the_paragraphs_of_one_call_need_no_number(call):
    lesson = read(docx(*map(paragraph, ["We are aground.", *call, *call, "We are adrift."])), "a.docx")
    assert texts(lesson) == ["We are aground.", "\n".join(call), "\n".join(call), "We are adrift."]


def test_a_table_with_a_header_is_read_by_rows():
    merged = "<w:tcPr><w:vMerge/></w:tcPr><w:p/>"
    rows = ["Titel", "Text", "Übersetzung"], ["A", "Fire", "Feuer"], [merged, "Leak", "Leck"], ["B", "Fog", "Nebel"]
    shared, other = read(docx(table(*rows)), "a.docx").tracks
    assert [(s.message.text, s.message.translation) for s in shared.scripts] == [("Fire", "Feuer"), ("Leak", "Leck")]
    assert (shared.title, other.title, other.scripts[0].message.text) == ("A", "B", "Fog")


def test_a_fault_in_a_table_names_its_row():
    (fault,) = faults(docx(table(["text", "radio"], ["Fire", "god"])), "a.docx")
    assert fault.startswith("a.docx, table 1, row 2: radio: ")


@pytest.mark.parametrize(
    ("block", "messages", "says"),
    [
        (paragraph(run("3", "<w:strike/>"), "4 men"), ["4 men"], 'paragraph 1: "3" is struck out'),
        (paragraph("Fire", '<w:r><w:sym w:font="Wingdings" w:char="F04A"/></w:r>'), ["Fire"], "symbol font"),
        (paragraph("Fire", "<w:r><w:footnoteReference/></w:r>"), ["Fire"], "footnote"),
        (paragraph("Buoy 16", run("1", '<w:vertAlign w:val="superscript"/>')), ["Buoy 16 1"], '"1" is raised'),
        (paragraph("Fire", "<w:r><w:object/></w:r>"), ["Fire"], "embedded object"),
        (paragraph("Fire") + "<w:altChunk/>", ["Fire"], "embedded object"),
        (paragraph("Buoy 1", run(" 5 ", "<w:strike/>"), "2"), ["Buoy 1 2"], '"5" is struck out'),
    ],
)
def test_what_is_left_out_or_guessed_is_warned_of(block, messages, says):
    lesson = read(docx(block), "a.docx")
    (warning,) = lesson.warnings
    assert (texts(lesson), says in warning) == (messages, True)


def test_a_table_that_was_made_for_people():
    header, total = ["Wer", "Kanal", "Funkspruch", "Dauer", "Punkte"], ["", "", "Summe", "", "4"]
    rows = ["Wega", "10", "Where are you?", "5 s", "2"], ["Otter", "10", "At the pier.", "4 s", "2"]
    lesson = read(docx(table(header, *rows, total)), "a.docx")
    (track,) = lesson.tracks
    assert [(s.message.sender.name, s.message.text) for s in track.scripts] == [(row[0], row[2]) for row in rows]
    assert track.questions == ()


def test_a_keyword_that_runs_in_is_a_title():
    pairs = [("Hochwasser", "Die Marke eins ist überschritten."), ("Sperrung", "Die Mosel ist ab 21 Uhr gesperrt.")]
    lesson = read(docx(*(paragraph(run(title, "<w:b/>"), f" – {text}") for title, text in pairs)), "a.docx")
    assert [(track.title, track.scripts[0].message.text) for track in lesson.tracks] == pairs


def test_columns_under_an_unknown_header_are_told_by_what_they_hold():
    rows = ["1", "16", "We are on fire off the pier.", "5"], ["2", "72", "We have a leak in the bow.", "5"]
    lesson = read(docx(table(["Nr.", "Kanal", "Was Sie hören", "Wert"], *rows)), "a.docx")
    assert texts(lesson) == [row[2] for row in rows]


def test_a_call_with_a_row_for_each_line():
    call = {"MAYDAY MAYDAY MAYDAY": "Notzeichen", "This is Wega": "Name", "We are sinking": "Lage", "Over": "Schluss"}
    assert texts(read(docx(table(*call.items())), "a.docx")) == ["\n".join(call)]


TURNS = [
    ("MS Luise", "Koblenz Schleuse, hier ist MS Luise. Wann können wir einfahren? Bitte kommen."),
    ("Koblenz Schleuse", "MS Luise, hier ist Koblenz Schleuse. In 20 Minuten. Bitte kommen."),
    ("MS Luise", "Verstanden. Ende."),
]


def turns_of(track):
    return [("" if s.message.narrator else str(s.message.sender), s.message.text) for s in track.scripts]


def test_short_names_under_sprecher_are_stations_and_prose_is_the_narrator():
    told = "Die Luise nähert sich der Schleuse."
    (track,) = read(docx(table(["Sprecher", "Text"], [told, ""], *TURNS)), "a.docx").tracks
    assert turns_of(track) == [("", told), *TURNS]


@pytest.mark.parametrize("name", ["a.docx", "a.csv", "a.xlsx"])
@pytest.mark.parametrize("is_staggered", [True, False])
def test_a_column_for_each_station_is_one_dialogue(name, is_staggered):
    first, second, third = (text for _, text in TURNS)
    said = [[first, ""], ["", second]] if is_staggered else [[first, second]]
    rows = [["MS Luise", "Koblenz Schleuse"], *said, [third, ""]]
    content = {"a.docx": docx(table(*rows)), "a.csv": "\n".join(map(";".join, rows)), "a.xlsx": xlsx(*rows)}[name]
    lesson = read(content, name)
    assert ([*map(turns_of, lesson.tracks)], lesson.warnings) == ([TURNS], ())


def test_automatic_letters_are_those_that_word_shows():
    level = '<w:lvl w:ilvl="0"><w:numFmt w:val="lowerLetter"/><w:lvlText w:val="%1)"/></w:lvl>'
    numbering = f'<w:numbering {WORD}><w:abstractNum w:abstractNumId="0">{level}</w:abstractNum>'
    numbering += '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num></w:numbering>'
    listed = '<w:numPr><w:numId w:val="1"/></w:numPr>'
    asked = paragraph("Wo brennt es?"), paragraph("im Bug", properties=listed), paragraph("im Heck", properties=listed)
    parts = unzipped(docx(paragraph("Text 1"), paragraph("MAYDAY, this is Wega. Fire in the bow. Over."), *asked))
    links = "word/_rels/document.xml.rels"
    link = '<Relationship Id="n" Type="x/numbering" Target="numbering.xml"/>'
    parts |= {"word/numbering.xml": numbering, links: parts[links].replace("<Relationship ", f"{link}<Relationship ")}
    (track,) = read(zipped(parts), "a.docx").tracks
    assert track.questions == (Question("Wo brennt es?\na) im Bug\nb) im Heck", ""),)


def test_rows_in_which_nobody_speaks_twice_or_that_have_procedures_are_a_track_each():
    log = ["Wega", "We are aground."], ["Otter", "We have a leak."], ["Isa", "Our mast is broken."]
    assert len(read(docx(table(["Von", "Text"], *log)), "a.docx").tracks) == 3
    framed = (["routine", sender, "Kiel Radio", "We are ready."] for sender in ("Wega", "Otter", "Wega"))
    lesson = read(docx(table(["procedure", "from", "to", "text"], *framed)), "a.docx")
    assert [[each.message.procedure for each in track.scripts] for track in lesson.tracks] == [["routine"]] * 3


def test_a_german_column_with_no_english_text_beside_it_is_heard():
    rows = ["1", "Wir sind auf Grund gelaufen.", ""], ["2", "Die Tonne ist verlöscht.", ""]
    assert texts(read(docx(table(["Nr.", "Deutsch", "English"], *rows)), "a.docx")) == [row[1] for row in rows]
