import json

import sayagain as library

FORECAST = "Wind west force 8, decreasing to 5"


def test_the_json_and_the_library_agree(sayagain):
    shown = json.loads(sayagain("mark", FORECAST, "--copy", "W 7 decr 5", "--json").stdout)
    marks = library.mark(FORECAST, copy="W 7 decr 5")
    assert (shown["score"], shown["faults"]) == (marks.score, marks.faults)
    assert 0 < marks.score < 100
    [wrong] = [item for item in shown["items"] if item["verdict"] != "right"]
    assert (wrong["wrote"], wrong["remarks"]) == ("7", ["you wrote 7, it was 8"])


def test_a_message_is_given_as_to_preview(sayagain):
    message = ["Fire", "-p", "distress", "--from", "Tern/DA5824", "--position", "54-34.5 N 011-08.2 E"]
    right = sayagain("mark", *message, "--copy", "MAYDAY Tern DA5824 54 34,5N 11 08,2E fire")
    assert (right.returncode, right.stdout.splitlines()[-1]) == (0, "Score: 100 %")
    german = sayagain("mark", *message, "--copy", "PAN PAN Tern DA5824", env={"SAYAGAIN_LANGUAGE": "de"})
    assert "Sie schrieben PAN PAN, richtig ist MAYDAY" in german.stdout


def test_something_must_be_given_to_mark(sayagain):
    result = sayagain("mark", FORECAST)
    assert result.returncode == 2
    assert "--copy" in result.stderr
