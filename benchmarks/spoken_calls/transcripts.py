"""Keeps the transcript of each recording, so that a run can be resumed, or marked again without listening."""

import json
import time

from sayagain.base.reporter import Reporter
from sayagain.sound.pcm import SAMPLE_RATE_HZ
from sayagain.sound.recognition import Recogniser


class Transcripts:
    def __init__(self, folder):
        self._folder, self._recogniser = folder, Recogniser()
        folder.mkdir(parents=True, exist_ok=True)

    def kept(self, name):
        path = self._folder / f"{name}.json"
        return json.loads(path.read_bytes()) if path.exists() else None

    def heard(self, name, sound, language, vocabulary, **about):
        wall_s, cpu_s = time.perf_counter(), time.process_time()
        heard = self._recogniser.hear(sound, language, Reporter(), vocabulary)
        record = about | {
            "heard": heard.text,
            "length_s": len(sound) / SAMPLE_RATE_HZ,
            "wall_s": time.perf_counter() - wall_s,
            "cpu_s": time.process_time() - cpu_s,
        }
        (self._folder / f"{name}.json").write_text(json.dumps(record, ensure_ascii=False, indent=1), "utf-8")
        return record
