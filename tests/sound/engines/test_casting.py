from dataclasses import replace
from itertools import combinations, pairwise
from math import log2

import pytest
from listening import acoustics

from sayagain.sound.engines import engine_named
from sayagain.sound.synthesis import Studio
from sayagain.text.ensemble import Ensemble

pytestmark = pytest.mark.slow

SHIPS = ["Holiday/DA5824", "Seute Deern/DB8123", "Kybfels/DEJM", "Rubin/DD1234"]
TEXTS = {
    "en": "We are lying at anchor and waiting for a tug",
    "de": "Wir liegen vor Anker und warten auf einen Schlepper",
}


@pytest.fixture
def cast(needs, notices, thorsten):
    thorsten()
    for name in ("en_US-john-medium", "en_US-ljspeech-medium", "pico-de"):
        needs(name)
    with Studio(notices) as studio:
        yield studio.cast


def narrated(script):
    return replace(script, message=replace(script.message, narrator=True))


def test_a_station_keeps_its_voice_however_it_names_itself(cast, script):
    senders = ["Yacht Holiday/DA5824/211235000", "Bremen Rescue/002111240", "Holiday", "Bremen Rescue", "211235000"]
    ship, coast, *later = cast([script("Over", sender) for sender in senders])
    assert ship != coast
    assert later == [ship, coast, ship]


def test_the_defaults_are_john_and_thorsten(cast, script):
    speakers = cast([script(text, language=language) for language, text in TEXTS.items()])
    assert [speaker.name for speaker in speakers] == ["en_US-john-medium", "de_DE-thorsten-medium"]


@pytest.mark.parametrize(("language", "voice", "count"), [("en", "", 4), ("de", "", 4), ("en", "pico-en", 4)])
def test_the_stations_differ_in_voice_or_by_two_semitones(cast, script, language, voice, count):
    scripts = [script(TEXTS[language], ship, language=language, voice=voice) for ship in SHIPS[:count]]
    speakers = cast(scripts)
    with Studio() as studio:
        clips = {speaker: list(studio.clips((speaker, p) for p in scripts[0].phrases)) for speaker in speakers}
    for one, other in combinations(speakers, 2):
        apart = abs(12 * log2(acoustics.median_pitch_hz(clips[one]) / acoustics.median_pitch_hz(clips[other])))
        assert one.name != other.name or apart >= 2


def parts_of(script, calls):
    tracks = [[script("Go ahead", sender) for sender in senders] for senders in calls]
    ensemble = Ensemble(tracks)
    return [[ensemble.part_of(each.message.sender, "en") for each in track] for track in tracks]


def test_a_station_keeps_its_part_through_the_lesson_and_shares_it_with_none_that_it_meets(script):
    calls = [["Bremen Rescue/002111240", "Kranich"], ["Zander", "KRANICH/DG7420"], ["Bremen Rescue", "Zander"], ["Ute"]]
    assert parts_of(script, calls) == [[1, 0], [2, 0], [1, 2], [0]]


def test_the_same_station_means_the_same_between_tracks_as_within_one(script):
    calls = [["Anna/DA1111", "Kranich/DG7420/211630480"], ["DG7420"], ["211630480"], ["Anna/DB2222", "Anna/DA1111"]]
    assert parts_of(script, calls) == [[0, 1], [1], [1], [1, 0]]


def test_a_name_alone_is_the_ship_of_that_name_in_its_own_track(cast, script):
    earlier, later = [script("Over", "Anna/DA1111")], [script("Over", sender) for sender in ("Anna/DB2222", "Anna")]
    full, short = cast(later, Ensemble([earlier, later]))
    assert full == short


def test_a_voice_holds_from_one_recording_to_the_next(cast, script):
    first, second, third = scripts = [script("Over", ship) for ship in SHIPS[:3]]
    assert cast([third, second], Ensemble([scripts])) == cast(scripts)[:0:-1]
    # In one recording of tracks that never met, all would like the first part.
    assert len(set(cast(scripts, Ensemble([[first], [second], [third]])))) == 3


def test_nobody_is_cast_to_sound_like_a_chosen_voice(cast, script):
    scripts = [script("Over", SHIPS[0]), script("Over", SHIPS[1], voice="en_US-john-medium")]
    automatic, chosen = cast(scripts, Ensemble([each] for each in scripts))
    assert (chosen.name, chosen.pitch) == ("en_US-john-medium", 1)
    assert automatic.name == "en_US-ljspeech-medium"


def test_the_narrator_sounds_like_no_station(cast, script):
    scripts = [script(TEXTS["de"], ship, language="de") for ship in SHIPS]
    *stations, narrator = cast([*scripts, narrated(scripts[0])])
    assert narrator not in stations


def test_more_stations_than_parts_all_get_one(cast, script):
    speakers = cast([script("Over", f"Ship/DA100{number}") for number in range(9)])
    assert len(set(speakers)) == 4
    assert all(one != following for one, following in pairwise(speakers))


def test_an_english_model_is_not_fed_german(cast, script, notices):
    (speaker,) = cast([script(TEXTS["de"], language="de", voice="en_US-john-medium")])
    assert speaker.name == "de_DE-thorsten-medium"
    assert "does not speak German" in notices.texts[0]


@pytest.mark.parametrize("voice", ["", "pico-de"])
def test_without_pico_german_has_the_systems_voice(needs, script, speak, monkeypatch, thorsten, voice):
    """As on a Mac."""
    thorsten(lacking="x")
    needs("system-de")
    monkeypatch.setattr(engine_named("pico"), "is_available", lambda: False)
    with Studio() as studio:
        speakers = studio.cast([script(TEXTS["de"], ship, language="de", voice=voice) for ship in SHIPS[:2]])
    assert [speaker.name for speaker in speakers] == ["system-de"] * 2
    assert speakers[0].pitch != speakers[1].pitch
    assert acoustics.seconds(speak(TEXTS["de"], language="de", voice=voice)[0]) > 1


@pytest.mark.parametrize(("voice", "language"), [("pico-de", "de"), ("en_US-john-medium", "en")])
def test_the_radio_changes_neither_the_speaker_nor_the_clips(needs, speak, voice, language):
    needs(voice)
    off, on = (speak("MAYDAY 332", voice=voice, language=language, radio=grade) for grade in ("off", "good"))
    assert [clip.tobytes() for clip in off] == [clip.tobytes() for clip in on]


def test_pico_is_the_second_german_station(cast, script, notices):
    speakers = cast([script(TEXTS["de"], ship, language="de") for ship in SHIPS[:2]])
    assert [(speaker.name, speaker.pitch) for speaker in speakers] == [("de_DE-thorsten-medium", 1), ("pico-de", 1)]
    assert notices.texts == []


def test_without_thorsten_each_station_still_keeps_a_voice_of_its_own(needs, thorsten, script, notices):
    needs("pico-de")
    thorsten(lacking="x")
    scripts = [script(TEXTS["de"], ship, language="de") for ship in SHIPS]
    with Studio(notices) as studio:
        together = studio.cast([*scripts, narrated(scripts[0])])
        alone = [studio.cast([each], Ensemble([scripts]))[0] for each in scripts]
    assert {speaker.name for speaker in together} == {"pico-de"}
    assert len({speaker.pitch for speaker in together}) == 5
    assert alone == together[:4]
    assert len(notices.texts) == 1
