import re
from itertools import pairwise

import pytest

from sayagain.base.limits import FILE_MESSAGES
from sayagain.text.items import Time
from sayagain.training.exercises.generator import MOST_EXERCISES

pytestmark = pytest.mark.slow

INLAND = {"rules": "inland"}


def messages_of(track):
    return [script.message for script in track.scripts]


@pytest.fixture(scope="module", params=["sea", "inland"])
def traffic(request, made):
    return made(40, "traffic", 3, 3, settings={"rules": request.param})


@pytest.fixture(scope="module")
def inland_dialogues(made):
    return made(44, "dialogues", 2, 1, settings=INLAND)


def test_distress_traffic_runs_forward_from_the_call_to_its_end(traffic):
    for track in traffic:
        messages = messages_of(track)
        assert (messages[0].procedure, messages[-1].procedure) == ("distress", "distress-end")
        assert {message.casualty for message in messages} == {None, messages[0].sender}
        latest = [
            max(times) for s in track.scripts if (times := [item.digits for item in s.items if isinstance(item, Time)])
        ]
        assert latest == sorted(latest)
        assert latest[0] < latest[-1]
        assert len(messages) * MOST_EXERCISES <= FILE_MESSAGES
        assert [script.warnings for script in track.scripts if script.warnings] == []


def test_there_are_at_least_six_plots(traffic):
    def plot(messages):
        roles = list(dict.fromkeys(message.sender for message in messages))
        return tuple((message.procedure, roles.index(message.sender)) for message in messages)

    assert len({plot(messages_of(track)) for track in traffic}) >= 7


def test_silence_is_imposed_on_whoever_has_just_interrupted(traffic):
    pairs = [pair for track in traffic for pair in pairwise(messages_of(track)) if pair[1].procedure == "silence"]
    assert len(pairs) >= 4
    assert all((before.procedure, before.sender) == ("routine", silence.to) for before, silence in pairs)


def test_a_helper_arrives_when_its_distance_and_speed_allow(made):
    offers = 0
    for messages in map(messages_of, made(16, "traffic", 2, 5)):
        for text in (message.text for message in messages if " knots" in message.text):
            miles, knots, eta = (re.search(rf"(\d+) {unit}", text)[1] for unit in ("nm", "knots", "UTC"))
            start, end = (60 * int(time[:2]) + int(time[2:]) for time in (messages[0].time, eta))
            assert 0 < end - start - 60 * int(miles) / int(knots) < 10
            offers += 1
    assert offers > 10


def test_no_helper_takes_more_on_board_than_it_has_room_for(made, tmp_path):
    ferry = 'types = ["Ferry"]\nnoun = "the ferry"\ngroups = ["pleasure", "small", "power"]\nnames = ["passenger"]\n'
    ferry += "numbers = { persons = [593, 593], length = [120, 120], speed = [15, 15] }\n"
    (path := tmp_path / "own.toml").write_text(f"[vessel.motor_yacht]\n{ferry}")
    texts = [message.text for track in made(24, "traffic", 2, 1, stock=(path,)) for message in messages_of(track)]
    assert any("593 persons have been taken off by rescue vessels" in text for text in texts)
    assert [text for text in texts if "593" in text and re.search("picked up|my vessel|one life raft", text)] == []


@pytest.mark.parametrize("settings", [{}, {"language": "de"}, INLAND], ids=str)
def test_in_a_dialogue_two_stations_take_turns_until_one_closes(made, settings):
    for track in made(12, "dialogues", 2, 2, settings=settings):
        first, *replies = messages = messages_of(track)
        assert (first.procedure, {reply.procedure for reply in replies}) == ("routine", {"reply"})
        assert all((said.sender, said.to) == (answer.to, answer.sender) for said, answer in pairwise(messages))
        assert [message.closing for message in messages[-2:]] == ["", "out"]
        assert len({script.language for script in track.scripts}) == 1
        assert [script.warnings for script in track.scripts if script.warnings] == []


def test_inland_dialogues_are_at_locks_bridges_and_harbours_and_for_meeting_and_overtaking(inland_dialogues):
    calls = [track.scripts[0].message for track in inland_dialogues]
    assert {call.to.name.split()[-1] for call in calls if call.to.ashore} == {
        *("Schleuse", "Brücke", "Hafen", "Revierzentrale")
    }
    between_ships = " ".join(call.text for call in calls if not call.to.ashore)
    assert "überholen" in between_ships
    assert "begegnen" in between_ships


def test_a_vessel_asks_to_be_locked_in_the_direction_that_it_sails(inland_dialogues):
    calls = [track.scripts[0].message for track in inland_dialogues]
    asked = [(found[0], call.position) for call in calls if (found := re.search("zu (Berg|Tal)", call.text))]
    assert len(asked) > 2
    assert all(position.endswith(direction) for direction, position in asked)


@pytest.mark.parametrize(("kind", "settings"), [("inland", {}), ("mix", INLAND)])
def test_a_sixth_of_inland_exercises_name_a_lock(made, kind, settings):
    tracks = made(120, kind, 2, 1, settings=settings)
    assert 1 / 6 <= sum(any("Schleuse" in script.written for script in track.scripts) for track in tracks) / 120 < 1 / 3


@pytest.mark.parametrize("settings", [{}, INLAND], ids=str)
@pytest.mark.parametrize("kind", ["speak", "calls", "dialogues"])
def test_most_own_ships_are_pleasure_craft(made, kind, settings):
    firsts = [next(filter(None, (m.sender for m in messages_of(t)))) for t in made(40, kind, 2, 1, settings=settings)]
    own = [bool(re.search("(?i)yacht|S/Y|boat|boot", sender.type)) for sender in firsts if not sender.ashore]
    assert 0.55 < sum(own) / len(own) < 0.9
