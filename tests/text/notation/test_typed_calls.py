"""Calls as people type them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from runs import short_and_long
from shorthand import names, plain, script, spoken

COUNTS = [
    "{} x3",
    "{} 3x",
    "{} 3 x",
    "3 x {}",
    "3x {}",
    "{} (3x)",
    "{} (drei Mal)",
    "{} (dreimal)",
    "{} (maximal 3-mal)",
]


def thrice(words):
    return f"{words} {words} {words}"


@short_and_long(quick=30, slow=100)
@given(
    st.sampled_from(COUNTS),
    st.sampled_from(["MAYDAY RELAY", "PAN PAN", "Securite"]),
    st.sampled_from(["All Stations", "Bremen Rescue", "Dover Coast Guard Radio", "Blue Moon", "MRCC Bremen"]),
    st.sampled_from(["Tern", "Grey Goose", "Autumn Wind", "Night Owl"]),
    st.sampled_from([" ", "\n", ", "]),
    st.sampled_from([str, str.lower, str.upper]),
)
def test_a_count_repeats_a_whole_name(count, signal, called, caller, gap, cased):
    parts = [count.format(signal), count.format(called), "this is " + count.format(caller), "DA2345", "over"]
    text = cased(gap.join(parts))
    expected = f"{thrice(signal)} {thrice(called)} this is {thrice(caller)} <DA2345> over"
    assert spoken(text, language="en") == plain(expected)
    assert caller in names(text, language="en")


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("THIS IS 3 x Yacht Tern 1 x DA2345", "this is yacht Tern Tern Tern <DA2345>"),
        ("MAYDAY 1x Tern (zwei Mal) / DA 2345", "mayday Tern Tern <DA2345>"),
        ("MAYDAY, it flashed 3 times", "mayday it flashed three times"),
        ("MAYDAY\nfired 2 x red flares", "mayday fired two times red flares"),
        ("all ships (3x) this is Tern", "all ships all ships all ships this is Tern"),
    ],
)
def test_what_a_count_takes(written, expected):
    assert spoken(written, language="en") == plain(expected)


def test_a_line_end_in_a_call_is_a_pause():
    assert script("PAN PAN\nwe hit buoy\n4 persons\nengine dead", style="on-air").text == (
        "PAN PAN, we hit buoy, Four persons, engine dead."
    )
    assert script("MAYDAY\nTHIS IS\nYacht\nTern, fire in the\nhold", style="on-air").text == (
        "MAYDAY, THIS IS Yacht Tern, fire in the hold."
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("mayday this is yacht grey goose we are sinking", ["Grey Goose"]),
        ("bremen rescue this is sy blue heron radio check over", ["Bremen", "Blue Heron"]),
        ("kiel radio hier ist segelyacht wilde hilde da 2345 bitte kommen", ["Kiel", "Wilde Hilde"]),
        ("This is\nLazy Days, Lazy Days\nRadio check", ["Lazy Days"]),
        ("Kranich, Kranich, hier Möwe, Möwe. Kommen.", ["Kranich", "Möwe"]),
        ("This is Yacht Beacon DA 2932", ["Beacon"]),
    ],
)
def test_the_stations_of_a_typed_call(text, expected):
    assert names(text) == expected


@pytest.mark.parametrize("this_is", ["THIS IS", "hier ist"])
def test_nothing_is_spelled_before_the_caller_has_named_itself(this_is):
    said = plain(script(f"Kranich, Kranich, {this_is} Yacht Tern, Yacht Tern, over", language="en").text)
    assert said == plain(f"Kranich Kranich {this_is} yacht Tern yacht Tern I spell <Tern> over")


def test_a_called_station_is_spelled_where_it_is_named_again_or_marked():
    assert plain("await Kranich I spell") in plain(script("Kranich, this is Tern, we await Kranich, over").text)
    assert plain(script("*Kranich*, this is Tern, over").text).startswith("kranich i spell")
