import pytest

from sayagain.text.compose import compose_typed
from sayagain.training.marking import explain, mark, mark_call, vocabulary_of

FIELDS = {
    "procedure": "distress",
    "from": "Yacht Kormoran/DK4471/211508830",
    "position": "54-07.9 N 008-15.0 E",
    "text": "Water ingress in the engine room, 3 persons on board",
    "assistance": "We require pumps",
}
IDENTITY = "delta kilo four four seven one two one one five zero eight eight three zero"
POSITION = (
    "five four degrees zero seven decimal nine minutes north zero zero eight degrees one five decimal zero minutes east"
)
STORY = "water ingress in the engine room three persons on board"
CALL = (
    f"mayday mayday mayday this is yacht kormoran kormoran kormoran {IDENTITY} mayday kormoran {IDENTITY} "
    f"position {POSITION} {STORY} we require pumps over"
)


def flagged(call, fields=FIELDS, **settings):
    marking = mark_call(compose_typed(fields, settings), call)
    return [
        (each.kind, each.verdict, *(str(explain(difference, is_call=True)) for difference in each.differences))
        for each in marking.marks
        if each.verdict != "right"
    ]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("yacht ", ""),
        ("kormoran kormoran kormoran", "Cormoran, yacht Kormoran, yacht Kormorahn"),
        (IDENTITY, "call sign Delta Kilo double four seven one, MMSI 211-508-830"),
        (IDENTITY, "DK 4471 two one one fife zero ait ait tree zero"),
        (IDENTITY, "delta kilo for four seven won to one one five oh eight eight three oh"),
        (
            f"mayday kormoran {IDENTITY}",
            "mayday kormoran DK4471 I spell kilo oscar romeo mike oscar romeo alfa november call sign DK4471 211508830",
        ),
        (
            f"position {POSITION}",
            "my position is fifty four degrees seven point niner minutes north and eight degrees fifteen minutes east",
        ),
        (f"position {POSITION}", "five four zero seven decimal nine north zero zero eight one five decimal zero east"),
        (POSITION, f"{POSITION} I repeat 54°07.9'N 008°15.0'E"),
        (POSITION, f"54-17.9 N 008-15.0 E correction {POSITION}"),
        (POSITION, POSITION.replace("north", "north I repeat 54 degrees 07.9 minutes north") + " I repeat 008-15.0 E"),
        (
            "mayday kormoran",
            "mayday kormoran I repeat and spell kormoran kilo oscar romeo mike oscar romeo alfa november",
        ),
        ("three persons", "three persons I repeat three persons"),
        (STORY, "water ingress in the engine room stop 3 POB stop"),
        ("we require pumps", "I need a pump stop end of message"),
        (f"{STORY} we require pumps", "water ingress in the engine room, we require pumps, 3 persons on board"),
    ],
)
def test_what_examiners_allow(old, new):
    assert flagged(CALL.replace(old, new)) == []


@pytest.mark.parametrize(
    ("old", "new", "result"),
    [
        (STORY, "we are three people and the engine room is flooded, this is urgent", "check"),
        (STORY, "we have a leak, 3 persons on board, the boat is 12 metres long", "check"),
        ("we require pumps", "please bring us a pump", "check"),
        ("pumps", "a doctor", "check"),
        ("kormoran kormoran kormoran", "cormorant kormoran core moran", "check"),
        (" over", "", "minor"),
        ("kormoran kormoran kormoran", "kormoran kormoran", "minor"),
        ("this is", "hier ist", "minor"),
        (f"position {POSITION} {STORY}", f"{STORY} position {POSITION}", "minor"),
        (f"mayday kormoran {IDENTITY}", "mayday kormoran", "minor"),
        (f"position {POSITION}", "", "wrong"),
        (STORY, "", "wrong"),
        (STORY, "we are sinking, three persons on board", "check"),
        ("we require", "we do not require", "wrong"),
        ("mayday mayday mayday", "pan pan pan pan pan pan", "wrong"),
    ],
)
def test_the_four_results(old, new, result):
    marking = mark_call(compose_typed(FIELDS, {}), CALL.replace(old, new))
    assert (marking.result, marking.percent < 100, bool(marking.faults)) == (result, True, result != "check")


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("Heavy list to port", "slight list to port"),
        ("Red hull, white sails", "hull, white sails"),
        ("Wind west 5, gusts 8", "wind west 8, gusts 5"),
        ("No lifejacket. We require a helicopter", "lifejacket. We require no helicopter"),
        ("Drifting 2 nm south of Damp", "drifting 2 km south of Damp"),
    ],
)
def test_a_fact_has_the_same_verdict_in_a_copy_and_in_a_call(track, text, answer):
    said = track(text)
    as_copy, as_call = mark(said, answer), mark_call(said.scripts[0], answer)
    assert [each.verdict for each in as_copy.marks] == [each.verdict for each in as_call.marks]
    assert as_copy.result == as_call.result == "wrong"


@pytest.mark.parametrize(("words", "result"), [("radio check", "minor"), ("", "wrong")])
def test_a_part_of_the_frames_wording_is_a_slip_unless_nothing_of_it_is_said(words, result):
    script = compose_typed({"procedure": "radio-check", "from": "Holiday", "to": "Kiel Traffic"}, {})
    assert mark_call(script, f"Kiel Traffic this is Holiday Holiday {words} over").result == result


def test_no_position_costs_more_than_no_closing():
    calls = (CALL.replace(f"position {POSITION}", ""), CALL.removesuffix("over"))
    without_position, without_closing = (mark_call(compose_typed(FIELDS, {}), call).percent for call in calls)
    assert without_position < 85 < 95 < without_closing


def test_a_call_with_no_identity_is_wrong():
    call = CALL.replace("kormoran", "").replace(IDENTITY, "")
    assert mark_call(compose_typed(FIELDS, {}), call).result == "wrong"


def test_the_time_may_come_before_the_position():
    assert flagged(CALL.replace("position", "at 0845 UTC my position is"), FIELDS | {"time": "0845"}) == []


@pytest.mark.parametrize(
    ("call", "result"),
    [
        ("mayday 211653110 this is Rowena DA1234 received mayday", "right"),
        ("mayday yacht Fulmar DB2222 211653110 this is Rowena DA1234 received mayday", "right"),
        ("mayday 211653101 this is Rowena DA1234 received mayday", "wrong"),
        ("mayday Rowena DA1234 this is Fulmar DB2222 received mayday", "wrong"),
        ("mayday Fulmar DB2222 this is Rowena DA1234", "wrong"),
    ],
)
def test_an_acknowledgement(call, result):
    fields = {"procedure": "distress-ack", "from": "Yacht Rowena/DA1234", "casualty": "Yacht Fulmar/DB2222/211653110"}
    assert mark_call(compose_typed(fields, {}), call).result == result


@pytest.mark.parametrize(
    ("card", "fields", "call"),
    [
        (
            "Sie beobachten Folgendes: Ein Container treibt.",
            {"procedure": "safety", "text": "Container adrift", "details": "Vessels, please navigate with caution"},
            "securite " * 3 + "all stations " * 3 + "this is Tern Tern Tern container adrift over",
        ),
        (
            "Sie sind in 15 Minuten dort und möchten zu Tal schleusen.",
            {"procedure": "routine", "to": "Schleuse Kochendorf", "text": "Wir sind in 15 Minuten im Oberwasser"},
            "Schleuse Kochendorf hier ist Tern Tern wir sind in 15 Minuten over",
        ),
    ],
)
def test_a_task_asks_only_for_what_its_card_gave(card, fields, call):
    script = compose_typed(fields | {"from": "Tern"}, {})
    assert mark_call(script, call).result != "right"
    assert mark_call(script, call, [compose_typed({"text": card}, {})]).result == "right"


def test_what_the_recogniser_heard_is_at_worst_to_be_checked():
    heard = mark_call(
        compose_typed(FIELDS, {}), CALL.replace("zero seven", "one seven").removesuffix("over")
    ).as_heard()
    assert (heard.result, heard.faults) == ("check", 2)
    assert [heard.settled(means_the_same=each).result for each in (True, False)] == ["right", "wrong"]


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("mayday mayday mayday", "mayday mayday", ("signal", "count", "said 2×, but it is said 3×")),
        ("kormoran kormoran kormoran", "kormoran", ("name", "count", "said 1×, but it is said 3×")),
        ("mayday kormoran", "mayday seagull", ("name", "wrong", "you said seagull, it should be Kormoran")),
        ("this is ", "", ("signal", "missing")),
        ("this is", "all stations this is", ("addition", "extra")),
        ("kilo four four", "lima four four", ("call sign", "wrong", "you said D[L]4471, it should be D[K]4471")),
        ("kilo four four", "kilo four", ("call sign", "wrong", "you said DK471, it should be DK4[4]71")),
        (
            "three zero position",
            "three zero zero position",
            ("mmsi", "wrong", "you added zero"),
        ),
        ("zero seven", "one seven", ("position", "wrong", "latitude minutes: you said [1]7.9, it should be [0]7.9")),
        (
            POSITION,
            f"{POSITION} I repeat 54-07.9 N 008-15.0 W",
            ("position", "wrong", "east or west: you said W, it should be E"),
        ),
        ("zero seven", "zero? seven", ("position", "unclear")),
        ("zero seven", "one? seven", ("position", "unclear")),
        ("three persons", "four persons", ("quantity", "wrong", "you said four, it should be 3")),
        ("three persons", "four? persons", ("quantity", "unclear")),
        ("mayday kormoran", "mayday gold moon?", ("name", "unclear")),
        ("mayday kormoran", "mayday gold moon", ("name", "wrong")),
        ("water ingress", "fire", ("text", "wrong", "you said fire, it should be Water ingress")),
        ("water ingress", "no water ingress", ("text", "wrong")),
        ("water ingress in the engine room", "", ("text", "missing")),
        ("over", "out", ("closing", "wrong", "you said out, it should be OVER")),
    ],
)
def test_each_fault_is_named_once(old, new, fault):
    [found] = flagged(CALL.replace(old, new, 1))
    assert found[: len(fault)] == fault


def test_over_and_out_is_named_wherever_it_is_said():
    [(_, _, remark)] = flagged(f"{CALL} and out")
    assert remark.startswith('"over and out" contradicts itself')
    silence = {"procedure": "silence"}
    assert flagged("all stations seelonce mayday", silence) == []
    assert [each[:2] for each in flagged("all stations silence mayday over and out", silence)] == [("closing", "extra")]


def test_what_is_not_understood_is_no_fault_and_not_right():
    marking = mark_call(compose_typed(FIELDS, {}), CALL.replace("seven one", "seven? one", 1))
    assert (marking.faults, marking.result) == (0, "check")
    assert 90 < marking.percent < 100


@pytest.mark.parametrize(
    ("asked", "said", "verdict"),
    [
        ("We require a tow to Cuxhaven", "we require a tow to gold? moon", "unclear"),
        ("We require a tow to Cuxhaven", "we require a tow to Emden", "wrong"),
        ("We require a tow to Cuxhaven", "we require a tow", "missing"),
        ("Can you tow us to Cuxhaven?", "can you tow us to Cuxhaven?", None),
    ],
)
def test_a_word_in_doubt_may_have_been_the_place(asked, said, verdict):
    found = flagged(CALL.replace("we require pumps", said), FIELDS | {"assistance": asked})
    assert [each[:2] for each in found] == [("name", verdict)] * bool(verdict)


def test_a_wrong_spelling_counts():
    call = CALL.replace("mayday kormoran", "mayday kormoran I spell charlie oscar romeo mike oscar romeo alfa november")
    assert flagged(call) == [("name", "wrong", "you said [C]ORMORAN, it should be [K]ormoran")]


def test_inland_figures_may_be_whole_numbers_or_digits():
    fields = {
        "procedure": "safety",
        "from": "GMS Elke/DC2209",
        "position": "Rhein km 612,4 zu Tal",
        "text": "Baumstamm treibt",
    }
    call = "sécurité sécurité sécurité all stations all stations all stations this is Elke Elke Elke Delta Charlie zwo "
    call += "zwei null neun Rhein Kilometer {} ein Baumstamm treibt bitte kommen"
    for said in ("sechshundertzwölf Komma vier zu Tal", "sechs eins zwo Komma vier talwärts", "612,4 zu Tal"):
        assert flagged(call.format(said), fields, rules="inland") == []
    for said in ("sechshundertelf Komma vier zu Tal", "612,4 zu Berg", "612,4"):
        assert mark_call(compose_typed(fields, {"rules": "inland"}), call.format(said)).result == "wrong"


def test_a_schools_rulebook_is_marked_by_its_own_wording(tmp_path):
    (tmp_path / "rulebook.toml").write_text('[replace]\n"ALL STATIONS" = "ATTENTION EVERYBODY"', "utf-8")
    template = '{{ "ALL STATIONS" | times(2) }}\nTHIS IS {{ sender | identify }}\nDisregard my alert\nOUT'
    (tmp_path / "distress-cancel.jinja").write_text(template, "utf-8")
    fields, call = {"procedure": "distress-cancel", "from": "Tern"}, "{0} {0} this is Tern please {1} my alert out"
    assert flagged(call.format("attention everybody", "disregard"), fields, rules=str(tmp_path)) == []
    usual = flagged(call.format("all stations", "cancel"), fields, rules=str(tmp_path))
    assert {each[0] for each in usual} >= {"wording"}


def test_a_text_with_no_procedure_must_be_said_as_it_stands():
    fields = {"text": "Securite, this is Kiel Traffic. Buoy KO 4 is unlit, keep 2 cables off. Over"}
    assert flagged(compose_typed(fields, {}).text, fields) == []
    assert flagged("securite this is kiel traffic buoy kilo oscar four keep two cables off over", fields) != []


def test_the_recogniser_is_told_no_figure_or_code_word():
    fields = FIELDS | {"text": "Two persons injured on the yacht Delta, north of buoy four"}
    words = {word.lower() for word in vocabulary_of(compose_typed(fields, {}))}
    assert {"mayday", "kormoran", "injured"} <= words
    assert not words & {"two", "four", "delta", "kilo", "north"}
    assert not any(character.isdigit() for word in words for character in word)


@pytest.mark.parametrize("call_sign", ["OH4155", "TO2841"])
def test_a_call_sign_may_begin_with_a_word_for_a_digit(call_sign):
    fields = FIELDS | {"from": f"Yacht Kormoran/{call_sign}/211508830"}
    assert flagged(CALL.replace("delta kilo four four seven one", call_sign), fields) == []


def test_the_type_does_not_pass_for_a_name_that_sounds_a_little_like_it():
    fields = FIELDS | {"from": "Yacht Jackdaw/DK4471/211508830"}
    call = CALL.replace("mayday kormoran", "mayday yacht").replace("kormoran", "jackdaw")
    assert [fault[0] for fault in flagged(call, fields)] == ["name"]


@pytest.mark.parametrize("name", ["Signe", "Carl"])
def test_a_label_is_not_a_name_that_sounds_like_it(name):
    fields = FIELDS | {"from": f"Yacht {name}/DK4471/211508830"}
    assert flagged(CALL.replace("kormoran", name).replace("delta kilo", "call sign delta kilo"), fields) == []


@pytest.mark.parametrize(
    ("said", "verdicts"),
    [("we need help at once", ["unclear"]), ("we need immediate help", []), ("", ["missing"])],
)
def test_immediate_assistance_in_ones_own_words(said, verdicts):
    fields = FIELDS | {"assistance": "We require immediate assistance"}
    assert [each[1] for each in flagged(CALL.replace("we require pumps", said), fields)] == verdicts


@pytest.mark.parametrize(
    ("text", "said", "verdicts"),
    [
        ("4 persons injured", "for persons injured", ["unclear"]),
        ("3 persons injured", "for persons injured", ["wrong"]),
        ("Drifting at 2 knots", "drifting at to knots", ["unclear"]),
        ("Aground 14 miles off the coast", "aground one for miles off the coast", []),
        ("We need a doctor for children, 2 children are injured", None, []),
    ],
)
def test_a_word_that_sounds_like_a_digit_is_surely_one_only_among_digits(text, said, verdicts):
    found = flagged(CALL.replace(STORY, said or text), FIELDS | {"text": text})
    assert [verdict for _, verdict, *_ in found] == verdicts
