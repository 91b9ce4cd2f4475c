"""The steps at the set on the terminal, in the quiz and in the mock exam."""

import json
import re

import pytest
from sittings import Sitter, progress

QUIET = ("--voice", "pico-en", "-o", "now.wav")
GERMAN = {"SAYAGAIN_LANGUAGE": "de"}
AT_THE_SET = ("quiz", "--kind", "exam", "--part", "set", *QUIET)


def speaking(procedure, rules="sea"):
    """Gives the arguments for one task, and a sitter who has begun the same one."""
    sitter = Sitter(kind="speak", procedures=[procedure], settings={"seed": "1", "rules": rules})
    sitter.next()
    return ("quiz", "--kind", "speak", "-p", procedure, "--rules", rules, "--seed", 1, "--count", 1, *QUIET), sitter


def typed(*lines):
    return "".join(f"{line}\n" for line in lines)


def words(sitter):
    return " ".join(sitter.awaited().written.split())


def keys_of(action, panel):
    """Gives what is typed for one action, by the menus of a set that has DSC."""

    def number(menu, key, value):
        return 1 + [entry[key] for entry in panel[menu]].index(value)

    kinds = ["", "alert", "all-ships", "individual", "relay"]
    kinds += ["read", "acknowledge"] * bool(panel["memory"]) + ["reset"] * panel["is_alerting"]
    keys = [1 + kinds.index(kind := action["kind"])]
    if kind == "alert":
        keys.append(number("natures", "name", action["nature"]))
    if kind == "relay" or (kind == "individual" and len(panel["stations"]) > 1):
        keys.append(number("stations", "mmsi", action["to"]))
    if kind in ("all-ships", "individual"):
        keys += [number("priorities", "name", action["priority"]), *filter(None, [action["channel"]])]
    return keys


def model_lines(sitter):
    """Answers the present task as its model does, and gives the lines that do the same on the terminal."""
    lines = []
    while sitter.view["is_open"]:
        panel, asks = sitter.view["exchange"]["set"], sitter.view["exchange"]["awaited"]["asks"]
        steps, text = sitter.model_steps(), "" if asks == "dsc" else words(sitter)
        if panel["has_dsc"] and asks != "voice":
            lines += [*(key for action in steps["actions"] for key in keys_of(action, panel)), ""]
        if text:
            lines += [steps["channel"], steps["power_w"], text, ""]
        sitter.answer(text, steps=steps)
    return lines


def exam_sitter(seed, rules="sea"):
    return Sitter(source="exam", part="set", settings={"seed": str(seed), "rules": rules})


@pytest.mark.parametrize("procedure", ["distress", "distress-ack", "distress-cancel", "urgency", "routine"])
def test_the_models_steps_can_be_chosen_and_are_right(command, procedure):
    arguments, sitter = speaking(procedure)
    steps = sitter.view["task"]["solution"]["steps"]
    during, after = command(*arguments, stdin=typed(*model_lines(sitter))).stdout.split("You did at the set:", 1)
    assert after.count("No fault. Score: 100 %") == len(steps) == (2 if procedure == "distress-ack" else 1)
    assert re.search(r"right +power +\d+ W", after)
    assert [(line["en"] in during, line["en"] in after.split("The model:")[1]) for line in steps] == [
        (False, True)
    ] * len(steps)


def test_a_wrong_channel_gets_its_hint_at_once_and_the_set_keeps_what_was_done(command):
    arguments, sitter = speaking("urgency")
    call = words(sitter)
    printed = command(*arguments, stdin=typed(3, 3, 16, "", "06", "25 W", call, "", "", 16, "", call, "")).stdout
    during, first, second = printed.split("You did at the set: ")
    assert during.index("Nobody answers. You spoke on channel 6") < during.index("Enter to stay on 6:")
    assert re.search(r"wrong +channel +channel 16\s+You spoke on channel 6", first)
    assert second.startswith("DSC call to all ships (urgency, channel 16); channel 16, 25 W")
    assert "No fault." in second


def test_an_alert_for_an_urgency_is_shown_as_grave_with_its_reason(command):
    arguments, sitter = speaking("urgency")
    printed = command(*arguments, stdin=typed(2, 1, "", 16, 25, words(sitter), "")).stdout
    assert re.search(r"grave .*DSC distress alert \(undesignated\)\n +The distress alert is only for", printed)


def test_a_line_that_is_no_choice_is_asked_again_and_enter_sends_nothing(command):
    arguments, sitter = speaking("urgency")
    lines = (6, "9" * 5000, "²", 2, 12, "", "say again", 1, 99, "sixteen", "Kanal 16", 5, "25 Watt", words(sitter), "")
    printed = command(*arguments, stdin=typed(*lines)).stdout
    told = ("a number up to 5.", "a number up to 11.", "no such channel", "Type 1 or 25.")
    assert [printed.count(text) for text in told] == [3, 1, 2, 1]
    assert printed.split("Your call:")[0].count("Now play") == 2
    assert "You did at the set: channel 16, 25 W" in printed


def test_a_call_that_is_refused_keeps_its_steps(command):
    arguments, sitter = speaking("urgency")
    done = command(*arguments, stdin=typed(3, 3, 16, "", 16, 25, "word " * 20_000, "", words(sitter), ""))
    assert ("Error" in done.stderr, done.stdout.count("What do you do"), "No fault." in done.stdout) == (True, 1, True)


def test_quitting_at_a_question_marks_nothing(command):
    done = command(*speaking("distress")[0], stdin=typed(2, "quit"))
    assert (done.returncode, "Score" in done.stdout, progress().attempts) == (0, False, ())


def test_the_alarm_is_told_and_the_memory_shows_only_when_it_is_read(command):
    arguments, sitter = speaking("distress-ack")
    (alert,) = sitter.view["exchange"]["set"]["memory"]
    before, after = command(*arguments, stdin=typed(6, "quit")).stdout.split("Enter for nothing more: ", 1)
    assert ("sounds its alarm" in before, "In the memory" in before) == (True, False)
    assert f"MMSI {alert['mmsi']}, {alert['nature']['en']}, {alert['position']}" in after


def test_inland_only_the_channel_and_the_power_are_asked(command):
    arguments, sitter = speaking("urgency", "inland")
    printed = command(*arguments, stdin=typed(*model_lines(sitter))).stdout
    assert ("DSC" in printed.split("You said:")[0], "No fault." in printed) == (False, True)


def test_no_set_marks_the_words_alone(command):
    arguments, sitter = speaking("distress")
    printed = command(*arguments, "--no-set", stdin=typed(words(sitter), "")).stdout
    assert ("What do you do" in printed, "You did" in printed, "No fault." in printed) == (False, False, True)


@pytest.mark.parametrize(("unit", "is_asked"), [("set-alert", True), ("distress", False)])
def test_on_the_path_no_set_holds_except_in_the_units_for_the_set(command, unit, is_asked):
    printed = command("quiz", "--unit", unit, "--no-set", *QUIET, stdin=typed("", "quit")).stdout
    assert "Type your call" in printed
    assert ("even with --no-set" in printed, "What do you do at the set?" in printed) == (is_asked, is_asked)


@pytest.mark.parametrize(("rules", "seed"), [("sea", 1), ("sea", 4), ("inland", 1)])
def test_the_models_morning_is_sufficient_in_each_task_and_is_never_called_passed(command, rules, seed):
    sitter, lines = exam_sitter(seed, rules), [""]
    while sitter.view["has_next"]:
        sitter.next()
        lines += [*model_lines(sitter), ""]
    count = len(sitter.view["paper"]["tasks"])
    printed = command(*AT_THE_SET, "--rules", rules, "--seed", seed, stdin=typed(*lines, "quit")).stdout
    during, after = printed.split("The exam is over.")
    assert during.count("The examiner: That was sufficient.") == count
    assert [text for text in ("THIS IS", "%", "the clock") if text in during] == []
    assert len(re.findall(r"· (?:Compulsory task|Further skill): sufficient \(100 %\)", after)) == count
    assert ("no exam result" in after, re.search(r"\bpass(ed)?\b", printed)) == (True, None)


def test_a_second_attempt_in_german_with_the_coast_stations_answer(command):
    sitter = exam_sitter(1)
    sitter.next()
    call, channel = words(sitter), sitter.model_steps()["channel"]
    first, second = (4, 1, "", "", 25, call, ""), ("", channel, "", "wiederholen", "", call, "")
    lines = ("", *first, *second, "zeigen", "", "", 16, 25, "SECURITE", "beenden", "beenden")
    printed = command(*AT_THE_SET, "--seed", 1, "--language", "de", stdin=typed(*lines), env=GERMAN).stdout
    wanted = (
        f"Bremen Rescue bestätigt und nennt Kanal {channel}.",
        "Niemand antwortet.",
        "Sie haben einen zweiten Versuch.",
        "In der Prüfung wird nichts wiederholt.",
        "Sie haben nichts gesagt.",
        "Der Prüfer: Das war ausreichend.",
        "THIS IS Bremen Rescue",
        "Die Prüfung ist zu Ende.",
        "Ihr zweiter Versuch:",
        "Sie sagten:\nSECURITE\n",
        "Sonstige Fertigkeit: ausreichend (100 %)",
        "Pflichtaufgabe: nicht ausreichend",
        "Pflichtaufgabe: nicht begonnen",
    )
    places = [printed.index(text) for text in wanted]
    assert places == sorted(places)
    assert "bestanden" not in printed


@pytest.mark.parametrize(("settled", "outcome"), [(1, "sufficient"), (2, "not sufficient"), ("", "to be settled")])
def test_an_open_attempt_may_stand_and_is_listed_as_it_is_settled(command, settled, outcome):
    sitter = exam_sitter(1, "inland")
    sitter.next()
    steps, call = sitter.model_steps(), words(sitter).replace("einlaufen", "reinschippern")
    assert "reinschippern" in call
    lines = ("", steps["channel"], steps["power_w"], call, "", "x", "", "quit", settled, "quit")
    printed = command(*AT_THE_SET, "--rules", "inland", "--seed", 1, stdin=typed(*lines)).stdout
    assert printed.count("2 for the second attempt") == 2
    assert f"Compulsory task: {outcome} (" in printed


def test_a_message_that_a_task_builds_on_is_printed_only_on_request(command):
    sitter, lines = exam_sitter(1), [""]
    while sitter.next() and not (recalled := sitter.view["exchange"]["recalled"]):
        lines += [*model_lines(sitter), ""]
    printed = command(*AT_THE_SET, "--seed", 1, stdin=typed(*lines, "show", "quit", "quit")).stdout
    before, after = printed.split("The exam is over.")[0].split("builds on a message")
    assert (recalled[0]["text"] in before, recalled[0]["text"] in after) == (False, True)


def test_the_written_part_alone_takes_no_set(command):
    done = command("quiz", "--kind", "exam", "--part", "schriftlich", "--no-set", *QUIET, stdin="quit\n")
    assert (done.returncode, "Dictation, 15 min" in done.stdout, "Compulsory" in done.stdout) == (0, True, False)


def test_a_folder_can_hold_one_part(command, tmp_path):
    for part in ("set", "written"):
        assert command("practice", "--kind", "exam", "--part", part, "--no-audio", "-o", part).returncode == 0
    keys = [(tmp_path / part / "A Answer key.html").read_text("utf-8") for part in ("set", "written")]
    assert [("Dictation" in key, "Compulsory task" in key) for key in keys] == [(False, True), (True, False)]


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["quiz", "--kind", "exam", "--no-set"], "--part written"),
        (["quiz", "--kind", "exam", "--part", "set", "--no-set"], "--part written"),
        (["quiz", "--kind", "exam", "--part", "writen", "--no-set"], 'Did you mean "written"'),
        (["quiz", "--kind", "speak", "--part", "set"], "part: it needs --kind exam"),
        (["quiz", "--today", "--part", "set"], "part: it needs --kind exam"),
        (["practice", "--part", "set", "-o", "set"], "part: it needs --kind exam"),
    ],
)
def test_options_that_do_not_fit_are_refused(command, arguments, complaint):
    done = command(*arguments)
    assert (done.returncode, done.stdout, complaint in done.stderr) == (2, "", True), done.stderr


def test_a_procedure_shows_the_steps_of_its_example(command):
    steps = "DSC call to all ships (urgency, channel 16); channel 16, 25 W"
    assert f"At the set: {steps}\nPAN PAN" in command("procedures", "urgency").stdout
    assert "Am Funkgerät: DSC-Anruf an alle Schiffe" in command("procedures", "urgency", env=GERMAN).stdout
    assert json.loads(command("procedures", "urgency", "--json", env=GERMAN).stdout)[0]["steps"] == steps
    assert json.loads(command("procedures", "silence", "--json").stdout)[0]["steps"] is None
