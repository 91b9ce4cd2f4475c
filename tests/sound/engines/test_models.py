"""Downloads, against a hub of the test's own on the loopback address."""

import os
import shutil
import socket
import subprocess
import sys

import pytest
from own_hub import JOHN

from sayagain.sound.engines.kokoro import files as kokoro
from sayagain.sound.engines.piper.files import REVISION, config_path

pytestmark = pytest.mark.slow

THORSTEN = "de_DE-thorsten-medium"


def test_the_model_is_fetched_once_at_its_pinned_revision(sayagain, hub):
    first = sayagain("say", "Over", "-o", "a.wav", env=hub.env)
    assert (first.returncode, "Note" in first.stderr) == (0, False)
    assert all(f"/rhasspy/piper-voices/resolve/{REVISION}/" in path for path in hub.asked if "piper" in path)
    assert list(hub.folder.rglob(f"{JOHN}.onnx"))
    hub.asked.clear()
    assert sayagain("say", "Out", "-o", "b.wav", env=hub.env).returncode == 0
    assert not hub.asked


def test_a_download_reports_its_progress(hub):
    program = (
        "from sayagain.sound.engines import download_voice; from sayagain.base.reporter import Reporter\n"
        f"Reporter.downloading = lambda self, *values: print(*values); download_voice('{JOHN}', Reporter())"
    )
    size, command = len(hub.files[f"{JOHN}.onnx"]), [sys.executable, "-u", "-c", program]
    hub.flowing.clear()
    with subprocess.Popen(command, env=os.environ | hub.env, text=True, stdout=subprocess.PIPE) as download:
        begun = next(done for line in download.stdout if (done := int(line.split()[1])))
        hub.flowing.set()
        assert begun <= size // 10
        assert download.stdout.readlines()[-1] == f"{JOHN} {size} {size}\n"


def test_a_model_that_arrives_damaged_is_not_kept(sayagain, hub):
    hub.spoil = lambda body: body[:-1] + b"?"
    result = sayagain("voices", "--download", JOHN, env=hub.env)
    assert result.returncode == 1
    assert f"Cannot download {JOHN} (the file arrived damaged)" in result.stderr
    assert not [path for path in hub.folder.rglob("*.onnx") if path.exists()]


@pytest.mark.parametrize("name", [f"{JOHN}.onnx", f"{JOHN}.onnx.json"])
def test_a_model_that_was_damaged_on_the_disk_is_fetched_again(sayagain, hub, name):
    assert sayagain("voices", "--download", JOHN, env=hub.env).returncode == 0
    path = next(hub.folder.rglob(name))
    path.write_bytes(bytes(path.stat().st_size))
    result = sayagain("say", "Over", "-o", "a.wav", env=hub.env)
    assert result.returncode == 0
    assert "damaged" in result.stderr
    assert path.read_bytes() == hub.files[name]


def test_with_the_hub_down_pico_stands_in_and_says_why(sayagain, hub, needs):
    needs("pico-en")
    hub.status = 403
    result = sayagain("say", "Over", "-o", "a.wav", env=hub.env)
    assert result.returncode == 0
    assert result.stderr.count("The voice pico-en stands in") == 1
    assert "403" in result.stderr


def test_with_no_network_pico_stands_in(sayagain, hub, needs, tmp_path):
    needs("pico-en")
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        env = hub.env | {"HF_ENDPOINT": f"http://127.0.0.1:{closed.getsockname()[1]}"}
        result = sayagain("say", "Over", "-o", "a.wav", env=env)
    sayagain("say", "Over", "--voice", "pico-en", "-o", "chosen/a.wav")
    assert "The voice pico-en stands in" in result.stderr
    assert (tmp_path / "a.wav").read_bytes() == (tmp_path / "chosen/a.wav").read_bytes()


def test_the_reason_for_a_failed_download_is_not_cut_off(sayagain, hub):
    result = sayagain("say", "Over", "--voice", JOHN, "-o", "a.wav", env=hub.env | {"HF_HUB_OFFLINE": "1"})
    assert "offline mode is enabled" in " ".join(result.stderr.split())


def test_a_voice_that_was_asked_for_has_no_stand_in(sayagain, no_models, tmp_path):
    result = sayagain("say", "Over", "--voice", JOHN, "-o", "a.wav", env=no_models)
    assert result.returncode == 1
    assert f"Cannot download {JOHN}" in result.stderr
    assert not (tmp_path / "a.wav").exists()


def test_any_piper_voice_works_by_name_and_a_missing_one_is_bad_input(sayagain, hub):
    hub.files = {name.replace("john", "other"): body for name, body in hub.files.items()}
    assert sayagain("say", "Over", "--voice", "en_US-other-medium", "-o", "a.wav", env=hub.env).returncode == 0
    assert "en_US-other-medium" in sayagain("voices", env=hub.env).stdout
    missing = sayagain("say", "Over", "--voice", "en_US-nobody-low", "-o", "a.wav", env=hub.env)
    assert missing.returncode == 2
    assert 'has no voice "en_US-nobody-low"' in missing.stderr


def test_a_model_works_by_a_path_with_spaces_and_umlauts_and_a_broken_one_is_named(sayagain, needs, tmp_path):
    model = tmp_path / "Meine Stimmen" / "Jörg.onnx"
    model.parent.mkdir()
    shutil.copy(needs(JOHN), model)
    shutil.copy(config_path(needs(JOHN)), config_path(model))
    assert sayagain("say", "Over", "--voice", "Meine Stimmen/Jörg.onnx", "-o", "a.wav").returncode == 0
    earlier = (tmp_path / "a.wav").read_bytes()
    model.write_bytes(model.read_bytes()[:1000])
    result = sayagain("say", "Over", "--voice", model, "-o", "a.wav")
    assert result.returncode == 1
    assert f"Cannot load the voice model {model}" in result.stderr
    assert (tmp_path / "a.wav").read_bytes() == earlier


@pytest.mark.parametrize(("voice", "is_mirror"), [(THORSTEN, False), (THORSTEN, True), ("de_DE-kerstin-low", True)])
def test_a_voice_that_the_server_lacks_is_not_called_a_mistake(sayagain, hub, voice, is_mirror):
    hub.is_mirror = is_mirror
    result = sayagain("voices", "--download", voice, env=hub.env)
    assert result.returncode == 1
    assert f"Cannot download {voice} (the server answers with error 404" in result.stderr


def test_a_defaults_failed_download_costs_one_line_and_is_tried_again_later_on_request_or_for_a_course(
    sayagain, hub, needs, tmp_path, clip_folder
):
    needs("pico-de")
    (tmp_path / "in.csv").write_text("from,text\nAnna,Bitte kommen\nBerta,Ich höre\nCarla,Ende\n", encoding="utf-8")

    def asks(*options, command=("say", "Bitte kommen", "-o", "a.wav")):
        hub.asked.clear()
        result = sayagain(*command, "--language", "de", *options, env=hub.env)
        (line,) = result.stderr.splitlines()
        assert THORSTEN in line
        assert line.endswith("The voice pico-de stands in.") == (result.returncode == 0) == (not options)
        return bool(hub.asked)

    assert [asks(), asks(), asks("--voice", THORSTEN), asks()] == [True, False, True, False]
    assert asks(command=("render", "in.csv", "-o", "out"))
    for marker in clip_folder.with_name("failed-downloads").iterdir():
        os.utime(marker, (0, marker.stat().st_mtime - 3601))
    assert asks()


def test_a_kokoro_speaker_is_fetched_when_it_is_first_chosen_and_the_model_only_once(sayagain, hub, needs):
    needs("kokoro:bm_george")
    real = kokoro.SYMBOLS.copies()[0].parent
    own = hub.folder.joinpath(*real.parts[-3:])
    (own / "onnx").mkdir(parents=True)
    (own / kokoro.MODEL.path).symlink_to(kokoro.MODEL.copies()[0])
    hub.files = {path.name: path.read_bytes() for path in (real / "tokenizer.json", real / "voices/bm_george.bin")}
    assert sayagain("voices", "--download", "kokoro:bm_george", env=hub.env).returncode == 0
    assert {path.partition(f"/{kokoro.REVISION}/")[2] for path in hub.asked if "Kokoro" in path} == {
        "tokenizer.json",
        "voices/bm_george.bin",
    }
    (speaker,) = hub.folder.rglob("bm_george.bin")
    speaker.write_bytes(bytes(speaker.stat().st_size))
    result = sayagain("say", "Over", "--voice", "kokoro:bm_george", "-o", "a.wav", env=hub.env)
    assert (result.returncode, result.stderr.count("damaged")) == (0, 1)
    assert speaker.read_bytes() == hub.files["bm_george.bin"]


def test_a_cast_has_no_stand_in(sayagain, no_models):
    result = sayagain("say", "Over", "--voice", "studio", "-o", "a.wav", env=no_models)
    assert result.returncode == 1
    assert "Cannot download kokoro:" in result.stderr


@pytest.mark.parametrize("link", ["as in the hub's cache", "to a model with its configuration", "with no suffix"])
def test_a_model_behind_a_link_works_by_its_path(sayagain, needs, own_model, tmp_path, link):
    path = needs(JOHN)
    if link != "as in the hub's cache":
        (tmp_path / "real").mkdir()
        target = shutil.copy(path, tmp_path / "real" / "john.onnx")
        shutil.copy(config_path(path), f"{target}.json")
        path = tmp_path / ("current" if link == "with no suffix" else "current.onnx")
        path.symlink_to(target)
    result = sayagain("say", "Over", "--voice", path, "-o", "a.wav")
    assert (result.returncode, result.stderr) == (0, "")
