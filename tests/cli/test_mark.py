import json

import soundfile

import sayagain as library

FORECAST = "Wind west force 8, decreasing to 5"


def test_the_json_and_the_library_agree(command):
    shown = json.loads(command("mark", FORECAST, "--copy", "W 7 decr 5", "--json").stdout)
    marks = library.mark(FORECAST, copy="W 7 decr 5")
    assert (shown["result"], shown["score"], shown["faults"]) == (marks.result, marks.score, marks.faults)
    assert 0 < marks.score < 100
    [wrong] = [item for item in shown["items"] if item["verdict"] != "right"]
    assert (wrong["wrote"], wrong["remarks"]) == ("7", ["you wrote 7, it was 8"])


def test_a_message_is_given_as_to_preview(command):
    message = ["Fire", "-p", "distress", "--from", "Tern/DA5824", "--position", "54-34.5 N 011-08.2 E"]
    right = command("mark", *message, "--copy", "MAYDAY Tern DA5824 54 34,5N 11 08,2E fire")
    assert (right.returncode, right.stdout.splitlines()[-1]) == (0, "No fault. Score: 100 %")
    german = command("mark", *message, "--copy", "PAN PAN Tern DA5824", env={"SAYAGAIN_LANGUAGE": "de"})
    assert "Sie schrieben PAN PAN, richtig ist MAYDAY" in german.stdout


def test_something_must_be_given_to_mark(command):
    result = command("mark", FORECAST)
    assert result.returncode == 2
    assert "--copy" in result.stderr


def test_a_translation_is_marked_against_its_model(command):
    text, model = "Beide Motoren stehen.", "Both engines have stopped."
    shown = command("mark", text, "--translation", "Both engines are running", "--model", model).stdout
    assert [line[line.index(":") - 5 :] for line in shown.splitlines() if "engines" in line] == [
        "Model: Both engines have [stopped]",
        "Yours: Both engines are [running]",
    ]
    assert shown.splitlines()[-1].startswith("To be checked")
    assert library.mark(text, translation="both engines stopped", model=model).result == "right"
    alone = command("mark", text, "--copy", text, "--model", model)
    assert (alone.returncode, "--translation" in alone.stderr) == (2, True)


def test_a_call_is_marked_against_its_procedure(command):
    message = ["-p", "distress-ack", "--from", "Lucky/DA4247", "--casualty", "Tern/DA5824"]
    call = "mayday tern DA5824 this is lucky delta alfa four two four seven received mayday"
    assert json.loads(command("mark", *message, "--call", call, "--json").stdout)["faults"] == 0
    marks = library.mark(procedure="distress-ack", sender="Lucky/DA4247", casualty="Tern/DA5824", call=call[7:])
    assert [(item.expected, item.verdict) for item in marks.items if item.verdict != "right"] == [("MAYDAY", "missing")]


def test_a_recording_is_heard_and_marked_and_silence_is_not(sayagain, tmp_path, whisper):
    message = ["-p", "distress-ack", "--from", "Lucky/DA4247", "--casualty", "Holiday/DA5824"]
    sayagain("say", *message, "--style", "on-air", "-o", "call.ogg")
    shown = json.loads(sayagain("mark", *message, "--recording", "call.ogg", "--json").stdout)
    assert (shown["faults"], "lucky" in shown["heard"].lower()) == (0, True)
    assert 60 < shown["words_per_minute"] < 220
    message[-1] = "Holiday/DA5924"
    shown = json.loads(sayagain("mark", *message, "--recording", "call.ogg", "--json").stdout)
    assert (shown["result"], shown["faults"]) == ("check", 1)
    assert ["you said DA5[8]24, it should be DA5[9]24"] in [item["remarks"] for item in shown["items"]]
    soundfile.write(tmp_path / "silence.wav", [0.0] * 16000, 8000)
    silent = sayagain("mark", *message, "--recording", "silence.wav")
    assert (silent.returncode, "nothing heard" in silent.stderr) == (2, True)
