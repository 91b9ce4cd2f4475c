"""Records a track as the page needs it to play it and to read along."""

from itertools import count

from sayagain.base.errors import WriteError, cause_of
from sayagain.base.json_forms import Json
from sayagain.lessons import Track
from sayagain.sound.audio import Tags, as_mp3, record
from sayagain.sound.synthesis import Studio
from sayagain.text.ensemble import Ensemble
from sayagain.text.transcript import phrase_key
from sayagain.web.jobs import Job, Outcome, Recorded


def recorded(track: Track, tags: Tags, studio: Studio, job: Job, ensemble: Ensemble | None = None) -> Outcome:
    """Makes an MP3, and tells when each phrase sounds. From the first phrase on, the page can play it as it grows."""
    done, total = count(1), sum(len(script.phrases) for script in track.scripts)
    mp3 = job.folder / "sayagain.mp3"

    def so_far() -> Json:
        cues = [{"key": phrase_key(c.part, c.phrase), "start": c.start_s, "end": c.end_s} for c in recording.cues[:]]
        return {"cues": cues, "duration": recording.duration_s}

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
