import pytest
from hypothesis import given
from hypothesis import strategies as st

import sayagain
from sayagain.text.compose import compose_typed
from sayagain.text.message import Station
from sayagain.text.procedures import parse_station

CALL = {"text": "Fire", "procedure": "distress", "from": "Tern", "position": "unknown"}
DISTRESS = {"text": "Fire", "procedure": "distress", "sender": "Tern", "position": "54-10 N 007-20 E"}


@pytest.mark.parametrize(
    ("text", "station"),
    [
        ("Yacht Tern/DA1020/211000110", Station("Yacht", "Tern", "DA1020", "211000110")),
        ("m/v Alte Liebe / dabc", Station("M/V", "Alte Liebe", "DABC")),
        ("S/Y Tern C/S DA 1020, MMSI 211 000 110", Station("S/Y", "Tern", "DA1020", "211000110")),
        ("fishing vessel Tern DA1020 211000110", Station("fishing vessel", "Tern", "DA1020", "211000110")),
        ("Tern/211000110/9HA1020", Station("", "Tern", "9HA1020", "211000110")),
        ("Feuerlöschboot 2", Station("Feuerlöschboot", "2")),
        ("Yacht Harbour Light", Station("Yacht", "Harbour Light")),
        ("Happy Pilot/211000110", Station("", "Happy Pilot", "", "211000110")),
        ("211000110", Station(mmsi="211000110")),
        ("Lyngby/002191000", Station("", "Lyngby", "", "002191000", ashore=True)),
        ("Koblenz Schleuse", Station(name="Koblenz Schleuse", ashore=True)),
    ],
)
def test_stations(text, station):
    assert parse_station(text) == station


@pytest.mark.parametrize(
    ("changes", "field", "complaint"),
    [
        ({"sender": "Tern/DA1020/21100011"}, "from", '"21100011" is not an MMSI'),
        ({"sender": "2,11235E+08"}, "from", "is not an MMSI"),
        ({"sender": "Tern/D!1020"}, "from", "is not a call sign"),
        ({"sender": "Tern/DABC/DEFG"}, "from", "more than one"),
        ({"sender": "{{ 7*7 }}"}, "from", "cannot be spelled"),
        ({"sender": ""}, "from", "needs it"),
        ({"position": "54-70 N 007-20 E"}, "position", "below 60"),
        ({"position": "54-10 N"}, "position", "longitude"),
        ({"position": "54 10 007 20"}, "position", "Write a position as"),
        ({"position": "5_-10 N 007-20 E"}, "position", "lost"),
        ({"time": "2500"}, "time", "is not a time"),
        ({"time": "noon"}, "time", "is not a time"),
        ({"channel": "16"}, "channel", "does not speak it"),
        ({"calls": 2}, "calls", "does not speak it"),
        ({"procedure": "routine", "calls": 4}, "calls", "1, 2 or 3"),
        ({"procedure": "urgency", "position": "", "time": "0905"}, "time", 'only with "position"'),
        ({"procedure": "safety-announce", "text": "", "position": "", "channel": "99"}, "channel", "not a VHF channel"),
        ({"procedure": ""}, "position", "only in a procedure"),
        ({"procedure": "urgncy"}, "procedure", 'Did you mean "urgency"'),
        ({"procedure": "distres"}, "procedure", 'Did you mean "distress"'),
        ({"procedure": "safety-cancel", "rules": "inland-2008"}, "procedure", "has no procedure"),
        ({"sender": "211000110", "rules": "inland"}, "from", "never said inland"),
        ({"closing": "ovre"}, "closing", 'Did you mean "over"'),
        ({"text": "?!"}, "text", "nothing that can be spoken"),
        ({"text": "a" * 20_001}, "text", "20,000"),
        ({"pronounce": {"Tern": "[[t3n]]"}}, "pronounce", "no digit or symbol"),
    ],
)
def test_a_fault_names_its_field(changes, field, complaint):
    with pytest.raises(sayagain.InputError) as caught:
        sayagain.preview(**DISTRESS | changes)
    assert [fault.field for fault in caught.value.faults] == [field]
    assert complaint in str(caught.value)


def test_all_faults_come_at_once():
    with pytest.raises(sayagain.InputError) as caught:
        sayagain.preview(procedure="distress", to="Skua", time="2575", position="54-74 N 011-08 E")
    assert [fault.field for fault in caught.value.faults] == ["time", "position", "text", "from", "to"]


@pytest.mark.parametrize(
    ("fields", "rules", "alert"),
    [
        (CALL, "sea", "distress"),
        (CALL | {"procedure": "safety"}, "sea-card", "safety"),
        (CALL | {"procedure": "routine"}, "sea", None),
        (CALL | {"dsc": "no"}, "sea", None),
        (CALL, "inland", None),
        ({"text": "Pan Pan x3 this is Tern"}, "sea", "urgency"),
    ],
)
def test_an_alarm_goes_only_before_a_call_that_dsc_announces(fields, rules, alert):
    assert compose_typed(fields, {"rules": rules}).alert == alert


@pytest.mark.parametrize("time", ["0905", "905", "9:05", "09.05", "0905Z", "at 0905 UTC", "09:05:00", "9:05 Uhr"])
def test_ways_to_write_the_time(time):
    assert "at Zero Nine Zero Five UTC." in sayagain.preview(**DISTRESS, time=time).text


def test_a_users_text_is_never_a_template():
    form = sayagain.preview(**DISTRESS | {"text": "{{ sender }} {% raw %} \U000f0000 \ue000"}, style="on-air")
    assert "{{ sender }} {% raw %}" in form.written
    assert form.text.count("Tern") == 4


@given(st.sampled_from(["sender", "position", "time", "text", "details"]), st.text("aZ07 /,.-:*~_°'äN\n", max_size=20))
def test_any_field_is_spoken_or_refused_by_name(field, text):
    try:
        spoken, faults = sayagain.preview(**DISTRESS | {field: text}).text, []
    except sayagain.InputError as error:
        spoken, faults = "", [fault.field for fault in error.faults]
    assert all(c.isalpha() or c in " ,.:?!'-" for c in spoken)
    assert set(faults) <= {"from" if field == "sender" else field}
