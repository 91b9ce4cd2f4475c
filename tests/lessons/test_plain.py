import codecs
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lesson_files import faults, read, texts

MESSAGES = ["Yacht Möwe treibt 3 sm südlich von Rødby,\n„Großbaum“ gebrochen – Kurs 270°.", "Engine failure."]
FILE = "\n\n".join(MESSAGES) + "\n"


def test_a_paragraph_is_a_message_and_an_untitled_track():
    lesson = read(FILE, "a.txt")
    assert texts(lesson) == MESSAGES
    assert [track.title for track in lesson.tracks] == ["", ""]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\n\r", "\r\r\n", " \t\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_every_encoding_and_line_end_gives_the_same_lesson(encoding, line_end):
    assert read(FILE.replace("\n", line_end).encode(encoding), "a.txt") == read(FILE, "a.txt")


def test_what_cannot_be_seen_makes_no_difference():
    typed = unicodedata.normalize("NFD", FILE).replace(" sm", "\xa0sm").replace("Engine", "\ufeffEn\xadgine\u200b")
    assert read(typed + "\x1a", "a.txt") == read(FILE, "a.txt")


def test_colour_codes_and_backticks_from_copying_are_not_read():
    assert read(f"```text\n\x1b[1;32m{FILE}\x1b[0m\n```\n", "a.txt") == read(FILE, "a.txt")


@pytest.mark.parametrize(
    ("word", "encoding"),
    [
        *(("südlich", "mac_roman"), ("Möwe", "cp850"), ("südlich", "cp850")),
        *(("54°30'", "cp850"), ("Kołobrzeg", "cp1250"), ("Łeba", "cp1250"), ("Москва", "cp1251"), ("Zürich", "cp437")),
    ],
)
def test_another_code_page_is_refused_by_line(word, encoding):
    (fault,) = faults(f"Fire.\n\nNear {word}.".encode(encoding), "a.txt")
    assert fault.startswith("a.txt, line 3: ")
    assert "UTF-8" in fault


def test_a_file_in_two_encodings_is_refused():
    (fault,) = faults("Möwe\n\n".encode() + "Böen".encode("cp1252"), "a.txt")
    assert fault.startswith('a.txt, line 3: "B\ufffden" is not UTF-8')
    assert "line 1" in faults("Böen\n\n".encode("cp1252") + "Möwe".encode(), "a.txt")[0]
    assert "line 3" in faults(codecs.BOM_UTF8 + "Fire\n\nMöwe".encode("cp1252"), "a.txt")[0]


def test_doubtful_letters_are_warned_of():
    assert "Windows-1252" in read("Near Gdańsk".encode("cp1250"), "a.txt").warnings[0]
    assert '"Mšwe"' in read("Yacht Möwe".encode("mac_roman"), "a.txt").warnings[0]
    assert any("garbled" in warning for warning in read("Yacht Möwe".encode().decode("cp1252"), "a.txt").warnings)


@pytest.mark.parametrize("line_end", ["\r\n", "\n\r"])
@pytest.mark.parametrize("between", ["\n", "\n\n\n", " "])
@pytest.mark.parametrize(("opening", "closing"), [("ZCZC", "NNNN"), ("XZCZC", "NNN"), ("ZC_C", "NN*N")])
def test_a_frame_is_one_message_with_its_blank_lines(opening, closing, between, line_end):
    first = "ZCZC QA11\n121800 UTC APR\n\nBUOY UNLIT.\nNNNN"
    second = f"{opening} QA12\n\nWRECK MARKED.\n\n{closing}"
    between = "\n" if between == " " and opening != "ZCZC" else between
    content = f"Before.\n{first}{between}{second}\nAfter.\n\nLast."
    assert texts(read(content.replace("\n", line_end), "a.txt")) == ["Before.", first, second, "After.", "Last."]


def test_a_frame_that_lost_its_end_stops_at_the_next_and_is_warned_of():
    lesson = read("ZCZC QA11\n\nBUOY UNLIT.\nZCZC QA12\nWRECK MARKED.\nNNNN", "a.txt")
    assert len(lesson.tracks) == 2
    assert "a.txt, line 1: this frame has no NNNN, so all up to line 3 is one message." in lesson.warnings


def test_a_line_drawn_between_messages_parts_them():
    content = "Fire.\n-----\nLeak.\n\n* * *\n\nZCZC QA11\n-----\nWRECK\nNNNN\n===\nSmoke\n___"
    assert texts(read(content, "a.txt")) == ["Fire.", "Leak.", "ZCZC QA11\n-----\nWRECK\nNNNN", "Smoke\n___"]


def test_a_warning_names_its_line():
    (warning,) = read("Fire.\n\n\nAdrift in position 54-74.5 N 011-08.2 E.", "a.txt").warnings
    assert warning.startswith("a.txt, line 4: ")


@given(st.lists(st.sampled_from(["ZCZC QA11", "NNNN", "fire", "help", "\n", "\r\n", "\n\n", " "]), max_size=12))
def test_no_word_is_lost_or_moved(pieces):
    content = "\n".join(["fire", *pieces]).replace("ZCZC QA11", "ZCZC QA11 wreck")
    assert " ".join(texts(read(content, "a.txt"))).split() == content.split()
