"""Every procedure of every rulebook, element by element."""

import re

import pytest
from shorthand import plain, spoken

from sayagain.text.compose import compose_typed
from sayagain.text.procedures import list_procedures, list_rulebooks

SEA = {
    "sender": "Yacht Tern/DA1020/211000110",
    "to": "Yacht Skua/DB3040/211000220",
    "casualty": "Trawler Gull/DC5060/211000330",
    "position": "54-10 N 007-20 E",
    "time": "0905",
    "channel": "72",
    "text": "Fire",
    "assistance": "Help",
    "details": "More",
}
INLAND = SEA | {"sender": "GMS Tern/DA1020/211000110", "position": "Rhein km 500", "text": "Feuer"}
INLAND |= {"to": "MY Skua/DB3040", "casualty": "TMS Gull/DC5060", "assistance": "Hilfe", "details": "mehr"}
SHORT = {
    "sea": {
        "ME": "Yacht Tern <DA1020>",
        "ME3": "THIS IS Yacht {Tern} <DA1020>",
        "MY_ID": "<211000110>",
        "TO": "Yacht Skua <DB3040>",
        "TO3": "Yacht {Skua} <DB3040>",
        "TO_ID": "<211000220>",
        "HER": "Trawler Gull <DC5060>",
        "HER_ID": "<211000330>",
        "CALL": "Yacht {Skua} <DB3040211000220> THIS IS Yacht {Tern} <DA1020211000110>",
        "HERE": "<54> degrees <10> minutes north <007> degrees <20> minutes east",
        "TIME": "<0905> UTC",
        "BODY": "Fire Help More",
    },
    "inland": {
        "GMS": "Gütermotorschiff",
        "ME": "Gütermotorschiff Tern <DA1020>",
        "ME3": "THIS IS Gütermotorschiff {Tern} <DA1020>",
        "HER": "Tankmotorschiff Gull <DC5060>",
        "CALL": "Motoryacht {Skua} THIS IS Gütermotorschiff {Tern} <DA1020>",
        "OLD_CALL": "Motoryacht {Skua} hier ist Gütermotorschiff {Tern}",
        "HERE": "Rhein Kilometer fünfhundert",
        "TIME": "neun Uhr fünf",
        "BODY": "Feuer mehr Hilfe",
    },
}
LISTENING = ("i am listening on channel seven two", "ich höre auf kanal zweiundsiebzig")
CHANGING = ("please change to channel seven two", "bitte wechseln sie auf kanal zweiundsiebzig")
WORKING_CHANNEL = dict.fromkeys(("urgency", "safety"), LISTENING) | dict.fromkeys(
    ("routine", "reply", "radio-check"), CHANGING
)
WORDING = """
sea distress: {MAYDAY} ME3 MY_ID MAYDAY ME MY_ID position HERE at TIME BODY over
sea distress-ack: MAYDAY HER THIS IS ME received MAYDAY
sea distress-ack-romeo: MAYDAY HER THIS IS ME {romeo} MAYDAY
sea distress-relay: {MAYDAY relay} CALL at TIME on channel <72> following received MAYDAY HER HER_ID position HERE
  BODY over
sea distress-relay-observed: {MAYDAY relay} CALL at TIME following observed MAYDAY HER HER_ID position HERE BODY over
sea distress-relay-call: {MAYDAY relay} TO3 ME3 over
sea distress-relay-report: TO THIS IS ME we received the following distress message at TIME on channel <72> MAYDAY
  HER HER_ID position HERE BODY over
sea distress-traffic: MAYDAY TO THIS IS ME Fire over
sea silence: Skua silence MAYDAY
sea distress-end: MAYDAY {all stations} ME3 at TIME HER_ID HER silence fini
sea distress-cancel: {all stations} ME3 MY_ID please cancel my distress alert of TIME over
sea urgency: {pan pan} CALL position HERE at TIME BODY over
sea safety: {securite} CALL position HERE at TIME BODY over
sea urgency-cancel: {pan pan} CALL please cancel urgency message of TIME over
sea safety-cancel: {securite} CALL please cancel safety message of TIME over
sea urgency-announce: pan pan THIS IS Tern I will transmit on channel <72> over
sea safety-announce: securite THIS IS Tern I will transmit on channel <72> over
sea routine: TO TO_ID THIS IS Yacht Tern Tern <DA1020> MY_ID position HERE at TIME BODY over
sea reply: Skua THIS IS Tern Fire over
sea radio-check: TO TO_ID THIS IS Yacht Tern Tern <DA1020> MY_ID position HERE at TIME BODY over
sea-matrix distress-ack: MAYDAY HER THIS IS ME received MAYDAY over
sea-matrix distress-cancel: {all stations} ME3 MY_ID please cancel my distress alert of TIME
sea-matrix urgency-cancel: {pan pan} CALL please cancel urgency message of TIME
sea-matrix safety-cancel: {securite} CALL please cancel safety message of TIME
sea-matrix distress-relay-observed: {MAYDAY relay} CALL at TIME in position HERE following observed MAYDAY HER HER_ID
  BODY over
sea-matrix routine: TO TO_ID THIS IS ME MY_ID position HERE at TIME BODY over
sea-handout routine: TO THIS IS Yacht Tern Tern <DA1020> position HERE at TIME BODY over
sea-handout distress-ack: MAYDAY Trawler Gull THIS IS ME MY_ID received MAYDAY
sea-handout distress-end: MAYDAY {all stations} THIS IS Tern TIME HER silence fini
sea-handout urgency-cancel: {pan pan} CALL please cancel my urgency message of TIME over
sea-card distress: {MAYDAY} ME3 MY_ID MAYDAY ME MY_ID in position HERE at TIME BODY over
sea-card distress-relay-observed: {MAYDAY relay} CALL at TIME following observed MAYDAY HER HER_ID in position HERE
  BODY over
sea-card distress-ack: MAYDAY HER THIS IS ME received MAYDAY over
sea-card distress-end: MAYDAY {all stations} ME3 MY_ID TIME HER HER_ID silence fini
sea-card distress-cancel: {all stations} ME3 MY_ID cancel my distress alert of TIME
sea-card safety: {securite} CALL position HERE I repeat HERE at TIME BODY over
sea-card urgency-cancel: {pan pan} CALL please cancel my urgency message of TIME over
sea-card routine: TO TO_ID ME3 MY_ID position HERE at TIME BODY over
sea-2008 distress-end: MAYDAY {all stations} ME3 TIME HER HER_ID silence fini
sea-2008 distress-cancel: {all stations} ME3 MY_ID cancel my false distress alert of TIME
sea-2008 urgency-cancel: {pan pan} CALL cancel my urgency message of TIME over
sea-2008 routine: TO TO_ID THIS IS ME MY_ID position HERE at TIME BODY over
inland distress: {MAYDAY} ME3 MAYDAY ME HERE BODY bitte kommen
inland distress-ack: MAYDAY HER THIS IS ME received MAYDAY
inland distress-relay: {MAYDAY relay} CALL folgende Notmeldung um TIME erhalten MAYDAY HER HERE BODY bitte kommen
inland distress-relay-observed: {MAYDAY relay} CALL HERE BODY bitte kommen
inland distress-traffic: MAYDAY Motoryacht Skua THIS IS ME Feuer bitte kommen
inland silence: Skua silence MAYDAY
inland distress-end: MAYDAY {all stations} ME3 TIME Gull <DC5060> silence fini
inland urgency: {pan pan} CALL HERE BODY bitte kommen
inland safety: {securite} CALL HERE BODY bitte kommen
inland urgency-cancel: {pan pan} CALL Rücknahme meiner Dringlichkeitsmeldung von TIME Ende
inland safety-cancel: {securite} CALL Rücknahme meiner Sicherheitsmeldung von TIME Ende
inland routine: Motoryacht Skua THIS IS GMS Tern Tern <DA1020> HERE um TIME BODY bitte kommen
inland reply: Skua THIS IS Tern Feuer bitte kommen
inland-2008 distress: {MAYDAY} hier ist GMS {Tern} MAYDAY GMS Tern HERE Feuer Hilfe mehr bitte kommen
inland-2008 distress-ack: MAYDAY Tankmotorschiff Gull hier ist Tern erhalten MAYDAY
inland-2008 distress-relay: {MAYDAY relay} OLD_CALL MAYDAY Tankmotorschiff Gull HERE Feuer Hilfe mehr bitte kommen
inland-2008 distress-relay-observed: {MAYDAY relay} OLD_CALL um <0905> UTC folgendes beobachtet HERE Feuer Hilfe mehr
  bitte kommen
inland-2008 distress-end: MAYDAY {an alle Schiffsfunkstellen} hier ist GMS Tern <0905> UTC Tankmotorschiff Gull
  silence fini
inland-2008 silence: Motoryacht Skua silence MAYDAY
inland-2008 safety: {securite} OLD_CALL HERE Feuer Hilfe mehr Ende
inland-2008 urgency-cancel: {pan pan} OLD_CALL HERE meine Dringlichkeitsmeldung von <0905> UTC ist aufgehoben Ende
"""
ROWS = re.findall(r"(?m)^(\S+) (\S+): (.*)$", WORDING.replace("\n  ", " "))
ALL = [(book.name, procedure) for book in list_rulebooks() for procedure in list_procedures(book.name)]


@pytest.mark.parametrize(("rules", "name", "wording"), ROWS, ids=[f"{row[0]} {row[1]}" for row in ROWS])
def test_wording_with_every_field(rules, name, wording):
    procedure = next(procedure for procedure in list_procedures(rules) if procedure.name == name)
    taken = {"sender" if field == "from" else field for field in procedure.required + procedure.optional}
    fields, language = (SEA, "en") if rules.startswith("sea") else (INLAND, "de")
    expected = " ".join(SHORT[rules.partition("-")[0]].get(word, word) for word in wording.split())
    taken -= {"channel"} if name in WORKING_CHANNEL else set()
    said = spoken(procedure=name, rules=rules, **{field: fields[field] for field in fields if field in taken})
    assert said == plain(re.sub(r"\{(.*?)\}", r"\1 \1 \1", expected), language)


@pytest.mark.parametrize("rules", [rulebook.name for rulebook in list_rulebooks()])
@pytest.mark.parametrize("name", WORKING_CHANNEL)
def test_a_working_channel_comes_before_the_closing(rules, name):
    fields, wording = (SEA, WORKING_CHANNEL[name][0]) if rules.startswith("sea") else (INLAND, WORKING_CHANNEL[name][1])
    given = {field: fields[field] for field in ("text", "sender", "to", "position")[: 3 if name == "reply" else 4]}
    without = spoken(procedure=name, rules=rules, **given)
    expected = re.sub("(over|bitte kommen|ende)$", rf"{wording} \1", without)
    assert spoken(procedure=name, rules=rules, channel="72", **given) == expected != without


@pytest.mark.parametrize(("rules", "procedure"), ALL, ids=[f"{rules} {procedure.name}" for rules, procedure in ALL])
def test_each_example_is_sound_and_described_in_both_languages(rules, procedure):
    script = compose_typed({"procedure": procedure.name, **procedure.example}, {"rules": rules})
    assert not script.warnings
    assert procedure.summary
    assert procedure.summary.translated("de") != procedure.summary


def test_dictation_leaves_the_distress_call_whole_and_keeps_its_order():
    said = spoken("Fire", procedure="distress", sender=SEA["sender"], position="unknown", style="dictation")
    assert said == plain(
        "mayday mayday mayday this is Yacht Tern Tern Tern <DA1020211000110> mayday Yacht Tern <DA1020> I spell <Tern> "
        "call sign <DA1020211000110> I repeat <211000110> position unknown fire over"
    )


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"dsc": False}, "all stations this is Yacht Tern Tern <DA1020> over"),
        ({"labels": True, "calls": 1}, "all stations this is Yacht Tern call sign <DA1020> MMSI <211000110> over"),
        ({"sender": "211000110", "dsc": False, "closing": "out"}, "all stations this is <211000110> out"),
        ({"sender": "DA1020", "closing": "none"}, "all stations this is <DA1020DA1020>"),
        ({"sender": "Tern", "to": "Lyngby Radio/OXZ/002191000"}, "Lyngby Radio this is Tern Tern over"),
        (
            {"sender": "Tern", "to": "Lyngby Radio/OXZ", "rules": "sea-card", "calls": 1},
            "Lyngby Radio <OXZ> this is Tern over",
        ),
        (
            {"sender": "Tern/DA1020", "text": "Wir haben 2 Fragen"},
            "all stations hier ist Tern Tern <DA> eins null zwo null wir haben zwei Fragen over",
        ),
        (
            {"sender": "Tern", "position": "in position unknown", "calls": 1},
            "all stations this is Tern in position unknown over",
        ),
        (
            {"sender": "Tern", "position": "off Kiel", "time": "7:05 LT"},
            "all stations this is Tern Tern position off Kiel at <0705> local time over",
        ),
    ],
)
def test_options_of_a_call(options, expected):
    assert spoken(procedure="routine", **{"sender": SEA["sender"]} | options) == plain(expected)


@pytest.mark.parametrize(("written", "own"), [("Schleuse Fankel", "Fankel"), ("Bingen Revierzentrale", "Bingen")])
def test_only_the_own_part_of_a_shore_station_is_spelled(written, own):
    said = spoken(
        "Bitte",
        procedure="reply",
        rules="inland",
        to="Tern",
        sender=written,
        style="dictation",
    )
    assert said == plain(
        f"Tern this is {written} ich buchstabiere <{own}> bitte bitte kommen",
        "de",
    )


def test_a_described_casualty_is_not_spelled():
    fields = {"sender": "~Tern~", "position": "unknown", "time": "0905", "casualty": "yacht with 2 red masts"}
    said = spoken("Fire", procedure="distress-relay-observed", style="dictation", **fields)
    assert "mayday yacht with two red masts position" in said
    assert "spell" not in said


def test_a_revierzentrale_ends_its_relay():
    fields = {"sender": "Bingen Revierzentrale", "position": "Rhein km 500"}
    assert spoken("Feuer", procedure="distress-relay-observed", rules="inland", **fields).endswith("feuer ende")


@pytest.mark.parametrize(("exam", "rules"), [("SRC", "sea"), ("UBI", "inland")])
@pytest.mark.parametrize("language", ["en", "de"])
def test_one_rulebook_is_named_for_each_exam(exam, rules, language):
    for texts in ({book.name: getattr(book, key) for book in list_rulebooks()} for key in ("title", "summary")):
        assert [name for name, text in texts.items() if exam in text.translated(language)] == [rules]
