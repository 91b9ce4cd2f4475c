"""The procedure card says what the templates say."""

import io
import re
from dataclasses import replace
from html import unescape
from html.parser import HTMLParser
from itertools import takewhile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pdfminer.high_level import extract_pages

from sayagain.base.locale import READER_LANGUAGES
from sayagain.base.shipped import rulebook_names
from sayagain.output.card import procedure_card
from sayagain.output.card.columns import column_of
from sayagain.text.compose import compose
from sayagain.text.procedures import list_procedures, load_rulebook, parse_station
from sayagain.text.settings import Settings

BOAT = "Yacht Seeschwalbe/DB7391/211478350"
LONG_BOAT = "Segelyacht Königin der sieben Weltmeere II/DB7391/211478350"


class Cells(HTMLParser):
    """The card's cells by procedure and row, each as its lines. A blank stands in square brackets."""

    def __init__(self, html):
        super().__init__()
        self.cells, self._row, self._lines, self._is_blank = {}, "", None, False
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        attrs = dict(attrs)
        self._row, self._is_blank = attrs.get("data-row", self._row), attrs.get("class") == "blank"
        if "data-procedure" in attrs:
            self._lines = self.cells.setdefault(attrs["data-procedure"], {}).setdefault(self._row, [])
        elif tag == "p" and self._lines is not None:
            self._lines.append("")

    def handle_endtag(self, tag):
        self._is_blank, self._lines = False, None if tag == "td" else self._lines

    def handle_data(self, data):
        if self._lines:
            self._lines[-1] += f"[{data}]" if self._is_blank else data


def cells(rules="sea", boat="", reader="en"):
    found = Cells(procedure_card(str(rules), boat, reader).html).cells
    return {
        name: {row: [line.strip() for line in lines] for row, lines in rows.items() if lines}
        for name, rows in found.items()
    }


def school(folder, **templates):
    for name, source in templates.items():
        (folder / f"{name}.jinja").write_text(source, encoding="utf-8")
    return folder


def words(text):
    return re.findall(r"\w+", text)


def filled_in(lines, message):
    """Reads a cell's lines as a skipper would, with the message's values in the blanks."""
    other = message.to or message.casualty
    values = {"vessel type": "Yacht", "call sign": "DA5824", "MMSI": "211235000", "casualty": "Tern"}
    values |= dict.fromkeys(("station called", "station ashore"), other and other.name)
    values |= {"message": message.text, "nature of distress": message.text, "help wanted": message.assistance}
    values |= {"further details": message.details, "position": message.position}
    values |= {"time": message.time, "channel": message.channel}
    if "[station ashore]" in "".join(lines):
        values |= {"call sign": message.to.call_sign, "MMSI": message.to.mmsi}
    said = []
    for line in lines:
        count, text = re.fullmatch(r"\(?(?:(\d+) × )?(.*)", line).groups()
        text = text.replace("[time] UTC", message.time.replace(":", "").zfill(4) + " UTC")
        times = 1 if "[position]" in text else int(count or 1)  # "I repeat" is spoken, and not written
        said += words(re.sub(r"\[(.*?)\]", lambda blank: values[blank[1]], text)) * times
    return said


def written(message, rules):
    """A clock time's "Uhr" belongs to the value."""
    return [word for word in words(compose(message, Settings(rules=rules)).written) if word != "Uhr"]


@pytest.mark.parametrize("rules", rulebook_names())
def test_each_column_read_from_the_top_is_the_composed_message(rules):
    shown, boat = cells(rules, BOAT), parse_station(BOAT)
    assert sorted(shown) == sorted(load_rulebook(rules).procedure_names)
    for procedure in list_procedures(rules):
        message = column_of(procedure, load_rulebook(rules), boat).message
        rows = shown[procedure.name]
        called = " | ".join(rows.get("addressee", [])).split(" | or | ")
        readings = [
            [word for lines in (rows | {"addressee": each.split(" | ")}).values() for word in filled_in(lines, message)]
            if each
            else [word for lines in rows.values() for word in filled_in(lines, message)]
            for each in called
        ]
        messages = [message, replace(message, to=None)][: len(called)]
        assert sorted(readings) == sorted(written(each, rules) for each in messages), procedure.name


def test_the_rows_of_a_distress_call_and_of_its_acknowledgement():
    shown = cells()
    assert shown["distress"] == {
        "announcement": ["3 × MAYDAY"],
        "sender": ["THIS IS [vessel type]", "3 × [own name]", "[call sign] [MMSI]"],
        "text": [
            "MAYDAY [vessel type] [own name] [call sign] [MMSI]",
            "Position [position] (at [time] UTC)",
            *("[nature of distress]", "([help wanted])", "([further details])"),
        ],
        "closing": ["OVER"],
    }
    assert shown["distress-ack"]["announcement"] == ["MAYDAY"]
    assert shown["distress-ack"]["addressee"] == ["[vessel type] [casualty] [call sign]"]
    assert shown["silence"] == {"addressee": ["[station called]", "or", "ALL STATIONS"], "text": ["SILENCE MAYDAY"]}


def steps(rules, name):
    """Gives the lines of a column's rows for the set, which stand above all others."""
    html = procedure_card(str(rules), "", "en", name).html.replace("\N{NO-BREAK SPACE}", " ")
    rows = re.findall(r'data-row="(\w+)">.*?<td(.*?)</td>', html, re.DOTALL)
    return {
        row: [unescape(re.sub("</?i>", "", line)) for line in re.findall("<p>(.*?)</p>", cell)]
        for row, cell in takewhile(lambda row: "data-steps" in row[1], rows)
    }


def test_the_first_rows_are_the_steps_at_the_set_by_who_is_called():
    assert steps("sea", "distress") == {"dsc": ["DSC distress alert"], "voice": ["channel 16, 25 W"]}
    assert steps("sea", "distress-end")["dsc"] == ["No DSC call"]
    assert steps("sea", "urgency") == {
        "dsc": ["to all: DSC call to all ships, urgency", "to one station: DSC call to one station, urgency"],
        "voice": ["channel 16, 25 W"],
    }
    assert steps("sea", "reply")["voice"] == [
        "to a ship: a working channel (such as 72), 1 W",
        "to land: the station's working channel, 25 W",
    ]
    assert steps("inland", "routine") == {
        "voice": [
            """to "Hafen": the harbour's channel, 1 W""",
            "to land: the channel for nautical information, 25 W",
            "to a ship, to all: channel 10, 1 W",
        ]
    }


@pytest.mark.parametrize("rules", rulebook_names())
def test_each_shipped_procedure_has_a_channel_and_only_at_sea_a_dsc_row(rules):
    for name in load_rulebook(rules).procedure_names:
        assert list(steps(rules, name)) == (["voice"] if load_rulebook(rules).inland else ["dsc", "voice"]), name


def test_a_schools_procedure_with_no_steps_has_no_such_rows(tmp_path):
    school(tmp_path, hello="{{ text }}\nOUT")
    assert (steps(tmp_path, "hello"), steps(tmp_path, "distress")) == ({}, steps("sea", "distress"))


def test_a_position_that_is_said_twice_has_its_count():
    assert any("2 × [position]" in line for line in cells("sea-card")["urgency"]["text"])


def test_an_optional_line_that_opens_like_the_closing_is_in_brackets_whole():
    reply = cells("inland", reader="de")["reply"]
    assert reply["text"] == ["[Meldung]", "(Bitte wechseln Sie auf Kanal [Kanal])"]
    assert reply["closing"] == ["Bitte kommen"]


def test_a_schools_wording_and_procedures_are_on_its_card_as_text(tmp_path):
    medico = '{{ "PAN PAN" | times(2) }}\n{{ to | call }} THIS IS {{ sender.name | times(3) }}\n<b>MEDICO</b>\nOUT'
    school(tmp_path, medico=medico, _body="Trouble: {{ text }}")
    (tmp_path / "rulebook.toml").write_text('format = 1\ntitle.en = "<script>School"\n', encoding="utf-8")
    shown = cells(tmp_path, "Tom & Jerry")
    assert "Trouble: [nature of distress]" in shown["distress"]["text"]
    assert shown["medico"]["sender"] == ["THIS IS", "3 × Tom & Jerry"]
    assert (shown["medico"]["text"], shown["medico"]["closing"]) == (["<b>MEDICO</b>"], ["OUT"])
    assert list(shown).index("medico") == list(shown).index("safety") - 1
    assert "<script" not in procedure_card(str(tmp_path), "", "en").html


LINES = (
    *('{{ "MAYDAY" | times(3) }}', "SECURITE {{ to | call }}", "THIS IS {{ sender | identify(times=2) }}", "OVER"),
    *("{{ text }}", "{% if channel %}OVER to channel {{ channel }}{% endif %}", "{{ sender | times(2) }}", "Hello"),
)


@settings(max_examples=25)
@given(st.lists(st.sampled_from(LINES), min_size=1, max_size=5).filter(lambda lines: set(lines) != {LINES[5]}))
def test_no_order_of_lines_loses_or_moves_a_word(tmp_path_factory, lines):
    rules = str(school(tmp_path_factory.mktemp("school"), own="\n".join(lines)))
    procedure = next(each for each in list_procedures(rules) if each.name == "own")
    message = column_of(procedure, load_rulebook(rules), parse_station(BOAT)).message
    rows = Cells(procedure_card(rules, BOAT, "en", "own").html).cells["own"]
    rows = [[line.strip() for line in lines] for lines in rows.values()]
    named = [lines[lines.index("or") + 1 :] if "or" in lines else lines for lines in rows]
    assert [word for lines in named for word in filled_in(lines, message)] == written(message, rules)


def test_the_own_boat_is_spelled_once_in_the_rulebooks_words():
    sea, inland = (procedure_card(rules, "Möwe/DA2824/211235000", "de").html for rules in ("sea", "inland"))
    assert sea.count("Mike Oscar Echo Whiskey Echo") == sea.count("Delta Alfa Two Eight Two Four") == 1
    assert "Delta Alfa zwo acht zwo vier" in inland
    assert ("211235000" in sea, "211235000" in inland) == (True, False)


def test_the_command_keeps_to_a_named_procedure_and_speaks_the_readers_language(command, tmp_path):
    done = command("procedures", "Notruf", "--card", "new/Karte.html", "--from", BOAT, env={"SAYAGAIN_LANGUAGE": "de"})
    html = (tmp_path / "new/Karte.html").read_text(encoding="utf-8")
    assert (done.returncode, list(Cells(html).cells)) == (0, ["distress"])
    assert all(text in html for text in ("Absender", "Seeschwalbe", "Buchstabiertafel", "Zulu"))


@pytest.mark.parametrize(
    ("arguments", "code", "cause"),
    [
        (["--card", "a.html", "--json"], 2, "only one"),
        (["--from", BOAT], 2, "Add --card"),
        (["--card", "a.pdf"], 2, "End its name in .html"),
        (["--card", ""], 2, "End its name in .html"),
        (["--card", "folder.html"], 2, "is a folder"),
        (["--card", "file/a.html"], 1, "a.html"),
        (["--card", "a.html", "--from", "Tern/DA5824/123"], 2, "not an MMSI"),
        (["--card", "a.html", "--from", "211235000", "--rules", "inland"], 2, "never said inland"),
        (["distres-cal", "--card", "a.html"], 2, "distres-cal"),
    ],
)
def test_bad_input_names_its_cause_and_writes_nothing(command, tmp_path, arguments, code, cause):
    (tmp_path / "folder.html").mkdir()
    (tmp_path / "file").touch()
    done = command("procedures", *arguments)
    assert (done.returncode, cause in done.stderr) == (code, True), done.stderr
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["file", "folder.html"]


@pytest.mark.parametrize("reader", READER_LANGUAGES)
@pytest.mark.parametrize("rules", rulebook_names())
def test_it_prints_on_few_sheets_of_a4_with_nothing_beyond_them(visit, tmp_path, rules, reader):
    (tmp_path / "card.html").write_text(procedure_card(rules, LONG_BOAT, reader).html, encoding="utf-8")
    page = visit((tmp_path / "card.html").as_uri())
    sheets = list(extract_pages(io.BytesIO(page.pdf(prefer_css_page_size=True))))
    assert len(sheets) == (2 if load_rulebook(rules).inland else 3)
    assert {(round(sheet.width / 72 * 25.4), round(sheet.height / 72 * 25.4)) for sheet in sheets} == {(297, 210)}
    too_wide = "all => all.filter(each => each.scrollWidth > each.clientWidth + 1).map(each => each.innerText)"
    assert page.locator(".sheet, header, th, td, .spelling div").evaluate_all(too_wide) == []
