"""What an examiner would object to in a text, as far as a rule can see it."""

import re
from collections import defaultdict
from itertools import islice

import pytest
import simplemma

from sayagain.base.errors import InputError
from sayagain.text.duration import least_duration_s
from sayagain.training.exercises import LEVELS, Plan, exercises
from sayagain.training.exercises.editions import INLAND_TEXTS, shipped_files
from sayagain.training.exercises.generator import set_outline
from sayagain.training.exercises.stock_files import load_stock
from sayagain.training.exercises.wording import Wording

STOCK = load_stock()
ENGLISH, GERMAN, INLAND = {"language": "en"}, {"language": "de"}, {"rules": "inland"}
STORIES = "dictation,calls,warnings,traffic,dialogues,translation"
POSITION = re.compile(r"(\d\d)-(\d\d(?:\.\d)?) N (\d{3})-(\d\d(?:\.\d)?) [EW]")
PARTICIPLE = re.compile(r"\b(?:[a-zäöüß]*ge[a-zäöüß]{3,}|(?:be|ver|zer|ent|er|über)\w+(?:t|en)|\w+iert)(?=,|$| und)")
EVENTS = [
    event
    for table in ("incident", "sighting", "hazard")
    for inland in (False, True)
    for event in STOCK.events(table, inland)
]


def tracks(count, *plan, **more):
    """Gives each track as its messages, with the keys of a lesson file."""
    return [track.get("messages", [track]) for track in set_outline(Plan(*plan, **more), count)["tracks"]]


def words_of(messages):
    keys = ("narrator", "position", "text", "assistance", "details")
    return " ".join(message[key] for message in messages for key in keys if key in message)


@pytest.mark.parametrize("settings", [ENGLISH, GERMAN], ids=str)
@pytest.mark.parametrize(("kind", "count"), [("positions", 500), (STORIES, 200), ("speak", 12), ("read-aloud", 4)])
def test_up_to_the_exams_level_the_same_positions_have_whole_minutes(kind, count, settings):
    found = {level: [POSITION.findall(repr(t)) for t in tracks(count, kind, level, 1, settings)] for level in LEVELS}
    assert sum(map(bool, found[2])) >= count / 4
    assert found[1] == found[2]
    assert found[3] == found[4] == found[5]
    for whole, exact in zip(found[2], found[3], strict=True):
        assert len(set(whole)) == len(set(exact)) <= 1
        for rounded, point in zip(whole, exact, strict=True):
            assert "." not in "".join(rounded)
            for at in (0, 2):
                minutes = [60 * int(each[at]) + float(each[at + 1]) for each in (rounded, point)]
                assert abs(minutes[0] - minutes[1]) <= 0.5
                assert int(rounded[at + 1]) < 60


def has_a_german_verb(text):
    """A verb is a small word whose lemma is an infinitive. An adjective is none, nor is a closing participle."""
    text = PARTICIPLE.sub("", text)
    words = re.findall(r"\b[a-zäöüß]+\b(?! [A-ZÄÖÜ])|\b[a-zäöüß]+(?:t|nd|en)\b", re.sub(r"\{\w+\}", "0", text))
    lemmas = {word: simplemma.lemmatize(word, lang="de") for word in words}
    if "reichen" in lemmas:  # the dictionary takes it for a form of "reich"
        return True
    small = {"ein", "kein", "in", "an", "von", "nun", "gegen", "wegen", "neben", "zwischen", "oben", "unten", "klein"}
    return any(lemma.endswith("n") and lemma.islower() and lemma not in small for lemma in lemmas.values())


@pytest.mark.parametrize(
    ("text", "has_one"),
    [
        ("kleiner Katamaran", False),
        ("treibender Gegenstand, möglicherweise eine Mine", False),
        ("dichter Nebel, Sicht unter {fog_range} m", False),
        ("Fischraum vollgelaufen, Kentergefahr", False),
        ("eine grüne Tonne fehlt", True),
    ],
)
def test_the_rule_tells_a_fragment(text, has_one):
    assert has_a_german_verb(text) == has_one


def test_whatever_is_reported_has_a_verb():
    assert [text["de"] for event in EVENTS for text in event.text if not has_a_german_verb(text["de"])] == []


@pytest.mark.parametrize(
    ("language", "fault", "example"),
    [
        ("de", r"^(?!wir |vo[nm] )[^,]* (gerammt|verfehlt|angefahren|gestreift),", "eine Tonne gerammt, wir sinken"),
        ("de", r"^(Besatzungsmitglied|Fahrgast|Kind|Koch|Matrose|Skipper|Steuermann) (hat|ist|wurde)", "Koch hat"),
        ("en", r"\bbearing (?!from)", "rockets were seen on a bearing of 249 degrees"),
    ],
    ids=["who struck", "a person has an article", "a bearing has an origin"],
)
def test_a_report_leaves_out_nothing_that_it_needs(language, fault, example):
    assert re.search(fault, example)
    assert [text for event in EVENTS for text in event.text if re.search(fault, text[language])] == []


def test_whoever_requires_help_is_named():
    texts = [text for wording in STOCK.phrases["dictation_incident"] for text in wording.values()]
    assert [text for text in texts if re.search(r", (require|benötigen)\b", text)] == []


def test_what_is_sighted_stands_in_a_sentence_with_its_article():
    for sighting in STOCK.sighting:
        [what], [seen] = sighting.what, sighting.seen
        assert re.fullmatch(f"an? {what['en']}", seen["en"])
        assert re.fullmatch(f"eine? {what['de']}", seen["de"])
    texts = [text for wordings in STOCK.phrases.values() for wording in wordings for text in wording.values()]
    assert [text for text in texts if re.search(r": \{(what|seen)\}\.", text)] == []


@pytest.mark.parametrize("settings", [ENGLISH, GERMAN, INLAND], ids=str)
def test_no_station_says_both_i_and_we(settings):
    one, several = r"\bI\b|\b(?i:my|me|ich|mein\w*|mir|mich)\b", r"(?i)\b(we|our|us|wir|uns|unser\w*)\b"
    for messages in tracks(500, STORIES, 2, 2, settings):
        said = defaultdict(str)
        for message in (each for each in messages if "relay" not in each.get("procedure", "") or len(messages) == 1):
            said[message.get("from")] += words_of([message])
        for text in (*said.values(), *(message.get("translation", "") for message in messages)):
            assert not (re.search(one, text) and re.search(several, text)), text


def test_a_request_is_one_in_both_languages():
    inland_texts = shipped_files("")[INLAND_TEXTS]["phrases"].values()
    wordings = [
        *(wording for wordings in STOCK.phrases.values() for wording in wordings),
        *(wording for event in EVENTS for wording in (*event.advice, *event.details)),
        *(turn for dialogue in STOCK.dialogue for turn in dialogue.turns),
        *(Wording.read(typed) for phrases in inland_texts for typed in phrases),
    ]
    requests = [each for each in wordings if re.search(r"(?i)please|requested", each["en"])]
    assert len(requests) > 20
    assert [each for each in requests if not re.search("(?i)bitte|gebeten", each["de"])] == []
    assert set(map(repr, STOCK.phrases["come_and_help"])) <= set(map(repr, requests))


@pytest.mark.parametrize(
    ("settings", "nonsense"),
    [
        (GERMAN, r"treib[^.]* über de[rm] Wasser"),
        (ENGLISH, r"(adrift|drifting)[^.]* above the water"),
        (ENGLISH, r"fire fighting.* are abandoning|are abandoning.* fire fighting"),
        (ENGLISH, r"gale force 9|force 5, sea slight|force 6 with gusts of force 9"),
        (ENGLISH, r"has been sighted.* Further assistance"),
        (ENGLISH, r"towing a cable.* cables"),
        (INLAND, r"Gruppe von 2|zu Berg.* auf das Wehr|zu Tal bei.* blaue Tafel|in \d\d Minuten vor Ihnen wenden"),
    ],
)
def test_nothing_is_told_that_cannot_be(settings, nonsense):
    texts = map(words_of, tracks(500, "dictation,warnings,translation,dialogues,calls", 2, 3, settings))
    assert [text for text in texts if re.search(nonsense, text)] == []


def test_a_named_station_keeps_its_channel():
    channels = defaultdict(list)
    for settings, called in ((ENGLISH, "Port"), (INLAND, "Schleuse|Brücke|Hafen|Revierzentrale")):
        for messages in tracks(500, "dialogues", 2, 4, settings):
            if re.search(f" ({called})$", messages[0]["to"]):
                channels[messages[0]["to"]] += re.findall(r"(?:channel|Kanal) (\d+)", words_of(messages))
    for seed in range(4):
        for task, *_, key in tracks(20, "speak", 2, seed, INLAND, procedures=("routine,urgency",)):
            for name, channel in re.findall(r"(\w+ \w+) hört auf Kanal (\d+)", task["narrator"]):
                channels[name] += [channel, re.findall(r"Kanal (\d+)", key["narrator"])[-1]]
    named_again = {name: set(found) for name, found in channels.items() if len(found) > 2}
    assert {name.split()[-1] for name in named_again} >= {"Port", "Schleuse", "Revierzentrale"}
    assert {name: found for name, found in named_again.items() if len(found) > 1} == {}
    assert len(set().union(*named_again.values())) > 6


@pytest.mark.parametrize(("kind", "settings"), [("mix", ENGLISH), ("mix", INLAND), ("inland", {})], ids=str)
def test_a_blend_deals_nothing_much_longer_than_five_minutes(kind, settings):
    for exercise in islice(exercises(Plan(kind, 2, 5, settings)), 40):
        assert sum(map(least_duration_s, exercise.track.parts)) < 250  # a voice takes about a fifth longer


def test_a_users_stock_can_bring_back_traffic_and_tenths(tmp_path):
    (path := tmp_path / "own.toml").write_text("[blend]\nleft_out = []\n[numbers]\nwhole_minute_levels = [1, 1]")
    made = tracks(17, "mix", 2, 1, stock=(path,))
    assert any(messages[-1].get("procedure") == "distress-end" and len(messages) > 1 for messages in made)
    assert {"." in position[1] for position in POSITION.findall(repr(made))} == {True}


@pytest.mark.parametrize(
    ("table", "complaint"),
    [
        ('[network]\nlok = "information_channel"', 'Did you mean "lock"'),
        ('[network]\nlock = "information_chanel"', 'Did you mean "information_channel"'),
        ('[blend]\nleft_out = ["trafic"]', 'Did you mean "traffic"'),
        ("[blend]\nleftout = []", 'Did you mean "left_out"'),
    ],
)
def test_a_fault_in_those_tables_is_named(tmp_path, table, complaint):
    (path := tmp_path / "own.toml").write_text(table)
    with pytest.raises(InputError, match=complaint):
        load_stock([path])
