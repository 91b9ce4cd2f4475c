import io
import json
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor

import mutagen
import numpy as np
import pytest
import soundfile
from hypothesis import given, settings
from hypothesis import strategies as st
from mutagen.id3 import ID3, CTOCFlags, Encoding

from sayagain.base.errors import InputError
from sayagain.sound.audio import Tags, check_format, join_with_chapters, mp3, record, retag, save
from sayagain.sound.audio.tags import NOTICE, Chapter, id3_block
from sayagain.sound.pcm import SAMPLE_RATE_HZ
from sayagain.text.script import Pause

SUFFIXES = [".mp3", ".wav", ".ogg", ".flac"]
TAGS = Tags("Übung Möwe <b>", "Łódź", 3, 27, "Seute Deern\nin Not", "de")
needs_ffprobe = pytest.mark.skipif(not shutil.which("ffprobe"), reason="ffprobe is not installed")


def probed(path):
    command = ["ffprobe", "-v", "warning", "-of", "json", "-show_format", "-show_streams", "-show_chapters", path]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


def decoded(source, like):
    samples, rate_hz = soundfile.read(source, dtype="int16")
    assert rate_hz == SAMPLE_RATE_HZ
    assert abs(len(samples) - len(like)) < 0.1 * SAMPLE_RATE_HZ
    return np.pad(samples, (0, len(like)))[: len(like)]


@pytest.mark.parametrize("suffix", [*SUFFIXES, ".MP3"])
def test_each_format_holds_the_sound_in_time(script, heard, tmp_path, monkeypatch, suffix):
    monkeypatch.setenv("PATH", "")
    samples, recording = heard(script(), Pause(12), script(radio="good"))
    path = tmp_path / "Übungen für Anfänger" / f"Möwe 1{suffix}"
    save(recording, path, TAGS)
    assert list(path.parent.iterdir()) == [path]
    read = decoded(path, samples)
    assert np.array_equal(read, samples) if suffix in (".wav", ".flac") else np.corrcoef(read, samples)[0, 1] > 0.98


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_a_seed_gives_the_same_bytes(studio, script, tmp_path, suffix):
    def saved(number, seed):
        path = tmp_path / f"{number}{suffix}"
        save(record([script(radio="poor", background="wind", seed=seed)], studio), path, TAGS)
        return path.read_bytes()

    with ThreadPoolExecutor(3) as pool:
        first, again, other = pool.map(saved, range(3), (7, 7, 8))
    assert first == again != other


@needs_ffprobe
@pytest.mark.parametrize("suffix", SUFFIXES)
def test_another_program_reads_the_tags(studio, script, tmp_path, suffix):
    save(record([script()], studio), tmp_path / f"a{suffix}", TAGS)
    found = probed(tmp_path / f"a{suffix}")
    tags = {k.lower(): v for k, v in (found["format"].get("tags", {}) | found["streams"][0].get("tags", {})).items()}
    assert (tags["title"], tags["album"], tags["track"][0], tags["comment"]) == (TAGS.title, TAGS.album, "3", NOTICE)


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_even_an_untitled_file_says_never_to_transmit_it(studio, tmp_path, suffix):
    save(record([], studio), tmp_path / f"a{suffix}", Tags())
    assert "Never transmit" in mutagen.File(tmp_path / f"a{suffix}").pprint()


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_any_text_can_be_a_tag(studio, tmp_path, suffix):
    odd = "a\0b \udcfc 🚢 " + "long " * 20_000
    save(record([], studio), tmp_path / f"a{suffix}", Tags(odd, odd, transcript=odd))
    assert mutagen.File(tmp_path / f"a{suffix}").pprint().count("a b ? 🚢 long") == 3
    assert soundfile.info(tmp_path / f"a{suffix}").duration > 0.5


def test_mp3_tags_suit_windows_and_can_be_changed(studio, script, tmp_path):
    recording, path = record([script()], studio), tmp_path / "a.mp3"
    save(recording, path, Tags("An earlier and much longer title"))
    retag(path, TAGS)
    save(recording, tmp_path / "b.mp3", TAGS)
    assert path.read_bytes() == (tmp_path / "b.mp3").read_bytes()
    tag = ID3(path)
    assert (tag.version, tag["TIT2"].encoding, tag["TRCK"].text) == ((2, 3, 0), Encoding.UTF16, ["3/27"])
    assert tag["USLT::deu"].text == TAGS.transcript


@settings(max_examples=60)
@given(st.lists(st.tuples(st.integers(1, 3000), st.integers(0, 9000)), min_size=1, max_size=12), st.integers(1, 30))
def test_mp3_puts_every_sound_in_its_place_at_a_constant_bit_rate(lengths, pieces):
    sounds = [(8000 * np.hanning(n) * np.sin(np.arange(n) * 0.3), np.zeros(gap)) for n, gap in lengths]
    samples = np.concatenate([np.zeros(2000), *(part for pair in sounds for part in pair), np.zeros(3000)]).astype("i2")
    data = b"".join(mp3.encode(np.array_split(samples, pieces)))
    assert np.abs(decoded(io.BytesIO(data), samples) - samples).max() < 1500
    offset = frames = 0
    while offset < len(data):
        assert (data[offset : offset + 2], data[offset + 2] & 0xFC) == (b"\xff\xf3", 0x60)
        assert offset == pytest.approx(frames * 576 * 6000 / SAMPLE_RATE_HZ, abs=12)
        offset, frames = offset + 156 + (data[offset + 2] >> 1 & 1), frames + 1
    assert offset == len(data)


@needs_ffprobe
def test_chapters_are_in_order_and_start_where_their_sound_does(studio, script, tmp_path):
    titles = [f"{'Übung ' * (n * 7 % 5)}{n}" for n in range(1, 28)]
    chapters = [(title, tmp_path / f"{n}.mp3") for n, title in enumerate(titles)]
    for n, (title, path) in enumerate(chapters):
        recording = record([script("hello there", pause_s=n / 10)], studio)
        save(recording, path, Tags(title))
    join_with_chapters(chapters, tmp_path / "all.mp3", TAGS)
    found = probed(tmp_path / "all.mp3")["chapters"]
    assert [chapter["tags"]["title"] for chapter in found] == titles
    assert [chapter["start"] for chapter in found] == [0] + [chapter["end"] for chapter in found[:-1]]
    last = np.concatenate(list(recording))
    samples, _ = soundfile.read(tmp_path / "all.mp3")
    start = round(float(found[-1]["start_time"]) * SAMPLE_RATE_HZ)
    assert max(np.corrcoef(samples[start + n :][:30_000], last[:30_000])[0, 1] for n in range(-12, 13)) > 0.98


@pytest.mark.parametrize("count", [1, 27, 255, 256, 600])
def test_the_table_of_contents_lists_every_chapter_in_order(count):
    tag = ID3(io.BytesIO(id3_block(Tags(), [Chapter("x" * (n % 7 + 1), n, n + 1) for n in range(count)])))

    def starts_ms(name):
        if table := tag.get(f"CTOC:{name}"):
            assert table.flags & CTOCFlags.ORDERED
            return [start for child in table.child_element_ids for start in starts_ms(child)]
        return [tag[f"CHAP:{name}"].start_time]

    [top] = [table for table in tag.getall("CTOC") if table.flags & CTOCFlags.TOP_LEVEL]
    in_file = [chapter.start_time for chapter in tag.getall("CHAP")]
    assert starts_ms(top.element_id) == in_file == list(range(0, 1000 * count, 1000))


@pytest.mark.parametrize(
    ("name", "advice"), [("a.mp4", 'Did you mean ".mp3"'), ("a", ".mp3, .wav, .ogg, .flac"), ("b.mp3", "is a folder")]
)
def test_a_wrong_output_name_is_bad_input(tmp_path, name, advice):
    (tmp_path / "b.mp3").mkdir()
    with pytest.raises(InputError, match=advice):
        check_format(tmp_path / name)
