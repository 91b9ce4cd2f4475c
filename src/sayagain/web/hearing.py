"""A learner's recorded call, from the request to the words that were heard. The sound stays in memory."""

from collections.abc import Sequence

from flask import request

from sayagain.base.limits import FILE_BYTES
from sayagain.base.locale import tr
from sayagain.sound.hearing import heard_call
from sayagain.sound.recognition import read_recording
from sayagain.text.script import Script
from sayagain.web.jobs import HEARING, Job, Jobs, Outcome
from sayagain.web.json_api import Json


def hear_sent_call(models: Sequence[Script], jobs: Jobs) -> Json:
    """A recording that is too long, or none at all, is refused before any job begins."""
    request.max_content_length = FILE_BYTES
    sound = read_recording(request.get_data(cache=False), request.args.get("name", "call"))

    def work(job: Job) -> Outcome:
        job.working(tr("Listening"), 0, 0)
        heard = heard_call(sound, models, job)
        return Outcome({"text": heard.text, "words_per_minute": heard.words_per_minute})

    return jobs.submit(HEARING, work)
