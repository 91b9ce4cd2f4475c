"""Runs pyttsx3 in a child process, with a time limit."""

import json
import subprocess
import sys
from pathlib import Path

from sayagain.base.errors import MachineError
from sayagain.base.locale import tr

TIME_LIMIT_S = 60.0
CHILD_OPTION = "--speak-for-parent"
"""The option that makes the packaged app run `child.py` itself, since it has no Python to start."""


def run_child(job: dict[str, object]) -> bytes:
    from sayagain.base.scratch import scratch_folder

    # A new folder each time: a second save to one path leaves the first sound there.
    with scratch_folder("speech") as folder:
        path = folder / "speech.wav"
        script = ["-P", str(Path(__file__).with_name("child.py"))]
        command = [sys.executable, *([CHILD_OPTION] if getattr(sys, "frozen", False) else script)]
        try:
            request = json.dumps(job | {"path": str(path)}).encode()
            child = subprocess.run(command, input=request, capture_output=True, timeout=TIME_LIMIT_S, check=False)
        except subprocess.TimeoutExpired:
            problem = tr("The system's voice did not answer within {seconds:g} s. Try another.", seconds=TIME_LIMIT_S)
            raise MachineError(problem) from None
        if child.returncode:
            cause = child.stderr.decode(errors="replace").strip().rpartition("\n")[2]
            cause = cause or tr("exit code {code}", code=child.returncode)
            raise MachineError(tr("The system's voice failed: {cause}", cause=cause))
        return path.read_bytes() if path.exists() else b""
