"""A track as the page needs it to play it and to read along."""

from collections.abc import Callable
from itertools import count

from sayagain.audio import Tags, record, save
from sayagain.lessons import Track
from sayagain.script import Phrase, Script
from sayagain.spoken import Section, read_along, respelling_of
from sayagain.synthesis import Studio
from sayagain.web.jobs import Job, Outcome
from sayagain.web.json_api import Json


def recorded(track: Track, tags: Tags, studio: Studio, job: Job) -> Outcome:
    """An MP3, and when each phrase sounds in it."""
    done, total = count(1), sum(len(script.phrases) for script in track.scripts)
    recording = record(track.parts, studio, on_phrase=lambda: job.working("", next(done), total))
    mp3 = job.folder / "sayagain.mp3"
    save(recording, mp3, tags)
    cues = [{"key": phrase_key(cue.part, cue.phrase), "start": cue.start_s, "end": cue.end_s} for cue in recording.cues]
    return Outcome({"cues": cues}, mp3)


def phrase_key(part: int, phrase: int) -> str:
    return f"{part}.{phrase}"


def rows(script: Script, part: int, written: Callable[[Section], list[Json]]) -> list[Json]:
    """Written beside spoken text. `written` cuts a section's written text into pieces."""
    return [
        {
            "language": script.language,
            "opening": section.start == 0,
            "written": written(section),
            "phrases": [_phrase(script.phrases[index], phrase_key(part, index)) for index in section.phrases],
        }
        for section in read_along(script)
    ]


def _phrase(phrase: Phrase, key: str) -> Json:
    words = [{"text": word.text, "respelled": respelling_of(word)} for word in phrase.words]
    return {"key": key, "words": words, "mark": phrase.mark, "echo": phrase.is_repetition}
