"""Keeps the transcript of each recording, so that a run can be resumed, or marked again without listening."""

import json
import time
from functools import partial

from sayagain.base.reporter import Reporter
from sayagain.sound.hearing import with_places
from sayagain.sound.pcm import SAMPLE_RATE_HZ
from sayagain.sound.recognition import Recogniser
from sayagain.training.marking import mark_call, vocabulary_of


class Transcripts:
    def __init__(self, folder):
        self._folder, self._recogniser = folder, Recogniser()
        folder.mkdir(parents=True, exist_ok=True)

    def kept(self, name):
        path = self._folder / f"{name}.json"
        return json.loads(path.read_bytes()) if path.exists() else None

    def heard(self, name, sound, model, **about):
        wall_s, cpu_s = time.perf_counter(), time.process_time()
        heard = self._recogniser.hear(sound, model.language, Reporter(), vocabulary_of(model))
        rescored = with_places(heard, partial(mark_call, model))
        record = about | {
            "first": heard.text,
            "heard": rescored.text,
            "places": len(rescored.places),
            "length_s": len(sound) / SAMPLE_RATE_HZ,
            "wall_s": time.perf_counter() - wall_s,
            "cpu_s": time.process_time() - cpu_s,
        }
        (self._folder / f"{name}.json").write_text(json.dumps(record, ensure_ascii=False, indent=1), "utf-8")
        return record
