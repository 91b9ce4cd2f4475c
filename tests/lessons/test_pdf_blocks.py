"""The lines and grids that a PDF's placed letters become, before anything is made of their meaning."""

import random
from itertools import zip_longest

import pytest
from lesson_files import pdf
from pdfminer.fontmetrics import FONT_METRICS

from sayagain.lessons.findings import Findings
from sayagain.lessons.formats import pdf as reader
from sayagain.lessons.formats.handout.blocks import Grid, Joint

SIZE, PITCH, TOP, BOTTOM = 10, 12, 780, 70
BOLD, PLAIN = "2 Tr", "0 Tr"
SENTENCES = [
    ("We have a fire in the engine room and require help.", "Wir haben Feuer im Maschinenraum und brauchen Hilfe."),
    ("Our anchor is dragging.", "Unser Anker slippt."),
    ("A red container is adrift near the northern entrance.", "Ein roter Container treibt nahe der Einfahrt."),
    ("Vessels in the area are asked to keep a sharp lookout.", "Schiffe im Gebiet sollen scharf Ausschau halten."),
    ("The pilot service is suspended because of heavy swell.", "Der Lotsendienst ist wegen hoher See eingestellt."),
]
ENGLISH, GERMAN = zip(*SENTENCES, strict=True)
PAIRS = [[f"{ENGLISH[n]} {ENGLISH[n - 2]}", f"{GERMAN[n]} {GERMAN[n - 2]}"] for n in range(5)]
TURNS = ["1 0 0 1 0 0", "0 1 -1 0 842 0", "-1 0 0 -1 595 842", "0 -1 1 0 0 595"]


@pytest.fixture(autouse=True)
def _hands_over_the_blocks(monkeypatch):
    monkeypatch.setattr(reader, "read_handout", lambda blocks, _: list(blocks))


def blocks(*pages, warns=(), **keys):
    findings = Findings("a.pdf")
    found = reader.read_pdf(pdf(*pages, **keys), findings)
    assert [str(each.fault.problem) for each in findings.noted] == list(warns)
    return found


def paragraphs(lines):
    return "".join((" " if line.joint == Joint.WRAP else "\n") + line.text for line in lines).strip().split("\n")


def outline(found):
    """A paragraph is its text, and a grid a list of rows."""
    shown, lines = [], []
    for block in found:
        if isinstance(block, Grid):
            columns = range(1 + max(max(row.cells) for row in block.rows))
            rows = [{at: "\n".join(paragraphs(cell.blocks)) for at, cell in row.cells.items()} for row in block.rows]
            shown += [*(paragraphs(lines) if lines else ()), [[row.get(at, "") for at in columns] for row in rows]]
            lines = []
        else:
            lines.append(block)
    return shown + (paragraphs(lines) if lines else [])


def width(words):
    return sum(FONT_METRICS["Helvetica"][1][letter] for letter in words) * SIZE / 1000


def wrapped(words, room):
    lines = []
    for word in words.split():
        if lines and width(f"{lines[-1]} {word}") <= room:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def text(words, x, y, look=PLAIN):
    escaped = words.replace("(", r"\(").replace(")", r"\)")
    return f"BT /F {SIZE} Tf {look} {x} {y} Td ({escaped}) Tj ET "


def column(texts, x, room, y=TOP):
    drawn = []
    for each in texts:
        for line in wrapped(each, room):
            drawn.append((-y, x, text(line, x, y)))
            y -= PITCH
        y -= 6
    return drawn


def page_of(drawn):
    return "".join(commands for *_, commands in drawn)


def table(rows, widths, *, header=None, order="cell", space=6, parted="", middle=False, y=TOP):
    """Returns the pages of a table. A page's end cuts a row anywhere, and each page repeats the header."""
    pages = [[]]

    def put(cells, number, look=PLAIN):
        nonlocal y
        lines = [wrapped(cell, room - 8) for cell, room in zip(cells, widths, strict=True)]
        for level, each in enumerate(zip_longest(*lines)):
            if y < BOTTOM:
                pages.append([])
                y = TOP
                if header:
                    put(header, -1, BOLD)
            if parted == "shade" and number % 2:
                pages[-1].append(((-2,), f"0.9 g 56 {y - 3} {sum(widths)} {PITCH} re f 0 g "))
            for at, line in enumerate(each):
                lower = middle * (max(map(len, lines)) - len(lines[at])) * PITCH / 2
                key = {"cell": (number, at, level), "line": (number, level, at), "column": (at, number, level)}[order]
                if line:
                    pages[-1].append((key, text(line, 60 + sum(widths[:at]), y - lower, look)))
            y -= PITCH
        if parted == "rule":
            pages[-1].append(((-2,), f"56 {y + 9 - space / 2} m {56 + sum(widths)} {y + 9 - space / 2} l S "))
        y -= space

    if header:
        put(header, -1, BOLD)
    for number, cells in enumerate(rows):
        put(cells, number)
    return [page_of(sorted(page)) for page in pages]


def random_table(seed):
    chance = random.Random(seed)
    rows = []
    for number in range(1, chance.choice([3, 8, 40])):
        english, german = zip(*chance.sample(SENTENCES, chance.randint(1, 4)), strict=True)
        rows.append([str(number), " ".join(english), " ".join(german)])
    header = chance.choice([None, ["No.", "English", "German"]])
    pages = table(
        rows,
        [30, chance.randint(110, 220), chance.randint(110, 220)],
        header=header,
        order=chance.choice(["cell", "line"]),
        space=chance.choice([0, 4, 14]),
        parted=chance.choice(["", "rule", "shade"]),
    )
    return pages, [header] * bool(header) + rows


@pytest.mark.parametrize("seed", range(30))
def test_a_table_with_no_lines_between_its_columns_gives_its_cells(seed):
    pages, rows = random_table(seed)
    assert outline(blocks(*pages)) == [rows]


@pytest.mark.parametrize("seed", range(30, 42))
def test_any_rotation_gives_the_same_blocks(seed):
    pages, _ = random_table(seed)
    turns, rotate = seed % 4, 90 * random.Random(seed).randrange(4)
    turned = [f"{TURNS[turns]} cm {page}" for page in pages]
    box = "/MediaBox [0 0 842 595]" * (turns % 2)
    assert blocks(*turned, page_keys=f"{box} /Rotate {rotate}") == blocks(*pages)


@pytest.mark.parametrize("rotate", [0, 90, 180, 270])
def test_on_a_rotated_page_lines_strikes_and_white_text_count_as_ever(rotate):
    page = text("Channel 1672", 60, 700) + "99 703 m 110 703 l S " + text("Fire", 200, 700)
    page += "55 690 100 25 re 155 690 100 25 re S 1 g " + text("Leak", 60, 600) + "0 g "
    warns = ['"16" is struck out, and is not read.', '"Leak" has the colour of its background, and is not read.']
    assert outline(blocks(page, page_keys=f"/Rotate {rotate}", warns=warns)) == [[["Channel 72", "Fire"]]]


@pytest.mark.parametrize("rotate", [0, 90])
@pytest.mark.parametrize("matrix", ["0 1 -1 0", "0.7 0.7 -0.7 0.7"])
def test_a_watermark_is_left_out_even_where_it_has_more_letters_than_the_text(matrix, rotate):
    mark = f"BT /F 40 Tf {matrix} 200 200 Tm (Draft copy) Tj ET "
    pages = [mark + text(ENGLISH[0], 60, 700), mark + text("Over.", 60, 700)]
    found = blocks(*pages, page_keys=f"/Rotate {rotate}", warns=['"Draft copy" is turned, and is not read.'] * 2)
    assert outline(found) == [ENGLISH[0], "Over."]


@pytest.mark.parametrize(
    "layout",
    [
        {"space": 0},
        {"middle": True},
        {"order": "line"},
        {"order": "line", "space": 0, "parted": "rule"},
        {"order": "line", "space": 0, "parted": "shade"},
        {"order": "column"},
        {"y": BOTTOM + 4 * PITCH},
        {"y": BOTTOM + 4 * PITCH, "order": "line"},
    ],
    ids=str,
)
def test_rows_need_no_numbers(layout):
    assert outline(blocks(*table(PAIRS, [150, 260], **layout))) == [PAIRS]


def test_a_frame_around_a_table_does_not_make_it_one_cell():
    (page,) = table(PAIRS, [200, 200], y=700)
    assert outline(blocks(f"50 400 420 320 re S {page}")) == [PAIRS]


@pytest.mark.parametrize("y", [TOP, BOTTOM + PITCH])
def test_each_line_of_a_word_list_is_a_row(y):
    rows = [["adrift", "treibend"], ["to keep a lookout", "scharf Ausschau halten"], ["aground", "auf Grund"]]
    assert outline(blocks(*table(rows, [90, 110], space=0, y=y))) == [rows]


@pytest.mark.parametrize("order", ["cell", "line"])
def test_a_column_for_each_station_keeps_its_empty_cells(order):
    header, rows = ["Yacht", "Coast station"], [[ENGLISH[0], ""], ["", ENGLISH[2]], [ENGLISH[1], ""], ["", ENGLISH[3]]]
    assert outline(blocks(*table(rows, [170, 170], header=header, order=order))) == [[header, *rows]]


def test_headings_and_paragraphs_around_tables_are_lines():
    page = text("Part A", 60, 740, BOLD) + table(PAIRS[:2], [200, 200], y=725)[0]
    page += text("Part B", 60, 640, BOLD) + table(PAIRS[2:], [200, 200], y=625)[0] + text("Good luck!", 60, 490)
    assert outline(blocks(page)) == ["Part A", PAIRS[:2], "Part B", PAIRS[2:], "Good luck!"]


@pytest.mark.parametrize(
    ("head", "tail", "joined"),
    [
        ("Unterwasserkabe", "larbeiten im Hafen.", "Unterwasserkabelarbeiten im Hafen."),
        ("Maschinenausfall", ", wir treiben.", "Maschinenausfall, wir treiben."),
        ("Maschinenausfall", "und ein Leck.", "Maschinenausfall und ein Leck."),
        ("Seeadlerhorstweg", "und ein Leck.", "Seeadlerhorstweg und ein Leck."),
        ("Maschinenausfall", "Kiel Nord.", "Maschinenausfall Kiel Nord."),
    ],
)
def test_a_word_that_a_narrow_cell_breaks_is_whole(head, tail, joined):
    page = text("1", 60, 700) + text(head, 100, 700) + text(tail, 100, 688) + text("Help.", 186, 700)
    page += text("2", 60, 670) + text("Ende.", 100, 670) + text("Out.", 186, 670)
    assert outline(blocks(page)) == [[["1", joined, "Help."], ["2", "Ende.", "Out."]]]


@pytest.mark.parametrize("order", [list, sorted], ids=["column by column", "line by line"])
@pytest.mark.parametrize("count", [2, 3])
def test_newspaper_columns_are_read_one_after_the_other(count, order):
    texts = [" ".join(ENGLISH[at:] + ENGLISH[: at // 2]) for at in (0, 4, 3, 1, 2, 4, 4, 0, 3)][: 3 * count]
    room = 480 / count - 20
    drawn = [each for at in range(count) for each in column(texts[3 * at :][:3], 60 + at * (room + 20), room, 740)]
    assert outline(blocks(text("Homework", 270, TOP, BOLD) + page_of(order(drawn)))) == ["Homework", *texts]


def test_a_paragraph_runs_on_into_the_next_newspaper_column():
    words = " ".join(ENGLISH)
    lines = wrapped(words, 200)
    page = "".join(text(line, 60 + 240 * (at // 4), 700 - PITCH * (at % 4)) for at, line in enumerate(lines))
    assert outline(blocks(page)) == [words]


@pytest.mark.parametrize("box", ["", text("Date", 480, 300)], ids=["alone", "after a text box"])
def test_each_heading_may_have_newspaper_columns_of_its_own(box):
    texts, page = [words for words, _ in PAIRS], box
    for heading, y, (left, right) in (("Part A", 720, texts[:2]), ("Part B", 660, texts[2:4])):
        page += text(heading, 60, y, BOLD) + page_of(
            column([left], 60, 200, y - 18) + column([right], 300, 200, y - 18)
        )
    page += text("Good luck!", 60, 580)
    assert outline(blocks(page))[bool(box) :] == ["Part A", *texts[:2], "Part B", *texts[2:4], "Good luck!"]


def test_lists_in_newspaper_columns_keep_their_order():
    page = ""
    for at, (words, _) in enumerate(PAIRS[:4]):
        x, y = 60 + 250 * (at // 2), 700 - 60 * (at % 2)
        page += text(f"{at + 1}.", x, y) + page_of(column([words], x + 20, 190, y))
    assert outline(blocks(page)) == [f"{at + 1}.\t{words}" for at, (words, _) in enumerate(PAIRS[:4])]


@pytest.mark.parametrize("mark", ["{}.", "({})", "Yacht {}:"])
def test_a_list_with_hanging_indents_stays_lines(mark):
    rows = [[mark.format(n), f"{words} {words}"] for n, (words, _) in enumerate(PAIRS, 1)]
    assert outline(blocks(*table(rows, [50, 430]))) == ["\t".join(row) for row in rows]


def test_turns_that_wrap_to_the_margin_stay_lines():
    first, *rest = wrapped(" ".join(ENGLISH[:3]), 420)
    page = text("Yacht", 60, 700) + text(first, 115, 700) + text(" ".join(rest), 60, 688)
    page += text("Coast", 60, 670) + text("Roger.", 115, 670) + text("Yacht", 60, 652) + text("Out.", 115, 652)
    assert outline(blocks(page)) == ["Yacht\t" + " ".join(ENGLISH[:3]), "Coast\tRoger.", "Yacht\tOut."]


@pytest.mark.parametrize(("look", "following"), [(BOLD, "a) What is adrift?"), (BOLD, "what?"), (PLAIN, "b) Where?")])
def test_a_short_line_at_a_pages_end_does_not_take_in_an_item(look, following):
    _, line = blocks(text("Questions:", 60, 200, look), text(following, 60, 700))
    assert (line.joint, line.look.bold) == (Joint.PARAGRAPH, False)


def test_a_bold_heading_that_fills_its_line_does_not_take_in_the_text():
    heading = wrapped(" ".join(ENGLISH), 478)[0]
    _, line = blocks(text(heading, 60, 700, BOLD) + text("Visibility is poor.", 60, 688))
    assert (line.joint > Joint.WRAP, line.look.bold) == (True, False)


def test_a_bullet_is_dropped():
    page = "".join(text("-", 60, y) + text(words, 80, y) for words, y in zip(ENGLISH[:2], (700, 688), strict=True))
    assert outline(blocks(page)) == list(ENGLISH[:2])


@pytest.mark.parametrize("seed", range(40))
def test_no_word_is_lost_or_doubled_wherever_it_stands(seed):
    chance = random.Random(seed)
    pages, words = [], []
    for _ in range(chance.randint(1, 3)):
        spots = [(x, y) for y in range(700, 550, -chance.choice([12, 18])) for x in (60, 110, 200, 330)]
        spots = [spot for spot in spots if chance.random() < 0.5]
        spots = chance.choice([spots, sorted(spots, key=lambda spot: spot[0]), chance.sample(spots, len(spots))])
        pages.append("")
        for x, y in spots:
            own = [f"W{len(words) + at}" for at in range(1 if x < 200 else chance.randint(1, 4))]
            pages[-1] += text(" ".join(own), x, y)
            words += own
    shown = [[[each]] if isinstance(each, str) else each for each in outline(blocks(*pages))]
    assert sorted(word for rows in shown for row in rows for cell in row for word in cell.split()) == sorted(words)
