import unicodedata

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from lesson_files import faults, read, texts
from runs import short_and_long

from sayagain.base.decoding import decode
from sayagain.base.tidying import GARBLED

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


SIGNS = "ÄÖÜäöüßéøå°„“’–½§ \n0123456789.,;'/-_NEabcdefgh"


@short_and_long(quick=25, slow=100)
@given(
    st.text(SIGNS, min_size=1, max_size=40), st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
)
def test_a_short_text_full_of_signs_is_read_as_it_was_written(text, encoding):
    """Whatever is valid UTF-8 is read as that."""
    data = f"{text} Ende".encode(encoding)
    assume(encoding != "cp1252" or data.isascii() or "\ufffd" in data.decode(errors="replace"))
    assume(encoding != "cp1252" or not GARBLED.search(text))
    assert decode(data) == f"{text} Ende"


@pytest.mark.parametrize("word", ["Straße", "Öl", "Übung\n"])
def test_a_word_in_windows_1252_is_not_taken_for_chinese(word):
    assert decode(word.encode("cp1252")) == word


@given(st.text(st.characters(categories=("L", "N", "P", "S")), max_size=30))
def test_utf_8_is_never_taken_for_anything_else(text):
    assert decode(text.encode()) == text


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16-be"])
@pytest.mark.parametrize("count", [1, 500])
def test_a_list_of_positions_is_text(encoding, count):
    text = "54°30,5’N 010°20,1’E\n\n" * count
    assert decode(text.encode(encoding)) == text


@pytest.mark.parametrize("content", ["Nebel südlich Rügen.".encode("cp850"), bytes(range(256)) * 9, bytes(5000)])
def test_what_is_in_none_of_our_encodings_is_refused_with_their_names(content):
    (fault,) = faults(content, "a.txt")
    assert fault.startswith("a.txt: this is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8")


@pytest.mark.parametrize(
    ("word", "encoding"),
    [
        *((word, "mac_roman") for word in ("südlich", "Fähre", "Straße", "54°30'")),
        *((word, "cp850") for word in ("Möwe", "Fähre", "54°30'")),
        *(("Kołobrzeg", "cp1250"), ("Möwe", "utf-8")),
    ],
)
def test_a_word_from_another_encoding_is_refused_with_its_line(word, encoding):
    (fault,) = faults("Böen.\n\n".encode("cp1252") + f"Near {word}.".encode(encoding), "a.txt")
    assert "Save it as UTF-8" in fault
    assert fault.endswith(f'In line 3, it would read "{word.encode(encoding).decode("cp1252")}.".')


def test_a_word_that_was_garbled_before_it_was_saved_is_warned_of():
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


@pytest.mark.parametrize("stray", ["•", "-", "–", "*", "•\n•", "\uf0b7", "...", "⚓", "( )"])
@pytest.mark.parametrize("sheet", ["{0}\n\nFire.\n\n{0}\n\nLeak.\n\n{0}", "1. Fire.\n\n{0}\n\n2. Leak.\n\n3. {0}"])
def test_a_stray_sign_is_no_message(sheet, stray):
    assert texts(read(sheet.format(stray), "a.txt")) == ["Fire.", "Leak."]


def test_a_warning_names_its_line():
    (warning,) = read("Fire.\n\n\nAdrift in position 54-74.5 N 011-08.2 E.", "a.txt").warnings
    assert warning.startswith("a.txt, line 4: ")


@short_and_long(quick=25, slow=100)
@given(st.lists(st.sampled_from(["ZCZC QA11", "NNNN", "fire", "help", "\n", "\r\n", "\n\n", " "]), max_size=12))
def test_no_word_is_lost_or_moved(pieces):
    content = "\n".join(["fire", *pieces]).replace("ZCZC QA11", "ZCZC QA11 wreck")
    assert " ".join(texts(read(content, "a.txt"))).split() == content.split()
