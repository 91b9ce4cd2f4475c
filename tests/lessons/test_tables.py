import csv
import io
import re
from datetime import date, datetime, time, timedelta

import pytest
from lesson_files import POSITION, YACHT, faults, read, scripts, texts, xlsx, xlsx_of

from sayagain.text.script import Pause

HEADER = ["track", "procedure", "from", "casualty", "position", "time", "text", "speed"]
ROWS = [
    ["Übung", "distress", YACHT, "", POSITION, "08:45", 'Fire; smoke, and "heat"\non board', "1.2"],
    ["", "", "", "", "", "", "Möwe is adrift", ""],
    ["Übung", "distress-ack", "002111240", YACHT, "", "", "", ""],
]


def delimited(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


def clean():
    return read(delimited([HEADER, *ROWS]), "a.csv")


def test_rows_with_the_same_track_share_it():
    shared, single = clean().tracks
    assert (shared.title, [s.message.procedure for s in shared.scripts]) == ("Übung", ["distress", "distress-ack"])
    assert (shared.scripts[0].message.text, shared.scripts[0].settings.speed) == (ROWS[0][6], 1.2)
    assert (single.title, single.scripts[0].message.text) == ("", "Möwe is adrift")


@pytest.mark.parametrize("name", ["a.csv", "a.txt", "standard input"])
@pytest.mark.parametrize(("separator", "encoding"), [(";", "cp1252"), ("\t", "utf-16"), ("|", "utf-8-sig")])
def test_as_excel_saves_it(separator, encoding, name):
    header = ["TITEL", " Verfahren ", "Von", "Havarist", "Position:", "Zeit (UTC)", "Meldung", "Tempo", "Notiz", ""]
    first = [*ROWS[0][:5], "08:45:00", ROWS[0][6], "1,2", "check this"]
    rows = [["Kurs 2026", "", ""], [], header, first, [""] * 10, ROWS[1], header, [*ROWS[2][:2], "2111240", YACHT], []]
    lesson = read(delimited(rows, delimiter=separator).encode(encoding), name)
    assert (lesson.title, lesson.tracks, lesson.warnings) == ("Kurs 2026", clean().tracks, ())


def test_a_separator_hint_and_a_single_column():
    assert read("sep=;\r\n" + delimited([HEADER, *ROWS], delimiter=";"), "a.csv") == clean()
    single = 'Text\nFire, smoke\n"Leak; list"\nMast; boom'
    assert texts(read(single, "a.csv")) == ["Fire, smoke", "Leak; list", "Mast; boom"]


def test_a_dash_for_nothing_a_keyword_with_a_long_dash_and_a_short_number_with_an_exponent():
    rows = [[*ROWS[0][:7], "1,2E+00"], [cell or "-" for cell in ROWS[1]], ["Übung", "distress–ack", *ROWS[2][2:]]]
    assert read(delimited([HEADER, ["–"] * 8, *rows]), "a.csv") == clean()


def test_a_sentence_that_names_columns_is_no_table():
    assert len(read("Report your position, time, text and course, channel, over", "a.txt").tracks) == 1


def test_narrator_pause_translation_and_pronounce():
    content = """\
track;narrator;text;pause;translation;track translation;pronounce;voice
A;Listen;Fire off Laboe;5;Feuer;Alles;Laboe=Laböh, Juist: Jüst;pico-de
;;;2 s;;;;
A;Done;;;Fertig;Alles;;pico-en
"""
    (track,) = read(content, "a.csv").tracks
    intro, message, first, second, outro = track.parts
    assert (intro.message.narrator, intro.settings.voice, outro.settings.voice) == (True, "", "pico-en")
    assert (message.message.translation, outro.message.translation, track.translation) == ("Feuer", "Fertig", "Alles")
    assert (first, second) == (Pause(5), Pause(2))
    assert message.settings.pronounce == (("Laboe", "Laböh"), ("Juist", "Jüst"))


def timed(cell):
    return [["procedure", "from", "time"], ["distress-cancel", YACHT, cell]]


def spoken(content, name):
    return scripts(read(content, name))[0].text


@pytest.mark.parametrize(
    ("cell", "meant"),
    [
        *(("845", "0845"), ("45", "0045"), ("0", "0000"), ("845.0", "0845"), ("8:45", "0845"), ("08:45:00", "0845")),
        *(("8:45:00 PM", "2045"), ("12:05 AM", "0005"), ("0,364583333", "0845"), ('="0845"', "0845")),
        *(("'0845", "0845"), ("8,45", "0845"), ("30845", "030845")),
    ],
)
def test_a_time_that_excel_changed_is_restored(cell, meant):
    assert spoken(delimited(timed(cell)), "a.csv") == spoken(delimited(timed(meant)), "a.csv")


@pytest.mark.parametrize("cell", [845, 845.0, time(8, 45), timedelta(hours=8, minutes=45), "0845"])
def test_time_cells(cell):
    assert "Zero Eight Four Five UTC" in spoken(xlsx(*timed(cell)), "a.xlsx")


def formatted(code, reference="C2"):
    return lambda sheet: setattr(sheet[reference], "number_format", code)


def test_a_number_format_settles_what_the_number_leaves_open():
    assert "Zero Zero Zero Nine" in spoken(xlsx(*timed(9), edit=formatted("0000")), "a.xlsx")
    assert "Zero Eight Four Five" in spoken(xlsx(*timed(845), edit=formatted('0000" hours"')), "a.xlsx")
    assert "Zero Eight Four Five" in spoken(xlsx(*timed(time(8, 45)), edit=formatted('[$-407]h:mm\\ "Uhr"')), "a.xlsx")
    assert "made a date" in faults(xlsx(*timed(845), edit=formatted("hh:mm")), "a.xlsx")[0]


@pytest.mark.parametrize(
    ("cell", "says"),
    [
        *(
            (9, "may be 09:00"),
            (8.3, "with a colon"),
            (0.25, "with a colon"),
            (date(2026, 8, 1), "made a date"),
            (46012, "may be a date"),
        ),
        *((datetime(2026, 8, 1, 8, 45), "made a date"), ("Aug 45", "made a date"), ("#VALUE!", "error of Excel")),
        *(("=A1", "no saved result"), (time(8, 45, 30), "08:45:30")),
    ],
)
def test_a_time_that_cannot_be_restored_is_named(cell, says):
    (fault,) = faults(xlsx(*timed(cell)), "a.xlsx")
    assert fault.startswith("a.xlsx, row 2: time: ")
    assert says in fault


@pytest.mark.parametrize(
    ("cell", "mmsi"), [(2111240, "002111240"), (211630480, "211630480"), ("211.630.480", "211630480")]
)
def test_an_mmsi_that_became_a_number(cell, mmsi):
    assert scripts(read(xlsx(["from", "text"], [cell, "Fire"]), "a.xlsx"))[0].message.sender.mmsi == mmsi


def test_all_faults_come_together_with_their_rows():
    content = f"""\
procedure;from;text;Postion;MMSI;speed
;2,1163E+08;"Fire
on board"

;21163048;Fire
;{YACHT};#NAME?
;;Fire;{POSITION};211630480;01. Mai;stray
"""
    found = faults(content, "a.csv")
    assert [fault.split(":")[0] for fault in found] == [f"a.csv, row {n}" for n in (1, 1, 2, 4, 5, 6, 6, 6)]
    advice = [
        'mean "position"?',
        'under "from"',
        '"2,1163E+08"',
        "21163048",
        "#NAME?",
        "a date",
        '"stray"',
        "only in a",
    ]
    assert [part in fault for part, fault in zip(advice, found, strict=True)] == [True] * 8


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("text,translation\nFire, smoke,", "row 2: the row has 3 cells"),
        ('text;radio\nLeak;\n"Fire;good\nSmoke;good', "row 3: a cell begins with a quote"),
        ("Fire;good\nSmoke;good", "no row names the columns"),
        ("Nr;Txet\n1;Smoke", '"Txet" is not known. Did you mean "text"?'),
        ("text;Meldung\nFire;Smoke", "row 1: text: two columns"),
        ("text;narrator\nListen;x", "would be read out"),
        ("track;text\nA;Fire\nB;", "row 3: this track has no message"),
        ("text;pronounce\nFire;Laböh", "lacks its sound"),
        ("text;radio\nFire;\n;good", "row 3"),
        ("text;radio\n", "no message"),
    ],
)
def test_a_fault_of_a_table_is_named(content, says):
    (fault,) = faults(content, "a.csv")
    assert says in fault


def test_a_workbook_reads_as_its_csv_wherever_the_table_stands():
    def move(sheet):
        sheet.insert_rows(1, 3)
        sheet.insert_cols(1, 30)

    assert read(xlsx(HEADER, *ROWS, edit=move), "a.xlsx") == read(xlsx(HEADER, *ROWS), "upload") == clean()


def test_numbers_booleans_and_merged_cells():
    rows = [["track", "text", "speed", "labels", "seed"], [1, "Fire", 1.1, True, 7], [None, "Smoke", None, False]]
    (track,) = read(xlsx(*rows, edit=lambda sheet: sheet.merge_cells("A2:A3")), "a.xlsx").tracks
    settings = [(script.settings.speed, script.settings.labels, script.settings.seed) for script in track.scripts]
    assert (track.title, settings) == ("1", [(1.1, True, 7), (1.0, False, 0)])


def test_formulas_rich_text_and_escapes_as_excel_writes_them():
    rows = (
        '<row><c t="str"><f>"Fi"&amp;"re"</f><v>Fire</v></c></row><row><c t="str"><f>""</f><v></v></c></row>'
        '<row><c t="inlineStr"><is><r><t>Le</t></r><r><t>ak_x000D_\nahead</t></r><rPh><t>x</t></rPh></is></c></row>'
    )
    assert texts(read(xlsx_of(rows), "a.xlsx")) == ["Fire", "Leak\nahead"]


def test_every_visible_sheet_with_a_header_is_read():
    def add_sheets(first):
        for title, rows in {"Notes": [["For May"]], "Old": [["text"], ["Leak"]], "Two": [["text"], ["Smoke"]]}.items():
            sheet = first.parent.create_sheet(title)
            sheet.sheet_state = "hidden" if title == "Old" else "visible"
            for row in rows:
                sheet.append(row)

    lesson = read(xlsx(["text"], ["Fire"], edit=add_sheets), "a.xlsx")
    assert texts(lesson) == ["Fire", "Smoke"]
    assert [warning.split(":")[0] for warning in lesson.warnings] == ['a.xlsx, sheet "Notes"']


@pytest.mark.parametrize("title", ["<b>", "{{ x }}", "=1+1", "../x"])
def test_a_title_stays_text(title):
    assert read(f"track;text\n{title};Fire", "a.csv").tracks[0].title == title


@pytest.mark.parametrize(
    ("number", "code", "shown"),
    [
        *((4, '0 "persons"', "4 persons"), (72, '"Channel "0', "Channel 72"), (45, "000\\°", "045°")),
        *((2.5, '0.0" nm"', "2.5 nm"), (2.5, '0" nm"', "2.5 nm"), (3, 'General" knots"', "3 knots")),
        *((5434.5, '00"-"00.0" N"', "54-34.5 N"), (1108, '000"-"00.0" E"', "011-08.0 E"), (0.5, "0%", "50%")),
        *((-3, '0" m N";0" m S"', "3 m S"), (0, '0;-0;"calm"', "calm"), ("Ends 0800", '@" UTC"', "Ends 0800 UTC")),
        (time(8, 45), '"At "hh:mm "LT"', "At 08:45 LT"),
    ],
)
def test_words_in_a_number_format_are_read(number, code, shown):
    assert texts(read(xlsx(["text"], [number], edit=formatted(code, "A2")), "a.xlsx")) == [shown]


def test_a_format_can_hide_a_cell_and_adds_no_unit_to_a_setting():
    assert texts(read(xlsx(["text"], ["Fire"], ["Leak"], edit=formatted(";;;", "A2")), "a.xlsx")) == ["Leak"]
    lesson = read(xlsx(["text", "speed"], ["Fire", 1.5], edit=formatted('0.0"x"', "B2")), "a.xlsx")
    assert scripts(lesson)[0].settings.speed == 1.5


def test_an_empty_style_is_no_damage():
    assert texts(read(xlsx_of('<row><c s=""><v>16</v></c><c s="" t=""/></row>'), "a.xlsx")) == ["16"]


def test_a_bullet_is_an_empty_cell():
    assert texts(read("text\nFire\n•\nLeak", "a.csv")) == ["Fire", "Leak"]


@pytest.mark.parametrize(
    "content",
    [
        *("Nr.;Englisch;Deutsch\n1;Fire;Feuer\n2;Leak;Leck", "Deutscher Text;Text (EN)\nFeuer;Fire\nLeck;Leak"),
        *("Text;German translation\nFire;Feuer\nLeak;Leck", "Text;Übersetzung\n1. Fire;1. Feuer\n2. Leak;2. Leck"),
        "Text;Übersetzung\nFire;Feuer\n\nÜbersetzung;Meldung;Nr\nLeck;Leak;2",
        "Text:;Fire\nÜbersetzung:;Feuer\nText:;Leak\nÜbersetzung:;Leck",
    ],
)
def test_a_text_and_its_translation_under_any_header(content):
    found = [(script.message.text, script.message.translation) for script in scripts(read(content, "a.csv"))]
    assert found == [("Fire", "Feuer"), ("Leak", "Leck")]


def test_the_header_of_one_column_may_come_again():
    assert texts(read("Meldung\nFire\nMeldung\nLeak", "a.csv")) == ["Fire", "Leak"]


def test_a_title_in_a_dialogues_first_row_only_is_warned_of():
    lesson = read("Titel;Von;Text\nA;Wega;Go\n;Kiel Radio;Stop", "a.csv")
    (warning,) = lesson.warnings
    assert (len(lesson.tracks), "row 3: this row has no title, so it is a track by itself" in warning) == (2, True)


def test_short_names_under_sprecher_are_stations_and_prose_is_the_narrator():
    lesson = read("Titel;Sprecher;Text\nA;Es wird dunkel.;Wait\nA;Wega;Go\nA;Kiel Radio;Stop", "a.csv")
    said = [(each.message.narrator, str(each.message.sender or ""), each.message.text) for each in scripts(lesson)]
    assert said == [
        (True, "", "Es wird dunkel."),
        (False, "", "Wait"),
        (False, "Wega", "Go"),
        (False, "Kiel Radio", "Stop"),
    ]
    assert lesson.warnings == ()


def test_a_narrators_single_word_that_is_no_station_stays_the_narrators():
    told, _ = scripts(read("Sprecher;Text\nWetterbericht;Wind west 5.", "a.csv"))
    assert (told.message.narrator, told.message.text) == (True, "Wetterbericht")


def test_from_to_and_text_are_a_plain_exchange():
    rows = "Von;An;Text\nWega;Kiel Radio;We are ready.\nWega;Kiel Radio;Kiel Radio, this is Wega. We are ready. Over"
    framed, typed = (script.text.casefold() for script in scripts(read(rows, "a.csv", style="on-air")))
    assert (
        re.findall(r"\w+", framed)
        == re.findall(r"\w+", typed)
        == ["kiel", "radio", "this", "is", "wega", "we", "are", "ready", "over"]
    )


def test_an_unknown_column_hides_no_fault_of_a_row():
    unknown, missing = faults("Verfahren;Von;Text;Notitz\ndistress;Wega;Fire;x", "a.csv")
    assert ('Did you mean "Notiz"?' in unknown, missing.startswith("a.csv, row 2: position: ")) == (True, True)
