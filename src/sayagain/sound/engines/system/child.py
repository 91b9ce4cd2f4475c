"""The process that pyttsx3 runs in. It does one job and ends, because a second utterance hangs or stays silent.

The job comes as JSON on standard input, and the result goes to the file that it names: pyttsx3 prints on its own.
"""

import json
import sys
import threading
from pathlib import Path


def main() -> None:
    import pyttsx3

    job = json.load(sys.stdin)
    engine = pyttsx3.init()
    if "text" not in job:
        voices = [(v.id, v.name, [str(code) for code in v.languages or ()]) for v in engine.getProperty("voices")]
        Path(job["path"]).write_text(json.dumps(voices), encoding="ascii")
        return
    errors: list[Exception] = []
    engine.connect("error", lambda exception, **_: errors.append(exception))
    finished = threading.Event()
    engine.connect("finished-utterance", lambda **_: finished.set())
    engine.setProperty("voice", job["voice"])
    engine.setProperty("rate", job["words_per_minute"])
    engine.save_to_file(job["text"], job["path"])
    engine.runAndWait()
    if errors:
        raise errors[0]
    if sys.platform not in ("win32", "darwin"):  # eSpeak is still at work in a thread of its own
        finished.wait()


if __name__ == "__main__":
    main()
