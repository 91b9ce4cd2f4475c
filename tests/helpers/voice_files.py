"""Gets the voices that tests need, or skips the test."""

import shutil
import subprocess
import tarfile
import tempfile
from functools import cache
from pathlib import Path

import pytest

from sayagain.base.errors import MachineError
from sayagain.base.reporter import Reporter
from sayagain.sound.engines import download_voice, engine_named, hub, shipped_voices, voices_in
from sayagain.sound.engines.kokoro import files as kokoro
from sayagain.sound.engines.piper.files import locate

KOKORO_PACKAGE = "kokoro-js@1.2.1"


def needed(name):
    """Skips the test unless the voice or cast can be had on this machine. Returns a Piper voice's model."""
    voice = voices_in(name)[0]
    if voice.engine == "pico" and not engine_named("pico").is_available():
        pytest.skip("py-nanotts has no wheel for this machine")
    if voice.engine == "system" and not shutil.which("espeak-ng"):
        pytest.skip("espeak-ng is not installed")
    if cause := _why_not(name):
        pytest.skip(cause)
    return locate(voice) if voice.engine == "piper" else None


@cache
def _why_not(name):
    try:
        if any(voice.engine == "kokoro" and kokoro.missing(voice) for voice in voices_in(name)):
            if not shutil.which("npm"):
                return "there is no npm to fetch Kokoro's speakers with"
            _add_kokoro_speakers()
        download_voice(name, Reporter())
    except MachineError as error:
        return str(error)
    return ""


def _add_kokoro_speakers():
    """Not every mirror of the hub has them. Their makers publish the same files in a package, as the checksums show."""
    if wanted := [file for file in (kokoro.SYMBOLS, kokoro.MODEL) if not file.copies()]:
        hub.fetch("Kokoro", wanted, Reporter())
    speakers = kokoro.SYMBOLS.copies()[0].with_name("voices")
    speakers.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([shutil.which("npm"), "pack", "--silent", KOKORO_PACKAGE], cwd=folder, check=True, timeout=300)
        with tarfile.open(next(Path(folder).glob("*.tgz"))) as package:
            for voice in shipped_voices().values():
                if voice.engine == "kokoro" and kokoro.missing(voice):
                    content = package.extractfile(f"package/voices/{voice.model}.bin").read()
                    (speakers / f"{voice.model}.bin").write_bytes(content)
