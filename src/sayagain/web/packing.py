"""A course as the page hands it out: rendered, and packed into one zip."""

import shutil
import zipfile
from collections.abc import Container

from sayagain.course import plain_title, render_course
from sayagain.lessons import Lesson
from sayagain.synthesis import Studio
from sayagain.web.jobs import Job, Outcome

EXTRAS = ("announce", "answers", "chapters", "anki")
"""The tick boxes of the course view, each an option of `render_course`."""


def zipped(lesson: Lesson, ticked: Container[str], studio: Studio, job: Job) -> Outcome:
    name = plain_title(lesson.title) or "sayagain"
    archive = job.folder / f"{name}.zip"
    extras = {extra: extra in ticked for extra in EXTRAS}
    job.working("", 0, 0)  # the reading is over
    try:
        course = render_course(lesson, job.folder / "course", studio, job, **extras)
        with zipfile.ZipFile(archive, "w") as packed:
            for done, file in enumerate(course.files, 1):
                packed.write(file, file.name)
                job.working(archive.name, done, len(course.files))
    finally:
        shutil.rmtree(job.folder / "course", ignore_errors=True)
    return Outcome({"duration_s": course.duration_s, "bytes": archive.stat().st_size}, archive)
