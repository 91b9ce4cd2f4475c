"""The process that pyttsx3 runs in. It does one job and ends, because a second utterance hangs or stays silent.

The job comes as JSON on standard input, and the result goes to the file that it names: pyttsx3 prints on its own.
"""

import json
import sys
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
    engine.setProperty("voice", job["voice"])
    engine.setProperty("rate", job["words_per_minute"])
    engine.save_to_file(job["text"], job["path"])
    if sys.platform in ("win32", "darwin"):
        engine.runAndWait()
    else:
        # `runAndWait` cancels what eSpeak's thread has not yet done, which on a busy machine is the change of rate.
        # This loop cancels nothing, and eSpeak's driver ends it once the file is written.
        engine.startLoop()
    if errors:
        raise errors[0]


if __name__ == "__main__":
    main()
