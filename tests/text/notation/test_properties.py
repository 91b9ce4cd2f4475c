"""What must hold for every position, time, MMSI and call sign, and for any text at all."""

import re
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st
from invariants import check_any_text
from runs import short_and_long
from shorthand import plain, spoken

import sayagain
from sayagain.text.notation import read

LANGUAGES = st.sampled_from(["en", "de"])
AROUND = st.sampled_from(["{}", "Wreck at {}.", "AREA\n{}\nUNLIT", "({})", "Position: {}, Kiel"])
NOTATIONS = st.sampled_from(
    [
        "{d}-{m} {h}",
        "{d}-{m}{h}",
        "{d}°{m}'{h}",
        "{d}° {m}′ {h}",
        "{d} {m}{h}",
        "{h} {d}° {m}'",
        "{d} degrees {m} minutes {h}",
    ]
)
WORDS = {
    "en": {"d": "degrees", "m": "minutes", "s": "seconds", "N": "north", "S": "south", "E": "east", "W": "west"},
    "de": {"d": "grad", "m": "minuten", "s": "sekunden", "N": "nord", "S": "süd", "E": "ost", "W": "west"},
}


def angles(limit, sides):
    decimals = st.text("0123456789", max_size=3)
    return st.tuples(st.integers(0, limit - 1), st.integers(0, 59), decimals, st.sampled_from(sides))


def is_said(expected, text, language):
    """The words around a value are English also where German is set, which is the only thing to be warned of."""
    form = sayagain.preview(text, style="on-air", language=language)
    assert [each for each in form.warnings if "because that language is set" not in each] == []
    return f" {plain(expected, language)} " in f" {plain(form.text)} "


@short_and_long(quick=100, slow=400)
@given(angles(90, "NS"), angles(180, "EW"), NOTATIONS, st.sampled_from(".,"), st.booleans(), AROUND, LANGUAGES)
def test_a_position_can_be_recovered(latitude, longitude, notation, point, padded, around, language):
    written, expected, words = [], [], WORDS[language]
    for (degrees, minutes, decimals, side), width in ((latitude, 2), (longitude, 3)):
        figures = {"d": str(degrees).zfill(width * padded), "m": f"{minutes:02}{point * bool(decimals)}{decimals}"}
        written.append(notation.format(h=side, **figures))
        said = f"{minutes:02}{'.' * bool(decimals)}{decimals}"
        expected.append(f"<{degrees:0{width}}> {words['d']} <{said}> {words['m']} {words[side]}")
    assert is_said(" ".join(expected), around.format(" ".join(written)), language)


@given(
    st.tuples(*[st.integers(0, 59)] * 6),
    st.sampled_from(
        ["{:02}-{:02}-{:02}N {:03}-{:02}-{:02}W", "{}°{}'{}\"N {}°{}'{}\"W", "{:02} {:02} {:02}N {:03} {:02} {:02}W"]
    ),
)
def test_a_position_with_seconds_can_be_recovered(figures, notation):
    expected = (
        "<{:02}> degrees <{:02}> minutes <{:02}> seconds north <{:03}> degrees <{:02}> minutes <{:02}> seconds west"
    )
    assert spoken(notation.format(*figures), language="en") == plain(expected.format(*figures))


@given(st.integers(0, 899_999), st.integers(0, 1_799_999))
def test_decimal_degrees_come_within_a_twentieth_of_a_minute(latitude, longitude):
    (position,) = read(f"{latitude / 1e4:.4f} S {longitude / 1e4:.4f} E").items
    for angle, given_angle in ((position.latitude, latitude), (position.longitude, longitude)):
        assert float(angle.minutes) < 60
        assert int(angle.degrees) * 60 + float(angle.minutes) == pytest.approx(given_angle * 60 / 1e4, abs=0.0501)


@given(
    st.integers(0, 23),
    st.integers(0, 59),
    st.sampled_from(["{:02}{:02} UTC", "{:02}{:02}Z", "{}:{:02} UTC", "{:02}.{:02} UTC", "{:02}:{:02} (UTC)"]),
    AROUND,
    LANGUAGES,
)
def test_a_time_can_be_recovered(hour, minute, notation, around, language):
    assert is_said(f"<{hour:02}{minute:02}> UTC", around.format(notation.format(hour, minute)), language)


@given(
    st.integers(1, 31), st.integers(0, 23), st.integers(0, 59), st.sampled_from([" UTC JAN", "Z JAN", "UTC, January"])
)
def test_a_date_time_group_can_be_recovered(day, hour, minute, ending):
    digits = f"{day:02}{hour:02}{minute:02}"
    assert spoken(digits + ending, language="en") == plain(f"<{digits}> UTC January")


@given(
    st.text("0123456789", min_size=9, max_size=9),
    st.sampled_from(["{}", "MMSI {}", "Anna/{}"]),
    st.booleans(),
    LANGUAGES,
)
def test_an_mmsi_can_be_recovered(digits, around, spaced, language):
    written = " ".join(re.findall("...", digits)) if spaced else digits
    assert is_said(f"<{digits}>", around.format(written), language)


@short_and_long(quick=60, slow=300)
@given(
    st.from_regex(r"[A-Z]{4}|[A-Z]{2}[0-9]{4}|[0-9][A-Z]{2}[0-9]{1,4}|[A-Z][0-9][A-Z]{2}[0-9]?", fullmatch=True),
    st.sampled_from(["Anna/{}", "Anna / {} is aground", "M/V ANNA C/S {}", "Anna, call sign {}", "MS 'ANNA', RZ '{}'"]),
    LANGUAGES,
)
def test_a_call_sign_can_be_recovered(sign, around, language):
    assert is_said(f"<{sign}>", around.format(sign), language)


WORDS_AND_SIGNS = """0 1 05 54 011 34.5 2,000 0845 121800 211235000 N S E W O M NO UTC Z APR km nm CH Kanal Uhr
buoy Tonne M/V Yacht Kiel DA Mayday x3 FL MMSI C/S course of bis
- - / . , : ° ' " ( ) _ * ~ + = & # % < > ZCZC II ½ ß é
LT FM K X x 3x (dreimal) 1/2 6.15 08.02. 4. pm h THIS IS over <i> ** // A) MO SO -4.6250 50.2750"""
PIECES = [*WORDS_AND_SIGNS.split(), "\n"]
SOUP = st.lists(st.tuples(st.sampled_from(PIECES), st.sampled_from(["", " ", " "])).map("".join), max_size=14).map(
    "".join
)


@short_and_long(quick=150, slow=1500)
@given(st.one_of(SOUP, SOUP, st.text(max_size=40)), LANGUAGES, st.sampled_from(["dictation", "exam", "on-air"]))
def test_any_text_at_all(text, language, style):
    check_any_text(text, language, style)


@pytest.mark.parametrize(
    "unit", ["7", "-", " ", "1-", "1 ", "1.", "A", "A ", "Kiel ", "_", "*a", "54-10N ", "'", "\n", "Yacht "]
)
@pytest.mark.parametrize("shortest", [400, pytest.param(1600, marks=pytest.mark.slow)])
def test_the_work_grows_linearly(unit, shortest):
    """Counted in calls, not seconds. benchmarks/reading.py times it, which also covers the regular expressions."""

    def calls(length):
        count = 0

        def note(*_):
            nonlocal count
            count += 1

        text = unit * (length // len(unit))
        read(text)
        sys.setprofile(note)
        try:
            read(text)
        finally:
            sys.setprofile(None)
        return count

    short, middle, long = (calls(shortest * factor) for factor in (1, 2, 4))
    assert long - middle <= 2.3 * (middle - short)
