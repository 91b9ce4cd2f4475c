import pytest
from sittings import progress

from sayagain.base.errors import InputError
from sayagain.base.shipped import rulebook_names
from sayagain.lessons import Track
from sayagain.text.compose import compose_typed
from sayagain.training.sitting import conversation as talks
from sayagain.training.sitting.turns import Said
from sayagain.training.task import Task

SEA = {
    "procedure": "distress",
    "from": "Tern/DA5824/211235000",
    "position": "54-34.5 N 011-08.2 E",
    "text": "Fire on board",
}
INLAND = SEA | {"from": "Anna/DC6580", "position": "Rhein km 552,3", "text": "Feuer an Bord"}


class Conversation(talks.Conversation):
    """Takes the words alone."""

    def after(self, said, role=0):
        return super().after([Said(text) for text in said], role)


def alone(fields, rules="sea"):
    script = compose_typed(fields, {"rules": rules})
    return Conversation(Task("speak", Track((script,)))), script.written


def last_words(exchange):
    return " ".join(exchange.turns[-1].script.written.split())


@pytest.mark.parametrize(
    ("rules", "fields", "request_", "answer", "receipt"),
    [
        (
            "sea",
            SEA,
            "MAYDAY Tern THIS IS Bremen Rescue Say again your position OVER",
            "my position is {} over",
            "RECEIVED MAYDAY",
        ),
        (
            "inland",
            INLAND,
            "MAYDAY Anna THIS IS Oberwesel Revierzentrale Bitte wiederholen Sie Ihren Standort Bitte kommen",
            "Oberwesel Revierzentrale, hier ist Anna, wir liegen bei {}, bitte kommen",
            "RECEIVED MAYDAY",
        ),
    ],
)
def test_a_missing_position_is_asked_for_until_it_comes(rules, fields, request_, answer, receipt):
    conversation, model = alone(fields, rules)
    call = model.replace(fields["position"], "")
    asked = conversation.after([call])
    assert (last_words(asked), asked.awaited.wanted) == (request_, "position")
    assert asked.turns[-1].script.settings.radio != "off"
    assert conversation.after([call, "say again"]).awaited.wanted == "position"
    answered = conversation.after([call, answer.format(fields["position"])])
    assert answered.awaited is None
    assert last_words(answered).endswith(receipt)
    assert [(each.kind, each.verdict) for each in answered.marking.marks if each.is_fault] == [("position", "missing")]


@pytest.mark.parametrize(
    ("old", "new", "wanted", "words"),
    [
        ("Fire on board", "", "nature", "Say again the nature of distress"),
        ("34.5", "34.5?", "position", "Say again your position"),
        ("DA5824", "DA5824?", "identity", "MAYDAY Station calling THIS IS Bremen Rescue Say again your name"),
        ("Tern", "", "identity", "Say again your name"),
        ("34.5", "43.5", None, "RECEIVED MAYDAY"),
        ("/211235000", "", None, "RECEIVED MAYDAY"),
    ],
)
def test_only_what_did_not_come_through_is_asked_for(old, new, wanted, words):
    conversation, model = alone(SEA)
    exchange = conversation.after([model.replace(old, new)])
    assert (exchange.awaited and exchange.awaited.wanted) == wanted
    assert words in last_words(exchange)


@pytest.mark.parametrize("rules", rulebook_names())
def test_every_rulebook_can_ask_for_all_three_and_takes_its_own_answers(rules):
    conversation, _ = alone(INLAND if "inland" in rules else SEA, rules)
    said, wanted = ["mayday mayday mayday"], []
    while awaited := conversation.after(said).awaited:
        said.append(awaited.script.text)
        wanted.append(awaited.wanted)
    assert wanted == ["identity", "position", "nature"]
    assert all(turn.marking.result == "right" for turn in conversation.after(said).turns[1:] if turn.is_own)


@pytest.mark.parametrize("rules", rulebook_names())
@pytest.mark.parametrize("procedure", ["distress", "urgency"])
@pytest.mark.parametrize("position", ["54-34.5 N 011-08.2 E", "3 nm south of Damp"])
def test_a_short_answer_to_each_request_is_enough(rules, procedure, position):
    is_inland = "inland" in rules
    fields = (INLAND if is_inland else SEA | {"position": position}) | {"procedure": procedure}
    conversation, model = alone(fields, rules)
    answers = {
        "identity": "Anna DC6580" if is_inland else "Tern, call sign DA5824, MMSI 211235000",
        "position": "Rhein Kilometer 552,3" if is_inland else position,
        "nature": fields["text"],
    }
    said = [model.splitlines()[0]]
    for wanted, answer in answers.items():
        assert conversation.after(said).awaited.wanted == wanted
        whole, bare = (conversation.after([*said, each]) for each in (model, answer))
        said.append(f"{answer}, {'bitte kommen' if is_inland else 'over'}")
        results = [
            [t.marking.result for t in each.turns if t.is_own][-1] for each in (conversation.after(said), whole, bare)
        ]
        assert results == ["right", "right", "minor"], wanted
    assert conversation.after(said).awaited is None


def test_own_words_are_not_asked_for_again():
    conversation, model = alone(SEA)
    assert conversation.after([model.replace("Fire on board", "Our galley is in flames")]).awaited is None


def test_a_station_gives_up_asking():
    conversation, model = alone(SEA)
    assert conversation.after([model.replace(SEA["position"], ""), "pardon", "pardon"]).awaited is None


def test_the_requests_are_the_rulebooks(tmp_path):
    (tmp_path / "rulebook.toml").write_text('coast_station = "Lyngby Radio"', "utf-8")
    (tmp_path / "_ask-position.jinja").write_text("THIS IS {{ sender }}\nWhere are you?\nOVER", "utf-8")
    conversation, model = alone(SEA, str(tmp_path))
    assert (
        last_words(conversation.after([model.replace(SEA["position"], "")]))
        == "THIS IS Lyngby Radio Where are you? OVER"
    )


@pytest.mark.parametrize("rules", ["sea", "inland"])
@pytest.mark.parametrize("kind", ["traffic", "dialogues"])
def test_any_role_of_an_exchange_can_be_spoken_without_fault(made, kind, rules):
    for track in made(3, kind, 2, 7, settings={"rules": rules}):
        conversation = Conversation(Task("role", track))
        assert len(conversation.roles) > 1
        for role in range(2):
            said = []
            while awaited := conversation.after(said, role).awaited:
                assert awaited.card
                said.append(awaited.script.text)
            exchange = conversation.after(said, role)
            assert [turn.script.written for turn in exchange.turns][: len(track.scripts)] == [
                s.written for s in track.scripts
            ]
            assert [each for each in exchange.marking.marks if each.verdict != "right"] == []


def test_a_role_is_chosen_by_number_or_name():
    turns = (
        {"procedure": "reply", "from": a, "to": b, "text": "Received"}
        for a, b in (("Kiel Radio", "Tern"), ("Tern", "Kiel Radio"))
    )
    conversation = Conversation(Task("role", Track(tuple(compose_typed(fields, {}) for fields in turns))))
    assert [conversation.role_meant(text) for text in ("", "1", "kiel", "TERN")] == [1, 0, 0, 1]
    with pytest.raises(InputError, match="Choose from: 1 Kiel Radio, 2 Tern"):
        conversation.role_meant("Lucky")


def test_the_quiz_takes_a_role_in_a_lesson_and_keeps_the_score(command, tmp_path):
    lesson = "messages:\n  - " + "\n    ".join(f"{name}: {value}" for name, value in SEA.items())
    (tmp_path / "lesson.yaml").write_text(lesson, "utf-8")
    call = " ".join(alone(SEA)[1].replace(SEA["position"], "").split())
    typed = f"missing.wav\n\n{call}\n{SEA['position']} over\n\n"
    result = command("quiz", "lesson.yaml", "--speak", "--voice", "pico-en", "-o", "now.wav", stdin=typed)
    assert "missing.wav" in result.stderr
    before, after = result.stdout.split("Say again your position", 1)
    assert "You are: Tern/DA5824/211235000" in before
    assert "missing position" in " ".join(after.split())
    assert "RECEIVED MAYDAY" in after
    [attempt] = progress().attempts
    assert (attempt.kind, attempt.faults) == ("speak", 1)
