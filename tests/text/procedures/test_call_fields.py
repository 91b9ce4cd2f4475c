"""Closings, channels, languages and stations within a frame."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from shorthand import plain, spoken

import sayagain
from sayagain.text.message import Station
from sayagain.text.procedures import make_station, parse_station, written_station

REPLY = {"procedure": "reply", "sender": "Tern", "to": "Skua"}
DISTRESS = {"procedure": "distress", "sender": "Tern", "position": "unknown"}


@pytest.mark.parametrize(
    ("text", "options", "ending"),
    [
        ("Roger, out", REPLY, "roger out"),
        ("thanks out.", REPLY, "thanks out"),
        ("Standing by, over", REPLY, "by over"),
        ("Over and out", REPLY, "tern over and out"),
        ("The fire is out", REPLY, "is out over"),
        ("The race is over", REPLY, "is over over"),
        ("Verstanden, Ende.", REPLY, "verstanden ende"),
        ("Wir warten, bitte kommen", REPLY | {"rules": "inland"}, "warten bitte kommen"),
        ("Danke Ende", REPLY | {"rules": "inland"}, "danke ende"),
        ("Die Sperrung ist zu Ende", REPLY | {"rules": "inland"}, "zu ende bitte kommen"),
        ("Wir werden kommen", REPLY | {"rules": "inland"}, "werden kommen bitte kommen"),
        ("Fire, over", DISTRESS | {"details": "We abandon"}, "fire we abandon over"),
        ("Roger, out", REPLY | {"closing": "out"}, "tern roger out"),
    ],
)
def test_a_typed_closing_replaces_the_frames(text, options, ending):
    assert spoken(text, **options).endswith(" " + ending)


def test_the_field_closing_wins_and_says_so():
    form = sayagain.preview("Roger, out", **REPLY, closing="over", style="on-air")
    assert plain(form.text).endswith("roger over")
    assert ['"out" is left out' in warning for warning in form.warnings] == [True]


@pytest.mark.parametrize(
    ("channel", "said"),
    [
        ("2182 kHz", "<2182> kilohertz"),
        ("2187,5", "<2187.5> kilohertz"),
        ("156.8", "<156.8> megahertz"),
        ("1006", "channel <1006>"),
    ],
)
def test_a_frequency_takes_a_channels_place(channel, said):
    options = DISTRESS | {"procedure": "distress-relay", "casualty": "Skua", "time": "0700", "channel": channel}
    assert plain(f"UTC on {said} following") in spoken("Fire", **options)


@pytest.mark.parametrize("channel", ["99", "2182 MHz", "16 kHz", "0.5"])
def test_what_is_neither_is_refused(channel):
    with pytest.raises(sayagain.InputError, match="or a frequency"):
        sayagain.preview("Hello", **REPLY, channel=channel)


def test_a_call_with_a_channel_and_no_text_announces_its_message():
    assert spoken(procedure="safety", sender="Tern", channel="6").endswith(
        plain("I will transmit on channel <06> over")
    )


def test_an_individual_call_names_each_station_once():
    options = {"procedure": "urgency", "sender": "Tern/DA1234", "to": "Kiel Radio", "calls": 1}
    call = plain("Kiel Radio this is Tern <DA1234> injury over")
    assert spoken("Injury", **options, rules="sea-matrix") == call
    assert spoken("Injury", **options) == "pan " * 6 + call


def test_a_german_routine_call_is_german_throughout():
    options = {"sender": "MY Tern/DA1020", "to": "Kiel Port", "position": "54-10 N 010-10 E", "time": "0930"}
    assert spoken("Wir laufen ein", procedure="routine", channel="12", **options) == plain(
        "Kiel Port hier ist Motoryacht Tern Tern <DA1020> Position <54> Grad <10> Minuten Nord <010> Grad <10> Minuten "
        "Ost um <0930> UTC wir laufen ein bitte wechseln Sie auf Kanal zwölf over",
        "de",
    )


@pytest.mark.parametrize("procedure", ["distress", "urgency", "safety"])
def test_a_priority_call_at_sea_stays_english_and_warns_of_a_german_field(procedure):
    options = {"sender": "MY Tern/DA1020", "position": "54-10 N 010-10 E", "details": "Wir haben keine Pumpe"}
    form = sayagain.preview("We are leaking", procedure=procedure, style="on-air", **options)
    assert plain("motor yacht Tern Tern Tern <DA1020>") in plain(form.text)
    assert [warning.startswith('"details" is in German') for warning in form.warnings] == [True]


@pytest.mark.parametrize(
    ("written", "station"),
    [
        ("Traumschiff/DA1234", Station("", "Traumschiff", "DA1234")),
        ("Marina", Station("", "Marina")),
        ("Bella Marina/DA1234", Station("", "Bella Marina", "DA1234")),
        ("Kiel Marina", Station("", "Kiel Marina", ashore=True)),
        ("Motorsegler Anna", Station("Motorsegler", "Anna")),
        ("Zollkreuzer Anna", Station("Zollkreuzer", "Anna")),
        ('Folkeboot Klasse "Ship Happens"/DA1234', Station("Folkeboot Klasse", "Ship Happens", "DA1234")),
    ],
)
def test_the_parts_of_a_station(written, station):
    assert parse_station(written) == station


@given(
    st.sampled_from(["", "Yacht", "SY", "Drachen", "Folkeboot", "small open craft", "Motorsegler"]),
    st.sampled_from(
        ["Traumschiff", "Marina", "Traumschiff Surprise", "Ship Happens", "Yacht", "DA1234", "Pilot", "007"]
    ),
    st.sampled_from(["", "DA1234"]),
    st.sampled_from(["", "211000120"]),
)
def test_a_station_keeps_the_parts_that_it_was_given(kind, name, call_sign, mmsi):
    station = make_station(type=kind, name=name, call_sign=call_sign, mmsi=mmsi)
    assert station == Station(kind, name, call_sign, mmsi)
    assert parse_station(written_station(station)) == station
