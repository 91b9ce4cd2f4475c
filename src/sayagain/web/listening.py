"""A track as the page needs it to play it and to read along."""

from collections.abc import Callable
from itertools import count

from sayagain.base.errors import WriteError, cause_of
from sayagain.lessons import Track
from sayagain.sound.audio import Tags, as_mp3, record
from sayagain.sound.synthesis import Studio
from sayagain.text.ensemble import Ensemble
from sayagain.text.script import Script
from sayagain.text.spoken import Section, read_along, respelling_of
from sayagain.web.jobs import Job, Outcome, Recorded
from sayagain.web.json_api import Json


def recorded(
    track: Track, tags: Tags, studio: Studio, job: Job, shown: Json | None = None, ensemble: Ensemble | None = None
) -> Outcome:
    """An MP3, and when each phrase sounds in it. From its first phrase on, the page can play it while it grows."""
    done, total = count(1), sum(len(script.phrases) for script in track.scripts)
    mp3 = job.folder / "sayagain.mp3"

    def so_far() -> Json:
        cues = [{"key": phrase_key(c.part, c.phrase), "start": c.start_s, "end": c.end_s} for c in recording.cues[:]]
        return {"cues": cues, "duration": recording.duration_s} | (shown or {})

    def on_phrase() -> None:
        job.working("", next(done), total)
        job.begin(mp3, so_far)

    recording = record(track.parts, studio.working_for(job), ensemble=ensemble, on_phrase=on_phrase)
    try:
        job.folder.mkdir(parents=True, exist_ok=True)
        # Under its own name from the start: Windows cannot rename a file that is being read.
        with mp3.open("wb") as file:
            for piece in as_mp3(recording, tags):
                file.write(piece)
                file.flush()
    except OSError as error:
        raise WriteError(mp3, cause_of(error)) from error
    return Outcome(so_far(), mp3, recording=Recorded(track, ensemble or Ensemble([track.scripts])))


def phrase_key(part: int, phrase: int) -> str:
    return f"{part}.{phrase}"


def rows(script: Script, part: int, written: Callable[[Section], list[Json]]) -> list[Json]:
    """Written beside spoken text. `written` cuts a section's written text into pieces."""
    return [
        {
            "language": script.language,
            "opening": section.start == 0,
            "written": written(section),
            "phrases": [_phrase(script, index, phrase_key(part, index)) for index in section.phrases],
        }
        for section in read_along(script)
    ]


def _phrase(script: Script, index: int, key: str) -> Json:
    phrase = script.phrases[index]
    words = [{"text": word.text, "respelled": respelling_of(word, script.language)} for word in phrase.words]
    return {"key": key, "words": words, "mark": phrase.mark, "echo": phrase.is_repetition}
