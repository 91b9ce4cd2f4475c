"""Faults and warnings reach the page in both languages."""

import re

import pytest

ENGLISH = re.compile(r"\b(is|not|the|it|of|and|or|row|line|paragraph|must|cannot)\b", re.IGNORECASE)


@pytest.mark.parametrize(
    "typed",
    [
        {"procedure": "distress"},
        {"procedure": "routine", "from": "Kranich/D/21", "to": "A$", "time": "2575", "channel": "99"},
        {"procedure": "distress", "from": "Kranich", "text": "Fire", "position": "54-74.5 N 011-08.2 E"},
        {"procedure": "distress", "from": "Kranich", "text": "Fire", "position": "54 11"},
        {"text": "Wreck in 94-34.5 N 011-08.2 E at 2575 UTC, MMSI 21163, course 400°"},
        {"text": "Fire", "style": "mine.toml", "colour": "red"},
        {"text": ""},
    ],
)
def test_what_is_mistyped_is_explained_in_german(client, typed):
    answer = client.ask("/api/preview", typed).json
    texts = answer.get("warnings") or [fault["problem"] for fault in answer["faults"]]
    assert [text["de"] for text in texts if ENGLISH.search(re.sub('"[^"]*"', "", text["de"]))] == []


def test_a_fault_in_a_table_has_its_row_and_the_header_of_its_column(client):
    ((fault,),) = client.open_file(b"Absender;Text\n2,1163E+08;Feuer\n")["result"]["track_notes"]
    assert (fault["field"], fault["label"]) == ("from", {"en": "from", "de": "Absender"})
    assert fault["where"]["de"].endswith(", Zeile 2")


def test_a_warning_keeps_its_place_in_the_file(client):
    opened = client.open_file(b"tracks:\n- Fire.\n- At 2575 UTC. #2\n", "a.yaml")["result"]
    assert [[note["where"]["de"] for note in notes] for notes in opened["track_notes"]] == [[], ["a.yaml, Zeile 3"]]
    proofs = client.finish(client.start("editor/proofs", {"lesson": opened["lesson"], "tracks": [0, 1]}))["result"]
    assert [[finding["problem"]["de"] for finding in track["findings"]] for track in proofs["tracks"]] == [
        [],
        ['"2575" wird Zeichen für Zeichen gelesen: Diese Uhrzeit gibt es nicht.'],
    ]
