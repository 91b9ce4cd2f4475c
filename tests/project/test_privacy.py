"""Nothing reports home, and nothing is written outside the folders that docs/install.md names."""

import os
import subprocess
import sys

import pytest
from own_hub import JOHN, hub  # noqa: F401

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the folders are those of Linux")

DOCUMENTED = (".cache/sayagain", ".cache/huggingface/hub", ".local/share/sayagain")
FRONTS = {
    "command": ["-m", "sayagain", "render", "in.txt", "-o", "course", "--radio", "fair", "--anki"],
    "library": ["-c", "import sayagain; sayagain.say('Radio check, over').save('check.mp3')"],
}


@pytest.mark.slow
@pytest.mark.parametrize("front", FRONTS)
def test_a_first_recording_asks_only_for_its_voice_and_leaves_only_our_folders(hub, tmp_path, front):  # noqa: F811
    home, temporary, work = (tmp_path / name for name in ("home", "temporary", "work"))
    for folder in (home, temporary, work):
        folder.mkdir()
    (work / "in.txt").write_text("Seute Deern/DB8123 in position 54-34.5 N 011-08.2 E")
    # Nothing else is passed on: onnxruntime keeps quiet by itself where a variable says that this is a CI run.
    environment = {name: os.environ[name] for name in ("PATH", "PYTHONPATH", "LD_LIBRARY_PATH") if name in os.environ}
    environment |= {"HOME": str(home), "TMPDIR": str(temporary), "HF_ENDPOINT": hub.env["HF_ENDPOINT"]}
    run = subprocess.run([sys.executable, *FRONTS[front]], cwd=work, env=environment, capture_output=True, text=True)

    assert (run.returncode, "stands in" in run.stderr) == (0, False), run.stderr
    assert list(work.rglob("*.mp3"))
    assert {path.rpartition("/")[2] for path in hub.asked} == {f"{JOHN}.onnx", f"{JOHN}.onnx.json"}
    written = [path.relative_to(home).as_posix() for path in home.rglob("*") if not path.is_dir()]
    assert [path for path in written if not path.startswith(DOCUMENTED)] == []
    assert list(temporary.iterdir()) == []


def test_importing_sayagain_does_not_start_onnxruntime_before_its_switch_is_set():
    code = "import sayagain, os, sys; print(os.environ['ORT_DISABLE_TELEMETRY'], 'onnxruntime' in sys.modules)"
    environment = os.environ | {"ORT_DISABLE_TELEMETRY": ""}
    assert subprocess.check_output([sys.executable, "-c", code], env=environment, text=True) == "1 False\n"
